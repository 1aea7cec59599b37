"""The load cases and combinations of a job's frame."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import partial
from math import dist
from typing import Any

from ..codes.rules.actions import CASE_TYPES, IMPOSED_USES, PERMANENT_USES, ActionRules, Wind
from ..language import tr
from ..model import frame as model
from ..model.frame import NOTHING, TOLERANCE, Case, Combination, FrameLoad, Point
from . import fields
from .fields import refusal
from .job_places import triple

MOST_LOADS = 200_000
_HEAVIEST = 1e9
_AIR = 0.625e-3  # kPa for each (m/s)²
_KEYS = {
    "member": ("member", "q", "q_end", "x", "F", "M", "t"),
    "plate": ("plate", "p", "snow", "shape", "at", "F", "M", "line", "q"),
    "wind": ("wind",),
    "at": ("at", "F", "M"),
}
_ALL_KEYS = {key for keys in _KEYS.values() for key in keys}


def named_items(value: Any, place: str, most: int, keys: Collection[str]) -> dict[str, Mapping[str, Any]]:
    found: dict[str, Mapping[str, Any]] = {}
    for count, item in enumerate(fields.sequence(value, place, most), 1):
        given = fields.mapping(item, f"{place} {count}", keys)
        name = fields.text(fields.required(given, "name", f"{place} {count}"), f"{place} {count}, name")
        if name in found:
            raise refusal(f"{place} {name}", tr("two have this name; rename one"))
        found[name] = given
    return found


def known_name(value: Any, place: str, known: Collection[str]) -> str:
    name = fields.text(value, place)
    if name in known:
        return name
    if not known:
        raise refusal(place, tr("the frame has no {name}", name=fields.shown(name)))
    cause = tr(
        "the frame has no {name}; did you mean {near!r}?", name=fields.shown(name), near=fields.nearest(name, known)
    )
    raise refusal(place, cause)


class CaseReader:
    """`lengths` has the frame's members; that of one which could not be read is None."""

    def __init__(self, lengths: Mapping[str, float | None], plates: Collection[str], actions: ActionRules) -> None:
        self._lengths, self._plates, self._actions = lengths, plates, actions
        self._surfaces: dict[str, list[FrameLoad]] = {}
        self._stairs: set[str] = set()

    def read_surfaces(self, value: Any) -> None:
        """Each has the loads that 1 kPa on it gives to the frame."""
        items = named_items(value, "frame, surfaces", model.MOST_STICKS, ("name", "outline", "stairs", "loads"))
        for name, given in items.items():
            place = f"frame, surfaces {name}"
            if name in self._plates:
                raise refusal(place, tr("two have this name; rename one"))
            loads = enumerate(fields.sequence(given.get("loads", []), f"{place}, loads", MOST_LOADS), 1)
            self._surfaces[name] = [self._load(item, f"{place}, loads {count}", None) for count, item in loads]
            if not all(isinstance(load, model.PointLoad | model.PlateLoad) for load in self._surfaces[name]):
                raise refusal(f"{place}, loads", tr("give only forces at points of members and slabs"))
            self._stairs |= {name} if fields.flag(given.get("stairs", False), f"{place}, stairs") else set()
        self._plates = {*self._plates, *self._surfaces}

    def _led_on(self, load: FrameLoad, place: str) -> list[FrameLoad]:
        if not isinstance(load, model.AreaLoad | model.PlateLoad) or load.plate not in self._surfaces:
            return [load]
        if isinstance(load, model.PlateLoad):
            raise refusal(place, tr("{name} takes only a pressure over its whole area", name=load.plate))
        units: list[Any] = self._surfaces[load.plate]
        return [
            replace(unit, force=_times(load.pressure, -unit.force[2]), moment=_times(unit.moment, -load.pressure[2]))
            for unit in units
        ]

    def read(self, value: Any) -> tuple[Case, ...]:
        keys = ("name", "type", "self_weight", "loads", "use", "factor", "group", "patterns")
        items = named_items(value, "frame, cases", model.MOST_CASES, keys)
        if not items:
            raise refusal("frame, cases", tr("give at least one load case"))
        return tuple(self._case(name, given) for name, given in items.items())

    def _case(self, name: str, given: Mapping[str, Any]) -> Case:
        place = f"frame, cases {name}"
        case_type = fields.choice(fields.required(given, "type", place), f"{place}, type", CASE_TYPES)
        uses = {"permanent": PERMANENT_USES, "imposed": IMPOSED_USES}.get(case_type)
        for key, allowed in (
            ("use", uses),
            ("group", case_type in ("imposed", "snow")),
            ("patterns", case_type == "imposed"),
        ):
            if key in given and not allowed:
                raise refusal(place, tr("a case of the type {type} takes no {key!r}", type=case_type, key=key))
        use = fields.choice(given["use"], f"{place}, use", uses or ()) if "use" in given else None
        items = enumerate(fields.sequence(given.get("loads", []), f"{place}, loads", MOST_LOADS), 1)
        loads = ((f"{place}, loads {count}", item) for count, item in items)
        return Case(
            name,
            case_type,
            tuple(led for here, item in loads for led in self._led_on(self._load(item, here, use), here)),
            fields.flag(given["self_weight"], f"{place}, self_weight") if "self_weight" in given else None,
            use,
            fields.number(given["factor"], f"{place}, factor", 0.1, 10) if "factor" in given else None,
            fields.text(given["group"], f"{place}, group") if "group" in given else None,
            fields.flag(given.get("patterns", True), f"{place}, patterns"),
        )

    def _load(self, value: Any, place: str, use: str | None) -> FrameLoad:
        given = fields.mapping(value, place, _ALL_KEYS)
        on = next((key for key in _KEYS if key in given), None)
        if on is None:
            raise refusal(place, tr("say what the load is on: give member, plate, at or wind"))
        if on == "member":
            return self._on_member(given, place)
        if on == "plate":
            return self._on_plate(given, place, use)
        _only(given, place, _KEYS[on])
        if on == "wind":
            return self._wind(given["wind"], f"{place}, wind")
        return model.NodeLoad(triple(given["at"], f"{place}, at"), *_force_and_moment(given, place))

    def _on_member(self, given: Mapping[str, Any], place: str) -> FrameLoad:
        name = known_name(given["member"], f"{place}, member", self._lengths)
        length = self._lengths[name] or fields.LARGEST

        def station(value: Any) -> float:
            x = fields.number(value, f"{place}, x")
            if not -TOLERANCE <= x <= length + TOLERANCE:
                cause = tr("x = {x:g} mm lies outside the member, which is {length:g} mm long", x=x, length=length)
                raise refusal(f"{place} ({name})", cause)
            return min(max(x, 0.0), length)

        if "F" in given or "M" in given:
            _only(given, place, ("member", "x", "F", "M"))
            return model.PointLoad(name, station(fields.required(given, "x", place)), *_force_and_moment(given, place))
        _only(given, place, _KEYS["member"])
        ends = [station(x) for x in fields.sequence(given["x"], f"{place}, x", 2)] if "x" in given else [0.0, length]
        if len(ends) < 2 or ends[1] - ends[0] < TOLERANCE:
            raise refusal(f"{place}, x", tr("give the load's start and then its end, in mm along the member"))
        q = _vector(given, "q", place) if "q" in given or "t" not in given else NOTHING
        q_end = _vector(given, "q_end", place) if "q_end" in given else q
        return model.LineLoad(name, (ends[0], ends[1]), (q, q_end), fields.number(given.get("t", 0), f"{place}, t"))

    def _on_plate(self, given: Mapping[str, Any], place: str, use: str | None) -> FrameLoad:
        name = known_name(given["plate"], f"{place}, plate", self._plates)
        if "at" in given or "F" in given:
            _only(given, place, ("plate", "at", "F", "M"))
            at = triple(fields.required(given, "at", place), f"{place}, at")
            return model.PlateLoad(name, (at, at), *_force_and_moment(given, place))
        if "line" in given or "q" in given:
            _only(given, place, ("plate", "line", "q"))
            start, end = pair_of_points(fields.required(given, "line", place), f"{place}, line")
            length = fields.number(dist(start, end), f"{place}, line (mm)", 50, 1e6) / 1000
            x, y, z = (length * q for q in _vector(given, "q", place))
            return model.PlateLoad(name, (start, end), (x, y, z))
        if "snow" in given:
            _only(given, place, ("plate", "snow", "shape"))
            shape = fields.number(given.get("shape", self._actions.snow_shape), f"{place}, shape", 0, 10)
            return model.AreaLoad(name, (0, 0, -shape * fields.number(given["snow"], f"{place}, snow (kPa)", 0, 30)))
        _only(given, place, ("plate", "p"))
        if "p" not in given and use and use in self._actions.imposed_loads:
            uses = (use, "stairs") if name in self._stairs and use != "roof" else (use,)
            return model.AreaLoad(name, (0, 0, -max(self._actions.imposed_loads[one] for one in uses)))
        return model.AreaLoad(name, _vector(given, "p", place))

    def _wind(self, value: Any, place: str) -> FrameLoad:
        keys = ("direction", "pressure", "speed", "terrain", "dynamic", "ground", "parapet", "width")
        given, actions = fields.mapping(value, place, keys), self._actions

        def number(key: str, least: float, most: float) -> Any:
            return fields.number(given[key], f"{place}, {key}", least, most) if key in given else None

        if ("pressure" in given) == ("speed" in given):
            raise refusal(place, tr("give either the basic pressure in kPa, or the basic speed in m/s"))
        pressure = number("pressure", 0.01, 10) or _AIR * number("speed", 4, 120) ** 2
        terrain = fields.choice(given.get("terrain", actions.terrains[0]), f"{place}, terrain", actions.terrains)
        wind = Wind(pressure, terrain, number("dynamic", 0.5, 4) or 1.0)
        fields.required(given, "direction", place)
        return model.WindLoad(
            number("direction", -360, 360),
            partial(_wind_pressures, actions, wind, None if "dynamic" in given else place),
            *(number("ground", -1e7, 1e7), number("parapet", 0, 2e4) or 0.0, number("width", 100, 1e6)),
        )


def _times(vector: Point, factor: float) -> Point:
    return factor * vector[0], factor * vector[1], factor * vector[2]


def _wind_pressures(
    actions: ActionRules, wind: Wind, lacks_dynamic: str | None, z: float, height: float, width: float, depth: float
) -> tuple[float, float]:
    if lacks_dynamic and height > actions.static_wind_height:
        cause = tr(
            "give the dynamic factor: it may exceed 1 for this frame, which is {height:.1f} m high", height=height
        )
        raise refusal(f"{lacks_dynamic}, dynamic", cause)
    return actions.wind_pressures(wind, z, height, width, depth)


def pair_of_points(value: Any, place: str) -> tuple[Point, Point]:
    points = fields.sequence(value, place, 2)
    if len(points) < 2:
        raise refusal(place, tr("expected two points, found {value}", value=fields.shown(value)))
    return triple(points[0], place), triple(points[1], place)


def _only(given: Mapping[str, Any], place: str, keys: Collection[str]) -> None:
    for key in given:
        if key not in keys:
            raise refusal(
                place, tr("{key!r} does not belong in this load, which takes {keys}", key=key, keys=", ".join(keys))
            )


def _vector(given: Mapping[str, Any], key: str, place: str) -> Point:
    return triple(fields.required(given, key, place), f"{place}, {key}", _HEAVIEST)


def _force_and_moment(given: Mapping[str, Any], place: str) -> tuple[Point, Point]:
    force = _vector(given, "F", place) if "F" in given or "M" not in given else NOTHING
    return force, _vector(given, "M", place) if "M" in given else NOTHING


def read_combinations(value: Any, cases: Collection[str]) -> tuple[Combination, ...]:
    keys = ("name", "kind", "factors", "sustained", "pattern", "sway")
    items = named_items(value, "frame, combinations", model.MOST_COMBINATIONS, keys)
    if not items:
        raise refusal("frame, combinations", tr("the list is empty; leave the key out for the code's combinations"))
    return tuple(_combination(name, given, cases) for name, given in items.items())


def _combination(name: str, given: Mapping[str, Any], cases: Collection[str]) -> Combination:
    place = f"frame, combinations {name}"

    def factors(key: str) -> dict[str, float]:
        value, here = fields.required(given, key, place), f"{place}, {key}"
        items = fields.mapping(value, here, value if isinstance(value, dict) else ()).items()
        return {known_name(case, here, cases): fields.number(x, f"{here}, {case}", -1e4, 1e4) for case, x in items}

    if not any(factors("factors").values()):
        raise refusal(f"{place}, factors", tr("give at least one load case"))
    upright = given.get("sway") == "none"
    return Combination(
        name,
        fields.choice(given.get("kind", "ultimate"), f"{place}, kind", ("ultimate", "service")),
        factors("factors"),
        factors("sustained") if "sustained" in given else None,
        fields.choice(given["pattern"], f"{place}, pattern", model.PATTERNS) if "pattern" in given else None,
        fields.number(given["sway"], f"{place}, sway", -360, 360) if "sway" in given and not upright else None,
        upright,
    )
