"""Moves a beam's bars: sideways between the bars of its columns, and inward under those of the beams that cross it."""

from collections.abc import Collection
from dataclasses import replace
from functools import lru_cache

import numpy as np

from .layouts import Layout
from .rods import Stick, as_array

CLEARANCE = 3.0  # mm, for the ribs
_STEP = 1.0  # mm
_FURTHEST, _DEEPEST = 80.0, 150.0  # mm sideways, and inward
_ACROSS = 110.0  # mm; a bar that takes more of the width cannot be passed at its side
_LAYER = 20.0  # mm between the heights of two layers, at least


def dodged(layout: Layout, barred: Collection[Stick], gap: float, adds_layers: bool = False) -> Layout | int:
    """The layout clear of these bars; or the number of a group that does not fit between them.

    If it `adds_layers`, the bars of a row for which a layer has no room go into the next.
    """
    boxes = _boxes(frozenset(barred))
    if not len(boxes):
        return layout
    every, moved = layout.every, []
    within = (every[:, 0] - every[:, 2] / 2).min(), (every[:, 0] + every[:, 2] / 2).max()
    middle = (every[:, 1].min() + every[:, 1].max()) / 2
    for number, (bars, tiers) in enumerate(zip(layout.bars, layout.tiers, strict=True)):
        bars, floors = bars.copy(), {-1: np.inf, 1: np.inf}
        by_height = np.argsort(bars[:, 1], kind="stable")
        layers = np.split(by_height, np.flatnonzero(np.diff(bars[by_height, 1]) > _LAYER) + 1) if len(bars) else []
        layers.sort(key=lambda rows: -abs(bars[rows[0], 1] - middle))
        while layers:
            order, out = layers[0][np.argsort(bars[layers[0], 0])], 1 if bars[layers[0][0], 1] > middle else -1
            if (found := _free_layer(bars[order], out, floors[out], boxes, within, gap)) is not None:
                is_moved, bars[order] = (found[:, 1] != bars[order, 1]).any(), found
                floors[out] = (out * found[:, 1] - found[:, 2] / 2).min() if is_moved or adds_layers else np.inf
                del layers[0]
            elif adds_layers and layout.axis == 0 and number < 2 and len(order) > 2:
                # The corner bars stay, and those that stop are the first to go.
                leaving = max(order[1:-1], key=lambda n: (tiers[n], -bars[n, 2], -abs(bars[n, 0] - sum(within) / 2)))
                layers[:2] = order[order != leaving], np.append(layers[1:2], leaving).astype(int)
                _spread(bars, order[order != leaving], within, bars[order, 1][0])
                _spread(bars, layers[1], within, bars[layers[1][0], 1])
            else:
                return number
        moved.append(bars)
    return replace(layout, bars=tuple(moved))


def _spread(bars: np.ndarray, rows: np.ndarray, within: tuple[float, float], height: float) -> None:
    """Evenly over the width, in their order."""
    rows = rows[np.argsort(bars[rows, 0], kind="stable")]
    ends = within[0] + bars[rows[0], 2] / 2, within[1] - bars[rows[-1], 2] / 2
    bars[rows, 0] = np.linspace(*ends, len(rows)) if len(rows) > 1 else sum(ends) / 2
    bars[rows, 1] = np.where(np.abs(bars[rows, 1] - height) > _LAYER, height, bars[rows, 1])


def _free_layer(
    bars: np.ndarray, out: int, floor: float, boxes: np.ndarray, within: tuple[float, float], gap: float
) -> np.ndarray | None:
    """One layer as near to its face as it can be. `out` is 1 at the top, and `floor` is where the layer before ends."""
    across, upright = boxes[:, 1] - boxes[:, 0] > _ACROSS, boxes[:, 3] - boxes[:, 2] > _ACROSS
    y, z, sizes = bars.T
    low, high = (z - sizes / 2).min(), (z + sizes / 2).max()
    least = max(max(out * low, out * high) - floor + max(gap, sizes.max()) + 0.05, 0.0)
    least *= least > 0.1
    # It rests on a bar that crosses it, so the only heights worth trying are those against another bar.
    drops = np.ceil(high - boxes[~upright, 2] if out > 0 else boxes[~upright, 3] - low)
    for drop in np.unique(np.append(drops[(drops > least) & (drops <= _DEEPEST)], least)).tolist():
        level = (boxes[:, 2] < high - out * drop - 0.5) & (boxes[:, 3] > low - out * drop + 0.5)
        if least <= _DEEPEST and not (level & across).any():
            places = _free_places(y, sizes, boxes[(level | upright) & ~across, :2], within, gap)
            if places is not None:
                return np.column_stack([places, z - out * drop, sizes])
    return None


@lru_cache(maxsize=512)
def _boxes(barred: frozenset[Stick]) -> np.ndarray:
    """The least and greatest y, and then z, that each takes."""
    sticks = as_array(barred)
    ends = np.sort(sticks[:, [[1, 4], [2, 5]]], axis=-1) + np.outer(sticks[:, 6] / 2, (-1, 1))[:, None]
    return np.unique(ends.reshape(-1, 4), axis=0)


def _free_places(
    wanted: np.ndarray, sizes: np.ndarray, barred: np.ndarray, within: tuple[float, float], gap: float
) -> np.ndarray | None:
    """Those nearest to the wanted ones, by dynamic programming. No bar moves out beyond the layer's own ends."""
    tried = wanted[:, None] + np.arange(-_FURTHEST, _FURTHEST + 1, _STEP)
    reach = sizes[:, None] / 2
    hit = (tried + reach + CLEARANCE)[..., None] > barred[:, 0]
    hit &= (tried - reach - CLEARANCE)[..., None] < barred[:, 1]
    low, high = max(within[0], wanted[0] - sizes[0] / 2), min(within[1], wanted[-1] + sizes[-1] / 2)
    outside = (tried - reach < low - 1e-6) | (tried + reach > high + 1e-6)
    costs = np.where(hit.any(axis=-1) | outside, np.inf, (tried - wanted[:, None]) ** 2)
    apart = (sizes[1:] + sizes[:-1]) / 2 + max(gap, sizes.max()) + 0.05
    for bar, distance in enumerate(apart, 1):
        before = np.append(np.inf, np.minimum.accumulate(costs[bar - 1]))
        costs[bar] += before[tried[bar - 1].searchsorted(tried[bar] - distance, "right")]
    if np.isinf(costs[-1].min()):
        return None
    places = [tried[-1, costs[-1].argmin()]]
    for bar in reversed(range(len(apart))):
        places.append(tried[bar, np.where(tried[bar] <= places[-1] - apart[bar], costs[bar], np.inf).argmin()])
    return np.array(places[::-1])
