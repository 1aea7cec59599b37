from math import pi

import numpy as np
import pytest

from RCDeformation.files.job import read_entry
from RCDeformation.section.batch import SectionBatch
from RCDeformation.section.capacity import find_capacity
from RCDeformation.section.curves.common import unit_moment
from RCDeformation.section.curves.probe import Probe

OUTLINE = [[0, 0], [300, 0], [300, 500], [0, 500]]
BILINEAR = {"diagram": "bilinear", "fcd": 20, "eps_c": 0.00175, "eps_cu": 0.0035}


def model(bars, concrete=BILINEAR):
    steel = {"fyd": 400, "Es": 200_000, "eps_ud": 0.02}
    entry = {"name": "B", "concrete": concrete, "steel": steel, "section": {"outline": OUTLINE, "bars": bars}}
    return read_entry(entry, "DBN").models[0]


def test_plain_bending_by_hand():
    # The block of this diagram is 0.75 fcd·x, at 7/18 x from the top.
    force = 400 * 2 * pi / 4 * 25**2
    depth = force / (0.75 * 20 * 300)
    found = Probe(model([[60, 50, 25], [240, 50, 25]])).failure(0, 0)
    assert found.moment == pytest.approx(force * (450 - 7 / 18 * depth) / 1e6, rel=1e-6)
    assert found.zone.depth == pytest.approx(depth, rel=1e-6)
    assert found.axis_angle == pytest.approx(0, abs=1e-4) and found.least_moment is None


def test_an_axial_force_that_needs_a_moment_or_is_not_carried():
    probe = Probe(model([[60, 50, 25], [240, 50, 25]]))
    assert probe.axial_range == pytest.approx((-392.7, 3392.7), abs=0.1)
    assert 0 < probe.failure(3300, 180).least_moment < probe.failure(3300, 180).moment
    for axial, direction in ((3300, 0), (3500, 180), (-400, 0)):
        found = probe.failure(axial, direction)
        assert found.converged and found.moment is None and found.plane is None


@pytest.mark.parametrize("concrete", [BILINEAR, "C20/25"])
def test_the_way_to_a_point_does_not_change_it(concrete):
    section = model([[45, 45, 25], [255, 45, 25], [45, 455, 12], [255, 455, 12]], concrete)
    probe, random = Probe(section), np.random.default_rng(5)
    for axial, direction in random.uniform((-100, -180), (1800, 180), (12, 2)):
        found = probe.failure(axial, direction)
        assert found.moment == pytest.approx(Probe(section).failure(axial, direction).moment, rel=1e-4)
        load = found.moment * unit_moment(direction) + [axial, 0, 0]
        assert find_capacity(SectionBatch([section]), np.zeros(1, int), load[None]).factor == pytest.approx(1, abs=1e-3)
        assert abs(found.axis_angle - direction) < 90
