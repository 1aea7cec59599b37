"""The panel without FreeCAD, so that it also meets PySide6, which FreeCAD 1.1 has."""

import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest


def test_the_panel_works_under_the_installed_binding():
    if not any(map(find_spec, ("PySide6", "PySide2"))):
        pytest.skip("no PySide is installed")
    done = subprocess.run(
        [sys.executable, "-m", "tests.gui.panel_without_freecad"],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"QT_QPA_PLATFORM": "offscreen"},
        capture_output=True,
        text=True,
        timeout=200,
    )
    # Qt only prints what is raised in a slot.
    assert "worked under" in done.stdout and "Error" not in done.stderr, done.stderr
    assert done.returncode == 0
