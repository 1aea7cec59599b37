"""Python's search of all objects for cycles takes a tenth of a second or more, so it gets a quiet moment of its own."""

import gc
from collections.abc import Callable
from functools import cache, partial
from typing import Any

from .qt import QtCore

_THRESHOLDS, _NEVER, _QUIET_MS = gc.get_threshold(), 10**9, 500


def put_off(is_busy: Callable[[], bool]) -> None:
    """Until a while after the last call, and after the work. Young objects are collected as usual."""
    gc.set_threshold(*_THRESHOLDS[:2], _NEVER)
    _timer(is_busy).start(_QUIET_MS)


@cache
def _timer(is_busy: Callable[[], bool]) -> Any:
    timer = QtCore.QTimer(singleShot=True)
    timer.timeout.connect(partial(_catch_up, is_busy))
    return timer


def _catch_up(is_busy: Callable[[], bool]) -> None:
    if is_busy():
        put_off(is_busy)
        return
    if gc.isenabled() and gc.get_count()[2] > _THRESHOLDS[2] > 0:  # else it would fall amid the user's next step
        gc.collect()
    gc.set_threshold(*_THRESHOLDS)
