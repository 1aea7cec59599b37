"""Stairs, landings and sloping slabs that are only loads: where they rest, and what each place takes. Sizes in mm."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np
from shapely.geometry import Point

from .parts import PLATES, Part
from .shapes import STEP, contact_points, outline_points

_OPPOSITE = -0.5  # the cosine beyond which two places lie on opposite sides of a load
_STOREY = 4000.0  # a stair does not hand its load on beyond this


class Rest(NamedTuple):
    """`bearer` is None for the ground. `arm` leads in plan to a load that overhangs it."""

    bearer: Part | None
    at: np.ndarray
    share: float
    arm: np.ndarray


class Deck:
    """Those that touch one another, on the frame, the ground and the `settled` loads."""

    def __init__(self, parts: list[Part], settled: Collection[Part], gap: float) -> None:
        rows = [row for part in parts for row in _contacts(part, settled, gap)]
        self._bearers = [bearer for bearer, points, _ in rows for _ in points]
        self._points = np.vstack([np.zeros((0, 3)), *(points for _, points, _ in rows)])
        self._is_firm = np.array([is_firm for _, points, is_firm in rows for _ in points], bool)
        self.is_borne = bool(self._bearers)
        self._known: dict[bytes, list[Rest]] = {}

    def rests(self, point: np.ndarray) -> list[Rest]:
        if (key := point.tobytes()) not in self._known:
            self._known[key] = self._rests(point)
        return self._known[key]

    def _rests(self, point: np.ndarray) -> list[Rest]:
        """By the lever rule between the nearest place and the nearest beyond the point; else as a cantilever.

        Masonry that only stands beside it takes no load while anything else can, but it keeps it from overhanging.
        """
        arms = point - self._points
        plan, heights = np.hypot(arms[:, 0], arms[:, 1]), np.abs(arms[:, 2])
        distances = plan**2 + heights**2
        near = heights <= max(_STOREY, heights.min() + 1)
        bearing = near & self._is_firm if (near & self._is_firm).any() else near
        first = int(np.where(bearing, distances, np.inf).argmin())
        beyond = near & (arms[:, :2] @ arms[first, :2] <= _OPPOSITE * plan * plan[first])
        if plan[first] < 1 or not (beyond & bearing).any():
            return [Rest(self._bearers[first], self._points[first], 1.0, arms[first, :2] * (not beyond.any()))]
        second = int(np.where(beyond & bearing, distances, np.inf).argmin())
        shares = plan[[second, first]] / plan[[first, second]].sum()
        return [
            Rest(self._bearers[n], self._points[n], share, np.zeros(2))
            for n, share in zip((first, second), shares.tolist(), strict=True)
        ]


def _contacts(part: Part, settled: Collection[Part], gap: float) -> Iterator[tuple[Part | None, np.ndarray, bool]]:
    """Each bearer, the points at which it touches the part, and whether it surely bears it there."""
    if part.on_ground:
        yield None, outline_points(part.shape.end_area(False), part.shape.bottom), True
    for other in part.meets("beam", *PLATES, "footing", "load"):
        if other.use == "load" and other not in settled:
            continue
        points = contact_points(part.shape, other.shape, gap)
        if other.use in ("load", "wall"):  # one that stands on it does not bear it
            points = points[points[:, 2] > other.shape.bottom + STEP]
        if other.use != "load":
            yield other, points, True
            continue
        inner = part.shape.footprint.buffer(-2 * gap)
        is_under = np.array([inner.contains(Point(point[:2])) for point in points], bool)
        yield other, points[is_under], True
        yield other, points[~is_under], False
