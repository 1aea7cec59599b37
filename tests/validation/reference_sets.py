"""Each NAME.job.json here has a NAME.expected.csv: utilisations, their relative tolerances and their sources."""

import csv
from functools import cache
from pathlib import Path

import RCDeformation
from tests.validation.agreement import agree

FOLDER = Path(__file__).parent


@cache
def comparison(name):
    """The expected rows, each with our relative `error`."""
    members = RCDeformation.check(FOLDER / f"{name}.job.json")["members"]
    found = {(m["name"], c["load"], c["check"]): c["utilisation"] for m in members for c in m["checks"]}
    rows = csv.DictReader((FOLDER / f"{name}.expected.csv").read_text().splitlines())
    return [r | {"error": found[r["member"], r["load"], r["check"]] / float(r["utilisation"]) - 1} for r in rows]


def require_agreement(name, subject):
    for row in comparison(name):
        expected = float(row["utilisation"])
        agree(subject, row["source"], expected * (1 + row["error"]), expected, float(row["tolerance"]))
