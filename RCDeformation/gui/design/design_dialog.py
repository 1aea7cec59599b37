"""The Design dialog. It is modal, so the model cannot change between a proposal and its use."""

from typing import Any

import FreeCADGui

from ...design.request import Request
from ...design.result import Design
from ...document.cages.alternating import designed_parts, reading_for_design
from ...document.cages.designing import Part, read_parts
from ...document.reading import Reading
from ...language import tr
from ...report.blocks import Block, Text
from ...report.design_sheet import design_sheet, list_cells, list_header, status_of, total_text
from ..appearance import current_theme, icon_path
from ..blocks_view import BlocksView
from ..model.checking import require_members, search
from ..qt import QtCore, QtGui, QtWidgets
from ..running import Task
from ..selection import selected_subjects
from . import using
from .widgets import Form, button

_NARROWEST_DRAWING = 520


def open_dialog(doc: Any) -> None:
    """For the selection; with nothing selected, for the whole model."""
    chosen, reading = (
        selected_subjects(doc) if FreeCADGui.Selection.getSelection(doc.Name) else [],
        reading_for_design(doc),
    )
    with Task(doc) as task:
        member_list = search(doc, task, 0.3)
        model, notes = list(member_list.subjects.values()), [] if chosen else member_list.doubt_notes()
        if not chosen:
            require_members(member_list)
        # The model's own subjects have names that tell like labels apart.
        chosen = [member_list.subjects.get(one.host.key, one) if one.host else one for one in chosen]
        parts = read_parts(reading, chosen or model, model, task.stage(tr("Reading the members…"), 0.3))
    if task.was_stopped:
        return
    if added := [part.subject.label for part in parts[len(chosen or model) :] if part.wanted]:
        notes.append(
            tr("These share or lap bars with the selection, and are designed too: {names}.", names=", ".join(added))
        )
    dialog = DesignDialog(reading, parts, notes)
    dialog.setModal(True)
    dialog.show()
    dialog.design()


class DesignDialog(QtWidgets.QDialog):
    """`designs` is empty unless it answers the options that are shown."""

    def __init__(self, reading: Reading, parts: list[Part], notes: list[str]) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Design reinforcement"))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self._reading, self._read, self._notes, self.parts = reading, parts, notes, parts
        self._first_notes = notes
        self.members, self.view, self.total = QtWidgets.QTreeWidget(), BlocksView(current_theme()), QtWidgets.QLabel()
        self.members.setHeaderLabels(list_header())
        self.members.setRootIsDecorated(False)
        self.members.currentItemChanged.connect(lambda *_: self.view.show_blocks(self._blocks))
        self.total.setTextFormat(QtCore.Qt.PlainText)
        self.total.setWordWrap(True)
        self._outputs = [
            button("report", tr("Report…"), lambda: using.report(self._reading.doc, self.parts, self._notes), self),
            button("schedule", tr("Bar schedule…"), lambda: using.schedule(self._reading.doc, self.parts), self),
            button("apply", tr("Apply"), self.apply, self),
        ]
        self._outputs[-1].setToolTip(tr("Build the cages as Arch Rebars, in place of the members' bars and links"))
        self._form = self._options()
        self._lay_out()
        self._options_changed()

    @property
    def designs(self) -> list[Design]:
        return [part.design for part in self.parts if part.design]

    def _options(self) -> Form:
        form = Form(tr("Settings"), self._options_changed)
        patterns = {
            "auto": tr("Chosen by the section's shape"),
            "faces": tr("At two faces"),
            "perimeter": tr("Round the perimeter"),
            "bars": tr("The member's own bars, scaled"),
        }
        self._pattern = form.choice("pattern", tr("Pattern"), patterns)
        self._ratio = form.number("ratio", "As'/As", tr("by the envelope"))
        form.number("segments", tr("Segments"), tr("by the envelope"))
        self._cover = form.number("cover", tr("Cover, mm"), tr("current, or the code's minimum"))
        form.numbers("diameters", tr("Diameters, mm"), tr("all standard ones"))
        extra = form.number("extra_steel", tr("Extra steel for a shared mark, %"), f"{Request().extra_steel:g}")
        extra.setToolTip(tr("How much heavier a member's cage may get, so that similar members have the same one"))
        return form

    def _lay_out(self) -> None:
        design = button("design", tr("Design"), self.design, self)
        design.setDefault(True)
        settings, buttons, whole = QtWidgets.QWidget(), QtWidgets.QHBoxLayout(), QtWidgets.QVBoxLayout(self)
        column = QtWidgets.QVBoxLayout(settings)
        column.setContentsMargins(0, 0, 0, 0)
        for widget in (self._form, design, self.total):
            column.addWidget(widget)
        column.addStretch()
        below, halves = QtWidgets.QSplitter(), QtWidgets.QSplitter(QtCore.Qt.Vertical)
        for splitter, widgets, sizes in (
            (below, (settings, self.view), (380, 760)),
            (halves, (self.members, below), (250, 450)),
        ):
            for widget in widgets:
                splitter.addWidget(widget)
            splitter.setSizes(list(sizes))
        buttons.addStretch()
        for widget in (*self._outputs, button("close", tr("Close"), self.reject, self)):
            buttons.addWidget(widget)
        whole.addWidget(halves)
        whole.addLayout(buttons)
        self.resize(QtCore.QSize(1160, 780).boundedTo(QtWidgets.QApplication.primaryScreen().availableSize() * 0.95))

    def _options_changed(self) -> None:
        self._ratio.setEnabled(self._pattern.currentData() in ("auto", "faces"))
        self._cover.setEnabled(self._pattern.currentData() != "bars")
        self._notes = self._first_notes
        self._show(self._read)

    def design(self) -> None:
        request, parts, notes = Request(**self._form.values()), self._read, list[str]()
        with Task(self._reading.doc) as task:
            parts, notes = designed_parts(self._reading, self._read, request, task.stage(tr("Designing the members…")))
        self._notes = [*self._first_notes, *notes]
        self._show(parts)

    def _show(self, parts: list[Part]) -> None:
        self.parts, row = parts, max(self.members.currentIndex().row(), 0)
        self.members.clear()
        for part in (part for part in parts if part.wanted):
            cells = list_cells(part.subject.label, part.design)
            item = QtWidgets.QTreeWidgetItem(self.members, cells)
            if part.design:
                item.setIcon(0, QtGui.QIcon(icon_path(status_of(part.design))))
        for column in range(self.members.columnCount()):
            self.members.resizeColumnToContents(column)
            self.members.setColumnWidth(column, min(self.members.columnWidth(column) + 10, 380))
        self.members.setCurrentItem(self.members.topLevelItem(row))
        self.total.setText("\n\n".join(filter(None, [total_text(self.designs), *self._notes])))
        for widget in self._outputs:
            widget.setEnabled(any(part.cage for part in parts))

    def _blocks(self) -> list[Block]:
        part = [part for part in self.parts if part.wanted][self.members.currentIndex().row()]
        if part.design is None:
            return [Text(tr("Press Design to find the bars."))]
        return design_sheet(part.design, part.cage, max(self.view.viewport().width() - 12, _NARROWEST_DRAWING))

    def apply(self) -> None:
        if using.apply(self._reading.doc, self.parts, self):
            self.accept()
