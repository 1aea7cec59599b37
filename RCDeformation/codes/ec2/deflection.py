"""Curvature to EN 1992-1-1 7.4.3. The functions take arrays."""

import numpy as np

CLAUSE = "EN 1992-1-1 7.4.3"


def distribution_coefficient(stress_ratio: np.ndarray, lasting: np.ndarray) -> np.ndarray:
    """ζ of (7.19) in a cracked section, for σsr/σs. β (unconfirmed) is 0.5 if any of the load lasts, else 1."""
    return 1 - np.where(lasting, 0.5, 1.0) * np.minimum(stress_ratio, 1) ** 2


def mean_curvature(zeta: np.ndarray, cracked: np.ndarray, uncracked: np.ndarray) -> np.ndarray:
    """(7.18)."""
    return zeta * cracked + (1 - zeta) * uncracked
