"""Starts real FreeCAD, with a private profile, and runs a scenario file in it.

A scenario is a module whose functions named test_* run inside FreeCAD; those in scenarios/ are found by themselves.
RCD_FREECAD_GUI names the executable. RCD_SCREENSHOTS names a folder that keeps what `user.screenshot` takes.
"""

import json
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ROOT = HERE.parent.parent
_TIMEOUT = 1200  # only ends a hang; a loaded machine must not reach it
# As root, the Start page's web engine ends the program; 1.0's first-start page would cover the 3D view.
_PREFERENCES = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText>
<FCText Name="Language">English</FCText><FCBool Name="ShowSplasher" Value="0"/></FCParamGroup>
<FCParamGroup Name="MainWindow"><FCText Name="Geometry">0 0 1280 900</FCText></FCParamGroup>
<FCParamGroup Name="View"><FCBool Name="UseNavigationAnimations" Value="0"/></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def freecad_command():
    """Without FreeCAD the test is skipped, except in CI, where that would hide it."""
    named = shlex.split(os.environ.get("RCD_FREECAD_GUI", ""), posix=os.name != "nt")
    command = named or [shutil.which("freecad") or "FreeCAD"]
    number = str(100 + os.getpid() % 5000)  # two workers that start together must not choose one display
    display = ["xvfb-run", "-n", number, "-a", "-s", "-screen 0 1280x900x24 -dpi 96"] if sys.platform == "linux" else []
    for program in [command[0], *display[:1]]:
        if shutil.which(program) is None:
            (pytest.fail if os.environ.get("CI") or named else pytest.skip)(f"{program} is not installed")
    return display + command


def launch(scenario, folder, with_addon=True, only=None):
    """The outcome of each test by name, as [status, text]; and FreeCAD's output. `folder` is the tests' scratch."""
    profile, report = folder / ("profile" if with_addon else "bare_profile"), folder / "outcomes.json"
    (profile / "Mod").mkdir(parents=True, exist_ok=True)
    (profile / "user.cfg").write_text(_PREFERENCES)
    if with_addon and not (profile / "Mod" / "RCDeformation").exists():
        (profile / "Mod" / "RCDeformation").symlink_to(ROOT, target_is_directory=True)
    report.write_text("{}")
    environment = os.environ | {
        "FREECAD_USER_HOME": str(profile),
        "XDG_CONFIG_HOME": str(profile),
        "QT_QPA_PLATFORM": "xcb" if sys.platform == "linux" else "",
        "RCD_SCENARIO": str(scenario),
        "RCD_SCRATCH": str(folder),
        "RCD_ONLY": ",".join(only or ()),
        "RCD_MODELS": os.environ.get("RCD_MODELS", str(ROOT.parent / "shared" / "models")),
    }
    command, log = [*freecad_command(), str(HERE / "driver.py")], folder / "freecad.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            command, env=environment, cwd=folder, stdout=output, stderr=output, start_new_session=True
        )
        try:
            process.wait(_TIMEOUT)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL) if os.name == "posix" else process.kill()
    said = log.read_text(encoding="utf-8", errors="replace")
    # FreeCAD goes on after an error in an add-on's InitGui.py.
    assert not re.search("During initialization the error .*RCDeformation", said), said[:2000]
    return json.loads(report.read_text()), said


def require_pass(name, outcomes, output):
    status, text = outcomes.get(name, ("failed", f"FreeCAD ended before this test did:\n{output[-2000:]}"))
    if status == "skipped":
        pytest.skip(text)
    if status != "passed":
        pytest.fail(text, pytrace=False)
