"""Follows the equilibrium of a frame as its whole load rises from nothing.

A step is a distance among the sections' strains, not a rise of the load (the arc-length method), so it passes a peak.
"""

from collections.abc import Callable
from dataclasses import replace
from math import inf

import numpy as np

from .equations import Equations, State
from .newton import FAR_FROM_LIMIT, MOST_ROUNDS, PRECISION, Corrector
from .points import Path, Point

# Strains are measured by `FrameSections.size`.
_FIRST_STRAIN = 1.5e-4  # the greatest change of a section's strains in one step, or
_GROWTH = 0.4  # this share of the greatest strain so far
_HASTE = 2.5  # steps are so much longer where the path is straight, or is only followed to a given factor
_STRAIGHT = 0.02  # of the factor, by which a step missed its aim
_BEFORE_YIELD = 8e-4  # a strain
_SOFTENING_STEP = 0.12  # of the strain limit of a concrete that softens
_STEPS_PAST_PEAK = 2
_SHARP = 0.003  # of the greatest strain
_AT_A_CORNER, _ROUNDS_AT_A_CORNER = 2e-3, 6  # of the factor, where Newton's method circles round a yielding bar
_MOST_STEPS, _MOST_SEARCHES, _ROUNDS_FROM_A_GUESS = 250, 8, 10
_STUCK, _LEAST_STEP = 0.05, 1e-5  # of a usual step
_BEFORE_A_PEAK, _PAST_A_GUIDE = 0.85, 1.1  # of the guide's factor
_SAME = 0.97  # of the factor; up to it, a coarser mesh has about the same path
_PLOTTED = (0.45, 0.85)  # of the factor at which a guided path starts


class Follower:
    """Unless `within_limits`, only instability ends a path."""

    def __init__(self, equations: Equations, tick: Callable[[], None], within_limits: bool = True) -> None:
        self._equations, self._sections, self._size = equations, equations.sections, equations.sections.size
        self._corrected = Corrector(equations, tick, within_limits)

    @np.errstate(all="ignore")
    def follow(self, enough: float = inf, guide: Path | None = None) -> Path:
        """To its ending, or until it carries `enough`. `guide` is the path of a frame that differs only a little."""
        unloaded, count = self._equations.unloaded(), len(self._sections.index)
        path = Path([Point(unloaded, unloaded, np.zeros((count, 2)), np.ones(count, bool), True)])
        if guide and (start := self._beside(guide, enough)):
            path.points.append(start)
            path.guide = guide
        else:
            rate = self._equations.first_rate()
            path.points[0].rate = rate
            if self._size(rate.strains) < 1e-14:  # the supports take all of the load
                path.points.append(replace(path.points[0], state=unloaded.plus(1, rate)))
                return path
        if path.factor < enough and not path.ends_at_limit(PRECISION):
            self._climb(path, enough, in_haste=enough < inf and not (guide and guide.beyond))
        return path

    def retrace(self, points: list[Point]) -> Path:
        """From the points of the same path on a coarser mesh, unless instability ended it. Only its end moves."""
        path = self.follow(guide=Path(points))
        if path.guide:
            path.points[1:1] = [own for own in points[1:-1] if own.state.factor < _SAME * path.points[1].state.factor]
            path.guide = None
        return path

    @np.errstate(all="ignore")
    def continued(self, path: Path, enough: float) -> Path:
        """A copy that goes on to a greater factor, or to its ending."""
        further = replace(path, points=list(path.points), past_peak=[])
        if path.factor < enough:
            self._climb(further, enough, in_haste=True)
        return further

    @np.errstate(all="ignore")
    def sharpen(self, path: Path) -> None:
        """At a flat peak the factor is known long before the strains are, and the forces depend on those."""
        own = replace(path, points=list(path.points))
        if path.beyond and self._narrow(own, path.beyond, inf, _SHARP):
            path.points, path.beyond = own.points, own.beyond

    @np.errstate(all="ignore")
    def complete(self, path: Path) -> None:
        """Adds what only the plot needs: the points below a guided start, and those beyond a peak."""
        below: list[Point] = []
        for factor in (share * path.points[1].state.factor for share in _PLOTTED) if path.guide else ():
            if found := self._corrected(path.near(factor), None, roughly=True, capped=1.0):
                below.append(found)
        path.points[1:1] = below
        if path.beyond and path.ends_by_instability:
            self._descend(path, path.beyond)

    def _beside(self, guide: Path, enough: float) -> Point | None:
        """The materials do not unload, so a stable state needs no history. Near a peak, a guess leads astray."""
        if not guide.converged or not guide.factor:
            return None
        near_peak = guide.ends_by_instability and enough > _BEFORE_A_PEAK * guide.factor
        greatest, end = min(enough, guide.factor), guide.points[-1]
        cap = end.crushing - _SOFTENING_STEP * (end.usage.max() < FAR_FROM_LIMIT)  # short of a section's own peak
        farthest = greatest if guide.ends_by_instability else min(enough, _PAST_A_GUIDE * guide.factor)
        for factor in (_BEFORE_A_PEAK * greatest,) if near_peak else (farthest, _BEFORE_A_PEAK * greatest):
            guess = replace(guide.near(min(factor, greatest)), factor=factor)
            found = self._corrected(guess, None, rounds=_ROUNDS_FROM_A_GUESS, capped=cap)
            if found and found.ending is None:
                return found
        return None

    def _climb(self, path: Path, enough: float, in_haste: bool) -> None:
        share, may_leap, roughly = _HASTE, True, True
        stop = enough if in_haste else 1.0  # the forces are needed at the design load
        for _ in range(_MOST_STEPS):
            last = path.points[-1]
            rise = share * max(_FIRST_STRAIN, _GROWTH * self._size(last.state.strains)) / self._size(last.rate.strains)
            aim, cap = last.state.factor + rise, last.crushing + _SOFTENING_STEP
            if may_leap and (
                (in_haste and aim >= stop) or self._is_within_reach(last, stop, inf if in_haste else rise)
            ):
                # Under a fixed load, Newton's method finds nothing beyond a peak, so this is tried only once.
                may_leap, aim = False, stop
                found = self._corrected(last.toward(stop), None, rounds=_ROUNDS_FROM_A_GUESS, capped=cap)
            else:
                found = self._corrected(
                    last.state.plus(rise, last.rate),
                    last.rate.strains,
                    roughly,
                    _ROUNDS_FROM_A_GUESS if roughly else MOST_ROUNDS,
                    cap if roughly else None,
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
            if found.state.factor >= enough or path.ends_at_limit(PRECISION):
                return
            is_straight = abs(found.state.factor - aim) < _STRAIGHT * aim or aim == stop
            share = min(2 * share, _HASTE if in_haste or is_straight else 1.0)
        path.converged = False

    def _is_within_reach(self, last: Point, factor: float, rise: float) -> bool:
        """By a step not much longer than this rise, and before any bar yields."""
        is_near = 0 < factor - last.state.factor < 1.5 * rise
        return is_near and self._size(last.toward(factor).strains) < _BEFORE_YIELD

    @staticmethod
    def _has_ended(last: Point, found: Point) -> bool:
        return found.ending is not None or found.state.factor < last.state.factor * (1 - 0.1 * PRECISION)

    def _narrow(self, path: Path, beyond: Point, enough: float, widest: float = inf) -> bool:
        """Closes in on the ending between the last point and this one. False if it has to be approached anew.

        The strains of the two may then differ by `widest` of the greatest.
        """
        for _ in range(MOST_ROUNDS):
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
            is_near = self._size(chord) <= widest * self._size(beyond.state.strains)
            if (is_near and rise <= PRECISION * last.state.factor) or (before > 1 - PRECISION and after > 1):
                path.beyond = beyond if beyond.ending else None
                return path.beyond is not None
            share = 0.5
            if after > 1 and beyond.stable and beyond.rising.all():
                share = float(np.clip((1 - 0.3 * PRECISION - before) / (after - before), 0.05, 0.95))
                share = 0.5 if after < 1 + PRECISION else share
            guess = last.state.toward(share, beyond.state)
            is_enough = is_near and rise <= _AT_A_CORNER * last.state.factor and beyond.ending is not None
            found = self._corrected(guess, chord, rounds=_ROUNDS_AT_A_CORNER if is_enough else MOST_ROUNDS)
            if found is None and is_enough:
                path.beyond = beyond
                return True
            found = found or self._by_one_section(guess, chord, beyond)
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
            found = self._corrected(guess, None) or self._corrected(guess, None, capped=1.0)
            if found and found.ending is None and found.state.factor == factor:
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
