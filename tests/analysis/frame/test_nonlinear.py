"""The whole frame by the deformation model."""

import json

import numpy as np
import pytest

import RCDeformation as rc
from RCDeformation.analysis.frame.nonlinear import path
from tests.frames import at_node, box, building, force, member, rectangle, slab, solved
from tests.nonlinear_frames import (
    MATERIALS,
    capacity_of_tested_frame,
    ending,
    least_factor,
    nonlinear_job,
    random_frame,
)

FOOT, HEAD = (0, 0, 0), (0, 0, 6000)
PINNED = {FOOT: ["X", "Y", "Z", "RZ"], HEAD: ["X", "Y"]}


def portal(q=25.0, push=20.0, weight=500.0, **settings):
    members, supports = building([0, 6000], [0], [0, 4000], column=(300, 300))
    loads = [
        {"member": "X0.0.0", "q": [0, 0, -q]},
        *({"at": [x, 0, 4000], "F": [push / 2, 0, -weight]} for x in (0, 6000)),
    ]
    return nonlinear_job(members, supports, loads, **settings)


def alone(item, code, supports, load, check="stability", **options):
    given = {key: value for key, value in item.items() if key not in ("from", "to")}
    given |= {"length": 6000, "supports": supports, "loads": [load], "options": {"imperfections": False, **options}}
    (found,) = rc.check({"code": code, "members": [given]})["members"]
    return 1 / next(result["utilisation"] for result in found["checks"] if result["check"] == check)


@pytest.mark.parametrize("code", MATERIALS)
@pytest.mark.parametrize("sustained", [0, 0.6])
def test_a_frame_of_one_member_gives_its_stability(code, sustained):
    column = member("C", FOOT, HEAD, 300, 350) | dict(zip(("concrete", "steel"), MATERIALS[code], strict=True))
    loads = [{"at": HEAD, "F": [0, 0, -600], "M": [40, 15, 0]}, {"at": FOOT, "M": [-40, -15, 0]}]
    pinned = ending(nonlinear_job([column], PINNED, loads, sustained, code=code))
    load = {"N": 600, "My": 40, "Mz": 15, "sustained": sustained}
    assert pinned.factor == pytest.approx(alone(column, code, "pinned-pinned", load), rel=0.005)
    assert pinned.x == pytest.approx(3000, abs=400)
    free = ending(nonlinear_job([column], {FOOT: "all"}, [{"at": HEAD, "F": [2, 5, -200]}], sustained, code=code))
    load = {"N": 200, "My": [30, 0], "Mz": [12, 0], "sustained": sustained}
    assert free.factor == pytest.approx(alone(column, code, "fixed-free", load), rel=0.005)


@pytest.mark.parametrize("hinges", [{}, {"start": ["My", "Mz"], "end": ["My", "Mz"]}])
def test_a_straight_square_column_buckles_in_both_planes_at_once(hinges):
    section = {"outline": box(0, 0, 200, 200), "bars": [[y, z, 16] for y in (40, 160) for z in (40, 160)]}
    column = member("C", FOOT, HEAD, section=section)
    found = ending(nonlinear_job([column | {"hinges": hinges}], PINNED, [{"at": HEAD, "F": [0, 0, -300]}]))
    assert found.governs == "stability"
    assert found.factor == pytest.approx(alone(column, "EC2", "pinned-pinned", {"N": 300, "sustained": 0}), rel=0.005)


def test_a_column_has_its_own_imperfection():
    column = member("C", FOOT, HEAD, 250, 400)
    result = solved(nonlinear_job([column], PINNED, [{"at": HEAD, "F": [0, 0, -900]}], imperfections=True))
    least = min(result.outcome(k).ending.factor for k in range(len(result.combinations)))
    expected = alone(column, "EC2", "pinned-pinned", {"N": 900, "sustained": 0}, imperfections=True)
    assert least == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("far_end", [["Y", "Z"], ["X", "Y", "Z"]])
def test_a_beam_between_ideal_supports_does_not_work_as_an_arch(far_end):
    beam = member("B", FOOT, (6000, 0, 0))
    supports = {FOOT: ["X", "Y", "Z", "RX"], (6000, 0, 0): far_end}
    found = ending(nonlinear_job([beam], supports, [{"member": "B", "q": [0, 0, -20]}]))
    assert found.factor == pytest.approx(alone(beam, "EC2", "pinned-pinned", {"qz": 20}, "strength"), rel=0.003)


def test_a_slab_does_not_make_arches_of_its_beams():
    members, supports = building([0, 6000], [0, 5000], [0, 3000])
    plates = [slab("S", box(0, 0, 6000, 5000), 3000)]
    result = solved(nonlinear_job(members, supports, [{"member": "X0.0.0", "q": [0, 0, -40]}], plates=plates))
    assert abs(force(result, "X0.0.0", "N", 3000)) < 1


def test_moments_move_to_where_the_bars_are_and_stay_in_equilibrium():
    section = {"outline": box(0, 0, 300, 500), "bars": [[y, z, d] for y in (50, 250) for z, d in ((50, 28), (450, 16))]}
    beam, load = member("B", FOOT, (6000, 0, 0), section=section), [{"member": "B", "q": [0, 0, -20]}]
    result = solved(nonlinear_job([beam], {FOOT: "all", (6000, 0, 0): ["Y", "Z", "RX", "RY", "RZ"]}, load))
    end, middle = (force(result, "B", "My", x) for x in (0, 3000))
    assert middle - end == pytest.approx(20 * 6**2 / 8, rel=1e-3)
    assert -0.9 * 20 * 6**2 / 12 < end < -30


def test_the_design_load_is_in_equilibrium_in_the_deformed_shape():
    result = solved(portal(q=0))
    sways = [at_node(result, (x, 0, 4000))[0] / 1000 for x in (0, 6000)]
    left, right = (at_node(result, (x, 0, 0), "reactions") for x in (0, 6000))
    assert left[:3] + right[:3] == pytest.approx([-20, 0, 1000], abs=1e-3)
    assert 6 * (right[2] - 500) - left[4] - right[4] == pytest.approx(20 * 4 + 500 * sum(sways), rel=2e-3)


def test_the_path_passes_its_peak_and_is_given_as_data():
    job = portal(q=5, push=10, weight=700)
    job["frame"]["supports"] = [{"at": [x, 0, 0], "fixed": ["X", "Y", "Z", "RX", "RZ"]} for x in (0, 6000)]
    job["frame"]["supports"] += [{"at": [x, 0, 4000], "fixed": ["Y"]} for x in (0, 6000)]
    (found,) = json.loads(json.dumps(rc.analyse(job), allow_nan=False))["combinations"]
    sways, factors = np.transpose(found["path"]["points"])
    assert found["ending"]["governs"] == "stability"
    assert (np.diff(sways) > 0).all()
    assert factors[-1] < factors.max() == pytest.approx(found["load_factor"], rel=1e-4)


def test_cracked_and_yielded_places():
    factor = ending(portal(push=0, weight=0)).factor
    outcome = solved(portal(q=25 * 0.99 * factor, push=0, weight=0)).outcome(0)
    assert any(name == "X0.0.0" and start < 3000 < end for name, start, end in outcome.cracked)
    assert any(name == outcome.ending.member and a <= outcome.ending.x <= b for name, a, b in outcome.yielded)
    slight = solved(portal(q=1, push=0)).outcome(0)
    assert slight.cracked == slight.yielded == []


@pytest.mark.parametrize("q", [3, 30])
def test_a_service_combination_has_the_cracked_stiffness(q):
    supports = {FOOT: ["X", "Y", "Z", "RX"], (6000, 0, 0): ["Y", "Z"]}
    job = nonlinear_job([member("B", FOOT, (6000, 0, 0))], supports, [{"member": "B", "q": [0, 0, -q]}])
    job["frame"]["combinations"][0]["kind"] = "service"
    # By hand: EN 1992-1-1 (7.18) along the span, with the transformed sections.
    steel, x = 3 * np.pi * 100 * 200 / 30, np.linspace(0, 6000, 601)
    depth = max(np.roots([150, 2 * steel, -500 * steel]))
    cracked = 100 * depth**3 + steel * ((450 - depth) ** 2 + (depth - 50) ** 2)
    whole, moments = 300 * 500**3 / 12 + 2 * steel * 200**2, q * x * (6000 - x) / 2
    zeta = 1 - (2.9 * 300 * 500**2 / 6 / np.maximum(moments, 2.9 * 300 * 500**2 / 6)) ** 2
    expected = 10 * moments / 30_000 * (zeta / cracked + (1 - zeta) / whole) @ np.minimum(x, 6000 - x) / 2
    assert -solved(job).member("B").movements[:, 2, 0].min() == pytest.approx(expected, rel=0.01)


def statuses(job):
    return {
        r["name"]: (r["status"], [c for c in r["checks"] if c["check"] == "load_factor"])
        for r in rc.check(job)["members"]
    }


def test_an_overload_fails_and_gives_no_forces():
    job = portal(q=150)
    found = rc.analyse(job)
    (combination,) = found["combinations"]
    assert combination["load_factor"] < 1
    assert (combination["members"], found["faults"][0]["kind"]) == ([], "overload")
    checked = statuses(job)
    (result,) = checked[combination["ending"]["member"]][1]
    assert (result["status"], result["utilisation"]) == ("fail", pytest.approx(1 / combination["load_factor"]))
    assert "pass" not in {status for status, *_ in checked.values()}


@pytest.mark.parametrize("steps", [1, 4])
def test_a_path_that_is_lost_is_unchecked(monkeypatch, steps):
    monkeypatch.setattr(path, "_MOST_STEPS", steps)
    job = portal(q=10, push=5, weight=300)
    assert rc.analyse(job)["combinations"][0]["load_factor"] is None
    assert {status for status, *_ in statuses(job).values()} == {"unchecked"}


def test_creep_that_was_left_out_earns_no_pass():
    column = member("C", FOOT, HEAD, 300, 300)
    short, lasting = (
        ending(nonlinear_job([column], {FOOT: "all"}, [{"at": HEAD, "F": [1, 0, -300]}], share)).factor
        for share in (0, 1)
    )
    scale = (short + lasting) / 2
    job = nonlinear_job([column], {FOOT: "all"}, [{"at": HEAD, "F": [scale, 0, -300 * scale]}], None)
    (result,) = statuses(job)["C"][1]
    assert (result["status"], result["values"]["factor"]) == ("unchecked", pytest.approx(short / scale, rel=2e-3))
    assert "sustained part" in result["messages"][0]


def test_a_member_without_bars_is_named():
    job = portal()
    job["members"][2]["section"] = rectangle(300, 500) | {"bars": []}
    (fault,) = rc.analyse(job)["faults"]
    assert (fault["kind"], list(fault["members"])) == ("bars", ["X0.0.0"])
    assert {status for status, *_ in statuses(job).values()} == {"unchecked"}


def test_it_shows_progress_and_can_be_cancelled():
    shares = []
    solved(portal(), progress=shares.append)
    assert shares == sorted(shares)
    assert 0.3 < shares[-1] <= 1

    def cancel(share):
        if share > 0.3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        solved(portal(), progress=cancel)


@pytest.mark.parametrize("seed", range(4))
def test_random_frames_reach_an_answer_that_halving_the_elements_keeps(seed):
    job = random_frame(seed)
    assert ending(job).factor == pytest.approx(ending(job, fineness=2).factor, rel=0.01)


def redistributing_beam(code, top, far_end):
    """Its fixed ends have far weaker bars than its span, or none."""
    bars = [[y, 50, 25] for y in (50, 150, 250)] + [[y, 450, top] for y in (50, 250) if top]
    beam = member("B", FOOT, (6000, 0, 0), section={"outline": box(0, 0, 300, 500), "bars": bars})
    beam |= dict(zip(("concrete", "steel"), MATERIALS[code], strict=True))
    return nonlinear_job([beam], {FOOT: "all", (6000, 0, 0): far_end}, [{"member": "B", "q": [0, 0, -20]}], code=code)


@pytest.mark.parametrize(("code", "top"), [("EC2", 0), ("EC2", 8), ("DBN", 8), ("SP63", 12)])
@pytest.mark.parametrize("far_end", [["Y", "Z"], ["Y", "Z", "RY", "RZ"]])
def test_halving_the_elements_keeps_a_factor_that_a_hinge_has_earned(code, top, far_end):
    job = redistributing_beam(code, top, far_end)
    assert ending(job).factor == pytest.approx(ending(job, fineness=2).factor, rel=0.005)


ELL = {
    "outline": [[0, 0], [500, 0], [500, 220], [220, 220], [220, 500], [0, 500]],
    "bars": [[y, z, 20] for y, z in ((45, 45), (455, 45), (455, 175), (175, 175), (175, 455), (45, 455))],
}
_AROUND = np.exp(1j * np.arange(32) * np.pi / 16)
ROUND = {
    "outline": [[200 * p.real, 200 * p.imag] for p in _AROUND],
    "bars": [[150 * p.real, 150 * p.imag, 20] for p in _AROUND[::4]],
}


@pytest.mark.parametrize(("code", "section"), [("EC2", ELL), ("DBN", ELL), ("SP63", ROUND)])
def test_a_column_of_any_shape_gives_its_stability(code, section):
    column = member("C", FOOT, HEAD, section=section) | dict(zip(("concrete", "steel"), MATERIALS[code], strict=True))
    loads = [{"at": HEAD, "F": [0, 0, -900], "M": [60, 25, 0]}, {"at": FOOT, "M": [-60, -25, 0]}]
    result = solved(nonlinear_job([column], PINNED, loads, 0.7, code=code, imperfections=True))
    load = {"N": 900, "sustained": 0.7} | {key: force(result, "C", key, 0) for key in ("My", "Mz")}
    expected = alone(column, code, "pinned-pinned", load, imperfections=True, determinate=True)
    assert least_factor(result) == pytest.approx(expected, rel=0.005)


def test_the_plot_between_two_states_lies_on_the_path():
    def sway(scale):
        job = portal(q=5 * scale, push=20 * scale, weight=300 * scale)
        return solved(job).outcome(0) if scale == 1 else at_node(solved(job), (6000, 0, 4000))[0]

    sways, factors = np.transpose(sway(1).path)
    rising = slice(factors.argmax() + 1)
    for scale in factors.max() * np.array([0.6, 0.8]):
        assert np.interp(scale, factors[rising], sways[rising]) == pytest.approx(sway(scale), rel=0.03)


def test_the_design_load_is_found_again_on_a_finer_mesh():
    assert solved(random_frame(418)).parts[0].solved.all()


def test_a_sharp_peak_is_found_although_a_rough_step_passes_it():
    assert ending(random_frame(50)).governs == "stability"


def test_the_frame_of_vecchio_and_emara_lies_between_first_yield_and_the_test():
    assert 248 < capacity_of_tested_frame(rigid_joints=False) < 333


def test_slabs_and_walls_stay_elastic_and_in_equilibrium():
    members = [member(f"C{y}", (5000, y, 0), (5000, y, 3000), 300, 300) for y in (0, 4000)]
    wall = {"name": "W", "outline": [[0, 0, 0], [0, 4000, 0], [0, 4000, 3000], [0, 0, 3000]], "thickness": 200}
    plates = [own | {"concrete": "C30/37"} for own in (wall, slab("S", box(0, 0, 5000, 4000), 3000))]
    loads = [{"plate": "S", "p": [0.2, 0, -5]}, *({"at": own["to"], "F": [0, 0, -600]} for own in members)]
    job = nonlinear_job(members, {(5000, y, 0): "all" for y in (0, 4000)}, loads, plates=plates)
    job["frame"]["supports"].append({"plate": "W", "fixed": "all"})
    found = solved(job)
    job["frame"]["analysis"] = "second-order"
    assert found.sums(0)[1] == pytest.approx([-4, 0, 1300], abs=0.01)
    assert force(found, "C0", "N", 0) == pytest.approx(force(solved(job), "C0", "N", 0), rel=0.01)
    assert 2 < found.outcome(0).ending.factor < (300 * 300 * 20 + 6 * 314 * 435) / 600_000


def test_a_frame_that_nothing_loads_has_no_factor_and_does_not_pass():
    job = nonlinear_job([member("C", FOOT, HEAD)], {FOOT: "all"}, [{"at": FOOT, "F": [0, 0, -5]}])
    assert rc.analyse(job)["combinations"][0]["load_factor"] is None
    assert statuses(job)["C"][0] == "unchecked"


@pytest.mark.parametrize("seed", [30, 35, 120])
def test_the_order_of_the_leans_changes_no_factor(seed):
    job = random_frame(seed)
    job["frame"]["imperfections"] = True
    (given,) = job["frame"]["combinations"]
    del given["sway"]
    together = solved(job)
    assert len(together.combinations) > 2
    job["frame"]["combinations"] = [given | {"name": own.name, "sway": own.sway} for own in together.combinations[::-1]]
    reverse = solved(job)
    for k in range(len(together.combinations)):
        expected = reverse.outcome(len(together.combinations) - 1 - k).ending.factor
        assert together.outcome(k).ending.factor == pytest.approx(expected, rel=2e-3)
