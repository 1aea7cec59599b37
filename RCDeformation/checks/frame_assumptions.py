"""The inputs of a frame's analysis that have a default, and the unfavourable end of each."""

from dataclasses import replace
from math import inf

from ..language import tr
from ..model.in_frame import NEGLIGIBLE_SWAY, Doubts, InFrame
from ..model.member import Member
from .buckling import cracked_share
from .defaults import Assumption, Checks, Trial, Wording

_SWAY_CHECKS = frozenset({"strength", "stability"})
_OF_THE_FRAME = frozenset({"buckling", "drift", "span_deflection", "load_factor"})


def _trial(member: Member, frame: InFrame, doubts: Doubts, checks: Checks) -> list[Trial]:
    found = frame.loads(doubts)
    loads = tuple(found.get(load.name, load) for load in member.loads)
    changed = [new.name for new, old in zip(loads, member.loads, strict=True) if new != old]
    trial = replace(member, frame=replace(frame, doubts=doubts)).under(loads)
    return [Trial(trial, dict.fromkeys(changed, checks))] if changed else []


def _hinged_feet(member: Member) -> list[Trial]:
    frame = member.frame
    if not frame or not frame.hinged:
        return []
    found = frame.hinged.loads(frame.doubts)
    loads = tuple(found.get(load.name, load) for load in member.loads)
    options = member.options
    if frame.hinged.is_determinate and not frame.is_determinate:
        options = replace(options, determinate=True)
    trial = replace(member, frame=frame.hinged, options=options, loads=loads)
    return [Trial(trial, {None: _OF_THE_FRAME, **dict.fromkeys(x.name for x in loads if x.name in found)})]


def _worst_uses(member: Member) -> list[Trial]:
    frame = member.frame
    return _trial(member, frame, frame.doubts._replace(worst_uses=True), None) if frame and frame.lacks_uses else []


def _softer_frame(member: Member) -> list[Trial]:
    frame = member.frame
    if not frame or not frame.sways or (softness := cracked_share(member) / frame.stiffness[0]) >= 1:
        return []
    if softness * min(frame.buckling.values(), default=inf) >= NEGLIGIBLE_SWAY:
        return []
    return _trial(member, frame, frame.doubts._replace(softness=softness), _SWAY_CHECKS)


FRAME_ASSUMPTIONS = [
    Assumption(
        "feet",
        is_fact=False,
        wording=lambda: Wording(
            tr("It is not given how the feet are held, and they are taken as fixed."),
            tr("if the feet are pinned"),
            tr("Set feet in the frame's settings."),
        ),
        trials=_hinged_feet,
        often_decides=True,
    ),
    Assumption(
        "use",
        is_fact=False,
        wording=lambda: Wording(
            tr("A load case does not give its use."),
            tr("if imposed loads are storage and permanent ones are finishes"),
            tr("Give the use of each case."),
        ),
        trials=_worst_uses,
    ),
    Assumption(
        "stiffness",
        is_fact=False,
        wording=lambda: Wording(
            tr("The frame's sway is found with a share of the gross stiffness."),
            tr("if the frame is only as stiff as this column's bars suggest"),
            tr("Add bars, or analyse with a lower stiffness."),
        ),
        trials=_softer_frame,
    ),
]
