"""Products of arrays (components or diagrams, stations, rows)."""

import numpy as np

# Small matrices are multiplied along the rows; large ones are worth a call to the linear algebra library each.
_LARGE_MATRIX, _FEW_ROWS = 300, 8


def dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """One number a row."""
    return np.einsum("ijr,ijr->r", first, second)


def norm(planes: np.ndarray) -> np.ndarray:
    return np.sqrt(dot(planes, planes)) + 1e-150


def inner_products(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """(k, l, rows), of k diagrams with l others."""
    if first[..., 0].size < _LARGE_MATRIX and first.shape[-1] > _FEW_ROWS:
        return np.einsum("kjr,ljr->klr", first, second)
    return (_by_row(first) @ _by_row(second).swapaxes(1, 2)).transpose(1, 2, 0)


def combination(amplitudes: np.ndarray, diagrams: np.ndarray) -> np.ndarray:
    """(l, stations, rows), for l sets of amplitudes (l, k, rows)."""
    return np.einsum("lkr,kjr->ljr", amplitudes, diagrams)


def _by_row(array: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(array.transpose(2, 0, 1))


def clipped(values: np.ndarray, least: np.ndarray | float, greatest: np.ndarray | float) -> np.ndarray:
    """As NumPy's `clip`, whose call takes several times as long."""
    return np.minimum(np.maximum(values, least), greatest)
