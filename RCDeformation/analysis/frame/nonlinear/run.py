"""From a frame's first-order result to its nonlinear one."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from ....language import listed, tr
from ....model.frame import Combination, Fault
from ....model.member import Load, Member, Unreadable
from ..arrays import as_point
from ..members import FrameMembers
from ..results import FrameResult
from .members import Deferred
from .outcome import NonlinearResult
from .solving import PartSolver

Ticker = Callable[[float, float], Callable[[], None]]  # for work from one share of the whole, and of another in size


def make_nonlinear(result: FrameResult, for_checks: bool, ticker: Ticker, fineness: int = 1) -> None:
    """The first-order forces tell which flanges count, how much of each load lasts, and which way a column bows."""
    known, combinations = FrameMembers(result), result.combinations
    pairs, result.parts, result.spans = list(zip(result.parts, result.spans, strict=True)), [], []
    done = 0.0
    for first_order, spans in pairs:
        part = first_order.part
        names, share = part.layout.names(part.elements.sticks), len(part.elements.sticks) / len(result.frame.sticks)
        members = [_read(result, known, name) for name in names]
        faults = list(_unready(members))
        if not faults:
            each = share / len(combinations)
            solver = PartSolver(result, first_order, spans, [m for m in members if isinstance(m, Member)], fineness)
            found = solver.solve(for_checks, lambda k, d=done, e=each: ticker(d + k * e, e))  # type: ignore[misc]
            result.parts.append(found)
            result.spans.append(spans)
            faults = list(_unsolved(found, combinations, names))
            result.notes += _overload_notes(found, combinations)
        result.faults += [replace(fault, affected=names) for fault in faults]
        done += share
    if any(own.part.assembly.plates.panels for own in result.parts):
        result.notes.append(tr("Slabs and walls stay elastic, so the load factor takes their strength for granted."))


def _read(result: FrameResult, known: FrameMembers, name: str) -> Member | Unreadable:
    if name not in known.placed:
        return Unreadable(name, known.reasons[name])
    placed = known.placed[name]
    if (entry := placed.stick.entry) is None:
        return Unreadable(name, tr("No bars: add main bars to the member, or give a layout of bars."))
    given, read = entry
    member = read(placed.stated(given))
    if not isinstance(member, Member):
        return member
    loads = Deferred(lambda: placed.loaded(member).loads)
    lacks_uses = any(combination.unfavourable for combination in result.combinations)
    frame = placed.known(bool(member.loads)) if lacks_uses else None  # for the creep under the worst uses
    return replace(member, loads=cast(tuple[Load, ...], loads), frame=frame)


def _unready(members: Sequence[Member | Unreadable]) -> Iterator[Fault]:
    bare = [m.name for m in members if isinstance(m, Member) and not all(len(s.section.bars) for s in m.segments)]
    if bare:
        text = tr(
            "The nonlinear analysis needs bars along the whole of every member, and these lack them: {names}. "
            "Design them first, with Design in FreeCAD or with the command rcdeformation design.",
            names=listed(bare),
        )
        yield Fault("bars", text, tuple(bare))
    for member in members:
        if isinstance(member, Unreadable):
            text = tr("{name} cannot take its place in the frame. {reason}", name=member.name, reason=member.reason)
            yield Fault("unreadable", text, (member.name,))


def _unsolved(found: NonlinearResult, combinations: Sequence[Combination], names: tuple[str, ...]) -> Iterator[Fault]:
    endings = {combinations[k].name: found.outcomes[k].ending for k in np.flatnonzero(~found.solved)}
    overloads = {name: own for name, own in endings.items() if own and own.factor}
    if overloads:
        worst, ending = min(overloads.items(), key=lambda pair: pair[1].factor or 0)
        layout = found.part.layout
        at = as_point(layout.point_on(np.array(layout.number[ending.member]), np.array(ending.x)))
        text = tr(
            "The frame carries only {factor:.2f} of the load of {combination}. It fails in {name}, at {x:.0f} mm; "
            "strengthen it there.",
            factor=ending.factor,
            combination=worst,
            name=ending.member,
            x=ending.x,
        )
        yield Fault("overload", text, (ending.member,), (at,), combinations=tuple(overloads))
    if lost := [name for name in endings if name not in overloads]:
        text = tr(
            "The nonlinear analysis found no stable equilibrium under {names}. Strengthen the frame, or choose the "
            "second-order analysis.",
            names=listed(lost),
        )
        yield Fault("convergence", text, names, combinations=tuple(lost))


def _overload_notes(found: NonlinearResult, combinations: Sequence[Combination]) -> list[str]:
    endings = [
        (c.name, own.ending)
        for c, own, solved in zip(combinations, found.outcomes, found.solved, strict=True)
        if solved
    ]
    notes = []
    if names := [name for name, ending in endings if ending and (ending.factor or 1) < 1]:
        text = tr(
            "The frame does not carry {names}. Their forces are those at failure, divided by the load factor.",
            names=listed(names),
        )
        notes.append(text)
    if names := [name for name, ending in endings if ending and ending.factor is None]:
        notes.append(tr("The search for the load factor did not converge under {names}.", names=listed(names)))
    return notes
