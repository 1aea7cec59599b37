"""Slender members as a job gives them, the actions on the same real structure, and its utilisation by OpenSees.

An action is a station with N, Fy, Fz (kN) and the couples Ty, Tz (kN·m). tests/benchmarks/slender_columns.py runs them.
"""

from tests.jobs import member_of


def rectangle(b, h, diameter):
    bars = [[y, z, diameter] for y in (45, b - 45) for z in (45, h - 45)]
    return {"outline": [[0, 0], [b, 0], [b, h], [0, h]], "bars": bars}


def _column(length, supports, load, section=None, **more):
    options = {"imperfections": False, "tension_stiffening": False}
    section = None if "stretches" in more else section or rectangle(400, 300, 20)
    return member_of(length=length, supports=supports, loads=[load], section=section, options=options, **more)


def _spread(total):
    return [(node / 40, {"Fz": total / 40}) for node in range(1, 40)]


_STEPPED = [
    {"start": 0, "end": 2000, "section": rectangle(400, 400, 25)},
    {"start": 2000, "end": 5000, "section": rectangle(300, 300, 16)},
]
STRUCTURES = {
    "point load": (
        _column(7000, "pinned-pinned", {"N": 500, "Pz": [[2100, 25]]}),
        [(1, {"N": 500}), (0.3, {"Fz": -25})],
        0.57366,
    ),
    "weak-axis buckling": (
        _column(8000, "pinned-pinned", {"N": 700, "My": 60}, rectangle(200, 600, 20)),
        [(0, {"Ty": 60}), (1, {"N": 700, "Ty": -60})],
        0.71266,
    ),
    "unwinding": (
        _column(12000, "pinned-pinned", {"N": 700, "My": [30, -30]}),
        [(0, {"Ty": 30}), (1, {"N": 700, "Ty": 30})],
        0.68606,
    ),
    "stepped cantilever": (
        _column(
            5000,
            "fixed-free",
            {"x": [0, 1500, 1500, 5000], "N": [700, 700, 200, 200], "My": [40, 28, 28, 0], "Mz": 6},
            stretches=_STEPPED,
        ),
        [(0.3, {"N": 500}), (1, {"N": 200, "Fz": 8, "Tz": 6})],
        0.50607,
    ),
    "supports differ by plane": (
        _column(4000, {"My": "pinned-pinned", "Mz": "fixed-free"}, {"N": 600, "My": 30, "Mz": [40, 0]}),
        [(0, {"Ty": 30}), (1, {"N": 600, "Ty": -30, "Fy": 10})],
        0.59723,
    ),
    "sway": (
        _column(7000, "sway", {"N": 600, "My": [35, -35]}),
        [(1, {"N": 600, "Fz": 10})],
        0.61789,
    ),
    "fixed ends, central load": (
        _column(14000, "fixed-fixed", {"N": 600, "My": -35, "Pz": [[7000, 20]]}),
        [(1, {"N": 600}), (0.5, {"Fz": -20})],
        0.61759,
    ),
}
# Here the real structure's first-order moments leave the elastic diagram as it cracks, which we do not let them do.
REDISTRIBUTING = {
    "fixed ends, uniform load": (
        _column(12000, "fixed-fixed", {"N": 700, "My": -36, "qz": 3}),
        [(1, {"N": 700}), *_spread(-36)],
        0.55654,
    ),
    "fixed ends, very slender": (
        _column(24000, "fixed-fixed", {"N": 300, "My": -24, "qz": 0.5}),
        [(1, {"N": 300}), *_spread(-12)],
        0.60212,
    ),
    "propped, end moment": (
        _column(14000, "fixed-pinned", {"N": 600, "My": [-20, 40]}),
        [(1, {"N": 600, "Ty": -40})],
        0.76781,
    ),
    "propped, uniform load": (
        _column(12000, "fixed-pinned", {"N": 500, "My": [-36, 0], "qz": 2}),
        [(1, {"N": 500}), *_spread(-24)],
        0.58741,
    ),
}
