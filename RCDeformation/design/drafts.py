"""A line's cage for its inputs as they are given, and then for those left out at their unfavourable ends."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..checks.defaults import Assumption, unfavourable_trials
from ..checks.results import PASS, MemberResult
from ..checks.run import ALL_ASSUMPTIONS
from ..model.member import Member
from ..model.supports import lacks_moments
from .asking import Search
from .entry import reinforced
from .line import Line
from .questions import is_broken, linear_creep, results_of, verdicts_of
from .search import Designer
from .trial import Trial

_MOST_PROOFS = 5
_MOST_FOR_CREEP = 1.5  # times the steel; beyond it, the caution stays and advises a larger section
_NEW_LOADS = 3  # that one proof adds for each check


@dataclass(frozen=True, eq=False)
class Draft:
    """Without a `trial`, no cage passes. `members` and `verdicts` are those of the proof, under all loads."""

    designer: Designer
    trial: Trial | None
    plain_mass: float = 0.0  # kg, for the inputs as they are given
    paid_for: tuple[Assumption, ...] = ()  # that cost steel
    unmet: tuple[Assumption, ...] = ()  # that no steel meets
    own_mass: float | None = None  # kg, before it took the cage of a mark
    members: tuple[Member, ...] = ()
    verdicts: Sequence[MemberResult] = field(default_factory=tuple)

    @property
    def line(self) -> Line:
        return self.designer.line

    @property
    def met(self) -> list[Assumption]:
        return [assumption for assumption in open_to_design(self.line) if assumption not in self.unmet]


def open_to_design(line: Line) -> list[Assumption]:
    """A beam that has only side loads is a simple span: as a cantilever it would be another member, not a safer one."""
    loads = (load for span in line.spans for load in span.member.loads)
    is_span = line.member.kind == "beam" and any(lacks_moments(x.forces.plane(n)) for x in loads for n in (0, 1))
    return [assumption for assumption in ALL_ASSUMPTIONS if not (is_span and assumption.key == "supports")]


def draft(designer: Designer) -> Search[Draft]:
    return (designer.is_sized and (yield from _for_the_worst(designer))) or (yield from _step_by_step(designer))


def _for_the_worst(designer: Designer) -> Search[Draft | None]:
    """A column goes straight to the unfavourable ends, and sketches say what they cost. None if they cannot tell."""
    met, unmet = open_to_design(designer.line), list[Assumption]()
    while True:
        careful = designer.fork()
        if found := (yield from careful.least(met)):
            break
        if not careful.sizer or careful.sizer.strongest is None:
            return None
        designer.failure = designer.failure if unmet else careful.failure
        usual, alone = yield from careful.sizer.each_alone(careful.sizer.strongest, met)
        if usual > 1 or not alone:
            return None
        breaking = [one for one in alone if alone[one] > 1] or list(alone)
        unmet.append(min(breaking, key=lambda one: (one.is_fact, -alone[one])))
        met.remove(unmet[-1])
    careful.failure = designer.failure if unmet else careful.failure
    assert careful.sizer
    bars = careful.sizer.plain_bars
    share = 1.0 if bars is None else float(bars[:, 2] @ bars[:, 2] / np.square(found.layout.every[:, 2]).sum())
    paid_for = [one for one in met if share < 1 and any(one.trials(member) for member in found.members)]
    if bars is not None and paid_for[1:]:
        alone = (yield from careful.sizer.each_alone(bars, paid_for))[1]
        paid_for = [one for one in alone if alone[one] > 1] or list(alone) or paid_for
    saved = max(1 - share, 0) * sum(cage.bar_mass for cage in found.cages)
    return Draft(careful, found, found.mass - saved, tuple(paid_for), tuple(unmet))


def _step_by_step(designer: Designer) -> Search[Draft]:
    plain = yield from designer.least()
    if plain is None:
        return Draft(designer, None)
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
    for count in range(len(breaking)):
        unmet, careful = tuple(breaking[:count]), designer.fork()
        if found := (yield from careful.least([one for one in assumptions if one not in unmet])):
            return Draft(careful, found, plain.mass, tuple(breaking[count:]), unmet)
        designer.failure = designer.failure if count else careful.failure
    return Draft(designer, plain, plain.mass, (), tuple(breaking))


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
    stiffer = yield from draft(designer)
    if not stiffer.trial or stiffer.trial.mass > _MOST_FOR_CREEP * found.trial.mass:
        return found
    stiffer = yield from _under_all_loads(stiffer)
    is_better = stiffer.trial and all(v.status == PASS and not _warns_of_creep(v) for v in stiffer.verdicts)
    return stiffer if is_better and set(stiffer.unmet) <= set(found.unmet) else found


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
        missed = yield from _missed_loads(found)
        leaves_mark = found.own_mass is not None and any(names is not None for names in missed)
        # It broke under loads that the search had, so a check that the trials left out must have decided.
        untried = not found.designer.tries_stability and not leaves_mark and set() in missed
        if not left or not (any(missed) or leaves_mark or untried):
            break
        found.designer.tries_stability |= untried
        for number, names in enumerate(missed):
            found.designer.add_loads(number, names or set())
        found = yield from draft(found.designer)
    return found


def _missed_loads(found: Draft) -> Search[list[set[str] | None]]:
    """For each span, the worst of the loads that break it and were not designed from. None if it holds."""
    missed: list[set[str] | None] = []
    for member, verdict, known in zip(found.members, found.verdicts, found.designer.loads, strict=True):
        unmet = {one.key for one in found.unmet}
        broken = [r for r in verdict.checks if is_broken(r) and not unmet & set(r.values.get("missing", ()))]
        words = " ".join(verdict.cautions)
        if not broken and any(one.wording().missing in words for one in found.met):
            answers = yield results_of(unfavourable_trials(member, found.met))
            broken = [result for results in answers for result in results if is_broken(result)]
        names: set[str] = set()
        for check in {result.check for result in broken}:
            own = sorted((r for r in broken if r.check == check), key=lambda r: -(r.utilisation or 1.0))
            loads = [result.load for result in own if result.load and result.load not in known]
            whole = any(result.load is None for result in own)
            names |= {load.name for load in member.loads} - known if whole else set(loads[:_NEW_LOADS])
        missed.append(names if broken else None)
    return missed
