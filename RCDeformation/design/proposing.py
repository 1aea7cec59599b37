"""The next cage to try: the lightest that, by all that is known, will pass, and that meets the detailing rules."""

from collections.abc import Sequence
from copy import deepcopy
from dataclasses import replace
from math import inf
from typing import Any

import numpy as np

from ..checks.buckling import lacking_share
from ..checks.defaults import Assumption
from ..checks.results import FAIL, CheckResult
from ..errors import UncheckableError
from ..model.member import Load, Member
from .asking import Search
from .dodging import dodged
from .envelope import governing, sheared_most
from .estimate import Estimator
from .layouts import Layout, Layouts
from .lessons import Knowledge, Lesson, direction_of
from .line import Line, Span
from .links import LinkNeeds
from .options import Choice
from .questions import (
    detailing_of,
    link_areas_of,
)
from .repairs import Repairs
from .request import GREATEST_RATIO, Request, link_cover
from .rule_repairs import LEG_RULES
from .sizing import Sizer
from .trial import Trial, trial_of, with_loads, zones_for

_FIRST_GAP = 25.0  # mm between bars, until the detailing asks for more
_WORTH_TRYING = 0.965  # of the cost of the best so far
_MOST_REPAIRS, _MOST_CLASHES = 24, 40
_MANY_LEGS = 99
_CRANKED = 0.3  # of what one cage lacks; other bars may lose less by their cranks
_BENT_END = 0.5  # of the greatest force in a row


class Proposer:
    """`loads` are the names of those that each span is designed from."""

    def __init__(self, line: Line, request: Request) -> None:
        self.sizer: Sizer | None = None  # of the last search
        self.line, self.request, member = line, request, line.member
        greatest, floors = GREATEST_RATIO * line.section.area, np.zeros((2, len(line.x)))
        self.known = Knowledge(request.cover_for(member), [_FIRST_GAP] * 2, greatest, floors)
        self.known.least_inertia = _lacking_inertia(replace(member, segments=tuple(line.spans[0].pieces)))
        self.needs = [LinkNeeds.none(span) for span in line.spans]
        self._obstacle: CheckResult | None = None  # what kept the last cage from being tried
        self._has_link_areas, self._legs_for = False, ()
        self.estimator = Estimator(member, line.section)
        self._layouts: Layouts | None = Layouts(line, request, self.known, self.estimator)
        self.loads: list[set[str]] = [set() for _ in line.spans]
        self.heavier: list[tuple[Load, ...]] = [() for _ in line.spans]  # governing loads, as they may be at worst
        self._sheared = list(map(sheared_most, line.spans))
        for number, span in enumerate(line.spans):
            self._take_governing(number, span, False)
        layouts = self.layouts
        if member.kind == "beam" and layouts.axis is not None and layouts.groups[2].count[0]:
            # Side bars help a row at an end that is bent, so they must be anchored there.
            bent = layouts.forces[:, (0, -1)].max(axis=0) > _BENT_END * layouts.forces.max()
            self.known.full_ends = [bool(bent[n] and not line.ends[n].known and member.length) for n in (0, 1)]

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

    def start_from(self, other: "Proposer") -> None:
        """Takes over what a like line has learnt. Its loads must be among this one's."""
        lessons = self.known.lessons
        self.known, self.needs, self._layouts = deepcopy(other.known), deepcopy(other.needs), None
        self.known.lessons, self.known.dodges = lessons | self.known.lessons, True
        self.loads = [own | theirs for own, theirs in zip(self.loads, other.loads, strict=True)]

    def add_loads(self, number: int, names: set[str]) -> None:
        self.loads[number] |= names
        self._has_link_areas = False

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
            # A column's bars stay in the corners of its ties, and are cranked past those that they lap.
            barred = self.line.barred if self.known.dodges and self.line.member.kind == "beam" else ()
            clear = dodged(layout, barred, max(self.known.gaps), self.known.adds_layers)
            if isinstance(clear, Layout):
                if found[1] <= max(limit, 1) or not any(self.layouts.banned):
                    return found[0], clear, found[1]
                break
            self.layouts.ban(clear, found[0][clear])
        if not any(self.layouts.banned):
            return None
        self.known.dodges, self.known.adds_layers, self._layouts = not self.known.adds_layers, True, None
        return self._chosen(limit, has_cage)

    def _detailed(self, limit: float, best: Trial | None) -> Search[tuple[Trial, float] | None]:
        """The next trial that meets the detailing rules, and its foreseen utilisation."""
        chosen = self._obstacle = None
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
                self._obstacle = CheckResult("shear", None, FAIL, None)
                return None
            if self._is_too_soft(trial):
                chosen = None
                continue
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

    def _is_too_soft(self, trial: Trial) -> bool:
        """For the frame's buckling factor, as its cranked bars lie further in. If so, stiffer bars are asked for."""
        if not (lacking := _lacking_inertia(trial.wholes[0])):
            return False
        own, before = float(self.layouts.inertia(np.array([trial.choice]))[0]), self.known.least_inertia
        if own < before:  # no bars are stiff enough, and the checks will say so
            return False
        self.layouts.tried.add(trial.choice)
        self.known.least_inertia += _CRANKED * (own + lacking - before)
        return True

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
            if hopeless := {check for one in repairs for check in one.hopeless}:
                self._obstacle = CheckResult(min(hopeless), None, FAIL, None)
                return True
        for one, (result,) in zip(repairs, (yield detailing_of(trial.members)), strict=True):
            rules = [rule for rule in result.values.get("rules", ()) if rule["ratio"] > 1]
            if any([one.mend_rule(rule) for rule in rules]):  # noqa: C419
                changed, self._obstacle = True, result
            if any(rule["rule"] in LEG_RULES for rule in rules) and not (one.new_bars or one.new_ladders):
                for axis, (probe,) in enumerate(
                    (yield detailing_of([_probe(trial.members[one.number], axis) for axis in (0, 1)]))
                ):
                    one.mend_legs(axis, probe.values["rules"])
        return changed


_NO_LINKS = Trial(Layout((), (), (), None), (), ())


def _lacking_inertia(member: Member) -> float:
    return lacking_share(member) * member.concrete.Ecm / member.steel.Es


def _probe(member: Member, axis: int) -> Member:
    """With so many legs along the other axis, that a broken rule can only mean this one."""
    many: dict[str, Any] = {("legs_y", "legs_z")[axis]: _MANY_LEGS}
    segments = (replace(one, links=one.links and replace(one.links, **many)) for one in member.segments)
    return replace(member, segments=tuple(segments))
