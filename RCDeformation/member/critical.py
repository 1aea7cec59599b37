"""The sections and forces among which a member's worst lies."""

from dataclasses import dataclass

import numpy as np

from ..codes.eccentricity import is_added, least_eccentricity
from .forces import BESIDE, Forces
from .model import Member, Stretch

_STEPS_ON_A_CURVE = 48  # between them, utilisation rises by less than 0.05 %


@dataclass
class Candidates:
    """One row for each section and force to try."""

    load: np.ndarray  # the place in `Member.ultimate_loads`
    stretch: np.ndarray
    station: np.ndarray
    forces: np.ndarray  # (n, 3)
    shifted: np.ndarray  # whether an accidental eccentricity changed the moments


def candidates(member: Member) -> Candidates:
    rows: list[tuple[float, ...]] = []
    for number, stretch in enumerate(member.stretches):
        for count, load in enumerate(member.ultimate_loads):
            rows += [(count, number, *row) for row in _critical_forces(load.forces, stretch, member.length)]
    table = np.array(rows).reshape(-1, 6)
    found = Candidates(
        table[:, 0].astype(int), table[:, 1].astype(int), table[:, 2], table[:, 3:], np.zeros(len(rows), bool)
    )
    return _with_eccentricities(member, found) if member.options.imperfections else found


def _critical_forces(forces: Forces, stretch: Stretch, length: float | None) -> list[tuple[float, ...]]:
    """Rows of station, N, My, Mz. Utilisation is convex in the forces, so on a straight run an end is worst."""
    diagrams = forces.N.values, forces.My.values, forces.Mz.values
    longest = max(map(len, diagrams))
    if not (forces.qz or forces.qy or forces.Pz or forces.Py):
        if longest == 1:
            return [((stretch.start + stretch.end) / 2, diagrams[0][0], diagrams[1][0], diagrams[2][0])]
        if longest == 2 and stretch.start == 0 and stretch.end == 1:
            return [(0.0, *(values[0] for values in diagrams)), (1.0, *(values[-1] for values in diagrams))]
    inner = [x for x in forces.kinks() if stretch.start - 2 * BESIDE < x < stretch.end + 2 * BESIDE]
    stations = np.unique([stretch.start, stretch.end, *inner])
    if length and (forces.qz or forces.qy):
        stations = _with_crests(forces, stations, length)
    return [tuple(row) for row in np.column_stack([np.clip(stations, 0, 1), forces.at(stations, length)]).tolist()]


def _with_crests(forces: Forces, kinks: np.ndarray, length: float) -> np.ndarray:
    """Adds the crests of the parabolas; and close steps if two forces vary, as the worst may then lie anywhere."""
    middles = (kinks[1:] + kinks[:-1]) / 2
    slopes = forces.moment_slopes(middles, length)
    stations = [kinks]
    for slope, uniform in zip(slopes.T, (forces.qz, forces.qy), strict=True):
        if uniform:
            stations.append(np.clip(middles + slope / (uniform * length / 1000), kinks[:-1], kinks[1:]))
    if np.count_nonzero(np.ptp(forces.at(np.concatenate([kinks, middles]), length), axis=0)) > 1:
        stations.append(np.linspace(kinks[0], kinks[-1], _STEPS_ON_A_CURVE + 1))
    return np.unique(np.concatenate(stations))


def _with_eccentricities(member: Member, found: Candidates) -> Candidates:
    """Each compressed row with the code's eccentricity, in one plane at a time."""
    depths = np.array([stretch.section.depths for stretch in member.stretches])[found.stretch]
    least = np.maximum(found.forces[:, :1], 0) * least_eccentricity(member.code, depths, member.length or 0) / 1000
    moments = found.forces[:, 1:]
    sign, size = np.where(moments < 0, -1, 1), np.abs(moments)
    added = is_added(member.code, member.options.determinate)
    # The eccentricity may also turn a small moment round, which matters if the bars are not symmetric.
    further, back = sign * (size + least if added else np.maximum(size, least)), moments - sign * least
    moved = (least > 0) & (added | (size < least))
    variants = [(np.flatnonzero(~moved.any(axis=1)), 0, moments)]
    for plane in (0, 1):
        variants.append((np.flatnonzero(moved[:, plane]), plane, further))
        variants.append((np.flatnonzero(moved[:, plane] & (added | (size[:, plane] < least[:, plane]))), plane, back))
    # A moment that one plane keeps as it is still has to be tried without the other's eccentricity.
    variants.append((np.flatnonzero(moved.any(axis=1) & ~moved.all(axis=1)), 0, moments))
    rows = np.concatenate([chosen for chosen, _, _ in variants])
    forces, start = found.forces[rows], 0
    for chosen, plane, values in variants:
        forces[start : start + len(chosen), 1 + plane] = values[chosen, plane]
        start += len(chosen)
    shifted = (forces != found.forces[rows]).any(axis=1)
    return Candidates(found.load[rows], found.stretch[rows], found.station[rows], forces, shifted)
