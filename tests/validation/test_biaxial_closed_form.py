"""The worked figures of the closed form, by hand and by the engine: 250 × 450 with one Ø25 bar."""

from math import cos, degrees, radians, sin

import numpy as np
import pytest

from RCDeformation.files.job import read_entry
from RCDeformation.section.batch import SectionBatch
from RCDeformation.section.capacity import find_capacity
from RCDeformation.section.hand import Bilinear, calculate_by_hand
from tests.validation.agreement import agree

ENTRY = {
    "name": "B1",
    "concrete": {"diagram": "bilinear", "fcd": 14.5, "eps_c": 0.00063, "eps_cu": 0.0031},
    "steel": {"class": "A500C", "fyd": 434.8},
    "section": {"outline": [[0, 0], [250, 0], [250, 450], [0, 450]], "bars": [[125, 40, 25]]},
}
# β, θ, X, M_Y, M
FIGURES = [(15, 66.104, 115.98, 44.887, 71.488), (20, 79.596, 80.32, 31.688, 62.614)]


@pytest.mark.parametrize(("beta", "theta", "depth", "normal_moment", "moment"), FIGURES)
def test_the_figures_to_their_last_digit(beta, theta, depth, normal_moment, moment):
    (model,) = read_entry(ENTRY).models
    forces = 0.0, cos(radians(beta)), sin(radians(beta))
    found = calculate_by_hand(model.section, Bilinear(14.5, 0.00063, 0.0031, (434.8,), 200_000, 0.02), forces)
    assert (found.zone, found.case, found.corner) == ("triangle", 1, pytest.approx((250, 450)))
    assert found.depth == pytest.approx(depth, abs=5e-3)
    by_hand = degrees(found.theta), found.normal_moment, found.moment
    assert by_hand == pytest.approx((theta, normal_moment, moment), abs=5e-4)
    by_engine = find_capacity(SectionBatch([model]), np.zeros(1, int), np.array([forces])).factor[0]
    assert by_engine == pytest.approx(moment, abs=5e-4)
    agree("Strength, biaxial", "DBN's closed form, worked independently", by_engine, moment, 1e-4)
