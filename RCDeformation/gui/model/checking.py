"""Checks a whole model, shows or clears its results, and changes which members it has."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import FreeCADGui

from ...document import stored
from ...document.batch import Batch
from ...document.frame.records import FRAME, has_frame
from ...document.frame.records import MARKS as FRAME_MARKS
from ...document.model import dropped
from ...document.model.loading import load_notes
from ...document.model.member_list import MemberList, hosts_for, list_members
from ...document.reading import Reading
from ...document.subjects import Subject, key_of, subjects_for
from ...errors import InputError
from ...language import tr
from .. import watcher
from ..preferences import with_default_limits
from ..running import STORING_FROM, Task, announce, one_undo, run_batch, store_and_show, without_redrawing
from ..settings import default_inputs
from ..task_dialog import require_no_dialog
from . import display_of, displays, set_colours
from .default_materials import taking_defaults


@dataclass
class Run:
    member_list: MemberList
    batch: Batch
    notes: list[str]


def search(doc: Any, task: Task, end: float, reading: Reading | None = None) -> MemberList:
    gathered = task.stage(tr("Finding the members…"), 0, end / 2)
    for share in (reading or Reading(doc)).gather_bars():  # else the search would do it without progress
        gathered(share)
    member_list = list_members(doc, default_inputs(doc), task.stage(tr("Finding the members…"), end / 2, end))
    with_default_limits(list(member_list.subjects.values()))
    return member_list


def require_members(member_list: MemberList) -> None:
    if not member_list.subjects:
        raise InputError(
            tr("No column or beam was found. Press “Add or drop members” to see what was left out, and why.")
        )


def run_model(doc: Any, task: Task, reuse: bool, end: float = 1.0) -> Run:
    """Writes nothing. With `reuse`, results that still hold are taken as they are stored."""
    reading = Reading(doc)
    member_list = search(doc, task, 0.15 * end, reading)
    notes = load_notes(reading, member_list, task.stage(tr("Matching the loads…"), 0.15 * end, 0.2 * end))
    notes = member_list.doubt_notes() + notes
    subjects = list(member_list.subjects.values())
    batch = Batch(reading, subjects, reuse)
    run_batch(batch, task, 0.2 * end, end)
    if reading.frame and reading.frame.known and reading.frame.known.result.frame.plates:
        from ...analysis.frame.results import plates_note

        notes.append(plates_note())
    return Run(member_list, batch, notes)


def check_model(doc: Any) -> Run | None:
    """None if it was stopped; the document is then as it was."""
    require_no_dialog(doc)
    with without_redrawing(), Task(doc) as task:
        run = run_model(doc, task, reuse=True, end=STORING_FROM)
        with one_undo(doc, tr("Check model")):
            shown = _store(doc, run.batch, task)
            set_colours(doc, True)
            _set_markers(doc, True)
    if task.was_stopped:
        return None
    _open_table(doc, run.member_list, run.notes, shown)
    announce(run.batch)
    if has_frame(doc):
        from ..frame.commands import follow_check

        follow_check(doc, run.batch.reading)
    if not run.member_list.subjects:
        show_left_out(doc)
    _ask_about_doubtful(doc, run.member_list)
    if not run.member_list.undecided:
        require_members(run.member_list)
    return run


def _ask_about_doubtful(doc: Any, member_list: MemberList) -> None:
    from .doubtful import ask_about

    ask_about(doc, member_list.undecided)


def show_results(doc: Any, with_colours: bool = True, with_question: bool = False) -> bool:
    """As they are stored; nothing is checked. False if it was stopped."""
    with Task(doc) as task:
        member_list = search(doc, task, 0.7)
        notes = load_notes(Reading(doc), member_list, task.stage(tr("Matching the loads…"), 0.7))
    if task.was_stopped:
        return False
    if with_colours:
        with one_undo(doc, tr("Show results")):
            set_colours(doc, True)
            _set_markers(doc, True)
    _open_table(doc, member_list, member_list.doubt_notes() + notes)
    if with_question:
        _ask_about_doubtful(doc, member_list)
    return True


def show_left_out(doc: Any) -> None:
    from .dock import LEFT_OUT

    displays[doc.Name].dock.tabs.setCurrentIndex(LEFT_OUT)


def _open_table(doc: Any, member_list: MemberList, notes: list[str], just_shown: Collection[str] = ()) -> None:
    display_of(doc).open_table(member_list, notes)
    watcher.refresh(doc, at_once=True)
    watcher.vouch_for(doc, just_shown)


def clear_results(doc: Any) -> None:
    """Inputs and results stay in the document; only their display goes."""
    with one_undo(doc, tr("Clear results")):
        set_colours(doc, False)
        _set_markers(doc, False)
    if doc.Name in displays:
        displays.pop(doc.Name).close()


def _set_markers(doc: Any, shown: bool) -> None:
    left = dropped.dropped_keys(doc)
    for obj in doc.findObjects("App::FeaturePython"):
        if obj.TypeId == "App::FeaturePython" and getattr(obj, stored.MARK, FRAME) not in FRAME_MARKS:
            wanted = shown and not (left and key_of(obj) in left)
            if obj.Visibility != wanted:
                obj.Visibility = wanted


def edit(doc: Any, keys: Collection[str]) -> None:
    from ..panel.task_panel import open_panel

    subjects = _subjects(doc, keys)
    if not subjects:
        raise InputError(tr("The selected members have no solid to check; see their reasons."))
    open_panel(doc, subjects)
    FreeCADGui.Selection.clearSelection()  # or its highlight would cover the new colours


def add_members(doc: Any, keys: Collection[str]) -> None:
    """An added member is checked at once: its stored object is what keeps it in the model."""
    require_no_dialog(doc)
    if not keys:
        raise InputError(tr("Select what is to be checked, in this list or in the model."))
    if (batch := _checked(doc, keys)) is None:
        return
    if not batch.subjects and not dropped.dropped_keys(doc) & set(keys):
        raise InputError(tr("The selected objects have no solid to check."))
    with one_undo(doc, tr("Add members")):
        dropped.take_back(doc, keys)
        _store(doc, batch)
    watcher.refresh(doc)


def decide_members(doc: Any, members: Collection[str], others: Mapping[str, str]) -> bool:
    """Adds some and drops the others, whose labels are given by key, in one step. False if it was stopped."""
    require_no_dialog(doc)
    if (batch := _checked(doc, members)) is None:
        return False
    with one_undo(doc, tr("Confirm members")):
        dropped.drop(doc, others)
        _store(doc, batch)
        set_colours(doc, True)
    FreeCADGui.Selection.clearSelection()
    show_results(doc, with_colours=False)
    return True


def _store(doc: Any, batch: Batch, task: Task | None = None) -> set[str]:
    took_defaults = {key: materials for key, (_, materials) in taking_defaults(batch.subjects).items()}
    shown = store_and_show(batch, task, STORING_FROM)
    display_of(doc).took_defaults |= took_defaults
    return shown


def _checked(doc: Any, keys: Collection[str]) -> Batch | None:
    batch = Batch(Reading(doc), _subjects(doc, keys))
    with Task(doc) as task:
        run_batch(batch, task)
    return None if task.was_stopped else batch


def drop_members(doc: Any, labels: Mapping[str, str]) -> None:
    require_no_dialog(doc)
    with one_undo(doc, tr("Drop members")):
        dropped.drop(doc, labels)
        for obj in stored.stored_members(doc):
            if key_of(obj) in labels:
                obj.Visibility = False
    FreeCADGui.Selection.clearSelection()


def _subjects(doc: Any, keys: Collection[str]) -> list[Subject]:
    hosts = [host for key in keys for host in hosts_for(doc, key)]
    return with_default_limits(subjects_for(doc, hosts, default_inputs(doc)))
