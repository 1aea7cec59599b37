"""What tells one release's results from another's."""

import hashlib
from functools import cache
from pathlib import Path

from .. import __version__

_PACKAGE = Path(__file__).parent.parent
_ONLY_SHOWING = ("gui", "report", "resources")


@cache
def release(package: Path = _PACKAGE) -> str:
    """The version, and a hash of the code that computes.

    The Addon Manager installs any commit, so a corrected result may arrive under an unchanged version.
    """
    digest = hashlib.sha256()
    names = (path.relative_to(package).as_posix() for pattern in ("*.py", "*.csv") for path in package.rglob(pattern))
    for name in sorted(name for name in names if name.partition("/")[0] not in _ONLY_SHOWING):
        digest.update((package / name).read_bytes().replace(b"\r\n", b"\n"))  # git may convert line ends on Windows
    return f"{__version__}+{digest.hexdigest()[:16]}"
