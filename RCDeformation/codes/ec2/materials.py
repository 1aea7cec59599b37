"""Design values of EN 1992-1-1 Table 3.1, 3.1.6, 3.2.7 and Annex C."""

from ...materials.concrete import Concrete
from ...materials.steel import Steel
from ..conditions import Conditions
from ..table import Row

CONCRETE_TABLE = "ec2_concrete"
STRENGTH_COLUMN = "fck_MPa"
DIAGRAMS = ("parabola-rectangle", "bilinear", "nonlinear")
GAMMA_C = 1.5
GAMMA_S = 1.15
GAMMA_CE = 1.2  # 5.8.6(3)
_ELONGATION = {"A": 0.025, "B": 0.05, "C": 0.075}  # ε_uk, Table C.1


def concrete(row: Row, diagram: str, conditions: Conditions) -> Concrete:
    kind = {"nonlinear": 1, "bilinear": 3}.get(diagram, 2)
    return Concrete(
        name=row["class"],
        diagram=diagram,
        fcd=conditions.alpha_cc * row["fck_MPa"] / GAMMA_C,
        Ecd=1000 * row["Ecm_GPa"] / GAMMA_CE,
        eps_c=row[f"eps_c{kind}_permil"] / 1000,
        eps_cu=row[f"eps_cu{kind}_permil"] / 1000,
        eps_uniform=row["eps_c2_permil"] / 1000,
        fck=row["fck_MPa"],
        fctm=row["fctm_MPa"],
        fctd=row["fctk005_MPa"] / GAMMA_C,
        Ecm=1000 * row["Ecm_GPa"],
        gamma_c=GAMMA_C,
        exponent=row["n"],
        factors=(("αcc", conditions.alpha_cc),) if conditions.alpha_cc != 1 else (),
        table=row,
    )


def uniform_limit(concrete: Concrete) -> float:
    """6.1(5): ε_c2, or ε_c3 with the bilinear law."""
    if concrete.diagram == "nonlinear":
        return min(concrete.table["eps_c2_permil"] / 1000, concrete.eps_cu)
    return concrete.eps_c


def steels(conditions: Conditions) -> dict[str, Steel]:
    """The flat branch of 3.2.7(2), limited to ε_ud = 0.9 ε_uk."""
    return {
        f"B{fyk}{ductility}": Steel(f"B{fyk}{ductility}", fyk, fyd, fyd, fyd, 200000.0, 0.9 * elongation)
        for fyk in (400, 450, 500, 550, 600)
        for fyd in [fyk / GAMMA_S]
        for ductility, elongation in _ELONGATION.items()
    }
