"""The columns of the panel's table of loads, and the job values that their texts stand for."""

import json
from typing import Any, NamedTuple

from ...language import tr
from ...model.forces import FORCE_NAMES, FORCES, Force
from ...model.member import COMBINATIONS
from .fields import Choices
from .typed import number_from, numbers_from, pairs_from

_FIRST = ("name", "N", "My", "Mz", "qz", "qy", "kind", "sustained", "combination")  # the most used, so in sight
KEYS = (*_FIRST, *(name for name in FORCE_NAMES if name not in _FIRST), "x")
_LONGEST_TITLE = 10  # letters
_POINT_LOADS = {force.name for force in FORCES if force.form == "points"}


def shortened(title: str, abbreviation: str) -> str:
    """Only some languages have so long a word."""
    return abbreviation if len(title) > _LONGEST_TITLE else title


class Column(NamedTuple):
    title: str
    unit: str
    tip: str


def _force_column(force: Force) -> Column:
    shear = tr("If empty, the shear is the slope of the moment diagram")
    meanings = {
        "N": tr("Compression is positive"),
        "My": tr("Positive My compresses the +z side"),
        "Mz": tr("Positive Mz compresses the +y side"),
        "Vz": shear,
        "Vy": shear,
        "T": tr("The torque"),
        "qz": tr("A uniform side load, which adds to {moment}", moment="My"),
        "qy": tr("A uniform side load, which adds to {moment}", moment="Mz"),
    }
    forms = {
        "diagram": tr("One value, or values at equal steps from start to end, such as 120; -60"),
        "points": tr("Point loads, as x: force; x: force"),
    }
    tip = "\n".join(filter(None, [meanings.get(force.name), forms.get(force.form)]))
    return Column(force.name, tr("mm: kN") if force.form == "points" else force.unit_text(), tip)


def columns() -> list[Column]:
    """One for each of KEYS."""
    known = {force.name: _force_column(force) for force in FORCES}
    sustained = tr("The long-term share of the load. If it is not given, both 0 and 1 are tried.")
    known |= {
        "name": Column(tr("Name"), "", tr("Type in the empty row to add a load")),
        "kind": Column(shortened(tr("Service"), tr("Serv.")), "", tr("Tick it for a service load")),
        "sustained": Column(tr("Sustained"), "0 – 1", sustained),
        "combination": Column(tr("Combination"), "", tr("Of a service load; double-click to choose it")),
        "x": Column("x", tr("mm"), tr("The stations of the listed values, where their steps are not equal")),
    }
    return [known[key] for key in KEYS]


def combinations() -> Choices:
    titles = {
        "characteristic": tr("characteristic"),
        "frequent": tr("frequent"),
        "quasi-permanent": tr("quasi-permanent"),
    }
    return [(name, titles.get(name, name)) for name in COMBINATIONS]


def value_of(key: str, text: str) -> Any:
    """None leaves the key out."""
    word = text.strip().lower()
    if key == "kind":
        kinds = dict.fromkeys(("", "uls", "ultimate", tr("ultimate"))) | {"sls": "service", tr("service"): "service"}
        return kinds.get(word, text.strip())
    if key == "combination":
        return next((name for name, shown in combinations() if word in (name, shown)), text.strip() or None)
    if key == "sustained" and word.startswith("{"):
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            return text
    if key in _POINT_LOADS:
        return pairs_from(text)
    return number_from(text) if key == "sustained" else numbers_from(text)
