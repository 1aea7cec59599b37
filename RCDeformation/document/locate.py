"""Finds an installed FreeCAD, to import it or to run its console program.

RCD_FREECAD overrides the search: it names the console program, an AppImage, a Flatpak, or an installation's folder.
"""

import importlib
import os
import shutil
import sys
from collections.abc import Iterator
from fnmatch import fnmatch
from glob import escape, glob
from pathlib import Path
from types import ModuleType

from ..errors import InputError
from ..language import tr

OVERRIDE = "RCD_FREECAD"
_DEBIAN_PACKAGES = "/usr/lib/python3/dist-packages"
_SNAP_CONSOLE, _FLATPAK_NAME = "freecad.cmd", "org.freecad*.FreeCAD"
_CONSOLE_NAMES = ("freecadcmd", "FreeCADCmd", "freecadcmd.exe", "FreeCADCmd.exe", _SNAP_CONSOLE)
_LIBRARY_FOLDERS = ("", "lib", "lib64", "bin", "lib/freecad/lib", "Library/bin")
_INSTALLATIONS = (
    "/usr/lib/freecad",
    "/usr/lib64/freecad",
    "/usr/lib/freecad-daily",
    "/usr/local",
    "/usr/local/freecad",
    "/snap",
    "/var/lib/snapd/snap",
    "/opt/[Ff]ree[Cc][Aa][Dd]*",
    "/Applications/FreeCAD*.app",
    "~/Applications/FreeCAD*.app",
    "$ProgramFiles/FreeCAD*",
    "$LOCALAPPDATA/Programs/FreeCAD*",
)
_APP_IMAGES = tuple(f"{folder}/FreeCAD*.AppImage" for folder in ("~/Applications", "~/.local/bin", "~/bin", "/opt"))
_FLATPAKS = tuple(
    f"{folder}/flatpak/app/{_FLATPAK_NAME}" for folder in ("/var/lib", "~/.local/share", "$XDG_DATA_HOME")
)


def import_freecad() -> ModuleType:
    """FreeCAD, with Part, Draft and Arch importable. It needs the Python version that FreeCAD was built for."""
    if "FreeCAD" in sys.modules:
        return sys.modules["FreeCAD"]
    causes = []
    for folder in [*_library_folders(), None]:
        try:
            freecad = _import_from(folder)
        except ImportError as error:
            causes.append(error)
        else:
            _add_workbenches(freecad)
            return freecad
    raise InputError(
        tr(
            "FreeCAD cannot be loaded into this Python ({cause}). Install FreeCAD, or set {variable} to its folder.",
            cause=causes[0],
            variable=OVERRIDE,
        )
    )


def find_console() -> str | None:
    """The path of freecadcmd. An AppImage or a Flatpak has none: see console_command."""
    candidates: list[str | None] = []
    if override := os.environ.get(OVERRIDE):
        if not override.lower().endswith(".appimage"):
            candidates.append(override)
    else:
        candidates += map(shutil.which, _CONSOLE_NAMES)
    for root in _installations():
        candidates += [str(root / sub / name) for sub in ("bin", "", "Library/bin") for name in _CONSOLE_NAMES]
    return next((path for path in candidates if path and os.path.isfile(path) and os.access(path, os.X_OK)), None)


def console_command() -> list[str] | None:
    """The command that runs FreeCAD without a window, in any packaging. The script's path goes straight after it."""
    override = os.environ.get(OVERRIDE, "")
    if fnmatch(os.path.basename(override), _FLATPAK_NAME):
        return _flatpak_command(os.path.basename(override))
    if console := find_console():
        return [console]
    if override:
        return [override, "freecadcmd"] if override.lower().endswith(".appimage") and os.path.isfile(override) else None
    for image in _expand(_APP_IMAGES):
        if os.access(image, os.X_OK):
            return [str(image), "freecadcmd"]
    return next((_flatpak_command(application.name) for application in _expand(_FLATPAKS)), None)


def sandbox_folder(command: list[str]) -> Path | None:
    """For a Flatpak or a Snap, which has a /tmp of its own: a folder that it sees under the same path as we do."""
    if fnmatch(command[-1], _FLATPAK_NAME):
        return Path.home() / ".var" / "app" / command[-1] / "cache"
    if Path(command[0]).name == _SNAP_CONSOLE and sys.platform == "linux":
        return Path.home() / "snap" / "freecad" / "common"
    return None


def _flatpak_command(application: str) -> list[str] | None:
    flatpak = shutil.which("flatpak")
    return [flatpak, "run", "--die-with-parent", "--command=FreeCADCmd", application] if flatpak else None


def _expand(patterns: tuple[str, ...]) -> list[Path]:
    """The paths that exist, later versions first. A user's folder may have brackets in its name."""
    starts_and_ends = (pattern.partition("/")[::2] for pattern in patterns)
    expanded = (f"{escape(os.path.expandvars(os.path.expanduser(start)))}/{end}" for start, end in starts_and_ends)
    return [Path(path) for pattern in expanded for path in sorted(glob(pattern), reverse=True)]


def _installations() -> Iterator[Path]:
    if override := os.environ.get(OVERRIDE):
        roots = [Path(override).resolve().parent.parent if os.path.isfile(override) else Path(override)]
    else:
        on_path = [Path(path).resolve().parent.parent for path in map(shutil.which, _CONSOLE_NAMES) if path]
        roots = [Path(sys.prefix), *on_path, *_expand(_INSTALLATIONS)]
    for root in roots:
        yield root / "Contents" / "Resources" if root.suffix == ".app" else root


def _library_folders() -> list[Path]:
    folders = (root / sub for root in _installations() for sub in _LIBRARY_FOLDERS)
    found = (folder for folder in folders if any(os.path.isfile(folder / f"FreeCAD.{end}") for end in ("so", "pyd")))
    return list(dict.fromkeys(found))


def _import_from(folder: Path | None) -> ModuleType:
    if folder is None:
        return importlib.import_module("FreeCAD")
    if hasattr(os, "add_dll_directory"):
        os.add_dll_directory(str(folder))
    sys.path.append(str(folder))
    try:
        return importlib.import_module("FreeCAD")
    except ImportError:
        sys.path.remove(str(folder))
        raise


def _add_workbenches(freecad: ModuleType) -> None:
    """Imported as a library, FreeCAD leaves its Python workbenches off the path."""
    for root in map(Path, (freecad.getResourceDir(), freecad.getHomePath())):
        for folder in (root / "Ext", root / "Mod", *sorted(root.glob("Mod/*"))):
            if folder.is_dir() and str(folder) not in sys.path:
                sys.path.append(str(folder))
    # Debian's Draft and Arch need its PySide, which a virtual environment hides. Last, so that its own come first.
    if freecad.getHomePath().startswith("/usr/lib/") and os.path.isdir(_DEBIAN_PACKAGES):
        sys.path.append(_DEBIAN_PACKAGES)
