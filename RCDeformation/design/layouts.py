"""The bars of a line's section: the lightest that, by all that is known, will pass."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from ..errors import UncheckableError
from ..language import tr
from . import ladders
from .contour import is_round
from .envelope import main_axis, shifted, tension_profiles
from .estimate import Estimator
from .ladders import Ladder
from .lessons import OF_SECTIONS, Half, Knowledge, Lesson
from .line import Line
from .request import Request

# What else counts beside the mass, as shares of it: each bar, a second diameter, and bars that stop.
_BAR_PENALTY, _MIXED_PENALTY, _STOP_PENALTY = 0.012, 0.015, 0.03
_LAYER_PENALTY, _USUAL_PERIMETER = 0.02, 1800.0  # a longer perimeter may have more bars
_MORE_SIDES = 1.0  # for side bars beyond the least: they are poorly anchored, and must not stand in for a row
_HEAVY = 32.0  # mm; thicker bars are hard to bend, lap and lift
_TIES = 300.0  # mm³; over the bars' diameter and for each m of perimeter, it is the area that a part of the ties costs
_CROSS_TIE = 0.12  # mm² for each mm of its length
_ANCHORAGE = 15  # diameters; what a cut-off is taken to add, in comparing costs
_COARSE_STEP, _WINDOW, _MOST_AT_ONCE = 1.3, 0.68, 60
_MOST_ROUND, _ROUND_WINDOW = 500, 0.55
AS_STRONG = 1.01
_SLIGHT_SIDE = 0.05
_WAYS, _AT_CENTROID = np.array([[1, 0, 0.7, 0.7], [0, 1, 0.7, -0.7]]), 0.3
_HELD_ANYWHERE = 22.0  # mm; a bar so thick counts in compression between the wide links of a span too

Choice = tuple[int, ...]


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


class Layouts:
    """`profiles` are (row, station): the share of a row's steel that is needed along the line."""

    def __init__(self, line: Line, request: Request, known: Knowledge, estimator: Estimator) -> None:
        self.line, self.request, self.known, self.estimator = line, request, known, estimator
        self.tried: set[Choice] = set()
        self._main = main_axis(line)
        self.forces = tension_profiles(line, self._main)
        self.ratio = request.ratio if request.ratio is not None or line.member.kind == "beam" else 1.0
        self.axis: int | None = None
        self.groups = self._groups()
        self.banned: list[set[int]] = [set() for _ in self.groups]
        if not all(len(group.bars) for group in self.groups):
            raise UncheckableError(tr("The section is too thin for this cover and diameter; reduce one of them."))
        needs = shifted(line, self._main, _by_segment(line, self.forces, request.segments))
        if self.axis is None:
            needs = needs.max(axis=0, keepdims=True)
        elif self.ratio:
            needs = np.maximum(needs, self.ratio * needs[::-1])
        self.profiles = needs / needs.max(axis=1, keepdims=True).clip(1e-9)
        self.loaded = needs.max(axis=1) > 1e-3 * needs.max()
        self._halves: dict[Half, list[np.ndarray]] = {}
        self._usages: dict[tuple[bytes, bytes], np.ndarray] = {}
        self._polygons: dict[bytes, dict[int, np.ndarray]] = {}
        self._last_front: tuple[bytes, np.ndarray] = b"", np.zeros(0, int)
        self._last_costs: tuple[tuple, list[np.ndarray]] = (), []

    def _groups(self) -> list[Ladder]:
        request, known, section, member = self.request, self.known, self.line.section, self.line.member
        diameters = tuple(request.diameters_for(member))
        if request.pattern == "bars":
            own = [s.section for s in self.line.spans[0].upright.segments if s.section.area < 1.001 * section.area]
            return [ladders.scaled(max(own, key=lambda one: one.bar_areas.sum()).bars, diameters)]
        wants_faces = request.pattern == "faces" or request.ratio not in (None, 1)
        suits_faces = member.kind == "beam" or (request.ratio is not None and len(section.outline) == 4)
        if wants_faces or (request.pattern == "auto" and suits_faces):
            stops = known.stops and request.stops_bars(member)
            if rows := ladders.rows(section, self._main, known.cover, tuple(known.gaps), diameters, stops):
                self.axis = self._main
                others = tension_profiles(self.line, 1 - self._main) - self.forces.max() / 4
                free = request.pattern == "auto" and request.ratio is None
                more = known.more_sides or (free and others.max() > _SLIGHT_SIDE * self.forces.max())
                return [*rows, ladders.side_bars(section, rows, known.cover, diameters, more)]
            if wants_faces and is_round(section):
                raise UncheckableError(tr("A round section has no faces; choose the pattern perimeter."))
            if wants_faces:
                return [Ladder("", np.zeros((0, 1, 3)), np.zeros((0, 1), int))]
        return [ladders.perimeter(section, known.cover, max(known.gaps), diameters)]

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
        return bars[bars[:, 2] > 0]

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
            found.append(np.dstack([group.bars, shares]))
        return found

    def ban(self, group: int, option: int) -> None:
        """With those that have more bars, none of them thinner, in its outer layer."""
        ladder = self.groups[group]
        heights = ladder.bars[..., 1 - (self.axis or 0)]
        outer = (np.abs(heights - heights[:, :1]) < 20) & (ladder.areas > 0)
        counts, widths = outer.sum(axis=1), (ladder.bars[..., 2] * outer).sum(axis=1)
        self.banned[group].update(np.flatnonzero((counts >= counts[option]) & (widths >= widths[option])).tolist())

    def likely(self) -> Choice:
        """With about 1.5 % of steel."""
        wanted = 0.015 * self.line.section.area / min(len(self.groups), 2)
        return (*(int(np.abs(group.area - wanted).argmin()) for group in self.groups[:2]), 0)[: len(self.groups)]

    def cost(self, choice: Choice) -> float:
        return float(sum(costs[number] for costs, number in zip(self._costs(), choice, strict=True)))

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
        if options.tobytes() != self._last_front[0]:
            beaten = np.tri(len(options), k=-1, dtype=bool)
            for own in self._reaches[:, options].astype(np.float32):
                beaten &= own >= own[:, None]
            self._last_front = options.tobytes(), options[~beaten.any(axis=1)]
        return self._last_front[1]

    @cached_property
    def _reaches(self) -> np.ndarray:
        """(way, option): the bars' areas times their levers. One at the centroid still counts for a little."""
        group, section = self.groups[0], self.line.section
        levers = np.abs((group.bars[..., :2] - section.centroid) / section.depths[::-1] @ _WAYS)
        return np.einsum("ob,obw->wo", group.areas, levers + _AT_CENTROID)

    def _allowed(self) -> tuple[list[np.ndarray], list[np.ndarray]]:
        """For each group, the costs of its options, and those that are allowed, the cheapest first."""
        costs = self._costs()
        return costs, [np.argsort(own, kind="stable")[: np.isfinite(own).sum()] for own in costs]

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
        return np.where(self.area_in(Half(), choices) > self.known.greatest_area, np.inf, worst)

    def area_in(self, half: Half, choices: np.ndarray) -> np.ndarray:
        return sum(own[column] for own, column in zip(self._areas_in(half), choices.T, strict=True))  # type: ignore[return-value]

    def _areas_in(self, half: Half) -> list[np.ndarray]:
        if half not in self._halves:
            outline = self.line.section.outline
            self._halves[half] = [(g.areas * half.holds(g.bars, g.tiers, outline)).sum(axis=1) for g in self.groups]
        return self._halves[half]

    def _costs(self) -> list[np.ndarray]:
        """For each option, the mean area along the line with its penalties; infinite if it is not allowed."""
        state = self.known.state, [len(own) for own in self.banned]
        if state != self._last_costs[0]:
            self._last_costs = state, self._new_costs()
        return self._last_costs[1]

    def _new_costs(self) -> list[np.ndarray]:
        known, line, found = self.known, self.line, []
        for number, group in enumerate(self.groups):
            thinnest = group.thinnest
            cost = self._mean_area(number) if number < 2 else group.area + _MORE_SIDES * (group.area - group.area[0])
            counted = _BAR_PENALTY * group.count * min(_USUAL_PERIMETER / line.section.polygon.length, 1)
            counted = np.minimum(counted, counted / 3 + 2 * _BAR_PENALTY) if self.axis is None else counted
            cost *= 1 + counted + _MIXED_PENALTY * (group.thickest > thinnest)
            cost *= 1 + _LAYER_PENALTY * (group.tier_areas[:, 2] > 0)
            if line.member.kind == "column" and number < 2:
                cost += _TIES * line.section.polygon.length / 1000 / np.minimum(thinnest, 20)
                cost += _CROSS_TIE * group.cross_ties
            thickest = known.thickest if known.heavy_bars else min(known.thickest, _HEAVY)
            allowed = (thinnest >= known.thinnest) & (group.thickest <= thickest)
            if number == len(self.groups) - 1:
                allowed &= group.count >= min(known.least_sides, group.count.max())
            elif self.axis is not None:
                allowed &= group.through_count >= known.least_through
                for half, least in known.least_areas.items():
                    if (half.axis, half.sign) == (self.axis, 1 - 2 * number):
                        own, sides = self._areas_in(half)[number], self._areas_in(half)[2]
                        allowed &= own + (sides[0] if not known.more_sides else sides.max()) >= least - 1e-6
            allowed[list(self.banned[number])] = False
            found.append(np.where(allowed, cost, np.inf))
        return found

    def _mean_area(self, number: int) -> np.ndarray:
        group, line = self.groups[number], self.line
        if not (self.known.stops and self.request.stops_bars(line.member)):
            return group.area.copy()
        kept = np.cumsum(group.tier_areas, axis=1)[:, :2]
        profile, floors = self.profiles[number], np.sort(self.known.cut_floors[number])
        below = np.minimum(np.sort(profile).searchsorted(kept / group.area[:, None]), floors.searchsorted(kept))
        ends = 2 * len(line.spans) * (_ANCHORAGE * group.diameter[:, None] + self.known.reach[number]) / line.length
        shares = np.minimum(1 - below / len(profile) + ends, 1) + _STOP_PENALTY
        if not self.loaded[number] or self.forces[number].max() < 1e-9:
            shares[:] = 1 + _STOP_PENALTY
        cost = kept[:, 0] + (group.tier_areas[:, 1:] * shares).sum(axis=1)
        # A share of the span's steel must reach the supports.
        middle = np.isin(line.x, [span.offset + span.x[len(span.x) // 2] for span in line.spans])
        reaching = line.member.code.anchorage.support_share * (profile[middle].max() > 0.5 and self.axis is not None)
        return np.where(kept[:, 0] >= reaching * group.area - 1e-6, cost, np.inf)


def _by_segment(line: Line, profiles: np.ndarray, segments: int | None) -> np.ndarray:
    """Each of a span's equal segments needs its greatest all along."""
    if not segments or segments == 1:
        return profiles
    place = np.concatenate(
        [(n + 1e-3) * (segments + 1) // 1 + s.x / s.length * segments for n, s in enumerate(line.spans)]
    )
    found = profiles.copy()
    for start in np.unique(place // 1):
        within = (place > start - 0.03) & (place < start + 1.03)
        if (inside := (place > start + 0.01) & (place < start + 0.99)).any():
            found[:, within] = np.maximum(found[:, within], profiles[:, inside].max(axis=1, keepdims=True))
    return found
