import os
import subprocess
import sys
from pathlib import Path

import pytest

from RCDeformation.document import locate


def program(path):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch(0o755)
    return str(path)


@pytest.mark.parametrize(
    ("folder", "console"),
    [
        ("FreeCAD 1.0", "bin/freecadcmd.exe"),
        ("FreeCAD.app", "Contents/Resources/bin/freecadcmd"),
        ("env", "bin/freecadcmd"),
    ],
)
def test_the_override_names_an_installation_or_its_program(tmp_path, monkeypatch, folder, console):
    expected = program(tmp_path / folder / console)
    for override in (str(tmp_path / folder), expected):
        monkeypatch.setenv(locate.OVERRIDE, override)
        assert locate.console_command() == [expected]


def test_an_app_image_is_told_which_program_to_start(tmp_path, monkeypatch):
    image = program(tmp_path / "images" / "FreeCAD_1.0.AppImage")
    monkeypatch.setenv(locate.OVERRIDE, image)
    assert locate.console_command() == [image, "freecadcmd"]


def test_a_wrong_override_finds_nothing_else(tmp_path, monkeypatch):
    monkeypatch.setenv(locate.OVERRIDE, str(tmp_path))
    assert locate.console_command() is None


def test_plain_python_gets_freecad_with_its_workbenches(freecad):
    code = "from RCDeformation.document.locate import import_freecad; import_freecad(); import Part, Draft"
    root = Path(locate.__file__).parents[2]
    assert subprocess.run([sys.executable, "-c", code], cwd=root, timeout=120, check=False).returncode == 0
    assert os.path.isfile(locate.find_console())
