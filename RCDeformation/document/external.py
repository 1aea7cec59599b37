"""Lists a FreeCAD document's members from any Python, by running FreeCAD's console program. It imports no FreeCAD."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from xml.parsers import expat

from ..errors import InputError
from ..files.listing import Entry, Listing, SetAside
from ..language import current_language, tr
from ..recognition.frame.result import ModelSolid
from .locate import OVERRIDE, console_command, sandbox_folder
from .process import run_process

MOST_MINUTES = 60
_SCRIPT = Path(__file__).with_name("external_script.py")
_OF_THIS_PYTHON = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV", "__PYVENV_LAUNCHER__")


def document_listing(
    path: Path, progress: Callable[[float], None] = lambda _: None, for_frame: bool = False
) -> Listing:
    """The file is only read. Every refusal is an InputError of one line."""
    _require_whole(path)
    command = console_command()
    if command is None:
        text = tr(
            "{path}: reading it needs FreeCAD, which was not found. Install it, or set {variable} to its folder.",
            path=path,
            variable=OVERRIDE,
        )
        raise InputError(text)
    answer = _ask(command, path, progress, for_frame)
    if "listing" not in answer:
        raise InputError(_refusal(answer, path, command[-1] if sandbox_folder(command) else command[0]))
    data = answer["listing"]
    set_aside = [SetAside(**(item | {"entry": Entry(**item["entry"])})) for item in data["set_aside"]]
    listing = Listing([Entry(**entry) for entry in data["entries"]], notes=data["notes"], set_aside=set_aside)
    listing.frame, listing.solids = data.get("frame"), [ModelSolid.from_data(one) for one in data.get("solids", [])]
    listing.code = data.get("code") or listing.code
    return listing


def _require_whole(path: Path) -> None:
    """FreeCAD opens what it can of a damaged file, which would lose members or bars without a word."""
    if not path.is_file():
        raise InputError(tr("{path}: there is no such file", path=path))
    try:
        with zipfile.ZipFile(path) as archive, archive.open("Document.xml") as description:
            expat.ParserCreate().ParseFile(description)
            is_whole = archive.testzip() is None
    except PermissionError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except Exception:  # zipfile, zlib and expat each have errors of their own
        is_whole = False
    if not is_whole:
        raise InputError(tr("{path} is damaged, or is no FreeCAD document; restore it from a backup.", path=path))


def _ask(command: list[str], path: Path, progress: Callable[[float], None], for_frame: bool) -> dict[str, Any]:
    try:
        if sandbox := sandbox_folder(command):
            sandbox.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix="rcdeformation-", dir=sandbox, ignore_cleanup_errors=True) as name:
            folder = Path(name)
            request = {"path": str(path.absolute()), "package": str(_SCRIPT.parent.parent), "frame": "yes" * for_frame}
            return _exchange(command, folder, request | (_copies(path, folder) if sandbox else {}), progress)
    except subprocess.TimeoutExpired:
        return {"fault": tr("no answer in {count} minutes", count=MOST_MINUTES)}
    except OSError as error:
        return {"fault": f"{error.filename or command[0]}: {error.strerror or error}"}


def _copies(path: Path, folder: Path) -> dict[str, str]:
    """A sandbox may see neither the document nor this package, as under /tmp, /usr or a hidden folder."""
    package, unused = folder / "package", shutil.ignore_patterns("__pycache__", "gui", "examples", "icons")
    shutil.copytree(_SCRIPT.parent.parent, package, ignore=unused, copy_function=shutil.copyfile)
    return {"package": str(package), "copy": str(shutil.copyfile(path, folder / "document.FCStd"))}


def _exchange(
    command: list[str], folder: Path, request: dict[str, str], progress: Callable[[float], None]
) -> dict[str, Any]:
    # Paths travel as escaped JSON, and the script by a plain name, so that no code page can spoil them.
    request |= {"answer": str(folder / "out"), "progress": str(folder / "progress"), "language": current_language()}
    (folder / "request").write_text(json.dumps(request), encoding="ascii")
    (folder / "progress").touch()
    shutil.copyfile(_SCRIPT, folder / "rcdeformation_listing.py")
    status = run_process(
        [os.path.abspath(command[0]), *command[1:], "rcdeformation_listing.py"],
        60 * MOST_MINUTES,
        lambda: progress((folder / "progress").stat().st_size / 100),
        cwd=folder,
        env=_environment() | {"RCD_REQUEST": str(folder / "request")},
    )
    try:
        return json.loads((folder / "out").read_text(encoding="ascii"))
    except (OSError, ValueError):
        return {"fault": tr("it ended with status {status}", status=status)}


def _environment() -> dict[str, str]:
    """Without this Python's traces: FreeCAD's own would take a virtual environment on the PATH for its home."""
    environment = {key: value for key, value in os.environ.items() if key not in _OF_THIS_PYTHON}
    folders = environment.get("PATH", os.defpath).split(os.pathsep)
    kept = [folder for folder in folders if not os.path.isfile(os.path.join(folder, os.pardir, "pyvenv.cfg"))]
    if sys.platform == "linux":
        kept.insert(0, "/usr/bin")
    return environment | {"PATH": os.pathsep.join(kept), "PYTHONUTF8": "1"}


def _refusal(answer: dict[str, Any], path: Path, program: str) -> str:
    if "refusal" in answer:
        return f"{path}: {answer['refusal']}"
    if "unseen" in answer:
        return tr(
            "{path} links to other documents, and {program} cannot see its folder; move them all into {home}.",
            path=path,
            program=program,
            home=Path.home(),
        )
    if "missing" in answer:
        return tr(
            "The Python of {program} lacks {name}. Run any command of the workbench in that FreeCAD, and press "
            "Download (on Debian or Ubuntu: 'apt install python3-{name}').",
            program=program,
            name=answer["missing"],
        )
    if "old_python" in answer:
        return tr("{program} has Python {found}, and 3.10 is needed.", program=program, found=answer["old_python"])
    return tr(
        "FreeCAD could not read {path} ({cause}); see whether it opens in FreeCAD itself.",
        path=path,
        cause=" ".join(answer["fault"].split()),
    )
