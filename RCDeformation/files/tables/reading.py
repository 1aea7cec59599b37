"""From a file to its loads."""

import os

from ...errors import InputError
from ...language import tr
from ..text import decode, read_bytes
from .delimited import delimited_grid
from .grid import MOST_BYTES, Grid, listed
from .layout import find_header, find_layout
from .loads import LoadTable, build_table
from .mapping import Mapping
from .plan import make_plan
from .records import read_records
from .workbook import workbook_grids


def read_loads(path: str | os.PathLike[str], mapping: Mapping | None = None) -> LoadTable:
    """The loads in a CSV, TSV, TXT or XLSX file. A table with our own titles needs no mapping."""
    grid = read_grid(path, mapping)
    table = loads_of(grid, mapping)
    if not any(table.loads.values()):
        raise grid.refusal(tr("no row gives any forces"))
    return table


def loads_of(grid: Grid, mapping: Mapping | None = None) -> LoadTable:
    mapping = mapping or Mapping()
    warnings: list[str] = []
    layout = find_layout(grid, mapping)
    plan = make_plan(grid, layout, mapping, warnings)
    return build_table(read_records(grid, layout, plan, mapping, warnings), mapping, warnings)


def read_grids(path: str | os.PathLike[str], encoding: str | None = None) -> list[Grid]:
    """One for a text file, and one for each sheet of a workbook. The content decides which, not the name."""
    data = read_bytes(path, MOST_BYTES)
    if data.startswith(b"PK\x03\x04"):
        return workbook_grids(data, str(path))
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            tr("{table}: old or password-protected workbooks are not read; save as XLSX or CSV", table=path)
        )
    return [delimited_grid(decode(data, str(path), encoding), str(path))]


def read_grid(path: str | os.PathLike[str], mapping: Mapping | None = None) -> Grid:
    """The file's table: the sheet that the mapping names, else the only one with a header."""
    mapping = mapping or Mapping()
    grids = read_grids(path, mapping.encoding)
    if len(grids) == 1:
        return grids[0]
    if mapping.sheet:
        fitting = [grid for grid in grids if grid.sheet.casefold() == mapping.sheet.casefold()]
    else:
        fitting = [grid for grid in grids if find_header(grid, mapping) is not None]
    if len(fitting) != 1:
        sheets = listed([grid.sheet for grid in fitting or grids])
        raise InputError(tr("{table}: name the sheet with the loads in a mapping: {sheets}", table=path, sheets=sheets))
    return fitting[0]
