"""A line's cage for its inputs as they are given, and then for those left out at their unfavourable ends."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..checks.defaults import Assumption, unfavourable_trials
from ..checks.results import PASS, CheckResult, MemberResult
from ..checks.run import ALL_ASSUMPTIONS
from ..model.member import Member
from ..model.supports import lacks_moments
from .asking import Search, together
from .entry import reinforced
from .lessons import OF_SECTIONS
from .line import Line
from .questions import is_broken, linear_creep, results_of, verdicts_of
from .search import Designer
from .trial import Trial, only_under

_MOST_PROOFS = 5
_LIKELY_LOADS = 8
_NEW_LOADS = 3  # that one proof adds for each check


@dataclass(frozen=True, eq=False)
class Draft:
    """Without a `trial`, no cage passes. `members` and `verdicts` are those of the proof, under all loads."""

    designer: Designer
    trial: Trial | None
    plain_mass: float = 0.0  # kg, for the inputs as they are given
    paid_for: tuple[Assumption, ...] = ()  # that cost steel
    unmet: tuple[Assumption, ...] = ()  # that no steel meets
    own_mass: float | None = None  # kg, before it took the cage of a mark. Set if the search has not judged the trial
    members: tuple[Member, ...] = ()
    verdicts: Sequence[MemberResult] = field(default_factory=tuple)
    creeping_mass: float = np.inf  # kg, of the cage that had a caution about non-linear creep
    failure: CheckResult | None = None  # why there is no trial, or why the first of `unmet` was given up

    @property
    def line(self) -> Line:
        return self.designer.line

    @property
    def met(self) -> list[Assumption]:
        return [assumption for assumption in open_to_design(self.line) if assumption not in self.unmet]


def open_to_design(line: Line) -> list[Assumption]:
    """A beam that has only side loads is a simple span: as a cantilever it would be another member, not a safer one.

    Pinned feet would make another frame too, and bars do not mend its sway.
    """
    loads = (load for span in line.spans for load in span.member.loads)
    is_span = line.member.kind == "beam" and any(lacks_moments(x.forces.plane(n)) for x in loads for n in (0, 1))
    closed = ("feet", "supports") if is_span else ("feet",)
    return [assumption for assumption in ALL_ASSUMPTIONS if assumption.key not in closed]


def draft(designer: Designer, earlier: Draft | None = None) -> Search[Draft]:
    """What an `earlier` draft had to give up is not tried again."""
    frame, found = designer.line.member.frame, None
    if designer.is_sized or (frame and frame.lacks_uses):
        found = yield from _for_the_worst(designer, earlier)
        if not found and designer.creep_stress:  # linear creep is not worth giving up another input
            return Draft(designer, None)
    found = found or (yield from _step_by_step(designer))
    found.designer.sizer = None
    return found


def _for_the_worst(designer: Designer, earlier: Draft | None) -> Search[Draft | None]:
    """Straight at the unfavourable ends, where these are likely to decide. None if that finds no cage."""
    unmet, failure = (list(earlier.unmet), earlier.failure) if earlier else ([], None)
    met = [one for one in open_to_design(designer.line) if one not in unmet]
    while True:
        careful = designer.fork()
        for assumption in (one for one in met if one.key == "use"):
            careful.expect(assumption)
        if found := (yield from careful.least(met, priced=True)):
            break
        if not careful.sizer or careful.sizer.strongest is None:
            return None
        failure = failure if unmet else careful.failure
        usual, alone = yield from careful.sizer.each_alone(careful.sizer.strongest, met)
        if usual > 1 or not alone:
            return None
        unmet.append(min(_breaking(alone), key=lambda one: (one.is_fact, -alone[one])))
        met.remove(unmet[-1])
    if (bars := careful.plain_bars) is None:
        return Draft(careful, found, found.mass, (), tuple(unmet), failure=failure)
    paid_for = [one for one in met if any(one.trials(member) for member in found.members)]
    if careful.sizer and paid_for[1:]:
        paid_for = _breaking((yield from careful.sizer.each_alone(bars, paid_for))[1]) or paid_for
    share = min(float(np.square(bars[:, 2]).sum() / np.square(found.layout.every[:, 2]).sum()), 1.0)
    saved = (1 - share) * sum(cage.bar_mass for cage in found.cages)
    return Draft(careful, found, found.mass - saved, tuple(paid_for), tuple(unmet), failure=failure)


def _breaking(utilisations: Mapping[Assumption, float]) -> list[Assumption]:
    """Those that break the bars alone; if none does, all."""
    return [one for one, used in utilisations.items() if used > 1] or list(utilisations)


def _step_by_step(designer: Designer) -> Search[Draft]:
    plain = yield from designer.least()
    if plain is None:
        return Draft(designer, None, failure=designer.failure)
    assumptions = open_to_design(designer.line)
    if not (yield from _excess(plain.members, [assumptions]))[0]:
        return Draft(designer, plain, plain.mass)
    doubted = [one for one in assumptions if any(one.trials(member) for member in plain.members)]
    alone = (
        dict(zip(doubted, (yield from _excess(plain.members, [[one] for one in doubted])), strict=True))
        if doubted[1:]
        else {}
    )
    # A missing fact leaves the member unchecked, so it is the last to be given up.
    breaking = sorted(filter(alone.get, doubted), key=lambda one: (one.is_fact, -alone[one])) or doubted
    failure = None
    for count in range(len(breaking)):
        unmet, careful = tuple(breaking[:count]), designer.fork()
        if found := (yield from careful.least([one for one in assumptions if one not in unmet])):
            return Draft(careful, found, plain.mass, tuple(breaking[count:]), unmet, failure=failure)
        failure = failure if count else careful.failure
    return Draft(designer, plain, plain.mass, (), tuple(breaking), failure=failure)


def _excess(members: Sequence[Member], sets: Sequence[Sequence[Assumption]]) -> Search[list[float]]:
    """For each set of assumptions, the greatest utilisation that breaks a check; 0 if all hold."""
    parts = [(n, part) for n, own in enumerate(sets) for member in members for part in unfavourable_trials(member, own)]
    found = [0.0] * len(sets)
    for (number, _), results in zip(
        parts, (yield results_of([part for _, part in parts])) if parts else (), strict=True
    ):
        found[number] = max([found[number], *(result.utilisation or 1.0 for result in results if is_broken(result))])
    return found


def proved(found: Draft) -> Search[Draft]:
    """With its verdicts. A caution about non-linear creep is designed away, if steel can do that."""
    found = yield from _under_all_loads(found)
    if found.trial is None or not any(map(_warns_of_creep, found.verdicts)):
        return found
    designer = found.designer.fork()
    # If the lower stress, that after creep, is within the limit, it was the deflection that raised the caution.
    for name in ("crept_stress", "sustained_stress"):
        over = [list(filter(is_broken, linear_creep(verdict.checks, name))) for verdict in found.verdicts]
        if any(over):
            designer.creep_stress = name
            break
    for number, results in enumerate(over):
        designer.add_loads(number, {str(result.load) for result in results})
    stiffer = yield from draft(designer, found)
    if not stiffer.trial:
        return found
    stiffer = yield from _under_all_loads(stiffer)
    is_better = stiffer.trial and all(v.status == PASS and not _warns_of_creep(v) for v in stiffer.verdicts)
    is_kept = is_better and set(stiffer.unmet) <= set(found.unmet)
    return replace(stiffer, creeping_mass=found.trial.mass) if is_kept else found


def creep_excess(found: Draft) -> CheckResult | None:
    """The worst stress beyond linear creep, where that leaves a caution."""
    warned = filter(_warns_of_creep, found.verdicts)
    over = (result for verdict in warned for result in linear_creep(verdict.checks, "sustained_stress"))
    return max(over, key=lambda result: result.utilisation or 0, default=None)


def _warns_of_creep(verdict: MemberResult) -> bool:
    return any(text in verdict.cautions for r in verdict.checks if r.check == "stress" for text in r.messages)


def _under_all_loads(found: Draft) -> Search[Draft]:
    """Checks it under all loads. Those that break it join the governing ones, and the search goes on."""
    for left in reversed(range(_MOST_PROOFS)):
        if found.trial is None:
            break
        members = found.trial.wholes
        if found.own_mass is not None:
            members = tuple(map(reinforced, (span.member for span in found.line.spans), found.trial.cages))
        found = replace(found, members=members, verdicts=(yield verdicts_of(members)))
        broken = yield from together(_broken(found, *pair) for pair in zip(members, found.verdicts, strict=True))
        missed = list(map(_missed_loads, members, broken, found.designer.loads))
        # Only another load, another cage than a mark's, or a check that the trials left out can bring something new.
        untried = not found.designer.tries_stability and any(r.check in OF_SECTIONS for own in broken for r in own)
        if not left or not (any(missed) or untried or (any(broken) and found.own_mass is not None)):
            break
        found.designer.tries_stability = True
        for number, names in enumerate(missed):
            found.designer.add_loads(number, names)
        found = yield from draft(found.designer, found)
    return found


def _broken(found: Draft, member: Member, verdict: MemberResult) -> Search[list[CheckResult]]:
    """A caution does not give its results, so they are sought again: under the loads that it names, and the worst."""
    unmet, words = {one.key for one in found.unmet}, " ".join(verdict.cautions)
    broken = [r for r in verdict.checks if is_broken(r) and not unmet & set(r.values.get("missing", ()))]
    if broken or not any(one.wording().missing in words for one in found.met):
        return broken
    ranked = sorted((r for r in verdict.checks if r.load and not r.advisory), key=lambda r: -(r.utilisation or 0))
    likely = set(list(dict.fromkeys(str(r.load) for r in ranked))[:_LIKELY_LOADS])
    likely |= {load.name for load in member.loads if load.name in words}
    trials = unfavourable_trials(member, found.met)
    for names in (likely, {load.name for load in member.loads} - likely):
        parts = [(only_under(part, names, part.enough), checks) for part, checks in trials]
        if parts := [(part, checks) for part, checks in parts if part.loads]:
            broken = [result for results in (yield results_of(parts)) for result in results if is_broken(result)]
        if broken:
            break
    return broken


def _missed_loads(member: Member, broken: Sequence[CheckResult], known: Collection[str]) -> set[str]:
    """The worst of the loads that break it, and were not designed from."""
    names: set[str] = set()
    for check in {result.check for result in broken}:
        own = sorted((r for r in broken if r.check == check), key=lambda r: -(r.utilisation or 1.0))
        loads = [result.load for result in own if result.load and result.load not in known]
        whole = any(result.load is None for result in own)
        names |= {load.name for load in member.loads} - set(known) if whole else set(loads[:_NEW_LOADS])
    return names
