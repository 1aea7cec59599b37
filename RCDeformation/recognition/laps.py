"""Bars that do one bar's work between them: laps and duplicates. The spare one is made idle."""

import math
from collections import Counter
from dataclasses import replace
from itertools import combinations

from ..language import tr
from ..model.bars import END_COVER
from .main_bars import SHORTEST_RUN, Run

_WIDEST_LAP = 150.0  # mm between centres
_WIDEST_STARTER = 5  # diameters between centres
_LONGEST_LAP = 100  # diameters; bars that overlap further are staggered, and both work
_ANCHORED = 50  # diameters from its end, beyond which the thicker bar of a lap is counted
_STAGGER = 50.0  # mm


def drop_duplicates(runs: list[Run]) -> tuple[list[Run], list[str]]:
    """A bar that lies within another's length on the same line is that bar modelled twice."""
    kept: list[Run] = []
    doubled: list[Run] = []
    for run in sorted(runs, key=lambda run: (round(run.start - run.end), run.diameter, not run.own)):
        (doubled if any(_lies_on(run, other) for other in kept) else kept).append(run)
    if not doubled:
        return runs, []
    note = tr(
        "Bars are modelled twice in one place, and counted once: {bars} of {names}. Delete the copies.",
        bars=describe(doubled),
        names=labels(doubled),
    )
    return kept, [note]


def _lies_on(run: Run, other: Run) -> bool:
    if run.start < other.start - 1 or run.end > other.end + 1:
        return False
    return all(math.dist(run.at(x), other.at(x)) < 1 for x in (run.start, (run.start + run.end) / 2, run.end))


def pair_laps(runs: list[Run]) -> list[tuple[Run, Run]]:
    """Pairs each bar's end with the nearest bar that takes over from it, and makes the spare one idle."""
    if len({(round(run.points[0][0]), round(run.points[-1][0])) for run in runs}) < 2:
        return []
    candidates = []
    for pair in combinations(runs, 2):
        first, second = sorted(pair, key=lambda run: run.points[0][0] + run.points[-1][0])
        if (distance := _lap_distance(first, second)) is not None:
            candidates.append((round(distance, 1), first, second))
    pairs: dict[Run, Run] = {}
    begun: set[Run] = set()
    for _, first, second in sorted(candidates, key=lambda candidate: candidate[0]):
        if first not in pairs and second not in begun:
            pairs[first] = second
            begun.add(second)
            _share_lap(first, second)
    return list(pairs.items())


def starter_bars(runs: list[Run], reaching_in: list[Run], length: float) -> list[Run]:
    """Those bars of other members that are lapped with a bar which ends within this one.

    An end that one of the member's own bars laps needs no other. Nor does a bend need a thinner bar.
    """
    if not reaching_in:
        return []
    pairs, own = _lapped(runs + reaching_in), _lapped(runs)
    pairs = [(a, b) for a, b in pairs if (_lap_distance(a, b) or 0) <= _WIDEST_STARTER * min(a.diameter, b.diameter)]
    pairs = [(a, b) for a, b in pairs if all(a is not first and b is not second for first, second in own)]
    pairs = [(a, b) for a, b in pairs if not (_bent_beside(a, 1, b) if a in runs else _bent_beside(b, 0, a))]
    found = [a for a, b in pairs if a in reaching_in and b in runs and b.points[0][0] > -_STAGGER]
    found += [b for a, b in pairs if b in reaching_in and a in runs and a.points[-1][0] < length + _STAGGER]
    return list(dict.fromkeys(found))


def _lapped(runs: list[Run]) -> list[tuple[Run, Run]]:
    """As `pair_laps`, but no bar is made idle."""
    copies = {replace(run, idle=[]): run for run in runs}
    return [(copies[first], copies[second]) for first, second in pair_laps(list(copies))]


def _bent_beside(run: Run, end: int, other: Run) -> bool:
    return run.ends[end].shape == "bend" and other.diameter < run.diameter


def idle_laps(runs: list[Run]) -> list[str]:
    zones: dict[tuple[int, int], list[tuple[Run, Run]]] = {}
    for first, second in pair_laps(runs):
        start, end = max(first.start, second.start), min(first.end, second.end)
        zones.setdefault((round(start), round(end)), []).append((first, second))
    return [
        tr(
            "From x = {start} to {end} mm, {first} + {second} are lapped. One bar of each pair is counted: the "
            "thinner, unless the thicker runs on for {count} diameters.",
            start=start,
            end=end,
            first=describe([first for first, _ in pairs]),
            second=describe([second for _, second in pairs]),
            count=_ANCHORED,
        )
        for (start, end), pairs in sorted(zones.items())
    ]


def _lap_distance(first: Run, second: Run) -> float | None:
    start, end = max(first.start, second.start), min(first.end, second.end)
    if not 0 < end - start <= _LONGEST_LAP * max(first.diameter, second.diameter):
        return None
    staggers = (second.points[0][0] - first.points[0][0], second.points[-1][0] - first.points[-1][0])
    distance = math.dist(first.at((start + end) / 2), second.at((start + end) / 2))
    # A starter bar may be drawn only from the member's end; it is known by touching its partner.
    starter = max(staggers) > _STAGGER and distance <= 0.75 * (first.diameter + second.diameter)
    goes_on = min(staggers) > _STAGGER and not _only_juts(first, second, 0) and not _only_juts(second, first, 1)
    return distance if starter or (goes_on and distance <= _WIDEST_LAP) else None


def _only_juts(run: Run, other: Run, end: int) -> bool:
    """Whether it stands out just a little beyond a bar that has an anchorage of its own at this end."""
    tip = other.points[-end][0]
    is_anchored = (
        other.ends[end].shape in ("bend", "hook") or (tip - other.end if end else other.start - tip) > END_COVER
    )
    return is_anchored and abs(run.points[-end][0] - tip) < SHORTEST_RUN * run.diameter


def _share_lap(first: Run, second: Run) -> None:
    """Sets the station at which the first bar hands over to the second."""
    start, end = max(first.start, second.start), min(first.end, second.end)
    if first.diameter > second.diameter:
        handover = first.points[-1][0] - _ANCHORED * first.diameter
    elif second.diameter > first.diameter:
        handover = second.points[0][0] + _ANCHORED * second.diameter
    else:
        levers = [round(math.hypot(*run.at((start + end) / 2)), 1) for run in (first, second)]
        handover = end if levers[0] < levers[1] else start
    handover = round(min(max(handover, start), end), 2)
    first.idle.append((handover, end))
    second.idle.append((start, handover))


def describe(runs: list[Run]) -> str:
    counts = Counter(run.diameter for run in runs)
    return " + ".join(f"{counts[diameter]} Ø{diameter:g}" for diameter in sorted(counts, reverse=True))


def labels(runs: list[Run]) -> str:
    return ", ".join(sorted({run.source.label for run in runs}))
