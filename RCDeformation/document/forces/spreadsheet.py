"""A FreeCAD spreadsheet as a grid, and rows as a new spreadsheet."""

import io
import math
import re
from collections.abc import Generator, Sequence
from numbers import Real
from typing import Any
from xml.etree import ElementTree

from ...errors import InputError
from ...files.tables.grid import BadCell, Cell, Grid, column_letters
from ...language import tr
from ..background import finished
from ..stored import add_marked

SHEET_TYPE = "Spreadsheet::Sheet"
MOST_SHEET_ROWS = 16384
MOST_SHEET_COLUMNS = 702
_ADDRESS = re.compile(r"([A-Z]+)(\d+)")
_PLAIN_NUMBER = re.compile(r"[+-]?\d+\.?\d*(e[+-]?\d+)?", re.ASCII)
_CONTROLS = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")  # XML cannot hold them, so the file would not open
# By the powers of mm, kg and s: our unit, and how many of FreeCAD's make one.
_QUANTITIES = {(1, 1, -2): ("kN", 1e6), (2, 1, -2): ("kN·m", 1e9), (0, 1, -2): ("kN/m", 1e3), (1, 0, 0): ("mm", 1.0)}
_PIXELS_A_LETTER = 8
_CELLS_AT_ONCE = 1000


def sheet_grid(sheet: Any) -> Grid:
    return finished(grid_in_steps(sheet))


def grid_in_steps(sheet: Any) -> Generator[None, None, Grid]:
    """Reading changes nothing, so a formula that awaits a recompute has no value."""
    grid = Grid(tr("Spreadsheet {label}", label=sheet.Label), [])
    is_stale = any("Touched" in obj.State for obj in (sheet, *sheet.OutListRecursive))
    # FreeCAD 0.20 has no getUsedRange, and its properties omit cells that were never computed.
    for number, (_, element) in enumerate(ElementTree.iterparse(io.StringIO(_CONTROLS.sub(" ", sheet.cells.Content)))):
        address, content = element.get("address", ""), element.get("content") if element.tag == "Cell" else None
        element.clear()
        if number % _CELLS_AT_ONCE == 0:
            yield
        match = _ADDRESS.fullmatch(address)
        if not content or not match:
            continue
        column = sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(match[1]))) - 1
        grid.rows += [[] for _ in range(int(match[2]) - len(grid.rows))]
        row = grid.rows[int(match[2]) - 1]
        row += [""] * (column + 1 - len(row))
        row[column] = _cell(sheet, address, content, is_stale)
    return grid


def _cell(sheet: Any, address: str, content: str, is_stale: bool) -> Cell:
    if _PLAIN_NUMBER.fullmatch(content):
        return float(content)
    if not content.startswith("="):
        return content.removeprefix("'")
    try:
        value = sheet.evalExpression(content[1:]) if _is_constant(content) else None if is_stale else sheet.get(address)
    except Exception:  # FreeCAD raises several unrelated types for a formula that it cannot evaluate
        return BadCell(tr("the formula has no value; correct it and recompute the document"))
    if value is None:
        return BadCell(tr("the formula is out of date; recompute the document, and correct any formula that fails"))
    if isinstance(value, str) and value.startswith("ERR:"):
        return BadCell(tr("the formula has no value; correct it and recompute the document"))
    if hasattr(value, "Unit"):
        return _quantity(value, content[1:])
    return float(value) if type(value) in (int, float) else str(value)


def _is_constant(content: str) -> bool:
    """A typed quantity such as 100 kN is stored as a formula, and so is text from _set_text."""
    return bool(re.fullmatch(r"=(-?[\d.]+(e[+-]?\d+)? ?[A-Za-z]{0,3}|<<(\\.|[^\\>])*>> \+ <<>>)", content))


def _quantity(value: Any, formula: str) -> Cell:
    powers = tuple(value.Unit.Signature)
    if not any(powers):
        return float(value.Value)
    if any(powers[3:]) or powers[:3] not in _QUANTITIES:
        # A name such as 1A; or 2 t, which to FreeCAD is a mass and in a column of forces a tonne-force.
        return formula if _is_constant("=" + formula) else BadCell(tr("the formula gives no force, moment or length"))
    unit, size = _QUANTITIES[powers[:3]]
    return f"{value.Value / size:.14e} {unit}"


def write_sheet(doc: Any, label: str, rows: Sequence[Sequence[object]], mark: str = "Table") -> Any:
    """A new spreadsheet, with its first row bold. Numbers stay numbers, None is empty, and all else stays text."""
    width = max(map(len, rows), default=0)
    if len(rows) > MOST_SHEET_ROWS or width > MOST_SHEET_COLUMNS:
        text = tr(
            "A FreeCAD spreadsheet holds {rows} rows and {columns} columns, too few for this table; use a CSV file.",
            rows=MOST_SHEET_ROWS,
            columns=MOST_SHEET_COLUMNS,
        )
        raise InputError(text)
    sheet = add_marked(doc, SHEET_TYPE, "RCTable", mark)
    sheet.Label = label
    letters = [column_letters(index) for index in range(width)]
    for number, row in enumerate(rows, 1):
        for letter, value in zip(letters, row, strict=False):
            if isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value):
                sheet.set(f"{letter}{number}", f"{float(value):.15g}")
            elif value is not None and value != "":
                _set_text(sheet, f"{letter}{number}", _CONTROLS.sub(" ", str(value)))
    if width:
        sheet.setStyle(f"A1:{letters[-1]}1", "bold")
    for index, letter in enumerate(letters):
        longest = max((len(str(row[index])) for row in rows if index < len(row) and type(row[index]) is str), default=0)
        sheet.setColumnWidth(letter, _PIXELS_A_LETTER * min(max(longest + 3, 12), 50))
    sheet.recompute()
    return sheet


def _set_text(sheet: Any, address: str, text: str) -> None:
    sheet.set(address, "'" + text)
    # FreeCAD 0.20 saves most text without its apostrophe, so =A1 or 1 m would reopen as a formula.
    if not text[0].isalpha() and not sheet.getContents(address).startswith("'" + text):
        if ">" in text and text[0] not in "='":
            return  # no number or quantity has this sign
        # Its formulas lose a > from their text, so that one is written in its wide form.
        escaped = re.sub(r"""([\\'"])""", r"\\\1", text).replace(">", "＞")
        sheet.set(address, f"=<<{escaped}>> + <<>>")
