"""Tells a shape that still shows the model as it was before an edit."""

import re
from typing import Any

_SHAPING_TYPES = ("Part::Feature", "Spreadsheet::Sheet", "App::VarSet")
_NOT_SHAPING = {"Label", "Label2", "Visibility", "Description", "Tag", "Mark", "Material", "IfcType", "Host"}
_PROPERTY = re.compile(r'<Property name="(\w+)" type="([\w:]+)"([^>]*)>')
_STATUS = re.compile(r' status="(\d+)"')


def stale_among(obj: Any) -> Any:
    """The object, or one that its shape is made from, that was edited since its last recompute or failed in it."""
    if not obj.OutList and obj.TypeId == "Part::Feature":
        return None  # its shape is not computed
    marked = [
        source
        for source in (obj, *obj.OutListRecursive)
        if {"Touched", "Invalid"} & set(source.State) and any(map(source.isDerivedFrom, _SHAPING_TYPES))
    ]
    failed = next((source for source in marked if "Invalid" in source.State), None)
    if failed or not marked or _came_back_whole(obj.getLinkedObject(True)):
        return failed
    return next((source for source in marked if _touched_properties(source) - _NOT_SHAPING), None)


def _came_back_whole(obj: Any) -> bool:
    """Undo marks an object too, but restores its shape with its sizes. Opening a file marks every property."""
    touched = _touched_properties(obj) if "Touched" in obj.State else set()
    return "Shape" in touched and "Label" not in touched


def _touched_properties(obj: Any) -> set[str]:
    """Python is shown a property's mark only in the object's XML, as the lowest bit of its status."""
    touched, links = set(), set()
    for name, kind, rest in _PROPERTY.findall(obj.Content):
        if (status := _STATUS.search(rest)) and int(status[1]) & 1:
            touched.add(name)
        if kind.startswith("App::PropertyLink"):
            links.add(name)
    # Undoing an object's deletion marks all its links.
    return touched - links if len(links) > 2 and links <= touched else touched
