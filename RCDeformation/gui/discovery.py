"""Commands and tabs are found by listing their packages, so that adding one is adding a file."""

import pkgutil
from importlib import import_module
from typing import Any


def discover(package: str, name: str) -> list[Any]:
    """The `name` of each module in the package that has one, by its `order`."""
    modules = (import_module(f"{package}.{m.name}") for m in pkgutil.iter_modules(import_module(package).__path__))
    return sorted((getattr(module, name) for module in modules if hasattr(module, name)), key=lambda one: one.order)
