"""The short cuts of a large job give the verdicts of the long way."""

from dataclasses import replace

import numpy as np
import pytest

from RCDeformation import check
from RCDeformation.analysis import worst_section
from RCDeformation.analysis.ranking import least_of_each
from RCDeformation.analysis.second_order import path
from RCDeformation.analysis.second_order.capacity import utilisations
from RCDeformation.checks import defaults, run
from RCDeformation.files.job import read_entry
from tests.benchmarks.random_members import lightened
from tests.benchmarks.work import building_job
from tests.random_members import random_entry, random_member


def verdicts(job):
    members = check(job)["members"]
    return [
        (one["status"], sorted(one["cautions"]), one["messages"], [c["status"] for c in one["checks"]])
        for one in members
    ]


@pytest.mark.parametrize(("code", "concrete", "steel"), [("DBN", "C20/25", "A500C"), ("SP63", "B25", "A500")])
def test_the_trials_say_the_same_without_their_short_cuts(monkeypatch, code, concrete, steel):
    job = building_job(2) | {"code": code}
    job["members"] = [
        member | {"name": f"{member['name']} {length}", "concrete": concrete, "steel": steel, "length": length}
        for member in job["members"]
        for length in (3000, 6000, 7000)
    ]
    for member in job["members"]:
        member["loads"] = member["loads"][28:36]
    quick = verdicts(job)
    assert any(cautions for _, cautions, _, _ in quick)
    monkeypatch.setattr(defaults, "_spared", lambda trial, _: trial)
    monkeypatch.setattr(worst_section, "_take_from_origin", lambda _: None)
    monkeypatch.setattr(run, "ALL_ASSUMPTIONS", [replace(one, often_decides=False) for one in run.ALL_ASSUMPTIONS])
    assert verdicts(job) == quick


def test_upright_casting_takes_no_more_than_the_trials_allow_for():
    """Of 900 such members, the last two lose most: 1.3 % more than the concrete does."""
    entries = [entry for entry in map(random_entry, (*range(12), 846, 707)) if entry["code"] != "EC2"]
    upright = [entry | {"options": entry["options"] | {"vertical_casting": True}} for entry in entries]
    usual, cast = (np.concatenate(utilisations([lightened(read_entry(x)) for x in own])) for own in (entries, upright))
    assert (cast > usual).any()
    assert (0.85 * cast < defaults._ENOUGH * usual).all()


def test_single_precision_moves_no_capacity_beyond_the_tolerance(monkeypatch):
    members = [lightened(random_member(seed)) for seed in range(12)]
    quick = np.concatenate(utilisations(members))
    monkeypatch.setattr(path, "_SINGLE_ROUNDS", 0)
    assert quick == pytest.approx(np.concatenate(utilisations(members)), rel=2 * path.FACTOR_TOLERANCE)


def test_an_overload_outranks_no_answer_and_that_a_pass():
    groups = np.array([2, 0, 1, 0, 1, 2, 3, 3])
    factors = np.array([np.nan, 1.5, np.nan, 1.2, 1.0, 0.99, np.inf, np.inf])
    assert least_of_each(groups, factors).tolist() == [3, 2, 5, 6]
