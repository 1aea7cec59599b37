"""What the checks have shown about a member's bars, kept in a form that speaks of other bars too."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..section.geometry import Section
from .estimate import Estimator

# A check's utilisation is taken to follow these powers of the section's estimated usage, and of the bars' diameter.
# They only choose the next trial, and the first gives way to what two trials show.
_POWERS = {"stability": (0.9, 0.0), "crack_width": (1.2, 0.35), "deflection": (0.65, 0.0), "anchorage": (1.0, 0.4)}
_FLATTEST, _STEEPEST = 0.5, 4.0  # times that power
_APART = 0.03  # of the usage; nearer trials differ by their patterns, and show no trend
OF_SECTIONS = ("strength", "stability")
_AT_BEST = 0.995
_BENDING = np.array([1.0, 1.5, 2.3, 3.5, 6.0])


class Shown(NamedTuple):
    bars: np.ndarray
    diameter: float
    utilisation: float
    usage: float  # estimated, under the lesson's force


@dataclass
class Lesson:
    """One check under one load. `group` is that of the bars which its `force` stretches."""

    check: str
    force: np.ndarray
    group: int
    shown: tuple[Shown, ...] = ()
    _curve: tuple[np.ndarray, np.ndarray, list[float]] | None = None

    def learn(self, *shown: Shown) -> None:
        """These take the place of what was shown before. Of two with one usage, the later counts."""
        slope, power = _POWERS.get(self.check, (1.0, 0.0))
        self.shown = tuple({round(np.log(one.usage), 3): one for one in shown}.values())
        rows = sorted((one.usage, max(one.utilisation, 1e-3) / one.diameter**power) for one in self.shown)
        known, found = np.log(rows).T
        slopes = []
        for end in (0, -1):
            apart = np.abs(known - known[end])
            other = np.where(apart > _APART, apart, np.inf).argmin()
            fitted = (found[other] - found[end]) / (known[other] - known[end]) if apart[other] > _APART else slope
            slopes.append(min(max(fitted, _FLATTEST * slope), _STEEPEST * slope))
        self._curve = known, found, slopes

    @property
    def distance(self) -> float:
        """Of the nearest utilisation from 1, as a logarithm."""
        return min((abs(np.log(one.utilisation)) for one in self.shown), default=np.inf)

    def renew(self, estimator: Estimator, force: np.ndarray, bars: np.ndarray) -> None:
        """A column that buckles leaves its section's moment unused, but the bars that help are those that raise it."""
        forces = force * np.column_stack([np.ones(len(_BENDING)), _BENDING, _BENDING])
        usages = estimator.of_each([bars, *(one.bars for one in self.shown)], forces)
        best = np.abs(np.log(usages[0])).argmin()
        self.force = forces[best]
        if self.shown:
            self.learn(*(one._replace(usage=usage) for one, usage in zip(self.shown, usages[1:, best], strict=True)))

    def foresee(self, usage: np.ndarray, diameter: np.ndarray) -> np.ndarray:
        """Before any trial, the estimate is taken at its best."""
        if self._curve is None:
            return _AT_BEST * usage
        (known, found, slopes), at = self._curve, np.log(usage)
        beyond = slopes[0] * np.minimum(at - known[0], 0) + slopes[1] * np.maximum(at - known[-1], 0)
        return np.exp(np.interp(at, known, found) + beyond) * diameter ** _POWERS.get(self.check, (1.0, 0.0))[1]


def direction_of(force: np.ndarray, section: Section) -> int:
    """Of its moment, roughly: a load has one lesson for each."""
    main, side = force[1:] / section.depths
    return round(np.arctan2(side, main) * 4 / np.pi) % 8


class Half(NamedTuple):
    """The bars that a moment of this sign stretches; with a sign of 0, all bars."""

    axis: int = 0
    sign: int = 0
    through: bool = False  # only those that run through count

    def holds(self, bars: np.ndarray, tiers: np.ndarray, outline: np.ndarray) -> np.ndarray:
        along = outline[:, 1 - self.axis]
        below = self.sign * ((along.min() + along.max()) / 2 - bars[..., 1 - self.axis])
        return ((below > 0.01 * np.ptp(along)) | (not self.sign)) & ((tiers == 0) | (not self.through))


@dataclass
class Knowledge:
    """All that a line's bars must meet, as far as it is known. Pairs are for its two rows."""

    cover: float
    gaps: list[float]
    greatest_area: float
    cut_floors: np.ndarray  # (row, station): the area that must be there, whatever the envelope says
    lessons: dict[tuple, Lesson] = field(default_factory=dict)
    least_areas: dict[Half, float] = field(default_factory=dict)
    least_inertia: float = 0.0  # of the bars over that of the concrete, in the softer plane
    thinnest: float = 0.0
    thickest: float = np.inf
    heavy_bars: bool = False  # they are the last resort
    least_through: int = 0  # bars in each row, for the legs of links
    least_sides: int = 0
    more_sides: bool = False
    stops: bool = True
    reach: list[float] = field(default_factory=lambda: [0.0, 0.0])  # mm, added at each cut-off
    full_ends: list[bool] = field(default_factory=lambda: [False, False])  # all bars are anchored for their full force
    dodges: bool = True
    adds_layers: bool = False  # to dodge, where no row of fewer bars will do

    @property
    def state(self) -> str:
        """It changes with all but the lessons."""
        return repr(vars(self) | {"lessons": None, "cut_floors": self.cut_floors.sum()})
