"""The extreme strains of packed sections, and how much of the strain limits they use.

The planes are (3, n), or (3, k, n) for k planes a section.
"""

import numpy as np

from .packing import Packed

_WORTH_SPARING = 400  # planes; for fewer, the extra calls cost more than the bars do


def extreme_strains(table: Packed, columns: np.ndarray, planes: np.ndarray) -> np.ndarray:
    """The concrete's greatest and least strain, then the bars'."""
    offsets, edges = _offsets(table.points.take(columns, -1), planes), table.edges.shape[1]
    extremes = np.empty((4, *offsets.shape[1:]))
    for row, part in ((0, offsets[:edges]), (2, offsets[edges:])):
        np.maximum.reduce(part, out=extremes[row])
        np.minimum.reduce(part, out=extremes[row + 1])
    extremes += planes[0]
    return extremes


def concrete_strains(table: Packed, columns: np.ndarray, planes: np.ndarray) -> np.ndarray:
    """The first two of those."""
    offsets = _offsets(table.points[:, : table.edges.shape[1]].take(columns, -1), planes)
    return np.array([offsets.max(axis=0), offsets.min(axis=0)]) + planes[0]


def limit_usage(table: Packed, columns: np.ndarray, planes: np.ndarray) -> np.ndarray:
    """Strain over its limit: concrete, steel, concrete in tension. It grows in proportion to the plane."""
    limits, (greatest, least, _, least_bar) = table.limits.take(columns, -1), extreme_strains(table, columns, planes)
    return np.array([_of_compression(limits, greatest, least), -least_bar * limits[1], -least * limits[2]])


def greatest_usage(table: Packed, columns: np.ndarray, planes: np.ndarray) -> np.ndarray:
    """The greatest of those three."""
    if planes[0].size < _WORTH_SPARING or not table.bars_are_inside:
        return limit_usage(table, columns, planes).max(axis=0)
    limits, edges = table.limits.take(columns, -1), table.edges.shape[1]
    greatest, least = concrete_strains(table, columns, planes)
    usage = np.maximum(_of_compression(limits, greatest, least), -least * limits[2])
    # No bar is stretched more than the concrete around it, so the bars can seldom matter.
    at = np.nonzero(-least * limits[1] > usage)
    if len(at[0]):
        own = planes[(slice(None), *at)]
        least_bar = _offsets(table.points[:, edges:].take(columns[at[-1]], -1), own).min(axis=0) + own[0]
        usage[at] = np.maximum(usage[at], -least_bar * limits[1, at[-1]])
    return usage


def _offsets(points: np.ndarray, planes: np.ndarray) -> np.ndarray:
    return np.einsum("i...n,ipn->p...n", planes[1:], points)


def _of_compression(limits: np.ndarray, greatest: np.ndarray, least: np.ndarray) -> np.ndarray:
    concrete, _, _, drop, pivot = limits
    both_compressed = np.maximum(least, 0)
    ratio = both_compressed / np.maximum(greatest, 1e-100)
    return greatest * concrete / (1 - drop * ratio) + pivot * both_compressed
