"""Follows the equilibrium of a frame as its whole load rises from nothing.

A step is a distance among the sections' strains, not a rise of the load (the arc-length method), so it passes a peak.
"""

from collections.abc import Callable
from dataclasses import replace
from math import inf

import numpy as np

from ..solvers import SingularError
from .equations import Equations, State
from .points import Path, Point
from .safeguards import drop_to_limit, searched_singly, searched_together
from .sections import Response

_FIRST_STRAIN = 1.5e-4  # the greatest change of a section's strains in one step, or
_GROWTH = 0.4  # this share of the greatest strain so far
_HASTE = 2.5  # steps are so much longer where the path is only followed to a given factor
_STEPS_PAST_PEAK = 2
_SETTLED, _SETTLED_FACTOR = 1e-3, 1e-4  # the last changes of the strains, over the greatest strain, and of the factor
_PRECISION = 5e-4  # of the load factor
_ROUGH, _ROUGH_FACTOR = 0.02, 0.005  # the last changes of the strains and of the factor, on the way to an ending
_FAR_FROM_LIMIT, _AT_LIMIT = 0.9, 1 - 0.4 * _PRECISION  # of a strain limit
_DEEPEST_DROP = 0.3  # of the factor, in one round
_MOST_ROUNDS, _MOST_STEPS, _MOST_SEARCHES, _ROUNDS_FROM_A_GUESS = 25, 250, 5, 10
_STUCK, _LEAST_STEP = 0.05, 1e-5  # of a usual step
_BEFORE_A_PEAK, _PAST_A_GUIDE = 0.85, 1.1  # of the guide's factor
_PLOTTED = (0.35, 0.65, 0.9)  # of the factor at which a guided path starts


class Follower:
    """Unless `within_limits`, only instability ends a path."""

    def __init__(self, equations: Equations, tick: Callable[[], None], within_limits: bool = True) -> None:
        self._equations, self._sections, self._tick = equations, equations.sections, tick
        self._within_limits, self._size = within_limits, equations.sections.size

    @np.errstate(all="ignore")
    def follow(self, enough: float = inf, guide: Path | None = None) -> Path:
        """To its ending, or until it carries `enough`. `guide` is the path of a frame that differs only a little."""
        unloaded, count = self._equations.unloaded(), len(self._sections.index)
        path = Path([Point(unloaded, unloaded, np.zeros((count, 2)), np.ones(count, bool), True)])
        if guide and (start := self._beside(guide, enough)):
            path.points.append(start)
            path.guide = guide
        else:
            rate = self._equations.step(unloaded, Response(unloaded.strains, self._sections.elastic)).rate
            path.points[0].rate = rate
            if self._size(rate.strains) < 1e-14:  # the supports take all of the load
                path.points.append(replace(path.points[0], state=unloaded.plus(1, rate)))
                return path
        if path.factor < enough and not path.ends_at_limit(_PRECISION):
            self._climb(path, enough, in_haste=enough < inf and not (guide and guide.beyond))
        return path

    @np.errstate(all="ignore")
    def complete(self, path: Path) -> None:
        """Adds what only the plot needs: the points below a guided start, and those beyond a peak."""
        below: list[Point] = []
        for factor in (share * path.points[1].state.factor for share in _PLOTTED) if path.guide else ():
            if found := self._corrected(path.near(factor), None, roughly=True, capped=True):
                below.append(found)
        path.points[1:1] = below
        if path.beyond and path.ends_by_instability:
            self._descend(path, path.beyond)

    def _beside(self, guide: Path, enough: float) -> Point | None:
        """The materials do not unload, so a stable state needs no history. Near a peak, a guess leads astray."""
        if not guide.converged or not guide.factor:
            return None
        near_peak = guide.ends_by_instability and enough > _BEFORE_A_PEAK * guide.factor
        greatest = min(enough, guide.factor)
        farthest = greatest if guide.ends_by_instability else min(enough, _PAST_A_GUIDE * guide.factor)
        for factor in (_BEFORE_A_PEAK * greatest,) if near_peak else (farthest, _BEFORE_A_PEAK * greatest):
            guess = replace(guide.near(min(factor, greatest)), factor=factor)
            found = self._corrected(guess, None, rounds=_ROUNDS_FROM_A_GUESS, capped=True)
            if found and found.ending is None:
                return found
        return None

    def _climb(self, path: Path, enough: float, in_haste: bool) -> None:
        share = longest = _HASTE if in_haste else 1.0
        may_leap, roughly = in_haste, True
        for _ in range(_MOST_STEPS):
            last = path.points[-1]
            rise = share * max(_FIRST_STRAIN, _GROWTH * self._size(last.state.strains)) / self._size(last.rate.strains)
            if may_leap and last.state.factor + rise >= enough:
                # Under a fixed load, Newton's method finds nothing beyond a peak, so this is tried only once.
                may_leap = False
                found = self._corrected(last.toward(enough), None, rounds=_ROUNDS_FROM_A_GUESS, capped=True)
            else:
                found = self._corrected(
                    last.state.plus(rise, last.rate),
                    last.rate.strains,
                    roughly,
                    _ROUNDS_FROM_A_GUESS if roughly else _MOST_ROUNDS,
                    roughly,
                )
                if found is None and not roughly:
                    found = self._by_one_section(last.state.plus(rise, last.rate), last.rate.strains, last)
                if found is not None and found.is_rough and found.state.factor >= enough:
                    found = self._corrected(found.state, last.rate.strains)
            if found is not None and self._has_ended(last, found):
                if self._narrow(path, found, enough):
                    return
                found = None
            if found is None:
                share /= 3
                if roughly and share < _STUCK:  # a rough point may lie off the path, beyond a sharp corner of it
                    while path.points[-1].is_rough:
                        path.points.pop()
                    share, roughly = 1.0, False
                if share < _LEAST_STEP:
                    break
                continue
            path.points.append(found)
            if found.state.factor >= enough or path.ends_at_limit(_PRECISION):
                return
            share = min(2 * share, longest)
        path.converged = False

    @staticmethod
    def _has_ended(last: Point, found: Point) -> bool:
        return found.ending is not None or found.state.factor < last.state.factor * (1 - 0.1 * _PRECISION)

    def _narrow(self, path: Path, beyond: Point, enough: float) -> bool:
        """Closes in on the ending between the last point and this one. False if it has to be approached anew."""
        for _ in range(_MOST_ROUNDS):
            last = path.points[-1]
            if last.is_rough:
                found = self._corrected(path.points.pop().state, last.rate.strains)
                if found is None or self._has_ended(path.points[-1], found):
                    return False
                path.points.append(last := found)
            if last.state.factor >= enough:
                return True
            chord = beyond.state.strains - last.state.strains
            rise = max(self._size(chord) / self._size(last.rate.strains), abs(beyond.state.factor - last.state.factor))
            before, after = last.usage.max(), beyond.usage.max()
            if rise <= _PRECISION * last.state.factor or (before > 1 - _PRECISION and after > 1):
                path.beyond = beyond if beyond.ending else None
                return path.beyond is not None
            share = 0.5
            if after > 1 and beyond.stable and beyond.rising.all():
                share = float(np.clip((1 - 0.3 * _PRECISION - before) / (after - before), 0.05, 0.95))
                share = 0.5 if after < 1 + _PRECISION else share
            guess = last.state.toward(share, beyond.state)
            found = self._corrected(guess, chord) or self._by_one_section(guess, chord, beyond)
            if found is None:
                return False
            if self._has_ended(last, found):
                beyond = found
            else:
                path.points.append(found)
        return False

    def _descend(self, path: Path, last: Point) -> None:
        """Only for the plot. After a bifurcation the load goes on rising, on a branch that no frame would keep to."""
        for _ in range(_STEPS_PAST_PEAK):
            rise = -0.3 * _GROWTH * self._size(last.state.strains) / self._size(last.rate.strains)
            if np.vdot(last.rate.strains, last.state.strains * self._sections.radii**2) > 0:
                return
            found = self._corrected(last.state.plus(rise, last.rate), last.rate.strains)
            if found is None or found.ending != "stability" or found.state.factor > min(path.factor, last.state.factor):
                return
            path.past_peak.append((last := found).state)

    @np.errstate(all="ignore")
    def at_factor(self, path: Path, factor: float) -> Point | None:
        """None if the path does not rise so far, or that state is not found."""
        number = next((n for n, point in enumerate(path.points) if point.state.factor >= factor), None)
        if number is None:
            return None
        below, above = path.points[number - 1], path.points[number]
        for _ in range(_MOST_SEARCHES):
            if above.state.factor == factor and not above.is_rough:
                return above
            share = (factor - below.state.factor) / (above.state.factor - below.state.factor)
            guess = below.state.toward(share, above.state)
            guess.factor = factor
            if (found := self._corrected(guess, None)) is not None and found.ending is None:
                return found
            chord = above.state.strains - below.state.strains
            if (found := self._corrected(below.state.toward(0.5, above.state), chord)) is None:
                break
            below, above = (found, above) if found.state.factor < factor else (below, found)
        return None

    def _by_one_section(self, guess: State, direction: np.ndarray, near: Point) -> Point | None:
        """Where one section softens, the strains of the others turn back. Its own go on growing."""
        is_worst = np.arange(len(direction)) == near.usage[:, 0].argmax()
        return self._corrected(guess, direction * is_worst[:, None])

    def _corrected(
        self,
        state: State,
        direction: np.ndarray | None,
        roughly: bool = False,
        rounds: int = _MOST_ROUNDS,
        capped: bool = False,
    ) -> Point | None:
        """Newton's method, square to a direction among the strains; without one, at the state's load factor.

        If `capped`, it stops short of that at the first strain limit. That is quicker, but less sure to settle.
        """
        equations, sections, guess = self._equations, self._sections, state
        normal = None if direction is None else direction * sections.radii**2
        response, start = sections.respond(state.strains), self._size(state.strains)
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
            if capped and self._within_limits:
                drop = drop_to_limit(sections, state.strains, target, step.rate, _AT_LIMIT)
                if 0 < drop < _DEEPEST_DROP * target.factor:
                    target = target.plus(-drop, step.rate)
            change, size = self._size(target.strains - state.strains), self._size(state.strains)
            if not np.isfinite(change) or size > 30 * start:
                return None
            shift = abs(target.factor - state.factor)
            is_settled = change <= _SETTLED * size and shift <= _SETTLED_FACTOR * target.factor
            if is_settled or (roughly and change <= _ROUGH * size and shift <= _ROUGH_FACTOR * target.factor):
                usage = sections.usage(target.strains) * self._within_limits
                if is_settled:
                    return Point(target, step.rate, usage, step.rising, step.is_stable())
                if usage.max() < _FAR_FROM_LIMIT and step.rising.all() and step.is_stable():
                    return Point(target, step.rate, usage, step.rising, True, is_rough=True)
                roughly = False
            if capped:
                wanted = equations.forces(target.parameters, target.factor)
                strains, response = searched_singly(sections, state.strains, response.forces, target.strains, wanted)
                state = replace(target, strains=strains)
            else:
                state, response = searched_together(equations, state, response, target)
        return None
