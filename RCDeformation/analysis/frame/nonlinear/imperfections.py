"""The sets of the columns' imperfections that a combination is tried with."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ....model.frame import Combination
from ....model.member import Member
from ..elements import BASIC, MY
from ..parts import Part
from ..spans import Spans
from .bows import Bows
from .eccentricities import Length, Sizes, shortfall
from .mesh import Mesh
from .restraint import Restraint, turning_holds

_NO_TIE = 0.037  # degrees; a column at just 45° to the lean must still take one plane for each direction
_UPRIGHT = 0.99
_ALONE = 1.2  # of the ends that hold a joint against turning; the column itself is one


class Imperfection(NamedTuple):
    bows: Bows
    tilt: np.ndarray | float = 0.0  # loads on the nodes


class Imperfections:
    """`members` are in the order of the part's sticks."""

    def __init__(
        self, part: Part, spans: Spans, members: Sequence[Member], combinations: Sequence[Combination]
    ) -> None:
        self._part, self._layout, self._combinations = part, part.layout, combinations
        self._lengths: list[Length] = []
        self._ways: list[np.ndarray] = []  # of each bow, in global axes
        self._headings: list[float] = []  # the same in plan, in degrees
        self._senses: dict[bytes, np.ndarray] = {}
        firsts: dict[tuple[int, ...], int] = {}
        for stick, member in zip(part.elements.sticks.tolist(), members, strict=True):
            if member.kind != "column" or not member.options.imperfections:
                continue
            axes = self._layout.axes[stick]
            for plane, own in enumerate(spans.of[stick]):
                heading = float(np.degrees(np.arctan2(axes[1, 1], axes[1, 0]))) + 90 * (1 - plane)
                for span in own:
                    nodes = tuple(sorted(span.nodes))
                    first = firsts.setdefault(nodes, len(self._ways))
                    if first == len(self._ways):
                        self._ways += [axes[2 - plane], axes[1 + plane]]
                        self._headings += [heading, heading + 90]
                    bow = first + int(not _is_along(heading, self._headings[first]))
                    sense = 1.0 if axes[2 - plane] @ self._ways[bow] > 0 else -1.0
                    self._lengths.append(Length(stick, member, plane, span, bow, sense))

    def of(self, combination: Combination, mesh: Mesh, forces: np.ndarray, applied: np.ndarray) -> list[Imperfection]:
        """Each column bows to both sides, in one plane at a time. `forces` (panels, points, 6) are in first order."""
        found = []
        for heading in self._directions(combination):
            chosen = _is_along(np.array(self._headings), heading)
            if not (lengths := [own for own in self._lengths if chosen[own.bow]]):
                continue
            way = np.array([np.cos(np.radians(heading)), np.sin(np.radians(heading)), 0])
            sizes = Sizes(lengths, self._restraint.fixity, self._leaning(lengths, combination), mesh, forces)
            senses = self._yielding(lengths)
            for side in (1.0, -1.0):
                toward = way if heading == combination.sway else side * way
                tilt = self._tilt(lengths, sizes, toward, applied) if self.counts(combination) else 0.0
                found.append(Imperfection(sizes.bows(side * senses), tilt))
        return [own for own in found if own.bows.size.any() or np.any(own.tilt)]

    def counts(self, combination: Combination) -> bool:
        """Whether the frame is asked to have imperfections. If not, only the columns' checks need them."""
        return self._layout.frame.imperfections and not combination.upright

    def _directions(self, combination: Combination) -> list[float]:
        """That of its lean; and the one across it, unless the same loads lean that way in another combination."""
        if combination.sway is None:
            return [self._layout.direction, self._layout.direction + 90]
        same = (c.sway for c in self._combinations if loads_of(c) == loads_of(combination))
        is_covered = any(sway is not None and abs((sway - combination.sway) % 180 - 90) < 1e-3 for sway in same)
        return [combination.sway] if is_covered else [combination.sway, combination.sway + 90]

    @cached_property
    def _restraint(self) -> Restraint:
        elements, system = self._part.elements, self._part.system("ultimate")
        middles = elements.x.mean(axis=1)
        places = np.arange(len(middles)) + 0.5
        flexibility = system.section_flexibility[np.searchsorted(elements.piece_places, places) - 1]
        bent, own = sparse.lil_matrix((BASIC * len(middles), len(self._ways))), np.full(len(self._ways), 1e-30)
        for stick, _, plane, span, bow, sense in self._lengths:
            for n in range(*np.searchsorted(elements.stick, (stick, stick + 1))):
                if span.start < middles[n] < span.end:
                    for end in (2, 4):
                        bent[BASIC * n + end + plane, bow] = sense * elements.lengths[n] / 2
                    own[bow] += elements.lengths[n] / flexibility[n, MY + plane, MY + plane]
        return Restraint(system, bent.tocsc(), own)

    def _yielding(self, lengths: Sequence[Length]) -> np.ndarray:
        bows, place = np.unique([own.bow for own in lengths], return_inverse=True)
        if (key := bows.tobytes()) not in self._senses:
            self._senses[key] = self._restraint.yielding_senses(bows)
        return self._senses[key][place] * [own.sense for own in lengths]

    def _leaning(self, lengths: Sequence[Length], combination: Combination) -> np.ndarray:
        """(lengths, ends, 2): an upright cantilever's M/N from the lean, which its own eccentricity includes."""
        found = np.zeros((len(lengths), 2, 2))
        angle = np.radians(combination.sway or 0.0)
        lean = self._part.lean * (combination.sway is not None) * np.array([np.cos(angle), np.sin(angle), 0])
        for n, (stick, _, plane, span, *_) in enumerate(lengths):
            axes = self._layout.axes[stick]
            if any(span.free) and abs(axes[0, 2]) > _UPRIGHT:
                found[n, int(span.free[0]), plane] = axes[2 - plane] @ lean * span.length / 1000
        return found

    def _tilt(self, lengths: Sequence[Length], sizes: Sizes, way: np.ndarray, applied: np.ndarray) -> np.ndarray:
        """In a storey that sways, the least M/N acts at the columns' ends. They lean by what the level loads lack."""
        points, loads = self._part.elements.points, applied.reshape(-1, 6)
        tilt, seen = np.zeros(loads.shape), set[int]()
        free = np.bincount([own.bow for own in lengths], [self._free_ends(own) for own in lengths])
        for own, accidental, axial in zip(lengths, sizes.accidental, sizes.axial, strict=True):
            if own.bow in seen or any(own.span.free) or not accidental or axial <= 0:
                continue
            seen.add(own.bow)
            foot, head = sorted(own.span.nodes, key=lambda node: points[node, 2])
            above = loads[points[:, 2] > (points[foot, 2] + points[head, 2]) / 2, :3].sum(axis=0)
            needed, member = (2 - free[own.bow]) * 1000 * accidental / own.span.length, own.member
            is_added = member.code.compression.is_added(member.options.determinate)
            given = 0.0 if is_added or above[2] >= 0 else above @ way / -above[2]
            push = axial * shortfall(needed, given) * (points[head, 2] - points[foot, 2]) / (own.span.length / 1000)
            tilt[head, :3] += push * way
            tilt[foot, :3] -= push * way
        return tilt.ravel()

    def _free_ends(self, own: Length) -> int:
        """Of its length's ends, those that nothing holds against turning in its plane."""
        stick, axis = self._layout.sticks[own.stick], self._layout.axes[own.stick, 1 + own.plane]
        return sum(
            abs(x - end * stick.length) < 1
            and (("My", "Mz")[own.plane] in stick.hinges[end] or axis @ self._holds[node] @ axis < _ALONE)
            for end, (x, node) in enumerate(zip(own.span[:2], own.span.nodes, strict=True))
        )

    @cached_property
    def _holds(self) -> np.ndarray:
        return turning_holds(self._part.assembly)


def _is_along(heading: np.ndarray | float, other: float) -> np.ndarray:
    return np.less((heading - other + 45 + _NO_TIE) % 180, 90)


def loads_of(combination: Combination) -> tuple[object, ...]:
    return (
        combination.factors,
        combination.kind,
        combination.pattern,
        combination.sustained,
        combination.sustained_assumed,
    )
