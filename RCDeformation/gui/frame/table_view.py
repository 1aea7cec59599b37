"""One of the frame's tables, in its dock."""

from collections.abc import Sequence
from typing import Any

from ...report.blocks import Table
from ...report.escaping import escape, printable
from ..qt import QtCore, QtWidgets

_PADDING, _LEAST_TEXT = 8, 90  # pixels
_LONG_TEXT = 22  # letters; a longer title takes two lines


class TableView(QtWidgets.QTreeWidget):
    """The columns of long texts give way, so that the figures stay in sight."""

    def __init__(self) -> None:
        super().__init__(rootIsDecorated=False, uniformRowHeights=True, alternatingRowColors=True)
        self._widths: list[int] = []
        self._long: set[int] = set()

    def fill(self, table: Table) -> None:
        self.clear()
        self.setColumnCount(len(table.header))
        titles = [_lines(title) for title in table.header]
        self.setHeaderLabels(["\n".join(lines) for lines in titles])
        self.addTopLevelItems([_item(number, row) for number, row in enumerate(table.rows)])
        self._long = {column for row in table.rows for column, cell in enumerate(row) if _may_be_cut(cell)}
        headings = [max(map(self.fontMetrics().horizontalAdvance, lines)) + _PADDING for lines in titles]
        self._widths = [max(self.sizeHintForColumn(column), least) + _PADDING for column, least in enumerate(headings)]
        self._share_width()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _share_width(self) -> None:
        short = sum(width for column, width in enumerate(self._widths) if column not in self._long)
        share = max((self.viewport().width() - short) // max(len(self._long), 1), _LEAST_TEXT)
        for column, width in enumerate(self._widths):
            self.setColumnWidth(column, min(width, share) if column in self._long else width)


def _may_be_cut(cell: str) -> bool:
    """Figures never are."""
    return len(cell) > _LONG_TEXT and any(map(str.isalpha, cell))


def _lines(title: str) -> list[str]:
    spaces = [at for at, letter in enumerate(title) if letter == " "]
    if len(title) <= _LONG_TEXT or not spaces:
        return [title]
    middle = min(spaces, key=lambda at: abs(2 * at + 1 - len(title)))
    return [title[:middle], title[middle + 1 :]]


def row_of(item: Any) -> int:
    return int(item.data(0, QtCore.Qt.UserRole))


def _item(number: int, cells: Sequence[str]) -> Any:
    item = QtWidgets.QTreeWidgetItem([printable(cell) for cell in cells])
    item.setData(0, QtCore.Qt.UserRole, number)
    for column, cell in enumerate(cells):
        if _may_be_cut(cell):
            item.setToolTip(column, f"<p>{escape(cell)}</p>")
    return item
