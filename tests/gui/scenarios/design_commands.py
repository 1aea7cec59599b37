"""The Design and Resistance tables commands."""

import FreeCADGui

from RCDeformation.gui import running
from RCDeformation.gui.qt import QtCore, QtGui, QtWidgets
from tests.gui import user
from tests.gui.scenarios.example import _Browser


def _dialog(command, *selected):
    user.run(command, *selected)
    dialogs = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialog)
    return next(dialog for dialog in dialogs if dialog.isVisible() and hasattr(dialog, "view"))


def _press(dialog, key):
    dialog.findChild(QtWidgets.QPushButton, key).click()
    user.wait(0.05)


def _type(dialog, **texts):
    for key, text in texts.items():
        user.type_into(dialog.findChild(QtWidgets.QLineEdit, key), text)


def _answer_next_question(which):
    asked = []

    def answer():
        box = QtWidgets.QApplication.activeModalWidget()
        asked.append(box.text())
        box.button(which).click()

    QtCore.QTimer.singleShot(0, answer)
    return asked


def _rebars(doc):
    return sorted((obj.Diameter.Value, obj.Amount) for obj in doc.Objects if hasattr(obj, "Diameter"))


def _loaded(member, loads):
    user.check(member).session.set_value(("supports",), "pinned-pinned")
    user.paste_loads(loads)
    user.press_ok()


def _weak_column():
    from tests.document import builders

    doc = user.new_document()
    column = builders.column(doc, bar=12, label="C1", placement=builders.placed((500, 200, 0), angle=30))
    _loaded(column, "L1\t400\t110\t0")
    assert user.shown(doc) == {"C1": "fail"}
    return doc, column


def _save_through(dialog, key, path):
    def answer():
        files = QtWidgets.QApplication.activeModalWidget()
        files.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
        files.accept()

    QtCore.QTimer.singleShot(0, answer)
    _press(dialog, key)


def test_a_cage_replaces_the_bars_after_asking_in_one_step_of_undo():
    doc, column = _weak_column()
    dialog, before, steps = _dialog("RCD_Design", column), _rebars(doc), doc.UndoCount
    _type(dialog, extra_steel="500")
    assert not dialog.findChild(QtWidgets.QPushButton, "apply").isEnabled()
    _press(dialog, "design")
    assert "extra_steel" in user.messages()[0]
    _type(dialog, extra_steel="5")
    _press(dialog, "design")
    (design,) = dialog.designs
    cells = [dialog.members.topLevelItem(0).text(column) for column in range(5)]
    assert cells == ["C1", "C1", design.bars_text, design.links_text, f"{design.cage.mass_per_volume:.0f}"]
    user.screenshot("design_dialog")
    asked = _answer_next_question(QtWidgets.QMessageBox.Cancel)
    _press(dialog, "apply")
    assert "Rebar" in asked[0] and _rebars(doc) == before
    _answer_next_question(QtWidgets.QMessageBox.Ok)
    _press(dialog, "apply")
    assert sum(amount for _, amount in _rebars(doc)) == len(design.cage.bars) + sum(
        len(zone.places) * len(zone.shapes) for zone in design.cage.zones
    )
    assert user.shown(doc) == {"C1": "pass"} and doc.UndoCount == steps + 1
    doc.undo()
    assert _rebars(doc) == before and user.shown(doc) == {"C1": "fail"}
    doc.redo()
    assert user.shown(doc) == {"C1": "pass"}


def test_the_whole_model_is_designed_when_nothing_is_selected():
    from tests.document import builders

    doc = user.new_document()
    beam = builders.beam(doc, bottom=None, top=None, label="=B1", placement=builders.placed((0, 0, 900)))
    builders.column(doc, label="<b>C2", placement=builders.placed((-1500, 0, 0)))
    _loaded(beam, "L1\t0\t0; 110; 150; 110; 0\t0")
    dialog = _dialog("RCD_Design")
    assert {design.name: design.outcome for design in dialog.designs} == {"=B1": "proposed", "<b>C2": "not_designed"}
    _save_through(dialog, "schedule", user.SCRATCH / "bars.csv")
    assert "<b>C2" in user.messages()[0]
    assert '"B1","\'=B1","B1-1"' in (user.SCRATCH / "bars.csv").read_text(encoding="utf-8-sig")
    browser = _Browser()
    QtGui.QDesktopServices.setUrlHandler("file", browser, "open")
    try:
        _save_through(dialog, "report", path := user.SCRATCH / "design.html")
    finally:
        QtGui.QDesktopServices.unsetUrlHandler("file")
    page = path.read_text(encoding="utf-8")
    assert browser.opened == str(path) and "B1-1" in page and "&lt;b&gt;C2" in page and "<b>C2" not in page
    _press(dialog, "apply")
    assert user.shown(doc) == {"=B1": "pass"} and not user.messages()


def test_cancelling_the_design_changes_nothing():
    doc, column = _weak_column()
    dialog, before, timer = _dialog("RCD_Design", column), (_rebars(doc), doc.UndoCount), QtCore.QTimer()
    window, usual = FreeCADGui.getMainWindow(), (running._QUIET_SECONDS, running._SECONDS_BETWEEN_EVENTS)
    timer.timeout.connect(lambda: [progress.cancel() for progress in window.findChildren(QtWidgets.QProgressDialog)])
    running._QUIET_SECONDS = running._SECONDS_BETWEEN_EVENTS = 0
    try:
        timer.start(0)
        _press(dialog, "design")
    finally:
        timer.stop()
        running._QUIET_SECONDS, running._SECONDS_BETWEEN_EVENTS = usual
    assert not dialog.designs and (_rebars(doc), doc.UndoCount) == before
    _press(dialog, "close")


def test_hand_check_and_spreadsheet():
    doc, dialog = user.new_document(), _dialog("RCD_Tables")
    _type(dialog, diameter="22", a_over_d="0,075", b="300", d="372", N="1300", M="72.5", l0="7450", area="1520")
    _press(dialog, "look_up")
    user.screenshot("tables_dialog")
    assert dialog.view.toPlainText().startswith("Hand check: pass")
    _type(dialog, l0="20000")
    user.wait(0.05)
    assert not dialog.view.toPlainText()
    _press(dialog, "look_up")
    assert "not extrapolated" in dialog.view.toPlainText()
    _type(dialog, rho="0.01; 0.02", slenderness="10; 20")
    _press(dialog, "spreadsheet")
    (sheet,) = doc.Objects
    assert sheet.get("B12") == 1 and sheet.get("C12") > sheet.get("D12") > 10
    user.wait(0.3)
    area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
    area.setActiveSubWindow(next(view for view in area.subWindowList() if view.windowTitle().startswith(sheet.Label)))
    user.screenshot("tables_spreadsheet")


def test_cancelling_the_tables_leaves_nothing():
    doc, dialog, timer = user.new_document(), _dialog("RCD_Tables"), QtCore.QTimer()
    _type(dialog, rho="; ".join(f"{n / 1000:g}" for n in range(2, 40)))
    window = FreeCADGui.getMainWindow()
    timer.timeout.connect(lambda: [progress.cancel() for progress in window.findChildren(QtWidgets.QProgressDialog)])
    timer.start(20)
    _press(dialog, "spreadsheet")
    timer.stop()
    assert not doc.Objects and dialog.isVisible()
    _press(dialog, "close")
