"""A cage as the rows of bars that are bent, marked and fixed. The model, the drawings and the schedule share them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby

import numpy as np

from ..model.member import Member
from .cage import DesignedCage, LinkZone, bend_radius, saved_by_bends, steel_mass, turns_of
from .link_lines import LINK_KINDS, link_line, planes_of, usual_lay

VISITOR = "visitor"  # another member's bar that laps this one's
_EVEN = 0.11  # mm; places are rounded to a tenth

Vector = tuple[float, float, float]


@dataclass(frozen=True, eq=False)
class BarRow:
    """`count` equal bars, `step` apart. `line` is the first one's centre line in the member's axes, with sharp corners.

    `kind` is a main bar's role, VISITOR or one of LINK_KINDS. A row that is not `owned` is another member's.
    """

    kind: str
    diameter: float
    line: np.ndarray
    count: int = 1
    step: Vector = (0.0, 0.0, 0.0)
    owned: bool = True
    mark: str = ""

    @property
    def is_link(self) -> bool:
        return self.kind in LINK_KINDS

    @property
    def lines(self) -> np.ndarray:
        """(bar, point, xyz)."""
        return self.line + np.arange(self.count)[:, None, None] * np.array(self.step)

    @cached_property
    def legs(self) -> np.ndarray:
        return np.linalg.norm(np.diff(self.line, axis=0), axis=1)

    @cached_property
    def radius(self) -> float:
        """Of its bends. It is less than the mandrel gives only where a leg is too short to hold its arcs."""
        if len(self.legs) < 2:
            return 0.0
        tangents = np.pad(np.tan(np.radians(self.turns) / 2), 1)
        return float(min(bend_radius(self.diameter), ((self.legs - 0.5) / (tangents[:-1] + tangents[1:])).min()))

    @property
    def length(self) -> int:
        """As it is cut, so with round bends."""
        return round(float(self.legs.sum()) - self.radius * saved_by_bends(np.radians(self.turns)))

    @property
    def mass(self) -> float:
        return self.count * steel_mass(self.diameter, self.length)

    @cached_property
    def turns(self) -> np.ndarray:
        """The angle of each bend, in degrees."""
        return np.degrees(turns_of(self.line))

    @cached_property
    def form(self) -> tuple:
        """Equal for bars that can take each other's place."""
        legs, turns = (tuple(values.round().tolist()) for values in (self.legs, self.turns))
        span = round(float(np.linalg.norm(self.line[-1] - self.line[0])))  # tells a Z from a U
        return self.is_link, self.diameter, span, min((legs, turns), (legs[::-1], turns[::-1]))


@dataclass(frozen=True)
class MarkedCage:
    """One member's bars. `member` gives its name, its concrete and its steel."""

    mark: str
    member: Member
    rows: tuple[BarRow, ...]


def marked_cages(designed: Sequence[tuple[Member, DesignedCage]]) -> list[MarkedCage]:
    """A bar's mark is its cage's mark and a number, as B1-3. One mark is always one shape."""
    numbers: dict[str, dict[tuple, int]] = defaultdict(dict)
    found = []
    for member, cage in designed:
        known, rows = numbers[cage.mark], rows_of(cage)
        for at, row in enumerate(rows):
            if row.owned:
                rows[at] = replace(row, mark=f"{cage.mark}-{known.setdefault(row.form, len(known) + 1)}")
        found.append(MarkedCage(cage.mark, member, tuple(rows)))
    return found


def rows_of(cage: DesignedCage) -> list[BarRow]:
    alike = defaultdict(list)
    for bar in cage.bars:
        line = _without_straight_corners(np.array(bar.centre_line(), float))
        shape = ((line - (0, *line[0, 1:])).round(1) + 0.0).tobytes()
        alike[bar.role, bar.diameter, bar.owned, shape].append(line)
    rows = [
        BarRow(role, diameter, line, count, step, owned)
        for (role, diameter, owned, _), lines in alike.items()
        for line, count, step in _evenly_spaced(sorted(lines, key=lambda line: line[0, ::-1].tolist()))
    ]
    rows += [BarRow(VISITOR, rod.diameter, np.array(rod.line), owned=False) for rod in cage.visitors]
    rows += [row for zone in cage.zones if zone.places for row in _link_rows(zone, cage)]
    return sorted(rows, key=lambda row: (row.kind == "starter", row.is_link))


def _without_straight_corners(line: np.ndarray) -> np.ndarray:
    line = line[np.concatenate([[True], np.linalg.norm(np.diff(line, axis=0), axis=1) > 0.01])]
    return line[np.concatenate([[True], BarRow("", 0, line).turns > 0.01, [True]])]


def _evenly_spaced(lines: Iterable[np.ndarray]) -> Iterator[tuple[np.ndarray, int, Vector]]:
    runs: list[list[np.ndarray]] = []
    for line in lines:
        starts = np.array([one[0] for one in (*runs[-1], line)]) if runs else None
        if starts is not None and np.abs(starts - np.linspace(starts[0], starts[-1], len(starts))).max() < _EVEN:
            runs[-1].append(line)
        else:
            runs.append([line])
    for run in runs:
        yield run[0], len(run), tuple(((run[-1][0] - run[0][0]) / max(len(run) - 1, 1)).tolist())


def _link_rows(zone: LinkZone, cage: DesignedCage) -> Iterator[BarRow]:
    diameter, spacing, middle = zone.links.diameter, zone.links.spacing, (zone.start + zone.end) / 2
    bars = np.array([bar.at(middle) for bar in cage.bars])
    every = zone.lays or [(usual_lay(shape, bars),) * len(zone.places) for shape in zone.shapes]
    for shape, plane, lays in zip(zone.shapes, planes_of(zone.shapes, diameter), every, strict=True):
        for lay, alike in groupby(zip(lays, zone.places, strict=True), key=lambda pair: pair[0]):
            line, places = link_line(shape, diameter, lay), [x for _, x in alike]
            for run in np.split(places, np.flatnonzero(np.abs(np.diff(places) - spacing) > _EVEN) + 1):
                step = spacing * (len(run) > 1), 0.0, 0.0
                yield BarRow(shape.kind, diameter, np.add(line, (run[0] + plane, 0, 0)), len(run), step)
