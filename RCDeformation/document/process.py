"""Runs another program to its end."""

import subprocess
from collections.abc import Callable
from time import monotonic, sleep
from typing import Any

_NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)  # Windows opens one for a console program started by a GUI


def run_process(command: list[str], seconds: float, meanwhile: Callable[[], None], **options: Any) -> int:
    """Its exit status. An exception from `meanwhile` ends the program, as do Ctrl+C and TimeoutExpired."""
    options = {"stdout": subprocess.DEVNULL} | options
    process = subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stderr=subprocess.STDOUT, creationflags=_NO_WINDOW, **options
    )
    end = monotonic() + seconds
    try:
        while process.poll() is None:
            if monotonic() > end:
                raise subprocess.TimeoutExpired(command, seconds)
            meanwhile()
            sleep(0.05)
        meanwhile()
    finally:
        process.kill()  # one that has ended is left alone
        process.wait()
    return process.returncode
