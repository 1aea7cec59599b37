"""The moments that cracking, creep and shrinkage move away from restrained ends and inner supports, or towards them.

The given diagram is that of an elastic member. Its real curvatures turn a fixed end, and break the axis over an inner
support. The moments at those supports are changed until they do not.
"""

from dataclasses import dataclass, replace

import numpy as np

from .columns import filled, picked, size_of
from .curvature import Curvatures, find_curvatures
from .line import LOOSE, RIGID, SPRING, Line
from .sections import ServiceSections
from .stations import Stations

_SLIGHT = 0.02  # of the greatest moment
_ELASTIC = 0.1  # a diagram is the elastic one if its curvatures cancel at the supports to within this share
_MOST_ROUNDS = 30
_FREE_ROUNDS = 8  # after them a crack no longer closes, so that a length of constant moment cannot flicker
_TOLERANCE = 0.005  # of the deflection
_OF_THE_MARGIN = 0.02  # of what is left up to the limit


@dataclass
class Redistribution:
    """One row a station."""

    moments: np.ndarray  # added to the given [My, Mz]
    curvatures: Curvatures
    deflection: np.ndarray
    short_term: np.ndarray
    applies: np.ndarray  # whether it replaces the deflection under the given moments
    unsettled: np.ndarray


def restraints(line: Line) -> np.ndarray:
    """`Line.holds` under each load. An end that is not stated to be fixed is restrained only if it has a moment.

    A straight diagram comes from the turning of the ends themselves, and is left as it is.
    """
    stations, moments = line.stations, line.stations.forces[:, 1:]
    slight = _SLIGHT * stations.spread(size_of(moments))
    start, end = (stations.at_end(moments, end) for end in (0, 1))
    bent = stations.spread(size_of(moments - start - (end - start) * stations.station[:, None])) > slight
    is_spring = line.holds == SPRING
    has_moment = np.linalg.norm(line.at_supports(moments) * is_spring, axis=1, keepdims=True) > slight[:, None, None]
    return np.where(bent[:, None, None] & (has_moment | ~is_spring), line.holds, LOOSE)


class _Supports:
    """The unknowns: one moment for each restrained support, plane and load. Rotations are per mm of the length."""

    def __init__(self, line: Line, gross: np.ndarray, softening: np.ndarray) -> None:
        """`gross` is the curvature of an elastic analysis, and `softening` how much more a spring turns than in it."""
        stations = line.stations
        row, plane, side = np.nonzero(line.holds)
        load = np.repeat(np.arange(len(stations.starts)), stations.counts)[row]
        number = line.span[row, plane] + side
        keys = 2 * (load * (number.max() + 1) + number) + plane
        _, first, unknown = np.unique(keys, return_index=True, return_inverse=True)
        shares = np.where(side, line.place[row, plane], 1 - line.place[row, plane])
        self._shares, self._unknowns = filled(line.holds.shape), np.zeros(line.holds.shape, int, "F")
        self._shares[row, plane, side], self._unknowns[row, plane, side] = shares, unknown
        self._work = self._shares * stations.weights[:, None, None]
        self.load, at = load[first], (row[first], plane[first], side[first])
        # Each load has a small system of its own; `_entries` says where a row's terms go in the stack of them.
        self._place = np.arange(len(first)) - np.searchsorted(self.load, self.load)
        size, own = self._place.max() + 1, self._place[self._unknowns.T].reshape(4, -1)
        corner = np.repeat(np.arange(len(stations.starts)), stations.counts) * size**2
        self._entries = ((corner + own * size)[:, None] + own).ravel()
        self._empty = np.tile(np.eye(size), (len(stations.starts), 1, 1))

        # A spring is as stiff as the given moment and the elastic rotation show. An end that its neighbours turn
        # against the load is taken as fixed, since cracking may take that help away.
        is_rigid, end = line.holds[at] == RIGID, 2 * self.load + at[2]
        turned = self.rotations(gross) * line.at_supports(np.column_stack([softening] * 2))[at] * ~is_rigid
        moment = line.at_supports(stations.forces[:, 1:])[at] * ~is_rigid
        give = np.bincount(end, -turned * moment) / np.maximum(np.bincount(end, moment**2), 1e-100)
        self._give = np.maximum(give[end], 0) * ~is_rigid
        self._target = turned * (self._give > 0)

        fits = is_rigid & (np.abs(self.rotations(gross)) <= _ELASTIC * self.rotations(np.abs(gross)))
        self.is_elastic = self.by_load(~fits) == 0

    def rotations(self, curvature: np.ndarray) -> np.ndarray:
        return np.bincount(self._unknowns.T.ravel(), (self._work.T * curvature.T).ravel(), len(self.load))

    def by_load(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self.load, values)

    def along(self, moments: np.ndarray) -> np.ndarray:
        return (self._shares.T * moments.take(self._unknowns.T)).sum(axis=0).T

    def closing(self, curvature: np.ndarray, flexibility: np.ndarray, moments: np.ndarray) -> np.ndarray:
        """The further moments that would close the rotations, if the member kept this flexibility (n, 2, 2)."""
        terms = ((self._work.T[:, :, None] * flexibility.T.swapaxes(0, 1))[:, :, None] * self._shares.T).ravel()
        matrices, sides = self._empty.copy(), np.zeros(self._empty.shape[:2])
        matrices[self.load, self._place, self._place] = self._give
        matrices += np.bincount(self._entries, terms, matrices.size).reshape(matrices.shape)
        sides[self.load, self._place] = self._target - self._give * moments - self.rotations(curvature)
        return np.linalg.solve(matrices, sides[..., None])[self.load, self._place, 0]


def redistribute(
    short: ServiceSections, long: ServiceSections, line: Line, curvatures: Curvatures, first_order: np.ndarray
) -> Redistribution:
    """For loads that each have a restraint in `line.holds`; `curvatures` starts as those of the given moments.

    The greater of the two deflections holds, unless the restraints are certain: they are all stated, the diagram
    fits them, and it is of the first order (`first_order`, in each row).
    """
    stations, given = line.stations, line.stations.forces[:, 1:]
    starts, counts = stations.starts, stations.counts
    elastic = picked(short.bending_flexibility, stations.section)
    gross = _times(elastic, given)
    softening = _ratio(stations, curvatures.limited - curvatures.shrinkage, gross, given)
    # What holds an end softens as the whole member does, or as the section at that end does.
    supports = _Supports(line, gross, np.maximum(softening, _softening(stations, curvatures, elastic, given)))
    lasting = np.clip(_ratio(stations, stations.sustained[:, 1:], given, given), 0, 1)[:, None]
    certain = supports.is_elastic & first_order[starts]

    def greatest(deflection: np.ndarray) -> np.ndarray:
        return np.maximum.reduceat(line.usage(deflection), starts)

    usual = greatest(line.integrate(curvatures.limited + curvatures.front[:, 2]))
    moments, last = np.zeros((2, len(supports.load)))
    going, relaxation, was_carried = np.ones(len(starts), bool), np.full(len(starts), 0.7), np.zeros(len(starts), bool)
    for count in range(_MOST_ROUNDS + 1):
        curvature = curvatures.limited + curvatures.front[:, 2]
        flexibility = (
            elastic * _softening(stations, curvatures, elastic, given + supports.along(moments))[:, None, None]
        )
        step = supports.closing(curvature, flexibility, moments)
        correction = line.integrate(_times(flexibility, supports.along(step)))
        deflection = line.integrate(curvature) + correction
        usage = greatest(deflection)
        going &= greatest(correction) > np.maximum(_TOLERANCE * usage, _OF_THE_MARGIN * np.abs(1 - usage))
        going &= certain | (usage > usual) | (count > 0)
        if not going.any() or count == _MOST_ROUNDS:
            break
        # Aitken's relaxation: the secant flexibility is less than the true one, and cracks spread as the moment grows.
        change = step - last
        better = -relaxation * supports.by_load(last * change) / np.maximum(supports.by_load(change**2), 1e-100)
        relaxation, last = np.where(was_carried, np.clip(better, 0.05, 1.5), relaxation), step
        tried = moments + (relaxation * going)[supports.load] * step
        rows = np.flatnonzero(going.repeat(counts))
        moved = _with_moments(stations[rows], supports.along(tried)[rows], lasting[rows])
        new = find_curvatures(
            short, long, moved, curvatures.cracked[rows] & (count >= _FREE_ROUNDS), curvatures.planes[rows]
        )
        carried = ~moved.spread(new.overloaded | new.unsolved)
        curvatures[rows[carried]], was_carried[going] = new[carried], carried[moved.starts]
        moments = np.where(was_carried[supports.load], tried, moments)
        relaxation[~was_carried] /= 2

    short_term = line.integrate(curvatures.short_term + curvatures.front[:, 0])
    short_term += correction * _ratio(stations, curvatures.short_term, curvatures.limited, curvatures.limited)[:, None]
    applies, unsettled = (certain & ~going) | (usage > usual), going & (usage > usual)
    return Redistribution(
        supports.along(moments + step),
        curvatures,
        deflection,
        short_term,
        applies.repeat(counts),
        unsettled.repeat(counts),
    )


def _times(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    return np.einsum("jin,jn->in", matrices.T, vectors.T).T


def _ratio(stations: Stations, first: np.ndarray, second: np.ndarray, weight: np.ndarray) -> np.ndarray:
    """The mean of one diagram over another along each load, by the work that they do with a third."""
    above, below = (stations.sums(np.einsum("ni,ni->n", values, weight)) for values in (first, second))
    return above / np.maximum(below, 1e-100)


def _softening(stations: Stations, curvatures: Curvatures, elastic: np.ndarray, moments: np.ndarray) -> np.ndarray:
    """Each row's curvature over the elastic one. Near a zero moment that says nothing."""
    real, ideal = (
        np.einsum("ni,ni->n", values, moments)
        for values in (curvatures.limited - curvatures.shrinkage, _times(elastic, moments))
    )
    floor = 1e-3 * stations.spread(ideal) + 1e-100
    return np.clip((real + floor) / (ideal + floor), 0.1, 100)


def _with_moments(stations: Stations, moments: np.ndarray, lasting: np.ndarray) -> Stations:
    added = np.vstack([np.zeros(len(moments)), moments.T]).T
    return replace(stations, forces=stations.forces + added, sustained=stations.sustained + added * lasting)
