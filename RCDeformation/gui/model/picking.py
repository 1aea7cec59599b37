"""Between FreeCAD's selection and the keys of members."""

from collections.abc import Container, Iterable
from contextlib import suppress
from typing import Any

import FreeCADGui

from ...document import stored
from ...document.geometry import hosts_of
from ...document.geometry.objects import is_folder
from ...document.geometry.solids import solids_of
from ...document.model.dropped import object_at
from ...document.model.member_list import hosts_for
from ...document.subjects import key_of


def selected_keys(doc: Any, with_folders: bool = True, members: Container[str] = ()) -> set[str]:
    """Objects whose names are among the keys of `members` need not be looked into."""
    keys = set()
    for selected in FreeCADGui.Selection.getSelectionEx(doc.Name, 0):
        for subname in selected.SubElementNames or ("",):
            if not subname and selected.ObjectName in members:
                keys.add(selected.ObjectName)
                continue
            leaf = selected.Object.getSubObject(subname, retType=1) or selected.Object
            if stored.is_stored_member(leaf):
                keys.add(key_of(leaf))
            elif with_folders or not is_folder(leaf):
                with suppress(Exception):  # a broken solid stands for no member
                    keys.update(host.key for host in hosts_of(selected.Object, subname))
    return keys - {""}


def select(doc: Any, keys: Iterable[str]) -> None:
    FreeCADGui.Selection.clearSelection()
    for key in keys:
        obj = object_at(doc, key)
        for subname in _subnames(doc, key) if obj is not None else ():
            FreeCADGui.Selection.addSelection(doc.Name, obj.Name, subname)


def _subnames(doc: Any, key: str) -> list[str]:
    """One of an object's several solids is selected by its faces."""
    route, _, number = key.partition("#")
    subname = "".join(f"{step}." for step in route.split("/")[1:])
    if not number or not (hosts := hosts_for(doc, key)):
        return [subname]
    whole = hosts[0].instance.shape()
    own = {face.hashCode() for face in solids_of(whole)[int(number)].Faces}
    return [f"{subname}Face{index}" for index, face in enumerate(whole.Faces, 1) if face.hashCode() in own]


def is_visible(doc: Any, key: str) -> bool:
    obj = object_at(doc, key)
    shown = obj
    for step in key.partition("#")[0].split("/")[1:] if obj is not None else ():
        hidden = shown.isElementVisible(step)
        shown = shown.getSubObject(f"{step}.", retType=1)
        if shown is None or hidden == 0 or (hidden < 0 and not step.isdigit() and not shown.Visibility):
            return False
    while obj is not None:
        if not obj.Visibility:
            return False
        obj = obj.getParentGeoFeatureGroup()
    return shown is not None
