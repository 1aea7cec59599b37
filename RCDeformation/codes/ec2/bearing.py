"""Partially loaded areas to EN 1992-1-1 6.7. N, mm and MPa."""

from math import inf

CLAUSE = "EN 1992-1-1 6.7, 6.5.3"


def spread_limit(longer_side: float, depth: float) -> float:
    """Figure 6.29: the sides of Ac1 are at most three times those of Ac0, and gain no more than the depth."""
    return min(3.0, 1 + depth / longer_side)


def concentrated_resistance(loaded_area: float, fcd: float, spread: float) -> float:
    """FRdu of (6.63); `spread` is √(Ac1/Ac0)."""
    return loaded_area * fcd * spread


def splitting_force(force: float, spread: float) -> float:
    """T of (6.58), with b the side of Ac1 (unconfirmed)."""
    return 0.25 * force * (1 - 1 / spread)


def tied_resistance(tie: float, spread: float) -> float:
    """6.7(4): the force whose splitting the transverse steel just carries."""
    return tie / splitting_force(1.0, spread) if spread > 1 else inf


def balanced_spread(loaded_area: float, fcd: float, tie: float) -> float:
    """The spread at which FRdu and the transverse steel give out together."""
    return 1 + 4 * tie / (loaded_area * fcd)
