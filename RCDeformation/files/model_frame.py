"""A model's solids and the settings of its frame, to a job's frame: docs/reference/frame-settings.md."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from typing import Any

from ..errors import InputError
from ..language import tr
from ..model.frame import HINGES, MOST_STICKS, TOLERANCE
from ..recognition.frame.parts import PLATES, STICKS
from ..recognition.frame.result import GAP, USES, WALLS, Choices, ModelFrame, ModelSolid, Progress
from ..recognition.frame.structure import Structure
from . import fields
from .fields import refusal
from .job_frame import FRAME_KEYS
from .job_frame_loads import known_name
from .model_frame_places import placed_cases, placed_supports
from .tables.cases import matcher

_OWN_KEYS = ("members", "joints", "feet", "tolerance", "concrete", "walls")
_MEMBER_KEYS = ("as", "hinges", "concrete", "unit_weight")


def frame_from_solids(
    solids: Sequence[ModelSolid],
    members: Mapping[str, Mapping[str, Any]],
    settings: Any,
    concrete: Any = None,
    progress: Progress = lambda _: None,
) -> ModelFrame:
    """`members` are the job's entries of the columns and beams. `concrete` serves plates that are given none."""
    given = fields.mapping(settings, "frame", (*FRAME_KEYS, *_OWN_KEYS))
    if (count := sum(solid.is_member for solid in solids)) > MOST_STICKS:
        raise refusal("frame", tr("{count} members are more than the limit of {most}", count=count, most=MOST_STICKS))
    own = _by_solid(given.get("members", {}), [solid.name for solid in solids])
    feet = given.get("feet", "none" if "supports" in given else "assumed")
    feet = fields.choice(feet, "frame, feet", ("all", "pinned", "none", "assumed"))
    structure = Structure(
        list(solids), _choices(given, own, [solid.name for solid in solids], feet != "none"), progress
    )
    model = ModelFrame({}, {}, structure.account(), structure.moved, structure.weights, structure.warnings)
    model.misses = structure.misses
    if not structure.used_as(*STICKS):
        raise InputError(tr("frame: the model has no column or beam that can stand in a frame"))
    for part in structure.used_as(*STICKS):
        entry = _at_length(members.get(part.name, {}), part.stick.length, part.name, model.notes)
        if "concrete" in own.get(part.name, {}):
            entry["concrete"] = own[part.name]["concrete"]
        model.members[part.name] = entry | structure.place(part)
    plates = []
    for part in structure.used_as(*PLATES):
        material = own.get(part.name, {}).get("concrete", given.get("concrete", concrete))
        plates += [plate | ({} if material is None else {"concrete": material}) for plate in structure.plates(part)]
    frame = model.frame = deepcopy({key: value for key, value in given.items() if key not in _OWN_KEYS})
    offsets = [[list(point) for point in pair] for pair in structure.joints.offsets]
    frame["supports"] = placed_supports(structure, given.get("supports", []), feet)
    frame["cases"] = placed_cases(structure, fields.required(given, "cases", "frame"))
    nodes = [list(point) for point in structure.joints.nodes]
    found: dict[str, list[Any]] = {"plates": plates, "offsets": offsets, "nodes": nodes}
    for key, items in (found | {"unusable": structure.unusable(), "surfaces": structure.surfaces}).items():
        frame[key] = [*items, *fields.sequence(frame.get(key, []), f"frame, {key}", 4 * MOST_STICKS)]
    return model


def _by_solid(value: Any, names: list[str]) -> dict[str, dict[str, Any]]:
    """A name may have a *, which stands for any text. What is said later prevails."""
    found: dict[str, dict[str, Any]] = {}
    for pattern, item in fields.mapping(value, "frame, members", value if isinstance(value, dict) else ()).items():
        given = fields.mapping(item, f"frame, members {pattern}", _MEMBER_KEYS)
        named = [pattern] if pattern in names else list(filter(matcher([str(pattern)]), names))
        for name in named or [known_name(pattern, "frame, members", names)]:
            found.setdefault(name, {}).update(given)
    return found


def _choices(given: Mapping[str, Any], own: dict[str, dict[str, Any]], names: list[str], finds_feet: bool) -> Choices:
    choices = Choices(gap=fields.number(given.get("tolerance", GAP), "frame, tolerance (mm)", 1, 200))
    choices.finds_feet = finds_feet
    choices.walls = fields.choice(given["walls"], "frame, walls", WALLS) if "walls" in given else None
    for name, item in own.items():
        place = f"frame, members {name}"
        if "as" in item:
            choices.uses[name] = fields.choice(item["as"], f"{place}, as", USES)
        if "unit_weight" in item:
            choices.unit_weights[name] = fields.number(item["unit_weight"], f"{place}, unit_weight (kN/m³)", 0.1, 100)
        if "hinges" in item:
            ends = fields.mapping(item["hinges"], f"{place}, hinges", ("start", "end"))
            choices.hinges[name] = {
                end: [fields.choice(x, f"{place}, hinges", HINGES) for x in fields.sequence(forces, place, 3)]
                for end, forces in ends.items()
            }
    for support in fields.sequence(given.get("supports", []), "frame, supports", 4 * MOST_STICKS):
        if isinstance(support, dict) and isinstance(support.get("plate"), str):
            choices.held.add(support["plate"])
    for count, item in enumerate(fields.sequence(given.get("joints", []), "frame, joints", MOST_STICKS), 1):
        place = f"frame, joints {count}"
        pair = [known_name(name, place, names) for name in fields.sequence(item, place, 2)]
        if len(set(pair)) < 2:
            raise refusal(place, tr("give the names of two different solids"))
        choices.joints.append((pair[0], pair[1]))
    return choices


def _at_length(member: Mapping[str, Any], length: float, name: str, notes: list[str]) -> dict[str, Any]:
    """A length that was typed for a member on its own gives way to its solid's."""
    entry, typed = dict(member), member.get("length")
    if isinstance(typed, int | float) and typed > 0 and abs(typed - length) > TOLERANCE / 2:
        notes.append(tr("In the frame, {name} has its solid's length, not the one that was typed.", name=name))
        entry["length"] = length
        if "stretches" in entry:
            entry["stretches"] = [
                stretch | {key: stretch[key] * length / typed for key in ("start", "end")}
                for stretch in entry["stretches"]
            ]
    return entry
