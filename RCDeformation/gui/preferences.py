"""The page in Edit > Preferences. Until that dialog is opened, this loads nothing else."""

from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui

from ..document.stored import stored_members
from . import settings, watcher
from .appearance import icon_path, tell
from .view_provider import provider_of

GROUP = "RC Deformation"


class PreferencesPage:
    """FreeCAD makes one each time that it opens the dialog."""

    def __init__(self, parent: Any = None) -> None:
        from .preferences_form import PreferencesForm

        self.form = PreferencesForm(settings.parameters(), settings.COLOURS, tell)

    def loadSettings(self) -> None:
        self.form.load()

    def saveSettings(self) -> None:
        before = [*map(settings.colour, settings.COLOURS)]
        self.form.save()
        is_recoloured = before != [*map(settings.colour, settings.COLOURS)]
        for doc in FreeCAD.listDocuments().values():
            for obj in stored_members(doc) if is_recoloured else ():
                provider_of(obj).show(False)  # so that it is drawn anew
            watcher.refresh(doc)


def with_default_limits(subjects: list[Any]) -> list[Any]:
    """Only members that were never checked take them: one that is stored without a limit keeps the code's."""
    from .preferences_form import saved_limits
    from .preferences_national import saved_national

    if limits := saved_limits(settings.parameters()):
        for subject in subjects:
            if subject.stored is None:
                subject.inputs["options"] = limits | subject.inputs.get("options", {})
    for subject in subjects:
        if subject.stored is None:
            subject.inputs = saved_national(settings.parameters(), subject.inputs.get("code")) | subject.inputs
    return subjects


def register() -> None:
    with suppress(RuntimeError):  # Qt 6 reads SVG by a plug-in, which a system may lack
        FreeCADGui.addIcon("preferences-rc_deformation", icon_path("workbench"))  # FreeCAD derives it from the group
    FreeCADGui.addPreferencePage(PreferencesPage, GROUP)
