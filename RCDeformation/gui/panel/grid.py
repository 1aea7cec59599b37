"""A table that is typed or pasted into, with an empty last row for adding to it."""

import csv
from collections.abc import Sequence
from copy import deepcopy
from typing import Any

from ...errors import InputError
from ...language import tr
from ..appearance import tell
from ..qt import QtCore, QtGui, QtWidgets
from .session import Session

_MOST_PASTED_ROWS = 2_000


class Grid(QtWidgets.QTableWidget):
    """A subclass gives `texts`, `write` and `remove`. Cells are written at each keystroke, except `LATE_COLUMNS`."""

    KEY = ""  # of the inputs that it edits
    LATE_COLUMNS: tuple[int, ...] = ()

    def __init__(self, session: Session, headers: Sequence[str]) -> None:
        super().__init__(0, len(headers))
        self.session = session
        self._before: list[Any] | None = None
        self.setObjectName(self.KEY)
        self.setHorizontalHeaderLabels(list(headers))
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.setHorizontalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setWordWrap(False)
        self.setItemDelegate(_LiveCells(self))
        self.setContextMenuPolicy(QtCore.Qt.ActionsContextMenu)
        for text, action in ((tr("Paste"), self.paste), (tr("Remove rows"), self.remove_selected)):
            item = QtWidgets.QWidgetAction(self)
            item.setText(text)
            item.triggered.connect(lambda *_, action=action: action())
            self.addAction(item)
        session.reloaded.connect(self.reload)

    def texts(self) -> list[list[str]]:
        raise NotImplementedError

    def write(self, row: int, column: int, text: str) -> None:
        """The row just past the last is a new one."""
        raise NotImplementedError

    def remove(self, rows: set[int]) -> None:
        raise NotImplementedError

    def reload(self, skip: tuple[int, int] | None = None) -> None:
        rows = [*self.texts(), [""] * self.columnCount()]
        self.setRowCount(len(rows))
        for row, texts in enumerate(rows):
            for column, text in enumerate(texts):
                if self.item(row, column) is None:
                    self.setItem(row, column, QtWidgets.QTableWidgetItem(text))
                elif (row, column) != skip:
                    self.item(row, column).setText(text)

    def typed(self, row: int, column: int, text: str) -> None:
        if self._before is None:
            self._before = deepcopy([inputs.get(self.KEY) for inputs in self.session.everyone])
        self.write(row, column, text)
        self.reload(skip=(row, column))
        self.session.edited()

    def closeEditor(self, editor: Any, hint: Any) -> None:
        if hint == QtWidgets.QAbstractItemDelegate.RevertModelCache and self._before is not None:
            for inputs, before in zip(self.session.everyone, self._before, strict=True):
                inputs.pop(self.KEY, None)
                inputs.update({} if before is None else {self.KEY: before})
            self.session.edited()
        self._before = None
        self.reload()
        super().closeEditor(editor, hint)

    def remove_selected(self) -> None:
        self.remove({index.row() for index in self.selectedIndexes()})
        self.reload()
        self.session.edited()

    def paste(self) -> None:
        """At the selected cell; with none, below the last row."""
        lines = QtWidgets.QApplication.clipboard().text().splitlines()
        try:
            rows = [cells for cells in csv.reader(lines, delimiter="\t") if any(cell.strip() for cell in cells)]
            if len(rows) > _MOST_PASTED_ROWS:
                raise InputError(tr("No more than {most} rows can be pasted at once.", most=_MOST_PASTED_ROWS))
            selected = self.selectedIndexes()
            top = min((index.row() for index in selected), default=self.rowCount() - 1)
            columns, rows = self.pasted_columns(rows, min((index.column() for index in selected), default=None))
            if any(cell.strip() for cells in rows for cell in cells[len(columns) :]):
                raise InputError(tr("The pasted rows are wider than the table; paste them further left."))
        except (InputError, csv.Error) as error:
            tell(str(error))
            return
        for row, cells in enumerate(rows, top):
            for column, text in zip(columns, cells, strict=False):
                self.write(row, column, text)
        self.reload()
        self.session.edited()

    def pasted_columns(self, rows: list[list[str]], left: int | None) -> tuple[Sequence[int], list[list[str]]]:
        return range(left or 0, self.columnCount()), rows

    def event(self, event: Any) -> bool:
        # Otherwise FreeCAD takes these keys, and deletes the selected member.
        if event.type() == QtCore.QEvent.ShortcutOverride and _is_ours(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QtGui.QKeySequence.Paste):
            self.paste()
        elif _is_delete(event):
            for index in self.selectedIndexes():
                if index.row() < self.rowCount() - 1:
                    self.write(index.row(), index.column(), "")
            self.reload()
            self.session.edited()
        else:
            super().keyPressEvent(event)
            if event.key() in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter):  # it would press OK
                event.accept()

    def with_buttons(self, note: Any = None, last: Any = None) -> Any:
        widget, buttons = QtWidgets.QWidget(), QtWidgets.QHBoxLayout()
        for action in self.actions():
            button = QtWidgets.QToolButton()
            button.setText(action.text())
            button.clicked.connect(action.trigger)
            buttons.addWidget(button)
        buttons.addWidget(note or QtWidgets.QWidget(), 1)
        if last is not None:
            buttons.addWidget(last)
        layout = QtWidgets.QVBoxLayout(widget)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self)
        layout.addLayout(buttons)
        return widget


def _is_delete(event: Any) -> bool:
    """A Mac's delete key is Backspace."""
    return event.key() in (QtCore.Qt.Key_Delete, QtCore.Qt.Key_Backspace)


def _is_ours(event: Any) -> bool:
    """Typing too: FreeCAD has plain digits and letters as shortcuts."""
    is_typing = bool(event.text()) and event.text().isprintable()
    return is_typing or _is_delete(event) or event.matches(QtGui.QKeySequence.Paste)


class _LiveCells(QtWidgets.QStyledItemDelegate):
    def createEditor(self, parent: Any, option: Any, index: Any) -> Any:
        editor, grid, row, column = QtWidgets.QLineEdit(parent), self.parent(), index.row(), index.column()
        if column not in grid.LATE_COLUMNS:
            editor.textEdited.connect(lambda text: grid.typed(row, column, text))
        return editor

    def setModelData(self, editor: Any, model: Any, index: Any) -> None:
        if index.column() in self.parent().LATE_COLUMNS and editor.isModified():
            self.parent().typed(index.row(), index.column(), editor.text())
