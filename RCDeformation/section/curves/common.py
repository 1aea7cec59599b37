"""What the curves share."""

from math import cos, isfinite, radians, sin

import numpy as np

from ...errors import InputError
from ...language import tr
from ..model import SectionModel


def only_model(count: int) -> np.ndarray:
    """The index of `count` rows in a batch of one model."""
    return np.zeros(count, int)


def unit_moment(direction: float) -> np.ndarray:
    """[0, My, Mz] of size 1, exact along the axes."""
    if not isfinite(direction):
        raise InputError(tr("The moment's direction must be a finite number of degrees."))
    return np.round([0.0, cos(radians(direction)), sin(radians(direction))], 15) + 0.0


def require_drawable(model: SectionModel, axial: float = 0.0) -> None:
    if not len(model.section.bars):
        raise InputError(tr("The section has no bars, so it has no diagrams; add its reinforcement."))
    if not isfinite(axial):
        raise InputError(tr("The axial force must be a finite number of kN."))
