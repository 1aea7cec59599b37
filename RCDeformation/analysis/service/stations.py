"""The service loads of many members at stations along them, as one table."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property, lru_cache
from itertools import pairwise
from math import ceil
from weakref import WeakKeyDictionary

import numpy as np

from ...model.diagrams import BESIDE
from ...model.forces import Forces, ForceTable
from ...model.member import Member
from .columns import picked, repeated, rows_of
from .duration import creeps, lasting_part, limits_sustained_part

STEPS = 24  # for each span; more where the diagrams or the section change
_INSIDE = 10 * BESIDE  # a piece's ends lie this far within it, on their own side of a jump


@dataclass
class Stations:
    """Rows in order of load and station. Between kinks and changes of section lie an even number of equal steps."""

    load: np.ndarray  # counted through all the members' service loads
    section: np.ndarray  # counted through all the members' segments
    station: np.ndarray  # a fraction of the length
    step: np.ndarray  # to the next row; 0 at the end of a piece
    middle: np.ndarray  # whether the row lies in the middle of a pair of steps
    creeps: np.ndarray
    sustained_only: np.ndarray  # whether the deflection limit is for the sustained part alone
    forces: np.ndarray  # (n, 3)
    sustained: np.ndarray  # (n, 3)

    def __getitem__(self, rows: np.ndarray | slice) -> "Stations":
        return Stations(*rows_of(self.columns(), rows))

    def columns(self) -> list[np.ndarray]:
        return [getattr(self, field.name) for field in fields(self)]

    @cached_property
    def starts(self) -> np.ndarray:
        """The first row of each load."""
        return np.flatnonzero(np.diff(self.load, prepend=-1))

    @cached_property
    def counts(self) -> np.ndarray:
        return np.diff(self.starts, append=len(self.load))

    @cached_property
    def weights(self) -> np.ndarray:
        """Of Simpson's rule, in fractions of the length."""
        return (self.step + np.roll(self.step, 1)) * (1 + self.middle) / 3

    def sums(self, values: np.ndarray) -> np.ndarray:
        """Each load's integral over the length, in all its rows."""
        return np.repeat(np.add.reduceat(values * self.weights, self.starts), self.counts)

    def at_end(self, values: np.ndarray, end: int) -> np.ndarray:
        """Each load's first (0) or last (1) row, in all its rows."""
        return repeated(picked(values, self.starts + end * (self.counts - 1)), self.counts)

    def spread(self, values: np.ndarray) -> np.ndarray:
        """Each load's greatest value, in all its rows."""
        return np.repeat(np.maximum.reduceat(values, self.starts), self.counts)

    def greatest(self, values: np.ndarray) -> np.ndarray:
        """For each load, the first row with the greatest value; NaN outranks every number."""
        ranked = np.where(np.isnan(values), np.inf, values)
        rows = np.flatnonzero(ranked == self.spread(ranked))
        return rows[np.searchsorted(rows, self.starts)]


_TABULATED: "WeakKeyDictionary[Member, Stations]" = WeakKeyDictionary()  # three checks ask for the same table


def service_stations(members: Sequence[Member]) -> Stations:
    """Each member must have a service load."""
    if new := [member for member in members if member not in _TABULATED]:
        _TABULATED.update(zip(new, tabulate(new), strict=True))
    tables = [_TABULATED[member] for member in members]
    columns = zip(*(table.columns() for table in tables), strict=True)
    joined = Stations(*(np.concatenate([part.T for part in parts], axis=-1).T for parts in columns))
    counts = [len(table.load) for table in tables]
    joined.load += np.repeat(np.cumsum([0] + [len(member.service_loads) for member in members[:-1]]), counts)
    joined.section += np.repeat(np.cumsum([0] + [len(member.segments) for member in members[:-1]]), counts)
    return joined


def tabulate(members: Sequence[Member], steps: int = STEPS) -> list[Stations]:
    """A table for each member, with its own count of loads and segments."""
    loads = [(member, load) for member in members for load in member.service_loads]
    full, lasting = [load.forces for _, load in loads], [lasting_part(*pair) for pair in loads]
    grids = [_load_grid(m, whole, part, steps) for (m, _), whole, part in zip(loads, full, lasting, strict=True)]
    counts = [grid.shape[1] for grid in grids]
    section, station, step, middle, inside = np.concatenate(grids, axis=1)
    flags = np.repeat([(creeps(*pair), limits_sustained_part(*pair)) for pair in loads], counts, 0)
    own = np.repeat([number for member in members for number in range(len(member.service_loads))], counts)
    numbers, lengths = np.repeat(np.arange(len(loads)), counts), [member.length for member, _ in loads]
    forces = (np.asfortranarray(ForceTable(part, lengths).at(numbers, inside)) for part in (full, lasting))
    table = Stations(own, section.astype(int), station, step, middle > 0, flags[:, 0], flags[:, 1], *forces)
    ends = np.cumsum([0, *counts])[np.cumsum([0] + [len(member.service_loads) for member in members])]
    return [table[start:end] for start, end in pairwise(ends.tolist())]


def _load_grid(member: Member, full: Forces, lasting: Forces, steps: int) -> np.ndarray:
    supports = [span.end for spans in member.spans for span in spans]
    ends, steps = tuple([segment.end for segment in member.segments]), steps * max(1, *map(len, member.spans))
    return _grid((*full.kinks(), *supports), tuple(lasting.kinks()), ends, steps)


@lru_cache(maxsize=256)
def _grid(kinks: tuple[float, ...], more: tuple[float, ...], ends: tuple[float, ...], steps: int) -> np.ndarray:
    """Rows of segment, station, step, middle, and the station at which to read the forces."""
    pieces = []
    for start, end in pairwise(sorted({min(max(x, 0.0), 1.0) for x in (*kinks, *more, *ends)})):
        if end - start > 3 * _INSIDE:
            count = 2 * ceil((end - start) * steps / 2 - 1e-6) or 2
            numbers, stations = np.arange(count + 1), np.linspace(start, end, count + 1)
            segment = np.full(count + 1, np.searchsorted(ends, (start + end) / 2))
            # The member's own ends stay put unless a jump lies there, so that a pinned end has no moment at all.
            inside = np.clip(stations, start + _INSIDE * (start > 0), end - _INSIDE * (end < 1))
            pieces.append([segment, stations, (numbers < count) * (end - start) / count, numbers % 2, inside])
    return np.concatenate(pieces, axis=1)
