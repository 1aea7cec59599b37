"""Design values of DBN V.2.6-98 Table 3.1 and DSTU B V.2.6-156 Table 3.4."""

from dataclasses import replace

from ...materials.concrete import Concrete
from ...materials.steel import Steel
from ..conditions import Conditions
from ..table import Row, class_row, rows

CONCRETE_TABLE = "dbn_concrete"
STRENGTH_COLUMN = "fck_prism_MPa"
DIAGRAMS = ("nonlinear", "polynomial", "bilinear")
GAMMA_C = 1.3
GAMMA_S = 1.2  # the greatest of Table 2.1, for a steel without a class


def concrete(row: Row, diagram: str, conditions: Conditions) -> Concrete:
    peak, limit = ("eps_c3", "eps_cu3") if diagram == "bilinear" else ("eps_c1", "eps_cu1")
    polynomial = class_row("dbn_polynomial_uls", row["class"])
    return Concrete(
        name=row["class"],
        diagram=diagram,
        fcd=conditions.alpha_cc * row["fcd_MPa"],
        Ecd=1000 * row["Ecd_GPa"],
        eps_c=row[f"{peak}_cd_permil"] / 1000,
        eps_cu=row[f"{limit}_cd_permil"] / 1000,
        eps_uniform=row[f"{limit}_cd_permil"] / 1000,
        fck=row["fck_prism_MPa"],
        fctm=row["fctm_MPa"],
        fctd=row["fctk005_MPa"] / 1.5,
        Ecm=1000 * row["Ecm_GPa"],
        gamma_c=GAMMA_C,
        coefficients=tuple(polynomial[f"a{power}"] for power in range(1, 6)),
        factors=(("αcc", conditions.alpha_cc),) if conditions.alpha_cc != 1 else (),
        table=row,
    )


def uniform_limit(concrete: Concrete) -> float:
    """DSTU 4.1.1 has no lower limit for a fully compressed section: the extremum ends it."""
    return concrete.eps_cu


def steels(conditions: Conditions) -> dict[str, Steel]:
    found: dict[str, Steel] = {}
    for row in rows("dbn_steel"):
        name, fyd = row["class"], row["fyd_MPa"]
        if name in found:  # Table 2.1: γs of A500C rises above Ø22
            found[name] = replace(found[name], thick_above=22.0, fyd_thick=fyd)
        else:
            values = row["fyk_MPa"], fyd, fyd, row["fywd_MPa"], row["Es_MPa"], row["eps_ud"]
            found[name] = Steel(name, *values, ribbed=name != "A240C")
    return found
