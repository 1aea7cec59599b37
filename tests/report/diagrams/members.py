"""A rectangle, an L and a hollow section, for the diagrams' tests and the manual's pictures."""

from RCDeformation.checks import strength
from RCDeformation.checks.results import MemberResult
from RCDeformation.files.job import read_entry

MEMBERS = {
    "rectangle": {
        "name": "B1",
        "code": "DBN",
        "concrete": "C20/25",
        "steel": "A500C",
        "section": {"outline": [[0, 0], [250, 0], [250, 450], [0, 450]], "bars": [[70, 40, 20], [180, 40, 20]]},
        "loads": [
            {"name": "Snow", "My": 70, "Mz": 14},
            {"name": "Dead", "My": 45, "Mz": 9},
            {"name": "Wind", "N": 150, "My": 40, "Mz": -12},
        ],
    },
    "l": {
        "name": "C1",
        "code": "SP63",
        "concrete": "B30",
        "steel": "A500",
        "section": {
            "outline": [[0, 0], [600, 0], [600, 250], [250, 250], [250, 600], [0, 600]],
            "bars": [[y, z, 20] for y, z in [(45, 45), (205, 45), (555, 45), (555, 205), (205, 205), (45, 205)]]
            + [[45, 555, 20], [205, 555, 20]],
        },
        "loads": [
            {"name": "Wind X", "N": 1200, "My": 250, "Mz": 130},
            {"name": "Wind Y", "N": 1200, "My": -120, "Mz": 190},
            {"name": "Dead", "N": 2400, "My": 70, "Mz": -60},
        ],
    },
    "hollow": {
        "name": "P1",
        "code": "EC2",
        "concrete": "C30/37",
        "steel": "B500B",
        "section": {
            "outline": [[0, 0], [800, 0], [800, 1200], [0, 1200]],
            "holes": [[[180, 180], [620, 180], [620, 1020], [180, 1020]]],
            "bars": [[y, z, 25] for y in (60, 740) for z in (60, 420, 780, 1140)] + [[400, 60, 25], [400, 1140, 25]],
        },
        "loads": [
            {"name": "Traffic", "N": 3000, "My": 1700, "Mz": 600},
            {"name": "Braking", "N": 3000, "My": -1200, "Mz": 400},
            {"name": "Dead", "N": 7000, "My": 850, "Mz": 300},
        ],
    },
}


def checked(entry):
    """The member and its result, by the strength check alone."""
    member = read_entry(entry)
    return member, MemberResult(member.name, strength.run([member])[0].results)
