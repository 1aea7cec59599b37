"""What NativeIFC has left in its file."""

from typing import Any

from .objects import is_ifc_container


def is_unexpanded_level(obj: Any) -> bool:
    """Since FreeCAD 1.1 a building or a storey has no shape, so the document lacks what it has not expanded."""
    if not is_ifc_container(obj) or not hasattr(obj, "Group") or obj.isDerivedFrom("Part::Feature"):
        return False
    try:
        from nativeifc.ifc_tools import get_ifc_element

        level = get_ifc_element(obj)
        contents = [element for relation in level.ContainsElements for element in relation.RelatedElements]
        contents += [part for relation in level.IsDecomposedBy for part in relation.RelatedObjects]
    except Exception:  # without the file or ifcopenshell, only an empty level tells
        return not obj.Group
    wanted = {one.id() for one in contents if one.is_a("IfcElement") or one.is_a("IfcBuildingStorey")}
    return bool(wanted and wanted - {getattr(other, "StepId", None) for other in obj.Document.Objects})
