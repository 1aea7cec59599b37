"""Slow arithmetic, off the thread that takes the user's typing."""

from collections.abc import Callable
from threading import Thread
from typing import Any

from ...qt import QtCore

_POLL_MS = 25


class Background(QtCore.QObject):
    """One piece of work at a time, and only the latest one's answer is given. Work must touch neither Qt nor FreeCAD.

    The thread is polled, so it holds no widget and may outlive the panel.
    """

    done = QtCore.Signal(object)  # what the work returned, or raised

    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self._waiting: Callable[[], Any] | None = None
        self._thread: Thread | None = None
        self._answers: list[Any] = []
        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self._poll)

    def start(self, work: Callable[[], Any], delay_ms: int = 0) -> None:
        self.cancel()
        self._waiting = work
        self._timer.start(delay_ms)

    def cancel(self) -> None:
        self._waiting, self._answers = None, []
        self._timer.stop()

    def _poll(self) -> None:
        self._timer.setInterval(_POLL_MS)
        if self._thread is not None and self._thread.is_alive():
            return
        if self._waiting is not None:
            self._thread = Thread(target=_run, args=(self._waiting, self._answers), daemon=True)
            self._waiting = None
            self._thread.start()
            return
        self._timer.stop()
        if self._answers:
            self.done.emit(self._answers.pop())


def _run(work: Callable[[], Any], answers: list[Any]) -> None:
    try:
        answers.append(work())
    except Exception as error:
        answers.append(error)
