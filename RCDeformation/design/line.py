"""Members that get one cage: a single member, or the spans of a continuous beam."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np

from ..analysis.upright import sides_angle, turned, turned_points
from ..model.member import Member, Segment
from ..section.geometry import Section
from .cage import MainBar, Rod
from .entry import concrete_pieces
from .places import Below, Beyond, Joint, Surroundings
from .request import Request
from .rods import Stick

WITHOUT_LENGTH = 1000.0  # mm
_STEP, _FEWEST_STEPS, _MOST_STEPS = 150.0, 40, 400
_SHORTEST_ROOM = 100.0  # mm


@dataclass(frozen=True, eq=False)
class Span:
    """`offset` is where it begins along the line. One that `is_reversed` has its own end there.

    A column's line always runs upward.
    """

    member: Member
    offset: float = 0.0
    is_reversed: bool = False

    @property
    def length(self) -> float:
        return self.member.length or WITHOUT_LENGTH

    @cached_property
    def x(self) -> np.ndarray:
        """Its stations, in mm from its own start."""
        return np.linspace(0, self.length, 1 + int(np.clip(self.length / _STEP, _FEWEST_STEPS, _MOST_STEPS)))

    @cached_property
    def angle(self) -> float:
        """The bars are laid out along the section's own sides."""
        return sides_angle(max((s.section for s in self.member.segments), key=lambda section: section.area)) or 0.0

    @cached_property
    def upright(self) -> Member:
        return turned(self.member, self.angle) if self.angle else self.member

    @cached_property
    def pieces(self) -> list[Segment]:
        return concrete_pieces(self.upright)

    def along(self, x: Any) -> Any:
        """Its own x, on the line."""
        return self.offset + (self.length - x if self.is_reversed else x)

    def in_order(self, by_station: Any) -> Any:
        """From its own order to the line's, or back."""
        return by_station[::-1] if self.is_reversed else by_station

    def own_end(self, end: int) -> int:
        """Which of its ends faces the line's start (0) or end (1)."""
        return end ^ self.is_reversed

    @property
    def is_mirrored(self) -> bool:
        """A reversed beam's y runs against the line's."""
        return self.is_reversed and self.member.kind == "beam"

    def upward(self, bars: Iterable[MainBar]) -> tuple[MainBar, ...]:
        """A column's bars with x from its foot, or back in its own x."""
        return tuple(bar.turned_over(self.length) if self.is_reversed else bar for bar in bars)

    def section_at(self, end: int) -> Section:
        """The concrete, as it is drawn, towards the line's start (0) or end (1)."""
        return concrete_pieces(self.member)[-self.own_end(end)].section

    def mirrored(self, points: np.ndarray) -> np.ndarray:
        """Rows of [y, z, …], from its own section to the line's, or back."""
        if not self.is_mirrored:
            return points
        across = self.pieces[0].section.outline[:, 0]
        return np.column_stack([across.min() + across.max() - points[:, 0], points[:, 1:]])

    def on_line(self, points: np.ndarray) -> np.ndarray:
        """Rows of its own x, y and z, in the axes of the line."""
        return np.column_stack([self.along(points[:, 0]), self.mirrored(points[:, 1:])])

    def as_drawn(self, points: np.ndarray) -> np.ndarray:
        return turned_points(points, -self.angle) if self.angle else points.round(2) + 0.0


@dataclass(frozen=True, eq=False)
class Line:
    """`numbers` are those of its members in the job. The fields after `ends` are what its neighbours ask of it."""

    numbers: tuple[int, ...]
    spans: tuple[Span, ...]
    ends: tuple[Beyond, Beyond] = (Beyond(), Beyond())
    barred: frozenset[Stick] = frozenset()  # other members' bars, in the line's axes
    visitors: tuple[tuple[Rod, ...], ...] = ()  # for each span
    below: Below | None = None
    most_bars: float = np.inf  # of a column, so that the beams' bars can pass between them

    @property
    def member(self) -> Member:
        return self.spans[0].member

    @property
    def length(self) -> float:
        return self.spans[-1].offset + self.spans[-1].length

    @cached_property
    def section(self) -> Section:
        """The smallest, in which the bars must fit."""
        return min((piece.section for piece in self.spans[0].pieces), key=lambda section: section.area)

    @cached_property
    def x(self) -> np.ndarray:
        return np.concatenate([span.offset + span.x for span in self.spans])

    def with_members(self, members: Sequence[Member]) -> "Line":
        """Without its neighbours' bars."""
        spans = tuple(replace(span, member=member) for member, span in zip(members, self.spans, strict=True))
        return Line(self.numbers, spans, self.ends)


def lines_of(members: Mapping[int, Member], around: Mapping[int, Surroundings], request: Request) -> Iterator[Line]:
    def joined(number: int, end: int) -> Joint | None:
        """Only where each is the other's next span."""
        joint = around[number].joints[end]
        if joint is None or joint.other not in members or not _go_on(members[number], members[joint.other], request):
            return None
        back = around[joint.other].joints[joint.end]
        is_upright = joint.end != end or not any(members[n].bending.axis for n in (number, joint.other))
        return joint if back and back[:2] == (number, end) and is_upright else None

    taken: set[int] = set()
    for entered, first in product((0, 1), sorted(members)):
        if first in taken or joined(first, entered):
            continue
        numbers, spans = [first], [Span(members[first], 0.0, bool(entered) or around[first].is_upside_down)]
        while joint := joined(numbers[-1], spans[-1].own_end(1)):
            spans.append(Span(members[joint.other], spans[-1].offset + spans[-1].length + joint.gap, bool(joint.end)))
            numbers.append(joint.other)
        ends = tuple(around[numbers[-end]].ends[spans[-end].own_end(end)] for end in (0, 1))
        for end, beyond in enumerate(ends):
            option = "support_width_end" if spans[-end].own_end(end) else "support_width_start"
            spans[-end] = replace(spans[-end], member=_with_support(spans[-end].member, beyond, option))
        taken.update(numbers)
        yield Line(tuple(numbers), tuple(spans), (ends[0], ends[1]))


def _go_on(first: Member, second: Member, request: Request) -> bool:
    if first.kind != "beam" or request.pattern == "bars" or any(len(concrete_pieces(m)) > 1 for m in (first, second)):
        return False
    ours, theirs = ((m.code, m.concrete, m.steel, m.options.bond, request.cover_for(m)) for m in (first, second))
    return ours == theirs


def _with_support(member: Member, beyond: Beyond, option: str) -> Member:
    """Bars are anchored from the face of a joint; and over a column with which their beam ends flush."""
    is_on_top = member.kind == "beam" and not beyond.in_column and min(beyond.room) >= _SHORTEST_ROOM
    if getattr(member.options, option) is not None or not beyond.bearing or is_on_top:
        return member
    return replace(member, options=replace(member.options, **{option: float(beyond.bearing)}))  # type: ignore[arg-type]
