"""The legs that a designed job states must all cross the web: shear counts every one of them."""

import numpy as np
import pytest
from shapely.geometry import LinearRing, LineString, Point

import RCDeformation
from RCDeformation.design.link_shapes import link_set
from RCDeformation.design.perimeters import perimeter
from RCDeformation.section.geometry import Section
from tests.jobs import job

ANGLE = [[0, 0], [700, 0], [700, 250], [250, 250], [250, 700], [0, 700]]
SQUARE = [[0, 0], [700, 0], [700, 700], [0, 700]]
SECTIONS = {
    "rectangle": Section([[0, 0], [300, 0], [300, 600], [0, 600]]),
    "L": Section(ANGLE),
    "T": Section([[400, 0], [650, 0], [650, 450], [1050, 450], [1050, 600], [0, 600], [0, 450], [400, 450]]),
    "thin T": Section([[400, 0], [650, 0], [650, 520], [1050, 520], [1050, 600], [0, 600], [0, 520], [400, 520]]),
    "U": Section([[0, 0], [900, 0], [900, 700], [700, 700], [700, 200], [200, 200], [200, 700], [0, 700]]),
    "box": Section(SQUARE, [np.array([[150, 150], [150, 550], [550, 550], [550, 150]])]),
    "trapezoid": Section([[250, 0], [450, 0], [700, 600], [0, 600]]),
    "circle": Section([[300 * np.cos(a), 300 * np.sin(a)] for a in np.arange(48) * np.pi / 24]),
}


def fewest_cut(shapes, axis):
    """The legs along z (axis 0) or y that a straight cut meets, away from the faces."""
    bars = [(LineString if kind == "tie" else LinearRing)(points) for kind, points in shapes]
    low, high = min(bar.bounds[1 - axis] for bar in bars), max(bar.bounds[3 - axis] for bar in bars)
    counts = []
    for level in low + np.linspace(0.151, 0.849, 23) * (high - low):
        line = LineString([(far, level)[:: -1 if axis else 1] for far in (-1e4, 1e4)])
        cuts = (cut for bar in bars if not (cut := bar.intersection(line)).is_empty)
        counts.append(sum(isinstance(part, Point) for cut in cuts for part in getattr(cut, "geoms", [cut])))
    return min(counts)


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("is_column", [True, False])
def test_no_more_legs_are_stated_than_cross_the_web(name, is_column):
    section = SECTIONS[name]
    web = Section([[400, 0], [650, 0], [650, 600], [400, 600]])  # the thin flange has no room for bars
    options = perimeter(web if name == "thin T" else section, 38.0, 25.0, (16.0,))
    for number, wanted in ((0, (2, 2)), (0, (5, 3)), (len(options.bars) // 2, (3, 6))):
        shapes, stated = link_set(section, options.option(number)[0], 38.0, 8.0, wanted, is_column)
        for axis in (0, 1):
            assert 1 <= stated[axis] <= fewest_cut([(one.kind, one.points) for one in shapes], axis)
        assert name != "rectangle" or stated == wanted


def test_the_job_of_an_l_column_states_the_legs_of_its_narrow_limb():
    column = {"length": 2500, "supports": "pinned-pinned", "options": {"vertical_casting": False}}
    loads = [{"N": 4500, "My": [330, -330], "sustained": 0}]
    found = RCDeformation.design(job("EC2", section={"outline": ANGLE}, kind="column", loads=loads, **column))
    (design,), (entry,) = found["members"], found["job"]["members"]
    assert design["check"]["status"] == "pass"
    for part in entry.get("stretches", [entry]):
        zone = next(zone for zone in design["cage"]["links"] if zone["end"] > part.get("start", 0) + 1)
        shapes = [(shape["kind"], shape["points"]) for shape in zone["shapes"]]
        assert 2 < part["links"]["legs_z"] <= fewest_cut(shapes, 0) and part["links"]["legs_y"] <= fewest_cut(shapes, 1)
