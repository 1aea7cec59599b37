"""The bars that a line's section may have, by all that is known, and what each option costs."""

from functools import cached_property

import numpy as np

from ..errors import UncheckableError
from ..language import tr
from . import ladders
from .contour import is_round
from .envelope import main_axis, shifted, tension_profiles
from .estimate import Estimator
from .ladders import Ladder
from .lessons import Half, Knowledge
from .line import Line
from .perimeters import perimeter
from .request import Request

# What else counts beside the mass, as shares of it: each bar, a second diameter, and bars that stop.
_BAR_PENALTY, _MIXED_PENALTY, _STOP_PENALTY = 0.012, 0.015, 0.03
_LAYER_PENALTY, _USUAL_PERIMETER = 0.02, 1800.0  # a longer perimeter may have more bars
_MORE_SIDES = 1.0  # for side bars beyond the least: they are poorly anchored, and must not stand in for a row
_HEAVY = 32.0  # mm; thicker bars are hard to bend, lap and lift
_TIES = 300.0  # mm³; over the bars' diameter and for each m of perimeter, it is the area that a part of the ties costs
_CROSS_TIE = 0.12  # mm² for each mm of its length
_ANCHORAGE = 15  # diameters; what a cut-off is taken to add, in comparing costs
_SLIGHT_SIDE = 0.05

Choice = tuple[int, ...]


class Options:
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
        return [perimeter(section, known.cover, max(known.gaps), diameters)]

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

    def _allowed(self) -> tuple[list[np.ndarray], list[np.ndarray]]:
        """For each group, the costs of its options, and those that are allowed, the cheapest first."""
        costs = self._costs()
        return costs, [np.argsort(own, kind="stable")[: np.isfinite(own).sum()] for own in costs]

    def area_in(self, half: Half, choices: np.ndarray) -> np.ndarray:
        return sum(own[column] for own, column in zip(self._areas_in(half), choices.T, strict=True))  # type: ignore[return-value]

    def inertia(self, choices: np.ndarray) -> np.ndarray:
        """Of the bars over that of the concrete, in the softer plane."""
        return np.sum([own[column] for own, column in zip(self._inertias, choices.T, strict=True)], axis=0).min(axis=1)

    @cached_property
    def _inertias(self) -> list[np.ndarray]:
        section = self.line.section
        squares = ((g.bars[..., :2] - section.centroid) ** 2 / np.diag(section.inertia)[::-1] for g in self.groups)
        return [np.einsum("ob,obp->op", group.areas, own) for group, own in zip(self.groups, squares, strict=True)]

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
            allowed &= group.count <= line.most_bars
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
