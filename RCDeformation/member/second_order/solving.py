"""The worst variant of each load, and its dangerous section."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .cases import Case
from .failure import Failure, OwnSections, least_of_each
from .path import FACTOR_TOLERANCE, Ending, follow
from .probes import check_between
from .rows import dot
from .variants import Variants

_FIRST_USAGE = 0.45  # of the strain limits, at the first trial
_STOCKY = 300.0  # MPa: a hundredth of Euler's load at a usual modulus; below it, a peak is the section's own
_AMPLE = 0.01  # more than the forces can rise between two stations
_SHORT_OF_THE_LEADER = 0.85  # of its last strains: where the other variants start


@dataclass
class Solved:
    """One row a load, in order of number."""

    variants: Variants
    ending: Ending
    failure: Failure


def solve(cases: Sequence[Case], variants: Variants, own: OwnSections, ceilings: np.ndarray) -> Solved:
    """Follows the likeliest variant of each load to its end. The others need only be shown to carry as much.

    `ceilings` holds each load's first-order capacity, by its number.
    """
    number = variants.number
    ceiling = np.nan_to_num(ceilings[number], nan=1) * (1 + FACTOR_TOLERANCE)
    first = least_of_each(number, -variants.severity(ceiling))
    leader = first[np.searchsorted(number[first], number)]
    rows = np.sort(first)
    leading, ending = variants.take(rows), Ending.unknown(variants.columns.loads.shape)
    ending.put(rows, follow(leading.columns, first_trial(leading), ceiling[rows]))

    rows = np.flatnonzero(leader != np.arange(len(number)))
    if len(rows):
        others, led = variants.take(rows), ending.take(leader[rows])
        start = first_trial(others)
        alike = (led.factor > 0) & (dot(led.strains[1:], start[1:]) >= 0)
        guess = np.where(alike, _SHORT_OF_THE_LEADER * led.strains, start), np.where(alike, led.factor, np.nan)
        ceiling[rows] = np.fmin(led.factor * (1 + FACTOR_TOLERANCE), ceiling[rows])
        ending.put(rows, follow(others.columns, start, ceiling[rows], guess))

    # Variants with ample surplus are done with, unless creep calls for a look at their sections without it.
    close = (ending.surplus < _AMPLE) | variants.columns.sections.crept[variants.columns.index[0]]
    rows = np.flatnonzero(close | (leader == np.arange(len(number))))
    variants, ending = variants.take(rows), ending.take(rows)
    failure = _failure(variants, ending, own)
    worst = least_of_each(variants.number, failure.factor)
    solved = Solved(variants.take(worst), ending.take(worst), failure.take(worst))
    shapes = deflections(cases, solved.variants, solved.ending.strains)
    solved.failure.deflection = np.take_along_axis(shapes, np.abs(shapes).argmax(axis=1)[:, None], axis=1)[:, 0]
    return solved


def first_trial(variants: Variants) -> np.ndarray:
    """The elastic strains, moved towards tension as cracking moves them: well short of the limits and of buckling."""
    columns = variants.columns
    strains = columns.loads / columns.floor / columns.scale
    size = np.abs(strains).max(axis=(0, 1)) + 1e-300
    buckling = size / np.maximum(variants.softness.max(axis=0), 1e-100 * size)
    strains /= size
    bending = (strains[1:] ** 2).sum(axis=0)
    strains[0] -= 0.6 * bending / np.sqrt(bending + strains[0] ** 2 + 1e-100)
    usage = columns.usage(strains).max(axis=(0, 1))
    return strains * np.minimum(_FIRST_USAGE / np.maximum(usage, 1), 0.4 * buckling)


def _failure(variants: Variants, ending: Ending, own: OwnSections) -> Failure:
    columns, count = variants.columns, len(variants.stations)
    rows = np.arange(len(ending.factor))
    forces, usages = columns.respond(ending.strains)[0], columns.usage(ending.strains)
    usage = usages.max(axis=0)
    # Towards instability, the dangerous section is the one whose strains run away; among equals, where the mode is.
    running = np.linalg.norm(ending.direction, axis=0)
    running[:count] *= 1 + 1e-3 * (variants.mode**2).sum(axis=0)
    at = np.where(ending.at_limit, usage.argmax(axis=0), running.argmax(axis=0))
    material = np.where(usages[1, at, rows] > usages[0, at, rows], "steel", "concrete")
    slender = ending.factor * variants.softness.max(axis=0) > _STOCKY
    planes, use = (ending.strains * columns.scale)[:, at, rows], columns.index[at, rows]
    failure = Failure(
        factor=ending.factor.copy(),
        governs=np.where(ending.at_limit, material, np.where((at < count) & slender, "stability", "extremum")),
        station=variants.stations[at % count, rows],
        stretch=own.stretch[columns.sections.own[use]],
        forces=forces[:, at, rows],
        plane=planes,
        strains=columns.sections.batch.extreme_strains(use, planes.T).T[[0, 3]],
        deflection=np.zeros((2, len(rows))),
        eccentricity=variants.eccentricity.copy(),
        second_order=at < count,
    )
    check_between(variants, ending, forces[:, :count], usage[:count], own, failure)
    return failure


def deflections(cases: Sequence[Case], variants: Variants, strains: np.ndarray) -> np.ndarray:
    """Along z and along y at each of the mesh's stations, (2, stations, rows), in mm."""
    columns = variants.columns
    flexibility = np.zeros((3, *strains.shape))
    curvatures = columns.mean_curvatures(strains, columns.respond(strains)[0], flexibility)[0]
    turns = curvatures[:, : len(columns.weights)] * columns.weights
    own = [cases[place] for place in variants.case.tolist()]
    rows_of: dict[int, list[int]] = {}
    for row, case in enumerate(own):
        rows_of.setdefault(id(case.mesh), []).append(row)
    shapes = np.empty((2, len(own[0].mesh.stations), len(own)))
    for rows in rows_of.values():
        mesh = own[rows[0]].mesh
        for plane, bending in enumerate(mesh.planes):
            amplitudes = bending.unit_moments[:, mesh.live] @ turns[plane][:, rows]
            shapes[plane][:, rows] = bending.deflections.T @ amplitudes
    return shapes * np.array([case.spans for case in own]).T[:, None] ** 2
