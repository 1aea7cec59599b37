"""The quick way to an extremum: Newton's method on the slope of the load factor along a ray.

The slope falls smoothly as the concrete softens, and in a step wherever a bar yields. Both are foreseen, as many peaks
lie at such a corner. A ray that does not end here goes to the safeguard.
"""

import numpy as np

from .bracket import PEAK_TOLERANCE
from .integration import spring_strains
from .packing import Packed
from .path import Ending
from .ray import LAST_STEP, Rays, State, divide, dot, norm

_NEWTON_STEPS = 12
# Shares of the plane.
_NUDGE, _BESIDE_A_CORNER, _NEAR, _FAR, _LONGEST_STEP = 1e-8, 2e-7, 1e-3, 0.02, 0.3
_LEAST_FALL, _GREATEST_FALL = 0.01, 30.0  # of the slope, in forces over the square of the plane


def newton_on_peak(rays: Rays, planes: np.ndarray) -> Ending:
    """The planes lie somewhat past the peak."""
    count = len(rays.index)
    ending, rows, change = Ending.unknown(count), np.arange(count), np.zeros((3, count))
    moved, at_corner, crossed = np.ones(count, bool), *np.zeros((2, count), bool)
    for _ in range(_NEWTON_STEPS):
        state, size = rays.state(planes), norm(planes)
        if len(far := np.flatnonzero(moved)):
            change[:, far] = _softening(rays, state, size, far)
        scale, length = state.force / size**2 * dot(state.tangent, state.tangent), size / norm(state.tangent)
        fall = np.clip(-dot(change, state.tangent), _LEAST_FALL * scale, _GREATEST_FALL * scale)
        correction = state.correction * np.minimum(1, divide(_LONGEST_STEP * size, norm(state.correction)))
        slope, lines = state.slope + dot(change, correction), np.array([planes, correction, state.tangent])
        to_peak, is_corner, to_yield = np.empty((3, len(rows)))
        for table, part, columns in rays.batch.parts(rays.index):
            found = _foresee(table.take(columns), lines[..., part], slope[part], fall[part])
            to_peak[part], is_corner[part], to_yield[part] = found

        # The step that a bar makes is known only roughly from beyond it, and is understated from before it.
        short = (norm(state.unbalance) <= LAST_STEP * state.force) & (norm(correction) <= LAST_STEP * size)
        ended = (state.balanced | short) & state.held & (np.abs(slope * to_peak) <= PEAK_TOLERANCE / 2 * state.force)
        ended &= (slope > 0) | (is_corner == 0) | crossed
        if ended.any():
            done, short = rows[ended], short & ~state.balanced
            ending.plane[:, done], ending.converged[done] = (planes + short * correction)[:, ended], True
            ending.factor[done] = (state.factor + short * state.factor_correction)[ended]
            if ended.all():
                break
        beside = _BESIDE_A_CORNER * length
        crosses = at_corner & (slope > 0) & (to_yield < to_peak) & (to_yield < _NEAR * length)
        crossed = crosses | (crossed & (is_corner > 0) & (np.abs(to_peak) < _NEAR * length) & (slope < 0))
        at_corner = (is_corner > 0) & ~crossed
        travel = np.where(crosses, to_yield + beside, to_peak + beside * (1.0 * crossed - at_corner))
        step = correction + np.clip(travel, -_LONGEST_STEP * length, _LONGEST_STEP * length) * state.tangent
        planes, moved = np.where(state.held, planes + step, 0.85 * planes), (norm(step) > _FAR * size) | ~state.held
        going = np.flatnonzero(~ended & (size < 1))
        if not len(going):
            break
        if len(going) < len(rows):
            rays, rows, planes, change = rays.take(going), rows[going], planes.take(going, 1), change.take(going, 1)
            moved, at_corner, crossed = moved[going], at_corner[going], crossed[going]
    ending.at_peak[:] = True
    return ending


def _softening(rays: Rays, state: State, size: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """The slope's gradient by the plane: how the stiffness changes along the tangent, times the tangent."""
    tangent = state.tangent[:, rows]
    nudge = _NUDGE * size[rows] / norm(tangent)
    further = rays.batch.respond(rays.index[rows], state.plane[:, rows] + nudge * tangent)[1]
    return np.einsum("ijn,jn->in", further - state.stiffness[..., rows], tangent) / nudge


def _foresee(
    packed: Packed, lines: np.ndarray, slope: np.ndarray, fall: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The travel to where the slope runs out, whether a bar yields there, and the travel to the next that yields.

    `lines` holds the planes, their corrections and their tangents.
    """
    rigidity, least, greatest = packed.springs
    strain, correction, rate = (spring_strains(packed, line) for line in lines)
    rising, sense = rigidity * np.abs(rate), np.sign(rate)
    spare = np.where(rate > 0, greatest, -least) - rigidity * strain * sense
    yields = np.where(rising > 0, divide(spare - rigidity * correction * sense, rising), np.inf)
    steps = rising * np.abs(rate)
    elastic = slope + (steps * (spare < 0)).sum(axis=0)
    order, columns = yields.argsort(axis=0), np.arange(len(slope))
    corners, roots = yields[order, columns], (elastic - steps[order, columns].cumsum(axis=0)) / fall
    to_peak = np.minimum(np.maximum(corners, roots).min(axis=0), elastic / fall)
    return to_peak, (corners == to_peak).any(axis=0), np.where(spare < 0, np.inf, yields).min(axis=0)
