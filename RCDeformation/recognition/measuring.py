"""Measures one member from its solid and the bars around it."""

from dataclasses import dataclass, field

import numpy as np

from ..errors import UncheckableError
from ..language import tr
from .axes import Frame
from .bars import BarSet
from .body import Body, kind_of
from .laps import describe, drop_duplicates, idle_laps, labels, pair_laps, starter_bars
from .link_zones import joint_lengths, link_zones
from .main_bars import Run, runs_of
from .measured import Measured
from .notes import axis_notes, concrete_notes
from .outline import contains
from .profile import Profile
from .segments import segments_of
from .ties import Tie, ties_of

MOST_RUNS = 1000


@dataclass
class _Reinforcement:
    runs: list[Run] = field(default_factory=list)
    borrowed: list[Run] = field(default_factory=list)  # they reach in from another member
    ties: list[Tie] = field(default_factory=list)
    crossing: list[tuple[np.ndarray, float]] = field(default_factory=list)  # others' bars that are neither
    notes: list[str] = field(default_factory=list)


def measure_member(
    body: Body, key: str, bars: list[BarSet], axis: str = "auto", flip: bool = False, roll: float = 0.0
) -> Measured:
    """The bars whose host is key are the member's own."""
    frame, profile = body.lay_out(axis, flip, roll)
    kind = kind_of(frame)
    found = _sort_bars(bars, key, frame, profile)
    if len(found.runs) > MOST_RUNS:
        raise UncheckableError(tr("It has more than {count} main bars. Divide it into members.", count=MOST_RUNS))
    runs, duplicate_notes = drop_duplicates(found.runs)
    starters = starter_bars(runs, found.borrowed, profile.length)
    notes = idle_laps(runs + starters) + axis_notes(frame, profile, body.role, axis)
    notes += concrete_notes(profile) + found.notes + duplicate_notes
    if spare := [run for run in found.borrowed if run not in starters]:
        notes.append(
            tr(
                "{bars} of {names} reach in from another member and are not counted. Clear their Host to count them.",
                bars=describe(spare),
                names=labels(spare),
            )
        )
    joints = joint_lengths(found.crossing if kind == "beam" and found.ties else (), profile.length)
    zones = link_zones(found.ties, runs, profile, kind, joints)
    if found.ties and not zones:
        notes.append(tr("The transverse bars do not form links round the main bars, so they are not counted."))
    names = {run.source.name for run in runs} | {tie.source.name for tie in found.ties if zones}
    segments = segments_of(profile, runs + starters, zones)
    return Measured(frame, profile.length, kind, segments, notes, sorted(names), runs, starters=starters)


def counted_runs(bars: list[BarSet], key: str, frame: Frame, profile: Profile) -> list[Run]:
    """The main bars as `measure_member` counts them, with one of each lap idle. None may be there twice."""
    found = _sort_bars(bars, key, frame, profile)
    runs = found.runs + starter_bars(found.runs, found.borrowed, profile.length)
    pair_laps(runs)
    return runs


def _sort_bars(sets: list[BarSet], key: str, frame: Frame, profile: Profile) -> _Reinforcement:
    found = _Reinforcement()
    outlines = np.concatenate([piece.envelope[0] for piece in profile.pieces])
    low, high = np.array([0, *outlines.min(axis=0)]), np.array([profile.length, *outlines.max(axis=0)])
    for bars in sets:
        own, paths = bars.host == key, frame.to_local(bars.paths)
        if not bars.diameter:
            found.notes.append(
                tr("Bars of {name} could not be read as round bars, and are not counted.", name=bars.label)
            )
            continue
        if not own:
            paths = paths[((paths.min(axis=1) < high) & (paths.max(axis=1) > low)).all(axis=1)]
            if not len(paths):
                continue
        runs = [run for run in runs_of(bars, paths, profile, own) if own or _in_concrete(run, profile)]
        ties, outside = ([], 0) if len(runs) >= len(paths) else ties_of(bars, paths, profile)
        if bars.host and not own:
            found.borrowed += [run for run in runs if run.start > 0 or run.end < profile.length]
        found.runs += [run for run in runs if run not in found.borrowed]
        found.ties += ties
        if not (own or runs or ties):
            found.crossing.append((paths, bars.diameter))
        if own and outside:
            found.notes.append(
                tr("Links of {name} lie outside the concrete and are not counted. Move them into it.", name=bars.label)
            )
        elif own and not runs and not ties:
            found.notes.append(
                tr("The bars of {name} are neither main bars nor links here, and are not counted.", name=bars.label)
            )
    return found


def _in_concrete(run: Run, profile: Profile) -> bool:
    for piece in profile.pieces:
        start, end = max(run.start, piece.start), min(run.end, piece.end)
        if start < end and contains(piece.rings, np.array(run.at((start + end) / 2))):
            return True
    return False
