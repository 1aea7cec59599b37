"""Whether the libraries that a check needs are installed and new enough, without importing them."""

import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from ..language import tr

OLDEST = {"numpy": "1.24", "scipy": "1.10", "shapely": "1.8"}
# For FreeCAD's Python console: unlike a terminal, it is the same in every system and packaging.
INSTALL_LINE = f"import {__package__}.fetching as f; f.install()"


def missing_libraries() -> str | None:
    """The message that names what is absent or too old, and says how to get it."""
    if absent := absent_libraries():
        return tr(
            "RCDeformation needs {names}. To download what is missing, paste this line into FreeCAD's Python console "
            "(View > Panels), then restart FreeCAD:\n\n{line}\n\nWith the FreeCAD of Debian or Ubuntu, "
            "'apt install {packages}' does the same.",
            names=", ".join(absent),
            line=INSTALL_LINE,
            packages=" ".join(f"python3-{name}" for name in absent),
        )
    for name, oldest in OLDEST.items():
        found = installed_version(name)
        if found and _numbers(found) < _numbers(oldest):
            return tr(
                "RCDeformation needs {name} {oldest} or newer, and FreeCAD has {found}, in {folder}. "
                "Upgrade it there, or install a newer FreeCAD.",
                name=name,
                oldest=oldest,
                found=found,
                folder=_folder(name),
            )
    return None


def absent_libraries() -> list[str]:
    return [name for name in OLDEST if _folder(name) is None]


def installed_version(name: str) -> str | None:
    """Of the copy that an import would find. None if there is none, or it has no record of its version."""
    folder = _folder(name)
    return _version_in(folder, name) if folder else None


def _folder(name: str) -> str | None:
    spec = find_spec(name)
    # An empty folder left by a removal has a spec too, but no origin.
    return str(Path(spec.origin).parent.parent) if spec and spec.origin else None


@cache
def _version_in(folder: str, name: str) -> str | None:
    from importlib.metadata import distributions

    # An upgrade by `pip --target` leaves the older record behind.
    versions = [found.metadata["Version"] for found in distributions(name=name, path=[folder])]
    # A library that was built outside its repository may record "0+unknown", as Debian 14's shapely does.
    return max((version for version in versions if any(_numbers(version or ""))), key=_numbers, default=None)


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version.partition("+")[0])[:3]]
