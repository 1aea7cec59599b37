"""The frame's load cases as rows on sticks and nodes."""

from collections.abc import Mapping

import numpy as np

from ...language import tr
from ...model.frame import UNIT_WEIGHT, AreaLoad, Case, Fault, LineLoad, NodeLoad, PlateLoad, PointLoad, WindLoad
from .floors import Floor
from .layout import Layout
from .loads import LINE, NODE, POINT, LoadRows
from .plates.loads import MeshedPlate
from .wind import wind_rows


def case_rows(layout: Layout, floors: Mapping[str, Floor | MeshedPlate]) -> tuple[LoadRows, list[Fault]]:
    """Also the loads that rest on nothing. Those on a member or slab that has its own fault are passed over."""
    parts, faults = [], list[Fault]()
    for number, case in enumerate(layout.frame.cases):
        rows = LoadRows.joined([*_on_sticks(layout, case), *_on_the_building(layout, floors, case, faults)])
        rows.case[:] = number
        parts.append(rows)
    return LoadRows.joined(parts), faults


def stick_weights(layout: Layout) -> LoadRows:
    pieces = [(n, p.start, p.end, p.profile.area) for n, stick in enumerate(layout.sticks) for p in stick.pieces]
    number, start, end, area = np.array(pieces).T
    stick = number.astype(int)
    x = np.column_stack([start, end]) * layout.lengths[stick, None]
    whole = UNIT_WEIGHT * np.bincount(stick, area * np.diff(x)[:, 0])
    given = np.array([np.nan if own.weight is None else own.weight for own in layout.sticks])
    values = np.zeros((len(stick), 2, 6))
    values[:, :, 2] = (-1000 * UNIT_WEIGHT * area * np.where(np.isnan(given), 1, given / whole)[stick])[:, None]
    return LoadRows.of(LINE, stick, x, values)


def _on_sticks(layout: Layout, case: Case) -> list[LoadRows]:
    lines = [load for load in case.loads if isinstance(load, LineLoad) and load.member in layout.number]
    points = [load for load in case.loads if isinstance(load, PointLoad) and load.member in layout.number]
    nodal = [load for load in case.loads if isinstance(load, NodeLoad)]
    sticks = np.array([layout.number[load.member] for load in lines], int)
    values = np.zeros((len(lines), 2, 6))
    values[..., :3] = np.reshape([load.q for load in lines], (-1, 2, 3))
    values[..., 3:] = (np.array([load.torque for load in lines])[:, None] * layout.axes[sticks, 0])[:, None]
    on = [layout.number[load.member] for load in points]
    return [
        LoadRows.of(LINE, sticks, [load.x for load in lines], values),
        LoadRows.of(POINT, on, [load.x for load in points], [(*load.force, *load.moment) for load in points]),
        LoadRows.of(NODE, layout.node_at([load.at for load in nodal]), 0, [(*x.force, *x.moment) for x in nodal]),
        stick_weights(layout) if case.self_weight else LoadRows(),
    ]


def _on_the_building(
    layout: Layout, floors: Mapping[str, Floor | MeshedPlate], case: Case, faults: list[Fault]
) -> list[LoadRows]:
    parts, ends = [], [own.wall_ends for own in floors.values() if isinstance(own, MeshedPlate)]
    posts = np.vstack([np.zeros((0, 2), int), *ends])
    pressures = {name: np.array([0, 0, -_weight(floor) * bool(case.self_weight)]) for name, floor in floors.items()}
    for load in case.loads:
        rows: LoadRows | None = None
        if isinstance(load, AreaLoad) and load.plate in floors:
            pressures[load.plate] += load.pressure
        elif isinstance(load, PlateLoad) and load.plate in floors:
            floor, line = floors[load.plate], np.array(load.line)
            if (rows := floor.along(line, np.array(load.force))) is None:
                faults.append(floor.off_slab(case.name, line))
            elif any(load.moment):
                parts.append(floor.turning(line[0], np.array(load.moment)))
        elif isinstance(load, WindLoad) and (rows := wind_rows(layout, posts, load, case.name)) is None:
            text = tr("The wind of the case {case} meets no column above the ground.", case=case.name)
            faults.append(Fault("load", text))
        parts += [rows] if rows is not None else []
    return parts + [floors[name].uniform(pressure) for name, pressure in pressures.items() if pressure.any()]


def _weight(floor: Floor | MeshedPlate) -> float:
    """In kPa."""
    plate = floor.plate
    return 1e6 * (UNIT_WEIGHT * plate.thickness if plate.weight is None else plate.weight / floor.polygon.area)
