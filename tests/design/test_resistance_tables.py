import numpy as np
import pytest

from RCDeformation.checks.run import check_members
from RCDeformation.design.tables import cells
from RCDeformation.design.tables.hand import Case, hand_check
from RCDeformation.design.tables.scheme import DEPTH, Grids, Scheme
from RCDeformation.design.tables.sheet import Tables, unsafe_error
from RCDeformation.design.tables.table import Table
from RCDeformation.errors import InputError
from tests.jobs import member_of

EC2 = Scheme("EC2", {"class": "C30/37", "diagram": "parabola-rectangle"}, ratio=0)
COARSE = Grids(rho=(0.005, 0.04), eccentricity=(0.1, 1, 3), slenderness=(5, 30))


def test_f_M_is_that_of_the_hand_calculation():
    rho, fyd = 0.01, 500 / 1.15
    expected = 6 * rho * fyd * (1 - 99 / 238 * rho * fyd / (17 / 21 * 20))
    assert cells.bending(EC2, [rho]).values[0] == pytest.approx(expected, rel=1e-3)


def test_f_W_and_the_strain_sum_are_those_of_the_elastic_section():
    concrete, rho = EC2.plain_member.concrete, 0.01
    steel = 200_000 / concrete.Ecm * rho  # b = d = 1, h = 1.1; heights from the tension face
    centre = (1.1 * 0.55 + steel * 0.1) / (1.1 + steel)
    inertia = 1.1**3 / 12 + 1.1 * (0.55 - centre) ** 2 + steel * (centre - 0.1) ** 2
    f_W = 6 * concrete.fctm * inertia / centre
    assert cells.cracking(EC2, [rho]).values[0] == pytest.approx(f_W, rel=0.01)
    depth = np.sqrt(steel**2 + 2 * steel) - steel
    zeta = 1 - 0.5 * (f_W / 12) ** 2
    cracked = zeta / (depth**3 / 3 + steel * (1 - depth) ** 2) + (1 - zeta) / inertia
    expected = np.array([2 / inertia, 12 * cracked]) / 6 / concrete.Ecm
    assert cells.strain_sums(EC2, [rho], [2, 12]).values[0] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("scheme", "length", "load"),
    [
        ({"end_ratio": -0.5}, 6000, {"My": [60, -30]}),
        ({"side_load": "uniform"}, 6000, {"qz": 8 * 60 / 36}),
        ({"side_load": "point", "supports": "fixed-free"}, 3000, {"My": [60, 0]}),
    ],
)
def test_f_N_holds_for_a_member_of_another_size(scheme, length, load):
    bars = [[y, z, 20] for y in (50, 550) for z in (30, 300)]
    section = {"outline": [[0, 0], [600, 0], [600, 330], [0, 330]], "bars": bars}
    supports, options = scheme.get("supports", "pinned-pinned"), {"imperfections": False}
    member = member_of(section=section, length=length, supports=supports, options=options, loads=[{"N": 600, **load}])
    usage = next(c.utilisation for c in check_members([member])[0].checks if c.check == "stability")
    answer = hand_check(Scheme(diameter=20, **scheme), Case(600, 300, 60, 600, 6000, 400 * np.pi))
    assert answer.stress / answer.direct == pytest.approx(usage, rel=0.002)


@pytest.mark.parametrize(
    ("supports", "side_load", "middle"),
    [
        ("fixed-free", "uniform", 1 / 4),
        ("fixed-pinned", "uniform", -1 / 2),
        ("fixed-pinned", "point", -5 / 6),
        ("fixed-fixed", "uniform", -1 / 2),
        ("fixed-fixed", "point", -1),
    ],
)
def test_side_loads_have_their_elastic_diagrams(supports, side_load, middle):
    column = Scheme(supports=supports, side_load=side_load).column(0.01, 10, [1000 / DEPTH], 1)
    moments = column.loads[0].forces.at(np.linspace(0, 1, 21), column.length)[:, 1]
    assert np.abs(moments).max() == pytest.approx(1) and moments[10] == pytest.approx(middle)


def test_interpolation_is_linear_both_ways_and_never_extrapolates():
    rho, x, y = np.meshgrid([0.01, 0.03], [4, 10, 20], [0.1, 1], indexing="ij")
    table = Table("f", {"ρ": (0.01, 0.03), "x": (4, 10, 20), "y": (0.1, 1)}, 100 * rho + x * y)
    assert table.at(0.015, 12, 0.5) == pytest.approx(7.5) and table.rho_for(7.5, 12, 0.5) == pytest.approx(0.015)
    assert table.rho_for(9.1, 12, 0.5) is None and table.rho_for(1, 12, 0.5) == 0.01
    for point in ((0.009, 12, 0.5), (0.02, 21, 0.5), (0.02, 12, 0.05), (np.nan, 12, 0.5)):
        with pytest.raises(InputError, match="not extrapolated"):
            table.at(*point)


def test_the_error_of_interpolation_counts_only_on_the_unsafe_side():
    for name, exact, error in (("f_M", 1.6, 0.25), ("f_M", 2.5, 0), ("Σε", 2.5, 0.2), ("Σε", 1.6, 0)):
        table = Table(name, {"ρ": (1, 3)}, np.array([1.0, 3.0]))
        assert unsafe_error(table, Table(name, {"ρ": (2,)}, np.array([exact]))) == pytest.approx(error)
    assert Tables(Scheme(), COARSE).run().errors["f_N"] > 0.1


def test_a_coarse_table_cannot_pass_what_fails():
    answer = hand_check(Scheme(), Case(300, 500, 300, 1200, 8500, 1500), COARSE)
    assert answer.direct < answer.stress < answer.resistance and answer.status == "fail"
    needed = hand_check(Scheme(), Case(300, 500, 300, 1200, 8500), COARSE)
    assert needed.rho > needed.rho_interpolated and needed.direct >= needed.stress and needed.status == "pass"


def test_beyond_three_depths_the_member_counts_as_a_beam():
    near, far = (hand_check(Scheme(), Case(300, 500, 150, axial, 5000, 3000)) for axial in (100, 99))
    assert (near.table, far.table) == ("f_N", "f_M") and far.stress == pytest.approx(12)


def test_no_ratio_is_enough():
    answer = hand_check(Scheme(), Case(300, 500, 2000))
    assert answer.status == "fail" and answer.rho is None and "enlarge" in answer.messages[-1]
