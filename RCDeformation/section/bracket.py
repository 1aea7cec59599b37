"""A bracket on the travel along a ray: a carried state below, one that is not above, and where to look next."""

from dataclasses import dataclass

import numpy as np

from .ray import Rays, State, divide, dot, norm
from .rows import Rows

LIMIT_TOLERANCE = 1e-7
PEAK_TOLERANCE = 2e-6  # of the forces


@dataclass
class Point(Rows):
    plane: np.ndarray
    tangent: np.ndarray
    travel: np.ndarray
    factor: np.ndarray
    force: np.ndarray
    slope: np.ndarray
    usage: np.ndarray  # of the strain limits, or of the ceiling on the factor
    rate: np.ndarray  # d(usage)/d(travel)
    balanced: np.ndarray
    regular: np.ndarray  # in equilibrium, and stable if the travel is held
    found: np.ndarray

    @classmethod
    def at(cls, rays: Rays, state: State, ceiling: np.ndarray, rough: float) -> "Point":
        plane, factor, balanced = state.plane, state.factor, state.balanced
        if rough:
            trusted = ~balanced & state.within(rough)
            plane, factor = plane + trusted * state.correction, factor + trusted * state.factor_correction
            balanced = balanced | trusted
        usage, rate = rays.usage_and_rate(plane, state.tangent)
        capped = factor / ceiling > usage
        usage, rate = np.where(capped, factor / ceiling, usage), np.where(capped, state.slope / ceiling, rate)
        flags = balanced, state.held & balanced, np.ones(len(usage), bool)
        return cls(plane, state.tangent, state.travel, factor, state.force, state.slope, usage, rate, *flags)

    @classmethod
    def missing(cls, count: int) -> "Point":
        return cls(*np.zeros((2, 3, count)), *np.zeros((6, count)), *np.zeros((3, count), bool))

    @property
    def stable(self) -> np.ndarray:
        return self.regular & (self.slope > 0)


@dataclass
class Bracket(Rows):
    low: Point
    high: Point
    to_limit: np.ndarray  # the travel that Newton's method on the usage suggests, or NaN
    to_peak: np.ndarray  # the travel that the secant on the slope suggests, or NaN
    stride: np.ndarray  # how far above the low end the high end was tried
    widths: np.ndarray  # the last few

    @classmethod
    def open(cls, count: int) -> "Bracket":
        to_limit, to_peak, stride = np.zeros((3, count))
        return cls(Point.missing(count), Point.missing(count), to_limit, to_peak, stride, np.full((5, count), np.inf))

    @property
    def width(self) -> np.ndarray:
        return self.high.travel - self.low.travel

    def narrow(self, point: Point) -> None:
        low, high = self.low, self.high
        fallen = low.found & (point.factor < low.factor - PEAK_TOLERANCE * low.force)
        point.regular &= ~(fallen & (point.slope > 0))  # a jump to another branch
        carried = point.stable & (point.usage <= 1 + LIMIT_TOLERANCE)

        run = np.abs(point.travel - np.where(carried, low.travel, high.travel))
        fall = np.where(carried, low.slope - point.slope, point.slope - high.slope)
        usable = point.regular & np.where(carried, low.found, high.regular) & (fall > 0)
        self.to_peak = np.where(usable, point.travel + point.slope * divide(run, fall), np.nan)
        self.to_limit = np.where(point.regular, point.travel + divide(1 - point.usage, point.rate), np.nan)
        self.stride = np.where(carried, self.stride, np.where(low.found, point.travel - low.travel, np.inf))

        low.overwrite(carried, point)
        high.overwrite(~carried, point)
        refuted = high.found & (self.width <= 1e-13 * np.abs(low.travel)) & carried
        high.found &= ~refuted
        high.regular &= ~refuted
        self.widths = np.vstack([self.widths[1:], np.where(high.found, self.width, np.inf)])

    def _tangents_meet(self) -> tuple[np.ndarray, np.ndarray]:
        """Where, as a share of the bracket, the factor's tangents at its ends meet; and whether over a peak."""
        low, high, width = self.low, self.high, self.width
        share = divide(high.factor - low.factor - high.slope * width, (low.slope - high.slope) * width)
        return share, low.found & high.regular & (high.slope <= 0) & (share >= 0) & (share <= 1)

    def _doubtful(self, over_peak: np.ndarray) -> np.ndarray:
        """A long stride can land on another branch while the low end's own goes on rising."""
        far = self.stride > 1e-3 * norm(self.low.plane)
        return self.low.found & self.high.found & ~self.high.stable & ~over_peak & far

    def conclusion(self) -> tuple[np.ndarray, tuple[np.ndarray, ...]]:
        """Which rays have ended; and their plane, factor, whether at a peak, and whether converged."""
        low, high, width, size = self.low, self.high, self.width, norm(self.low.plane)
        at_limit = low.found & (low.usage >= 1 - LIMIT_TOLERANCE)
        share, over_peak = self._tangents_meet()
        sure = low.found & high.found & ~at_limit & ~self._doubtful(over_peak)
        # The factor is concave near its peak, so its tangents bound what is left to gain.
        bound = low.factor + low.slope * width * np.where(over_peak, share, 1)
        higher = over_peak & ~at_limit & (high.usage <= 1) & (high.factor > low.factor)
        factor = np.where(higher, high.factor, low.factor)
        at_peak = sure & ~high.stable & (bound - factor <= PEAK_TOLERANCE * low.force)
        at_peak &= (high.usage <= 1) | (width <= 1e-4 * size)
        done = at_limit | at_peak | (sure & (width <= 1e-10 * size))
        # A bracket closed by a state that did not settle proves nothing, unless that state ran past the limits.
        converged = at_limit | (done & (high.balanced | (high.usage > 1)))
        return done, (np.where(higher, high.plane, low.plane), factor, at_peak, converged)

    def next_planes(self, direction: np.ndarray) -> np.ndarray:
        """Trial planes: along the nearer end's tangent where that is a short way, else between the ends."""
        low, high = self.low, self.high
        meet, over_peak = self._tangents_meet()
        share = self._next_share(meet, over_peak)
        onward = np.fmin(
            np.fmin(self.to_limit, self.to_peak + 0.01 * norm(low.plane)) - low.travel, norm(low.plane) + 1e-5
        )
        travel = low.travel + np.where(high.found, share * self.width, onward)

        one_branch = high.found & (high.stable | over_peak | ~low.found)
        from_high = one_branch & high.regular & ((share > 0.5) | ~low.found)
        plane = np.where(from_high, high.plane, low.plane)
        step = np.where(from_high, (travel - high.travel) * high.tangent, (travel - low.travel) * low.tangent)
        scaled = low.plane * np.clip(divide(travel, low.travel), 1, 2)
        otherwise = np.where(one_branch, low.plane + share * (high.plane - low.plane), scaled)
        planes = np.where((from_high | low.found) & (norm(step) <= 0.6 * norm(plane)), plane + step, otherwise)
        return planes + (travel - dot(planes, direction)) * direction

    def _next_share(self, meet: np.ndarray, over_peak: np.ndarray) -> np.ndarray:
        low, high, width = self.low, self.high, self.width

        def suggested(travel: np.ndarray, otherwise: np.ndarray) -> np.ndarray:
            share = divide(travel - low.travel, width)
            return np.where((share > 0) & (share < 1), share, otherwise)

        secant = np.clip(divide(1 - low.usage, high.usage - low.usage), 0.05, 0.95)
        to_limit = np.where(high.usage > 1, suggested(self.to_limit, secant), 1)
        # Tangents meet at a kink; over a smooth peak they meet midway, and the slope's zero is the better guess.
        smooth = divide(low.slope, low.slope - high.slope)
        to_peak = np.where(over_peak, np.clip(np.where(np.abs(meet - 0.5) < 0.05, smooth, meet), 1e-3, 0.999), 0.5)
        steepness = divide(-high.slope * high.travel, high.force)
        to_peak = np.where(low.found, suggested(self.to_peak, to_peak), np.clip(0.95 - steepness, 0.6, 0.95))
        share = np.where(high.stable, to_limit, np.minimum(to_limit, to_peak))
        stalled = low.found & (self.widths[-1] > self.widths[0] / 2)
        try_again = self._doubtful(over_peak) & (width < np.minimum(self.stride / 8, 0.02 * norm(low.plane)))
        return np.where(try_again, 1, np.where(stalled, 0.5, share))
