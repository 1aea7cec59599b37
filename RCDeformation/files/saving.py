"""Writing a file so that a failure leaves the old one as it was."""

import errno
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PureWindowsPath
from time import sleep
from typing import TextIO
from uuid import uuid4

from ..errors import InputError
from ..language import tr

ON_WINDOWS = os.name == "nt"
# A device, whatever the ending; a sign that no name may hold; or an end that Windows drops.
_NO_NAME_ON_WINDOWS = re.compile(
    r'^(con|prn|aux|nul|(com|lpt)[1-9¹²³]) *(\.|$)|[<>:"|?*\x00-\x1f]|[. ]$', re.IGNORECASE
)
_PAUSES = (0.05, 0.2, 0.5)  # seconds; a virus scanner or a cloud folder holds a new file for a moment


def require_writable(path: str | Path) -> None:
    """Before long work, whose result would be lost on a file that is open in Excel."""
    if ON_WINDOWS and _NO_NAME_ON_WINDOWS.search(PureWindowsPath(path).name):
        raise InputError(tr("{path}: Windows does not allow this name for a file; choose another.", path=path))
    with _refusing(path):
        target = Path(os.path.realpath(path))
        if target.is_file():
            os.close(os.open(target, os.O_WRONLY))
        elif target.exists():
            raise InputError(tr("{path} is a folder or a device; give the name of a file.", path=path))
        elif not target.parent.is_dir():
            raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT))


@contextmanager
def replacing(path: str | Path, encoding: str = "utf-8") -> Iterator[TextIO]:
    """A draft beside the file, which takes its place only if the block ends without an exception."""
    require_writable(path)
    target = Path(os.path.realpath(path))
    draft = target.parent / f".{uuid4().hex[:8]}.part"  # short, as Windows limits a path to 260 letters
    with _refusing(path), open(draft, "x", encoding=encoding, errors="replace", newline="") as file:
        try:
            with file:
                yield file
            with suppress(OSError):
                shutil.copymode(target, draft)
            _replace(draft, target)
        finally:
            with suppress(OSError):
                draft.unlink()


def _replace(draft: Path, target: Path) -> None:
    for pause in _PAUSES if ON_WINDOWS else ():
        with suppress(PermissionError):
            return os.replace(draft, target)
        sleep(pause)
    return os.replace(draft, target)


@contextmanager
def _refusing(path: str | Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        text = tr(
            "{path} cannot be written ({why}); close it in other programs, or choose another place.",
            path=path,
            why=error.strerror or error,
        )
        raise InputError(text) from None
