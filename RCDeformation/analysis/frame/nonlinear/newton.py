"""From a guess to a state of equilibrium."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..solvers import SingularError
from .equations import Equations, State
from .points import Point
from .safeguards import drop_to_limit, searched_singly, searched_together

PRECISION = 5e-4  # of the load factor
MOST_ROUNDS = 25
FAR_FROM_LIMIT, _AT_LIMIT = 0.9, 1 - 0.4 * PRECISION  # of a strain limit
_SETTLED, _SETTLED_FACTOR = 1e-3, 1e-4  # the last changes of the strains, over the greatest strain, and of the factor
_CLOSING = 3e-4  # or the next change of the strains, at the pace of the last two
_ROUGH, _ROUGH_FACTOR = 0.02, 0.005  # the last changes on the way to an ending
_LEEWAY, _YIELD = 5, 1e-3  # they may be so much greater below this strain, as only yielding gives the path corners
_PAST_ITS_PEAK = 1.15  # of the strain at which concrete softens; no section has its own peak much before that
_DEEPEST_DROP = 0.3  # of the factor, in one round


class Corrector:
    def __init__(self, equations: Equations, tick: Callable[[], None], within_limits: bool) -> None:
        self._equations, self._sections, self._tick = equations, equations.sections, tick
        self._within_limits, self._size = within_limits, equations.sections.size

    def __call__(
        self,
        state: State,
        direction: np.ndarray | None,
        roughly: bool = False,
        rounds: int = MOST_ROUNDS,
        capped: float | None = None,
    ) -> Point | None:
        """Newton's method, square to a direction among the strains; without one, at the state's load factor.

        If `capped` is given, it stops short of that at the first strain limit. That is quicker, but less sure to
        settle. Concrete that softens then stops at this usage, as a step far beyond a section's peak does not settle.
        """
        equations, sections, guess = self._equations, self._sections, state
        normal = None if direction is None else direction * sections.radii**2
        response, start = sections.respond(state.strains), self._size(state.strains)
        before, limits = 0.0, np.full((len(sections.index), 2), _AT_LIMIT)
        if capped is not None:
            limits[:, 0] = np.maximum(_PAST_ITS_PEAK * sections.softening, capped).clip(max=_AT_LIMIT)
        for _ in range(rounds):
            self._tick()
            try:
                step = equations.step(state, response)
            except SingularError:
                return None
            if normal is None:
                target = step.held.plus(guess.factor - state.factor, step.rate)
                target.factor = guess.factor
            else:
                rise = np.vdot(normal, guess.strains - step.held.strains) / np.vdot(normal, step.rate.strains)
                target = step.held.plus(float(rise), step.rate)
            if capped is not None and self._within_limits:
                drop = drop_to_limit(sections, state.strains, target, step.rate, limits)
                if 0 < drop < _DEEPEST_DROP * target.factor:
                    target = target.plus(-drop, step.rate)
            change, size = self._size(target.strains - state.strains), self._size(state.strains)
            if not np.isfinite(change) or size > 30 * start:
                return None
            shift = abs(target.factor - state.factor)
            pace, before = change / max(before, change, 1e-300), change
            is_closing = change <= _ROUGH * size and pace * change <= _CLOSING * size
            is_settled = (is_closing or change <= _SETTLED * size) and pace * shift <= _SETTLED_FACTOR * target.factor
            leeway = _LEEWAY if size < _YIELD else 1
            is_near = change <= leeway * _ROUGH * size and shift <= leeway * _ROUGH_FACTOR * target.factor
            if is_settled or (roughly and is_near):
                usage = sections.usage(target.strains) * self._within_limits
                if is_settled:
                    return Point(target, step.rate, usage, step.rising, step.is_stable())
                if usage.max() < FAR_FROM_LIMIT and step.rising.all() and step.is_stable():
                    return Point(target, step.rate, usage, step.rising, True, is_rough=True)
                roughly = False
            if capped is not None:
                wanted = equations.forces(target.parameters, target.factor)
                strains, response = searched_singly(sections, state.strains, response.forces, target.strains, wanted)
                state = replace(target, strains=strains)
            else:
                state, response = searched_together(equations, state, response, target)
        return None
