"""Designs members in the order in which their cages depend on each other."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..model.member import Member
from .line import Line, lines_of
from .places import Place, Surroundings, surroundings_of
from .request import Request
from .result import Design
from .starters import barred_ranges, with_starters

DesignLines = Callable[[Sequence[Line], Request, dict[int, Design]], Iterator[float]]


def design_in_place(
    members: Mapping[int, Member],
    places: Mapping[int, Place],
    chosen: Mapping[int, Member],
    request: Request,
    found: dict[int, Design],
    design_lines: DesignLines,
) -> Iterator[float]:
    """Puts a design for each of the `chosen` into `found`, and yields the share that is done."""
    around, done = surroundings_of(members, places), 0
    for kind in ("column", "beam"):
        own = {number: member for number, member in chosen.items() if member.kind == kind}
        lines = [_among_columns(line, around, places, members, found) for line in lines_of(own, around, request)]
        for share in design_lines(lines, request, found):
            yield (done + share * len(own)) / len(chosen)
        done += len(own)
        _add_starters(own, around, found)


def _among_columns(
    line: Line,
    around: Mapping[int, Surroundings],
    places: Mapping[int, Place],
    members: Mapping[int, Member],
    designs: Mapping[int, Design],
) -> Line:
    """A column that is not designed has its present bars."""
    barred: frozenset[tuple[float, float]] = frozenset()
    for number in line.numbers:
        columns = ((places[n], (n in designs and designs[n].member) or members[n]) for n in around[number].columns)
        if bars := [(place, _end_bars(column)) for place, column in columns]:
            barred |= barred_ranges(places[number], bars)
    return replace(line, barred=barred)


def _end_bars(column: Member) -> np.ndarray:
    ends = ((0.0, column.segments[0]), (column.length or 0.0, column.segments[-1]))
    return np.concatenate([np.insert(segment.section.bars, 0, x, axis=1) for x, segment in ends])


def _add_starters(numbers: Iterable[int], around: Mapping[int, Surroundings], designs: Mapping[int, Design]) -> None:
    below = {own.following[0]: (number, own.following[1]) for number, own in around.items() if own.following}
    for number in numbers:
        design, (lower, gap) = designs[number], below.get(number, (-1, 0.0))
        if design.cage and design.member and design.member.kind == "column" and around[number].ends[0].known:
            design.cage = with_starters(design.cage, designs[lower].cage if lower in designs else None, gap)
