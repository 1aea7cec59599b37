"""Brings the supports and loads of a frame's settings from the solids to their sticks and plates."""

from typing import Any

import numpy as np
from shapely.geometry import LineString, Point

from ..language import tr
from ..model.frame import MOST_CASES, MOST_STICKS
from ..recognition.frame.parts import PLATES, STICKS, UP, Part, nearest_panel
from ..recognition.frame.result import GAP, as_point
from ..recognition.frame.structure import Structure
from . import fields
from .fields import refusal
from .job_frame_loads import MOST_LOADS, known_name, pair_of_points
from .job_places import triple
from .tables.cases import matcher

_AT_THE_END = 50.0  # mm


def placed_supports(structure: Structure, value: Any, feet: str) -> list[dict[str, Any]]:
    """Those that are given, and then the feet on the ground that have none."""
    supports: list[dict[str, Any]] = []
    settled = set[Part]()
    for count, item in enumerate(fields.sequence(value, "frame, supports", 4 * MOST_STICKS), 1):
        place = f"frame, supports {count}"
        given = fields.mapping(item, place, ("at", "plate", "member", "end", "x", "fixed"))
        fixed = fields.required(given, "fixed", place)
        if "plate" in given:
            parts, names = _plates_named(structure, given["plate"], f"{place}, plate")
            settled.update(parts)
            supports += [{"plate": name, "fixed": fixed} for name in names]
            continue
        part, at = _supported(structure, given, place)
        if part and np.linalg.norm(at - part.stick.foot) < part.size:
            settled.add(part)
        supports.append({"at": list(as_point(at)), "fixed": fixed})
    hold = {"fixed": "all", "assumed": True} if feet == "assumed" else {"fixed": feet}
    for part in structure.used_as("column", "wall"):
        if part.on_ground and part not in settled:
            if part.axis:
                supports.append({"at": list(as_point(part.axis.foot)), **hold})
            lowest = min((panel.area.bounds[1] for panel in part.panels), default=0.0)
            supports += [{"plate": p.name, **hold} for p in part.panels if p.area.bounds[1] < lowest + GAP]
    return [support for support in supports if support["fixed"] != "none"]


def _supported(structure: Structure, given: Any, place: str) -> tuple[Part | None, np.ndarray]:
    if "member" not in given:
        point = np.array(triple(fields.required(given, "at", place), f"{place}, at"))
        if part := _solid_at(structure, point, STICKS):
            return part, part.stick.at(_station(part, point))
        plate = _solid_at(structure, point, PLATES)
        return None, point if plate is None else nearest_panel(plate, point).nearest(point)
    names = [part.name for part in structure.used_as(*STICKS)]
    part = structure.parts[known_name(given["member"], f"{place}, member", names)]
    if "x" in given:
        return part, part.stick.at(fields.number(given["x"], f"{place}, x", 0, part.stick.length + 0.5))
    if "end" not in given and part.use == "column":
        return part, part.stick.foot
    end = fields.choice(fields.required(given, "end", place), f"{place}, end", ("start", "end"))
    return part, part.stick.ends[int(end == "end")]


def _station(part: Part, point: np.ndarray) -> float:
    x = part.stick.station(point + part.stick.lift * UP)
    return next((end for end in (0.0, part.stick.length) if abs(x - end) < _AT_THE_END), x)


def _solid_at(structure: Structure, point: np.ndarray, uses: tuple[str, ...]) -> Part | None:
    """That which the point is in, or on. Of several, that of the first use."""
    found = []
    for part in structure.used_as(*uses):
        if (part.shape.box[0] < point + GAP).all() and (part.shape.box[1] > point - GAP).all():
            gap = min(
                max(layer.bottom - point[2], point[2] - layer.top, layer.reach.distance(Point(point[:2])))
                for layer in part.shape.layers
            )
            found += [(round(gap), uses.index(part.use), part.shape.bottom, part)] if gap < GAP else []
    return min(found, key=lambda row: row[:3])[3] if found else None


def _plates_named(structure: Structure, value: Any, place: str) -> tuple[list[Part], list[str]]:
    """A * finds slabs only. A solid that could not be read has no plates; the frame names it."""
    name = fields.text(value, place)
    part = structure.parts.get(name)
    if part and part.use == "unusable":
        return [], []
    if part and part.use not in PLATES:
        reason = next(use.reason for use in structure.account() if use.name == name)
        raise refusal(place, tr("{name} is no slab or concrete wall of the frame. {reason}", name=name, reason=reason))
    parts = [part] if part else [one for one in structure.used_as("slab") if "*" in name and matcher([name])(one.name)]
    if "*" in name and not structure.used_as("slab"):
        cause = tr(
            "the model has no slab: its columns and beams bear no floor or roof. Draw the floors, or put the loads on "
            "the members"
        )
        raise refusal(place, cause)
    if not parts and "*" in name:
        raise refusal(
            place, tr("the model has no slab that {name} fits; draw the floors that bear this load", name=name)
        )
    return parts, [panel.name for one in parts for panel in one.panels] if parts else [name]


def placed_cases(structure: Structure, value: Any) -> list[Any]:
    """What is malformed passes through, for the reader of the job to refuse."""
    cases = []
    for count, case in enumerate(fields.sequence(value, "frame, cases", MOST_CASES), 1):
        if isinstance(case, dict):
            place = f"frame, cases {case.get('name', count)}, loads"
            given = enumerate(fields.sequence(case.get("loads", []), place, MOST_LOADS), 1)
            loads = [one for number, load in given for one in _placed(structure, load, f"{place} {number}")]
            case = case | {"loads": loads + structure.loads * (case.get("self_weight") is True)}
        cases.append(case)
    return cases


def _placed(structure: Structure, load: Any, place: str) -> list[Any]:
    if not isinstance(load, dict):
        return [load]
    if "member" in load:
        part = structure.parts.get(load["member"]) if isinstance(load["member"], str) else None
        return [] if part and part.use == "unusable" else [load]
    if "plate" in load:
        name = fields.text(load["plate"], f"{place}, plate")
        is_spread, fits = not load.keys() & {"line", "at"}, matcher([name]) if "*" in name else name.__eq__
        decks = [part.name for part in structure.used_as("load") if is_spread and part.is_deck and fits(part.name)]
        on_decks = [load | {"plate": one["name"]} for one in structure.surfaces if one["name"] in decks]
        if decks and not any(fits(slab.name) for slab in structure.used_as("slab")):
            return on_decks
        parts, names = _plates_named(structure, load["plate"], f"{place}, plate")
        if parts and "line" in load:
            return _along(parts, load, place)
        if parts and "at" in load:
            return [_on_plate(parts, load, np.array(triple(load["at"], f"{place}, at")))]
        return [load | {"plate": name} for name in names] + on_decks
    return [_at_point(structure, load, place) if "at" in load and load.keys() <= {"at", "F", "M"} else load]


def _on_plate(parts: list[Part], load: dict[str, Any], point: np.ndarray) -> dict[str, Any]:
    panels = [nearest_panel(part, point) for part in parts]
    return load | {"plate": min(panels, key=lambda panel: float(np.linalg.norm(panel.nearest(point) - point))).name}


def _along(parts: list[Part], load: dict[str, Any], place: str) -> list[dict[str, Any]]:
    """A line is divided where it passes from one panel to the next."""
    start, end = np.array(pair_of_points(load["line"], f"{place}, line"))
    length, shares = float(np.linalg.norm(end - start)), [0.0]
    crossings = []
    for panel in (panel for part in parts for panel in part.panels if len(parts) > 1 or len(part.panels) > 1):
        line = LineString(panel.local(np.array([start, end]))[:, :2])
        met = line.intersection(panel.area.boundary)
        crossings += [line.project(Point(p), normalized=True) for g in getattr(met, "geoms", [met]) for p in g.coords]
    for share in sorted(crossings):
        shares += [share] if min(share - shares[-1], 1 - share) * length > 2 * _AT_THE_END else []
    points = start + np.array([*shares, 1.0])[:, None] * (end - start)
    return [
        _on_plate(parts, load | {"line": points[n : n + 2].tolist()}, points[n : n + 2].mean(axis=0))
        for n in range(len(shares))
    ]


def _at_point(structure: Structure, load: dict[str, Any], place: str) -> dict[str, Any]:
    """On a stick, with the moment of its distance from the solid's axis."""
    point = np.array(triple(load["at"], f"{place}, at"))
    part = _solid_at(structure, point, STICKS + PLATES)
    if part is None:
        return load
    if part.axis is None:
        hubs = [hub for _, plate, hub in structure.joints.joined if plate is part]
        if over := [hub for hub in hubs if np.linalg.norm(hub[:2] - point[:2]) < GAP]:
            return load | {"at": list(as_point(min(over, key=lambda hub: abs(hub[2] - point[2]))))}
        return load if "M" in load else _on_plate([part], load, point)
    x = _station(part, point)
    force, moment = (np.array(triple(load.get(key, [0, 0, 0]), f"{place}, {key}")) for key in ("F", "M"))
    moment += np.cross(point + part.axis.lift * UP - part.axis.at(x), force) / 1000
    where = {"at": list(as_point(part.axis.at(x)))} if x in (0.0, part.axis.length) else {"member": part.name, "x": x}
    return where | {"F": force.tolist(), "M": (moment + 0.0).tolist()} if load.keys() - {"at"} else load
