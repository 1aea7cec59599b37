"""The places along twisted members, as the rows that a code's torsion clauses take."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import pi

import numpy as np

from ...codes.rules.detailing import Rule
from ...codes.rules.torsion import TorsionSections, TubeCage
from ...model.diagrams import ZERO, Lines
from ...model.forces import ForceTable
from ...model.member import NO_LINKS, Load, Member, Segment
from ...section.batch import SectionBatch
from ...section.capacity import find_capacity
from ...section.equilibrium import surely_carried
from ..shear.size import web
from ..shear.stations import Stations, load_stations
from ..worst_section import worst_sections
from .tube import Tube, cracking_modulus, tubes

_STEPS = 8  # where the truss takes over from the concrete, the worst place need not be a kink


@dataclass(frozen=True)
class Places:
    """One row for each tube at each station. They are the `RealSections` of those rows too."""

    table: ForceTable
    batch: SectionBatch
    stations: Stations
    sections: TorsionSections
    T: np.ndarray  # the whole torque with its sign, kN·m
    tube: np.ndarray  # its number in the section
    length: np.ndarray  # infinite if it is not known
    bending: np.ndarray  # the greatest utilisation of the member under this load's N and M
    closed: np.ndarray
    detailing: np.ndarray  # the greatest ratio of the code's rules

    def take(self, rows: np.ndarray) -> "Places":
        arrays = {name: value[rows] for name, value in vars(self).items() if isinstance(value, np.ndarray)}
        return replace(self, stations=self.stations.take(rows), sections=self.sections.take(rows), **arrays)  # type: ignore[arg-type]

    def usage(self, tension: np.ndarray, shift: np.ndarray) -> np.ndarray:
        return 1 / find_capacity(self.batch, self.stations.part, self._forces(tension, shift)).factor

    def surely_within(self, tension: np.ndarray, shift: np.ndarray, usage: np.ndarray) -> np.ndarray:
        return surely_carried(self.batch, self.stations.part, self._forces(tension, shift) / usage[:, None])

    def _forces(self, tension: np.ndarray, shift: np.ndarray) -> np.ndarray:
        case, station = self.stations.case, self.stations.station
        forces = self.table.at(case, station)
        forces[:, 0] -= tension / 1000
        for axis, plane in enumerate(self.table.planes) if shift.any() else ():
            reach, side = shift[:, axis] / self.length, self.stations.side[:, axis]
            beside = (plane.moment(case, np.clip(station + way * reach, 0, 1))[0] for way in (-1, 1))
            forces[:, 1 + axis] = side * np.max([side * moment for moment in (forces[:, 1 + axis], *beside)], axis=0)
        return forces


def detailing_rules(member: Member, segment: Segment, tube: Tube) -> list[Rule]:
    spacing = (segment.links or NO_LINKS).spacing
    cage = TubeCage(tube.perimeter, tube.least_side, spacing, tube.corners, tube.corner_bars, tube.widest_gap)
    return member.code.torsion.detailing(cage)


def working_tubes(segment: Segment, with_flanges: bool) -> list[tuple[int, Tube]]:
    """A flange can work only if it has a bar in each corner, for a closed link to go round."""
    return [(n, tube) for n, tube in enumerate(tubes(segment.section)) if not n or (with_flanges and tube.is_caged)]


def places(
    members: Sequence[Member], loads: Sequence[Sequence[Load]], with_flanges: bool = False, steps: int = _STEPS
) -> Places:
    """The members share a code, and each of their sections has a tube."""
    batch = SectionBatch([model for member in members for model in member.models])
    forces = [load.forces for each in loads for load in each]
    lengths = [member.length for member, each in zip(members, loads, strict=True) for _ in each]
    table, torques = ForceTable(forces, lengths), Lines([load.T or ZERO for load in forces])
    crests, bending = _strength(members, loads, batch)
    keys = np.concatenate([torques.keys, 2.0 * np.arange(len(forces)) + crests])
    every = load_stations(members, loads, steps, keys)

    each_part = [_describe(member, segment, with_flanges) for member in members for segment in member.segments]
    counts = np.array(list(map(len, each_part)))
    rows = np.repeat(np.arange(len(every.case)), counts[every.part])
    every, in_section = every.take(rows), np.arange(len(rows)) - np.searchsorted(rows, rows)
    described = np.concatenate(each_part)[(np.cumsum(counts) - counts)[every.part] + in_section]
    tube, closed, detailing, share, cracking, pull, area, perimeter, wall, fullness, hollow, *steel = described.T[:13]
    depths, at_faces = described[:, 13:15], described[:, 15:].reshape(-1, 2, 2)

    torque = torques.at(every.case, every.station)[0]
    size = 1e6 * np.abs(torque)
    sections = TorsionSections._make(
        [
            *(size * share, size / cracking, size * pull, area, perimeter, wall, fullness, hollow > 0, every.is_round),
            *(*steel, depths, at_faces, _face_tension(table.at(every.case, every.station), depths)),
            every.sections._replace(V=every.sections.V * (tube == 0)[:, None]),
        ]
    )
    length = np.array([one or np.inf for one in lengths])[every.case]
    return Places(
        table, batch, every, sections, torque, tube.astype(int), length, bending[every.case], closed > 0, detailing
    )


def _strength(
    members: Sequence[Member], loads: Sequence[Sequence[Load]], batch: SectionBatch
) -> tuple[np.ndarray, np.ndarray]:
    """For each load, the station that N and M use most, and that utilisation."""
    worst, capacity = worst_sections([m if m.enough == np.inf else m.under(m.loads) for m in members], batch)
    names = ({load.name for load in each} for each in loads)
    chosen = [x.name in own for member, own in zip(members, names, strict=True) for x in member.ultimate_loads]
    return worst.station[chosen], 1 / capacity.factor[chosen]


def _face_tension(forces: np.ndarray, depths: np.ndarray) -> np.ndarray:
    from_moments = 1000 * forces[:, 1:, None] / (0.8 * depths[..., None]) * np.array([-1, 1])
    tension = np.maximum(from_moments + np.maximum(-forces[:, :1, None], 0) / 2, 0)
    return tension / np.maximum(tension.max(axis=(1, 2), keepdims=True), 1e-3)


def _describe(member: Member, segment: Segment, with_flanges: bool) -> np.ndarray:
    """One row a tube."""
    section, links, steel = segment.section, segment.links or NO_LINKS, member.steel
    working = working_tubes(segment, with_flanges)
    whole = sum(tube.stiffness for _, tube in working)
    pull = sum(tube.stiffness / whole * tube.uk / (2 * tube.Ak) for _, tube in working)
    cracking = cracking_modulus(tubes(section)) * member.concrete.fctd
    leg = pi / 4 * links.diameter**2 / links.spacing * (links.steel or steel).fywd * bool(links.legs_z or links.legs_y)
    chord = steel.fyd * min(web(section, axis, 0).Asl or np.inf for axis in (0, 1))
    rows = []
    for number, tube in working:
        detailing = max(rule.ratio for rule in detailing_rules(member, segment, tube))
        forces = [pi / 4 * diameter**2 * steel.strength(diameter) for diameter in tube.bars[:, 2].tolist()]
        rows.append(
            [
                *(number, links.is_closed, detailing, tube.stiffness / whole, cracking, pull, tube.Ak, tube.uk),
                *(tube.wall, tube.fullness, tube.is_hollow, leg, chord, *tube.sides, *(tube.at_faces @ forces).ravel()),
            ]
        )
    return np.array(rows, float)
