"""The loads of a job's member."""

from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Any

from ..language import tr
from ..model.combinations import with_sustained_parts
from ..model.diagrams import Diagram
from ..model.forces import FORCES, Forces
from ..model.member import COMBINATIONS, Load
from . import fields
from .fields import refusal

MOST_LOADS = 100_000
MOST_STATIONS = 1_000
_FORMS = {force.name: force.form for force in FORCES}
_FORCE_KEYS = frozenset((*_FORMS, "x"))
_LOAD_KEYS = _FORCE_KEYS | {"name", "kind", "sustained", "combination"}
_NOTHING = Forces()
# An analysis model's bar runs between nodes, so it may be a little longer than the solid.
_OVERHANG = 0.001


def read_loads(value: Any, place: str, length: float | None) -> tuple[Load, ...]:
    loads: dict[str, Load] = {}
    loads_place = tr("{place}, load", place=place)
    for count, item in enumerate(fields.sequence(value, f"{place}, loads", MOST_LOADS), 1):
        named = isinstance(item, dict) and "name" in item
        name = fields.text(item["name"], f"{loads_place} {count}, name") if named else f"L{count}"
        here = f"{loads_place} {name}"
        if name in loads:
            raise refusal(here, tr("two loads have this name; rename one"))
        given = fields.mapping(item, here, _LOAD_KEYS)
        kind = fields.choice(given["kind"], f"{here}, kind", ("ultimate", "service")) if "kind" in given else "ultimate"
        forces = _forces(given, here, length)
        combination = (
            _combination(given["combination"], f"{here}, combination", kind) if "combination" in given else None
        )
        lasting = given.get("sustained", 1 if combination == "quasi-permanent" else ...)
        sustained, share = (
            (None, None) if lasting is ... else _sustained(lasting, given, forces, f"{here}, sustained", length)
        )
        loads[name] = Load(name, forces, kind, sustained, share, combination)
    return with_sustained_parts(tuple(loads.values()), length)


def _combination(value: Any, place: str, kind: str) -> str:
    if kind != "service":
        raise refusal(place, tr('only a service load has this key; add "kind": "service"'))
    return fields.choice(value, place, COMBINATIONS)


def _sustained(
    value: Any, load: Mapping[str, Any], forces: Forces, place: str, length: float | None
) -> tuple[Forces, float | None]:
    """With its share, if it is given as one."""
    if not isinstance(value, dict):
        share = fields.number(value, place, 0, 1)
        return forces if share == 1 else forces.scaled(share) if share else _NOTHING, share
    given = fields.mapping(value, place, _FORCE_KEYS)
    return _forces({"x": load["x"], **given} if "x" in load else given, place, length), None


def _forces(given: Mapping[str, Any], place: str, length: float | None) -> Forces:
    stations = _stations(given["x"], f"{place}, x", length) if "x" in given else None
    values: dict[str, Any] = {}
    for key, value in given.items():
        form = _FORMS.get(key)
        if form == "diagram" and type(value) is float and abs(value) <= fields.LARGEST:  # most of a large job
            values[key] = Diagram((value,))
        elif form == "diagram":
            values[key] = _diagram(value, f"{place}, {key}", stations)
        elif form == "uniform":
            values[key] = fields.number(value, f"{place}, {key}")
        elif form == "points":
            points = fields.rows_of_numbers(value, f"{place}, {key}", ("x", "force"), MOST_STATIONS)
            values[key] = tuple((_fraction(x, f"{place}, {key}", length or x or 1), force) for x, force in points)
    forces = Forces(**values)
    if length is None and forces.has_side_loads:
        raise refusal(place, tr("a side load needs the member's length"))
    return forces


def _fraction(x: float, place: str, length: float) -> float:
    if not -_OVERHANG <= x / length <= 1 + _OVERHANG:
        raise refusal(
            place, tr("x = {x:g} mm lies outside the member, which is {length:g} mm long", x=x, length=length)
        )
    return min(max(x / length, 0.0), 1.0)


def _stations(value: Any, place: str, length: float | None) -> tuple[float, ...]:
    places = [fields.number(x, place) for x in fields.sequence(value, place, MOST_STATIONS)]
    if not places or any(second < first for first, second in pairwise(places)):
        raise refusal(place, tr("give the stations in rising order"))
    if any(first == third for first, third in zip(places, places[2:], strict=False)):
        raise refusal(place, tr("a station may be given twice, for a jump, but no more"))
    return tuple(_fraction(x, place, length or places[-1] or 1) for x in places)


@lru_cache(maxsize=64)
def _equal_steps(count: int) -> tuple[float, ...]:
    return tuple(step / max(count - 1, 1) for step in range(count))


def _diagram(value: Any, place: str, stations: tuple[float, ...] | None) -> Diagram:
    if stations is None and type(value) is list and len(value) == 2:  # most of a large job
        return Diagram((fields.number(value[0], place), fields.number(value[1], place)), (0.0, 1.0))
    if isinstance(value, str) or not hasattr(value, "__len__"):
        return Diagram((fields.number(value, place),))
    values = tuple([fields.number(item, place) for item in fields.sequence(value, place, MOST_STATIONS)])
    if not values:
        raise refusal(place, tr("the list is empty; give a number or leave the key out"))
    if stations is None or len(values) == 1:
        return Diagram(values, _equal_steps(len(values)))
    if len(values) != len(stations):
        raise refusal(place, tr("{count} values for {stations} stations", count=len(values), stations=len(stations)))
    if stations[0] > 0:
        values, stations = values[:1] + values, (0.0, *stations)
    if stations[-1] < 1:
        values, stations = values + values[-1:], (*stations, 1.0)
    return Diagram(values, stations)
