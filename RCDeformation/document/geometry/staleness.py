"""Tells a shape that still shows the model as it was before an edit."""

import os
import re
import zipfile
from functools import lru_cache
from typing import Any

_SHAPING_TYPES = ("Part::Feature", "Spreadsheet::Sheet", "App::VarSet")
_NOT_SHAPING = {"Label", "Label2", "Visibility", "Description", "Tag", "Mark", "Material", "IfcType", "Host"}
_NOT_SHAPING |= {"IfcProperties"}
_PROPERTY = re.compile(r'<Property name="(\w+)" type="([\w:]+)"([^>]*)>')
_MARKED_IN_FILE = re.compile(r'<Object type="[^"]*" name="([^"]*)"[^>]* Touched="1"')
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
    return next((source for source in marked if _was_edited(source)), None)


def _was_edited(obj: Any) -> bool:
    touched = _touched_properties(obj)
    if not {"Label", "ExpressionEngine"} <= touched:
        # A shape that is marked along with what it was computed from or gives was restored by Undo.
        restored = "Shape" in touched and touched - _NOT_SHAPING - {"Shape", "Placement", "ShapeMaterial"}
        return not restored and bool(touched - _NOT_SHAPING)
    # It is as it was opened. FreeCAD 1.0 marks all objects of an older file, so only the file's own marks tell.
    path = obj.Document.FileName
    try:
        return obj.Name in _marked_in(path, os.stat(path).st_mtime_ns)
    except (OSError, KeyError, zipfile.BadZipFile):
        return True


@lru_cache(maxsize=8)
def _marked_in(path: str, _modified: int) -> frozenset[str]:
    with zipfile.ZipFile(path) as archive:
        return frozenset(_MARKED_IN_FILE.findall(archive.read("Document.xml").decode(errors="replace")))


def _came_back_whole(obj: Any) -> bool:
    """Undo marks an object too, but restores its shape with its sizes. Opening a file marks every property."""
    touched = _touched_properties(obj) if "Touched" in obj.State else set()
    return "Shape" in touched and "Label" not in touched


def _touched_properties(obj: Any) -> set[str]:
    """Python is shown a property's mark only in the object's XML, as the lowest bit of its status."""
    touched, references = set(), set()
    for name, kind, rest in _PROPERTY.findall(obj.Content):
        if (status := _STATUS.search(rest)) and int(status[1]) & 1:
            touched.add(name)
        if kind.startswith("App::PropertyLink"):
            references.add(name)
    # Undoing an object's deletion marks all its references.
    return touched - references if len(references) > 2 and references <= touched else touched
