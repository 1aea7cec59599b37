"""Deflections under service loads: curvature integrated along each member, with the second-order moments."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..model import Member
from .curvature import Curvatures, find_curvatures
from .sections import ServiceSections
from .stations import Stations

_MOST_ROUNDS = 200
_TOLERANCE = 5e-4  # of the deflection
# For the second-order moments: the effective length of the supports, and that of the line they are measured from.
_LENGTH_FACTORS = {"fixed-pinned": 0.7, "pinned-fixed": 0.7, "fixed-fixed": 0.5, "fixed-free": 2.0, "free-fixed": 2.0}
_KINDS = {"fixed-free": 1, "free-fixed": 2, "sway": 3}  # the rest have both ends held


@dataclass
class Deflections:
    """One row a station. Deflections are in mm, for My and Mz, positive the way that a positive moment sags a span."""

    stations: Stations  # with the second-order moments
    curvatures: Curvatures
    first_order: np.ndarray
    short_term: np.ndarray
    total: np.ndarray
    unstable: np.ndarray  # the deflection grows without end
    unsettled: np.ndarray


def spans(member: Member) -> tuple[float, ...]:
    """The length that the limit is a share of, in each plane: a cantilever counts twice."""
    return tuple((member.length or 0.0) * (2 if "free" in supports else 1) for supports in member.supports)


def second_order_shares(member: Member) -> list[float]:
    """The share of N·w that adds to the moment: held ends that are also fixed take part of it back.

    (l0/l)² gives the member its own buckling load, on a deflection that is measured as for a statically determinate one.
    """
    shares = []
    for supports, given in zip(member.supports, member.effective_length, strict=True):
        length = member.length or 1.0
        effective = given or _LENGTH_FACTORS.get(supports, 1.0) * length
        shares.append((effective / (length * (2 if "free" in supports else 1))) ** 2)
    return shares


def find_deflections(members: Sequence[Member], stations: Stations) -> Deflections:
    short, long = ServiceSections(members), ServiceSections(members, long_term=True)
    lengths = np.array([member.length or 0.0 for member, _ in short.entries])[stations.section]
    kinds = np.array([[_KINDS.get(s, 0) for s in member.supports] for member, _ in short.entries])[stations.section]
    shares = np.array([second_order_shares(member) for member, _ in short.entries])[stations.section]

    count = len(lengths)
    curvatures = find_curvatures(short, long, stations, np.zeros(count, bool))
    total = integrate(stations, curvatures.total, lengths, kinds)
    loaded = replace(stations, forces=stations.forces.copy(), sustained=stations.sustained.copy())
    found = Deflections(loaded, curvatures, total.copy(), total, total, np.zeros(count, bool), np.zeros(count, bool))
    # Tension would straighten the member; that is left out.
    compressed = np.maximum(stations.forces[:, 0], stations.sustained[:, 0]) > 0
    rows = np.flatnonzero(_any(stations, compressed) & ~_any(stations, curvatures.overloaded | curvatures.unsolved))
    change = np.full(count, np.inf)
    for _ in range(_MOST_ROUNDS):
        if not len(rows):
            break
        part = stations[rows]
        arms = _arms(part, total[rows], kinds[rows]) * shares[rows] / 1000
        for forces, kept in ((part.forces, loaded.forces), (part.sustained, loaded.sustained)):
            forces[:, 1:] += np.maximum(forces[:, :1], 0) * arms
            kept[rows] = forces
        new = find_curvatures(short, long, part, curvatures.cracked[rows])
        for name, values in vars(new).items():
            getattr(curvatures, name)[rows] = values
        deflection = integrate(part, new.total, lengths[rows], kinds[rows])
        moved, size = (_spread(part, np.hypot(*w.T)) for w in (deflection - total[rows], deflection))
        # The changes fall as a geometric series, whose tail is what is still to come.
        rate = np.minimum(moved / np.maximum(change[rows], 1e-300), 0.99)
        settled = moved <= _TOLERANCE * size * (1 - rate) / np.maximum(rate, 0.1) + 1e-9
        total[rows], change[rows] = deflection, moved
        found.unstable[rows] = size > lengths[rows] / 2
        rows = rows[~(settled | found.unstable[rows] | _any(part, new.overloaded | new.unsolved))]
    found.unsettled[rows] = True
    found.short_term = integrate(stations, curvatures.short_term, lengths, kinds)
    return found


def with_second_order(members: Sequence[Member], stations: Stations) -> tuple[Stations, np.ndarray]:
    """The stations with the second-order moments of the loads that these raise by over 10 %, and those loads.

    EN 1992-1-1 5.8.2(6) lets smaller ones be ignored.
    """
    has_length = np.array([member.length is not None for member in members for _ in member.stretches])
    compressed = _any(stations, has_length[stations.section] & (stations.forces[:, 0] > 0))
    rows = np.flatnonzero(compressed & _any(stations, stations.forces[:, 1:].any(axis=1)))
    if not len(rows):
        return stations, rows
    part = stations[rows]
    loaded = find_deflections(members, part).stations
    added, first = (_spread(part, np.hypot(*m[:, 1:].T)) for m in (loaded.forces - part.forces, part.forces))
    raised = added > 0.1 * first
    found = replace(stations, forces=stations.forces.copy(), sustained=stations.sustained.copy())
    found.forces[rows[raised]], found.sustained[rows[raised]] = loaded.forces[raised], loaded.sustained[raised]
    return found, np.unique(part.load[raised])


def integrate(stations: Stations, curvature: np.ndarray, lengths: np.ndarray, kinds: np.ndarray) -> np.ndarray:
    """w″ = −κ, exact for a curvature that is quadratic over each pair of steps, as Simpson's rule is."""
    step = (stations.step * lengths)[:, None]
    following = np.roll(curvature, -1, axis=0)
    bend = (following + np.roll(curvature, 1, axis=0) - 2 * curvature) * stations.middle[:, None]
    bend += np.roll(bend, -1, axis=0)
    slope = -_running(stations, step * ((curvature + following) / 2 - bend / 12))
    free = _running(stations, slope * step - step**2 * ((2 * curvature + following) / 6 - bend / 24))
    end, end_slope, place = _at_end(stations, free), _at_end(stations, slope), stations.station[:, None]
    from_end = free - end + end_slope * lengths[:, None] * (1 - place)
    return np.select([kinds == 0, kinds == 2], [free - place * end, from_end], free)


def _arms(stations: Stations, deflection: np.ndarray, kinds: np.ndarray) -> np.ndarray:
    """The distance from the line of N: through the held ends, the free end, or the middle of a sway."""
    start, end = deflection[np.repeat(stations.starts, _counts(stations))], _at_end(stations, deflection)
    return deflection - np.select([kinds == 1, kinds == 2, kinds == 3], [end, start, end / 2], 0.0)


def _counts(stations: Stations) -> np.ndarray:
    return np.diff(stations.starts, append=len(stations.load))


def _running(stations: Stations, steps: np.ndarray) -> np.ndarray:
    """The sum of a load's steps before each row. Each load's total is taken off again, so that none disturbs the next."""
    starts = stations.starts
    added = np.roll(steps, 1, axis=0)
    added[starts[1:]] -= np.add.reduceat(steps, starts)[:-1]
    sums = np.cumsum(added, axis=0)
    return sums - np.repeat(sums[starts], _counts(stations), axis=0)


def _at_end(stations: Stations, values: np.ndarray) -> np.ndarray:
    counts = _counts(stations)
    return np.repeat(values[np.cumsum(counts) - 1], counts, axis=0)


def _spread(stations: Stations, values: np.ndarray) -> np.ndarray:
    """Each load's greatest value, in all its rows."""
    return np.repeat(np.maximum.reduceat(values, stations.starts), _counts(stations))


def _any(stations: Stations, flags: np.ndarray) -> np.ndarray:
    return _spread(stations, flags)
