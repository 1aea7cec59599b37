"""The closed links and the cross-ties that give a zone's legs."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from shapely.geometry import LineString, Point

from ..analysis.detailing.legs import inner_corners
from ..recognition.ties import legs_along
from ..section.geometry import Section
from .cage import LinkShape
from .contour import is_round, link_outlines, spans_at
from .rods import TOLERANCE, dots, gaps_end_on

_HOOK, _SHORTEST_HOOK = 10, 90.0  # diameters and mm; the straight tip is then 5 Ø and 50 mm at least
_ON_LEG = 12.0  # mm between a bar's surface and a leg that holds it
_SHORTEST_OVERHANG = 150.0  # mm
_ACROSS = 70.0  # mm by which the two bars of a cross-tie may be out of line
_LEGS_APART, _STEP = 35.0, 10.0  # mm between legs at least, and between the places that are tried for one


def hook_length(diameter: float) -> float:
    return max(_HOOK * diameter, _SHORTEST_HOOK)


class LinkSet(NamedTuple):
    shapes: tuple[LinkShape, ...]
    legs: tuple[int, int]  # along z and along y: those that were wanted, or as many as really cross the web


def link_set(
    section: Section,
    bars: np.ndarray,
    cover: float,
    diameter: float,
    legs: tuple[int, int],
    is_column: bool,
    every: np.ndarray | None = None,
) -> LinkSet:
    """`bars` are those of `every` that run through, and `legs` those along z and along y that are wanted."""
    every = bars if every is None else every
    smaller = None if is_column else _round_rows(_closed(section, cover, diameter), every, diameter)
    held = (every if is_column else bars).tobytes() if max(legs) > 2 else b""
    return _link_set(section, held, cover, diameter, legs, is_column, smaller)


def _round_rows(closed: Sequence[LinkShape], bars: np.ndarray, diameter: float) -> LinkShape | None:
    """A rectangular link is made smaller where the bars have moved inward, so that they still lie in its corners."""
    outer, *others = closed
    if others or not len(bars) or any(len(set(along)) != 2 for along in zip(*outer.points, strict=True)):
        return None
    reach = (bars[:, 2:] + diameter) / 2
    low, high = (bars[:, :2] - reach).min(axis=0), (bars[:, :2] + reach).max(axis=0)
    if (np.ptp(outer.points, axis=0) < high - low + 1).all():
        return None
    return LinkShape(outer.kind, _points(np.clip(outer.points, low, high)), outer.hook)


@lru_cache(maxsize=2048)
def _link_set(
    section: Section,
    packed_bars: bytes,
    cover: float,
    diameter: float,
    legs: tuple[int, int],
    is_column: bool,
    smaller: LinkShape | None,
) -> LinkSet:
    """A tie that holds a bar in one limb carries no shear across the other, so the web may need ties of its own."""
    bars, outlines = np.frombuffer(packed_bars).reshape(-1, 3), link_outlines(section, cover - diameter / 2)
    shapes, hook = [smaller] if smaller else list(_closed(section, cover, diameter)), hook_length(diameter)
    bounds = (np.min(smaller.points, axis=0), np.max(smaller.points, axis=0)) if smaller else (-np.inf, np.inf)
    for axis in (axis for axis in (0, 1) if legs[axis] > 2):
        if is_column or len(outlines) == 1:
            at_face = legs[axis] + is_column * inner_corners(section)
            ties = _ties(section, bars, outlines, axis, at_face, diameter, bounds)
            shapes += [LinkShape("tie", _points(tie), hook) for tie in ties]
        while (crossing := _crossing(shapes, axis, diameter)) < legs[axis]:
            chords = _chords(section, bars, shapes, axis, cover, diameter)
            more = (LinkShape("tie", _points(tie.clip(*bounds)), hook) for tie in chords)
            added = next((tie for tie in more if _crossing([*shapes, tie], axis, diameter) > crossing), None)
            if added is None:
                break
            shapes.append(added)
    along_z, along_y = (min(legs[axis], _crossing(shapes, axis, diameter)) for axis in (0, 1))
    return LinkSet(tuple(shapes), (along_z, along_y))


def _sides(shapes: Sequence[LinkShape], axis: int) -> tuple[np.ndarray, np.ndarray]:
    """Their starts and ends, as [along the legs, across them]."""
    paths = [(*shape.points, *shape.points[: shape.kind != "tie"]) for shape in shapes]
    sides = np.array([side for path in paths for side in pairwise(path)])[..., [1 - axis, axis]]
    return sides[:, 0], sides[:, 1]


def _crossing(shapes: Sequence[LinkShape], axis: int, diameter: float) -> int:
    """As they are counted in a model, so that a cage that is built reads back the same."""
    return legs_along(*_sides(shapes, axis), diameter)


def _chords(
    section: Section, bars: np.ndarray, shapes: Sequence[LinkShape], axis: int, cover: float, diameter: float
) -> Iterator[np.ndarray]:
    """Ties from face to face that clear the bars: first those beside a bar, and those furthest from other legs."""
    starts, ends = _sides(shapes, axis)
    standing = starts[np.abs(starts - ends).argmax(axis=1) == 0, 1]
    beside = (bars[:, axis] + np.outer((1, -1), bars[:, 2] + diameter) / 2).ravel()
    places = np.append(beside, np.arange(starts[:, 1].min(), starts[:, 1].max(), _STEP))
    apart = np.abs(places[:, None] - standing).min(axis=1, initial=np.inf)
    clear = (np.abs(places[:, None] - bars[:, axis]) > (bars[:, 2] + diameter) / 2 - 0.1).all(axis=1)
    order = np.lexsort((-apart, np.arange(len(places)) >= len(beside)))
    room = section.polygon.buffer(diameter / 2 - cover, join_style=2, mitre_limit=10)
    for place in places[order[(clear & (apart >= _LEGS_APART))[order]]].tolist():
        cut = room.intersection(LineString([(place, far)[:: -1 if axis else 1] for far in (-1e7, 1e7)]))
        if isinstance(cut, LineString) and not cut.is_empty:
            yield np.reshape(cut.bounds, (2, 2))


@lru_cache(maxsize=2048)
def _closed(section: Section, cover: float, diameter: float) -> tuple[LinkShape, ...]:
    kind, outlines = "hoop" if is_round(section) else "closed", link_outlines(section, cover - diameter / 2)
    shapes = [LinkShape(kind, _points(outline), hook_length(diameter)) for outline in outlines]
    # A flange that is too thin for a closed link gets a single bar across it.
    every, distance = np.concatenate(outlines), cover - diameter / 2
    for level in (every[:, 1].min(), every[:, 1].max()) if kind == "closed" and len(section.outline) > 4 else ():
        linked = every[np.abs(every[:, 1] - level) < 1, 0]
        for low, high in spans_at(section, 0.0, 0, level):
            if high - low > np.ptp(linked) + 2 * distance + _SHORTEST_OVERHANG:
                shapes.append(LinkShape("tie", _points(np.array([[low + cover, level], [high - cover, level]])), 0.0))
    return tuple(shapes)


def _points(points: np.ndarray) -> tuple[tuple[float, float], ...]:
    return tuple((y, z) for y, z in (points.round(1) + 0.0).tolist())


def _ties(
    section: Section, bars: np.ndarray, outlines: list[np.ndarray], axis: int, legs: int, diameter: float, bounds: tuple
) -> list[np.ndarray]:
    """Evenly spread among the bars of the fuller face. Each passes beside two bars, and hooks round them."""
    along, across = bars[:, axis], bars[:, 1 - axis]
    rows = [np.flatnonzero(way * across > (way * across).max() - bars[:, 2].max()) for way in (-1, 1)]
    row = max(rows, key=len)
    row = row[np.argsort(along[row])]
    standing = np.concatenate([outline[:, axis] for outline in outlines])
    found = []
    for bar in np.setdiff1d(row[np.linspace(0, len(row) - 1, legs).round().astype(int)], row[[0, -1]]).tolist():
        beside = bars[bar, 2] / 2 + diameter / 2
        if len(outlines) > 1 and np.abs(standing - along[bar]).min() < beside + _ON_LEG:
            continue
        aside, apart = np.abs(along - along[bar]), np.abs(across - across[bar])
        far = sorted(np.flatnonzero((aside < _ACROSS) & (apart > 40)), key=lambda other: aside[other] - apart[other])
        side = (np.arange(2) == axis) * (-1 if along[bar] <= along[row].mean() + 1 else 1)  # a lap lies at the other
        others = (n for n in far if section.polygon.contains(LineString(bars[[bar, n], :2])))
        ties = (_round_two(bars[[bar, n]], way * side, diameter) for n in others for way in (1, -1))
        ends = next((tie for tie in ties if _passes(tie, bars, diameter)), None)
        if ends is None:  # with no bar opposite, it hooks round the closed link
            ends = bars[[bar, bar], :2]
            line = ends + np.outer((-1e6, 1e6), np.arange(2) != axis)
            chord = LineString(line).intersection(section.polygon)
            chord = min(getattr(chord, "geoms", [chord]), key=Point(ends[0]).distance)
            low, high = chord.bounds[1 - axis], chord.bounds[3 - axis]
            ends[1, 1 - axis] = low + high - across[bar]
            ends[:, 1 - axis] += beside * np.sign(ends[:, 1 - axis] - ends[:, 1 - axis].mean())
            ends = (ends + beside * side).clip(*bounds)
        found.append(ends)
    return found


def _round_two(bars: np.ndarray, side: np.ndarray, diameter: float) -> np.ndarray:
    """The corners of a tie that touches both bars at this side."""
    way = (bars[1, :2] - bars[0, :2]) / np.linalg.norm(bars[1, :2] - bars[0, :2])
    normal = way[::-1] * (-1, 1) * np.sign(way[::-1] * (-1, 1) @ side)
    return bars[:, :2] + (bars[:, 2:] + diameter) / 2 * (normal + np.outer((-1, 1), way))


def _passes(tie: np.ndarray, bars: np.ndarray, diameter: float) -> bool:
    return bool(gaps_end_on(tie[None], diameter, dots(bars[:, :2], bars[:, 2])).min() > -TOLERANCE / 2)
