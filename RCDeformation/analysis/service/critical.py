"""The stations among which a load's widest crack lies."""

import numpy as np

from .columns import size_of
from .sections import ServiceSections
from .stations import Stations


def critical_stations(sections: ServiceSections, stations: Stations) -> Stations:
    """The ends of segments, both sides of jumps, and the crests of the moment and of the elastic tension.

    Those of the full and of the sustained load both count, and a crest between stations is found exactly.
    """
    apart = (np.diff(stations.load) != 0) | (np.diff(stations.section) != 0)
    kinks = np.flatnonzero(stations.step[:-1] == 0)
    apart[kinks] |= ~_alike(stations[kinks], stations[kinks + 1], 1e-3)
    inner = stations.step * np.roll(stations.step, 1) > 0
    rows = [np.flatnonzero(np.append(True, apart) | np.append(apart, True))]
    shifts = [np.zeros(len(rows[0]))]
    for forces in (stations.forces, stations.sustained):
        tension = -sections.elastic_stresses(stations.section, forces)[:, 1]
        for values in (tension, size_of(forces[:, 1:])):
            crests = _crests(values, apart)
            crests = crests if values is tension else crests[values[crests] > 0]
            rows.append(crests)
            shifts.append(_vertex(values, crests, inner[crests]))
    row, shift = np.concatenate(rows), np.concatenate(shifts)
    _, kept = np.unique(row + np.round(shift, 2), return_index=True)
    found = _shifted(stations, row[kept], shift[kept])
    return found[np.append(True, ~_alike(found[1:], found[:-1], 1e-9))]


def _alike(first: Stations, second: Stations, tolerance: float) -> np.ndarray:
    pairs = (first.forces, second.forces), (first.sustained, second.sustained)
    close = np.all([np.abs(a - b) <= tolerance * (np.abs(a) + 1) for a, b in pairs], axis=(0, 2))
    return close & (first.load == second.load) & (first.section == second.section)


def _crests(values: np.ndarray, apart: np.ndarray) -> np.ndarray:
    """The first row of a level run stands for it."""
    rise = np.diff(values)
    rise[np.abs(rise) <= 1e-12 * np.abs(values[1:])] = 0
    return np.flatnonzero(np.append(True, apart | (rise > 0)) & np.append(apart | (rise <= 0), True))


def _vertex(values: np.ndarray, rows: np.ndarray, inner: np.ndarray) -> np.ndarray:
    """In steps from the row, the top of the parabola through it and its neighbours."""
    before, here, after = values[rows - inner], values[rows], values[rows + inner]
    bend = 2 * here - before - after
    return np.where(
        bend > 1e-9 * np.abs(here), np.clip((after - before) / (2 * np.maximum(bend, 1e-100)), -0.5, 0.5), 0
    )


def _shifted(stations: Stations, rows: np.ndarray, shift: np.ndarray) -> Stations:
    """Within a piece the forces are quadratic, so three rows give them exactly."""
    found, moved, share = stations[rows], shift != 0, shift[:, None]
    found.station += shift * found.step
    for values, target in ((stations.forces, found.forces), (stations.sustained, found.sustained)):
        before, after = values[rows - moved], values[rows + moved]
        target += share * (after - before) / 2 + share**2 * (after + before - 2 * target) / 2
    return found
