from math import inf, nan, pi

import numpy as np
import pytest
from shapely.geometry import Point, Polygon

from RCDeformation.errors import InputError
from RCDeformation.files.job import read_entry
from RCDeformation.section import curves
from RCDeformation.section.batch import SectionBatch
from RCDeformation.section.capacity import find_capacity
from RCDeformation.section.curves.tracing import trace
from tests.random_sections import LAWS, random_model

TWO_BARS = [[60, 50, 25], [240, 50, 25]]
AREA = 2 * pi / 4 * 25**2
BILINEAR = {"diagram": "bilinear", "fcd": 20, "eps_c": 0.00175, "eps_cu": 0.0035}


def beam(bars=TWO_BARS, concrete=BILINEAR, code="DBN", fyd=400):
    section = {"outline": [[0, 0], [300, 0], [300, 500], [0, 500]], "bars": bars}
    steel = {"fyd": fyd, "Es": 200_000, "eps_ud": 0.02}
    return read_entry({"name": "B", "concrete": concrete, "steel": steel, "section": section}, code).models[0]


def utilisations(model, *forces):
    loads = np.stack(np.broadcast_arrays(*forces), axis=-1).reshape(-1, 3)
    return 1 / find_capacity(SectionBatch([model]), np.zeros(len(loads), int), loads).factor


@pytest.mark.parametrize("number", range(len(LAWS)))
def test_points_on_every_curve_have_utilisation_one(number):
    rng = np.random.default_rng(100 + number)
    model, direction = random_model(rng, LAWS[number]), rng.uniform(0, 360)
    along = np.cos(np.radians(direction)), np.sin(np.radians(direction))
    cut, surface = curves.axial_moment_curve(model, direction), curves.interaction_surface(model)
    assert cut.converged and surface.converged and surface.N.shape == (36, 35)
    assert cut.M.min() < 0 < cut.M.max() and cut.N.min() < 0 < cut.N.max()
    assert utilisations(model, cut.N, *np.outer(along, cut.M)) == pytest.approx(1, abs=1e-4)
    assert utilisations(model, surface.N, surface.My, surface.Mz) == pytest.approx(1, abs=1e-4)
    for axial in (0.8 * surface.N.min(), 0.0, 0.75 * surface.N.max()):
        contour = curves.moment_contour(model, axial)
        assert contour.converged and len(contour.My) > 48
        assert utilisations(model, axial, contour.My, contour.Mz) == pytest.approx(1, abs=1e-4)
    bending = curves.moment_curvature(model, 0.3 * cut.N.max(), direction)
    assert bending.converged and (np.diff(bending.curvature) > 0).all()
    assert utilisations(model, bending.N, *np.multiply(along, bending.marks["peak"][1])) == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize("concrete", ["C30/37", {"class": "C30/37", "diagram": "bilinear"}])
def test_a_surface_that_folds_at_the_squash_load_follows_the_check(concrete):
    model = beam([[60, 50, 40], [150, 50, 40], [240, 50, 40]], concrete, "EC2", fyd=520)
    surface = curves.interaction_surface(model)
    assert utilisations(model, surface.N, surface.My, surface.Mz) == pytest.approx(1, abs=1e-4)
    assert curves.axial_range(model)[1] >= surface.N.max() > 1.01 * surface.N[0, -1]


def test_tracing_catches_the_corners_of_a_polygon():
    normals = np.array([[1, 0.3], [-0.2, 1], [-3, 0.1], [0.1, -0.4]]) / [100, 7]
    points, converged = trace(lambda rays: 1 / (rays @ normals.T).max(axis=1), np.ones(2))
    extent = np.ptp(points, axis=0)
    assert converged and (points[0] == points[-1]).all()
    assert np.hypot(*(np.diff(points, axis=0) / extent).T).max() <= 0.06
    for side in range(4):
        corner = np.linalg.solve(normals[[side - 1, side]], [1, 1])
        assert np.hypot(*((points - corner) / extent).T).min() < 1e-3


def test_tracing_says_when_points_are_missing():
    points, converged = trace(lambda rays: np.where(rays[:, 0] > 0.9, nan, 1 / np.hypot(*rays.T)), np.ones(2))
    assert not converged and np.hypot(*points.T) == pytest.approx(1)


def test_the_tips_and_the_balanced_point_are_on_the_curve():
    model, force = beam(), AREA * 0.4
    curve, depth = curves.axial_moment_curve(model), 450 * 3.5 / 5.5
    block = 0.75 * 20 * 300 * depth / 1000
    balanced = block - force, block * (250 - 7 / 18 * depth) / 1000 + 0.2 * force
    for axial, moment in [(-force, 0.2 * force), (3000 + force, -0.2 * force), balanced]:
        assert np.hypot((curve.N - axial) / np.ptp(curve.N), (curve.M - moment) / np.ptp(curve.M)).min() < 2e-3
    assert curves.axial_range(model) == pytest.approx((-force, 3000 + force), rel=1e-6)


def test_the_opposite_direction_mirrors_the_curve():
    first, second = (curves.axial_moment_curve(beam(), direction) for direction in (25, 205))
    one, other = Polygon(zip(first.M, first.N, strict=True)), Polygon(zip(-second.M, second.N, strict=True))
    assert one.symmetric_difference(other).area < 1e-3 * one.area


@pytest.mark.parametrize("axial", [-300, 3300])
def test_a_contour_that_excludes_zero_moment(axial):
    contour = curves.moment_contour(beam(), axial)
    inside = Polygon(zip(contour.My, contour.Mz, strict=True))
    assert contour.converged and inside.is_valid and not inside.contains(Point(0, 0))
    assert utilisations(beam(), axial, contour.My, contour.Mz) == pytest.approx(1, abs=1e-4)


def test_at_and_beyond_the_squash_load():
    model = beam()
    for limit in curves.axial_range(model):
        assert len(curves.moment_contour(model, limit).My) == 1
        contour, bending = curves.moment_contour(model, 1.01 * limit), curves.moment_curvature(model, 1.01 * limit)
        assert contour.converged and bending.converged
        assert (len(contour.My), len(bending.M), bending.marks) == (0, 0, {})


def test_yield_and_failure_match_the_cracked_section_by_hand():
    curve = curves.moment_curvature(beam([[60, 50, 20], [240, 50, 20]]))
    area = 200 * pi
    ratio = 200_000 / (20 / 0.00175) * area / (300 * 450)
    elastic, plastic = 450 * (np.sqrt(ratio**2 + 2 * ratio) - ratio), area * 400 / (0.75 * 20 * 300)
    assert curve.marks["yield"] == pytest.approx(
        (0.002 / (450 - elastic), area * 400 * (450 - elastic / 3) / 1e6), 1e-4
    )
    assert list(curve.marks) == ["yield", "peak", "failure"]
    assert 0.0035 * (450 - plastic) / plastic > 0.02  # so the steel ends it
    heavier, depth = curves.moment_curvature(beam()), AREA * 400 / (0.75 * 20 * 300)
    assert heavier.marks["failure"] == pytest.approx((0.0035 / depth, AREA * 400 * (450 - 7 / 18 * depth) / 1e6), 1e-5)
    assert np.diff(heavier.curvature).max() < 0.05 * heavier.curvature[-1]


@pytest.mark.parametrize("axial", [-100, 0, 600])
def test_cracking_takes_the_axial_force_into_account(axial):
    steel = 200_000 / (20 / 0.00175) * 2 * AREA
    area, inertia = 300 * 500 + steel, 300 * 500**3 / 12 + steel * 200**2
    curve = curves.moment_curvature(beam([*TWO_BARS, [60, 450, 25], [240, 450, 25]]), axial, 0, 2.5)
    assert curve.marks["cracking"][1] == pytest.approx((2.5 + 1000 * axial / area) * inertia / 250e6, rel=1e-5)


def test_tension_that_cracks_the_section_leaves_no_cracking_mark():
    curve = curves.moment_curvature(beam([*TWO_BARS, [60, 450, 25], [240, 450, 25]]), -600, 0, 2.5)
    assert list(curve.marks) == ["yield", "peak", "failure"]


def test_the_curve_starts_at_the_least_moment_that_the_tension_needs():
    curve = curves.moment_curvature(beam(), -300)
    assert curve.M[0] > 30
    assert utilisations(beam(), -300, curve.M[[0, -1]], 0) == pytest.approx(1, abs=1e-4)


def test_a_softening_law_falls_to_failure_as_a_layered_model_does():
    from scipy.optimize import brentq

    model = beam([*TWO_BARS, [60, 450, 25], [240, 450, 25]], "C20/25")
    layers, bars = np.linspace(-249.875, 249.875, 2000), np.array([-200, 200])

    def forces(curvature):
        concrete = model.concrete.stress(model.limits.concrete + curvature * (layers - 250)) * 75
        steel = model.bars[0].stress(model.limits.concrete + curvature * (bars - 250)) * AREA
        return (concrete.sum() + steel.sum()) / 1e3, (concrete @ layers + steel @ bars) / 1e6

    curvature = brentq(lambda trial: forces(trial)[0] - 600, 5e-6, 1e-4, xtol=1e-14)
    curve = curves.moment_curvature(model, 600)
    assert curve.converged and curve.marks["failure"] == pytest.approx((curvature, forces(curvature)[1]), rel=1e-4)
    assert curve.marks["peak"][1] == pytest.approx(curve.M.max(), rel=1e-5)
    assert curve.marks["peak"][0] < 0.95 * curvature


@pytest.mark.parametrize(
    "call",
    [
        lambda: curves.axial_moment_curve(beam(), nan),
        lambda: curves.moment_contour(beam(), inf),
        lambda: curves.moment_curvature(beam(), nan),
        lambda: curves.interaction_surface(beam(), 2, 3),
    ],
)
def test_bad_arguments_are_refused(call):
    with pytest.raises(InputError):
        call()
