"""The search for a line's lightest cage, from its few governing loads. The real checks judge every trial."""

from collections.abc import Sequence
from copy import copy, deepcopy
from math import inf

import numpy as np

from ..analysis.second_order.cases import is_compressed
from ..checks.defaults import Assumption, Checks, unfavourable_trials
from ..checks.results import FAIL, UNCHECKED, CheckResult
from ..errors import UncheckableError
from ..model.member import Member
from .asking import Search, together
from .lessons import OF_SECTIONS
from .line import Line, Span
from .proposing import Proposer
from .questions import (
    DETAILING,
    STRESS,
    is_broken,
    linear_creep,
    link_areas_of,
    results_of,
    with_all_checks,
    without,
)
from .repairs import Repairs
from .request import Request
from .sizing import Sizer, can_be_sized
from .trial import ENOUGH, Trial, only_under

# The foreseen utilisation that a trial may have, round by round: later ones aim lower, so that the search ends.
_LIMITS = (1.0, 1.0, 1.0, 0.995, 0.99, 0.985, 0.98, 0.97, 0.95, 0.93, 0.9, 0.85, 0.8, 0.7)
_LAST_WITH_STOPS = 9
_LONG_SHOTS = 3
_AMPLE = 0.6
_WITHOUT_STABILITY = 0.985  # of the limit, for a beam whose compression only the proof will add
_OUT_OF_REACH, _HOPELESS = 1.08, 1.3
_MOST_PROOFS = 4
_WORTH_PRICING = 0.985
_SHOWN_TO_HOLD = 1.04


class Designer(Proposer):
    """It keeps what it learns, so a search can go on under more loads or assumptions."""

    def __init__(self, line: Line, request: Request, proved_later: bool = False) -> None:
        """Raises UncheckableError if no bars fit."""
        super().__init__(line, request)
        self.is_sized = can_be_sized(line, request)
        # Stability is the slowest check. It seldom decides a beam, and a column's sketches have had it.
        self.tries_stability = not proved_later or (not self.is_sized and any(map(_may_buckle, line.spans)))
        self.creep_stress = ""  # the stress that must keep creep linear, once a proof has shown that it decides
        self.plain_bars: np.ndarray | None = None  # for the inputs as they are given, if that saves steel
        self.failure: CheckResult | None = None  # what stopped the last search, if that found no cage
        self._excess, self._is_mended = 0.0, True

    def fork(self) -> "Designer":
        other = copy(self)
        other.known, other.needs, other.loads = deepcopy((self.known, self.needs, self.loads))
        other._layouts = None
        return other

    def least_under_all(self, assumptions: Sequence[Assumption], any_cage: bool = False) -> Search[Trial | None]:
        """As `least`, until the cage holds under the other loads too."""
        for _ in range(_MOST_PROOFS):
            found = yield from self.least(assumptions, any_cage)
            if not found or not any(
                (yield from together(self._missed(*one, assumptions) for one in enumerate(found.wholes)))
            ):
                return found
        return None

    def may_be_strong_enough(self, assumptions: Sequence[Assumption]) -> Search[bool]:
        """Whether any bars carry the governing loads in a sketch."""
        sizer = Sizer(self.line, self.loads[0], assumptions, any_will_do=True)
        found = yield from sizer.lightest(self.layouts, _AMPLE, inf)
        self.failure = sizer.failure
        return found is not None

    def _missed(self, number: int, whole: Member, assumptions: Sequence[Assumption]) -> Search[bool]:
        """Whether other loads break this span. The worst of them join those that are designed from."""
        if not (rest := {load.name for load in whole.loads} - self.loads[number]):
            return False
        member = only_under(whole, rest, _SHOWN_TO_HOLD)
        trials = [*with_all_checks([member]), *unfavourable_trials(member, assumptions)]
        answers = yield results_of([without(one, self._put_off - {"strength"}) for one in trials])
        broken = [r for results in answers for r in results if is_broken(r) and r.load in rest and not _lacks_input(r)]
        if broken:
            broken.sort(key=lambda result: result.utilisation or 1.0)
            self.add_loads(number, {str(result.load) for result in broken[-3:]})
        return bool(broken)

    @property
    def _put_off(self) -> frozenset[str]:
        """The checks that trials leave to the proof. A column with a place has cranks and bends that no sketch has."""
        is_as_sketched = self.is_sized and not self.line.ends[0].known
        return frozenset(() if self.tries_stability else OF_SECTIONS if is_as_sketched else ("stability",))

    def least(
        self, assumptions: Sequence[Assumption] = (), any_cage: bool = False, priced: bool = False
    ) -> Search[Trial | None]:
        """The lightest cage that passes with these inputs at their unfavourable ends; or the first, if any will do."""
        best, long_shots, self.failure, self._is_mended = None, 0, None, True
        self.sizer = Sizer(self.line, self.loads[0], assumptions, any_cage) if self.is_sized else None
        is_unseen = not (self.tries_stability or self.is_sized) and any(map(_is_pressed, self.line.spans))
        margin = _WITHOUT_STABILITY if is_unseen else 1.0
        try:
            for number, limit in enumerate(_LIMITS):
                if number == _LAST_WITH_STOPS and not best and self.request.segments is None:
                    self.known.stops, self._layouts = False, None
                found = yield from self._detailed(_AMPLE if any_cage else min(limit, margin), best)
                if found is None:
                    # Rules that were met on the way are not the cause, if heavier bars were being sought.
                    is_cause = self._obstacle and (self._is_mended or self._obstacle.check != "detailing")
                    self.failure = self._obstacle if is_cause else self.failure
                    break
                trial, foreseen = found
                if any_cage and foreseen > _OUT_OF_REACH:
                    break
                broken, hopeless = yield from self._judge(trial, assumptions)
                long_shots += foreseen > 1
                foreseen = max(foreseen, self._excess) if foreseen > 1 or (any_cage and foreseen > _AMPLE) else foreseen
                if not broken:
                    best = trial
                    self.layouts.tried.add(trial.choice)
                if hopeless or (best and any_cage) or (broken and (long_shots >= _LONG_SHOTS or foreseen > _HOPELESS)):
                    break
        except UncheckableError:  # a greater cover leaves no room for bars
            pass
        if self.sizer:
            self.failure = self.sizer.failure or self.failure
            self.sizer.rest()
        self.failure = None if best else self.failure
        self.plain_bars = self.layouts.as_given(_WORTH_PRICING * best.cost) if best and priced else None
        self._layouts = None  # they are large, and quick to make again
        return best

    def _judge(self, trial: Trial, assumptions: Sequence[Assumption]) -> Search[tuple[bool, bool]]:
        """Whether the trial breaks a check, and whether no steel can mend that."""
        if self.creep_stress and (yield from self._creeps(trial)):
            return True, False
        variants = [(n, part) for n in range(len(trial.cages)) for part in self._variants(trial, n, assumptions)]
        usual = [without(one, self._put_off) for one in with_all_checks(trial.members)]
        # The detailing has been met under the governing loads; another may bend a face that these do not.
        variants += [(n, (x, DETAILING)) for n, x in enumerate(trial.wholes) if len(x.loads) > len(trial.loads[n])]
        answers = yield results_of([*usual, *(part for _, part in variants)])
        repairs, broken = self._repairs(trial), list[CheckResult]()
        for place, (number, results) in enumerate(
            zip([*range(len(repairs)), *(n for n, _ in variants)], answers, strict=True)
        ):
            results = [result for result in results if not _lacks_input(result)]
            if self.creep_stress and place < len(repairs):
                results += linear_creep(results, self.creep_stress)
            broken += filter(is_broken, results)
            for rule in (rule for r in results if r.check == "detailing" for rule in r.values.get("rules", ())):
                if rule["ratio"] > 1:
                    repairs[number].mend_rule(rule)
            repairs[number].learn([r for r in results if r.check != "detailing"], variant=place >= len(repairs))
        sheared = [
            (number, part)
            for (number, (part, _)), results in zip(variants, answers[len(repairs) :], strict=True)
            if any(result.status == FAIL and result.check in ("shear", "torsion") for result in results)
        ]
        if sheared:
            asked = link_areas_of([part for _, part in sheared], [self.needs[number].twisted for number, _ in sheared])
            for (number, _), areas in zip(sheared, (yield asked), strict=True):
                repairs[number].take_link_areas(areas)
        broken = [result for result in broken if result.check != "detailing" or not self._is_tolerated(result)]
        self._conclude(repairs, broken)
        return bool(broken), any(one.hopeless for one in repairs)

    def _creeps(self, trial: Trial) -> Search[bool]:
        """Where linear creep decides, most trials break it, and the other checks can be spared."""
        answers = yield results_of([(member, STRESS) for member in trial.members])
        found = [linear_creep(results, self.creep_stress) for results in answers]
        if broken := [result for results in found for result in results if is_broken(result)]:
            repairs = self._repairs(trial)
            for one, results in zip(repairs, found, strict=True):
                one.learn(results, variant=False)
            self._conclude(repairs, broken)
        return bool(broken)

    def _conclude(self, repairs: Sequence[Repairs], broken: Sequence[CheckResult]) -> None:
        """The failure is the worst of those that no steel mends, or else of those that ask for other bars."""
        hopeless = {check for one in repairs for check in one.hopeless}
        too_weak = {check for one in repairs for check in one.too_weak}
        self.failure = max(
            broken, key=lambda r: (r.check in hopeless, r.check in too_weak, r.utilisation or 1.0), default=None
        )
        self._is_mended = not too_weak
        self._excess = max((r.utilisation or 0 for r in broken if r.check in OF_SECTIONS), default=0)
        self._act_on(repairs)

    def _variants(self, trial: Trial, number: int, assumptions: Sequence[Assumption]) -> list[tuple[Member, Checks]]:
        """A search needs the utilisations of those that hold, too."""
        given = (trial.wholes if self.tries_stability and self.is_sized else trial.members)[number]
        parts = (without(one, self._put_off) for one in unfavourable_trials(given, assumptions))
        found = ((only_under(part, trial.loads[number], ENOUGH), checks) for part, checks in parts if checks)
        return [(part, checks) for part, checks in found if part.loads]

    def _is_tolerated(self, detailing: CheckResult) -> bool:
        names = {rule["rule"] for rule in detailing.values.get("rules", ()) if rule["ratio"] > 1}
        return self.request.fixes_cover and names <= {"cover", "link_cover"}


def _may_buckle(span: Span) -> bool:
    """A frame presses its lightest beams too; and a second proof under its many loads would cost much."""
    member = span.member
    return member.kind == "column" or member.is_heavily_compressed or member.frame is not None


def _is_pressed(span: Span) -> bool:
    return bool(span.member.length) and any(map(is_compressed, span.member.ultimate_loads))


def _lacks_input(result: CheckResult) -> bool:
    """No steel can stand in for a missing length."""
    return result.check in ("shear", "torsion") and result.status == UNCHECKED and (result.utilisation or 0) <= 1
