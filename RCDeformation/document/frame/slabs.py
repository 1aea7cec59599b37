"""Which of a frame's slabs are floors, and which are roofs."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from shapely.geometry import Polygon
from shapely.ops import unary_union

_HEADROOM = 1000.0  # mm; a slab that is less far above another is a step of the same floor
_SLIGHT = 0.1  # of a slab's area
_UPRIGHT = 0.5  # a plate whose plan is less than this share of its area is a wall


def slabs_by_place(frame: Mapping[str, Any]) -> dict[str, list[str]]:
    """The names of the `slabs`, `floors` and `roofs`. One that is partly covered is both, over its whole area."""
    slabs = []
    for plate in (*frame["plates"], *frame["surfaces"]):
        ring = np.array(plate["outline"], float)
        normal = np.cross(ring - ring[0], np.roll(ring, -1, axis=0) - ring[0]).sum(axis=0)
        if abs(normal[2]) > _UPRIGHT * np.linalg.norm(normal):
            slabs.append((plate["name"], ring[:, 2].mean(), Polygon(ring[:, :2]).buffer(0)))
    covered = {}
    for name, level, plan in slabs:
        above = [other for _, height, other in slabs if height > level + _HEADROOM and other.intersects(plan)]
        covered[name] = unary_union(above).intersection(plan).area / plan.area if above else 0.0
    stairs = {surface["name"] for surface in frame["surfaces"] if surface["stairs"]}
    floors = [name for name, share in covered.items() if share > _SLIGHT or name in stairs]
    return {
        "slabs": list(covered),
        # With nothing above any slab, the user who gives a floor load means these.
        "floors": floors if set(floors) - stairs else list(covered),
        "roofs": [name for name, share in covered.items() if share < 1 - _SLIGHT and name not in stairs],
    }
