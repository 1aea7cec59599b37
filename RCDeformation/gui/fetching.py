"""Downloads missing libraries with pip, into the folder that the Addon Manager uses. Only the user starts it."""

import os
import subprocess
import sys
from pathlib import Path

import FreeCAD

from ..language import tr
from .libraries import OLDEST, absent_libraries, installed_version

_MOST_SECONDS = 600


def install() -> None:
    absent = absent_libraries()
    if not absent:
        print(tr("No library is missing."))
        return
    wanted = [f"{name}>={OLDEST[name]}" for name in absent]
    if numpy := installed_version("numpy"):  # FreeCAD's own comes first on the path, so the rest must suit it
        wanted.append(f"numpy=={numpy}")
    fault = _run_pip(["install", "--upgrade", "--only-binary", ":all:", "--target", str(_target()), *wanted])
    if fault is None:
        print(tr("Installed into {folder}. Restart FreeCAD.", folder=_target()))
        return
    print(fault)
    print(
        tr(
            "pip failed. Install {names} for Python {version} into {folder} in another way, then restart FreeCAD.",
            names=", ".join(absent),
            version=f"{sys.version_info.major}.{sys.version_info.minor}",
            folder=_target(),
        )
    )


def _target() -> Path:
    """FreeCAD puts it on the path at its start. It needs no administrator, and survives in an AppImage."""
    folder = Path(FreeCAD.getUserAppDataDir(), "AdditionalPythonPackages")
    return folder if FreeCAD.Version()[0] == "0" else folder / f"py{sys.version_info.major}{sys.version_info.minor}"


def _python() -> Path:
    """sys.executable is FreeCAD itself. A Python from the PATH might be of another version."""
    name = "python.exe" if os.name == "nt" else f"python{sys.version_info.major}.{sys.version_info.minor}"
    folders = (Path(sys.prefix, "bin"), Path(sys.prefix), Path(FreeCAD.getHomePath(), "bin"))
    return next((folder / name for folder in folders if (folder / name).is_file()), folders[0] / name)


def _run_pip(arguments: list[str]) -> str | None:
    """What went wrong, if anything did."""
    try:
        ended = subprocess.run(
            [str(_python()), "-X", "utf8", "-m", "pip", "--disable-pip-version-check", *arguments],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            timeout=_MOST_SECONDS,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return str(error)
    return ended.stdout[-2000:] if ended.returncode else None
