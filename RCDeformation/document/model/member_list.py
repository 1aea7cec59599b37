"""The members of a document: those found by their geometry and those checked before, less those dropped."""

from collections.abc import Callable, Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

from ...errors import InputError
from ...files.tables import Candidate, table_names
from ...files.tables.grid import listed
from ...language import tr
from ...recognition.body import role_of
from ...recognition.description import MEMBER_ROLES
from ...recognition.measured import dropped_reason
from .. import stored
from ..geometry import Host, LeftOut, resolve_host
from ..geometry.hosts import host_at, hosts_at
from ..geometry.instances import Instance, instances_in
from ..geometry.native_ifc import is_unexpanded_level
from ..geometry.objects import consumer_of, hosts_bars
from ..geometry.search import bars_on_demand, members_among
from ..memory import latest, look_again, recall
from ..reading import fault_text
from ..sheet_rows import SheetRows
from ..subjects import Subject, key_of, subject_of
from .dropped import dropped_keys, object_at

Progress = Callable[[float], None]


class StoppedError(BaseException):
    """Raised by a Progress to end the work. It is no Exception, which would be taken for one member's fault."""


@dataclass
class MemberList:
    """`subjects` is by host key, and their labels are unique. One that cannot be measured is among them."""

    subjects: dict[str, Subject] = field(default_factory=dict)
    left_out: list[LeftOut] = field(default_factory=list)
    undecided: list[LeftOut] = field(default_factory=list)  # the doubtful and the claimed, until the user answers

    def doubt_notes(self) -> list[str]:
        labels = [item.label for item in self.undecided if not item.claimed]
        text = tr(
            "Doubtful solids are not checked until you confirm them in Add or drop members: {names}.",
            names=listed(labels),
        )
        return [text] if labels else []

    def left_out_pairs(self) -> list[tuple[str, str]]:
        return [(item.label, item.reason) for item in self.left_out]


def list_members(
    doc: Any, defaults: Mapping[str, Any] | None = None, progress: Progress = lambda _: None
) -> MemberList:
    """`defaults` fill the keys, such as code and materials, that a member has no value for."""
    look_again(doc)
    hosts, passed_over = _search(doc, progress)
    subjects = {host.key: Subject(host.label, host, {}) for host in hosts}
    passed_over = with_sheet_claims(doc, passed_over)
    subjects |= {item.key: unchecked_subject(doc, item) for item in passed_over if item.is_unchecked_member}
    for obj in reversed(stored.stored_members(doc)):
        progress(1.0)
        key, subject = key_of(obj), subject_of(obj)
        if not key:
            passed_over.append(LeftOut("", obj.Label, tr("Its solid has been deleted.")))
        elif subject.host is None and key in subjects:
            subjects[key].stored = obj  # the search knows better what is wrong with it
        else:
            subjects[key] = subject
    left_out = [item for item in passed_over + _broken_app_links(doc) if item.key not in subjects]
    dropped = dropped_keys(doc)
    left_out = [LeftOut(item.key, item.label, dropped_reason()) if item.key in dropped else item for item in left_out]
    refused = [item for item in passed_over if item.claimed and subjects[item.key].refusal and item.key not in dropped]
    undecided = [item for item in left_out if item.doubtful] + refused
    for key in sorted(dropped & subjects.keys()):
        left_out.insert(0, LeftOut(key, subjects.pop(key).label, dropped_reason()))
    candidates = [Candidate(s.host.name if s.host else key, s.label, key=key) for key, s in subjects.items()]
    names = latest(doc, "table names", lambda: table_names(candidates), candidates)
    for key, subject in subjects.items():
        subject.label, subject.inputs = names[key], deepcopy(dict(defaults or {})) | subject.inputs
    return MemberList(subjects, left_out, undecided)


def with_sheet_claims(doc: Any, left_out: list[LeftOut]) -> list[LeftOut]:
    """Marks those that have rows in the load sheets."""
    try:
        sheets = SheetRows(doc) if left_out else None
    except InputError:  # each member reports it
        sheets = None
    if sheets is None or (sheets.is_empty and not sheets.refused):
        return left_out
    hosts = (None if item.is_unchecked_member else named_host(doc, item.key) for item in left_out)
    return [
        item.named_by_loads() if host and (sheets.of(host)[0] or item.key in sheets.refused) else item
        for item, host in zip(left_out, hosts, strict=True)
    ]


def named_host(doc: Any, key: str) -> Host | None:
    """The host of a key, for its names only: unlike resolve_host, this looks at no shape."""
    route, _, number = key.partition("#")
    obj = object_at(doc, key)
    instance = Instance(obj, tuple(route.split("/")[1:]))
    return None if obj is None or instance.leaf is None else host_at(instance, int(number) if number else None)


def unchecked_subject(doc: Any, item: LeftOut) -> Subject:
    """With a solid it is measured like any other, which says what is wrong; the user may then give its axis."""
    try:
        host = resolve_host(doc, item.key)
    except Exception:
        host = None
    return Subject(item.label, host, {}, refusal=None if host and (item.unmeasurable or item.doubtful) else item.reason)


def hosts_for(doc: Any, key: str) -> list[Host]:
    """What a left-out key stands for: one solid, or each of an object's several."""
    if host := resolve_host(doc, key):
        return [host]
    obj = object_at(doc, key)
    return [] if obj is None or "#" in key else hosts_at(Instance(obj, tuple(key.split("/")[1:])))


def instances_of(obj: Any) -> list[Instance]:
    return [Instance(obj)] if is_unexpanded_level(obj) else recall(obj, "instances", lambda: _instances_of(obj))


def _instances_of(obj: Any) -> list[Instance]:
    """With a column or beam that has lost its shape, as after a failed recompute: it must not vanish from the check."""
    shapeless = obj.isDerivedFrom("Part::Feature") and obj.Shape.isNull() and consumer_of(obj) is None
    shapeless = shapeless and (role_of(getattr(obj, "IfcType", "")) in MEMBER_ROLES or hosts_bars(obj))
    return [Instance(obj)] if shapeless else list(instances_in([obj]))


def _search(doc: Any, progress: Progress) -> tuple[list[Host], list[LeftOut]]:
    """A solid on which the search breaks is set aside as unmeasurable, and the search starts again."""
    instances, faults = [], []
    for obj in doc.Objects:
        progress(0.0)
        try:
            instances += instances_of(obj)
        except Exception as error:
            faults.append(LeftOut(obj.Name, obj.Label, fault_text(error), unmeasurable=True))
    reached, bars = 0, bars_on_demand(doc)

    def followed() -> Iterator[Instance]:
        nonlocal reached
        for reached, instance in enumerate(instances):
            progress(reached / len(instances))
            yield instance

    while True:
        try:
            hosts, left_out = members_among(followed(), bars)
            return hosts, left_out + faults
        except Exception as error:
            broken = instances.pop(reached)
            faults.append(LeftOut(broken.key, broken.title("Label"), fault_text(error), unmeasurable=True))


def _broken_app_links(doc: Any) -> list[LeftOut]:
    reason = tr("This App::Link points to something that is missing, perhaps in another file.")
    return [LeftOut(obj.Name, obj.Label, reason) for obj in doc.findObjects("App::Link") if obj.LinkedObject is None]
