"""Curvature to SP 63.13330 8.2.23 to 8.2.32. The functions take rows of [κy, κz]."""

import numpy as np

CLAUSE = "SP 63.13330 8.2.19-8.2.32"


def never_stiffer(cracked: np.ndarray, uncracked: np.ndarray) -> np.ndarray:
    """8.2.27: a cracked section is taken as no stiffer than the uncracked one."""
    return np.where((np.hypot(*cracked.T) < np.hypot(*uncracked.T))[:, None], uncracked, cracked)


def total_curvature(full_short: np.ndarray, sustained_short: np.ndarray, sustained_long: np.ndarray) -> np.ndarray:
    """8.2.24. It serves the other two codes as well."""
    return full_short - sustained_short + sustained_long
