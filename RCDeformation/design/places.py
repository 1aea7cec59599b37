"""Where a member stands, and what it meets there."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..model.member import Member
from .cage import Point
from .entry import concrete_pieces


class Place(NamedTuple):
    """The global point of a member's x = y = z = 0, and its axes x, y and z as rows."""

    origin: Any
    axes: Any

    def to_global(self, points: np.ndarray) -> np.ndarray:
        return points @ np.asarray(self.axes) + self.origin

    def to_local(self, points: np.ndarray) -> np.ndarray:
        return (points - self.origin) @ np.asarray(self.axes).T


class Beyond(NamedTuple):
    """What lies at a member's end. Lengths are in mm from that end."""

    room: tuple[float, float] = (0.0, 0.0)  # the concrete beyond it, at the bottom bars and at the top bars
    bearing: float = 0.0  # the member's own length within its support
    in_column: bool = False
    next_at: float | None = None  # where a column starts into which these bars run on; or a beam of another line
    known: bool = False  # whether the member has a place
    stops: bool = False  # what stands on a column has no room for all its bars
    on_column: bool = False  # that goes on below the beam, so that tails may run down into it
    is_narrow: bool = False  # a beam's outer bars pass beside its column


class Below(NamedTuple):
    """What a column stands on, in the column's own axes. Without a `ring`, it is a footing that is no member."""

    ring: tuple[Point, ...] = ()  # the outline of that concrete, less its cover
    gap: float = 0.0  # from the foot down to it
    depth: float = np.inf  # from the foot down to its lowest bars


class Joint(NamedTuple):
    """With a beam of the same section that goes on in line."""

    other: int
    end: int  # the other's own
    gap: float


@dataclass
class Surroundings:
    ends: tuple[Beyond, Beyond] = (Beyond(), Beyond())
    joints: tuple[Joint | None, ...] = (None, None)  # at each end of a beam
    columns: list[int] = field(default_factory=list)  # that a beam's bars pass through
    beams: list[int] = field(default_factory=list)  # whose bars a beam's may meet
    under: list[int] = field(default_factory=list)  # the member that a column stands on
    over: list[int] = field(default_factory=list)  # the columns that stand on it
    is_upside_down: bool = False  # a column whose x runs down


def job_place(entry: Mapping[str, Any], member: Member) -> Place | None:
    """From a job's `from`, `to` and `roll`, which run through the centroid."""
    if "from" not in entry or "to" not in entry:
        return None
    x = np.subtract(entry["to"], entry["from"], dtype=float)
    x /= np.linalg.norm(x)
    y = np.cross([0, 0, 1], x) if np.hypot(*x[:2]) > 1e-3 else np.array([1.0, 0, 0]) - x[0] * x
    y /= np.linalg.norm(y)
    z, roll = np.cross(x, y), np.radians(entry.get("roll", 0))
    axes = np.array([x, np.cos(roll) * y + np.sin(roll) * z, np.cos(roll) * z - np.sin(roll) * y])
    longest = max(concrete_pieces(member), key=lambda piece: piece.end - piece.start)
    return Place(np.array(entry["from"], float) - longest.section.centroid @ axes[1:], axes)
