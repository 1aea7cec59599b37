"""The Design and Resistance tables commands."""

import json

import FreeCADGui

from RCDeformation.document.stored import stored_members
from RCDeformation.gui.qt import QtCore, QtWidgets
from tests.gui import user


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
    user.check(member)
    user.paste_loads(loads)
    user.press_ok()


def _weak_column():
    from tests.document import builders

    doc = user.new_document()
    column = builders.column(doc, bar=12, label="C1", placement=builders.placed((500, 200, 0), angle=30))
    _loaded(column, "L1\t900\t110\t0")
    assert user.shown(doc) == {"C1": "fail"}
    return doc, column


def test_apply_stores_a_layout_in_one_step_of_undo():
    doc, column = _weak_column()
    dialog, steps = _dialog("RCD_Design", column), doc.UndoCount
    (design,) = dialog.designs
    user.screenshot("design_dialog")
    assert design.segments[0].bars in dialog.view.toPlainText()
    _type(dialog, ratio="7")
    assert not dialog.findChild(QtWidgets.QPushButton, "apply").isEnabled()
    _press(dialog, "design")
    assert "ratio" in user.messages()[0]
    _type(dialog, ratio="")
    _press(dialog, "design")
    _press(dialog, "apply")
    assert user.shown(doc) == {"C1": "pass"} and doc.UndoCount == steps + 1
    assert json.loads(user.stored_for(doc, "C1").Inputs)["layout"] == design.layout
    doc.undo()
    assert user.shown(doc) == {"C1": "fail"}


def test_arch_rebars_replace_the_main_bars_after_asking():
    doc, column = _weak_column()
    dialog, before, steps = _dialog("RCD_Design", column), _rebars(doc), doc.UndoCount
    row = dialog.designs[0].layout["bottom"]
    asked = _answer_next_question(QtWidgets.QMessageBox.Cancel)
    _press(dialog, "make_rebars")
    assert "Rebar" in asked[0] and _rebars(doc) == before
    _answer_next_question(QtWidgets.QMessageBox.Ok)
    _press(dialog, "make_rebars")
    assert _rebars(doc) == [before[0], *[(row["diameter"], row["count"])] * 2]
    assert user.shown(doc) == {"C1": "pass"} and doc.UndoCount == steps + 1
    column.ViewObject.Transparency = 80
    user.view_all()
    user.screenshot("design_column_rebars")
    doc.undo()
    assert _rebars(doc) == before and user.shown(doc) == {"C1": "fail"}
    doc.redo()
    assert user.shown(doc) == {"C1": "pass"}


def test_bars_by_segment_are_applied_as_arch_rebars():
    from tests.document import builders

    doc = user.new_document()
    beam = builders.beam(doc, bottom=None, top=None, label="B1", placement=builders.placed((0, 0, 900), (0, 1, 0), -15))
    unloaded = builders.column(doc, label="<b>C2", placement=builders.placed((-1500, 0, 0)))
    _loaded(beam, "L1\t0\t0; 150; 200; 150; 0\t0")
    dialog = _dialog("RCD_Design", beam, unloaded)
    _type(dialog, ratio="0", segments="5", diameters="12; 16; 20")
    _press(dialog, "design")
    user.screenshot("design_segments")
    assert [design.outcome for design in dialog.designs] == ["proposed", "not_designed"]
    _press(dialog, "apply")
    lengths = {round(obj.Length.Value) for obj in doc.Objects if getattr(obj, "Host", None) is beam}
    assert 4950 in lengths and min(lengths) <= 3000 and len(stored_members(doc)) == 1
    assert user.shown(doc)["B1"] != "out_of_date"
    beam.ViewObject.Transparency = 80
    user.view_all()
    user.screenshot("design_beam_rebars")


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
