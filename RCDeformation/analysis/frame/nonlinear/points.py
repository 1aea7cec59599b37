"""The states of equilibrium along a frame's load path."""

from dataclasses import dataclass, field, replace

import numpy as np

from .equations import State

_CLOSE = 0.95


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
