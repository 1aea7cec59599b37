from dataclasses import replace

import numpy as np
import pytest

from RCDeformation.section import kern, peak
from RCDeformation.section.batch import SectionBatch
from RCDeformation.section.capacity import find_capacity
from RCDeformation.section.equilibrium import find_planes
from RCDeformation.section.geometry import Section
from RCDeformation.section.resistance import find_strength, moment_resistance
from RCDeformation.section.tension_zone import face_toward
from tests.benchmarks.convergence import faults
from tests.benchmarks.work import sections
from tests.fibre_model import FibreModel
from tests.jobs import member_of
from tests.random_sections import LAWS, random_loads, random_model, random_section, turn


def capacity_of(model, loads):
    return find_capacity(SectionBatch([model]), np.zeros(len(loads), int), np.array(loads, float))


def test_random_sections_all_converge_in_equilibrium():
    assert {fault: rows.sum() for fault, rows in faults(400, 5, seed=7).items() if rows.any()} == {}


@pytest.mark.parametrize("law", LAWS)
def test_forces_agree_with_a_fibre_model_and_stiffness_with_their_differences(law):
    rng = np.random.default_rng(LAWS.index(law))
    model = random_model(rng, law)
    depth = model.section.depths.max()
    planes = rng.uniform(-1, 1, (6, 3)) * [0.0005, 0.002 / depth, 0.002 / depth] + [0.0006, 0, 0]
    batch, index = SectionBatch([model]), np.zeros(6, int)
    forces, stiffness = batch.forces(index, planes)
    fibres = FibreModel(model)
    scale = np.abs(forces).max(axis=0)
    assert np.abs((forces - [fibres.forces(plane) for plane in planes]) / scale).max() < 2e-3
    for column, step in enumerate(np.diag([1e-9, 1e-9 / depth, 1e-9 / depth])):
        slope = (batch.forces(index, planes + step)[0] - batch.forces(index, planes - step)[0]) / (2 * step[column])
        assert np.abs(slope - stiffness[:, :, column]).max() < 1e-3 * np.abs(slope).max()


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("mirror", [1, -1])
def test_turning_mirroring_and_moving_change_nothing(law, mirror):
    rng = np.random.default_rng([LAWS.index(law), mirror + 1])
    model = replace(random_model(rng, law), bars_displace_concrete=False)
    loads, section = random_loads(rng, model, 25), model.section
    matrix, shift = np.diag([mirror, 1]) @ turn(rng.uniform(0, 6)), rng.uniform(-1e5, 1e5, 2)
    bars = np.column_stack([section.bars[:, :2] @ matrix + shift, section.bars[:, 2]])
    moved = Section(np.roll(section.outline, 2, 0) @ matrix + shift, [h @ matrix + shift for h in section.holes], bars)
    moved_loads = np.column_stack([loads[:, 0], (loads[:, :0:-1] @ matrix)[:, ::-1]])
    after = capacity_of(replace(model, section=moved), moved_loads)
    assert after.factor == pytest.approx(capacity_of(model, loads).factor, rel=1e-5)


def test_the_batch_and_its_order_change_nothing():
    rng = np.random.default_rng(3)
    models = [random_model(rng) for _ in range(12)]
    loads, order = np.concatenate([random_loads(rng, model, 1) for model in models]), rng.permutation(12)
    alone = [capacity_of(model, [load]).factor[0] for model, load in zip(models, loads, strict=True)]
    assert find_capacity(SectionBatch(models), order, loads[order]).factor == pytest.approx(np.take(alone, order), 1e-5)


@pytest.mark.parametrize("law", LAWS)
def test_no_admissible_plane_gives_forces_beyond_the_capacity(law):
    """The capacity is the greatest factor, and not a lower state at which a search stopped."""
    rng = np.random.default_rng(LAWS.index(law) + 50)
    model = random_model(rng, law)
    batch, index = SectionBatch([model]), np.zeros(300, int)
    planes = rng.normal(size=(300, 3)) / [2, *model.section.depths]
    planes *= rng.uniform(0.4, 1, (300, 1)) / batch.limit_usage(index, planes).max(axis=1, keepdims=True)
    forces, stiffness = batch.forces(index, planes)
    stable = np.linalg.eigvals(stiffness).real.min(axis=1) > 0
    assert stable.sum() > 50
    assert find_capacity(batch, index[stable], forces[stable]).factor.min() > 1 - 1e-4


def test_axial_capacities_by_hand():
    steel = np.pi * 400
    model = member_of("EC2").models[0]
    capacity = capacity_of(model, [[1, 0, 0], [-1, 0, 0], [0, 0, 0], [np.nan, 0, 0]])
    squash = (150_000 * 20 + steel * 0.002 * 200_000) / 1000  # 6.1(5) stops the steel at 2 ‰
    assert capacity.factor[:3] == pytest.approx([squash, steel * 500 / 1.15 / 1000, np.inf])
    assert capacity.governs.tolist() == ["concrete", "steel", "", ""]
    assert capacity.converged.tolist() == [True, True, True, False]
    displaced = capacity_of(replace(model, bars_displace_concrete=True), [[1, 0, 0]])
    assert displaced.factor[0] == pytest.approx(squash - steel * 20 / 1000)


def test_sp63_limit_of_a_fully_compressed_section():
    model = member_of("SP63").models[0]
    plane = capacity_of(model, [[2000, 15, 0]]).planes[0]
    least, greatest = plane[0] - 250 * plane[1], plane[0] + 250 * plane[1]
    assert least > 0
    assert greatest == pytest.approx(0.0035 - (0.0035 - 0.002) * least / greatest)  # (8.53)


def test_singly_reinforced_beam_by_the_parabola_rectangle_block():
    section = {"outline": [[0, 0], [300, 0], [300, 500], [0, 500]], "bars": [[60, 50, 25], [240, 50, 25]]}
    tension = 2 * np.pi * 25**2 / 4 * 500 / 1.15
    depth = tension / (17 / 21 * 300 * 20)
    capacity = capacity_of(member_of("EC2", section=section).models[0], [[0, 1, 0]])
    assert capacity.factor[0] == pytest.approx(tension * (450 - 99 / 238 * depth) / 1e6, rel=1e-7)


def test_a_neutral_axis_through_corners():
    batch, index = SectionBatch(member_of("EC2").models), np.zeros(2, int)
    planes = np.array([[0, 0.001 / 250, 0.001 / 150], [0.001, 0.0005 / 250, 0.0005 / 150]])
    assert find_planes(batch, index, batch.forces(index, planes)[0]).planes == pytest.approx(
        planes, rel=1e-6, abs=1e-11
    )


@pytest.mark.parametrize("code", ["DBN", "SP63", "EC2"])
def test_nothing_is_returned_beyond_the_squash_load(code):
    batch, index = SectionBatch(member_of(code).models), np.zeros(2, int)
    squash = capacity_of(batch.models[0], [[1, 0, 0]]).factor[0]
    loads = np.array([[1.001 * squash, 0, 0], [100 * squash, 50, 0]])
    state = find_planes(batch, index, loads)
    assert state.converged.all() and not state.carried.any() and np.isnan(state.planes).all()
    resistance = moment_resistance(batch, index, loads[:, 0], np.ones((2, 2)))
    assert resistance.converged.all() and np.isnan(resistance.moment).all()


@pytest.mark.parametrize("law", LAWS)
def test_a_load_at_its_moment_resistance_has_utilisation_one(law):
    rng = np.random.default_rng(LAWS.index(law) + 20)
    model = random_model(rng, law)
    axial, directions = random_loads(rng, model, 20)[:, 0], rng.normal(size=(20, 2))
    moment = moment_resistance(SectionBatch([model]), np.zeros(20, int), axial, directions).moment
    loads = np.column_stack([axial, moment[:, None] * directions / np.hypot(*directions.T)[:, None]])[~np.isnan(moment)]
    assert len(loads) > 5
    assert capacity_of(model, loads).factor == pytest.approx(1, abs=1e-4)


def test_the_squash_load_of_a_softening_law_is_its_peak():
    """Not the lower load at the strain limit."""
    rng = np.random.default_rng(4)
    for diameter, angle in zip([12, 20, 32] * 10, rng.uniform(0, 6, 30), strict=True):
        model = member_of("DBN", steel="A400C").models[0]
        bars = np.column_stack([model.section.bars[:, :2] @ turn(angle), np.full(4, diameter)])
        model = replace(model, section=Section(model.section.outline @ turn(angle), bars=bars))
        strains = np.linspace(0.001, 0.00344, 20_000)
        forces = 150_000 * model.concrete.stress(strains) + np.pi * diameter**2 * model.bars[0].stress(strains)
        assert capacity_of(model, [[1, 0, 0]]).factor[0] == pytest.approx(forces.max() / 1000, rel=1e-4)


def random_batch(seed, count, loads_each, law=None):
    rng = np.random.default_rng(seed)
    models = [random_model(rng, law) for _ in range(count)]
    loads = np.concatenate([random_loads(rng, model, loads_each) for model in models])
    return SectionBatch(models), np.arange(count).repeat(loads_each), loads


def test_the_quick_way_to_a_peak_agrees_with_the_bracket(monkeypatch):
    batch, index, loads = random_batch(3, 40, 10, ("DBN", "nonlinear"))
    quick = find_capacity(batch, index, loads)
    monkeypatch.setattr(peak, "_NEWTON_STEPS", 0)
    assert (quick.governs == "extremum").sum() > 50
    assert quick.factor == pytest.approx(find_capacity(batch, index, loads).factor, rel=1e-5)


def test_the_kern_holds_no_load_that_fails(monkeypatch):
    batch, index, loads = random_batch(4, 100, 40)
    index, loads = index[loads.any(axis=1)], loads[loads.any(axis=1)]
    factors = find_capacity(batch, index, loads).factor[:, None]
    kern.bending_strengths(batch)
    monkeypatch.setattr(kern, "surely_carried", lambda _, rows, __: np.zeros(len(rows), bool))
    assert not kern.carried(batch, index, loads * factors * 1.0001).any()
    assert kern.carried(batch, index, loads * factors * 0.3).mean() > 0.8


def test_a_moment_of_resistance_is_the_same_when_found_beside_the_capacity():
    batch, index, loads = random_batch(5, 20, 5)
    moments = find_strength(batch, index, loads).moment
    rows = np.flatnonzero(np.isfinite(moments))
    alone = moment_resistance(batch, index[rows], loads[rows, 0], loads[rows, 1:]).moment
    assert len(rows) > 30
    assert moments[rows] == pytest.approx(alone, rel=1e-4)


def test_the_tension_area_is_that_of_the_clipped_polygon():
    rng = np.random.default_rng(6)
    for _ in range(40):
        face = face_toward(random_section(rng), *rng.normal(size=2) * rng.permutation([1, rng.integers(2)]))
        depth = rng.uniform(0.05, 1.1) * face.height
        assert face.area_within(depth) == pytest.approx(face.band(depth).area, rel=1e-6)


def test_few_planes_and_many_get_the_same_answers():
    """A few planes are integrated in joined tables; among many, the bars are looked at only where they can matter."""
    rng = np.random.default_rng(8)
    models = [member_of(section=section).models[0] for section in sections(160, rng)]
    batch, index = SectionBatch([*models, random_model(rng)]), rng.integers(len(models) + 1, size=3000)
    planes = rng.normal(0, 0.003, (3, 3000)) - [[0.01], [0], [0]] * (np.arange(3000) % 3 == 0)
    forces, usage = batch.respond(index, planes)[0], batch.usage(index, planes)
    assert set(usage.argmax(axis=0)) == {0, 1}
    assert batch.greatest_usage(index, planes) == pytest.approx(usage.max(axis=0), rel=1e-12)
    assert batch.respond(index[:50], planes[:, :50])[0] == pytest.approx(forces[:, :50], abs=1e-9)
    assert batch.usage(index[:50], planes[:, :50]) == pytest.approx(usage[:, :50], abs=1e-12)
    assert batch.respond(index, planes.astype(np.float32))[0] == pytest.approx(forces, abs=1e-5 * np.abs(forces).max())
