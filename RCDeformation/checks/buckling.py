"""`buckling`: the elastic buckling factor of the frame that a member stands in, against the code's least."""

from collections.abc import Sequence

import numpy as np

from ..language import tr
from ..model.in_frame import InFrame
from ..model.member import Member
from .results import PASS, UNCHECKED, Check, CheckResult, Findings, judge, plain

_CRACKED_CONCRETE = 0.1  # of the gross EI, after creep: about Kc of EN 1992-1-1 5.8.7.2
_NEAR_BUCKLING = 1.25


def cracked_share(member: Member, planes: slice = slice(None)) -> float:
    """An estimate of its real EI over the gross one, from its bars: that of its softest segment and plane."""
    sections = [segment.section for segment in member.segments]
    steel = [
        section.bar_areas @ section.levers(section.bars)[:, 1:] ** 2 / np.diag(section.inertia) for section in sections
    ]
    return _CRACKED_CONCRETE + member.steel.Es / member.concrete.Ecm * float(np.array(steel)[:, planes].min())


def lacking_share(member: Member) -> float:
    """What its `cracked_share` must gain for the frame's buckling factors to be beyond doubt."""
    frame = member.frame
    if not frame or not frame.sways:
        return 0.0
    least = min((factor for factor in frame.buckling.values() if factor > 0), default=np.inf)
    return max(frame.stiffness[0] * min(_NEAR_BUCKLING / least, 1) - cracked_share(member), 0.0)


def run(members: Sequence[Member]) -> list[Findings]:
    return [_check(member, member.frame) if member.frame else Findings() for member in members]


def _check(member: Member, frame: InFrame) -> Findings:
    rules, found = member.code.actions, Findings(messages=[_source(frame)], cautions=list(frame.cautions))
    least = rules.least_buckling_factor
    for name, factor in frame.buckling.items():
        if factor != np.inf:
            usage, values = plain(least / factor), {"factor": plain(factor), "least": least}
            unsettled = [] if usage else [tr("The frame's buckling factor did not settle; please report it.")]
            found.results.append(
                CheckResult("buckling", name, judge(usage), usage, values, unsettled, rules.buckling_clause)
            )
    _doubt_stiffness(member, frame, found.results)
    return found


def _doubt_stiffness(member: Member, frame: InFrame, results: list[CheckResult]) -> None:
    """Near buckling, the sway depends too much on the assumed stiffness to be trusted."""
    assumed, share = frame.stiffness[0], cracked_share(member)
    if not frame.sways or share >= assumed:
        return
    doubted = [r for r in results if r.status == PASS and r.values["factor"] * share / assumed < _NEAR_BUCKLING]
    for result in doubted:
        text = tr(
            "The frame's buckling factor of {factor:.2f} rests on {assumed:.2f} of the gross EI, but this column's "
            "bars suggest {share:.2f}, at which the frame would buckle or nearly so. Add bars, or analyse with a lower "
            "stiffness.",
            factor=min(other.values["factor"] for other in doubted),
            assumed=assumed,
            share=share,
        )
        result.status, result.messages = UNCHECKED, [text]


def _source(frame: InFrame) -> str:
    if frame.endings is not None:
        text = tr("The forces come from the frame's nonlinear analysis.")
    elif frame.second_order:
        text = tr("The forces come from the frame's second-order analysis.")
    else:
        text = tr("The forces come from the frame's first-order analysis.")
    own = tr("Its own loads are checked too, between the same restraints, so they must include the frame's sway.")
    return f"{text} {own}" if frame.has_own_loads else text


CHECK = Check("buckling", lambda: tr("Buckling of the frame"), run)
