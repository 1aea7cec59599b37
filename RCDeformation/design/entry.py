"""A designed cage in a job's terms, and the member that such a job gives."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from ..errors import UncheckableError
from ..files.job_bars import read_cage
from ..language import tr
from ..model.bars import Bar, BarEnd
from ..model.member import Links, Member, Segment
from ..section.geometry import Section
from .cage import DesignedCage, End, MainBar
from .counting import as_read, is_plain

_SAME_STATION = 1.0  # mm
_OPTIONS = ("support_width_start", "support_width_end", "flange_steel")  # that the places or the cage may give


def reinforced(member: Member, cage: DesignedCage) -> Member:
    """The member with this cage in place of its own steel. Raises UncheckableError if bars overlap or lie outside."""
    parts = _parts(member, cage)
    if cage.flange_steel and cage.flange_steel > (member.options.flange_steel or 0):
        member = replace(member, options=replace(member.options, flange_steel=cage.flange_steel))
    if member.length is None:
        return replace(member, segments=tuple(_with_bars(part, cage) for part in parts), cage=None)
    drawn: Sequence[Bar | MainBar] = cage.bars
    if not is_plain(cage):
        drawn, parts = as_read(cage, concrete_pieces(member), parts)
    bars, segments = read_cage(_bar_rows(drawn), "bars", member.length, tuple(parts))
    if not all(len(segment.section.bars) for segment in segments):
        raise UncheckableError(tr("A length of the member has no bars."))
    return replace(member, segments=segments, cage=bars)


def job_entry(entry: Mapping[str, Any], member: Member, cage: DesignedCage) -> dict[str, Any]:
    """A job's member with its steel replaced. `member` is that of `reinforced`."""
    kept = {key: value for key, value in entry.items() if key not in ("section", "stretches", "links", "bars")}
    if options := {key: value for key in _OPTIONS if (value := getattr(member.options, key)) is not None}:
        kept["options"] = dict(entry.get("options", {})) | options
    given = (part.get("links") for part in (entry, *entry.get("stretches", ())))
    steel = next(({"steel": links["steel"]} for links in given if isinstance(links, dict) and "steel" in links), {})
    length = member.length or 0.0
    stretches = [
        {"start": round(s.start * length, 3), "end": round(s.end * length, 3), "section": _section(s.section)}
        | {"links": _links(s.links, steel)}
        for s in member.segments
    ]
    bars = {"bars": _bar_rows(member.cage.bars)} if member.cage else {}
    if len(stretches) > 1:
        return kept | {"stretches": stretches} | bars
    return kept | {key: stretches[0][key] for key in ("section", "links")} | bars


def concrete_pieces(member: Member) -> list[Segment]:
    """The lengths of like concrete, without bars or links."""
    pieces: list[Segment] = []
    for segment in member.segments:
        section = _bare(*(ring.tobytes() for ring in (segment.section.outline, *segment.section.holes)))
        if pieces and (pieces[-1].section is section or pieces[-1].section.polygon.equals(section.polygon)):
            pieces[-1] = replace(pieces[-1], end=segment.end)
        else:
            pieces.append(Segment(section, segment.start, segment.end))
    return pieces


@lru_cache(maxsize=2048)
def _bare(*rings: bytes) -> Section:
    outline, *holes = (np.frombuffer(ring).reshape(-1, 2) for ring in rings)
    return Section(outline, holes)


def _parts(member: Member, cage: DesignedCage) -> list[Segment]:
    parts: list[Segment] = []
    for piece in concrete_pieces(member):
        first, last = piece.start * cage.length, piece.end * cage.length
        zones = [zone for zone in cage.zones if min(zone.end, last) - max(zone.start, first) > _SAME_STATION]
        for zone in zones or [next(zone for zone in cage.zones if zone.end >= first)]:
            end = piece.end if not zones or zone is zones[-1] else zone.end / cage.length
            parts.append(Segment(piece.section, parts[-1].end if parts else 0.0, end, zone.links))
    return parts


def _with_bars(part: Segment, cage: DesignedCage) -> Segment:
    x = (part.start + part.end) / 2 * cage.length
    bars = [[*bar.at(x), bar.diameter] for bar in cage.bars if bar.start.x < x < bar.end.x]
    return replace(part, section=Section(part.section.outline, part.section.holes, np.round(bars, 2)))


def _bar_rows(bars: Sequence[Bar | MainBar]) -> list[dict[str, Any]]:
    rows: dict[tuple, dict[str, Any]] = {}
    for number, bar in enumerate(bars):
        start, end = _end(bar.start), _end(bar.end)
        key = (bar.diameter, repr((start, end)), number if len(bar.path) > 1 else None)
        row = rows.setdefault(key, {"diameter": bar.diameter, "start": start, "end": end})
        if len(bar.path) > 1:
            row["path"] = [list(point) for point in bar.path]
        else:
            row.setdefault("at", []).append(list(bar.path[0][1:]))
    return list(rows.values())


def _end(end: End | BarEnd) -> Any:
    if end.shape == "straight" and not end.tail:
        return end.x
    return {"x": end.x, "shape": end.shape} | ({"tail": end.tail} if end.tail else {})


def _section(section: Section) -> dict[str, Any]:
    holes = {"holes": [hole.tolist() for hole in section.holes]} if section.holes else {}
    return {"outline": section.outline.tolist(), **holes, "bars": section.bars.tolist()}


def _links(links: Links | None, steel: dict[str, Any]) -> Any:
    if links is None or not links.diameter:
        return "none"
    return {key: getattr(links, key) for key in ("diameter", "spacing", "legs_z", "legs_y")} | {"closed": True} | steel
