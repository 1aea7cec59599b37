"""`load_factor`: what the whole frame carries by the deformation model. The members that end its path answer for it."""

from collections.abc import Sequence
from math import inf

from ..language import tr
from ..model.in_frame import Ending
from ..model.member import Member
from .results import UNCHECKED, Check, CheckResult, Findings, judge


def run(members: Sequence[Member]) -> list[Findings]:
    return [Findings(_results(member), cautions=_if_cast_upright(member)) for member in members]


def _results(member: Member) -> list[CheckResult]:
    endings = (member.frame and member.frame.endings) or {}
    return [result for name, ending in endings.items() if (result := _result(member, name, ending))]


def _if_cast_upright(member: Member) -> list[str]:
    """The column's own checks try its weaker concrete, but the frame is not analysed again with it."""
    if member.cast_upright is None or member.frame is None or not member.frame.endings:
        return []
    share = member.cast_upright[0].fcd / member.concrete.fcd
    endings = (own for own in member.frame.endings.values() if own.governs == "stability" and own.blames(member))
    factor = min((own.factor or inf for own in endings), default=inf)
    if not 1 <= factor < 1 / share:
        return []
    text = tr(
        "It is not given how the column is cast. The frame's load factor of {factor:.2f} may fall below 1 if its "
        "columns are cast upright in lifts over 1.5 m. Set the option vertical_casting.",
        factor=factor,
    )
    return [text]


def _result(member: Member, load: str, ending: Ending) -> CheckResult | None:
    result = CheckResult("load_factor", load, UNCHECKED, None, {}, [], member.code.compression.stability_clause)
    if ending.factor is None:
        result.messages.append(tr("The search for the load factor did not converge under {names}.", names=load))
        return result
    if ending.factor == inf:
        return None
    result.values = {"factor": ending.factor, "governs": ending.governs, "member": ending.member, "x": ending.x}
    if ending.long_term:
        result.values["long_term"] = True
    answers = ending.blames(member)
    if answers:
        result.utilisation = 1 / ending.factor
        result.status = judge(result.utilisation)
    if ending.factor < 1 and not answers:
        text = tr(
            "The frame fails first in {name}, so the forces of this member are not known. Strengthen the frame there.",
            name=ending.member,
        )
        result.messages.append(text)
    elif ending.factor >= 1 and ending.with_creep is not None and ending.with_creep < 1:
        text = tr(
            "The combination {load} does not give its sustained part. The frame's load factor is {factor:.2f} without "
            "creep, but {crept:.2f} if its cases last as the code says. Give the sustained part.",
            load=load,
            factor=ending.factor,
            crept=ending.with_creep,
        )
        result.status, result.messages = UNCHECKED, [text]
    return result if answers or result.messages else None


CHECK = Check("load_factor", lambda: tr("Load factor of the frame"), run)
