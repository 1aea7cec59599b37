"""Downloads missing libraries with pip, as the Addon Manager does. Only the user starts it."""

import os
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryFile

import FreeCAD

from ..document.process import run_process
from ..language import tr
from .libraries import OLDEST, absent_libraries

_MOST_SECONDS = 1200
_VERSION = f"{sys.version_info.major}.{sys.version_info.minor}"


def install(*optional: str) -> None:
    """For FreeCAD's Python console: all that a check lacks, and the libraries named, such as "openpyxl"."""
    print(fetch([*absent_libraries(), *optional]))


def fetch(names: Sequence[str], meanwhile: Callable[[], None] = lambda: None) -> str:
    """What to tell the user. An exception from `meanwhile` stops pip."""
    if not names:
        return tr("No library is missing.")
    wanted = [f"{name}>={OLDEST[name]}" if name in OLDEST else name for name in names]
    with suppress(ImportError):
        # FreeCAD's own comes first on the path, so the rest must suit it. The Addon Manager's list of versions is
        # left out for that reason: it names a newer numpy than the bundles have.
        wanted.append(f"numpy=={import_module('numpy').__version__}")
    # Snap's pip is set to install for the user, into the Snap's own folder, and then refuses a target.
    place = [] if _is_snap() else ["--target", str(_folder())]
    said = ""
    for pip in _pip_commands():
        if f"(python {_VERSION})" in _run([*pip, "--version"], meanwhile)[1]:
            status, said = _run([*pip, "install", "--upgrade", "--only-binary", ":all:", *place, *wanted], meanwhile)
            if status == 0:
                return tr("Installed into {folder}. Restart FreeCAD.", folder=_folder())
            break
    failure = tr(
        "pip failed. Install {names} for Python {version} into {folder} in another way, then restart FreeCAD.",
        names=", ".join(names),
        version=_VERSION,
        folder=_folder(),
    )
    return f"{failure}\n\n{said[-1000:].strip() or tr('No pip was found for this Python.')}"


def _is_snap() -> bool:
    """A terminal inside another Snap hands its variables on to any FreeCAD."""
    return "SNAP_REVISION" in os.environ and Path(FreeCAD.getHomePath()).is_relative_to(os.environ.get("SNAP", "/snap"))


def _folder() -> Path:
    """FreeCAD puts it on the path at its start. It needs no administrator, and outlives an update of FreeCAD."""
    if _is_snap():
        return Path(os.environ.get("PYTHONUSERBASE", "~/.local"), "lib", f"python{_VERSION}", "site-packages")
    folder = Path(FreeCAD.getUserAppDataDir(), "AdditionalPythonPackages")
    return folder if FreeCAD.Version()[0] == "0" else folder / f"py{_VERSION.replace('.', '')}"


def _pip_commands() -> Iterator[list[str]]:
    """The best first. Any may belong to another Python, and sys.executable is FreeCAD itself."""
    try:
        managers = import_module("addonmanager_utilities").create_pip_call([])  # with the user's proxy
    except Exception:  # FreeCAD 1.0.0 and older have no such function, and the manager may be absent
        managers = []
    if managers:
        yield managers
    options = managers[managers.index("--proxy") :][:2] if "--proxy" in managers else []
    if _is_snap():
        yield ["pip", *options]
    for folder in (Path(FreeCAD.getHomePath(), "bin"), Path(sys.prefix, "bin"), Path(sys.prefix)):
        for name in (f"python{_VERSION}", "python3", "python", "python.exe"):
            if (folder / name).is_file():
                yield [str(folder / name), "-m", "pip", *options]


def _run(command: list[str], meanwhile: Callable[[], None]) -> tuple[int, str]:
    """The exit status and the output."""
    settings = {"PYTHONUTF8": "1", "PYTHONIOENCODING": "utf-8", "PIP_DISABLE_PIP_VERSION_CHECK": "1"}
    settings["PIP_USER"] = str(int(_is_snap()))  # whatever the user's own pip is set to
    try:
        with TemporaryFile() as output:
            status = run_process(command, _MOST_SECONDS, meanwhile, stdout=output, env=os.environ | settings)
            output.seek(0)
            return status, output.read().decode("utf-8", "replace")
    except (OSError, subprocess.TimeoutExpired) as error:
        return 1, str(error)
