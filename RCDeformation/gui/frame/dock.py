"""The dock under the 3D view that chooses the frame's picture, and lists its findings."""

from collections.abc import Callable, Iterator, Sequence
from time import monotonic
from typing import Any

import FreeCADGui

from ...document.frame.analysis import Analysis
from ...language import tr
from ...model.frame import Fault
from ...report.escaping import printable
from ...report.frame import tables
from ...report.frame.chapter import FrameReport, frame_findings
from ...report.frame.plates import head_table
from ...report.frame.scope import Scope
from ...report.frame.views import CASES, COMBINATIONS, loadings, views
from ...report.frame_text import heads_title
from .. import watcher
from ..appearance import current_theme, icon_path, plain_label
from ..commands import run_for_user
from ..model import picking
from ..model.docking import add_dock, remove_dock
from ..qt import QtCore, QtGui, QtWidgets
from . import docks
from .scene import FrameScene
from .table_view import TableView, row_of

FINDINGS, COMBINED, REACTIONS, SOLIDS, HEADS = range(5)
_LIST_MARGIN = 40  # pixels, for a scroll bar
_MOST_UNSURE_SECONDS = 0.3  # beyond it, the figures are withheld until they are confirmed


class FrameDock(QtWidgets.QDockWidget):
    """It shows figures only while `is_current`. `frame_of` gives the FrameReading of a Reading."""

    def __init__(self, doc: Any, frame_of: Callable[[Any], Any], analyse: Callable[[], object]) -> None:
        super().__init__(tr("Frame of {document}", document=doc.Label).replace("&", "&&"), FreeCADGui.getMainWindow())
        self._doc, self._name, self._frame_of = doc, doc.Name, frame_of
        self.analysis: Analysis | None = None
        self.is_current, self._is_in_front, self._shown_for = False, True, ""
        self._faults: dict[int, Fault] = {}  # by the row of the findings
        self._members: set[str] = set()
        self.scene, self.caption, self.tabs = FrameScene(doc.Name), plain_label(), QtWidgets.QTabWidget()
        self.view, self.loading = QtWidgets.QComboBox(), QtWidgets.QComboBox()
        self.scale = QtWidgets.QSlider(QtCore.Qt.Horizontal, minimum=-8, maximum=8, maximumWidth=90)
        self.only, self.again = QtWidgets.QCheckBox(tr("Selected only")), QtWidgets.QPushButton(tr("Analyse"))
        self.design = QtWidgets.QPushButton(tr("Design the missing bars…"), visible=False)
        self.findings = QtWidgets.QListWidget(wordWrap=True)
        self.combinations, self.reactions, self.solids = TableView(), TableView(), TableView()
        self.heads, self.weight = TableView(), plain_label()
        self._lay_out()
        self.view.activated[int].connect(lambda _: self._offer_loadings())
        self.loading.activated[int].connect(lambda _: self._draw())
        self.scale.valueChanged.connect(lambda _: self._draw())
        self.only.toggled.connect(lambda _: self._take_selection())
        self.again.clicked.connect(lambda *_: run_for_user(analyse))
        self.design.clicked.connect(lambda *_: self._design_bare_members())
        self.findings.currentRowChanged.connect(self._show_fault)
        self.combinations.itemClicked.connect(lambda item, _: self._show_combination(row_of(item)))
        self.solids.itemClicked.connect(lambda item, _: self._select_solid(row_of(item)))
        self.visibilityChanged.connect(self._follow_tab)
        add_dock(self, 230)

    def _lay_out(self) -> None:
        self.loading.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.view.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToContents)
        self.view.setMaxVisibleItems(20)
        self.scale.setToolTip(tr("The size of the drawing"))
        self.only.setToolTip(tr("Draw only the members that are selected now"))
        self.findings.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        bar, solids, page = QtWidgets.QHBoxLayout(), QtWidgets.QWidget(), QtWidgets.QWidget()
        for widget in (self.view, self.loading, self.scale, self.only, self.design, self.again):
            bar.addWidget(widget, int(widget is self.loading))
        for holder, children in ((solids, (self.weight, self.solids)), (page, (self.caption, self.tabs))):
            layout = QtWidgets.QVBoxLayout(holder)
            layout.setContentsMargins(4, 2, 4, 0)
            layout.setSpacing(3)
            for child in children:
                layout.addWidget(child, int(child is children[1]))
        page.layout().insertLayout(0, bar)
        titles = tr("Findings"), tr("Combinations"), tr("Reactions"), tr("Solids")
        for tab, title in zip((self.findings, self.combinations, self.reactions, solids), titles, strict=True):
            self.tabs.addTab(tab, title)
        self.tabs.setTabToolTip(self.tabs.addTab(self.heads, tr("Slabs on columns")), heads_title())
        self.setWidget(page)

    def show_analysis(self, analysis: Analysis, view: str = "") -> None:
        """Without a `view`, that which was shown stays. A fault that stops the frame is shown first."""
        self.analysis, self.is_current, self._shown_for = analysis, True, ""
        result, wanted = analysis.result, view or self.view.currentData() or "My"
        self.view.clear()
        for key, one in views(result).items():
            self.view.addItem(one.title, key)
        is_stopped = any(fault.level is None for fault in result.faults)
        self.view.setCurrentIndex(0 if is_stopped else max(self.view.findData(wanted), 0))
        self._fill()
        if result.faults:
            self.tabs.setCurrentIndex(FINDINGS)
        self._offer_loadings()

    def choose(self, view: str, loading: int | str | None = None) -> None:
        self.view.setCurrentIndex(max(self.view.findData(view), 0))
        self._offer_loadings(loading)

    def _fill(self) -> None:
        assert self.analysis is not None
        result, model, warned = self.analysis.result, self.analysis.model, QtGui.QColor(current_theme().failed)
        known = {tables.fault_line(one): one for one in (*result.faults, *result.warnings, *model.warnings)}
        lines = frame_findings(FrameReport(result, model))
        self.findings.clear()
        self._faults = {row: known[line.text] for row, line in enumerate(lines) if line.text in known}
        for line in lines:
            item = QtWidgets.QListWidgetItem(printable(line.text), self.findings)
            if line.warning:
                item.setForeground(warned)
                item.setIcon(QtGui.QIcon(icon_path("caution")))
        if any(one.use == "unusable" for one in model.account):
            self.findings.addItem(tr("To set the use of a solid, click its line and press “Support, hinge or joint…”."))
        self.combinations.fill(tables.combination_table(result))
        self.solids.fill(tables.account_table(model))
        self.weight.setText(tables.weight_text(model))
        self.heads.clear()
        self.tabs.setTabEnabled(HEADS, any(one.panel.heads for one in result.panels))
        self._enable(True)

    def _design_bare_members(self) -> None:
        self._select([name for fault in self._lacks_of_bars() for name in fault.members])
        FreeCADGui.runCommand("RCD_Design")

    def _lacks_of_bars(self) -> list[Fault]:
        return [fault for fault in self._faults.values() if fault.kind == "bars"]

    def _enable(self, is_on: bool) -> None:
        self.design.setVisible(is_on and bool(self._lacks_of_bars()))
        for widget in (self.view, self.loading, self.scale, self.only, self.tabs):
            widget.setEnabled(is_on)
        self.caption.setStyleSheet("" if is_on else f"color: {current_theme().failed}; font-weight: bold")

    def _offer_loadings(self, wanted: int | str | None = None) -> None:
        if self.analysis is None or not self.is_current:
            return
        view = views(self.analysis.result).get(self.view.currentData())
        offered = loadings(self.analysis.result, view) if view else {}
        before = self.loading.currentText()
        self.loading.clear()
        for value, title in offered.items():
            self.loading.addItem(printable(title), value)
        widest = max(map(self.loading.fontMetrics().horizontalAdvance, offered.values()), default=0)
        self.loading.view().setMinimumWidth(widest + _LIST_MARGIN)
        place = self.loading.findText(before) if wanted is None else self.loading.findData(wanted)
        if place < 0 and view and view.loadings == COMBINATIONS:
            place = next(iter(Scope(self.analysis.result, "service").combinations), 0)
        elif place < 0 and view and view.loadings == CASES:
            place = next((n for n, case in enumerate(self.analysis.result.frame.cases) if case.loads), 0)
        self.loading.setCurrentIndex(max(place, 0))
        self.loading.setEnabled(bool(offered))
        self._draw()

    def _draw(self) -> None:
        self.scene.clear()
        if self.analysis is None or not self.is_current:
            return
        result = self.analysis.result
        if (view := views(result).get(self.view.currentData())) is None:
            self.caption.setText(tr("There are no results to show."))
            return
        loading = self.loading.currentData() if self.loading.count() else 0
        picture = view.draw(Scope(result, loading, self._members, 2 ** (self.scale.value() / 4)))
        self.caption.setText(printable(picture.caption))
        if self._is_in_front:
            self.scene.show(picture)
        scope = Scope(result, loading if view.loadings >= COMBINATIONS else "ultimate")
        if self._shown_for != scope.title:
            self._shown_for = scope.title
            self.reactions.fill(tables.reaction_table(scope))
            self.heads.fill(head_table(scope))
            for tab, title in ((REACTIONS, tr("Reactions")), (HEADS, tr("Slabs on columns"))):
                self.tabs.setTabText(tab, f"{title}: {printable(scope.title)}".replace("&", "&&"))

    def _follow_tab(self, is_in_front: bool) -> None:
        """Behind the table of members, the drawing gives way to their colours."""
        self._is_in_front = is_in_front
        self._draw()

    def _take_selection(self) -> None:
        keys = picking.selected_keys(self._doc) if self.only.isChecked() else set()
        self._members = {name for key, name in (self.analysis.names if self.analysis else {}).items() if key in keys}
        if self.only.isChecked() and not self._members:
            self.only.setChecked(False)
            self.caption.setText(tr("Select the members first, and then tick the box."))
            return
        self._draw()

    def _show_combination(self, number: int) -> None:
        assert self.analysis is not None
        view = views(self.analysis.result)[self.view.currentData()]
        self.choose(self.view.currentData() if view.loadings >= COMBINATIONS else "deformed", number)

    def _show_fault(self, row: int) -> None:
        if fault := self._faults.get(row):
            self._select([*fault.members, *fault.plates])

    def _select(self, names: Sequence[str]) -> None:
        account, wanted = self.analysis.model.account if self.analysis else (), set(names)
        picking.select(self._doc, [one.key for one in account if wanted & {one.name, *one.parts}])

    def _select_solid(self, row: int) -> None:
        assert self.analysis is not None
        picking.select(self._doc, [self.analysis.model.account[row].key])

    def compare(self) -> Iterator[None]:
        """After any change to the document. Undo brings an analysis back."""
        frame = self._frame_of(watcher.reading_of(self._doc))
        due = monotonic() + _MOST_UNSURE_SECONDS
        for _ in frame.gather():
            if self.is_current and monotonic() > due:
                self.withhold()
            yield
        if self.analysis is not None and not frame.holds(self.analysis):
            self.withhold(tr("Out of date: the model or its loads have changed. Press Analyse."))
        elif self.analysis is not None and not self.is_current:
            self.show_analysis(self.analysis)

    def withhold(self, why: str = "") -> None:
        self.is_current, self._faults = False, {}
        self.scene.clear()
        for widget in (self.findings, self.combinations, self.reactions, self.solids, self.heads, self.weight):
            widget.clear()
        self._enable(False)
        self.caption.setText(printable(why or tr("Comparing it with the model…")))

    def closeEvent(self, event: Any) -> None:
        super().closeEvent(event)
        self.analysis = None
        self.scene.clear()
        docks.pop(self._name, None)
        remove_dock(self)
