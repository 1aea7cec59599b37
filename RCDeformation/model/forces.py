"""The first-order forces of a load, and their values along the member."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..language import tr
from .diagrams import BESIDE, ZERO, Diagram, Lines

Points = tuple[tuple[float, float], ...]  # pairs of station and force


class Force(NamedTuple):
    name: str  # its field in `Forces`, and its key in a job
    unit: str
    form: str  # "diagram", "uniform" or "points"

    def unit_text(self) -> str:
        return {"kN": tr("kN"), "kN·m": tr("kN·m"), "kN/m": tr("kN/m")}[self.unit]


FORCES = (
    Force("N", "kN", "diagram"),
    Force("My", "kN·m", "diagram"),
    Force("Mz", "kN·m", "diagram"),
    Force("Vz", "kN", "diagram"),
    Force("Vy", "kN", "diagram"),
    Force("T", "kN·m", "diagram"),
    Force("qz", "kN/m", "uniform"),
    Force("qy", "kN/m", "uniform"),
    Force("Pz", "kN", "points"),
    Force("Py", "kN", "points"),
)
FORCE_NAMES = tuple(force.name for force in FORCES)
PLANE_NAMES = (("My", "Vz", "qz", "Pz"), ("Mz", "Vy", "qy", "Py"))  # the fields of `Plane`, in each plane of bending


class Plane(NamedTuple):
    """What bends a member in one plane."""

    moment: Diagram
    shear: Diagram | None  # None if it is the moment's slope
    uniform: float
    points: Points

    def straight_part(self, span: float) -> Diagram:
        """The moment, less the uniform load's parabola. Point loads add a simple span's triangles; `span` is in m."""
        if not self.points:
            return self.moment
        stations = sorted({0.0, 1.0, *(place for place, _ in self.points)})
        values = (sum(force * span * min(x * (1 - a), a * (1 - x)) for a, force in self.points) for x in stations)
        return self.moment.plus(Diagram(tuple(values), tuple(stations)))


@dataclass(frozen=True)
class Forces:
    """One field for each of `FORCES`."""

    N: Diagram = ZERO
    My: Diagram = ZERO
    Mz: Diagram = ZERO
    Vz: Diagram | None = None
    Vy: Diagram | None = None
    qz: float = 0.0
    qy: float = 0.0
    Pz: Points = ()
    Py: Points = ()
    T: Diagram | None = None  # right-handed about +x, on the face that looks along +x

    def plane(self, number: int) -> Plane:
        """0 is that of My, and 1 that of Mz."""
        return Plane(self.Mz, self.Vy, self.qy, self.Py) if number else Plane(self.My, self.Vz, self.qz, self.Pz)

    @property
    def has_side_loads(self) -> bool:
        return bool(self.qz or self.qy or self.Pz or self.Py)

    def with_plane(self, number: int, plane: Plane) -> "Forces":
        changes: dict[str, Any] = dict(zip(PLANE_NAMES[number], plane, strict=True))
        return Forces(**vars(self) | changes)

    def at(self, stations: ArrayLike, length: float | None) -> np.ndarray:
        """[N, My, Mz] at each station. Side loads need the length."""
        at, span = np.asarray(stations, float), 1.0 if length is None else length / 1000
        found = np.empty((*at.shape, 3))
        found[..., 0] = self.N.at(at)
        for number in (0, 1):
            plane = self.plane(number)
            found[..., 1 + number] = plane.straight_part(span).at(at)
            if plane.uniform:
                found[..., 1 + number] += plane.uniform * span**2 / 2 * (at * (1 - at))
        return found

    def shears(self, stations: ArrayLike, length: float | None) -> np.ndarray:
        """[Vz, Vy] at each station; see `Bending.shear`."""
        at = np.asarray(stations, float)
        return np.stack([p.shear(np.zeros(at.shape, int), at)[0] for p in ForceTable([self], [length]).planes], axis=-1)

    def kinks(self) -> list[float]:
        """The ends, and every station where N, My or Mz bends; a jump gives one on each side of it."""
        stations = {0.0, 1.0, *(place for place, _ in self.Pz + self.Py)}
        for diagram in (self.N, self.My, self.Mz):
            stations.update(diagram.stations)
            for first, second in zip(diagram.stations, diagram.stations[1:], strict=False):
                if first == second:
                    stations.update((first - BESIDE, first + BESIDE))
        return sorted(stations)

    def scaled(self, factor: float) -> "Forces":
        values = dict(vars(self))
        for name, value in vars(self).items():
            if value and value is not ZERO:
                if type(value) is Diagram:
                    values[name] = value.scaled(factor)
                else:
                    values[name] = tuple((x, factor * P) for x, P in value) if type(value) is tuple else factor * value
        return Forces(**values)


class Bending:
    """Many loads in one plane. Derivatives are by the fraction of the length."""

    def __init__(self, loads: Sequence[Forces], number: int, lengths: np.ndarray) -> None:
        self._loads, self.has_length = loads, np.isfinite(lengths)
        moment, self._shear, uniform, points = map(attrgetter, PLANE_NAMES[number])
        self.spans = np.where(self.has_length, lengths / 1000, 1.0)
        self.uniform = np.fromiter(map(uniform, loads), float, len(loads))
        pairs = zip(loads, self.spans.tolist(), strict=True)
        self.moments = Lines([x.plane(number).straight_part(span) if points(x) else moment(x) for x, span in pairs])
        self.parabolas = self.uniform * self.spans**2 / 2  # the factor on station·(1 − station)

    @cached_property
    def has_shear(self) -> np.ndarray:
        return np.array([self._shear(load) is not None for load in self._loads])

    @cached_property
    def shears(self) -> Lines:
        return Lines([self._shear(load) or ZERO for load in self._loads])

    def moment(self, load: np.ndarray, station: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """M, with its first and second derivatives."""
        (value, slope), parabola = self.moments.at(load, station), self.parabolas[load]
        return value + parabola * (station * (1 - station)), slope + parabola * (1 - 2 * station), -2 * parabola

    def shear(self, load: np.ndarray, station: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """V and its derivative: as given, else from the moment. NaN where that needs the missing length."""
        (_, slope, bend), span = self.moment(load, station), self.spans[load]
        found = np.where(self.has_length[load] | (slope == 0), slope / span, np.nan), bend / span
        if not self.has_shear.any():
            return found
        value, change = np.where(self.has_shear[load], self.shears.at(load, station), found)
        return value, change


class ForceTable:
    """The diagrams of many loads, read in one go by rows that each name a load and a station."""

    def __init__(self, loads: Sequence[Forces], lengths: Sequence[float | None]) -> None:
        self._loads, known = loads, np.array(lengths, float)
        self.planes = [Bending(loads, number, known) for number in (0, 1)]
        self.parabolas = np.column_stack([plane.parabolas for plane in self.planes])

    @cached_property
    def axial(self) -> Lines:
        return Lines([load.N for load in self._loads])

    def at(self, load: np.ndarray, station: np.ndarray) -> np.ndarray:
        """[N, My, Mz] in each row."""
        return np.stack([self.axial.at(load, station)[0], *self.moments(load, station)], axis=-1)

    def moments(self, load: np.ndarray, station: np.ndarray) -> list[np.ndarray]:
        """My and Mz."""
        bulge = station * (1 - station)
        return [plane.moments.at(load, station)[0] + plane.parabolas[load] * bulge for plane in self.planes]
