"""What a search asks of the checks. Each function answers for many members at once."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..analysis.shear.needed import needed_link_area
from ..analysis.shear.stations import Stations, has_shear, load_stations
from ..analysis.torsion.needed import needed_leg_area
from ..analysis.torsion.places import places
from ..analysis.upright import upright
from ..checks.defaults import Checks
from ..checks.names import ADVISORY, BY_LOAD, CHECK_NAMES
from ..checks.results import CheckResult, MemberResult, judge
from ..checks.run import check_members, portions, run_trials
from ..checks.torsion import twisting_loads
from ..model.member import Member, by_code
from .asking import PROOFS, QUICK, TRIALS, Question

DETAILING, STRESS = frozenset({"detailing"}), frozenset({"stress"})
_OTHERS = frozenset(CHECK_NAMES) - {*ADVISORY, *DETAILING}
_STEPS = 10
_LOADS_AT_ONCE = 1_600  # a proof works with some 65 kB for each


class LinkAreas(NamedTuple):
    """Both ends of many intervals, as (interval, end)."""

    stations: np.ndarray
    areas: np.ndarray
    shears: np.ndarray  # the greatest, along z and along y
    of_one_leg: bool  # of the closed link, for a torque; if not, of all legs


def detailing_of(members: Sequence[Member]) -> Question:
    return Question(run_trials, [(member, DETAILING) for member in members], QUICK)


def results_of(trials: Sequence[tuple[Member, Checks]]) -> Question:
    return Question(run_trials, trials, TRIALS)


def with_all_checks(members: Sequence[Member]) -> list[tuple[Member, Checks]]:
    """All that decide a verdict, but for the detailing."""
    return [(member, _OTHERS) for member in members]


def without(trial: tuple[Member, Checks], names: frozenset[str]) -> tuple[Member, Checks]:
    member, checks = trial
    return member, (BY_LOAD if checks is None else checks) - names


def verdicts_of(members: Sequence[Member]) -> Question:
    loads = max(len(member.loads) for member in members)
    return Question(_verdicts, members, PROOFS, max(_LOADS_AT_ONCE // loads, 1))


def _verdicts(members: Sequence[Member]) -> list[MemberResult]:
    return [result for portion in portions(members) for result in check_members(portion)]


def link_areas_of(members: Sequence[Member], twisted: Sequence[bool]) -> Question:
    return Question(_link_areas, list(zip(members, twisted, strict=True)), QUICK, 100)


def _link_areas(asked: Sequence[tuple[Member, bool]]) -> list[list[LinkAreas]]:
    """For each member, and for its sustained parts where its code checks those again."""
    members = [upright(member) for member, _ in asked]
    cases = {
        variant: number
        for number, member in enumerate(members)
        for variant in (member, member.long_term)
        if variant and any(has_shear(load.forces) for load in variant.ultimate_loads)
    }
    found: list[list[LinkAreas]] = [[] for _ in members]
    for group in by_code(cases).values():
        rows = load_stations(group, [member.ultimate_loads for member in group], _STEPS)
        for member, own in zip(group, _by_member(group, rows), strict=True):
            found[cases[member]].append(own)
    for member, (_, twisted), known in zip(members, asked, found, strict=True):
        if loads := twisted and twisting_loads(member):
            tubes = places([member], [loads])
            areas = needed_leg_area(tubes)
            stations = np.unique(tubes.stations.station.round(6))
            greatest = [areas[np.abs(tubes.stations.station - one) < 1e-5].max() for one in stations]
            pairs = (np.column_stack([column[:-1], column[1:]]) for column in (stations, greatest))
            known.append(LinkAreas(next(pairs), next(pairs), np.zeros(2), True))
    return found


def _by_member(members: Sequence[Member], rows: Stations) -> list[LinkAreas]:
    areas, short = np.zeros(len(rows.case)), np.flatnonzero(rows.usage(rows.sections.without_links()) > 1)
    areas[short] = needed_link_area(rows.take(short))
    ends = rows.case.searchsorted(np.cumsum([len(member.ultimate_loads) for member in members]))
    return [
        LinkAreas(rows.station[a:b].reshape(-1, 2), areas[a:b].reshape(-1, 2), np.abs(rows.V[a:b]).max(axis=0), False)
        for a, b in zip((0, *ends), ends, strict=False)
    ]


def linear_creep(results: Sequence[CheckResult], name: str) -> list[CheckResult]:
    """The limit of linear creep is only a caution. Here it stands as a check, so that a search can meet it."""
    found = []
    for result in results:
        stress, limit = (result.values.get(key) for key in (name, "linear_creep_limit"))
        if stress and limit:
            found.append(CheckResult("linear_creep", result.load, judge(stress / limit), stress / limit, result.values))
    return found


def is_broken(result: CheckResult) -> bool:
    return result.status != "pass" and not result.advisory
