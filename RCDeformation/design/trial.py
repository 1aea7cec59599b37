"""One cage for each span of a line, from a choice of bars and from all that is known."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import inf, pi

import numpy as np

from ..analysis.shear.junctions import is_flanged
from ..model.member import Member
from .cage import DesignedCage, LinkZone
from .entry import reinforced
from .fitting import fitted
from .layouts import Layout, Layouts
from .line import Span
from .links import DIAMETERS, LinkNeeds, link_zones
from .main_bars import main_bars
from .options import Choice
from .request import link_cover

_WORTH_HOLDING = 1.04  # times the usage, if the compressed row did not count
_NEAR_PEAK = 0.75
ENOUGH = 1.5  # times a load; a trial that carries this much need not be followed further


@dataclass(frozen=True, eq=False)
class Trial:
    """`wholes` have the cages and all loads; `members` only the loads that are designed from."""

    layout: Layout
    cages: tuple[DesignedCage, ...]
    wholes: tuple[Member, ...]
    loads: tuple[frozenset[str], ...] = ()
    choice: Choice = ()
    cost: float = 0.0

    @cached_property
    def members(self) -> tuple[Member, ...]:
        return tuple(map(only_under, self.wholes, self.loads))

    @property
    def mass(self) -> float:
        return sum(cage.mass for cage in self.cages)


def zones_for(
    layouts: Layouts, choice: Choice, layout: Layout, needs: Sequence[LinkNeeds]
) -> list[tuple[LinkZone, ...]] | None:
    """None if no links are enough."""
    line, cover = layouts.line, layouts.known.cover
    room = cover - link_cover(line.member)
    rooms = room, room if layouts.request.fixes_cover else DIAMETERS[-1]
    held = np.split(_holding_spacings(layouts, choice, layout), np.cumsum([len(span.x) for span in line.spans]))
    held = [span.in_order(own) for span, own in zip(line.spans, held, strict=False)]
    found = [link_zones(line, *each[:2], layout, cover, rooms, each[2]) for each in zip(line.spans, needs, held)]  # noqa: B905
    return None if None in found else found  # type: ignore[return-value]


def _holding_spacings(layouts: Layouts, choice: Choice, layout: Layout) -> np.ndarray:
    """Where a beam needs its compressed row, links must hold those bars."""
    member, found = layouts.line.member, np.full(len(layouts.line.x), np.inf)
    for row in (0, 1) if member.kind == "beam" and layout.axis is not None else ():
        forces = [x.force for x in layouts.known.lessons.values() if x.group == row and x.check == "strength"]
        if forces and layouts.groups[row].area[choice[row]] > 0.008 * layouts.line.section.area:
            others = np.concatenate([bars for group, bars in enumerate(layout.bars) if group != 1 - row])
            held, loose = layouts.estimator.of_each([layout.every, others], np.array(forces)).max(axis=1)
            if loose > _WORTH_HOLDING * held and loose > 0.95:
                ratio = layouts.groups[1 - row].area[choice[1 - row]] / (0.85 * layouts.line.section.area)
                spacing = member.code.detailing.holding_spacing(layout.bars[1 - row][:, 2].min(), False, ratio.item)
                found = np.where(layouts.profiles[row] > _NEAR_PEAK / loose * held, np.minimum(found, spacing), found)
    return found


def trial_of(
    layouts: Layouts,
    choice: Choice,
    layout: Layout,
    zones: Sequence[tuple[LinkZone, ...]],
    loads: Sequence[Collection[str]],
) -> Trial:
    """Raises UncheckableError if bars overlap or leave the concrete."""
    spans = layouts.line.spans
    cages = tuple(
        DesignedCage(span.length, _volume(span), layouts.known.cover, tuple(bars), own, "", _flange_steel(span, own))
        for span, bars, own in zip(spans, main_bars(layouts, layout), zones, strict=True)
    )
    cages = fitted(layouts.line, cages)
    wholes = tuple(reinforced(span.member, cage) for span, cage in zip(spans, cages, strict=True))
    for span, whole in zip(spans, wholes, strict=True):
        vars(whole)["bending"] = span.member.bending  # the bars do not change it
    return Trial(layout, cages, wholes, tuple(map(frozenset, loads)), choice, layouts.cost(choice))


def only_under(member: Member, names: Collection[str], enough: float = inf) -> Member:
    """What counts of its sections still follows from all of its loads."""
    return member.under(tuple(load for load in member.loads if load.name in names), enough)


def with_loads(member: Member, names: Collection[str]) -> Member:
    return replace(member, loads=tuple(load for load in member.loads if load.name in names))


def _flange_steel(span: Span, zones: Sequence[LinkZone]) -> float | None:
    """A flange's own closed link crosses the web twice. It counts as bars of the main steel."""
    if not is_flanged(span.upright):
        return None
    steel, crossings = span.member.steel, 1 + (sum(shape.kind == "closed" for shape in zones[0].shapes) > 1)
    least = min(pi / 4 * zone.links.diameter**2 / zone.links.spacing for zone in zones)
    return float(int(1000 * crossings * least * min((zones[0].links.steel or steel).fyd / steel.fyd, 1)))


def _volume(span: Span) -> float:
    return span.length * sum(piece.section.area * (piece.end - piece.start) for piece in span.pieces)
