"""Records of arrays whose last axis runs over the rows of a batch."""

from typing import Any, TypeVar

import numpy as np

_R = TypeVar("_R", bound="Rows")


class Rows:
    """A base for dataclasses. Fields that are neither arrays nor records belong to all rows."""

    def take(self: _R, rows: np.ndarray) -> _R:
        """By their numbers, or by a mask."""
        numbers = np.flatnonzero(rows) if np.asarray(rows).dtype == bool else rows
        return type(self)(**{name: _taken(value, numbers) for name, value in vars(self).items()})

    def put(self: _R, rows: np.ndarray, other: _R) -> None:
        for name, array in vars(self).items():
            array[..., rows] = getattr(other, name)

    def overwrite(self: _R, where: np.ndarray, other: _R) -> None:
        for name, array in vars(self).items() if where.any() else ():
            np.copyto(array, getattr(other, name), where=where)


def _taken(value: Any, rows: np.ndarray) -> Any:
    if isinstance(value, np.ndarray):
        return value.take(rows, axis=-1)
    return value.take(rows) if isinstance(value, Rows) else value
