"""What a user does, for scenarios. It runs inside FreeCAD."""

import math
import os
import time
import unittest
from contextlib import contextmanager
from pathlib import Path

import FreeCAD
import FreeCADGui

from RCDeformation.document.stored import stored_members
from RCDeformation.gui import watcher
from RCDeformation.gui.qt import QtCore, QtGui, QtWidgets

SCRATCH = Path(os.environ["RCD_SCRATCH"])
_TURN_SECONDS = 0.01


def wait(seconds=0.0):
    """It counts turns of the event loop and not the clock, so a busy machine gets as much done as an idle one."""
    for turn in range(1 + math.ceil(seconds / _TURN_SECONDS)):
        time.sleep(_TURN_SECONDS if turn else 0)
        QtWidgets.QApplication.processEvents()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


def wait_until(is_done):
    """For work in the background. The limit only ends a test that has failed."""
    end = time.monotonic() + 120
    while not is_done():
        assert time.monotonic() < end, "it never happened"
        wait(_TURN_SECONDS)


@contextmanager
def typing_without_a_pause():
    """The panel's full check does not start by itself meanwhile, however slow the machine."""
    from RCDeformation.gui.panel import session

    usual, session._PAUSE_MS = session._PAUSE_MS, 3_600_000
    try:
        yield
    finally:
        session._PAUSE_MS = usual


def new_document():
    doc = FreeCAD.newDocument("Model")
    doc.UndoMode = 1
    return doc


def third_party_model(name):
    path = Path(os.environ["RCD_MODELS"], name)
    if not path.exists():
        raise unittest.SkipTest("no third-party models; set RCD_MODELS to their folder")
    doc = FreeCAD.openDocument(str(path))
    wait()
    # FreeCAD complains of the add-ons that the file was made with.
    FreeCADGui.getMainWindow().findChild(QtWidgets.QTextEdit, "Report view").clear()
    return doc


def run(command, *selected):
    FreeCADGui.activateWorkbench("RCDeformationWorkbench")
    FreeCADGui.Selection.clearSelection()
    for obj in selected:
        FreeCADGui.Selection.addSelection(obj)
    FreeCADGui.runCommand(command)
    wait()


def panel():
    """The open panel, once its checks have run."""
    from RCDeformation.gui.panel.task_panel import active_panel

    wait()
    active_panel().session.settle()
    wait()
    return active_panel()


def check(*selected):
    run("RCD_Check", *selected)
    return panel()


def double_click(obj):
    obj.ViewObject.doubleClicked()
    return panel()


def _press(which):
    def buttons():
        boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
        return [box.button(which) for box in boxes if box.isVisible() and box.button(which)]

    wait_until(buttons)  # FreeCAD 1.1 lays the panel over the 3D view a moment after it opens
    buttons()[0].click()
    wait()
    assert not FreeCADGui.Control.activeDialog()


def press_ok():
    _press(QtWidgets.QDialogButtonBox.Ok)


def press_cancel():
    _press(QtWidgets.QDialogButtonBox.Cancel)


def field(name, kind=QtWidgets.QWidget):
    """A field of the panel, by its key: `options.humidity`."""
    from RCDeformation.gui.panel.task_panel import active_panel

    return active_panel().form.findChild(kind, name)


def key(widget, code, text=""):
    QtWidgets.QApplication.sendEvent(widget, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, code, QtCore.Qt.NoModifier, text))


def type_into(widget, text):
    widget = widget.lineEdit() if isinstance(widget, QtWidgets.QComboBox) else widget
    widget.selectAll()
    key(widget, QtCore.Qt.Key_Backspace)
    for letter in text:
        key(widget, QtCore.Qt.Key_A, letter)


def choose(name, value):
    box = field(name)
    box.setCurrentIndex(box.values.index(value))
    box.activated[int].emit(box.currentIndex())
    wait()


def give_details(exposure="XC1"):
    """What an engineer states of a braced member whose bars run on, so that no default decides its verdict."""
    for plane in ("My", "Mz"):
        choose(f"supports.{plane}", "pinned-pinned")
    for option, value in (("exposure", exposure), ("vertical_casting", False), ("anchored_ends", True)):
        choose(f"options.{option}", value)


def type_cell(grid, row, column, text, last_key=QtCore.Qt.Key_Return):
    grid.setCurrentCell(row, column)
    grid.editItem(grid.item(row, column))
    editor = grid.viewport().findChildren(QtWidgets.QLineEdit)[-1]
    type_into(editor, text)
    if last_key is not None:
        key(editor, last_key)
        wait()


def paste_loads(text):
    QtWidgets.QApplication.clipboard().setText(text)
    field("loads").clearSelection()
    field("loads").paste()


def open_tab(tabs, title):
    tabs.setCurrentIndex([tabs.tabText(index) for index in range(tabs.count())].index(title))
    wait(0.05)
    return tabs.currentWidget()


def messages():
    """The texts of the open message boxes, which are then closed."""
    boxes = [box for box in FreeCADGui.getMainWindow().findChildren(QtWidgets.QMessageBox) if box.isVisible()]
    texts = [box.text() for box in boxes]
    for box in boxes:
        box.close()
    return texts


def stored_for(doc, label):
    return next(obj for obj in stored_members(doc) if obj.Member and obj.Member.Label == label)


def shown(doc):
    """The status of each member's icon in the tree, which its 3D label must agree with."""
    wait()
    watcher.settle()
    statuses = {}
    for obj in stored_members(doc):
        provider = obj.ViewObject.Proxy
        status = statuses[(obj.Member or obj).Label] = Path(provider.getIcon()).stem
        assert provider.label.endswith(status.replace("_", " ")) or not provider.label
    return statuses


def screenshot(name):
    wait(0.4)
    folder = Path(os.environ.get("RCD_SCREENSHOTS", SCRATCH))
    folder.mkdir(parents=True, exist_ok=True)
    picture = QtWidgets.QApplication.primaryScreen().grabWindow(0)
    assert picture.save(str(folder / f"{name}.png"))
    return picture.toImage()


def view_all():
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.SendMsgToActiveView("ViewFit")


def pixels(picture, colour):
    """How many of a screenshot's pixels in the 3D view have the colour; every fourth is looked at."""
    wanted, left = QtGui.QColor(colour).rgb(), FreeCADGui.getMainWindow().centralWidget().x()
    return sum(picture.pixel(x, y) == wanted for x in range(left, 1280, 2) for y in range(130, 850, 2))
