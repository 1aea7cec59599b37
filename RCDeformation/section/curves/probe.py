"""One point of the interaction surface at a time, each solved from the last, for following a slider."""

from dataclasses import dataclass
from math import atan2, degrees, hypot

import numpy as np

from ..batch import SectionBatch
from ..model import SectionModel
from ..resistance import moment_resistance
from ..zone import Zone, compression_zone
from .common import only_model, require_drawable, unit_moment
from .interaction import uniform_axial_range


@dataclass(frozen=True)
class Failure:
    """The section at its greatest moment. Without a `plane`, no moment of that direction is carried, or none found."""

    converged: bool
    moment: float | None = None
    least_moment: float | None = None  # where the axial force is not carried without a moment
    plane: np.ndarray | None = None
    zone: Zone | None = None
    axis_angle: float | None = None  # degrees from the y axis, in the sense of the direction and within 180 of it


class Probe:
    def __init__(self, model: SectionModel) -> None:
        self.model, self.axial_range = model, uniform_axial_range(model)
        self._batch = SectionBatch([model])
        self._last: np.ndarray | None = None

    def failure(self, axial: float, direction: float) -> Failure:
        require_drawable(self.model, axial)
        both_ways = np.outer([1, -1], unit_moment(direction)[1:])
        found = moment_resistance(self._batch, only_model(2), np.full(2, float(axial)), both_ways, self._last)
        self._last = found.planes if np.isfinite(found.planes).all() else None
        (greatest, opposite), plane = found.moment.tolist(), found.planes[0]
        if not greatest > 0:
            return Failure(bool(found.converged[0]))
        angle = None
        if hypot(*plane[1:]):
            angle = direction + (degrees(atan2(plane[2], plane[1])) - direction + 180) % 360 - 180
        least = -opposite if opposite < 0 else None
        return Failure(True, greatest, least, plane, compression_zone(self.model.section, plane), angle)
