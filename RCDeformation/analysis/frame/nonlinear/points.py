"""The states of equilibrium along a frame's load path."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from .equations import State

_CLOSE = 0.95
_BETWEEN = (0.25, 0.5, 0.75)

Plotted = tuple[float, float]  # a movement, and the load factor


@dataclass
class Point:
    """A state of equilibrium."""

    state: State
    rate: State  # for a unit of the factor
    usage: np.ndarray  # (sections, 2)
    rising: np.ndarray
    stable: bool
    is_rough: bool = False  # good enough to step on from, but not to give an answer

    def toward(self, factor: float) -> State:
        """A guess of the state at another factor, along the tangent."""
        return replace(self.state.plus(factor - self.state.factor, self.rate), factor=factor)

    def moved(self, places: np.ndarray, others: np.ndarray) -> "Point":
        """A guess for a mesh whose sections are at other places. The elements are the same."""

        def there(values: np.ndarray) -> np.ndarray:
            return np.array([np.interp(others, places, own) for own in values.T]).T

        state, rate = (replace(own, strains=there(own.strains)) for own in (self.state, self.rate))
        return Point(state, rate, there(self.usage), np.ones(len(others), bool), self.stable, is_rough=True)

    @property
    def crushing(self) -> float:
        """The concrete's greatest usage."""
        return float(self.usage[:, 0].max())

    @property
    def ending(self) -> str | None:
        """Why the path cannot count this state."""
        if self.usage.max() > 1:
            return ("concrete", "steel")[int(self.usage.max(axis=0).argmax())]
        return "extremum" if not self.rising.all() else None if self.stable else "stability"


@dataclass
class Path:
    points: list[Point] = field(default_factory=list)  # all before the ending
    beyond: Point | None = None  # the first after it
    past_peak: list[State] = field(default_factory=list)
    converged: bool = True
    guide: "Path | None" = None  # if given, this path leaps from no load to its second point

    @property
    def factor(self) -> float:
        """The greatest that was shown to be carried."""
        return self.points[-1].state.factor

    @property
    def ends_by_instability(self) -> bool:
        return self.beyond is not None and self.beyond.ending == "stability"

    def ends_at_limit(self, precision: float) -> bool:
        """Ends the path if its last point is this near to a strain limit."""
        last = self.points[-1]
        if last.usage.max() > 1 - precision:
            self.beyond = replace(last, usage=last.usage / (1 - precision))
        return self.beyond is not None

    def near(self, factor: float) -> State:
        """A guess of the state at a factor, from the points on both sides of it."""
        above = next((n for n, point in enumerate(self.points) if point.state.factor >= factor), len(self.points) - 1)
        if above == 1 and self.guide and factor < _CLOSE * min(self.points[1].state.factor, self.guide.factor):
            return self.guide.near(factor)  # a hinge's strains do not shrink in proportion to the load
        low, high = self.points[above - 1].state, self.points[above].state
        guess = low.toward((factor - low.factor) / (high.factor - low.factor), high)
        guess.factor = factor
        return guess


def rounded(states: Sequence[tuple[Plotted, float]]) -> list[Plotted]:
    """Each state comes with its movement for a unit of the factor. Two are joined by the parabola of their tangents."""
    curve = [state for state, _ in states[:1]]
    for (start, first), (end, last) in pairwise(states):
        moved, rise = end[0] - start[0], end[1] - start[1]
        to_corner = (last * rise - moved) / (last - first) if last != first else 0.0
        if 0 < to_corner < rise and rise > (1 - _CLOSE) * end[1]:
            corners = np.array([start, (start[0] + first * to_corner, start[1] + to_corner), end])
            curve += [tuple((((1 - t) ** 2, 2 * t * (1 - t), t * t) @ corners).tolist()) for t in _BETWEEN]
        curve.append(end)
    return curve
