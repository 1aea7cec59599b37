"""How a load ends: the record of it, and the endings that single sections decide."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...model.member import Member
from ...section.batch import SectionBatch
from ...section.capacity import Capacity, find_capacity
from ...section.kern import bending_strengths
from ...section.rows import Rows
from ..ranking import ranked
from ..worst_section import worst_sections


@dataclass
class Failure(Rows):
    """The dangerous section at failure."""

    factor: np.ndarray  # NaN if a solver did not converge
    governs: np.ndarray  # "stability", or one of the section's limits
    station: np.ndarray
    segment: np.ndarray
    forces: np.ndarray  # (3, rows), imperfection and second order included
    plane: np.ndarray  # (3, rows)
    strains: np.ndarray  # (2, rows): the concrete's greatest and the bars' least
    deflection: np.ndarray  # (2, rows): the greatest along z and along y, mm; NaN if none was computed
    eccentricity: np.ndarray  # (2, rows): the imperfection along z and along y, mm
    second_order: np.ndarray  # whether deflection had a part in it

    def lower(self, rows: np.ndarray, other: "Failure") -> None:
        """Takes the other's ending where it is worse."""
        worse = np.flatnonzero(ranked(other.factor) < ranked(self.factor[rows]))
        self.put(rows[worse], other.take(worse))


class OwnSections:
    """The members' segments in order, with the design laws as the strength check has them."""

    def __init__(self, members: Sequence[Member]) -> None:
        self._members = members
        self.batch = SectionBatch([model for member in members for model in member.models])
        self.segment = np.array([number for member in members for number in range(len(member.segments))])

    @cached_property
    def bending_strengths(self) -> np.ndarray:
        return bending_strengths(self.batch)

    def first_order(self) -> Failure:
        """The strength check's answer to every ultimate load, which no second-order result may exceed."""
        worst, capacity = worst_sections(self._members, self.batch)
        return self._described(worst.segment, worst.station, worst.forces.T, capacity)

    def failure(
        self, index: np.ndarray, station: np.ndarray, forces: np.ndarray, start: np.ndarray | None = None
    ) -> Failure:
        """Of single sections, under forces (3, rows) that rise in proportion."""
        return self._described(index, station, forces, find_capacity(self.batch, index, forces.T, start=start))

    def _described(self, index: np.ndarray, station: np.ndarray, forces: np.ndarray, capacity: Capacity) -> Failure:
        return Failure(
            factor=capacity.factor.copy(),
            governs=capacity.governs.astype("U9"),
            station=station.copy(),
            segment=self.segment[index],
            forces=forces * np.where(np.isfinite(capacity.factor), capacity.factor, np.nan),
            plane=np.nan_to_num(capacity.planes.T),
            strains=self.batch.extreme_strains(index, np.nan_to_num(capacity.planes)).T[[0, 3]],
            deflection=np.full((2, len(index)), np.nan),
            eccentricity=np.zeros((2, len(index))),
            second_order=np.zeros(len(index), bool),
        )
