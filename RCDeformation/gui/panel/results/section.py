"""The governing section, redrawn at every keystroke."""

from typing import Any

import numpy as np

from ....checks.results import FAIL, CheckResult, MemberResult
from ....document.marker import drawn_check
from ....language import tr
from ....model.member import Member
from ....report.blocks import quantity
from ....report.findings import is_without_deflection
from ....report.section_drawing import section_svg
from ....report.sheets.stability import failure_model
from ....report.sheets.strength import section_states
from ...appearance import plain_label
from ...blocks_view import svg_image
from ...qt import QtCore, QtGui, QtWidgets
from .. import Tab
from ..session import Session
from .controls import LoadChooser

_KEY_HEIGHT = 42  # what section_svg adds under the picture


class SectionTab(QtWidgets.QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._drawn: object = None
        self.svg = ""
        self.loads, self.caption, self.picture = LoadChooser(), plain_label(), QtWidgets.QLabel()
        self.loads.chosen.connect(self._draw)
        self.picture.setAlignment(QtCore.Qt.AlignCenter)
        self.picture.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Ignored)
        self.picture.setStyleSheet(f"background: {session.theme.background}; color: {session.theme.unchecked}")
        self.under_load, self.at_failure = (
            QtWidgets.QRadioButton(tr("Under load")),
            QtWidgets.QRadioButton(tr("At failure")),
        )
        self.at_failure.setChecked(True)
        self.at_failure.toggled.connect(self._draw)
        top = QtWidgets.QHBoxLayout()
        for widget in (self.loads, self.under_load, self.at_failure):
            top.addWidget(widget)
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 2)
        layout.setSpacing(2)
        layout.addLayout(top)
        layout.addWidget(self.picture, 1)
        layout.addWidget(self.caption)
        session.updated.connect(self._update)

    def _update(self) -> None:
        if self._drawn is not self._session.member:
            self.loads.offer(self._session.strength)
            self._draw()
        elif self._dangerous():
            self._draw()

    def _dangerous(self) -> CheckResult | None:
        """The stability result of the chosen load, or the worst of all, once it is known and if it governs."""
        result, name = self._session.result, self.loads.name
        if result is None or not self.at_failure.isChecked():
            return None
        worst = drawn_check(MemberResult("", [check for check in result.checks if name in (None, check.load)]))
        return worst if worst and worst.check == "stability" else None

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._draw()

    def _draw(self, *_: object) -> None:
        session = self._session
        member = self._drawn = session.member
        if not isinstance(member, Member):
            self.svg = ""
            self.caption.clear()
            self.picture.setText(tr("No section to draw; see Notes."))
            return
        check = self.loads.check
        model, plane, caption = member.models[len(member.models) // 2], None, ""
        if dangerous := self._dangerous():
            model, plane = failure_model(member, dangerous), np.array(dangerous.values["plane"])
            caption = _caption(dangerous, is_drawn=True)
        elif check is not None:
            states = section_states(member, check)
            model, plane = states.model, states.at_failure if self.at_failure.isChecked() else states.under_load
            caption = _caption(check, is_drawn=plane is not None)
        self.caption.setText(caption)
        self.layout().activate()
        width, height = max(self.picture.width(), 280), max(self.picture.height(), 200)
        self.svg = section_svg(model, plane, session.theme, member.code, width, height - _KEY_HEIGHT)
        image = svg_image(self.svg, self.picture.width(), self.picture.height(), self.devicePixelRatioF())
        self.picture.setPixmap(QtGui.QPixmap.fromImage(image))


def _caption(check: CheckResult, is_drawn: bool) -> str:
    if not is_drawn and check.status == FAIL:
        return tr("The section does not carry {load}, so no strains can be shown for it.", load=check.load)
    forces = ", ".join(f"{key}\N{NO-BREAK SPACE}{quantity(check.values[key])}" for key in ("N", "My", "Mz"))
    if check.values["x"] is None:
        return f"{check.load}: {forces}"
    if is_without_deflection(check):
        return tr(
            "{load}, with imperfections, x = {x:.0f}: {forces}", load=check.load, x=check.values["x"], forces=forces
        )
    if check.check == "stability":
        return tr("{load}, second order, x = {x:.0f}: {forces}", load=check.load, x=check.values["x"], forces=forces)
    return tr("{load}, first order, x = {x:.0f}: {forces}", load=check.load, x=check.values["x"], forces=forces)


TAB = Tab(10, lambda: tr("Section"), SectionTab)
