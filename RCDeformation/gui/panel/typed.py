"""Between typed text and job values. What is no number stays text, so the job reader refuses it and nothing is lost."""

import json
from typing import Any

from ...errors import InputError
from ...files.text import parse_number


def number_from(text: str) -> Any:
    """None for an empty field. A decimal comma or point, whatever the locale."""
    if not text.strip():
        return None
    try:
        return parse_number(text)
    except InputError:
        return text.strip()


def numbers_from(text: str) -> Any:
    """One number, or several with semicolons between."""
    parts = text.strip().rstrip(";").split(";")
    return number_from(parts[0]) if len(parts) == 1 else [_never_empty(part) for part in parts]


def pairs_from(text: str) -> Any:
    """As in `1500: 20; 3000: 10`."""
    return [[_never_empty(cell) for cell in pair.split(":")] for pair in text.split(";") if pair.strip()] or None


def _never_empty(text: str) -> Any:
    return number_from(text) if text.strip() else ""


def text_of(value: Any, between: str = "; ") -> str:
    if isinstance(value, list):
        return between.join(text_of(item, ": ") for item in value)
    if isinstance(value, dict):
        return json.dumps(value)
    return "" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)
