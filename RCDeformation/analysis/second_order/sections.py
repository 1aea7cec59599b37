"""The sections of a second-order analysis: their laws under creep, and the concrete's help between cracks."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from ...codes.borrowed import LEAST_MEAN_STRAIN, duration_factor
from ...materials.concrete import Concrete
from ...model.member import Member
from ...section.batch import SectionBatch
from ...section.geometry import Section
from ...section.model import SectionModel

_ANGLES = (np.arange(32) + 0.5) * np.pi / 16
_DIRECTIONS = np.array([np.cos(_ANGLES), np.sin(_ANGLES)])
_SLIGHT_STRAIN = 5e-4
MOST_RELIEF = 1 - LEAST_MEAN_STRAIN


class CreptSegment(NamedTuple):
    """One segment of a member under one effective creep ratio."""

    member: Member
    segment: int
    creep: float
    own: int  # the segment, counted through all members


class Sections:
    """The last axis of each array runs over the uses."""

    def __init__(self, uses: Sequence[CreptSegment]) -> None:
        self.batch = SectionBatch([crept_model(*use[:3]) for use in uses])
        self.crept = np.array([use.creep > 0 for use in uses])
        self.own = np.array([use.own for use in uses])
        distinct = {id(model.section): model.section for model in self.batch.models}
        places = {key: place for place, key in enumerate(distinct)}
        place, sections = [places[id(model.section)] for model in self.batch.models], list(distinct.values())

        def each(values: Any) -> np.ndarray:
            return np.ascontiguousarray(np.moveaxis(np.array(values)[place], 0, -1))

        self.area = each([section.area for section in sections])
        self.depths = each([section.depths for section in sections])
        self.radii = each(np.sqrt([section.inertia.diagonal() / section.area for section in sections]))
        self.symmetric = each([section.symmetry for section in sections])
        self.inverse_inertia = each(np.linalg.inv([section.inertia for section in sections]))
        corners, bars = zip(*map(_outermost, sections), strict=True)
        self._corners, self._corner_count = map(each, _padded(corners))
        self._bars, self._bar_count = map(each, _padded(bars))
        self.yield_strain = np.array([use.member.steel.fyd / use.member.steel.Es for use in uses])
        self._bond_stress = np.array([_bond_stress(use) for use in uses])

    @cached_property
    def moduli(self) -> np.ndarray:
        """The secant modulus of each whole section under a slight, even compression."""
        count = len(self.area)
        return self.batch.respond(np.arange(count), np.tile([[_SLIGHT_STRAIN], [0], [0]], count))[0][0] / _SLIGHT_STRAIN

    def mean_curvature_ratio(
        self, index: np.ndarray, planes: np.ndarray, forces: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray] | None:
        """The mean curvature over that in a crack, and its gradients by the plane and by the forces.

        The curvature is (εc + εsm)/d, with the mean steel strain εsm = εs·max(1 − kt·σsr/σs, 0.6). σsr/σs is the
        tensile strength over the uncracked section's stress. None if no section has tension stiffening.
        The planes and forces are (3, …), and `index` is broadcast over their other axes.
        """
        bond, yield_strain = (own[index].astype(planes.dtype) for own in (self._bond_stress, self.yield_strain))
        if not bond.any():
            return None
        bar = _farthest(self._bars, self._bar_count, index, -planes[1:])
        tension = -_dot(bar, planes)
        cracked = (tension > 1e-12) & (bond > 0)
        if not cracked.any():
            return None
        tension, least_stress = np.maximum(tension, 1e-12), bond / MOST_RELIEF + 1e-12

        corner = _farthest(self._corners, self._corner_count, index, planes[1:])
        compression = _dot(corner, planes)
        total = np.maximum(compression, 0) + tension
        stress_by_forces = self.tensile_stress_gradient(index, forces)
        stress = np.maximum(_dot(stress_by_forces, forces), least_stress)
        # The relief stops growing at yield. It is also phased in with the cracked share of the depth, so that a
        # section which has only just opened is never stiffer than an uncracked one.
        elastic = np.minimum(tension, yield_strain)
        share = elastic / total * cracked
        relief = np.minimum(share, bond / stress)
        phased, rate = share == relief, relief / total
        rate += rate * phased
        by_plane = bar * (rate * ((elastic == tension) - share)) + corner * (rate * share * (compression > 0))
        by_forces = stress_by_forces * (share * relief / stress * (~phased & (stress > least_stress)))
        return 1 - relief * share, by_plane, by_forces

    def tensile_stress_gradient(self, index: np.ndarray, forces: np.ndarray) -> np.ndarray:
        """Times the forces, this is the greatest tension in the plain elastic section, MPa."""
        inverse = (-1e6 * self.inverse_inertia.take(index, axis=-1)).astype(forces.dtype, copy=False)
        gradient = _farthest(self._corners, self._corner_count, index, _mapped(inverse, forces[1:]))
        gradient[0], gradient[1:] = -1e3 / self.area[index], _mapped(inverse, gradient[1:])
        return gradient


def _dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("i...,i...->...", first, second)


def _mapped(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    return np.einsum("ij...,j...->i...", matrices, vectors)


def crept_model(member: Member, segment: int, creep: float) -> SectionModel:
    """EN 1992-1-1 5.8.6(4), DBN 5.7.4.4: all of the concrete diagram's strains grow by 1 + φef."""
    return _crept(member.models[segment], member.concrete, creep) if creep else member.models[segment]


@lru_cache(maxsize=1024)
def _crept(model: SectionModel, concrete: Concrete, creep: float) -> SectionModel:
    limits, factor = model.limits, 1 + creep
    limits = replace(limits, concrete=limits.concrete * factor, uniform=limits.uniform and limits.uniform * factor)
    return replace(model, concrete=concrete.law(factor), limits=limits)


def _bond_stress(use: CreptSegment) -> float:
    """kt·fct,eff, or 0 without tension stiffening."""
    return duration_factor(use.creep > 0) * use.member.concrete.fctm * use.member.options.tension_stiffening


@lru_cache(maxsize=2048)
def _outermost(section: Section) -> list[np.ndarray]:
    """Of its corners, and of its bars, the levers (z, y) that lie farthest in some direction."""
    sets = [section.levers(own)[:, 1:] if len(own) else np.zeros((1, 2)) for own in (section.outline, section.bars)]
    return [points[sorted(set((points @ _DIRECTIONS).argmax(axis=0).tolist()))] for points in sets]


def _padded(sets: Sequence[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """(sets, 2, points), with each set repeated up to one size; and their own sizes."""
    counts = np.array(list(map(len, sets)))
    rows = (counts.cumsum() - counts)[:, None] + np.arange(counts.max()) % counts[:, None]
    return np.concatenate(sets)[rows].swapaxes(1, 2), counts


def _farthest(points: np.ndarray, counts: np.ndarray, index: np.ndarray, direction: np.ndarray) -> np.ndarray:
    """The lever [1, z, y] of each section's farthest point along the direction."""
    own = points[:, : counts[index].max()].take(index, axis=-1).astype(direction.dtype, copy=False)
    reach = np.einsum("ip...,i...->p...", own, direction)
    # Of equal points the first is chosen, as its rank is the highest.
    ranks = np.arange(len(reach), 0, -1, dtype=np.uint8).reshape(-1, *[1] * (reach.ndim - 1))
    chosen = len(reach) - np.maximum(((reach == reach.max(axis=0)) * ranks).max(axis=0), 1).astype(int)
    lever = np.ones((3, *chosen.shape), direction.dtype)
    lever[1:] = points.reshape(2, -1).take(chosen * points.shape[-1] + index, axis=1)
    return lever
