"""The strain plane for given forces."""

from dataclasses import dataclass

import numpy as np

from .batch import SectionBatch
from .bracket import LIMIT_TOLERANCE
from .capacity import NO_LOAD, chunks, cracked_shape
from .path import follow
from .ray import RESIDUAL_TOLERANCE, STIFFNESS_FLOOR, Rays, divide, norm

_NEWTON_STEPS = 16
_TYPICAL_MODULUS = 30_000.0  # MPa; only sizes the first guess
_SOFTER_NEAR_FAILURE = 2.5
_FEW_ROWS = 300
_ABOVE_ROUNDING = 0.01 * np.eye(3)[..., None]  # MPa; keeps the stiffness of one row of bars positive
_LONGEST_LAST_STEP = 1e-4
_PROOF_TOLERANCE = 1e-5  # of the forces, where the plane itself is not wanted


@dataclass
class Equilibrium:
    """One row a load. The plane is NaN where the load is not carried, or the solver did not converge."""

    planes: np.ndarray
    carried: np.ndarray
    converged: np.ndarray


def find_planes(
    batch: SectionBatch,
    index: np.ndarray,
    loads: np.ndarray,
    start: np.ndarray | None = None,
    tolerance: float = RESIDUAL_TOLERANCE,
) -> Equilibrium:
    """The stable planes within the strain limits that give the loads. `start` holds guesses, or NaN."""
    count = len(index)
    found = Equilibrium(np.zeros((3, count)).T, np.ones(count, bool), np.ones(count, bool))
    for rows in chunks(batch, index, np.flatnonzero(~(np.abs(loads).max(axis=1, initial=0) <= NO_LOAD))):
        models = index[rows]
        forces = batch.scale_forces(models, loads.T.take(rows, -1).T)
        guess = _first_guess(forces)
        if start is not None:
            given = batch.scale_planes(models, start.T.take(rows, -1).T)
            guess = np.where(np.isnan(given[0]), guess, given)
        planes = _newton(batch, models, forces, guess, tolerance)
        rest = np.flatnonzero(np.isnan(planes[0]))
        if len(rest):
            size = norm(forces[:, rest])
            rays = Rays.along(batch, models[rest], np.zeros((3, len(rest))), forces[:, rest])
            ending = follow(rays, rays.direction * np.minimum(size / _TYPICAL_MODULUS, 1e-3), size)
            carried = ending.converged & (ending.factor >= size * (1 - 2 * LIMIT_TOLERANCE))
            planes[:, rest] = np.where(carried, ending.plane, np.nan)
            found.carried[rows[rest]], found.converged[rows[rest]] = carried, ending.converged
        found.planes[rows] = batch.unscale_planes(models, planes)
    return found


def surely_carried(batch: SectionBatch, index: np.ndarray, loads: np.ndarray) -> np.ndarray:
    """True where the quick way finds a plane; False proves nothing."""
    carried = np.zeros(len(index), bool)
    for rows in chunks(batch, index, np.arange(len(index))):
        forces = batch.scale_forces(index[rows], loads[rows])
        guess = _first_guess(cracked_shape(forces) * _SOFTER_NEAR_FAILURE)
        carried[rows] = ~np.isnan(_newton(batch, index[rows], forces, guess, _PROOF_TOLERANCE)[0])
    return carried


def _first_guess(forces: np.ndarray) -> np.ndarray:
    planes = forces / _TYPICAL_MODULUS
    return planes * np.minimum(1, divide(1e-3, norm(planes)))


def _newton(batch: SectionBatch, index: np.ndarray, loads: np.ndarray, planes: np.ndarray, share: float) -> np.ndarray:
    """The quick way. NaN where it does not reach a stable plane within the limits."""
    solved, rows = np.full(planes.shape, np.nan), np.arange(len(index))
    # What is left after a short Newton step is about its square.
    tolerance, last_step = share * norm(loads), min(100 * share, _LONGEST_LAST_STEP)
    for _ in range(_NEWTON_STEPS):
        if share >= _PROOF_TOLERANCE and len(rows) > _FEW_ROWS:  # single precision gives six digits in half the time
            with np.errstate(all="ignore"):  # what overflows is not stable, and proves nothing
                forces, stiffness = batch.respond(index[rows], planes.astype(np.float32))
            stiffness = stiffness + _ABOVE_ROUNDING
        else:
            forces, stiffness = batch.respond(index[rows], planes)
        unbalance = loads - forces
        step, stable = _solve_symmetric(stiffness, unbalance)
        residual = norm(unbalance)
        balanced = residual <= tolerance
        size, stride = norm(planes), norm(step)
        last = ~balanced & (stride <= last_step * size) & (residual <= last_step / share * tolerance)
        planes = planes + step * (np.minimum(1, divide(size + 2e-3, stride)) * ~balanced)
        balanced |= last
        if len(done := np.flatnonzero(balanced & stable)):
            solved[:, rows[done]] = planes.take(done, 1)
        going = np.flatnonzero(stable & ~balanced & (size < 0.5))
        if not len(going):
            break
        if len(going) < len(rows):
            rows, planes, loads, tolerance = rows[going], planes.take(going, 1), loads.take(going, 1), tolerance[going]
    return np.where(batch.greatest_usage(index, solved) <= 1 + LIMIT_TOLERANCE, solved, np.nan)


def _solve_symmetric(matrix: np.ndarray, right: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """By L·D·Lᵀ; also says whether the matrix is positive definite, and the solution means nothing if not."""
    first = matrix[0, 0] + STIFFNESS_FLOOR
    l21, l31 = matrix[0, 1:] / np.maximum(first, STIFFNESS_FLOOR / 2)
    second = matrix[1, 1] + STIFFNESS_FLOOR - l21 * matrix[0, 1]
    coupling = matrix[1, 2] - l21 * matrix[0, 2]
    l32 = coupling / np.maximum(second, STIFFNESS_FLOOR / 2)
    third = matrix[2, 2] + STIFFNESS_FLOOR - l31 * matrix[0, 2] - l32 * coupling
    pivots = np.array([first, second, third])
    forward = right[1] - l21 * right[0]
    x, y, z = [right[0], forward, right[2] - l31 * right[0] - l32 * forward] / np.maximum(pivots, STIFFNESS_FLOOR / 2)
    y = y - l32 * z
    return np.array([x - l21 * y - l31 * z, y, z]), pivots.min(axis=0) > 0
