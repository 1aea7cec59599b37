"""Small jobs for tests."""

from RCDeformation.checks import strength
from RCDeformation.files.job import read_job

RECTANGLE = {
    "outline": [[0, 0], [300, 0], [300, 500], [0, 500]],
    "bars": [[50, 50, 20], [250, 50, 20], [50, 450, 20], [250, 450, 20]],
}


def job(code="DBN", **changes):
    concrete, steel = {"DBN": ("C20/25", "A500C"), "SP63": ("B25", "A500"), "EC2": ("C30/37", "B500B")}[code]
    member = {"name": "C1", "concrete": concrete, "steel": steel, "section": RECTANGLE, "loads": [{"N": 500, "My": 60}]}
    return {"format": 1, "code": code, "members": [{k: v for k, v in (member | changes).items() if v is not None}]}


def member_of(code="DBN", **changes):
    return read_job(job(code, **changes))[0]


def strength_of(code="DBN", imperfections=False, **changes):
    """The strength result of each load."""
    options = {"imperfections": imperfections, **changes.pop("options", {})}
    return strength.run([member_of(code, options=options, **changes)])[0].results
