"""The sections of many members of one code, with their service laws, uncracked and cracked."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import inf

import numpy as np

from ...codes.code import DesignCode
from ...codes.rules.service import ServiceConcrete, ServiceLaw, ServiceRules
from ...materials.concrete import Concrete
from ...materials.laws import LINE, BarLaw, Spring, linear
from ...model.member import Member
from ...section.batch import SectionBatch
from ...section.flanges import gross_of, on_its_own
from ...section.geometry import Section
from ...section.model import SectionModel, StrainLimits
from .duration import creep_of, shrinkage_of

_TO_NEWTONS = np.array([1e3, 1e6, 1e6])


@lru_cache(maxsize=1024)
def _concrete(
    rules: ServiceRules, concrete: Concrete, creep: float, humidity: float, impulse: bool, for_curvature: bool
) -> ServiceConcrete:
    if impulse:
        return rules.concrete_at_cracking(concrete, humidity)
    return (rules.concrete_for_curvature if for_curvature else rules.concrete_in_service)(concrete, creep, humidity)


def service_model(member: Member, section: Section, concrete: ServiceLaw) -> SectionModel:
    """The bars are elastic in tension, and their limit is first yield: no service state lies beyond it."""
    steel = member.steel
    bars = (BarLaw((Spring(steel.Es, inf, steel.fyk),)),) * len(section.bars)
    limits = StrainLimits(concrete.crushing, steel.fyk / steel.Es, concrete.cracking)
    return SectionModel(section, concrete.law, bars, limits, member.options.bars_displace_concrete)


@lru_cache(maxsize=2048)
def _moments_of_area(section: Section) -> np.ndarray:
    """(2, 3, 3): those of the concrete and of the bars."""
    centre = section.levers(on_its_own(section).centroid[None])  # off the axis, if a flange is narrowed
    concrete, levers = section.area * centre.T @ centre, section.levers(section.bars)
    concrete[1:, 1:] += section.inertia
    return np.array([concrete, (levers.T * section.bar_areas) @ levers])


@dataclass
class ServiceSections:
    """One entry for each segment of each member. Short-term, unless `long_term`; `impulse` takes the nonlinear laws."""

    members: Sequence[Member]
    long_term: bool = False
    impulse: bool = False
    for_curvature: bool = False

    @cached_property
    def entries(self) -> list[tuple[Member, Section]]:
        return [(member, section) for member in self.members for section in member.effective_sections]

    @cached_property
    def segment(self) -> np.ndarray:
        """Each entry's place in its member's segments."""
        return np.array([number for member in self.members for number in range(len(member.segments))])

    @cached_property
    def code(self) -> DesignCode:
        (shared,) = {member.code for member in self.members}
        return shared

    @cached_property
    def creep(self) -> list[float]:
        return [creep_of(member, gross_of(section)) if self.long_term else 0.0 for member, section in self.entries]

    @cached_property
    def concretes(self) -> list[ServiceConcrete]:
        pairs = zip(self.entries, self.creep, strict=True)
        return [
            _concrete(self.code.service, m.concrete, creep, m.options.humidity, self.impulse, self.for_curvature)
            for (m, _), creep in pairs
        ]

    @cached_property
    def uncracked(self) -> SectionBatch:
        pairs = zip(self.entries, self.concretes, strict=True)
        return SectionBatch([service_model(*entry, concrete.uncracked) for entry, concrete in pairs])

    @cached_property
    def cracked(self) -> SectionBatch:
        pairs = zip(self.entries, self.concretes, strict=True)
        return SectionBatch([service_model(*entry, concrete.cracked) for entry, concrete in pairs])

    @cached_property
    def tension_bars(self) -> SectionBatch:
        """The bars alone, and only in tension."""
        nothing = linear(0.0, tension=False)
        return SectionBatch(
            [
                SectionModel(s, nothing, (BarLaw((Spring(m.steel.Es, inf, 0.0),)),) * len(s.bars), StrainLimits())
                for m, s in self.entries
            ]
        )

    @cached_property
    def moduli(self) -> np.ndarray:
        return np.array([concrete.modulus for concrete in self.concretes])

    @cached_property
    def strengths(self) -> np.ndarray:
        """(2, n): fck and fctm."""
        return np.array([(m.concrete.fck, m.concrete.fctm) for m, _ in self.entries]).T

    @cached_property
    def cracking_strains(self) -> np.ndarray:
        return np.array([concrete.uncracked.cracking for concrete in self.concretes])

    @cached_property
    def elastic_reach(self) -> np.ndarray:
        """The compressive strain up to which `elastic_planes` hold in each uncracked section; 0 if they never do."""
        reach = np.zeros(len(self.entries))
        for number, ((member, _), concrete) in enumerate(zip(self.entries, self.concretes, strict=True)):
            pieces, line = concrete.uncracked.law.pieces[:2], (LINE, (0.0, concrete.modulus))
            straight = all((piece.curve, piece.parameters) == line for piece in pieces) and pieces[0].start == -inf
            if straight and not member.options.bars_displace_concrete:
                reach[number] = min(pieces[-1].end, member.steel.fyk / member.steel.Es)
        return reach

    @cached_property
    def _flexibility(self) -> np.ndarray:
        concrete, bars = np.array([_moments_of_area(section) for _, section in self.entries]).swapaxes(0, 1)
        steel, displace = np.array([(m.steel.Es, m.options.bars_displace_concrete) for m, _ in self.entries]).T
        stiffness = self.moduli[:, None, None] * concrete + (steel - self.moduli * displace)[:, None, None] * bars
        return np.ascontiguousarray((np.linalg.inv(stiffness) * _TO_NEWTONS).T)

    @cached_property
    def bending_flexibility(self) -> np.ndarray:
        """(n, 2, 2): the curvatures of the concrete alone for moments of 1 kN·m, as a frame's analysis takes them."""
        inertias = np.array([section.inertia for _, section in self.entries])
        return 1e6 * np.linalg.inv(inertias * self.moduli[:, None, None])

    @cached_property
    def shrinkage_forces(self) -> np.ndarray:
        """(n, 3): the [N, My, Mz] with which the bars resist the concrete's free shrinkage."""
        pulls = [-shrinkage_of(m, gross_of(s))[0] * m.steel.Es * _moments_of_area(s)[1, 0] for m, s in self.entries]
        return np.array(pulls) / _TO_NEWTONS

    @cached_property
    def shrinkage_curvatures(self) -> np.ndarray:
        """(n, 2), of the uncracked sections."""
        return self.elastic_planes(np.arange(len(self.entries)), self.shrinkage_forces)[:, 1:]

    def elastic_model(self, number: int) -> SectionModel:
        """The uncracked, linear section that `elastic_planes` belong to."""
        return service_model(*self.entries[number], ServiceLaw(linear(self.moduli[number], tension=True), inf))

    def elastic_planes(self, index: np.ndarray, forces: np.ndarray) -> np.ndarray:
        """The planes of the uncracked, linear, transformed section."""
        return np.einsum("jin,jn->in", self._flexibility.take(index, axis=-1), np.ascontiguousarray(forces.T)).T

    def elastic_stresses(self, index: np.ndarray, forces: np.ndarray) -> np.ndarray:
        """(n, 2): the concrete's greatest and least stress in that section."""
        strains = self.uncracked.concrete_strains(index, self.elastic_planes(index, forces))
        return strains * self.moduli.take(index)[:, None]
