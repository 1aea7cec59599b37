"""The Explore and Diagrams tabs, and the whole panel on the usual kinds of member."""

import csv
import math
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import FreeCAD
import FreeCADGui
import Part
from FreeCAD import Vector

from RCDeformation.gui.qt import QtWidgets
from tests.gui import user


def _column(**sizes):
    from tests.document import builders

    column = builders.column(user.new_document(), label="C1", **sizes)
    user.view_all()
    return column


def _solid(shape, label):
    doc = user.new_document()
    solid = doc.addObject("Part::Feature", label)
    solid.Shape = shape
    doc.recompute()
    user.view_all()
    return solid


def _checked(obj, loads):
    user.check(obj)
    FreeCADGui.Selection.clearSelection()
    user.paste_loads(loads)
    return user.panel()


@contextmanager
def _dark():
    """One of FreeCAD's own dark style sheets."""
    folder = Path(FreeCAD.getResourceDir(), "Gui", "Stylesheets")
    name = next(name for name in ("FreeCAD Dark.qss", "FreeCAD.qss", "ProDark.qss") if (folder / name).exists())
    window = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/MainWindow")
    application = QtWidgets.QApplication.instance()
    window.SetString("Theme", "FreeCAD Dark")  # in 1.1 it gives the one style sheet its colours
    window.SetString("StyleSheet", name)
    user.wait(0.5)
    if not application.styleSheet():  # 0.20 does not follow the parameter
        application.setStyleSheet((folder / name).read_text(encoding="utf-8"))
    try:
        yield
    finally:
        window.RemString("Theme")
        window.SetString("StyleSheet", "")
        application.setStyleSheet("")
        user.wait(0.3)


def _set(row, text):
    user.type_into(row.box, text)
    user.wait(0.02)


def _drawn(tab, kind=None):
    if kind:
        tab.kind.setCurrentIndex(tab.kind.findData(kind))
    user.wait(0.05)
    user.wait_until(lambda: "Drawing…" not in tab.view.toPlainText())
    text = tab.view.toPlainText()
    assert text and "Drawing…" not in text and "could not be shown" not in text, text
    return text


def _sheet(panel, title, picture):
    tab = user.open_tab(panel.results, "Checks")
    items = (tab.tree.topLevelItem(row) for row in range(tab.tree.topLevelItemCount()))
    tab.tree.setCurrentItem(next(item for item in items if item.text(0).startswith(title)))
    user.wait()
    user.screenshot(picture)
    text = tab.sheet.toPlainText()
    assert text and "could not be shown" not in text, text
    assert not tab.sheet.horizontalScrollBar().isVisible(), title
    return tab


def test_the_zone_follows_the_sliders_and_the_marker_comes_back():
    _checked(_column(), "L1\t700\t60; -30\t25")
    user.give_details()
    panel = user.panel()
    own, check = panel.preview.marker, panel.session.strength[0]
    tab = user.open_tab(panel.results, "Explore")
    assert math.isclose(tab.failure.moment, check.values["M_Rd"], rel_tol=1e-4)
    assert panel.preview.label == ""
    user.screenshot("explore")
    tab.direction.slider.setValue(45)
    zones, axes = [], set()
    for position in range(0, tab.axial.slider.maximum(), 4):
        tab.axial.slider.setValue(position)
        user.wait()
        if tab.failure.zone:
            zones += [tab.failure.zone.name] * (tab.failure.zone.name not in zones)
            axes.add(str(panel.preview.marker["neutral_axis"]))
    assert zones[:3] == ["triangle", "trapezoid", "pentagon"] and len(axes) > 20
    _set(tab.axial, "9000")
    assert "cannot be carried" in tab.readout.text() and not panel.preview.marker["zone"]

    tab.station.slider.setValue(tab.station.slider.maximum())
    user.wait(0.02)
    assert (tab.axial.value, round(tab.direction.value, 1)) == (700, 140.2)
    assert math.isclose(panel.preview.marker["origin"][2], 3000) and "My −30.0" in tab.forces.text()
    user.open_tab(panel.results, "Section")
    assert panel.preview.marker == own and "pass" in panel.preview.label

    user.open_tab(panel.results, "Explore")
    user.press_ok()
    assert user.shown(FreeCAD.ActiveDocument) == {"C1": "pass"}
    scene = FreeCADGui.ActiveDocument.ActiveView.getSceneGraph()
    count = scene.getNumChildren()
    stored = user.stored_for(FreeCAD.ActiveDocument, "C1")
    user.open_tab(user.double_click(stored).results, "Explore")
    switch = stored.ViewObject.Proxy._switch
    assert (scene.getNumChildren(), switch.whichChild.getValue()) == (count + 1, -1)
    user.press_cancel()
    assert (scene.getNumChildren(), switch.whichChild.getValue()) == (count, 0)


def test_slider_events_are_coalesced():
    panel = _checked(_column(), "L1\t700\t60\t25")
    tab, markers = user.open_tab(panel.results, "Explore"), []
    panel.session.marker_wanted.connect(markers.append)
    for angle in range(91):
        tab.direction.slider.setValue(angle)
    user.wait(0.05)
    assert len(markers) == 1 and math.isclose(tab.failure.axis_angle, 90, abs_tol=1e-3)


def test_moving_along_changes_the_segment():
    from tests.document import builders

    doc = user.new_document()
    beam = builders.beam(doc, top=None)
    builders.rebar(doc, beam, [(1500, -50, -150), (3500, -50, -150)], 20, 2, (0, 100, 0))
    doc.recompute()
    user.view_all()
    panel = _checked(beam, "case\tqz\nL1\t30")
    tab = user.open_tab(panel.results, "Explore")
    _set(tab.station, "2500")
    middle, bars = tab.failure.moment, len(panel.preview.marker["bars"])
    assert "My 93.8" in tab.forces.text()  # 30 · 5² / 8
    _set(tab.station, "1000")
    assert (bars, len(panel.preview.marker["bars"])) == (5, 3) and tab.failure.moment < 0.8 * middle
    user.screenshot("explore_beam")
    tab = user.open_tab(panel.results, "Diagrams")
    assert "from x =" in _drawn(tab)
    user.type_into(tab.direction, "10")
    assert "General solver" in _drawn(tab, "hand")
    tab.view.verticalScrollBar().setValue(500)
    user.screenshot("hand_calculation")


def test_a_sketch_of_an_l_in_the_dark():
    doc = user.new_document()
    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    corners = [Vector(y, z) for y, z in ((0, 0), (500, 0), (500, 200), (200, 200), (200, 500), (0, 500))]
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        sketch.addGeometry(Part.LineSegment(start, end))
    for y, z in ((45, 45), (455, 45), (455, 155), (155, 155), (155, 455), (45, 455)):
        sketch.addGeometry(Part.Circle(Vector(y, z), Vector(0, 0, 1), 10))
    doc.recompute()
    FreeCADGui.SendMsgToActiveView("ViewFit")
    with _dark():
        panel = user.check(sketch)
        assert panel.session.theme.background != "#ffffff"
        tab = user.open_tab(panel.results, "Explore")
        assert tab.failure.moment > 0 and not tab.station.slider.isVisible()  # with no load at all
        assert panel.results.tabBar().sizeHint().width() <= panel.results.width()
        user.paste_loads("500\t80\t-20")
        user.panel()
        assert tab.axial.value == 500 and panel.preview.marker["zone"]
        user.screenshot("explore_l_dark")
        _drawn(user.open_tab(panel.results, "Diagrams"), "contour")
        user.screenshot("diagram_l_dark")
        _sheet(panel, "Strength", "checks_l_dark")
        user.open_tab(panel.results, "Section")
        user.open_tab(panel.inputs, "Materials")
        user.screenshot("section_l_dark")
        user.press_cancel()


def test_a_round_face_with_holes_for_bars():
    def circle(radius, y=0, z=0):
        return Part.Wire(Part.makeCircle(radius, Vector(y, z)))

    bars = [circle(10, 200 * math.cos(k * math.pi / 4), 200 * math.sin(k * math.pi / 4)) for k in range(8)]
    panel = _checked(_solid(Part.makeFace([circle(250), *bars], "Part::FaceMakerBullseye"), "Face"), "800\t90\t90")
    user.screenshot("section_round")
    tab = user.open_tab(panel.results, "Explore")
    assert len(panel.preview.marker["bars"]) == 8 and math.isclose(tab.failure.axis_angle, 45, abs_tol=0.1)
    user.screenshot("explore_round")


def test_every_diagram_of_a_hollow_pier_and_its_export():
    pier = _solid(Part.makeBox(800, 600, 1500).cut(Part.makeBox(400, 200, 1500, Vector(200, 200, 0))), "Pier")
    panel = _checked(pier, "A\t3000\t50; 450\t200\nB\t1000\t300\t0")
    assert "no section with bars" in user.open_tab(panel.results, "Explore").readout.text()
    tab = user.open_tab(panel.results, "Diagrams")
    assert "no bars" in _drawn(tab)
    user.choose("layout.type", "perimeter")
    user.panel()
    for kind in ("axial_moment", "surface", "curvature", "contour"):
        _drawn(tab, kind)
        assert "<img" in tab.view.toHtml()
        user.screenshot(f"diagram_{kind}")
    assert panel.inputs.height() < 50
    for ending, start in (("svg", b"<?xml"), ("png", b"\x89PNG"), ("csv", b"\xef\xbb\xbfkind")):
        tab.save.click()
        user.wait(0.1)
        dialog = next(found for found in tab.findChildren(QtWidgets.QFileDialog) if found.isVisible())
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(user.SCRATCH / f"pier.{ending}"))
        dialog.accept()
        user.wait()
        assert (user.SCRATCH / f"pier.{ending}").read_bytes().startswith(start)
    rows = list(csv.DictReader((user.SCRATCH / "pier.csv").read_text("utf-8-sig").splitlines()))
    assert {(row["kind"], row["name"]) for row in rows} == {("curve", ""), ("load", "A"), ("other_load", "B")}
    assert "does not apply" in _drawn(tab, "hand") and not tab.save.isEnabled()
    user.open_tab(panel.results, "Explore")
    user.screenshot("explore_hollow")


def test_diagrams_are_lazy_never_stale_and_off_the_main_thread():
    from RCDeformation.section import curves

    real, threads = curves.axial_moment_curve, []

    def watched(*arguments):
        threads.append(threading.current_thread())
        return real(*arguments)

    curves.axial_moment_curve = watched
    try:
        panel = _checked(_column(), "L1\t700\t60\t25")
        user.wait(0.2)
        assert not threads
        _drawn(tab := user.open_tab(panel.results, "Diagrams"))
        assert len(threads) == 1 and threads[0] is not threading.main_thread()
    finally:
        curves.axial_moment_curve = real
    user.open_tab(panel.inputs, "Materials")
    user.open_tab(panel.inputs, "Loads")
    with user.typing_without_a_pause():
        user.type_cell(user.field("loads"), 0, 1, "2000", last_key=None)
    for _ in range(3):
        user.wait()
    assert tab.diagram is None and "<img" not in tab.view.toHtml()
    user.panel()
    _drawn(tab)
    assert tab.axial.value == 2000
    tab.kind.setCurrentIndex(tab.kind.findData("contour"))
    user.wait(0.02)
    user.press_cancel()  # with the work under way
    user.wait(0.5)


def test_without_matplotlib_it_says_so_and_still_gives_the_table():
    panel = _checked(_column(), "L1\t700\t60\t25")
    kept, sys.modules["matplotlib"] = sys.modules.get("matplotlib"), None
    try:
        assert "pip install matplotlib" in _drawn(tab := user.open_tab(panel.results, "Diagrams"))
        assert tab.save.isEnabled() and len(tab.diagram.rows()) > 40
    finally:
        sys.modules.update({"matplotlib": kept}) if kept else sys.modules.pop("matplotlib")


def test_a_slender_column():
    panel = _checked(_column(height=7000), "L1\t500\t30\t5")
    governing = panel.session.result.governing
    assert governing.check == "stability" and user.field("length").placeholderText() == "7000, measured"
    assert abs(panel.preview.marker["origin"][2] - 3500) < 400 and panel.preview.marker["neutral_axis"]
    user.screenshot("slender")
    tab = _sheet(panel, "Stability", "slender_checks")
    assert user.field("supports.My").isVisible() and "<img" in tab.sheet.toHtml()
    tab.sheet.verticalScrollBar().setValue(tab.sheet.toHtml().count("<tr") * 22)
    user.screenshot("slender_plots")
    user.open_tab(panel.inputs, "Member")
    user.type_into(user.field("length"), "3500")
    assert user.panel().session.result.utilisation < 0.9 * governing.utilisation
    user.choose("supports.My", "fixed-free")
    assert user.panel().preview.marker["origin"][2] < 1
    user.open_tab(panel.results, "Notes")
    user.screenshot("slender_notes")


def test_a_beam_with_loads_from_a_sheet():
    from RCDeformation.document.forces import write_sheet
    from tests.document import builders

    doc = user.new_document()
    beam = builders.beam(doc, label="B1")
    rows = [["B1", "ULS", 1250 * step, 0, moment, 0] for step, moment in enumerate((0, 90, 120, 90, 0))]
    write_sheet(doc, "Loads", [["member", "case", "x, mm", "N, kN", "My, kN·m", "Mz, kN·m"], *rows], "Loads")
    doc.recompute()
    user.view_all()
    panel = _checked(beam, "case\tqz\tkind\tsustained\nSLS\t25\tservice\t0.7")
    names = {check.check for check in panel.session.result.checks}
    assert {"strength", "shear", "detailing", "crack_width", "deflection"} <= names
    user.screenshot("beam")
    user.field("sheet_loads").click()
    user.wait(0.1)
    window = panel.form.findChild(QtWidgets.QDialog)
    listed = window.findChild(QtWidgets.QTextBrowser).toPlainText()
    assert "ULS" in listed and "120" in listed and "SLS" not in listed
    window.close()
    for title in ("Shear", "Detailing", "Crack width", "Deflection"):
        _sheet(panel, title, f"beam_{title[:5].lower()}")


def test_the_worst_load_is_that_of_all_checks():
    panel = _checked(_column(height=7000), "bent\t0\t40\nsquashed\t900\t10")
    assert max(panel.session.strength, key=lambda check: check.utilisation).load == "bent"
    caption = user.open_tab(panel.results, "Section").caption.text()
    assert caption.startswith("squashed, second order"), [(c.load, c.utilisation) for c in panel.session.result.checks]
    user.press_cancel()


def test_a_slender_column_shows_its_dangerous_section():
    panel = _checked(_column(height=7000), "L1\t600\t40")
    section = user.open_tab(panel.results, "Section")
    governing = max((c for c in panel.session.result.checks if c.load), key=lambda check: check.utilisation)
    assert governing.check == "stability" and "second order" in section.caption.text(), section.caption.text()
    user.screenshot("dangerous_section")
    section.under_load.click()
    assert "first order" in section.caption.text()
    user.press_cancel()


def test_spans_are_typed_and_each_gets_its_limit():
    from tests.document import builders

    beam = builders.beam(user.new_document(), length=11500, top=(3, 20))
    panel = _checked(beam, "U1\t0\t\t\t25\nS1\t0\t\t\t18\t\tservice\t0.6")
    user.open_tab(panel.inputs, "Member")
    user.type_into(user.field("spans.My"), "6000; 4000; (1500)")
    panel = user.panel()
    assert panel.session.value(("spans", "My")) == [6000, 4000, {"overhang": 1500}]
    user.field("spans.My").reload()
    assert user.field("spans.My").text() == "6000; 4000; (1500)"
    assert "4000/250" in _sheet(panel, "Deflection", "spans_deflection").sheet.toPlainText()
    assert "Tension in the bars" in _sheet(panel, "Stresses", "spans_stress").sheet.toPlainText()
    user.press_cancel()
