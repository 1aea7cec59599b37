"""Puts designs into a document, in place of the members' present bars and links."""

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from typing import Any

import numpy as np

from ...design.bending import VISITOR, BarRow
from ...recognition.bars import BarLookup, BarSet
from ..reading import Reading
from ..subjects import Subject
from .designing import Part, Progress
from .rebars import building, can_host, remove_rebars
from .replacing import present_bars, replaced_rebars

_ROWS_AT_ONCE = 4
_SAME_BAR = 15.0  # mm by which spans may be out of line
_LAYOUT_ROWS = ("bottom", "bottom_inner", "top", "top_inner", "left", "right", "spacing", "bars")
_SUPPORT_WIDTHS = ("support_width_start", "support_width_end")


def built_rows(parts: Sequence[Part]) -> Iterator[tuple[Part, BarRow, bool]]:
    """Each row that is to be built, with its member and whether another member shares it."""
    solid = [part for part in parts if part.is_built]
    shared = ((part, row) for part in solid for row in _rows(part) if not row.owned and row.kind != VISITOR)
    borrowed = np.array([tips for part, row in shared for tips in _tips(part, row)])
    for part in solid:
        for row in (row for row in _rows(part) if row.owned):
            apart = np.abs(borrowed.reshape(-1, 2, 3) - _tips(part, row)[0]).max(axis=(1, 2))
            yield part, row, bool((apart < _SAME_BAR).any())


def apply_designs(reading: Reading, parts: Sequence[Part], progress: Progress = lambda _: None) -> list[Subject]:
    """Builds the cages. Gives copies of their subjects, to check and store. Call it inside `stored.transaction`."""
    old, rows = replaced_rebars(reading, parts), list(built_rows(parts))
    with building(reading.doc) as builder:
        remove_rebars(reading.doc, old)
        for number, (part, row, is_shared) in enumerate(rows):
            assert part.subject.host and part.measured
            if not number % _ROWS_AT_ONCE:
                progress(number / len(rows))
            builder.add(part.subject.host, part.measured.frame, row, is_shared)
    return [subject_with_cage(part) for part in parts if part.cage]


def with_cages(reading: Reading, parts: Sequence[Part]) -> Reading:
    """The document as it will read with the new bars in place of the old."""
    gone = {id(bars) for bars, _ in present_bars(reading, parts)}
    sets = [bars for bars in reading.bars.sets if id(bars) not in gone]
    for number, (part, row, is_shared) in enumerate(built_rows(parts)):
        assert part.measured and part.subject.host
        frame, host = part.measured.frame, part.key if can_host(part.subject.host) and not is_shared else ""
        sets.append(BarSet(f"#{number}", row.mark, row.diameter, row.lines @ frame.axes + frame.origin, host))
    future = Reading(reading.doc)
    future.frame, future.bars = reading.frame, copy(reading.bars)
    BarLookup.__init__(future.bars, sets)
    return future


def subject_with_cage(part: Part) -> Subject:
    return replace(part.subject, inputs=_inputs(part))


def _rows(part: Part) -> list[BarRow]:
    """In the solid's own length. Where another length is typed, the reader stretches the bars back to it."""
    assert part.cage and part.measured and part.measured.length
    typed, length, rows = part.cage.member.length or 0.0, part.measured.length, []
    if abs(typed - length) < 0.01:
        return list(part.cage.rows)
    for row in part.cage.rows:
        line, x = row.line.copy(), row.line[:, 0].mean() if row.is_link else row.line[:, 0]
        line[:, 0] += np.clip(x, 0, typed) * (length / typed - 1)
        rows.append(replace(row, line=line, step=(row.step[0] * length / typed, *row.step[1:])))
    return rows


def _tips(part: Part, row: BarRow) -> np.ndarray:
    assert part.measured
    return row.lines[:, [0, -1]] @ part.measured.frame.axes + part.measured.frame.origin


def _inputs(part: Part) -> dict[str, Any]:
    """A solid takes the model's bars and links. A lone section has no place for a cage, so it stores them."""
    assert part.design and part.design.cage and part.design.member
    inputs, design = dict(part.subject.inputs), part.design
    layout, links = (given if isinstance(given := inputs.pop(key, None), dict) else {} for key in ("layout", "links"))
    steel = {"steel": links["steel"]} if "steel" in links else {}
    if not part.is_solid:
        closest = min((zone.links for zone in part.design.cage.zones), key=lambda links: links.spacing)
        kept = {key: value for key, value in layout.items() if key not in _LAYOUT_ROWS}
        sizes = {key: getattr(closest, key) for key in ("diameter", "spacing", "legs_z", "legs_y")}
        return inputs | {"layout": kept | (design.layout or {}), "links": sizes | steel}
    # A layout without a type is ignored, but stays for the user to return to.
    layout = {key: value for key, value in layout.items() if key != "type"}
    options = part.design.member.options
    widths = {key: width for key in _SUPPORT_WIDTHS if (width := getattr(options, key)) is not None}
    own = {"layout": layout, "links": steel, "options": widths | inputs.get("options", {})}
    return inputs | {key: value for key, value in own.items() if value}
