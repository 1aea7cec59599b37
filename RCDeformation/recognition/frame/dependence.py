"""Which members depend on a solid that could not be read."""

import numpy as np

from .dead_loads import LoadPaths
from .leftovers import NEAR
from .parts import PLATES, STICKS, Part, boxes
from .shapes import contact_points

_MOST_TRIED = 60
_FLOOR = 1500.0  # mm; no floor between a column and what it stands on is deeper


class Dependence:
    def __init__(self, parts: list[Part], paths: LoadPaths, gap: float) -> None:
        self._frame, self._paths, self._gap = [part for part in parts if part.use in STICKS + PLATES], paths, gap
        self._boxes = boxes(self._frame)
        self._levels = np.unique([part.level for part in self._frame if part.level is not None])

    def burdened(self, part: Part) -> dict[Part, float]:
        """The sticks and plates that it may act on, each with the level of the highest floor that would feel it."""
        found: dict[Part, float] = {}
        for one in (chain := [part]):
            chain += [other for other in one.meets("unusable") if other not in chain and _may_bear(other, one)]
            for other in (*self._near(one), *self._under(one)):
                found[other] = max(found.get(other, -np.inf), self._level(one, other))
        return found

    def may_bear_the_frame(self, part: Part) -> bool:
        """Whether a column or a wall stands over it. The floors above would then lack a support."""
        shape = part.shape
        over = (other for other in self._frame if shape.bottom < other.base < shape.top + _FLOOR)
        return part.solid.is_member or any(
            other.use in ("column", "wall")
            and shape.footprint.buffer(-self._gap).intersects(other.shape.end_area(False))
            for other in over
        )

    def _near(self, part: Part) -> list[Part]:
        low, high = part.shape.box
        near = np.flatnonzero(((self._boxes[:, 0] < high + NEAR) & (self._boxes[:, 1] > low - NEAR)).all(axis=1))
        return [self._frame[n] for n in near if part.shape.gap_to(self._frame[n].shape, NEAR) < np.inf]

    def _under(self, part: Part) -> set[Part]:
        """What bears the masonry and the stairs that it may rest on."""
        loads = (other for other in part.meets("load") if _may_bear(other, part))
        contacts = ((other, contact_points(part.shape, other.shape, self._gap)) for other in loads)
        points = ((other, at) for other, own in contacts for at in own[:: len(own) // _MOST_TRIED + 1])
        return {bearer for other, at in points for bearer in self._paths.bearers_at(other, at)}

    def _level(self, part: Part, other: Part) -> float:
        """A column or a wall hands a load on to the next floor above it."""
        above = self._levels[self._levels >= part.shape.top - NEAR] if other.use in ("column", "wall") else ()
        return float(min(other.shape.top, *above[:1], np.inf))


def _may_bear(one: Part, two: Part) -> bool:
    return one.shape.bottom < two.shape.top - 1
