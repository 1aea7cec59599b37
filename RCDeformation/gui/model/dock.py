"""The dock under the 3D view: the members, what was left out, and the notes on the loads."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import FreeCADGui

from ...analysis.frame.results import plates_note
from ...checks.results import FAIL, PASS, UNCHECKED
from ...document.frame.records import has_frame
from ...language import tr
from ...report.escaping import printable
from ...report.findings import counts_text
from ...report.wording import CAUTION, OUT_OF_DATE, status_text
from ..appearance import current_theme, plain_label
from ..blocks_view import BlocksView
from ..commands import run_for_user
from ..qt import QtCore, QtWidgets
from . import checking, picking
from .docking import add_dock, remove_dock
from .rows import LACKING, Filter
from .section_view import member_blocks
from .table import MemberTable
from .value_filter import ValueFilter

if TYPE_CHECKING:
    from .display import Display

MEMBERS, LEFT_OUT, NOTES = range(3)


class _Counts(QtWidgets.QLabel):
    """A tab widget adds its corner's least width to its page's, which would widen FreeCAD's window."""

    def minimumSizeHint(self) -> Any:
        return QtCore.QSize(0, super().minimumSizeHint().height())


class ResultsDock(QtWidgets.QDockWidget):
    def __init__(self, display: "Display") -> None:
        window = FreeCADGui.getMainWindow()
        super().__init__(tr("Concrete checks of {document}", document=display.doc.Label).replace("&", "&&"), window)
        self._display, self._doc = display, display.doc
        self.table, self.detail, self.counts = MemberTable(), BlocksView(current_theme()), _Counts()
        self.left_out = QtWidgets.QTreeWidget(rootIsDecorated=False, sortingEnabled=True, uniformRowHeights=True)
        self.notes, self.warning = QtWidgets.QPlainTextEdit(readOnly=True), plain_label()
        self.uncovered = plain_label(plates_note())
        self.search = QtWidgets.QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.verdicts, self.tabs = QtWidgets.QComboBox(), QtWidgets.QTabWidget()
        self.values = ValueFilter(self.table.rows)
        self._run_notes: list[str] = []
        self.buttons: dict[str, Any] = {}
        for page in (self._members_page(), self._left_out_page(), self.notes):
            self.tabs.addTab(page, "")
        self.tabs.setTabText(MEMBERS, tr("Members"))
        self.tabs.setCornerWidget(self.counts)
        self.setWidget(self.tabs)
        add_dock(self)

    def _members_page(self) -> Any:
        self.verdicts.addItem(tr("All verdicts"), "")
        for status in (FAIL, UNCHECKED, OUT_OF_DATE, CAUTION, PASS):
            self.verdicts.addItem(status_text(status), status)
        self.verdicts.addItem(tr("lacks input"), LACKING)
        for signal in (self.search.textChanged, self.verdicts.currentIndexChanged, self.values.changed):
            signal.connect(self._filter)
        self.table.chosen.connect(self._choose)
        self.table.refitted.connect(self._show_detail, QtCore.Qt.QueuedConnection)
        self.table.doubleClicked.connect(lambda _: self.buttons["edit"].click())
        bar = _box(
            QtWidgets.QHBoxLayout,
            self.search,
            self.verdicts,
            self.values,
            self._button("all", tr("Select all"), self.table.selectAll),
            self._button("edit", tr("Edit…"), lambda: checking.edit(self._doc, self.table.selected_keys())),
            self._button("drop", tr("Drop"), self._drop),
            self._button("check", tr("Check model"), lambda: checking.check_model(self._doc)),
        )
        self.buttons["edit"].setToolTip(tr("Give the selected members their materials, bars and loads, all at once"))
        self.buttons["drop"].setToolTip(tr("Leave the selected members out; the report names them"))
        self.warning.setWordWrap(False)
        self.warning.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.warning.setStyleSheet(f"color: {current_theme().failed}")
        splitter = QtWidgets.QSplitter()
        splitter.addWidget(self.table)
        splitter.addWidget(self.detail)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([700, 300])
        splitter.setSizePolicy(QtWidgets.QSizePolicy.Expanding, QtWidgets.QSizePolicy.Expanding)
        return _box(QtWidgets.QVBoxLayout, bar, self.uncovered, self.warning, splitter)

    def _filter(self, *_: object) -> None:
        self.table.set_filter(Filter(self.search.text(), self.verdicts.currentData(), self.values.values))

    def _left_out_page(self) -> Any:
        self.left_out.setHeaderLabels([tr("Object"), tr("Reason")])
        self.left_out.setColumnWidth(0, 220)
        self.left_out.sortByColumn(1, QtCore.Qt.AscendingOrder)
        self.left_out.setSelectionMode(QtWidgets.QAbstractItemView.ExtendedSelection)
        self.left_out.itemSelectionChanged.connect(lambda: picking.select(self._doc, self._left_out_keys()))
        add = self._button("add", tr("Check as members"), self._add)
        add.setToolTip(tr("Add the objects that are selected here or in the model"))
        bar = _box(QtWidgets.QHBoxLayout, add)
        bar.layout().addStretch()
        return _box(QtWidgets.QVBoxLayout, bar, self.left_out)

    def _button(self, name: str, text: str, action: Callable[[], object]) -> Any:
        button = self.buttons[name] = QtWidgets.QPushButton(text)
        button.clicked.connect(lambda *_: run_for_user(action))
        return button

    def _left_out_keys(self) -> list[str]:
        return [item.data(0, QtCore.Qt.UserRole) for item in self.left_out.selectedItems()]

    def _add(self) -> None:
        checking.add_members(self._doc, self._left_out_keys() or picking.selected_keys(self._doc))

    def _drop(self) -> None:
        checking.drop_members(self._doc, {key: self.table.rows.rows[key].name for key in self.table.selected_keys()})

    def fill(self) -> None:
        statuses, rows = self._display.statuses, self._display.rows()
        self.table.fill(rows, {key: (one.sources, one.materials) for key, one in statuses.members.items()})
        self.counts.setText(counts_text([row.shown for row in rows.values()]) + " ")
        self.counts.adjustSize()
        self.uncovered.setVisible(bool(statuses.left_out) and has_frame(self._doc))  # slabs and walls are among those
        self.left_out.blockSignals(True)
        self.left_out.clear()
        items = [QtWidgets.QTreeWidgetItem([printable(one.label), printable(one.reason)]) for one in statuses.left_out]
        for item, one in zip(items, statuses.left_out, strict=True):
            item.setData(0, QtCore.Qt.UserRole, one.key)
        self.left_out.addTopLevelItems(items)
        self.left_out.blockSignals(False)
        self.tabs.setTabText(LEFT_OUT, tr("Left out ({count})", count=len(items)))
        self._show_detail()
        self.show_notes(self._run_notes)

    def show_notes(self, notes: list[str]) -> None:
        self._run_notes, notes = notes, notes + self._display.default_notes()
        notes = [note for note in notes if note != self.uncovered.text()]
        self.notes.setPlainText("\n".join(f"• {printable(note)}" for note in notes))
        self.tabs.setTabText(NOTES, tr("Notes ({count})", count=len(notes)))
        self.warning.setText(tr("See Notes: {note}", note=printable(notes[0])) if notes else "")
        self.warning.setVisible(bool(notes))

    def follow_selection(self, keys: set[str]) -> None:
        """A member with no solid cannot be selected in the model, so its row is left as it is."""
        members, chosen = self._display.statuses.members, set(self.table.selected_keys())
        if keys != {key for key in chosen if members[key].body is not None} and keys != chosen:
            self.table.select_keys(keys)
            if rows := self.table.selectionModel().selectedRows():
                self.table.scrollTo(rows[0])
            self._show_detail()

    def _choose(self) -> None:
        picking.select(self._doc, self.table.selected_keys())
        self._show_detail()

    def _show_detail(self) -> None:
        keys = self.table.selected_keys()
        for name in ("edit", "drop"):
            self.buttons[name].setEnabled(bool(keys))
        self.detail.setVisible(bool(keys))  # until then the table has the whole width
        if keys:
            status, row = self._display.statuses.members[keys[0]], self.table.rows.rows[keys[0]]
            rest = self.table.crowded_out_text(keys[0])
            self.detail.show_blocks(lambda: member_blocks(self._doc, status.stored, row, rest))

    def remove(self) -> None:
        remove_dock(self)

    def closeEvent(self, event: Any) -> None:
        super().closeEvent(event)
        self._display.close_table()


def _box(kind: Any, *widgets: Any) -> Any:
    box = QtWidgets.QWidget()
    layout = kind(box)
    layout.setContentsMargins(2, 2, 2, 0)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return box
