"""Turns and lowers the bends at a column's head or under its foot, so that they pass each other within the concrete."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ..model.bars import BEND, END_COVER
from ..recognition.outline import contains
from .cage import End, MainBar, Point
from .rods import Stick, as_array, gaps, rounded, sticks_of, sticks_of_bars

_WAYS = np.exp(1j * np.radians(np.arange(0, 360, 15)))
_LEVELS = np.arange(5)
_SHARES = np.linspace(0.1, 1, 10)
_STEM = 500.0  # mm of a bar beside its bend, which other tails may meet
_SHORTEST = 6  # diameters
# Each cost is in levels. Tails along the sides leave the beams' bars most room.
_SKEW, _EACH_MM_LOST, _EACH_MM_OVERLAP = 8.0, 0.03, 3.0


@lru_cache(maxsize=1024)
def tails_apart(
    bars: tuple[MainBar, ...], head: float | None, ring: tuple[Point, ...], barred: frozenset[Stick] = frozenset()
) -> tuple[MainBar, ...]:
    """The tails at the column's `head`, which is its length; without one, those at the bars' starts.

    `ring` bounds their centres. A lowered bend gets a longer tail, so that it anchors as much.
    """
    key, inward, room = "end" if head else "start", -1.0 if head else 1.0, np.array(ring)
    ends: list[End] = [getattr(bar, key) for bar in bars]
    sides = np.diff(room, axis=0) @ np.array([1, 1j])
    side = max(sides.tolist(), key=abs) if len(ring) < 12 else 1
    ways = np.column_stack([(_WAYS * side / abs(side)).real, (_WAYS * side / abs(side)).imag]).round(4) + 0.0
    lowered = (max(bar.diameter for bar in bars) + 2) * _LEVELS[:, None]
    others = np.vstack([sticks_of_bars(b for b, end in zip(bars, ends, strict=True) if not end.tail), as_array(barred)])
    # However far its bend is lowered, a bar that ends higher than another stands in the way of that one's tail.
    stems = [
        (x, *bar.at(end.x), x + inward * _STEM, *bar.at(end.x), bar.diameter)
        for bar, end in zip(bars, ends, strict=True)
        for x in [end.x + inward * lowered.max()]
    ]
    middle = room.mean(axis=0)
    # Corner bars come first, as their tails pass over the bars between them.
    for number in sorted(range(len(bars)), key=lambda n: -round(np.hypot(*(bars[n].at(ends[n].x) - middle)), -1)):
        bar, end = bars[number], ends[number]
        if not end.tail:
            continue
        root, wanted = np.array(bar.at(end.x)), end.tail + lowered // 10 * 10
        inside = contains([room], root + (wanted[..., None] * _SHARES)[..., None] * ways[:, None])
        tails = wanted * np.cumprod(inside, axis=-1).mean(axis=-1) // 10 * 10
        x = np.broadcast_to(end.x + inward * lowered, tails.shape)
        lines = np.empty((*tails.shape, 3, 3))
        lines[..., 0], lines[..., 1:] = x[..., None] + (0, 0, inward * 10 * bar.diameter), root
        lines[..., 0, 1:] += tails.clip(1)[..., None] * ways
        lines = rounded(lines, bar.diameter)
        counts = (x >= min(head - END_COVER - BEND * bar.diameter, end.x)) if head else True  # right up to the head
        usable = np.nonzero(counts & (tails >= np.minimum(_SHORTEST * bar.diameter, wanted)))
        if not len(usable[0]):
            ends[number] = End(max(end.x, head - END_COVER) if head else end.x)
            continue
        lines, (level, way) = lines[usable], usable
        sticks = np.concatenate([lines[:, :-1], lines[:, 1:], np.full_like(lines[:, 1:, :1], bar.diameter)], axis=-1)
        costs = level + _SKEW * (way % (len(ways) // 4) > 0) + 0.5 * (1 - ways[way] @ end.towards)
        costs += _EACH_MM_LOST * (wanted - tails)[usable]
        standing = np.array([stem for n, stem in enumerate(stems) if n != number and ends[n].tail]).reshape(-1, 7)
        best = (
            costs + _EACH_MM_OVERLAP * (-gaps(sticks, np.vstack([others, standing]))).clip(0).sum(axis=(1, 2))
        ).argmin()
        towards = tuple(ways[way[best]].tolist())
        ends[number] = replace(end, x=float(x[usable][best]), tail=float(tails[usable][best]), towards=towards)
        others = np.vstack([others, sticks_of([(lines[best], bar.diameter)])])
    return tuple(replace(bar, **{key: end}) for bar, end in zip(bars, ends, strict=True))  # type: ignore[arg-type]
