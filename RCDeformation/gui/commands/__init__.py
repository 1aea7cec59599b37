"""One module a command, with its `COMMAND`. A module imports what is heavy only inside its `run`."""

from collections.abc import Callable
from dataclasses import dataclass

import FreeCAD
import FreeCADGui

from ...errors import InputError
from ..appearance import icon_path, tell
from ..first_use import load_in_steps
from ..libraries import missing_libraries
from ..repair import offer_repair


def QT_TRANSLATE_NOOP(context: str, text: str) -> str:
    """Marks a text that FreeCAD itself translates. A command's context is its name."""
    return text


def has_free_document() -> bool:
    """There is a document, and no task panel is open."""
    return FreeCAD.ActiveDocument is not None and not FreeCADGui.Control.activeDialog()


@dataclass(frozen=True)
class Command:
    """Commands stand by `order`, with a separator between hundreds. An InputError from `run` is shown to the user."""

    name: str
    order: int
    icon: str
    text: str
    tip: str
    run: Callable[[], None]
    is_active: Callable[[], bool] = has_free_document
    in_toolbar: bool = True

    @property
    def group(self) -> int:
        return self.order // 100

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon_path(self.icon), "MenuText": self.text, "ToolTip": self.tip}

    def IsActive(self) -> bool:
        return self.is_active()

    def Activated(self, *_: object) -> None:
        run_for_user(self.run)


def run_for_user(action: Callable[[], object]) -> None:
    if message := missing_libraries():
        offer_repair(message)
        return
    load_in_steps()
    try:
        action()
    except InputError as error:
        tell(str(error))
