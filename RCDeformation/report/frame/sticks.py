"""Pictures of the stick model, and of its loads."""

from collections.abc import Sequence

import numpy as np

from ...analysis.frame.loads import LINE, NODE
from ...language import tr
from ...model.frame import FREEDOMS, AreaLoad, Fault, Plate
from .picture import FAINT, HELD, INK, LOADED, NEGATIVE, POSITIVE, WARNING, Picture, Tag, figure, ring_lines, segments
from .scope import Scope

_SQUARE = np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)], float)
_ARROWS_IN_A_SPAN = 8


def bare_frame(scope: Scope, caption: str, colour: str = INK) -> Picture:
    """The sticks, the rigid offsets and the supports, and the places of the faults."""
    layout, picture = scope.layout, Picture(caption)
    picture.add(layout.nodes[layout.offsets[scope.shown_nodes[layout.offsets[:, 0]]]], colour, 2)
    picture.add(segments(layout.starts, layout.ends)[scope.shown], colour, 2)
    _add_supports(picture, scope)
    for fault in scope.result.faults:
        add_fault(picture, scope, fault)
    return picture


def stick_model(scope: Scope) -> Picture:
    caption = tr("The stick model: offsets are orange, hinges are white, fixed supports are blocks.")
    layout, picture = scope.layout, bare_frame(scope, caption)
    for plate in () if scope.members else layout.frame.plates:
        picture.add(np.concatenate([ring_lines(ring) for ring in (plate.outline, *plate.holes)]), POSITIVE, 1)
    picture.add(layout.nodes[layout.offsets[scope.shown_nodes[layout.offsets[:, 0]]]], NEGATIVE, 3)
    _, first = np.unique(layout.body[scope.shown_nodes], return_index=True)
    picture.add(layout.nodes[scope.shown_nodes][first, None], INK, 6)
    hinges = [
        [layout.point_on(np.array(number), np.array(x))]
        for number, stick in enumerate(layout.sticks)
        for released, x in zip(stick.hinges, (scope.unit, stick.length - scope.unit), strict=True)
        if released and scope.shown[number]
    ]
    picture.add(hinges, INK, 12)
    picture.add(hinges, "#ffffff", 8)
    for warning in scope.result.warnings:
        picture.add([[point] for point in warning.points], NEGATIVE, 14)
    return picture


def add_fault(picture: Picture, scope: Scope, fault: Fault) -> None:
    layout = scope.layout
    numbers = [layout.number[name] for name in fault.members if name in layout.number]
    picture.add(segments(layout.starts, layout.ends)[numbers], WARNING, 5)
    for plate in layout.frame.plates:
        if plate.name in fault.plates:
            picture.add(ring_lines(plate.outline), WARNING, 4)
    picture.add([[point] for point in fault.points], WARNING, 14)
    if places := [*fault.points[:1], *(layout.starts + layout.ends)[numbers[:1]] / 2]:
        picture.tags.append(Tag(np.array(places[0]), f"! {', '.join((*fault.members, *fault.plates)[:2])}", WARNING))


def _add_supports(picture: Picture, scope: Scope) -> None:
    """A block for a fixed support, a pyramid for a pinned one, and a pyramid on a second plate for any other."""
    lines, size = [], scope.unit
    for support, node in zip(scope.layout.frame.supports, scope.layout.support_nodes, strict=True):
        if scope.shown_nodes[node] or not scope.members:
            is_fixed, at = set(support.fixed) == set(FREEDOMS), np.array(support.at)
            foot = at + size * (_SQUARE - (0, 0, 0.7 if is_fixed else 1.6))
            head = at + size * _SQUARE * is_fixed
            lines += [ring_lines(foot), segments(foot, head), ring_lines(head)]
            if not is_fixed and set(support.fixed) != set(FREEDOMS[:3]):
                lines.append(ring_lines(foot - (0, 0, 0.5 * size)))
    picture.add(np.concatenate(lines) if lines else [], HELD, 2)


def case_loads(scope: Scope, plates: Sequence[Plate] = ()) -> Picture:
    """As they reach the sticks, so a slab's load shows in its triangles and trapezoids.

    Where only some members are shown, `plates` are those that go with them.
    """
    layout, case = scope.layout, scope.layout.frame.cases[int(scope.loading)]
    rows = scope.result.loads.take(scope.result.loads.case == scope.loading)
    x, y, z = map(figure, rows.resultants().sum(axis=0))
    caption = tr("Case {name}, in kN/m and kN. In all: X {x}, Y {y}, Z {z} kN.", name=case.name, x=x, y=y, z=z)
    picture, at_node = bare_frame(scope, caption, FAINT), rows.shape == NODE
    pressures: dict[str, float] = {}
    for load in case.loads:
        if isinstance(load, AreaLoad):
            pressures[load.plate] = pressures.get(load.plate, 0.0) - load.pressure[2]
    for plate in plates if scope.members else layout.frame.plates:
        if plate.name in pressures:
            text = tr("{value:g} kPa", value=round(pressures[plate.name], 2))
            picture.tags.append(Tag(np.mean(plate.outline, axis=0), text, POSITIVE))
    nodal, rows = rows.take(at_node), rows.take(rows.shape < NODE)
    nodal, rows = nodal.take(scope.shown_nodes[nodal.on]), rows.take(scope.shown[rows.on])
    lines, points = rows.take(rows.shape == LINE), rows.take(rows.shape != LINE)
    _add_line_loads(picture, scope, lines.on, lines.x, lines.values[..., :3])
    places = np.vstack([layout.nodes[nodal.on], layout.point_on(points.on, points.x[:, 0])])
    places, same = np.unique(places.round(), axis=0, return_inverse=True)
    forces = np.zeros_like(places)
    np.add.at(forces, same.ravel(), np.vstack([nodal.values[:, 0, :3], points.values[:, 0, :3]]))
    sizes = np.linalg.norm(forces, axis=1)
    # A slab's corners shed slight point loads, which must not be drawn at full length.
    usual = np.abs(lines.values[..., :3]).max(initial=1e-6)  # kN, on a metre
    shafts = forces * scope.reach / max(sizes.max(initial=0), usual)
    seen = np.flatnonzero(np.linalg.norm(shafts, axis=1) > 0.05 * scope.reach)
    picture.add_arrows(places[seen], shafts[seen], LOADED, 2)
    picture.tags += [Tag(places[n] - shafts[n], figure(sizes[n]), LOADED) for n in seen[np.argsort(-sizes[seen])]]
    return picture


def _add_line_loads(picture: Picture, scope: Scope, on: np.ndarray, x: np.ndarray, values: np.ndarray) -> None:
    """The sum on each stick, read just before and just after each place where a load starts or ends."""
    sticks, stations, sums, arrows = [], [], [], []
    order = np.argsort(on, kind="stable")
    for own in np.split(order, np.flatnonzero(np.diff(on[order])) + 1) if len(on) else ():
        evenly = np.linspace(0, scope.layout.lengths[on[own[0]]], _ARROWS_IN_A_SPAN + 1)
        marks = np.unique(np.append(x[own], evenly).round())
        at = (marks[:, None] + (-0.6, 0.6)).ravel()
        shares = (at[:, None] - x[own, 0]) / np.maximum(np.diff(x[own])[:, 0], 1e-9)
        within = (shares >= 0) & (shares < 1)
        sums.append((within * (1 - shares)) @ values[own, 0] + (within * shares) @ values[own, 1])
        sticks.append(np.full(len(at), on[own[0]]))
        stations.append(at)
        arrows.append(np.isin(marks, evenly.round()).repeat(2) & (np.arange(len(at)) % 2 == 1))
    if not sticks:
        return
    stick, total, has_arrow = np.concatenate(sticks), np.concatenate(sums), np.concatenate(arrows)
    sizes, feet = np.linalg.norm(total, axis=1), scope.layout.point_on(stick, np.concatenate(stations))
    shafts = 0.7 * total * scope.reach / max(sizes.max(), 1e-9)
    heads, joined = feet - shafts, np.flatnonzero(stick[1:] == stick[:-1])
    picture.add(segments(feet[joined], feet[joined + 1], heads[joined + 1], heads[joined]), LOADED, opacity=0.2)
    picture.add(segments(heads[joined], heads[joined + 1]), LOADED, 1.5)
    picture.add_arrows(feet[has_arrow], shafts[has_arrow], LOADED, 1)
    middle = np.abs(np.concatenate(stations) / scope.layout.lengths[stick] - 0.5)
    order = np.lexsort((middle, -sizes.round(2)))
    peaks = order[np.sort(np.unique(stick[order], return_index=True)[1])]
    picture.tags += [Tag(heads[n], figure(sizes[n]), LOADED) for n in peaks if sizes[n] >= 0.05]
