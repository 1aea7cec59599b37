from xml.etree import ElementTree

import pytest

from RCDeformation.checks import bearing, detailing, joint_cracking, shear
from RCDeformation.report.blocks import Drawing, Plot, Table, quantity
from RCDeformation.report.plotting import render
from RCDeformation.report.sheets import sheet_for
from RCDeformation.report.theme import DARK
from tests.shear_members import COLUMN, build

MESHES = {"diameter": 6, "spacing": 80, "count": 5, "bars_y": 5, "bars_z": 5}


@pytest.mark.parametrize(("code", "meshes"), [("SP63", {"meshes": MESHES, "measured_width": 0.05}), ("DBN", {})])
@pytest.mark.parametrize(
    ("check", "key"), [(shear, "V_Rd"), (detailing, None), (bearing, "N_Rd"), (joint_cracking, "N_crc")]
)
def test_a_sheet_shows_its_result_and_its_pictures_are_svg(code, meshes, check, key):
    member = build(
        code,
        section=COLUMN,
        length=3000,
        links={"diameter": 8, "spacing": 150},
        loads=[{"N": 600, "My": [60, 0], "qz": 20, "qy": 5, "sustained": 1}],
        joints=[{"pad": {"size": [200, 150], "centre": [150, 200]}, **meshes}],
    )
    result = check.run([member])[0].results[0]
    blocks = sheet_for(member, result)
    cells = [cell for block in blocks if isinstance(block, Table) for row in block.rows for cell in row]
    assert (quantity(result.values[key], "kN") if key else "40 mm") in cells
    pictures = [block.svg(DARK) for block in blocks if isinstance(block, Drawing)]
    if any(isinstance(block, Plot) for block in blocks):
        pytest.importorskip("matplotlib")
    pictures += [render(block) for block in blocks if isinstance(block, Plot)]
    assert all(ElementTree.fromstring(picture).tag.endswith("svg") for picture in pictures)
