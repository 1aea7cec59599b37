"""The N-My-Mz surface."""

from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...language import tr
from ...materials.laws import parabola_rectangle
from ..batch import SectionBatch
from ..capacity import find_capacity
from ..model import SectionModel
from .common import only_model, require_drawable

_MOST_POINTS = 1_000_000
_LARGEST_STRAIN = 0.25  # stands in for a limit that is not set


@dataclass(frozen=True)
class InteractionSurface:
    """Grids (meridians, points). A meridian runs from pure tension to the squash load; a point not found is NaN."""

    N: np.ndarray
    My: np.ndarray
    Mz: np.ndarray
    converged: bool


def interaction_surface(model: SectionModel, meridians: int = 36, points: int = 35) -> InteractionSurface:
    """Loads of utilisation 1. A meridian follows one direction of the neutral axis, so it need not lie in a plane."""
    require_drawable(model)
    if meridians < 4 or points < 8 or meridians * points > _MOST_POINTS:
        raise InputError(
            tr("A surface needs at least 4 meridians of 8 points, and at most {most} points.", most=_MOST_POINTS)
        )
    hardening = _without_softening(model)
    batch, index = SectionBatch([hardening]), only_model(meridians * points)
    planes = _failure_planes(hardening, meridians, points)
    usage = batch.limit_usage(index, planes).max(axis=1)
    planes /= np.where(usage > 0, usage, 1)[:, None]
    forces, stiffness = batch.forces(index, planes)
    if hardening is not model:  # those forces then only spread the rays
        forces *= find_capacity(SectionBatch([model]), index, forces).factor[:, None]
    else:
        place, few = np.arange(len(index)) % points, _few(points)
        off_the_tip = forces[:, 0] > forces[0, 0] * (1 - 1e-9)
        for cap in np.flatnonzero((place <= few) & off_the_tip), np.flatnonzero(place >= points - 2 * few):
            if _is_folded(batch, planes[cap], forces[cap], stiffness[cap]):
                forces[cap] *= find_capacity(batch, index[cap], forces[cap]).factor[:, None]
    axial, moment_y, moment_z = forces.T.reshape(3, meridians, points)
    return InteractionSurface(axial, moment_y, moment_z, bool(np.isfinite(forces).all()))


def _is_folded(batch: SectionBatch, planes: np.ndarray, forces: np.ndarray, stiffness: np.ndarray) -> bool:
    """Whether more of the same load would take any of these planes back inside the limits.

    Near either tip, unsymmetric bars that have yet to yield can do that. A plane on the limits then need not be
    the one at which the check stops.
    """
    sizes = np.array([1, *batch.models[0].section.depths])  # to strains, and to forces alone
    to_forces = np.array([1, 1000, 1000]) / sizes
    scaled = stiffness * to_forces[:, None] / sizes + 1e-6 * np.abs(forces[:, 0]).max(initial=0) * np.eye(
        3
    )  # never singular
    heading = np.linalg.solve(scaled, (forces * to_forces)[..., None])[..., 0]
    onward = planes + 1e-8 * heading / np.abs(heading).max(axis=1, keepdims=True) / sizes
    return bool((batch.limit_usage(only_model(len(planes)), onward).max(axis=1) < 1 - 1e-12).any())


def _few(points: int) -> int:
    """How many of a meridian's points lie at each end: before the concrete crushes, and wholly compressed."""
    return max(2, points // 6)


def _without_softening(model: SectionModel) -> SectionModel:
    """The model itself if its concrete does not soften, else a like one that does not."""
    strains = np.linspace(0, min(model.limits.concrete, _LARGEST_STRAIN), 201)
    stresses = model.concrete.stress(strains)
    if np.diff(stresses).min() >= -1e-12 * stresses.max():
        return model
    return replace(model, concrete=parabola_rectangle(float(stresses.max()), float(strains[stresses.argmax()])))


def _failure_planes(model: SectionModel, meridians: int, points: int) -> np.ndarray:
    """Planes (meridians · points, 3) that turn about the deepest bar, then the top fibre, and end uniform."""
    section = model.section
    crushing, rupture = min(model.limits.concrete, _LARGEST_STRAIN), min(model.limits.steel, _LARGEST_STRAIN)
    angles = np.linspace(0, 2 * np.pi, meridians, endpoint=False)
    # Even steps on the section squeezed to a square; else a wall's meridians would crowd at its strong axis.
    normals = np.column_stack([np.cos(angles), np.sin(angles)]) / section.depths
    heights = normals @ section.levers(section.outline)[:, 1:].T
    top, depth = heights.max(axis=1, keepdims=True), np.ptp(heights, axis=1, keepdims=True)
    to_bar = top - (normals @ section.levers(section.bars)[:, 1:].T).min(axis=1, keepdims=True)

    few = _few(points)
    at_top = np.concatenate(
        [[-rupture], np.linspace(0, crushing, few - 1, endpoint=False), [crushing] * (points - few)]
    )
    balanced = to_bar * crushing / (crushing + rupture)
    zone_depths = balanced + (depth - balanced) * np.linspace(0, 1, points - 2 * few)
    slopes = np.hstack(
        [(at_top[:few] + rupture) / to_bar, crushing / zone_depths, crushing / depth * np.linspace(1, 0, few + 1)[1:]]
    )
    return np.stack([at_top - slopes * top, slopes * normals[:, :1], slopes * normals[:, 1:]], axis=-1).reshape(-1, 3)
