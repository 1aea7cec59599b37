"""Runs a batch with progress and Cancel, and stores it as one step of Undo."""

from collections.abc import Iterable, Sequence
from time import monotonic

import FreeCAD
import FreeCADGui

from ..document import stored
from ..document.batch import Batch
from ..document.reading import Reading
from ..document.subjects import Subject
from ..language import tr
from .qt import QtCore, QtWidgets
from .view_provider import provider_of

_LOADS_BETWEEN_EVENTS = 1_500
_QUIET_SECONDS = 0.4


def run_with_progress(steps: Iterable[float], title: str) -> bool:
    """`steps` yields the share that is done. False if the user cancelled."""
    dialog, started = None, monotonic()
    try:
        for share in steps:
            if dialog is None and monotonic() - started > _QUIET_SECONDS:
                dialog = QtWidgets.QProgressDialog(title, tr("Cancel"), 0, 1000, FreeCADGui.getMainWindow())
                dialog.setWindowTitle("RCDeformation")
                dialog.setWindowModality(QtCore.Qt.ApplicationModal)  # the model must not change meanwhile
                dialog.show()
            if dialog is not None:
                dialog.setValue(int(999 * share))
                QtWidgets.QApplication.processEvents()
                if dialog.wasCanceled():
                    return False
        return True
    finally:
        if dialog is not None:
            dialog.hide()
            dialog.deleteLater()


def check_and_store(reading: Reading, subjects: Sequence[Subject], title: str) -> Batch | None:
    """None if it was cancelled; the document is then as it was."""
    batch = Batch(reading, subjects)
    if not run_with_progress(batch.steps(_LOADS_BETWEEN_EVENTS), tr("Checking the members…")):
        return None
    with stored.transaction(reading.doc, title):
        batch.store()
        for outcome in batch.outcomes:
            if outcome.subject.refusal:
                FreeCAD.Console.PrintWarning(outcome.subject.refusal + "\n")
            elif outcome.subject.stored is not None:
                provider_of(outcome.subject.stored).show(is_current=bool(outcome.fingerprint))
    return batch
