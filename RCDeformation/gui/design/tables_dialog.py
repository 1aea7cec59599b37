"""The Resistance tables dialog: the tables for a scheme, and the hand check by them."""

from typing import Any

import FreeCAD
import FreeCADGui

from ...checks.results import PASS
from ...codes import CODE_TITLES, design_code
from ...design.tables.hand import Case, hand_check
from ...design.tables.scheme import SUPPORTS, Grids, Scheme
from ...design.tables.sheet import Tables, assumptions, write_csv
from ...document import stored
from ...document.forces.spreadsheet import write_sheet
from ...errors import InputError
from ...files.saving import require_writable
from ...language import tr
from ...model.member import supports_text
from ...report.blocks import Block, Text
from ...report.design_sheet import verdict_line
from ..appearance import current_theme, open_sheet
from ..blocks_view import BlocksView
from ..qt import QtCore, QtWidgets
from ..running import run_with_progress
from ..settings import default_inputs
from .widgets import Form, button, fill


class TablesDialog(QtWidgets.QDialog):
    def __init__(self) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Resistance tables"))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self.view = BlocksView(current_theme())
        self._scheme, self._grids, self._case = self._scheme_form(), self._grids_form(), self._case_form()
        look_up = button("look_up", tr("Look up"), self.look_up, self)
        look_up.setDefault(True)
        left, right, buttons = QtWidgets.QVBoxLayout(), QtWidgets.QVBoxLayout(), QtWidgets.QHBoxLayout()
        for layout, widgets in ((left, (self._scheme, self._grids)), (right, (self._case, look_up, self.view))):
            for widget in widgets:
                layout.addWidget(widget)
        buttons.addWidget(button("spreadsheet", tr("Tables to a spreadsheet"), self.to_spreadsheet, self))
        buttons.addWidget(button("csv", tr("Tables to CSV…"), self.to_csv, self))
        buttons.addStretch()
        buttons.addWidget(button("close", tr("Close"), self.reject, self))
        whole = QtWidgets.QGridLayout(self)
        whole.addLayout(left, 0, 0)
        whole.addLayout(right, 0, 1)
        whole.addLayout(buttons, 1, 0, 1, 2)
        whole.setColumnStretch(0, 1)
        whole.setColumnStretch(1, 1)
        self.resize(960, 640)

    def _scheme_form(self) -> Form:
        form, usual, defaults = Form(tr("Section and scheme"), self._clear), Scheme(), default_inputs()
        self._code = form.choice("code", tr("Code"), CODE_TITLES)
        self._code.setCurrentIndex(self._code.findData(defaults["code"]))
        self._classes = form.choice("concrete", tr("Concrete"), {}), form.choice("steel", tr("Steel"), {})
        self._offer_classes(defaults["concrete"], defaults["steel"])
        self._code.currentIndexChanged.connect(lambda _: self._offer_classes())
        form.number("diameter", tr("Thickest bar, mm"), f"{usual.diameter:g}")
        form.number("a_over_d", "a/d", f"{usual.a_over_d:g}")
        form.number("ratio", "As'/As", f"{usual.ratio:g}")
        form.choice("supports", tr("Supports"), {name: supports_text(name) for name in SUPPORTS})
        loadings = {"": tr("End moments"), "uniform": tr("A uniform side load"), "point": tr("One point side load")}
        loading = form.choice("side_load", tr("Loading"), loadings)
        end_ratio = form.number("end_ratio", tr("Ratio of end moments"), f"{usual.end_ratio:g}")
        loading.currentIndexChanged.connect(lambda index: end_ratio.setEnabled(index == 0))
        form.number("creep", tr("Creep ratio"), f"{usual.creep:g}")
        return form

    def _offer_classes(self, *chosen: str) -> None:
        materials = design_code(self._code.currentData()).materials
        lists = materials.concrete_classes(), materials.steel_classes()
        for box, classes, name in zip(self._classes, lists, chosen or materials.usual_classes, strict=True):
            fill(box, {name: name for name in classes}, name)

    def _grids_form(self) -> Form:
        form = Form(tr("Grids"), self._clear)
        for (key, values), label in zip(vars(Grids()).items(), ("ρ", "e0/d", "λ = l0/d", tr("σ, MPa")), strict=True):
            edit = form.numbers(key, label)
            edit.setText("; ".join(f"{value:g}" for value in values))
            edit.setCursorPosition(0)
        return form

    def _case_form(self) -> Form:
        form = Form(tr("Hand check"), self._clear)
        form.number("b", tr("b, mm"))
        form.number("d", tr("d, mm"))
        form.number("N", tr("N, kN"), tr("0 for a beam"))
        form.number("M", tr("M, kN·m"), tr("first-order, with the imperfection"))
        form.number("l0", tr("l0, mm"))
        form.number("area", tr("As + As', mm²"), tr("leave empty to find it"))
        form.number("service_M", tr("Service M, kN·m"), tr("for cracking and curvature"))
        return form

    def _show(self, blocks: list[Block]) -> None:
        self.view.show_blocks(lambda: blocks)

    def _clear(self) -> None:
        self._show([])

    def look_up(self) -> None:
        try:
            scheme, case = Scheme(**self._scheme.values()), Case.from_given(self._case.values())
            answer = hand_check(scheme, case, Grids(**self._grids.values()))
        except InputError as error:
            self._show([Text(str(error), warning=True)])
            return
        verdict = Text(verdict_line(answer), warning=answer.status != PASS)
        self._show([verdict, *map(Text, [*answer.messages, *assumptions(scheme)])])

    def _computed(self) -> Tables | None:
        tables = Tables(Scheme(**self._scheme.values()), Grids(**self._grids.values()))
        return tables if run_with_progress(tables.steps(), tr("Computing the tables…")) else None

    def to_spreadsheet(self) -> None:
        if tables := self._computed():
            doc: Any = FreeCAD.ActiveDocument or FreeCAD.newDocument()
            with stored.transaction(doc, self.windowTitle()):
                sheet = write_sheet(doc, self.windowTitle(), rows := tables.rows())
                for number in (number for number, row in enumerate(rows, 1) if len(row) == 1):
                    sheet.mergeCells(f"A{number}:L{number}")  # text does not run on into empty cells
                sheet.setColumnWidth("A", 80)
                sheet.recompute()
                sheet.purgeTouched()
            self.accept()
            open_sheet(sheet)

    def to_csv(self) -> None:
        path, _ = QtWidgets.QFileDialog.getSaveFileName(self, self.windowTitle(), "tables.csv", "CSV (*.csv)")
        if path:
            require_writable(path)
        if path and (tables := self._computed()):
            write_csv(path, tables.rows())
            self._show([Text(tr("The tables are saved in {path}.", path=path)), *map(Text, tables.remarks())])
