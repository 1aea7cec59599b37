"""A concrete section with its bars, validated by Shapely."""

import re
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry import MultiPoint, Point, Polygon
from shapely.validation import explain_validity

from ..errors import UncheckableError
from ..language import tr

# Bars may touch each other and the surface; models place them no more exactly than this.
_CONTACT_TOLERANCE = 0.5
_LEAST_GYRATION = 1.0
_OF_THE_CONCRETE = ("outline", "holes", "polygon", "area", "centroid", "inertia")


class Section:
    """A polygon with holes, and bars as rows of [y, z, diameter], in mm and where they were drawn."""

    def __init__(self, outline: ArrayLike, holes: Sequence[ArrayLike] = (), bars: ArrayLike = ()) -> None:
        self.outline = _ring(outline, anticlockwise=True)
        self.holes = tuple(_ring(hole, anticlockwise=False) for hole in holes)
        self.bars = np.array(bars, float).reshape(-1, 3)
        self.polygon = Polygon(self.outline, self.holes)
        _require_valid(self.polygon)
        self.area, self.centroid, self.inertia = _properties((self.outline, *self.holes))
        """`inertia` is [[∫z², ∫yz], [∫yz, ∫y²]] about the centroid, which is (y, z): the order of My and Mz."""
        (zz, yz), (_, yy) = self.inertia
        if (zz * yy - yz**2) / (zz + yy) < self.area * _LEAST_GYRATION**2:
            raise UncheckableError(tr("The section is only a few millimetres thick; give its size in mm."))
        self._require_room()

    def with_bars(self, bars: ArrayLike) -> "Section":
        """The same concrete, which need not be validated again."""
        other = Section.__new__(Section)
        vars(other).update({name: vars(self)[name] for name in _OF_THE_CONCRETE})
        other.bars = np.array(bars, float).reshape(-1, 3)
        other._require_room()
        return other

    def _require_room(self) -> None:
        if len(self.bars):
            if self.holes or not _within_every_side(self.outline, self.bars):
                _require_inside(self.polygon, self.bars)
            _require_apart(self.bars)

    @cached_property
    def bar_areas(self) -> np.ndarray:
        return np.pi / 4 * self.bars[:, 2] ** 2

    @cached_property
    def depths(self) -> np.ndarray:
        """The overall size along z and along y: the depths for My and for Mz."""
        return np.ptp(self.outline, axis=0)[::-1]

    @cached_property
    def symmetry(self) -> tuple[bool, bool]:
        """Whether the section resists My, and Mz, alike in both senses."""
        rings = [np.column_stack([ring, np.full(len(ring), -n)]) for n, ring in enumerate((self.outline, *self.holes))]
        points = np.round(np.vstack([*rings, self.bars]) - (*self.centroid, 0), 2).tolist()
        itself = sorted(points)
        return itself == sorted([y, -z, d] for y, z, d in points), itself == sorted([-y, z, d] for y, z, d in points)

    def levers(self, points: ArrayLike) -> np.ndarray:
        """For points (y, z, …), the rows [1, z, y] about the centroid: times a strain plane they give the strain."""
        offsets = np.asarray(points, float)[:, :2] - self.centroid
        return np.column_stack([np.ones(len(offsets)), offsets[:, ::-1]])

    def strains(self, plane: ArrayLike, points: ArrayLike) -> np.ndarray:
        """The strains at the points for one plane (3,), or for each of many (n, 3)."""
        return np.asarray(plane) @ self.levers(points).T


def _ring(points: ArrayLike, anticlockwise: bool) -> np.ndarray:
    ring = np.array(points, float).reshape(-1, 2)
    ring = ring[(ring != following(ring)).any(axis=1)]
    if len(ring) < 3:
        raise UncheckableError(tr("An outline or hole needs at least three different points."))
    return ring if (_crosses(ring - ring[0]).sum() > 0) == anticlockwise else ring[::-1]


def following(ring: np.ndarray) -> np.ndarray:
    """Each point's successor round the ring."""
    return np.concatenate([ring[1:], ring[:1]])


def edge_distances(rings: Sequence[np.ndarray], points: np.ndarray) -> np.ndarray:
    """(points, edges), for rows of (y, z, …)."""
    starts, ends = (np.concatenate(each) @ (1, 1j) for each in (rings, [following(ring) for ring in rings]))
    offsets, edges = (points[:, :2] @ (1, 1j))[:, None] - starts, ends - starts
    return np.abs(offsets - np.minimum(np.maximum((offsets / edges).real, 0), 1) * edges)


def _crosses(ring: np.ndarray) -> np.ndarray:
    ends = following(ring)
    return ring[:, 0] * ends[:, 1] - ends[:, 0] * ring[:, 1]


def _properties(rings: Sequence[np.ndarray]) -> tuple[float, np.ndarray, np.ndarray]:
    origin = rings[0][0]  # nearby, so that a section drawn far away loses no digits
    starts = np.concatenate(rings) - origin
    ends = np.concatenate([following(ring) for ring in rings]) - origin
    cross = starts[:, 0] * ends[:, 1] - ends[:, 0] * starts[:, 1]
    area = cross.sum() / 2
    centre = cross @ (starts + ends) / (6 * area)
    second = sum((points.T * cross) @ points for points in (starts, ends, starts + ends)) / 24
    return float(area), origin + centre, (second - area * np.outer(centre, centre))[::-1, ::-1]


def _require_valid(polygon: Polygon) -> None:
    reason = explain_validity(polygon)
    if reason == "Valid Geometry":
        return
    found = re.search(r"\[(\S+) (\S+)\]", reason)
    y, z = map(float, found.groups()) if found else polygon.exterior.coords[0]
    if reason.startswith("Hole lies outside"):
        raise UncheckableError(tr("The hole at ({y:g}, {z:g}) lies outside the outline; move or remove it.", y=y, z=z))
    text = tr("The outline or a hole crosses itself or another at ({y:g}, {z:g}); correct its points.", y=y, z=z)
    raise UncheckableError(text)


def _within_every_side(outline: np.ndarray, bars: np.ndarray) -> bool:
    """A quick proof that the bars lie inside; False proves nothing."""
    corners = outline @ (1, 1j)
    sides = following(corners) - corners
    inward = (((bars[:, :2] @ (1, 1j))[:, None] - corners) * (sides.conj() / np.abs(sides))).imag
    return bool((inward > np.abs(bars[:, 2:]) / 2).all())


def _require_inside(polygon: Polygon, bars: np.ndarray) -> None:
    centres, boundary = MultiPoint(bars[:, :2].tolist()), polygon.boundary
    if polygon.contains(centres) and boundary.distance(centres) >= bars[:, 2].max() / 2:
        return
    for number, (y, z, diameter) in enumerate(bars.tolist(), 1):
        centre = Point(y, z)
        if not polygon.contains(centre) or boundary.distance(centre) < diameter / 2 - _CONTACT_TOLERANCE:
            text = tr(
                "Bar {number} (Ø{diameter:g} at {y:g}, {z:g}) lies outside the concrete, wholly or in part; move it.",
                number=number,
                diameter=diameter,
                y=y,
                z=z,
            )
            raise UncheckableError(text)


def _require_apart(bars: np.ndarray) -> None:
    y, z, diameter = bars.T
    touching = (diameter[:, None] + diameter) / 2
    overlaps = np.hypot(y[:, None] - y, z[:, None] - z) < np.maximum(touching - _CONTACT_TOLERANCE, touching / 2)
    np.fill_diagonal(overlaps, False)
    if overlaps.any():
        first, second = np.argwhere(overlaps)[0]
        text = tr(
            "Bar {second} lies on bar {first}, at ({y:g}, {z:g}): they overlap; move or remove one.",
            first=first + 1,
            second=second + 1,
            y=y[first],
            z=z[first],
        )
        raise UncheckableError(text)
