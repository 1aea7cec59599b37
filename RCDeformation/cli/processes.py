"""A large job, shared among the processor's cores. Only the command does this: new processes break inside FreeCAD."""

import ctypes
import gc
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial
from multiprocessing.connection import Connection
from pathlib import Path
from pickle import PicklingError
from typing import Any, TypeVar

from ..language import current_language, speaking

_Part = TypeVar("_Part")
_Answer = TypeVar("_Answer")
# A copy of this process has the members already. Elsewhere copies are unsafe or impossible, and the parts are sent.
START_METHOD = "fork" if sys.platform == "linux" else "spawn"
_MOST_PROCESSES = 8
# Once it has freed so large a block, the C library on Linux keeps NumPy's work arrays, and stops asking for new pages.
_FREED_BLOCK = 30_000_000


def usable_cores() -> int:
    if not Path(sys.executable).name.lower().startswith("python"):  # as FreeCAD's own console, which cannot start one
        return 1
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_PROCESSES)


def copies_itself() -> bool:
    return START_METHOD == "fork"


@contextmanager
def without_collection() -> Iterator[None]:
    """A large job makes millions of objects and no cycles; searching them for some would double its time."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def shared_out(work: Callable[[_Part], _Answer], parts: Sequence[_Part], processes: int) -> Iterator[_Answer]:
    """The answers in order. This process takes its own share, and that of any other which fails."""
    with closing(from_others(work, parts, processes)) as answers:
        for part in parts:
            with without_collection():
                answer = next(answers)
                answer = work(part) if answer is None else answer
            yield answer


def from_others(
    work: Callable[[_Part], _Answer], parts: Sequence[_Part], processes: int
) -> Generator[_Answer | None, None, None]:
    """The answers of the other processes, in order. None stands for a part that is left to this one."""
    bytes(_FREED_BLOCK)
    count = max(min(processes, len(parts)), 1)
    with ExitStack() as stack:
        pipes = [None, *(_started(stack, work, parts[number::count]) for number in range(1, count))]
        for number in range(len(parts)):
            answer = None
            if pipe := pipes[number % count]:
                with suppress(EOFError, OSError):
                    answer = pipe.recv()
            yield answer


def sparing_memory(
    work: Callable[[_Part], _Answer], parts: Sequence[_Part], processes: int
) -> Generator[_Answer | None, None, None]:
    """As `from_others`. After each part, a process gives the memory that it has freed back to the system."""
    _release_free_memory()
    with closing(from_others(partial(_releasing, work), parts, processes)) as answers:
        for answer in answers:
            yield answer
            _release_free_memory()


def _releasing(work: Callable[[_Part], _Answer], part: _Part) -> _Answer:
    answer = work(part)
    _release_free_memory()
    return answer


def _release_free_memory() -> None:
    """The C library on Linux keeps it, and a copy of this process would then hold it all a second time."""
    if sys.platform == "linux":
        with suppress(OSError, AttributeError):  # not every C library can
            ctypes.CDLL(None).malloc_trim(0)


def _started(stack: ExitStack, work: Callable[[Any], Any], parts: Sequence[Any]) -> Connection | None:
    context: Any = multiprocessing.get_context(START_METHOD)
    try:
        receiver, sender = context.Pipe(duplex=False)
        stack.enter_context(receiver)
        process = context.Process(
            target=_serve, args=(work, parts, (receiver, sender), current_language()), daemon=True
        )
        with sender:
            process.start()
    except (OSError, PicklingError):
        return None
    stack.callback(process.join)
    stack.callback(process.terminate)
    return receiver  # type: ignore[no-any-return]


def _serve(work: Callable[[Any], Any], parts: Sequence[Any], ends: Sequence[Connection], language: str) -> None:
    receiver, pipe = ends
    receiver.close()  # or this process would wait for ever on a command that was killed
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the command takes Ctrl+C, and ends this process
    gc.disable()
    with speaking(language), suppress(Exception):  # the command then does the part itself, and reports the fault
        for part in parts:
            pipe.send(work(part))
