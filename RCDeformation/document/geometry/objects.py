"""What a document object is, going by its properties alone: a proxy may be missing or belong to another version."""

from typing import Any

from ...recognition.body import role_of
from ...recognition.description import MEMBER_ROLES, UNTYPED_ROLES, joined_names

BAR_ROLES = ("reinforcingbar", "reinforcingmesh")
_SPATIAL_ROLES = ("project", "site", "building", "buildingstorey", "elementassembly")
_OPERANDS = ("Base", "Shapes", "Links", "Additions", "BaseFeature", "Source", "Objects", "Faces")
_NO_TYPES = ("", "Undefined", "Actuator")  # a bare Arch component starts with the first type of the list
_CUTTERS = ("Tool", "Tools", "Subtractions")


def original_of(obj: Any) -> Any:
    """The object that an App::Link or a clone copies."""
    seen = set()
    while obj.FullName not in seen:
        seen.add(obj.FullName)
        linked = obj.getLinkedObject(True)
        obj = getattr(linked, "CloneOf", None) or (linked.Objects[0] if _is_draft_clone(linked) else linked)
    return obj


def ifc_type_of(obj: Any) -> str:
    """Its own type; failing that, that of the object it copies, arrays or was cut from."""
    if role_of(getattr(original_of(obj), "IfcType", "")) in _SPATIAL_ROLES:
        return ""  # a level's clone has an arbitrary type of its own
    for _ in range(20):
        for candidate in (obj, original_of(obj)):
            stated = getattr(candidate, "IfcClass", "") or getattr(candidate, "IfcType", "")
            if isinstance(stated, str) and stated not in _NO_TYPES:
                return "" if role_of(stated) in _SPATIAL_ROLES else stated
        obj = getattr(candidate, "Base", None)
        if not hasattr(obj, "TypeId") or obj.TypeId == "Part::TopoShape":
            break
    return ""


def material_of(obj: Any) -> str:
    """Its own; failing that, that of the object it copies or arrays."""
    original = original_of(obj)
    material = getattr(obj, "Material", None) or getattr(original, "Material", None)
    if not material and _is_array(original):
        return material_of(original.Base)
    return getattr(material, "Label", "")


def names_of(obj: Any) -> str:
    """All that names its kind."""
    return joined_names([obj.Label, *(getattr(obj, name, "") for name in ("ObjectType", "PredefinedType"))])


def groups_of(obj: Any) -> str:
    return ", ".join(parent.Label for parent in obj.InList if is_folder(parent))


def hosts_bars(obj: Any) -> bool:
    """Whether bars name it as their host, or name what it was made from; or are its NativeIFC children."""
    if hasattr(obj, "IfcClass"):
        return not is_ifc_container(obj) and any(map(_is_bar, getattr(obj, "Group", ())))
    if any(getattr(other, "Host", None) is obj and _is_bar(other) for other in obj.InList):
        return True
    parts = {part.FullName: part for part in obj.OutList if part.isDerivedFrom("Part::Feature")}
    return any(_consumes(obj, part) and hosts_bars(part) for part in parts.values())


def _is_bar(obj: Any) -> bool:
    return role_of(ifc_type_of(obj)) in BAR_ROLES


def is_ours(obj: Any) -> bool:
    return hasattr(obj, "RCDeformationType")


def is_app_link(obj: Any) -> bool:
    return obj.TypeId.startswith("App::Link")


def is_folder(obj: Any) -> bool:
    """A group, a level or an App::Part: its shape, if it has one, only repeats its children."""
    if is_app_link(obj) or obj.isDerivedFrom("Part::BodyBase") or not hasattr(obj, "Group"):
        return False
    if hasattr(obj, "IfcClass"):
        # The shape of a NativeIFC container holds those of its contents that are not yet objects of their own.
        return bool(obj.Group) and is_ifc_container(obj) and (not hasattr(obj, "Shape") or obj.Shape.isNull())
    return not obj.isDerivedFrom("PartDesign::Feature")


def is_ifc_container(obj: Any) -> bool:
    return role_of(getattr(obj, "IfcClass", "")) in _SPATIAL_ROLES


def consumer_of(obj: Any) -> Any:
    """The object that this one is a mere ingredient of, or None."""
    for parent in obj.InList:
        if _consumes(parent, obj):
            return parent
        if parent.TypeId == "App::Part" and obj in parent.Group and (consumer := consumer_of(parent)):
            return consumer
    return None


def _consumes(parent: Any, obj: Any) -> bool:
    if is_app_link(parent) or (obj.TypeId == "App::LinkElement" and hasattr(parent, "ElementList")):
        return obj in getattr(parent, "ElementList", ())
    if parent.isDerivedFrom("Part::BodyBase") or parent.isDerivedFrom("PartDesign::Boolean"):
        return obj in parent.Group or obj == parent.BaseFeature
    # Mirrors, clones and binders stand beside their original.
    if not parent.isDerivedFrom("Part::Feature") or parent.TypeId == "Part::Mirroring" or _is_draft_clone(parent):
        return False
    # A column that is cut out of a slab is still there.
    names: tuple[str, ...] = _OPERANDS if hasattr(obj, "IfcType") and not _is_opening(obj) else _OPERANDS + _CUTTERS
    # So is a beam that is added to one.
    if _is_typed_member(obj) and role_of(getattr(parent, "IfcType", "")) not in MEMBER_ROLES + UNTYPED_ROLES:
        names = tuple(name for name in names if name != "Additions")
    used = any(_refers_to(getattr(parent, name, None), obj) for name in names)
    return used and not is_ours(parent) and not parent.Shape.isNull() and bool(parent.Shape.Solids)


def _is_typed_member(obj: Any) -> bool:
    return role_of(ifc_type_of(obj)) in MEMBER_ROLES


def _is_opening(obj: Any) -> bool:
    return role_of(obj.IfcType) == "openingelement"


def _refers_to(value: Any, obj: Any) -> bool:
    return value is obj or (isinstance(value, list | tuple) and any(item is obj for item in value))


def _is_array(obj: Any) -> bool:
    kinds = ("ArrayType", "PathObject", "PointObject")
    return any(hasattr(obj, name) for name in kinds) and getattr(obj, "Base", None) is not None


def _is_draft_clone(obj: Any) -> bool:
    return hasattr(obj, "Scale") and bool(getattr(obj, "Objects", None))
