"""A clone in Mod/, in FreeCAD's GUI, with and without its libraries. The user's folder has a space and Cyrillic."""

import shutil
from pathlib import Path

import pytest

from RCDeformation.document.locate import console_command
from tests.gui.harness import launch, require_pass
from tests.install.tools import clone, lacking, run

HERE = Path(__file__).parent


def _profile(repository, tmp_path_factory):
    profile = tmp_path_factory.mktemp("user") / "Леся Українка" / "profile"
    clone(repository, profile / "Mod" / "RCDeformation")
    return profile


@pytest.fixture(scope="module")
def whole(repository, tmp_path_factory):
    return launch(HERE / "from_a_clone.py", _profile(repository, tmp_path_factory).parent)


@pytest.fixture(scope="module")
def without_libraries(repository, tmp_path_factory):
    profile = _profile(repository, tmp_path_factory)
    (profile / "Mod" / "Hiding").mkdir()
    shutil.copy(HERE / "hiding_libraries.py", profile / "Mod" / "Hiding" / "Init.py")
    return profile, launch(HERE / "without_libraries.py", profile.parent)


@pytest.mark.parametrize("name", ["a_member_is_checked", "a_document_saved_in_0_20_opens_whole"])
def test_a_clone(name, whole):
    require_pass(f"test_{name}", *whole)


@pytest.mark.parametrize(
    "name",
    [
        "the_workbench_loads_and_says_what_it_needs",
        "a_saved_result_is_not_shown_as_a_pass",
        "a_download_can_be_cancelled",
        "the_line_for_the_console_says_why_pip_failed",
    ],
)
def test_without_libraries(name, without_libraries):
    require_pass(f"test_{name}", *without_libraries[1])


def test_what_the_button_installs_is_found_after_a_restart(without_libraries):
    profile, outcomes = without_libraries
    require_pass("test_the_button_installs_them", *outcomes)
    script = "import numpy, shapely\nprint('FOUND', numpy.ones(2).sum(), shapely.__file__, flush=True)\n"
    (profile / "restart.py").write_text(script, encoding="ascii")
    console = console_command() or lacking("FreeCAD's console program")
    said = run(*console, "restart.py", cwd=profile, FREECAD_USER_HOME=profile)
    assert f"FOUND 2.0 {profile / 'AdditionalPythonPackages'}" in said
