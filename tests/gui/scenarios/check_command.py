"""The Check command and its panel."""

import json
import math
import sys

import FreeCAD
import FreeCADGui

from RCDeformation.document.stored import find_group, stored_members
from RCDeformation.gui import settings
from RCDeformation.gui.qt import QtCore, QtGui, QtWidgets
from tests.gui import user

LOADS = "L1\t700\t60; -30\t25\nL2\t400\t40"


def _model():
    from tests.document import builders

    doc = user.new_document()
    column = builders.column(doc, label="C1")
    beam = builders.beam(doc, label="B1", placement=builders.placed((200, 0, 2750)))
    return doc, column, beam


def _checked_model():
    doc, column, beam = _model()
    user.check(column)
    user.paste_loads(LOADS)
    user.give_details()
    user.press_ok()
    assert user.shown(doc) == {"C1": "pass"}
    return doc, column, beam


def _bars(panel):
    """Of the middle of the member."""
    segment = next(segment for segment in panel.session.member.segments if segment.end > 0.5)
    return sorted((round(y), round(z), diameter) for y, z, diameter in segment.section.bars.tolist())


def _inputs(doc, label):
    return json.loads(user.stored_for(doc, label).Inputs)


def test_loading_is_light_and_says_how_to_get_shapely():
    FreeCADGui.activateWorkbench("RCDeformationWorkbench")
    assert not {"numpy", "scipy", "shapely", "matplotlib"} & set(sys.modules)
    toolbar = FreeCADGui.getMainWindow().findChild(QtWidgets.QToolBar, "RC Deformation")
    assert not toolbar.actions()[0].icon().isNull()
    user.new_document()
    sys.modules["shapely"] = None
    try:
        user.run("RCD_Check")
    finally:
        del sys.modules["shapely"]
    (message,) = user.messages()
    assert "needs shapely. Download" in message, message
    user.run("RCD_Check")
    assert user.messages()[0].startswith("Select one or more")


def test_bars_of_the_reinforcement_addon():
    doc, found = user.third_party_model("reinforcement_addon_fc0.20.FCStd"), {}
    for member in (obj for obj in doc.Objects if hasattr(obj, "Nodes")):
        panel = user.check(member)
        found[len(_bars(panel))] = _bars(panel)
        assert next(one for one in panel.session.member.segments if one.end > 0.5).links.diameter == 8
        user.press_cancel()
    assert found[4] == [(y, z, 20) for y in (-152, 152) for z in (-102, 102)]
    assert all(abs(math.hypot(y, z) - 203.4) < 1 and diameter == 16 for y, z, diameter in found[6])
    assert sorted(bar[1:] for bar in found[7]) == [(-209, 16), *[(-207, 20)] * 2, *[(-163, 16)] * 2, *[(211, 12)] * 2]


def test_bars_of_our_own_model():
    doc, column, beam = _model()
    panel = user.check(column)
    assert _bars(panel) == [(y, z, 20) for y in (-150, 150) for z in (-100, 100)]
    assert "Unchecked" in panel.verdict.headline.text()
    assert "No loads" in panel.verdict.reason.text()
    user.press_cancel()
    assert _bars(user.check(beam)) == [
        (-100, -200, 20),
        (-100, 200, 12),
        (0, -200, 20),
        (100, -200, 20),
        (100, 200, 12),
    ]
    user.press_cancel()
    assert not stored_members(doc)


def test_it_redraws_while_typing_and_never_shows_a_stale_pass():
    _, column, _ = _model()
    user.view_all()
    panel, grid = user.check(column), user.field("loads")
    user.type_cell(grid, 0, 1, "700,5")
    user.type_cell(grid, 0, 2, "60; −30")
    user.type_cell(grid, 0, 3, "25")
    assert panel.session.subject.inputs["loads"] == [{"name": "L1", "N": 700.5, "My": [60, -30], "Mz": 25}]
    assert "Pass" in user.panel().verdict.headline.text()
    FreeCADGui.Selection.clearSelection()
    assert user.pixels(user.screenshot("panel"), settings.colour("neutral_axis")) > 10
    for tab, inputs in (("Checks", "Materials"), ("Notes", "Options")):
        user.open_tab(panel.inputs, inputs)
        user.open_tab(panel.results, tab)
        user.screenshot(f"panel_{tab.lower()}")
    user.open_tab(panel.results, "Checks").open_window()
    user.screenshot("panel_sheet")
    panel.form.findChild(QtWidgets.QDialog).close()
    user.open_tab(panel.results, "Notes")
    assert "torsion" in panel.results.currentWidget().toPlainText()
    checks = user.open_tab(panel.results, "Checks")
    for row in reversed(range(checks.tree.topLevelItemCount())):
        checks.tree.setCurrentItem(checks.tree.topLevelItem(row))
        user.wait(0.05)
        assert checks.sheet.toPlainText() and "could not be shown" not in checks.sheet.toPlainText()
    assert "Governing section" in checks.sheet.toPlainText()
    user.open_tab(panel.inputs, "Loads")
    section = user.open_tab(panel.results, "Section")
    at_failure = section.svg
    section.under_load.click()
    assert section.svg != at_failure

    under_load = section.svg
    with user.typing_without_a_pause():
        user.type_cell(grid, 0, 2, "900", last_key=None)
    user.wait()
    assert (panel.verdict.headline.text(), panel.preview.label) == ("Checking…", "checking…")
    assert section.svg != under_load
    user.key(grid.viewport().findChild(QtWidgets.QLineEdit), QtCore.Qt.Key_0, "0")
    user.wait_until(lambda: "Fail" in panel.verdict.headline.text())
    user.key(grid.viewport().findChild(QtWidgets.QLineEdit), QtCore.Qt.Key_Escape)
    assert "Pass" in user.panel().verdict.headline.text()
    user.type_cell(grid, 0, 1, "7oo")
    assert "Unchecked" in user.panel().verdict.headline.text()
    assert "7oo" in panel.verdict.reason.text()


def test_pasting_follows_a_header_and_refuses_other_units():
    _, column, _ = _model()
    panel = user.check(column)
    user.paste_loads("case\tN, tf\nA\t70")
    assert "N, tf" in user.messages()[0]
    user.paste_loads("Case\tMy, kN·m\tN (kN)\tkind\tsustained\r\n<b>A\t1,5\t70\tSLS\t0,6\r\n")
    expected = {"name": "<b>A", "My": 1.5, "N": 70, "kind": "service", "sustained": 0.6}
    assert panel.session.subject.inputs["loads"] == [expected]
    user.field("loads").item(0, 6).setCheckState(QtCore.Qt.Unchecked)
    user.type_cell(user.field("loads"), 0, 0, "Wind")
    assert [load.name for load in user.panel().session.member.ultimate_loads] == ["Wind"]


def test_a_torque_and_a_combination_reach_the_member():
    _, column, _ = _model()
    user.check(column)
    user.paste_loads("Name\tN\tT, kN·m\tCombination\nU\t700\t5; 7\t\nS\t300\t\tFrequent")
    ultimate, service = user.panel().session.member.loads
    assert (ultimate.forces.T.values, ultimate.sustained, ultimate.kind) == ((5, 7), None, "ultimate")
    assert (service.kind, service.combination) == ("service", "frequent")


def test_both_delete_keys_clear_a_cell_and_never_reach_freecad():
    _, column, _ = _model()
    panel, grid = user.check(column), user.field("loads")
    user.paste_loads("L1\t700\t60\t25")
    for cell, code in ((2, QtCore.Qt.Key_Delete), (3, QtCore.Qt.Key_Backspace)):
        grid.setCurrentCell(0, cell)
        offer = QtGui.QKeyEvent(QtCore.QEvent.ShortcutOverride, code, QtCore.Qt.NoModifier)
        offer.ignore()
        grid.event(offer)
        assert offer.isAccepted()
        user.key(grid, code)
    assert panel.session.subject.inputs["loads"] == [{"name": "L1", "N": 700}]


def test_several_members_take_only_what_is_changed():
    from tests.document import builders

    doc, column, _ = _checked_model()
    bare = builders.column(doc, (500, 500), bar=None, label="C2", placement=builders.placed((0, 1500, 0)))
    user.double_click(user.stored_for(doc, "C1"))
    user.type_into(user.field("concrete.class"), "с30/35")
    user.type_into(user.field("options.humidity"), "62,5")
    user.choose("supports.My", "fixed-pinned")
    user.press_ok()
    before = _inputs(doc, "C1")

    panel = user.check(bare, column)
    user.open_tab(panel.inputs, "Bars")
    user.choose("layout.type", "perimeter")
    user.type_into(user.field("layout.diameter"), "20")
    user.paste_loads("900\t30")
    assert _bars(user.panel()) == [(y, z, 20) for y in (-195, 0, 195) for z in (-195, 0, 195) if y or z]
    user.screenshot("panel_several")
    user.press_ok()
    added, layout = {"name": "L3", "N": 900, "My": 30}, {"type": "perimeter", "cover": 45, "count": 8, "diameter": 20}
    assert _inputs(doc, "C1") == before | {"layout": layout, "loads": [*before["loads"], added]}
    assert _inputs(doc, "C2") == settings.default_inputs() | {"layout": layout, "loads": [added]}


def test_undo_redo_and_out_of_date():
    from tests.document import builders

    doc, column, beam = _checked_model()
    count = len(doc.Objects)
    doc.undo()
    assert len(doc.Objects) == count - 2
    doc.redo()
    assert user.shown(doc) == {"C1": "pass"}
    user.view_all()
    assert user.pixels(user.screenshot("stored"), settings.colour("pass")) > 100

    beam.Length = 4500
    doc.recompute()
    assert user.shown(doc) == {"C1": "pass"}
    doc.openTransaction("Add a bar")
    builders.rebar(doc, column, [(0, 100, 25), (0, 100, 2975)], 16)
    doc.recompute()
    doc.commitTransaction()
    user.wait_until(lambda: user.stored_for(doc, "C1").ViewObject.Proxy.label == "out of date")
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.ActiveDocument.toggleTreeItem(find_group(doc), 2)
    assert user.pixels(user.screenshot("out_of_date"), settings.colour("pass")) == 0
    doc.undo()
    assert user.shown(doc) == {"C1": "pass"}, [(obj.Name, obj.State) for obj in doc.Objects]
    doc.redo()
    user.run("RCD_CheckAgain")
    assert user.shown(doc) == {"C1": "pass"}
    doc.undo()
    assert user.shown(doc) == {"C1": "out_of_date"}


def test_save_and_reopen():
    doc, _, _ = _checked_model()
    label, path = user.stored_for(doc, "C1").ViewObject.Proxy.label, str(user.SCRATCH / "saved.FCStd")
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    assert user.shown(doc) == {"C1": "pass"}
    assert user.stored_for(doc, "C1").ViewObject.Proxy.label == label
    user.view_all()
    assert user.pixels(user.screenshot("reopened"), settings.colour("pass")) > 100


def test_copying_deleting_and_closing_with_the_panel_open():
    doc, column, _ = _checked_model()
    copy = doc.copyObject(user.stored_for(doc, "C1"), True)
    assert user.shown(doc) == {"C1": "pass", copy.Member.Label: "out_of_date"}
    panel = user.check(column)
    doc.openTransaction("Delete")
    doc.removeObject(column.Name)
    doc.commitTransaction()
    assert "no longer in the model" in user.panel().verdict.reason.text()
    assert user.shown(doc)["C1 check"] == "out_of_date"
    doc.undo()
    assert "Pass" in user.panel().verdict.headline.text()
    user.type_into(user.field("length"), "3100")
    FreeCAD.closeDocument(doc.Name)
    user.wait(0.6)
    assert not FreeCADGui.Control.activeDialog()
    assert panel.session.result is None


def test_a_sketch_is_a_lone_section_in_a_dark_theme():
    import Part

    doc = user.new_document()
    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    corners = [FreeCAD.Vector(y, z) for y, z in ((0, 0), (500, 0), (500, 200), (200, 200), (200, 500), (0, 500))]
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        sketch.addGeometry(Part.LineSegment(start, end))
    for y, z in ((45, 45), (455, 45), (455, 155), (155, 155), (155, 455), (45, 455)):
        sketch.addGeometry(Part.Circle(FreeCAD.Vector(y, z), FreeCAD.Vector(0, 0, 1), 10))
    doc.recompute()
    FreeCADGui.SendMsgToActiveView("ViewFit")
    QtWidgets.QApplication.instance().setStyleSheet("* { background: #333; color: #eee }")
    try:
        panel = user.check(sketch)
        user.paste_loads("500\t80\t-20")
        user.open_tab(panel.inputs, "Member")
        assert (user.panel().session.member.length, len(_bars(panel))) == (None, 6)
        assert panel.session.strength[0].status == "pass"
        assert panel.session.theme.background != "#ffffff"
        user.screenshot("panel_dark")
    finally:
        QtWidgets.QApplication.instance().setStyleSheet("")


def test_a_hollow_section_with_a_table_of_bars_and_a_plot():
    import Part

    from RCDeformation.gui.blocks_view import BlocksView
    from RCDeformation.report.blocks import Plot, Text

    doc = user.new_document()
    pier = doc.addObject("Part::Feature", "Pier")
    pier.Shape = Part.makeBox(800, 600, 1500).cut(Part.makeBox(400, 200, 1500, FreeCAD.Vector(200, 200, 0)))
    doc.recompute()
    user.view_all()
    panel = user.check(pier)
    user.paste_loads("3000\t50; 250\t100")
    user.open_tab(panel.inputs, "Bars")
    user.choose("layout.type", "faces")
    user.panel()
    user.choose("layout.type", "table")
    user.type_cell(user.field("layout"), 0, 2, "25")
    assert _bars(user.panel()) == [(-347, -247, 25), (-347, 247, 16), (0, -247, 16), (347, -247, 16), (347, 247, 16)]
    assert len(panel.preview.marker["zone"]) > 1  # cut through the hole
    FreeCADGui.Selection.clearSelection()
    user.screenshot("panel_hollow")

    drawn, view = [], BlocksView(panel.session.theme)
    view.show_blocks(lambda: [Plot("<i>A plot", lambda figure, _: drawn.append(figure.add_subplot().plot([0, 1])))])
    user.wait(0.05)
    assert not drawn
    view.show()
    user.wait(0.05)
    assert drawn and "<i>A plot" in view.toPlainText() and "<img" in view.toHtml()
    view.show_blocks(lambda: [Text("A newer result")])
    view.resize(view.width() + 50, view.height())
    user.wait()
    assert view.toPlainText() == "A newer result"
    view.close()


def test_cancelling_the_progress_stops_the_steps():
    from RCDeformation.gui.running import run_with_progress

    done = []

    def steps():
        for step in range(100):
            user.wait(0.1)
            for dialog in FreeCADGui.getMainWindow().findChildren(QtWidgets.QProgressDialog):
                dialog.findChild(QtWidgets.QPushButton).click()
            done.append(step)
            yield step / 100

    assert not run_with_progress(steps(), "Working")
    assert len(done) < 10


def test_a_change_while_the_panel_is_being_built_leaves_no_panel():
    from RCDeformation.gui.panel.task_panel import active_panel

    doc, column, _ = _model()
    timer = QtCore.QTimer(interval=0)
    for interrupt in (lambda: setattr(column, "Label", "C9"), lambda: FreeCAD.closeDocument(doc.Name)):
        timer.timeout.connect(lambda interrupt=interrupt: active_panel() and (timer.stop(), interrupt()))
        timer.start()
        user.run("RCD_Check", column)
        timer.timeout.disconnect()
        assert ["changed meanwhile" in text for text in user.messages()] == [True]
        assert active_panel() is None and not FreeCADGui.Control.activeDialog()
        assert FreeCADGui.getMainWindow().centralWidget().updatesEnabled()
