from collections import Counter
from functools import cache
from math import cos, pi, sin, tan

import numpy as np
import pytest

from RCDeformation.materials.laws import BarLaw, Spring, polyline
from RCDeformation.section.batch import SectionBatch
from RCDeformation.section.capacity import find_capacity
from RCDeformation.section.geometry import Section
from RCDeformation.section.hand import Bilinear, NotApplicableError, calculate_by_hand
from RCDeformation.section.hand.formulas import axis_tangent, shape_factor
from RCDeformation.section.model import SectionModel, StrainLimits
from tests.random_sections import turn

BOX = [(0, 0), (300, 0), (300, 500), (0, 500)]


def values_for(count):
    return Bilinear(20.0, 0.00175, 0.0035, (435.0,) * count, 200_000.0, 0.025)


def random_case(rng):
    """A rectangle anywhere, at times turned, with bars low down; then mirrored or laid on its side."""
    b, h = rng.uniform(200, 700, 2)
    count = rng.integers(1, 4)
    places = np.array([0.5, 0.28, 0.72])[:count] * b + rng.uniform(-0.1, 0.1) * b
    bars = np.column_stack([places, rng.uniform(25, 60, count)])
    beta = rng.choice([0, rng.uniform(-0.1, 0.1), rng.uniform(-0.7, 0.7)], p=[0.1, 0.4, 0.5])
    if beta == 0:
        bars = np.array([[0.3 * b, 40], [0.7 * b, 40]])
    diameters = np.full(len(bars), rng.choice([6, 8, 12, 20, 32, 40]))
    moved = np.diag(rng.choice([-1, 1], 2)) @ turn(rng.choice([0, pi / 2, rng.uniform(0, 2 * pi)]))
    shift = rng.uniform(-5000, 5000, 2)
    outline = np.array([(0, 0), (b, 0), (b, h), (0, h)]) @ moved + shift
    section = Section(outline, bars=np.column_stack([bars @ moved + shift, diameters]))
    knee, limit = rng.choice([0.0006, 0.0015, 0.00175]), rng.uniform(0.0025, 0.0035)
    strengths = tuple(
        rng.choice([230.0, 435.0, 520.0]) * rng.choice([1, 0.96], len(bars) if beta else 1).repeat(1 if beta else 2)
    )
    values = Bilinear(rng.uniform(6, 35), knee, limit, strengths, 200_000.0, rng.choice([0.01, 0.025]))
    towards_y, towards_z = np.array([sin(beta), cos(beta)]) @ moved
    return section, values, (0.0, towards_z, towards_y)


def engine_model(section, values):
    bars = tuple(BarLaw((Spring(values.Es, strength, strength),)) for strength in values.fyd)
    law = polyline([(0.0, 0.0), (values.eps_c3, values.fcd)])
    return SectionModel(section, law, bars, StrainLimits(values.eps_cu3, values.eps_ud))


def branch(found):
    if found.case == 2:
        return "case 2"
    if not found.yielded.all():
        return "partly yielded" if found.yielded.any() else "over-reinforced"
    return "concrete fails" if found.strain == found.values.eps_cu3 else "steel fails"


@cache
def cases():
    rng, solved = np.random.default_rng(5), []
    while len(solved) < 400:
        section, values, forces = random_case(rng)
        try:
            solved.append((calculate_by_hand(section, values, forces), engine_model(section, values), forces))
        except NotApplicableError as reason:
            assert "compression zone" in str(reason) or "pentagon" in str(reason)
    return solved


def test_every_branch_zone_and_corner_is_hit():
    hits = Counter((found.zone, branch(found)) for found, _, _ in cases())
    for zone in ("triangle", "trapezoid", "rectangle"):
        for name in ("case 2", "concrete fails", "steel fails", "over-reinforced"):
            assert hits[zone, name] >= 3, (zone, name, hits)
    assert min(hits["triangle", "partly yielded"], hits["trapezoid", "partly yielded"]) >= 3
    spans_width = Counter(
        found.depth > found.width * sin(found.theta) for found, _, _ in cases() if found.zone == "trapezoid"
    )
    assert min(spans_width[True], spans_width[False]) >= 20
    corners = Counter(tuple(found.corner > model.section.centroid) for found, model, _ in cases())
    assert len(corners) == 4 and min(corners.values()) >= 20


def test_it_agrees_with_the_engine_within_a_hundredth_of_a_percent():
    found, models, forces = zip(*cases(), strict=True)
    batch, index = SectionBatch(models), np.arange(len(models))
    capacity = find_capacity(batch, index, np.array(forces))
    strains = batch.extreme_strains(index, capacity.planes)[:, 0]
    assert [one.moment for one in found] == pytest.approx(capacity.factor, rel=1e-4)
    assert [one.strain for one in found] == pytest.approx(strains, rel=1e-4)
    assert [one.depth for one in found] == pytest.approx(strains / np.hypot(*capacity.planes[:, 1:].T), rel=1e-4)


def test_the_closed_formula_gives_the_angle_of_every_triangle():
    triangles = [found for found, _, _ in cases() if found.zone == "triangle" and 1e-3 < found.beta < pi / 2 - 1e-3]
    assert len(triangles) > 50
    for found in triangles:
        (b0, h0), (part,), slope = found.steel_at, found.parts, tan(found.beta)
        area = found.steel_force / found.values.fcd
        tangent = axis_tangent(b0 - h0 * slope, shape_factor(part.omega, part.phi), area, slope)
        assert tangent == pytest.approx(tan(found.theta), rel=1e-6)


@pytest.mark.parametrize("lean", [0, 1e-9, 1e-7, 3e-6, 1e-5, 1e-4, -1e-5])
def test_it_is_smooth_through_plain_bending(lean):
    """λ = 0.5: the block's force is 0.75·fcd·b·X, at 7/18 of X."""
    force = 2 * pi / 4 * 25**2 * 435
    expected = force * (450 - 7 / 18 * force / (0.75 * 20 * 300)) / 1e6
    section = Section(BOX, bars=[(60, 50, 25), (240, 50, 25)])
    assert calculate_by_hand(section, values_for(2), (0, 1, lean)).moment == pytest.approx(expected, rel=1e-5)


def test_a_point_on_a_side_leaves_it_a_rectangle():
    found = calculate_by_hand(Section([*BOX, (0, 200)], bars=[(150, 50, 20)]), values_for(1), (0, 1, 0.1))
    assert (found.width, found.height) == pytest.approx((300, 500))


@pytest.mark.parametrize(
    ("section", "forces", "reason"),
    [
        (Section([(0, 0), (300, 0), (280, 500), (0, 500)], bars=[(150, 50, 20)]), (0, 1, 0), "not a rectangle"),
        (Section(BOX, [[(100, 200), (200, 200), (200, 300)]], [(150, 50, 20)]), (0, 1, 0), "has a hole"),
        (Section(BOX, bars=[(150, 50, 20)]), (12.5, 1, 0), "N = 12.5 kN"),
        (Section(BOX, bars=[(150, 50, 20)]), (0, 0, 0), "no moment"),
        (Section(BOX), (0, 1, 0), "no bars"),
        (Section(BOX, bars=[(150, 50, 32), (150, 475, 12)]), (0, 1, 0), "bar 2 lies in the compression zone"),
        (Section(BOX, bars=[(55, 55, 100)]), (0, 5, 3), "pentagon"),
    ],
)
def test_it_says_which_condition_fails(section, forces, reason):
    with pytest.raises(NotApplicableError, match=reason):
        calculate_by_hand(section, values_for(len(section.bars)), forces)
