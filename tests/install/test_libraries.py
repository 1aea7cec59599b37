"""The message about a library that is too old, on made-up installations."""

import sys

import pytest

from tests.conftest import ROOT
from tests.install.tools import run

_ASK = "from RCDeformation.gui.libraries import missing_libraries; print(missing_libraries())"


@pytest.mark.parametrize(
    ("name", "versions", "expected"),
    [
        ("numpy", ["1.21.5"], "needs numpy 1.24 or newer, and FreeCAD has 1.21.5"),
        ("scipy", ["1.9.3"], "needs scipy 1.10 or newer, and FreeCAD has 1.9.3"),
        ("shapely", ["1.7.1"], "needs shapely 1.8 or newer, and FreeCAD has 1.7.1"),
        ("shapely", ["1.8.0"], "None"),
        ("shapely", ["1.7.1", "2.1.0rc1"], "None"),
        ("shapely", [], "None"),
        ("shapely", ["0+unknown"], "None"),
        ("shapely", ["0+untagged.1.g5f3a"], "None"),
    ],
)
def test_the_version_is_that_of_the_first_copy_on_the_path(name, versions, expected, tmp_path):
    (tmp_path / name).mkdir()
    (tmp_path / name / "__init__.py").write_text("raise SystemExit('imported')", encoding="ascii")
    for version in versions:
        record = tmp_path / f"{name.title()}-{version}.dist-info"
        record.mkdir()
        (record / "METADATA").write_text(f"Name: {name.title()}\nVersion: {version}\n", encoding="ascii")
    assert expected in run(sys.executable, "-c", _ASK, cwd=ROOT, PYTHONPATH=tmp_path)
