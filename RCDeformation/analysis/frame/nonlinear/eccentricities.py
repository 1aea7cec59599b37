"""The size of each column's imperfection, by its code and its own moments."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....model.member import Member
from ...second_order.variants import imperfection_angle
from ...upright import depths_at, moment_angles, turning
from ..elements import MY, N
from ..spans import Span
from .bows import Bows
from .mesh import Mesh


class Length(NamedTuple):
    """A column's part of a length between restraints, in one plane."""

    stick: int
    member: Member
    plane: int
    span: Span
    bow: int  # the members that continue one another between two restraints share it
    sense: float  # whether its axis points the way of that bow


def shortfall(least: np.ndarray | float, given: np.ndarray | float) -> np.ndarray:
    """What brings an eccentricity up to the least. One that is smaller than that may as well lie on the other side."""
    return np.where(np.abs(given) < least, least - np.maximum(given, 0), 0.0)


class Sizes:
    """The code's eccentricities of the chosen lengths under one combination, in m."""

    def __init__(
        self, lengths: Sequence[Length], fixity: np.ndarray, leaning: np.ndarray, mesh: Mesh, forces: np.ndarray
    ) -> None:
        count, ends = len(lengths), np.array([own.span[:2] for own in lengths])
        free = np.array([own.span.free for own in lengths])
        sticks, bows = np.array([(own.stick, own.bow) for own in lengths]).T
        self._bows = Bows(sticks, ends, free, fixity[bows], np.zeros((count, 2)), leaning)
        x = mesh.x(mesh.fractions)
        panel, row = self._bows.on(mesh.stick, x.mean(axis=1))
        forces = forces[panel]
        # The lean's moments are those of the least N, at the tip.
        least, greatest = np.full(count, np.inf), np.full(count, 1e-30)
        np.minimum.at(least, row, forces[..., N].min(axis=1))
        np.maximum.at(greatest, row, forces[..., N].max(axis=1))
        self._is_compressed = greatest > 1e-6
        leaning *= (least / greatest).clip(0, 1)[:, None, None]
        moments = forces[..., MY : MY + 2] + forces[..., :1] * self._bows.at(mesh.stick, x)[panel]
        mode, imperfect, _ = self._bows.shapes(row, x[panel])
        weights = mesh.weights[panel] * mode

        def total(values: np.ndarray) -> np.ndarray:
            return np.bincount(row, values.sum(axis=1), count)

        self.axial = total(mesh.weights[panel] * forces[..., N]) / np.maximum(total(mesh.weights[panel]), 1e-30)
        unit = np.maximum(total(weights * imperfect * forces[..., N]), 1e-30)
        own = np.column_stack([total(weights * moments[..., plane]) / unit for plane in (0, 1)])
        angles = np.array([imperfection_angle(one.member) for one in lengths], float)
        angles = np.where(np.isnan(angles), moment_angles(own), angles)
        self._axes = turning(angles)[np.arange(count), [one.plane for one in lengths]]
        # A member that has only a part of the length cannot tell what moment the whole has.
        is_whole = np.abs(1000 * total(mesh.weights[panel]) / np.diff(ends)[:, 0] - 1) < 0.1
        self._own = (own * self._axes).sum(axis=1) * is_whole
        sizes = map(_eccentricities, lengths, angles, self._bows.length_factors)
        self._added, self._least, self.accidental = np.transpose(list(sizes))

    def bows(self, senses: np.ndarray) -> Bows:
        sizes = senses * np.maximum(self._added, shortfall(self._least, senses * self._own)) * self._is_compressed
        return replace(self._bows, size=sizes[:, None] * self._axes)


def _eccentricities(own: Length, angle: float, length_factor: float) -> np.ndarray:
    """That which is always added, the least M/N, and the accidental one."""
    member, length = own.member, own.span.length
    depth = max(depths_at(segment.section, angle)[own.plane] for segment in member.segments)
    effective, rules = length * length_factor, member.code.compression
    both = rules.member_eccentricities(length, effective, depth, member.options.determinate)
    return np.append(both, rules.imperfections(length, np.array(effective), np.array(depth))[1]) / 1000
