"""Plane cuts through the interaction surface: N-M in a moment's direction, and My-Mz at an axial force."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..batch import SectionBatch
from ..capacity import find_capacity
from ..equilibrium import find_planes
from ..model import SectionModel
from .common import only_model, require_drawable, unit_moment
from .surface import interaction_surface
from .tracing import trace

_AT_THE_TIP = 1e-6  # of the axial force: the contour has shrunk to a point
_TIP_ROUNDS = 6
_CORRECTIONS = 6
_GRID = np.stack(np.meshgrid(*[np.linspace(-1, 1, 7)] * 2), axis=-1).reshape(-1, 2)


@dataclass(frozen=True)
class AxialMomentCurve:
    """A closed curve. M is positive along `direction` and negative against it."""

    direction: float
    N: np.ndarray
    M: np.ndarray
    converged: bool


@dataclass(frozen=True)
class MomentContour:
    """A closed curve, which need not surround M = 0. It has no points if N is beyond `axial_range`."""

    N: float
    My: np.ndarray
    Mz: np.ndarray
    converged: bool


def axial_moment_curve(model: SectionModel, direction: float = 0.0) -> AxialMomentCurve:
    """The loads of utilisation 1 whose moment lies along the direction or against it."""
    require_drawable(model)
    batch, axes = SectionBatch([model]), np.array([unit_moment(direction), [1, 0, 0]])
    squash = _uniform_extremes(batch)[1, 0]
    scale = np.array([squash * model.section.depths.mean() / 4000, squash])
    points, converged = trace(lambda rays: find_capacity(batch, only_model(len(rays)), rays @ axes).factor, scale)
    return AxialMomentCurve(direction, points[:, 1], points[:, 0], converged)


def axial_range(model: SectionModel) -> tuple[float, float]:
    """The greatest tension (negative) and compression that are carried, each with the moment that suits it best."""
    require_drawable(model)
    return float(_uniform_extremes(SectionBatch([model]))[0, 0]), float(_squash_load(model)[0])


def uniform_axial_range(model: SectionModel) -> tuple[float, float]:
    """`axial_range` under a uniform strain: found at once, and a little short of it with unsymmetric bars."""
    require_drawable(model)
    tension, compression = _uniform_extremes(SectionBatch([model]))[:, 0].tolist()
    return tension, compression


def moment_contour(model: SectionModel, axial: float = 0.0) -> MomentContour:
    """The loads of utilisation 1 that have this axial force."""
    require_drawable(model, axial)
    batch = SectionBatch([model])
    tension, compression = _uniform_extremes(batch)
    tip = tension if axial <= 0 else compression * find_capacity(batch, only_model(1), compression[None]).factor
    if axial > 0 and not axial < 0.98 * tip[0]:
        tip = _squash_load(model)
    share = axial / tip[0]
    if not share < 1 - _AT_THE_TIP:
        points = tip[None, 1:] if share <= 1 + _AT_THE_TIP else np.empty((0, 2))
        return MomentContour(axial, points[:, 0], points[:, 1], bool(np.isfinite(share)))
    # A share of a load that is carried is carried too, so this lies inside even where M = 0 does not.
    centre = share * tip

    def reach(rays: np.ndarray) -> np.ndarray:
        index, loads = only_model(len(rays)), np.column_stack([np.zeros(len(rays)), rays])
        base = np.tile(centre, (len(rays), 1))
        factors = find_capacity(batch, index, loads, base).factor
        rest = np.flatnonzero(~(factors > 0))
        if len(rest):
            inside = find_planes(batch, index[rest], base[rest])
            rest, known = rest[inside.carried], inside.planes[inside.carried]
            factors[rest] = find_capacity(batch, index[rest], loads[rest], base[rest], known=known).factor
        return _as_checked(batch, centre, share, loads, factors) if axial > 0.7 * compression[0] else factors

    points, converged = trace(reach, model.section.depths)
    return MomentContour(axial, points[:, 0] + centre[1], points[:, 1] + centre[2], converged)


def _as_checked(
    batch: SectionBatch, centre: np.ndarray, share: float, loads: np.ndarray, factors: np.ndarray
) -> np.ndarray:
    """Corrects the factors on the loads from the centre, whose utilisation is `share`.

    Near the squash load, a moment that grows at constant N can end elsewhere than the check's proportional load.
    """
    rows = np.flatnonzero(factors > 0)
    for _ in range(_CORRECTIONS):
        usage = 1 / find_capacity(batch, only_model(len(rows)), centre + factors[rows, None] * loads[rows]).factor
        off = (np.abs(usage - 1) > 1e-5) & (usage > share)
        rows = rows[off]
        if not len(rows):
            break
        factors[rows] *= np.clip((1 - share) / (usage[off] - share), 0.5, 2)
    return factors


def _uniform_extremes(batch: SectionBatch) -> np.ndarray:
    """The forces (2, 3) of the greatest tension and compression under a uniform strain."""
    limits = batch.models[0].limits
    planes = np.zeros((65, 3))
    planes[:, 0] = np.linspace(0, min(limits.uniform or limits.concrete, 0.05), len(planes))
    planes[0, 0] = -min(limits.steel, 1.0)
    forces = batch.forces(only_model(len(planes)), planes)[0]
    return forces[[0, forces[:, 0].argmax()]]


@lru_cache(maxsize=8)
def _squash_load(model: SectionModel) -> np.ndarray:
    """The carried load of the greatest N; NaN if none was found.

    A tilted plane can carry more than a uniform one, where it brings heavy bars on one side to yield.
    """
    surface, batch = interaction_surface(model), SectionBatch([model])
    loads = np.stack([surface.N, surface.My, surface.Mz], axis=-1).reshape(-1, 3)
    best, span = loads[np.nan_to_num(loads[:, 0]).argmax()], 0.01 * model.section.depths / 1000
    for _ in range(_TIP_ROUNDS):
        rays = best + np.column_stack([np.zeros(len(_GRID)), best[0] * span * _GRID])
        factors = np.nan_to_num(find_capacity(batch, only_model(len(rays)), rays).factor)
        if factors.max() > 1:
            best = rays[factors.argmax()] * factors.max()
        span = span / 2.5
    return best
