"""The panel of the Check command."""

from collections.abc import Sequence
from typing import Any

import FreeCADGui

from ...document.batch import Batch
from ...document.reading import Reading
from ...document.subjects import Subject
from ...errors import InputError
from ...language import tr
from .. import watcher
from ..appearance import icon_path, plain_label
from ..model import displays
from ..model.docking import bring_docks_back, put_docks_away
from ..qt import QtCore, QtGui, QtWidgets
from ..running import Task, check_and_store, without_redrawing
from ..task_dialog import TaskDialog, require_no_dialog
from .fields import ComboBox
from .preview import Preview
from .session import Session
from .tabs import Tabs
from .verdict import Verdict

_LEAST_WIDTH = 350
_CHROME_HEIGHT = 108  # FreeCAD's buttons and title above the form
_SCROLL_BAR = QtWidgets.QStyle.PM_ScrollBarExtent
_open: list["CheckPanel"] = []


def open_panel(doc: Any, subjects: Sequence[Subject]) -> "CheckPanel | None":
    require_no_dialog(doc)
    for subject in subjects:
        if subject.refusal:
            raise InputError(subject.refusal)
    with without_redrawing(), Task(doc) as task:
        # The panel would wait for the analysis without progress.
        Batch(Reading(doc), subjects, reuse=False).analyse_frame(task.stage(tr("Analysing the frame…")))
        task.handle_events()
        panel = CheckPanel(doc, subjects)
        try:
            task.handle_events()
            panel.session.show_member(0)
            task.handle_events()
        except BaseException:
            panel.reject()
            raise
    if task.was_stopped:
        return None
    panel.show()
    return panel


def active_panel() -> "CheckPanel | None":
    return _open[-1] if _open else None


def _around(widget: Any, kind: Any) -> Any:
    while widget is not None and not isinstance(widget, kind):
        widget = widget.parentWidget()
    return widget


def _is_overlay(dock: Any) -> bool:
    """FreeCAD 1.1 lays the dock over the 3D view, where only the user can widen it."""
    return dock is not None and not isinstance(dock.parentWidget(), QtWidgets.QMainWindow)


class CheckPanel:
    """OK checks every member and stores them as one step of Undo; until then the document is untouched."""

    def __init__(self, doc: Any, subjects: Sequence[Subject]) -> None:
        self.session = Session(doc, subjects)
        self._document_name = doc.Name
        self._dialog: TaskDialog | None = None
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(
            subjects[0].label if len(subjects) == 1 else tr("Members: {count}", count=len(subjects))
        )
        self.form.setWindowIcon(QtGui.QIcon(icon_path("check")))
        self.verdict = Verdict(self.session)
        self._tabs = Tabs(self.session)
        self.results, self.inputs = self._tabs.results, self._tabs.inputs
        layout = QtWidgets.QVBoxLayout(self.form)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        if len(subjects) > 1:
            layout.addWidget(self._member_chooser())
            layout.addWidget(
                plain_label(tr("A change applies to all the selected members; ≠ marks the values that differ."))
            )
        layout.addWidget(self.verdict)
        layout.addWidget(self._tabs)
        self.preview = Preview(self.session)
        watcher.listeners.append(self._document_changed)
        _open.append(self)
        self.form.destroyed.connect(self._release)  # FreeCAD may close a panel without a word to it

    def show(self) -> None:
        self._dialog = TaskDialog(self, self.session.doc)
        if _is_overlay(_around(self.form, QtWidgets.QDockWidget)):
            put_docks_away()
        QtCore.QTimer.singleShot(0, self.fit_dock)

    def _member_chooser(self) -> Any:
        chooser = ComboBox()
        chooser.setObjectName("member")
        chooser.addItems([subject.label for subject in self.session.subjects])
        chooser.currentIndexChanged.connect(self.session.show_member)
        return chooser

    def fit_dock(self) -> None:
        """Widens a dock too narrow for the drawing or the tabs, and shares its height between inputs and results."""
        if self not in _open:
            return
        dock, area = _around(self.form, QtWidgets.QDockWidget), _around(self.form, QtWidgets.QScrollArea)
        # A long verdict brings a scroll bar, which must not push a tab out of sight.
        least = max(_LEAST_WIDTH, self._tabs.titles_width() + self.form.style().pixelMetric(_SCROLL_BAR))
        if _is_overlay(dock):
            self._tabs.abbreviate()
        elif dock is not None and self.form.width() < least:
            width = dock.width() + least - self.form.width()
            FreeCADGui.getMainWindow().resizeDocks([dock], [width], QtCore.Qt.Horizontal)
        if area is not None:
            spare = max(area.viewport().height() - _CHROME_HEIGHT - self.form.heightForWidth(least), 0)
            self._tabs.grow(spare)

    def _document_changed(self, name: str, is_closing: bool) -> None:
        if name == self._document_name and is_closing:
            self._release()
            if self._dialog is not None:
                self._dialog.close_with_document()
        elif name == self._document_name:
            self.session.model_changed()

    def _release(self, *_: object) -> None:
        if self in _open:
            _open.remove(self)
            watcher.listeners.remove(self._document_changed)
            self.session.stop()
            self.session.blockSignals(True)
            self.preview.close()
            bring_docks_back()

    def accept(self) -> bool:
        self.form.setFocus()  # ends the editing of a cell
        self.session.follow_model()
        if check_and_store(self.session.reading, self.session.subjects, tr("Check")) is None:
            return False
        if self.session.chose_materials and self._document_name in displays:
            for subject in self.session.subjects:  # they may have chosen the very defaults
                displays[self._document_name].took_defaults.pop(subject.host.key if subject.host else "", None)
        return self.reject()

    def reject(self) -> bool:
        if self in _open:  # FreeCAD would style their hundreds of widgets anew, only to delete them
            self._tabs.setParent(None)
            self._tabs.deleteLater()
        self._release()
        if self._dialog is not None:
            self._dialog.close()
        return True

    def isAllowedAlterDocument(self) -> bool:
        return True

    def isAllowedAlterSelection(self) -> bool:
        return True

    def isAllowedAlterView(self) -> bool:
        return True
