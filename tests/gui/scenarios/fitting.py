"""The toolbar's order, and that every text fits its place, in each language and at the docks' default sizes."""

from contextlib import contextmanager
from pathlib import Path

import FreeCADGui

from RCDeformation.gui.discovery import discover
from RCDeformation.gui.qt import QtWidgets
from tests.gui import user
from tests.gui.clipping import clipped
from tests.gui.scenarios import design_commands, frame_commands, joint_command, preferences_page, whole_model

STEPS = {
    "model": "StickModel AdjustFrame",
    "loads": "BuildingLoads AddLoad Combinations LoadTemplate ImportLoads",
    "analyse": "Analyse FrameSettings",
    "design": "Design Tables",
    "check": "CheckModel Check Joint CheckAgain ShowResults ToggleLabels ClearResults",
    "report": "Report",
}


def _groups(actions):
    names = ("|" if action.isSeparator() else action.objectName().removeprefix("RCD_") for action in actions)
    return " ".join(names).split(" | ")


def test_the_toolbar_and_the_menu_follow_the_work():
    FreeCADGui.activateWorkbench("RCDeformationWorkbench")
    user.wait(0.1)
    window = FreeCADGui.getMainWindow()
    toolbar = window.findChild(QtWidgets.QToolBar, "RC Deformation")
    assert _groups(toolbar.actions()) == list(STEPS.values())
    assert all(toolbar.widgetForAction(action).isVisible() for action in toolbar.actions())

    (menu,) = [menu for menu in window.menuBar().findChildren(QtWidgets.QMenu) if menu.title() == "&Concrete"]
    *groups, examples = _groups(menu.actions())
    assert examples == "Example ExampleBuilding"
    for group, step in zip(groups, STEPS.values(), strict=True):
        assert [name for name in group.split() if name in step.split()] == step.split()

    commands = discover("RCDeformation.gui.commands", "COMMAND")
    assert len({Path(command.GetResources()["Pixmap"]).read_text() for command in commands}) == len(commands)


def test_the_search_finds_a_clipped_text():
    dialog = QtWidgets.QDialog(FreeCADGui.getMainWindow())
    for kind in (QtWidgets.QLabel, QtWidgets.QPushButton):
        kind("Too long for its place", dialog).setFixedWidth(40)
    dialog.show()
    assert clipped(dialog) == ["QAbstractButton: Too long for its place", "QLabel: Too long for its place"]
    dialog.deleteLater()


@contextmanager
def _in(language):
    def switch(to):
        FreeCADGui.activateWorkbench("PartWorkbench")
        FreeCADGui.setLocale(to)
        FreeCADGui.activateWorkbench("RCDeformationWorkbench")

    switch(language)
    try:
        yield
    finally:
        switch("English")


def _on_every_tab(parent):
    user.wait(0.05)
    found = clipped(parent)
    for tabs in parent.findChildren(QtWidgets.QTabWidget):
        for index in reversed(range(tabs.count())):
            tabs.setCurrentIndex(index)
            user.wait(0.03)
            found += clipped(parent)
    return found


def _unfolded(form):
    for button in form.findChildren(QtWidgets.QToolButton):
        button.setChecked(True)
    return _on_every_tab(form)


def _panels():
    from RCDeformation.gui.panel.load_columns import KEYS

    _, column, plate = joint_command._model()
    panel = user.check(column)
    user.paste_loads("L1\t700\t60; 120\t30")
    user.panel()
    loads, at = user.field("loads"), KEYS.index("kind")
    assert loads.columnViewportPosition(at) + loads.columnWidth(at) <= loads.viewport().width()
    found = _unfolded(panel.form)
    panel.inputs.setCurrentIndex(1)
    user.field("links").activated[int].emit(1)
    for kind in user.field("layout.type").values[1:]:
        user.choose("layout.type", kind)
        found += clipped(user.panel().form)
    user.press_ok()
    found += _unfolded(joint_command._joint(plate, column).form)
    user.press_cancel()
    return found


def _dialogs():
    doc, found = whole_model._model(), []
    for command in ("BuildingLoads", "AddLoad", "LoadCase", "AdjustFrame", "FrameSettings", "Combinations"):
        user.run(f"RCD_{command}", *doc.getObjectsByLabel("B1"))
        dialog = frame_commands._dialog()
        found += clipped(dialog)
        kinds = dialog.findChild(QtWidgets.QComboBox, "kind")
        for index in range(kinds.count() if kinds else 0):
            kinds.setCurrentIndex(index)
            kinds.activated[int].emit(index)
            found += _on_every_tab(dialog)
        dialog.reject()

    def look_and_import(dialog):
        dialog.refresh()
        found.extend(_on_every_tab(dialog))
        dialog.import_button.click()

    (user.SCRATCH / "loads.csv").write_text(whole_model.LOADS)
    whole_model._answering("RCD_ImportLoads", whole_model._file("loads.csv"), look_and_import)
    user.messages()
    user.run("RCD_CheckModel")
    dock = whole_model._settled(doc).dock
    dock.table.selectRow(0)
    found += _on_every_tab(dock)
    for command in ("RCD_Design", "RCD_Tables"):
        dialog = design_commands._dialog(command, *doc.getObjectsByLabel("C1"))
        found += _on_every_tab(dialog)
        dialog.reject()
    user.run("RCD_StickModel")
    found += _on_every_tab(frame_commands._dock(doc))
    preferences_page._in_preferences(lambda form: found.extend(clipped(form)), QtWidgets.QDialogButtonBox.Cancel)
    return found


def _require_whole_texts(language):
    with _in(language):
        found = {*_panels(), *_dialogs()}
    assert not found, "\n".join(sorted(found))


# A panel only ever widens its dock, so the language with the shortest tabs comes first.
def test_texts_fit_in_english():
    _require_whole_texts("English")


def test_texts_fit_in_russian():
    _require_whole_texts("Russian")


def test_texts_fit_in_ukrainian():
    _require_whole_texts("Ukrainian")
