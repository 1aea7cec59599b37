"""The supports that a member may have, where they are left out."""

from dataclasses import replace
from math import inf
from operator import is_

from ..analysis.second_order.cases import is_compressed
from ..analysis.second_order.levers import deflects
from ..analysis.second_order.supports import section_changes
from ..model.member import Load, Member
from ..model.supports import CANTILEVERS, fits_cantilever, lacks_moments, with_omitted_moments
from .defaults import Checks, Trial
from .load_assumptions import given_loads

_STABILITY, _DETAILING, _DEFLECTION = (frozenset({name}) for name in ("stability", "detailing", "deflection"))
_UNBRACED = 1.05  # an effective length of more times the length shows that an end can move


def other_supports(member: Member) -> list[Trial]:
    trials = _free_ends(member) + _free_in_service(member)
    # The loads that no trial took must stay in one, for the assumptions that are tried on top of this.
    taken = {name for trial in trials for name in trial.checks}
    rest = tuple(load for load in member.loads if load.name not in taken)
    return [*trials, Trial(member.under(rest), {})] if trials and rest else trials


def _may_be_column(member: Member) -> bool:
    if member.kind == "column" or member.is_heavily_compressed:
        return True
    loads = member.ultimate_loads
    return "kind" in member.left_out and bool(loads) and all(map(is_compressed, loads)) and deflects(member)


def _free_ends(member: Member) -> list[Trial]:
    """A member whose diagrams are a cantilever's is tried as one. Any column may sway, as much as a cantilever does."""
    planes = [number for number, name in enumerate(("My", "Mz")) if f"supports {name}" in member.left_out]
    # An effective length does not say which end carries the side loads.
    planes += [n for n in _unbraced_planes(member) if n not in planes and _has_side_loads(member, n)]
    if not planes or not member.length:
        return []
    bent = [n for n in planes if any(_is_bent(load, n) for load in member.loads)]
    trials, sways = [], _may_be_column(member)
    changes = sways and bool(section_changes(member))
    for root, scheme in zip((0, -1), CANTILEVERS, strict=True):
        free = [n for n in bent if fits_cantilever(member.loads, member.length, n, root)]
        if free:
            trials.append(_with_supports(member, planes if free == bent else free, scheme, member.loads, None))
        elif sways and (loads := [x for x in member.ultimate_loads if _sways_about(x, root, changes)]):
            trials.append(_with_supports(member, planes, scheme, loads, _STABILITY))
        if free and sways and free != bent:
            trials.append(_with_supports(member, planes, scheme, member.ultimate_loads, _STABILITY))
    return trials


def _free_in_service(member: Member) -> list[Trial]:
    """Deflection goes by the service loads' diagrams alone, and an effective length does not say where it starts."""
    loads, length, trials = member.service_loads, member.length or 0, []
    planes = [n for n in _unbraced_planes(member) if any(_is_bent(load, n) for load in loads)]
    for root, scheme in zip((0, -1), CANTILEVERS, strict=True):
        free = [n for n in planes if fits_cantilever(loads, length, n, root)]
        if any(member.effective_length[n] or not fits_cantilever(member.loads, length, n, root) for n in free):
            trials.append(_with_supports(member, free, scheme, loads, _DEFLECTION))
    return trials


def _unbraced_planes(member: Member) -> list[int]:
    """Those in which nothing that is given holds both ends."""
    planes = [n for n, name in enumerate(("My", "Mz")) if member.length and f"ends {name}" in member.left_out]
    return [n for n in planes if (member.effective_length[n] or inf) > _UNBRACED * (member.length or 0)]


def _has_side_loads(member: Member, number: int) -> bool:
    return any(plane.uniform or plane.points for plane in (x.forces.plane(number) for x in given_loads(member)))


def _is_bent(load: Load, number: int) -> bool:
    plane = load.forces.plane(number)
    return any(plane.moment.values) or lacks_moments(plane)


def _sways_about(load: Load, root: int, changes: bool) -> bool:
    """Whether this end may be the worse one to be fixed: the second-order moment falls there."""
    if not is_compressed(load):
        return False
    forces = load.forces
    if changes or forces.has_side_loads:
        return True
    gains = [abs(values[root]) - abs(values[-1 - root]) for values, _ in (forces.N, forces.My, forces.Mz)]
    return max(gains) > 0 or (root == 0 and min(gains) == 0)


def _with_supports(
    member: Member, planes: list[int], scheme: str, loads: list[Load] | tuple[Load, ...], checks: Checks
) -> Trial:
    first, second = (scheme if number in planes else own for number, own in enumerate(member.supports))
    held = tuple(with_omitted_moments(load, (first, second), member.spans, member.length or 0) for load in loads)
    options = replace(member.options, determinate=member.options.determinate or "determinate" in member.left_out)
    trial = replace(member, supports=(first, second), loads=held, options=options)
    if all(map(is_, held, loads)):
        vars(trial)["bending"] = member.bending
    by_load: dict[str | None, Checks] = dict.fromkeys((load.name for load in loads), checks)
    limited = member.code.detailing.limits_slenderness and checks == _STABILITY
    return Trial(trial, by_load | ({None: _DETAILING} if checks is None or limited else {}))
