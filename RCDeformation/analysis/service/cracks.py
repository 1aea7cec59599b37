"""The cracks of many sections under their full and sustained loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...codes.rules.cracks import Opening, Width
from ...model.member import Member
from ...section.equilibrium import Equilibrium
from .critical import critical_stations
from .deflection import with_second_order
from .sections import ServiceSections
from .states import cracked_parts, cracked_planes, find_cracking, overload, stress_ratios
from .stations import Stations
from .widths import CLOSED, crack_width


class Widths(NamedTuple):
    long_term: float
    short_term: float
    sustained: Width  # acting long
    full: Width  # acting short


@dataclass
class Part:
    """The full or the sustained load, one row a station."""

    openings: list[Opening | None]  # None where the section is not cracked or does not carry the load
    overload: np.ndarray  # above 1 where the load is not carried, NaN where a solver did not converge, else 0
    yields: np.ndarray
    planes: np.ndarray  # NaN where there is no opening


class Cracks:
    """Solves every row when it is made; a row's width is worked out when asked for."""

    def __init__(self, short: ServiceSections, long: ServiceSections, stations: Stations) -> None:
        self.short, self.long, self.stations = short, long, stations
        index = stations.section
        both = find_cracking(short, np.tile(index, 2), np.concatenate([stations.forces, stations.sustained]))
        self.factors, self.can_crack = both.factor.reshape(2, -1), both.cracks.reshape(2, -1)
        self.cracked = cracked_parts(stations.forces, stations.sustained, self.factors)
        greatest, least = short.uncracked.concrete_strains(np.tile(index, 2), np.nan_to_num(both.planes)).T
        self._shares = np.clip(-least / np.maximum(greatest - least, 1e-30), 0, 1).reshape(2, -1)
        self.full = self._part(0, stations.forces, np.zeros(len(index), bool))
        self.sustained = self._part(1, stations.sustained, stations.creeps & short.code.cracks.stress_creeps)

    def _part(self, part: int, forces: np.ndarray, creeps: np.ndarray) -> Part:
        count, factor = len(forces), self.factors[part]
        found = Part([None] * count, np.where(np.isnan(factor), np.nan, 0), np.zeros(count, bool), forces * np.nan)
        for sections, wanted in ((self.short, ~creeps), (self.long, creeps)):
            rows = np.flatnonzero(wanted & self.cracked[part] & ~np.isnan(factor))
            if not len(rows):
                continue
            index, batch = self.stations.section[rows], sections.cracked
            state = cracked_planes(batch, index, forces[rows])
            found.planes[rows[state.carried]], lost = state.planes[state.carried], rows[~state.carried]
            usage, found.yields[lost] = overload(batch, index[~state.carried], forces[lost])
            found.overload[lost] = np.where(usage > 1, usage, np.nan)
            for row, opening in self._openings(sections, part, rows, forces[rows], state):
                found.openings[row] = opening
        return found

    def _openings(
        self, sections: ServiceSections, part: int, rows: np.ndarray, forces: np.ndarray, state: Equilibrium
    ) -> list[tuple[int, Opening]]:
        rows, forces, planes = rows[state.carried], forces[state.carried], state.planes[state.carried]
        index = self.stations.section[rows]
        least, greatest = -sections.cracked.concrete_strains(index, planes).T
        ratios = np.ones(len(rows))
        if sections.code.service.stiffens_bars:
            ratios = stress_ratios(sections, index, forces, self.factors[part, rows], planes)
        columns = planes, greatest, least, ratios, self._shares[part, rows], forces[:, 0] < -1e-9
        return list(zip(rows.tolist(), map(Opening, *(column.tolist() for column in columns)), strict=True))

    def widths(self, row: int) -> Widths:
        member, section = self.short.entries[self.stations.section[row]]
        lasting, passing = self.sustained.openings[row], self.full.openings[row]
        sustained = crack_width(member, section, lasting, True) if lasting else CLOSED
        full = crack_width(member, section, passing, False) if passing else CLOSED
        return Widths(sustained.width, member.code.cracks.short_term_width(sustained, full), sustained, full)


class MemberCracks(NamedTuple):
    cracks: Cracks  # at the critical stations
    second_order: set[int]  # the loads whose moments include those of the second order
    unknown: set[int]  # the loads whose second-order moments were not found


_KEPT: list[MemberCracks] = []


def member_cracks(members: Sequence[Member], keep: bool = False) -> MemberCracks:
    """Two checks ask in turn: the first has the answer kept, and the second takes it away."""
    found = _KEPT.pop() if _KEPT else None
    if found is None or found.cracks.short.members != list(members):
        short, long = ServiceSections(list(members)), ServiceSections(members, long_term=True)
        stations, second_order, unknown = with_second_order(members)
        found = MemberCracks(Cracks(short, long, critical_stations(short, stations)), second_order, unknown)
    _KEPT[:] = [found] if keep else []
    return found
