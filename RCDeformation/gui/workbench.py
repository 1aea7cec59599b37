"""The workbench. Loading it imports no numpy, shapely or matplotlib."""

import FreeCAD
import FreeCADGui

from ..language import TRANSLATIONS, set_language
from . import frame, model, preferences, watcher
from .appearance import icon_path
from .commands import QT_TRANSLATE_NOOP
from .discovery import discover
from .joint import following
from .libraries import missing_libraries

_LANGUAGES = {"Ukrainian": "uk", "Russian": "ru"}


class RCDeformationWorkbench(FreeCADGui.Workbench):
    MenuText = QT_TRANSLATE_NOOP("Workbench", "RC Deformation")
    ToolTip = QT_TRANSLATE_NOOP("Workbench", "Check reinforced-concrete columns and beams")
    Icon = icon_path("workbench")

    def Initialize(self) -> None:
        commands = discover(f"{__package__}.commands", "COMMAND")
        for command in commands:
            FreeCADGui.addCommand(command.name, command)
        self.appendToolbar(self.MenuText, _separated([command for command in commands if command.in_toolbar]))
        self.appendMenu(QT_TRANSLATE_NOOP("Workbench", "&Concrete"), _separated(commands))

    def Activated(self) -> None:
        _follow_language()
        if message := missing_libraries():
            FreeCAD.Console.PrintWarning(message + "\n")

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def _separated(commands: list) -> list[str]:
    names: list[str] = []
    for before, command in zip([None, *commands], commands, strict=False):
        names += ["Separator", command.name] if before and before.group != command.group else [command.name]
    return names


def _follow_language() -> None:
    set_language(_LANGUAGES.get(FreeCADGui.getLocale(), "en"))


def register() -> None:
    FreeCADGui.addLanguagePath(str(TRANSLATIONS))
    _follow_language()
    # From the start, as a checked model may be opened and edited in any workbench. And first, as FreeCAD goes on
    # after an error here: commands without the watcher would leave an edited member showing its old pass.
    watcher.start()
    model.start()
    frame.start()
    following.start()
    FreeCADGui.addWorkbench(RCDeformationWorkbench())
    preferences.register()
