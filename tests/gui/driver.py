"""Runs inside FreeCAD: see harness.py. A traceback anywhere, as in a Qt slot, fails the test that was running."""

import faulthandler
import json
import os
import runpy
import sys
import traceback
import unittest
from pathlib import Path

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

_OUTPUT_PREFERENCES = "User parameter:BaseApp/Preferences/OutputWindow"
_FAULTS = ("Traceback", "<class '", "Error:", "Coin error", "Coin read error")


def _tidy():
    for box in FreeCADGui.getMainWindow().findChildren(QtGui.QMessageBox):
        box.close()
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
    FreeCADGui.Control.closeDialog()
    QtCore.QCoreApplication.processEvents()
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


def _said(console):
    QtCore.QCoreApplication.processEvents()
    return "\n".join(line for line in console.toPlainText().splitlines() if "Cannot calculate rebar" not in line)


def _outcome(test):
    console = FreeCADGui.getMainWindow().findChild(QtGui.QTextEdit, "Report view")
    console.clear()
    try:
        test()
        _tidy()
    except unittest.SkipTest as reason:
        return "skipped", str(reason)
    except Exception:
        text = traceback.format_exc()
        folder = Path(os.environ.get("RCD_SCREENSHOTS", os.environ["RCD_SCRATCH"]))
        folder.mkdir(parents=True, exist_ok=True)
        QtGui.QApplication.primaryScreen().grabWindow(0).save(str(folder / f"failed_{test.__name__}.png"))
        _tidy()
        return "failed", text + _said(console)[-3000:]
    said = _said(console)
    return ("failed", said[:4000]) if any(fault in said for fault in _FAULTS) else ("passed", "")


def _run():
    try:
        faulthandler.enable(2)
        for kind in ("Warning", "Error"):
            FreeCAD.ParamGet(_OUTPUT_PREFERENCES).SetBool(f"checkShowReportViewOn{kind}", False)
        window = FreeCADGui.getMainWindow()
        for name in ("Report view", "Python console"):
            window.findChild(QtGui.QDockWidget, name).hide()
        for dock in window.findChildren(QtGui.QDockWidget):
            if dock.objectName() in ("Combo View", "Model"):
                dock.show()
        window.showNormal()
        QtCore.QCoreApplication.processEvents()
        window.setGeometry(0, 0, 1280, 900)
        only, outcomes = [name for name in os.environ["RCD_ONLY"].split(",") if name], {}
        for name, test in runpy.run_path(os.environ["RCD_SCENARIO"]).items():
            if name.startswith("test_") and (name in only or not only):
                outcomes[name] = _outcome(test)
                Path(os.environ["RCD_SCRATCH"], "outcomes.json").write_text(json.dumps(outcomes))
    except BaseException:
        os.write(2, traceback.format_exc().encode())
    sys.stdout.flush()
    os._exit(0)


QtCore.QTimer.singleShot(0, _run)
