"""The steps of docs/guide/tutorial.md. `make demo` runs this, and tests/manual/screenshots.py keeps the pictures."""

import csv
import json
import unittest
from collections import Counter

import FreeCAD
import FreeCADGui

from RCDeformation.gui.model.rows import FORCES
from RCDeformation.gui.qt import QtCore, QtWidgets
from tests.gui import user
from tests.gui.scenarios.example import _saving, _write_report
from tests.gui.scenarios.first_check import _look_at, _picture, _without_the_tree
from tests.gui.scenarios.frame_commands import _answer, _dock, _findings
from tests.gui.scenarios.whole_model import _settled, _table

MEMBERS = 16


def _fit(share):
    FreeCADGui.SendMsgToActiveView("ViewFit")
    camera = FreeCADGui.ActiveDocument.ActiveView.getCameraNode()
    camera.height = share * camera.height.getValue()


def _rebars(doc):
    return [obj for obj in doc.Objects if hasattr(obj, "Rounding")]


def _analyse(doc):
    user.run("RCD_Analyse")
    assert not _answer("tutorial_loads", concrete="C25/30", snow=1.5, roof_imposed=0)
    user.run("RCD_FrameSettings")
    assert not _answer(feet="all")
    user.run("RCD_Analyse")
    dock = _dock(doc)
    assert dock.view.currentData() == "My" and not dock.analysis.result.faults, _findings(dock)
    _fit(0.9)
    _picture("building-forces")
    return f"Analysed under {len(dock.analysis.result.combinations)} combinations of weight, floor loads and snow."


def _design(doc):
    user.run("RCD_Design")
    dialogs = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialog)
    dialog = next(one for one in dialogs if one.isVisible() and hasattr(one, "designs"))
    names, total = [design.name for design in dialog.designs], dialog.total.text()
    dialog.members.setCurrentItem(dialog.members.topLevelItem(names.index("Beam A1B1-1")))
    _picture("building-design")
    failing = {design.name: design.messages for design in dialog.designs if not design.passes}
    assert len(names) == MEMBERS and not failing, failing

    with _saving(user.SCRATCH / "bar-schedule.csv"):
        dialog.findChild(QtWidgets.QPushButton, "schedule").click()
    with (user.SCRATCH / "bar-schedule.csv").open(encoding="utf-8-sig") as file:
        cells = {cell for row in csv.reader(file) for cell in row}
    dialog.findChild(QtWidgets.QPushButton, "apply").click()
    user.wait()
    assert not (told := user.messages()), told
    marks = {rebar.Mark for rebar in _rebars(doc)}
    assert marks and marks <= cells, marks - cells
    return total


def _check(doc):
    _dock(doc).close()
    user.run("RCD_CheckModel")
    dock = _settled(doc).dock
    FreeCADGui.getMainWindow().resizeDocks([dock], [290], QtCore.Qt.Vertical)
    dock.table.selectRow(list(_table(doc)).index("Column B1-2"))
    user.wait(0.1)
    _look_at((2700, 2100, 3050), 10_200)
    _picture("building-checked")
    verdicts = Counter(user.shown(doc).values())
    assert verdicts == {"pass": MEMBERS}, {name: row for name, row in _table(doc).items() if row[1] != "pass"}
    assert {row[1] for row in _table(doc).values()} == {"pass"}  # and none with a caution
    assert {row[FORCES] for row in _table(doc).values()} == {"frame"}
    return f"Checked with the bars as they are in the model. {dock.counts.text().strip()}"


def test_from_bare_solids_to_a_checked_building():
    user.run("RCD_ExampleBuilding")
    doc = FreeCAD.ActiveDocument
    assert doc.FileName == "" and not _rebars(doc) and not user.shown(doc)
    _fit(0.95)
    _picture("building-solids")
    with _without_the_tree():
        summary = [_analyse(doc), _design(doc), _check(doc)]
        _write_report(user.SCRATCH / "report.html")
        doc.saveCopy(str(user.SCRATCH / "building.FCStd"))
        user.run("RCD_ClearResults")
        FreeCADGui.Selection.clearSelection()
        _look_at((500, 0, 3200), 2600)
        _picture("building-bars")
    report = (user.SCRATCH / "report.html").read_text(encoding="utf-8")
    assert all(text in report for text in (*user.shown(doc), "Envelopes of the forces"))
    assert "could not be shown" not in report and not doc.findObjects("Spreadsheet::Sheet")
    (user.SCRATCH / "summary.json").write_text(json.dumps(summary), encoding="utf-8")


def test_a_heavier_use_fails_the_floor():
    """The last step, in the document that the test above saved."""
    path = user.SCRATCH / "building.FCStd"
    if not path.exists():
        raise unittest.SkipTest("it goes on from test_from_bare_solids_to_a_checked_building")
    doc = FreeCAD.openDocument(str(path))
    user.run("RCD_ShowResults")
    assert set(user.shown(doc).values()) == {"pass"}
    user.run("RCD_BuildingLoads")
    assert not _answer(imposed=10)
    assert set(user.shown(doc).values()) == {"out_of_date"}
    user.run("RCD_CheckModel")
    user.screenshot("tutorial_overloaded")
    shown = user.shown(doc)
    not_failed = {name: status for name, status in shown.items() if status != "fail"}
    assert not_failed == {"Beam A1A2-2": "pass", "Beam B1B2-2": "pass"}, shown
