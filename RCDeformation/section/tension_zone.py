"""The effective tension area, its bars and their cover, for a neutral axis at any angle."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from shapely.geometry import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from .geometry import Section, edge_distances, following

_FACING = 0.7  # an edge is a tension face if it faces the tension at least this well, compared with the best edge
_SAME = 1e-6  # mm


@dataclass(frozen=True)
class TensionZone:
    depth: float  # hc,ef
    area: float  # Ac,eff
    bars: tuple[int, ...]
    steel_area: float
    diameter: float  # the equivalent one, Σφ²/Σφ


class Face:
    """A section seen from the side in tension. Depths run from the most stretched fibre, square to the neutral axis."""

    def __init__(self, section: Section, outward: tuple[float, float]) -> None:
        self.section, self.outward = section, np.array(outward)
        self.along = np.array([-outward[1], outward[0]])
        heights = section.outline @ self.outward
        self.top = float(heights.max())
        self.height = self.top - float(heights.min())
        self.corner_depths = self.top - heights
        self.bar_depths = self.top - section.bars[:, :2] @ self.outward
        self.nearest = float(self.bar_depths.min())
        self._bars = list(zip(self.bar_depths.tolist(), section.bars[:, 2].tolist(), strict=True))
        self._layer = self.nearest + self._bars[int(self.bar_depths.argmin())][1]
        self._spacings: dict[tuple[int, ...], float] = {}

    @property
    def is_bare(self) -> bool:
        """No bar lies in this half of the section."""
        return self.nearest > 0.51 * self.height

    def band(self, depth: float) -> BaseGeometry:
        """The concrete within this depth of the most stretched fibre."""
        reach = self.section.outline @ self.along
        left, right, top, bottom = reach.min() - 1, reach.max() + 1, self.top + 1, self.top - depth
        corners = np.array([[left, bottom], [right, bottom], [right, top], [left, top]]) @ [self.along, self.outward]
        return self.section.polygon.intersection(Polygon(corners))

    def area_within(self, depth: float) -> float:
        """That of `band`, by Green's theorem, which is much quicker than clipping."""
        (across, up), area = self.outward.tolist(), 0.0
        for y, z, step_y, step_z in _edges(self.section):
            start, rise = self.top - y * across - z * up, -step_y * across - step_z * up
            first, last = min(start, depth), min(start + rise, depth)
            if first != last:
                middle = ((first + last) / 2 - start) / rise
                area += (last - first) * ((z + middle * step_z) * across - (y + middle * step_y) * up)
        return area

    def zone(self, tension_depth: float, rule: Callable[[float], float]) -> TensionZone:
        """`rule` gives the zone's depth for that of its bars' centroid.

        It holds the bars in tension that touch it, and the outermost layer even where that lies deeper.
        """
        bars = [(n, *bar) for n, bar in enumerate(self._bars) if bar[0] <= min(tension_depth, 0.51 * self.height)]
        while True:
            squares = sum(diameter**2 for _, _, diameter in bars)
            depth = rule(sum(place * diameter**2 for _, place, diameter in bars) / squares)
            within = [bar for bar in bars if bar[1] <= max(depth + bar[2] / 2, self._layer)]
            if len(within) == len(bars):
                break
            bars = within
        numbers, _, diameters = zip(*bars, strict=True)
        return TensionZone(depth, self.area_within(depth), numbers, np.pi / 4 * squares, squares / sum(diameters))

    @cached_property
    def cover(self) -> float:
        """From the outermost bars to the faces in tension; the greatest, if they differ."""
        normals = _edge_normals(self.section) @ self.outward
        covers = _covers(self.section)[normals >= _FACING * normals.max()].min(axis=0).tolist()
        outermost = [n for n, (depth, diameter) in enumerate(self._bars) if depth <= self.nearest + diameter / 2]
        return max(covers[bar] for bar in outermost)

    def bar_spacing(self, bars: tuple[int, ...]) -> float:
        """The widest gap between neighbours with concrete all the way between them; 0 for a single bar."""
        if bars not in self._spacings:
            places = self.section.bars[list(bars), :2] @ self.along
            order = np.argsort(places)
            gaps = zip(np.diff(places[order]).tolist(), order.tolist(), order[1:].tolist(), strict=False)
            joined = (gap for gap, a, b in sorted(gaps, reverse=True) if _joined(self.section, bars[a], bars[b]))
            self._spacings[bars] = next(joined, 0.0)
        return self._spacings[bars]

    @cached_property
    def overhang(self) -> float:
        """How far the face reaches sideways from the nearest bar of the outer half, as a flange without bars does."""
        corners = self.section.outline[self.corner_depths <= self.nearest + _SAME] @ self.along
        bars = self.section.bars[self.bar_depths <= 0.51 * self.height, :2] @ self.along
        return float(np.abs(corners[:, None] - bars).min(axis=1).max())


@lru_cache(maxsize=4096)
def _face(section: Section, outward: tuple[float, float]) -> Face:
    return Face(section, outward)


def face_toward(section: Section, y: float, z: float) -> Face:
    size = (y * y + z * z) ** 0.5
    return _face(section, (round(y / size, 7), round(z / size, 7)))


def tension_faces(section: Section, plane: list[float], strain_ratio: float) -> list[Face]:
    """One face in bending; both if all the section is stretched; all four if it is stretched evenly.

    `strain_ratio` is the least tensile strain over the greatest, and 0 if any concrete is compressed.
    """
    if strain_ratio > 0.999:
        edges = following(section.outline) - section.outline
        y, z = edges[np.hypot(*edges.T).argmax()].tolist()
        return [face_toward(section, *way) for way in ((y, z), (-y, -z), (-z, y), (z, -y))]
    senses = (-1, 1) if strain_ratio > 0 else (-1,)
    return [face_toward(section, sense * plane[2], sense * plane[1]) for sense in senses]


@lru_cache(maxsize=1024)
def _edge_normals(section: Section) -> np.ndarray:
    edges = following(section.outline) - section.outline
    return edges[:, ::-1] * [1, -1] / np.hypot(*edges.T)[:, None]


@lru_cache(maxsize=1024)
def _edges(section: Section) -> list[list[float]]:
    """The start and the step of every edge, those of holes too."""
    return np.vstack([np.hstack([ring, following(ring) - ring]) for ring in (section.outline, *section.holes)]).tolist()


@lru_cache(maxsize=1024)
def _covers(section: Section) -> np.ndarray:
    """(edges of the outline, bars)."""
    return np.maximum(edge_distances([section.outline], section.bars).T - section.bars[:, 2] / 2, 0)


@lru_cache(maxsize=4096)
def _joined(section: Section, first: int, second: int) -> bool:
    return bool(section.polygon.covers(LineString(section.bars[[first, second], :2])))
