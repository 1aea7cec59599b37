"""Fits a line's cages to what stands round it."""

from collections.abc import Sequence
from dataclasses import replace

from .cage import DesignedCage
from .line import Line
from .starters import lapped_at_foot, lapped_at_head


def fitted(line: Line, cages: Sequence[DesignedCage]) -> tuple[DesignedCage, ...]:
    """With the laps of a column that has a place, and with the neighbours' bars. It may be done again."""
    if line.member.kind == "column" and line.ends[0].known:
        (cage,), (span,) = cages, line.spans
        visitors = tuple(
            rod._replace(line=tuple((span.along(x), y, z) for x, y, z in rod.line))
            for own in line.visitors
            for rod in own
        )
        bars = lapped_at_foot(span.upward(cage.bars), span.section_at(0), cage.cover, line.below, visitors, line.barred)
        if line.barred:
            bars = lapped_at_head(bars, span.section_at(1), cage.cover, cage.length, line.barred)
        cages = [replace(cage, bars=span.upward(bars))]
    if line.visitors:
        cages = [replace(cage, visitors=own) for cage, own in zip(cages, line.visitors, strict=True)]
    return tuple(cages)
