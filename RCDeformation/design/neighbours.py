"""What the members round a line ask of its cage: bars to keep clear of, bars to lap, and concrete to stand in."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import MultiPoint, Polygon

from ..model.member import Member
from ..recognition.main_bars import SHORTEST_RUN, STEEPEST
from .cage import STARTER, End, MainBar, Rod
from .contour import ring_of
from .line import Line, Span
from .places import Below, Place, Surroundings
from .request import Request
from .result import Design
from .rods import Stick, rod_of, shape_of, sticks_of, within

_REACH = 1500.0  # mm beyond a member's ends, within which its bars may meet others
_THROUGH_JOINT = 600.0  # mm by which a column's bars are taken to go on, if their ends are not known
_TAILS = 600.0  # mm below a beam, where the tails of its top bars may meet others
_ON_BARS = 30.0  # mm; the bottom bars of a beam that a starter stands on


@dataclass
class Neighbours:
    """A member without a designed cage has its present bars, unless it is still `waiting` for one."""

    members: Mapping[int, Member]
    places: Mapping[int, Place]
    around: Mapping[int, Surroundings]
    designs: dict[int, Design]
    waiting: set[int]
    request: Request

    def in_waves(self, lines: Sequence[Line]) -> list[list[Line]]:
        """No two lines of one wave meet. The deeper, and then the longer, comes first and keeps the outer layer."""
        waves: list[list[Line]] = []
        wave_of: dict[int, int] = {}
        for line in sorted(lines, key=lambda one: (-round(one.section.depths[0]), -max(s.length for s in one.spans))):
            taken = {wave_of.get(other) for number in line.numbers for other in self.around[number].beams}
            wave = next(number for number in range(len(waves) + 1) if number not in taken)
            waves += [[]] * (wave == len(waves))
            waves[wave].append(line)
            wave_of |= dict.fromkeys(line.numbers, wave)
        return [sorted(wave, key=lambda line: line.numbers) for wave in waves]

    def among_others(self, line: Line) -> Line:
        """With the bars that it must keep clear of, as they are now, and what a column stands on."""
        if line.numbers[0] not in self.places or not line.member.length:
            return line
        found = []
        for number, span in zip(line.numbers, line.spans, strict=True):
            own = self.around[number]
            others = [*own.columns, *own.beams] if line.member.kind == "beam" else own.under + own.over
            if line.member.kind == "column":  # a designed column above gives way to this one
                others = [n for n in others if n not in own.over or not self._is_designed(n)]
            found += self.barred_for(number, span, (other for other in others if other not in line.numbers))
        below = self._below(line.numbers[0], line.spans[0]) if line.member.kind == "column" else None
        return replace(line, barred=frozenset(found), below=below)

    def barred_for(self, number: int, span: Span, others: Iterable[int]) -> list[Stick]:
        """The bars of these others near a member, in the axes of its line."""
        sticks = self._sticks(number, others)
        ends = np.column_stack([span.on_line(sticks[:, :3]), span.on_line(sticks[:, 3:6]), sticks[:, 6]])
        return list(map(tuple, ends.round(1).tolist()))

    def with_visitors(self, line: Line) -> Line:
        """With the bars of other members that run along its spans, far enough to be read as theirs."""
        if line.numbers[0] not in self.places or not line.member.length:
            return line
        return replace(line, visitors=tuple(tuple(self._visitors(number, line.numbers)) for number in line.numbers))

    def _is_designed(self, number: int) -> bool:
        return number in self.waiting or bool(number in self.designs and self.designs[number].cage)

    def bars(self, number: int) -> Sequence[MainBar]:
        if number in self.waiting:
            return ()
        cage = self.designs[number].cage if number in self.designs else None
        return cage.bars if cage else _present_bars(self.members[number])

    def seen_from(self, number: int, other: int, points: np.ndarray) -> np.ndarray:
        return self.places[number].to_local(self.places[other].to_global(points))

    def _sticks(self, number: int, others: Iterable[int]) -> np.ndarray:
        member = self.members[number]
        lines = ((self.seen_from(number, n, shape_of(bar)), bar.diameter) for n in others for bar in self.bars(n))
        outline = np.concatenate([segment.section.outline for segment in member.segments])
        low, high = (
            (-_REACH, *(outline.min(axis=0) - np.array([0, _TAILS]))),
            ((member.length or 0) + _REACH, *outline.max(axis=0)),
        )
        return within(sticks_of(lines), low, high)

    def _visitors(self, number: int, line: Sequence[int]) -> Iterator[Rod]:
        own, length, found = self.around[number], self.members[number].length or 0.0, set()
        for other in (*own.beams, *own.under, *own.over):
            along = abs(np.dot(self.places[number].axes[0], self.places[other].axes[0]))
            if other in line or along < 1 - STEEPEST**2 / 2:
                continue
            for rod in map(rod_of, self.bars(other) if self._is_designed(other) or self.members[other].cage else ()):
                points = self.seen_from(number, other, np.array(rod.line)).round(2) + 0.0
                inside = min(points[:, 0].max(), length) - max(points[:, 0].min(), 0)
                if inside >= min(SHORTEST_RUN * rod.diameter, length / 2):
                    found.add(rod._replace(line=tuple(map(tuple, points.tolist()))))
        yield from sorted(found)

    def _below(self, number: int, span: Span) -> Below:
        if not self.around[number].under:
            return Below()
        other = self.around[number].under[0]
        member, cage = self.members[other], other in self.designs and self.designs[other].cage
        way = -1 if self.around[other].is_upside_down else 1
        outline = member.segments[::way][-1].section.outline
        faces = (np.insert(outline, 0, x, axis=1) for x in (member.length or 0.0, 0.0)[::way])
        ends = [span.on_line(self.seen_from(number, other, face)) for face in faces]
        is_column, every = member.kind == "column", np.concatenate(ends)
        plan = Polygon(ends[0][:, 1:]) if is_column else MultiPoint(every[:, 1:]).convex_hull
        cover = cage.cover if cage else self.request.cover_for(member)
        room = plan.buffer(-cover, join_style=2)
        if room.is_empty or not isinstance(room, Polygon):
            return Below()
        top, bottom = (
            (ends[0][:, 0].max(), ends[1][:, 0].max()) if is_column else (every[:, 0].max(), every[:, 0].min())
        )
        ring = tuple((y, z) for y, z in ring_of(room.simplify(0.1)).round(2).tolist())
        return Below(ring, round(max(-float(top), 0.0), 1), round(-float(bottom) - cover - _ON_BARS, 1))


def _present_bars(member: Member) -> list[MainBar]:
    """Without their bends, whose directions a member does not know."""
    if member.cage:
        return [MainBar(STARTER, b.diameter, b.path, End(b.start.x), End(b.end.x)) for b in member.cage.bars]
    length, beyond = member.length or 0.0, _THROUGH_JOINT * (member.kind == "column")
    return [
        MainBar(STARTER, diameter, ((0.0, y, z),), End(s.start * length), End(s.end * length + beyond * (s.end == 1)))
        for s in member.segments
        for y, z, diameter in s.section.bars.tolist()
    ]
