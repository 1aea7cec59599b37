"""The import dialog's view of the converted rows and of the match report."""

from collections.abc import Sequence
from itertools import islice

from ..files.tables import Candidate, Matched
from ..files.tables.writing import ALL_ROLES, rows_of, title_of
from ..language import tr
from .qt import QtCore, QtWidgets

_MOST_ROWS = 200


class Preview(QtWidgets.QGroupBox):
    def __init__(self) -> None:
        super().__init__(tr("In our units and signs: compression is positive"))
        self.rows = QtWidgets.QTableWidget(0, len(ALL_ROLES))
        self.rows.setHorizontalHeaderLabels([title_of(role) for role in ALL_ROLES])
        self.rows.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.rows.verticalHeader().hide()
        self.rows.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.report = QtWidgets.QPlainTextEdit(readOnly=True)
        layout = QtWidgets.QHBoxLayout(self)
        layout.addWidget(self.rows, 5)
        layout.addWidget(self.report, 3)

    def show_message(self, text: str) -> None:
        self.rows.setRowCount(0)
        self.report.setPlainText(text)

    def show_matched(self, matched: Matched, members: Sequence[Candidate]) -> None:
        every_row = (
            row
            for member in members
            for load in matched.loads.get(member.identity, ())
            for row in rows_of(member.title, load)
        )
        rows = list(islice(every_row, _MOST_ROWS))
        self.rows.setRowCount(len(rows))
        for number, row in enumerate(rows):
            for index, cell in enumerate(row):
                item = QtWidgets.QTableWidgetItem(f"{cell:.6g}" if isinstance(cell, float) else str(cell))
                if isinstance(cell, float):
                    item.setTextAlignment(QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
                self.rows.setItem(number, index, item)
        for index in range(len(ALL_ROLES)):
            self.rows.setColumnHidden(index, index > 4 and all(row[index] == "" for row in rows))
        self.rows.resizeColumnsToContents()
        summary = tr(
            "Loads: {loads}. Members with loads: {members} of {total}.",
            loads=sum(map(len, matched.loads.values())),
            members=len(matched.loads),
            total=len(members),
        )
        self.report.setPlainText("\n".join([summary, *(f"• {warning}" for warning in matched.warnings)]))
