"""`stability` of a column that the nonlinear analysis of its frame vouches for."""

from collections.abc import Sequence
from dataclasses import replace
from math import inf
from typing import Any

from ..analysis.second_order.cases import is_compressed
from ..analysis.second_order.failure import Failure, OwnSections
from ..language import listed, tr
from ..model.in_frame import Standing
from ..model.member import Member
from .results import CheckResult, Findings, judge, plain
from .strength import long_term_message

_FORCES = ("N", "My", "Mz")


def standings(member: Member) -> dict[str, Standing]:
    """By load. They hold only for the member and the loads that were analysed, not for a trial or a design of it."""
    vouched = member.frame and member.frame.vouched
    if not vouched or vouched.make != member.make:
        return {}
    loads = filter(is_compressed, member.ultimate_loads)
    return {x.name: vouched.standings[x.name][1] for x in loads if vouched.standings.get(x.name, (None,))[0] == x}


def without_vouched(member: Member, known: dict[str, Standing]) -> Member:
    """With the loads that are left for its own check."""
    return member.under(tuple(x for x in member.loads if x.name not in known), member.enough) if known else member


def add_vouched(members: Sequence[Member], known: Sequence[dict[str, Standing]], findings: Sequence[Findings]) -> None:
    """To the findings of their own checks."""
    vouched = [member for member, own in zip(members, known, strict=True) if own]
    strength, row = OwnSections(vouched).first_order() if vouched else None, 0
    for member, own, found in zip(members, known, findings, strict=True):
        if member.frame and member.frame.endings is not None and member.kind == "column" and found.results:
            found.messages.append(_not_vouched(found.results))
        if not own or strength is None:
            continue
        order = {load.name: n for n, load in enumerate(member.ultimate_loads, row)}
        row += len(member.ultimate_loads)
        for name, standing in own.items():
            found.results.append(_result(member, name, _at_most(standing, strength, order[name], member)))
        found.results.sort(key=lambda result: order.get(result.load or "", 0))
        text = tr("Its stability comes from the frame, so it relies on the joints and supports as they are modelled.")
        found.messages.append(text)


def _not_vouched(results: Sequence[CheckResult]) -> str:
    names = [result.load or "" for result in results]
    return tr(
        "The frame cannot vouch for this column under {names}, so it is checked alone between its restraints. The "
        "frame fails elsewhere, a slab or wall holds the column, or it has its own loads or effective length.",
        names=listed(names, 4),
    )


def _at_most(standing: Standing, strength: Failure, row: int, member: Member) -> Standing:
    """The strength check has the least eccentricity of a section, which the frame has not."""
    factor = float(strength.factor[row])
    if not factor < standing.factor:
        return standing
    return replace(
        standing,
        factor=factor,
        governs=str(strength.governs[row]),
        ends_the_path=False,
        second_order=False,
        x=round(float(strength.station[row]) * (member.length or 0), 2),
        segment=int(strength.segment[row]),
        forces=tuple((strength.forces[:, row] / factor).tolist()),
        plane=tuple(strength.plane[:, row].tolist()),
        strains=tuple(strength.strains[:, row].tolist()),
        eccentricity=(0.0, 0.0),
        long_term=False,
    )


def _result(member: Member, load: str, standing: Standing) -> CheckResult:
    factor, usage = standing.factor, 1 / standing.factor
    values: dict[str, Any] = {
        "factor": plain(factor),
        **{
            f"{key}_Rd": None if factor == inf else force * factor
            for key, force in zip(_FORCES, standing.forces, strict=True)
        },
        "governs": standing.governs,
        "second_order": standing.second_order,
        "method": "frame",
        "ends_the_path": standing.ends_the_path,
        "stretch": standing.segment,
        "x": standing.x,
        **dict(zip(_FORCES, standing.forces, strict=True)),
        "plane": list(standing.plane),
        **dict(zip(("concrete_strain", "steel_strain"), standing.strains, strict=True)),
        **dict(zip(("deflection_z", "deflection_y"), standing.deflection, strict=True)),
        **dict(zip(("imperfection_z", "imperfection_y"), standing.eccentricity, strict=True)),
        "creep": standing.creep,
        **dict.fromkeys(("supports_My", "supports_Mz", "l0_My", "l0_Mz", "slenderness")),
    }
    messages = []
    if standing.long_term:
        values["long_term"], messages = True, [long_term_message(member)]
    return CheckResult(
        "stability", load, judge(usage), usage, values, messages, member.code.compression.stability_clause
    )
