import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from RCDeformation.checks.names import CHECK_NAMES
from RCDeformation.cli import main
from tests.jobs import job

SAMPLES = Path(__file__).parent / "samples"


@pytest.fixture
def check(tmp_path, capsys, monkeypatch):
    """Runs the command on a job; gives the exit status, standard output and standard error."""
    monkeypatch.chdir(tmp_path)

    def run(content, *flags):
        Path("job.json").write_text(json.dumps(content))
        return main(["check", "job.json", *flags]), *capsys.readouterr()

    return run


def test_json_output_keeps_its_contract(check):
    status, out, _ = check(job(), "--json")
    output = json.loads(out)
    (member,) = output["members"]
    assert (status, output["format"], member["name"], member["status"]) == (0, 1, "C1", "pass")
    assert {"utilisation", "messages", "lacking", "not_covered"} <= member.keys()
    strength = member["checks"][0]
    assert (strength["check"], strength["load"], strength["status"]) == ("strength", "L1", "pass")
    assert {"zone", "depth", "M_Rd", "governs"} <= strength["values"].keys()


@pytest.mark.parametrize(("changes", "word"), [({"loads": [{"My": 900}]}, "FAIL"), ({"loads": []}, "No loads")])
def test_exit_status_1(check, changes, word):
    status, out, _ = check(job(**changes))
    assert status == 1 and word in out


@pytest.mark.parametrize(
    ("content", "flags", "cause"),
    [
        (job(colour="red\nblue"), [], "unknown key 'colour'"),
        (job(), ["--concrete", "B99"], "--concrete: unknown class"),
        (job(), ["--loads", "absent.csv"], "absent.csv"),
        (job(), ["--report", "job.json"], "is an input"),
        (job(), ["--report", "absent/report.html"], "cannot be written"),
    ],
)
def test_a_refusal_is_one_line(check, content, flags, cause):
    status, out, err = check(content, "--json", *flags)
    assert (status, out, err.count("\n")) == (2, "", 1) and cause in err
    assert json.loads(Path("job.json").read_text()) == content


def test_flags_serve_members_without_their_own(check):
    own = json.loads(check(job("EC2"), "--json", "--concrete", "C12/15")[1])
    flags = "--json", "--code", "ec2", "--concrete", "с30/37", "--steel", "b500b"
    assert json.loads(check(job("DBN", concrete=None, steel=None), *flags)[1]) == own


def test_a_table_adds_loads_and_loses_none(check):
    Path("loads.csv").write_text("member;case;N;My;Mz\nC1;L1;100,5;900;0\nC9;L1;1;1;1\n")
    status, out, err = check(job(), "--json", "--loads", "loads.csv")
    checks = json.loads(out)["members"][0]["checks"]
    assert {c["load"]: c["values"]["N"] for c in checks if c["check"] == "strength"} == {"L1 (own)": 500, "L1": 100.5}
    assert status == 1 and "C9" in err and "C9" in json.loads(out)["messages"][0]


def test_a_job_of_format_1_with_a_frame_and_cages_opens_whole(capsys):
    assert main(["check", str(SAMPLES / "job-format-1-frame.json"), "--json"]) < 2
    members = json.loads(capsys.readouterr().out)["members"]
    assert [member["forces_from"] for member in members] == ["frame", "frame", "frame", "given"]
    assert all(member["status"] != "unchecked" for member in members)
    assert {check["check"] for member in members for check in member["checks"]} >= {"anchorage", "buckling", "torsion"}


def test_a_job_of_format_1_opens_whole(capsys):
    assert main(["check", str(SAMPLES / "job-format-1.json"), "--json"]) < 2
    members = json.loads(capsys.readouterr().out)["members"]
    assert [member["status"] != "unchecked" for member in members] == [True] * 3
    not_asked = {"torsion", "flange_shear", "buckling", "drift", "span_deflection", "load_factor"}
    assert {check["check"] for member in members for check in member["checks"]} == set(CHECK_NAMES) - not_asked


def test_an_ifc_file(third_party_models, capsys):
    pytest.importorskip("ifcopenshell")
    path = third_party_models / "bsi_reinforcing-assembly.ifc"
    assert main(["check", str(path), "--concrete", "C20/25", "--steel", "A500C", "--json"]) == 1
    (beam,) = json.loads(capsys.readouterr().out)["members"]
    assert beam["status"] == "unchecked" and "No bars" in beam["messages"][0]


def test_a_missing_library_is_named():
    code = "import sys; sys.modules['shapely'] = None; from RCDeformation.cli import main; sys.exit(main())"
    run = subprocess.run([sys.executable, "-c", code, "check", "job.json"], capture_output=True, text=True)
    assert (run.returncode, run.stderr.count("\n")) == (2, 1) and "pip install shapely" in run.stderr


def test_redirected_output_is_utf8_under_any_code_page(tmp_path):
    (tmp_path / "job.json").write_text(json.dumps(job(name="Колона", length=2000)))
    command = [sys.executable, "-m", "RCDeformation", "check", tmp_path / "job.json"]
    run = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert run.stdout.decode("utf-8").startswith("Колона: pass")
