"""The direction of a section's own sides. An angle is in radians, from y towards z, within ±45°."""

from cmath import phase
from functools import lru_cache
from math import cos, pi, sin

import numpy as np

from .geometry import Section, following

SQUARE = 1e-3  # radians; a model draws an upright section no more exactly
_DISTINCT = 0.2  # a smaller preference for one direction is a circle's


def reduced(angle: float) -> float:
    angle = (angle + pi / 4) % (pi / 2) - pi / 4
    return angle if abs(angle) > SQUARE else 0.0


@lru_cache(maxsize=2048)
def sides_angle(section: Section) -> float | None:
    """That of most of its sides; None for a circle, or another shape that has no such direction."""
    edges = np.ascontiguousarray(following(section.outline) - section.outline).view(complex)
    lengths = np.abs(edges)
    # Squared lengths keep chamfers from counting; the fourth power makes the four sides of a rectangle agree.
    mean = complex((edges**4 / lengths**2).sum() / (lengths**2).sum())
    return reduced(phase(mean) / 4) if abs(mean) > _DISTINCT else None


def own_axes(section: Section) -> np.ndarray:
    """Two rows of (y, z): the directions that z and y would have if the section were drawn upright."""
    angle = sides_angle(section) or 0.0
    return np.array([[-sin(angle), cos(angle)], [cos(angle), sin(angle)]])


def own_sizes(section: Section) -> list[float]:
    """`Section.depths` along those axes."""
    return np.ptp(section.outline @ own_axes(section).T, axis=0).tolist()  # type: ignore[no-any-return]
