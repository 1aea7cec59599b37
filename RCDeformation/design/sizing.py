"""A column's lightest bars for strength and stability. A few sketches are analysed at once, round by round."""

from collections.abc import Collection, Sequence
from math import inf
from typing import Any

import numpy as np

from ..checks.defaults import Assumption
from ..checks.results import CheckResult, judge
from ..model.member import Member
from .asking import Search
from .layouts import AS_STRONG, Layouts
from .lessons import Lesson, Shown
from .line import Line
from .mending import UNKNOWN_EXCESS
from .options import Choice
from .request import Request
from .sketches import Sketcher, Subject, Use, severity, uses_of

_MARGIN = 0.997  # the proof has other stations
_SURE = 0.9  # a foreseen utilisation that needs no sketch
_WORTH_A_SKETCH = 0.985  # of the cost of the best so far
# Round by round, the lightest bars for each of these foreseen utilisations are sketched.
_AIMS = ((1.0,), (1.04, 1.0, 0.95), (1.01, 1.0, 0.985), (1.008, 1.0, 0.99), (1.0, 0.97, 0.9))
_LATE_AIMS = (0.99, 0.9, 0.0)  # while none has passed
_MOST_ROUNDS = 9
_MAY_GOVERN, _MOST_SUBJECTS = 0.93, 3  # of the worst utilisation


def can_be_sized(line: Line, request: Request) -> bool:
    """Whether a sketch stands for the whole cage."""
    span = line.spans[0]
    is_plain = len(span.pieces) == 1 and not span.angle and not line.barred
    return line.member.kind == "column" and is_plain and not request.stops_bars(line.member)


class Sizer:
    """`failure` is set, and `strongest` names its bars, once no bars at all are enough."""

    def __init__(
        self, line: Line, names: Collection[str], assumptions: Sequence[Assumption], any_will_do: bool
    ) -> None:
        self._any_will_do = any_will_do
        self._span, self._sketcher = line.spans[0], Sketcher(line.spans[0], names, assumptions)
        self._lessons: dict[Subject, Lesson] = {}
        self._layouts: Layouts | None = None
        self._used: dict[Choice, float] = {}
        self._rounds = 0
        self._worst: tuple[Use, np.ndarray] | None = None  # of the strongest sketch
        self.failure: CheckResult | None = None
        self.strongest: np.ndarray | None = None

    def lightest(self, layouts: Layouts, limit: float, below: float) -> Search[tuple[Choice, float] | None]:
        """Of those that cost less than `below`; with the utilisation that the other checks are foreseen to have."""
        if layouts is not self._layouts:
            self._layouts, self._used = layouts, {}
        known, is_first = layouts.known, below == inf
        while True:
            choices, costs = layouts.candidates()
            if not (costs < below).any():
                return None
            foreseen, others = self._foreseen(layouts, choices)
            others[costs >= below] = inf
            if is_first and not known.heavy_bars and (self._any_will_do or foreseen.min() > 1):
                known.heavy_bars = True
                continue
            if not np.isfinite(others).any():
                return None
            allowed = others <= (limit if others.min() <= limit else AS_STRONG * others.min())
            used = np.array([self._used.get(choice, np.nan) for choice in map(tuple, choices.tolist())])
            untried = allowed & np.isnan(used)
            best = self._best(
                allowed & (used <= _MARGIN) | untried & (foreseen <= _SURE) & (self._rounds > 0), foreseen, limit
            )
            if best is not None:
                untried &= costs < _WORTH_A_SKETCH * costs[best] * (not self._any_will_do)
            aims = _AIMS[self._rounds] if self._rounds < len(_AIMS) else _LATE_AIMS if best is None else ()
            within = (untried & (foreseen <= min(aim, limit) + max(aim - 1, 0)) for aim in aims)
            rows = {int(own.argmax()) for own in within if own.any()}
            if best is None and is_first and len(rows) < len(aims):
                rows |= self._last_hope(untried, foreseen, used)
            if best is not None and not rows:
                return tuple(choices[best].tolist()), float(others[best])
            if rows and self._rounds < _MOST_ROUNDS:
                yield from self._sketch(layouts, [tuple(choices[row].tolist()) for row in sorted(rows)])
            elif is_first and not known.heavy_bars:
                known.heavy_bars = True
            else:
                self._give_up(below)
                return None

    def _best(self, holds: np.ndarray, foreseen: np.ndarray, limit: float) -> int | None:
        """The cheapest that holds; if any will do, the cheapest with as much in hand as the limit asks."""
        if self._any_will_do and holds.any():
            holds = holds & (foreseen <= max(limit, foreseen[holds].min()))
        return int(holds.argmax()) if holds.any() else None

    def rest(self) -> None:
        """Lets go of the options, which are large."""
        self._layouts = None

    def each_alone(
        self, bars: np.ndarray, assumptions: Sequence[Assumption]
    ) -> Search[tuple[float, dict[Assumption, float]]]:
        """The utilisation of these bars with the inputs as given, and with each of those that a sketch can feel."""
        names = {name for name, _ in self._lessons}
        own = {one: Sketcher(self._span, names, [one]).members(bars) for one in assumptions}
        asked: list[tuple[Any, Member]] = [
            (None, member) for _, member in Sketcher(self._span, names, ()).members(bars)
        ]
        asked += [(one, member) for one, members in own.items() for variant, member in members if variant]
        found: dict[Any, float] = {}
        for (one, _), results in zip(asked, (yield uses_of([member for _, member in asked])), strict=True):
            found[one] = max(found.get(one, 0.0), *map(severity, results))
        return found.pop(None), found

    def _last_hope(self, untried: np.ndarray, foreseen: np.ndarray, used: np.ndarray) -> set[int]:
        """The strongest, unless it is hardly stronger than what has failed."""
        row = int(np.where(untried, foreseen, inf).argmin())
        failed = foreseen[~np.isnan(used)].min(initial=inf)
        return {row} if untried[row] and foreseen[row] < max(failed / AS_STRONG, 1.0) else set()

    def _give_up(self, below: float) -> None:
        if below == inf and self._worst and severity(self._worst[0]) > _MARGIN:
            (load, used, force, is_slender), self.strongest = self._worst
            values = dict(zip(("N", "My", "Mz"), np.nan_to_num(force).tolist(), strict=True))
            check = "stability" if is_slender else "strength"
            self.failure = CheckResult(check, load, judge(used), None if np.isnan(used) else used, values)

    def _foreseen(self, layouts: Layouts, choices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """By the sketches, or at first by the estimate; and by all else that is known."""
        own = list(self._lessons.values()) or [x for x in layouts.known.lessons.values() if not x.shown]
        others = [x for x in layouts.known.lessons.values() if x.shown and not any(x is one for one in own)]
        return layouts.foreseen(choices, own, bounded=False), layouts.foreseen(choices, others)

    def _sketch(self, layouts: Layouts, choices: Sequence[Choice]) -> Search[None]:
        bars = [layouts.counted(choice) for choice in choices]
        subjects = list(self._lessons) or None
        members = [self._sketcher.members(own[:, :3].round(2), subjects) for own in bars]
        answers = iter((yield uses_of([member for own in members for _, member in own])))
        found: list[dict[Subject, Use]] = []
        for own in members:
            each = sorted(((use, variant) for variant, _ in own for use in next(answers)), key=lambda x: severity(x[0]))
            found.append({(use.load, variant): use for use, variant in each})
        for choice, counted, results in zip(choices, bars, found, strict=True):
            worst = max(results.values(), key=severity)
            self._used[choice] = severity(worst)
            if self._worst is None or severity(worst) < severity(self._worst[0]):
                self._worst = worst, counted[:, :3].round(2)
        if not self._rounds:
            self._start_lessons(layouts, found[0])
        for subject, lesson in self._lessons.items():
            if shown := [
                (own, results[subject]) for own, results in zip(bars, found, strict=True) if subject in results
            ]:
                self._teach(layouts, lesson, shown)
        self._rounds += 1

    def _start_lessons(self, layouts: Layouts, results: dict[Subject, Use]) -> None:
        """For the few that may govern; and for the worst with the inputs as they are given, which prices the others."""
        lessons = layouts.known.lessons
        for key in [key for key, lesson in lessons.items() if not lesson.shown]:
            del lessons[key]
        ranked = sorted(results, key=lambda subject: -severity(results[subject]))
        worst = min(severity(results[ranked[0]]), 1.1)
        # A load as it is given need not be followed if it is worse at the unfavourable ends.
        likely = [
            x
            for x in ranked
            if severity(results[x]) >= _MAY_GOVERN * worst and (x[1] or (x[0], True) not in ranked[: ranked.index(x)])
        ]
        for subject in dict.fromkeys([*likely[:_MOST_SUBJECTS], *[x for x in ranked if not x[1]][:1]]):
            force = np.nan_to_num(results[subject].force)
            lesson = Lesson("stability", force, layouts.group_stretched_by(force))
            self._lessons[subject] = lessons[(0, "stability", *subject, f"sketch {len(lessons)}")] = lesson

    def _teach(self, layouts: Layouts, lesson: Lesson, results: Sequence[tuple[np.ndarray, Use]]) -> None:
        def shown(bars: np.ndarray, use: Use) -> Shown:
            return Shown(bars, 1.0, UNKNOWN_EXCESS if np.isnan(use.utilisation) else max(use.utilisation, 1e-3), 0.0)

        new = [shown(*result) for result in results]
        nearest = int(np.argmin([abs(np.log(one.utilisation)) for one in new]))
        force = results[nearest][1].force
        if (
            np.isfinite(force).all()
            and lesson.distance > 0.05
            and abs(np.log(new[nearest].utilisation)) < lesson.distance
        ):
            lesson.renew(layouts.estimator, force, new[nearest].bars)
        usages = layouts.estimator.of_each([one.bars for one in new], lesson.force[None])[:, 0]
        lesson.learn(*lesson.shown, *(one._replace(usage=usage) for one, usage in zip(new, usages, strict=True)))
