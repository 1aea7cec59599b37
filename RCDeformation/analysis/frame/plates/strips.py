"""Strips of a flat slab along its lines of columns, which stand in for beams in the triangles and trapezoids."""

from collections.abc import Sequence

import numpy as np

from ....model.frame import TOLERANCE, Piece, Point, Stick
from ..arrays import as_point
from ..layout import Layout
from ..profiles import rectangular_profile
from .contacts import Contacts
from .sheets import GAP, Sheet, covered

_WIDTH = 0.4  # of the span: the share of a flat slab that resists sway in an equivalent frame, EN 1992-1-1 Annex I
_SHORTEST = 500.0  # mm


def column_strips(
    layout: Layout, floor: Sequence[Sheet], bare: set[str]
) -> tuple[list[Stick], list[tuple[Point, Point]]]:
    """From each column that is named in `bare` to its neighbours; and the rigid arms that lead the columns to them."""
    heads = [head for sheet in floor for head in Contacts(layout, sheet).heads]
    arms = [(as_point(head.arm_from), as_point(head.at)) for head in heads if head.arm_from is not None]
    places: dict[Point, bool] = {}
    for head in heads:
        at = next((at for at in places if np.linalg.norm(at - head.at) <= TOLERANCE), as_point(head.at))
        places[at] = places.get(at, False) or layout.sticks[head.column].name in bare
    points, is_bare = np.reshape(list(places), (-1, 3)), np.array(list(places.values()), bool)
    main = max(floor, key=lambda sheet: sheet.polygon.area).plate
    strips = []
    for one, two in _neighbours(points, is_bare):
        start, end = points[[one, two]]
        length, middle = float(np.linalg.norm(end - start)), (start + end) / 2
        if length > _SHORTEST and any(_lies_over(sheet, middle) for sheet in floor):
            pieces = (Piece(rectangular_profile(_WIDTH * length, main.thickness)),)
            name = f"{main.name} ({one}, {two})"
            strips.append(Stick(name, "beam", as_point(start), as_point(end), pieces, main.modulus or 0.0, weight=0.0))
    ends = {point for strip in strips for point in (strip.start, strip.end)}
    return strips, [arm for arm in dict.fromkeys(arms) if arm[1] in ends]


def _neighbours(points: np.ndarray, is_bare: np.ndarray) -> list[tuple[int, int]]:
    """The pairs to which no third point is nearer than they are to each other. On a grid, these are its lines."""
    gaps, pairs = np.linalg.norm(points[:, None] - points, axis=2), set[tuple[int, int]]()
    for one in np.flatnonzero(is_bare).tolist():
        is_parted = (np.maximum(gaps[one], gaps) < gaps[one, :, None] - TOLERANCE).any(axis=1)
        pairs.update((min(one, two), max(one, two)) for two in np.flatnonzero(~is_parted).tolist() if two != one)
    return sorted(pairs)


def _lies_over(sheet: Sheet, point: np.ndarray) -> bool:
    outline = sheet.edges[: len(sheet.polygon.exterior.coords) - 1]
    return bool(covered(outline, sheet.local(point[None])[:, :2], GAP)[0])
