"""Stations along the members, close enough for straight lines between them."""

import numpy as np

from .arrays import block_rows, expand
from .elements import Elements, Intervals, lagrange
from .solution import SAMPLES

_ERROR = 0.004  # of the diagram's greatest value on the element
_SLIGHT = np.array([1e-3, 1e-2, 1e-2, 1e-2, 1e-2, 1e-2])  # kN and kN·m; a diagram below this needs no shape
_MOST_STEPS = 40
_LEAST_STEPS = 4  # on an element, for its deflected shape
_THROUGH_SAMPLES = lagrange(SAMPLES)


class Stations:
    """`stick`, `element` and `x` (mm) have a row for each station. A jump, and every joint, has two."""

    def __init__(self, elements: Elements, intervals: Intervals, forces: np.ndarray) -> None:
        peaks = np.abs(forces).max(axis=1)
        peaks = np.fmax(np.maximum.reduceat(peaks, intervals.first)[intervals.element], _SLIGHT[:, None])
        bends = np.abs(np.diff(forces, 2, axis=1)).max(axis=1)
        # A parabola strays from its chord by an eighth of its second difference.
        steps = (len(SAMPLES) - 1) * np.sqrt(np.nan_to_num(bends / peaks).max(axis=(1, 2)) / (8 * _ERROR))
        steps = np.ceil(np.maximum(steps, _LEAST_STEPS * intervals.shares - 1e-6)).astype(int).clip(1, _MOST_STEPS)
        steps += (steps > 1) & (steps % 2 == 1)  # for a station at midspan
        jumps = (np.abs(forces[1:, 0] - forces[:-1, -1]) > 1e-6 * peaks[1:]).any(axis=(1, 2))
        closed = np.append(jumps | (np.diff(intervals.element) > 0), True)
        interval, step = expand(steps + closed)
        within = step / steps[interval]
        self.element = intervals.element[interval]
        self.stick = elements.stick[self.element]
        fractions = np.where(within < 1, intervals.places[interval], intervals.places[interval + 1]) - self.element
        fractions += np.where(within < 1, within * intervals.shares[interval], 0)
        self.x = elements.x[self.element, 0] * (1 - fractions) + elements.x[self.element, 1] * fractions
        weights = np.column_stack([curve(within) for curve in _THROUGH_SAMPLES])
        columns = len(SAMPLES) * interval[:, None] + np.arange(len(SAMPLES))
        self._interval, self._weights = interval, weights[:, None]
        self._interpolation = block_rows(self._weights, columns, len(SAMPLES) * len(steps))

    def read(self, samples: np.ndarray, rows: slice | None = None) -> np.ndarray:
        """From (intervals, samples, …) to (stations, …)."""
        flat = samples.reshape(*samples.shape[:2], -1)
        if rows is None:
            values = self._interpolation @ flat.reshape(-1, flat.shape[2])
        else:  # slicing a sparse matrix would cost more than the product
            values = (self._weights[rows] @ flat[self._interval[rows]])[:, 0]
        return values.reshape(len(values), *samples.shape[2:])

    def of(self, stick: int) -> slice:
        return slice(*np.searchsorted(self.stick, (stick, stick + 1)).tolist())
