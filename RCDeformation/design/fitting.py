"""Fits a line's cages to what stands round it."""

from collections.abc import Sequence
from dataclasses import replace

from .cage import DesignedCage
from .line import Line
from .starters import lapped_at_foot, lapped_at_head


def fitted(line: Line, cages: Sequence[DesignedCage]) -> tuple[DesignedCage, ...]:
    """With the laps of a column that has a place, and with the neighbours' bars. It may be done again."""
    if line.member.kind == "column" and line.ends[0].known:
        (cage,), pieces = cages, line.spans[0].member.segments
        bars = lapped_at_foot(cage.bars, line.foot, cage.cover, line.below, *line.visitors[:1] or [()], line.barred)
        if line.barred:
            bars = lapped_at_head(bars, pieces[-1].section, cage.cover, cage.length, line.barred)
        cages = [replace(cage, bars=bars)]
    if line.visitors:
        cages = [replace(cage, visitors=own) for cage, own in zip(cages, line.visitors, strict=True)]
    return tuple(cages)
