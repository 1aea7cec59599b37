"""Deflections under service loads: curvature integrated along each member, with the second-order moments."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary, ref

import numpy as np

from ...model.member import Member
from .columns import filled, picked, size_of
from .compatibility import redistribute, restraints
from .curvature import Curvatures, elastic_curvature, find_curvatures
from .line import Line
from .sections import ServiceSections
from .stations import Stations, service_stations

_MOST_ROUNDS = 200
_TOLERANCE = 2e-3  # of the deflection
_ELASTIC_ROUNDS = 3
_FIRST_ORDER = 0.01  # of the moment; a deflection that adds less is of the first order


@dataclass
class Deflections:
    """One row a station. Deflections are in mm, for My and Mz, positive the way that a positive moment sags a span."""

    line: Line  # its stations have the second-order moments
    curvatures: Curvatures
    second_order: np.ndarray  # the greatest moment that the deflection adds, over the greatest of the first order
    short_term: np.ndarray
    total: np.ndarray  # under the load that the limit is for
    unstable: np.ndarray  # the deflection grows without end
    unsettled: np.ndarray
    redistributed: np.ndarray  # the [My, Mz] that were added so that the axis fits its supports
    incompatible: np.ndarray  # those were not found

    @property
    def stations(self) -> Stations:
        return self.line.stations

    @property
    def lost(self) -> np.ndarray:
        """The rows of the loads that have no deflection."""
        curvatures = self.curvatures
        return self.stations.spread(curvatures.overloaded | curvatures.unsolved | self.unstable | self.unsettled)


_LAST: "WeakKeyDictionary[Member, tuple[list[ref[Member]], Deflections]]" = WeakKeyDictionary()


def member_deflections(members: Sequence[Member]) -> Deflections:
    """For members with a length and service loads. Two checks ask in turn, so the last answer lives on with them."""
    asked = [ref(member) for member in members]
    known, found = _LAST.get(members[0], ([], None))
    if found is None or known != asked:
        _LAST.clear()
        found = find_deflections(members, service_stations(members))
        _LAST[members[0]] = asked, found
    return found


def with_second_order(members: Sequence[Member]) -> tuple[Stations, set[int], set[int]]:
    """The stations, with the second-order moments where these add over 10 %, as in EN 1992-1-1 5.8.2(6).

    Also the loads that this applies to, and the compressing loads whose second-order moments were not found.
    """
    stations = service_stations(members)
    has_length = np.array([member.length is not None for member in members for _ in member.segments])
    rows = np.flatnonzero(has_length[stations.section])
    if not (stations.forces[rows, 0] > 0).any():
        return stations, set(), set()
    found = member_deflections([member for member in members if member.length])
    raised = (found.second_order > 0.1) & ~found.lost
    unknown = stations.load[rows[found.lost & (found.second_order > 0)]]
    rows = rows[raised]
    stations.forces[rows], stations.sustained[rows] = found.stations.forces[raised], found.stations.sustained[raised]
    return stations, set(stations.load[rows].tolist()), set(unknown.tolist())


def find_deflections(members: Sequence[Member], stations: Stations) -> Deflections:
    short, long = (ServiceSections(members, long_term, for_curvature=True) for long_term in (False, True))
    line = Line.of(members, stations)
    found, holds = _under_given_moments(short, long, line), restraints(line)
    rows = np.flatnonzero(stations.spread(holds.any(axis=(1, 2))) & ~found.lost)
    if len(rows):
        part, first_order = replace(found.line, holds=holds)[rows], found.second_order[rows] < _FIRST_ORDER
        new = redistribute(short, long, part, found.curvatures[rows], first_order)
        found.incompatible[rows], rows = new.unsettled, rows[new.applies]
        found.curvatures[rows], found.redistributed[rows] = new.curvatures[new.applies], new.moments[new.applies]
        found.total[rows], found.short_term[rows] = new.deflection[new.applies], new.short_term[new.applies]
    return found


def _under_given_moments(short: ServiceSections, long: ServiceSections, line: Line) -> Deflections:
    stations, count = line.stations, len(line.lengths)
    # Tension would straighten the member; that is left out.
    compressed = stations.spread(np.maximum(stations.forces[:, 0], stations.sustained[:, 0]) > 0)
    total, change = filled((count, 2)), np.full(count, np.inf)
    total[compressed] = _elastic_deflection(short, long, line[compressed])
    loaded = line.loaded(total)
    curvatures = find_curvatures(short, long, loaded, np.zeros(count, bool))
    unstable, rows, part, new = np.zeros(count, bool), np.arange(count), line, curvatures
    for _ in range(_MOST_ROUNDS):
        deflection = part.integrate(new.total + new.front[:, 1])
        moved, size = (part.stations.spread(size_of(w)) for w in (deflection - picked(total, rows), deflection))
        # The changes fall as a geometric series, whose tail is what is still to come.
        rate = np.where(np.isinf(change[rows]), 0.5, np.clip(moved / np.maximum(change[rows], 1e-300), 0.1, 0.99))
        going = compressed[rows] & (moved * rate / (1 - rate) > _TOLERANCE * size + 1e-9)
        total[rows], change[rows], unstable[rows] = deflection, moved, going & (size > part.lengths / 2)
        going &= ~unstable[rows] & ~part.stations.spread(new.overloaded | new.unsolved)
        rows, part = rows[going], part[going]
        if not len(rows):
            break
        again = part.loaded(picked(total, rows))
        loaded.forces[rows], loaded.sustained[rows] = again.forces, again.sustained
        new = find_curvatures(short, long, again, curvatures.cracked[rows], picked(curvatures.planes, rows))
        curvatures[rows] = new
    added, first = (stations.spread(size_of(m[:, 1:])) for m in (loaded.forces - stations.forces, stations.forces))
    return Deflections(
        replace(line, stations=loaded),
        curvatures,
        second_order=added / np.maximum(first, 1e-6),
        short_term=line.integrate(curvatures.short_term + curvatures.front[:, 0]),
        total=line.integrate(curvatures.limited + curvatures.front[:, 2]),
        unstable=unstable,
        unsettled=np.bincount(rows, minlength=count) > 0,
        redistributed=filled((count, 2)),
        incompatible=np.zeros(count, bool),
    )


def _elastic_deflection(short: ServiceSections, long: ServiceSections, line: Line) -> np.ndarray:
    """A cheap start, from below: a few rounds on the uncracked member."""
    deflection = filled((len(line.lengths), 2))
    for _ in range(_ELASTIC_ROUNDS if len(deflection) else 0):
        deflection = line.integrate(elastic_curvature(short, long, line.loaded(deflection)))
        deflection = np.clip(deflection, -line.lengths[:, None], line.lengths[:, None])
    return deflection
