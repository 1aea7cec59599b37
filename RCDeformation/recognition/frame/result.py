"""What goes into the reading of a frame, and what comes out. Lengths are in mm and weights in kN."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from shapely.geometry import Polygon

from ...model.frame import Fault, Point
from ..bars import transformed
from ..body import Body
from ..description import Description
from ..measured import Measured

USES = ("slab", "wall", "load", "footing", "none")  # what the user may say that a solid is
WALLS = ("concrete", "masonry")
GAP = 30.0
Progress = Callable[[float], None]


@dataclass
class ModelSolid:
    """One solid of a document or an IFC file, as data that can pass between programs."""

    name: str
    key: str = ""
    description: Description = field(default_factory=Description)
    corners: list[Any] = field(default_factory=list)  # its triangles, in global coordinates
    axis: list[Any] = field(default_factory=list)  # if it can be a member: its start, its end and its y
    reason: str = ""  # why it is no member, or cannot be measured
    is_member: bool = False
    dropped: bool = False
    is_slight: bool = False  # too small or too thin to matter, so its shape was not read

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "ModelSolid":
        return replace(cls(**data), description=Description(**data["description"]))

    def as_data(self) -> dict[str, Any]:
        return vars(self) | {"description": vars(self.description)}

    def take_shape(self, body: Body) -> None:
        corners = transformed(body.mesh.corners.reshape(-1, 3), body.matrix)
        self.corners = corners.round(4).reshape(-1, 3, 3).tolist()

    def take_axis(self, measured: Measured) -> None:
        """A job's member has its axis through the centroid of its longest stretch."""
        if measured.length is not None:
            section = max(measured.segments, key=lambda segment: segment["end"] - segment["start"])["section"]
            y, z = Polygon(section["outline"], section.get("holes")).centroid.coords[0]
            self.axis = [*(measured.frame.to_global(x, y, z) for x in (0.0, measured.length)), measured.frame.y]


@dataclass
class Choices:
    """What the user says of the solids, by their names."""

    uses: dict[str, str] = field(default_factory=dict)
    unit_weights: dict[str, float] = field(default_factory=dict)  # kN/m³
    hinges: dict[str, dict[str, Any]] = field(default_factory=dict)
    joints: list[tuple[str, str]] = field(default_factory=list)
    held: set[str] = field(default_factory=set)  # the plates that are given supports
    gap: float = GAP
    finds_feet: bool = True
    walls: str | None = None  # one of WALLS: what those are made of that have no material


@dataclass
class Use:
    """`use` is column, beam, slab, wall, load, footing, unusable or none. `parts` names its plates."""

    name: str
    key: str
    use: str
    reason: str = ""
    weight: float = 0.0
    parts: list[str] = field(default_factory=list)


@dataclass
class Moved:
    """`end` is start or end, led from `solid` to the `joint` with `to`; or whole, for one moved bodily."""

    name: str
    end: str
    solid: Point
    joint: Point
    to: str = ""


@dataclass
class Weights:
    """The frame has the weight of its solids, less that of the concrete which two of them share."""

    solids: float = 0.0
    overlaps: float = 0.0
    frame: float = 0.0
    loads: float = 0.0  # of masonry and the like, as far as the frame carries it


@dataclass
class ModelFrame:
    """`members` and `frame` are a job's."""

    members: dict[str, dict[str, Any]] = field(default_factory=dict)
    frame: dict[str, Any] = field(default_factory=dict)
    account: list[Use] = field(default_factory=list)
    moved: list[Moved] = field(default_factory=list)
    weights: Weights = field(default_factory=Weights)
    warnings: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    misses: list[Fault] = field(default_factory=list)  # those of the warnings that name solids which nearly meet

    def cautions(self, name: str) -> list[str]:
        """A member that another one narrowly misses may lack the load that it is meant to carry."""
        return [miss.message for miss in self.misses if name in miss.members]


def as_point(values: Any) -> Point:
    x, y, z = (round(value, 3) + 0.0 for value in np.asarray(values, float).tolist())
    return x, y, z
