"""A solid as a stack of level layers: enough to tell what touches what, and how much two solids share."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import Point, Polygon, box
from shapely.ops import unary_union

from ..mesh import Mesh, cut

_LAYER = 100.0  # mm; the height of a layer whose sides slope
_MOST_LAYERS = 40
STEP = 500.0  # mm; of the pieces that a load is cut into
_MOST_STEPS = 30
_HAIR = 0.0137  # mm; a cut exactly through a vertex is ambiguous


class Layer(NamedTuple):
    """`area` is the cut through its middle, and `reach` covers all of it in plan."""

    bottom: float
    top: float
    area: Any
    reach: Any


class Shape:
    """Raises UncheckableError for triangles that close no solid."""

    def __init__(self, corners: Any, is_stick: bool = False) -> None:
        self.mesh = mesh = Mesh(np.array(corners, float))
        self.box = np.array([mesh.corners.min(axis=(0, 1)), mesh.corners.max(axis=(0, 1))])
        self.bottom, self.top = self.box[:, 2].tolist()
        heights = ((mesh.corners[:, 0] - self.box[0]) * mesh.normals).sum(axis=1)
        self.volume = float(abs(heights @ mesh.areas) / 3)
        rise = np.abs(mesh.normals[:, 2])
        self._sloping = (rise > 1e-3) & (np.ptp(mesh.corners[:, :, 2], axis=1) > 1)
        self.is_stepped = not self._sloping.any()
        """Whether all its faces are level or upright."""
        self.layers = list(self._layers(is_stick))

    @cached_property
    def footprint(self) -> Any:
        return unary_union([layer.reach for layer in self.layers])

    @cached_property
    def cells(self) -> np.ndarray:
        """Rows of the centroid, the volume and the area in plan of each piece that a grid cuts it into."""
        found, layers = [], [layer for layer in self.layers if not layer.area.is_empty]
        bounds = np.array([layer.area.bounds for layer in layers])
        for (left, right), (front, back) in product(*(pairwise(steps(*self.box[:, n])) for n in range(2))):
            near = np.flatnonzero((bounds * (1, 1, -1, -1) < (right, back, -left, -front)).all(axis=1))
            if len(near) and (plan := self.footprint.intersection(cell := box(left, front, right, back)).area):
                pieces = [(layers[n].area.intersection(cell), *layers[n][:2]) for n in near]
                rows = np.array(
                    [(*a.centroid.coords[0], (b + t) / 2, a.area * (t - b)) for a, b, t in pieces if a.area]
                )
                if len(rows):
                    found.append((*np.average(rows[:, :3], axis=0, weights=rows[:, 3]), rows[:, 3].sum(), plan))
        return np.reshape(found, (-1, 5))

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def _layers(self, is_stick: bool) -> Iterator[Layer]:
        corners = self.mesh.corners
        turned, heights = corners[:, :, (2, 0, 1)], corners[:, :, 2]
        low, high = heights.min(axis=1), heights.max(axis=1)
        levels = np.unique(heights.round(2))
        levels = levels[np.append(True, np.diff(levels) > 0.5)]
        if len(levels) > _MOST_LAYERS:
            levels = np.linspace(self.bottom, self.top, _MOST_LAYERS)
        for start, end in pairwise(levels.tolist()):
            slopes = (self._sloping & (low < end - 0.5) & (high > start + 0.5)).any()
            count = int((end - start) / max(_LAYER, self.height / _MOST_LAYERS)) + 1 if slopes else 1
            for bottom, top in pairwise(np.linspace(start, end, count + 1).tolist()):
                area = reach = cut(turned, (bottom + top) / 2 + _HAIR)
                if slopes:
                    reach = unary_union([area, cut(turned, bottom + _HAIR), cut(turned, top - _HAIR)])
                    reach = reach.convex_hull if is_stick else reach
                if not reach.is_empty:
                    yield Layer(bottom, top, area, reach)

    def take_in(self, other: "Shape") -> None:
        """Grows by one that hangs under it. Both must be stepped."""
        last = other.layers[-1]
        both = [*self.layers, *other.layers[:-1], last._replace(top=max(last.top, self.bottom))]
        self.layers = []
        for bottom, top in pairwise(np.unique(np.round([layer[:2] for layer in both], 1)).tolist()):
            area = unary_union([layer.area for layer in both if layer.bottom < (bottom + top) / 2 < layer.top])
            self.layers.append(Layer(bottom, top, area, area))
        self.box = np.array([np.minimum(self.box[0], other.box[0]), np.maximum(self.box[1], other.box[1])])
        self.bottom, self.top = self.box[:, 2].tolist()
        self.volume = sum(layer.area.area * (layer.top - layer.bottom) for layer in self.layers)
        self.footprint = unary_union([self.footprint, other.footprint])

    def gap_to(self, other: "Shape", most: float) -> float:
        """Infinite beyond `most`."""
        least = np.inf
        for one in self.layers:
            for two in other.layers:
                rise = max(one.bottom - two.top, two.bottom - one.top, 0.0)
                if rise <= min(most, least) and least > 0:
                    least = min(least, max(rise, one.reach.distance(two.reach)))
        return least if least <= most else np.inf

    def shared_with(self, others: Sequence["Shape"]) -> float:
        """The volume of it that lies in any of the others."""
        others = [
            o for o in others if (np.minimum(o.box[1], self.box[1]) - np.maximum(o.box[0], self.box[0]) > 0.1).all()
        ]
        shared = 0.0
        for layer in self.layers if others else ():
            near = [two for o in others for two in o.layers if two.bottom < layer.top and two.top > layer.bottom]
            near = [two for two in near if two.area.intersects(layer.area)]
            levels = np.unique(np.clip([z for two in near for z in two[:2]], layer.bottom, layer.top))
            for bottom, top in pairwise(levels.tolist()):
                there = unary_union([two.area for two in near if two.bottom < (bottom + top) / 2 < two.top])
                shared += (top - bottom) * layer.area.intersection(there).area
        return min(shared, self.volume)

    def end_area(self, is_top: bool) -> Any:
        return self.layers[-1 if is_top else 0].reach


def near_pairs(boxes: np.ndarray, margin: float) -> Iterator[tuple[int, int]]:
    """Of the boxes (n, 2, 3) that come within the margin of each other."""
    order = np.argsort(boxes[:, 0, 0], kind="stable")
    boxes = boxes[order]
    lasts = np.searchsorted(boxes[:, 0, 0], boxes[:, 1, 0] + margin, side="right")
    for first, last in enumerate(lasts.tolist()):
        rest = boxes[first + 1 : last]
        near = ((rest[:, 0] <= boxes[first, 1] + margin) & (rest[:, 1] >= boxes[first, 0] - margin)).all(axis=1)
        for second in order[first + 1 + np.flatnonzero(near)].tolist():
            yield min(int(order[first]), second), max(int(order[first]), second)


def polygons(area: Any, least: float = 1.0) -> list[Any]:
    """The largest first."""
    parts = (part for part in getattr(area, "geoms", [area]) if isinstance(part, Polygon) and part.area >= least)
    return sorted(parts, key=lambda part: -part.area)


def grown(area: Any, distance: float) -> Any:
    """With its corners kept sharp."""
    return area.buffer(distance, join_style=2)


def steps(first: float, last: float) -> list[float]:
    return np.linspace(first, last, min(int((last - first) / STEP) + 1, _MOST_STEPS) + 1).tolist()


def outline_points(area: Any, level: float) -> np.ndarray:
    """(n, 3): along its edges, and over it where it is wide."""
    points: list[Any] = []
    for piece in polygons(area):
        ring, count = np.array(piece.exterior.coords), int(2 * piece.exterior.length / STEP) + 1
        along = np.append(0, np.hypot(*np.diff(ring, axis=0).T).cumsum())
        points += zip(*(np.interp((np.arange(count) + 0.5) / count * along[-1], along, x) for x in ring.T), strict=True)
        if not (inner := piece.buffer(-STEP / 2)).is_empty:
            left, front, right, back = inner.bounds
            points += [at for at in product(steps(left, right), steps(front, back)) if inner.contains(Point(at))]
    return np.insert(np.reshape(points, (-1, 2)), 2, level, axis=1)


def contact_points(shape: Shape, other: Shape, gap: float) -> np.ndarray:
    """(n, 3): points of the other one that are within the gap of it."""
    found = [np.zeros((0, 3))]
    for one, two in product(shape.layers, other.layers):
        low, high = max(one.bottom, two.bottom), min(one.top, two.top)
        if low - high <= gap and one.reach.distance(two.reach) <= gap:
            points = outline_points(grown(one.reach, gap + 1).intersection(two.reach), 0.0)
            found += [points + np.array([0, 0, (a + b) / 2]) for a, b in pairwise(steps(*sorted((low, high))))]
    points = np.vstack(found)
    return points[np.sort(np.unique(points // (STEP / 4, STEP / 4, STEP), axis=0, return_index=True)[1])]
