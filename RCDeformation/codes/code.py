"""All that the rest of the package knows of a design code."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from . import design_code
from .national import NationalRules, national_values, variant
from .rules.actions import ActionRules
from .rules.anchorage import AnchorageRules
from .rules.bearing import BearingRules
from .rules.compression import CompressionRules
from .rules.cracks import CrackRules
from .rules.detailing import DetailingRules
from .rules.flange_shear import FlangeShearRules
from .rules.materials import MaterialRules
from .rules.service import ServiceRules
from .rules.shear import ShearRules
from .rules.torsion import TorsionRules


@dataclass(frozen=True, eq=False, repr=False)
class DesignCode:
    """Each set of rules is a frozen dataclass whose fields are its clauses and values, so `replace` makes a variant."""

    name: str
    title: str
    symbols: Mapping[str, str]  # by our name; "bilinear eps_c" is that of one concrete diagram
    materials: MaterialRules
    compression: CompressionRules
    shear: ShearRules
    flange_shear: FlangeShearRules
    torsion: TorsionRules
    anchorage: AnchorageRules
    detailing: DetailingRules
    service: ServiceRules
    cracks: CrackRules
    bearing: BearingRules
    actions: ActionRules
    national: NationalRules | None = None  # if it leaves values to each country
    annex: str | None = None  # the national annex whose values this variant has

    def symbol(self, name: str, diagram: str = "") -> str:
        """A name that is not listed, such as Es or As, is its own symbol."""
        return self.symbols.get(f"{diagram} {name}") or self.symbols.get(name, name)

    def __reduce_ex__(self, protocol: Any) -> Any:
        """Another process makes it again from its name and its national values."""
        recipe = self.name, self.annex, national_values(self)
        return (_registered, recipe) if _registered(*recipe) is self else super().__reduce_ex__(protocol)


def _registered(name: str, annex: str | None, values: Mapping[str, float]) -> DesignCode:
    code = design_code(name)
    return variant(code, annex, values) if code.national else code
