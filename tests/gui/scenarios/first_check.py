"""The steps of docs/guide/first-check.md. tests/manual/screenshots.py keeps the pictures."""

from contextlib import contextmanager

import FreeCAD
import FreeCADGui

from RCDeformation.gui.model import displays
from RCDeformation.gui.qt import QtWidgets
from tests.gui import user


def _picture(name):
    FreeCADGui.getMainWindow().statusBar().clearMessage()
    assert user.screenshot(f"first_{name}").save(str(user.SCRATCH / f"{name}.png"))


def _look_at(point, height):
    view = FreeCADGui.ActiveDocument.ActiveView
    camera = view.getCameraNode()
    camera.position.setValue(*(FreeCAD.Vector(*point) - view.getViewDirection() * camera.focalDistance.getValue()))
    camera.height = height


@contextmanager
def _without_the_tree():
    """It leaves more room for the model."""
    docks = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDockWidget)
    trees = [dock for dock in docks if dock.objectName() in ("Combo View", "Model", "Tasks") and dock.isVisible()]
    for tree in trees:
        tree.hide()
    try:
        yield
    finally:
        for tree in trees:
            tree.show()


def test_the_first_check():
    doc = user.new_document()
    FreeCADGui.runCommand("Part_Box")
    (column,) = doc.Objects
    column.Label, column.Length, column.Width, column.Height = "C1", 400, 400, 3000
    doc.recompute()
    user.view_all()

    panel = user.check(column)
    assert "Unchecked" in panel.verdict.headline.text()
    user.screenshot("first_opened")
    user.open_tab(panel.inputs, "Bars")
    user.choose("layout.type", "perimeter")
    user.type_into(user.field("layout.diameter"), "20")
    user.field("links").activated[int].emit(1)
    user.panel()
    user.screenshot("first_bars")
    user.open_tab(panel.inputs, "Loads")
    for cell, text in ((1, "1200"), (2, "60; 120"), (3, "30; 60")):
        user.type_cell(user.field("loads"), 0, cell, text)
    verdict = user.panel().verdict
    assert "Pass with caution" in verdict.headline.text() and "supports are not given" in verdict.reason.text()
    assert "Give the supports." in verdict.reason.text() and "if one end is free" in verdict.reason.toolTip()
    user.screenshot("first_caution")
    for plane in ("My", "Mz"):
        user.choose(f"supports.{plane}", "pinned-pinned")
    headline = user.panel().verdict.headline.text()
    assert "Pass" in headline and "caution" not in headline, headline
    FreeCADGui.Selection.clearSelection()
    _look_at((200, 200, 2700), 1400)
    _picture("panel")

    user.type_cell(user.field("loads"), 0, 2, "60; 240")
    assert "Fail" in user.panel().verdict.headline.text()
    user.type_cell(user.field("loads"), 0, 2, "60; 120")
    user.open_tab(user.panel().results, "Notes")
    user.screenshot("first_notes")
    user.press_ok()
    assert user.shown(doc) == {"C1": "pass"}
    column.Width = 450
    doc.recompute()
    assert user.shown(doc) == {"C1": "out_of_date"}
    user.run("RCD_CheckAgain")
    assert user.shown(doc) == {"C1": "pass"}


@_without_the_tree()
def test_the_example_frame():
    user.run("RCD_Example")
    doc = FreeCAD.ActiveDocument
    assert set(user.shown(doc).values()) == {"pass", "fail"}
    dock = displays[doc.Name].dock
    table = dock.table.model()
    dock.table.selectRow([table.index(row, 0).data() for row in range(table.rowCount())].index("Column B2-1"))
    user.wait(0.2)
    assert any("<img" in text.toHtml() for text in dock.findChildren(QtWidgets.QTextEdit))
    view = FreeCADGui.ActiveDocument.ActiveView
    turn, tilt = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 28), FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 74)
    view.setCameraOrientation(turn.multiply(tilt).Q)
    FreeCADGui.SendMsgToActiveView("ViewFit")
    view.getCameraNode().height = 0.53 * view.getCameraNode().height.getValue()
    _picture("model")
