"""The links of one span, in zones: the lightest that give what is known to be needed."""

from dataclasses import dataclass, field, replace
from itertools import groupby
from math import inf, pi

import numpy as np

from ..model.member import Links
from .bar_ends import rounded_up
from .cage import LinkShape, LinkZone
from .contour import moved
from .each_bar import bar_lengths
from .layouts import Layout
from .line import Line, Span
from .link_places import set_out, shared_out
from .link_shapes import link_set

DIAMETERS = (6.0, 8.0, 10.0, 12.0, 14.0, 16.0)
SPACINGS = np.array([50.0, 60, 75, 90, 100, 110, 125, 140, 150, 175, 200, 225, 250, 275, 300, 350, 400])
_EACH_SET = 12.0  # mm² of link that fixing one more set is worth
_CLOSE, _CLOSE_PENALTY = 100.0, 1.5  # closer links hinder the concreting
_THICKER_PENALTY = 1.15  # for a diameter that moves the main bars in
_ZONE_PENALTY = 0.04
_MORE_LEGS = (0, 1, 2, 4)
_LEG_SPACING = 80.0  # mm, at least
_USUAL_LAP = 45  # diameters
_AT_LAPS = 0.6  # of a column's spacing


@dataclass
class LinkNeeds:
    """Arrays are by station. Areas are in mm² for each mm of length."""

    area: np.ndarray  # of all legs along the shear
    outer: np.ndarray  # of one leg of the closed link
    widest: np.ndarray
    thinnest: float = 0.0
    legs: tuple[int, int] = (2, 2)
    axis: int = 0  # of the main shear
    twisted: bool = False  # whether its links must carry a torque
    both_ways: bool = False  # whether the other shear matters too
    widest_by_bar: dict[float, float] = field(default_factory=dict)  # of a column's ties, by its thinnest bar

    @classmethod
    def none(cls, span: Span) -> "LinkNeeds":
        return cls(np.zeros(len(span.x)), np.zeros(len(span.x)), np.full(len(span.x), SPACINGS[-1]))


def link_zones(
    line: Line, span: Span, needs: LinkNeeds, layout: Layout, cover: float, room: tuple[float, float], held: np.ndarray
) -> tuple[LinkZone, ...] | None:
    """`room` is the diameter that the cover has room for, and the greatest it could have. `held` is a spacing."""
    member, section = span.member, line.section
    widest = np.minimum(needs.widest, held)
    if member.kind == "column":
        thinnest = float(layout.every[:, 2].min())
        first = min(member.code.detailing.holding_spacing(thinnest, True, lambda: 0.0), section.depths.min())
        widest = np.minimum(widest, needs.widest_by_bar.get(thinnest, first))
    sizes, is_column = section.depths[::-1] - 2 * cover, member.kind == "column"
    likely = max((d for d in DIAMETERS if d <= room[0]), default=DIAMETERS[0])
    best: tuple[float, float, tuple[int, int], np.ndarray] | None = None
    for more in _MORE_LEGS:
        along_z, along_y = (n + more * (needs.both_ways or axis == needs.axis) for axis, n in enumerate(needs.legs))
        legs = along_z, along_y
        if more and (legs[needs.axis] - 1) * _LEG_SPACING > sizes[needs.axis]:
            break
        crossing = link_set(section, layout.through, cover, likely, legs, is_column, layout.every).legs
        working = max(min(crossing) if needs.both_ways else crossing[needs.axis], 1)
        for diameter in (
            d for d in DIAMETERS if needs.thinnest <= d <= max(room[1], DIAMETERS[0], needs.thinnest + 1.9)
        ):
            leg = pi / 4 * diameter**2
            allowed = np.minimum(leg / np.maximum(needs.area / working, needs.outer).clip(1e-9), widest)
            if allowed.min() >= SPACINGS[0]:
                spacings = SPACINGS[SPACINGS.searchsorted(allowed + 1e-6) - 1]
                cost = (leg + _EACH_SET) * (legs[0] * sizes[1] + legs[1] * sizes[0] + 12 * diameter * sum(legs))
                cost *= np.mean(1 / np.minimum(spacings, 2.5 * spacings.min())) * (1 + 0.1 * more)
                cost *= (_CLOSE_PENALTY if spacings.min() < _CLOSE else 1) * (
                    _THICKER_PENALTY if diameter > room[0] else 1
                )
                if best is None or cost < best[0]:
                    best = cost, diameter, legs, spacings
        if best and best[3].min() >= 1.5 * _CLOSE and best[1] <= room[0]:
            break
    if best is None:
        return None
    _, diameter, legs, spacings = best
    steel = next((s.links.steel for s in member.segments if s.links and s.links.diameter), member.steel)
    zones = _zones(
        span,
        span.in_order(_at_laps(span, spacings, _lap_at_foot(line, layout, cover)))
        if member.kind == "column"
        else _stepped(span, spacings),
    )
    zones, places = set_out(zones)
    found = []
    for piece in span.pieces:
        bars, every = (
            moved(span.mirrored(own), section, piece.section, cover) for own in (layout.through, layout.every)
        )
        every = np.vstack([every, _lapping_bars(line, span)])
        shapes, crossing = link_set(piece.section, bars, cover, diameter, legs, is_column, every)
        links = Links(diameter, inf, steel, *crossing, closed=True)
        shapes = tuple(_as_drawn(span, shape) for shape in shapes) if span.angle else shapes
        for start, end, spacing in zones:
            start, end = max(start, piece.start * span.length), min(end, piece.end * span.length)
            if end > start:
                found.append(LinkZone(start, end, replace(links, spacing=spacing), shapes, ()))
    return shared_out(places, found)


def _lapping_bars(line: Line, span: Span) -> np.ndarray:
    """Those of the next beam, where they end in this one. Its links must go round them too."""
    rods = line.visitors[line.spans.index(span)] if line.visitors and span.member.kind == "beam" else ()
    tips = [(*min(rod.line, key=lambda point: abs(point[0] - span.length / 2))[1:], rod.diameter) for rod in rods]
    return np.reshape([] if span.angle else tips, (-1, 3))


def _as_drawn(span: Span, shape: LinkShape) -> LinkShape:
    return replace(shape, points=tuple((y, z) for y, z in span.as_drawn(np.array(shape.points)).tolist()))


def _stepped(span: Span, spacings: np.ndarray) -> np.ndarray:
    """For each step between stations: one wide spacing wherever it serves for long enough, and close ones elsewhere."""
    steps = np.minimum(spacings[1:], spacings[:-1])
    if span.member.length is None:
        return np.full(len(steps), steps.min())
    ways = [np.full(len(steps), steps.min())]
    for wide in sorted(set(steps.tolist()))[1:]:
        way, start = np.empty(len(steps)), 0
        runs = [(is_wide, len(list(run))) for is_wide, run in groupby((steps >= wide).tolist())]
        flags = [is_wide and count * span.x[1] >= 4 * wide for is_wide, count in runs for _ in range(count)]
        for is_wide, run in groupby(flags):
            end = start + len(list(run))
            way[start:end], start = wide if is_wide else steps[start:end].min(), end
        ways.append(way)
    return min(ways, key=lambda way: (1 / way).sum() * (1 + _ZONE_PENALTY * np.count_nonzero(np.diff(way))))


def _lap_at_foot(line: Line, layout: Layout, cover: float) -> float:
    """A column without a place has none drawn, so a usual length serves."""
    drawn = [one.lap for one in bar_lengths(line, layout.every, cover)] if line.ends[0].known else []
    return max([_USUAL_LAP * layout.every[:, 2].max(), *drawn])


def _at_laps(span: Span, spacings: np.ndarray, foot: float) -> np.ndarray:
    """A column's ties are closer over the lap at its foot, and under its head."""
    usual, middles = spacings.min(), (span.x[1:] + span.x[:-1]) / 2
    close = SPACINGS[SPACINGS.searchsorted(max(_AT_LAPS * usual, min(usual, _CLOSE)) + 1e-6) - 1]
    head = span.pieces[0].section.depths.max()
    if span.member.length is None or head > span.member.code.detailing.wall_ratio * span.pieces[0].section.depths.min():
        return np.full(len(middles), usual)
    if foot + head + 3 * usual > span.length:
        return np.full(len(middles), close)
    return np.where((middles - span.x[1] / 2 < foot) | (middles + span.x[1] / 2 > span.length - head), close, usual)


def _zones(span: Span, steps: np.ndarray) -> list[tuple[float, float, float]]:
    """The closer zone gains what rounding moves."""
    changes = np.flatnonzero(np.diff(steps)) + 1
    inner = [rounded_up(span.x[n], 50) if steps[n] > steps[n - 1] else -rounded_up(-span.x[n], 50) for n in changes]
    bounds = np.maximum.accumulate(np.clip([0.0, *inner, span.length], 0, span.length)).tolist()
    return [(a, b, float(steps[n])) for a, b, n in zip(bounds, bounds[1:], (0, *changes), strict=False) if b > a]
