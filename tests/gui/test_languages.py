"""FreeCAD starts in Ukrainian, and is then switched to Russian."""

from tests.gui import harness


def test_the_workbench_speaks_the_language_of_freecad(tmp_path, monkeypatch):
    monkeypatch.setattr(harness, "_PREFERENCES", harness._PREFERENCES.replace(">English<", ">Ukrainian<"))
    outcomes = harness.launch(harness.HERE / "in_other_languages.py", tmp_path)
    for name in ("test_ukrainian_from_the_start", "test_russian_after_a_switch"):
        harness.require_pass(name, *outcomes)
