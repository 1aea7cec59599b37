"""One building of flat slabs, as boxes to be drawn in FreeCAD or written to IFC, and what statics says of it."""

from itertools import product

import numpy as np
from pytest import approx

from tests.recognition.frame.buildings import forces, reactions, settings

PLACES = list(product((0, 6000), (0, 5000)))
SLAB, STEP, OPENING = (
    (8000, 7000, 200),
    (2000, 7000, 100),
    (2000, 1000, 900),
)  # sizes; the slab starts at (−1000, −1000)
OPENING_AT = (2000, 2000)
WALL, DOOR = (200, 3000, 2800), (900, 900, 2000)  # the wall starts at (4400, 1000)
MASONRY = (3000, 120, 2500)  # on the first floor, from (500, 3800)
LOADS = settings({"plate": "*", "p": [0, 0, -3]})


def require_statics(result, model, column):
    """Two floors at 3 and 6 m, each 100 mm thicker under its first 2 m along X. `column` stands at the origin."""
    slab = np.array([56 * 0.2, 14 * 0.1, -2 * 0.2])
    weights = np.array([*(2 * 25 * slab), 2 * 25 * (0.6 * 2.8 - 0.2 * 0.9 * 2), 18 * 3 * 0.12 * 2.5])
    columns = 25 * 0.16 * 2 * np.array([2 * 2.7, 2 * 2.8])
    xs = [3, 0, 3, 4.5, 2]
    assert not result["faults"]
    force, moment = reactions(result, 0)
    assert force[2] == approx(weights.sum() + columns.sum(), rel=1e-4)
    assert -moment[1] == approx(weights @ xs + columns[1] * 6, rel=0.01)
    assert reactions(result)[0][2] == approx(2 * 3 * 54, rel=1e-4)
    assert sorted(one["thickness"] for one in model["plates"]) == [200] * 4 + [300] * 2
    assert sum(len(one["holes"]) for one in model["plates"]) == 2
    # Its share reaches halfway to the wall, and no farther than halfway to the next column.
    assert 2 * 3 * 3.2 * 3.5 * 0.9 < forces(result, column)["N"][0] < 2 * 3 * 4 * 3.5
