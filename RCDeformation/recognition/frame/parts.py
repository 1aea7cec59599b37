"""The solids while they are being sorted and joined, and the sticks and plates that stand for them."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from shapely.geometry import Point
from shapely.ops import nearest_points

from ..axes import ALIGNED, cross
from .result import ModelSolid
from .shapes import Shape

STICKS, PLATES = ("column", "beam"), ("slab", "wall")
UP = np.array([0.0, 0.0, 1.0])
_LEVEL = 0.02  # the greatest slope of a beam that belongs to a floor


@dataclass(eq=False)
class Axis:
    """`lift` is how far it has been moved up from the solid's own."""

    start: np.ndarray
    along: np.ndarray
    length: float
    y: np.ndarray
    lift: float = 0.0

    @classmethod
    def of(cls, rows: list[Any]) -> "Axis":
        start, end, y = np.array(rows, float)
        length = float(np.linalg.norm(end - start))
        return cls(start, (end - start) / length, length, y)

    def at(self, x: float) -> np.ndarray:
        return self.start + x * self.along

    def station(self, point: np.ndarray) -> float:
        """Of the nearest point between its ends."""
        return min(max(float((point - self.start) @ self.along), 0.0), self.length)

    @property
    def ends(self) -> np.ndarray:
        return np.array([self.start, self.at(self.length)])

    @property
    def foot(self) -> np.ndarray:
        return self.at(0.0 if self.along[2] > 0 else self.length)

    @property
    def head(self) -> np.ndarray:
        return self.at(self.length if self.along[2] > 0 else 0.0)

    @property
    def is_level(self) -> bool:
        return bool(abs(self.along[2]) < _LEVEL)

    @property
    def roll(self) -> float:
        """In degrees, from the y that a job gives to a member with these ends."""
        x = self.along
        y = np.array([1.0, 0.0, 0.0]) - x[0] * x if np.hypot(x[0], x[1]) <= ALIGNED else cross(UP, x)
        return round(float(np.degrees(np.arctan2(self.y @ cross(x, y), self.y @ y))), 6) + 0.0


@dataclass(eq=False)
class Panel:
    """A flat part of a slab or a wall: `area` is drawn from `origin` along the first two rows of `axes`."""

    area: Any
    origin: np.ndarray
    axes: np.ndarray
    thickness: float
    volume: float
    name: str = ""

    def local(self, points: np.ndarray) -> np.ndarray:
        return (points - self.origin) @ self.axes.T

    def placed(self, points: Any) -> np.ndarray:
        return np.array(points) @ self.axes[:2] + self.origin

    def nearest(self, point: np.ndarray) -> np.ndarray:
        return self.placed(nearest_points(self.area, Point(self.local(point)[:2]))[0].coords[0])

    def over(self, plan: np.ndarray, level: float) -> np.ndarray:
        """The points (n, 3) of its plane at these places in plan; on a wall, those at the level."""
        normal = self.axes[2]
        levels = (self.origin @ normal - plan @ normal[:2]) / normal[2] if normal[2] else np.full(len(plan), level)
        return np.column_stack([plan, levels])

    @property
    def base(self) -> np.ndarray:
        """The ends of a wall in plan."""
        left, _, right, _ = self.area.bounds
        return self.placed([(left, 0.0), (right, 0.0)])[:, :2]


@dataclass(eq=False)
class Part:
    """`touching` has the gap to each part that it meets. `use` is empty until that is decided."""

    solid: ModelSolid
    shape: Shape
    use: str = ""
    reason: str = ""
    axis: Axis | None = None
    panels: list[Panel] = field(default_factory=list)
    touching: dict["Part", float] = field(default_factory=dict)
    level: float | None = None  # of the floor that it belongs to
    weight: float = 0.0
    on_ground: bool = False
    is_afloat: bool = False  # a slab or a wall that touches nothing
    is_deck: bool = False  # a stair, a landing or a roof that is only a load, and takes the loads on floors

    @property
    def name(self) -> str:
        return self.solid.name

    @property
    def stick(self) -> Axis:
        assert self.axis is not None
        return self.axis

    @property
    def size(self) -> float:
        """About the greatest side of a stick's section."""
        return 1.5 * (self.shape.volume / self.stick.length) ** 0.5

    @property
    def base(self) -> float:
        """The level that it stands at. A corner of a raking column lies lower."""
        return float(self.axis.foot[2]) if self.axis and self.use == "column" else self.shape.bottom

    @property
    def slopes(self) -> bool:
        return self.use == "slab" and any(panel.axes[2, 2] < 1 for panel in self.panels)

    def meets(self, *uses: str) -> list["Part"]:
        return [other for other in self.touching if other.use in uses]

    def set_aside(self, use: str, reason: str) -> None:
        self.use, self.reason = use, reason


def boxes(parts: list[Part]) -> np.ndarray:
    return np.array([part.shape.box for part in parts]).reshape(-1, 2, 3)


def nearest_panel(plate: Part, point: np.ndarray) -> Panel:
    return min(plate.panels, key=lambda panel: float(np.linalg.norm(panel.nearest(point) - point)))


def connected(parts: list[Part]) -> list[list[Part]]:
    """The groups of those that touch one another."""
    left, groups = dict.fromkeys(parts), []
    for first in parts:
        if first not in left:
            continue
        del left[first]
        group = [first]
        for part in group:
            for other in part.touching:
                if other in left:
                    del left[other]
                    group.append(other)
        groups.append(group)
    return groups
