"""Accidental and minimum eccentricities, in mm. They take arrays."""

import numpy as np
from numpy.typing import ArrayLike

CLAUSES = {"DBN": "DSTU B V.2.6-156 6.1", "SP63": "SP 63.13330 8.1.7", "EC2": "EN 1992-1-1 6.1(4)"}


def least_eccentricity(code: str, depth: ArrayLike, length: float) -> np.ndarray:
    """EN 1992-1-1 6.1(4): max(h/30, 20). SP 63 8.1.7, and DBN (unconfirmed): max(l/600, h/30, 10)."""
    return np.maximum(np.divide(depth, 30), 20.0 if code == "EC2" else max(length / 600, 10.0))


def is_added(code: str, determinate: bool) -> bool:
    """SP 63 8.1.7: a determinate member takes M/N + ea, any other max(M/N, ea). EC2's is always a minimum."""
    return determinate and code != "EC2"
