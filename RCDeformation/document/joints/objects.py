"""A joint's object in the document. It holds inputs only; its results are among its member's."""

from typing import Any

from .. import stored

JOINT = "Joint"
_READ_ONLY, _HIDDEN, _OUTPUT = 1, 4, 8
PROPERTIES = (
    ("App::PropertyLinkGlobal", "Member", "The column whose head is checked", _READ_ONLY),
    ("App::PropertyString", "MemberKey", "Which solid of that object", _HIDDEN | _OUTPUT),
    ("App::PropertyLinkGlobal", "Supported", "The beam, plate or column that bears on it", _READ_ONLY),
    ("App::PropertyString", "SupportedKey", "Which solid of that object", _HIDDEN | _OUTPUT),
    ("App::PropertyString", "Inputs", "Pad, meshes and assumptions, as JSON", _HIDDEN | _OUTPUT),
)


def is_joint(obj: Any) -> bool:
    return obj.TypeId == "App::FeaturePython" and getattr(obj, stored.MARK, None) == JOINT


def joint_objects(doc: Any) -> list[Any]:
    return [obj for obj in doc.findObjects("App::FeaturePython") if is_joint(obj)]


def add_joint(doc: Any) -> Any:
    obj = stored.add_marked(doc, "App::FeaturePython", "RCJoint", JOINT)
    for kind, name, tip, flags in PROPERTIES:
        obj.addProperty(kind, name, "RCDeformation", tip, flags)
    stored.add_to_group(doc, [obj])
    return obj
