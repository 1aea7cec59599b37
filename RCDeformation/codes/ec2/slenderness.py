"""Imperfections, the slenderness limit and the nominal curvature method of EN 1992-1-1. Lengths in mm."""

from math import sqrt

LEAST_SLENDERNESS_LIMIT = 20 * 0.7 * 1.1 * 0.7  # λlim·√n with the values of 5.8.3.1 for unknown A, B and C


def imperfection(length: float, effective_length: float) -> float:
    """ei = θi·l0/2 of (5.1) and (5.2), for an isolated member; also DSTU B V.2.6-156 6.1."""
    by_height = min(max(2 / sqrt(length / 1000), 2 / 3), 1.0)
    return by_height / 200 * effective_length / 2


def slenderness_limit(relative_force: float, steel_ratio: float, creep: float | None, moment_ratio: float) -> float:
    """λlim of (5.13N) from n, ω, φef and rm = M01/M02. A is 0.7 if the creep is not known."""
    by_creep = 0.7 if creep is None else 1 / (1 + 0.2 * creep)
    return 20 * by_creep * sqrt(1 + 2 * steel_ratio) * (1.7 - moment_ratio) / sqrt(relative_force)


def equivalent_moment(greater: float, lesser: float) -> float:
    """M0e of (5.32), from M02 > 0 and M01."""
    return max(0.6 * greater + 0.4 * lesser, 0.4 * greater)


def axial_correction(relative_force: float, steel_ratio: float) -> float:
    """Kr of (5.36), with nbal = 0.4."""
    return min(max((1 + steel_ratio - relative_force) / (0.6 + steel_ratio), 0.0), 1.0)


def creep_correction(fck: float, slenderness: float, creep: float) -> float:
    """Kφ of (5.37)."""
    return max(1 + (0.35 + fck / 200 - slenderness / 150) * creep, 1.0)


def nominal_curvature(yield_strain: float, effective_depth: float, corrections: float) -> float:
    """1/r of (5.34), in 1/mm; `corrections` is Kr·Kφ."""
    return corrections * yield_strain / (0.45 * effective_depth)


def nominal_deflection(curvature: float, effective_length: float) -> float:
    """e2 of (5.33), with c = 10."""
    return curvature * effective_length**2 / 10
