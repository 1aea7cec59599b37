"""Proves designs on the cages as they will be built and read back. Nothing here changes the document.

The search takes both bars of a lap to stand at one place. As built, one lies further in, and has less lever arm.
"""

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from functools import partial

from ...checks.results import FAIL, PASS, MemberResult
from ...checks.run import LOADS_AT_ONCE
from ...design.request import Request
from ...language import tr
from ...model.member import Load, Member
from ...recognition.bars import BarLookup, BarSet
from ..batch import check_read
from ..reading import Reading
from .applying import built_rows, subject_with_cage
from .designing import Part, Progress, design_parts
from .rebars import can_host
from .replacing import present_bars

_ROUNDS = 4
_SEARCH = 0.75  # of a round's time
_FIRST_ROUND = 0.6  # of the time; each later one takes that share of the rest
_CLOSE = 0.9  # a utilisation from which a check may decide
_MOST_RESERVE = 1.25
_LEAST_STEP, _BLIND_STEP, _GREATEST_STEP = 1.02, 1.06, 1.15


def rank(result: MemberResult | None) -> int:
    return 0 if result is None or result.status != PASS else 1 if result.cautions else 2


def proved_parts(reading: Reading, parts: Sequence[Part], request: Request, progress: Progress) -> list[Part]:
    """As `design_parts`, with the verdicts of the built cages.

    Where those are worse than the search found, it is run again with a reserve on the loads for what was lost.
    """
    reserves = [1.0] * len(parts)
    best: tuple[int, list[Part]] = (-1, [])
    for number in range(_ROUNDS):
        report = partial(_report, progress, number)
        loaded = [_with_reserve(part, reserve) for part, reserve in zip(parts, reserves, strict=True)]
        found = design_parts(reading, loaded, request, partial(report, 0.0, _SEARCH))
        built = _as_built(reading, found, partial(report, _SEARCH, 1.0))
        score, is_settled = sum(rank(result) for _, result in built.values()), True
        for at, (member, result) in built.items():
            design, reserve = found[at].design, reserves[at]
            assert design and design.check
            if _follows_the_load(result) and reserve < _MOST_RESERVE:
                is_settled &= rank(result) >= rank(design.check)
                reserves[at] = min(reserve * _step(design.check, result), _MOST_RESERVE)
            design.member, design.check = member or design.member, result
            if reserve > 1.005:
                text = tr(
                    "The bars are sized for {share:.0f} % more load, for what the built cage loses at its laps.",
                    share=max(100 * (reserve - 1), 1),
                )
                design.messages.append(text)
        if score <= best[0] and number > 1:
            break
        best = max(best, (score, found), key=lambda pair: pair[0])
        if is_settled:
            break
    return best[1]


def _report(progress: Progress, number: int, start: float, end: float, share: float) -> None:
    progress(1 - (1 - _FIRST_ROUND) ** number * (1 - _FIRST_ROUND * (start + share * (end - start))))


def _follows_the_load(result: MemberResult) -> bool:
    """No reserve mends a broken rule of detailing, or a cage that cannot be read."""
    broken = (check for check in result.checks if check.status == FAIL and not check.advisory)
    return bool(result.checks) and all(check.load for check in broken)


def _step(searched: MemberResult, built: MemberResult) -> float:
    """By how much the reserve grows. A member that holds gets what it lost too, as its next cage may be leaner."""
    before, after = _utilisations(searched), _utilisations(built)
    loss = max((after[name] / before[name] for name in after.keys() & before.keys() if after[name] > _CLOSE), default=1)
    if rank(built) >= rank(searched):
        return min(max(loss, 1.0), _GREATEST_STEP)
    return min(max(1.005 * loss, _LEAST_STEP if loss > 1.005 else _BLIND_STEP), _GREATEST_STEP)


def _utilisations(result: MemberResult) -> dict[str, float]:
    """Of the checks that grow with the load."""
    found: dict[str, float] = {}
    for check in result.checks:
        if check.load and check.utilisation:
            found[check.check] = max(found.get(check.check, 0.0), check.utilisation)
    return found


def _with_reserve(part: Part, reserve: float) -> Part:
    member = part.member
    if reserve == 1 or not isinstance(member, Member):
        return part

    def raised(load: Load) -> Load:
        sustained = load.sustained and load.sustained.scaled(reserve)
        return replace(load, forces=load.forces.scaled(reserve), sustained=sustained)

    if frame := member.frame:
        loads = frame.loads
        frame = replace(frame, loads=lambda doubts: {name: raised(load) for name, load in loads(doubts).items()})
    return replace(part, member=replace(member, loads=tuple(map(raised, member.loads)), frame=frame))


def _as_built(
    reading: Reading, parts: Sequence[Part], progress: Progress
) -> dict[int, tuple[Member | None, MemberResult]]:
    """By the part's number: each member with a cage, as it will be read, and its verdict."""
    future, caged = with_cages(reading, parts), [number for number, part in enumerate(parts) if part.cage]
    found, waiting, loads = {}, {}, 0
    for done, number in enumerate(caged):
        progress(done / len(caged))
        subject = subject_with_cage(parts[number])
        measured, member = future.member(subject)
        waiting[number] = subject, measured, member
        loads += len(member.loads) * len(member.segments) if isinstance(member, Member) else 1
        if loads >= LOADS_AT_ONCE / 4 or number == caged[-1]:
            for (at, (_, _, member)), result in zip(waiting.items(), check_read(list(waiting.values())), strict=True):
                found[at] = member if isinstance(member, Member) else None, result
            waiting, loads = {}, 0
    return found


def with_cages(reading: Reading, parts: Sequence[Part]) -> Reading:
    """The document as it will read with the new bars in place of the old."""
    gone = {id(bars) for bars, _ in present_bars(reading, parts)}
    sets = [bars for bars in reading.bars.sets if id(bars) not in gone]
    for number, (part, row, is_shared) in enumerate(built_rows(parts)):
        assert part.measured and part.subject.host
        frame, host = part.measured.frame, part.key if can_host(part.subject.host) and not is_shared else ""
        sets.append(BarSet(f"#{number}", row.mark, row.diameter, row.lines @ frame.axes + frame.origin, host))
    future = Reading(reading.doc)
    future.frame, future.bars = reading.frame, copy(reading.bars)
    BarLookup.__init__(future.bars, sets)
    return future
