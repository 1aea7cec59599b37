"""What an import of loads had to say, kept in the document: its warnings, and the members whose rows it refused."""

from collections.abc import Sequence
from typing import Any

from ...files.tables import Candidate, Matched
from ...files.tables.matching import reported
from ...language import tr
from .. import stored
from .sheets import store_loads

IMPORT = "Import"


def store_import(doc: Any, source: str, matched: Matched, members: Sequence[Candidate]) -> None:
    """Writes the loads, and replaces the record of the same source. Call it inside a transaction."""
    store_loads(doc, matched.loads, members)
    for record in stored.marked_objects(doc, IMPORT):
        if record.Source == source:
            doc.removeObject(record.Name)
        else:
            record.Refused = {key: reason for key, reason in record.Refused.items() if key not in matched.loads}
    # Members with no rows and the like are found afresh at each check; kept here, they would grow stale.
    found_afresh = reported(Matched(matched.loads, refused=matched.refused), members).warnings
    notes = [warning for warning in matched.warnings if warning not in found_afresh]
    if not notes and not matched.refused:
        return
    record = stored.add_marked(doc, "App::FeaturePython", "RCImport", IMPORT)
    stored.add_hidden(record, "App::PropertyString", "Source", "The file's name, or StructureTools")
    stored.add_hidden(record, "App::PropertyStringList", "Notes", "The import's warnings")
    stored.add_hidden(record, "App::PropertyMap", "Refused", "Why a member's rows could not be used, by its key")
    record.Source, record.Notes, record.Refused = source, notes, matched.refused
    record.Label = tr("Import from {source}", source=source)
    stored.add_to_group(doc, [record])
    record.purgeTouched()


def import_notes(doc: Any) -> list[str]:
    return [f"{record.Label}: {note}" for record in stored.marked_objects(doc, IMPORT) for note in record.Notes]


def import_refusals(doc: Any) -> dict[str, str]:
    """By host key. Such a member lacks forces that were meant for it, so it must not pass on its other loads."""
    return {
        key: tr(
            "Its imported forces could not be used. {reason} Then import them again, or delete “{record}”.",
            reason=reason,
            record=record.Label,
        )
        for record in stored.marked_objects(doc, IMPORT)
        for key, reason in record.Refused.items()
    }
