"""The required area: the least steel, in the places of the proposed bars, that gives strength and stability."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from math import inf

import numpy as np

from ..analysis.second_order.cases import is_compressed
from ..model.member import Member, Segment
from .asking import AMOUNTS, Question, Search, together
from .contour import moved
from .envelope import forces_along
from .layouts import Layout
from .line import Line, Span
from .pattern import with_bar_strength, with_ideal_bars
from .request import GREATEST_RATIO
from .sketches import Use, severity, uses
from .trial import with_loads

_LEAST_RATIO = 1e-5  # of the concrete; stands for no steel
_NARROW = 0.0015
_IN_HAND = 0.001  # of the load
_MOST_ROUNDS = 14
_FIRST_SHARES = (0.9, 0.98)  # of the guess
_SAME_STATION = 25.0  # mm; a segment's end this near a change of the concrete moves to it


@dataclass
class Amounts:
    """Areas are in mm², as (segment, group). The groups are the two rows, or all bars as one."""

    line: Line
    span: Span
    member: Member  # under the loads that can govern
    layout: Layout
    cover: float
    count: int
    ratio: float | None  # As'/As; None gives each row its own need

    def __post_init__(self) -> None:
        self.diameter = float(self.layout.every[:, 2].max())
        self.member = replace(with_bar_strength(self.member, self.diameter), cage=None, ideal_bars=True)
        joints, near = (
            [piece.end for piece in self.span.pieces],
            min(_SAME_STATION / self.span.length, 0.25 / self.count),
        )
        inner = (next((j for j in joints if abs(j - x) < near), x) for x in np.arange(1, self.count) / self.count)
        self.bounds = (0.0, *map(float, inner), 1.0)
        self.provided = np.tile([np.pi / 4 * bars[:, 2] @ bars[:, 2] for bars in self.layout.bars[:2]], (self.count, 1))
        self._least, self._most = (share * self.line.section.area for share in (_LEAST_RATIO, GREATEST_RATIO))
        self._pieces = []
        for start, end in pairwise(sorted({*self.bounds, *joints})):
            own = next(n for n, piece in enumerate(self.span.pieces) if end <= piece.end)
            bars = self.span.as_drawn(
                moved(self.layout.every, self.line.section, self.span.pieces[own].section, self.cover)
            )
            concrete = next(s.section for s in self.span.member.segments if (start + end) / 2 <= s.end)
            self._pieces.append((Segment(concrete, start, end), bars, int(np.searchsorted(self.bounds, end)) - 1))

    def required(self, area: float | None = None, shares: Sequence[float] = (1.0, 1.0)) -> Search[np.ndarray | None]:
        """None if no permitted amount carries the loads. While one row is varied the other has `area`, or its own.

        `shares` are a guess at how much of each group is needed.
        """
        if self.layout.axis is not None and self.ratio is None:
            ways = np.tile(np.eye(2), (self.count, 1, 1))
        else:
            ways = self._shares()[:, None]
        ample = self.provided if area is None else np.full(self.provided.shape, area)
        ample = ample if ways.shape[1] == 2 else ways[:, 0] * ample.sum(axis=1, keepdims=True).clip(0, self._most)
        if self.count > 1 and ways.shape[1] == 1:
            (uniform,) = yield from self._least_on([lambda total: total * ways[:, 0]], [ample[0].sum()])
            if np.isnan(uniform):
                return None
            ample = min(1.25 * uniform, self._most) * ways[:, 0]
        places = [(segment, way) for segment, own in enumerate(ways) for way in own]
        lines = [partial(_varied, ample, segment, way) for segment, way in places]
        likely = ample * np.array(shares[: ample.shape[1]])
        found = yield from self._least_on(lines, [likely[segment] @ (way > 0) for segment, way in places])
        if np.isnan(found).any():
            return None
        needs = (np.reshape(found, (*ways.shape[:2], 1)) * ways).sum(axis=1)
        if self.count == 1 or not any(map(is_compressed, self.member.ultimate_loads)):
            return needs
        # Thinner segments deflect more, so their needs are raised together.
        spare = max(float((ample - needs).sum(axis=1).max()), self._least)
        (added,) = yield from self._least_on([lambda more: needs + more / spare * (ample - needs)], [spare])
        return needs + min(np.nan_to_num(added, nan=spare) / spare, 1) * (ample - needs)

    def _shares(self) -> np.ndarray:
        """As lies at the face that a segment's greatest moment stretches."""
        if self.layout.axis is None:
            return np.ones((self.count, 1))
        moments, at = (
            forces_along(self.span, self.span.upright.ultimate_loads)[0][..., 1 + self.layout.axis],
            self.span.x / self.span.length,
        )
        each = (moments[:, (at > start - 1e-9) & (at < end + 1e-9)] for start, end in pairwise(self.bounds))
        ratio = self.ratio or 0.0
        return np.array([[1, ratio] if own.max() >= -own.min() else [ratio, 1] for own in each]) / (1 + ratio)

    def _least_on(
        self, lines: Sequence[Callable[[float], np.ndarray]], guesses: Sequence[float]
    ) -> Search[list[float]]:
        return together(self._edge(line, guess) for line, guess in zip(lines, guesses, strict=True))

    def _edge(self, line: Callable[[float], np.ndarray], guess: float) -> Search[float]:
        """The least area that was shown to carry the loads; NaN if there is none."""
        shown: dict[float, float] = {}
        answer = _finely if self.member.kind == "column" or self.member.is_heavily_compressed else _roughly
        member, areas = self.member, [share * guess for share in _FIRST_SHARES]
        for _ in range(_MOST_ROUNDS):
            areas = list(dict.fromkeys(min(max(area, self._least), self._most) for area in areas))
            found = yield Question(answer, [self._ideal(member, line(area)) for area in areas], AMOUNTS, 2000)
            shown |= {area: 1 / max(1e-9, *map(severity, own)) for area, own in zip(areas, found, strict=True)}
            for own in found:  # a load that is carried where another is not cannot decide
                if names := {use.load for use in own if severity(use) > 1}:
                    member = with_loads(member, names) if len(names) < len(member.loads) else member
                    break
            high = min((area for area, factor in shown.items() if factor >= 1), default=inf)
            failed = sorted(area for area in shown if area < high)
            if high <= self._least or max(failed, default=0) >= self._most:
                break
            edge, areas = _next_areas(shown, failed, high)
            if high <= (1 + 2 * _NARROW) * edge + 0.5:
                break
        return high if high < inf else np.nan

    def _ideal(self, member: Member, amounts: np.ndarray) -> Member:
        segments, counts = [], [len(bars) for bars in self.layout.bars]
        for piece, bars, number in self._pieces:
            scales = [*np.sqrt(amounts[number].clip(0) / self.provided[number]), float(self.ratio is None)][
                : len(counts)
            ]
            sized = np.column_stack([bars[:, :2], bars[:, 2] * np.repeat(scales, counts)])
            segments.append(replace(piece, section=with_ideal_bars(piece.section, sized[sized[:, 2] > 0])))
        ideal = replace(member, segments=tuple(segments))
        vars(ideal)["bending"] = self.span.member.bending
        return ideal


def _varied(ample: np.ndarray, segment: int, way: np.ndarray, area: float) -> np.ndarray:
    amounts = ample.copy()
    amounts[segment] = np.where(way > 0, area * way, ample[segment])
    return amounts


def _next_areas(shown: dict[float, float], failed: list[float], high: float) -> tuple[float, list[float]]:
    """An area below which the edge cannot lie, and the areas to try next. `shown` are the factors on the load.

    Each mm² adds less than the one before, so the line through two areas that fail reaches 1 before the edge.
    """

    def root(first: float, second: float) -> float:
        rise = (shown[second] - shown[first]) / (second - first)
        return first + (1 - shown[first]) / rise if rise > 0 else np.nan

    if not failed:
        guess = root(*sorted(shown)[:2]) if len(shown) > 1 else np.nan
        return 0.0, [0.97 * guess, 0.88 * guess] if guess > 0.3 * high and len(shown) < 5 else [0.0, high / 2]
    low = failed[-1]
    edge = root(*failed[-2:]) if failed[1:] else np.nan
    if high == inf:
        return low, [min(edge * (1 + _NARROW), 3 * low)] if edge > low and len(shown) < 6 else [1.15 * low, 2 * low]
    chord = root(low, high)
    if low <= edge <= chord * (1 + _NARROW / 2) and len(shown) < 8:
        return edge, [min(edge * (1 + _NARROW), (edge + high) / 2)]
    near = [area for area in (chord * (1 - _NARROW), chord * (1 + _NARROW)) if low < area < high]
    return low, near + [(low + high) / 2] * (not near or len(shown) > 8)


def _roughly(members: Sequence[Member]) -> list[list[Use]]:
    """Second order adds so little to a beam that the usual stations do."""
    return uses(members, 1)


def _finely(members: Sequence[Member]) -> list[list[Use]]:
    """The check goes on to finer stations, so a little is kept in hand."""
    return [
        [use._replace(utilisation=use.utilisation * (1 + _IN_HAND * use.is_slender)) for use in own]
        for own in uses(members, 2)
    ]
