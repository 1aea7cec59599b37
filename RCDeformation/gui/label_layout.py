"""Finds room on the screen for members' labels. Places are in pixels, from the view's lower left corner."""

import math
from collections.abc import Sequence
from operator import add
from typing import NamedTuple

import numpy as np

MOST_LABELS = 60  # more would hide the model, and the table has them all
_MOST_IN_A_CROWD = 10
_CELL = 6
_LEADERS = (16, 36, 64, 100, 150, 210)  # their lengths
_ANGLES = (35, 145, -35, -145, 0, 180, 70, 110, -70, -110)
# The cost of covering one cell, against that of one pixel of a leader.
_TAKEN, _FAILING, _OTHER = 1e6, 40.0, 2.0
_CUBE = 140, 140  # FreeCAD's navigation cube, in the upper right corner


class Wish(NamedTuple):
    """A label that wants a place. One that is not urgent gives up, where it would cover a failing member."""

    anchor: tuple[float, float]
    size: tuple[int, int]
    is_urgent: bool
    clearance: float = 0.0  # from the anchor, for the section that is drawn there


def most_labels(members_in_view: int) -> int:
    """Where not every member could have a label, the members are small, and a few labels already cover many."""
    return MOST_LABELS if members_in_view <= MOST_LABELS else _MOST_IN_A_CROWD


def box_of(offset: tuple[int, int], size: tuple[int, int]) -> tuple[int, int]:
    """A label's lower left corner from its anchor, when its leader ends at the offset."""
    return offset[0] - (size[0] if offset[0] < 0 else 0), offset[1] - size[1] // 2


def place_labels(
    view: tuple[int, int],
    wishes: Sequence[Wish],
    failing: np.ndarray,
    others: np.ndarray,
    legend: tuple[int, int] = (0, 0),
) -> list[tuple[int, int] | None]:
    """The end of each leader from its anchor, or None where there is no room. Earlier wishes choose first.

    `failing` and `others` are points (n, 2) that cover the members. The legend is in the upper left corner.
    """
    cost = np.zeros((view[0] // _CELL + 1, view[1] // _CELL + 1))
    for points, price in ((others, _OTHER), (failing, _FAILING)):
        seen = points[((points >= 0) & (points < view)).all(axis=1)]
        cost[tuple((seen // _CELL).astype(int).T)] = price

    for wish in wishes[:MOST_LABELS]:
        if wish.is_urgent:
            cost[_cells(wish.anchor[0] - 4, wish.anchor[1] - 4, (8, 8))] = 10 * _FAILING
    for left, size in ((0, legend), (view[0] - _CUBE[0], _CUBE)):
        cost[_cells(left, view[1] - size[1], size)] = _TAKEN
    offsets: list[tuple[int, int] | None] = [None] * len(wishes)
    for number, wish in enumerate(wishes[:MOST_LABELS]):
        offsets[number] = _take_best(cost, view, wish)
    return offsets


def _take_best(cost: np.ndarray, view: tuple[int, int], wish: Wish) -> tuple[int, int] | None:
    best, least = None, _TAKEN
    beyond = [round(min(wish.clearance, _LEADERS[-1])) + length for length in _LEADERS[: None if wish.is_urgent else 3]]
    for length in (*beyond, _LEADERS[0]):
        for angle in map(math.radians, _ANGLES if length < least else ()):
            offset = round(length * math.cos(angle)), round(length * math.sin(angle))
            left, low = map(add, wish.anchor, box_of(offset, wish.size))
            if min(left, low) < 0 or left + wish.size[0] > view[0] or low + wish.size[1] > view[1]:
                continue
            cells = _cells(left, low, wish.size)
            price = length + cost[cells].sum() + (length < beyond[0]) * 50 * _FAILING
            if price < least and (wish.is_urgent or cost[cells].max() < _FAILING):
                leader = _leader_cells(wish.anchor, offset)
                price += 5 * _FAILING * np.count_nonzero(cost[leader] >= _TAKEN)
                best, least = ((offset, cells, leader), price) if price < least else (best, least)
    if best is None:
        return None
    offset, cells, leader = best
    cost[leader] = np.maximum(cost[leader], 5 * _FAILING)
    cost[cells] = _TAKEN
    return offset


def _cells(left: float, low: float, size: tuple[int, int]) -> tuple[slice, ...]:
    columns = slice(max(int(left // _CELL), 0), int((left + size[0]) // _CELL) + 1)
    return columns, slice(max(int(low // _CELL), 0), int((low + size[1]) // _CELL) + 1)


def _leader_cells(anchor: tuple[float, float], offset: tuple[int, int]) -> tuple[np.ndarray, ...]:
    shares = np.linspace(0, 1, int(math.hypot(*offset) // _CELL) + 2)
    return tuple(((anchor + np.outer(shares, offset)) // _CELL).astype(int).T)
