"""Checks reinforced-concrete columns and beams by the nonlinear deformation model.

The public API is the names in `__all__` (docs/reference/python-api.md) and the command line.
Every submodule is internal.
"""

import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

from .errors import InputError

if TYPE_CHECKING:
    from .api import Failure, ReinforcedSection, SectionState, analyse, check

__version__ = "0.1.0"
__all__ = ["Failure", "InputError", "ReinforcedSection", "SectionState", "__version__", "analyse", "check", "design"]


def __getattr__(name: str) -> Any:
    # On first use, so that loading the workbench imports neither NumPy nor Shapely.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    if name == "design":  # a package that can be called
        return import_module(".design", __name__)
    from . import api

    return getattr(api, name)


class _Design(ModuleType):
    def __call__(self, *arguments: Any, **keywords: Any) -> dict[str, Any]:
        from .api import design

        return design(*arguments, **keywords)


class _Package(ModuleType):
    """Once the package `design` is imported, it takes the name of the public function, so it is made callable."""

    def __setattr__(self, name: str, value: Any) -> None:
        if name == "design" and type(value) is ModuleType:
            value.__class__ = _Design
        super().__setattr__(name, value)


sys.modules[__name__].__class__ = _Package
