"""A member's `bars`: each main bar from end to end."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import hypot
from typing import Any

import numpy as np

from ..errors import UncheckableError
from ..language import tr
from ..model.bars import BEND, END_COVER, SHAPES, STANDARD_TAIL, Bar, BarEnd, Cage, bar_numbers
from ..model.member import Segment
from ..recognition.bars import BarSet
from ..recognition.laps import pair_laps
from ..recognition.main_bars import Run
from ..recognition.measuring import MOST_RUNS
from . import fields
from .fields import refusal

_FURTHEST = 2e6  # mm
_MOST_POINTS = 1000
_SAME_STATION = 0.5  # mm


def read_cage(
    value: Any, place: str, length: float | None, segments: tuple[Segment, ...]
) -> tuple[Cage | None, tuple[Segment, ...]]:
    """The bars, and the segments that hold them. Sections that list no bars get them from here."""
    if length is None:
        raise refusal(place, tr("give the member's length too"))
    bars: list[Bar] = []
    for count, item in enumerate(fields.sequence(value, place, MOST_RUNS), 1):
        bars += _row(item, f"{place} {count}", length)
        fields.sequence(bars, place, MOST_RUNS)
    if not bars:
        return None, segments
    centre = segments[0].section.centroid
    runs = [_run(bar, length, centre) for bar in bars]
    numbers = {run: number for number, run in enumerate(runs)}
    cage = Cage(tuple(bars), tuple((numbers[first], numbers[second]) for first, second in pair_laps(runs)))
    if any(len(segment.section.bars) for segment in segments):
        _require_listed(bars, segments, length)
        return cage, segments
    if any(len(bar.path) > 1 for bar in bars):
        raise refusal(place, tr("with an inclined bar, list the bars in each section too"))
    return cage, tuple(part for segment in segments for part in _filled(segment, bars, runs, length))


def read_top(value: Any, place: str) -> tuple[float, float]:
    """A unit vector; or zero, for a member that is cast upright."""
    ((y, z),) = fields.rows_of_numbers([value], place, ("y", "z"), 1)
    size = hypot(y, z) or 1.0
    return y / size, z / size


def _row(value: Any, place: str, length: float) -> list[Bar]:
    given = fields.mapping(value, place, ("diameter", "at", "path", "start", "end"))
    diameter = fields.number(fields.required(given, "diameter", place), f"{place}, diameter", 0.5, 500)
    start, end = (
        _end(given[key], f"{place}, {key}", diameter) if key in given else BarEnd(x, "anchored", given=False)
        for key, x in (("start", 0.0), ("end", length))
    )
    if min(end.x, length) - max(start.x, 0.0) < diameter:
        text = tr(
            "it runs from {start:g} to {end:g} mm, which is not along the member; correct its ends",
            start=start.x,
            end=end.x,
        )
        raise refusal(place, text)
    if "path" in given and "at" not in given:
        path = fields.rows_of_numbers(given["path"], f"{place}, path", ("x", "y", "z"), _MOST_POINTS)
        paths = [sorted(path)] if path else []
    else:
        places = fields.rows_of_numbers(fields.required(given, "at", place), f"{place}, at", ("y", "z"), MOST_RUNS)
        paths = [[[0.0, y, z]] for y, z in places if "path" not in given]
    if not paths:
        raise refusal(place, tr("give either 'at' or 'path', with at least one point"))
    return [Bar(diameter, tuple((x, y, z) for x, y, z in path), start, end) for path in paths]


def _end(value: Any, place: str, diameter: float) -> BarEnd:
    given = fields.mapping(value if isinstance(value, dict) else {"x": value}, place, ("x", "shape", "tail"))
    x = fields.number(fields.required(given, "x", place), place, -_FURTHEST, _FURTHEST)
    shape = fields.choice(given.get("shape", SHAPES[0]), f"{place}, shape", SHAPES)
    usual = STANDARD_TAIL * diameter if shape in ("bend", "hook") else 0.0
    return BarEnd(x, shape, fields.number(given.get("tail", usual), f"{place}, tail", 0, _FURTHEST))


def _run(bar: Bar, length: float, centre: np.ndarray) -> Run:
    """As it would be read from a model, about the centroid, so that both give the same laps."""
    inner = (x for x, _, _ in bar.path if len(bar.path) > 1 and bar.start.x < x < bar.end.x)
    points = [[x, *(bar.at(x) - centre).tolist()] for x in (bar.start.x, *inner, bar.end.x)]
    first, last = (END_COVER + BEND * bar.diameter * bool(end.tail) for end in (bar.start, bar.end))
    start, end = 0.0 if bar.start.x <= first else bar.start.x, length if bar.end.x >= length - last else bar.end.x
    return Run(BarSet("", "", bar.diameter, np.array([points])), points, start, end, True, (bar.start, bar.end))


def _filled(segment: Segment, every: Sequence[Bar], runs: Sequence[Run], length: float) -> list[Segment]:
    stations, last = [segment.start * length], segment.end * length
    for x in sorted({x for run in runs for ends in ((run.start, run.end), *run.idle) for x in ends}):
        if stations[-1] + _SAME_STATION < x < last - _SAME_STATION:
            stations.append(x)
    parts: list[Segment] = []
    for start, end in pairwise([*stations, last]):
        bars = sorted(
            [*bar.at(start), bar.diameter]
            for bar, run in zip(every, runs, strict=True)
            if run.counts_at((start + end) / 2)
        )
        reached = segment.end if end == last else end / length
        if parts and parts[-1].section.bars.tolist() == bars:
            parts[-1] = replace(parts[-1], end=reached)
            continue
        try:
            section = segment.section.with_bars(bars)
        except UncheckableError as error:
            raise UncheckableError(tr("From {start:g} to {end:g} mm: {why}", start=start, end=end, why=error)) from None
        parts.append(replace(segment, section=section, start=parts[-1].end if parts else segment.start, end=reached))
    return parts


def _require_listed(bars: Sequence[Bar], segments: Sequence[Segment], length: float) -> None:
    for segment in segments:
        x = (segment.start + segment.end) / 2 * length
        for y, z, diameter in segment.section.bars[bar_numbers(bars, segment.section.bars, x) < 0].tolist():
            text = tr(
                "The section at x = {x:.0f} mm has a bar Ø{diameter:g} at ({y:g}, {z:g}) that is not among the "
                "member's bars; add it there, or leave the sections' bars out.",
                x=x,
                diameter=diameter,
                y=y,
                z=z,
            )
            raise UncheckableError(text)
