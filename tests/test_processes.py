"""The command shares a large job among processes, and the answers stay the same."""

import json
import os

import pytest

from RCDeformation.cli import check, main, processes
from tests.benchmarks.work import building_job

FRAME_JOB = "tests/samples/job-format-1-frame.json"


def verdicts(capsys, path, count):
    main(["check", str(path), "--json", "--language", "uk", "--processes", str(count)])
    members = json.loads(capsys.readouterr().out)["members"]
    usages = [result["utilisation"] or 0 for member in members for result in member["checks"]]
    return [(member["name"], member["status"], member["cautions"], member["messages"]) for member in members], usages


@pytest.mark.parametrize("method", dict.fromkeys([processes.START_METHOD, "spawn"]))
@pytest.mark.parametrize("in_frame", [False, True])
def test_shared_work_gives_the_same_answers(tmp_path, capsys, monkeypatch, method, in_frame):
    job, done_here = building_job(3), []
    for member, code, concrete in zip(job["members"][1:], ("EC2", "SP63"), ("C30/37", "B25"), strict=True):
        member.update(code=code, concrete=concrete, steel={"EC2": "B500B", "SP63": "A500"}[code])
    job["members"][1]["national"] = {"annex": "DE", "gamma_c": 1.6}
    for member in job["members"]:
        member["loads"] = member["loads"][38:42]
    path = FRAME_JOB if in_frame else tmp_path / "job.json"
    (tmp_path / "job.json").write_text(json.dumps(job), encoding="utf-8")
    alone, usages = verdicts(capsys, path, 1)
    checked = check.check_members
    monkeypatch.setattr(check, "check_members", lambda *given: done_here.extend(given[0]) or checked(*given))
    monkeypatch.setattr(check, "_LOADS_WORTH_A_PROCESS", 1)
    monkeypatch.setattr(processes, "START_METHOD", method)
    shared, shared_usages = verdicts(capsys, path, 3)
    assert done_here
    assert (len(done_here) == len(alone)) == (in_frame and method == "spawn")
    assert shared == alone
    assert shared_usages == pytest.approx(usages, rel=1e-4)


def square_here(part):
    number, owner = part
    if os.getpid() != owner:
        os._exit(1)
    return number**2


def test_the_share_of_a_process_that_dies_is_done_here():
    parts = [(number, os.getpid()) for number in range(5)]
    assert list(processes.shared_out(square_here, parts, 2)) == [0, 1, 4, 9, 16]


@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_a_fault_in_the_share_of_another_process_refuses_the_job_before_any_check(tmp_path, capsys, monkeypatch, flags):
    job = building_job(4)
    job["members"][-1]["loads"][7]["N"] = "much"
    (tmp_path / "job.json").write_text(json.dumps(job), encoding="utf-8")
    monkeypatch.setattr(check, "_LOADS_WORTH_A_PROCESS", 1)
    monkeypatch.setattr(check, "check_members", lambda *_: pytest.fail("a member was checked"))
    assert main(["check", str(tmp_path / "job.json"), "--processes", "2", *flags]) == 2
    printed = capsys.readouterr()
    assert printed.out == ""
    assert "member M3, load L8, N" in printed.err
