from dataclasses import replace

import numpy as np
import pytest

from RCDeformation.analysis.second_order import path, shapes, variants
from RCDeformation.analysis.second_order.capacity import analyse, utilisations
from RCDeformation.analysis.second_order.failure import OwnSections
from RCDeformation.analysis.second_order.sections import CreptSegment, Sections
from tests.benchmarks.random_members import lightened
from tests.fibre_model import FibreModel
from tests.jobs import member_of
from tests.random_members import random_member
from tests.random_sections import turn

ELL = {
    "outline": [[0, 0], [500, 0], [500, 200], [200, 200], [200, 400], [0, 400]],
    "bars": [[40, 40, 25], [460, 40, 20], [460, 160, 16], [160, 360, 16], [40, 360, 20]],
}


def usage(*members):
    return np.concatenate(utilisations(members))


def test_random_members_end_with_a_verdict_no_better_than_first_order():
    members = [lightened(random_member(seed)) for seed in (*range(24), 50, 72, 298, 360, 4119)]
    failure = analyse(members).failure
    assert np.all((failure.factor > 0) & (failure.factor <= OwnSections(members).first_order().factor))


def test_the_dangerous_section_is_in_equilibrium():
    member = member_of(section=ELL, length=7000, loads=[{"N": 600, "My": [50, 10], "Mz": -30, "qz": 2}])
    failure = analyse([member]).failure
    assert FibreModel(member.models[0]).forces(failure.plane[:, 0]) == pytest.approx(failure.forces[:, 0], rel=3e-3)
    assert failure.forces[0, 0] == pytest.approx(600 * failure.factor[0], rel=1e-4)


def test_turning_the_section_with_its_load_changes_nothing():
    members = []
    for angle in (0, 0.7, 2.9):
        section = {"outline": (ELL["outline"] @ turn(angle)).tolist()}
        section["bars"] = [[*(bar[:2] @ turn(angle)).tolist(), bar[2]] for bar in ELL["bars"]]
        about_z, about_y = (np.array([[-30, 50], [20, 35]]) @ turn(angle)).T.tolist()
        load = {"N": 500, "My": about_y, "Mz": about_z}
        members.append(member_of(section=section, length=8000, loads=[load], options={"imperfections": False}))
    assert np.ptp(usage(*members)) < 3e-4


@pytest.mark.parametrize("supports", ["pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed", "sway"])
def test_turning_the_member_end_for_end_changes_nothing(supports):
    load = {"N": [700, 500], "My": [60, -20], "Mz": [5, 25]}
    back = "-".join(supports.split("-")[::-1])
    there = member_of(section=ELL, length=6000, supports=supports, loads=[load | {"Pz": [[2000, 15]]}])
    turned = {key: value[::-1] for key, value in load.items()} | {"Pz": [[4000, 15]]}
    first, second = usage(there, member_of(section=ELL, length=6000, supports=back, loads=[turned]))
    assert first == pytest.approx(second, rel=4e-4)


def test_a_sway_member_gives_the_same_from_either_end_when_its_drifts_tie():
    loads = [{"N": 600, "My": 30, "Mz": moments} for moments in ([40, -10], [-10, 40])]
    first, second = usage(member_of(section=ELL, length=7000, supports="sway", loads=loads))
    assert first == pytest.approx(second, rel=4e-4)


def test_utilisation_is_proportional_to_the_load():
    loads = [{"N": 500 * scale, "My": 40 * scale} for scale in (1e-4, 1, 1e3)]
    found = usage(member_of(length=8000, loads=loads)) / [1e-4, 1, 1e3]
    assert np.ptp(found) < 2e-4 * found[1]


def test_a_table_of_the_same_diagram_gives_the_same():
    def tabulated(count):
        x = np.linspace(0, 1, count)
        return {"N": 700, "Mz": (20 - 30 * x + 2 * 32 * x * (1 - x)).tolist()}

    loads = [{"N": 700, "Mz": [20, -10], "qy": 2}, tabulated(41), tabulated(201)]
    found = usage(member_of(length=8000, loads=loads))
    assert found == pytest.approx(found[0], rel=1.5e-3)


def test_no_direction_of_the_imperfection_that_is_left_out_is_worse():
    """EN 1992-1-1 adds ei = 15 mm here, so each direction can be given as a load."""
    rng = np.random.default_rng(3)
    for section in (ELL, member_of().segments[0].section):
        if not isinstance(section, dict):
            section = {"outline": section.outline.tolist(), "bars": section.bars.tolist()}
        moments = rng.normal(size=(12, 2, 2)) * rng.choice([2, 15, 50], (12, 2, 1))
        inertia = member_of(section=section).segments[0].section.inertia
        axes = np.linalg.eigh(inertia)[1].T  # the principal ones, as [My, Mz]
        shifts = 12.0 * np.vstack([axes, -axes])[..., None]

        def column(moments, imperfections, section=section):
            loads = [{"N": 800, "My": about_y, "Mz": about_z} for about_y, about_z in moments.tolist()]
            return member_of("EC2", section=section, length=9000, loads=loads, options={"imperfections": imperfections})

        assert variants.code_eccentricities(column(moments, True))[0] == pytest.approx(15)
        each = usage(column((moments[:, None] + shifts).reshape(-1, 2, 2), False)).reshape(-1, 4)
        assert usage(column(moments, True)) == pytest.approx(each.max(axis=1), rel=5e-4)


def test_tension_stiffening_helps_a_slender_member_but_adds_no_strength():
    def column(length, stiffening):
        options = {"tension_stiffening": stiffening, "imperfections": False}
        return member_of(length=length, loads=[{"N": 200, "Mz": 40}], options=options)

    slender, bare, stocky, bare_stocky = usage(*(column(x, flag) for x in (9000, 100) for flag in (True, False)))
    assert slender < 0.98 * bare
    assert stocky == pytest.approx(bare_stocky, rel=2e-4)


def test_the_mean_curvature_by_hand():
    """εc = 1 ‰ and εs = −2 ‰; the uncracked stress is 100e6/12.5e6 − 150e3/150e3 = 7 MPa; fctm = 2.2 MPa."""
    sections = Sections([CreptSegment(member_of(), 0, 0.0, 0)])
    plane, forces = np.array([[1e-3 - 250 * 3e-3 / 450], [3e-3 / 450], [0]]), np.array([[150.0], [100], [0]])
    ratio = sections.mean_curvature_ratio(np.zeros(1, int), plane, forces)[0]
    assert ratio[0] == pytest.approx((1 + 2 * (1 - 0.6 * 2.2 / 7)) / 3)


def test_a_search_that_runs_out_gives_no_number(monkeypatch):
    monkeypatch.setattr(path, "_MOST_ROUNDS", 2)
    member = member_of(length=8000, loads=[{"N": 500, "My": 40}, {"N": 5000, "My": 400}])
    safe, overloaded = usage(member)
    assert np.isnan(safe)
    assert overloaded > 1


def test_utilisations_cover_every_ultimate_load():
    loads = [{"N": -200}, {"N": 500, "Mz": 30}, {"My": 50, "kind": "service"}, {}]
    slender = member_of(length=8000, loads=loads)
    long, short, none = utilisations([slender, replace(slender, length=None), replace(slender, loads=())])
    assert (len(long), len(short), len(none)) == (3, 3, 0)
    assert long[0] == short[0] == pytest.approx(200e3 / (4 * 314.16 * 435), rel=5e-3)
    assert long[1] > 1.3 * short[1]
    assert long[2] == 0


@pytest.mark.parametrize("seed", [499, 570])
def test_stations_are_added_where_curvature_gathers(seed):
    """On the usual stations these come out over 1 % too strong."""
    members = [lightened(random_member(seed))]
    coarse, fine, found = (analyse(members, fineness).failure.factor[0] for fineness in (1, 6, None))
    assert coarse > 1.01 * fine
    assert 0.993 * fine < found < 1.001 * fine


def test_a_pass_that_only_the_coarse_stations_give_is_a_failure(monkeypatch):
    monkeypatch.setattr(shapes, "_MISSED_SHARE", 0)  # even if nothing raised a doubt
    member = random_member(570)
    member = lightened(member, analyse([member], 1).failure.factor[0] / 1.005)
    assert analyse([member], 1).failure.factor[0] > 1
    assert usage(member)[0] > 1


def test_an_equivalent_column_takes_the_crest_between_stations():
    """The diagram peaks at 0.43 of the length, with 32·0.43² = 5.9168 kN·m above its start."""
    loads = [{"N": 300, "Mz": [40, 40 - 4.48], "qy": 4}, {"N": 300, "Mz": 45.9168}]
    curved, constant = usage(member_of(length=4000, effective_length=6000, loads=loads))
    assert curved == pytest.approx(constant, rel=3e-4)


def test_rough_states_hide_no_weak_section(monkeypatch):
    """This member's weakest section without creep is not its weakest with it."""
    members = [lightened(random_member(1094))]
    quick = usage(*members)
    monkeypatch.setattr(path, "_ROUGH_SHIFT", 1e-3)
    assert quick == pytest.approx(usage(*members), rel=1e-3)


def test_a_trial_that_stops_at_enough_never_passes_an_overload():
    members = [random_member(seed) for seed in range(100, 112)]
    usages = [own[0] for own in utilisations([member.under(member.loads[:1]) for member in members])]
    shares, trials = (0.3, 0.6, 0.9, 1.02), []
    for member, own in zip(members, usages, strict=True):
        trials.append(member.under(tuple(at_share(member.loads[0], share / own) for share in shares), enough=1.04))
    assert (usage(*trials) <= 1).tolist() == [share < 1 for share in shares] * len(members)


def at_share(load, factor):
    sustained = load.sustained and load.sustained.scaled(factor)
    return replace(load, name=str(factor), forces=load.forces.scaled(factor), sustained=sustained)
