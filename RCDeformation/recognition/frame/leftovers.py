"""The solids that are no stick, level slab or wall of the frame: loads, sloping slabs, spaces, or unusable."""

from collections.abc import Collection

import numpy as np

from ...errors import UncheckableError
from ...language import tr
from ..description import MEMBER_ROLES, UNTYPED_ROLES
from ..proportions import SMALLEST, THINNEST
from .parts import PLATES, STICKS, Panel, Part, boxes, connected
from .plates import sloping_panels
from .shapes import Shape

NEAR = 500.0  # mm; what is this near the frame was probably meant to meet it
NEAR_MISS = 200.0
_LEAST_BEARER = 1500.0  # mm; a smaller part that is not concrete is a fixing
_LOWEST_SPACE = 2000.0
_DEEPEST_FLOOR = 600.0  # a slab that is no taller, and does not slope, is a floor which must tie the frame


def is_slight(shape: Shape) -> bool:
    return shape.mesh.size < SMALLEST or shape.mesh.is_thinner_than(0.8 * THINNEST)


def is_walked_on(part: Part) -> bool:
    """Whether the loads on floors and roofs reach it."""
    words = part.solid.description
    is_named = words.role in UNTYPED_ROLES and words.is_named_as("slab")
    return not part.solid.is_member and (words.is_stair or words.role in ("slab", "roof") or is_named)


def set_spaces_aside(parts: list[Part]) -> None:
    """A room, a massing or a tool for cutting has whole parts of the building inside it."""
    for part in parts:
        words, shape = part.solid.description, part.shape
        if not part.use and words.role in UNTYPED_ROLES and not words.is_concrete and shape.height > _LOWEST_SPACE:
            typed = [other for other in part.touching if other.solid.description.role not in UNTYPED_ROLES]
            inside = [one.name for one in typed if one.shape.shared_with([shape]) > 0.9 * one.shape.volume]
            if len(inside) > 1:
                text = tr("{first} and {second} lie inside it, so it is a space.", first=inside[0], second=inside[1])
                part.set_aside("none", text)


def settle_leftovers(parts: list[Part], chosen: Collection[str]) -> None:
    for part in parts:
        if not part.use and _lies_on_columns(part) and not part.solid.description.is_other_material:
            part.panels = _sloping(part) if not part.solid.description.is_stair and not part.solid.axis else []
            part.use = "slab" if part.panels else ""
    for group in connected([part for part in parts if part.use in STICKS + PLATES]):
        for part in () if any(part.use in STICKS for part in group) else group:
            if any(other.on_ground for other in group):
                part.use = "load"  # it may carry a stair or a roof that the frame also bears
                part.is_deck = part.panels[0].axes[2, 2] != 0
            elif part.use == "slab" and part.touching:
                part.use, part.is_deck = "load", True
            else:
                part.set_aside("", tr("It meets no column, beam or concrete wall."))
    for part in (part for part in parts if not part.use):
        if _is_deck(part):
            part.use, part.is_deck, part.panels = "load", True, []
        else:
            _give_up(part)
    sticks = [part for part in parts if part.use in STICKS]
    for part in (part for part in parts if part.is_deck):
        part.reason = tr("Its weight and the loads on it go to what bears it. It stiffens nothing.")
        if part.name not in chosen and (missed := _missed(part, sticks)):
            text = tr("It stops just short of {name}, which may be meant to bear it.", name=missed.name)
            part.set_aside("unusable", f"{text} {remedy()}")


def _missed(deck: Part, sticks: list[Part]) -> Part | None:
    """A slab that misses its columns must not hand its load to the masonry instead."""
    if deck.solid.description.is_stair or deck.meets("beam") or deck.on_ground:
        return None
    (low, high), around = deck.shape.box + np.array([[-NEAR_MISS], [NEAR_MISS]]), boxes(sticks)
    near = (sticks[n] for n in np.flatnonzero(((around[:, 0] < high) & (around[:, 1] > low)).all(axis=1)))
    lower = (one for one in near if one not in deck.touching and one.shape.bottom < deck.shape.bottom)
    if deck.meets("slab"):  # that bears its edge, so only what lies under it counts
        lower = (one for one in lower if deck.shape.footprint.contains(one.shape.footprint.centroid))
    return next((one for one in lower if deck.shape.gap_to(one.shape, NEAR_MISS) <= NEAR_MISS), None)


def _sloping(part: Part) -> list[Panel]:
    try:
        return sloping_panels(part.shape)
    except UncheckableError:
        return []


def _lies_on_columns(part: Part) -> bool:
    """With no beam between. It then bends them, which a load would not."""
    beams = set(part.meets("beam"))
    bare = (column for column in part.meets("column") if not beams.intersection(column.touching))
    reaching = (column for column in bare if column.shape.bottom < part.shape.bottom)
    return not part.solid.description.is_stair and any(
        part.shape.footprint.convex_hull.contains(column.shape.footprint.centroid) for column in reaching
    )


def _is_deck(part: Part) -> bool:
    words = part.solid.description
    if not is_walked_on(part) or not part.touching or words.is_other_material or _lies_on_columns(part):
        return False
    return words.role != "slab" or part.shape.height > _DEEPEST_FLOOR or bool(_sloping(part))


def _give_up(part: Part) -> None:
    words = part.solid.description
    reason = part.reason or (part.solid.reason if words.role in MEMBER_ROLES + UNTYPED_ROLES else unreadable())
    if words.is_other_material and not part.solid.is_member:
        reason = tr("It is not concrete.")
    elif part.solid.axis and not part.solid.is_member:
        reason = f"{reason} {tr('If it is a column or a beam, confirm it.')}"
    is_fixing = part.shape.mesh.size < _LEAST_BEARER and (
        words.is_other_material or words.is_named_as("fixing") or is_slight(part.shape)
    )
    part.is_afloat = bool(part.reason and not part.touching)
    if is_fixing and not (part.solid.is_member or part.is_afloat):
        part.set_aside("none", reason)
    else:
        part.set_aside("unusable", f"{reason} {remedy()}")


def unreadable() -> str:
    return tr("It is neither a flat slab nor an upright wall of straight legs.")


def remedy() -> str:
    return tr("Correct it, or set its use: a load, a footing, or no part of the frame.")
