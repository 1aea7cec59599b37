"""What a detailer tries where main bars still clash. Each try is taken back unless it does better."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from .cage import STARTER
from .contour import inset, ring_of
from .line import Line
from .meeting import Meeting
from .result import Design, rank
from .tails import tails_apart

Step = Callable[[Sequence[Line]], Iterator[float | None]]


_FEWER = 0.7  # of a column's bars
_FEWEST = 4


def make_room(lines: Sequence[Line], meeting: Meeting, redesign: Step, settle: Step) -> Iterator[float | None]:
    """`redesign` searches lines anew among their neighbours, and `settle` proves those whose cages have changed."""
    tries = _Tries(lines, meeting, redesign, settle)
    if not any(map(meeting.clash_count, tries.line_of)):
        return
    for step in (tries.change_places, tries.turn_tails, tries.thin_out, tries.turn_tails):
        yield from step()
    yield from settle(lines)  # those that lap a changed cage
    meeting.forget()


class _Tries:
    def __init__(self, lines: Sequence[Line], meeting: Meeting, redesign: Step, settle: Step) -> None:
        self.meeting, self.neighbours, self.redesign, self.settle = meeting, meeting.neighbours, redesign, settle
        self.line_of = {number: line for line in lines for number in line.numbers}
        self.columns, self.beams = ([one for one in lines if one.member.kind == kind] for kind in ("column", "beam"))

    def change_places(self) -> Iterator[float | None]:
        """The beam that came second may find every gap taken by the first one's bends."""
        if crossing := [line for line in self.beams if self._clashing(line) & set(self.beams) - {line}]:
            with _kept_if_better([{line} | self._clashing(line) for line in crossing], self.meeting):
                yield from self._beams_anew(crossing, -1)

    def turn_tails(self) -> Iterator[float | None]:
        if heads := [line for line in self.columns if self._clashing(line) & set(self.beams)]:
            with _kept_if_better([{line} for line in heads], self.meeting):
                for line in heads:
                    _turn_tails(line, self.meeting)
                yield from self.settle(heads)

    def thin_out(self) -> Iterator[float | None]:
        """A column gets fewer and thicker bars, and the beams that then clash are designed again."""
        counts = {line: self._bar_count(line) for line in self.columns if self._clashing(line)}
        if crowded := [replace(line, most_bars=max(_FEWER * n, _FEWEST)) for line, n in counts.items() if n > _FEWEST]:
            # The column above laps the new bars, so its joint changes too.
            stacks = [{line.numbers[0], *self.neighbours.around[line.numbers[0]].over} for line in crowded]
            groups = [self._lines(own.union(*(self.meeting.near[n] for n in own))) for own in stacks]
            touched = set[Line]().union(*groups)
            with _kept_if_better(groups, self.meeting):
                yield from self.redesign(crowded)
                yield from self.settle([line for line in self.columns if line in touched])
                self.meeting.forget()
                yield from self._beams_anew([one for one in self.beams if one in touched and self._clashing(one)], 1)

    def _beams_anew(self, beams: Sequence[Line], order: int) -> Iterator[float | None]:
        waves = [[line for line in wave if line in beams] for wave in self.neighbours.in_waves(self.beams)]
        self.neighbours.waiting |= {number for line in beams for number in line.numbers}
        for wave in filter(None, waves[::order]):
            yield from self.redesign(wave)
        yield from self.settle(beams)

    def _clashing(self, line: Line) -> set[Line]:
        return self._lines(other for number in line.numbers for other in self.meeting.clashing_bars(number))

    def _lines(self, numbers: Iterable[int]) -> set[Line]:
        return {self.line_of[number] for number in numbers if number in self.line_of}

    def _bar_count(self, column: Line) -> int:
        return sum(bar.role != STARTER for bar in self.neighbours.bars(column.numbers[0]))


@contextmanager
def _kept_if_better(groups: Sequence[set[Line]], meeting: Meeting) -> Iterator[None]:
    """Groups that share a line stand or fall together."""
    designs, joined = meeting.neighbours.designs, list[set[int]]()
    for group in groups:
        own = {number for line in group for number in line.numbers}
        joined = [own.union(*(one for one in joined if one & own)), *(one for one in joined if not one & own)]
    before = {number: replace(designs[number]) for own in joined for number in own}
    counts = [sum(map(meeting.clash_count, own)) for own in joined]
    yield
    meeting.forget()
    for own, count in zip(joined, counts, strict=True):
        is_worse = any(_worth(designs[n]) < _worth(before[n]) for n in own)
        if is_worse or sum(map(meeting.clash_count, own)) >= count:
            designs.update({number: before[number] for number in own})
            meeting.forget()


def _worth(design: Design) -> int:
    return rank(design.check) + bool(design.cage)


def _turn_tails(line: Line, meeting: Meeting) -> None:
    """The bends at a column's head were set before its beams had bars."""
    (number,), (span,) = line.numbers, line.spans
    design = meeting.neighbours.designs[number]
    assert design.cage
    beams = sorted(n for n in meeting.near[number] if meeting.neighbours.members[n].kind == "beam")
    ring = tuple((y, z) for y, z in ring_of(inset(span.section_at(1), design.cage.cover)).tolist())
    barred = frozenset(meeting.neighbours.barred_for(number, span, beams))
    bars = tails_apart(span.upward(design.cage.bars), line.length, ring, barred)
    design.cage = replace(design.cage, bars=span.upward(bars))
