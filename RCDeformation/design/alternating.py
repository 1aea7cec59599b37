"""Design in turn with the nonlinear analysis, whose forces depend on the bars."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..analysis.frame.member_loads import as_forces
from ..analysis.frame.results import FrameResult
from ..checks.results import PASS, MemberResult
from ..checks.run import check_members, portions
from ..files.frame_members import listed_members
from ..files.listing import Listing
from ..language import tr
from ..model.member import Load, Member, Unreadable
from .entry import job_entry
from .result import INSUFFICIENT, PROPOSED, Design

Progress = Callable[[float], None]
Members = Sequence[Member | Unreadable]
Designer = Callable[[Members, Progress], list[Design]]
_MOST_ROUNDS = 6
_MARGIN = 1.03  # on the forces of an overload: new bars draw more of the load
_PUSH = 1.12  # the margin grows by this where the frame fails although its sections hold
_ANALYSIS = 0.6  # of the time that an analysis and its checks take


class Analysed(NamedTuple):
    """The frame with the proposed bars. The lists have one item for each design."""

    members: Members
    checks: Sequence[MemberResult]
    result: FrameResult | None


def is_nonlinear(listing: Listing) -> bool:
    return isinstance(listing.frame, dict) and listing.frame.get("analysis") == "nonlinear"


def alternate(listing: Listing, designer: Designer, progress: Progress) -> list[Design]:
    """For the members of a file."""
    elastic, last = replace(listing, frame=listing.frame | {"analysis": "second-order"}, notes=[]), listing

    def analyse(designs: Sequence[Design], shown: Progress) -> Analysed:
        nonlocal last
        last = _reinforced(listing, designs)
        members, checks = listed_members(last, lambda share: shown(_ANALYSIS * share)), list[MemberResult]()
        for portion in portions(members):
            checks += check_members(portion)
            shown(_ANALYSIS + (1 - _ANALYSIS) * len(checks) / len(members))
        return Analysed(members, checks, last.frame_result)

    designs, note = settle(listed_members(elastic, lambda _: progress(0.0)), designer, analyse, progress)
    listing.frame_result = last.frame_result
    listing.notes += [*(own for own in last.notes if own not in listing.notes), note]
    return designs


def settle(
    members: Members,
    designer: Designer,
    analyse: Callable[[Sequence[Design], Progress], Analysed],
    progress: Progress,
) -> tuple[list[Design], str]:
    """`members` bear elastic forces. One that then does not pass is designed for its new forces too.

    No forces are ever dropped, so the bars cannot swing to and fro. The designs that were analysed last are given
    back, with the verdicts of that analysis and a note of how it ended.
    """

    def stage(number: int) -> Progress:
        return lambda share: progress(1 - 0.7**number * (1 - 0.3 * share))

    designs = designer(members, stage(0))
    found, rounds, margin, is_settled = analyse(designs, stage(1)), 1, _MARGIN, True
    for number in range(1, _MOST_ROUNDS + 1):
        added = [
            _unmet(own, new, check, found.result, number, margin) if isinstance(old, Member) and own.cage else []
            for old, own, new, check in zip(members, designs, found.members, found.checks, strict=True)
        ]
        if not any(added) or not (is_settled := number < _MOST_ROUNDS):
            break
        members = [
            replace(old, loads=(*old.loads, *loads)) if loads and isinstance(old, Member) else old
            for old, loads in zip(members, added, strict=True)
        ]
        redesigned = designer(members, stage(2 * number))
        if any(old.cage and not new.cage for old, new in zip(designs, redesigned, strict=True)):
            break  # no bars fit the new forces, and without any the frame has no answer
        if _makes(redesigned) != _makes(designs):
            designs, rounds = redesigned, rounds + 1
            found = analyse(designs, stage(2 * number + 1))
        elif any(
            own.outcome == PROPOSED and _ends_an_overload(new)
            for own, new in zip(redesigned, found.members, strict=True)
        ):
            margin *= _PUSH
        else:
            break
    for design, member, check in zip(designs, found.members, found.checks, strict=True):
        if design.cage:
            design.check, design.member = check, member if isinstance(member, Member) else design.member
            if design.outcome == PROPOSED and not design.growth and _ends_an_overload(member):
                design.outcome = INSUFFICIENT
    if is_settled:
        return designs, tr("The bars have settled. Rounds of design and nonlinear analysis: {count}.", count=rounds)
    return designs, tr("The bars have not settled. Rounds of design and nonlinear analysis: {count}.", count=rounds)


def _makes(designs: Sequence[Design]) -> list[object]:
    return [own.member and own.member.make for own in designs]


def _reinforced(listing: Listing, designs: Sequence[Design]) -> Listing:
    entries = [
        replace(entry, data=job_entry(entry.data, own.member, own.cage)) if own.member and own.cage else entry
        for entry, own in zip(listing.entries, designs, strict=True)
    ]
    return replace(listing, entries=entries, notes=[])


def _unmet(
    design: Design,
    member: Member | Unreadable,
    check: MemberResult,
    result: FrameResult | None,
    number: int,
    margin: float,
) -> list[Load]:
    """The loads under which it does not pass. Only these are added, as each one costs time in every later round."""
    if isinstance(member, Unreadable) or not member.frame:
        return []
    broken = [own for own in check.checks if own.status != PASS and not own.advisory]
    names = {own.load for own in broken if own.check != "load_factor"}
    if None in names and design.passes:  # a rule of detailing that the new forces have brought in
        names |= {load.name for load in member.ultimate_loads}
    loads = [replace(load, name=f"{load.name} ({number})") for load in member.loads if load.name in names]
    endings = member.frame.endings or {}
    overloads = [
        load
        for load in member.loads
        if (ending := endings.get(load.name))
        and ending.is_overload
        and (member.kind == "beam" or ending.blames(member))
    ]
    if result and overloads and (found := result.member(member.name)):
        # The frame's hinges form on the axes of the columns, and the checks see only the moments at their faces.
        numbers = {combination.name: n for n, combination in enumerate(result.combinations)}
        for load in overloads:
            scale = margin if endings[load.name].blames(member) else _MARGIN
            (forces,) = as_forces(found.x, scale * found.forces[..., [numbers[load.name]]])
            loads.append(replace(load, name=f"{load.name} ({number}+)", forces=forces))
    return loads


def _ends_an_overload(member: Member | Unreadable) -> bool:
    endings = (isinstance(member, Member) and member.frame and member.frame.endings) or {}
    return any(own.member == member.name and own.is_overload for own in endings.values())
