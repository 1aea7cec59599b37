"""Which of a cage's bars count where. The reader of models decides, so a built cage checks as it was proved."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ..model.bars import Bar, BarEnd
from ..model.member import Segment
from ..recognition.axes import Frame
from ..recognition.bars import BarSet
from ..recognition.main_bars import Run
from ..recognition.measuring import counted_runs
from ..recognition.profile import Piece, Profile
from ..recognition.segments import segments_of
from ..section.geometry import Section
from .cage import STARTER, DesignedCage, MainBar
from .rods import rod_of

_OWN, _OTHER = "own", "other"
_SAME_STATION = 1.0  # mm


def is_plain(cage: DesignedCage) -> bool:
    """Whether it has only its own bars, and all of them run along the axis."""
    bent = (len(bar.path) > 1 or any(bar.start.crank) or any(bar.end.crank) or bar.role == STARTER for bar in cage.bars)
    return not cage.visitors and not any(bent)


def as_read(cage: DesignedCage, pieces: Sequence[Segment], parts: Sequence[Segment]) -> tuple[list[Bar], list[Segment]]:
    """The bars, and the `parts` with those that count in them. `pieces` are the lengths of like concrete."""
    centre = max(pieces, key=lambda piece: piece.end - piece.start).section.centroid
    profile = Profile(np.zeros(3), [_piece(piece, cage.length, centre) for piece in pieces], (0.0, 0.0))
    rods = [(rod_of(bar), _OWN) for bar in cage.bars] + [(rod, "" if rod.is_loose else _OTHER) for rod in cage.visitors]
    sets = [BarSet("", "", rod.diameter, np.array([rod.line], float), host) for rod, host in rods]
    runs = counted_runs(sets, _OWN, Frame.of(np.array([0, *centre]), np.eye(3)), profile)
    stretches = segments_of(profile, runs, [])
    # Until the starters are drawn, the bars that they will lap are taken as anchored.
    is_founded = bool(cage.visitors) or any(bar.role == STARTER for bar in cage.bars)
    drawn = {id(one): bar for one, bar in zip(sets, () if is_founded else cage.bars, strict=False)}
    bars = [_bar(run, centre, drawn.get(id(run.source))) for run in runs]
    found: list[Segment] = []
    sections: dict[tuple[int, int], Section] = {}
    for part in parts:
        first, last = part.start * cage.length, part.end * cage.length
        inner = [one["end"] for one in stretches if first + _SAME_STATION < one["end"] < last - _SAME_STATION]
        for start, end in pairwise([first, *inner, last]):
            number = next(n for n, one in enumerate(stretches) if (start + end) / 2 <= one["end"])
            if (key := (number, id(part.section))) not in sections:
                rows = np.add(np.reshape(stretches[number]["section"]["bars"], (-1, 3)), (*centre, 0)).round(2)
                sections[key] = Section(part.section.outline, part.section.holes, rows)
            reached = part.end if end == last else end / cage.length
            found.append(replace(part, section=sections[key], start=found[-1].end if found else 0.0, end=reached))
    return bars, found


def _piece(piece: Segment, length: float, centre: np.ndarray) -> Piece:
    rings = [ring - centre for ring in (piece.section.outline, *piece.section.holes)]
    return Piece(piece.start * length, piece.end * length, rings, rings, piece.section.centroid - centre)


def _bar(run: Run, centre: np.ndarray, drawn: MainBar | None) -> Bar:
    """It keeps an anchored end of the bar that was `drawn`."""
    points = [(x, y, z) for x, y, z in (np.add(run.points, (0, *centre)).round(2) + 0.0).tolist()]
    path = tuple(dict.fromkeys(points)) if run.drifts else ((0.0, points[0][1], points[0][2]),)
    anchored = [end.x for end in (drawn.start, drawn.end) if end.shape == "anchored"] if drawn else []
    start, end = (
        BarEnd(
            round(one.x, 2),
            "anchored" if any(abs(one.x - x) < 0.1 for x in anchored) else one.shape,
            round(one.tail, 2),
        )
        for one in run.ends
    )
    return Bar(run.diameter, path, start, end)
