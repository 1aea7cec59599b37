"""Traces a closed curve by rays from a point inside it, adding rays where the polygon could still be off."""

from collections.abc import Callable

import numpy as np

from ..geometry import following

_FIRST_RAYS = 48
_ROUNDS = 8
# Both as shares of the curve's extent.
_LONGEST_SIDE = 0.06
_GREATEST_GAP = 4e-4


def trace(reach: Callable[[np.ndarray], np.ndarray], scale: np.ndarray) -> tuple[np.ndarray, bool]:
    """The points (n, 2) from the rays' origin, anticlockwise with the first repeated; and whether all were found.

    `reach` gives the factor on each ray (n, 2) that ends on the curve, or NaN. `scale` is the curve's rough size.
    """
    points, converged = np.empty((0, 2)), True
    rays = _rays(np.linspace(0, 2 * np.pi, _FIRST_RAYS, endpoint=False)) * scale
    for _ in range(_ROUNDS):
        factors = reach(rays)
        found = np.isfinite(factors) & (factors > 0)
        converged &= bool(found.all())
        points = np.vstack([points, rays[found] * factors[found, None]])
        if len(points) < 3:
            return np.empty((0, 2)), False
        extent = np.ptp(points, axis=0)
        points = points[np.argsort(_angles(points / extent) % (2 * np.pi))]
        rays = _rays(_next_angles(points / extent)) * extent
        if not len(rays):
            break
    return np.vstack([points, points[:1]]), converged


def _rays(angles: np.ndarray) -> np.ndarray:
    return np.round(np.column_stack([np.cos(angles), np.sin(angles)]), 15)


def _angles(vectors: np.ndarray) -> np.ndarray:
    return np.arctan2(vectors[:, 1], vectors[:, 0])


def _wrapped(angles: np.ndarray) -> np.ndarray:
    return (angles + np.pi) % (2 * np.pi) - np.pi


def _next_angles(points: np.ndarray) -> np.ndarray:
    """A convex curve stays in the triangle that a side makes with its neighbours produced; a corner is at its apex."""
    sides = following(points) - points
    lengths, headings = np.hypot(*sides.T), _angles(sides)
    before = np.tan(np.clip(np.abs(_wrapped(headings - np.roll(headings, 1))), 1e-9, 1.5))
    share = following(before) / (before + following(before))
    rise = before * share
    apexes = points + share[:, None] * sides + rise[:, None] * sides[:, ::-1] * [1, -1]
    long = lengths > _LONGEST_SIDE
    rough = (rise * lengths > _GREATEST_GAP) & (lengths > _GREATEST_GAP) & ~long

    # A long side is cut evenly, in up to four.
    cuts = np.minimum(np.ceil(lengths / _LONGEST_SIDE), 4).astype(int)
    even = [points[side] + sides[side] * k / cuts[side] for side in np.flatnonzero(long) for k in range(1, cuts[side])]
    starts = _angles(points)
    wedges = (following(starts) - starts) % (2 * np.pi)
    aimed = starts + np.clip(_wrapped(_angles(apexes) - starts), 0.05 * wedges, 0.95 * wedges)
    return np.concatenate([_angles(np.reshape(even, (-1, 2))), aimed[rough]])
