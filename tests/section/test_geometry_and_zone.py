import numpy as np
import pytest

from RCDeformation.errors import UncheckableError
from RCDeformation.section.geometry import Section
from RCDeformation.section.zone import compression_zone
from tests.random_sections import random_section

BOX = [[0, 0], [300, 0], [300, 500], [0, 500]]
HOLE = [[100, 100], [200, 100], [200, 400], [100, 400]]


def test_properties_of_a_hollow_section_drawn_far_away_and_clockwise():
    section = Section(np.add(BOX[::-1] + BOX[-1:], 1e7), [np.add(HOLE, 1e7)])
    assert section.area == pytest.approx(120_000)
    assert section.centroid - 1e7 == pytest.approx([150, 250])
    expected = np.diag([300 * 500**3 - 100 * 300**3, 500 * 300**3 - 300 * 100**3]) / 12
    assert section.inertia == pytest.approx(expected, abs=1)


@pytest.mark.parametrize(
    ("outline", "holes", "bars", "cause"),
    [
        ([[0, 0], [300, 500], [300, 0], [0, 500]], [], [], r"crosses itself or another at \(150, 250\)"),
        ([[0, 0], [300, 0], [300, 0]], [], [], "three different points"),
        ([[0, 0], [100, 0], [300, 0]], [], [], "crosses itself"),
        (np.divide(BOX, 1000), [], [], "size in mm"),
        (BOX, [np.add(HOLE, 900)], [], "outside the outline"),
        (BOX, [], [[50, 50, 20], [400, 50, 20]], "Bar 2 .* outside the concrete"),
        (BOX, [], [[5, 50, 20]], "Bar 1 .* outside the concrete"),
        (BOX, [HOLE], [[150, 250, 20]], "Bar 1 .* outside the concrete"),
        (BOX, [], [[50, 50, 20], [90, 50, 20], [50, 50, 20]], "Bar 3 lies on bar 1"),
    ],
)
def test_bad_geometry_names_its_cause(outline, holes, bars, cause):
    with pytest.raises(UncheckableError, match=cause):
        Section(outline, holes, bars)


def test_bundled_bars_may_touch():
    assert len(Section(BOX, bars=[[50, 50, 20], [70, 50, 20]]).bars) == 2


@pytest.mark.parametrize(
    ("plane", "name", "depth", "area"),
    [
        ([-300, 1, 1], "triangle", 100 / 2**0.5, 5000),
        ([0, 1 / 250, 1 / 150], "triangle", 150_000 / np.hypot(300, 500), 75_000),
        ([-150, 1, 0], "trapezoid", 100, 30_000),
        ([0, 1, 1], "trapezoid", 400 / 2**0.5, 75_000),
        ([300, 1, 1], "pentagon", 700 / 2**0.5, 145_000),
        ([1, 0, 0], "whole", 500, 150_000),
        ([200, 0, 1], "whole", 300, 150_000),
        ([-250, 1, 0], "none", 0, 0),
        ([0, 0, 0], "none", 0, 0),
    ],
)
def test_zones_of_a_rectangle(plane, name, depth, area):
    with_idle_point = [[0, 0], [300, 0], [300, 500], [280, 500], [0, 500]]
    zone = compression_zone(Section(with_idle_point), np.array(plane) * 1e-6)
    assert (zone.name, zone.depth, zone.area) == (name, pytest.approx(depth), pytest.approx(area))


def test_the_name_fits_the_polygon_that_shapely_clips():
    rng = np.random.default_rng(5)
    for _ in range(150):
        section = random_section(rng)
        zone = compression_zone(section, rng.normal(size=3) / [4, *section.depths])
        if zone.name in ("triangle", "trapezoid", "pentagon"):
            (polygon,) = zone.polygons
            corners = len(polygon.exterior.coords) - 1
            assert corners == {"triangle": 3, "trapezoid": 4, "pentagon": 5}[zone.name]
