"""The one route from a frame to its forces."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...errors import InputError
from ...language import tr
from ...model.frame import Combination, Fault, Frame
from .arrays import as_point
from .cases import case_rows
from .combinations import code_combinations, completed
from .faults import Diagnosis
from .feet import with_hinged_feet
from .floors import Floor
from .layout import Layout
from .loads import LoadRows
from .nonlinear.mesh import cuts
from .nonlinear.run import make_nonlinear
from .parts import Part, PartError
from .patterns import by_span, distinct_patterns, loaded
from .plates.choice import Choice
from .plates.loads import MeshedPlate
from .plates.mesh import Mesh
from .plates.panels import Panel
from .plates.sagging import sagging_slabs
from .results import FrameResult, plates_note
from .spans import Spans
from .swaying import swaying_parts
from .tributary import Shares

MOST_WORK = 1_500_000  # lengths between joints, times combinations
_MESHING, _CONDENSING = 0.1, 0.5  # the shares of the work that are done after each, where plates are meshed
_FIRST_ORDER_SHARE = 0.05  # of the time of a nonlinear analysis
Progress = Callable[[float], None]


def analyse_frame(frame: Frame, *, for_checks: bool = False, progress: Progress | None = None) -> FrameResult:
    """`progress` is often given the share that is done, and cancels the analysis by raising.

    For the checks, the spans are found too, second order counts wherever it matters, and feet that are only assumed
    to be fixed are also tried as hinges.
    """
    hinged = with_hinged_feet(frame) if for_checks else None
    if hinged is None:
        return _as_given(frame, for_checks, progress)
    result = _as_given(frame, True, progress and (lambda share: progress(share / 2)))
    if result.parts:
        result.hinged = _as_given(hinged, True, progress and (lambda share: progress((1 + share) / 2)))
    return result


def _as_given(frame: Frame, for_checks: bool, progress: Progress | None) -> FrameResult:
    if not frame.sticks:
        return FrameResult(frame, faults=[replace(fault, affected=fault.members) for fault in frame.faults])
    result = (_nonlinear if frame.analysis == "nonlinear" else _analysed)(frame, for_checks, progress)
    coarse = [own.part.elements.ends[own.part.coarse] for own in result.parts]
    middles = [as_point(1000 * ends.mean(axis=0)) for own in coarse for ends in own]
    if middles and not any(warning.kind == "crossing" for warning in result.warnings):  # a new node might join them
        result = _analysed(replace(frame, nodes=(*frame.nodes, *middles)), for_checks, progress)
    sagging = list(sagging_slabs(result.panels))
    result.warnings += [one for one in sagging if one.level is None]
    result.faults = [one for one in sagging if one.level is not None] + result.faults
    result.faults += swaying_parts(result.parts, result.combinations, result.faults)
    if for_checks and result.parts and result.mesh and result.mesh.under_slabs:
        with_beams = {panel.sheet.plate.name for own in result.mesh.under_slabs.values() for panel in own}
        unmeshed, nearly_done = Choice(Layout(frame)).unmeshed(with_beams), progress and (lambda _: progress(0.99))
        result.unmeshed = _as_given(unmeshed, True, nearly_done) if unmeshed else None
    return result


def _nonlinear(frame: Frame, for_checks: bool, progress: Progress | None) -> FrameResult:
    result = _analysed(frame, True, progress and (lambda share: progress(_FIRST_ORDER_SHARE * share)))
    rest = progress and (lambda share: progress(_FIRST_ORDER_SHARE + (1 - _FIRST_ORDER_SHARE) * share))
    make_nonlinear(result, for_checks, partial(_ticker, rest, pace=0.95))
    return result


def _analysed(frame: Frame, for_checks: bool, progress: Progress | None) -> FrameResult:
    mesh, floors, refused = _with_plates(frame, progress)
    layout = mesh.layout
    result = FrameResult(frame, layout, floors=floors, mesh=mesh)
    diagnosis = Diagnosis(layout, [floor.nodes for floor in floors], mesh.panels)
    result.loads, lost = case_rows(layout, {own.plate.name: own for own in floors} | _meshed_plates(mesh))
    faults = [*frame.faults, *refused, *diagnosis.faults, *lost]
    result.faults, result.warnings = [diagnosis.with_affected(fault) for fault in faults], diagnosis.warnings
    patterned = [n for n, case in enumerate(frame.cases) if case.type == "imposed" and case.patterns]
    if frame.combinations is not None and not any(combination.pattern for combination in frame.combinations):
        patterned = []
    parts = _sound_parts(result, mesh, diagnosis, for_checks or bool(patterned), progress)
    imposed = result.loads.take(np.isin(result.loads.case, patterned))
    imposed = by_span(layout, imposed, [spans for _, spans in parts if spans]) if patterned else imposed
    result.combinations = combinations = _combinations(layout, result.loads, imposed)
    _require_small(layout, len(combinations))
    rows, result.case_numbers = _with_patterns(frame, result.loads, imposed, combinations)
    rows = LoadRows.joined([rows, cuts(layout)]) if frame.analysis == "nonlinear" else rows
    factors = result.factor_matrix([(c.factors, c.pattern) for c in combinations])
    done = start = _CONDENSING * bool(mesh.panels)
    for part, spans in parts:
        share = (1 - start) * len(part.elements.sticks) / len(frame.sticks)
        try:
            result.parts.append(part.solve(combinations, rows, factors, for_checks, _ticker(progress, done, share)))
            result.spans += [spans] if spans else []
        except PartError as error:
            part.faults = [error.fault]
        result.faults += map(diagnosis.with_affected, part.faults)
        done += share
    result.notes = _notes(result)
    return result


def _with_plates(frame: Frame, progress: Progress | None) -> tuple[Mesh, list[Floor], list[Fault]]:
    """The mesh, the slabs that are not meshed, and the faults of the plates that are neither."""
    layout = Layout(frame)
    _require_small(layout, len(frame.combinations or ()))
    choice = Choice(layout)
    mesh = Mesh(layout, choice.meshed, _ticker(progress, 0, _MESHING))
    known: dict[bytes, Shares] = {}
    walls = [panel.joints for panel in mesh.panels if panel.sheet.is_wall]
    floors = [Floor(mesh.layout, plate, known, walls) for plate in choice.tributary]
    faults = [*choice.faults, *mesh.faults, *(floor.fault for floor in floors if floor.fault)]
    return mesh, [floor for floor in floors if not floor.fault], faults


def _meshed_plates(mesh: Mesh) -> dict[str, MeshedPlate]:
    panels: dict[str, list[Panel]] = {}
    for panel in mesh.panels:
        panels.setdefault(panel.sheet.plate.name, []).append(panel)
    return {name: MeshedPlate(mesh.layout, own, mesh.panels) for name, own in panels.items()}


def _require_small(layout: Layout, combinations: int) -> None:
    if len(layout.stick) * combinations > MOST_WORK:
        text = tr(
            "frame: {elements} lengths between joints times {combinations} combinations are more than the limit of "
            "{most}; give fewer combinations at a time",
            elements=len(layout.stick),
            combinations=combinations,
            most=MOST_WORK,
        )
        raise InputError(text)


def _sound_parts(
    result: FrameResult, mesh: Mesh, diagnosis: Diagnosis, with_spans: bool, progress: Progress | None
) -> list[tuple[Part, Spans | None]]:
    layout, parts = diagnosis.layout, []
    stopped = (name for fault in result.faults if fault.level is None for name in fault.affected)
    spoilt = [layout.number[name] for name in stopped if name in layout.number]
    for number in np.setdiff1d(diagnosis.stick_part, diagnosis.stick_part[spoilt]):
        floors = [floor.nodes for floor in result.floors if diagnosis.part[floor.nodes[0]] == number]
        panels = [panel for panel in mesh.panels if (diagnosis.part[panel.joints] == number).any()]
        for panel in panels:
            if progress:
                progress(_MESHING + (_CONDENSING - _MESHING) * mesh.panels.index(panel) / len(mesh.panels))
            panel.condense()
        part = Part(
            layout,
            np.flatnonzero(diagnosis.stick_part == number),
            np.flatnonzero(diagnosis.part == number),
            floors,
            panels,
        )
        try:
            part.system("ultimate")
            parts.append((part, Spans(part, floors, mesh.real_joints) if with_spans else None))
        except PartError as error:
            result.faults.append(diagnosis.with_affected(error.fault))
    return sorted(parts, key=lambda pair: pair[0].elements.sticks[0])


def _combinations(layout: Layout, rows: LoadRows, imposed: LoadRows) -> list[Combination]:
    frame, pushes = layout.frame, np.zeros((len(layout.frame.cases), 3))
    np.add.at(pushes, rows.case, rows.resultants())
    given = code_combinations(frame, distinct_patterns(imposed)) if frame.combinations is None else frame.combinations
    leans = frame.imperfections and layout.is_column.any() and frame.actions.sway_imperfection(1.0, 1) > 0
    return completed(frame, given, pushes, layout.direction if leans else None)


def _with_patterns(
    frame: Frame, rows: LoadRows, imposed: LoadRows, combinations: Sequence[Combination]
) -> tuple[LoadRows, dict[tuple[str, str | None], int]]:
    """Each pattern of a case becomes a case of its own. Also the number of each, by its name and pattern."""
    columns: dict[tuple[str, str | None], int] = {(case.name, None): n for n, case in enumerate(frame.cases)}
    parts = [rows]
    for pattern in dict.fromkeys(combination.pattern for combination in combinations if combination.pattern):
        for number in np.unique(imposed.case).tolist():
            parts.append(imposed.take((imposed.case == number) & loaded(imposed, pattern)))
            parts[-1].case[:] = columns.setdefault((frame.cases[number].name, pattern), len(columns))
    return LoadRows.joined(parts), columns


def _ticker(progress: Progress | None, done: float, share: float, pace: float = 0.9) -> Callable[[], None]:
    """The number of iterations is not known beforehand, so each leaves `pace` of what was left."""
    left = share

    def tick() -> None:
        nonlocal left
        left *= pace
        if progress:
            progress(done + share - left)

    return tick


def _notes(result: FrameResult) -> list[str]:
    frame, notes = result.frame, []
    if frame.plates:
        notes.append(plates_note())
    if result.mesh and result.mesh.under_slabs:
        text = tr(
            "A beam under a meshed slab is shown with its own forces. Its checks add the share of its flange, and also "
            "take its forces under triangles and trapezoids."
        )
        notes.append(text)
    if result.floors:
        notes.append(tr("Each slab is rigid in its plane and ties its floor, so its beams show no axial force."))
    if not any(case.self_weight for case in frame.cases):
        notes.append(tr("No case has self_weight, so the frame's own weight counts only if it is among the loads."))
    used = {name for combination in result.combinations for name, factor in combination.factors.items() if factor}
    if unused := [case.name for case in frame.cases if case.name not in used]:
        notes.append(tr("No combination uses these cases: {names}.", names=", ".join(unused)))
    winds = [case.name for case in frame.cases if case.type == "wind"]
    if frame.combinations is None and len(winds) == 1:
        notes.append(
            tr("The wind blows only as in the case {name}; add a case for each other direction.", name=winds[0])
        )
    return notes
