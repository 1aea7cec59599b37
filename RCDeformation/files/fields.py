"""Typed values out of parsed JSON, with errors that name the place."""

from collections.abc import Collection, Mapping
from difflib import get_close_matches
from numbers import Real
from typing import Any

import numpy as np

from ..errors import InputError
from ..language import tr

LARGEST = 1e12
_PLAIN_NUMBERS = (float, int)


def refusal(place: str, cause: str) -> InputError:
    return InputError(f"{place}: {cause}")


def shown(value: Any) -> str:
    text = repr(value)
    return text if len(text) <= 40 else text[:39] + "…"


def nearest(word: Any, known: Collection[str]) -> str:
    by_lower = {name.lower(): name for name in known}
    return by_lower[get_close_matches(str(word)[:60].lower(), by_lower, 1, 0)[0]]


def mapping(value: Any, place: str, keys: Collection[str]) -> Mapping[str, Any]:
    if not isinstance(value, dict):
        raise refusal(place, tr("expected an object, found {value}", value=shown(value)))
    for key in value:
        if key not in keys:
            raise refusal(
                place, tr("unknown key {key}; did you mean {near!r}?", key=shown(key), near=nearest(key, keys))
            )
    return value


def required(fields: Mapping[str, Any], key: str, place: str) -> Any:
    if key not in fields:
        raise refusal(place, tr("the key {key!r} is missing", key=key))
    return fields[key]


def sequence(value: Any, place: str, most: int) -> list[Any]:
    if isinstance(value, np.ndarray | tuple) and np.ndim(value[:0]):
        value = list(value)
    if not isinstance(value, list):
        raise refusal(place, tr("expected a list, found {value}", value=shown(value)))
    if len(value) > most:
        raise refusal(place, tr("{count} items are more than the limit of {most}", count=len(value), most=most))
    return value


def number(value: Any, place: str, least: float = -LARGEST, most: float = LARGEST) -> float:
    if type(value) not in _PLAIN_NUMBERS and (isinstance(value, bool) or not isinstance(value, Real)):
        raise refusal(place, tr("expected a number, found {value}", value=shown(value)))
    if not least <= value <= most:
        if value != value or abs(value) == float("inf"):
            raise refusal(
                place, tr("expected a finite number, found {value}", value="NaN" if value != value else value)
            )
        raise refusal(place, tr("{value} is outside {least:g} to {most:g}", value=shown(value), least=least, most=most))
    return float(value)


def rows_of_numbers(value: Any, place: str, names: tuple[str, ...], most: int) -> list[list[float]]:
    rows = []
    for count, row in enumerate(sequence(value, place, most), 1):
        if not isinstance(row, list | tuple | np.ndarray) or len(row) != len(names):
            cause = tr("expected [{names}], found {value}", names=", ".join(names), value=shown(row))
            raise refusal(f"{place} {count}", cause)
        rows.append([number(cell, f"{place} {count}") for cell in row])
    return rows


def text(value: Any, place: str) -> str:
    """A name; a whole number serves as one."""
    if type(value) is int:
        return str(value)
    if not isinstance(value, str) or not value.strip():
        raise refusal(place, tr("expected a name, found {value}", value=shown(value)))
    return value if value.isascii() else value.encode("utf-8", "replace").decode()


def flag(value: Any, place: str) -> bool:
    if not isinstance(value, bool):
        raise refusal(place, tr("expected true or false, found {value}", value=shown(value)))
    return value


def choice(value: Any, place: str, known: Collection[str]) -> str:
    for name in known:
        if str(value).replace(" ", "").lower() == name.lower():
            return name
    raise refusal(place, tr("{value} is not one of {known}", value=shown(value), known=", ".join(known)))
