"""Fetching libraries in mock-ups of each bundle's layout, with real FreeCAD and pip, from wheels made here."""

import os
import shlex
import sys
from pathlib import Path

import numpy as np
import pytest

from RCDeformation.document.locate import console_command
from tests.conftest import ROOT
from tests.freecad_support import require_freecad
from tests.install.tools import lacking, run
from tests.install.wheels import only_from, write_empty_wheel

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the mock-ups are shell scripts")

VERSION = f"{sys.version_info.major}.{sys.version_info.minor}"
# FreeCAD's home, Python's prefix, and the one program that leads to pip.
LAYOUTS = {
    "AppImage": ("mount/usr", "mount/usr", "mount/usr/bin/python"),
    "macOS": ("F.app/Contents/Resources", "F.app/Contents/Resources", "F.app/Contents/Resources/bin/python"),
    "Windows": (
        "Program Files/FreeCAD 1.1",
        "Program Files/FreeCAD 1.1/bin",
        "Program Files/FreeCAD 1.1/bin/python.exe",
    ),
    "Flatpak": ("app/freecad", "usr", "usr/bin/python3"),
    "Snap": ("snap/usr", "usr", "snap/bin/pip"),
}


def _program(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n", encoding="utf-8")
    path.chmod(0o755)


def _fetch(kind, folder, has_pip=True, proxy=""):
    home, prefix, program = (folder / part for part in LAYOUTS[kind])
    if has_pip:
        _program(program, f'echo "$@" >>calls; exec {shlex.quote(sys.executable)} {"-m pip" * (kind == "Snap")} "$@"')
    _program(folder / "other" / "python3", 'echo "pip 20.0 from elsewhere (python 3.8)"')  # it installs nothing
    (folder / "wheels").mkdir()
    write_empty_wheel(folder / "wheels", "shapely", "98.0")
    write_empty_wheel(folder / "wheels", "scipy", "98.0", f"numpy>={np.__version__}")
    write_empty_wheel(folder / "wheels", "scipy", "99.0", "numpy>=99")  # too new for FreeCAD's numpy
    for version in (np.__version__, "99.0"):
        write_empty_wheel(folder / "wheels", "numpy", version)
    variables = {"PIP_USER": 1, "PYTHONUSERBASE": folder / "common"}  # as in a Snap, or as a user may have set
    variables |= {
        "AppImage": {"APPIMAGE": "FreeCAD.AppImage"},
        "Snap": {"SNAP": folder / "snap", "SNAP_REVISION": 1},
    }.get(kind, {})
    return run(
        *(console_command() or lacking("FreeCAD's console program")),
        Path(__file__).with_name("in_a_bundle.py"),
        cwd=folder,
        FREECAD_USER_HOME=folder,
        RCD_ROOT=ROOT,
        RCD_PROXY=proxy,
        RCD_HOME=home,
        RCD_PREFIX=prefix,
        RCD_PATH=os.pathsep.join([str(folder / "other"), str(folder / "snap" / "bin")]),
        **variables | only_from(folder / "wheels"),
    )


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "Іван Франко").mkdir()
    return tmp_path / "Іван Франко"


@pytest.mark.parametrize("kind", LAYOUTS)
def test_libraries_that_suit_its_numpy_go_where_it_looks(kind, folder):
    said = _fetch(kind, folder)
    assert "Installed into" in said, said
    (place,) = {record.parent for record in folder.rglob("*.dist-info")}
    assert f"Installed into {place}. Restart" in said
    assert place.is_relative_to(folder / ("common" if kind == "Snap" else "AdditionalPythonPackages"))
    assert (place / "scipy-98.0.dist-info").is_dir() and (place / "shapely" / "__init__.py").is_file()


def test_the_pip_of_another_python_is_not_used(folder):
    said = _fetch("Flatpak", folder, has_pip=False)
    assert f"Install scipy, shapely for Python {VERSION} into {folder}" in said and "No pip was found" in said


def test_the_addon_manager_gives_the_command_with_its_proxy(folder):
    if require_freecad().Version()[:2] < ["1", "1"]:
        pytest.skip("this Addon Manager builds no command for others")
    assert "Installed into" in _fetch("AppImage", folder, proxy="localhost")  # local wheels never reach it
    call = (folder / "calls").read_text(encoding="utf-8").splitlines()[-1]
    assert "--proxy http://localhost:" in call and "--constraint" not in call
