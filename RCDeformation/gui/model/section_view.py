"""Beside the table: the chosen member's governing section, with all that its row has no room for."""

from typing import Any

from ...document.marker import drawn_check
from ...document.subjects import subject_of
from ...language import tr
from ...model.member import Member
from ...report.blocks import Block, Drawing, Text
from ...report.export import SummaryRow
from ...report.section_drawing import section_svg
from ...report.sheets.stability import failure_model
from ...report.wording import status_text
from .. import watcher

_DRAWING = 300, 170  # pixels


def member_blocks(doc: Any, stored_name: str, row: SummaryRow, rest_of_row: str = "") -> list[Block]:
    obj = doc.getObject(stored_name) if stored_name else None
    section = _section(doc, obj) if obj is not None and row.check else []
    heading = [] if section else [Text(f"{row.name}: {status_text(row.shown)}")]
    # The reasons come before the drawing, which would push them out of sight.
    warnings = [Text(text, warning=True) for text in row.warnings]
    return [*heading, *warnings, *section, *map(Text, filter(None, [rest_of_row, *row.other_lacking]))]


def _section(doc: Any, obj: Any) -> list[Block]:
    """Drawn only from a result that still holds."""
    reading, subject = watcher.reading_of(doc), subject_of(obj)
    result = reading.saved_result(subject)
    check = drawn_check(result) if result else None
    member = reading.member(subject)[1] if check else None
    if not check or not isinstance(member, Member):
        return []
    model, values = failure_model(member, check), check.values
    caption = tr("{member}: strength under {load}, at failure", member=subject.label, load=check.load)
    if check.check == "stability":
        caption = tr("{member}: the dangerous section under {load}, at failure", member=subject.label, load=check.load)
    elif values.get("x") is not None:
        caption = tr(
            "{member}: strength under {load} at x = {x:.0f}, at failure",
            member=subject.label,
            load=check.load,
            x=values["x"],
        )
    return [Drawing(caption, lambda theme: section_svg(model, values["plane"], theme, member.code, *_DRAWING))]
