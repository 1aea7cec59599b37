"""A joint as it is stored or being edited: its solids and its inputs."""

import json
from dataclasses import dataclass, field
from itertools import count
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

from ...language import tr
from .. import stored
from ..geometry import Host
from ..subjects import Subject, host_of
from .objects import PROPERTIES, add_joint, joint_objects

if TYPE_CHECKING:
    from ..reading import Reading


@dataclass
class JointRecord:
    """`object_name` is empty until it is stored. With a `refusal`, it leaves its member unchecked."""

    name: str
    member: Host | None
    supported: Host | None = None
    inputs: dict[str, Any] = field(default_factory=dict)
    object_name: str = ""
    refusal: str | None = None


@dataclass(kw_only=True)
class WithDraft(Subject):
    """A member that is read as if the joint being edited were stored."""

    draft: JointRecord


def record_of(obj: Any) -> JointRecord:
    record = JointRecord(obj.Label, host_of(obj), object_name=obj.Name)
    if getattr(obj, "FormatVersion", 0) > stored.FORMAT:
        record.refusal = tr("Joint {name} was saved by a newer release; update RCDeformation.", name=obj.Label)
        return record
    try:
        inputs = json.loads(obj.Inputs)
    except (ValueError, RecursionError, AttributeError):
        inputs = None
    if not isinstance(inputs, dict) or not all(hasattr(obj, name) for _, name, _, _ in PROPERTIES):
        record.refusal = tr("The data of joint {name} is damaged; delete it and make it again.", name=obj.Label)
        return record
    record.inputs = inputs
    record.supported = host_of(SimpleNamespace(Document=obj.Document, Member=obj.Supported, MemberKey=obj.SupportedKey))
    return record


def new_record(doc: Any, member: Host, supported: Host | None) -> JointRecord:
    name = next(name for n in count(1) if not doc.getObjectsByLabel(name := f"{member.label}-J{n}"))
    return JointRecord(name, member, supported, {"pad_from": "contact" if supported else "typed"})


def store_record(doc: Any, record: JointRecord) -> Any:
    """Call it inside `stored.transaction`."""
    assert record.member is not None
    obj = doc.getObject(record.object_name) if record.object_name else add_joint(doc)
    obj.Label, record.object_name = record.name, obj.Name
    obj.Member, obj.MemberKey = record.member.obj, record.member.key
    obj.Supported, obj.SupportedKey = (record.supported.obj, record.supported.key) if record.supported else (None, "")
    stored.write_inputs(obj, record.inputs)
    obj.purgeTouched()
    return obj


# By reading, which is one look at a document: the joints by the name of the object that they are on.
_found: "WeakKeyDictionary[Reading, dict[str, list[JointRecord]]]" = WeakKeyDictionary()


def _records(reading: "Reading") -> dict[str, list[JointRecord]]:
    if reading not in _found:
        records: dict[str, list[JointRecord]] = {}
        for obj in joint_objects(reading.doc):
            if getattr(obj, "Member", None) is not None:
                records.setdefault(obj.Member.Name, []).append(record_of(obj))
        _found[reading] = records
    return _found[reading]


def records_on(reading: "Reading", subject: Subject) -> list[JointRecord]:
    """By name. One whose solid is gone from the object concerns all that are left, as it may have become any."""
    host = subject.host
    if host is None:
        return []
    records = [r for r in _records(reading).get(host.obj.Name, []) if r.member is None or r.member.key == host.key]
    if isinstance(subject, WithDraft):
        records = [subject.draft, *(record for record in records if record.object_name != subject.draft.object_name)]
    return sorted(records, key=lambda record: record.name)
