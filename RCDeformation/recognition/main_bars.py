"""Which bars run along a member, and over what length each may be counted."""

import math
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from ..model.bars import BEND, END_COVER, STANDARD_TAIL, BarEnd
from .bars import BarSet
from .profile import Profile

STEEPEST = 0.2  # a bar at this slope to the axis still gives 98 % of its force along it
SHORTEST_RUN = 20  # diameters
_LEAST_BEND, _LEAST_HOOK = 80, 145  # degrees; 90 and 150, as exactly as chords give them
_TALLEST_STIRRUP = 1200.0  # mm, of an open one
_HOOKS_APART = 100.0  # mm, at most, on a closed one

Points = list[list[float]]


@dataclass(eq=False)
class Run:
    """A part of a bar along the member. points rise in x and may pass the ends; start and end do not."""

    source: BarSet
    points: Points
    start: float
    end: float
    own: bool
    ends: tuple[BarEnd, BarEnd]
    idle: list[tuple[float, float]] = field(default_factory=list)

    @property
    def diameter(self) -> float:
        return self.source.diameter

    @property
    def drifts(self) -> bool:
        return any(math.dist(point[1:], self.points[0][1:]) > 1 for point in self.points[1:])

    def at(self, x: float) -> tuple[float, float]:
        after = next((index for index, point in enumerate(self.points) if point[0] > x), len(self.points) - 1)
        (x0, y0, z0), (x1, y1, z1) = self.points[max(after - 1, 0)], self.points[after]
        share = min(max((x - x0) / (x1 - x0), 0.0), 1.0) if x1 > x0 else 0.0
        return y0 + share * (y1 - y0), z0 + share * (z1 - z0)

    def counts_at(self, x: float) -> bool:
        return self.start < x < self.end and not any(start < x < end for start, end in self.idle)


def runs_of(bars: BarSet, paths: np.ndarray, profile: Profile, own: bool) -> list[Run]:
    """The runs of paths that are given in the member's axes."""
    steps = paths[:, 1:] - paths[:, :-1]
    forward, sideways = np.abs(steps[..., 0]), np.hypot(steps[..., 1], steps[..., 2])
    # The short chords of a bend do not belong to the straight part, however flat the first of them is.
    along = sideways < np.where(forward > 3 * bars.diameter, STEEPEST, 0.02) * forward
    runs = []
    for index in np.flatnonzero(along.any(axis=1)):
        path = paths[index].tolist()
        parts = _parts(path, np.flatnonzero(along[index]).tolist(), bars.diameter)
        if not own:
            parts = _not_of_a_crossing_member(parts, path, profile.length)
        elif _is_closed(path):
            # A stirrup has legs along the axis only if the axis is wrong.
            parts = [part for part in parts if part[-1][0] - part[0][0] > _TALLEST_STIRRUP]
        for points in parts:
            start, end = _reach(points, (path[0], path[-1]), bars.diameter, profile)
            inside = min(points[-1][0], profile.length) - max(points[0][0], 0.0)
            if inside >= min(SHORTEST_RUN * bars.diameter, profile.length / 2):
                runs.append(Run(bars, points, start, end, own, _ends(points, path, bars.diameter)))
    return runs


def _ends(points: Points, path: Points, diameter: float) -> tuple[BarEnd, BarEnd]:
    """What follows the straight part at each end is its tail."""
    first, last = path.index(points[0]), path.index(points[-1])
    tails = (path[first::-1], path[last:]) if first < last else (path[first:], path[last::-1])
    return _end(tails[0], -1, diameter), _end(tails[1], 1, diameter)


def _end(tail: Points, sense: int, diameter: float) -> BarEnd:
    length, onward = 0.0, 1.0
    for before, after in pairwise(tail):
        step = math.dist(before, after)
        if step and length < SHORTEST_RUN * diameter:
            onward = min(onward, sense * (after[0] - before[0]) / step)
        length += step
    turn = math.degrees(math.acos(max(onward, -1.0)))
    is_bent = turn > _LEAST_BEND and length >= STANDARD_TAIL * diameter
    return BarEnd(tail[0][0], ("hook" if turn > _LEAST_HOOK else "bend") if is_bent else "straight", length)


def _parts(path: Points, segments: list[int], diameter: float) -> list[Points]:
    parts: list[Points] = []
    for index in segments:
        first, second = path[index], path[index + 1]
        if parts and _continues(parts[-1], first, second, diameter):
            parts[-1] += [first, second]
        else:
            parts.append([first, second])
    return [sorted(part) for part in parts if abs(part[-1][0] - part[0][0]) > 3 * diameter]


def _continues(part: Points, first: list[float], second: list[float], diameter: float) -> bool:
    same_sense = (part[-1][0] - part[0][0]) * (second[0] - first[0]) > 0
    gap = abs(first[0] - part[-1][0])
    return same_sense and gap <= 6 * diameter and math.dist(first[1:], part[-1][1:]) <= STEEPEST * (gap + diameter)


def _not_of_a_crossing_member(parts: list[Points], path: Points, length: float) -> list[Points]:
    """The hook of a beam's bar and the legs of its stirrups run along a column, but are no bars of it."""
    lengths = [part[-1][0] - part[0][0] for part in parts]
    mostly_along = sum(lengths) >= sum(math.dist(*ends) for ends in pairwise(path)) / 2
    doubles_back = bool(parts) and sum(lengths) > 1.2 * (max(p[-1][0] for p in parts) - min(p[0][0] for p in parts))
    least = math.inf if _is_closed(path) else _TALLEST_STIRRUP if doubles_back else 0.0
    through = [part[0][0] < END_COVER and part[-1][0] > length - END_COVER for part in parts]
    return [p for p, size, full in zip(parts, lengths, through, strict=True) if full or (mostly_along and size > least)]


def _is_closed(path: Points) -> bool:
    return len(path) > 4 and math.dist(path[0], path[-1]) < _HOOKS_APART


def _reach(
    points: Points, tips: tuple[list[float], list[float]], diameter: float, profile: Profile
) -> tuple[float, float]:
    first, last = (END_COVER + (0 if point in tips else BEND * diameter) for point in (points[0], points[-1]))
    start = 0.0 if points[0][0] <= first + profile.skews[0] + 0.01 else round(points[0][0], 2)
    end = profile.length if points[-1][0] >= profile.length - last - profile.skews[1] - 0.01 else points[-1][0]
    return start, round(end, 2)
