"""Stops bars where a segment does not need them. The outermost bars run through, so the cage needs no laps."""

from collections.abc import Iterator, Sequence

import numpy as np
from shapely.geometry import MultiPoint

from .pattern import Division, bar_areas

# Times the required area, and a share of the greatest need that every segment keeps, for the code's least steel.
_MARGINS = ((0.97, 0.0), (1.03, 0.0), (1.15, 0.0), (1.03, 0.5), (1.3, 0.7))


def curtailed(division: Division, full: Sequence[np.ndarray], needs: np.ndarray) -> Iterator[list[np.ndarray]]:
    """Distinct ways to thin the bars towards `needs`, (segments, 2 faces). None of them keeps all bars."""
    if len(needs) == 1:
        return
    orders = [_stopping_order(bars, division.faces(number, bars)) for number, bars in enumerate(full)]
    seen = {tuple(bars.tobytes() for bars in full)}
    for margin, floor in _MARGINS:
        wanted = np.maximum(margin * needs, floor * needs.max(axis=0))[division.segment]
        kept = [_thinned(*each) for each in zip(full, orders, wanted, strict=True)]
        ways = tuple(bars.tobytes() for bars in kept)
        if ways not in seen and len(set(ways)) > 1:
            seen.add(ways)
            yield kept


def _stopping_order(bars: np.ndarray, faces: np.ndarray) -> list[list[list[int]]]:
    """For each face, the groups of bars that may stop, innermost first; then all of that face's bars."""
    hull = MultiPoint(bars[:, :2].tolist()).convex_hull.simplify(0.5)
    corners = set(getattr(hull, "exterior", hull).coords)
    offsets = np.abs(bars[:, :2] - (bars[:, :2].max(axis=0) + bars[:, :2].min(axis=0)) / 2).round(0).tolist()
    groups: list[dict[tuple[float, float], list[int]]] = [{}, {}]
    for number, (y, z, _) in enumerate(bars.tolist()):
        if (y, z) not in corners:
            groups[faces[number]].setdefault((offsets[number][1], offsets[number][0]), []).append(number)
    return [
        [face[key] for key in sorted(face)] + [np.flatnonzero(faces == n).tolist()] for n, face in enumerate(groups)
    ]


def _thinned(bars: np.ndarray, order: list[list[list[int]]], needs: np.ndarray) -> np.ndarray:
    areas, kept = bar_areas(bars), np.ones(len(bars), bool)
    for (*groups, whole_face), need in zip(order, needs, strict=True):
        left = areas[whole_face].sum()
        for group in groups:
            left -= areas[group].sum()
            if left < need:
                break
            kept[group] = False
    return bars[kept]
