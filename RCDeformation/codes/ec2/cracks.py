"""Crack width to EN 1992-1-1 7.3. Lengths in mm, stresses in MPa; tension counts as positive here."""

CLAUSE = "EN 1992-1-1 7.3.4"


def width_limits(exposure: str, steel_strength: float) -> tuple[float, float]:
    """Long-term, from Table 7.1N, and short-term.

    The table has no short-term limit and none for watertightness: those are SP 63's (unconfirmed for watertightness).
    """
    if exposure == "watertight":
        return 0.2, 0.3
    return 0.4 if exposure in ("X0", "XC1") else 0.3, 0.4


def effective_depth(depth: float, bar_depth: float, tension_depth: float | None) -> float:
    """hc,ef of 7.3.2(3). `bar_depth` is h − d; `tension_depth` is h − x, or None if nothing is compressed."""
    return min(2.5 * bar_depth, depth / 2, depth if tension_depth is None else tension_depth / 3)


def duration_factor(long_term: bool) -> float:
    """kt of (7.9)."""
    return 0.4 if long_term else 0.6


def mean_strain(stress: float, ratio: float, kt: float, fctm: float, Ecm: float, Es: float) -> float:
    """εsm − εcm of (7.9); `ratio` is ρp,eff."""
    return max(stress - kt * fctm / ratio * (1 + Es / Ecm * ratio), 0.6 * stress) / Es


def strain_distribution_factor(strain_ratio: float) -> float:
    """k2 of (7.13), for ε2/ε1, which is 0 in bending."""
    return (1 + strain_ratio) / 2


def crack_spacing(cover: float, diameter: float, ratio: float, ribbed: bool, k2: float) -> float:
    """sr,max of (7.11)."""
    return 3.4 * cover + 0.425 * (0.8 if ribbed else 1.6) * k2 * diameter / ratio


def close_bar_spacing(cover: float, diameter: float) -> float:
    """7.3.4(3): the greatest spacing of bars for which (7.11) holds."""
    return 5 * (cover + diameter / 2)


def free_crack_spacing(tension_depth: float) -> float:
    """sr,max of (7.14), where bars are far apart or the tension zone has none."""
    return 1.3 * tension_depth
