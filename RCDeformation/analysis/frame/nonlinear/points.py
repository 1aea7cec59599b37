"""The states of equilibrium along a frame's load path."""

from dataclasses import dataclass, field

import numpy as np

from .equations import State


@dataclass
class Point:
    """A state of equilibrium."""

    state: State
    rate: State  # for a unit of the factor
    usage: np.ndarray  # (sections, 2)
    rising: np.ndarray
    stable: bool
    is_rough: bool = False  # good enough to step on from, but not to give an answer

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
    is_guided: bool = False  # it leaps from no load to its second point

    @property
    def factor(self) -> float:
        """The greatest that was shown to be carried."""
        return self.points[-1].state.factor

    def near(self, factor: float) -> State:
        """A guess of the state at a factor, from the points on both sides of it."""
        above = next((n for n, point in enumerate(self.points) if point.state.factor >= factor), len(self.points) - 1)
        low, high = self.points[above - 1].state, self.points[above].state
        guess = low.toward((factor - low.factor) / (high.factor - low.factor), high)
        guess.factor = factor
        return guess
