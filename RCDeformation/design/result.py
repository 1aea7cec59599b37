"""What a design gives back."""

from contextlib import suppress
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..checks.results import PASS, MemberResult
from ..errors import UncheckableError
from ..files.bar_layout import lay_out
from ..language import tr
from ..model.member import Member
from .cage import BOTTOM, LEFT, RIGHT, ROUND, SIDE, TOP, DesignedCage, bars_text
from .growth import Growth

PROPOSED, INSUFFICIENT, NO_FIT, NOT_DESIGNED = "proposed", "insufficient", "no_fit", "not_designed"
_PLAIN_PASS = 2


def rank(result: MemberResult | None) -> int:
    """Higher is better."""
    return 0 if result is None or result.status != PASS else _PLAIN_PASS - bool(result.cautions)


@dataclass
class DesignedSegment:
    """Areas in mm². `start` and `end` are in mm, and None on a member without a length."""

    start: float | None
    end: float | None
    required: float
    required_by_face: dict[str, float]  # empty unless the bars lie at two faces
    provided: float | None = None
    bars: str = ""


@dataclass
class Design:
    """`member` has the proposed `cage`, and `check` is its full verdict. Each of `growth` would give a plain pass."""

    name: str
    outcome: str
    messages: list[str] = field(default_factory=list)
    segments: list[DesignedSegment] = field(default_factory=list)
    member: Member | None = None
    check: MemberResult | None = None
    cage: DesignedCage | None = None
    growth: list[Growth] = field(default_factory=list)
    own_pattern: bool = False  # the bars are the member's own, scaled
    clashes: list[str] = field(default_factory=list)  # the members whose bars its own overlap; it may be among them

    @property
    def passes(self) -> bool:
        return self.check is not None and self.check.status == PASS

    @property
    def is_finished(self) -> bool:
        """Whether its cage passes without a caution, and can be built."""
        return self.passes_plainly and not self.clashes

    @property
    def passes_plainly(self) -> bool:
        return rank(self.check) == _PLAIN_PASS

    @property
    def bars_text(self) -> str:
        cage = self.cage
        return (
            described({role: cage.heaviest(role) for role in (BOTTOM, TOP, LEFT, RIGHT, ROUND, SIDE)}) if cage else ""
        )

    @property
    def links_text(self) -> str:
        """As Ø8 at 150/250/150."""
        zones = [zone.links for zone in self.cage.zones] if self.cage else []
        if not zones:
            return ""
        spacings = [f"{one.spacing:g}" for one, before in zip(zones, [None, *zones], strict=False) if one != before]
        text = tr("Ø{diameter:g} at {spacings}", diameter=zones[0].diameter, spacings="/".join(spacings))
        legs = zones[0].legs_z, zones[0].legs_y
        return text if legs == (2, 2) else tr("{links}, {z:g} × {y:g} legs", links=text, z=legs[0], y=legs[1])

    @cached_property
    def layout(self) -> dict[str, Any] | None:
        """The rule that gives the main bars, unless they change along the member."""
        sections = [segment.section for segment in self.member.segments] if self.member else []
        if not self.cage or any(not np.array_equal(section.bars, sections[0].bars) for section in sections):
            return None
        rows = {role: own for role in (BOTTOM, TOP, LEFT, RIGHT, ROUND) if (own := self.cage.heaviest(role))}
        counted = {role: {"count": len(own), "diameter": own[0]} for role, own in rows.items()}
        rule: dict[str, Any]
        rule = {"type": "perimeter", **counted[ROUND]} if ROUND in rows else {"type": "faces", **counted}
        rule["cover"], bars = self.cage.cover, sections[0].bars
        with suppress(UncheckableError):
            laid = np.array(lay_out(rule, sections[0].outline, sections[0].holes))
            if (
                not self.own_pattern
                and len(laid) == len(bars)
                and np.abs(laid[:, None] - bars).max(axis=2).min(axis=0).max() < 0.05
            ):
                return rule
        return {"type": "table", "bars": bars.tolist()}

    def as_dict(self) -> dict[str, Any]:
        length = self.member and self.member.length
        segments = [
            {"start": length and s.start * length, "end": length and s.end * length, "bars": s.section.bars.tolist()}
            for s in (self.member.segments if self.member else ())
        ]
        return {
            "name": self.name,
            "outcome": self.outcome,
            "finished": self.is_finished,
            "clashes": self.clashes,
            "messages": self.messages,
            "segments": [dict(vars(segment)) for segment in self.segments],
            "layout": self.layout,
            "stretches": segments,
            "cage": self.cage and _cage_data(self.cage),
            "growth": [{key: _listed(value) for key, value in one._asdict().items()} for one in self.growth],
            "check": self.check and self.check.as_dict(),
        }


def described(by_role: dict[str, list[float]]) -> str:
    """The diameters of each role, in words."""
    texts = {role: bars_text(diameters) for role, diameters in by_role.items() if diameters}
    if BOTTOM in texts or TOP in texts:
        text = tr("bottom {first}, top {second}", first=texts.get(BOTTOM, "–"), second=texts.get(TOP, "–"))
    elif LEFT in texts or RIGHT in texts:
        text = tr("left {first}, right {second}", first=texts.get(LEFT, "–"), second=texts.get(RIGHT, "–"))
    else:
        text = texts.get(ROUND, "")
    return tr("{rows}, sides {sides}", rows=text, sides=texts[SIDE]) if SIDE in texts else text


def _listed(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _listed(item) for key, item in value.items()}
    return [_listed(item) for item in value] if isinstance(value, tuple) else value


def _cage_data(cage: DesignedCage) -> dict[str, Any]:
    bars = [
        {"role": bar.role, "diameter": bar.diameter, "length": round(bar.length), "owned": bar.owned}
        | {"line": np.round(bar.centre_line(), 1).tolist()}
        for bar in cage.bars
    ]
    links = [
        {"start": zone.start, "end": zone.end, "count": len(zone.places)}
        | {key: getattr(zone.links, key) for key in ("diameter", "spacing", "legs_z", "legs_y")}
        | {"shapes": [_listed(asdict(shape)) for shape in zone.shapes]}
        for zone in cage.zones
    ]
    masses = {key: round(getattr(cage, key), 2) for key in ("mass", "bar_mass", "link_mass", "mass_per_volume")}
    return {"mark": cage.mark, "cover": cage.cover, **masses, "bars": bars, "links": links}
