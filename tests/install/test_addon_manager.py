"""FreeCAD's Addon Manager installs from a local git URL; and package.xml agrees with the package."""

import json
import re
from importlib.util import find_spec
from pathlib import Path
from xml.etree import ElementTree

from RCDeformation import __version__
from RCDeformation.document.locate import console_command
from RCDeformation.gui.libraries import OLDEST
from tests.conftest import ROOT
from tests.freecad_support import require_freecad
from tests.install.tools import lacking, run


def test_it_is_installed_and_then_checks_a_member(repository, tmp_path):
    is_0_20, gitpython = require_freecad().Version()[:2] == ["0", "20"], find_spec("git")
    if is_0_20 and not gitpython:
        lacking("GitPython (python3-git), by which FreeCAD 0.20 clones,")

    def in_freecad(step):
        run(
            *(console_command() or lacking("FreeCAD's console program")),
            Path(__file__).with_name("by_addon_manager.py"),
            cwd=tmp_path,
            FREECAD_USER_HOME=tmp_path,
            GIT_ALLOW_PROTOCOL="file",
            RCD_STEP=step,
            RCD_URL=repository.as_uri(),
            RCD_GITPYTHON=Path(gitpython.origin).parent.parent if gitpython else "",
        )
        return json.loads((tmp_path / "answer.json").read_text(encoding="ascii"))

    understood, installed = in_freecad("install"), tmp_path / "Mod" / "RCDeformation"
    assert understood["is_workbench"] and (installed / ".git").is_dir()
    assert all((installed / name).is_file() for name in understood["files"])
    required, optional = ["matplotlib", "numpy", "scipy", "shapely"], ["openpyxl"]
    expected = (sorted(required + optional), []) if is_0_20 else (required, optional)  # 0.20 knows no `optional`
    assert (understood["required"], understood["optional"]) == expected

    checked = in_freecad("check")
    assert Path(checked["file"]).is_relative_to(installed)
    assert checked["version"] == understood["version"]
    assert set(checked["statuses"]) == {"pass"}


def test_the_manifests_agree():
    package = ElementTree.parse(ROOT / "package.xml")
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    oldest = dict(re.findall(r'"(\w+)>=([\d.]+)"', re.search(r"^dependencies = .*", project, re.MULTILINE)[0]))
    assert package.findtext("{*}version") == __version__
    assert {found.text for found in package.iterfind(".//{*}depend") if not found.get("optional")} == set(oldest)
    assert OLDEST.items() <= oldest.items()
    assert f'requires-python = ">={package.findtext("{*}pythonmin").removesuffix(".0")}"' in project
