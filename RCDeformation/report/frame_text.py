"""A frame's analysis as plain text."""

from collections.abc import Iterator, Sequence

import numpy as np

from ..analysis.frame.elements import FORCES
from ..analysis.frame.plates.results import QUANTITIES
from ..analysis.frame.results import FrameResult
from ..language import tr
from ..model.frame import Combination, Fault
from .frame.nonlinear import load_factor_table, ultimate_outcomes


def combination_text(combination: Combination) -> str:
    parts = [" + ".join(f"{factor:g} {name}" for name, factor in combination.factors.items()).replace("+ -", "− ")]
    if combination.pattern:
        parts.append(tr("pattern {name}", name=combination.pattern))
    if combination.sway is not None:
        parts.append(tr("leaning toward {angle:g}°", angle=combination.sway))
    return ", ".join(parts)


def frame_lines(result: FrameResult) -> Iterator[str]:
    if result.parts:
        yield from _table(_combination_rows(result))
        if ultimate_outcomes(result):
            factors = load_factor_table(result)
            yield from _table(iter([factors.header, *factors.rows]))
        yield tr("The least and the greatest forces of all combinations, in kN and kN·m:")
        yield from _table(_envelope_rows(result))
    if result.panels:
        yield from _table(_plate_rows(result))
    if any(panel.heads for panel in result.panels):
        yield f"{heads_title()}, {tr('kN')}, {tr('kN·m')}:"
        yield from _table(_head_rows(result))
    yield from result.notes
    yield from (tr("warning: {note}", note=warning.message) for warning in result.warnings)
    for fault in result.faults:
        yield fault.message
        yield "  " + affected_text(fault)


def affected_text(fault: Fault) -> str:
    if fault.level is None:
        return tr("Members left without forces: {count}.", count=len(fault.affected))
    return tr("Members that depend on it, and are not checked: {count}.", count=len(fault.affected))


def _combination_rows(result: FrameResult) -> Iterator[Sequence[str]]:
    yield tr("Combination"), tr("Factors"), tr("Loads X, Y, Z, kN"), tr("Reactions X, Y, Z, kN"), tr("Buckling factor")
    for k, combination in enumerate(result.combinations):
        factor, solved = result.buckling_factor(k), any(part.solved[k] for part in result.parts)
        sums = (", ".join(map(_figure, values)) if solved else "–" for values in result.sums(k))
        yield combination.name, combination_text(combination), *sums, "–" if factor is None else f"{factor:.2f}"


def _envelope_rows(result: FrameResult) -> Iterator[Sequence[str]]:
    yield tr("Member"), *FORCES
    for part in result.parts:
        if part.solved.any():
            sticks = part.part.elements.sticks
            starts = np.searchsorted(part.stations.stick, sticks)
            least, most = (f.reduceat(f.reduce(part.forces, axis=2), starts) for f in (np.fmin, np.fmax))
            for name, *limits in zip(part.part.layout.names(sticks), least, most, strict=True):
                yield name, *(f"{_figure(low)} … {_figure(high)}" for low, high in zip(*limits, strict=True))


def heads_title() -> str:
    return tr("What each slab exerts on each column, in global axes")


def _plate_rows(result: FrameResult) -> Iterator[Sequence[str]]:
    yield tr("Slabs and walls"), f"w, {tr('mm')}", *(f"{name}, {tr('kN·m/m')}" for name in QUANTITIES[1:])
    extremes: dict[str, list[np.ndarray]] = {}
    for one in result.panels:
        if one.part.solved.any():
            extremes.setdefault(one.panel.sheet.plate.name, []).append(one.extremes[..., one.part.solved])
    yield from ((name, *map(_range, np.concatenate(own, axis=2))) for name, own in extremes.items())


def _head_rows(result: FrameResult) -> Iterator[Sequence[str]]:
    yield tr("Slab"), tr("Columns"), "FX", "FY", "FZ", "MX", "MY", "MZ"
    for one in result.panels:
        for head in one.heads if one.part.solved.any() else ():
            yield head.plate, ", ".join(head.columns), *map(_range, head.forces[:, one.part.solved])


def _range(values: np.ndarray) -> str:
    return f"{_figure(values.min())} … {_figure(values.max())}"


def _figure(value: float) -> str:
    return f"{round(float(value), 1) + 0.0:.1f}"


def _table(rows: Iterator[Sequence[str]]) -> Iterator[str]:
    table = list(rows)
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    yield from ("  ".join(map(str.ljust, row, widths)).rstrip() for row in table)
    yield ""
