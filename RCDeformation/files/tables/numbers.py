"""Columns of cells as numbers. The decimal mark is settled once for the whole table, from the cells themselves."""

import math
import re
from collections.abc import Iterable, Sequence

import numpy as np

from ...errors import InputError
from ...language import tr
from ..fields import LARGEST
from ..text import number_with
from .grid import BadCell, Cell, text_of
from .units import Unit, find_unit

_OTHER = {".": ",", ",": "."}
_NOT_PLAIN = {mark: re.compile(rf"[^0-9eE+\-\n {mark}]") for mark in (".", ",", "")}
_WITH_UNIT = re.compile(r"(.*[\d.,])\s*([^\d\s.,][^\d]*)")
_BLANKS = ("", "-", "–", "—")


class CellError(InputError):
    def __init__(self, cause: str, position: int) -> None:
        super().__init__(cause)
        self.position = position


def find_decimal(columns: Iterable[Sequence[Cell]], delimiter: str) -> str:
    """The mark that the cells prove; "" if they prove neither, or both."""
    proven: set[str] = set()
    has_commas = False
    for cells in columns:
        texts = [cell for cell in cells if isinstance(cell, str)]
        joined = "".join(texts)
        has_commas |= "," in joined
        for mark in (mark for mark in _OTHER if mark in joined):
            proofs = (_proven_mark(text) for text in texts if mark in text)
            proven.add(next(filter(None, proofs), ""))
    proven.discard("")
    if not proven and delimiter == "," and not has_commas:
        return "."
    return proven.pop() if len(proven) == 1 else ""


def _proven_mark(text: str) -> str:
    digits = _split(text)[0]
    fitting = [mark for mark in _OTHER if number_with(digits, mark) is not None]
    return fitting[0] if len(fitting) == 1 else ""


def _split(text: str) -> tuple[str, str]:
    text = text_of(text).removeprefix("'")
    match = _WITH_UNIT.fullmatch(text) if len(text) < 80 else None
    return (match[1], match[2]) if match else (text, "")


class NumberReader:
    """grouped is an example of a number such as 1,234 that was read as thousands."""

    def __init__(self, decimal: str) -> None:
        self.decimal = decimal
        self.grouped = ""

    def column(self, cells: Sequence[Cell], unit: Unit) -> np.ndarray:
        """In our units, with NaN for an empty cell. Raises CellError."""
        values = self._plain(cells)
        if values is not None:
            values = values * unit.factor
        else:
            known: dict[Cell, float] = {}
            for cell in dict.fromkeys(cells):
                try:
                    known[cell] = self._cell(cell, unit)
                except InputError as error:
                    raise CellError(str(error), cells.index(cell)) from None
            values = np.array([known[cell] for cell in cells], float)
        huge = np.flatnonzero(np.abs(values) > LARGEST)
        if len(huge):
            raise CellError(tr("the number is too large"), int(huge[0]))
        return values

    def _plain(self, cells: Sequence[Cell]) -> np.ndarray | None:
        """The quick way, for a column of nothing but digits, signs and the decimal mark."""
        try:
            joined = "\n".join(cells)  # type: ignore[arg-type]
            if _NOT_PLAIN[self.decimal].search(joined):
                return None
            texts = joined.replace(",", ".").split("\n")
            values = np.array([float(text) if text else math.nan for text in texts])
        except (TypeError, ValueError):
            return None
        return values if len(values) == len(cells) and not (np.abs(values) > 1e100).any() else None

    def _cell(self, cell: Cell, unit: Unit) -> float:
        if isinstance(cell, BadCell):
            raise InputError(cell.reason)
        if not isinstance(cell, str):
            return cell * unit.factor if math.isfinite(cell) else math.inf
        digits, suffix = _split(cell)
        if digits in _BLANKS:
            return math.nan
        own_unit = find_unit(suffix) if suffix else unit
        values = {mark: value for mark in _OTHER if (value := number_with(digits, mark)) is not None}
        if not values or own_unit is None:
            raise InputError(tr("{text!r} is not a number; correct it", text=text_of(cell)[:40]))
        if own_unit.dimension != unit.dimension:
            raise InputError(tr("{text!r} has a unit that does not fit this column", text=text_of(cell)))
        if len(set(values.values())) == 1:
            return next(iter(values.values())) * own_unit.factor
        if not self.decimal:
            raise InputError(
                tr(
                    "{text!r} may mean {first:g} or {second:g}; state the decimal mark in the mapping, "
                    "or write the number with more or fewer decimals",
                    text=digits,
                    first=values["."],
                    second=values[","],
                )
            )
        if _OTHER[self.decimal] in digits:
            self.grouped = digits
        return values[self.decimal] * own_unit.factor
