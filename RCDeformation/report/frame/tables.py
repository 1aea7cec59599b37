"""The frame's figures as tables: its cases and combinations, its reactions, and the account of the solids."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...analysis.frame.results import FrameResult
from ...language import tr
from ...model.frame import Case, Fault
from ...recognition.frame.result import ModelFrame, Use
from ..blocks import Table, Text, quantity
from ..frame_text import affected_text, combination_text
from .picture import range_text
from .responses import reaction_limits
from .scope import Scope
from .words import analysis_titles, case_type_titles, solid_use_titles, use_titles

_LEAST_SWAY = 0.05  # mm


def _triple(values: Sequence[float] | np.ndarray, decimals: int = 1) -> str:
    return "; ".join(quantity(float(value), "", decimals) for value in values)


def drift(result: FrameResult, combination: int) -> tuple[float, float] | None:
    """The greatest sway of a joint in mm, and the height of its part over that; None if nothing was solved."""
    found = []
    for part in result.parts:
        height = float(np.ptp(part.part.layout.nodes[part.part.elements.nodes, 2]))
        if part.solved[combination] and part.part.layout.is_column[part.part.elements.sticks].any():
            sway = float(np.linalg.norm(part.movements[:, :2, combination], axis=1).max())
            found.append((sway, height / max(sway, 1e-9)))
    return min(found, key=lambda pair: pair[1], default=None)


def _drift_text(found: tuple[float, float] | None) -> str:
    if found is None:
        return "–"
    return quantity(found[0]) + (f" (H/{found[1]:.0f})" if found[0] >= _LEAST_SWAY else "")


def headlines(result: FrameResult) -> list[Text]:
    """What an engineer looks at first, each beside the code's limit."""
    frame, lines = result.frame, []
    counts = tr(
        "Analysis: {analysis}. Members: {members}. Slabs and walls: {plates}. Combinations: {combinations}.",
        analysis=analysis_titles()[frame.analysis],
        members=len(frame.sticks),
        plates=len(frame.plates),
        combinations=len(result.combinations),
    )
    kinds = list(enumerate(result.combinations))
    if result.parts and kinds:
        sums = np.array([result.sums(n) for n, _ in kinds])
        heaviest = int(np.abs(sums[:, 0, 2]).argmax())
        text = tr(
            "Under {name}, the loads along Z add up to {loads} and the reactions to {reactions}. In no combination do "
            "the two sums differ by more than {gap}.",
            name=kinds[heaviest][1].name,
            loads=quantity(sums[heaviest, 0, 2], tr("kN")),
            reactions=quantity(sums[heaviest, 1, 2], tr("kN")),
            gap=quantity(np.ceil(100 * np.abs(sums.sum(axis=1)).max() + 1e-9) / 100, tr("kN"), 2),
        )
        lines += [Text(text)] if sums.any() else []
    factors = [(result.buckling_factor(n) or np.inf, one.name) for n, one in kinds if one.kind == "ultimate"]
    if factors and np.isfinite((least := min(factors))[0]):
        text = tr("The least buckling factor is {factor:.2f}, under {name}.", factor=least[0], name=least[1])
        lines.append(Text(text, least[0] < frame.actions.least_buckling_factor))
    drifts = [(found, one.name) for n, one in kinds if one.kind == "service" and (found := drift(result, n))]
    if drifts:
        worst, name = min(drifts, key=lambda pair: pair[0][1])
        limit = frame.drift_ratio or frame.actions.drift_ratio
        text = tr(
            "The greatest sway in service, in mm, is {sway}, under {name}; the limit is H/{limit:g}.",
            sway=_drift_text(worst),
            name=name,
            limit=limit,
        )
        lines.append(Text(text, worst[1] < limit))
    return [Text(counts), *lines]


def missing_actions(cases: Sequence[Case]) -> list[str]:
    absent = [title for key, title in case_type_titles().items() if all(case.type != key for case in cases)]
    return [tr("The frame has no load case of these types: {types}.", types=", ".join(absent))] if absent else []


def fault_line(fault: Fault) -> str:
    return f"{fault.message} {affected_text(fault)}" if fault.affected else fault.message


def case_table(result: FrameResult) -> Table:
    totals = np.zeros((len(result.frame.cases), 3))
    np.add.at(totals, result.loads.case, result.loads.resultants())
    rows = [
        (
            *(case.name, case_type_titles()[case.type], use_titles().get(case.use or "", "")),
            *(tr("yes") if case.self_weight else "", _triple(total)),
        )
        for case, total in zip(result.frame.cases, totals, strict=True)
    ]
    return Table("", rows, (tr("Load case"), tr("Kind"), tr("Use"), tr("Self-weight"), tr("Loads X, Y, Z, kN")))


def combination_table(result: FrameResult) -> Table:
    rows = []
    for n, combination in enumerate(result.combinations):
        is_solved, factor = any(part.solved[n] for part in result.parts), result.buckling_factor(n)
        sums = (_triple(values) if is_solved else "–" for values in result.sums(n))
        kind = tr("ultimate") if combination.kind == "ultimate" else tr("service")
        figures = *sums, quantity(factor, "", 2), _drift_text(drift(result, n))
        rows.append((combination.name, kind, combination_text(combination), *figures))
    header = tr("Combination"), tr("Kind"), tr("Factors"), tr("Loads X, Y, Z, kN"), tr("Reactions X, Y, Z, kN")
    return Table("", rows, (*header, tr("Buckling factor"), tr("Sway, mm")))


def reaction_table(scope: Scope) -> Table:
    layout, rows = scope.layout, []
    bodies = layout.body[layout.joins]
    for node, limits in zip(*reaction_limits(scope), strict=True):
        names = layout.listed(layout.stick[(bodies == layout.body[node]).any(axis=1)])
        names = names or next(
            (one.panel.sheet.plate.name for one in scope.result.panels if node in one.panel.joints), ""
        )
        rows.append((names, _triple(layout.nodes[node], 0), *(range_text(*pair) for pair in limits)))
    forces = [f"F{axis}, {tr('kN')}" for axis in "XYZ"] + [f"M{axis}, {tr('kN·m')}" for axis in "XYZ"]
    return Table("", rows, (tr("Member"), tr("At X, Y, Z, mm"), *forces))


def weight_text(model: ModelFrame) -> str:
    return tr(
        "The concrete solids weigh {solids:.1f} kN, of which {overlaps:.1f} kN lies in overlaps and counts once. "
        "The frame weighs {frame:.1f} kN. Masonry adds {loads:.1f} kN.",
        **{name: getattr(model.weights, name) for name in ("solids", "overlaps", "frame", "loads")},
    )


def short_account(model: ModelFrame) -> Table:
    """Solids of one use and reason share a row."""
    groups: dict[tuple[str, str], list[Use]] = {}
    for one in model.account:
        groups.setdefault((one.use, one.reason), []).append(one)
    merged = [
        Use(", ".join(one.name for one in own), "", *key, sum(one.weight for one in own)) for key, own in groups.items()
    ]
    return account_table(replace(model, account=merged))


def account_table(model: ModelFrame) -> Table:
    titles = solid_use_titles()
    rows = [(one.name, titles.get(one.use, one.use), quantity(one.weight or None), one.reason) for one in model.account]
    return Table("", rows, (tr("Object"), tr("Taken as"), tr("Weight, kN"), tr("Reason")))
