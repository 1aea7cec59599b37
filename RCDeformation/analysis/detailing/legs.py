"""What a link's legs can do. Only their number is known, so they are taken to stand where they serve best."""

from functools import lru_cache
from math import ceil

import numpy as np

from ...codes.rules.detailing import Row
from ...model.member import Links
from ...section.geometry import Section, following

TOUCHING = 2.0  # mm; ribs keep tied bars about this far apart


def leg_spacing(section: Section, axis: int, links: Links, web_width: float, cover: float) -> float:
    """Between the centres of evenly spread legs. The outer ones lie round the bars, and within the web."""
    places, radii = section.bars[:, axis], section.bars[:, 2] / 2
    outer = min(float((places + radii).max() - (places - radii).min()), web_width - 2 * cover) + links.diameter
    return max(round(outer / max((links.legs_z, links.legs_y)[axis] - 1, 1)), 0)


@lru_cache(maxsize=1024)
def rows_of_bars(section: Section, links: Links) -> list[Row]:
    """The outermost bars at each of the four faces. A slanting leg counts as a part of one, but holds a whole bar."""
    rows, bars, inner = [], section.bars.tolist(), inner_corners(section)
    for axis, legs in enumerate((links.legs_z, links.legs_y)):
        for side in (1, -1):
            surfaces = side * section.bars[:, 1 - axis] + section.bars[:, 2] / 2
            outer = np.flatnonzero(surfaces > surfaces.max() - section.bars[:, 2].max()).tolist()
            row: list[tuple[float, float]] = []
            for place, diameter in sorted((bars[bar][axis], bars[bar][2]) for bar in outer):
                low, high = place - diameter / 2, place + diameter / 2
                if row and low - row[-1][1] <= TOUCHING:
                    low, high = min(low, row[-1][0]), max(high, row.pop()[1])
                row.append((low, high))
            places, sizes = zip(*(((low + high) / 2, high - low) for low, high in row), strict=True)
            rows.append(Row(places, sizes, float(section.depths[1 - axis]), ceil(legs - 1e-6) + inner))
    return rows


def inner_corners(section: Section) -> int:
    """At each inner corner of an L or a T, the links of two limbs cross, and one more leg reaches the outer face."""
    edges = following(section.outline) - section.outline
    onward = following(edges)
    turns = edges[:, 0] * onward[:, 1] - edges[:, 1] * onward[:, 0]
    return min(int((turns < -0.5 * np.hypot(*edges.T) * np.hypot(*onward.T)).sum()), 2)
