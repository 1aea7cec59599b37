"""Section models as columns of one padded table, in the solvers' coordinates.

A section is mapped so that its radius of gyration is 1 about every axis, and its area counts as 1. Strain planes stay
planes, all three unknowns become strains and all three forces stresses, and no step depends on how it was drawn.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import inf, sqrt
from typing import NamedTuple

import numpy as np

from ..materials.laws import Curve
from .geometry import Section, following
from .model import SectionModel, StrainLimits

_WASTE_WORTH_A_TABLE = 1000
_MOST_EDGES_TO_TEST = 12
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

    def take(self, columns: np.ndarray, times: int = 1) -> "Packed":
        """What integration needs, so many times over; the limits are left out."""
        arrays = [own.take(columns, axis=-1) for own in (self.points, self.edges, self.springs, self.law, self.density)]
        points, *rest = arrays if times == 1 else [np.concatenate([own] * times, axis=-1) for own in arrays]
        return Packed(self.curves, points, self.limits[:0], *rest)

    @property
    def shape(self) -> Shape:
        return Shape(self.curves, self.edges.shape[1], self.springs.shape[1])

    @cached_property
    def rounded(self) -> "Packed":
        """In single precision."""
        arrays = (self.points, self.limits, self.edges, self.springs, self.law, self.density)
        return Packed(self.curves, *(array.astype(np.float32) for array in arrays))

    @cached_property
    def bars_are_inside(self) -> bool:
        """Whether the edges wind round every bar's centre; a narrowed flange may leave some outside."""
        count = self.edges.shape[1]
        if count > _MOST_EDGES_TO_TEST:
            return False
        starts = self.points[:, :count, None] - self.points[:, None, count:]
        (x, y), (dx, dy) = starts, self.edges[:, :, None]
        crosses = ((y > 0) != (y + dy > 0)) & ((x * dy - y * dx > 0) == (dy > 0))
        return bool((crosses.sum(axis=0) % 2).all())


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
    springs = sum([len(law.springs) for law in model.bars])
    curves = tuple((piece.curve, len(piece.parameters)) for piece in model.concrete.pieces)
    return Shape(curves, edges, max(springs, 1))


def pack(models: Sequence[SectionModel], shape: Shape, inverse_gyration: np.ndarray) -> Packed:
    points = np.empty((len(models), shape.edges + shape.springs, 2))
    edges = np.zeros((len(models), shape.edges, 2))
    springs = np.zeros((len(models), shape.springs, 3))
    alike: dict[tuple[int, tuple[int, ...]], list[int]] = defaultdict(list)
    outlines = [_outline(model.section, model.bars_displace_concrete) for model in models]
    for row, (model, outline) in enumerate(zip(models, outlines, strict=True)):
        alike[outline.shape[1], tuple([len(law.springs) for law in model.bars])].append(row)
    for (count, each), rows in alike.items():
        starts, steps = np.array([outlines[row] for row in rows]).swapaxes(0, 1)
        # Padding repeats a real point, with no length or stiffness, so it moves no strain limit.
        points[rows] = starts[:, :1]
        points[rows, :count], edges[rows, :count] = starts, steps
        if each:
            bars = np.array([_bars(models[row].section) for row in rows]).repeat(each, axis=1)
            laws = [value for row in rows for law in models[row].bars for spring in law.springs for value in spring]
            points[rows, shape.edges :] = bars[:, :1, :2]
            points[rows, shape.edges : shape.edges + sum(each)] = bars[..., :2]
            springs[rows, : sum(each)] = np.reshape(laws, bars.shape) * bars[..., 2:]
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


@lru_cache(maxsize=4096)
def _outline(section: Section, around_bars: bool) -> np.ndarray:
    """(2, edges, 2): where each edge starts, from the centroid, and its step to the end."""
    rings = [section.outline, *section.holes]
    if around_bars:
        rings += [bar[:2] + _HEXAGON * (_HEXAGON_RADIUS * bar[2]) for bar in section.bars]
    starts = np.concatenate(rings)
    return np.array([starts - section.centroid, np.concatenate([following(ring) for ring in rings]) - starts])


@lru_cache(maxsize=4096)
def _bars(section: Section) -> np.ndarray:
    """Rows of y and z from the centroid, and the share of the section's area."""
    return np.column_stack([section.bars[:, :2] - section.centroid, section.bar_areas / section.area])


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


def joined(tables: Sequence[Packed]) -> Packed:
    """Tables with the same curves as one, padded as `pack` pads."""
    edges, springs = (max(getattr(table, name).shape[1] for table in tables) for name in ("edges", "springs"))

    def padded(table: Packed) -> list[np.ndarray]:
        count, more = table.edges.shape[1], springs - table.springs.shape[1]
        rows = [*range(count), *[0] * (edges - count), *range(count, table.points.shape[1]), *[count] * more]
        sides, bars = (
            np.pad(own, ((0, 0), (0, extra), (0, 0)))
            for own, extra in ((table.edges, edges - count), (table.springs, more))
        )
        return [table.points[:, rows], table.limits, sides, bars, table.law, table.density]

    return Packed(tables[0].curves, *(np.concatenate(own, axis=-1) for own in zip(*map(padded, tables), strict=True)))
