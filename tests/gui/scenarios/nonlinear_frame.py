"""A frame by the deformation model, as a user goes."""

from unittest import mock

import FreeCADGui

from RCDeformation.gui import running
from RCDeformation.gui.qt import QtCore, QtWidgets
from tests.gui import user
from tests.gui.scenarios.frame_commands import _answer, _dialog, _dock, _findings
from tests.gui.scenarios.whole_model import _answering, _file


def _nonlinear_portal():
    """Bare solids under one combination."""
    from tests.document.frame_building import box

    doc = user.new_document()
    for line in range(2):
        box(doc, f"C{line}", (300, 300, 3500), (5000 * line - 150, -150, 0))
    beam = box(doc, "B", (5300, 300, 500), (-150, -150, 3500))
    doc.recompute()
    user.run("RCD_AddLoad", beam)
    assert not _answer(kind="wall", thickness=510, height=3500)
    user.run("RCD_Combinations")
    dialog = _dialog()
    dialog.own.click()
    for row in reversed(range(1, dialog.table.rowCount())):
        dialog.table.removeRow(row)
    assert not _answer()
    user.run("RCD_FrameSettings")
    assert not _answer(analysis="nonlinear")
    user.run("RCD_Analyse")
    user.view_all()
    return doc


def _cancelled(work, after):
    """Presses Cancel once the progress has passed a share."""
    window, timer = FreeCADGui.getMainWindow(), QtCore.QTimer()
    bars = lambda: window.findChildren(QtWidgets.QProgressDialog)  # noqa: E731
    timer.timeout.connect(lambda: [bar.cancel() for bar in bars() if bar.value() > after * bar.maximum()])
    with mock.patch.multiple(running, _QUIET_SECONDS=0, _SECONDS_BETWEEN_EVENTS=0):
        timer.start(0)
        work()
        timer.stop()


def test_bare_members_are_designed_and_the_frame_then_shows_its_cracks():
    doc = _nonlinear_portal()
    dock = _dock(doc)
    assert "these lack them: C0, C1, B" in _findings(dock), _findings(dock)
    assert dock.design.isVisible()
    user.screenshot("nonlinear_bare")
    dock.design.click()
    dialogs = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialog)
    dialog = next(one for one in dialogs if one.isVisible() and hasattr(one, "designs"))
    user.screenshot("nonlinear_design")
    assert "The bars have settled" in dialog.total.text(), dialog.total.text()
    assert [design.check.status for design in dialog.designs] == ["pass"] * 3
    methods = {check.values.get("method") for design in dialog.designs for check in design.check.checks}
    assert "frame" in methods
    dialog.apply()
    assert set(user.shown(doc).values()) <= {"pass", "caution"}

    user.run("RCD_Analyse")
    dock = _dock(doc)
    assert "The least load factor" in _findings(dock) and not dock.design.isVisible(), _findings(dock)
    for view in ("cracks", "My and elastic"):
        dock.choose(view)
        user.screenshot(f"nonlinear_{view[:2]}")
        assert dock.scene.picture.tags
    with mock.patch("RCDeformation.gui.model.output.QtGui"):  # no browser is opened
        _answering("RCD_Report", _file("nonlinear.html"))
    report = (user.SCRATCH / "nonlinear.html").read_text(encoding="utf-8")
    assert "Load against sway" in report and "could not be shown" not in report

    undone = doc.UndoCount
    with mock.patch("RCDeformation.gui.design.design_dialog.DesignDialog.design"):
        user.run("RCD_Design")
    dialog = next(one for one in FreeCADGui.getMainWindow().findChildren(type(dialog)) if one.isVisible())
    _cancelled(dialog.design, after=0.32)  # in the nonlinear analysis
    assert not dialog.designs and doc.UndoCount == undone
    dialog.reject()
