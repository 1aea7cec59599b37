"""Which bars are ties, stirrups or helices of a member, and how many legs they give."""

import math
from dataclasses import dataclass

import numpy as np

from .bars import BarSet
from .outline import contains
from .profile import Profile

# Legs are counted on these lines across the ties; a hook does not reach all three.
_LEVELS = np.array([0.39, 0.5013, 0.61])
# No more count than reach these lines too: a leg that stops short of the chords is no part of the truss.
_OUTER_LEVELS = np.array([0.15, 0.85])
_CLOSING = 5  # diameters; the bends of two hooks round one bar are no further apart
_SAMPLES = np.array([0.15, 0.5, 0.85])[:, None, None]


@dataclass(frozen=True)
class Tie:
    """One tie, or one turn of a helix; path is (point, yz), and form is equal for equal paths."""

    source: BarSet
    x: float
    path: np.ndarray
    form: bytes


def ties_of(bars: BarSet, paths: np.ndarray, profile: Profile) -> tuple[list[Tie], int]:
    """The ties within the concrete among paths in the member's axes, and the number of those outside it."""
    low, high = paths.min(axis=1), paths.max(axis=1)
    extent = high - low
    flat = extent[:, 0] <= np.maximum(3 * bars.diameter, 0.15 * extent[:, 1:].max(axis=1))
    across = paths[:, :, 1:].round(1) + 0.0
    middles = ((low[:, 0] + high[:, 0]) / 2).tolist()
    found = [Tie(bars, middles[i], across[i], across[i].tobytes()) for i in np.flatnonzero(flat)]
    if paths.shape[1] > 8:
        found += [turn for path in paths[~flat] for turn in _turns(bars, path)]
    known: dict[tuple[float, bytes], bool] = {}
    ties, outside = [], 0
    for tie in found:
        if -profile.skews[0] <= tie.x <= profile.length + profile.skews[1]:
            piece = profile.piece_at(tie.x)
            if (piece.start, tie.form) not in known:
                samples = tie.path[:-1] + _SAMPLES * (tie.path[1:] - tie.path[:-1])
                known[piece.start, tie.form] = bool(contains(piece.envelope, samples).all())
            if known[piece.start, tie.form]:
                ties.append(tie)
            else:
                outside += 1
    return ties, outside


def _turns(bars: BarSet, path: np.ndarray) -> list[Tie]:
    """A helix as one tie a turn; nothing for any other bar."""
    path = path if path[0, 0] < path[-1, 0] else path[::-1]
    across = path[:, 1:]
    around = (across - (across.min(axis=0) + across.max(axis=0)) / 2) @ np.array([1, 1j])
    angles = np.unwrap(np.angle(around))
    wound = np.abs(angles - angles[0]) / (2 * math.pi)
    # A helix keeps away from its axis, and is flat beside its width.
    if wound[-1] < 1.5 or np.ptp(path[:, 0]) > wound[-1] * 4 * abs(around).min():
        return []
    wound = np.maximum.accumulate(wound)
    turns = []
    for number in [*range(math.ceil(wound[-1] - 0.01)), wound[-1]]:
        first = min(number, wound[-1] - 1)
        start, stop = np.searchsorted(wound, (first, first + 1))
        ring = across[max(start - 1, 0) : stop + 1]
        turns.append(Tie(bars, float(np.interp(number, wound, path[:, 0])), ring, ring.tobytes()))
    return turns


def are_closed(ties: list[Tie]) -> bool:
    """Whether ties that each close on themselves reach as far as all those at their station."""
    loops = [tie.path for tie in ties if closes(tie.path, tie.source.diameter)]
    if not loops:
        return False
    every, closed = np.concatenate([tie.path for tie in ties]), np.concatenate(loops)
    return bool((np.ptp(every, axis=0) - np.ptp(closed, axis=0) <= _CLOSING * ties[0].source.diameter).all())


def closes(path: np.ndarray, diameter: float) -> bool:
    """Its ends meet, or pass each other."""
    around = (path - (path.min(axis=0) + path.max(axis=0)) / 2) @ np.array([1, 1j])
    wound = np.ptp(np.unwrap(np.angle(around))) / (2 * math.pi)
    return bool(wound > 0.98 or (wound > 0.75 and abs(around[-1] - around[0]) <= _CLOSING * diameter))


def count_legs(ties: list[Tie]) -> tuple[int, int]:
    """The legs along y and along z that ties at one station give together."""
    starts = np.concatenate([tie.path[:-1] for tie in ties])
    ends = np.concatenate([tie.path[1:] for tie in ties])
    diameter = min(tie.source.diameter for tie in ties)
    return legs_along(starts, ends, diameter), legs_along(starts[:, ::-1], ends[:, ::-1], diameter)


def legs_along(starts: np.ndarray, ends: np.ndarray, diameter: float) -> int:
    """The legs along the first coordinate. An inclined leg counts by its cosine; legs that overlap count once."""
    low, high = min(starts[:, 0].min(), ends[:, 0].min()), max(starts[:, 0].max(), ends[:, 0].max())
    if high - low < 5 * diameter:
        return 0
    segments = np.hstack([starts, ends]).tolist()
    counts = []
    for level in (low + _LEVELS * (high - low)).tolist():
        crossings = sorted(
            (b0 + (level - a0) / (a1 - a0) * (b1 - b0), abs(a1 - a0) / math.hypot(a1 - a0, b1 - b0))
            for a0, b0, a1, b1 in segments
            if (a0 > level) != (a1 > level)
        )
        count, last = 0.0, {True: -math.inf, False: -math.inf}
        for place, cosine in crossings:
            straight = cosine > 0.9
            if place - last[straight] > 1.5 * diameter:
                count, last[straight] = count + (1 if straight else cosine), place
        counts.append(count)
    outer = low + _OUTER_LEVELS * (high - low)
    reaching = ((starts[:, :1] > outer) != (ends[:, :1] > outer)).sum(axis=0).min()
    return min(math.floor(min(counts) + 1e-6), int(reaching))
