"""Whether the libraries that a check needs are installed, without importing them."""

from importlib.util import find_spec

from ..errors import InputError
from ..language import tr


def missing_libraries() -> str | None:
    """The message that names them, and says how to get them."""
    missing = [name for name in ("numpy", "shapely") if find_spec(name) is None]
    if not missing:
        return None
    return tr(
        "RCDeformation needs {names}. Install the add-on through the Addon Manager and accept its dependencies, or run "
        "'python -m pip install {names}' with FreeCAD's own Python (on Debian or Ubuntu: 'apt install {packages}'). "
        "Then restart FreeCAD.",
        names=" ".join(missing),
        packages=" ".join(f"python3-{name}" for name in missing),
    )


def require_libraries() -> None:
    if message := missing_libraries():
        raise InputError(message)
