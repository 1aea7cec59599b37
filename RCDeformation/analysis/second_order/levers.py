"""What a member's deflection adds to M/N, for the checks that do not follow the deflection themselves."""

from collections.abc import Sequence
from dataclasses import replace
from math import copysign

import numpy as np

from ...model.diagrams import Diagram
from ...model.member import Load, Member
from .capacity import analyse
from .supports import effective_lengths

_SLIGHT = 0.02  # of the buckling load at 0.3 E I; a beam under less gains under 2 % by its deflection


def deflects(member: Member) -> bool:
    inertia = min(np.linalg.eigvalsh(segment.section.inertia)[0] for segment in member.segments)
    buckling = np.pi**2 * 0.3 * member.concrete.Ecm * inertia / max(effective_lengths(member)) ** 2 / 1000
    return member.greatest_axial_force > _SLIGHT * buckling


def second_order_levers(members: Sequence[Member]) -> list[np.ndarray]:
    """(deflection and imperfection, plane, load), in mm.

    The deflection grows faster than the load, so the load's share of that at failure is on the safe side.
    """
    if not members:
        return []
    analysis = analyse(members)
    failure = analysis.failure
    with np.errstate(invalid="ignore"):
        levers = np.abs([failure.deflection / np.maximum(failure.factor, 1), failure.eccentricity])
    levers = np.where(analysis.applies, np.nan_to_num(levers), 0.0)
    return np.split(levers, np.cumsum([len(member.ultimate_loads) for member in members[:-1]]), axis=-1)


def with_deflections(member: Member, levers: np.ndarray) -> Member:
    """N times each load's levers is added all along the member, in the sense of the greatest moment."""

    def magnified(load: Load, own: np.ndarray) -> Load:
        forces, axial = load.forces, max(*load.forces.N.values, 0.0)
        along = forces.at([0.5, *forces.kinks()], member.length)[:, 1:]
        moments = along[np.abs(along).argmax(axis=0), (0, 1)]
        for number, (moment, lever) in enumerate(zip(moments.tolist(), own.tolist(), strict=True)):
            plane, added = forces.plane(number), Diagram((copysign(axial * lever / 1000, moment),))
            forces = forces.with_plane(number, plane._replace(moment=plane.moment.plus(added)))
        return replace(load, forces=forces)

    return member.under(tuple(map(magnified, member.ultimate_loads, levers.sum(axis=0).T)))
