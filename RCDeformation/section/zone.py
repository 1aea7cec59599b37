"""The compression zone of a strain plane: clipped by Shapely, named and measured."""

from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from .geometry import Section, following

_NAMES = np.array(["polygon"] * 3 + ["triangle", "trapezoid", "pentagon", "polygon"])
_ON_THE_AXIS = 1e-9  # of the range of strain


@dataclass(frozen=True)
class Zone:
    """In the section's own coordinates, as it was drawn."""

    name: str
    depth: float  # square to the neutral axis, from the most compressed fibre; at most the section's own depth
    polygons: tuple[Polygon, ...]
    neutral_axis: LineString | None  # a little longer than the section; None if it misses the section

    @property
    def area(self) -> float:
        return sum(polygon.area for polygon in self.polygons)


def compression_zone(section: Section, plane: np.ndarray) -> Zone:
    names, depths = name_zones(section, plane[None])
    name, depth = str(names[0]), float(depths[0])
    if name in ("whole", "none"):
        return Zone(name, depth, (section.polygon,) if name == "whole" else (), None)
    curvature = np.hypot(plane[1], plane[2])
    normal = plane[:0:-1] / curvature
    along = np.array([-normal[1], normal[0]])
    foot = section.centroid - normal * plane[0] / curvature
    reach = (section.outline - foot) @ along
    margin = 0.06 * np.ptp(reach)
    start, end = foot + along * (reach.min() - margin), foot + along * (reach.max() + margin)
    height = normal * (depth + margin)
    clipped = section.polygon.intersection(Polygon([start, end, end + height, start + height]))
    return Zone(name, depth, polygons_of(clipped), LineString([start, end]))


def polygons_of(geometry: BaseGeometry) -> tuple[Polygon, ...]:
    return tuple(part for part in getattr(geometry, "geoms", [geometry]) if isinstance(part, Polygon) and part.area > 0)


def name_zones(section: Section, planes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The zones' names and depths for many planes (n, 3), from the count of corners. Four corners make a trapezoid."""
    strains = section.strains(planes, _corners(section.outline))
    greatest, least = strains.max(axis=1), strains.min(axis=1)
    tolerance = _ON_THE_AXIS * (greatest - least)
    compressed = strains > tolerance[:, None]
    runs = (compressed[:, 1:] > compressed[:, :-1]).sum(axis=1) + (compressed[:, 0] > compressed[:, -1])
    simple = runs == 1
    for hole in section.holes:
        simple &= section.strains(planes, hole).max(axis=1) <= tolerance
    names = _NAMES[np.minimum(compressed.sum(axis=1) + 2, 6) * simple]
    names = np.where(greatest <= tolerance, "none", np.where(least >= -tolerance, "whole", names))
    curvature = np.hypot(planes[:, 1], planes[:, 2])
    uniform = greatest - least <= 1e-6 * np.abs(greatest)
    depths = (np.maximum(greatest, 0) - np.maximum(least, 0)) / np.where(uniform, 1, curvature)
    return names, np.where(uniform, section.depths[0] * (greatest > 0), depths)


def _corners(ring: np.ndarray) -> np.ndarray:
    """The ring without the points that lie on a straight side."""
    corners = following(ring)
    before = corners - ring
    after = following(before)
    turn = before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]
    return corners[np.abs(turn) > 1e-9 * np.abs((before * after).sum(axis=1))]
