"""Equilibrium at a given travel: Newton's method with a line search on the strain energy."""

from dataclasses import dataclass

import numpy as np

from .ray import Rays, State, divide, dot, norm
from .rows import Rows

_MOST_EVALUATIONS = 400
_RUNAWAY_STRAIN = 100.0


@dataclass
class _Line(Rows):
    """A search from `anchor` along `step`, bracketed by `short` and `far`."""

    anchor: np.ndarray
    step: np.ndarray
    descent: np.ndarray  # the energy's slope at the anchor, negative
    short: np.ndarray
    far: np.ndarray
    share: np.ndarray  # the share of the step now tried
    least_unbalance: np.ndarray

    @classmethod
    def start(cls, state: State, least_unbalance: np.ndarray) -> "_Line":
        step = state.correction * np.minimum(1, divide(norm(state.plane) + 1e-5, norm(state.correction)))
        ones = np.ones(len(state.travel))
        least = np.minimum(least_unbalance, norm(state.unbalance))
        return cls(state.plane.copy(), step, dot(step, state.unbalance), 0 * ones, ones, ones.copy(), least)

    def advance(self, state: State) -> None:
        """Takes the trial if it lowered the energy or halved the least unbalance so far; neither can cycle."""
        slope = dot(self.step, state.unbalance)
        lowered = (slope <= 0) & ((self.share == 1) | (slope >= 0.7 * self.descent))
        taken = lowered | (norm(state.unbalance) < self.least_unbalance / 2) | (self.far - self.short < 1e-12)
        self.short = np.where(slope <= 0, self.share, self.short)
        self.far = np.where(slope > 0, self.share, self.far)
        bend = dot(self.step, np.einsum("ijn,jn->in", state.stiffness, self.step))
        newton = self.share - divide(slope - 0.01 * self.descent, bend)
        inside = (newton > self.short) & (newton < self.far)
        self.share = np.where(inside, newton, (self.short + self.far) / 2)
        self.overwrite(taken, _Line.start(state, self.least_unbalance))


def settle(rays: Rays, planes: np.ndarray, rough: float = 0.0) -> State:
    """The state of equilibrium with the same travel as the planes: `balanced`, or `within(rough)`, if found."""
    settled = state = rays.state(planes.copy())
    rows = np.arange(len(rays.index))
    going = ~(state.balanced | state.within(rough))
    if not going.any():
        return settled
    line = _Line.start(state, np.full(len(rows), np.inf))
    for _ in range(_MOST_EVALUATIONS):
        if not going.all():
            rows, rays, line = rows[going], rays.take(going), line.take(going)
        state = rays.state(line.anchor + line.share * line.step)
        going = ~(state.balanced | state.within(rough)) & (norm(state.plane) < _RUNAWAY_STRAIN)
        if not going.all():
            settled.put(rows[~going], state.take(~going))
        if not going.any():
            break
        line.advance(state)
    return settled
