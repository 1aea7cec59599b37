"""A section's flanges, and the section that is left when only a part of their width counts."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from shapely.geometry import Point, Polygon, box
from shapely.ops import unary_union

from .geometry import Section, following

_WEB = 0.75  # of the greatest thickness along the depth; what is thinner is a flange
_NARROWEST = 1.0  # mm
_SKIN = 0.02  # mm of concrete that stay round a cut between two webs, so that the section remains one polygon

Direction = tuple[float, float]  # a unit (y, z)


class Flange(NamedTuple):
    """In axes across the section and along its depth."""

    polygon: Polygon
    webs: tuple[bool, bool]  # whether it meets one at its lesser coordinate, and at its greater
    side: int  # +1 in the upper half of the depth, which a positive moment compresses
    depth: float  # of the section

    @property
    def width(self) -> float:
        return float(self.polygon.bounds[2] - self.polygon.bounds[0])

    @property
    def thickness(self) -> float:
        return float(self.polygon.area / self.width)

    @property
    def overhang(self) -> float:
        """From a web to the edge, or halfway to the next web."""
        return self.width / sum(self.webs)

    def beyond(self, reach: float) -> Polygon:
        """The strip of the plane in which the flange is further than this from its webs."""
        left, bottom, right, top = self.polygon.bounds
        return box(left + (reach if self.webs[0] else -1), bottom - 1, right - (reach if self.webs[1] else -1), top + 1)


class EffectiveSection(Section):
    """A part of a section. Moments and strain planes stay about the centroid of the whole."""

    def __init__(self, gross: Section, own: Section, counted: np.ndarray) -> None:
        vars(self).update(vars(own))
        vars(self).pop("symmetry", None)  # it goes by the centroid
        self.centroid, self.gross, self.own = gross.centroid, gross, own
        self.counted = counted  # which bars of the whole it has


def gross_of(section: Section) -> Section:
    return section.gross if isinstance(section, EffectiveSection) else section


def on_its_own(section: Section) -> Section:
    """The same concrete and bars, about their own centroid."""
    return section.own if isinstance(section, EffectiveSection) else section


def with_all_bars(section: Section) -> tuple[Section, list[bool]]:
    """Also with the bars that do not count, so that every bar keeps its number; and which of them count."""
    if not isinstance(section, EffectiveSection) or section.counted.all():
        return section, [True] * len(section.bars)
    whole = EffectiveSection(section.gross, section.own, section.counted)
    whole.bars, whole.bar_areas = section.gross.bars, section.gross.bar_areas
    return whole, section.counted.tolist()


def _axes(up: Direction) -> np.ndarray:
    """Points times this are (across, along the depth)."""
    return np.array([[up[1], up[0]], [-up[0], up[1]]])


def flanges_of(section: Section, up: Direction) -> tuple[Flange, ...]:
    if len(section.outline) <= 4 and not section.holes:
        return ()
    return _flanges(tuple(ring.tobytes() for ring in (section.outline, *section.holes)), up)


@lru_cache(maxsize=1024)
def _flanges(packed: tuple[bytes, ...], up: Direction) -> tuple[Flange, ...]:
    # Rounding makes the faces of a turned section exactly level and upright again.
    rings = [np.round(np.frombuffer(ring).reshape(-1, 2) @ _axes(up), 3) for ring in packed]
    whole = Polygon(rings[0], rings[1:]).buffer(0)
    if whole.area > 0.99 * whole.convex_hull.area:
        return ()
    left, bottom, right, top = whole.bounds
    webs = _webs(rings)
    flanges = []
    for (_, start), (end, _) in pairwise([(left, left), *webs, (right, right)]):
        for part in _polygons(whole.intersection(box(start, bottom, end, top))) if end - start > _NARROWEST else ():
            meets = bool(left < start > part.bounds[0] - 1e-6), bool(right > end < part.bounds[2] + 1e-6)
            if any(meets) and part.bounds[2] - part.bounds[0] > _NARROWEST:
                flanges.append(Flange(part, meets, 1 if part.centroid.y > (bottom + top) / 2 else -1, top - bottom))
    return tuple(flanges)


def _webs(rings: list[np.ndarray]) -> list[tuple[float, float]]:
    """From where to where, across the section, the concrete fills most of the depth."""
    starts, ends = np.concatenate(rings), np.concatenate([following(ring) for ring in rings])
    places, run = np.unique(starts[:, 0]), ends - starts
    middles = (places[1:, None] + places[:-1, None]) / 2
    crossed = -np.sign(run[:, 0]) * ((starts[:, 0] < middles) != (ends[:, 0] < middles))
    slopes = run[:, 1] / np.where(run[:, 0], run[:, 0], 1)
    first, last = (
        (crossed * (starts[:, 1] + slopes * (at[:, None] - starts[:, 0]))).sum(axis=1)
        for at in (places[:-1], places[1:])
    )
    least = _WEB * max(first.max(), last.max())
    webs: list[tuple[float, float]] = []
    for (start, end), one, other in zip(pairwise(places.tolist()), first.tolist(), last.tolist(), strict=True):
        if max(one, other) < least:
            continue
        if min(one, other) < least:
            crossing = start + (end - start) * (least - one) / (other - one)
            start, end = (crossing, end) if one < other else (start, crossing)
        webs.append((webs.pop()[0] if webs and start - webs[-1][1] < _NARROWEST else start, end))
    return webs


def _polygons(geometry: Polygon) -> list[Polygon]:
    return [part for part in getattr(geometry, "geoms", [geometry]) if part.area > 0]


def narrowed(section: Section, up: Direction, reaches: Sequence[tuple[Flange, float, float]]) -> Section:
    """Each flange comes with how far from a web its concrete counts, and how far its bars do."""
    axes, cuts, counts = _axes(up), [], np.ones(len(section.bars), bool)
    places = section.bars[:, :2] @ axes
    for flange, concrete, steel in reaches:
        if concrete < flange.overhang - _NARROWEST:
            strip = flange.beyond(concrete)
            if all(flange.webs):
                cuts.append(flange.polygon.intersection(strip).buffer(-_SKIN, join_style=2))
            else:
                cuts.append(flange.polygon.buffer(_SKIN, join_style=2).intersection(strip))
        if (reach := min(concrete, steel)) < flange.overhang - _NARROWEST:
            lost = flange.polygon.intersection(flange.beyond(reach))
            counts &= np.array([not lost.contains(Point(place)) for place in places], bool)
    if not cuts and counts.all():
        return section
    whole = Polygon(section.outline @ axes, [hole @ axes for hole in section.holes])
    kept = max(_polygons(whole.difference(unary_union(cuts))), key=lambda part: part.area) if cuts else whole
    outline, *holes = (np.round(np.array(ring.coords) @ axes.T, 6) for ring in (kept.exterior, *kept.interiors))
    own = Section(outline, holes)
    own.bars = section.bars[counts]  # a cut may pass through a bar, which is no fault of the section
    return EffectiveSection(section, own, counts)
