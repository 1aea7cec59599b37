"""Local compression to SP 63.13330 8.1.43 to 8.1.45. N, mm and MPa."""

from math import sqrt

CLAUSE = "SP 63.13330 8.1.43-8.1.45"
UNEVEN_PRESSURE = 0.75  # ψ


def spread_limits(first_side: float, second_side: float) -> tuple[float, float]:
    """Ab,max far from edges, as factors on the pad's sides: (a1 + 2 a2) by (a2 + 2 a1)."""
    return 1 + 2 * second_side / first_side, 1 + 2 * first_side / second_side


def concrete_factor(loaded_area: float, greatest_area: float) -> float:
    """φb."""
    return min(max(0.8 * sqrt(greatest_area / loaded_area), 1.0), 2.5)


def mesh_ratio(steel_volume: float, core_area: float, spacing: float) -> float:
    """μs,xy."""
    return steel_volume / (core_area * spacing)


def mesh_factor(loaded_area: float, effective_area: float) -> float:
    """φs,xy."""
    return sqrt(effective_area / loaded_area)


def mesh_strength(factor: float, Rs: float, ratio: float) -> float:
    """Rbs,loc − Rb,loc."""
    return 2 * factor * Rs * ratio


def with_meshes(plain: float, gain: float) -> float:
    """8.1.45: at most twice the resistance without them."""
    return min(plain + gain, 2 * plain)


def meshes_count(count: int, spacing: float, first: float) -> bool:
    """A ratio by volume means nothing for one mesh, or for meshes far apart or far down. The limits are unconfirmed."""
    return count >= 2 and spacing <= 150 and first <= spacing
