"""A scenario whose steps each run in a FreeCAD of their own, the second without the add-on."""

import importlib.util
import os

import FreeCAD
import FreeCADGui

_PATH = os.path.join(os.environ["RCD_SCRATCH"], "model.FCStd")


def test_make():
    from tests.gui.scenarios.joint_command import _with_joint

    _with_joint()[0].saveAs(_PATH)


def test_save_without_it():
    from PySide import QtGui

    assert importlib.util.find_spec("RCDeformation") is None
    doc = FreeCAD.openDocument(_PATH)
    FreeCADGui.updateGui()
    # FreeCAD complains of the missing view provider, as it does for any absent add-on.
    FreeCADGui.getMainWindow().findChild(QtGui.QTextEdit, "Report view").clear()
    doc.save()


def test_reopen():
    from tests.gui import user
    from tests.gui.scenarios.joint_command import _results, _wedge_pixels

    doc = FreeCAD.openDocument(_PATH)
    FreeCADGui.activateWorkbench("RCDeformationWorkbench")
    assert user.shown(doc) == {"C1": "pass"}
    assert _wedge_pixels("joint_reopened") > 200
    user.double_click(doc.getObjectsByLabel("C1-J1")[0])
    assert "on the axis" in _results()
