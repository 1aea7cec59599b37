"""Where the rods of built cages overlap. It shares no geometry with the design."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from RCDeformation.report.cages.design_report import cages_of

ALLOWED = 2.0  # mm; a rib is about as high
_PIECE = 60.0  # mm


class Clash(NamedTuple):
    first: tuple  # the member's name, and the kind of its bar
    second: tuple
    depth: float
    at: tuple


def clashes(designs, places):
    """The deepest overlap of each two rods."""
    rods, pieces = [], []
    caged = [(design, place) for design, place in zip(designs, places, strict=True) if design.cage]
    for (design, place), cage in zip(caged, cages_of([design for design, _ in caged]), strict=True):
        for row in (row for row in cage.rows if row.owned):
            own = _pieces(row.line, row.radius)
            for number in range(row.count):
                ends = place.to_global(own[:, :6].reshape(-1, 3) + number * np.array(row.step)).reshape(-1, 6)
                pieces.append(np.column_stack([ends, own[:, 6] * row.is_link, np.full(len(own), len(rods))]))
                rods.append((design.name, row.kind, row.diameter, row.is_link))
    pieces, (_, _, sizes, is_link) = np.vstack(pieces), map(np.array, zip(*rods, strict=True))
    middles, rod = (pieces[:, :3] + pieces[:, 3:6]) / 2, pieces[:, 7].astype(int)
    a, b = cKDTree(middles).query_pairs(_PIECE + sizes.max(), output_type="ndarray").T
    a, b = a[rod[a] != rod[b]], b[rod[a] != rod[b]]
    depths = (sizes[rod[a]] + sizes[rod[b]]) / 2 - _distances(pieces[a], pieces[b])
    # As on any drawing, a corner bar touches both legs of its link; the bend between them cuts that corner.
    seated = np.zeros(len(a))
    for link, bar in ((a, b), (b, a)):
        is_seat = (pieces[link, 6] > 0) & ~is_link[rod[bar]]
        seated += is_seat * (2**0.5 - 1) * (2 * sizes[rod[link]] - sizes[rod[bar]] / 2).clip(0)
    found = {}
    for n in sorted(np.flatnonzero(depths > ALLOWED + seated), key=depths.__getitem__):
        pair = rod[a[n]], rod[b[n]]
        found[pair] = Clash(
            *(rods[one][:2] for one in pair), round(depths[n], 1), tuple(middles[a[n]].round().tolist())
        )
    return list(found.values())


def _pieces(line, radius):
    """Rows of two ends, and whether that piece lies in a bend."""
    points = [(line[0], False)]
    for before, corner, after in zip(line, line[1:], line[2:], strict=False):
        back, on = ((one - corner) / np.linalg.norm(one - corner) for one in (before, after))
        half = np.arccos(np.clip(back @ on, -1, 1)) / 2
        centre = corner + (back + on) / np.linalg.norm(back + on) * radius / np.sin(half)
        chord = np.linspace(*(corner + way * radius / np.tan(half) - centre for way in (back, on)), 6)
        arc = centre + radius * chord / np.linalg.norm(chord, axis=1, keepdims=True)
        points += [(point, bool(number)) for number, point in enumerate(arc)]
    rows = []
    for (start, _), (end, is_bend) in pairwise([*points, (line[-1], False)]):
        cuts = np.linspace(start, end, 2 + int(np.linalg.norm(end - start) // _PIECE))
        rows += [(*a, *b, is_bend) for a, b in pairwise(cuts)]
    return np.array(rows)


def _distances(first, second):
    """The least is at an end of one of them, unless their common normal meets both."""

    def dot(a, b):
        return (a * b).sum(axis=1, keepdims=True)

    def to_piece(point, piece):
        way = piece[:, 3:6] - piece[:, :3]
        share = (dot(point - piece[:, :3], way) / dot(way, way).clip(1e-12)).clip(0, 1)
        return np.linalg.norm(piece[:, :3] + share * way - point, axis=1)

    found = [to_piece(one[:, n : n + 3], other) for one, other in ((first, second), (second, first)) for n in (0, 3)]
    ours, theirs, apart = first[:, 3:6] - first[:, :3], second[:, 3:6] - second[:, :3], second[:, :3] - first[:, :3]
    normal = np.cross(ours, theirs)
    share = dot(np.cross(apart, theirs), normal) / dot(normal, normal).clip(1e-12)
    return np.min([*found, to_piece(first[:, :3] + share.clip(0, 1) * ours, second)], axis=0)
