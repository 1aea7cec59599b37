"""The spreadsheets that hold a document's loads: the template, imported loads, and reading them all."""

from collections.abc import Generator, Mapping, Sequence
from typing import Any

from ...errors import InputError
from ...files.tables import Candidate, LoadTable, Matched, loads_of, match_loads, table_names
from ...files.tables.grid import Cell, text_of
from ...files.tables.headers import are_own_titles, split_title
from ...files.tables.layout import HEADER_WITHIN
from ...files.tables.matching import NameIndex
from ...files.tables.stations import RELATIVE
from ...files.tables.writing import ALL_ROLES, TEMPLATE_ROLES, rows_of, title_of
from ...language import tr
from ..background import apart, finished
from ..geometry import Host, Measured
from ..memory import kept
from ..stored import MARK
from .spreadsheet import MOST_SHEET_ROWS, SHEET_TYPE, grid_in_steps, sheet_grid, write_sheet

TYPED, IMPORTED = "Loads", "ImportedLoads"
# The last tables that were read, by their cells: the model changes far more often than its sheets.
_tables: dict[str, LoadTable] = {}


def candidate(host: Host, measured: Measured | None = None) -> Candidate:
    """Without `measured`, stations cannot be fitted to the member, nor a column's axes turned."""
    kind, length = (measured.kind, measured.length) if measured else (None, None)
    return Candidate(host.name, host.label, kind, length, host.key)


def find_load_sheets(doc: Any) -> list[Any]:
    return [sheet for sheet in doc.findObjects(SHEET_TYPE) if finished(_holds_loads(sheet))]


def _holds_loads(sheet: Any) -> Generator[None, None, bool]:
    """Those that we made for loads, and any of the user's own that has our titles."""
    if hasattr(sheet, MARK):
        return getattr(sheet, MARK) in (TYPED, IMPORTED)
    if "holds loads" not in (known := kept(sheet)):
        rows = (yield from grid_in_steps(sheet)).rows[:HEADER_WITHIN]
        known["holds loads"] = any(are_own_titles(split_title(text_of(cell))[0] for cell in row) for row in rows)
    return known["holds loads"]


def sheet_table(sheet: Any) -> LoadTable:
    """A sheet means what its cells say: nothing is guessed from the names of its cases."""
    return loads_of(sheet_grid(sheet), guess_cases=False)


def load_tables(doc: Any) -> Generator[None, None, list[tuple[Any, LoadTable]]]:
    """Each load sheet with its table, which must not be altered. It works in steps. A bad cell raises InputError."""
    found, by_cells = [], {}
    for sheet in doc.findObjects(SHEET_TYPE):
        if not (yield from _holds_loads(sheet)):
            continue
        if "table" not in (known := kept(sheet)):
            cells = sheet.cells.Content
            try:
                known["table"] = cells, _tables.get(cells) or (yield from _read_table(sheet))
            except InputError as error:
                known["table"] = "", str(error)
        cells, table = known["table"]
        if isinstance(table, str):
            raise InputError(table)
        found.append((sheet, table))
        by_cells[cells] = table
    lasting = {cells: table for cells, table in by_cells.items() if cells in _tables or 'content="=' not in cells}
    _tables.clear()
    _tables.update(lasting)
    return found


def _read_table(sheet: Any) -> Generator[None, None, LoadTable]:
    yield  # FreeCAD takes long to give a large sheet's cells, and has just done so once
    grid = yield from grid_in_steps(sheet)
    return (yield from apart(lambda: loads_of(grid, guess_cases=False)))


def joined_table(sheets: Sequence[Any], tables: Sequence[LoadTable]) -> LoadTable:
    joined = LoadTable()
    for sheet, table in zip(sheets, tables, strict=True):
        joined.warnings += [f"{sheet.Label}: {warning}" for warning in table.warnings]
        joined.concerns |= {f"{sheet.Label}: {warning}": name for warning, name in table.concerns.items()}
        for name, loads in table.loads.items():
            joined.loads.setdefault(name, []).extend(loads)
    return joined


def sheet_loads(doc: Any, members: Sequence[Candidate]) -> Matched:
    """The loads of all load sheets; empty, with no warnings, if there is none. A bad cell raises InputError."""
    sheets = find_load_sheets(doc)
    return match_loads(joined_table(sheets, list(map(sheet_table, sheets))), members) if sheets else Matched()


def make_template(doc: Any, members: Sequence[Candidate]) -> Any:
    """A new load sheet with a row for each member. Call it inside a transaction."""
    rows = [[title_of(role) for role in TEMPLATE_ROLES], *([name] for name in table_names(members).values())]
    return write_sheet(doc, tr("Loads"), rows, TYPED)


def store_loads(doc: Any, loads: Mapping[str, Sequence[dict[str, Any]]], members: Sequence[Candidate]) -> list[Any]:
    """Writes Matched.loads to the sheets of imported loads, and returns those. Call it inside a transaction.

    They replace what earlier imports gave the same members; other members' rows and typed sheets stay.
    """
    names, index = table_names(members), NameIndex(members)
    earlier = [sheet for sheet in doc.findObjects(SHEET_TYPE) if getattr(sheet, MARK, None) == IMPORTED]
    blocks = [
        block
        for sheet in earlier
        for name, block in _blocks(sheet)
        if len(found := index.find(name)) != 1 or found[0].identity not in loads
    ]
    blocks += [list(rows_of(names[key], load)) for key, given in loads.items() for load in given]
    pages: list[list[list[Cell]]] = []
    for block in blocks:
        if not pages or len(pages[-1]) + len(block) > MOST_SHEET_ROWS:
            pages.append([[title_of(role) for role in ALL_ROLES]])
        pages[-1] += block
    for sheet in earlier:
        doc.removeObject(sheet.Name)
    return [write_sheet(doc, tr("Imported loads"), page, IMPORTED) for page in pages]


def _blocks(sheet: Any) -> list[tuple[str, list[list[Cell]]]]:
    """The rows of each load in a sheet that is about to be rewritten, with the member's name."""
    table = sheet_table(sheet)
    if any(RELATIVE in load for loads in table.loads.values() for load in loads):
        cause = tr("stations given as x/L or section numbers would be lost; move them to another sheet")
        raise sheet_grid(sheet).refusal(cause)
    return [(name, list(rows_of(name, load))) for name, loads in table.loads.items() for load in loads]
