"""Loads of the form base + factor·direction, and a section's linearised response along them.

Everything here is in the scaled coordinates of `packing`, with one column a load. A state on the ray is named by
its `travel`, the strain plane's component along the direction. At a given travel, equilibrium is the least strain
energy over the two other components: a convex problem unless the law softens.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .batch import SectionBatch
from .rows import Rows

RESIDUAL_TOLERANCE = 1e-8  # of the forces
LAST_STEP = 1e-6  # of the plane and of the forces; what is left after so short a Newton step is about its square
# Added to the stiffness (MPa) so that a wholly yielded section still has a Newton step; forces never see it.
STIFFNESS_FLOOR = 1e-8


def dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("in,in->n", first, second)


def norm(vectors: np.ndarray) -> np.ndarray:
    return np.sqrt(dot(vectors, vectors))


def divide(numerator: Any, denominator: np.ndarray) -> np.ndarray:
    """Division by a positive number that may have fallen to zero."""
    return numerator / np.maximum(denominator, 1e-100)


@dataclass
class State(Rows):
    plane: np.ndarray
    travel: np.ndarray
    factor: np.ndarray
    force: np.ndarray  # the size of the section's forces
    unbalance: np.ndarray  # the forces across the ray
    correction: np.ndarray  # Newton's step to equilibrium at the same travel
    factor_correction: np.ndarray
    tangent: np.ndarray  # d(plane)/d(travel) in equilibrium
    slope: np.ndarray  # d(factor)/d(travel)
    held: np.ndarray  # stable if the travel is held
    stiffness: np.ndarray

    @property
    def balanced(self) -> np.ndarray:
        return norm(self.unbalance) <= RESIDUAL_TOLERANCE * self.force

    def within(self, share: float) -> np.ndarray:
        """Whether equilibrium is a step of at most this share of the plane away."""
        return self.held & (norm(self.correction) <= share * norm(self.plane))

    @property
    def stable(self) -> np.ndarray:
        return self.held & (self.slope > 0)


@dataclass
class Rays(Rows):
    batch: SectionBatch
    index: np.ndarray
    base: np.ndarray
    axes: np.ndarray  # (3, 3, n): the unit direction, and two unit vectors across it

    @classmethod
    def along(cls, batch: SectionBatch, index: np.ndarray, base: np.ndarray, direction: np.ndarray) -> "Rays":
        unit = direction / norm(direction)
        # A Householder reflection that takes the first axis to the direction.
        sign = np.where(unit[0] < 0, -1.0, 1.0)
        mirror = unit.copy()
        mirror[0] += sign
        axes = np.eye(3)[:, :, None] - mirror[:, None] * (mirror / np.abs(mirror[0]))
        axes[0] = unit
        return cls(batch, index, base, axes)

    @property
    def direction(self) -> np.ndarray:
        return self.axes[0]

    def usage(self, planes: np.ndarray) -> np.ndarray:
        """The greatest strain over its limit."""
        return self.batch.greatest_usage(self.index, planes)

    def usage_and_rate(self, planes: np.ndarray, tangent: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        step = 1e-7 * (norm(planes) + 1e-12) / norm(tangent)
        usage, further = self.usage(np.stack([planes, planes + step * tangent], axis=1))
        return usage, (further - usage) / step

    def state(self, planes: np.ndarray) -> State:
        forces, stiffness = self.batch.respond(self.index, planes)
        along, first, second = self.axes
        extra = forces - self.base
        load = np.einsum("ijn,jn->in", self.axes, extra)
        turned = np.einsum("ikn,jkn->ijn", np.einsum("ijn,jkn->ikn", self.axes, stiffness), self.axes)

        a, b, c = turned[1, 1] + STIFFNESS_FLOOR, turned[1, 2], turned[2, 2] + STIFFNESS_FLOOR
        lowest = (a + c) / 2 - np.sqrt((a - c) ** 2 / 4 + b * b)
        held = lowest > 0
        # Where the section softens across the ray, shift the matrix so that the step still lowers the energy.
        shift = np.where(held, 0, STIFFNESS_FLOOR - 2 * lowest)
        # Elimination, as Cramer's rule loses the slope to rounding when the matrix is nearly singular.
        pivot = a + shift
        multiplier = b / pivot
        upper, lower = -np.array([load[1], turned[0, 1]]), -np.array([load[2], turned[0, 2]])
        second_part = (lower - multiplier * upper) / np.maximum(c + shift - multiplier * b, STIFFNESS_FLOOR / 2)
        (step_1, lean_1), (step_2, lean_2) = upper / pivot - multiplier * second_part, second_part
        coupling_1, coupling_2 = turned[0, 1], turned[0, 2]
        return State(
            plane=planes,
            travel=dot(planes, along),
            factor=load[0],
            force=norm(forces),
            unbalance=extra - load[0] * along,
            correction=step_1 * first + step_2 * second,
            factor_correction=coupling_1 * step_1 + coupling_2 * step_2,
            tangent=along + lean_1 * first + lean_2 * second,
            slope=turned[0, 0] + STIFFNESS_FLOOR + coupling_1 * lean_1 + coupling_2 * lean_2,
            held=held,
            stiffness=stiffness,
        )
