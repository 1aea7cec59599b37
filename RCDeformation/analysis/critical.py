"""The sections and forces among which the worst of each ultimate load lies."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain

import numpy as np

from ..model.diagrams import BESIDE
from ..model.forces import Forces, ForceTable
from ..model.member import Member
from .upright import depths_at, moment_angles, principal_angle, turning

# Along a parabola the search ends in steps of 1/96, between which utilisation rises by 0.01 % at most.
_COARSE = np.arange(1, 8) / 8
_FINE = np.delete(np.arange(-6, 7), 6) / 96


@dataclass
class Candidates:
    """One row for each section and force to try. Loads and segments are counted through all the members."""

    load: np.ndarray
    segment: np.ndarray
    station: np.ndarray
    forces: np.ndarray  # (n, 3)
    shifted: np.ndarray  # whether an accidental eccentricity changed the moments

    def __getitem__(self, rows: np.ndarray) -> "Candidates":
        return Candidates(*(array[rows] for array in vars(self).values()))

    def __add__(self, other: "Candidates") -> "Candidates":
        return Candidates(*map(np.concatenate, zip(vars(self).values(), vars(other).values(), strict=True)))


class CriticalSearch:
    def __init__(self, members: Sequence[Member]) -> None:
        self._members = members
        loads = [load.forces for member in members for load in member.ultimate_loads]
        self._table = ForceTable(loads, [member.length for member in members for _ in member.ultimate_loads])
        segments = [(member, segment) for member in members for segment in member.segments]
        self._bounds = np.array([(segment.start, segment.end) for _, segment in segments])
        self._added = np.array([m.code.compression.is_added(m.options.determinate) for m, _ in segments])
        self._angles = np.array(
            [principal_angle(s.section) if m.options.imperfections else 0 for m, s in segments], float
        )
        self._eccentricity = np.array(
            [
                m.options.imperfections
                * m.code.compression.least_eccentricity(depths_at(s.section, angle), m.length or 0)
                for (m, s), angle in zip(segments, np.nan_to_num(self._angles).tolist(), strict=True)
            ]
        )
        self._winding = np.zeros(len(loads), bool)

    def first(self) -> Candidates:
        """Utilisation is convex in the forces, so on a straight run an end is worst; a parabola adds its crest."""
        load, segment, station = self._kinks()
        runs = np.flatnonzero(
            (np.diff(load) == 0) & (np.diff(segment) == 0) & self._table.parabolas[load[1:]].any(axis=1)
        )
        if len(runs):
            run, inner = self._on_parabolas(load[runs], station[runs], station[runs + 1])
            load, segment, station = (
                np.append(load, load[runs[run]]),
                np.append(segment, segment[runs[run]]),
                np.append(station, inner),
            )
        return self._candidates(load, segment, station)

    def around(self, worst: Candidates) -> Candidates:
        """Closer stations beside the worst so far, for the loads whose worst may lie between those tried."""
        near = worst[np.flatnonzero(self._winding[worst.load]).repeat(len(_FINE))]
        if not len(near.load):
            return near
        station = np.clip(near.station + np.resize(_FINE, len(near.load)), *self._bounds[near.segment].T)
        return self._candidates(near.load, near.segment, station)

    def _kinks(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        loads: list[int] = []
        segments: list[int] = []
        stations: list[tuple[float, ...]] = []
        first_load = count = 0
        for member in self._members:
            shapes = [_shape(load.forces) for load in member.ultimate_loads]
            for segment in member.segments:
                loads += range(first_load, first_load + len(shapes))
                segments += [count] * len(shapes)
                stations += [_stations_within(shape, segment.start, segment.end) for shape in shapes]
                count += 1
            first_load += len(shapes)
        counts = list(map(len, stations))
        return np.repeat(loads, counts), np.repeat(segments, counts), np.fromiter(chain.from_iterable(stations), float)

    def _on_parabolas(self, load: np.ndarray, start: np.ndarray, end: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The runs' crests, and steps along those where two forces vary, as the worst may then lie anywhere."""
        width, parabolas = end - start, self._table.parabolas[load]
        rise = self._table.at(load, start + 0.75 * width) - self._table.at(load, start + 0.25 * width)
        curved = parabolas != 0
        # The slope at mid-run is 2·rise/width, and it falls by twice the parabola's factor.
        crests = 0.5 + rise[:, 1:] / np.where(curved, parabolas * width[:, None] ** 2, np.inf)
        with_crest, plane = np.nonzero(curved & (crests > 0) & (crests < 1))
        varies = np.abs(rise) > 1e-9
        varies[:, 1:] |= curved
        winding = np.flatnonzero(varies.sum(axis=1) > 1)
        self._winding[load[winding]] = True
        run = np.append(with_crest, winding.repeat(len(_COARSE)))
        return run, start[run] + width[run] * np.append(crests[with_crest, plane], np.tile(_COARSE, len(winding)))

    def _candidates(self, load: np.ndarray, segment: np.ndarray, station: np.ndarray) -> Candidates:
        """Each compressed row comes with the code's eccentricity, along one of the section's own axes at a time."""
        rows = Candidates(
            load, segment, np.clip(station, 0, 1), self._table.at(load, station), np.zeros(len(load), bool)
        )
        angles = self._angles[segment]
        axes = turning(np.where(np.isnan(angles), moment_angles(rows.forces[:, 1:]), angles))
        moments = np.einsum("nij,nj->ni", axes, rows.forces[:, 1:])
        least = np.maximum(rows.forces[:, :1], 0) * self._eccentricity[segment] / 1000
        sign, size, added = np.where(moments < 0, -1, 1), np.abs(moments), self._added[segment, None]
        moved = (least > 0) & (added | (size < least))
        found = rows[np.flatnonzero(~moved.all(axis=1))]
        # It may also turn a small moment round, or lessen a helpful one, which matters if the bars are not symmetric.
        for shifted in (sign * np.where(added, size + least, least), moments - sign * least) if moved.any() else ():
            for plane in (0, 1):
                chosen = np.flatnonzero(moved[:, plane])
                variant = replace(rows[chosen], shifted=np.ones(len(chosen), bool))
                own = moments[chosen]
                own[:, plane] = shifted[chosen, plane]
                variant.forces[:, 1:] = np.einsum("nji,nj->ni", axes[chosen], own)
                found += variant
        return found


def _shape(forces: Forces) -> tuple[float, ...]:
    """The load's kinks; none if it is the same all along."""
    if not (forces.Pz or forces.Py):
        longest = max(len(forces.N.values), len(forces.My.values), len(forces.Mz.values))
        if longest <= 2:
            return (0.0, 1.0) if longest == 2 or forces.qz or forces.qy else ()
    return tuple(forces.kinks())


@lru_cache(maxsize=1024)
def _stations_within(kinks: tuple[float, ...], start: float, end: float) -> tuple[float, ...]:
    if not kinks:
        return ((start + end) / 2,)
    # Of a jump on the joint of two segments, each takes its own side; of one at the member's end, both sides count.
    first = -1.0 if start == 0 else start
    last = 2.0 if end == 1 else end - BESIDE if end - BESIDE in kinks else end
    return tuple(sorted({start, min(end, last), *(x for x in kinks if first < x < last)}))
