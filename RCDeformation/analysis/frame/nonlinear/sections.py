"""The frame's sections under one creep: their forces and stiffness, and the mean strains that deflect a member.

Rows run over the sections. Strains are [ε0, κy, κz] with curvatures in 1/m, so that they work on kN and kN·m.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ....materials.laws import Law
from ....section.batch import SectionBatch
from ....section.model import SectionModel
from ...second_order.sections import CreptSegment, Sections
from ...service.sections import service_model

PER_MM = np.array([1, 1e-3, 1e-3])
INTACT, CRACKED, YIELDED = range(3)
_TRACE = 1e-6  # of the elastic stiffness; a section that is cracked right through keeps it, so that it can be inverted
_SLIGHT = 1e-5  # a strain at which the concrete still has its first modulus
_LASTING_BOND = 0.5  # β of EN 1992-1-1 (7.19)
_SHARES = np.linspace(0, 1, 41)
_NEXT, _LAST = [1, 2, 0], [2, 0, 1]


class Response(NamedTuple):
    forces: np.ndarray  # (n, 3)
    stiffness: np.ndarray  # (n, 3, 3)


class FrameSections:
    """With the design laws. `index` gives each section's place in `uses`."""

    def __init__(self, uses: Sequence[CreptSegment], index: np.ndarray) -> None:
        self.index, self._sections = index, Sections(uses)
        self.batch = self._sections.batch
        moduli = self._each([self._modulus(use) for use in uses])
        areas = self._sections.area[index]
        self.radii = np.vstack([np.ones(len(index)), self._sections.radii.take(index, -1) / 1000]).T
        """Times the strains, they give three plain strains of like size."""
        elastic = [self._uncracked(*pair) for pair in zip(uses, self.batch.models, strict=True)]
        self.elastic_flexibility = np.linalg.inv(elastic)[index]
        self._trace = _TRACE * (moduli * areas / 1000)[:, None] * self.radii**2
        self.softening = self._each([_softening(model.concrete, model.limits.concrete) for model in self.batch.models])
        """The concrete's usage from which its stress falls, or 1."""
        self.creep = self._each([use.creep for use in uses])
        self._yield_strains = self._each([self._yield_strain(use) for use in uses])
        self._tensile_strength = self._each([use.member.concrete.fctm for use in uses])

    def _each(self, values: Sequence[float]) -> np.ndarray:
        return np.array(values)[self.index]

    def _modulus(self, use: CreptSegment) -> float:
        return use.member.concrete.Ecm / (1 + use.creep)

    def _uncracked(self, use: CreptSegment, model: SectionModel) -> np.ndarray:
        section, modulus = use.member.segments[use.segment].section, self._modulus(use)
        levers = section.levers(section.bars)
        matrix = use.member.steel.Es * (levers.T * section.bar_areas) @ levers
        matrix[0, 0] += modulus * section.area
        matrix[1:, 1:] += modulus * model.section.inertia
        return matrix * np.outer(PER_MM, PER_MM) / 1000

    def size(self, strains: np.ndarray) -> float:
        return float(np.abs(strains * self.radii).max())

    def respond(self, strains: np.ndarray, rows: np.ndarray | slice = slice(None)) -> Response:
        forces, stiffness = self.batch.forces(self.index[rows], strains * PER_MM)
        stiffness = stiffness * PER_MM
        np.einsum("nii->ni", stiffness)[:] += self._trace[rows]
        return Response(forces + self._trace[rows] * strains, stiffness)

    def first_stiffness(self, forces: np.ndarray) -> np.ndarray:
        """A guess, for a slight share of these forces. Bending moves the neutral axis toward the compressed face."""
        strains = np.einsum("nij,nj->ni", self.elastic_flexibility, forces)
        strains[:, 0] += 1e-3 * self.size(strains) + 1e-30  # a section without forces is whole
        bending = np.hypot(*(strains * self.radii).T[1:])
        whole = np.hypot(bending, strains[:, 0])
        strains[:, 0] -= bending * (bending / whole) ** 3
        return self.respond(strains * (_SLIGHT / whole)[:, None]).stiffness

    def usage(self, strains: np.ndarray, rows: np.ndarray | slice = slice(None)) -> np.ndarray:
        """(n, 2): the concrete's and the steel's strain over its limit."""
        return self.batch.limit_usage(self.index[rows], strains * PER_MM)[:, :2]

    def mean(self, strains: np.ndarray, forces: np.ndarray, flexibility: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The strains between cracks and in them together, and their derivatives by the forces."""
        found = self._sections.mean_curvature_ratio(self.index, (strains * PER_MM).T, forces.T)
        if found is None:
            return strains, flexibility
        ratio, by_plane, by_forces = found
        gradient = np.einsum("ni,nij->nj", by_plane.T * PER_MM, flexibility) + by_forces.T
        mean, flexibility = strains.copy("K"), flexibility.copy("K")
        mean[:, 1:] *= ratio[:, None]
        flexibility[:, 1:] = ratio[:, None, None] * flexibility[:, 1:] + strains[:, 1:, None] * gradient[:, None]
        return mean, flexibility

    def condition(self, strains: np.ndarray, forces: np.ndarray) -> np.ndarray:
        """INTACT, CRACKED where the plain elastic section would pass fctm, or YIELDED."""
        tension = (self._sections.tensile_stress_gradient(self.index, forces.T) * forces.T).sum(axis=0)
        cracked = np.where(tension > self._tensile_strength, CRACKED, INTACT)
        return np.where(self.yielding(strains) >= 1, YIELDED, cracked)

    def yielding(self, strains: np.ndarray) -> np.ndarray:
        """The bars' greatest strain over their yield strain."""
        greatest, least = self.batch.extreme_strains(self.index, strains * PER_MM).T[2:]
        return np.maximum(greatest, -least) / self._yield_strains

    def _yield_strain(self, use: CreptSegment) -> float:
        return use.member.steel.fyd / use.member.steel.Es


class ServiceFrameSections(FrameSections):
    """With the service laws. The strains lie between those of the uncracked and of the cracked section."""

    def __init__(self, uses: Sequence[CreptSegment], index: np.ndarray) -> None:
        super().__init__(uses, index)
        self.batch = SectionBatch([self._model(use) for use in uses])
        self._bond = self._each([_LASTING_BOND if use.creep else 1.0 for use in uses])

    @staticmethod
    def _model(use: CreptSegment) -> SectionModel:
        member = use.member
        concrete = member.code.service.concrete_in_service(member.concrete, use.creep, member.options.humidity)
        return service_model(member, member.effective_sections[use.segment], concrete.cracked)

    def _yield_strain(self, use: CreptSegment) -> float:
        return use.member.steel.fyk / use.member.steel.Es

    def mean(self, strains: np.ndarray, forces: np.ndarray, flexibility: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """EN 1992-1-1 (7.18) and (7.19). ζ starts from 0 without a jump, so a lasting load cracks at √β·fctm."""
        gradient = self._sections.tensile_stress_gradient(self.index, forces.T).T
        cracking = np.sqrt(self._bond) * self._tensile_strength
        stress = np.maximum((gradient * forces).sum(axis=1), cracking)
        whole = (cracking / stress) ** 2
        excess = strains - np.einsum("nij,nj->ni", self.elastic_flexibility, forces)
        growth = (2 * whole / stress * (whole < 1))[:, None] * gradient
        blend = flexibility + whole[:, None, None] * (self.elastic_flexibility - flexibility)
        return strains - whole[:, None] * excess, blend + excess[:, :, None] * growth[:, None]


@lru_cache(maxsize=256)
def _softening(law: Law, limit: float) -> float:
    stresses = law.stress(_SHARES * limit)
    return float(_SHARES[stresses.argmax()]) if stresses[-1] < 0.99 * stresses.max() else 1.0


def inverted(stiffness: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Of symmetric (n, 3, 3). Also whether each is positive definite: not so beyond a section's own peak."""
    rows = np.ascontiguousarray(stiffness.transpose(1, 2, 0))
    below, last = rows[_NEXT], rows[_LAST]
    cofactors = below[:, _NEXT] * last[:, _LAST] - below[:, _LAST] * last[:, _NEXT]
    determinant = (rows[0] * cofactors[0]).sum(axis=0)
    rising = (rows[0, 0] > 0) & (cofactors[2, 2] > 0) & (determinant > 0)
    return (cofactors / determinant).transpose(2, 0, 1), rising
