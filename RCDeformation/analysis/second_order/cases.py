"""From a member's load to the columns that are analysed for it."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import ceil

import numpy as np

from ...model.diagrams import Diagram
from ...model.forces import Forces
from ...model.member import Load, Member
from .mesh import Mesh, build_mesh
from .sections import CreptSegment
from .supports import (
    LENGTH_FACTORS,
    PINNED,
    effective_lengths,
    is_straight,
    needs_equivalent_column,
    schemes,
    section_changes,
)

_SEARCH_FINENESS = 8  # so many stations find the crest of a parabola to 0.05 %
_SHORTEST_PANEL = 1e-6
_CREEP_STEPS = 100  # φef is rounded up to a hundredth, so that loads share their sections


@dataclass(slots=True)
class Case:
    """A column under one load, without its imperfection."""

    number: int  # of the load, counted through all members
    member: Member
    mesh: Mesh
    forces: Forces
    sections: np.ndarray  # at each station, the place in the list of uses
    spans: tuple[float, ...]  # the length that deflects, in each plane
    stands_for: float | None = None  # the station whose section and forces an equivalent pinned column has


def is_compressed(load: Load) -> bool:
    return max(load.forces.N.values) > 0


def final_creep(member: Member) -> tuple[float, str]:
    """φ of the segment that creeps most, and its source."""
    own = member.code.service.design_law_creep(member.concrete, member.options.humidity)
    if own and member.options.creep_coefficient is None:
        return own
    return max(member.creep_coefficient(segment.section) for segment in member.segments)


def sustained_share(member: Member, load: Load) -> float:
    """M0Eqp/M0Ed of EN 1992-1-1 (5.19), accidental eccentricity included, in the plane where it is greater.

    Without a sustained part it is 0; but a given creep coefficient, or long-term loading, then applies in full.
    """
    options = member.options
    if load.sustained is None or options.conditions.long_term:
        return float(options.creep_coefficient is not None or options.conditions.long_term)
    if load.share is not None:
        return load.share
    at = np.array([0.25, 0.5, 0.75, *load.forces.kinks()])
    lever = member.code.compression.least_eccentricity(member.segments[0].section.depths, member.length or 0) / 1000
    both = np.array([load.sustained.at(at, member.length), load.forces.at(at, member.length)])
    part, whole = (np.abs(both[..., 1:]) + np.maximum(both[..., :1], 0) * lever).max(axis=1)
    return min(float((part / np.maximum(whole, 1e-100)).max()), 1.0)


class CaseMaker:
    """Makes the cases of one member, and adds the sections that they need to `uses`."""

    def __init__(self, member: Member, first_segment: int, uses: list[CreptSegment]) -> None:
        self._member, self._uses = member, uses
        self._first_segment = first_segment
        self._first_use: dict[float, int] = {}
        self._sections: dict[tuple[Mesh, float], np.ndarray] = {}
        self._final_creep: float | None = None
        self._joints = [segment.end for segment in member.segments[:-1]]
        self._lengths, self._schemes = effective_lengths(member), schemes(member)
        self._spans = tuple(l0 / LENGTH_FACTORS[s] for l0, s in zip(self._lengths, member.supports, strict=True))

    @cached_property
    def _changes(self) -> list[float]:
        return section_changes(self._member)

    def creep(self, load: Load) -> float:
        """φef."""
        share = sustained_share(self._member, load)
        if not share:
            return 0.0
        if self._final_creep is None:
            self._final_creep = final_creep(self._member)[0]
        return ceil(share * self._final_creep * _CREEP_STEPS - 1e-9) / _CREEP_STEPS

    def cases(self, number: int, load: Load, creep: float, fineness: int) -> list[Case]:
        member = self._member
        if creep not in self._first_use:
            self._first_use[creep] = len(self._uses)
            self._uses += [CreptSegment(member, n, creep, self._first_segment + n) for n in range(len(member.segments))]
        breaks = self._breaks(load)
        if not needs_equivalent_column(member, load.forces, not self._changes):
            jumps = self._jumps(load, breaks)
            meshes = [build_mesh(breaks, scheme, fineness, jumps) for scheme in self._schemes]
            return [Case(number, member, mesh, load.forces, self._uses_at(mesh, creep), self._spans) for mesh in meshes]
        mesh = build_mesh(breaks, self._schemes[0], _SEARCH_FINENESS)
        sections = self._uses_at(mesh, creep)
        forces = load.forces.at(mesh.stations, member.length)
        pinned = build_mesh((0.0, 1.0), (PINNED, PINNED), fineness)
        everywhere = np.ones(len(pinned.stations), int)
        return [
            Case(
                number, member, pinned, _constant(forces[j]), sections[j] * everywhere, self._lengths, mesh.stations[j]
            )
            for j in _extreme_stations(forces, np.searchsorted(self._changes, mesh.stations))
        ]

    def _uses_at(self, mesh: Mesh, creep: float) -> np.ndarray:
        if (mesh, creep) not in self._sections:
            self._sections[mesh, creep] = self._first_use[creep] + np.searchsorted(self._joints, mesh.stations)
        return self._sections[mesh, creep]

    def _jumps(self, load: Load, breaks: tuple[float, ...]) -> tuple[float, ...]:
        """The breaks at which a section or a force may differ on the two sides."""
        if len(breaks) == 2:
            return ()
        places, forces = list(self._joints), load.forces
        for diagram in (forces.N, forces.My, forces.Mz):
            places += [first for first, second in pairwise(diagram.stations) if second - first <= _SHORTEST_PANEL]
        return tuple(x for x in breaks if any(abs(x - place) <= 2 * _SHORTEST_PANEL for place in places))

    def _breaks(self, load: Load) -> tuple[float, ...]:
        """A table of a straight diagram, as frame programs write them, has no kinks."""
        forces, breaks = load.forces, [0.0]
        bent = [own for own in (forces.N, forces.My, forces.Mz) if len(own.values) > 2 and not is_straight(own)]
        if not (bent or forces.Pz or forces.Py or self._changes):
            return 0.0, 1.0
        kinks = [x for diagram in bent for x in diagram.stations]
        for station in sorted([*kinks, *(x for x, _ in forces.Pz + forces.Py), *self._changes]):
            if breaks[-1] + _SHORTEST_PANEL < station < 1 - _SHORTEST_PANEL:
                breaks.append(station)
        return (*breaks, 1.0)


def _constant(forces: np.ndarray) -> Forces:
    axial, about_y, about_z = (Diagram((force,)) for force in forces.tolist())
    return Forces(axial, about_y, about_z)


def _extreme_stations(forces: np.ndarray, sections: np.ndarray) -> list[int]:
    """In each segment, the stations where a force, or the two moments together, are greatest or least."""
    relative = forces / np.maximum(np.abs(forces).max(axis=0), 1e-100)
    measures = np.column_stack([relative, relative[:, 1] + relative[:, 2], relative[:, 1] - relative[:, 2]])
    chosen: dict[tuple[float, ...], int] = {}
    for section in np.unique(sections):
        own = np.flatnonzero(sections == section)
        for j in own[np.concatenate([measures[own].argmax(axis=0), measures[own].argmin(axis=0)])].tolist():
            chosen.setdefault((section, *forces[j]), j)
    return list(chosen.values())
