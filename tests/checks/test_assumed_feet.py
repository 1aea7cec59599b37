"""Feet that are only assumed to be fixed earn no plain pass. The same frame with stated feet tells what to expect."""

import pytest

import RCDeformation as rc
from tests.frames import building, frame_job, member, solved
from tests.nonlinear_frames import braced_frame, turned_round
from tests.plates import plated_job
from tests.recognition.frame import buildings

HINGE = ["X", "Y", "Z", "RZ"]
FEET = {"fixed": {"fixed": "all"}, "hinged": {"fixed": HINGE}, "assumed": {"fixed": "all", "assumed": True}}
NOT_GIVEN = "It is not given how the feet are held"


def checked(job, feet):
    supports = [own | FEET[feet] if own["at"][2] == 0 else own for own in job["frame"]["supports"]]
    found = rc.check(job | {"frame": job["frame"] | {"supports": supports}})["members"]
    return {own["name"]: own for own in found}


def doubted(results):
    return {name for name, own in results.items() if any(NOT_GIVEN in text for text in own["cautions"])}


def portal(push, kind="ultimate", **settings):
    members, feet = building([0, 5000], [0], [0, 4000], column=(300, 300))
    feet |= {(x, 0, 4000): ["Y"] for x in (0, 5000)}
    loads = [{"at": [x, 0, 4000], "F": [push / 2, 0, -200]} for x in (0, 5000)]
    job = frame_job(members, feet, loads, **settings)
    job["frame"]["cases"][0]["self_weight"] = False
    job["frame"]["combinations"] = [{"name": "U", "factors": {"G": 1}, "sustained": {}}]
    job["frame"]["combinations"] += [{"name": "S", "kind": kind, "factors": {"G": 1}}] * (kind == "service")
    return job


def braced(force):
    job = braced_frame(1, beam=(200, 220), q=1)
    for load in job["frame"]["cases"][0]["loads"][:2]:
        load["F"][2] = -force
    return job


@pytest.mark.parametrize(
    ("job", "decides"),
    [
        (portal(5), False),
        (portal(50), True),
        (turned_round(portal(50, analysis="second-order")), True),
        (portal(15, "service"), True),  # by the drift alone
        (portal(5, analysis="nonlinear"), False),
        (portal(50, analysis="nonlinear"), True),
        (braced(500), False),
        (braced(1450), True),
    ],
)
def test_a_caution_goes_to_just_the_members_that_need_the_fixed_feet(job, decides):
    fixed, hinged, assumed = (checked(job, feet) for feet in FEET)
    needy = {name for name, own in fixed.items() if own["status"] == "pass" != hinged[name]["status"]}
    assert bool(needy) == decides
    assert {name for name in doubted(assumed) if fixed[name]["status"] == "pass"} == needy
    assert not doubted(fixed) and not doubted(hinged)
    assert all(assumed[name]["checks"] == own["checks"] for name, own in fixed.items())


def test_a_cantilever_stands_only_on_a_fixed_foot():
    job = frame_job([member("C", (0, 0, 0), (0, 0, 3000))], {(0, 0, 0): "all"}, [{"at": [0, 0, 3000], "F": [1, 0, -9]}])
    assert any("the frame does not stand" in text for text in checked(job, "assumed")["C"]["cautions"])


def test_a_wall_is_tried_on_a_hinge_too():
    wall = {"name": "W", "outline": [[0, 0, 0], [3000, 0, 0], [3000, 0, 3000], [0, 0, 3000]], "thickness": 200}
    beam, loads = member("B", (0, 0, 3000), (0, 1000, 3000)), [{"at": [0, 1000, 3000], "F": [0, 0, -5]}]
    job = plated_job([beam], {}, [wall | {"concrete": "C30/37"}], loads, [("W", "all")])
    job["frame"]["supports"][0]["assumed"] = True
    assert doubted({own["name"]: own for own in rc.check(job)["members"]}) == {"B"}
    assert solved(job).hinged is None


@pytest.mark.parametrize(("given", "is_assumed"), [({}, True), ({"feet": "all"}, False), ({"feet": "pinned"}, False)])
def test_a_drawn_frame_knows_whether_its_feet_were_stated(given, is_assumed):
    supports = buildings.read(buildings.portal(), buildings.settings(**given)).frame["supports"]
    assert [own.get("assumed", False) for own in supports] == [is_assumed] * 2
