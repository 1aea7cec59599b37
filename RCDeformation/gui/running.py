"""Runs long work with progress and Cancel, and stores a batch as one step of Undo."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from time import monotonic
from typing import Any

import FreeCAD
import FreeCADGui

from ..document import background, stored
from ..document.batch import Batch
from ..document.model.member_list import StoppedError
from ..document.reading import Reading
from ..document.subjects import Subject
from ..language import tr
from . import garbage, watcher
from .appearance import tell
from .qt import QtCore, QtWidgets
from .view_provider import provider_of

LOADS_BETWEEN_EVENTS = 4_000
_QUIET_SECONDS, _SECONDS_BETWEEN_EVENTS = 0.4, 0.05  # the dialog comes after the first
STORING_FROM = 0.85  # of a check's progress


class Task:
    """A context for long work, which reports to a `stage`. Cancel, or a change of the document, ends the block early.

    The dialog is modal, but a macro or another add-on's timer can still edit or close the document meanwhile.
    """

    def __init__(self, doc: Any = None) -> None:
        self.was_stopped = self._was_changed = False
        self._name = doc.Name if doc else None
        self._dialog: Any = None
        self._share = 0.0
        self._dialog_due = monotonic() + _QUIET_SECONDS
        self._due = min(self._dialog_due, monotonic() + _SECONDS_BETWEEN_EVENTS)
        self._pause = watcher.paused()

    def __enter__(self) -> "Task":
        self._pause.__enter__()
        garbage.put_off(watcher.is_busy)
        return self

    def __exit__(self, kind: Any, *_details: object) -> bool:
        for _ in background.finishing():
            QtWidgets.QApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)
        garbage.put_off(watcher.is_busy)
        self._pause.__exit__(None, None, None)
        if self._dialog is not None:
            self._dialog.hide()
            self._dialog.deleteLater()
        if self._was_changed:
            tell(tr("The document changed meanwhile, so the work was stopped and nothing was stored. Run it again."))
        self.was_stopped = kind is StoppedError
        return self.was_stopped

    def stage(self, title: str, start: float = 0.0, end: float = 1.0) -> Callable[[float], None]:
        """To be called with the share of this stage that is done."""
        return lambda share: self._report(title, start + share * (end - start))

    def _report(self, title: str, share: float) -> None:
        if monotonic() < self._due:
            return
        if self._dialog is None and monotonic() >= self._dialog_due:
            self._dialog = QtWidgets.QProgressDialog(title, tr("Cancel"), 0, 1000, FreeCADGui.getMainWindow())
            self._dialog.setWindowTitle("RCDeformation")
            self._dialog.setWindowModality(QtCore.Qt.ApplicationModal)
            self._dialog.setMinimumWidth(340)
            self._dialog.show()
        if self._dialog is not None:
            self._dialog.setLabelText(title)
        self._share = share
        self.handle_events()

    def handle_events(self) -> None:
        """Now, between two steps that cannot be cut shorter."""
        watcher.listeners.append(self._document_changed)
        try:
            if self._dialog is None:  # nothing is modal yet, so the user's input must wait
                QtWidgets.QApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)
            else:
                self._dialog.setValue(int(999 * self._share))
                QtWidgets.QApplication.processEvents()
        finally:
            watcher.listeners.remove(self._document_changed)
        if self._was_changed or (self._dialog is not None and self._dialog.wasCanceled()):
            raise StoppedError
        self._due = monotonic() + _SECONDS_BETWEEN_EVENTS

    def _document_changed(self, name: str, _is_closing: bool) -> None:
        self._was_changed |= name == self._name


def run_with_progress(steps: Iterable[float], title: str, doc: Any = None) -> bool:
    """`steps` yields the share that is done. False if the user cancelled, or if `doc` changed meanwhile."""
    with Task(doc) as task:
        progress = task.stage(title)
        for share in steps:
            progress(share)
    return not task.was_stopped


def run_batch(batch: Batch, task: Task, start: float = 0.0, end: float = 1.0) -> None:
    """With the frame's analysis first, if the document has a frame."""
    middle = start + 0.3 * (end - start) if batch.reading.frame else start
    batch.analyse_frame(task.stage(tr("Analysing the frame…"), start, middle))
    progress = task.stage(tr("Checking the members…"), middle, end)
    for share in batch.steps(LOADS_BETWEEN_EVENTS):
        progress(share)


@contextmanager
def one_undo(doc: Any, title: str) -> Iterator[None]:
    QtWidgets.QApplication.setOverrideCursor(QtCore.Qt.WaitCursor)
    try:
        with stored.transaction(doc, title):
            yield
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()


@contextmanager
def without_redrawing() -> Iterator[None]:
    """Else each report of progress would draw the changed model again."""
    views = FreeCADGui.getMainWindow().centralWidget()
    was_enabled = views.updatesEnabled()
    views.setUpdatesEnabled(False)
    try:
        yield
    finally:
        views.setUpdatesEnabled(was_enabled)


def store_and_show(batch: Batch, task: Task | None = None, start: float = 0.0) -> set[str]:
    """The names of the stored members whose results now hold. Call it in a transaction; then refresh the watcher."""
    progress = task.stage(tr("Storing the results…"), start) if task else lambda _: None
    is_long = sum(not outcome.reused for outcome in batch.outcomes) > watcher.MOST_AT_ONCE
    with without_redrawing() if is_long else nullcontext():
        batch.store(progress)
        return _show(batch, is_long, lambda: progress(1.0))


def _show(batch: Batch, is_long: bool, progress: Callable[[], None]) -> set[str]:
    shown = set()
    for outcome in batch.outcomes:
        progress()
        obj = outcome.subject.stored
        if outcome.subject.refusal:
            FreeCAD.Console.PrintWarning(f"{outcome.subject.label}: {outcome.subject.refusal}\n")
        elif obj is not None:
            if is_long and not outcome.reused:
                provider_of(obj).set_pending(True)  # the watcher draws them, a slice at a time
            elif not outcome.reused:
                provider_of(obj).show(is_current=bool(outcome.fingerprint))
            shown |= {obj.Name} if outcome.fingerprint else set()
            if not obj.Visibility:
                obj.Visibility = True
    return shown


def announce(batch: Batch) -> None:
    """Shows a few new verdicts at once, without waiting for the other members to be compared with the model."""
    new = [one.subject for one in batch.outcomes if one.fingerprint and not one.reused and one.subject.stored]
    for listener in list(watcher.when_checked) if 0 < len(new) <= watcher.MOST_AT_ONCE else ():
        listener(batch.reading.doc, new)


def check_and_store(reading: Reading, subjects: Sequence[Subject], title: str) -> Batch | None:
    """None if it was cancelled; the document is then as it was."""
    batch = Batch(reading, subjects)
    with Task(reading.doc) as task:
        run_batch(batch, task, end=STORING_FROM)
        with one_undo(reading.doc, title):
            store_and_show(batch, task, STORING_FROM)
    if task.was_stopped:
        return None
    watcher.refresh(reading.doc, at_once=True)
    announce(batch)
    return batch
