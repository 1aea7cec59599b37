"""The sheets of an XLSX workbook, as grids."""

import io
import re
import warnings
import zipfile
from typing import Any

from ...errors import InputError
from ...language import tr
from .grid import MOST_BYTES, MOST_COLUMNS, BadCell, Cell, Grid, check_size

_MOST_UNPACKED = 5 * MOST_BYTES


def workbook_grids(data: bytes, place: str) -> list[Grid]:
    try:
        import openpyxl
    except ImportError:
        text = tr("{table}: reading XLSX needs the Python package openpyxl; install it, or save as CSV", table=place)
        raise InputError(text) from None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            return _grids(openpyxl, data, place)
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its ZIP and XML readers raise
        text = tr("{table}: this is not an XLSX workbook, or it is damaged; save it again as XLSX or CSV", table=place)
        raise InputError(text) from error


def _grids(openpyxl: Any, data: bytes, place: str) -> list[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(item.file_size for item in archive.infolist()) > _MOST_UNPACKED:
            raise InputError(tr("{table}: the workbook is too large when unpacked; split it", table=place))
        parts = [name for name in archive.namelist() if name.endswith(".xml")]
        has_formulas = any(re.search(rb"<(\w+:)?f[ >/]", archive.read(name)) for name in parts if "sheet" in name)
        uncalculated = any(re.search(rb'fullCalcOnLoad="(1|true)', archive.read(n)) for n in parts if "workbook" in n)
    values = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    formulas = openpyxl.load_workbook(io.BytesIO(data), read_only=True) if has_formulas else None
    grids = []
    for sheet in values.worksheets:
        grid = Grid(tr("{table}, sheet {sheet}", table=place, sheet=sheet.title), [], sheet=sheet.title)
        empty_results = _fill(grid, sheet)
        if formulas:
            _mark_uncalculated(grid, formulas[sheet.title], empty_results, uncalculated)
        grids.append(grid)
    return grids


def _fill(grid: Grid, sheet: Any) -> set[tuple[int, int]]:
    """Returns the places of formulas whose result is empty text."""
    empty_results = set()
    sheet.reset_dimensions()  # some programs state a size that cuts the table short
    for number, cells in enumerate(sheet.iter_rows()):
        row = [_value(cell) for cell in cells]
        while row and row[-1] == "" and len(row) > MOST_COLUMNS:
            row.pop()
        check_size(grid.place, number, len(row))
        if "" in row:
            empty_results |= {(number, index) for index, cell in enumerate(cells) if cell.data_type == "str"}
        grid.rows.append(row)
    return empty_results


def _value(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return BadCell(tr("the cell holds the error {error}; correct it", error=value))
    if isinstance(value, str | bool):
        return str(value)
    if isinstance(value, int | float):
        return float(value)
    return BadCell(tr("the spreadsheet has turned this cell into a date; format it as text or a number, and retype it"))


def _mark_uncalculated(grid: Grid, sheet: Any, empty_results: set[tuple[int, int]], zero_is_missing: bool) -> None:
    """A script that writes a formula stores no result for it, or a zero and a request to recalculate."""
    bad = BadCell(tr("the formula has no stored result; recalculate the workbook in a spreadsheet program and save it"))
    sheet.reset_dimensions()
    for number, (row, cells) in enumerate(zip(grid.rows, sheet.iter_rows(), strict=True)):
        for index, (value, cell) in enumerate(zip(row, cells, strict=False)):
            missing = (value == "" and (number, index) not in empty_results) or (zero_is_missing and value == 0)
            if missing and cell.data_type == "f":
                row[index] = bad
