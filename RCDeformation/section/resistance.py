"""The moments that a section resists at a given axial force."""

from dataclasses import dataclass

import numpy as np

from .batch import SectionBatch
from .capacity import Capacity, find_capacity
from .equilibrium import find_planes

_SAMPLES = 9
_ROUNDS = 7


@dataclass
class Resistance:
    """One row a load. The moment is NaN where the axial force is carried with no moment on that line."""

    moment: np.ndarray  # kN·m along the direction; negative if only the opposite moment can be carried
    planes: np.ndarray
    converged: np.ndarray


def moment_resistance(
    batch: SectionBatch, index: np.ndarray, axial: np.ndarray, directions: np.ndarray, start: np.ndarray | None = None
) -> Resistance:
    """The greatest moment along each direction (My, Mz) at the axial force. `start` guesses the planes at failure."""
    zeros = np.zeros(len(index))
    base = np.column_stack([axial, zeros, zeros])
    unit = np.column_stack([zeros, directions / np.hypot(*directions.T)[:, None]])
    found = Resistance(np.full(len(index), np.nan), np.full((len(index), 3), np.nan), np.ones(len(index), bool))

    def keep(rows: np.ndarray, capacity: Capacity) -> None:
        found.moment[rows], found.planes[rows] = capacity.factor, capacity.planes

    least, greatest = _axial_bounds(batch, index).T
    rows = np.flatnonzero((axial >= least) & (axial <= greatest))
    keep(rows, find_capacity(batch, index[rows], unit[rows], base[rows], None if start is None else start[rows]))
    rows = rows[np.isnan(found.moment[rows])]
    if len(rows):
        moment, found.converged[rows] = _carried_moment(
            batch, index[rows], base[rows], unit[rows], (greatest - least)[rows]
        )
        rows, moment = rows[~np.isnan(moment)], moment[~np.isnan(moment)]
        inside = find_planes(batch, index[rows], base[rows] + moment[:, None] * unit[rows])
        found.converged[rows] = inside.carried
        rows, known = rows[inside.carried], inside.planes[inside.carried]
        keep(rows, find_capacity(batch, index[rows], unit[rows], base[rows], known=known))
        found.converged[rows] = ~np.isnan(found.moment[rows])
    return found


def _axial_bounds(batch: SectionBatch, index: np.ndarray) -> np.ndarray:
    """Bounds that no carried axial force passes, in kN: every material at its greatest stress."""
    models, inverse = np.unique(index, return_inverse=True)
    bounds = np.empty((len(models), 2))
    stresses = {}
    for row, number in enumerate(models):
        model = batch.models[number]
        if model.concrete not in stresses:
            sampled = model.concrete.stress(np.linspace(-1, 1, 401) * min(model.limits.concrete, 1))
            stresses[model.concrete] = 1.001 * sampled.min(), 1.001 * sampled.max()
        bars = [(-sum(s.tension for s in law.springs), sum(s.compression for s in law.springs)) for law in model.bars]
        bounds[row] = np.multiply(stresses[model.concrete], model.section.area) + model.section.bar_areas @ bars
    return bounds[inverse] / 1000


def _carried_moment(
    batch: SectionBatch, index: np.ndarray, base: np.ndarray, unit: np.ndarray, axial_range: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Some moment on each line that is carried, or NaN; and whether the search converged.

    With unsymmetric bars, zero may not be one. Utilisation is convex along the line, so samples close in on its least.
    """
    moment, converged = np.full(len(index), np.nan), np.ones(len(index), bool)
    rows, centre = np.arange(len(index)), np.zeros(len(index))
    reach = axial_range * [np.hypot(*batch.models[number].section.depths) / 2000 for number in index]
    for _ in range(_ROUNDS):
        moments = centre[:, None] + reach[:, None] * np.linspace(-1, 1, _SAMPLES)
        loads = base[rows, None] + moments[..., None] * unit[rows, None]
        factors = find_capacity(batch, index[rows].repeat(_SAMPLES), loads.reshape(-1, 3)).factor.reshape(-1, _SAMPLES)
        converged[rows] &= ~np.isnan(factors).any(axis=1)
        usage = 1 / np.nan_to_num(factors, nan=1e-9, posinf=1e9)
        best, each = usage.argmin(axis=1), np.arange(len(rows))
        centre, lowest = moments[each, best], usage[each, best]
        carried = lowest < 1 - 1e-5
        moment[rows[carried]] = centre[carried]
        # Between samples a convex function dips by less than it rises to the next one.
        rise = (
            np.maximum(usage[each, np.maximum(best - 1, 0)], usage[each, np.minimum(best + 1, _SAMPLES - 1)]) - lowest
        )
        going = ~carried & (lowest - rise <= 1)
        rows, centre, reach = rows[going], centre[going], reach[going] * 2 / (_SAMPLES - 1)
        if not len(rows):
            break
    return moment, converged
