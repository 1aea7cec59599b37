"""The centre line of a link with its hooks, in each of the ways in which it may lie."""

from functools import lru_cache
from math import pi, sqrt, tan

import numpy as np
from shapely.geometry import LineString

from .cage import Lay, LinkShape, bend_radius

CLOSED, HOOP, TIE = LINK_KINDS = ("closed", "hoop", "tie")
_BESIDE = 1.4  # diameters between the planes of the links that stand together
_SQUARE = 0.2  # the cosine of the least turn that counts as a corner
_HOOKS_MEET = 25  # diameters between two ties
_MOST_CORNERS = 8  # at which hooks are tried


@lru_cache(maxsize=2048)
def planes_of(shapes: tuple[LinkShape, ...], diameter: float) -> np.ndarray:
    """Links that cross, or whose hooks may meet, stand side by side: this far from their place.

    More than three planes would be read from a model as two places.
    """
    lines = [LineString([*shape.points, *shape.points[: shape.kind != TIE]]) for shape in shapes]
    apart = np.array([[first.distance(second) for second in lines] for first in lines]) + 1e6 * np.eye(len(lines))
    crosses, planes = apart < 2 * diameter, np.full(len(shapes), np.nan)
    for meets in (crosses, len(shapes) * crosses + (apart < _HOOKS_MEET * diameter)):
        for number, shape in enumerate(shapes):
            # A closed link is two bars thick at its hooks, so two of them take the outer planes.
            choices = (-1, 1) if shape.kind != TIE and sum(one.kind != TIE for one in shapes) > 1 else (0, -1, 1)
            planes[number] = min(choices, key=lambda plane: meets[number] @ (planes == plane))
    return (planes - (planes.min() + planes.max()) / 2) * _BESIDE * diameter


def usual_lay(shape: LinkShape, bars: np.ndarray) -> Lay:
    """A tie's hooks turn to the side of the bars that it holds. `bars` are rows of y and z."""
    if shape.kind != TIE or not len(bars):
        return Lay(int(shape.kind == TIE))
    offsets = (bars - np.array(shape.points)[:, None]).reshape(-1, 2)
    return Lay(1 if left_of(shape) @ offsets[np.linalg.norm(offsets, axis=1).argmin()] >= 0 else -1)


def left_of(tie: LinkShape) -> np.ndarray:
    y, z = _unit(np.subtract(tie.points[1], tie.points[0]))
    return np.array([-z, y])


@lru_cache(maxsize=2048)
def hook_corners(shape: LinkShape) -> list[int]:
    """Those of a closed link at which its hooks may lie: the squarest first, and of those the highest."""
    ring = np.array(shape.points, float)
    ways = _unit(np.roll(ring, -1, axis=0) - ring)
    bluntness = np.abs((ways * np.roll(ways, 1, axis=0)).sum(axis=1)).round(2)
    order = np.lexsort((ring[:, 0], -ring[:, 1], bluntness))
    if shape.kind == HOOP:
        return np.roll(np.arange(len(ring)), -order[0])[:: -(-len(ring) // _MOST_CORNERS)].tolist()
    return order[bluntness[order] <= bluntness.min() + 0.01][:_MOST_CORNERS].tolist()


@lru_cache(maxsize=8192)
def link_line(shape: LinkShape, diameter: float, lay: Lay) -> np.ndarray:
    """With sharp corners, about x = 0. It is shared, so do not change it."""
    return _tie_line(shape, diameter, lay) if shape.kind == TIE else _closed_line(shape, diameter, lay)


def _closed_line(shape: LinkShape, diameter: float, lay: Lay) -> np.ndarray:
    """Its hooks lie a diameter apart along the member."""
    ring = np.roll(np.array(shape.points, float), -hook_corners(shape)[lay.turn], axis=0)
    corner, centre = ring[0], ring.mean(axis=0)
    hooks = []
    for before, after, opening in zip(ring[[1, -1]], ring[[-1, 1]], shape.openings, strict=True):
        way, onward = _unit(corner - before), _unit(after - corner)
        onward = onward if way @ onward < _SQUARE else _side(way, centre - corner)
        hooks.append(_hook(corner, way, onward, shape.hook, opening, diameter))
    points = np.array([*hooks[0][::-1], *ring, corner, *hooks[1]])
    rise = np.linspace(0, 1, len(ring) + 1) if shape.kind == HOOP else np.append(np.zeros(len(ring)), 1.0)
    return np.column_stack([(np.concatenate([[0, 0], rise, [1, 1]]) - 0.5) * diameter, points])


def _tie_line(shape: LinkShape, diameter: float, lay: Lay) -> np.ndarray:
    left = left_of(shape)
    ends, side = np.add(shape.points, lay.shift * left), lay.turn * left
    way = _unit(ends[1] - ends[0])
    first, last = (_hook(ends[n], (2 * n - 1) * way, side, shape.hook, shape.openings[n], diameter) for n in (0, 1))
    return np.insert(np.array([*first[::-1], *ends, *last]), 0, 0.0, axis=1)


def _hook(
    corner: np.ndarray, way: np.ndarray, onward: np.ndarray, length: float, opening: float, diameter: float
) -> np.ndarray:
    """135° as two corners. They round to one arc about the bar that is held, unless the hook is opened."""
    usual = bend_radius(diameter) * (tan(np.arccos(way @ onward) / 2) + tan(pi / 8)) + 1
    first = min(usual, 0.6 * length)
    knee = corner + (first + opening) * onward
    return np.array([knee, knee + (length - first) * (onward + _side(onward, -way)) / sqrt(2)])


def _side(way: np.ndarray, towards: np.ndarray) -> np.ndarray:
    normal = np.array([-way[1], way[0]])
    return normal if normal @ towards >= 0 else -normal


def _unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)
