"""Straight lines through values along a member. A station is a fraction of the length, from 0 to 1."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

BESIDE = 1e-9  # this far from a kink or jump, a station takes that side's value


class Diagram(NamedTuple):
    """The stations run from 0 to 1, unless there is only one. A station given twice is a jump."""

    values: tuple[float, ...] = (0.0,)
    stations: tuple[float, ...] = (0.0,)

    def at(self, stations: np.ndarray) -> np.ndarray:
        return np.interp(stations, self.stations, self.values)

    def sides(self, station: float) -> tuple[float, float]:
        """The values just before and just after a station."""
        first, last = bisect_left(self.stations, station), bisect_right(self.stations, station)
        if first < last:
            return self.values[first], self.values[last - 1]
        value = float(np.interp(station, self.stations, self.values))
        return value, value

    def scaled(self, factor: float) -> "Diagram":
        return Diagram(tuple([factor * value for value in self.values]), self.stations)

    def plus(self, other: "Diagram") -> "Diagram":
        if self.stations == other.stations:
            return Diagram(tuple(map(sum, zip(self.values, other.values, strict=True))), self.stations)
        points = [
            (value, station)
            for station in sorted({*self.stations, *other.stations})
            for value in dict.fromkeys(map(sum, zip(self.sides(station), other.sides(station), strict=True)))
        ]
        return Diagram(*zip(*points, strict=True))


ZERO = Diagram()


class Lines:
    """One diagram for each of many loads, laid end to end: load n has the keys from 2n to 2n + 1."""

    def __init__(self, diagrams: Sequence[Diagram]) -> None:
        values, stations = zip(*diagrams, strict=True) if diagrams else ((), ())
        counts = np.fromiter(map(len, values), int, len(values))
        self.values = np.fromiter(chain.from_iterable(values), float)
        self.stations = np.fromiter(chain.from_iterable(stations), float)
        self.keys = (2.0 * np.arange(len(counts))).repeat(counts) + self.stations
        self._first, self._is_straight = counts.cumsum() - counts, counts.max(initial=0) <= 2
        steps, self._slopes = self.stations[1:] - self.stations[:-1], np.zeros(len(self.values))
        # A step is never positive from one load to the next.
        np.divide(self.values[1:] - self.values[:-1], steps, out=self._slopes[:-1], where=steps > 0)
        last = (self._first + counts - 1)[counts > 1]
        self._slopes[last] = self._slopes[last - 1]

    def preceding(self, load: np.ndarray, station: np.ndarray) -> np.ndarray:
        """The place in `values` of the last point up to each station."""
        return np.maximum(np.searchsorted(self.keys, 2.0 * load + station, "right") - 1, self._first[load])

    def at(self, load: np.ndarray, station: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The values, and the slopes by the fraction of the length; at a kink or jump, of the line that follows."""
        line = self._first[load] if self._is_straight else self.preceding(load, station)
        return self.values[line] + self._slopes[line] * (station - self.stations[line]), self._slopes[line]
