"""What all repairs of one span share."""

from dataclasses import dataclass, field
from math import pi

import numpy as np

from ..checks.results import CheckResult
from ..model.member import Links, Segment
from .layouts import Layouts
from .links import LinkNeeds
from .trial import Trial

UNKNOWN_EXCESS = 1.2  # stands for the utilisation of a failure that has none
SPARE = 1.02


@dataclass
class Mending:
    """For one span of a trial. The flags say what the search must do next."""

    layouts: Layouts
    trial: Trial
    number: int
    needs: LinkNeeds
    new_bars: bool = False  # choose again
    new_ladders: bool = False  # and from other options
    refused: bool = False  # but never these bars
    new_link_areas: bool = False
    too_weak: set[str] = field(default_factory=set)  # the checks that ask for stronger bars
    hopeless: set[str] = field(default_factory=set)  # those that no steel can mend

    def __post_init__(self) -> None:
        self.known, self.member = self.layouts.known, self.trial.wholes[self.number]
        self.span = self.layouts.line.spans[self.number]

    def _segment(self, result: CheckResult) -> Segment:
        segments, x = self.member.segments, (result.values.get("x") or 0.0) / self.span.length
        if result.values.get("stretch") is not None:
            return segments[result.values["stretch"]]
        return next((segment for segment in segments if x <= segment.end), segments[-1])

    def _near(self, result: CheckResult) -> np.ndarray:
        if result.values.get("x") is None:
            return np.ones(len(self.span.x), bool)
        return np.abs(self.span.x - result.values["x"]) <= max(self.layouts.line.section.depths.max(), self.span.x[1])

    def _within(self, segment: Segment, reach: float) -> np.ndarray:
        at = self.span.x / self.span.length
        return (at > segment.start - at[1] / 2 - reach) & (at < segment.end + at[1] / 2 + reach)

    def _link_area(self, segment: Segment) -> float:
        links, needs = segment.links or Links(0, 1), self.needs
        legs = min(links.legs_z, links.legs_y) if needs.both_ways else (links.legs_z, links.legs_y)[needs.axis]
        return legs * pi / 4 * links.diameter**2 / links.spacing
