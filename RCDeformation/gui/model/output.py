"""The report and the exports. Each checks the model as it is now, so none holds a stale figure."""

from collections.abc import Sequence
from datetime import datetime
from functools import partial
from typing import Any

import FreeCADGui

from ...checks.results import MemberResult
from ...document.background import Progress, followed
from ...document.batch import Outcome
from ...document.cages.built import built_cages
from ...document.forces import write_sheet
from ...document.reading import Reading
from ...errors import InputError
from ...language import tr
from ...report.export import summary_grid, write_csv, write_json
from ...report.frame.chapter import FrameReport
from ...report.html import write_report
from ..appearance import open_sheet, tell
from ..qt import QtCore, QtGui
from ..running import Task, one_undo
from . import picking
from .checking import require_members, run_model
from .default_materials import default_notes, taking_defaults
from .files import ask_to_save

_WRITING_FROM = 0.8  # of an export's progress


def report(doc: Any) -> None:
    path = ask_to_save(doc, tr("Write the report"), {"html": "HTML"})
    if path is None:
        return
    selected = picking.selected_keys(doc)
    with Task(doc) as task:
        run = run_model(doc, task, reuse=False, end=0.6)  # stored results lack the values of all but the worst loads
        require_members(run.member_list)
        progress, outcomes = task.stage(tr("Writing the report…"), 0.6), run.batch.outcomes
        write = partial(
            write_report,
            path,
            [outcome.member for outcome in outcomes if outcome.member is not None],
            [outcome.result for outcome in outcomes],
            title=doc.Label,
            notes=run.notes + default_notes(taking_defaults(run.batch.subjects).values()),
            left_out=run.member_list.left_out_pairs(),
            frame=_frame_report(run.batch.reading),
            cages=built_cages(run.batch.reading, outcomes),
            chosen=[subject.label for key, subject in run.member_list.subjects.items() if key in selected],
        )
        followed(lambda report: write(progress=lambda done, total: report(done / total)), progress)
    if not task.was_stopped and not QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path))):
        tell(tr("The report is written to {path}; open it in a browser.", path=path))


def _frame_report(reading: Reading) -> FrameReport | None:
    try:
        analysis = reading.frame and reading.frame.analysis()
    except InputError:  # each member's reason says why
        return None
    return FrameReport(analysis.result, analysis.model) if analysis else None


def export_file(doc: Any) -> None:
    path = ask_to_save(doc, tr("Export the results"), {"csv": "CSV", "json": "JSON"})
    if path is None:
        return
    is_json = path.suffix.lower() == ".json"
    with Task(doc) as task:
        run = run_model(doc, task, reuse=not is_json, end=_WRITING_FROM)
        require_members(run.member_list)
        outcomes = run.batch.outcomes

        def write(report: Progress) -> None:
            results = _results(outcomes, report)
            write_json(path, results, progress=report) if is_json else write_csv(path, results)

        followed(write, task.stage(tr("Writing the results…"), _WRITING_FROM))
        FreeCADGui.getMainWindow().statusBar().showMessage(tr("The results are written to {path}.", path=path), 10_000)


def _results(outcomes: Sequence[Outcome], progress: Progress) -> list[MemberResult]:
    """Stored results are unpacked here, which takes a while."""
    results: list[MemberResult] = []
    for outcome in outcomes:
        if outcome.reused:
            progress(len(results) / len(outcomes))
        results.append(outcome.result)
    return results


def export_sheet(doc: Any) -> None:
    with Task(doc) as task:
        run = run_model(doc, task, reuse=True, end=_WRITING_FROM)
        require_members(run.member_list)
        progress = task.stage(tr("Writing the results…"), _WRITING_FROM)
        rows = followed(lambda report: summary_grid(_results(run.batch.outcomes, report)), progress)
        with one_undo(doc, tr("Export the results")):
            # The sheet does not follow the model, so its name says when it was true.
            sheet = write_sheet(doc, tr("Results at {time}", time=f"{datetime.now():%Y-%m-%d %H:%M}"), rows)
        open_sheet(sheet)
