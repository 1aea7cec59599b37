"""The moments that a section resists at a given axial force."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..materials.laws import Law
from .batch import SectionBatch
from .capacity import Capacity, cracked_shape, find_capacity
from .equilibrium import find_planes
from .flanges import on_its_own
from .model import SectionModel

_SAMPLES = 9
_ROUNDS = 6
_FEW_LOADS = 100


@dataclass
class Resistance:
    """One row a load. The moment is NaN where the axial force is carried with no moment on that line."""

    moment: np.ndarray  # kN·m along the direction; negative if only the opposite moment can be carried
    planes: np.ndarray
    converged: np.ndarray


@dataclass
class Strength(Capacity):
    moment: np.ndarray  # as that of `Resistance`, along the load's own moment; NaN if it is still to be found


def find_strength(batch: SectionBatch, index: np.ndarray, loads: np.ndarray) -> Strength:
    """The capacity. A few loads take no longer if their moments of resistance are found in the same steps."""
    count, moments = len(index), np.hypot(loads[:, 1], loads[:, 2])
    rows = np.flatnonzero((moments > 1e-9) & (count <= _FEW_LOADS))
    if not len(rows):
        return Strength(**vars(find_capacity(batch, index, loads)), moment=moments * np.nan)
    least, greatest = _bounding_forces(batch, index[rows])[:, :, 0].T
    rows = rows[(loads[rows, 0] >= least) & (loads[rows, 0] <= greatest)]
    every, base = np.append(np.arange(count), rows), np.vstack([0 * loads, loads[rows] * [1, 0, 0]])
    start = batch.unscale_planes(index[every], cracked_shape(batch.scale_forces(index[every], loads[every])))
    both, found = find_capacity(batch, index[every], loads[every] - base, base, start), moments * np.nan
    found[rows] = both.factor[count:] * moments[rows]
    return Strength(both.factor[:count], both.planes[:count], both.governs[:count], found)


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

    bounds = _bounding_forces(batch, index)
    rows = np.flatnonzero((axial >= bounds[:, 0, 0]) & (axial <= bounds[:, 1, 0]))
    keep(rows, find_capacity(batch, index[rows], unit[rows], base[rows], None if start is None else start[rows]))
    rows = rows[np.isnan(found.moment[rows])]
    if len(rows):
        moment, found.converged[rows] = _carried_moment(batch, index[rows], base[rows], unit[rows], bounds[rows])
        rows, moment = rows[~np.isnan(moment)], moment[~np.isnan(moment)]
        inside = find_planes(batch, index[rows], base[rows] + moment[:, None] * unit[rows])
        found.converged[rows] = inside.carried
        rows, known = rows[inside.carried], inside.planes[inside.carried]
        keep(rows, find_capacity(batch, index[rows], unit[rows], base[rows], known=known))
        found.converged[rows] = ~np.isnan(found.moment[rows])
    return found


def _bounding_forces(batch: SectionBatch, index: np.ndarray) -> np.ndarray:
    """(n, 2, 3): the forces with every material at its least stress, and at its greatest. No carried N passes them."""
    models, inverse = np.unique(index, return_inverse=True)
    return np.array([_bounds(batch.models[number]) for number in models.tolist()]).reshape(-1, 2, 3)[inverse]


@lru_cache(maxsize=2048)
def _bounds(model: SectionModel) -> np.ndarray:
    bars = [(-sum(s.tension for s in law.springs), sum(s.compression for s in law.springs)) for law in model.bars]
    section = model.section
    bounds = (np.clip(np.transpose(bars), -1e6, 1e6) * section.bar_areas) @ section.levers(section.bars)
    centre = section.levers(on_its_own(section).centroid[None])
    stresses = _extreme_stresses(model.concrete, min(model.limits.concrete, 1))
    return (bounds + np.outer(stresses * section.area, centre)) / [1e3, 1e6, 1e6]


@lru_cache(maxsize=64)
def _extreme_stresses(concrete: Law, limit: float) -> np.ndarray:
    sampled = concrete.stress(np.linspace(-limit, limit, 401))
    return 1.001 * np.array([sampled.min(), sampled.max()])


def _carried_moment(
    batch: SectionBatch, index: np.ndarray, base: np.ndarray, unit: np.ndarray, bounds: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Some moment on each line that is carried, or NaN; and whether the search converged.

    With unsymmetric bars, zero may not be one. Utilisation is convex along the line, so samples close in on its least.
    """
    moment, converged = np.full(len(index), np.nan), np.ones(len(index), bool)
    # The moment differs from a bounding state's by at most the axial force's difference times the section's size.
    rows, spare = np.arange(len(index)), np.abs(bounds[:, :, 0] - base[:, :1])
    centre = (bounds[rows, spare.argmin(axis=1)] * unit).sum(axis=1)
    reach = spare.min(axis=1) * [np.hypot(*batch.models[number].section.depths) / 1000 for number in index]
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
