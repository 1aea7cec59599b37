"""`strength`: the worst section under the first-order forces."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..analysis.worst_section import first_segments, worst_sections
from ..language import tr
from ..model.member import Member
from ..section.batch import SectionBatch
from ..section.resistance import Strength, moment_resistance
from ..section.zone import name_zones
from .not_counted import reasons
from .results import UNCHECKED, Check, CheckResult, Findings, judge, listed


def run(members: Sequence[Member]) -> list[Findings]:
    findings = [Findings(results, _assumptions(m)) for m, results in zip(members, _check(members), strict=True)]
    twice = [(m.long_term, found) for m, found in zip(members, findings, strict=True) if m.long_term]
    for (member, found), sustained in zip(twice, _check([member for member, _ in twice]), strict=True):
        found.results = with_long_term(member, found.results, sustained)
    for member, found in zip(members, findings, strict=True):
        found.messages += reasons(member, found.results)
    return findings


def with_long_term(member: Member, results: list[CheckResult], sustained: list[CheckResult]) -> list[CheckResult]:
    """For each load, the worse of its own result and its sustained part's on `Member.long_term`."""
    by_load = {result.load: result for result in sustained}
    worse = []
    for result in results:
        other = by_load.get(result.load)
        if other and _severity(other) > _severity(result):
            other.values["long_term"] = True
            other.messages.append(long_term_message(member))
            result = other
        worse.append(result)
    return worse


def long_term_message(member: Member) -> str:
    clause = member.code.materials.long_term_clause
    return tr("The sustained part governs, with the long-term strengths of {clause}.", clause=clause)


def _severity(result: CheckResult) -> tuple[int, float]:
    return ("pass", "unchecked", "fail").index(result.status), result.utilisation or 0.0


def _assumptions(member: Member) -> list[str]:
    if not member.ultimate_loads:
        return [tr("No ultimate load: strength is not checked; add one.")]
    return [] if member.options.imperfections else [tr("Accidental and minimum eccentricities are turned off.")]


def _check(members: Sequence[Member]) -> list[list[CheckResult]]:
    loads = np.cumsum([0] + [len(member.ultimate_loads) for member in members])
    if not loads[-1]:
        return [[] for _ in members]
    batch = SectionBatch([model for member in members for model in member.models])
    worst, capacity = worst_sections(members, batch)
    lengths = np.repeat([member.length or np.nan for member in members], np.diff(loads))
    columns = {
        "stretch": (worst.segment - first_segments(members)).tolist(),
        "x": listed(worst.station * lengths),
        "with_eccentricity": worst.shifted.tolist(),
        **_values(batch, worst.segment, worst.forces, capacity),
    }
    values = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    utilisations = listed(1 / capacity.factor)
    return [
        [
            CheckResult("strength", x.name, judge(u), u, v, _messages(u, v), member.code.compression.strength_clause)
            for x, u, v in zip(member.ultimate_loads, utilisations[start:end], values[start:end], strict=True)
        ]
        for member, start, end in zip(members, loads, loads[1:], strict=False)
    ]


def _values(batch: SectionBatch, index: np.ndarray, forces: np.ndarray, capacity: Strength) -> dict[str, list[Any]]:
    solved = np.isfinite(capacity.factor) & ~np.isnan(capacity.planes[:, 0])
    planes = np.where(solved[:, None], capacity.planes, 0)
    zones, depths = np.full(len(index), "none", object), np.zeros(len(index))
    order = np.flatnonzero(solved)[np.argsort(index[solved], kind="stable")]
    for rows in np.split(order, np.flatnonzero(np.diff(index[order])) + 1) if len(order) else ():
        zones[rows], depths[rows] = name_zones(batch.models[index[rows[0]]].section, planes[rows])
    strains = batch.extreme_strains(index, planes)
    greatest, least = _moment_range(batch, index, forces, capacity)
    return {
        "N": forces[:, 0].tolist(),
        "My": forces[:, 1].tolist(),
        "Mz": forces[:, 2].tolist(),
        "M_Rd": listed(greatest),
        "M_Rd_min": listed(least),
        "governs": np.where(solved, capacity.governs.astype(object), None).tolist(),  # type: ignore[call-overload]
        "zone": np.where(capacity.converged, zones, None).tolist(),  # type: ignore[call-overload]
        "depth": listed(np.where(capacity.converged, depths, np.nan)),
        "concrete_strain": listed(np.where(solved, strains[:, 0], np.nan)),
        "steel_strain": listed(np.where(solved, strains[:, 3], np.nan)),
        "plane": [plane if ok else None for plane, ok in zip(planes.tolist(), solved.tolist(), strict=True)],
    }


def _moment_range(batch: SectionBatch, index: np.ndarray, forces: np.ndarray, capacity: Strength) -> np.ndarray:
    """M_Rd; and the least moment that is carried, where the load fails for having too little."""
    moment = np.hypot(forces[:, 1], forces[:, 2])
    found = np.full((2, len(index)), np.nan)
    greatest, solved = capacity.moment.copy(), capacity.converged & ~np.isnan(capacity.planes[:, 0])
    if len(rows := np.flatnonzero((moment > 1e-9) & solved & np.isnan(greatest))):
        near = capacity.planes[rows]
        greatest[rows] = moment_resistance(batch, index[rows], forces[rows, 0], forces[rows, 1:], near).moment
    found[0] = np.where(solved & (greatest >= 0), greatest, np.nan)
    rows = np.flatnonzero((capacity.factor < 1) & (moment * (1 + 1e-4) < found[0]))
    if len(rows):
        found[1, rows] = -moment_resistance(batch, index[rows], forces[rows, 0], -forces[rows, 1:]).moment
    return found


def _messages(utilisation: float | None, values: dict[str, Any]) -> list[str]:
    if judge(utilisation) == UNCHECKED:
        return [tr("The section's solver did not converge; check the section and materials, and please report it.")]
    if values["M_Rd_min"] is not None:
        return [
            tr("At this axial force the section needs a moment of at least {least:.1f} kN·m.", least=values["M_Rd_min"])
        ]
    if values["M_Rd"] is None and utilisation and utilisation > 1 and (values["My"] or values["Mz"]):
        return [tr("No moment in this direction can be carried at this axial force.")]
    return []


CHECK = Check("strength", lambda: tr("Strength"), run)
