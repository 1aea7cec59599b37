"""What is to be checked: a host with its inputs, whether or not they are stored yet."""

import re
from collections.abc import Iterable, Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..language import tr
from . import stored
from .geometry import Host, resolve_host


@dataclass
class Subject:
    """With a `refusal` it cannot be checked, and its stored object is never written to."""

    label: str
    host: Host | None
    inputs: dict[str, Any]
    stored: Any = None
    refusal: str | None = None


def key_of(obj: Any) -> str:
    """The link names the object, not the key: FreeCAD gives a deleted object's name to the next, and renames copies."""
    linked = getattr(obj, "Member", None)
    return "" if linked is None else re.sub(r"^[^/#]*", linked.Name, getattr(obj, "MemberKey", ""), count=1)


def host_of(obj: Any) -> Host | None:
    return resolve_host(obj.Document, key_of(obj))


def subject_of(obj: Any) -> Subject:
    """From one of our stored objects."""
    host = host_of(obj)
    label = host.label if host else obj.Label
    try:
        inputs = stored.read_inputs(obj)
    except InputError as error:
        return Subject(label, host, {}, obj, str(error))
    gone = tr("The member of {label} is no longer in the model; undo its deletion, or delete this.", label=obj.Label)
    return Subject(label, host, inputs, obj, None if host else gone)


def stored_subjects(doc: Any) -> list[Subject]:
    return [subject_of(obj) for obj in stored.stored_members(doc)]


def subjects_for(doc: Any, hosts: Iterable[Host], defaults: Mapping[str, Any] | None = None) -> list[Subject]:
    """One for each distinct host. `defaults` fill the keys, such as code and materials, that it has no value for."""
    known = {subject.host.key: subject for subject in reversed(stored_subjects(doc)) if subject.host}
    subjects = {host.key: known.get(host.key) or Subject(host.label, host, {}) for host in hosts}
    for subject in subjects.values():
        subject.inputs = deepcopy(dict(defaults or {})) | subject.inputs
    return list(subjects.values())
