"""Detailing to DSTU B V.2.6-156 section 8, which has EN 1992-1-1's values.

Its own clauses on cover, clear spacing and bundles were not at hand: EN 1992-1-1's are used, and cited as such.
"""

from ..detailing import Cage, Rule
from ..ec2 import detailing as ec2

CLAUSE = "DSTU B V.2.6-156 8.2, 8.5"
CLAUSES = {
    **{name: f"EN 1992-1-1 {ec2.CLAUSES[name]}" for name in ("cover", "clear_spacing", "bundles")},
    "beam_least": "8.2.1.1",
    "beam_greatest": "8.2.1.4",
    "link_ratio": "8.2.6.5",
    "link_spacing": "8.2.6.6",
    "column_bars": "8.5.1",
    "column_least": "8.5.1.3",
    "column_greatest": "8.5.1.4",
    "ties": "8.5.3",
}
COLUMN_FACES = False
DEVIATION = ec2.DEVIATION


def rules(cage: Cage) -> list[Rule]:
    return ec2.rules(cage, CLAUSES)
