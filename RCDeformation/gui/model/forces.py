"""Brings forces into the document: a template to fill, a table from a file, or StructureTools' results."""

from typing import Any

import FreeCADGui

from ...document.forces import find_calcs, make_template, structure_tools_loads
from ...document.forces.imports import Cases, chosen_cases, store_import
from ...document.model.loading import Outline, candidates, outlines
from ...document.model.other_solids import other_candidates
from ...errors import InputError
from ...files.tables import Candidate, Matched
from ...language import tr
from .. import settings
from ..appearance import open_sheet, tell
from ..import_dialog import ImportDialog
from ..running import Task, one_undo
from . import displays
from .checking import require_members, search, show_results
from .files import ask_to_open, run_dialog

_MEMORY = "ImportMappings"
_MOST_WARNINGS = 12


def _members(doc: Any) -> list[Outline] | None:
    with Task(doc) as task:
        member_list = search(doc, task, 0.6)
        require_members(member_list)
        return outlines(member_list, task.stage(tr("Measuring the members…"), 0.6))
    return None


def add_template(doc: Any) -> None:
    if members := _members(doc):
        with one_undo(doc, tr("New load sheet")):
            sheet = make_template(doc, candidates(members))
        open_sheet(sheet)


def import_table(doc: Any) -> None:
    path = ask_to_open(doc, tr("Import loads"), tr("Load tables") + " (*.csv *.tsv *.txt *.xlsx)")
    if not path:
        return
    with Task(doc) as task:
        member_list = search(doc, task, 0.6)
        members = candidates(outlines(member_list, task.stage(tr("Measuring the members…"), 0.6, 0.9)))
        others = other_candidates(doc, member_list, task.stage(tr("Measuring the members…"), 0.9))
    if task.was_stopped:
        return
    if not others:
        require_members(member_list)
    memory = settings.parameters().GetString(_MEMORY)
    dialog = ImportDialog(path, members, memory, FreeCADGui.getMainWindow(), chosen_cases(doc), others)
    try:
        if run_dialog(dialog) and dialog.matched:
            settings.parameters().SetString(_MEMORY, dialog.memory)
            _store(doc, path.name, dialog.matched, dialog.receivers, dialog.mapping().cases)
    finally:
        dialog.deleteLater()


def import_structure_tools(doc: Any) -> None:
    calcs = find_calcs(doc)
    if not calcs:
        raise InputError(tr("This document has no StructureTools results; run its Calc first."))
    if members := _members(doc):
        matched = structure_tools_loads(calcs, [(host, measured) for host, measured in members if measured])
        if not matched.loads and not matched.refused:
            raise InputError(tr("None of StructureTools' lines runs through a member, so nothing was imported."))
        _store(doc, "StructureTools", matched, candidates(members))


def _store(doc: Any, source: str, matched: Matched, members: list[Candidate], cases: Cases | None = None) -> None:
    with one_undo(doc, tr("Import loads")):
        store_import(doc, source, matched, members, cases)
    if doc.Name in displays and displays[doc.Name].dock is not None:
        show_results(doc, with_colours=False)  # for its notes
    summary = tr(
        "Loads: {loads}. Members with loads: {members} of {total}.",
        loads=sum(map(len, matched.loads.values())),
        members=len(matched.loads),
        total=len(members),
    )
    warnings = [f"• {warning}" for warning in matched.warnings[:_MOST_WARNINGS]]
    more = ["…"] if len(matched.warnings) > _MOST_WARNINGS else []
    tell("\n\n".join([summary, *warnings, *more, tr("Press Check model to check the members under these forces.")]))
