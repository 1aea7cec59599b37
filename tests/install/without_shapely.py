"""A scenario for a FreeCAD that lacks shapely: see hiding_shapely.py."""

import contextlib
import io
import os
import shutil
import zipfile
from importlib.util import find_spec

import FreeCAD
import FreeCADGui

from RCDeformation.gui.libraries import installed_version
from tests.gui import user
from tests.install.remake_sample import SAMPLE


def _message():
    user.run("RCD_Example")
    (message,) = user.messages()
    return message


def _paste_the_line_of(message):
    (line,) = [line for line in message.splitlines() if line.startswith("import ")]
    with contextlib.redirect_stdout(io.StringIO()) as said:
        exec(line, {})
    return said.getvalue()


def _write_empty_wheel(folder, name, version):
    record = f"{name}-{version}.dist-info"
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        wheel.writestr(f"{name}/__init__.py", "")
        wheel.writestr(f"{record}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n")
        wheel.writestr(f"{record}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{record}/RECORD", "")


def test_the_workbench_loads_and_says_what_it_needs():
    assert find_spec("shapely") is None
    assert "needs shapely." in _message()
    assert FreeCADGui.activeWorkbench().name() == "RCDeformationWorkbench"


def test_a_saved_result_is_not_shown_as_a_pass():
    shown = user.shown(FreeCAD.openDocument(shutil.copy(SAMPLE, user.SCRATCH)))
    assert len(shown) == 2 and "pass" not in shown.values(), shown


def test_the_line_in_the_message_installs_it():
    wheels = user.SCRATCH / "wheels"
    wheels.mkdir()
    os.environ.update(PIP_CONFIG_FILE=os.devnull, PIP_NO_INDEX="1", PIP_FIND_LINKS=wheels.as_uri())
    assert "pip failed" in _paste_the_line_of(_message())
    _write_empty_wheel(wheels, "shapely", "2.0.0")
    _write_empty_wheel(wheels, "numpy", installed_version("numpy"))
    said = _paste_the_line_of(_message())
    assert said.startswith("Installed into"), said
