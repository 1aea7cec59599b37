"""The widths of a polygon, level by level. Plain floats: most sections have too few edges for arrays to pay."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from math import hypot, pi
from typing import NamedTuple

import numpy as np
from shapely.geometry import Polygon

from ...section.geometry import Section, following

_ROUND_FULLNESS = 0.89  # of the circumscribed circle; a regular octagon fills 0.90
_THINNEST_BAND = 1e-3  # mm; a thinner one is an edge that is level but for rounding


class Band(NamedTuple):
    """Between two levels, where the width is linear. Walls are measured square to themselves."""

    low: float
    high: float
    width_low: float
    width_high: float
    wall_low: float
    wall_high: float


@dataclass(frozen=True, eq=False)
class Shape:
    """Pairs are for levels along z, then along y."""

    outline: np.ndarray
    bands: tuple[list[Band], list[Band]]
    kind: str  # rectangle, round or polygon

    def least_wall(self, axis: int, low: float, high: float) -> float:
        """The least total thickness of the walls that a cut between the two levels crosses."""
        return min(
            band.wall_low + (band.wall_high - band.wall_low) * (level - band.low) / (band.high - band.low)
            for band, *levels in self._within(axis, low, high)
            for level in levels
        )

    def mean_width(self, axis: int, low: float, high: float) -> float:
        area = 0.0
        for band, start, end in self._within(axis, low, high):
            share = ((start + end) / 2 - band.low) / (band.high - band.low)
            area += (end - start) * (band.width_low + (band.width_high - band.width_low) * share)
        return area / (high - low)

    def _within(self, axis: int, low: float, high: float) -> list[tuple[Band, float, float]]:
        return [(b, max(low, b.low), min(high, b.high)) for b in self.bands[axis] if b.high > low and b.low < high]

    @cached_property
    def least_size(self) -> float:
        """The lesser side, however the section is turned."""
        if self.kind == "rectangle":
            return min(bands[-1].high - bands[0].low for bands in self.bands)
        edges = following(self.outline) - self.outline
        return min(float(np.ptp(self.outline @ (dz, -dy))) / hypot(dy, dz) for dy, dz in edges.tolist())


def shape_of(section: Section) -> Shape:
    return _shape(tuple(ring.tobytes() for ring in (section.outline, *section.holes)))


@lru_cache(maxsize=2048)
def _shape(packed: tuple[bytes, ...]) -> Shape:
    rings = [np.frombuffer(ring).reshape(-1, 2) for ring in packed]
    points = [ring.tolist() for ring in rings]
    bands = _bands(points, 1), _bands(points, 0)
    depth, breadth = (along[-1].high - along[0].low for along in bands)
    if sum((b.high - b.low) * (b.width_low + b.width_high) / 2 for b in bands[0]) > 0.9999 * depth * breadth:
        return Shape(rings[0], bands, "rectangle")
    return Shape(rings[0], bands, "round" if _is_round(rings[0]) else "polygon")


def _is_round(outline: np.ndarray) -> bool:
    solid = Polygon(outline)
    return bool(solid.area > _ROUND_FULLNESS * pi * ((outline - solid.centroid.coords[0]) ** 2).sum(axis=1).max())


def _bands(rings: list[list[list[float]]], up: int) -> list[Band]:
    edges = []
    for ring in rings:
        for first, second in pairwise(ring + ring[:1]):
            foot, head = (first, second) if first[up] < second[up] else (second, first)
            if head[up] > foot[up]:
                edges.append((foot[up], head[up], foot[1 - up], (head[1 - up] - foot[1 - up]) / (head[up] - foot[up])))
    levels = sorted({level for edge in edges for level in edge[:2]})
    return [_band(edges, low, high) for low, high in pairwise(levels) if high - low > _THINNEST_BAND]


def _band(edges: list[tuple[float, float, float, float]], low: float, high: float) -> Band:
    middle, half = (low + high) / 2, (high - low) / 2
    cuts = sorted((at + slope * (middle - foot), slope) for foot, head, at, slope in edges if foot < middle < head)
    width = flare = wall = wall_flare = 0.0
    for (left, left_slope), (right, right_slope) in zip(cuts[::2], cuts[1::2], strict=True):
        # A level cut through a leaning wall is longer than the wall is thick.
        lean = min(abs(left_slope), abs(right_slope)) if left_slope * right_slope > 0 else 0.0
        width, flare = width + right - left, flare + half * (right_slope - left_slope)
        wall += (right - left) / hypot(1, lean)
        wall_flare += half * (right_slope - left_slope) / hypot(1, lean)
    return Band(low, high, width - flare, width + flare, wall - wall_flare, wall + wall_flare)
