"""Check model, the forces, the colours, the table, the report and the exports."""

import csv
import json

import FreeCAD
import FreeCADGui
import Part

from RCDeformation.document.stored import stored_members
from RCDeformation.gui import labels, running, watcher
from RCDeformation.gui.model import displays
from RCDeformation.gui.model.rows import BARS, CHECK, KIND, MATERIALS, REASONS, SIZE
from RCDeformation.gui.qt import QtCore, QtGui, QtWidgets
from tests.gui import user

# A table gives no supports, so the members that are meant to pass hold on any.
LOADS = "member,case,N,My,Mz\nC1,L1,300,10,0\nC2,L1,4000,80,0\nC3,L1,550,10,0\nB1,L1,0,105,0\nK9,L1,1,1,1\n"


def _model():
    from tests.document import builders

    doc = user.new_document()
    for number in range(4):
        foot = builders.placed((number % 2 * 5400, number // 2 * 4000, 0))
        builders.column(doc, inset=55, label=f"C{number + 1}", placement=foot)
    builders.beam(doc, inset=55, bent_at=330, label="B1", placement=builders.placed((200, 0, 2750)))
    builders.feature(doc, Part.makeBox(6000, 4600, 200, FreeCAD.Vector(-300, -300, -200)), "Slab")
    for obj in doc.Objects:
        obj.Visibility = not obj.Name.startswith("Path")
    doc.recompute()
    user.view_all()
    return doc


def _answering(command, *answers):
    """Runs a command, and gives each dialog that it opens to the next answer."""
    waiting, timer = list(answers), QtCore.QTimer(interval=50)

    def answer():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if waiting and dialog and not isinstance(dialog, QtWidgets.QProgressDialog) and not dialog.property("seen"):
            dialog.setProperty("seen", True)  # the timer may fire again before this dialog has closed
            act = waiting.pop(0)
            QtCore.QTimer.singleShot(0, lambda: _or_reject(act, dialog))

    timer.timeout.connect(answer)
    timer.start()
    user.run(command)
    timer.stop()
    assert not waiting


def _or_reject(act, dialog):
    try:
        act(dialog)
    finally:
        if dialog.isVisible():
            dialog.reject()


def _file(name):
    def act(dialog):
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(user.SCRATCH / name))
        dialog.accept()

    return act


def _press_import(dialog):
    dialog.refresh()
    dialog.import_button.click()


def _import(text, name="loads.csv", act=_press_import):
    (user.SCRATCH / name).write_text(text, encoding="utf-8")
    _answering("RCD_ImportLoads", _file(name), act)
    return "\n".join(user.messages())


def _settled(doc):
    user.wait(0.1)
    watcher.settle()
    user.wait(0.1)
    return displays.get(doc.Name)


def _table(doc):
    """Each visible row's cells by its name, in the order shown."""
    model = _settled(doc).dock.table.model()
    rows = ([model.index(r, c).data() for c in range(model.columnCount())] for r in range(model.rowCount()))
    return {row[0]: row for row in rows}


def _verdicts(doc):
    return {name: row[1] for name, row in _table(doc).items()}


def _left_out(doc):
    tree = _settled(doc).dock.left_out
    return {item.text(0): item for item in map(tree.topLevelItem, range(tree.topLevelItemCount()))}


def _colours(doc):
    display = _settled(doc)
    return {display.statuses.members[key].row.name: band.status for key, band in display.overlay.shown.items()}


def _click(doc, name):
    displays[doc.Name].dock.table.selectRow(list(_table(doc)).index(name))
    return _settled(doc).dock


def _object(doc, label):
    return doc.getObjectsByLabel(label)[0]


def _view():
    user.wait(0.3)
    path = user.SCRATCH / "view.png"
    FreeCADGui.ActiveDocument.ActiveView.saveImage(str(path), 500, 400, "White")
    return QtGui.QImage(str(path))


def _changed_share(before, after):
    points = [(x, y) for x in range(0, 500, 2) for y in range(0, 400, 2)]
    return sum(before.pixel(*at) != after.pixel(*at) for at in points) / len(points)


def _checked():
    doc = _model()
    _import(LOADS)
    user.run("RCD_CheckModel")
    return doc


EXPECTED = {"C1": "pass", "C2": "fail", "C3": "pass", "C4": "unchecked", "B1": "pass"}


def test_import_check_and_read_the_table():
    doc = _model()
    said = _import(LOADS)
    assert "Members with loads: 4 of 5" in said and "match no member: K9" in said and "no rows: C4" in said
    undos = doc.UndoCount
    user.run("RCD_CheckModel")
    assert _verdicts(doc) == _colours(doc) == EXPECTED
    assert list(_table(doc))[:2] == ["C2", "C4"] and "service" in _table(doc)["B1"][REASONS]
    assert "slab" in _left_out(doc)["Slab"].text(1)
    dock = _click(doc, "C2")
    assert "K9" in dock.notes.toPlainText() and "no rows: C4" in dock.notes.toPlainText()
    assert [obj.Label for obj in FreeCADGui.Selection.getSelection()] == ["C2"] and "C2" not in _colours(doc)
    assert "C2: the dangerous section under L1" in dock.detail.toPlainText() and "<img" in dock.detail.toHtml()
    user.view_all()
    user.screenshot("model_selected")
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(_object(doc, "B1"))
    assert _settled(doc).dock.table.selected_keys() == [_object(doc, "B1").Name]
    user.screenshot("model")
    dock.table.horizontalHeader().setSortIndicator(0, QtCore.Qt.AscendingOrder)
    assert list(_table(doc)) == ["B1", "C1", "C2", "C3", "C4"]
    dock.verdicts.setCurrentIndex(dock.verdicts.findData("pass"))
    user.type_into(dock.search, "b1")
    assert list(_table(doc)) == ["B1"]
    assert doc.UndoCount == undos + 1
    doc.undo()
    assert not stored_members(doc) and not _colours(doc)
    doc.redo()
    FreeCADGui.Selection.clearSelection()
    assert _colours(doc) == EXPECTED


def test_the_table_describes_and_filters_and_the_default_materials_note_goes():
    doc = _model()
    user.run("RCD_CheckModel")
    dock = _settled(doc).dock
    assert dock.table.isColumnHidden(CHECK) and "default materials" in dock.warning.text()
    assert _table(doc)["C1"][KIND : BARS + 1] == ["column", "400×300", "3000", "4Ø20"]
    user.type_into(dock.search, "400x300 4d20")
    assert list(_table(doc)) == ["C1", "C2", "C3", "C4"]
    dock.buttons["all"].click()
    dock.buttons["edit"].click()
    user.panel().session.set_value(("concrete",), "C30/35")
    user.press_ok()
    assert _settled(doc).dock.warning.text().endswith(": B1.")
    user.type_into(dock.search, "")
    dock.values.offer()
    beams, columns = dock.values.menus[KIND].actions()
    beams.trigger()
    assert (columns.text(), list(_table(doc))) == ("column  (4)", ["B1"])
    _click(doc, "B1").buttons["edit"].click()
    user.panel()
    user.choose("concrete.class", "C20/25")  # the default, but now chosen
    user.press_ok()
    assert not _settled(doc).dock.warning.isVisible()
    assert not {"supports", "options"} & set(json.loads(user.stored_for(doc, "B1").Inputs))


def test_the_panel_shows_imported_loads_and_stores_none_of_them():
    doc = _checked()
    panel, grid = user.double_click(user.stored_for(doc, "C2")), user.field("loads")
    assert [grid.item(1, column).text() for column in range(3)] == ["L1", "4000", "80"]
    assert "loads.csv" in grid.item(1, 1).toolTip() and "loads.csv" in user.field("sheet_loads").text()
    grid.selectRow(1)
    user.key(grid, QtCore.Qt.Key_Delete)
    QtWidgets.QApplication.clipboard().setText("own\t100")
    grid.paste()
    assert panel.session.subject.inputs["loads"] == [{"name": "own", "N": 100}]
    user.panel()
    assert [grid.item(row, 0).text() for row in range(grid.rowCount())] == ["own", "", "L1"]
    user.screenshot("imported_loads")
    user.press_cancel()


def test_labels_name_their_members_and_follow_what_is_shown():
    def texts():
        _settled(doc)
        user.wait(0.3)
        return {label.text.split(" ")[0] for label, _ in labels.board.labels[doc.Name].values() if label.offset}

    doc = _checked()
    user.view_all()
    assert "C2:" in texts()
    _object(doc, "C2").Label = "Колона"
    _object(doc, "Imported loads").set("A3", "Колона")
    doc.recompute()
    user.run("RCD_CheckModel")
    assert "Колона:" in texts()
    user.stored_for(doc, "Колона").Visibility = False
    assert "Колона:" not in texts()


def test_a_change_shows_at_once_and_only_it_is_recomputed():
    from RCDeformation.gui.model import checking
    from tests.document import builders

    doc = _checked()
    _object(doc, "C1").Width = 350
    builders.column(doc, label="C5", bar=None, placement=builders.placed((2700, 4000, 0)))
    assert _verdicts(doc) == EXPECTED | {"C1": "out of date", "C5": "unchecked"}
    assert _table(doc)["C1"][2] == "" and _colours(doc)["C1"] == "out_of_date"
    assert _table(doc)["C1"][SIZE] == "400×350"
    assert _table(doc)["C5"][KIND : BARS + 1] == ["column", "400×300", "3000", "no bars"]
    assert "<img" not in _click(doc, "C1").detail.toHtml()
    FreeCADGui.Selection.clearSelection()
    user.screenshot("model_out_of_date")
    run = checking.check_model(doc)
    assert {outcome.result.name for outcome in run.batch.outcomes if not outcome.reused} == {"C1", "C5"}
    _object(doc, "C3").Visibility = False
    assert set(_colours(doc)) == {"C1", "C2", "C4", "C5", "B1"}


def test_a_long_sweep_withholds_every_verdict_first():
    doc, seen = _checked(), []
    _settled(doc)

    def look(_):
        seen.extend(row.status for row in displays[doc.Name].rows().values())
        seen.extend(obj.ViewObject.Proxy.getIcon()[-15:-4] for obj in stored_members(doc))

    usual, watcher.MOST_AT_ONCE = watcher.MOST_AT_ONCE, 0
    watcher.when_pending.append(look)
    try:
        _object(doc, "Imported loads").set("C2", "5000")
        doc.recompute()
        assert _verdicts(doc) == EXPECTED | {"C1": "out of date"}
    finally:
        watcher.when_pending.remove(look)
        watcher.MOST_AT_ONCE = usual
    assert seen == ["out_of_date"] * 10


def test_cancel_while_storing_leaves_the_document_as_it_was():
    class Meddler:
        def slotCreatedObject(self, _):
            QtWidgets.QApplication.activeModalWidget().cancel()

    doc, meddler = _model(), Meddler()
    before = len(doc.Objects), doc.UndoCount
    usual = running._QUIET_SECONDS, running._SECONDS_BETWEEN_EVENTS
    running._QUIET_SECONDS = running._SECONDS_BETWEEN_EVENTS = 0
    FreeCAD.addDocumentObserver(meddler)
    try:
        user.run("RCD_CheckModel")
    finally:
        FreeCAD.removeDocumentObserver(meddler)
        running._QUIET_SECONDS, running._SECONDS_BETWEEN_EVENTS = usual
    assert (len(doc.Objects), doc.UndoCount) == before and not displays


def test_new_verdicts_show_at_once_and_many_withhold_the_old_ones():
    def given(concrete):
        dock.buttons["all"].click()
        dock.buttons["edit"].click()
        user.panel().session.set_value(("concrete",), concrete)
        with watcher.paused():
            user.press_ok()

    def materials():
        return {cells[MATERIALS] for cells in dock.table.rows.cells.values()}

    dock, withheld = _settled(doc := _checked()).dock, []
    given("C30/35")
    assert materials() == {"DBN, C30/35, A500C"}
    _settled(doc)
    usual, watcher.MOST_AT_ONCE = watcher.MOST_AT_ONCE, 2
    watcher.when_pending.append(withheld.append)
    try:
        given("C12/15")
        _settled(doc)
    finally:
        watcher.when_pending.pop()
        watcher.MOST_AT_ONCE = usual
    assert withheld and materials() == {"DBN, C12/15, A500C"}


def test_cancel_an_edit_or_closing_stops_it_and_stores_nothing():
    def cancel():
        QtWidgets.QApplication.activeModalWidget().cancel()

    doc = _model()
    before = len(doc.Objects), doc.UndoCount
    FreeCADGui.activateWorkbench("RCDeformationWorkbench")
    usual, running._QUIET_SECONDS = running._QUIET_SECONDS, 0
    try:
        for interruption in (
            cancel,
            lambda: setattr(doc.Slab, "Label", "Raft"),
            lambda: FreeCAD.closeDocument(doc.Name),
        ):
            assert (len(doc.Objects), doc.UndoCount) == before
            QtCore.QTimer.singleShot(0, interruption)
            FreeCADGui.runCommand("RCD_CheckModel")
            assert ["changed meanwhile" in text for text in user.messages()] == [True] * (interruption is not cancel)
            assert not displays
    finally:
        running._QUIET_SECONDS = usual


def test_add_drop_edit_many_and_report():
    class Browser(QtCore.QObject):
        @QtCore.Slot(QtCore.QUrl)
        def show(self, url):
            opened.append(url.toLocalFile())

    doc, opened, browser = _checked(), [], Browser()
    _object(doc, "C1").Label = "=C1<b>"
    _click(doc, "C4").buttons["drop"].click()
    assert "C4" not in _table(doc) and "Excluded" in _left_out(doc)["C4"].text(1)
    _left_out(doc)["Slab"].setSelected(True)
    dock = displays[doc.Name].dock
    dock.tabs.setCurrentIndex(1)
    user.screenshot("model_left_out")
    dock.buttons["add"].click()
    assert _verdicts(doc)["Slab"] == "unchecked" and "Slab" not in _left_out(doc)
    doc.undo()
    assert "Slab" not in _table(doc) and "Slab" in _left_out(doc)
    dock.tabs.setCurrentIndex(0)
    dock.buttons["all"].click()
    dock.buttons["edit"].click()
    user.panel().session.set_value(("concrete",), "C30/35")
    user.screenshot("model_edit")
    user.press_ok()
    assert {row[MATERIALS] for row in _table(doc).values()} == {"DBN, C30/35, A500C"}
    _object(doc, "Imported loads").set("C4", "9000")  # C3: the stored pass no longer holds
    doc.recompute()
    QtGui.QDesktopServices.setUrlHandler("file", browser, "show")
    _answering("RCD_Report", _file("звіт.html"))
    QtGui.QDesktopServices.unsetUrlHandler("file")
    report = (user.SCRATCH / "звіт.html").read_text(encoding="utf-8")
    assert opened == [str(user.SCRATCH / "звіт.html")]
    assert "Excluded by the user" in report and "K9" in report and "Fail: 2" in report and "=C1&lt;b&gt;" in report
    _answering("RCD_ExportFile", _file("out.json"))
    members = {m["name"]: m for m in json.loads((user.SCRATCH / "out.json").read_text(encoding="utf-8"))["members"]}
    assert members["C3"]["status"] == "fail" and members["C3"]["checks"][0]["values"]["N"] == 9000
    _answering("RCD_ExportFile", _file("out"))
    with (user.SCRATCH / "out.csv").open(encoding="utf-8-sig") as file:
        assert {row[0]: row[1] for row in csv.reader(file)}["'=C1<b>"] == "unchecked"
    user.run("RCD_ExportSheet")
    sheet = doc.findObjects("Spreadsheet::Sheet")[-1]
    assert (sheet.get("A4"), sheet.get("B4")) == ("C3", "fail") and sheet.get("C4") > 3


def test_clearing_brings_the_look_back_also_after_reopening():
    import Draft

    doc = _model()
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement = (
        _object(doc, "C1"),
        FreeCAD.Placement(FreeCAD.Vector(-3000, 0, 0), FreeCAD.Rotation()),
    )
    Draft.make_clone(_object(doc, "C1")).Placement.Base = FreeCAD.Vector(-3000, 4000, 0)
    for row, use_link in enumerate((True, False)):
        post = doc.addObject("Part::Feature", "Post")
        post.Shape = Part.makeCylinder(200, 3000, FreeCAD.Vector(0, 7000 + 2000 * row, 0))
        Draft.make_ortho_array(post, FreeCAD.Vector(2000, 0, 0), n_x=3, n_y=1, n_z=1, use_link=use_link)
    doc.recompute()
    user.view_all()
    user.wait(0.2)  # Draft finishes its arrays a moment later
    path = str(user.SCRATCH / "cleared.FCStd")
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)  # a reopened model is drawn a little differently, with or without us
    doc = FreeCAD.openDocument(path)
    original = _view()
    _import(LOADS + "Array.2,L1,500,0,0\n")
    user.run("RCD_CheckModel")
    assert len(_colours(doc)) == 13 and _view() != original
    for name in ("Array.2", "Array001.3"):
        _click(doc, name)
        assert _table(doc).keys() - _colours(doc).keys() == {name}
    user.screenshot("model_copies")
    FreeCADGui.Selection.clearSelection()
    labelled = _view()
    user.run("RCD_ToggleLabels")
    assert _settled(doc) and _view() != labelled
    user.run("RCD_ToggleLabels")
    user.run("RCD_ClearResults")
    assert _settled(doc) is None and _changed_share(original, _view()) == 0
    doc.undo()
    doc.save()
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    assert len(_colours(doc)) == 13 and _colours(doc)["C2"] == "fail"
    user.run("RCD_ClearResults")
    assert _settled(doc) is None and _changed_share(original, _view()) == 0
    doc.save()
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    assert _settled(doc) is None and _changed_share(original, _view()) == 0
    user.run("RCD_ShowResults")
    assert _verdicts(doc)["C2"] == _colours(doc)["C2"] == "fail"


def test_template_and_a_bad_cell():
    doc = _model()
    user.run("RCD_LoadTemplate")
    assert FreeCADGui.activeWorkbench().name() == "RCDeformationWorkbench"
    sheet = _object(doc, "Loads")
    assert [sheet.get(f"A{row}") for row in range(2, 7)] == ["C1", "C2", "C3", "C4", "B1"]
    for cell, text in {"B2": "L1", "C2": "-300", "D2": "0", "E2": "0"}.items():
        sheet.set(cell, text)
    doc.recompute()
    user.run("RCD_CheckModel")
    assert "come out in tension" in _settled(doc).dock.warning.text()
    sheet.set("C2", "much")
    doc.recompute()
    user.run("RCD_CheckModel")
    assert set(_verdicts(doc).values()) == {"unchecked"} and "much" in _table(doc)["B1"][REASONS]


def test_the_mapping_is_remembered():
    from RCDeformation.files.tables.mapping import Mapping

    def map_it(dialog):
        columns = {"member": "Frame", "case": "Combo", "N": "P"}
        dialog.use_mapping(Mapping(columns=columns, units={"N": "kN"}, signs={"N": -1}, turn_columns=0))
        _press_import(dialog)

    doc = _model()
    _import("Frame,Combo,P\nC1,U1,-100\n", act=map_it)
    _import("Frame,Combo,P\nC1,U1,-250\n")
    assert _object(doc, "Imported loads").get("C2") == 250


def test_structure_tools():
    version = "0.20" if FreeCAD.Version()[0] == "0" else "1.0"  # a converted file awaits a recompute, and is refused
    doc = user.third_party_model(f"structuretools_cantilevers_fc{version}.FCStd")
    post = doc.addObject("Part::Feature", "Post")
    post.Shape = Part.makeBox(300, 300, 3000, FreeCAD.Vector(-150, -150, 0))
    for obj in doc.Objects:  # FreeCAD 1.1 converts the file of 1.0 too
        obj.purgeTouched()
    user.run("RCD_ImportStructureTools")
    assert "Members with loads: 1 of 1" in user.messages()[0]
    assert _object(doc, "Imported loads").get("C2") == 100
    user.run("RCD_CheckModel")
    assert "no load factors" in _settled(doc).dock.notes.toPlainText()


def test_a_real_tower():
    doc = user.third_party_model("yorik_tower.FCStd")
    user.run("RCD_CheckModel")
    names = list(_table(doc))
    assert len(names) == 36 and set(_verdicts(doc).values()) == {"unchecked"}
    rows = (f"{name};L1;{80 * n};20;0;0\n" for n, name in enumerate(names[2:]))
    _import("member;case;N;My;Mz;sustained\n" + "".join(rows))
    dock = displays[doc.Name].dock
    dock.buttons["all"].click()
    dock.buttons["edit"].click()
    user.panel().session.set_value(("layout",), {"type": "perimeter", "cover": 40, "diameter": 20, "count": 6})
    user.panel().session.set_value(("links",), {"diameter": 8, "spacing": 200})
    user.give_details()
    user.press_ok()
    assert set(_verdicts(doc).values()) == {"pass", "fail", "unchecked"}
    user.run("RCD_CheckModel")
    members = [obj.Member for obj in stored_members(doc)]
    for obj in doc.findObjects("Part::Feature"):
        if obj not in members and not hasattr(obj, "Group"):
            obj.Visibility = False
    assert len(_colours(doc)) == 36
    user.view_all()
    _click(doc, next(iter(_table(doc))))
    user.screenshot("tower")
