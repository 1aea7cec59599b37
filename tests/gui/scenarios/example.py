"""The menu entry that opens the example frame."""

from contextlib import contextmanager

import FreeCAD
import FreeCADGui

from RCDeformation.gui.model import displays
from RCDeformation.gui.model.rows import REASONS
from RCDeformation.gui.qt import QtCore, QtGui, QtWidgets
from tests.gui import user
from tests.gui.clipping import clipped
from tests.manual.example_frame import BEAMS, COLUMNS, FAILURES


class _Browser(QtCore.QObject):
    """Takes the report, in place of the desktop's browser."""

    opened = None

    @QtCore.Slot(QtCore.QUrl)
    def open(self, url):
        self.opened = url.toLocalFile()


@contextmanager
def _saving(path):
    """Gives this name to the next dialog that asks for a file."""

    def answer():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if dialog and (name := dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit")):
            timer.stop()
            name.setText(str(path))
            dialog.accept()

    timer = QtCore.QTimer(interval=50)
    timer.timeout.connect(answer)
    QtWidgets.QApplication.setAttribute(QtCore.Qt.AA_DontUseNativeDialogs)
    timer.start()
    try:
        yield
    finally:
        timer.stop()


def _write_report(path):
    browser = _Browser()
    QtGui.QDesktopServices.setUrlHandler("file", browser, "open")
    try:
        with _saving(path):
            user.run("RCD_Report")
    finally:
        QtGui.QDesktopServices.unsetUrlHandler("file")
    assert browser.opened == str(path), user.messages()


def test_the_example_is_checked_and_reported():
    user.run("RCD_Example")
    doc = FreeCAD.ActiveDocument
    assert doc.FileName == ""  # so Save cannot overwrite the shipped file
    expected = {member.label: "fail" if member.label in FAILURES else "pass" for member in (*COLUMNS, *BEAMS)}
    shown = user.shown(doc)
    assert shown == expected, shown
    assert all(obj.ViewObject.Visibility for obj in doc.Objects if hasattr(obj, "IfcType"))
    user.wait(0.2)
    FreeCADGui.SendMsgToActiveView("ViewFit")
    camera = FreeCADGui.ActiveDocument.ActiveView.getCameraNode()
    camera.height = 0.8 * camera.height.getValue()
    user.screenshot("frame")
    dock = displays[doc.Name].dock
    dock.table.selectRow(0)
    user.wait(0.1)
    assert not clipped(dock) and not dock.table.isColumnHidden(REASONS)
    assert "Length, mm: 5100" in dock.detail.toPlainText(), dock.detail.toPlainText()  # its row has no room for it
    _write_report(user.SCRATCH / "report.html")
    report = (user.SCRATCH / "report.html").read_text(encoding="utf-8")
    assert all(text in report for text in (*expected, "J-B1", "J-C1", "J-B2", "J-C2"))

    user.run("RCD_ClearResults")
    user.run("RCD_Joint", doc.getObjectsByLabel("J-C1")[0])
    panel = user.panel()
    measured, view = panel.session.measured, FreeCADGui.ActiveDocument.ActiveView
    head = FreeCAD.Vector(*measured.frame.to_global(measured.length - 100, 0, 0))
    view.getCameraNode().position.setValue(*(head - view.getViewDirection() * 20_000))
    view.getCameraNode().height = 900
    user.screenshot("joint")
    user.press_cancel()
    assert not user.messages()
