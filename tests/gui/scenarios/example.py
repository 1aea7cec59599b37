"""The menu entry that opens the example. This is also what `make demo` runs."""

import json
from collections import Counter

import FreeCAD
import FreeCADGui

from RCDeformation.gui.qt import QtCore, QtGui, QtWidgets
from tests.gui import user
from tests.manual.example_frame import BEAMS, COLUMNS, FAILURES


class _Browser(QtCore.QObject):
    """Takes the report, in place of the desktop's browser."""

    opened = None

    @QtCore.Slot(QtCore.QUrl)
    def open(self, url):
        self.opened = url.toLocalFile()


def _write_report(path):
    def answer():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if dialog and (name := dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit")):
            timer.stop()
            name.setText(str(path))
            dialog.accept()

    browser, timer = _Browser(), QtCore.QTimer(interval=50)
    timer.timeout.connect(answer)
    QtWidgets.QApplication.setAttribute(QtCore.Qt.AA_DontUseNativeDialogs)
    QtGui.QDesktopServices.setUrlHandler("file", browser, "open")
    timer.start()
    try:
        user.run("RCD_Report")
    finally:
        timer.stop()
        QtGui.QDesktopServices.unsetUrlHandler("file")
    assert browser.opened == str(path), user.messages()


def _summary(doc):
    from RCDeformation.checks.run import check_title
    from RCDeformation.document.reading import Reading
    from RCDeformation.document.subjects import stored_subjects
    from RCDeformation.report.joint_drawing import layout_text

    reading = Reading(doc)
    results = [reading.saved_result(subject) for subject in stored_subjects(doc)]
    counts = Counter(result.status for result in results)
    lines = [f"{len(results)} members: {counts['pass']} pass, {counts['fail']} fail, {counts['unchecked']} unchecked."]
    for result in sorted(results, key=lambda result: result.status):
        if result.status == "fail":
            lines.append(f"  {result.name}: fails, {check_title(result.governing.check)} {result.utilisation:.2f}")
        for check in (check for check in result.checks if check.check == "bearing" and check.values):
            layout = layout_text(check.values["layout"])
            lines.append(f"  Joint {check.values['joint']}, {layout}: {check.status}, Bearing {check.utilisation:.2f}")
    return lines


def _picture(name):
    assert user.screenshot(name).save(str(user.SCRATCH / f"{name}.png"))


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
    _picture("frame")
    _write_report(user.SCRATCH / "report.html")
    report = (user.SCRATCH / "report.html").read_text(encoding="utf-8")
    assert all(text in report for text in (*expected, "J-B1", "J-C1", "J-B2", "J-C2"))
    (user.SCRATCH / "summary.json").write_text(json.dumps(_summary(doc)), encoding="utf-8")

    user.run("RCD_ClearResults")
    user.run("RCD_Joint", doc.getObjectsByLabel("J-C1")[0])
    panel = user.panel()
    measured, view = panel.session.measured, FreeCADGui.ActiveDocument.ActiveView
    head = FreeCAD.Vector(*measured.frame.to_global(measured.length - 100, 0, 0))
    view.getCameraNode().position.setValue(*(head - view.getViewDirection() * 20_000))
    view.getCameraNode().height = 900
    _picture("joint")
    user.press_cancel()
    assert not user.messages()
