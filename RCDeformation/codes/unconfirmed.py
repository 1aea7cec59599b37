"""The tabulated material values that no public source confirms. Names are those of Concrete, Steel and the tables."""

from ..materials.concrete import Concrete
from ..materials.steel import Steel
from .conditions import Conditions


def unconfirmed_concrete(code: str, concrete: Concrete) -> set[str]:
    if code == "DBN":
        bilinear = {"eps_c", "eps_cu"} if concrete.diagram == "bilinear" else set()
        return {"fctd", "Eck_GPa", "eps_c1_ck_permil"} | bilinear
    if code == "SP63":  # 6.1.23: that the short-term strains serve under a long-term load too
        return {"eps_c", "eps_cu", "eps_uniform"} if "γb1" in dict(concrete.factors) else set()
    return {"Ecd"}


def unconfirmed_steel(code: str, steel: Steel, conditions: Conditions) -> set[str]:
    if code == "DBN":
        return {"fywd"}
    if code == "EC2":
        return {"eps_ud"}
    if steel.name == "Bp500":
        return {"fyk", "fyd", "fycd", "fywd"}
    compression = {"fycd"} if conditions.edition == "2012" and steel.name in ("A240", "B500") else set()
    return compression | ({"fywd"} if steel.name in ("A600", "A800", "A1000") else set())
