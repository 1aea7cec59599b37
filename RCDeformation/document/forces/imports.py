"""What an import of loads had to say, kept in the document: its warnings, its refusals and the user's choices."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from ...errors import InputError
from ...files.tables import Candidate, Mapping, Matched
from ...files.tables.matching import reported
from ...language import tr
from .. import stored
from .sheets import store_loads

IMPORT = "Import"
Cases = dict[str, dict[str, Any]]


def store_import(
    doc: Any, source: str, matched: Matched, members: Sequence[Candidate], cases: Cases | None = None
) -> None:
    """Writes the loads, and replaces the record of the same source. Call it inside a transaction."""
    store_loads(doc, matched.loads, members)
    for record in stored.marked_objects(doc, IMPORT):
        if record.Source == source:
            doc.removeObject(record.Name)
        else:
            record.Refused = {key: reason for key, reason in record.Refused.items() if key not in matched.loads}
            if hasattr(record, "Members"):
                record.Members = [key for key in record.Members if key not in matched.loads]
            if hasattr(record, "MemberNotes"):
                record.MemberNotes = {key: text for key, text in record.MemberNotes.items() if key not in matched.loads}
    # Members with no rows and the like are found afresh at each check; kept here, they would grow stale.
    found_afresh = reported(Matched(matched.loads, refused=matched.refused, blank=matched.blank), members).warnings
    notes = [warning for warning in matched.general_warnings() if warning not in found_afresh]
    record = stored.add_marked(doc, "App::FeaturePython", "RCImport", IMPORT)
    stored.add_hidden(record, "App::PropertyString", "Source", "The file's name, or StructureTools")
    stored.add_hidden(record, "App::PropertyStringList", "Notes", "The import's warnings")
    stored.add_hidden(record, "App::PropertyMap", "Refused", "Why a member's rows could not be used, by its key")
    stored.add_hidden(record, "App::PropertyMap", "MemberNotes", "The warnings about one member, by its key")
    stored.add_hidden(record, "App::PropertyString", "Cases", "The kinds and shares chosen for cases, as a mapping")
    stored.add_hidden(record, "App::PropertyStringList", "Members", "The keys of the members whose loads it gave")
    record.Members = list(matched.loads)
    record.MemberNotes = {key: "\n".join(matched.notes_of(key)) for key in matched.concerns.values()}
    record.Cases = Mapping(cases=cases or {}).to_json()
    record.Source, record.Notes, record.Refused = source, notes, matched.refused
    record.Label = tr("Import from {source}", source=source)
    stored.add_to_group(doc, [record])
    record.purgeTouched()


def import_notes(doc: Any) -> list[str]:
    return [f"{record.Label}: {note}" for record in stored.marked_objects(doc, IMPORT) for note in record.Notes]


def import_sources(doc: Any) -> dict[str, str]:
    """Where the imported loads came from, by host key, as far as that is known."""
    records = reversed(stored.marked_objects(doc, IMPORT))
    return {key: record.Source for record in records for key in getattr(record, "Members", ())}


def member_notes(doc: Any) -> dict[str, list[str]]:
    """The imports' warnings that are about one member, by host key."""
    notes: dict[str, list[str]] = {}
    for record in stored.marked_objects(doc, IMPORT):
        for key, text in getattr(record, "MemberNotes", {}).items():
            notes.setdefault(key, []).extend(f"{record.Label}: {note}" for note in text.split("\n"))
    return notes


def chosen_cases(doc: Any) -> Cases:
    """The kinds and shares that the user chose in this document's imports; the latest choice holds."""
    cases: Cases = {}
    for record in stored.marked_objects(doc, IMPORT):
        with suppress(InputError):
            cases |= Mapping.from_json(getattr(record, "Cases", "{}")).cases
    return cases


def import_refusals(doc: Any) -> dict[str, str]:
    """By host key. Such a member lacks forces that were meant for it, so it must not pass on its other loads."""
    return {
        key: tr(
            "Its imported forces could not be used. {reason} After that, import the forces again, or delete "
            "“{record}”.",
            reason=reason,
            record=record.Label,
        )
        for record in stored.marked_objects(doc, IMPORT)
        for key, reason in record.Refused.items()
    }
