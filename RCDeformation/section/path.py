"""The safeguard: follow a ray's states of equilibrium, with a bracket on the travel, to where they end.

They end at a strain limit, at the loss of stability (the extremum), or at a given factor. Every state is in
equilibrium, so an answer is a load that the section does carry.
"""

from dataclasses import dataclass

import numpy as np

from .ray import Columns, Rays, State, divide, dot, norm
from .settle import settle

LIMIT_TOLERANCE = 1e-7
PEAK_TOLERANCE = 1e-6  # of the forces
_MOST_STEPS = 200


@dataclass
class Ending(Columns):
    plane: np.ndarray
    factor: np.ndarray
    at_peak: np.ndarray
    converged: np.ndarray

    @classmethod
    def unknown(cls, count: int) -> "Ending":
        return cls(np.full((3, count), np.nan), np.full(count, np.nan), np.zeros(count, bool), np.zeros(count, bool))


@dataclass
class _Point(Columns):
    plane: np.ndarray
    travel: np.ndarray
    factor: np.ndarray
    force: np.ndarray
    tangent: np.ndarray
    slope: np.ndarray
    usage: np.ndarray  # of the strain limits, or of the ceiling on the factor
    rate: np.ndarray  # d(usage)/d(travel)
    regular: np.ndarray  # in equilibrium, and stable if the travel is held
    balanced: np.ndarray
    found: np.ndarray

    @classmethod
    def at(cls, rays: Rays, state: State, ceiling: np.ndarray) -> "_Point":
        usage, rate = rays.usage_and_rate(state.plane, state.tangent)
        by_factor = state.factor / ceiling > usage
        usage, rate = (
            np.where(by_factor, state.factor / ceiling, usage),
            np.where(by_factor, state.slope / ceiling, rate),
        )
        balanced = state.balanced
        values = state.plane, state.travel, state.factor, state.force, state.tangent, state.slope
        return cls(*values, usage, rate, state.held & balanced, balanced, np.ones(len(usage), bool))

    @classmethod
    def missing(cls, count: int) -> "_Point":
        vectors, numbers, flags = np.zeros((2, 3, count)), np.zeros((6, count)), np.zeros((3, count), bool)
        return cls(vectors[0], *numbers[:3], vectors[1], *numbers[3:], *flags)  # type: ignore[call-arg]

    @property
    def stable(self) -> np.ndarray:
        return self.regular & (self.slope > 0)


def follow(rays: Rays, start: np.ndarray, ceiling: np.ndarray, known: np.ndarray | None = None) -> Ending:
    """Starts from trial planes. `known` holds planes that are carried on the rays; else the search stays above zero."""
    count = len(rays.index)
    ending, rows = Ending.unknown(count), np.arange(count)
    low, high = _Point.missing(count), _Point.missing(count)
    if known is not None:
        low = _Point.at(rays, settle(rays, known), ceiling)
    widths = np.full((3, count), np.inf)
    planes = start
    for step in range(_MOST_STEPS):
        point = _Point.at(rays, settle(rays, planes), ceiling)
        fallen = low.found & (point.factor < low.factor - PEAK_TOLERANCE * low.force)
        point.regular &= ~(fallen & (point.slope > 0))  # a jump to another branch
        carried = point.stable & (point.usage <= 1 + LIMIT_TOLERANCE)
        low.overwrite(carried, point)
        high.overwrite(~carried, point)

        done, found = _conclude(low, high, point)
        # Only a ray from the unloaded section is sure to have a carried state near zero travel.
        done |= ~low.found & (step >= np.where(rays.base.any(axis=0), 4, 60))
        ending[rows[done]] = found[done]
        if done.all():
            break
        if done.any():
            going = ~done
            rows, rays, low, high, point = rows[going], rays[going], low[going], high[going], point[going]
            ceiling, widths = ceiling[going], widths[:, going]
        width = np.where(high.found, high.travel - low.travel, np.inf)
        stalled = width > widths[0] / 2
        widths = np.vstack([widths[1:], width])
        planes = _predict(rays, low, high, _next_travel(low, high, point, stalled))
    return ending


def _tangents_meet(low: _Point, high: _Point) -> tuple[np.ndarray, np.ndarray]:
    """Where, as a share of the bracket, the factor's tangents at its ends meet; and whether a peak lies under them."""
    width = high.travel - low.travel
    share = divide(high.factor - low.factor - high.slope * width, (low.slope - high.slope) * width)
    return share, low.found & high.regular & (high.slope <= 0) & (share >= 0) & (share <= 1)


def _conclude(low: _Point, high: _Point, latest: _Point) -> tuple[np.ndarray, Ending]:
    at_limit = low.found & (low.usage >= 1 - LIMIT_TOLERANCE)
    width = high.travel - low.travel
    bracketed = low.found & high.found
    # The factor is concave near its peak, so its tangents bound what is left to gain.
    share, over_peak = _tangents_meet(low, high)
    bound = low.factor + low.slope * width * np.where(over_peak, share, 1)
    higher = over_peak & (high.usage <= 1) & (high.factor > low.factor)
    factor = np.where(higher, high.factor, low.factor)
    at_peak = bracketed & ~at_limit & ~high.stable & (bound - factor <= PEAK_TOLERANCE * low.force)
    at_peak &= (high.usage <= 1) | (width <= 1e-4 * norm(low.plane))
    closed = bracketed & (width <= 1e-10 * norm(low.plane))
    higher &= at_peak
    plane, factor = np.where(higher, high.plane, low.plane), np.where(higher, high.factor, low.factor)
    # A bracket closed by a state that did not settle proves nothing, unless that state had run past the limits.
    done = at_limit | at_peak | closed
    converged = at_limit | (done & (high.balanced | (high.usage > 1)))
    return done, Ending(plane, factor, at_peak, converged)


def _next_travel(low: _Point, high: _Point, latest: _Point, stalled: np.ndarray) -> np.ndarray:
    width = high.travel - low.travel
    newton = latest.travel + divide(1 - latest.usage, latest.rate)
    usable = latest.regular & (newton > low.travel) & (newton < high.travel)
    secant = np.clip(divide(1 - low.usage, high.usage - low.usage), 0.05, 0.95)
    to_limit = np.where(high.usage > 1, np.where(usable, divide(newton - low.travel, width), secant), 1)

    # Tangents meet at a kink; on a smooth peak they meet midway, and a cubic is the better guess.
    meet, over_peak = _tangents_meet(low, high)
    chord = divide(high.factor - low.factor, width)
    middle = low.slope + high.slope - 3 * chord
    root = np.sqrt(np.maximum(middle * middle - low.slope * high.slope, 0))
    cubic = 1 - divide(root + middle - high.slope, low.slope - high.slope + 2 * root)
    to_peak = np.where(over_peak, np.clip(np.where(np.abs(meet - 0.5) < 0.15, cubic, meet), 1e-3, 1 - 1e-3), 0.5)
    to_peak = np.where(~low.found & high.regular, 0.7, to_peak)

    share = np.where(high.stable, to_limit, np.minimum(to_limit, to_peak))
    inside = low.travel + width * np.where(stalled, 0.5, share)
    onward = low.travel + np.clip(newton - low.travel, 0, norm(low.plane) + 1e-5)
    return np.where(high.found, inside, onward)


def _predict(rays: Rays, low: _Point, high: _Point, travel: np.ndarray) -> np.ndarray:
    """Trial planes at the travel: along the nearer end's tangent where that is a short way, else between the ends."""
    share = divide(travel - low.travel, high.travel - low.travel)
    from_high = high.regular & ((share > 0.5) | ~low.found)
    plane = np.where(from_high, high.plane, low.plane)
    step = np.where(from_high, (travel - high.travel) * high.tangent, (travel - low.travel) * low.tangent)
    between = np.where(
        high.regular | ~low.found, low.plane + np.clip(share, 0, 1) * (high.plane - low.plane), low.plane
    )
    scaled = low.plane * np.clip(divide(travel, low.travel), 1, 2)
    fallback = np.where(high.regular | ~low.found, between, scaled)
    planes = np.where((from_high | low.found) & (norm(step) <= 0.6 * norm(plane)), plane + step, fallback)
    return planes + (travel - dot(planes, rays.direction)) * rays.direction
