"""The shipped examples, through the command."""

import json
import subprocess
import sys

import pytest

from tests.conftest import ROOT
from tests.freecad_support import require_freecad
from tests.manual.example_frame import BEAMS, COLUMNS, FAILURES

EXAMPLES = ROOT / "RCDeformation" / "resources" / "examples"


def _check(*arguments):
    command = [sys.executable, "-m", "RCDeformation", "check", *map(str, arguments), "--json"]
    done = subprocess.run(command, capture_output=True, cwd=ROOT, timeout=300)
    assert done.stdout, done.stderr
    return done.returncode, {member["name"]: member for member in json.loads(done.stdout)["members"]}


@pytest.fixture(scope="module")
def frame():
    require_freecad()
    status, members = _check(EXAMPLES / "frame.FCStd")
    assert status == 1
    return members


def test_the_column_passes_with_nothing_lacking():
    status, members = _check(EXAMPLES / "column.job.json", "--loads", EXAMPLES / "loads.csv")
    assert (status, members["C1"]["status"], members["C1"]["lacking"]) == (0, "pass", [])
    assert {check["load"] for check in members["C1"]["checks"]} == {"ULS", "SLS", "Wind", "Snow", None}


def test_the_frame_fails_only_where_it_is_meant_to(frame):
    assert set(frame) == {member.label for member in (*COLUMNS, *BEAMS)}
    for name, member in frame.items():
        faults = {check["check"] for check in member["checks"] if check["status"] != "pass" and not check["advisory"]}
        assert (name, faults) == (name, FAILURES.get(name, set()))
        assert (member["status"], member["lacking"]) == ("fail" if faults else "pass", [])
        assert (name, member["cautions"]) == (name, [])


def test_the_frame_has_a_joint_in_each_layout(frame):
    values = [check["values"] for member in frame.values() for check in member["checks"] if check["check"] == "bearing"]
    assert {one["joint"]: (one["layout"], one["A_loc"]) for one in values} == {
        "J-B1": ("on_axis", 100 * 100),
        "J-C1": ("off_axis", 80 * 80),
        "J-B2": ("edge", 100 * 250),
        "J-C2": ("on_axis", 100 * 100),
    }
