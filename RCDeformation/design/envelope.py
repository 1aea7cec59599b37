"""What the loads ask along a member, and the few of them that govern."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ..analysis.critical import CriticalSearch
from ..analysis.second_order.supports import PINNED, effective_lengths
from ..codes.rules.anchorage import Web
from ..model.forces import ForceTable
from ..model.member import Load, Member
from .estimate import Estimator
from .line import Line, Span

_FEW = 4  # loads, among which there is nothing to choose
_MOST_SLENDER = 5  # loads that are taken for a column's stability
_LIKE_SHEAR = 0.93
_LEVER = 0.8  # of the depth
_FAILURE_CURVATURE = 0.005  # times the depth
_LEAST_LINK_FORCE = 0.25  # MPa, on the web's width


def forces_along(span: Span, loads: Sequence[Load]) -> tuple[np.ndarray, np.ndarray]:
    """(load, station, [N, My, Mz]) and (load, station, [Vz, Vy])."""
    table = ForceTable([load.forces for load in loads], [span.member.length] * len(loads))
    rows, stations = np.broadcast_arrays(np.arange(len(loads))[:, None], span.x / span.length)
    shears = np.stack([plane.shear(rows, stations)[0] for plane in table.planes], axis=-1)
    return table.at(rows, stations), np.nan_to_num(shears)


@lru_cache(maxsize=32)
def _ultimate_forces(span: Span) -> tuple[np.ndarray, np.ndarray]:
    return forces_along(span, span.upright.ultimate_loads)


def main_axis(line: Line) -> int:
    """The plane whose moment asks more of the bars; without moments, a column's weaker one."""
    moments = np.max([np.abs(_ultimate_forces(s)[0]).max(axis=(0, 1)) for s in line.spans], axis=0)
    demand = (moments[1:] + 1e-9 * (line.member.kind == "column")) / line.section.depths
    return int(demand[1] > demand[0])


def tension_profiles(line: Line, axis: int) -> np.ndarray:
    """(face, station): the greatest force in each chord, in kN. Compression gives no relief."""
    parts = []
    for span in line.spans:
        forces, depths = _ultimate_forces(span)[0], _LEVER * line.section.depths / 1000
        main, side = (forces[..., 1 + plane] / depths[plane] for plane in (axis, 1 - axis))
        others = np.maximum(-forces[..., 0], 0) / 2 + np.abs(side) / 4
        parts.append([span.in_order(np.maximum(sign * main + others, 0).max(axis=0)) for sign in (1, -1)])
    return np.concatenate(parts, axis=1)


def shifted(line: Line, axis: int, profiles: np.ndarray) -> np.ndarray:
    """By the code's longest shift, with light links."""
    depth, width = line.section.depths[axis], line.section.area / line.section.depths[axis]
    web, code = Web(*np.array([np.inf, 0.9 * depth, _LEAST_LINK_FORCE * width, 0.0])), line.member.code
    shift, x = code.anchorage.shift(web, code.shear), line.x
    offsets = np.linspace(-1, 1, 13)[:, None] * shift.length
    relief = 0.5 * shift.link_force * offsets**2 / (_LEVER * depth) / 1000
    return np.array([(np.interp(x + offsets, x, own) - relief).max(axis=0) for own in profiles])


def governing(span: Span, estimator: Estimator, bars: np.ndarray) -> tuple[set[str], list[tuple[str, np.ndarray]]]:
    """The names of the loads to design from, and the forces that a first guess must carry. `bars` are a likely set."""
    member, ultimate = span.upright, span.upright.ultimate_loads

    def usage(forces: np.ndarray) -> np.ndarray:
        return estimator.of_each([bars], forces)[0]

    rows = CriticalSearch([member]).first()
    smallest = min(piece.section.area for piece in span.pieces)
    own = np.array([segment.section.area < 1.001 * smallest for segment in member.segments])[rows.segment]
    used, is_column = usage(rows.forces), member.kind == "column"
    chosen = []
    for group in _by_direction(rows.forces, span) if not is_column else [np.ones(len(used), bool)]:
        chosen += _worst_of_loads(rows.load, used * (group & own), 1 + is_column)
    first = [(ultimate[rows.load[row]].name, rows.forces[row]) for row in chosen]
    picked = [int(rows.load[row]) for row in (*chosen, used.argmax())]
    forces, shears = _ultimate_forces(span)
    if member.length and (pressed := forces[..., 0].max(axis=1) > 0).any():
        grown = _deflected(member, forces[:, _evenly(span, 5)])[:, slice(None) if is_column else slice(2, None, 5)]
        owner, grown = np.arange(len(grown)).repeat(grown.shape[1]), grown.reshape(-1, 3)
        worst = _worst_of_loads(owner, usage(grown) * pressed[owner], _MOST_SLENDER if is_column else 1)
        picked += owner[worst].tolist()
        first += [(ultimate[owner[row]].name, grown[row]) for row in worst[: int(is_column)]]
    if len(member.loads) <= _FEW:
        return {load.name for load in member.loads}, first
    sheared = np.abs(shears).sum(axis=-1) if is_column else np.abs(shears).sum(axis=-1)[:, [0, -1]]
    picked += np.unique(sheared.argmax(axis=0)[sheared.max(axis=0) >= (0.999 if is_column else 0.5) * sheared.max()])[
        :2
    ].tolist()
    torques = [max(map(abs, load.forces.T.values)) if load.forces.T else 0.0 for load in ultimate]
    picked += [int(np.argmax(torques))] * any(torques)
    names = {ultimate[number].name for number in picked}
    for kind in {load.combination for load in member.service_loads}:
        service = [load for load in member.service_loads if load.combination == kind]
        forces = forces_along(span, service)[0][:, _evenly(span, 9)].reshape(-1, 3)
        used = usage(forces)
        for group in [np.ones(len(used), bool)] if is_column else _by_direction(forces, span)[:2]:
            names |= {service[row // 9].name for row in _worst_of_loads(np.arange(len(used)) // 9, used * group, 1)}
    return names, first


def sheared_most(span: Span) -> set[str]:
    """The loads that may decide the links: at a few stations the greatest shears, and the least compressed of those."""
    loads = span.upright.ultimate_loads
    if len(loads) <= _FEW:
        return {load.name for load in loads}
    forces, shears = (own[:, _evenly(span, 6)] for own in _ultimate_forces(span))
    sizes = np.abs(shears).sum(axis=-1)
    pulled = np.where(sizes >= _LIKE_SHEAR * sizes.max(axis=0), forces[..., 0], np.inf).argmin(axis=0)
    return {loads[number].name for number in (*np.argsort(-sizes, axis=0)[:2].ravel(), *pulled)}


def _evenly(span: Span, count: int) -> np.ndarray:
    return np.linspace(0, len(span.x) - 1, count).astype(int)


def _by_direction(forces: np.ndarray, span: Span) -> list[np.ndarray]:
    main, side = (forces[:, 1:] / span.pieces[0].section.depths).T
    flat = np.abs(side) > np.abs(main)
    return [~flat & (main >= 0), ~flat & (main < 0), flat & (side > 0), flat & (side < 0)]


def _worst_of_loads(load: np.ndarray, used: np.ndarray, count: int) -> list[int]:
    order = np.argsort(-used, kind="stable")[: np.count_nonzero(used > 1e-6)]
    return order[np.sort(np.unique(load[order], return_index=True)[1])[:count]].tolist()


def _deflected(member: Member, forces: np.ndarray) -> np.ndarray:
    """(load, row, force) from (load, station, force): with a rough second-order moment, in one plane at a time."""
    lengths, at = np.array(effective_lengths(member)), np.linspace(0, 1, forces.shape[1])
    levers = lengths**2 / 10 * _FAILURE_CURVATURE / member.segments[0].section.depths
    found = []
    for plane, support in enumerate(member.supports):
        is_bow = support == PINNED and lengths[plane] <= (member.length or 0)
        grown, shape = forces.copy(), np.sin(np.pi * at) if is_bow else 1.0
        added = np.maximum(forces[..., 0], 0) * levers[plane] * shape / 1000
        grown[..., 1 + plane] += np.where(forces[..., 1 + plane] < 0, -added, added)
        found.append(grown)
    return np.concatenate(found, axis=1)
