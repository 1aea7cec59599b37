"""`stability`: the whole member with its deflections, under each ultimate load that compresses it."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..analysis.second_order.capacity import Analysis, analyse
from ..analysis.second_order.pieces import Piece, pieces
from ..analysis.second_order.supports import effective_lengths, is_redundant, slenderness
from ..language import tr
from ..model.member import Member, supports_text
from .frame_stability import add_vouched, standings, without_vouched
from .results import FAIL, UNCHECKED, Check, CheckResult, Findings, judge, listed
from .strength import with_long_term
from .sway import doubt_sway, sway_strut


def run(members: Sequence[Member]) -> list[Findings]:
    known = list(map(standings, members))
    findings = _run_alone(list(map(without_vouched, members, known)))
    add_vouched(members, known, findings)
    return findings


def _run_alone(members: Sequence[Member]) -> list[Findings]:
    cut = [pieces(member) if _applies(member) else [Piece(member)] for member in members]
    each = [(piece.member, member.frame) for member, own in zip(members, cut, strict=True) for piece in own]
    struts = {n: strut for n, pair in enumerate(each) if (strut := sway_strut(*pair))}
    framed = [bool(frame) for _, frame in each] + [True] * len(struts)
    findings = _run_uncut([*(piece for piece, _ in each), *struts.values()], framed)
    for n, as_strut in zip(struts, findings[len(each) :], strict=True):
        doubt_sway(findings[n].results, as_strut.results)
    found = iter(findings)
    return [next(found) if len(own) == 1 else _worst_pieces(own, [next(found) for _ in own]) for own in cut]


def _worst_pieces(cut: list[Piece], findings: list[Findings]) -> Findings:
    """Under each load, the piece that fares worst, with its place told along the whole member."""
    by_load: dict[str | None, list[CheckResult]] = {}
    for number, (piece, found) in enumerate(zip(cut, findings, strict=True)):
        for result in found.results:
            by_load.setdefault(result.load, []).append(result)
            if values := result.values:
                values.update(
                    piece=number, x=piece.start + values["x"], stretch=piece.first_segment + values["stretch"]
                )
    worst = [
        max(own, key=lambda r: (r.status == FAIL, r.status == UNCHECKED, r.utilisation or 0))
        for own in by_load.values()
    ]
    messages = dict.fromkeys(text for found in findings for text in found.messages)
    return Findings(worst, list(messages), [], list(dict.fromkeys(text for one in findings for text in one.cautions)))


def _run_uncut(members: Sequence[Member], framed: Sequence[bool]) -> list[Findings]:
    compressed = [member if _applies(member) else None for member in members]
    twins = [m.long_term if m and m.long_term and _applies(m.long_term) else None for m in compressed]
    results = iter(_check([member for member in compressed + twins if member]))
    findings = [Findings(next(results)) if member else Findings() for member in compressed]
    for member, twin, found, in_frame in zip(members, twins, findings, framed, strict=True):
        if twin:
            found.results = with_long_term(member, found.results, next(results))
        if found.results:
            found.messages = _assumptions(member, found.results, in_frame)
        elif (member.kind == "column" or member.is_heavily_compressed) and member.greatest_axial_force > 0:
            found.lacking.append(tr("Stability: the column's length is not known; give it."))
            found.cautions += found.lacking  # at some length, every column buckles
    return findings


def _applies(member: Member) -> bool:
    return bool(member.length) and member.greatest_axial_force > 0


def _check(members: Sequence[Member]) -> list[list[CheckResult]]:
    if not members:
        return []
    analysis = analyse(members)
    columns = _columns(members, analysis)
    keys = (*columns, "supports_My", "supports_Mz", "l0_My", "l0_Mz", "slenderness")
    rows = zip(*columns.values(), strict=True)
    utilisations = iter(listed(1 / analysis.failure.factor[analysis.applies]))
    results = []
    for member in members:
        shared = (*member.supports, *effective_lengths(member), max(slenderness(member)))
        own, clause = [], member.code.compression.stability_clause
        names = [x.name for x, axial in zip(member.ultimate_loads, member.axial_forces, strict=True) if axial > 0]
        for name, row, usage in zip(names, rows, utilisations, strict=False):
            if (status := judge(usage)) == UNCHECKED:
                own.append(CheckResult("stability", name, status, None, {}, [_unsolved_message()], clause))
            else:
                values = dict(zip(keys, row + shared, strict=True))
                own.append(CheckResult("stability", name, status, usage, values, [], clause))
        results.append(own)
    return results


def _unsolved_message() -> str:
    return tr("The member's solver did not converge; check its sections and supports, and please report it.")


def _columns(members: Sequence[Member], analysis: Analysis) -> dict[str, list[Any]]:
    """N, My and Mz are the forces at failure over the factor, so that they read like those of `strength`."""
    rows = np.flatnonzero(analysis.applies)
    failure = analysis.failure.take(rows)
    lengths = np.repeat([member.length or 0 for member in members], [len(member.ultimate_loads) for member in members])
    forces = failure.forces / failure.factor
    method = np.where(analysis.slight, "estimate", np.where(analysis.equivalent, "equivalent_column", "member"))
    return {
        "factor": listed(failure.factor),
        "N_Rd": listed(failure.forces[0]),
        "My_Rd": listed(failure.forces[1]),
        "Mz_Rd": listed(failure.forces[2]),
        "governs": failure.governs.tolist(),
        "second_order": failure.second_order.tolist(),
        "method": method[rows].tolist(),
        "stretch": failure.segment.tolist(),
        "x": listed(np.round(failure.station * lengths[rows], 2)),
        **dict(zip(("N", "My", "Mz"), map(listed, forces), strict=True)),
        "plane": np.nan_to_num(failure.plane).T.tolist(),
        "concrete_strain": listed(failure.strains[0]),
        "steel_strain": listed(failure.strains[1]),
        "deflection_z": listed(failure.deflection[0]),
        "deflection_y": listed(failure.deflection[1]),
        "imperfection_z": failure.eccentricity[0].tolist(),
        "imperfection_y": failure.eccentricity[1].tolist(),
        "creep": analysis.creep[rows].tolist(),
    }


def _redistributes(member: Member) -> bool:
    planes = [plane for plane, support in enumerate(member.supports) if is_redundant(support)]
    return any(not segment.section.symmetry[plane] for plane in planes for segment in member.segments)


def _assumptions(member: Member, results: list[CheckResult], in_frame: bool) -> list[str]:
    analysed = [result.values for result in results if result.values.get("method") != "estimate"]
    if not analysed:
        return []
    lengths = effective_lengths(member)
    if in_frame:
        text = tr(
            "Restraints in the frame: {about_y} for My (l0 = {l0_y:.0f} mm), {about_z} for Mz (l0 = {l0_z:.0f} mm)."
        )
    else:
        text = tr("Supports assumed: {about_y} for My (l0 = {l0_y:.0f} mm), {about_z} for Mz (l0 = {l0_z:.0f} mm).")
    about_y, about_z = map(supports_text, member.supports)
    notes = [text.format(about_y=about_y, about_z=about_z, l0_y=lengths[0], l0_z=lengths[1])]
    if any(values.get("method") == "equivalent_column" for values in analysed):
        notes.append(
            tr(
                "The given effective length does not match the supports, so each section with extreme forces is "
                "checked as the middle of a pinned column of that length. This is on the safe side; more accurate "
                "supports may give a higher capacity."
            )
        )
    if _redistributes(member):
        notes.append(
            tr(
                "The given moments are kept at the fixed ends, but an unsymmetric section redistributes them as it "
                "cracks. Calculate them with cracked stiffnesses; with elastic stiffnesses the utilisation can be "
                "about 4 % too low."
            )
        )
    return notes


CHECK = Check("stability", lambda: tr("Stability"), run)
