"""What a detailer tries where main bars still clash. Each try is taken back unless it does better."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from .contour import inset, ring_of
from .line import Line
from .meeting import Meeting
from .result import rank
from .tails import tails_apart

Step = Callable[[Sequence[Line]], Iterator[float | None]]


def make_room(lines: Sequence[Line], meeting: Meeting, redesign: Step, settle: Step) -> Iterator[float | None]:
    """`redesign` searches lines anew among their neighbours, and `settle` proves those whose cages have changed."""
    neighbours, line_of = meeting.neighbours, {number: line for line in lines for number in line.numbers}

    def clashing(line: Line, kind: str) -> list[Line]:
        others = sorted({other for number in line.numbers for other in meeting.clashing_bars(number)} & line_of.keys())
        return [one for one in dict.fromkeys(map(line_of.get, others)) if one and one.member.kind == kind]

    # The beam that came second may find every gap taken by the first one's bends, so they change places.
    beams = [line for line in lines if line.member.kind == "beam"]
    crossing = [line for line in beams if set(clashing(line, "beam")) - {line}]
    if crossing:
        with _kept_if_better([[line, *clashing(line, "beam")] for line in crossing], meeting):
            waves = [[line for line in wave if line in crossing] for wave in neighbours.in_waves(beams)]
            neighbours.waiting |= {number for line in crossing for number in line.numbers}
            for wave in filter(None, reversed(waves)):
                yield from redesign(wave)
            yield from settle(beams)
    heads = [line for line in lines if line.member.kind == "column" and clashing(line, "beam")]
    if heads:
        with _kept_if_better([[line] for line in heads], meeting):
            for line in heads:
                _turn_tails(line, meeting)
            yield from settle(heads)


@contextmanager
def _kept_if_better(groups: Sequence[Sequence[Line]], meeting: Meeting) -> Iterator[None]:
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
        is_worse = any(rank(designs[n].check) < rank(before[n].check) or not designs[n].cage for n in own)
        if is_worse or sum(map(meeting.clash_count, own)) >= count:
            designs.update({number: before[number] for number in own})
            meeting.forget()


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
