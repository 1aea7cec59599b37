import csv

import numpy as np
import pytest

from RCDeformation.checks import strength
from RCDeformation.files.job import read_job
from tests.validation.agreement import agree
from tests.validation.reference_sets import require_agreement


@pytest.mark.parametrize(
    ("name", "subject"),
    [
        ("sections-ec2", "Strength, EC2"),
        ("sections-dbn", "Strength, DBN's softening law"),
        ("traps", "Strength, fully compressed or with one-sided bars"),
        ("guide-sp63", "Strength, SP 63"),
    ],
)
def test_reference_sections(name, subject):
    require_agreement(name, subject)


def specimen(row):
    b, h, a = row["b_mm"], row["h_mm"], row["a_to_bar_centre_mm"]
    ys = np.linspace(a, b - a, int(row["n_intermediate_per_b_face"]) + 2).tolist()
    zs = np.linspace(a, h - a, int(row["n_intermediate_per_h_face"]) + 2).tolist()
    faces = {(y, z): (y in (ys[0], ys[-1])) + (z in (zs[0], zs[-1])) for y in ys for z in zs}
    bars = [[*at, row["d_corner_mm" if count == 2 else "d_intermediate_mm"]] for at, count in faces.items() if count]
    return {
        "name": str(row["peer_id"]),
        "concrete": {"class": "C30/37", "fcd": row["fc_cyl_MPa"]},  # the plain law: n = 2, 2 ‰ and 3.5 ‰
        "steel": {"class": "B500B", "fyd": row["fy_MPa"]},
        "section": {"outline": [[0, 0], [b, 0], [b, h], [0, h]], "bars": bars},
        "options": {"imperfections": False},
        "loads": [{"N": row["N_kN"], "My": row["M_max_test_kNm"]}],
    }


def ratios_to_tests(table):
    """Test moment over M_Rd at the test's N, for columns of the PEER Structural Performance Database."""
    texts = ("name", "configuration", "p_delta_case")
    rows = csv.DictReader(table.read_text(encoding="utf-8").splitlines())
    members = [specimen({key: float(value or 0) for key, value in row.items() if key not in texts}) for row in rows]
    values = [found.results[0].values for found in strength.run(read_job({"code": "EC2", "members": members}))]
    return np.array([value["My"] / value["M_Rd"] for value in values])


def test_tested_columns(third_party_models):
    ratios = ratios_to_tests(third_party_models / "peer_column_tests.csv")
    assert len(ratios) == 122
    figures = ratios.mean(), ratios.std() / ratios.mean()
    agree("Strength, mean and scatter of 122 tested columns", "PEER database", figures, (1.14, 0.13), (0.01, 0.04))
