"""A section as a rectangle, wherever and at whatever angle it is drawn."""

from dataclasses import dataclass

import numpy as np

from ...language import tr
from ..geometry import Section

_MISSING_AREA = 1e-5  # of the enclosing rectangle: rounded coordinates, not a chamfer


class NotApplicableError(ValueError):
    """The hand calculation does not cover this case; the text says which condition fails."""


@dataclass(frozen=True)
class Rectangle:
    centre: np.ndarray
    axes: np.ndarray  # rows: unit vectors (y, z) along the width and the height
    size: np.ndarray  # width, height

    def corner_towards(self, normal: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The corner that lies furthest along the normal, and the unit vectors from it along its two sides."""
        inward = self.axes * np.where(self.axes @ normal < 0, 1, -1)[:, None]
        return self.centre - self.size / 2 @ inward, inward


def as_rectangle(section: Section) -> Rectangle:
    """The width is the side that lies nearer to the y axis."""
    if section.holes:
        raise NotApplicableError(tr("The hand calculation does not apply: the section has a hole."))
    sides = np.roll(section.outline, -1, axis=0) - section.outline
    y, z = max(sides.tolist(), key=lambda side: np.hypot(*side))
    axes = np.array([[y, z], [-z, y]]) / np.hypot(y, z)
    if abs(z) > abs(y):
        axes = axes[::-1]
    size = np.ptp((section.outline - section.centroid) @ axes.T, axis=0)
    if section.area < size.prod() * (1 - _MISSING_AREA):
        raise NotApplicableError(tr("The hand calculation does not apply: the section is not a rectangle."))
    return Rectangle(section.centroid, axes, size)
