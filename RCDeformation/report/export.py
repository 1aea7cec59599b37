"""The summary as a plain grid, and as CSV and JSON files."""

import json
from collections.abc import Callable, Collection, Sequence
from pathlib import Path
from typing import NamedTuple

from ..checks.results import FAIL, PASS, MemberResult, results_as_dict
from ..files.saving import replacing
from ..language import current_language, tr
from ..model.description import Description
from .escaping import printable
from .findings import Titles, reasons, status_of
from .wording import (
    OUT_OF_DATE,
    caution_text,
    description_texts,
    description_titles,
    shown_status,
    shown_utilisation,
    status_text,
)

Cell = str | float | None


class SummaryRow(NamedTuple):
    """`status` is a key: pass, fail, unchecked or out_of_date. The other texts are in the current language."""

    name: str
    status: str
    utilisation: float | None
    check: str
    load: str
    reasons: tuple[str, ...]
    lacking: tuple[str, ...]
    cautions: tuple[str, ...] = ()
    description: Description = Description()

    @property
    def shown(self) -> str:
        return shown_status(self.status, self.cautions)

    @property
    def warnings(self) -> list[str]:
        """What stands beside the verdict: the reasons, then the cautions."""
        return [*(text for text in self.reasons if text not in self.cautions), *map(caution_text, self.cautions)]

    @property
    def other_lacking(self) -> list[str]:
        return [text for text in self.lacking if text not in self.cautions]

    def cells(self) -> list[Cell]:
        """Under `summary_header()`. The utilisation and the length are numbers."""
        usage = None if self.utilisation is None else shown_utilisation(self.utilisation)
        texts = self.check, self.load, " ".join(self.reasons), " ".join(self.lacking), " ".join(self.cautions)
        kind, size, length, bars = description_texts(self.description)
        described = kind, size, int(length) if length else None, bars
        return [printable(self.name), status_text(self.shown), usage, *map(printable, texts), *described]


def summary_header() -> list[str]:
    names = [tr("Member"), tr("Verdict"), tr("Utilisation"), tr("Governing check"), tr("Load"), tr("Reasons")]
    return [*names, tr("Not checked for lack of input"), tr("Cautions"), *description_titles()]


def summary_rows(results: Sequence[MemberResult], out_of_date: Collection[str] = ()) -> list[SummaryRow]:
    """`out_of_date` names the members whose inputs have changed since; their old figures are withheld."""
    titles, stale = Titles(), set(out_of_date)
    return [_row(result, status_of(result, stale), titles) for result in results]


def _row(result: MemberResult, status: str, titles: Titles) -> SummaryRow:
    if status == OUT_OF_DATE:
        return SummaryRow(result.name, status, None, "", "", (tr("The inputs have changed; check it again."),), ())
    governing = result.governing if status in (PASS, FAIL) else None
    decided = (result.utilisation, titles.as_cause(governing), governing.load or "") if governing else (None, "", "")
    why = tuple(reasons(result, titles))
    return SummaryRow(
        result.name, status, *decided, why, tuple(result.lacking), tuple(result.cautions), result.description
    )


def summary_grid(results: Sequence[MemberResult], out_of_date: Collection[str] = ()) -> list[list[Cell]]:
    """The header, then a row for each member."""
    return [[*summary_header()], *(row.cells() for row in summary_rows(results, out_of_date))]


def write_csv(
    path: str | Path,
    results: Sequence[MemberResult],
    out_of_date: Collection[str] = (),
    decimal_comma: bool | None = None,
) -> None:
    write_grid(path, summary_grid(results, out_of_date), decimal_comma)


def write_grid(path: str | Path, rows: Sequence[Sequence[Cell]], decimal_comma: bool | None = None) -> None:
    """UTF-8 with the mark that Excel needs. A decimal comma, usual in Ukrainian and Russian, brings semicolons."""
    comma = current_language() != "en" if decimal_comma is None else decimal_comma
    with replacing(path, "utf-8-sig") as file:
        for row in rows:
            file.write((";" if comma else ",").join(_csv_cell(cell, comma) for cell in row) + "\r\n")


def _csv_cell(cell: Cell, decimal_comma: bool) -> str:
    if isinstance(cell, int):
        return str(cell)
    if not isinstance(cell, str):
        return "" if cell is None else f"{cell:.3f}".replace(".", "," if decimal_comma else ".")
    text = "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell  # else it would run as a formula
    return '"' + text.replace('"', '""') + '"'


def write_json(
    path: str | Path,
    results: Sequence[MemberResult],
    out_of_date: Collection[str] = (),
    progress: Callable[[float], None] = lambda _: None,
) -> None:
    """As the command's --json. A member that is out of date is unchecked, and says why."""
    stale, message = set(out_of_date), tr("The inputs have changed; check it again.")
    current = [MemberResult(r.name, messages=[message]) if r.name in stale else r for r in results]
    # Member by member: no other thread runs during one call of the encoder.
    before, after = json.dumps(results_as_dict([])).split("[]")
    with replacing(path) as file:
        file.write(before + "[")
        for done, result in enumerate(current):
            progress(done / len(current))
            file.write(", " * bool(done) + json.dumps(result.as_dict(), ensure_ascii=False, allow_nan=False))
        file.write(f"]{after}\n")
