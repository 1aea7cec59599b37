"""Web width, effective depth and tension steel of any section, for each way that it can be bent."""

from functools import lru_cache
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from ...section.geometry import Section
from .shape import Shape, shape_of

_CHORD_DEPTH = 0.1  # of d: the compression chord lies at z = 0.9 d from the tension steel
_MIDDLE = 0.01  # of the depth; a bar this near mid-depth is in neither half
HOOP_EFFICIENCY = pi / 4  # the mean share of a round link's force that acts along the shear


class ShearSize(NamedTuple):
    bw: float
    d: float
    Asl: float


@lru_cache(maxsize=8192)
def web(section: Section, axis: int, side: int) -> ShearSize:
    """`axis` is 0 for My and Vz, 1 for Mz and Vy. `side` is the moment's sign; 0 gives the worse of both."""
    if not side:
        both = [web(section, axis, 1), web(section, axis, -1)]
        return ShearSize(*map(min, zip(*([one for one in both if one.Asl] or both), strict=True)))
    shape = shape_of(section)
    low, high = _extent(shape, axis)
    middle, depth = (low + high) / 2, high - low
    area = moment = 0.0
    for bar in section.bars.tolist():
        below = side * (middle - bar[1 - axis])
        if below > _MIDDLE * depth:
            area, moment = area + bar[2] ** 2, moment + bar[2] ** 2 * below
    steel = moment / area if area else 0.0
    d = depth / 2 + steel
    chord = depth / 2 - _CHORD_DEPTH * d
    if shape.kind == "round":  # the inscribed square; a circle has no width at its very top
        chord, steel = (min(reach, depth / sqrt(8)) for reach in (chord, steel))
    return ShearSize(shape.least_wall(axis, *sorted((middle - side * steel, middle + side * chord))), d, pi / 4 * area)


def in_tension(section: Section, axis: int, side: int) -> np.ndarray:
    """Which bars make up the Asl of `web`."""
    low, high = _extent(shape_of(section), axis)
    return side * ((low + high) / 2 - section.bars[:, 1 - axis]) > _MIDDLE * (high - low)


@lru_cache(maxsize=4096)
def tension_width(section: Section, axis: int, side: int) -> float:
    """The mean width from the tension face to the centroid, or to mid-depth if that is nearer."""
    shape = shape_of(section)
    low, high = _extent(shape, axis)
    levels = float(section.centroid[1 - axis]), (low + high) / 2
    return shape.mean_width(axis, low, min(levels)) if side > 0 else shape.mean_width(axis, max(levels), high)


def link_efficiency(section: Section) -> float:
    return HOOP_EFFICIENCY if shape_of(section).kind == "round" else 1.0


def _extent(shape: Shape, axis: int) -> tuple[float, float]:
    return shape.bands[axis][0].low, shape.bands[axis][-1].high
