"""Both ends of every interval of every load, as the rows that a code's shear clauses take."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import pi

import numpy as np
from numpy.typing import ArrayLike

from ...codes.code import DesignCode
from ...codes.rules.shear import Resistance, ShearSections, usage
from ...model.diagrams import BESIDE
from ...model.forces import Forces
from ...model.member import NO_LINKS, Load, Member, Segment
from .intervals import cut
from .lever import lever_arms
from .size import link_efficiency, web

_NO_SHEAR = 1e-3  # kN; less is an analysis's rounding
_NO_MOMENT = 1e-6  # kN·m
_CRUSHING_STRAIN = 0.002


@dataclass(frozen=True)
class Stations:
    """The arrays of `sections` are (station, axis), with Vz first."""

    code: DesignCode
    case: np.ndarray
    segment: np.ndarray
    x: np.ndarray  # NaN without a length
    N: np.ndarray
    V: np.ndarray  # (station, axis), with its sign, kN
    incomplete: np.ndarray  # one of the shears needs the missing length, and stands as 0
    links_known: np.ndarray
    is_round: np.ndarray
    station: np.ndarray  # a hair within its interval, so that a diagram's jump is read on the right side
    part: np.ndarray  # the segment, counted through all the members
    side: np.ndarray  # (station, axis): the sign of the moment in that interval
    sections: ShearSections

    def take(self, rows: np.ndarray) -> "Stations":
        arrays = (value[rows] for value in vars(self).values() if isinstance(value, np.ndarray))
        return Stations(self.code, *arrays, self.sections.take(rows))  # type: ignore[call-arg, arg-type]

    def resistance(self, sections: ShearSections | None = None) -> Resistance:
        return self.code.shear.resistance(sections or self.sections)

    def combined(self, force: np.ndarray, resistance: np.ndarray) -> np.ndarray:
        """No code has a rule for two shears at once: they add, except that a round section takes their resultant."""
        along_z, along_y = usage(force, resistance).T
        return np.where(self.is_round, np.hypot(along_z, along_y), along_z + along_y)

    def greatest_shear(self, sections: ShearSections) -> np.ndarray:
        """What each station could carry, with the load that an inclined section sheds, where the code counts it."""
        found = self.resistance(sections)
        sections = sections._replace(
            V=found.ceiling, Asw_s=sections.Asw_s * found.links_count, spacing=0 * sections.spacing
        )
        for _ in range(6):
            found = self.resistance(sections)
            sections = sections._replace(V=sections.V - found.V_Ed + found.V_Rd)
        return sections.V

    def usage(self, sections: ShearSections | None = None) -> np.ndarray:
        return self.combined(*self.resistance(sections)[:2])


def has_shear(forces: Forces) -> bool:
    """False if the load certainly has none; far cheaper than cutting its diagrams."""
    for shear, moment in ((forces.Vz, forces.My.values), (forces.Vy, forces.Mz.values)):
        if any(shear.values) if shear else moment.count(moment[0]) < len(moment):
            return True
    return forces.has_side_loads


def load_stations(
    members: Sequence[Member], loads: Sequence[Sequence[Load]], steps: int = 1, keys: ArrayLike = ()
) -> Stations:
    """`stations` that know how much of each uniform load is sustained."""
    every = stations(members, [[load.forces for load in each] for each in loads], steps, keys)
    if not every.code.shear.shedding_label:
        return every
    shares = np.array([_lasting(member, load) for member, each in zip(members, loads, strict=True) for load in each])
    return replace(every, sections=every.sections._replace(lasting=shares[every.case]))


def _lasting(member: Member, load: Load) -> list[float]:
    part = load.sustained or (load.forces if member.options.conditions.long_term else Forces())
    pairs = (part.qz, load.forces.qz), (part.qy, load.forces.qy)
    return [min(max(lasting / whole, 0.0), 1.0) if whole else 0.0 for lasting, whole in pairs]


def stations(
    members: Sequence[Member], forces: Sequence[Sequence[Forces]], steps: int = 1, keys: ArrayLike = ()
) -> Stations:
    """The members share a code. Links that are not known stand as none, and no load as sustained."""
    intervals = cut(members, forces, steps, keys)
    case, segment, moment, slope = (np.repeat(a, 2, 0) for a in (*intervals[:2], intervals.M, intervals.q))
    at, axial, shear = intervals.stations.ravel(), intervals.N.ravel(), intervals.V.reshape(-1, 2)
    incomplete = np.isnan(shear).any(axis=1)
    shear = np.where(np.abs(shear) > _NO_SHEAR, shear, 0.0)

    owner = np.repeat(np.arange(len(members)), [len(each) for each in forces])[case]
    part = np.cumsum([0] + [len(member.segments) for member in members])[owner] + segment
    parts = [(member, segment) for member in members for segment in member.segments]
    described = np.array([_describe(*pair) for pair in parts]).T[:, part]
    length, start, end, known, efficiency, area, share, legs_z, legs_y, *constants = described

    sides = np.where(np.abs(moment) > _NO_MOMENT, np.sign(moment), 0).astype(int)
    ways = 6 * part[:, None] + (1, 4) + sides
    sizes = np.zeros((3, 6 * len(parts)))
    for way in np.flatnonzero(np.bincount(ways.ravel())).tolist():
        sizes[:, way] = web(parts[way // 6][1].section, way % 6 // 3, way % 3 - 1)

    def both(column: np.ndarray) -> np.ndarray:
        return np.broadcast_to(column[:, None], shear.shape)

    onward = shear * slope < 0  # an inclined section runs the way that the shear falls
    room = np.nan_to_num(np.where(onward, both(end - at), both(at - start)) * both(length))
    columns = (
        1000 * np.abs(shear),
        np.abs(slope),
        np.zeros(shear.shape),
        np.maximum(room, 0.0),
        np.where(onward, both((at < start + 1e-7) & (start > 0)), both((at > end - 1e-7) & (end < 1))),
        both(1000 * axial / area),
        both(share),
        *sizes[:, ways],
        lever_arms(parts, ways, 1000 * axial) if members[0].code.shear.uses_lever_arm else sizes[1, ways],
        np.column_stack([legs_z, legs_y]) * both(efficiency),
        *map(both, constants),
    )
    sections = ShearSections._make(columns)
    x = np.round(at * length, 3) + 0.0
    within = (intervals.stations + np.array([BESIDE, -BESIDE])).ravel()
    flags = incomplete, known > 0, efficiency < 1
    return Stations(members[0].code, case, segment, x, axial, shear, *flags, within, part, sides, sections)


def _describe(member: Member, segment: Segment) -> tuple[float, ...]:
    section, links, concrete = segment.section, segment.links or NO_LINKS, member.concrete
    in_bars = section.bar_areas.sum() * min(member.steel.fycd, _CRUSHING_STRAIN * member.steel.Es)
    leg = pi / 4 * links.diameter**2 / links.spacing
    return (
        *(member.length or np.nan, segment.start, segment.end, segment.links is not None, link_efficiency(section)),
        *(section.area, 1 / (1 + in_bars / (section.area * concrete.fcd)), links.legs_z * leg, links.legs_y * leg),
        *(links.spacing if leg else 0.0, (links.steel or member.steel).fywd),
        *(concrete.fck, concrete.fcd, concrete.fctd, concrete.gamma_c),
    )
