"""A panel has room beside the table, closes with its own document, and closes no other dialog."""

from types import SimpleNamespace
from unittest import mock

import FreeCAD
import FreeCADGui
import Part

from RCDeformation.gui.model import displays
from tests.gui import user


class ControlByDocument:
    """A mock-up of FreeCAD after 1.1, where each document has a dialog and the active one is meant by default."""

    def __init__(self):
        self.dialogs, self._closing_with_document = {}, set()

    def _name(self, gui_document):
        return gui_document.Document.Name if gui_document else FreeCAD.ActiveDocument.Name

    def activeDialog(self, gui_document=None):
        return bool(FreeCAD.ActiveDocument) and self._name(gui_document) in self.dialogs

    def showDialog(self, panel, gui_document=None):
        self.dialogs[name := self._name(gui_document)] = panel
        return SimpleNamespace(
            setDocumentName=lambda _: None,
            setAutoCloseOnDeletedDocument=lambda _: self._closing_with_document.add(name),
        )

    def closeDialog(self, gui_document=None):
        self.dialogs.pop(self._name(gui_document), None)

    def slotDeletedDocument(self, doc):
        if doc.Name in self._closing_with_document:
            self.dialogs.pop(doc.Name, None)


def _with_panel(command):
    doc = user.new_document()
    solids = [doc.addObject("Part::Feature", name) for name in ("Column", "Plate")]
    solids[0].Shape, solids[1].Shape = (
        Part.makeBox(400, 400, 3000),
        Part.makeBox(99, 99, 20, FreeCAD.Vector(9, 9, 3000)),
    )
    doc.recompute()
    user.run(command, *solids[: 1 + (command == "RCD_Joint")])
    assert FreeCADGui.Control.activeDialog(), user.messages()
    return doc


def test_the_table_leaves_the_panel_its_height_and_is_there_afterwards():
    doc = _with_panel("RCD_Check")
    user.press_ok()
    user.run("RCD_ShowResults")
    dock = displays[doc.Name].dock
    user.wait(0.1)
    height, form = dock.height(), user.check(doc.Column).form
    user.wait_until(lambda: form.visibleRegion().boundingRect().height() > 400)
    user.screenshot("panel_and_table")
    user.press_cancel()
    user.wait(0.1)
    assert dock.isVisible() and dock.height() == height


def test_a_panel_outlives_another_document_but_not_its_own():
    for command in ("RCD_Check", "RCD_Joint"):
        own = _with_panel(command)
        FreeCAD.closeDocument(user.new_document().Name)
        user.wait()
        assert FreeCADGui.Control.activeDialog()
        user.new_document()
        FreeCAD.closeDocument(own.Name)
        user.wait()
        assert not FreeCADGui.Control.activeDialog()


def test_where_each_document_has_a_dialog_only_its_own_is_closed():
    control = ControlByDocument()
    FreeCAD.addDocumentObserver(control)
    with mock.patch.object(FreeCADGui, "Control", control):
        docs = [_with_panel(command) for command in ("RCD_Check", "RCD_Joint") * 2]
        names = [doc.Name for doc in docs]
        panels = dict(control.dialogs)
        control.dialogs[user.new_document().Name] = "another workbench's"
        for name in names[:2]:
            panels[name].reject()
        for name in names[2:]:
            FreeCAD.closeDocument(name)
        assert list(control.dialogs.values()) == ["another workbench's"]
    FreeCAD.removeDocumentObserver(control)
