"""Crack width to SP 63.13330 8.2. Lengths in mm, stresses in MPa; tension counts as positive here."""

from typing import Any

CLAUSE = "SP 63.13330 8.2.6-8.2.18"


def width_limits(exposure: str, steel_strength: float) -> tuple[float, float]:
    """8.2.6, long-term and short-term. The lower pair, for watertightness and from A800 up, is unconfirmed."""
    return (0.2, 0.3) if exposure == "watertight" or steel_strength >= 800 else (0.3, 0.4)


def effective_depth(depth: float, bar_depth: float, tension_depth: float) -> float:
    """8.2.17: the tension zone's depth, at cracking (unconfirmed), kept between 2a and h/2."""
    return min(max(tension_depth, 2 * bar_depth), depth / 2)


def crack_spacing(tension_area: float, steel_area: float, diameter: float) -> float:
    """ls of (8.136)."""
    spacing = min(0.5 * tension_area / steel_area * diameter, 40 * diameter, 400.0)
    return max(spacing, 10 * diameter, 100.0)


def strain_factor(stress_ratio: Any) -> Any:
    """ψs of (8.137), for σs,crc/σs, which is at most 1. It takes an array too."""
    return 1 - 0.8 * stress_ratio


def width_factors(long_term: bool, ribbed: bool, in_tension: bool) -> tuple[float, float, float]:
    """φ1, φ2 and φ3 of 8.2.15."""
    return 1.4 if long_term else 1.0, 0.5 if ribbed else 0.8, 1.2 if in_tension else 1.0


def width(factors: tuple[float, float, float], psi: float, stress: float, Es: float, spacing: float) -> float:
    """acrc,i of (8.128)."""
    return factors[0] * factors[1] * factors[2] * psi * stress / Es * spacing


def short_term_width(sustained_long: float, full_short: float, sustained_short: float) -> float:
    """8.2.7: acrc1 + acrc2 − acrc3."""
    return sustained_long + full_short - sustained_short
