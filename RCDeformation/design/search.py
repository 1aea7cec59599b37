"""The search for a line's lightest cage, from its few governing loads. The real checks judge every trial."""

from collections.abc import Sequence
from copy import copy, deepcopy
from dataclasses import replace
from math import inf
from typing import Any

import numpy as np

from ..analysis.second_order.cases import is_compressed
from ..checks.defaults import Assumption, Checks, unfavourable_trials
from ..checks.results import FAIL, UNCHECKED, CheckResult
from ..errors import UncheckableError
from ..model.member import Load, Member
from .asking import Search, together
from .dodging import dodged
from .envelope import governing, sheared_most
from .estimate import Estimator
from .layouts import Choice, Layout, Layouts
from .lessons import Knowledge, Lesson, direction_of
from .line import Line, Span
from .links import LinkNeeds
from .questions import (
    DETAILING,
    detailing_of,
    is_broken,
    linear_creep,
    link_areas_of,
    results_of,
    with_all_checks,
    without,
)
from .repairs import Repairs
from .request import GREATEST_RATIO, Request, link_cover
from .rule_repairs import LEG_RULES
from .sizing import Sizer, can_be_sized
from .trial import ENOUGH, Trial, only_under, trial_of, with_loads, zones_for

_FIRST_GAP = 25.0  # mm between bars, until the detailing asks for more
_WORTH_TRYING = 0.965  # of the cost of the best so far
# The foreseen utilisation that a trial may have, round by round: later ones aim lower, so that the search ends.
_LIMITS = (1.0, 1.0, 1.0, 0.995, 0.99, 0.985, 0.98, 0.97, 0.95, 0.93, 0.9, 0.85, 0.8, 0.7)
_LAST_WITH_STOPS = 9
_LONG_SHOTS = 3
_AMPLE = 0.6
_WITHOUT_STABILITY = 0.985  # of the limit, for a beam whose compression only the proof will add
_OUT_OF_REACH, _HOPELESS = 1.08, 1.3
_MOST_REPAIRS, _MOST_CLASHES = 24, 40
_MOST_PROOFS = 4
_WORTH_PRICING = 0.985
_MANY_LEGS = 99
_SHOWN_TO_HOLD = 1.04


class Designer:
    """It keeps what it learns, so a search can go on under more loads or assumptions."""

    def __init__(self, line: Line, request: Request, proved_later: bool = False) -> None:
        """Raises UncheckableError if no bars fit."""
        self.is_sized = can_be_sized(line, request)
        self.sizer: Sizer | None = None  # of the last search
        # Stability is the slowest check. It seldom decides a beam, and a column's sketches have had it.
        self.tries_stability = not proved_later or (not self.is_sized and any(map(_may_buckle, line.spans)))
        self.creep_stress = ""  # the stress that must keep creep linear, once a proof has shown that it decides
        self.line, self.request, member = line, request, line.member
        greatest, floors = GREATEST_RATIO * line.section.area, np.zeros((2, len(line.x)))
        self.known = Knowledge(request.cover_for(member), [_FIRST_GAP] * 2, greatest, floors)
        self.needs = [LinkNeeds.none(span) for span in line.spans]
        self.failure: CheckResult | None = None  # what stopped the last search
        self._has_link_areas, self._legs_for, self._excess = False, (), 0.0
        self.estimator = Estimator(member, line.section)
        self._layouts: Layouts | None = Layouts(line, request, self.known, self.estimator)
        self.plain_bars: np.ndarray | None = None  # for the inputs as they are given, if that saves steel
        self.loads: list[set[str]] = [set() for _ in line.spans]
        self.heavier: list[tuple[Load, ...]] = [() for _ in line.spans]  # governing loads, as they may be at worst
        self._sheared = list(map(sheared_most, line.spans))
        for number, span in enumerate(line.spans):
            self._take_governing(number, span, False)

    def _take_governing(self, number: int, span: Span, variant: bool) -> set[str]:
        layouts = self.layouts
        names, forces = governing(span, self.estimator, layouts.layout(layouts.likely()).every)
        self.loads[number] |= names
        for name, force in forces:
            key = number, "strength", name, variant, direction_of(force, self.line.section)
            self.known.lessons.setdefault(key, Lesson("strength", force, layouts.group_stretched_by(force)))
        return names

    def expect(self, assumption: Assumption) -> None:
        """Starts from the loads as this makes them, so that no trial is spent on finding that they are heavier."""
        self.heavier = list(self.heavier)
        for number, span in enumerate(self.line.spans):
            for trial in () if self.heavier[number] else assumption.trials(span.member):
                worst = Span(trial.member, span.offset)
                names = self._take_governing(number, worst, True) | sheared_most(worst)
                self.heavier[number] += with_loads(trial.member, names).loads

    def fork(self) -> "Designer":
        other = copy(self)
        other.known, other.needs, other.loads = deepcopy((self.known, self.needs, self.loads))
        other._layouts = None
        return other

    def start_from(self, other: "Designer") -> None:
        """Takes over what a like line has learnt. Its loads must be among this one's."""
        lessons = self.known.lessons
        self.known, self.needs, self._layouts = deepcopy(other.known), deepcopy(other.needs), None
        self.known.lessons, self.known.dodges = lessons | self.known.lessons, True
        self.loads = [own | theirs for own, theirs in zip(self.loads, other.loads, strict=True)]

    def least_under_all(self, assumptions: Sequence[Assumption], any_cage: bool = False) -> Search[Trial | None]:
        """As `least`, until the cage holds under the other loads too."""
        for _ in range(_MOST_PROOFS):
            found = yield from self.least(assumptions, any_cage)
            if not found or not any(
                (yield from together(self._missed(*one, assumptions) for one in enumerate(found.wholes)))
            ):
                return found
        return None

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
        """The checks that trials leave to the proof."""
        return frozenset(() if self.tries_stability else ("stability", "strength")[: 1 + self.is_sized])

    def add_loads(self, number: int, names: set[str]) -> None:
        self.loads[number] |= names
        self._has_link_areas = False

    def least(
        self, assumptions: Sequence[Assumption] = (), any_cage: bool = False, priced: bool = False
    ) -> Search[Trial | None]:
        """The lightest cage that passes with these inputs at their unfavourable ends; or the first, if any will do."""
        best, long_shots = None, 0
        self.sizer = Sizer(self.line, self.loads[0], assumptions, any_cage) if self.is_sized else None
        margin = _WITHOUT_STABILITY if self._put_off == {"stability"} and any(map(_is_pressed, self.line.spans)) else 1
        try:
            for number, limit in enumerate(_LIMITS):
                if number == _LAST_WITH_STOPS and not best and self.request.segments is None:
                    self.known.stops, self._layouts = False, None
                found = yield from self._detailed(_AMPLE if any_cage else min(limit, margin), best)
                if found is None:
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
        self.plain_bars = self.layouts.as_given(_WORTH_PRICING * best.cost) if best and priced else None
        self._layouts = None  # they are large, and quick to make again
        return best

    @property
    def layouts(self) -> Layouts:
        self._layouts = self._layouts or Layouts(self.line, self.request, self.known, self.estimator)
        return self._layouts

    def _repairs(self, trial: Trial) -> list[Repairs]:
        return [Repairs(self.layouts, trial, number, needs) for number, needs in enumerate(self.needs)]

    def _act_on(self, repairs: Sequence[Repairs]) -> None:
        if any(one.refused for one in repairs):
            self.layouts.tried.add(repairs[0].trial.choice)
        if any(one.new_ladders for one in repairs):
            self._layouts = None
        self._has_link_areas &= not any(one.new_link_areas for one in repairs)

    def _judge(self, trial: Trial, assumptions: Sequence[Assumption]) -> Search[tuple[bool, bool]]:
        """Whether the trial breaks a check, and whether no steel can mend that."""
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
        self.failure = max(broken, key=lambda result: result.utilisation or 1.0, default=self.failure)
        self._excess = max((r.utilisation or 0 for r in broken if r.check in ("strength", "stability")), default=0)
        self._act_on(repairs)
        return bool(broken), any(one.hopeless for one in repairs)

    def _variants(self, trial: Trial, number: int, assumptions: Sequence[Assumption]) -> list[tuple[Member, Checks]]:
        """A search needs the utilisations of those that hold, too."""
        given = (trial.wholes if self.tries_stability and self.is_sized else trial.members)[number]
        parts = (without(one, self._put_off) for one in unfavourable_trials(given, assumptions))
        found = ((only_under(part, trial.loads[number], ENOUGH), checks) for part, checks in parts if checks)
        return [(part, checks) for part, checks in found if part.loads]

    def _is_tolerated(self, detailing: CheckResult) -> bool:
        names = {rule["rule"] for rule in detailing.values.get("rules", ()) if rule["ratio"] > 1}
        return self.request.fixes_cover and names <= {"cover", "link_cover"}

    def _next(self, limit: float, best: Trial | None) -> Search[tuple[Choice, Layout, float] | None]:
        if not self.sizer:
            return self._chosen(limit, best is not None)
        found = yield from self.sizer.lightest(self.layouts, limit, _WORTH_TRYING * best.cost if best else inf)
        return found and (found[0], self.layouts.layout(found[0]), found[1])

    def _chosen(self, limit: float, has_cage: bool) -> tuple[Choice, Layout, float] | None:
        for _ in range(_MOST_CLASHES):
            found = self.layouts.lightest(limit)
            if (found is None or found[1] > 1) and not (self.known.heavy_bars or has_cage):
                self.known.heavy_bars = True
                found = self.layouts.lightest(limit)
            if found is None:
                break
            layout = self.layouts.layout(found[0])
            clear = dodged(layout, self.line.barred if self.known.dodges else (), max(self.known.gaps))
            if isinstance(clear, Layout):
                if found[1] <= max(limit, 1) or not any(self.layouts.banned):
                    return found[0], clear, found[1]
                break
            self.layouts.ban(clear, found[0][clear])
        if not any(self.layouts.banned):
            return None
        self.known.dodges, self._layouts = False, None
        return self._chosen(limit, has_cage)

    def _detailed(self, limit: float, best: Trial | None) -> Search[tuple[Trial, float] | None]:
        """The next trial that meets the detailing rules, and its foreseen utilisation."""
        chosen = None
        for _ in range(_MOST_REPAIRS):
            dodges, chosen = self.known.dodges, chosen or (yield from self._next(limit, best))
            if best and (not chosen or chosen[2] > 1 or self.layouts.cost(chosen[0]) > _WORTH_TRYING * best.cost):
                self.known.dodges = dodges
                return None
            if chosen is None:
                return None
            try:
                trial = self._built(*chosen[:2])
            except UncheckableError:
                self.layouts.tried.add(chosen[0])
                trial = None
            if trial is None:
                chosen = None
                continue
            if trial is _NO_LINKS:
                self.failure = CheckResult("shear", None, FAIL, None)
                return None
            repairs = self._repairs(trial)
            changed = yield from self._mend(repairs)
            if any(one.hopeless for one in repairs):
                return None
            if not changed:
                return trial, chosen[2]
            self._act_on(repairs)
            if any(one.new_bars or one.new_ladders or one.refused for one in repairs):
                chosen = None
        return None

    def _built(self, choice: Choice, layout: Layout) -> Trial | None:
        """None if its links ask for other bars."""
        known, member = self.known, self.line.member
        if member.kind == "column" and self._legs_for != (choice, known.cover):
            self._legs_for = choice, known.cover  # type: ignore[assignment]
            for needs in self.needs:
                needs.legs = (2, 2)
        zones = zones_for(self.layouts, choice, layout, self.needs)
        if zones is None:
            return _NO_LINKS
        links = [own[0].links for own in zones]
        cover = link_cover(member) + max(one.diameter for one in links)
        if cover > known.cover and not self.request.fixes_cover:
            known.cover, self._layouts = cover, None
            return None
        if member.kind == "beam" and layout.axis is not None:
            legs = int(max((one.legs_z, one.legs_y)[layout.axis] for one in links))
            if legs > min(np.count_nonzero(tiers == 0) for tiers in layout.tiers[:2]) and legs > known.least_through:
                known.least_through = min(legs, *(int(row.through_count.max()) for row in self.layouts.groups[:2]))
                if known.least_through == legs:
                    return None
        return trial_of(self.layouts, choice, layout, zones, self.loads)

    def _mend(self, repairs: Sequence[Repairs]) -> Search[bool]:
        """Whether the detailing rules, or the shear, asked for anything more."""
        changed, trial = False, repairs[0].trial
        if not self._has_link_areas:
            sheared = [
                whole.under((*with_loads(whole, own | more).loads, *heavier))
                for whole, own, more, heavier in zip(trial.wholes, self.loads, self._sheared, self.heavier, strict=True)
            ]
            self._has_link_areas, before = True, [needs.area + needs.outer for needs in self.needs]
            for one, areas in zip(
                repairs, (yield link_areas_of(sheared, [needs.twisted for needs in self.needs])), strict=True
            ):
                one.take_link_areas(areas)
            changed = any((needs.area + needs.outer > old).any() for needs, old in zip(self.needs, before, strict=True))
            if any(one.hopeless for one in repairs):
                self.failure = CheckResult("shear", None, FAIL, None)
                return True
        for one, (result,) in zip(repairs, (yield detailing_of(trial.members)), strict=True):
            rules = [rule for rule in result.values.get("rules", ()) if rule["ratio"] > 1]
            if any([one.mend_rule(rule) for rule in rules]):  # noqa: C419
                changed, self.failure = True, self.failure if self.failure and not one.hopeless else result
            if any(rule["rule"] in LEG_RULES for rule in rules) and not (one.new_bars or one.new_ladders):
                for axis, (probe,) in enumerate(
                    (yield detailing_of([_probe(trial.members[one.number], axis) for axis in (0, 1)]))
                ):
                    one.mend_legs(axis, probe.values["rules"])
        return changed


_NO_LINKS = Trial(Layout((), (), (), None), (), ())


def _may_buckle(span: Span) -> bool:
    """A frame presses its lightest beams too; and a second proof under its many loads would cost much."""
    member = span.member
    return member.kind == "column" or member.is_heavily_compressed or member.frame is not None


def _is_pressed(span: Span) -> bool:
    return bool(span.member.length) and any(map(is_compressed, span.member.ultimate_loads))


def _probe(member: Member, axis: int) -> Member:
    """With so many legs along the other axis, that a broken rule can only mean this one."""
    many: dict[str, Any] = {("legs_y", "legs_z")[axis]: _MANY_LEGS}
    segments = (replace(one, links=one.links and replace(one.links, **many)) for one in member.segments)
    return replace(member, segments=tuple(segments))


def _lacks_input(result: CheckResult) -> bool:
    """No steel can stand in for a missing length."""
    return result.check in ("shear", "torsion") and result.status == UNCHECKED and (result.utilisation or 0) <= 1
