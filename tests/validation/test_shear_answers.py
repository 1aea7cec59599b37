"""Printed answers, quoted second-hand, each through the whole check."""

from math import pi, sqrt

import pytest

from RCDeformation.checks import shear
from tests.shear_members import build, rectangle
from tests.validation.agreement import agree


def diameter(area):
    return sqrt(4 * area / pi)


@pytest.mark.parametrize(("qsw", "printed"), [(133.6, 0.999), (171.0, 0.903)])
def test_sp63_guide_beam(qsw, printed):
    member = build(
        "SP63",
        concrete="B20",
        options={"long_term": True},  # Rbt = 0.9 × 0.9 = 0.81
        section={"outline": rectangle(200, 400), "bars": [[50, 40, 25], [150, 40, 25]]},
        links={"diameter": diameter(qsw * 100 / 170 / 2), "spacing": 100, "steel": "A240"},
        length=5500,
        loads=[{"qz": 50}],
    )
    agree("Shear, SP 63", "guide to SP 63.13330.2012", shear.run([member])[0].results[0].utilisation, printed, 0.01)


def test_jrc_bridge_slab_without_links():
    bars = [[100 + 160 * i, 40, diameter(1848 / 6)] for i in range(6)]
    section = {"outline": rectangle(1000, 400), "bars": bars}
    member = build(concrete="C35/45", section=section, links="none", loads=[{"My": 50, "Vz": 100}])
    found = shear.run([member])[0].results[0].values["V_Rd"]
    agree("Shear without links, EC2", "JRC bridge examples", found, 198, 0.01)


def test_eurocode_worked_example_6_4():
    """The quotation omits the web; 150 mm of C30/37 makes the check choose about the printed cot θ of 1.29."""
    section = {"outline": rectangle(150, 600), "bars": [[75, 600 - 500 / 0.9, 25]]}
    links = {"diameter": 12, "spacing": 150, "steel": "B450C"}
    member = build(section=section, links=links, loads=[{"My": 50, "Vz": 300}])
    found = shear.run([member])[0].results[0].values["V_Rd_s"]
    agree("Shear with links, EC2", "Eurocode 2 Worked Examples 6.4", found, 380, 0.01)
