"""What is done with a design: its report, its schedule, and its cages in the model."""

from collections.abc import Sequence
from typing import Any

import FreeCADGui

from ...design.result import rank
from ...document.batch import Batch
from ...document.cages.applying import apply_designs
from ...document.cages.designing import Part
from ...document.cages.rebars import MEMBER
from ...document.cages.replacing import replaced_rebars
from ...document.reading import Reading
from ...language import listed, tr
from ...report.cages.design_report import write_design_report
from ...report.cages.schedule import write_schedule
from .. import watcher
from ..appearance import tell
from ..model.files import ask_to_save, run_dialog
from ..qt import QtCore, QtGui, QtWidgets
from ..running import Task, one_undo, run_batch, store_and_show, without_redrawing

_MOST_NAMES = 12
_BUILDING = 0.7  # of the time


def report(doc: Any, parts: Sequence[Part], notes: Sequence[str]) -> None:
    if (path := ask_to_save(doc, tr("Write the report"), {"html": "HTML"}, "design")) is None:
        return
    designs = [part.design for part in parts if part.design]
    with Task(doc) as task:
        progress = task.stage(tr("Writing the report…"))
        write_design_report(path, designs, doc.Label, notes, progress=lambda done, total: progress(done / total))
    if not task.was_stopped and not QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path))):
        tell(tr("The report is written to {path}; open it in a browser.", path=path))


def schedule(doc: Any, parts: Sequence[Part]) -> None:
    if (path := ask_to_save(doc, tr("Bar schedule"), {"csv": "CSV"}, "bars")) is None:
        return
    write_schedule(path, [part.cage for part in parts if part.cage])
    if lacking := [part.subject.label for part in parts if part.wanted and not part.cage]:
        tell(tr("These members have no cage, so the schedule lacks them: {names}.", names=listed(lacking, _MOST_NAMES)))


def apply(doc: Any, parts: Sequence[Part], parent: Any) -> bool:
    """The verdicts that are stored are those of the model as it is read back. False if nothing was changed."""
    reading = Reading(doc)
    drawn = [obj.Label for obj in replaced_rebars(reading, parts) if not hasattr(obj, MEMBER)]
    if drawn and not _may_delete(drawn, parent):
        return False
    with Task(doc) as task, one_undo(doc, tr("Apply the design")), without_redrawing():
        stage = task.stage(tr("Building the cages…"), 0, _BUILDING)

        def progress(share: float) -> None:
            FreeCADGui.Selection.clearSelection()  # Draft selects each line that it makes, which would unfold the tree
            stage(share)

        changed = apply_designs(reading, parts, progress)
        progress(1.0)
        batch = Batch(Reading(doc), changed, reuse=False)
        run_batch(batch, task, _BUILDING)
        shown = store_and_show(batch)
    watcher.refresh(doc)
    if task.was_stopped:
        return False
    watcher.vouch_for(doc, shown)
    checks = (part.design.check for part in parts if part.cage and part.design)
    worse = [
        outcome.subject.label
        for outcome, check in zip(batch.outcomes, checks, strict=True)
        if check and rank(outcome.result) < rank(check)
    ]
    if worse:
        text = tr(
            "Read back from the model, these members do worse than their design: {names}. "
            "Open their checks to see why.",
            names=listed(worse, _MOST_NAMES),
        )
        tell(text)
    return True


def _may_delete(labels: Sequence[str], parent: Any) -> bool:
    box = QtWidgets.QMessageBox(parent)
    box.setWindowTitle(parent.windowTitle())
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setText(
        tr(
            "The cages will replace these bars and links: {names}. Undo brings them back.",
            names=listed(labels, _MOST_NAMES),
        )
    )
    box.setStandardButtons(QtWidgets.QMessageBox.Ok | QtWidgets.QMessageBox.Cancel)
    run_dialog(box)
    return bool(box.standardButton(box.clickedButton()) == QtWidgets.QMessageBox.Ok)
