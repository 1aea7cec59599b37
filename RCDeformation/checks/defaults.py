"""A default never earns a pass: an input that was left out is tried at its unfavourable end.

If the member still holds, nothing is said. If not, a missing fact makes it `unchecked`, and a documented default gives
a caution. `assumptions.py` lists the inputs.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..language import tr
from ..model.member import Member
from .names import BY_LOAD
from .results import FAIL, PASS, UNANCHORED, UNCHECKED, CheckResult, MemberResult

Checks = frozenset[str] | None  # None stands for every check that gives a result for each load
Runner = Callable[[Sequence[tuple[Member, Checks]]], list[list[CheckResult]]]
_CAPACITIES = frozenset({"strength", "stability"})
_FEW_LOADS = 6
_ENOUGH = 1.04  # times a load: a trial need only show that this is carried


class Trial(NamedTuple):
    """A member as it might be, and the checks that this can change under each load; None is the member as a whole."""

    member: Member
    checks: Mapping[str | None, Checks]
    keeps: float = 0.0  # the share of the member's strength and stability that it is sure to have


class Wording(NamedTuple):
    missing: str  # a sentence: what is not given
    condition: str  # completes "the utilisation is 1.23 …"
    remedy: str  # a sentence


@dataclass(frozen=True)
class Assumption:
    """`trials` is empty where the input is given, or cannot matter. Several trials share the loads out."""

    key: str  # of the input, in a job
    is_fact: bool  # about the member or its loads; if not, the input has a documented default
    wording: Callable[[], Wording]
    trials: Callable[[Member], list[Trial]] = lambda _: []
    often_decides: bool = False  # then it saves work to try it alone first


def undecided(result: CheckResult, missing: Assumption, message: str) -> None:
    """Marks a result that holds only if a missing fact is favourable."""
    result.status = UNCHECKED
    result.values.setdefault("missing", []).append(missing.key)
    result.messages.insert(0, message)


@dataclass
class _Inquiry:
    """Whether one member holds with these assumptions, all at once, at their unfavourable ends."""

    member: Member
    result: MemberResult
    assumptions: Sequence[Assumption]
    trials: list[Trial]
    tried: set[str | None] = field(default_factory=set)  # loads
    broken: list[CheckResult] = field(default_factory=list)

    @property
    def loads(self) -> set[str | None]:
        return {load for trial in self.trials for load in trial.checks}

    @property
    def is_about_facts(self) -> bool:
        return all(assumption.is_fact for assumption in self.assumptions)


_Question = tuple[_Inquiry, set[str | None]]  # with the loads to try


def try_unfavourable(
    members: Sequence[tuple[Member, MemberResult]],
    assumptions: Sequence[Assumption],
    run: Runner,
    title: Callable[[str], str],
) -> None:
    """The members' investigations go on side by side, so that each step of theirs is solved in one batch."""
    going = []
    for member, result in (pair for pair in members if pair[1].status != FAIL):
        own = [
            _Inquiry(member, result, [one], trials) for one in assumptions if (trials := _trials(one, member, result))
        ]
        going.append(_investigation(own, title))
    while steps := [(one, step) for one in going if (step := next(filter(None, one), None))]:
        _inquire([question for _, step in steps for question in step], run)
        going = [one for one, _ in steps]


def _trials(assumption: Assumption, member: Member, result: MemberResult) -> list[Trial]:
    return [_spared(trial, result) if trial.keeps else trial for trial in assumption.trials(member)]


def _spared(trial: Trial, result: MemberResult) -> Trial:
    """Strength and stability are not tried under a load that has room for all that the trial can take away."""
    own = [check for check in result.checks if check.check in _CAPACITIES]
    tight = {c.load for c in own if c.status != PASS or c.utilisation is None or c.utilisation * _ENOUGH > trial.keeps}
    roomy = {check.load for check in own} - tight
    checks = {x: (names or BY_LOAD) - _CAPACITIES if x in roomy else names for x, names in trial.checks.items()}
    return trial._replace(checks=checks)


def _investigation(own: list[_Inquiry], title: Callable[[str], str]) -> Iterator[list[_Question]]:
    """A member's assumptions are tried together. If it then fails, the culprits are named and the rest tried again."""
    suspects = [one for one in own if own[1:] and one.assumptions[0].often_decides]
    yield [(one, {None, *_likeliest(one)}) for one in suspects]
    yield from _reported([one for one in suspects if one.broken], title)
    own = [one for one in own if not one.broken]
    while own:
        joint = _together(own)
        if not joint.tried:
            yield [(joint, _likeliest(joint))]
        if not joint.broken:
            yield [(joint, joint.loads)]
        if not joint.broken:
            return
        yield [(one, {None, *(check.load for check in joint.broken)}) for one in own]
        yield from _reported([one for one in own if one.broken] or [joint], title)
        own = _still_open(own, joint)


def _reported(culprits: Sequence[_Inquiry], title: Callable[[str], str]) -> Iterator[list[_Question]]:
    yield [(one, one.loads) for one in culprits if one.is_about_facts]  # so that every load is marked
    for one in culprits:
        _report(one, title)


def _still_open(own: list[_Inquiry], joint: _Inquiry) -> list[_Inquiry]:
    """After a caution about all of them together, the facts may still decide under another load."""
    if any(one.broken for one in own):
        return [one for one in own if not one.broken]
    return [] if joint.is_about_facts else [one for one in own if one.is_about_facts]


def unfavourable_trials(member: Member, assumptions: Sequence[Assumption]) -> list[tuple[Member, Checks]]:
    """The member with all of these at their unfavourable ends, and the checks that this can change."""
    each = (_Inquiry(member, MemberResult(member.name), [one], one.trials(member)) for one in assumptions)
    doubted = [inquiry for inquiry in each if inquiry.trials]
    return [part for trial in _together(doubted).trials for part in _parts(trial, trial.checks)] if doubted else []


def _together(inquiries: Sequence[_Inquiry]) -> _Inquiry:
    first = inquiries[0]
    if len(inquiries) == 1:
        return first
    trials = first.trials
    for inquiry in inquiries[1:]:
        (assumption,) = inquiry.assumptions
        trials = [
            Trial(further.member, _merged(trial.checks, further.checks))
            for trial in trials
            for further in _trials(assumption, trial.member, first.result) or [trial]
        ]
    return _Inquiry(first.member, first.result, [one.assumptions[0] for one in inquiries], trials)


def _merged(first: Mapping[str | None, Checks], second: Mapping[str | None, Checks]) -> dict[str | None, Checks]:
    merged = {**first, **second}
    for load in first.keys() & second.keys():
        one, other = first[load], second[load]
        merged[load] = None if one is None or other is None else one | other
    return merged


def _inquire(asked: Sequence[_Question], run: Runner) -> None:
    """Under those of the loads that are not tried yet."""
    parts = []
    for inquiry, loads in asked:
        new = loads - inquiry.tried
        inquiry.tried |= new
        parts += [(inquiry, part) for t in inquiry.trials for part in _parts(t, [x for x in t.checks if x in new])]
    for (inquiry, _), results in zip(parts, run([part for _, part in parts]), strict=True):
        if broken := [result for result in results if result.status != PASS]:
            known = {(c.check, c.load) for c in inquiry.result.checks if c.status == UNCHECKED}
            inquiry.broken += [c for c in broken if c.status == FAIL or (c.check, c.load) not in known]


def _likeliest(inquiry: _Inquiry) -> set[str | None]:
    """The load that uses the member most, and the one that compresses it most: one failure is enough for a caution."""
    loads = inquiry.loads
    if len(loads) <= _FEW_LOADS:
        return loads
    results = [check for check in inquiry.result.checks if check.load in loads and not check.advisory]
    own = [load for load in inquiry.member.loads if load.name in loads]
    most_used = [max(results, key=lambda check: check.utilisation or 0).load] if results else []
    return {*most_used, max(own, key=lambda load: max(load.forces.N.values)).name}


def _parts(trial: Trial, loads: Collection[str | None]) -> Iterable[tuple[Member, Checks]]:
    """One member for each set of checks, with the loads that need them."""
    if None in loads:
        yield trial.member, trial.checks[None]
    wanted = set(loads)
    for checks in dict.fromkeys(trial.checks[load] for load in loads if load is not None):
        own = tuple(x for x in trial.member.loads if x.name in wanted and trial.checks[x.name] == checks)
        if own:
            yield trial.member.under(own, _ENOUGH), checks


def _report(inquiry: _Inquiry, title: Callable[[str], str]) -> None:
    result, usual = inquiry.result, {(check.check, check.load): check for check in inquiry.result.checks}
    worst = max(inquiry.broken, key=lambda check: (check.status == FAIL, check.utilisation or 0))
    wordings = [assumption.wording() for assumption in inquiry.assumptions]
    condition = tr(", and ").join(wording.condition for wording in wordings)
    figures = _figures(title(worst.check), usual.get((worst.check, worst.load)), worst, condition)
    text = " ".join([*(wording.missing for wording in wordings), figures, *(wording.remedy for wording in wordings)])
    if not inquiry.is_about_facts:
        result.cautions.append(text)
        return
    result.messages.insert(0, text)
    for broken in inquiry.broken:
        own = usual.get((broken.check, broken.load))
        if own is None:
            own = replace(broken, utilisation=None, values={}, messages=[])
            result.checks.append(own)
        for assumption in inquiry.assumptions:
            undecided(own, assumption, text)
        if own.values.keys() - {"missing"}:
            own.values["unfavourable_utilisation"] = broken.utilisation


def _figures(check: str, usual: CheckResult | None, worst: CheckResult, condition: str) -> str:
    place = tr("{check} under {load}", check=check, load=worst.load) if worst.load else check
    if worst.status != FAIL or worst.utilisation is None:
        return tr("{place} cannot be shown to hold {condition}.", place=place, condition=condition)
    if worst.check == "anchorage" and worst.utilisation >= UNANCHORED:
        return tr("{place}: the bars have no anchorage at all {condition}.", place=place, condition=condition)
    over = max(worst.utilisation, 1.01)  # a failure must not read as 1.00
    if usual is None or usual.utilisation is None:
        return tr("{place}: the utilisation is {worst:.2f} {condition}.", place=place, worst=over, condition=condition)
    return tr(
        "{place}: the utilisation is {usual:.2f} as calculated, but {worst:.2f} {condition}.",
        place=place,
        usual=usual.utilisation,
        worst=over,
        condition=condition,
    )
