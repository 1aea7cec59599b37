"""Real FreeCAD for tests. A test module calls require_freecad() before it imports anything that needs it."""

import importlib
import os
import sys
import types

import pytest

from RCDeformation.document.locate import import_freecad
from RCDeformation.errors import InputError


def require_freecad():
    """FreeCAD; without it the tests are skipped, except in CI, where that would hide them."""
    # Now, as FreeCAD brings Debian's packages, whose mpl_toolkits would hide that of a newer matplotlib.
    importlib.import_module("matplotlib.projections")
    try:
        freecad = import_freecad()
    except InputError as error:
        if os.environ.get("CI"):
            pytest.fail(str(error), pytrace=False)
        pytest.skip(str(error), allow_module_level=True)
    allow_headless_rebars(freecad)
    return freecad


def allow_headless_rebars(freecad):
    """FreeCAD 1.0's ArchRebar imports a package of the GUI, only to register a command."""
    if freecad.GuiUp or int(freecad.Version()[0]) < 1 or "bimcommands" in sys.modules:
        return
    package, module = types.ModuleType("bimcommands"), types.ModuleType("bimcommands.BimRebar")
    module.Arch_Rebar = type("Arch_Rebar", (), {})
    package.BimRebar = module
    sys.modules.update({"bimcommands": package, "bimcommands.BimRebar": module})
