"""A scenario for a FreeCAD that lacks scipy and shapely, as the Flatpak does: see hiding_libraries.py."""

import contextlib
import io
import os
import shutil
from importlib.util import find_spec

import FreeCAD
import FreeCADGui

from RCDeformation.gui.libraries import installed_version, missing_libraries
from RCDeformation.gui.qt import QtCore, QtWidgets
from tests.gui import user
from tests.install.remake_sample import SAMPLE
from tests.install.wheels import only_from, write_empty_wheel

WHEELS = user.SCRATCH / "wheels"
WHEELS.mkdir()
os.environ.update(only_from(WHEELS))


def _open(kind):
    return [dialog for dialog in FreeCADGui.getMainWindow().findChildren(kind) if dialog.isVisible()]


def _press(text, kind):
    (dialog,) = _open(kind)
    next(button for button in dialog.findChildren(QtWidgets.QPushButton) if button.text() == text).click()


def _download():
    """What the user is told in the end."""
    user.run("RCD_Example")
    _press("Download", QtWidgets.QMessageBox)
    user.wait(0.1)
    assert not _open(QtWidgets.QProgressDialog)
    return user.messages()


def test_the_workbench_loads_and_says_what_it_needs():
    assert find_spec("shapely") is None and find_spec("scipy") is None
    user.run("RCD_Example")
    user.screenshot("library_missing")
    assert user.messages() == ["RCDeformation needs scipy, shapely. Download what is missing now?"]
    assert FreeCADGui.activeWorkbench().name() == "RCDeformationWorkbench"


def test_a_saved_result_is_not_shown_as_a_pass():
    shown = user.shown(FreeCAD.openDocument(shutil.copy(SAMPLE, user.SCRATCH)))
    assert len(shown) == 2 and "pass" not in shown.values(), shown


def test_a_download_can_be_cancelled():
    timer = QtCore.QTimer()
    timer.timeout.connect(lambda: _open(QtWidgets.QProgressDialog) and _press("Cancel", QtWidgets.QProgressDialog))
    timer.start(0)
    said = _download()
    timer.stop()
    assert said == []


def test_the_line_for_the_console_says_why_pip_failed():
    (line,) = [line for line in missing_libraries().splitlines() if line.startswith("import ")]
    with contextlib.redirect_stdout(io.StringIO()) as said:
        exec(line, {})
    assert said.getvalue().startswith("pip failed") and "No matching distribution" in said.getvalue()


def test_the_button_installs_them():
    for name, version in (("shapely", "2.0.0"), ("scipy", "1.11.0"), ("numpy", installed_version("numpy"))):
        write_empty_wheel(WHEELS, name, version)
    (said,) = _download()
    assert said.startswith("Installed into"), said
