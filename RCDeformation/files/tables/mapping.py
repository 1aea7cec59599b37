"""How to read a table: its columns, units and signs."""

import json
import os
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from ...language import tr
from .. import fields
from ..saving import replacing
from ..text import read_text
from .case_names import KINDS
from .headers import DIAGRAMS, DIMENSIONS, ROLES
from .units import CHOICES, find_unit

FORMAT = 1
TURNS = (0, 90, 180, 270)


@dataclass(frozen=True)
class Mapping:
    """The fields are the keys of a mapping file (docs/guide/load-tables.md). What is left out comes from the table."""

    columns: dict[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    signs: dict[str, int] = field(default_factory=dict)
    turn_columns: int | None = None
    service: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    cases: dict[str, dict[str, Any]] = field(default_factory=dict)

    def to_json(self) -> str:
        given = {key: value for key, value in asdict(self).items() if value or value == 0}
        return json.dumps({"format": FORMAT, **given}, ensure_ascii=False, indent=2) + "\n"

    @classmethod
    def from_json(cls, text: str, place: str = "mapping") -> "Mapping":
        try:
            data = json.loads(text)
        except (ValueError, RecursionError) as error:
            raise fields.refusal(place, tr("this is not valid JSON ({cause})", cause=error)) from None
        if isinstance(data, dict) and fields.number(data.get("format", FORMAT), f"{place}, format") > FORMAT:
            raise fields.refusal(place, tr("its format is newer than this release reads; update RCDeformation"))
        given = fields.mapping(data, place, ("format", *cls.__dataclass_fields__))
        return cls(**{key: _field(key, value, f"{place}, {key}") for key, value in given.items() if key != "format"})


def _field(key: str, value: Any, place: str) -> Any:
    if key == "columns":
        return {role: fields.text(title, place) for role, title in fields.mapping(value, place, ROLES).items()}
    if key == "units":
        return {role: _unit(role, unit, place) for role, unit in fields.mapping(value, place, DIMENSIONS).items()}
    if key == "signs":
        signs = fields.mapping(value, place, DIAGRAMS)
        return {role: int(fields.choice(sign, f"{place}, {role}", ("1", "-1"))) for role, sign in signs.items()}
    if key in ("service", "skip", "ignore"):
        return tuple(fields.text(item, place) for item in fields.sequence(value, place, 100_000))
    if key == "cases":
        cases = fields.mapping(value, place, value if isinstance(value, dict) else ())
        return {name: case_choice(choice, f"{place}, {name}") for name, choice in cases.items()}
    if key == "turn_columns":
        return int(fields.choice(value, place, [str(turn) for turn in TURNS]))
    if key == "header_row":
        return int(fields.number(value, place, 1, 1e6))
    return fields.choice(value, place, (".", ",")) if key == "decimal" else fields.text(value, place)


def case_choice(value: Any, place: str) -> dict[str, Any]:
    """The kind and the sustained share chosen for a case. A share of None is not known."""
    choice = dict(fields.mapping(value, place, ("kind", "sustained")))
    if "kind" in choice:
        choice["kind"] = fields.choice(choice["kind"], f"{place}, kind", KINDS)
    if choice.get("sustained") is not None:
        choice["sustained"] = fields.number(choice["sustained"], f"{place}, sustained", 0, 1)
    return choice


def _unit(role: str, value: Any, place: str) -> str:
    text = fields.text(value, place)
    unit = find_unit(text)
    if unit is None or unit.dimension != DIMENSIONS[role]:
        known = ", ".join(CHOICES[DIMENSIONS[role]])
        raise fields.refusal(place, tr("{unit!r} is no unit of {role}; use {known}", unit=text, role=role, known=known))
    return text


def load_mapping(path: str | os.PathLike[str]) -> Mapping:
    return Mapping.from_json(read_text(path, 2**22), str(path))


def save_mapping(mapping: Mapping, path: str | os.PathLike[str]) -> None:
    with replacing(Path(path)) as file:
        file.write(mapping.to_json())


# Signs and axes only, and only those that a program's defaults fix; the rest is left for the user to state.
PRESETS = {
    "RCDeformation": Mapping(signs={"N": 1, "My": 1, "Mz": 1}, turn_columns=0),
    "ETABS, SAP2000": Mapping(signs={"N": -1, "My": 1, "Mz": -1, "Vz": -1, "Vy": 1, "T": 1}, turn_columns=90),
    "LIRA, SCAD": Mapping(signs={"N": -1, "My": 1}),
}
