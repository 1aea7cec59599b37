"""A designed cage, with all that a detailer needs. x is in mm from the member's start; y and z are its section's."""

from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from math import dist, inf, pi
from typing import NamedTuple

import numpy as np

from ..model.member import Links

DENSITY = 7850e-9  # kg/mm³
BOTTOM, TOP, LEFT, RIGHT, SIDE, ROUND, STARTER = "bottom", "top", "left", "right", "side", "perimeter", "starter"
CRANK_SLOPE = 10.0  # along the bar, for each mm that it is set aside
_THICKEST_ON_SMALL_MANDREL = 16.0  # mm

Point = tuple[float, float]
Point3 = tuple[float, float, float]


def steel_mass(diameter: float, length: float) -> float:
    return DENSITY * pi / 4 * diameter**2 * length


def bend_radius(diameter: float) -> float:
    """Of the centre line, on a mandrel of 4 Ø, or of 7 Ø for thick bars."""
    return diameter * (2.5 if diameter <= _THICKEST_ON_SMALL_MANDREL else 4.0)


def saved_by_bends(turns: np.ndarray) -> float:
    """By how many radii arcs are shorter than sharp corners. The angles are in radians."""
    return float((2 * np.tan(turns / 2) - turns).sum())


def turns_of(line: np.ndarray) -> np.ndarray:
    ways = np.diff(line, axis=0)
    ways = ways / np.linalg.norm(ways, axis=1, keepdims=True)
    return np.arccos((ways[1:] * ways[:-1]).sum(axis=1).clip(-1, 1))


@dataclass(frozen=True)
class End:
    """Where a bar's straight part ends, which may be beyond the member. Lengths are along the centre line."""

    x: float
    shape: str = "straight"  # or "bend"; or "anchored": a straight end that another bar laps, outside this cage's job
    tail: float = 0.0  # of a bend, from the corner to the tip
    towards: Point = (0.0, 0.0)  # the unit vector of the tail; at a column's foot, the best way for a crank
    lap: float = 0.0  # the last length of the bar, over which it laps another
    crank: Point = (0.0, 0.0)  # by which that length is set aside, to lie beside the other bar
    jog: Point | None = None  # from the tip to both ends of the crank, if it does not start where the lap ends


class Rod(NamedTuple):
    """Another member's bar, in this one's axes. A loose one has no host in a model, and counts where it lies."""

    diameter: float
    line: tuple[Point3, ...]
    is_loose: bool


@dataclass(frozen=True)
class MainBar:
    """A bar that several members share is in the cage of each, and only one of them `owns` it."""

    role: str  # BOTTOM, TOP, LEFT, RIGHT, SIDE, ROUND or STARTER
    diameter: float
    path: tuple[Point3, ...]  # x, y, z, rising in x; one point if the bar runs along the axis
    start: End
    end: End
    owned: bool = True
    share: float = 1.0  # of its mass, which counts in this member

    def at(self, x: float) -> Point:
        if len(self.path) == 1:
            return self.path[0][1:]
        along, y, z = zip(*self.path, strict=True)
        return float(np.interp(x, along, y)), float(np.interp(x, along, z))

    def turned_over(self, length: float) -> "MainBar":
        """With x from the other end of a member of this length."""
        start, end = (replace(one, x=round(length - one.x, 1)) for one in (self.end, self.start))
        path = tuple((round(length - x, 1), y, z) for x, y, z in self.path[::-1]) if self.path[1:] else self.path
        return replace(self, path=path, start=start, end=end)

    def centre_line(self) -> list[Point3]:
        """From tip to tip, with sharp corners."""
        first, last = self._tip(self.start, 1.0), self._tip(self.end, -1.0)
        inner = [point for point in self.path if len(self.path) > 1 and first[-1][0] < point[0] < last[-1][0]]
        return [*first, *inner, *reversed(last)]

    def _tip(self, end: End, inward: float) -> list[Point3]:
        y, z = self.at(end.x)
        if end.tail:
            return [(end.x, y + end.tail * end.towards[0], z + end.tail * end.towards[1]), (end.x, y, z)]
        if not any(end.crank):
            return [(end.x, y, z)]
        jog = end.jog or (end.lap, end.lap + CRANK_SLOPE * dist(end.crank, (0, 0)))
        knee, foot, aside = end.x + inward * jog[0], end.x + inward * jog[1], (y + end.crank[0], z + end.crank[1])
        return [(end.x, *aside), (knee, *aside), (foot, *self.at(foot))]

    @property
    def length(self) -> float:
        """As it is cut, so with round bends."""
        saved = (bool(self.start.tail) + bool(self.end.tail)) * (2 - pi / 2) * bend_radius(self.diameter)
        return sum(dist(*pair) for pair in pairwise(self.centre_line())) - saved

    @property
    def mass(self) -> float:
        return steel_mass(self.diameter, self.length)


@dataclass(frozen=True)
class LinkShape:
    """The centre line of a closed link, a hoop or a cross-tie, with sharp corners. Both of its ends have a hook."""

    kind: str  # "closed", "hoop" or "tie"
    points: tuple[Point, ...]  # a closed one's first point is not repeated
    hook: float  # the length that each of the two hooks of 135° adds
    openings: tuple[float, float] = (0.0, 0.0)  # a straight between each hook's two bends, to take in a lapped bar

    @property
    def length(self) -> float:
        points = self.points if self.kind == "tie" else (*self.points, self.points[0])
        return sum(dist(*pair) for pair in pairwise(points)) + 2 * self.hook + sum(self.openings)


class Lay(NamedTuple):
    """How one link lies. `turn` is the corner of a closed link's hooks; or the side of a tie's, 1 for its left."""

    turn: int = 0
    shift: float = 0.0  # of a tie, to its left


@lru_cache(maxsize=2048)
def _cut_length(shape: LinkShape, diameter: float) -> float:
    """A hook turns by 90° and then by 45°."""
    corners = turns_of(np.array([*shape.points, shape.points[0]])) if shape.kind != "tie" else np.zeros(0)
    hooks = [pi / 2, pi / 4] * 2 * bool(shape.hook)
    return shape.length - bend_radius(diameter) * saved_by_bends(np.array([*corners, *hooks]))


@dataclass(frozen=True)
class LinkZone:
    """The zones of a cage follow each other from 0 to the member's length."""

    start: float
    end: float
    links: Links  # the diameter, the spacing and the legs, as they are checked
    shapes: tuple[LinkShape, ...]  # that stand together at each place
    places: tuple[float, ...]  # the x of each set: `spacing` apart, but for shorter gaps at its ends and in joints
    lays: tuple[tuple[Lay, ...], ...] = ()  # for each shape and place, once they are fixed among the bars

    @property
    def mass(self) -> float:
        diameter = self.links.diameter
        return len(self.places) * steel_mass(diameter, sum(_cut_length(shape, diameter) for shape in self.shapes))


@dataclass(frozen=True, eq=False)
class DesignedCage:
    """A member without a length gets the cage of one metre."""

    length: float
    volume: float  # of the concrete, mm³
    cover: float  # to the main bars
    bars: tuple[MainBar, ...]
    zones: tuple[LinkZone, ...]
    mark: str = ""  # the same for members with the same cage
    flange_steel: float | None = None  # mm²/m that its links give across a flange
    visitors: tuple[Rod, ...] = ()  # that reach into the member, and may lap its bars

    @cached_property
    def bar_mass(self) -> float:
        """kg. A bar that runs through several spans is shared between them."""
        return sum(bar.share * bar.mass for bar in self.bars)

    @cached_property
    def link_mass(self) -> float:
        return sum(zone.mass for zone in self.zones)

    @property
    def mass(self) -> float:
        return self.bar_mass + self.link_mass

    @property
    def mass_per_volume(self) -> float:
        """kg/m³."""
        return 1e9 * self.mass / self.volume

    def heaviest(self, role: str, first: float = 0.0, last: float = inf) -> list[float]:
        """The diameters of the bars of a role, where they have most steel between two x. A lap counts once."""
        own = [bar for bar in self.bars if bar.role == role]
        stations = {min(max(bar.start.x + 1, first, 1.0), last, self.length - 1) for bar in own}
        rows = ({(bar.path, bar.diameter) for bar in own if bar.start.x <= x <= bar.end.x} for x in sorted(stations))
        return sorted(size for _, size in max(rows, key=lambda row: sum(size**2 for _, size in row), default=set()))


def bars_text(diameters: list[float]) -> str:
    return " + ".join(f"{count} Ø{size:g}" for size, count in sorted(Counter(diameters).items(), reverse=True))
