"""A job's `frame`: docs/reference/frame-job.md gives the format."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any

import numpy as np
from shapely.geometry import Polygon

from ..codes import design_code
from ..codes.conditions import Conditions
from ..codes.national import frame_actions
from ..codes.rules.actions import ActionRules, Stiffness
from ..errors import InputError, UncheckableError
from ..language import tr
from ..model.frame import (
    ANALYSES,
    FREEDOMS,
    MESH_SIZE,
    MOST_STICKS,
    SLAB_MODELS,
    TOLERANCE,
    Fault,
    Frame,
    Plate,
    Point,
    Stick,
    Support,
)
from . import fields
from .fields import refusal
from .job_frame_loads import CaseReader, known_name, named_items, pair_of_points, read_combinations
from .job_materials import read_concrete
from .job_member import MOST_VERTICES
from .job_national import read_code
from .job_places import ends_of, is_placed, triple
from .job_sticks import StickReader

MOST_PLATES = 5_000
_MOST_POINTS = 4 * MOST_STICKS
_LEAST_SHARE = 0.001  # with none at all, a torque that equilibrium needs would be lost
_Hold = tuple[tuple[str, ...], bool]  # what a support fixes, and whether that is only assumed
_NO_HOLD: _Hold = ((), False)
FRAME_KEYS = (
    *("analysis", "shear_deformation", "imperfections", "stiffness", "importance", "drift_ratio", "mesh", "slab_model"),
    *("supports", "offsets", "nodes", "plates", "surfaces", "unusable", "cases", "combinations"),
)


def read_frame(
    value: Any, members: Mapping[str, Mapping[str, Any]], code: str, tolerated: type[InputError] = UncheckableError
) -> Frame:
    """`members` are a job's, by name. One that raises a `tolerated` error becomes a fault of the frame."""
    given = fields.mapping(value, "frame", FRAME_KEYS)
    placed = {name: member for name, member in members.items() if is_placed(member)}
    if not placed:
        raise refusal("frame", tr("no member has its place: give each one from and to"))
    if len(placed) > MOST_STICKS:
        raise refusal(
            "frame", tr("{count} members are more than the limit of {most}", count=len(placed), most=MOST_STICKS)
        )
    sticks, faults = _sticks(placed, code, tolerated)
    lengths: dict[str, float | None] = dict.fromkeys(placed) | {stick.name: stick.length for stick in sticks}
    keys = ("name", "outline", "holes", "thickness", "concrete", "weight", "beams", "model", "lies_on")
    plates = named_items(given.get("plates", []), "frame, plates", MOST_PLATES, keys)
    supports, held = _supports(given.get("supports", []), plates)
    actions = _actions(placed, code, tolerated)
    reader = CaseReader(lengths, plates, actions)
    reader.read_surfaces(given.get("surfaces", []))
    cases = reader.read(fields.required(given, "cases", "frame"))
    shares = fields.mapping(given.get("stiffness", {}), "frame, stiffness", Stiffness._fields)

    def items(key: str) -> list[tuple[Any, str]]:
        found = fields.sequence(given.get(key, []), f"frame, {key}", _MOST_POINTS)
        return [(item, f"frame, {key} {count}") for count, item in enumerate(found, 1)]

    def number(key: str, least: float, most: float) -> float | None:
        return fields.number(given[key], f"frame, {key}", least, most) if key in given else None

    return Frame(
        sticks,
        supports,
        cases,
        actions,
        read_combinations(given["combinations"], [case.name for case in cases]) if "combinations" in given else None,
        tuple(_plate(name, plate, held.get(name, _NO_HOLD), placed, code) for name, plate in plates.items()),
        tuple(pair_of_points(*item) for item in items("offsets")),
        tuple(triple(*item) for item in items("nodes")),
        fields.choice(given.get("analysis", "second-order"), "frame, analysis", ANALYSES),
        fields.flag(given.get("shear_deformation", True), "frame, shear_deformation"),
        fields.flag(given.get("imperfections", True), "frame, imperfections"),
        {key: fields.number(share, f"frame, stiffness, {key}", _LEAST_SHARE, 10) for key, share in shares.items()},
        number("importance", 0.5, 2),
        number("drift_ratio", 50, 5000),
        (*faults, *(_unusable(*item) for item in items("unusable"))),
        mesh=number("mesh", 50, 2000) or MESH_SIZE,
        slab_model=_slab_model(given, "slab_model", "frame"),
    )


def _actions(members: Mapping[str, Mapping[str, Any]], code: str, tolerated: type[InputError]) -> ActionRules:
    codes = []
    for name, member in members.items():
        with suppress(tolerated):  # the member's own check reports it
            codes.append(read_code(member, tr("member {name}", name=name), code))
    return frame_actions(design_code(code), codes)


def _sticks(
    members: Mapping[str, Mapping[str, Any]], code: str, tolerated: type[InputError]
) -> tuple[tuple[Stick, ...], list[Fault]]:
    reader, sticks, faults = StickReader(code), [], []
    for name, member in members.items():
        try:
            sticks.append(reader.read(member, name))
        except tolerated as error:
            ends: tuple[Point, ...] = ()
            with suppress(InputError):
                ends = ends_of(member, name)
            text = tr("{name} cannot take its place in the frame. {reason}", name=name, reason=error)
            faults.append(Fault("unreadable", text, (name,), ends))
    return tuple(sticks), faults


def _unusable(value: Any, place: str) -> Fault:
    given = fields.mapping(value, place, ("name", "reason", "points", "level"))
    name, reason = (fields.text(fields.required(given, key, place), f"{place}, {key}") for key in ("name", "reason"))
    text = tr("{name} cannot take its place in the frame. {reason}", name=name, reason=reason)
    points = _points(given.get("points", []), f"{place}, points")
    level = fields.number(given["level"], f"{place}, level (mm)") if "level" in given else None
    return Fault("unreadable", text, points=points, plates=(name,), level=level)


def _supports(value: Any, plates: Collection[str]) -> tuple[tuple[Support, ...], dict[str, _Hold]]:
    supports, held = [], {}
    for count, item in enumerate(fields.sequence(value, "frame, supports", _MOST_POINTS), 1):
        place = f"frame, supports {count}"
        given = fields.mapping(item, place, ("at", "plate", "fixed", "assumed"))
        fixed = _fixed(fields.required(given, "fixed", place), f"{place}, fixed")
        is_assumed = fields.flag(given.get("assumed", False), f"{place}, assumed")
        if "plate" in given:
            held[known_name(given["plate"], f"{place}, plate", plates)] = fixed, is_assumed
        if "at" in given or "plate" not in given:
            supports.append(Support(triple(fields.required(given, "at", place), f"{place}, at"), fixed, is_assumed))
    return tuple(supports), held


def _fixed(value: Any, place: str) -> tuple[str, ...]:
    if isinstance(value, str):
        return FREEDOMS if fields.choice(value, place, ("all", "pinned")) == "all" else FREEDOMS[:3]
    fixed = tuple(fields.choice(name, place, FREEDOMS) for name in fields.sequence(value, place, len(FREEDOMS)))
    if not fixed:
        raise refusal(place, tr("the support fixes nothing; remove it, or list what it fixes"))
    return fixed


def _points(value: Any, place: str) -> tuple[Point, ...]:
    return tuple(
        triple(point, f"{place} {n}") for n, point in enumerate(fields.sequence(value, place, MOST_VERTICES), 1)
    )


def _plate(name: str, given: Mapping[str, Any], hold: _Hold, members: Collection[str], code: str) -> Plate:
    place = f"frame, plates {name}"
    outline = _points(fields.required(given, "outline", place), f"{place}, outline")
    holes = tuple(
        _points(hole, f"{place}, holes") for hole in fields.sequence(given.get("holes", []), f"{place}, holes", 1000)
    )
    _require_flat_polygon(outline, holes, place)
    thickness = fields.number(fields.required(given, "thickness", place), f"{place}, thickness (mm)", 20, 5000)
    modulus = weight = beams = None
    if "concrete" in given:
        modulus = read_concrete(given["concrete"], f"{place}, concrete", design_code(code), Conditions()).Ecm
    if "weight" in given:
        weight = fields.number(given["weight"], f"{place}, weight (kN)", 0, 1e8)
    if "beams" in given:
        named = fields.sequence(given["beams"], f"{place}, beams", MOST_STICKS)
        beams = tuple(known_name(beam, f"{place}, beams", members) for beam in named)
    walls = fields.sequence(given.get("lies_on", []), f"{place}, lies_on", MOST_STICKS)
    lies_on, model = tuple(fields.text(wall, f"{place}, lies_on") for wall in walls), _slab_model(given, "model", place)
    fixed, is_assumed = hold
    return Plate(name, outline, thickness, holes, modulus, weight, beams, fixed, model, lies_on, is_assumed)


def _slab_model(given: Mapping[str, Any], key: str, place: str) -> str | None:
    return fields.choice(given[key], f"{place}, {key}", SLAB_MODELS) if key in given else None


def _require_flat_polygon(outline: tuple[Point, ...], holes: tuple[tuple[Point, ...], ...], place: str) -> None:
    if min(map(len, (outline, *holes))) < 3:
        raise refusal(place, tr("An outline or hole needs at least three different points."))
    centre = np.mean(outline, axis=0)
    axes = np.linalg.svd(outline - centre, full_matrices=False)[2]
    rings = [(ring - centre) @ axes.T for ring in (outline, *holes)]
    if max(np.abs(ring[:, 2]).max() for ring in rings) > TOLERANCE:
        raise refusal(place, tr("its points do not lie in one plane"))
    polygon = Polygon(rings[0][:, :2], [ring[:, :2] for ring in rings[1:]])
    if not polygon.is_valid or polygon.area < 1e4:
        raise refusal(
            place, tr("the outline crosses itself or a hole, or encloses almost no area; give its points in mm")
        )
