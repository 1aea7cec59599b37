"""CSV, TSV and text in columns, as a grid."""

import csv
import io
import re
from collections import Counter
from itertools import islice
from typing import Any

from ...errors import InputError
from ...language import tr
from .grid import MOST_ROWS, Grid, check_size
from .layout import HEADER_WITHIN, count_roles

_DELIMITERS = ("\t", ";", ",", "|", " ")


def delimited_grid(text: str, place: str) -> Grid:
    stated = re.match(r'"?sep=(.)"?[^\w\n]*\n', text, re.IGNORECASE)
    delimiter = stated[1] if stated else max(_DELIMITERS, key=lambda mark: _fitness(text[:65536], mark))
    reader = _reader(text, delimiter)
    try:
        rows = list(islice(reader, MOST_ROWS + 1))
    except csv.Error:
        raise _open_quote(place, reader.line_num) from None
    check_size(place, len(rows), max(map(len, rows), default=0))
    if '"' in text:
        _refuse_swallowed_rows(rows, place, delimiter)
    return Grid(place, rows, delimiter)


def _reader(text: str, delimiter: str) -> Any:
    if delimiter == " ":
        # A unit in brackets belongs to the title before it.
        text = re.sub(r" +(?=[(\[])", "", re.sub(r"(?m)^ +| +$", "", text.replace("\t", " ")))
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)


def _fitness(sample: str, delimiter: str) -> tuple[int, int]:
    """The delimiter that shows a header wins; failing that, the one that cuts most rows alike."""
    try:
        rows = [row for row in islice(_reader(sample, delimiter), 4 * HEADER_WITHIN) if len(row) > 1]
    except csv.Error:
        return 0, 0
    if not rows:
        return 0, 0
    width, alike = Counter(map(len, rows)).most_common(1)[0]
    # Spaces also cut titles and sentences into known words, so they must cut the header as they do the rows.
    headers = [row for row in rows[:HEADER_WITHIN] if delimiter != " " or (len(row) == width and _is_bare(row))]
    roles = max(map(count_roles, headers), default=0)
    return (roles if roles > 1 else 0), (alike if delimiter != " " else min(alike, 1))


def _is_bare(row: list[str]) -> bool:
    return not any(cell[-1:] in ",;|" for cell in row)


def _refuse_swallowed_rows(rows: list[list[str]], place: str, delimiter: str) -> None:
    """A quote left open takes the rows after it into one cell, where their loads would be lost."""
    for number, row in enumerate(rows, 1):
        for cell in row:
            if "\n" in cell and any(line.count(delimiter) >= max(len(row) - 1, 3) for line in cell.split("\n")[1:]):
                raise _open_quote(place, number)


def _open_quote(place: str, row: int) -> InputError:
    return InputError(
        tr("{table}, row {row}: a quotation mark is not closed; close or remove it", table=place, row=row)
    )
