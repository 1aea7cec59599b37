"""The whole model in the GUI (docs/guide/whole-model.md). Importing this package loads nothing heavy."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...document import stored
from .. import watcher

if TYPE_CHECKING:
    from .display import Display

displays: dict[str, "Display"] = {}  # by the document's name


def shows_colours(doc: Any) -> bool:
    return getattr(stored.find_group(doc), "ShowColours", False)


def set_colours(doc: Any, shown: bool) -> None:
    """Call it inside a transaction."""
    group = stored.find_group(doc)
    if group is None or shows_colours(doc) == shown:
        return
    if not hasattr(group, "ShowColours"):
        group.addProperty("App::PropertyBool", "ShowColours", "RCDeformation", "Colours the members by utilisation", 8)
    group.ShowColours = shown
    group.purgeTouched()


def display_of(doc: Any) -> "Display":
    from .display import Display

    if doc.Name not in displays:
        displays[doc.Name] = Display(doc)
    return displays[doc.Name]


def _after_sweep(doc: Any) -> Iterator[None] | None:
    # A document that was saved with its colours on gets them back here.
    return display_of(doc).update() if doc.Name in displays or shows_colours(doc) else None


def _withhold(doc: Any) -> None:
    if doc.Name in displays:
        displays[doc.Name].withhold()


def _take(doc: Any, subjects: list[Any]) -> None:
    if doc.Name in displays:
        displays[doc.Name].take(subjects)


def _changed(name: str, is_closing: bool) -> None:
    if is_closing and name in displays:
        displays.pop(name).close()


def start() -> None:
    watcher.after_sweep.append(_after_sweep)
    watcher.when_pending.append(_withhold)
    watcher.when_checked.append(_take)
    watcher.listeners.append(_changed)
