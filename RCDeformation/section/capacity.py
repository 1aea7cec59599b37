"""The greatest factor on a load that a section carries."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .batch import SectionBatch
from .path import Ending, follow
from .peak import newton_on_peak
from .ray import LAST_STEP, Rays, divide, norm

GOVERNS = np.array(["concrete", "steel", "cracking", "extremum"])
NO_LOAD = 1e-30  # kN and kN·m
_NEWTON_STEPS = 16
_ROWS_AT_ONCE = 25_000  # bounds the working memory


@dataclass
class Capacity:
    """One row a load. A row that did not converge has NaN for its factor; no load at all has infinity."""

    factor: np.ndarray
    planes: np.ndarray  # (n, 3), at failure
    governs: np.ndarray  # one of GOVERNS, or ""

    @property
    def converged(self) -> np.ndarray:
        return ~np.isnan(self.factor)


def chunks(batch: SectionBatch, index: np.ndarray, rows: np.ndarray) -> Iterator[np.ndarray]:
    """The given rows, in the order and portions that solve fastest."""
    ordered = rows[batch.by_table(index[rows])]
    if len(ordered):
        yield from np.array_split(ordered, -(-len(ordered) // _ROWS_AT_ONCE))


def find_capacity(
    batch: SectionBatch,
    index: np.ndarray,
    loads: np.ndarray,
    base: np.ndarray | None = None,
    start: np.ndarray | None = None,
    known: np.ndarray | None = None,
) -> Capacity:
    """The greatest λ for which base + λ·load is carried: within the strain limits, and before any extremum.

    `start` holds guesses of the planes at failure. From a base other than zero, convergence is sure only with
    `known`, the planes of a load on the same line that is carried.
    """
    count = len(index)
    capacity = Capacity(np.full(count, np.inf), np.zeros((count, 3)), np.full(count, "", GOVERNS.dtype))
    largest = np.abs(loads).max(axis=1, initial=0)
    for rows in chunks(batch, index, np.flatnonzero(largest > NO_LOAD)):
        models = index[rows]
        direction = batch.scale_forces(models, loads[rows] / largest[rows, None])
        origin = np.zeros(direction.shape) if base is None else batch.scale_forces(models, base[rows])
        rays = Rays.along(batch, models, origin, direction)
        if known is None:
            ending = _solve(
                rays, cracked_shape(rays.direction) if start is None else batch.scale_planes(models, start[rows])
            )
        else:
            planes = batch.scale_planes(models, known[rows])
            ending = follow(rays, planes, np.full(len(rows), np.inf), carried=True)
        limit = np.where(ending.at_peak, 3, batch.usage(models, ending.plane).argmax(axis=0))
        capacity.factor[rows] = np.where(ending.converged, ending.factor / (norm(direction) * largest[rows]), np.nan)
        capacity.planes[rows] = batch.unscale_planes(models, np.where(ending.converged, ending.plane, np.nan))
        capacity.governs[rows] = np.where(ending.converged, GOVERNS[limit], "")
    capacity.factor[np.isnan(largest)] = np.nan
    return capacity


def cracked_shape(forces: np.ndarray) -> np.ndarray:
    """A first guess: the elastic plane at a modulus of 1, moved towards tension as cracking moves it."""
    planes = forces.copy()
    planes[0] -= 0.6 * divide(norm(forces[1:]) ** 2, norm(forces))
    return planes


def _solve(rays: Rays, planes: np.ndarray) -> Ending:
    ending, planes, past_the_peak = _newton_on_limit(rays, planes)
    rest = np.flatnonzero(past_the_peak)
    if len(rest):
        softened = rays.take(rest)
        found = newton_on_peak(softened, planes[:, rest])
        found.converged &= (found.factor > 0) & (softened.usage(found.plane) <= 1)
        ending.put(rest, found)
    rest = np.flatnonzero(~ending.converged)
    if len(rest):
        rays, planes = rays.take(rest), planes[:, rest]
        astray = (planes * rays.direction).sum(axis=0) <= 1e-3 * norm(planes)
        planes = np.where(astray, 1e-3 * rays.direction, planes)
        ending.put(rest, follow(rays, planes, np.full(len(rest), np.inf)))
    return ending


def _onto_limit(rays: Rays, planes: np.ndarray) -> np.ndarray:
    """A plane that approaches no limit gets a strain of 1."""
    return planes / np.maximum(rays.usage(planes), norm(planes) + 1e-100)


def _newton_on_limit(rays: Rays, planes: np.ndarray) -> tuple[Ending, np.ndarray, np.ndarray]:
    """The quick way, which ends most loads: Newton's method among the planes that just reach a strain limit.

    Also returns the last plane of each load, to go on from, and whether that is past an extremum.
    """
    ending, rows = Ending.unknown(len(rays.index)), np.arange(len(rays.index))
    planes = _onto_limit(rays, planes)
    last, stable = planes.copy(), np.ones(len(rows), bool)
    for _ in range(_NEWTON_STEPS):
        state = rays.state(planes)
        size = norm(planes)
        correction = state.correction * np.minimum(1, divide(size, norm(state.correction)))
        usage, rate = rays.usage_and_rate(planes + correction, state.tangent)
        travel = np.where(rate > 0, divide(1 - usage, rate), 0)
        step = correction + travel * state.tangent
        stride, balanced = norm(step), state.balanced
        short = ~balanced & (stride <= LAST_STEP * size) & (norm(state.unbalance) <= LAST_STEP * state.force)
        outward = (rate > 0) & ((state.factor > 0) | rays.base.any(axis=0))
        ended = (balanced | short) & state.stable & outward & (size < 0.99)
        if ended.any():
            factor = state.factor + short * (state.factor_correction + travel * state.slope)
            done = rows[ended]
            ending.plane[:, done], ending.factor[done] = (planes + short * step)[:, ended], factor[ended]
            ending.converged[done] = True
        last[:, rows], stable[rows] = planes, state.stable

        planes = planes + step * np.minimum(1, divide(0.7 * size, stride))
        # Past the extremum the limit does not matter, and a rough plane is enough to go on from.
        going = ~(balanced | ended) & (state.stable | (stride > 0.05 * size))
        if not going.all():
            rows, rays, planes = rows[going], rays.take(going), planes[:, going]
        if not len(rows):
            break
        planes = _onto_limit(rays, planes)
    return ending, last, ~stable
