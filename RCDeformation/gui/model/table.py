"""The sortable, filterable table of members."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from ...checks.results import FAIL, PASS, UNCHECKED
from ...language import tr
from ...report.escaping import escape, printable
from ...report.export import SummaryRow, summary_header
from ...report.wording import CAUTION, OUT_OF_DATE, status_text, utilisation_text
from ..appearance import icon_path
from ..qt import QtCore, QtGui, QtWidgets

NAME, VERDICT, UTILISATION = 0, 1, 2
LACKING = "lacking"
_URGENCY = {FAIL: 4, UNCHECKED: 3, OUT_OF_DATE: 2, CAUTION: 1, PASS: 0}
_WIDTHS = (80, 100, 80, 120, 60, 150, 220, 170)
_WIDEST_NAME = 240
_ROOT = QtCore.QModelIndex()


def _natural(text: str) -> list[Any]:
    """So that C2 comes before C10."""
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", text.casefold())]


class _Rows(QtCore.QAbstractTableModel):
    """It sorts and filters by itself: a proxy would call back into Python for every comparison."""

    def __init__(self) -> None:
        super().__init__()
        titles = summary_header()
        self.titles = [*titles[:5], tr("Materials"), titles[5], tr("Lacks input")]
        self.rows: Mapping[str, SummaryRow] = {}
        self.cells: dict[str, list[str]] = {}
        self.keys: list[str] = []
        self._icons = {status: QtGui.QIcon(icon_path(status)) for status in _URGENCY}

    def rowCount(self, parent: Any = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.keys)

    def columnCount(self, parent: Any = _ROOT) -> int:
        return len(self.titles)

    def headerData(self, section: int, orientation: Any, role: Any = QtCore.Qt.DisplayRole) -> Any:
        return self.titles[section] if role == QtCore.Qt.DisplayRole and orientation == QtCore.Qt.Horizontal else None

    def data(self, index: Any, role: Any = QtCore.Qt.DisplayRole) -> Any:
        key, column = self.keys[index.row()], index.column()
        if role == QtCore.Qt.DisplayRole:
            return self.cells[key][column]
        if role == QtCore.Qt.ToolTipRole and column == VERDICT and self.rows[key].cautions:
            return "".join(f"<p>{escape(text)}</p>" for text in self.rows[key].warnings)
        if role == QtCore.Qt.ToolTipRole and self.cells[key][column]:
            return f"<p>{escape(self.cells[key][column])}</p>"
        return self._icons[self.rows[key].shown] if role == QtCore.Qt.DecorationRole and column == VERDICT else None

    def arrange(self, words: Sequence[str], wanted: str, column: int, descending: bool) -> None:
        def fits(key: str) -> bool:
            row, text = self.rows[key], " ".join(self.cells[key]).casefold()
            is_wanted = wanted in ("", row.status, row.shown) or (wanted == LACKING and bool(row.lacking))
            return is_wanted and all(word in text for word in words)

        def rank(key: str) -> Any:
            row = self.rows[key]
            usage = float("inf") if row.utilisation is None and row.status == FAIL else row.utilisation or 0
            ranks = {VERDICT: (_URGENCY[row.shown], usage), UTILISATION: usage}
            return ranks[column] if column in ranks else _natural(self.cells[key][column])

        by_name = sorted(filter(fits, self.rows), key=lambda key: _natural(self.rows[key].name))
        self.keys = sorted(by_name, key=rank, reverse=descending)


class MemberTable(QtWidgets.QTableView):
    """`chosen` is emitted when the user changes the selection, and not when the table does."""

    chosen = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self.rows, self._is_arranging = _Rows(), False
        self._words, self._wanted = [], ""  # type: list[str], str
        self.setModel(self.rows)
        self.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setDefaultAlignment(QtCore.Qt.AlignLeft)
        header.setSortIndicatorShown(True)
        header.setSortIndicator(VERDICT, QtCore.Qt.DescendingOrder)
        header.sortIndicatorChanged.connect(lambda *_: self._arrange())
        for column, width in enumerate(_WIDTHS):
            self.setColumnWidth(column, max(width, header.sectionSizeHint(column)))
        header.moveSection(len(_WIDTHS) - 1, UTILISATION + 1)  # what was not checked belongs beside the verdict
        header.setStretchLastSection(True)

    def selectionChanged(self, selected: Any, deselected: Any) -> None:
        super().selectionChanged(selected, deselected)
        if not self._is_arranging:
            self.chosen.emit()

    def fill(self, rows: Mapping[str, SummaryRow], materials: Mapping[str, str]) -> None:
        self.rows.rows = rows
        self.rows.cells = {key: _cells(row, materials[key]) for key, row in rows.items()}
        longest = max((row.name for row in rows.values()), key=len, default="")
        wanted = min(self.fontMetrics().horizontalAdvance(longest) + 16, _WIDEST_NAME)
        self.setColumnWidth(NAME, max(wanted, self.columnWidth(NAME)))
        verdicts = {cells[VERDICT] for cells in self.rows.cells.values()}
        icon = self.style().pixelMetric(QtWidgets.QStyle.PM_SmallIconSize)
        wanted = max(map(self.fontMetrics().horizontalAdvance, verdicts), default=0) + icon + 24
        self.setColumnWidth(VERDICT, max(wanted, self.columnWidth(VERDICT)))
        self._arrange()

    def set_filter(self, text: str, wanted: str) -> None:
        """`wanted` is a status, LACKING, or empty for all."""
        before, self._words, self._wanted = self.selected_keys(), text.casefold().split(), wanted
        self._arrange()
        if set(before) != set(self.selected_keys()):
            self.chosen.emit()

    def _arrange(self) -> None:
        selected, header, position = self.selected_keys(), self.horizontalHeader(), self.verticalScrollBar().value()
        descending = header.sortIndicatorOrder() == QtCore.Qt.DescendingOrder
        self._is_arranging = True
        self.rows.beginResetModel()
        self.rows.arrange(self._words, self._wanted, header.sortIndicatorSection(), descending)
        self.rows.endResetModel()
        self.select_keys(set(selected))
        self.verticalScrollBar().setValue(position)

    def selected_keys(self) -> list[str]:
        spans = self.selectionModel().selection()
        numbers = {number for span in spans for number in range(span.top(), span.bottom() + 1)}
        return [self.rows.keys[number] for number in sorted(numbers)]

    def select_keys(self, keys: Collection[str]) -> None:
        selection, last = QtCore.QItemSelection(), len(self.rows.titles) - 1
        for number, key in enumerate(self.rows.keys):
            if key in keys:
                selection.select(self.rows.index(number, 0), self.rows.index(number, last))
        self._is_arranging = True
        self.selectionModel().select(selection, QtCore.QItemSelectionModel.ClearAndSelect)
        self._is_arranging = False


def _cells(row: SummaryRow, materials: str) -> list[str]:
    texts = row.name, status_text(row.shown), utilisation_text(row.utilisation), row.check, row.load, materials
    return [printable(text) for text in (*texts, " ".join(row.warnings), " ".join(row.lacking))]
