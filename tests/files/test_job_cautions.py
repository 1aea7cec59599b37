"""What was doubtful in reading a model stays beside the verdict of a job that is made from it."""

import json
from pathlib import Path

import pytest

import RCDeformation as rc
from RCDeformation.design.jobs import designed_job
from RCDeformation.design.result import NOT_DESIGNED, Design
from RCDeformation.files.listing import listing_of
from tests.jobs import job

SAMPLE = Path(__file__).parents[1] / "samples" / "job-format-1-cautions.json"
CAUTIONS = json.loads(SAMPLE.read_text(encoding="utf-8"))["members"][0]["cautions"]


def test_a_check_repeats_them_as_text(tmp_path):
    (found,) = rc.check(SAMPLE, report=tmp_path / "report.html")["members"]
    assert (found["status"], found["cautions"]) == ("pass", CAUTIONS)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;Стіна" in page and "<b>Стіна" not in page


def test_the_designed_job_has_each_once(tmp_path):
    found = rc.design(SAMPLE, output=tmp_path / "new.job.json")
    assert not found["members"][0]["finished"] and found["job"]["members"][0]["cautions"] == CAUTIONS
    assert rc.check(tmp_path / "new.job.json")["members"][0]["cautions"] == CAUTIONS


def test_a_refusal_is_kept_as_a_frame_could_give_the_member_forces():
    listing = listing_of(job())
    undesigned = [Design("C1", NOT_DESIGNED, [])]
    assert "cautions" not in designed_job(listing, undesigned)["members"][0]
    listing.entries[0].refusal = "A row of its loads cannot be read."
    assert designed_job(listing, undesigned)["members"][0]["cautions"] == ["A row of its loads cannot be read."]


@pytest.mark.parametrize("given", ["a text", [1], [" "], [["a"]], None, ["a"] * 1001])
def test_what_is_no_list_of_texts_is_refused(given):
    one = job()
    one["members"][0]["cautions"] = given
    with pytest.raises(rc.InputError, match="member C1, cautions"):
        rc.check(one)
