"""A frame as the analysis sees it. docs/reference/frame-job.md gives the meaning of each field.

Points are global [X, Y, Z] in mm, with Z up. Loads are in global axes, in kN, kN·m, kN/m and kPa.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from math import dist
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..codes.rules.actions import ActionRules, Stiffness

if TYPE_CHECKING:
    from .member import Member, Unreadable

Point = tuple[float, float, float]

ANALYSES = ("first-order", "second-order", "nonlinear")
SLAB_MODELS = ("shell", "tributary")
MESH_SIZE = 600.0  # mm
FREEDOMS = ("X", "Y", "Z", "RX", "RY", "RZ")
HINGES = ("T", "My", "Mz")
PATTERNS = tuple(f"{direction}{number}" for direction in "XY" for number in range(1, 6))
MOST_STICKS, MOST_CASES, MOST_COMBINATIONS = 20_000, 100, 2_000
TOLERANCE = 5.0  # mm; points nearer than this are one joint
UNIT_WEIGHT = 25e-9  # kN/mm³
NOTHING: Point = (0.0, 0.0, 0.0)


@dataclass(frozen=True, eq=False)
class Profile:
    """The gross concrete of a section, in mm. Pairs and `inertia` are in the order of My and Mz, as in Section."""

    area: float
    inertia: np.ndarray
    torsion: float  # St Venant's J
    shear_areas: tuple[float, float]
    outline: np.ndarray  # rows of (y, z), from the centroid


class Piece(NamedTuple):
    """A length of a stick with one profile, between two fractions of the length."""

    profile: Profile
    start: float = 0.0
    end: float = 1.0
    centroid: tuple[float, float] = (0.0, 0.0)  # (y, z), from the stick's axis


class Entry(NamedTuple):
    """A member as a job gives it, and its reader. Only a nonlinear analysis needs its bars."""

    given: Mapping[str, Any]
    read: Callable[[Mapping[str, Any]], "Member | Unreadable"]


@dataclass(frozen=True, eq=False)
class Stick:
    """A member's place in the frame."""

    name: str
    kind: str
    start: Point
    end: Point
    pieces: tuple[Piece, ...]
    modulus: float
    roll: float = 0.0
    hinges: tuple[tuple[str, ...], tuple[str, ...]] = ((), ())
    faces: tuple[tuple[float, float], ...] | None = None  # lengths within supports, in mm; None: found from the columns
    weight: float | None = None  # kN; None: that of its pieces
    shear_modulus: float | None = None  # None: E/2.4
    entry: Entry | None = None

    @property
    def length(self) -> float:
        return dist(self.start, self.end)


@dataclass(frozen=True)
class Support:
    at: Point
    fixed: tuple[str, ...] = FREEDOMS
    is_assumed: bool = False  # nobody has said that it holds against turning


@dataclass(frozen=True, eq=False)
class Plate:
    """A slab or a wall, by its mid-surface."""

    name: str
    outline: tuple[Point, ...]
    thickness: float
    holes: tuple[tuple[Point, ...], ...] = ()
    modulus: float | None = None
    weight: float | None = None  # kN; None: that of its volume
    beams: tuple[str, ...] | None = None  # those that carry it; None: those that touch it
    fixed: tuple[str, ...] = ()  # along its lowest edge
    model: str | None = None  # one of SLAB_MODELS; None: the frame's
    lies_on: tuple[str, ...] = ()  # the walls under it that are only loads
    is_assumed: bool = False  # as for a support


@dataclass(frozen=True)
class NodeLoad:
    at: Point
    force: Point = NOTHING
    moment: Point = NOTHING


@dataclass(frozen=True)
class PointLoad:
    member: str
    x: float
    force: Point = NOTHING
    moment: Point = NOTHING


@dataclass(frozen=True)
class LineLoad:
    """Straight from `q[0]` at `x[0]` to `q[1]` at `x[1]`."""

    member: str
    x: tuple[float, float]
    q: tuple[Point, Point]
    torque: float = 0.0  # kN·m/m, about the member's x


@dataclass(frozen=True)
class AreaLoad:
    plate: str
    pressure: Point


@dataclass(frozen=True)
class PlateLoad:
    """A force spread evenly along a line on a plate; at one point if the line has no length."""

    plate: str
    line: tuple[Point, Point]
    force: Point
    moment: Point = NOTHING


@dataclass(frozen=True)
class WindLoad:
    """`pressures` takes a height above the ground and the building's height, width and depth, in m.

    It gives the pressure on the windward face and the suction on the leeward one, both positive along the wind.
    """

    direction: float  # degrees from +X toward +Y, the way that it blows
    pressures: Callable[[float, float, float, float], tuple[float, float]]
    ground: float | None = None
    parapet: float = 0.0
    width: float | None = None


FrameLoad = NodeLoad | PointLoad | LineLoad | AreaLoad | PlateLoad | WindLoad


@dataclass(frozen=True)
class Case:
    name: str
    type: str
    loads: tuple[FrameLoad, ...] = ()
    self_weight: bool | None = None  # None if it is not said
    use: str | None = None
    factor: float | None = None  # replaces the code's partial factor
    group: str | None = None  # the cases of one group exclude each other
    patterns: bool = True


@dataclass(frozen=True)
class Combination:
    name: str
    kind: str
    factors: Mapping[str, float]
    sustained: Mapping[str, float] | None = None  # None: by the code, from the cases' types
    pattern: str | None = None  # the spans that bear the imposed load; None: all
    sway: float | None = None  # the direction of the sway imperfection, in degrees from +X toward +Y
    upright: bool = False  # it takes no sway imperfection
    unfavourable: "Combination | None" = None  # with the worst use for each case that states none, if that differs
    sustained_assumed: bool = False  # it was given without its sustained part


@dataclass(frozen=True)
class Fault:
    """What is wrong with a model. `members`, `plates` and `points` are the places to highlight."""

    kind: str
    message: str
    members: tuple[str, ...] = ()
    points: tuple[Point, ...] = ()
    plates: tuple[str, ...] = ()
    affected: tuple[str, ...] = ()  # the members that it leaves without forces to be checked for
    combinations: tuple[str, ...] = ()  # those that it concerns, if not all
    level: float | None = None  # if given, the frame is solved, and only members that start below this are affected


@dataclass(frozen=True, eq=False)
class Frame:
    sticks: tuple[Stick, ...]
    supports: tuple[Support, ...]
    cases: tuple[Case, ...]
    actions: ActionRules
    combinations: tuple[Combination, ...] | None = None  # None: the code's
    plates: tuple[Plate, ...] = ()
    offsets: tuple[tuple[Point, Point], ...] = ()  # rigid arms
    nodes: tuple[Point, ...] = ()  # where members that cross are joined
    analysis: str = "second-order"
    shear_deformation: bool = True
    imperfections: bool = True
    shares: Mapping[str, float] = field(default_factory=dict)  # of the gross stiffness, where they are given
    importance: float | None = None  # γn
    drift_ratio: float | None = None
    faults: tuple[Fault, ...] = ()  # found in reading it
    mesh: float = MESH_SIZE  # of the plates' elements, away from columns
    slab_model: str | None = None  # None: shell wherever that can serve

    def stiffness(self, purpose: str) -> Stiffness:
        """For `ultimate` or `service` forces, or for the check of `buckling`."""
        return self.actions.stiffness(purpose)._replace(**self.shares)
