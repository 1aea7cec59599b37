"""Bars as plain rods in space, and the real distances between them."""

from collections.abc import Collection, Iterable
from functools import lru_cache
from itertools import pairwise

import numpy as np

from .cage import MainBar, Rod, bend_radius

Stick = tuple[float, ...]  # a straight piece of a bar: x, y, z of both ends, and its diameter

TOLERANCE = 2.0  # mm by which two bars may overlap, and still be fixed as they are drawn
ARC_POINTS = 5
_ANGLES = np.linspace(0, np.pi / 2, ARC_POINTS)
_ARC = 1 - np.column_stack([np.sin(_ANGLES), np.cos(_ANGLES)])  # in radii from the corner, along both legs


def rounded(line: np.ndarray, diameter: float) -> np.ndarray:
    """A centre line that starts with a tail, with that corner as chords. It may be (..., point, xyz)."""
    legs = line[..., (0, 2), :] - line[..., 1:2, :]
    lengths = np.linalg.norm(legs, axis=-1, keepdims=True)
    arc = line[..., 1:2, :] + _ARC @ (legs / lengths * np.minimum(bend_radius(diameter), 0.9 * lengths))
    return np.concatenate([line[..., :1, :], arc, line[..., 2:, :]], axis=-2)


@lru_cache(maxsize=4096)
def shape_of(bar: MainBar) -> np.ndarray:
    """Its centre line with round bends."""
    line = np.array(bar.centre_line(), float)
    for end in (bar.start, bar.end):
        line = (rounded(line, bar.diameter) if end.tail else line)[::-1]
    return line


def sticks_of(lines: Iterable[tuple[np.ndarray, float]]) -> np.ndarray:
    """From centre lines and their diameters."""
    rows = [(*a, *b, diameter) for line, diameter in lines for a, b in pairwise(line.tolist())]
    return np.array(rows, float).reshape(-1, 7)


def sticks_of_bars(bars: Iterable[MainBar]) -> np.ndarray:
    return sticks_of((shape_of(bar), bar.diameter) for bar in bars)


@lru_cache(maxsize=512)
def as_array(sticks: frozenset[Stick]) -> np.ndarray:
    return np.array(sorted(sticks), float).reshape(-1, 7)


def within(sticks: np.ndarray, low: Collection[float], high: Collection[float]) -> np.ndarray:
    """The parts of the sticks that lie in a box."""
    start, way = sticks[:, :3], sticks[:, 3:6] - sticks[:, :3]
    bounds = (np.array([low, high])[:, None] - start) / np.where(np.abs(way) < 1e-9, 1e-12, way)
    first, last = bounds.min(axis=0).max(axis=1).clip(0), bounds.max(axis=0).min(axis=1).clip(None, 1)
    return np.column_stack([start + first[:, None] * way, start + last[:, None] * way, sticks[:, 6]])[first < last]


def gaps(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """(..., second): the clear distance between sticks; negative where they overlap."""
    first = first[..., None, :]
    ours, theirs, apart = (
        first[..., 3:6] - first[..., :3],
        second[..., 3:6] - second[..., :3],
        first[..., :3] - second[..., :3],
    )
    a, e = (ours**2).sum(axis=-1).clip(1e-9), (theirs**2).sum(axis=-1).clip(1e-9)
    b, c, f = (ours * theirs).sum(axis=-1), (ours * apart).sum(axis=-1), (theirs * apart).sum(axis=-1)
    along_ours = ((b * f - c * e) / (a * e - b * b).clip(1e-9 * a * e)).clip(0, 1)
    along_theirs = ((b * along_ours + f) / e).clip(0, 1)
    along_ours = ((b * along_theirs - c) / a).clip(0, 1)
    between = apart + along_ours[..., None] * ours - along_theirs[..., None] * theirs
    return np.linalg.norm(between, axis=-1) - (first[..., 6] + second[..., 6]) / 2


def overlapping(first: np.ndarray, second: np.ndarray, by: float) -> tuple[np.ndarray, np.ndarray]:
    """The rows of the pairs of sticks that overlap by more than this."""
    (low, high), (least, most) = (
        [pick(own[:, :3], own[:, 3:6]) + way * own[:, 6:7] / 2 for pick, way in ((np.minimum, -1), (np.maximum, 1))]
        for own in (first, second)
    )
    ours, theirs = np.nonzero(((low[:, None] < most) & (high[:, None] > least)).all(axis=-1))
    hit = gaps(first[ours], second[theirs, None])[:, 0] < -by
    return ours[hit], theirs[hit]


def gaps_end_on(lines: np.ndarray, diameter: float, sticks: np.ndarray) -> np.ndarray:
    """(line, stick): the least clear distance, as they are seen along x. `lines` are (line, point, yz)."""
    points, ends = lines @ np.array([1, 1j]), sticks[:, [1, 4]] + 1j * sticks[:, [2, 5]]
    start, way = points[:, :-1, None], np.diff(points)[..., None] + 1e-9
    # In the axes of each piece of a line, it runs from 0 to 1.
    first, last = ((ends[:, n] - start) / way for n in (0, 1))
    step = last - first + 1e-12
    apart = [np.abs(one - one.real.clip(0, 1)) for one in (first, last)]
    apart += [np.abs(first + ((tip - first) / step).real.clip(0, 1) * step - tip) for tip in (0, 1)]
    meets = first.real - first.imag * step.real / np.where(step.imag, step.imag, 1)
    crosses = (first.imag * last.imag < 0) & (meets > 0) & (meets < 1)
    least = (np.min(apart, axis=0) * ~crosses * np.abs(way)).min(axis=1)
    return least - (sticks[:, 6] + diameter) / 2


def end_on(sticks: np.ndarray) -> np.ndarray:
    """As they are seen along x."""
    return sticks * (0, 1, 1, 0, 1, 1, 1)


def dots(points: np.ndarray, diameters: np.ndarray | float) -> np.ndarray:
    """Bars at these (y, z), as `end_on` gives them."""
    ends = np.insert(points, 0, 0.0, axis=-1)
    return np.concatenate([ends, ends, np.broadcast_to(diameters, points.shape[:-1])[..., None]], axis=-1)


def rod_of(bar: MainBar) -> Rod:
    return Rod(bar.diameter, tuple(bar.centre_line()), bar.share < 1)
