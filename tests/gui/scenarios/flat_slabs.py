"""Flat slabs with a core, from the solids to their contours."""

from itertools import product
from unittest import mock

import FreeCADGui

from RCDeformation.analysis.frame.results import plates_note
from RCDeformation.gui import running
from RCDeformation.gui.frame import docks
from RCDeformation.gui.frame.dock import HEADS
from RCDeformation.gui.qt import QtCore, QtWidgets
from tests.gui import user
from tests.gui.scenarios.first_check import _look_at
from tests.gui.scenarios.frame_commands import _answer, _dock, _findings
from tests.gui.scenarios.whole_model import _settled, _table


def _cancelled(command):
    """Presses Cancel as soon as the meshing has begun."""
    window, timer, pressed = FreeCADGui.getMainWindow(), QtCore.QTimer(), []

    def press():
        for progress in window.findChildren(QtWidgets.QProgressDialog):
            if progress.isVisible() and progress.value() > 520:
                pressed.append(progress.findChild(QtWidgets.QPushButton).click())

    timer.timeout.connect(press)
    with mock.patch.multiple(running, _QUIET_SECONDS=0, _SECONDS_BETWEEN_EVENTS=0):
        timer.start(0)
        command()
        timer.stop()
    return bool(pressed)


def test_flat_slabs_show_their_contours():
    from tests.document.frame_building import box

    doc = user.new_document()
    for storey in range(2):
        for x, y in product((0, 6000, 12000), (0, 6000)):
            box(doc, f"C{storey}-{x}-{y}", (400, 400, 3080), (x - 200, y - 200, 3300 * storey))
        box(doc, f"Core{storey}", (200, 3000, 3080), (8900, 1500, 3300 * storey))
        box(doc, f"Slab{storey}", (13200, 7200, 220), (-600, -600, 3300 * storey + 3080))
    doc.recompute()
    user.view_all()
    user.run("RCD_Analyse")
    assert _cancelled(lambda: _answer("plates_loads", roof_imposed=0)) and doc.Name not in docks
    assert not user.messages()
    user.run("RCD_Analyse")
    dock = _dock(doc)
    assert not dock.analysis.result.faults and "analysed, not checked. Punching" in _findings(dock)
    for view in ("w", "mx"):
        dock.choose(view, "ultimate")
        assert dock.view.currentData() == view and "Each shade" in dock.caption.text()
        user.wait(0.3)
        user.screenshot(f"plates_{view}")
    dock.tabs.setCurrentIndex(HEADS)
    rows = [dock.heads.topLevelItem(n) for n in range(dock.heads.topLevelItemCount())]
    assert len(rows) == 12 and ("Slab0", "C0-0-0, C1-0-0") in [(row.text(0), row.text(1)) for row in rows]
    user.screenshot("plates_heads")

    nodes = len(dock.analysis.result.panels[0].panel.points)
    user.run("RCD_FrameSettings")
    assert "Mesh of slabs and walls" in _answer(mesh=0.6)
    assert not _answer("plates_settings", mesh=1200, slab_model="tributary")
    user.run("RCD_Analyse")
    result = _dock(doc).analysis.result
    assert result.frame.slab_model == "tributary" and not result.faults  # it applies only to slabs on beams
    assert len(result.panels[0].panel.points) < nodes / 2

    for command in ("RCD_CheckModel", "RCD_ClearResults", "RCD_ShowResults"):
        user.run(command)
    results = _settled(doc).dock
    results.raise_()
    user.screenshot("plates_note")
    assert results.uncovered.isVisible() and results.uncovered.text() == plates_note()
    assert len(_table(doc)) == 12


def test_a_real_tower_names_what_it_lacks():
    doc = user.third_party_model("yorik_tower.FCStd")
    FreeCADGui.ActiveDocument.ActiveView.setCameraType("Orthographic")
    user.view_all()
    user.run("RCD_Analyse")
    assert not _answer(finishes="", roofing="", roof_imposed=0)
    dock = _dock(doc)
    findings = _findings(dock)
    _look_at((-7000, -5000, 9000), 36_000)
    user.screenshot("tower_forces")
    assert "Slab second" in findings and "Tech volume" in findings and '"as"' not in findings
    dock.choose("w", "service")
    dock.tabs.setCurrentIndex(HEADS)
    user.screenshot("tower_deflection")
    assert dock.heads.topLevelItemCount() > 36
