"""A layout's bars along a line: cut-offs, ends and laps. x runs along the line, until each span takes its own."""

from collections.abc import Iterator
from dataclasses import replace
from math import isfinite

import numpy as np

from ..recognition.main_bars import SHORTEST_RUN
from .bar_ends import Ending, Lengths, rounded_up
from .cage import CRANK_SLOPE, SIDE, End, MainBar, Point, bend_radius
from .contour import inset, ring_of
from .each_bar import asides_of, bar_lengths, inwards_of, paths_of
from .layouts import Layout, Layouts
from .line import Line, Span
from .rods import ARC_POINTS, as_array, shape_of, sticks_of, within
from .rods import gaps as gaps_between
from .tails import tails_apart

STOCK_LENGTH = 12_000.0  # mm
_STEP = 50.0  # mm, to which cut-offs are rounded
_SHORTEST_GAP = 900.0  # mm; a bar runs on across a shorter one
_NEAR_END = 250.0  # mm; a bar that would stop nearer to an end runs into the support
_SPARE = 1.1
_LONGEST_LAP = 100  # diameters; bars that overlap further are not read as a lap
_BEHIND_COLUMN_BARS, _UNDER_BEAM_BARS = 30.0, 60.0  # mm
_SETBACKS = np.arange(0.0, 130, 10)  # mm
_LONGEST_JOINT = 700.0  # mm
_INTO_SUPPORT = 0.1  # of their strength, for which the bars of a span are anchored at least


def main_bars(layouts: Layouts, layout: Layout) -> list[list[MainBar]]:
    """For each span, the bars that touch it, in its own axes."""
    line, cover = layouts.line, layouts.known.cover
    bars = _along_line(layouts, layout, (0.0, 0.0))
    if line.member.kind == "beam" and any(setbacks := (_setback(line, bars, 0), _setback(line, bars, 1))):
        bars = _along_line(layouts, layout, setbacks)
    found = [list(_within(line, number, bars)) for number in range(len(line.spans))]
    if line.member.kind == "column" and any(bar.end.tail for bar in bars):
        span = line.spans[0]
        ring = tuple((y, z) for y, z in ring_of(inset(span.section_at(1), cover)).tolist())
        return [list(span.upward(tails_apart(span.upward(found[0]), line.length, ring)))]
    return found


def _along_line(layouts: Layouts, layout: Layout, setbacks: tuple[float, float]) -> list[MainBar]:
    line, every = layouts.line, layout.every
    paths, lengths = (
        iter(paths_of(line, every, layouts.known.cover)),
        iter(bar_lengths(line, every, layouts.known.cover)),
    )
    inwards, asides = iter(inwards_of(line, layout)), iter(asides_of(layout, layouts._main))
    bars: list[MainBar] = []
    for group, (role, own, tiers) in enumerate(zip(layout.roles, layout.bars, layout.tiers, strict=True)):
        each = [(next(paths), next(lengths), next(inwards), next(asides)) for _ in own]
        row = _Row(layouts, layout, group, [one[1] for one in each], setbacks)
        for (_, z, diameter), tier, (path, length, *ways) in zip(own.tolist(), tiers.tolist(), each, strict=True):
            for start, end in row.extents[tier]:
                way = ways[line.member.kind == "column"], ways[0]
                # A short bar that stood out far beyond one that runs through would be read as its lap.
                outer = max(one[1] for one in each) if line.member.kind == "beam" and not tier else length
                ends = [
                    End(x) if isfinite(x) else row.end(number, z, diameter, outer, way[number])
                    for number, x in enumerate((start, end))
                ]
                bars += row.lapped(MainBar(role, diameter, path, ends[0], ends[1]), length, ways[0])
    return bars


def _setback(line: Line, bars: list[MainBar], number: int) -> float:
    """By how much the bends at an end must move back, to pass the bars that cross the joint."""
    ends = [(bar, end) for bar in bars if (end := (bar.start, bar.end)[number]).tail]
    ends = [(bar, end) for bar, end in ends if abs(end.x - number * line.length) < _LONGEST_JOINT]
    if not ends or not line.barred:
        return 0.0
    tails = sticks_of((shape_of(bar)[:: -1 if number else 1][: 1 + ARC_POINTS], bar.diameter) for bar, _ in ends)
    x = tails[:, (0, 3)]
    others = within(
        as_array(line.barred), (x.min() - 2 * _SETBACKS[-1], -1e6, -1e6), (x.max() + 2 * _SETBACKS[-1], 1e6, 1e6)
    )
    setbacks = _SETBACKS[: max(int(_SETBACKS.searchsorted(_spare_reach(line, bars, number))), 1)]
    moved = tails + np.outer(setbacks * (1 - 2 * number), (1, 0, 0, 1, 0, 0, 0))[:, None]
    return float(setbacks[(-1 - gaps_between(moved, others)).clip(0).sum(axis=(1, 2)).round().argmin()])


def _spare_reach(line: Line, bars: list[MainBar], number: int) -> float:
    """Without a support's width, anchorage is checked at the very end, so the bars that pass it must still do so."""
    span = line.spans[-number]
    options = span.member.options
    if (options.support_width_start, options.support_width_end)[span.own_end(number)] is not None:
        return np.inf
    reaches = (bar.end.x - line.length if number else -bar.start.x for bar in bars if bar.role != SIDE)
    return min((reach for reach in reaches if reach > 0), default=np.inf)


class _Row:
    """One group of bars. An infinite end of an extent is the line's own."""

    def __init__(self, layouts: Layouts, layout: Layout, group: int, lengths: list[Lengths], setbacks: Point) -> None:
        self.setbacks = setbacks
        self.line, self.known, self.layout, self.group = layouts.line, layouts.known, layout, group
        areas = np.bincount(layout.tiers[group], np.pi / 4 * layout.bars[group][:, 2] ** 2, 3)
        self.extents = [[(-np.inf, np.inf)]] * 3
        self.need, self.shares = np.zeros(len(self.line.x)), [0.0, 0.0]
        if group < 2:
            self.need = np.maximum(layouts.profiles[group] * areas.sum(), self.known.cut_floors[group])
            stops = self.known.stops and layouts.request.stops_bars(self.line.member) and layouts.loaded[group]
            for tier in (1, 2) if stops else ():
                own = [one for one, its in zip(lengths, layout.tiers[group], strict=True) if its == tier]
                if own and isfinite(max(own).straight):
                    self.extents[tier] = self._extents((self.need - areas[:tier].sum()) / areas[tier], max(own))
            least = _INTO_SUPPORT * (self.need[len(self.need) // 2] > 0.3 * self.need.max())
            for end in (0, 1):
                reaching = sum(
                    a for a, own in zip(areas, self.extents, strict=True) if own and np.isinf(own[-end][end])
                )
                self.shares[end] = min(max(_SPARE * self.need[-end] / reaching, least), 1.0) * layouts.loaded[group]
        if self.line.member.kind == "column":
            self.shares = [1.0, 1.0]
        self.shares = [1.0 if full else share for full, share in zip(self.known.full_ends, self.shares, strict=True)]

    def _extents(self, share: np.ndarray, lengths: Lengths) -> list[tuple[float, float]]:
        """A bar's force grows evenly from its tip, and must cover the `share` of its strength that is needed."""
        x, rows = self.line.x, np.flatnonzero(share > 1e-6)
        run = np.maximum(share.clip(0, 1) * lengths.straight, lengths.least) + self.known.reach[self.group]
        before, after = (np.interp(np.arange(len(x)) + way, np.arange(len(x)), x) for way in (-0.5, 0.5))
        found: list[tuple[float, float]] = []
        for start, end in sorted(zip((before - run)[rows].tolist(), (after + run)[rows].tolist(), strict=True)):
            if found and start < found[-1][1] + _SHORTEST_GAP:
                start, end = found[-1][0], max(end, found.pop()[1])
            found.append((start, end))
        # A column's bars cannot start in mid-air.
        first = np.inf if self.line.member.kind == "column" and share[0] > 0 else _NEAR_END
        return [
            (
                -np.inf if start < (first if not n else _NEAR_END) else -rounded_up(-start, _STEP),
                np.inf if end > self.line.length - _NEAR_END else rounded_up(end, _STEP),
            )
            for n, (start, end) in enumerate(found)
        ]

    def end(self, number: int, z: float, diameter: float, lengths: Lengths, inward: np.ndarray) -> End:
        line, layout, cover = self.line, self.layout, self.known.cover
        if line.member.length is None:
            return End(number * line.length)
        setback, heights = 0.0, layout.bars[self.group][:, 1]
        if layout.axis == 0 and self.group < 2:
            # Tails of inner layers stand behind those of the outer one, and those from below behind those from above.
            setback = abs(z - (heights.max() if self.group else heights.min())) // 25 * 25
            hangs = self.known.full_ends[number] or line.ends[number].in_column
            setback += (not self.group and hangs) * (np.ptp(layout.bars[1][:, 1]) + layout.every[:, 2].max() + 10)
        elif layout.axis == 0 and line.ends[number].in_column:  # side bars stop short of all tails
            setback = 2 * (np.ptp(layout.bars[1][:, 1]) + layout.every[:, 2].max())
        if line.member.kind == "column":
            setback = _UNDER_BEAM_BARS * (
                line.ends[number].room[0] > 2 * _UNDER_BEAM_BARS or line.ends[number].bearing > 3 * _UNDER_BEAM_BARS
            )
        longest = float(np.ptp(layout.every[:, :2] @ inward)) - setback * (layout.axis == 0) * self.group
        thickest, is_beam = float(layout.every[:, 2].max()), line.member.kind == "beam"
        if line.ends[number].known:  # clear of the bar opposite, and of a top bar's bend
            from_below = is_beam and not self.group and layout.axis == 0
            longest -= thickest + (bend_radius(thickest) if is_beam and not self.group else 0.0)
            longest -= np.ptp(layout.bars[1][:, 1]) + z - heights.min() if from_below else 0.0
        # A side bar's tail would lie across the joint.
        longest = 0.0 if is_beam and self.group == 2 and line.ends[number].in_column else max(longest, 50)
        upper = z > line.section.centroid[1] and is_beam
        setback += _BEHIND_COLUMN_BARS * line.ends[number].in_column + self.setbacks[number]
        towards = (float(inward[0]), float(inward[1]))
        ending = Ending(diameter, lengths, self.shares[number], towards, longest, setback, bool(upper))
        return ending.end(line, number, cover)

    def lapped(self, bar: MainBar, lengths: Lengths, inward: np.ndarray) -> Iterator[MainBar]:
        """In stock lengths, lapped where the row is needed least."""
        lap, x = min(rounded_up(lengths.lap, _STEP), _LONGEST_LAP * bar.diameter // _STEP * _STEP), self.line.x
        while bar.end.x - bar.start.x + bar.start.tail + bar.end.tail > STOCK_LENGTH and lap < STOCK_LENGTH / 4:
            last = min(bar.start.x + STOCK_LENGTH - bar.start.tail - _STEP, bar.end.x - lap)
            first = bar.start.x + 0.4 * STOCK_LENGTH
            if (enough := bar.end.x + bar.end.tail + lap + _STEP - STOCK_LENGTH) < last - _STEP:  # one lap will do
                first = max(first, enough)
            tips = np.arange(last // _STEP * _STEP, first, -2 * _STEP)
            if not len(tips) or len(bar.path) > 1:
                break
            needs = np.interp(tips - lap * np.linspace(0, 1, 3)[:, None], x, self.need).max(axis=0)
            for span in self.line.spans[1:]:  # a joint has no room for a lap
                in_joint = (tips > span.offset - _LONGEST_JOINT) & (
                    tips - lap - CRANK_SLOPE * bar.diameter < span.offset + 300
                )
                needs += in_joint * (self.need.max() + 1)
            tip = float(tips[(needs <= needs.min() + 0.05 * self.need.max()).argmax()])
            crank = float(inward[0] * bar.diameter), float(inward[1] * bar.diameter)
            yield replace(bar, end=End(tip, lap=lap, crank=crank))
            bar = replace(bar, start=End(tip - lap, lap=lap))
        yield bar


def _within(line: Line, number: int, bars: list[MainBar]) -> Iterator[MainBar]:
    span = line.spans[number]
    for bar in bars:
        inside = [_counted_length(bar, other) for other in line.spans]
        if inside[number]:
            owned, share = not any(inside[:number]), round(inside[number] / sum(inside), 4)
            start, end = (_own(span, one) for one in span.in_order([bar.start, bar.end]))
            y, z = span.mirrored(np.array([bar.at(0)]))[0].tolist()
            path = ((0.0, y, z),) if span.is_mirrored else bar.path
            yield replace(bar, path=path, start=start, end=end, owned=owned, share=share)


def _counted_length(bar: MainBar, span: Span) -> float:
    """A tip that only reaches into a span is no bar of it, just as in a model."""
    inside = min(bar.end.x, span.offset + span.length) - max(bar.start.x, span.offset)
    return inside * (inside >= min(SHORTEST_RUN * bar.diameter, span.length / 2, bar.end.x - bar.start.x))


def _own(span: Span, end: End) -> End:
    if span.angle:
        turned = (span.as_drawn(1000 * np.array([end.towards, end.crank])) / 1000).tolist()
        end = replace(end, towards=tuple(turned[0]), crank=tuple(turned[1]))
    if span.is_reversed:
        towards, crank = ((0.0 - y if span.is_mirrored else y, z) for y, z in (end.towards, end.crank))
        return replace(end, x=round(span.offset + span.length - end.x, 1), towards=towards, crank=crank)
    return replace(end, x=round(end.x - span.offset, 1)) if span.offset or end.x % 1 else end
