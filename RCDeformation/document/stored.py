"""Our objects in a document (docs/reference/document-format.md). They are plain properties, with no proxy to lose."""

import base64
import json
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from ..errors import InputError
from ..language import tr

FORMAT = 2  # the newest that is read; an object bears the oldest format that holds it
FIRST_FORMAT, FRAME_FORMAT = 1, 2
MARK = "RCDeformationType"
MEMBER, GROUP = "Member", "Group"
_READ_ONLY, _HIDDEN, _OUTPUT = 1, 4, 8
_MOST_UNPACKED = 128 * 2**20
# The link is not named Host: Arch would take the object for an opening, and cut it out of the solid.
# Results are hidden and packed, because without the add-on nothing could mark them out of date.
_PROPERTIES = (
    ("App::PropertyLinkGlobal", "Member", "The solid or sketch that is checked", _READ_ONLY),
    ("App::PropertyString", "MemberKey", "Which solid of that object", _HIDDEN | _OUTPUT),
    ("App::PropertyString", "Inputs", "Code, materials, bars and loads, as JSON", _HIDDEN | _OUTPUT),
    ("App::PropertyString", "Fingerprint", "Of all that the result was computed from", _HIDDEN | _OUTPUT),
    ("App::PropertyString", "Summary", "The verdict and its marker, packed", _HIDDEN | _OUTPUT),
    ("App::PropertyString", "Result", "Every check, packed", _HIDDEN | _OUTPUT),
)


def is_stored_member(obj: Any) -> bool:
    # A link forwards the properties of what it shows, hence the test of type.
    return obj.TypeId == "App::FeaturePython" and getattr(obj, MARK, None) == MEMBER


def stored_members(doc: Any) -> list[Any]:
    return marked_objects(doc, MEMBER)


def marked_objects(doc: Any, mark: str) -> list[Any]:
    found = doc.findObjects("App::FeaturePython")
    return [obj for obj in found if obj.TypeId == "App::FeaturePython" and getattr(obj, MARK, None) == mark]


def add_hidden(obj: Any, kind: str, name: str, tip: str) -> None:
    obj.addProperty(kind, name, "RCDeformation", tip, _HIDDEN | _OUTPUT)


def find_group(doc: Any) -> Any | None:
    return next((o for o in doc.findObjects("App::DocumentObjectGroup") if getattr(o, MARK, None) == GROUP), None)


def add_marked(doc: Any, type_id: str, name: str, mark: str, version: int = FIRST_FORMAT) -> Any:
    """A new object that is known as ours, by its mark and format."""
    obj = doc.addObject(type_id, name)
    obj.addProperty("App::PropertyString", MARK, "RCDeformation", "What this object is", _READ_ONLY | _OUTPUT)
    obj.addProperty("App::PropertyInteger", "FormatVersion", "RCDeformation", "Of its data", _READ_ONLY | _OUTPUT)
    setattr(obj, MARK, mark)
    obj.FormatVersion = version
    return obj


def add_member(doc: Any, label: str) -> Any:
    obj = add_marked(doc, "App::FeaturePython", "RCCheck", MEMBER)
    for kind, name, tip, flags in _PROPERTIES:
        obj.addProperty(kind, name, "RCDeformation", tip, flags)
    obj.Label = tr("{member} check", member=label)
    return obj


def add_to_group(doc: Any, objects: Sequence[Any]) -> None:
    group = find_group(doc)
    if group is None:
        group = add_marked(doc, "App::DocumentObjectGroup", "RCDeformation", GROUP)
        group.Label = tr("Concrete checks")
    group.addObjects(list(objects))
    group.purgeTouched()


@contextmanager
def transaction(doc: Any, title: str) -> Iterator[None]:
    """One step of Undo; a fault inside leaves the document as it was."""
    doc.openTransaction(title)
    try:
        yield
    except BaseException:
        with suppress(ReferenceError):  # it has been closed
            doc.abortTransaction()
        raise
    doc.commitTransaction()


def json_inputs(obj: Any) -> dict[str, Any] | None:
    """None if they are damaged. A newer format raises InputError."""
    if getattr(obj, "FormatVersion", 0) > FORMAT:
        text = tr(
            "{label} was saved in format {found}, which is newer than this release reads; update RCDeformation.",
            label=obj.Label,
            found=obj.FormatVersion,
        )
        raise InputError(text)
    try:
        inputs = json.loads(obj.Inputs)
    except (ValueError, RecursionError, AttributeError):
        return None
    return inputs if isinstance(inputs, dict) else None


def read_inputs(obj: Any) -> dict[str, Any]:
    inputs = json_inputs(obj)
    if inputs is None or not all(hasattr(obj, name) for _, name, _, _ in _PROPERTIES):
        raise InputError(tr("The data of {label} is damaged; delete it and check the member again.", label=obj.Label))
    return inputs


def write_inputs(obj: Any, inputs: Mapping[str, Any]) -> None:
    obj.Inputs = json.dumps(inputs, separators=(",", ":"))


def pack(data: Any) -> str:
    return base64.b64encode(zlib.compress(json.dumps(data, separators=(",", ":")).encode())).decode()


def unpack(obj: Any, name: str) -> dict[str, Any] | None:
    """A packed property; None if it is empty, damaged or of a newer format. It may be out of date."""
    if getattr(obj, "FormatVersion", 0) > FORMAT:
        return None
    try:
        data = json.loads(zlib.decompressobj().decompress(base64.b64decode(getattr(obj, name, "")), _MOST_UNPACKED))
    except (ValueError, RecursionError, zlib.error):
        return None
    return data if isinstance(data, dict) else None
