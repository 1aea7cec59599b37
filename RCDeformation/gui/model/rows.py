"""The rows of the table of members: their cells, their order, and which of them a filter lets through."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from ...checks.results import FAIL, PASS, UNCHECKED
from ...language import tr
from ...report.escaping import escape, printable
from ...report.export import SummaryRow, summary_header
from ...report.option_names import with_labels
from ...report.wording import CAUTION, OUT_OF_DATE, description_texts, description_titles, status_text, utilisation_text
from ..appearance import current_theme, icon_path
from ..qt import QtCore, QtGui

NAME, VERDICT, UTILISATION, KIND, SIZE, LENGTH, BARS, CHECK, LOAD, FORCES, REASONS, MATERIALS = range(12)
LACKING = "lacking"
_URGENCY = {FAIL: 4, UNCHECKED: 3, OUT_OF_DATE: 2, CAUTION: 1, PASS: 0}
_ROOT = QtCore.QModelIndex()


@dataclass
class Filter:
    text: str = ""
    verdict: str = ""  # a status, LACKING, or empty for all
    values: dict[int, set[str]] = field(default_factory=dict)  # by column; an empty set lets all through


@lru_cache(maxsize=2**15)
def natural_order(text: str) -> tuple[str, ...]:
    """So that C2 comes before C10."""
    return tuple(part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", text.casefold()))


def _searchable(text: str) -> str:
    """No keyboard has × or Ø, so 300x500 and 4d20 find them."""
    return re.sub(r"(?<=\d)[×х*](?=\d)", "x", text.casefold().replace("ø", "d"))


class Rows(QtCore.QAbstractTableModel):
    """It sorts and filters by itself: a proxy would call back into Python for every comparison."""

    def __init__(self) -> None:
        super().__init__()
        name, verdict, utilisation, check, load, reasons = summary_header()[:6]
        self.titles = [name, verdict, utilisation, *description_titles(), check, load]
        self.titles += [tr("Forces from"), reasons, tr("Materials")]
        self.headings = [*self.titles]  # short, to leave room for the reasons
        self.headings[SIZE], self.headings[LENGTH], self.headings[CHECK] = tr("Size"), tr("Length"), tr("Check")
        self.headings[FORCES] = tr("Forces")
        self.abbreviations: dict[int, str] = {}  # of the headings, in a narrow table
        self.rows: Mapping[str, SummaryRow] = {}
        self.cells: dict[str, list[str]] = {}
        self.keys: list[str] = []
        self._inputs: Mapping[str, tuple[str, str]] = {}
        self._icons = {status: QtGui.QIcon(icon_path(status)) for status in _URGENCY}
        self._faint = QtGui.QColor(current_theme().unchecked)

    def fill(self, rows: Mapping[str, SummaryRow], inputs: Mapping[str, tuple[str, str]]) -> None:
        """`inputs` has where each one's forces came from, and its materials."""
        same = {key for key, row in rows.items() if self.rows.get(key) == row and self._inputs[key] == inputs[key]}
        self.cells = {key: self.cells[key] if key in same else _cells(row, *inputs[key]) for key, row in rows.items()}
        self.rows, self._inputs = rows, inputs

    def rowCount(self, parent: Any = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.keys)

    def columnCount(self, parent: Any = _ROOT) -> int:
        return len(self.titles)

    def headerData(self, section: int, orientation: Any, role: Any = QtCore.Qt.DisplayRole) -> Any:
        if orientation != QtCore.Qt.Horizontal:
            return None
        if role == QtCore.Qt.DisplayRole:
            return self.abbreviations.get(section, self.headings[section])
        return self.titles[section] if role == QtCore.Qt.ToolTipRole else None

    def data(self, index: Any, role: Any = QtCore.Qt.DisplayRole) -> Any:
        key, column = self.keys[index.row()], index.column()
        row = self.rows[key]
        if role == QtCore.Qt.DisplayRole:
            return self.cells[key][column]
        if role == QtCore.Qt.ToolTipRole:
            texts = [*row.warnings, *_lacking(row)] if column in (VERDICT, REASONS) else [self.cells[key][column]]
            return "".join(f"<p>{escape(with_labels(text))}</p>" for text in texts if text) or None
        if role == QtCore.Qt.ForegroundRole and column == REASONS and not row.warnings:
            return self._faint
        return self._icons[row.shown] if role == QtCore.Qt.DecorationRole and column == VERDICT else None

    def arrange(self, wanted: Filter, column: int, descending: bool) -> None:
        words = _searchable(wanted.text).split()

        def fits(key: str) -> bool:
            row, cells = self.rows[key], self.cells[key]
            if wanted.verdict not in ("", row.status, row.shown) and not (wanted.verdict == LACKING and row.lacking):
                return False
            if any(values and cells[at] not in values for at, values in wanted.values.items()):
                return False
            # What merely lacks input is left out: it names columns and beams alike.
            text = _searchable(" ".join([*cells[:REASONS], cells[MATERIALS], *row.warnings])) if words else ""
            return all(word in text for word in words)

        def rank(key: str) -> Any:
            row = self.rows[key]
            usage = float("inf") if row.utilisation is None and row.status == FAIL else row.utilisation or 0
            ranks = {VERDICT: (_URGENCY[row.shown], usage), UTILISATION: usage}
            return ranks[column] if column in ranks else natural_order(self.cells[key][column])

        by_name = sorted(filter(fits, self.rows), key=lambda key: natural_order(self.rows[key].name))
        self.keys = sorted(by_name, key=rank, reverse=descending)


def _lacking(row: SummaryRow) -> list[str]:
    return [tr("Lacks input: {what}", what=" ".join(row.other_lacking))] if row.other_lacking else []


def _cells(row: SummaryRow, sources: str, materials: str) -> list[str]:
    verdict = row.name, status_text(row.shown), "" if row.utilisation is None else utilisation_text(row.utilisation)
    causes = row.check, row.load, sources, with_labels(" ".join(row.warnings or _lacking(row)))
    return [printable(text) for text in (*verdict, *description_texts(row.description), *causes, materials)]
