"""A section with its laws and strain limits: what the solvers work on."""

from dataclasses import dataclass
from functools import cached_property
from math import inf

import numpy as np

from ..materials.concrete import Concrete
from ..materials.laws import BarLaw, Law
from ..materials.steel import Steel
from .geometry import Section


@dataclass(frozen=True)
class StrainLimits:
    """All positive. In a fully compressed section the concrete's limit falls towards `uniform`."""

    concrete: float = inf
    steel: float = inf
    concrete_tension: float = inf
    uniform: float | None = None
    by_strain_ratio: bool = False  # SP 63 (8.53); else about the pivot of EN 1992-1-1 Figure 6.1


@dataclass(frozen=True, eq=False)
class SectionModel:
    section: Section
    concrete: Law
    bars: tuple[BarLaw, ...]  # one for each bar
    limits: StrainLimits
    bars_displace_concrete: bool = False

    @cached_property
    def symmetry(self) -> tuple[bool, bool]:
        """The section's, if bars of one size work alike."""
        diameters = self.section.bars[:, 2].tolist()
        alike = len(set(zip(diameters, self.bars, strict=False))) == len(set(diameters))
        return self.section.symmetry if alike else (False, False)

    def bar_stresses(self, plane: np.ndarray) -> np.ndarray:
        strains = self.section.strains(plane, self.section.bars)
        return np.array([law.stress(strain) for law, strain in zip(self.bars, strains, strict=True)])


def ultimate_model(
    section: Section,
    concrete: Concrete,
    steel: Steel,
    by_strain_ratio: bool = False,
    bars_displace_concrete: bool = False,
) -> SectionModel:
    """The design laws and the code's strain limits."""
    diameters = section.bars[:, 2].tolist()
    laws = {diameter: steel.law(diameter) for diameter in set(diameters)}
    limits = StrainLimits(concrete.eps_cu, steel.eps_ud, uniform=concrete.eps_uniform, by_strain_ratio=by_strain_ratio)
    return SectionModel(section, concrete.law(), tuple(laws[d] for d in diameters), limits, bars_displace_concrete)
