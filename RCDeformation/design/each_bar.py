"""For each bar of a layout: its path, its anchorage and lap lengths, and the ways in which it may be bent."""

from itertools import pairwise

import numpy as np

from ..recognition.outline import contains
from .bar_ends import Lengths, lengths_of
from .cage import CRANK_SLOPE, Point3
from .contour import moved, room_in
from .layouts import Layout
from .line import Line

_STEEPEST_CRANK = 1 / 6


def bar_lengths(line: Line, bars: np.ndarray, cover: float) -> list[Lengths]:
    member, span = line.member, line.spans[0]
    gaps = np.linalg.norm(bars[:, None, :2] - bars[:, :2], axis=-1) - (bars[:, 2:] + bars[:, 2]) / 2
    np.fill_diagonal(gaps, np.inf)
    if member.kind == "column" and line.ends[0].known:  # cranks bring the bars closer
        gaps = np.maximum(gaps - 2 * bars[:, 2].max(), np.minimum(gaps, bars[:, 2].max()))
    top = np.array(member.top or (0.0, float(member.kind == "beam")))
    poor = np.zeros(len(bars), bool)
    for piece in span.pieces:
        levels = span.as_drawn(piece.section.outline) @ top
        heights = span.as_drawn(moved(bars, line.section, piece.section, cover))[:, :2] @ top - levels.min()
        poor |= member.code.anchorage.poor_bond(heights, float(np.ptp(levels)))
    if member.options.bond:
        poor[:] = member.options.bond == "poor"
    # Bars of one diameter at one face get the same lengths.
    alike = (bars[:, 2:] == bars[:, 2]) & ((np.abs(bars[:, 1:2] - bars[:, 1]) < 20) | (member.kind == "column"))
    covers = np.where(alike, np.minimum(gaps.min(axis=1) / 2, cover), np.inf).min(axis=1)
    return [lengths_of(member, *row) for row in zip(bars[:, 2].tolist(), covers.tolist(), poor.tolist(), strict=True)]


def inwards_of(line: Line, layout: Layout) -> np.ndarray:
    """For each bar, the way of its tails and cranks: into the cage, square to the face that it lies at."""
    every = layout.every[:, :2]
    offsets = (every.max(axis=0) + every.min(axis=0)) / 2 - every
    if layout.axis is None:
        depths = np.abs(offsets).max(axis=0) - np.abs(offsets)
        at_face = depths < depths.min(axis=1, keepdims=True) + 8
        ways = np.sign(offsets) * at_face if len(line.section.outline) == 4 else line.section.centroid - every
    else:
        rows = np.arange(len(every)) < len(layout.bars[0]) + len(layout.bars[1])
        ways = np.where(offsets < 0, -1.0, 1.0) * (rows[:, None] == (np.arange(2) != layout.axis))
    return ways / np.linalg.norm(ways, axis=1, keepdims=True).clip(1e-9)


def asides_of(layout: Layout, axis: int) -> np.ndarray:
    """For each bar of a column, the way of a crank that costs no lever arm in the main plane: towards the middle."""
    every = layout.every[:, :2]
    offsets = (every.max(axis=0) + every.min(axis=0)) / 2 - every
    return np.where(offsets < -1, -1.0, 1.0) * (np.arange(2) == axis)


def paths_of(line: Line, bars: np.ndarray, cover: float) -> list[tuple[Point3, ...]]:
    """Where the concrete changes, bars follow its faces, with a crank in the larger section.

    A bar whose crank would be too steep to carry its force runs straight on, if there is concrete for that.
    """
    span = line.spans[0]
    places = [span.as_drawn(moved(bars, line.section, piece.section, cover))[:, :2].tolist() for piece in span.pieces]
    paths = []
    for bar, own in zip(bars, zip(*places, strict=True), strict=True):
        points: list[Point3] = []
        is_steep = False
        for (before, first), (after, second) in pairwise(zip(span.pieces, own, strict=True)):
            if offset := float(np.hypot(*np.subtract(first, second))):
                larger, x = max(before, after, key=lambda piece: piece.section.area), after.start * span.length
                run = min(CRANK_SLOPE * offset, 0.49 * (larger.end - larger.start) * span.length)
                is_steep |= offset > _STEEPEST_CRANK * run
                points += [
                    (round(x - run * (larger is before), 1), first[0], first[1]),
                    (round(x + run * (larger is after), 1), second[0], second[1]),
                ]
        if is_steep and all(contains(room_in(piece.section, cover), bar[:2]) for piece in span.pieces):
            y, z, _ = span.as_drawn(bar[None])[0].tolist()
            points = [(0.0, y, z)]
        paths.append(tuple(points) or ((0.0, own[0][0], own[0][1]),))
    return paths
