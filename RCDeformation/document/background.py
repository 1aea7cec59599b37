"""Does a long calculation in a second thread, while the first one serves the user. It must not touch FreeCAD or Qt.

Until `allow` is called, as the GUI does, the work is done on the spot.
"""

import _thread
import gc
import sys
from collections.abc import Callable, Generator, Iterator
from typing import Any, TypeVar

Value = TypeVar("Value")
Progress = Callable[[float], None]

_WAIT_SECONDS = 0.01
_SWITCH_SECONDS = 0.0002  # Qt calls Python hundreds of times in one repaint, and each call waits so long
_busy = _thread.allocate_lock()
_serving_thread: int | None = None


class _AbandonedError(BaseException):
    pass


def allow(is_allowed: bool = True) -> None:
    """For the calling thread only: work that is already apart does its own parts on the spot."""
    global _serving_thread
    _serving_thread = _thread.get_ident() if is_allowed else None


def finishing() -> Iterator[None]:
    """Yields until no work is running."""
    while not _busy.acquire(timeout=_WAIT_SECONDS):
        yield
    _busy.release()


def apart(work: Callable[[], Value]) -> Generator[None, None, Value]:
    """Yields until the work is done, and returns its value. Work that is abandoned runs to its end unheeded."""
    if _thread.get_ident() != _serving_thread:
        return work()
    yield from finishing()
    outcome: list[Any] = []
    interval, collects = sys.getswitchinterval(), gc.isenabled()

    def run() -> None:
        try:
            outcome.extend((work(), None))
        except BaseException as error:
            outcome.extend((None, error))
        sys.setswitchinterval(interval)
        if collects:
            gc.enable()
        _busy.release()

    _busy.acquire()
    gc.disable()  # it would destroy Qt's objects in the wrong thread
    sys.setswitchinterval(_SWITCH_SECONDS)
    try:
        _thread.start_new_thread(run, ())  # a threading.Thread runs more code after ours, which might collect
    except RuntimeError:  # the system has no thread to spare
        run()
    yield from finishing()
    value, error = outcome
    if error is not None:
        raise error
    return value


def followed(work: Callable[[Progress], Value], progress: Progress) -> Value:
    """The work's reports reach `progress` in this thread. If that raises, the work ends at its next report."""
    if _thread.get_ident() != _serving_thread:
        return work(progress)
    share, is_wanted = 0.0, True

    def report(done: float) -> None:
        nonlocal share
        share = done
        if not is_wanted:
            raise _AbandonedError

    try:
        return finished(apart(lambda: work(report)), lambda: progress(share))
    finally:
        is_wanted = False


def finished(steps: Generator[Any, None, Value], progress: Callable[[], None] = lambda: None) -> Value:
    """Takes all the steps, with a call of `progress` after each."""
    try:
        while True:
            next(steps)
            progress()
    except StopIteration as end:
        return end.value


def yielding(share: float, steps: Generator[Any, None, Value]) -> Generator[float, None, Value]:
    """The steps, for a caller that is told the share that is done."""
    try:
        while True:
            next(steps)
            yield share
    except StopIteration as end:
        return end.value
