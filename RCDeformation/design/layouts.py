"""The bars of a line's section: the lightest that, by all that is known, will pass."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from .estimate import Estimator
from .lessons import OF_SECTIONS, Half, Knowledge, Lesson
from .line import Line
from .options import Choice, Options
from .request import Request

_COARSE_STEP, _WINDOW, _MOST_AT_ONCE = 1.3, 0.68, 60
_MOST_ROUND, _ROUND_WINDOW = 500, 0.55
_COMPARED_AT_ONCE = 200
AS_STRONG = 1.01
_WAYS, _AT_CENTROID = np.array([[1, 0, 0.7, 0.7], [0, 1, 0.7, -0.7]]), 0.3
_HELD_ANYWHERE = 22.0  # mm; a bar so thick counts in compression between the wide links of a span too


@dataclass(frozen=True, eq=False)
class Layout:
    """For each group, its role, its bars as [y, z, diameter] and their tiers. Rows come first."""

    roles: tuple[str, ...]
    bars: tuple[np.ndarray, ...]
    tiers: tuple[np.ndarray, ...]
    axis: int | None  # None unless the bars lie in two rows

    @property
    def every(self) -> np.ndarray:
        return np.concatenate(self.bars)

    @property
    def through(self) -> np.ndarray:
        return self.every[np.concatenate(self.tiers) == 0]


class Layouts(Options):
    def __init__(self, line: Line, request: Request, known: Knowledge, estimator: Estimator) -> None:
        super().__init__(line, request, known, estimator)
        self._usages: dict[tuple[bytes, bytes], np.ndarray] = {}
        self._polygons: dict[bytes, dict[int, np.ndarray]] = {}
        self._last_front: tuple[bytes, np.ndarray] = b"", np.zeros(0, int)

    def layout(self, choice: Choice) -> Layout:
        bars, tiers = zip(
            *(group.option(number) for group, number in zip(self.groups, choice, strict=True)), strict=True
        )
        return Layout(tuple(group.role for group in self.groups), bars, tiers, self.axis)

    def group_stretched_by(self, force: np.ndarray) -> int:
        return 0 if self.axis is None else int(force[1 + self.axis] < 0)

    def usage(self, choices: np.ndarray, forces: np.ndarray) -> np.ndarray:
        """(choice, force)."""
        keys = [(choices.tobytes(), force.tobytes()) for force in forces]
        if new := [number for number, key in enumerate(keys) if key not in self._usages]:
            found = self.estimator.usage(self._counted, choices, forces[new], self._polygons.setdefault(keys[0][0], {}))
            self._usages.update(zip((keys[number] for number in new), found.T, strict=True))
        return np.column_stack([self._usages[key] for key in keys])

    def counted(self, choice: Choice) -> np.ndarray:
        """Its bars, each with the share that is likely to count in compression."""
        bars = np.concatenate([own[number] for own, number in zip(self._counted, choice, strict=True)])
        return np.column_stack([self.layout(choice).every, bars[bars[:, 2] > 0, 3]])

    @cached_property
    def _counted(self) -> list[np.ndarray]:
        """Where one row of a beam is needed most, bars of the other may have stopped, or lie between wide links."""
        found, line = [], self.line
        for number, group in enumerate(self.groups):
            shares = np.ones(group.tiers.shape)
            if line.member.kind == "beam" and self.axis is not None and number < 2:
                own = self.forces[1 - number]
                if min(abs(line.x[own.argmax()] - s.offset - s.length / 2) / s.length for s in line.spans) < 0.3:
                    shares[group.bars[..., 2] < _HELD_ANYWHERE] = 0.5
                if self.known.stops and self.request.stops_bars(line.member) and self.loaded[number] and np.ptp(own):
                    shares[group.tiers > 0] = 0.0
            found.append(np.dstack([group.bars, shares]).astype(np.float32))
        return found

    def candidates(self) -> tuple[np.ndarray, np.ndarray]:
        """The choices of a column, or for a given As'/As, and their costs, the cheapest first."""
        costs, allowed = self._allowed()
        if not all(map(len, allowed)):
            return np.zeros((0, len(costs)), int), np.zeros(0)
        choices = self._pairs(allowed) if self.axis is not None else self._unbeaten(allowed[0])[:, None]
        total = np.sum([own[column] for own, column in zip(costs, choices.T, strict=True)], axis=0)
        order = np.argsort(total, kind="stable")
        return choices[order], total[order]

    def _unbeaten(self, options: np.ndarray) -> np.ndarray:
        """Without those whose bars stand no further out, every way, than a cheaper option's. Cracks want thin bars."""
        if any(lesson.check not in OF_SECTIONS for lesson in self.known.lessons.values()):
            return options
        options = options[~np.isin(options, [choice[0] for choice in self.tried])]
        for half, least in self.known.least_areas.items():
            enough = self._areas_in(half)[0][options] >= least - 1e-6
            options = options[enough | ~enough.any()]
        if self.known.least_inertia:
            enough = self.inertia(options[:, None]) >= self.known.least_inertia
            options = options[enough | ~enough.any()]
        if options.tobytes() != self._last_front[0]:
            front = options[:0]
            for start in range(0, len(options), _COMPARED_AT_ONCE):
                rivals = np.append(front, options[start : start + _COMPARED_AT_ONCE])
                beaten = np.tri(len(rivals) - len(front), len(rivals), len(front) - 1, dtype=bool)
                for own in self._reaches[:, rivals].astype(np.float32):
                    beaten &= own >= own[len(front) :, None]
                front = np.append(front, rivals[len(front) :][~beaten.any(axis=1)])
            self._last_front = options.tobytes(), front
        return self._last_front[1]

    @cached_property
    def _reaches(self) -> np.ndarray:
        """(way, option): the bars' areas times their levers. One at the centroid still counts for a little."""
        group, section = self.groups[0], self.line.section
        levers = np.abs((group.bars[..., :2] - section.centroid) / section.depths[::-1] @ _WAYS)
        return np.einsum("ob,obw->wo", group.areas, levers + _AT_CENTROID)

    def lightest(self, limit: float, lessons: Sequence[Lesson] | None = None) -> tuple[Choice, float] | None:
        """The lightest untried choice whose foreseen utilisation is within the limit; else the strongest. And that."""
        costs, allowed = self._allowed()
        if not all(map(len, allowed)):
            return None

        def best(choices: np.ndarray) -> tuple[Choice, float]:
            foreseen, total = (
                self.foreseen(choices, list(self.known.lessons.values()) if lessons is None else lessons),
                sum(own[column] for own, column in zip(costs, choices.T, strict=True)),
            )
            row = np.where(
                foreseen <= (limit if foreseen.min() <= limit else AS_STRONG * foreseen.min()), total, np.inf
            ).argmin()
            return tuple(choices[row].tolist()), float(foreseen[row])

        if self.axis is not None and self.ratio is not None:
            found = best(self._pairs(allowed))
        else:
            steps = (_COARSE_STEP, _COARSE_STEP, 2.0) if len(allowed) > 1 else (_COARSE_STEP**0.5,)
            found = best(np.array(list(product(*map(self._sample, range(len(allowed)), allowed, steps)))))
            for number in sorted(range(len(allowed)), key=lambda n: -costs[n][found[0][n]]):
                options, own, area = allowed[number], found[0][number], self.groups[number].area
                near = area[options] > (_WINDOW if self.axis is not None else _ROUND_WINDOW) * area[own]
                options = options[near & ((costs[number][options] < costs[number][own]) | (found[1] > limit))]
                if len(options := self._thinned(number, options)):
                    choices = np.tile(found[0], (len(options) + 1, 1))
                    choices[1:, number] = options
                    found = best(choices)
        return found if np.isfinite(found[1]) else None

    def as_given(self, cost: float) -> np.ndarray | None:
        """The bars that are foreseen to do with the inputs as they are given, if they cost less than this."""
        plain = [lesson for key, lesson in self.known.lessons.items() if not key[3]]
        if len(plain) == len(self.known.lessons):
            return None
        self.tried.clear()
        if self.ratio is None:
            found = [choice for choice, used in filter(None, [self.lightest(1.0, plain)]) if used <= 1]
        else:
            choices = self.candidates()[0]
            found = list(map(tuple, choices[self.foreseen(choices, plain) <= 1][:1].tolist()))
        return self.layout(found[0]).every.round(2) if found and self.cost(found[0]) < cost else None

    def _sample(self, group: int, options: np.ndarray, step: float) -> np.ndarray:
        """The cheapest option of each band of areas."""
        bands = np.log(self.groups[group].area[options].clip(1)) // np.log(step)
        return options[np.unique(bands, return_index=True)[1]]

    def _thinned(self, group: int, options: np.ndarray) -> np.ndarray:
        """Round a perimeter, equal areas differ much in strength by the sides that they stand at, so more are kept."""
        ladder, most = self.groups[group], _MOST_AT_ONCE if self.axis is not None else _MOST_ROUND
        for step in (1.01, 1.02, 1.04):
            if len(options) > most:
                bands = 100 * (np.log(ladder.area[options].clip(1)) // np.log(step)) + ladder.diameter[options] // 3
                options = options[np.sort(np.unique(bands, return_index=True)[1])]
        return options

    def _pairs(self, allowed: list[np.ndarray]) -> np.ndarray:
        """Each option of the heavier row, with the lightest other row that gives As'/As."""
        ratio, heavy = self.ratio or 0.0, int(self.forces[1].max() > self.forces[0].max())
        ways = [(heavy, ratio)]
        if (self.request.segments or 1) > 1 and ratio < 1:
            ways = list(product((0, 1), np.linspace(ratio, 1, 5)))
        found = []
        for (main, share), side in product(ways, self._sample(2, allowed[2], 2.0)):
            own, others = self._thinned(main, allowed[main]), allowed[1 - main]
            first, second = self.groups[main], self.groups[1 - main]
            least = max([area for half, area in self.known.least_areas.items() if half.sign == 2 * main - 1], default=0)
            enough = second.area[others] >= np.maximum(share * first.area[own, None], least) - 1e-6
            if share == 1:  # the same bars, where that face has them
                same = np.abs(second.tier_areas[others] - first.tier_areas[own, None]).max(axis=-1) < 1e-6
                same &= (second.count[others] == first.count[own, None]) & enough
                enough = np.where(same.any(axis=1, keepdims=True), same, enough)
            pairs = np.column_stack([own, others[enough.argmax(axis=1)]])[:, :: 1 - 2 * main]
            found.append(np.column_stack([pairs, np.full(len(own), side)]))
        return np.concatenate(found)

    def foreseen(self, choices: np.ndarray, lessons: Sequence[Lesson], bounded: bool = True) -> np.ndarray:
        """A least area that is not met counts as a utilisation, so that the strongest choice is one that meets it."""
        worst = np.zeros(len(choices))
        if lessons and len(choices):
            usage = self.usage(choices, np.array([lesson.force for lesson in lessons]))
            for lesson, own in zip(lessons, usage.T, strict=True):
                diameters = self.groups[lesson.group].diameter[choices[:, lesson.group]]
                worst = np.maximum(worst, lesson.foresee(own, diameters))
        if not bounded:
            return worst
        for tried in self.tried:
            worst[(choices == tried).all(axis=1)] = np.inf
        for half, least in self.known.least_areas.items():
            worst = np.where(self.area_in(half, choices) < least - 1e-6, worst + 100, worst)
        if self.known.least_inertia:
            worst = np.where(self.inertia(choices) < self.known.least_inertia, worst + 100, worst)
        return np.where(self.area_in(Half(), choices) > self.known.greatest_area, np.inf, worst)
