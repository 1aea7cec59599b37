"""The one route from members to results, shared by the panel, the batch and the command."""

from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module
from typing import Any, NamedTuple

from ..codes.national import annex_cautions
from ..language import tr
from ..model.description import describe, describe_entry
from ..model.member import Member, Unreadable
from .assumptions import ASSUMPTIONS
from .defaults import Checks, try_unfavourable
from .frame_assumptions import FRAME_ASSUMPTIONS
from .names import ADVISORY, BY_LOAD, CHECK_NAMES
from .results import UNCHECKED, Check, CheckResult, Findings, MemberResult

ALL_ASSUMPTIONS = (*ASSUMPTIONS, *FRAME_ASSUMPTIONS)
LOADS_AT_ONCE = 25_000


class Source(NamedTuple):
    """What a member was read from: its entry in a job's terms, and what was assumed in reading a model."""

    entry: Mapping[str, Any]
    notes: Sequence[str] = ()
    cautions: Sequence[str] = ()


def all_checks() -> list[Check]:
    """Each check is the `CHECK` of the module that bears its name."""
    return [import_module(f"{__package__}.{name}").CHECK for name in CHECK_NAMES]


def check_title(name: str) -> str:
    return next((check.title() for check in all_checks() if check.name == name), name)


def check_members(members: Sequence[Member | Unreadable], sources: Sequence[Source] = ()) -> list[MemberResult]:
    """`sources`, if given, has one for each member."""
    results = [result for portion in portions(members) for result in _check_portion(portion)]
    for member, source, result in zip(members, sources or [Source({})] * len(members), results, strict=True):
        result.description = describe(member) if isinstance(member, Member) else describe_entry(source.entry)
        result.code = member.code.name if isinstance(member, Member) else None
        if isinstance(member, Member) and member.loads:
            result.forces_from = member.frame.source if member.frame else "given"
        if isinstance(member, Member):
            result.national = member.national
            result.cautions += annex_cautions(member.code, member.frame is not None)
        result.messages += source.notes
        result.cautions += source.cautions
    return results


def portions(
    members: Sequence[Member | Unreadable], loads_at_once: int = LOADS_AT_ONCE
) -> Iterator[Sequence[Member | Unreadable]]:
    """Runs of members to check together: large ones are fast, small ones let a progress bar move."""
    return (members[run] for run in runs(list(map(load_count, members)), loads_at_once))


def runs(counts: Sequence[int], loads_at_once: int) -> Iterator[slice]:
    start = loads = 0
    for end, count in enumerate(counts, 1):
        loads += count
        if loads >= loads_at_once or end == len(counts):
            yield slice(start, end)
            start, loads = end, 0


def load_count(member: Member | Unreadable) -> int:
    """A measure of the work: each load counts once for each segment."""
    return max(len(member.loads), 1) * len(member.segments) if isinstance(member, Member) else 1


def _check_portion(members: Sequence[Member | Unreadable]) -> list[MemberResult]:
    results = [MemberResult(member.name, messages=_obstacles(member)) for member in members]
    ready = [
        (m, result) for m, result in zip(members, results, strict=True) if isinstance(m, Member) and not result.messages
    ]
    for check in all_checks() if ready else ():
        for (_, result), found in zip(ready, _run(check, [member for member, _ in ready]), strict=True):
            result.checks += found.results
            result.messages += found.messages
            result.lacking += found.lacking
            result.cautions += found.cautions
            # The reason for an unchecked verdict belongs beside it.
            reasons = (m for r in found.results if r.status == UNCHECKED and not r.advisory for m in r.messages)
            result.messages[:0] = [reason for reason in dict.fromkeys(reasons) if reason not in result.messages]
    try_unfavourable(ready, ALL_ASSUMPTIONS, run_trials, check_title)
    return results


def run_trials(trials: Sequence[tuple[Member, Checks]]) -> list[list[CheckResult]]:
    found: list[list[CheckResult]] = [[] for _ in trials]
    for check in all_checks():
        rows = [row for row, (_, names) in enumerate(trials) if check.name in (BY_LOAD if names is None else names)]
        for row, findings in zip(rows, _run(check, [trials[row][0] for row in rows]) if rows else (), strict=True):
            found[row] += [result for result in findings.results if not result.advisory]
    return found


def _obstacles(member: Member | Unreadable) -> list[str]:
    if isinstance(member, Unreadable):
        return [member.reason]
    obstacles = []
    bare = [segment for segment in member.segments if not len(segment.section.bars)]
    if len(bare) == len(member.segments):
        obstacles.append(tr("No bars: add main bars to the member, or give a layout of bars."))
    elif bare and member.length:
        start, end = bare[0].start * member.length, bare[0].end * member.length
        obstacles.append(
            tr(
                "There are no bars from {start:.0f} to {end:.0f} mm; extend the bars over this length.",
                start=start,
                end=end,
            )
        )
    if not member.loads:
        obstacles.append(tr("No loads: give the member at least one ultimate load."))
    return obstacles


def _run(check: Check, members: list[Member]) -> list[Findings]:
    """Halves the batch around an unforeseen fault, so that it costs one member its verdict and not the rest."""
    try:
        return check.run(members)
    except Exception as error:
        if len(members) > 1:
            half = len(members) // 2
            return _run(check, members[:half]) + _run(check, members[half:])
        cause = f"{type(error).__name__}: {error}"
        message = tr("{check} could not be run ({cause}); please report this fault.", check=check.title(), cause=cause)
        return [Findings([CheckResult(check.name, None, UNCHECKED, None, {}, [message], "", check.name in ADVISORY)])]
