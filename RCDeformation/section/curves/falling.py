"""The falling branch of a moment-curvature curve, which only a prescribed curvature can follow."""

from collections.abc import Callable

import numpy as np

from ..batch import SectionBatch
from .common import only_model

_MOST_STEPS = 200
_NEWTON_STEPS = 12


def march(
    batch: SectionBatch, plane: np.ndarray, axial: float, unit: np.ndarray, usage: Callable[[np.ndarray], np.ndarray]
) -> tuple[np.ndarray, bool]:
    """The planes (n, 3) after the given one, and whether their end was reached.

    They end where `usage` reaches 1, the moment is spent, or N can no longer be held.
    """
    section = batch.models[0].section
    depth = float(np.abs(unit[1:]) @ section.depths)
    free = np.array([[1, 0, 0], [0, -unit[2] / depth, unit[1] / depth]])  # what equilibrium still has to settle
    step = 0.04 * np.abs(section.strains(plane, section.outline)).max() / depth
    least_step, planes, heading = 1e-5 * step, [], unit
    for _ in range(_MOST_STEPS):
        found = _settled(batch, plane + step * heading, axial, unit, free)
        if found is not None and usage(found[None])[0] <= 1:
            heading, plane = (found - plane) / step, found
            planes.append(plane)
            step *= 1.1
        else:
            step /= 3
            if step < least_step:
                break
    return np.reshape(planes, (-1, 3)), bool(step < least_step)


def _settled(
    batch: SectionBatch, plane: np.ndarray, axial: float, unit: np.ndarray, free: np.ndarray
) -> np.ndarray | None:
    """The stable plane of the same curvature along the moment that holds N and no moment across; None if not found."""
    work = free * [1, 1000, 1000]  # kN·m to kN·mm, so that both rows are forces
    for _ in range(_NEWTON_STEPS):
        (forces,), (stiffness,) = batch.forces(only_model(1), plane[None])
        unbalance, held = work @ (forces - [axial, 0, 0]), work @ stiffness @ free.T
        if not (held[0, 0] > 0 and np.linalg.det(held) > 1e-14 * held[0, 0] ** 2):
            return None
        if np.abs(unbalance).max() <= 1e-9 * (abs(axial) + np.abs(work).max(axis=0)[1:].max() * abs(forces @ unit)):
            return plane if forces @ unit > 0 else None
        plane = plane - np.linalg.solve(held, unbalance) @ free
    return None
