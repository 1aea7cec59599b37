"""Runs in FreeCAD's console program, for external.py: it answers the request that RCD_REQUEST names.

Only the standard library is sure to be there. The answer is a file, as FreeCAD writes on both standard streams.
"""

import filecmp
import importlib.util
import json
import os
import re
import sys
import zipfile
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from typing import Any

_PACKAGE = "RCDeformation"


def _load_package(folder: str) -> None:
    """The caller's own copy. Its parent stays off the path: it may hold libraries built for another Python."""
    for name in [name for name in sys.modules if name.partition(".")[0] == _PACKAGE]:
        del sys.modules[name]
    spec: Any = importlib.util.spec_from_file_location(_PACKAGE, os.path.join(folder, "__init__.py"))
    sys.modules[_PACKAGE] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[_PACKAGE])


def _reporter(request: dict[str, str]) -> Callable[[float], None]:
    """The progress file grows by a byte for each per cent, so the caller never reads half a message."""
    written = 0

    def report(share: float) -> None:
        nonlocal written
        if (more := int(100 * share) - written) > 0:
            with open(request["progress"], "ab") as file:
                written += file.write(b"." * more)

    return report


def _readable_path(request: dict[str, str]) -> "str | None":
    """The caller's copy serves where a sandbox hides the document, unless that would lose the documents beside it."""
    with suppress(OSError):
        if "copy" not in request or filecmp.cmp(request["path"], request["copy"], shallow=False):
            return request["path"]
    with zipfile.ZipFile(request["copy"]) as archive:
        return None if re.search(rb'<XLink file="[^"]', archive.read("Document.xml")) else request["copy"]


def _answer(request: dict[str, str]) -> dict[str, Any]:
    import FreeCAD

    if sys.version_info < (3, 10):  # noqa: UP036
        return {"old_python": sys.version.split()[0]}
    for library in ("numpy", "scipy", "shapely.geometry"):
        try:
            import_module(library)
        except ImportError:
            return {"missing": library.partition(".")[0]}
    if (path := _readable_path(request)) is None:
        return {"unseen": True}
    _load_package(request["package"])
    import_module(f"{_PACKAGE}.language").set_language(request["language"])
    listing = import_module(f"{_PACKAGE}.document.model.listing")
    try:
        doc = FreeCAD.openDocument(path)
        return {"listing": listing.listing_data(doc, _reporter(request), bool(request.get("frame")))}
    except sys.modules[_PACKAGE].InputError as error:
        return {"refusal": str(error)}
    finally:
        for name in list(FreeCAD.listDocuments()):  # which removes FreeCAD's temporary folders
            if name in FreeCAD.listDocuments():
                FreeCAD.closeDocument(name)


def _main(request_path: str) -> None:
    with open(request_path, encoding="ascii") as file:
        request = json.load(file)
    try:
        answer = json.dumps(_answer(request))
    except Exception as error:
        answer = json.dumps({"fault": f"{type(error).__name__}: {error}"})
    with open(request["answer"], "w", encoding="ascii") as file:
        file.write(answer)
    os._exit(0)  # an ordinary exit would rewrite the user's settings


if "RCD_REQUEST" in os.environ:
    _main(os.environ["RCD_REQUEST"])
