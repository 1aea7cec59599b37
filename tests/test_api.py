import json
import subprocess
import sys
from copy import deepcopy
from pathlib import Path

import numpy as np
import pytest

import RCDeformation as rc
from RCDeformation.cli import main
from tests.jobs import RECTANGLE, job

EXAMPLES = Path(rc.__file__).parent / "resources" / "examples"
COLUMN, LOADS = EXAMPLES / "column.job.json", EXAMPLES / "loads.csv"


@pytest.fixture
def section():
    return rc.ReinforcedSection(np.array(RECTANGLE["outline"]), RECTANGLE["bars"], concrete="C20/25", steel="A500C")


def test_the_public_names_stay():
    assert all(hasattr(rc, name) for name in ("check", "ReinforcedSection", "SectionState", "Failure", "InputError"))


@pytest.mark.parametrize("first", ["pass", "import RCDeformation.design.jobs"])
def test_design_is_a_function_though_a_package_has_its_name(first):
    script = f"{first}; from RCDeformation import design; design('none.json')"
    said = subprocess.run([sys.executable, "-c", script], cwd=EXAMPLES.parents[2], capture_output=True).stderr
    assert b"InputError: none.json" in said


@pytest.mark.parametrize("step", ["check", "design"])
def test_keywords_mean_what_the_flags_mean(step, capsys, tmp_path):
    column = tmp_path / "column.json"
    column.write_text(COLUMN.read_text().replace("A500C", "B500B"))
    flags = "--code ec2 --national UK --national gamma_c=1.4 --kind Snow=frequent --sustained Wind=0.3 --language uk"
    main([step, str(column), "--json", "--loads", str(LOADS), *flags.split()])
    printed = json.loads(capsys.readouterr().out)
    given = {"national": {"annex": "UK", "gamma_c": 1.4}, "kind": {"Snow": "frequent"}, "sustained": {"Wind": 0.3}}
    returned = getattr(rc, step)(column, loads=LOADS, code="ec2", language="uk", **given)
    returned.pop("job", None)
    assert json.loads(json.dumps(returned)) == printed and "Wind" in str(printed)
    assert capsys.readouterr() == ("", "")


def test_a_job_given_as_a_dict_is_not_changed():
    given = json.loads(COLUMN.read_text())
    before = deepcopy(given)
    rc.check(given, loads=LOADS, code="DBN", steel="A400C")
    assert given == before


@pytest.mark.parametrize(
    ("keywords", "error", "cause"),
    [
        ({"load": LOADS}, TypeError, "unexpected keyword argument 'load'"),
        ({"code": "ACI"}, rc.InputError, "code"),
        ({"language": "de"}, rc.InputError, "language"),
        ({"drop": "C9"}, rc.InputError, "C9: nothing has this name"),
        ({"drop": ["C*"]}, rc.InputError, "Left out: C1"),
        ({"loads": ""}, rc.InputError, "loads: the path is empty"),
        ({"loads": [{"N": 900}]}, TypeError, "loads must be a path"),
        ({"confirm_doubtful": "no"}, rc.InputError, "confirm_doubtful"),
        ({"detail": "C1"}, rc.InputError, "needs --report"),
    ],
)
def test_a_slip_in_a_keyword_is_refused(keywords, error, cause):
    with pytest.raises(error, match=cause):
        rc.check(COLUMN, **keywords)


def test_an_output_never_replaces_an_input(tmp_path):
    table = tmp_path / "loads.csv"
    table.write_bytes(LOADS.read_bytes())
    with pytest.raises(rc.InputError, match="is an input"):
        rc.design(COLUMN, loads=table, schedule=table)
    assert table.read_bytes() == LOADS.read_bytes()


def test_a_report(tmp_path):
    rc.check(job(name="<b>"), report=tmp_path / "report.html")
    assert "&lt;b&gt;" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("kind", ["N-M", "My-Mz", "surface", "moment-curvature"])
def test_diagrams(section, tmp_path, kind):
    section.save_diagram(tmp_path / "d.csv", kind, N=300, loads=[{"name": "wind", "N": 300, "My": 50}])
    assert "wind" in (tmp_path / "d.csv").read_text(encoding="utf-8")


def test_no_load_and_bad_numbers(section):
    assert section.failure() == rc.Failure(0, None, None)
    assert section.state().zone == "none"
    with pytest.raises(rc.InputError, match="My: expected a finite number"):
        section.failure(My=float("nan"))
