"""Where each member of a document stands now, from its stored result. Nothing is checked or written."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from ...checks.results import UNCHECKED, MemberResult
from ...language import tr
from ...model.description import Description, describe_entry
from ...recognition.body import Body
from ...recognition.measured import dropped_reason
from ...report.export import SummaryRow, summary_rows
from ...report.wording import OUT_OF_DATE
from .. import saved_results, stored
from ..edits import value_at
from ..entry import known_entry
from ..geometry import LeftOut
from ..geometry.search import members_among
from ..reading import Reading, fault_text
from ..subjects import Subject, key_of, subject_of
from .dropped import DROPPED, object_at
from .member_list import instances_of, with_sheet_claims


@dataclass
class MemberStatus:
    """It holds names and no objects, so it may outlive them. `stored` is empty until the member is checked."""

    key: str
    row: SummaryRow
    stored: str = ""
    materials: str = ""
    body: Body | None = None
    sources: str = ""  # of its forces


@dataclass
class MemberStatuses:
    """`passed_over` is what the last full search left out; None asks for no search for new members."""

    members: dict[str, MemberStatus] = field(default_factory=dict)
    left_out: list[LeftOut] = field(default_factory=list)
    passed_over: Sequence[LeftOut] | None = None
    _known: dict[tuple[str, str], MemberStatus] = field(default_factory=dict)  # by stored name and fingerprint
    _described: dict[str, tuple[str, Description]] = field(default_factory=dict)  # by key, with its fingerprint

    def update(self, reading: Reading, is_current: Callable[[Any], bool]) -> Iterator[None]:
        """In small steps; `members` and `left_out` change only at the last."""
        doc, members = reading.doc, dict[str, MemberStatus]()
        without_result: dict[str, Subject] = {}
        known, dropped = {}, {key_of(obj): obj for obj in stored.marked_objects(doc, DROPPED)}
        labels = {key: obj.Member.Label for key, obj in dropped.items() if key}
        for obj in stored.stored_members(doc):
            key, subject = key_of(obj), subject_of(obj)
            if key in labels:
                labels[key] = subject.label
            elif key and key not in members and is_current(obj):
                made_from = obj.Name, obj.Fingerprint
                members[key] = known[made_from] = self._known.get(made_from) or _member_status(key, subject, True)
                if members[key].row.name != subject.label:
                    members[key].row = members[key].row._replace(name=subject.label)
            elif key and key not in members:
                members[key], without_result[key] = _member_status(key, subject, False), subject
            yield
        left_out = {key: LeftOut(key, label, dropped_reason()) for key, label in labels.items()}
        if self.passed_over is not None:
            kept = (item for item in self.passed_over if item.reason != dropped_reason() and item.key not in members)
            left_out |= {item.key: item for item in kept if item.key not in left_out and object_at(doc, item.key)}
            yield from _add_unseen(doc, members, left_out, without_result)
            yield from (None for _ in (reading.gather_bars() if without_result else ()))
            for key, subject in without_result.items():
                members[key].row = members[key].row._replace(description=self._describe(reading, key, subject))
                yield
        self.members, self.left_out, self._known = members, list(left_out.values()), known

    def take(self, checked: Sequence[Subject]) -> None:
        """The results of members that have just been checked. Those that are not listed yet wait for `update`."""
        self.members = members = dict(self.members)
        for obj in (subject.stored for subject in checked):
            if (key := key_of(obj)) in members and members[key].stored in ("", obj.Name):
                members[key] = self._known[obj.Name, obj.Fingerprint] = _member_status(key, subject_of(obj), True)

    def _describe(self, reading: Reading, key: str, subject: Subject) -> Description:
        """As it is now. It is measured again only after it has changed."""
        made_from = reading.fingerprint(subject)
        if not made_from or self._described.get(key, ("",))[0] != made_from:
            self._described[key] = made_from, describe_entry(known_entry(subject.inputs, reading.entry(subject)[0]))
        return self._described[key][1]


def _member_status(key: str, subject: Subject, is_current: bool) -> MemberStatus:
    obj, body, sources = subject.stored, None, ""
    if subject.refusal:
        row = _unchecked(subject.label, subject.refusal)
    elif is_current and (result := saved_results.read_result(obj, subject.label, obj.Fingerprint)):
        row, sources = summary_rows([result])[0], _sources_text(obj)
    else:
        row = summary_rows([MemberResult(subject.label)], [subject.label])[0]
        # It could not even be read, as with a bad cell in a load sheet: checking again would not help.
        if not obj.Fingerprint and (messages := (stored.unpack(obj, "Result") or {}).get("messages")):
            row = _unchecked(subject.label, str(messages[0]))
    with suppress(Exception):  # a lone section or a broken solid goes uncoloured
        body = subject.host.body() if subject.host else None
    return MemberStatus(key, row, obj.Name, materials_text(subject.inputs), body, sources)


def _sources_text(obj: Any) -> str:
    titles = {"frame": tr("frame"), "typed": tr("typed in")}
    try:
        return ", ".join(titles.get(kind, name) for kind, name in (stored.unpack(obj, "Summary") or {})["sources"])
    except (KeyError, TypeError, ValueError):
        return ""


def materials_text(inputs: Mapping[str, Any]) -> str:
    classes = (value_at(inputs, (name, "class")) for name in ("concrete", "steel"))
    return ", ".join(map(str, filter(None, [inputs.get("code"), *classes])))


def _unchecked(name: str, reason: str) -> SummaryRow:
    return SummaryRow(name, UNCHECKED, None, "", "", (reason,), ())


def _add_unseen(
    doc: Any, members: dict[str, MemberStatus], left_out: dict[str, LeftOut], found: dict[str, Subject]
) -> Iterator[None]:
    """A member that was drawn since the last check, or has no shape, must not be missing from the table."""
    for obj in doc.Objects:
        yield
        try:
            unseen = [one for one in instances_of(obj) if one.key not in members and one.key not in left_out]
            if not unseen:
                continue
            hosts, others = members_among(unseen)
        except Exception as error:
            hosts, others = [], [LeftOut(obj.Name, obj.Label, fault_text(error), unmeasurable=True)]
        found |= {host.key: Subject(host.label, host, {}) for host in hosts}
        new = (LeftOut(host.key, host.label, tr("It has not been checked yet."), unmeasurable=True) for host in hosts)
        for item in (*new, *others):
            if item.key not in members and item.key not in left_out:
                if item.is_unchecked_member:
                    members[item.key] = MemberStatus(item.key, _unchecked(item.label, item.reason))
                else:
                    left_out[item.key] = item
    for item in with_sheet_claims(doc, [item for item in left_out.values() if item.reason != dropped_reason()]):
        if item.claimed:
            members[item.key] = MemberStatus(item.key, _unchecked(left_out.pop(item.key).label, item.reason))


def withheld(row: SummaryRow) -> SummaryRow:
    """While it is not yet known whether the result holds."""
    return SummaryRow(
        row.name, OUT_OF_DATE, None, "", "", (tr("Comparing it with the model…"),), (), (), row.description
    )
