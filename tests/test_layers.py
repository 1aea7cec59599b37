import ast
from pathlib import Path

import pytest

import RCDeformation

PACKAGE = Path(RCDeformation.__file__).parent
FREECAD = {"FreeCAD", "FreeCADGui", "Part", "Draft", "Arch", "Spreadsheet", "pivy"}
QT = {"PySide", "PySide2", "PySide6", "PyQt5", "PyQt6", "FreeCADGui"}


def importers(names):
    found = set()
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            modules = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            modules += [node.module] if isinstance(node, ast.ImportFrom) and not node.level else []
            if any(module.split(".")[0] in names for module in modules):
                found.add(path.relative_to(PACKAGE).parts[0])
    return found


@pytest.mark.parametrize(("names", "allowed"), [(FREECAD, {"document", "gui"}), (QT, {"gui"})], ids=["FreeCAD", "Qt"])
def test_only_the_outer_layers_import_the_host(names, allowed):
    assert importers(names) == allowed
