"""The report's chapter on the frame."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...analysis.frame.elements import FORCES
from ...analysis.frame.plates.results import QUANTITIES
from ...analysis.frame.results import FrameResult, plates_note
from ...language import tr
from ...recognition.frame.result import ModelFrame
from ..blocks import Block, Drawing, Text
from ..frame_text import heads_title
from ..html_figures import BlockWriter
from ..html_summary import heading
from . import nonlinear, tables
from .picture import Picture
from .plates import contours, head_table, solved_panels
from .responses import deformed_shape, force_diagram, force_limits, reactions
from .scope import Scope
from .sticks import stick_model
from .storey import loads_on_page
from .svg import picture_svg, projection

_MOST_IN_ONE_VIEW = 30  # members; the diagrams of a larger frame are drawn for one plane of it
_MOST_CASES_DRAWN = 6
_IN_PLANE = 300.0  # mm
_NEGLIGIBLE = 0.5  # kN or kN·m


class FrameReport(NamedTuple):
    result: FrameResult
    model: ModelFrame | None = None  # if it was made from solids


def frame_findings(report: FrameReport) -> list[Text]:
    result, model = report
    warnings = [*(model.warnings if model else ()), *result.warnings]
    notes = [*tables.missing_actions(result.frame.cases), *result.notes, *(model.notes if model else ())]
    return [
        *(Text(tables.fault_line(fault), warning=True) for fault in result.faults),
        *tables.headlines(result),
        *nonlinear.least_load_factor(result),
        *(Text(warning.message, warning=True) for warning in warnings),
        *map(Text, notes),
    ]


def frame_html(report: FrameReport) -> str:
    (result, model), writer = report, BlockWriter()
    parts = [f'<section id="frame" class="frame">{heading(2, tr("Frame"))}', writer.html(frame_findings(report))]
    sections = []
    if result.layout is not None:
        parts.append(writer.guarded(lambda: [_drawing(result, stick_model(Scope(result)))]))
        sections += [(tr("Loads"), lambda: _loads(result))]
    if nonlinear.ultimate_outcomes(result):
        sections += [(tr("Load factor of the frame"), lambda: _load_factors(result))]
    if result.parts:
        sections += [
            (tr("Deformed shape"), lambda: _shapes(result)),
            (tr("Envelopes of the forces"), lambda: _envelopes(result)),
            (tr("Reactions"), lambda: _reactions(result)),
        ]
    if result.panels:
        sections += [(tr("Slabs and walls"), lambda: _plates(result))]
    if model is not None:
        sections += [(tr("Solids"), lambda: iter([Text(tables.weight_text(model)), tables.short_account(model)]))]
    parts += [heading(3, title) + writer.guarded(blocks) for title, blocks in sections]
    if result.parts:  # the longest table comes last
        table = writer.guarded(lambda: [tables.combination_table(result)])
        parts += [heading(3, tr("Combinations")), f'<div class="combinations">{table}</div>']
    return "".join([*parts, "</section>"])


def _drawing(result: FrameResult, picture: Picture, turn: float = 32.0, tilt: float = 24.0) -> Drawing:
    eye = projection(turn + (result.layout.direction if result.layout else 0.0), tilt)
    return Drawing(picture.caption, lambda _: picture_svg(picture, eye))


def _loads(result: FrameResult) -> Iterator[Block]:
    yield tables.case_table(result)
    cases = result.frame.cases
    winds = [n for n, case in enumerate(cases) if case.type == "wind"]
    for number in [n for n, case in enumerate(cases) if case.loads and n not in winds[1:]][:_MOST_CASES_DRAWN]:
        yield _drawing(result, loads_on_page(result, number))


def _load_factors(result: FrameResult) -> Iterator[Block]:
    worst = Scope(result, nonlinear.ultimate_outcomes(result)[0][0])
    yield nonlinear.path_plot(result)
    yield _drawing(result, nonlinear.cracked_places(worst))
    if len(worst.layout.sticks) <= _MOST_IN_ONE_VIEW:
        yield _drawing(result, nonlinear.beside_elastic(worst, "My"))
    yield nonlinear.load_factor_table(result)


def _shapes(result: FrameResult) -> Iterator[Block]:
    """Under the service combinations that sway it most, and that bend it most."""
    chosen = Scope(result, "service").combinations or Scope(result, "ultimate").combinations
    sways = np.fmax.reduce([np.abs(part.movements[:, :2]).max(axis=(0, 1)) for part in result.parts])
    bends = np.fmax.reduce([np.abs(part.deflection_samples[:, :, 1]).max(axis=(0, 1)) for part in result.parts])
    for number in dict.fromkeys(chosen[np.nan_to_num(sizes[chosen]).argmax()] for sizes in (sways, bends)):
        yield _drawing(result, deformed_shape(Scope(result, number)))


def _envelopes(result: FrameResult) -> Iterator[Block]:
    whole = Scope(result, "ultimate" if Scope(result, "ultimate").combinations else "service")
    is_large = len(whole.layout.sticks) > _MOST_IN_ONE_VIEW
    yield Text(tr("Blue is positive and orange negative. A moment is drawn on the side in tension."))
    if is_large:
        yield Text(tr("Each force is drawn in the plane of the frame where it is greatest."))
    for force in FORCES:
        stick, _, limits = force_limits(whole, force)
        if len(stick) and np.abs(limits).max() >= _NEGLIGIBLE:
            worst = int(stick[np.abs(limits).max(axis=1).argmax()])
            members, turn = _plane_through(whole, worst, force) if is_large else ((), 32.0)
            picture = force_diagram(Scope(result, whole.loading, members), force)
            picture.caption += " " + tr("(greatest in {name})", name=whole.layout.sticks[worst].name)
            yield _drawing(result, picture, turn)


def _plane_through(scope: Scope, stick: int, force: str) -> tuple[set[str], float]:
    """The members of the upright plane in which the stick bends, and the turn of an eye that faces it."""
    layout = scope.layout
    along = layout.axes[stick, 0 if not layout.is_column[stick] else 1 if force in ("Mz", "Vy") else 2]
    angle = float(np.degrees(np.arctan2(along[1], along[0])) + 45) % 180 - 45
    across = np.array([-np.sin(np.radians(angle)), np.cos(np.radians(angle)), 0])
    away = np.abs((np.stack([layout.starts, layout.ends]) - layout.starts[stick]) @ across).max(axis=0)
    return set(layout.names([stick, *np.flatnonzero(away < _IN_PLANE)])), angle + 15 - layout.direction


def _plates(result: FrameResult) -> Iterator[Block]:
    """Each quantity in plan, on the slab where it is greatest."""
    yield Text(plates_note())
    ultimate, service = (Scope(result, kind) for kind in ("ultimate", "service"))
    ultimate, service = (
        one if one.combinations else other for one, other in ((ultimate, service), (service, ultimate))
    )
    for number, quantity in enumerate(QUANTITIES[:3]):
        scope = service if quantity == "w" else ultimate
        if slabs := [one for one in solved_panels(scope) if not one.panel.sheet.is_wall]:
            worst = max(slabs, key=lambda one: np.abs(one.extremes[number][:, scope.combinations]).max())
            level = worst.panel.sheet.origin[2]
            picture = contours(
                scope, quantity, [one for one in slabs if abs(one.panel.sheet.origin[2] - level) < _IN_PLANE]
            )
            picture.caption += " " + tr("(greatest in {name})", name=worst.panel.sheet.plate.name)
            yield _drawing(result, picture, 0.0, 90.0)
    if (table := head_table(ultimate)).rows:
        yield replace(table, title=f"{heads_title()} ({ultimate.title})")


def _reactions(result: FrameResult) -> Iterator[Block]:
    for kind in ("ultimate", "service"):
        if (scope := Scope(result, kind)).combinations:
            if kind == "ultimate":
                yield _drawing(result, reactions(scope))
            yield replace(tables.reaction_table(scope), title=scope.title.capitalize())
