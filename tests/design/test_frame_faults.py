"""What the whole frame has decided is said at once, and nothing is searched."""

import pytest

import RCDeformation as rc
from RCDeformation.design import run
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
