"""What the whole frame has decided is said at once, and nothing is searched."""

from dataclasses import replace

import pytest

import RCDeformation as rc
from RCDeformation.design import run
from RCDeformation.design.run import design_members
from RCDeformation.files.frame_members import listed_members
from RCDeformation.files.listing import listing_of
from RCDeformation.model.in_frame import Ending
from tests.frames import frame_job, member

BASE, HEAD = (0, 0, 0), (0, 0, 6000)
COMBINATIONS = [{"name": "U", "factors": {"G": 1}}, {"name": "S", "kind": "service", "factors": {"G": 1}}]


def mast(side, down, fixed="all"):
    column = member("C", BASE, HEAD, 400, 400, concrete={"fck": 30, "Ecm": 30000}, steel="A500")
    del column["section"]["bars"], column["links"]
    job = frame_job([column], {BASE: fixed}, [{"at": list(HEAD), "F": [side, 0, -down]}], code="SP63")
    job["frame"]["combinations"] = COMBINATIONS
    return job


@pytest.fixture
def searched(monkeypatch):
    """The names of the members for which bars are sought."""
    names, designer = [], run.Designer
    monkeypatch.setattr(
        run, "Designer", lambda line, *more, **named: names.append(line.member.name) or designer(line, *more, **named)
    )
    return names


# EI is 64,000 kN·m². 20 kN sway the head by 22.5 mm against 12 mm; Euler's load of 4386 kN is not twice 3000 kN.
@pytest.mark.parametrize(
    ("side", "down", "words"),
    [(20, 100, "Drift of the frame under S: the utilisation is 1.8"), (0, 3000, "Buckling of the frame under U")],
)
def test_a_frame_that_is_too_soft_is_to_be_stiffened(searched, side, down, words):
    (found,) = rc.design(mast(side, down))["members"]
    assert (found["outcome"], found["cage"], found["growth"], searched) == ("not_designed", None, [], [])
    assert words in found["messages"][0] and "Stiffen the frame" in found["messages"][0]


def test_a_frame_that_does_not_stand_gives_its_fault(searched):
    (found,) = rc.design(mast(5, 100, fixed=["X", "Y", "Z"]))["members"]
    assert (found["outcome"], found["growth"], searched) == ("not_designed", [], [])
    assert "The frame gives this member no forces" in found["messages"][0]


def test_a_frame_that_is_stiff_enough_is_designed(searched):
    (found,) = rc.design(mast(5, 100))["members"]
    assert found["check"]["status"] == "pass" and searched == ["C"]


def test_a_load_factor_that_fails_is_the_frames_fault(searched):
    (column,) = listed_members(listing_of(mast(5, 100)))
    endings = {"U": Ending(0.8, "stability", "C")}
    (found,) = design_members([replace(column, frame=replace(column.frame, endings=endings))])
    assert (found.outcome, found.growth, searched) == ("not_designed", [], [])
    assert "Load factor of the frame under U: the utilisation is 1.25" in found.messages[0]


def test_a_doubted_buckling_factor_is_answered_with_stiffer_bars():
    """Across the portal Euler's load is 4386 kN, so EI may fall to 1.25/5.48 of the gross one; concrete gives 0.1."""
    feet, heads = [BASE, (4000, 0, 0)], [HEAD, (4000, 0, 6000)]
    members = [member(f"C{n}", *ends, 400, 400) for n, ends in enumerate(zip(feet, heads, strict=True))]
    loads = [{"at": list(head), "F": [0, 0, -800]} for head in heads]
    job = frame_job([*members, member("B", *heads)], dict.fromkeys(feet, "all"), loads, analysis="second-order")
    job["frame"]["combinations"][0]["sustained"] = {"G": 0}
    (found,) = design_members(listed_members(listing_of(job))[:1])
    section = found.member.segments[1].section
    inertia = section.bar_areas @ (section.bars[:, :2] - 200) ** 2
    assert found.passes and 1 <= inertia.min() * 200_000 / ((1.25 / 5.4825 - 0.1) * 64e12) < 1.15
