import json

import pytest

from RCDeformation.checks import run
from RCDeformation.checks.results import Check, CheckResult, Findings, MemberResult
from RCDeformation.files.job import read_job
from tests.jobs import RECTANGLE, job, member_of


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"section": RECTANGLE | {"bars": []}}, "No bars"),
        ({"loads": []}, "No loads"),
        ({"loads": [{"kind": "service", "My": 1}]}, "No ultimate load"),
        ({"concrete": None}, "No concrete"),
        ({"section": RECTANGLE | {"bars": [[900, 0, 20]]}}, "outside the concrete"),
    ],
)
def test_what_cannot_be_checked_says_why(changes, reason):
    (result,) = run.check_members(read_job(job(**changes)))
    assert (result.status, result.utilisation) == ("unchecked", None)
    assert reason in " ".join(result.messages)


@pytest.mark.parametrize(
    ("other", "advisory", "verdict"),
    [("pass", False, "pass"), ("unchecked", False, "unchecked"), ("fail", False, "fail"), ("fail", True, "pass")],
)
def test_every_check_must_hold(other, advisory, verdict):
    checks = [CheckResult("strength", "L1", "pass", 0.5), CheckResult("other", "L1", other, None, advisory=advisory)]
    assert MemberResult("C1", checks).status == verdict


def test_a_fault_in_a_check_costs_one_member_its_verdict(monkeypatch):
    def brittle(members):
        if any(member.name == "bad" for member in members):
            raise ZeroDivisionError
        return [Findings([CheckResult("strength", "L1", "pass", 0.5)]) for _ in members]

    monkeypatch.setattr(run, "all_checks", lambda: [Check("strength", lambda: "Strength", brittle)])
    results = run.check_members([member_of(name=name) for name in ("a", "bad", "c")])
    assert [result.status for result in results] == ["pass", "unchecked", "pass"]
    assert "ZeroDivisionError" in results[1].messages[0]


def test_a_result_survives_json():
    (result,) = run.check_members([member_of(length=3000)])
    assert json.loads(json.dumps(result.as_dict(), allow_nan=False)) == result.as_dict()
