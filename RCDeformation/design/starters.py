"""The lap at a column's foot. The bars from below go straight up, and the column's own are cranked to lie beside them.

So the joint holds only straight bars, and what a lap costs in lever arm is lost in the column that it belongs to.
"""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ..model.bars import nearest_pairs
from ..recognition.outline import contains
from ..section.geometry import Section
from .bar_ends import rounded_up
from .cage import CRANK_SLOPE, STARTER, End, MainBar, Point, Rod
from .contour import off_link_sides, room_in
from .places import Below
from .rods import Stick, as_array, dots, end_on, gaps, within
from .tails import tails_apart

_FURTHEST_LAP = 4.8  # diameters between the centres of two bars that lap
_FOOT, _SHORTEST_FOOT = 15, 10  # diameters; the bend that stands on a footing's bars, and one within a member
_CLEAR = 50.0  # mm between the bars of neighbouring laps, if the column's own have that much
_ACROSS = 4.0  # how much worse it is to move a bar off its face than along it
_CLOSE, _OVERLAP, _OUTSIDE = 20.0, 1e3, 1e6  # costs, beside that of a move by 1 mm; the first two are for each mm
_FAR, _INWARD_STEPS = 10.0, 40
_WAYS = np.exp(1j * np.radians(np.arange(0, 360, 15)))
_STEPS = np.array([1, 1.15, 1.3, 1.5, 1.75, 2, 2.4, 2.8, 3.3, 4, 4.8])  # diameters


@lru_cache(maxsize=2048)
def lapped_at_foot(
    bars: tuple[MainBar, ...],
    section: Section,
    cover: float,
    below: Below | None = None,
    visitors: tuple[Rod, ...] = (),
    barred: frozenset[Stick] = frozenset(),
) -> tuple[MainBar, ...]:
    """With their cranks, and a starter for each that no bar from below can lap.

    While `below` is not known, the cranks leave room for bars like the column's own, and no starter is drawn.
    """
    bars = tuple(bar for bar in bars if bar.role != STARTER)
    feet = [bar for bar in bars if bar.start.shape == "anchored"]
    if not feet:
        return bars
    ours = np.array([(*bar.at(0), bar.diameter, bar.start.lap) for bar in feet])
    heads = np.array([_head(rod) for rod in visitors if rod.line[0][0] < 0 or rod.line[-1][0] < 0]).reshape(-1, 4)
    apart = np.linalg.norm(ours[:, None, :2] - heads[:, :2], axis=-1)
    serves = (apart <= _FURTHEST_LAP * ours[:, 2:3]) & (heads[:, 2:] >= ours[:, None, 2:] - 0.5).all(axis=-1)
    partners = nearest_pairs(np.where(serves, apart, np.inf))
    placing = _Placing(feet, section, cover, dots(heads[:, :2], heads[:, 2]), partners)
    under = end_on(
        within(as_array(barred), (-ours[:, 3].max() - (below.gap if below else 0), -1e6, -1e6), (0, 1e6, 1e6))
    )
    seats = {n: placing.seat(n, below.ring if below else (), under) for n in np.flatnonzero(partners < 0).tolist()}
    cranks = [placing.crank(number) for number in range(len(feet))]
    knee = rounded_up(max(ours[:, 3].max(), heads[:, 3].max(initial=0)), 50)
    jog = knee, knee + rounded_up(CRANK_SLOPE * max(np.hypot(*crank) for crank in cranks), 50)
    cranked = {
        bar: replace(bar, start=replace(bar.start, crank=crank if jog[1] < bar.end.x else (0.0, 0.0), jog=jog))
        for bar, crank in zip(feet, cranks, strict=True)
    }
    starters = _starters([(feet[n], seat) for n, seat in seats.items()], section, below, barred) if below else ()
    return *(cranked.get(bar, bar) for bar in bars), *starters


@lru_cache(maxsize=512)
def lapped_at_head(
    bars: tuple[MainBar, ...], section: Section, cover: float, length: float, barred: frozenset[Stick]
) -> tuple[MainBar, ...]:
    """Under a column that keeps its present bars, it is the lower bars that must give way."""
    heads = [bar for bar in bars if bar.end.lap and bar.end.x > length and bar.role != STARTER]
    above = within(as_array(barred), (length + 1, -1e6, -1e6), (max((bar.end.x for bar in heads), default=0), 1e6, 1e6))
    if not heads or not len(above):
        return bars
    placing = _Placing(heads, section, cover, dots(above[:, 1:3], above[:, 6]), np.full(len(heads), -1))
    cranked = {bar: replace(bar, end=replace(bar.end, crank=placing.crank(n))) for n, bar in enumerate(heads)}
    return tuple(cranked.get(bar, bar) for bar in bars)


def _head(rod: Rod) -> tuple[float, ...]:
    x, y, z = np.array(sorted(rod.line)).T
    return float(np.interp(0, x, y)), float(np.interp(0, x, z)), rod.diameter, float(x.max())


def _clear(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """As `gaps`, for dots."""
    return np.hypot(first[:, 1:2] - second[:, 1], first[:, 2:3] - second[:, 2]) - (first[:, 6:] + second[:, 6]) / 2


class _Placing:
    """Finds places in the section of a lap, one bar after another. Each of the `taken` knows the lap it belongs to."""

    def __init__(
        self, bars: list[MainBar], section: Section, cover: float, taken: np.ndarray, partners: np.ndarray
    ) -> None:
        self.bars, self.section, self.cover, self.taken = bars, section, cover, taken
        self.laps = np.full(len(taken), -1)
        self.laps[partners[partners >= 0]] = np.flatnonzero(partners >= 0)
        self.own = dots(np.array([bar.at(0) for bar in bars]), np.array([bar.diameter for bar in bars]))
        self.clear = min(_CLEAR, (_clear(self.own, self.own) + 1e6 * np.eye(len(bars))).min())

    def seat(self, number: int, ring: tuple[Point, ...], under: np.ndarray) -> Point:
        """Of a starter: as near to the bar's own place as the concrete and the bars below allow."""
        tried, costs = self._tried(number)
        if ring:
            room = np.array(ring)
            # Where the concrete below is far smaller, the bar must move a long way towards its middle.
            inward = np.linspace(tried[0, 1:3], room.mean(axis=0), _INWARD_STEPS).round(1)
            tried = np.vstack([tried, dots(inward, tried[0, 6])])
            costs = np.append(costs, _ACROSS * _FAR * np.linalg.norm(inward - inward[0], axis=1))
            costs[-_INWARD_STEPS:] += _OVERLAP * (-_clear(tried[-_INWARD_STEPS:], self.taken)).clip(0).sum(axis=1)
            sides = np.hstack([dots(room, 0)[:, :3], dots(np.roll(room, -1, axis=0), 0)[:, 3:]])
            outside = ~contains([room], tried[:, 1:3]) | (gaps(tried, sides).min(axis=1) < -0.5)
            costs += _OUTSIDE * outside + _OVERLAP * (-gaps(tried, under)).clip(0).sum(axis=1)
        return self._take(number, tried[costs.argmin()])

    def crank(self, number: int) -> Point:
        tried, costs = self._tried(number)
        y, z = np.round(np.subtract(self._take(number, tried[costs.argmin()]), self.own[number, 1:3]), 1) + 0.0
        return float(y), float(z)

    def _tried(self, number: int) -> tuple[np.ndarray, np.ndarray]:
        """Places round the bar's own, and what each costs in lever arm and in room for the concrete."""
        bar = self.bars[number]
        moves = np.append(0, np.outer(np.ceil(_STEPS * bar.diameter), _WAYS))
        costs = np.abs(moves) + _ACROSS * np.abs(moves.imag) + 0.1 * (moves.real < 0)
        moves = moves * (complex(*bar.start.towards) or 1)
        tried = dots(self.own[number, 1:3] + np.column_stack([moves.real, moves.imag]).round(1), bar.diameter)
        costs[1:] += _OUTSIDE * ~contains(room_in(self.section, self.cover + bar.diameter / 2 - 0.3), tried[1:, 1:3])
        costs += _OVERLAP * (off_link_sides(self.section, self.cover, tried[:, 1:3], tried[:, 6]) != tried[:, 1:3]).any(
            1
        )
        clear = _clear(tried, self.taken)
        costs += _OVERLAP * (-0.1 - clear).clip(0).sum(axis=1)
        others = self.laps != number
        costs += _CLOSE * (min(self.clear, max(20.0, bar.diameter)) - clear[:, others & (self.laps >= 0)]).clip(0).sum(
            axis=1
        )
        waiting = self.own[np.arange(len(self.own)) != number]
        return tried, costs + _CLOSE * (self.clear - _clear(tried, waiting) - 0.1).clip(0).sum(axis=1)

    def _take(self, number: int, place: np.ndarray) -> Point:
        self.taken, self.laps = np.vstack([self.taken, place]), np.append(self.laps, number)
        return float(place[1]), float(place[2])


def _starters(
    seated: list[tuple[MainBar, Point]], section: Section, below: Below, barred: frozenset[Stick]
) -> tuple[MainBar, ...]:
    """In a member they end straight, or with a bend if it is too shallow for that."""
    found = []
    for bar, seat in seated:
        lap, outward = bar.start.lap, np.subtract(seat, np.mean(below.ring, axis=0) if below.ring else section.centroid)
        outward = outward / np.linalg.norm(outward) if np.linalg.norm(outward) > 1 else np.array([1.0, 0.0])
        if not below.ring:
            foot = End(-lap, "bend", _FOOT * bar.diameter, tuple(outward.round(3).tolist()))
        elif below.gap + lap <= below.depth:
            foot = End(-below.gap - lap)
        else:
            tail = rounded_up(max(_SHORTEST_FOOT * bar.diameter, lap - below.depth))
            foot = End(-(below.depth // 10 * 10), "bend", tail, tuple((-outward).round(3).tolist()))
        found.append(MainBar(STARTER, bar.diameter, ((0.0, *seat),), foot, End(lap, lap=lap)))
    return tails_apart(tuple(found), None, below.ring, barred) if found and below.ring else tuple(found)
