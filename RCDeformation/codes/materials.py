"""A class or measured strengths, with the user's replacements, to design values."""

from collections.abc import Mapping
from dataclasses import replace
from math import inf
from types import ModuleType
from typing import Any

from ..errors import InputError
from ..language import tr
from ..materials.concrete import Concrete
from ..materials.laws import nonlinear_shape
from ..materials.steel import Steel
from .conditions import Conditions
from .dbn import materials as dbn
from .ec2 import materials as ec2
from .sp63 import materials as sp63
from .table import Row, class_row, match_name, plain_name, row_between, rows

_CODES: dict[str, ModuleType] = {"DBN": dbn, "SP63": sp63, "EC2": ec2}
USUAL_CLASSES = {"DBN": ("C20/25", "A500C"), "SP63": ("B25", "A500"), "EC2": ("C30/37", "B500B")}


def concrete_classes(code: str) -> list[str]:
    return [row["class"] for row in rows(_CODES[code].CONCRETE_TABLE)]


def steel_classes(code: str) -> list[str]:
    return list(_CODES[code].steels(Conditions()))


def diagrams(code: str) -> tuple[str, ...]:
    """The code's own concrete diagrams, its default first."""
    return _CODES[code].DIAGRAMS


def design_concrete(code: str, given: Mapping[str, Any], conditions: Conditions) -> Concrete:
    """`given` has the keys of a job's concrete."""
    rules = _CODES[code]
    values = {key: value for key, value in given.items() if key not in ("class", "diagram")}
    diagram = given.get("diagram", rules.DIAGRAMS[0])
    if diagram == "polynomial" and diagram not in rules.DIAGRAMS:
        raise InputError(tr("the polynomial diagram is DBN's; {code} has no coefficients for it", code=code))
    concrete = replace(rules.concrete(_concrete_row(code, given), diagram, conditions), **values)
    if "class" not in given:
        concrete = replace(concrete, name="measured")
    if "fcd" in values:
        concrete = replace(concrete, factors=())
    _require_sound_diagram(concrete)
    return replace(concrete, eps_uniform=rules.uniform_limit(concrete))


def _concrete_row(code: str, given: Mapping[str, Any]) -> Row:
    rules = _CODES[code]
    name = _known(given["class"], concrete_classes(code), code) if "class" in given else None
    if name and "fck" not in given:
        return class_row(rules.CONCRETE_TABLE, name)
    if "fck" not in given and "fcd" not in given:
        raise InputError(tr("give a class, or a measured strength as fck or fcd"))
    strength = given["fck"] if "fck" in given else given["fcd"] * rules.GAMMA_C
    return row_between(rules.CONCRETE_TABLE, rules.STRENGTH_COLUMN, strength)


def _require_sound_diagram(concrete: Concrete) -> None:
    peak, limit = concrete.eps_c, concrete.eps_cu
    if peak > limit:
        raise InputError(tr("eps_c = {peak:g} is above eps_cu = {limit:g}", peak=peak, limit=limit))
    if concrete.diagram == "nonlinear" and nonlinear_shape(concrete.fcd, concrete.Ecd, peak) <= limit / peak:
        raise InputError(tr("the nonlinear diagram falls to zero before eps_cu; raise Ecd or eps_c, or lower eps_cu"))
    if concrete.diagram == "trilinear" and 0.6 * concrete.fcd / concrete.Ecd >= peak:
        raise InputError(tr("the trilinear diagram's first line passes eps_c; raise Ecd or eps_c"))
    if concrete.diagram == "polynomial":
        tabulated = concrete.table["eps_cu1_cd_permil"] / concrete.table["eps_c1_cd_permil"]
        if limit / peak > 1.05 * tabulated:
            raise InputError(tr("the polynomial holds only up to eps_cu = {ratio:.2f} eps_c", ratio=tabulated))


def design_steel(code: str, given: Mapping[str, Any], conditions: Conditions) -> Steel:
    """`given` has the keys of a job's steel."""
    rules = _CODES[code]
    values = {key: value for key, value in given.items() if key != "class"}
    if "class" in given:
        known = rules.steels(conditions)
        steel = known[_known(_steel_spelling(given["class"], known), list(known), code)]
    elif "fyk" in given or "fyd" in given:
        fyk = given.get("fyk", given.get("fyd"))
        limit = min(steel.eps_ud for steel in rules.steels(conditions).values())
        fyd = fyk / rules.GAMMA_S
        steel = Steel("measured", fyk, fyd, fyd, fyd if code == "EC2" else min(0.8 * fyd, 300.0), 200000.0, limit)
    else:
        raise InputError(tr("give a class, or a measured strength as fyk or fyd"))
    if "fyk" in values:  # the class keeps its safety factor
        ratio = values["fyk"] / steel.fyk
        steel = replace(steel, fyd=steel.fyd * ratio, fyd_thick=steel.fyd_thick * ratio)
    if "fyd" in values:
        steel = replace(steel, fyd=values["fyd"], thick_above=inf, fyd_thick=inf)
    if "fyd" in values or "fyk" in values:
        # A replaced fyd stands for both signs; SP 63's cap on Rsc stays with a strength that is only characteristic.
        capped = code == "SP63" and "fyd" not in values
        steel = replace(
            steel, fycd=min(steel.fycd, steel.fyd) if capped else steel.fyd, fywd=min(steel.fywd, steel.fyd)
        )
    return replace(steel, **values)


def _steel_spelling(typed: str, known: Mapping[str, Steel]) -> str:
    """The C of A500C only says weldable; DBN writes it and SP 63 does not."""
    name = plain_name(typed)
    twin = name.removesuffix("C") if name.endswith("C") else name + "C"
    return twin if name.startswith("A") and twin in known else typed


def _known(typed: str, classes: list[str], code: str) -> str:
    name = match_name(typed, classes)
    if name is None:
        text = tr(
            "unknown class {name!r} in {code}; it has {known}", name=typed[:40], code=code, known=", ".join(classes)
        )
        raise InputError(text)
    return name
