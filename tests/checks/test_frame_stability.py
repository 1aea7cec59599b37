"""A column's stability from the nonlinear analysis of its frame."""

from dataclasses import replace

import pytest

import RCDeformation as rc
from RCDeformation.checks import stability
from RCDeformation.files.listing import listing_of
from RCDeformation.report.sheets.stability import sheet
from tests.frames import box, building, member, rectangle, slab, solved
from tests.nonlinear_frames import MATERIALS, braced_frame, least_factor, nonlinear_job, turned_round

FOOT, HEAD = (0, 0, 0), (0, 0, 6000)
SUPPORTS = {
    "pinned-pinned": {FOOT: ["X", "Y", "Z", "RZ"], HEAD: ["X", "Y"]},
    "fixed-free": {FOOT: "all"},
    "fixed-fixed": {FOOT: "all", HEAD: ["X", "Y", "RX", "RY"]},
    "sway": {FOOT: "all", HEAD: ["RX", "RY"]},
}
HINGED = {"start": ["My"], "end": ["My"]}
LOPSIDED = {"outline": box(0, 0, 300, 250), "bars": [[y, z, d] for y in (50, 250) for z, d in ((50, 25), (200, 12))]}
ANGLE = {
    "outline": [[0, 0], [400, 0], [400, 160], [160, 160], [160, 300], [0, 300]],
    "bars": [[40, 40, 16], [360, 40, 16], [360, 120, 16], [120, 260, 16], [40, 260, 16]],
}


def worst(job, name="C"):
    (found,) = (own for own in listing_of(job).members() if own.name == name)
    return max(stability.run([found])[0].results, key=lambda result: result.utilisation)


def column_and_its_frame(code, supports, section, sustained=0.0):
    column = member("C", FOOT, HEAD, section=section) | dict(zip(("concrete", "steel"), MATERIALS[code], strict=True))
    column["options"] = {"determinate": supports in ("pinned-pinned", "fixed-free")}
    alone = {key: value for key, value in column.items() if key not in ("from", "to")}
    alone |= {"length": 6000, "supports": supports, "loads": [{"N": 500, "sustained": sustained}]}
    loads = [{"at": HEAD, "F": [0, 0, -500]}]
    framed = nonlinear_job([column], SUPPORTS[supports], loads, sustained, code=code, imperfections=True)
    return worst({"code": code, "members": [alone]}), framed


@pytest.mark.parametrize(
    ("code", "supports", "section", "sustained"),
    [
        ("EC2", "pinned-pinned", LOPSIDED, 0.6),
        ("EC2", "pinned-pinned", ANGLE, 0),
        ("EC2", "fixed-free", LOPSIDED, 0),
        ("DBN", "fixed-free", rectangle(300, 350), 0.5),
        ("SP63", "pinned-pinned", rectangle(300, 300), 0),
        ("SP63", "fixed-fixed", rectangle(200, 220), 0),
        ("SP63", "sway", rectangle(300, 350), 0),
        ("SP63", "fixed-free", LOPSIDED, 0.7),
    ],
)
def test_a_frame_of_one_column_has_the_imperfections_of_its_own_check(code, supports, section, sustained):
    alone, framed = column_and_its_frame(code, supports, section, sustained)
    for job in (framed, turned_round(framed)) if section is not ANGLE else (framed,):
        found = worst(job)
        assert found.values["method"] == "frame"
        assert found.utilisation == pytest.approx(alone.utilisation, rel=0.015)


@pytest.mark.parametrize("code", ["SP63", "DBN"])
@pytest.mark.parametrize("supports", ["sway", "fixed-free"])
def test_a_storey_that_sways_has_the_least_eccentricity(code, supports):
    """Under a stiff beam its columns sway with fixed ends, and under a hinged one as cantilevers."""
    members, feet = building([0, 2000], [0], [0, 6000], column=(400, 900), beam=(900, 1500))
    members[2] |= {"section": rectangle(900, 1500, 40), "hinges": {} if supports == "sway" else HINGED}
    for own in members:
        own.update(zip(("concrete", "steel"), MATERIALS[code], strict=True))
    feet |= {(x, 0, 6000): ["Y"] for x in (0, 2000)}
    job = nonlinear_job(members, feet, [{"at": [x, 0, 6000], "F": [0, 0, -2000]} for x in (0, 2000)], code=code)
    job["frame"] |= {"imperfections": True}
    alone = {key: value for key, value in members[0].items() if key not in ("from", "to")}
    alone |= {
        "length": 6000,
        "supports": {"My": "fixed-pinned", "Mz": supports},
        "loads": [{"N": 2000, "sustained": 0}],
    }
    expected = worst({"code": code, "members": [alone]}, "C0.0.0").utilisation
    # Two columns lean less than one does (αm). Where the least eccentricity counts, they both tilt and bow.
    assert 0.97 * expected < worst(job, "C0.0.0").utilisation < 1.15 * expected


def test_the_long_term_strengths_are_in_the_load_factor():
    alone, framed = column_and_its_frame("SP63", "pinned-pinned", rectangle(450, 450), sustained=1)
    ending = solved(framed).outcome(0).ending
    assert alone.values["long_term"] and ending.long_term
    assert ending.factor == pytest.approx(1 / alone.utilisation, rel=0.005)


@pytest.mark.parametrize(
    ("frame", "in_opensees"),
    [({"storeys": 1}, 1.437), ({"storeys": 2, "q": 0}, 1.596), ({"storeys": 2, "beam": (200, 220), "q": 1}, 1.319)],
)
def test_a_braced_frame_carries_a_little_less_than_with_its_worst_bows_in_opensees(frame, in_opensees):
    """There, the columns' nodes lie on sine curves, and every choice of their sides was tried."""
    job = braced_frame(**frame)
    job["frame"]["combinations"][0]["sway"] = 90
    for drawn in (job, turned_round(job)):
        assert 0.96 * in_opensees < least_factor(solved(drawn)) < in_opensees


def heavier(job, factor):
    job["frame"]["combinations"][0] |= {"factors": {"G": factor}}
    return job


@pytest.mark.parametrize("imperfections", [True, False])
def test_the_joints_hold_a_column_that_would_buckle_if_it_were_pinned(imperfections):
    """The frame's own imperfections may be off; those of its columns still count in their check."""
    job = heavier(braced_frame(1, imperfections=imperfections), 1.35)
    found = worst(job, "C1.0.0")
    assert (found.status, found.values["method"]) == ("pass", "frame")
    assert found.utilisation == pytest.approx(1.35 / 1.437, rel=0.03)
    assert worst(heavier(job, 1.45), "C1.0.0").status == "fail"


def test_the_frame_vouches_only_for_the_column_and_the_loads_that_it_had():
    column = listing_of(braced_frame(1)).members()[0]
    (vouched, *_) = stability.run([column])[0].results
    assert sheet(column, vouched)
    weaker = replace(column, concrete=replace(column.concrete, fcd=15))
    loaded = column.under(tuple(replace(x, forces=x.forces.scaled(1.1)) for x in column.loads))
    for found in stability.run([weaker, loaded]):
        assert {result.values["method"] for result in found.results} == {"member"}


def test_a_column_with_its_own_effective_length_or_under_a_flat_slab_is_checked_alone():
    job = braced_frame(1)
    job["members"][0]["effective_length"] = 6000
    members, supports = building([0, 5000], [0, 5000], [0, 3000])
    plates = [slab("S", box(0, 0, 5000, 5000), 3000, concrete="C30/37")]
    flat = nonlinear_job(members[:4], supports, [{"plate": "S", "p": [0, 0, -5]}], plates=plates)
    for own in (job, flat):
        found = rc.check(own)["members"][0]
        assert "frame" not in {check["values"].get("method") for check in found["checks"]}
        assert any("cannot vouch" in text for text in found["messages"])


def test_creep_that_was_left_out_is_tried_with_the_worst_use():
    def job(scale, **combination):
        cases = [{"name": "Q", "type": "imposed", "loads": [{"at": HEAD, "F": [1, 0, -300]}]}]
        combinations = [{"name": "U", "factors": {"Q": scale}, **combination}]
        column = member("C", FOOT, HEAD, 300, 300, options={"imperfections": False})
        return nonlinear_job([column], {FOOT: "all"}, cases=cases, combinations=combinations)

    # As a dwelling's, 0.3 of the load lasts; as a store's, 0.8.
    scale = least_factor(solved(job(1, sustained={"Q": 0.55})))
    statuses = {check["check"]: check["status"] for check in rc.check(job(scale))["members"][0]["checks"]}
    assert statuses["load_factor"] == "unchecked"


def test_a_narrow_margin_against_sway_does_not_rest_on_the_default_casting():
    _, job = column_and_its_frame("SP63", "sway", rectangle(300, 300))
    heavier(job, least_factor(solved(job)) / 1.03)
    for options, count in (({}, 1), ({"vertical_casting": False}, 0)):
        job["members"][0]["options"] |= options
        assert sum("may fall below 1" in text for text in rc.check(job)["members"][0]["cautions"]) == count
