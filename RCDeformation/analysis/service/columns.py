"""Tables with one row a station, stored column by column: NumPy is several times slower along a short axis."""

from collections.abc import Iterable

import numpy as np


def picked(values: np.ndarray, numbers: np.ndarray) -> np.ndarray:
    """The rows with these numbers."""
    return values.T.take(numbers, axis=-1).T


def rows_of(tables: Iterable[np.ndarray], rows: np.ndarray | slice) -> list[np.ndarray]:
    """The same rows of each: by their numbers, a mask or a slice."""
    if isinstance(rows, slice):
        return [table[rows] for table in tables]
    numbers = np.flatnonzero(rows) if rows.dtype == bool else rows
    return [picked(table, numbers) for table in tables]


def repeated(values: np.ndarray, counts: np.ndarray) -> np.ndarray:
    return values.T.repeat(counts, axis=-1).T


def filled(shape: tuple[int, ...], value: float = 0.0) -> np.ndarray:
    return np.full(shape, value, order="F")


def stacked(tables: list[np.ndarray]) -> np.ndarray:
    """Along a new second axis."""
    return np.stack([table.T for table in tables], axis=-2).T


def size_of(pairs: np.ndarray) -> np.ndarray:
    """As `hypot`, whose care for overflow makes it slow."""
    return np.sqrt(pairs[:, 0] ** 2 + pairs[:, 1] ** 2)
