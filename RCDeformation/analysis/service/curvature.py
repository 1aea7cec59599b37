"""The mean curvature under service loads, with tension stiffening, creep and shrinkage."""

from dataclasses import dataclass

import numpy as np

from ...codes.borrowed import total_curvature
from ...section.equilibrium import Equilibrium
from .columns import filled, picked, rows_of, stacked
from .crack_front import front_weights
from .sections import ServiceSections
from .states import CURVATURE_TOLERANCE, cracked_parts, cracked_planes, find_cracking, stress_ratios
from .stations import Stations

_NEWTON_STEPS = 12
_WORK = np.array([1.0, 1e3, 1e3])  # kN·m times 1/mm, in kN


@dataclass
class Curvatures:
    """One row a station; the curvatures [κy, κz] are in 1/mm, and mean nothing where a state was not found."""

    short_term: np.ndarray
    total: np.ndarray
    limited: np.ndarray  # that of the load for which deflection is limited: the whole, or its sustained part
    shrinkage: np.ndarray  # the last two include it
    front: np.ndarray  # (n, 3, 2): what to add to each of the first three for integrating them; see `front_weights`
    stiffening: np.ndarray  # the code's measure of it, under the full load
    cracked: np.ndarray
    overloaded: np.ndarray
    unsolved: np.ndarray
    planes: np.ndarray  # (n, 2, 3): cracked, under the full load and after creep; NaN where there is none

    def __getitem__(self, rows: np.ndarray) -> "Curvatures":
        return Curvatures(*rows_of(vars(self).values(), rows))

    def __setitem__(self, rows: np.ndarray, other: "Curvatures") -> None:
        for name, values in vars(other).items():
            getattr(self, name)[rows] = values


def find_curvatures(
    short: ServiceSections,
    long: ServiceSections,
    stations: Stations,
    was_cracked: np.ndarray,
    near: np.ndarray | None = None,
) -> Curvatures:
    """(full, short-term) − (sustained, short-term) + (sustained, long-term). `was_cracked` keeps cracks open.

    `near` holds the `planes` of like forces, to start from.
    """
    index, forces, sustained = stations.section, stations.forces, stations.sustained
    partly = (forces != sustained).any(axis=1)
    lasting = sustained.any(axis=1)
    factors = np.tile(cracking_factors(short, index, forces), (2, 1))
    share = (forces * sustained).sum(axis=1) / np.maximum((forces * forces).sum(axis=1), 1e-100)
    scaled = (share > 0) & (np.abs(sustained - share[:, None] * forces) <= 1e-9 * np.abs(forces)).all(axis=1)
    scaled &= share <= 1 + 1e-12
    factors[1, scaled] /= share[scaled]
    factors[1, ~scaled] = cracking_factors(short, *rows_of((index, sustained), ~scaled))
    cracked = cracked_parts(forces, sustained, factors)
    cracked |= was_cracked & ~cracked.any(axis=0)
    creeping = stations.creeps & lasting

    full = _cracked(short, index, forces, cracked[0], forces * np.nan if near is None else near[:, 0])
    ratio = stress_ratios(short, index, forces, factors[0], full.planes)
    # The sustained part needs its own short-term state if it creeps, or if it is the one that cracks the section.
    leads = factors[1] < np.minimum(factors[0], 1)
    part = _cracked(
        short,
        index,
        sustained,
        cracked[1] & partly & (creeping | leads),
        full.planes * np.where(scaled, share, np.nan)[:, None],
    )
    part.planes[~partly] = full.planes[~partly]
    needed = np.where(leads | (short.code.service.stiffens_bars & creeping), factors[1], np.inf)
    part_ratio = np.where(
        partly, stress_ratios(short, index, sustained, np.where(partly, needed, 1), part.planes), ratio
    )
    aged = _cracked(long, index, sustained, cracked[1] & creeping, 1.6 * part.planes if near is None else near[:, 1])

    stiffening, of_part = (
        short.code.service.stiffening(own, np.minimum(ratio, part_ratio), lasting) for own in (ratio, part_ratio)
    )
    short_term = _mean(short, index, forces, full.planes, stiffening)
    total, alone, lasts = short_term, np.zeros_like(short_term), creeping[:, None]
    if creeping.any():
        young = _mean(short, index, sustained, np.where(lasts, part.planes, np.nan), of_part)
        old = _mean(long, index, sustained, aged.planes, of_part)
        total, alone = np.where(lasts, total_curvature(short_term, young, old), total), np.where(lasts, old, alone)
    shrinks = stations.spread(creeping)[:, None]  # a load of which nothing lasts is gone before the concrete dries
    whole_shrinkage = picked(long.shrinkage_curvatures, index) * shrinks
    shrinkage = _mean_shrinkage(long, index, whole_shrinkage, aged.planes, of_part)
    states = full, part, aged
    overloaded = np.any([~state.carried & state.converged for state in states], axis=0)
    unsolved = np.any([~state.converged for state in states], axis=0) | np.isnan(factors).any(axis=0)
    found = _three(stations, short_term, total, alone, shrinkage)
    found = found if np.isfinite(found).all() else np.nan_to_num(found)
    weights = front_weights(short, stations, cracked.any(axis=0), factors.min(axis=0))
    rows, front = np.flatnonzero(np.nan_to_num(weights)), np.zeros_like(found)
    uncracked = _three(
        stations[rows],
        short.elastic_planes(index[rows], forces[rows])[:, 1:],
        elastic_curvature(short, long, stations[rows]),
        long.elastic_planes(index[rows], sustained[rows])[:, 1:],
        whole_shrinkage[rows],
    )
    front[rows] = weights[rows, None, None] * (found[rows] - uncracked)
    short_term, total, limited = found.swapaxes(0, 1)
    planes = stacked([full.planes, aged.planes])
    return Curvatures(
        short_term, total, limited, shrinkage, front, stiffening, cracked.any(axis=0), overloaded, unsolved, planes
    )


def _three(
    stations: Stations, short_term: np.ndarray, total: np.ndarray, sustained: np.ndarray, shrinkage: np.ndarray
) -> np.ndarray:
    """(n, 3, 2): the short-term, the total and the limited curvature, from those that the loads alone give."""
    limited = np.where(stations.sustained_only[:, None], sustained, total)
    return stacked([short_term, total + shrinkage, limited + shrinkage])


def _mean_shrinkage(
    long: ServiceSections, index: np.ndarray, uncracked: np.ndarray, planes: np.ndarray, stiffening: np.ndarray
) -> np.ndarray:
    """εcs αe S/I for a section of any shape, between its uncracked and its cracked state; EN 1992-1-1 (7.21)."""
    curvature, forces = uncracked.copy("F"), picked(long.shrinkage_forces, index)
    rows = np.flatnonzero((np.abs(planes) > 0).any(axis=1) & (forces[:, 0] != 0))
    if len(rows):
        stiffness = _regular(long.cracked.forces(index[rows], planes[rows])[1])
        cracked = np.linalg.solve(stiffness, forces[rows, :, None])[:, 1:, 0]
        curvature[rows] += np.nan_to_num(stiffening[rows, None]) * (cracked - uncracked[rows])
    return curvature


def _regular(stiffness: np.ndarray) -> np.ndarray:
    """That of a single row of bars in tension is singular."""
    return stiffness + np.eye(3) * (1e-10 * stiffness + 1e-20)


def elastic_curvature(short: ServiceSections, long: ServiceSections, stations: Stations) -> np.ndarray:
    """That of the uncracked section, with creep."""
    creeping = stations.sustained * stations.creeps[:, None]
    planes = short.elastic_planes(stations.section, stations.forces - creeping)
    return (planes + long.elastic_planes(stations.section, creeping))[:, 1:]


def cracking_factors(sections: ServiceSections, index: np.ndarray, forces: np.ndarray) -> np.ndarray:
    """Infinite where elastic stresses are so far from both strengths that no diagram can crack or crush."""
    greatest, least = sections.elastic_stresses(index, forces).T
    fck, fctm = sections.strengths.take(index, axis=-1)
    rows = np.flatnonzero((greatest > 0.65 * fck) | (least < -0.85 * fctm))
    factors = np.full(len(index), np.inf)
    factors[rows] = find_cracking(sections, index[rows], picked(forces, rows)).factor
    return factors


def _cracked(
    sections: ServiceSections, index: np.ndarray, forces: np.ndarray, wanted: np.ndarray, near: np.ndarray
) -> Equilibrium:
    """The planes are NaN in the rows that are not wanted."""
    found = Equilibrium(filled(forces.shape, np.nan), np.ones(len(index), bool), np.ones(len(index), bool))
    if len(rows := np.flatnonzero(wanted)):
        state = cracked_planes(
            sections.cracked, index[rows], picked(forces, rows), picked(near, rows), CURVATURE_TOLERANCE
        )
        found.planes[rows], found.carried[rows], found.converged[rows] = state.planes, state.carried, state.converged
    return found


def _mean(
    sections: ServiceSections, index: np.ndarray, forces: np.ndarray, planes: np.ndarray, stiffening: np.ndarray
) -> np.ndarray:
    curvature, rows = sections.elastic_planes(index, forces)[:, 1:], np.flatnonzero(~np.isnan(planes[:, 0]))

    def with_bars_stiffened(psi: np.ndarray) -> np.ndarray:
        return _stiffened(sections, index[rows], forces[rows], planes[rows], psi)[:, 1:]

    if len(rows):
        rules, (cracked, uncracked) = sections.code.service, rows_of((planes[:, 1:], curvature), rows)
        curvature[rows] = rules.mean_curvature(stiffening[rows], cracked, uncracked, with_bars_stiffened)
    return curvature


def _stiffened(
    sections: ServiceSections, index: np.ndarray, forces: np.ndarray, planes: np.ndarray, psi: np.ndarray
) -> np.ndarray:
    """The planes with Es/ψs in the tension bars, by Newton's method from those with Es.

    A row that does not settle keeps the plane with Es, which is on the safe side.
    """
    found, rows, extra = planes.copy(), np.arange(len(index)), 1 / psi - 1
    for _ in range(_NEWTON_STEPS):
        carried, stiffness = sections.cracked.forces(index[rows], planes)
        pulled, bars = sections.tension_bars.forces(index[rows], planes)
        stiffness = _regular(stiffness + extra[rows, None, None] * bars)
        unbalance = forces[rows] - carried - extra[rows, None] * pulled
        step = np.linalg.solve(stiffness, unbalance[..., None])[..., 0]
        planes = planes + step
        # The step's work against the load's: the square of the error, and Newton's next step squares it again.
        settled = np.abs((step * unbalance) @ _WORK) <= 1e-5 * np.abs((planes * forces[rows]) @ _WORK)
        found[rows[settled]] = planes[settled]
        going = ~settled & (np.abs(planes[:, 0]) < 1)
        rows, planes = rows[going], planes[going]
        if not len(rows):
            break
    return found
