"""Where bars and links can lie in a section."""

from functools import lru_cache
from itertools import combinations, pairwise, product
from math import cos, radians

import numpy as np
from shapely.geometry import LineString, Polygon, box

from ..errors import UncheckableError
from ..language import tr
from ..section.geometry import Section, following

_CORNER = cos(radians(20))  # a gentler turn belongs to a curve
_GRAZE = 0.02  # mm
_MOST_LEVELS = 8
_THICKEST_LINK = 10.0  # mm, as a rule


@lru_cache(maxsize=2048)
def inset(section: Section, distance: float) -> Polygon:
    """The outline, moved in. Holes are left out."""
    inner = Polygon(section.outline).buffer(-distance, join_style=2, mitre_limit=10)
    if inner.is_empty or not isinstance(inner, Polygon):
        raise UncheckableError(tr("The section is too thin for this cover and diameter; reduce one of them."))
    return inner.simplify(1e-3)


@lru_cache(maxsize=2048)
def room_in(section: Section, distance: float) -> list[np.ndarray]:
    """The rings round all that lies this far from every face."""
    inner = section.polygon.buffer(-distance, join_style=2, mitre_limit=10)
    parts = [part for part in getattr(inner, "geoms", [inner]) if not part.is_empty]
    return [np.array(ring.coords)[:-1] for p in parts for ring in (p.exterior, *p.interiors)] or [np.zeros((3, 2))]


def ring_of(polygon: Polygon) -> np.ndarray:
    """Anticlockwise, from its lowest corner on the left."""
    ring = np.array(polygon.exterior.coords)[:-1]
    ring = ring if polygon.exterior.is_ccw else ring[::-1]
    return np.roll(ring, -int(np.lexsort(ring.round(1).T)[0]), axis=0)


def corners_of(ring: np.ndarray) -> np.ndarray:
    leaving = following(ring) - ring
    leaving /= np.linalg.norm(leaving, axis=1)[:, None]
    return np.flatnonzero((leaving * np.roll(leaving, 1, axis=0)).sum(axis=1) < _CORNER)


def inward(ring: np.ndarray) -> np.ndarray:
    """How each point of an anticlockwise ring moves when its sides move in by 1."""
    leaving = following(ring) - ring
    normals = leaving[:, ::-1] * (-1, 1) / np.linalg.norm(leaving, axis=1)[:, None]
    before = np.roll(normals, 1, axis=0)
    return (normals + before) / np.maximum(1 + (normals * before).sum(axis=1), 0.05)[:, None]


@lru_cache(maxsize=2048)
def is_round(section: Section) -> bool:
    return not len(corners_of(section.outline))


def spans_at(section: Section, cover: float, axis: int, level: float) -> list[tuple[float, float]]:
    """The ranges that keep the cover, along a line at this z (axis 0) or y (axis 1)."""
    inner = section.polygon.buffer(-cover, join_style=2, mitre_limit=10)
    ends = [(along, level)[:: -1 if axis else 1] for along in (-1e7, 1e7)]
    cut = inner.intersection(LineString(ends))
    parts = [part.bounds for part in getattr(cut, "geoms", [cut]) if not part.is_empty]
    return sorted((round(bounds[axis], 3), round(bounds[2 + axis], 3)) for bounds in parts)


def _levels(section: Section) -> list[np.ndarray] | None:
    """The y and the z of its sides, if all of them run along those axes."""
    if (np.abs(following(section.outline) - section.outline).min(axis=1) > 0.5).any():
        return None
    return [np.unique(along.round(0)) for along in section.outline.T]


@lru_cache(maxsize=2048)
def link_outlines(section: Section, distance: float) -> list[np.ndarray]:
    """A link would pull out of a re-entrant corner, so a T, an L or an I gets one round each of its rectangles."""
    inner = inset(section, distance)
    levels = [np.unique(along) for along in ring_of(inner).round(2).T]
    if inner.convex_hull.area < 1.001 * inner.area or _levels(section) is None or max(map(len, levels)) > _MOST_LEVELS:
        return [ring_of(inner)]
    room = inner.buffer(_GRAZE, join_style=2)
    every = (box(y0, z0, y1, z1) for y0, y1 in combinations(levels[0], 2) for z0, z1 in combinations(levels[1], 2))
    kept: list[Polygon] = []
    for one in sorted(filter(room.contains, every), key=lambda one: -one.area):
        if not any(other.contains(one) for other in kept):
            kept.append(one)
    return [ring_of(one) for one in kept]


def off_link_sides(section: Section, cover: float, centres: np.ndarray, sizes: np.ndarray) -> np.ndarray:
    """Where the link of one limb crosses another limb, bars move along their face into its corner."""
    outlines = link_outlines(section, cover)
    centres, radii = centres.copy(), sizes / 2
    for outline, axis, way in product(outlines if outlines[1:] else (), (0, 1), (1, -1)):
        along, (low, high) = centres[..., 1 - axis], np.sort(outline[:, 1 - axis])[[0, -1]]
        depth = way * centres[..., axis] - (way * outline[:, axis]).min()
        hit = (along > low) & (along < high) & (depth < radii - 0.5) & (depth > -_THICKEST_LINK - radii)
        centres[..., axis] += hit * way * (radii - depth)
    return centres


def moved(bars: np.ndarray, source: Section, target: Section, cover: float) -> np.ndarray:
    """The bars of one section in another of the same member, at the same distance from its faces."""
    if source is target:
        return bars
    ours, theirs, placed = _levels(source), _levels(target), bars.copy()
    reach = cover + bars[:, 2].max() / 2
    for axis in (0, 1):
        alike = ours is not None and theirs is not None and len(ours[axis]) == len(theirs[axis])
        old, new = (
            levels[axis] if alike and levels else np.sort(section.outline[:, axis])[[0, -1]]
            for levels, section in ((ours, source), (theirs, target))
        )
        kept = [min(reach, 0.49 * (high - low)) for low, high in pairwise(old)]
        knots = np.column_stack([old[:-1] + kept, old[1:] - kept]).ravel()
        placed[:, axis] += np.interp(bars[:, axis], knots, (new - old).repeat(2)[1:-1])
    return placed
