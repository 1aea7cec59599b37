"""Products of arrays (components or diagrams, stations, rows)."""

import numpy as np

# Small matrices are multiplied along the rows; large ones are worth a call to the linear algebra library each.
_LARGE_MATRIX, _FEW_ROWS = 500, 8


def dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """One number a row."""
    return np.einsum("ijr,ijr->r", first, second)


def norm(planes: np.ndarray) -> np.ndarray:
    return np.sqrt(dot(planes, planes)) + 1e-150


def inner_products(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """(k, l, rows), of k diagrams with l others."""
    if _is_small(first):
        return np.einsum("kjr,ljr->klr", first, second)
    return (_by_row(first) @ _by_row(second).swapaxes(1, 2)).transpose(1, 2, 0)


def laid_out(values: np.ndarray, diagrams: np.ndarray) -> np.ndarray:
    """The same values, stored as `inner_products` with these diagrams needs them."""
    return values if _is_small(diagrams) else np.moveaxis(_by_row(values), 0, -1)


def combination(amplitudes: np.ndarray, diagrams: np.ndarray) -> np.ndarray:
    """(l, stations, rows), for l sets of amplitudes (l, k, rows)."""
    return np.einsum("lkr,kjr->ljr", amplitudes, diagrams)


def _by_row(array: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(np.moveaxis(array, -1, 0))


def clipped(values: np.ndarray, least: np.ndarray | float, greatest: np.ndarray | float) -> np.ndarray:
    """As NumPy's `clip`, whose call takes several times as long."""
    return np.minimum(np.maximum(values, least), greatest)


def _is_small(diagrams: np.ndarray) -> bool:
    rows = diagrams.shape[-1]
    return rows > _FEW_ROWS and diagrams.size < _LARGE_MATRIX * rows and diagrams.strides[-1] == diagrams.itemsize
