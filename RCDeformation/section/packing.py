"""Section models as columns of one padded table, in the solvers' coordinates.

A section is mapped so that its radius of gyration is 1 about every axis, and its area counts as 1. Strain planes stay
planes, all three unknowns become strains and all three forces stresses, and no step depends on how it was drawn.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from math import inf, sqrt
from typing import NamedTuple

import numpy as np

from ..materials.laws import Curve
from .geometry import Section, following
from .model import SectionModel, StrainLimits

_WASTE_WORTH_A_TABLE = 1000
_HEXAGON = np.array([[np.cos(angle), -np.sin(angle)] for angle in np.arange(6) * np.pi / 3])
_HEXAGON_RADIUS = sqrt(np.pi / (6 * sqrt(3)))  # in diameters, for the bar's area


class Shape(NamedTuple):
    """Models of one shape share a table."""

    curves: tuple[tuple[Curve, int], ...]  # each with its number of parameters
    edges: int
    springs: int

    @property
    def work(self) -> int:
        return 6 * self.edges + self.springs


@dataclass(frozen=True)
class Packed:
    """The last axis of each array runs over models."""

    curves: tuple[tuple[Curve, int], ...]
    points: np.ndarray  # (2, edges + springs, n): where edges start, then where springs are
    limits: np.ndarray  # (5, n): see `_limit_terms`
    edges: np.ndarray  # (2, edges, n): from start to end
    springs: np.ndarray  # (3, springs, n): stiffness, least force, greatest force
    law: np.ndarray  # the pieces' boundaries, then their parameters
    density: np.ndarray  # one over the area of the mapped outline

    def take(self, columns: np.ndarray) -> "Packed":
        arrays = (self.points, self.limits, self.edges, self.springs, self.law, self.density)
        return Packed(self.curves, *(array.take(columns, axis=-1) for array in arrays))


def gyration(sections: Sequence[Section]) -> np.ndarray:
    """The symmetric square roots of inertia over area, (n, 2, 2)."""
    squared = np.array([section.inertia / section.area for section in sections]).reshape(-1, 2, 2)
    root = np.sqrt(np.linalg.det(squared))[:, None, None]
    return (squared + root * np.eye(2)) / np.sqrt(np.trace(squared, axis1=1, axis2=2)[:, None, None] + 2 * root)


def share_tables(models: Sequence[SectionModel]) -> dict[Shape, list[int]]:
    """Which models go in which table. Each table costs fixed time, so rare sizes are padded to join others."""
    by_shape: dict[Shape, list[int]] = defaultdict(list)
    for number, model in enumerate(models):
        by_shape[_shape_of(model)].append(number)
    tables: list[tuple[Shape, list[int]]] = []
    for shape, numbers in sorted(by_shape.items(), key=lambda item: -item[0].work):
        for place, (other, others) in reversed(list(enumerate(tables))):
            both = Shape(shape.curves, max(shape.edges, other.edges), max(shape.springs, other.springs))
            waste = len(numbers) * (both.work - shape.work) + len(others) * (both.work - other.work)
            if other.curves == shape.curves and waste < _WASTE_WORTH_A_TABLE:
                tables[place] = both, others + numbers
                break
        else:
            tables.append((shape, numbers))
    merged: dict[Shape, list[int]] = defaultdict(list)
    for shape, numbers in tables:
        merged[shape] += numbers
    return merged


def _shape_of(model: SectionModel) -> Shape:
    section = model.section
    edges = len(section.outline) + sum(map(len, section.holes)) + 6 * len(section.bars) * model.bars_displace_concrete
    springs = sum(len(law.springs) for law in model.bars)
    curves = tuple((piece.curve, len(piece.parameters)) for piece in model.concrete.pieces)
    return Shape(curves, edges, max(springs, 1))


def pack(models: Sequence[SectionModel], shape: Shape, inverse_gyration: np.ndarray) -> Packed:
    points = np.empty((len(models), shape.edges + shape.springs, 2))
    edges = np.zeros((len(models), shape.edges, 2))
    springs = np.zeros((len(models), shape.springs, 3))
    for row, model in enumerate(models):
        section, rings = model.section, _rings(model)
        starts = np.concatenate(rings)
        # Padding repeats a real point, with no length or stiffness, so it moves no strain limit.
        points[row] = starts[0]
        points[row, : len(starts)] = starts
        edges[row, : len(starts)] = np.concatenate([following(ring) for ring in rings]) - starts
        if model.bars:
            bar = [number for number, law in enumerate(model.bars) for _ in law.springs]
            points[row, shape.edges :] = section.bars[0, :2]
            points[row, shape.edges : shape.edges + len(bar)] = section.bars[bar, :2]
            values = [spring for law in model.bars for spring in law.springs]
            springs[row, : len(bar)] = values * (section.bar_areas[bar, None] / section.area)
        points[row] -= section.centroid
    springs[..., 1] *= -1
    arrays = (
        (points[..., ::-1] @ inverse_gyration).T,
        np.transpose([_limit_terms(model.limits, bool(model.bars)) for model in models]),
        (edges[..., ::-1] @ inverse_gyration).T,
        springs.T,
        np.transpose([_law_terms(model) for model in models]),
        1 / (np.linalg.det(inverse_gyration) * [model.section.area for model in models]),
    )
    return Packed(shape.curves, *map(np.ascontiguousarray, arrays))


def _rings(model: SectionModel) -> list[np.ndarray]:
    rings = [model.section.outline, *model.section.holes]
    if model.bars_displace_concrete:
        rings += [bar[:2] + _HEXAGON * (_HEXAGON_RADIUS * bar[2]) for bar in model.section.bars]
    return rings


def _law_terms(model: SectionModel) -> list[float]:
    pieces = model.concrete.pieces
    return [
        pieces[0].start,
        *(piece.end for piece in pieces),
        *(value for piece in pieces for value in piece.parameters),
    ]


def _limit_terms(limits: StrainLimits, has_bars: bool) -> tuple[float, ...]:
    """Reciprocals of the three limits, then the terms of the two rules for a fully compressed section."""
    drop = pivot = 0.0
    if limits.uniform is not None and limits.concrete < inf:
        if limits.by_strain_ratio:
            drop = 1 - limits.uniform / limits.concrete
        else:
            pivot = 1 / limits.uniform - 1 / limits.concrete
    return 1 / limits.concrete, has_bars / limits.steel, 1 / limits.concrete_tension, drop, pivot
