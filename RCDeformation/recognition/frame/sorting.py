"""Decides what each solid is to the frame: a stick, a plate, a load, a footing, nothing, or an obstacle."""

from copy import copy

import numpy as np

from ...errors import UncheckableError
from ...language import tr
from ..description import MEMBER_ROLES, STAIR_ROLES, UNTYPED_ROLES, Description
from .leftovers import NEAR, is_slight, is_walked_on, set_spaces_aside, settle_leftovers, unreadable
from .parts import PLATES, STICKS, Axis, Part, boxes
from .plates import slab_panels, sloping_panels, wall_panels
from .result import Choices, ModelSolid, Progress, Use
from .shapes import Shape, near_pairs

_ROLES = (*MEMBER_ROLES, *UNTYPED_ROLES, *STAIR_ROLES, "slab", "wall", "roof", "footing", "deepfoundation", "chimney")
_LARGEST_PAD = 4000.0


def may_be_structure(description: Description) -> bool:
    """Only such a solid needs its shape read."""
    return description.role in _ROLES


def shaped(solids: list[ModelSolid], choices: Choices, progress: Progress) -> tuple[list[Part], list[Use]]:
    """The solids that have a part to play, each knowing what it touches; and the use of the others."""
    parts, others = [], []
    for done, solid in enumerate(solids):
        progress(done / len(solids))
        chosen = choices.uses.get(solid.name)
        if chosen == "none":
            others.append(Use(solid.name, solid.key, "none", tr("The frame's settings leave it out.")))
        elif not (chosen or solid.is_member or may_be_structure(solid.description)):
            reason = tr("Its type is {type}, which is no part of a frame.", type=solid.description.ifc_type)
            others.append(Use(solid.name, solid.key, "none", reason))
        elif chosen and not solid.corners and (solid.is_slight or not may_be_structure(solid.description)):
            reason = tr("The shape of such a part is not read. Change its type, or give its weight as a load.")
            others.append(Use(solid.name, solid.key, "unusable", reason))
        elif not solid.corners:
            others.append(Use(solid.name, solid.key, "none" if solid.is_slight else "unusable", solid.reason))
        else:
            try:
                parts.append(Part(solid, Shape(solid.corners, solid.is_member)))
            except UncheckableError as error:
                others.append(Use(solid.name, solid.key, "unusable", str(error)))
    for one, two in sorted(near_pairs(boxes(parts), choices.gap)):
        if (gap := parts[one].shape.gap_to(parts[two].shape, choices.gap)) < np.inf:
            parts[one].touching[parts[two]] = parts[two].touching[parts[one]] = gap
    return parts, others


def sort_parts(parts: list[Part], choices: Choices) -> list[Part]:
    """Gives each its use. Returns the walls that count as loads only because nothing says what they are made of."""
    for part in parts:
        _by_itself(part, choices.uses.get(part.name))
    set_spaces_aside(parts)
    _find_ground(parts, choices)
    unknown = _settle_walls(parts, choices)
    _take_in_drops(parts, choices.gap)
    _find_repeats(parts, choices)
    settle_leftovers(parts, choices.uses)
    return [part for part in unknown if part.use == "load"]


def _by_itself(part: Part, chosen: str | None) -> None:
    solid, shape, words = part.solid, part.shape, part.solid.description
    if chosen == "footing" or (not chosen and not solid.is_member and words.is_footing):
        part.use = "footing"
    elif not chosen and solid.is_member and solid.axis:
        part.axis = Axis.of(solid.axis)
        part.use = "column" if abs(part.axis.along[2]) > 0.7 else "beam"
    elif not chosen and is_slight(shape) and not words.is_typed:
        part.set_aside("none", solid.reason)
    elif chosen or not solid.is_member:
        _as_plate(part, chosen)


def _as_plate(part: Part, chosen: str | None) -> None:
    words, use = part.solid.description, "slab"
    try:
        part.panels = [] if chosen == "wall" or words.is_stair else slab_panels(part.shape)
        if not part.panels and chosen == "slab":
            part.panels = sloping_panels(part.shape)
        if not part.panels and chosen != "slab" and (chosen or not words.is_stair):
            part.panels, use = wall_panels(part.shape), "wall"
    except UncheckableError:
        part.panels = []
    if part.panels and use == "wall" and not chosen and words.role != "wall" and not _is_wide_and_tall(part):
        part.panels = []
    if chosen == "load" or (not chosen and words.is_masonry and not words.is_typed):
        part.use, part.is_deck = "load", chosen == "load" and is_walked_on(part)
    elif part.panels and (chosen or not words.is_other_material):
        part.use = use
    elif not chosen and words.role == "wall" and not (words.is_concrete or words.is_bearing):
        part.use = "load"
    elif chosen:
        part.set_aside("unusable", unreadable())


def _is_wide_and_tall(part: Part) -> bool:
    """Unlike a column or a beam that the search has doubted."""
    least = 4 * max(panel.thickness for panel in part.panels)
    return part.shape.height > least and sum(panel.area.area for panel in part.panels) > least * part.shape.height


def _find_ground(parts: list[Part], choices: Choices) -> None:
    """Finds the footings that nothing names, and the columns, walls and loads that stand on the ground."""
    gap = choices.gap
    for part in parts:
        above = [other for other in part.meets("footing") if other.shape.bottom > part.shape.top - NEAR]
        if part.use == "column" and any(other.shape.top >= part.shape.top for other in above):
            part.set_aside("footing", _under_the_feet())
    standing = [part for part in parts if part.use in ("column", "wall") and not _is_in_doubt(part, choices)]
    lowest = min((part.base for part in standing), default=-np.inf)
    for part in sorted(parts, key=lambda part: part.use != "beam"):
        if part.name in choices.uses or part.name in choices.held or not standing:
            continue
        borne = [other for other in part.meets("column", "wall") if other.shape.bottom > part.shape.bottom + gap]
        at_bottom = part.shape.bottom < lowest + gap and part.shape.top < lowest + 2 * NEAR
        if part.use == "beam":
            is_tie = part.meets("footing") and not part.meets("column", "wall")
            if choices.finds_feet and (is_tie or part.shape.top < lowest + gap or (borne and at_bottom)):
                part.set_aside("footing", _under_the_feet())
        elif part.use in ("", "slab") and not part.solid.is_member:
            on_beams = part.use == "slab" and any(beam.shape.bottom < part.shape.bottom for beam in part.meets("beam"))
            if (at_bottom and not on_beams) or _is_pad(part, borne):
                part.use = "footing"
    footings = [part for part in parts if part.use == "footing"]
    for part in (part for part in parts if part.use in ("column", "wall", "load", "slab", "")):
        foot, bottom = part.shape.end_area(False), part.base
        if any(_bears(other, part, gap) for other in part.meets("footing")):
            part.on_ground = True
        elif bottom <= lowest + gap:
            # One that stops short of its footing, or stands on masonry, is not on the ground for being lowest.
            under = (other for other in footings + part.meets("load") if other.shape.top < bottom + gap)
            part.on_ground = part.use != "column" or not any(o.shape.footprint.contains(foot.centroid) for o in under)


def _bears(footing: Part, part: Part, gap: float) -> bool:
    if footing.shape.bottom > part.base + gap or footing.shape.top < part.base - gap:
        return False
    foot = part.shape.end_area(False)
    # A footing may have a pocket for its column.
    return bool(footing.shape.footprint.buffer(gap).intersection(foot).area > 0.3 * foot.area) or (
        part.use == "column" and footing.shape.footprint.convex_hull.contains(foot.centroid)
    )


def _is_pad(part: Part, borne: list[Part]) -> bool:
    """On a stepped site: it bears a column or a wall, and nothing bears it."""
    words = part.solid.description
    if any(other.shape.bottom < part.shape.bottom + 1 for other in part.meets("column", "wall", "load")):
        return False
    if words.is_named_as_foundation or words.is_on_ground:
        return True
    is_small = np.ptp(part.shape.box[:, :2], axis=0).max() <= _LARGEST_PAD
    return bool(borne) and is_small and not part.meets("beam", "slab")


def _under_the_feet() -> str:
    return tr("It lies under the frame's supports, as a part of the foundation, and gets no forces.")


def _is_in_doubt(part: Part, choices: Choices) -> bool:
    words = part.solid.description
    is_stated = words.is_concrete or words.is_bearing or part.name in choices.uses or part.name in choices.held
    return part.use == "wall" and not is_stated and not words.is_typed and choices.walls != "concrete"


def _settle_walls(parts: list[Part], choices: Choices) -> list[Part]:
    """A wall that is wrongly taken for concrete would relieve the columns, so one in doubt is a load."""
    unknown = [part for part in parts if _is_in_doubt(part, choices)]
    for part in unknown:
        part.use = "load"
    return unknown


def _take_in_drops(parts: list[Part], gap: float) -> None:
    """A drop panel that is drawn as a solid of its own becomes a step in its slab's thickness."""
    for slab in (part for part in parts if part.use == "slab" and part.shape.is_stepped):
        drops = [other for other in slab.meets("slab") if _hangs_under(other.shape, slab.shape, gap)]
        shape = copy(slab.shape)
        for drop in drops:
            shape.take_in(drop.shape)
        if drops and (panels := slab_panels(shape)):
            slab.shape, slab.panels = shape, panels
            for drop in drops:
                drop.set_aside("none", tr("It thickens the slab {name}, and counts with it.", name=slab.name))
                for other in (other for other in drop.touching if other is not slab):
                    slab.touching[other] = other.touching[slab] = drop.touching[other]


def _hangs_under(drop: Shape, slab: Shape, gap: float) -> bool:
    plan = drop.footprint
    is_lower = drop.is_stepped and drop.bottom < slab.bottom - 1 and drop.top < slab.top + gap
    return is_lower and 0.5 * plan.area < plan.intersection(slab.footprint).area < 0.5 * slab.footprint.area


def _find_repeats(parts: list[Part], choices: Choices) -> None:
    """A plate or a passed-over solid that lies in another one, and a layer that lies on a slab."""
    for part in sorted((part for part in reversed(parts) if part.use in ("", *PLATES)), key=lambda p: p.shape.volume):
        shape = part.shape
        for other in part.meets(*STICKS, *PLATES):
            if part.use in ("", other.use) and shape.shared_with([other.shape]) > 0.9 * shape.volume:
                if shape.volume < 0.5 * other.shape.volume or part.solid.dropped:
                    part.set_aside("none", tr("It lies inside {name}, whose concrete counts once.", name=other.name))
                else:
                    text = tr("It coincides with {name}; delete one of them.", name=other.name)
                    part.set_aside("unusable", text)
            elif part.use == other.use == "slab" and part.name not in choices.uses:
                common = shape.footprint.intersection(other.shape.footprint).area
                if common > 0.5 * shape.footprint.area and shape.bottom > other.shape.top - choices.gap:
                    part.set_aside("load", tr("It lies on the slab {name}.", name=other.name))
                elif common > 0.5 * shape.footprint.area and shape.height < 0.5 * other.shape.height:
                    part.set_aside("load", tr("It is a layer of the slab {name}.", name=other.name))
