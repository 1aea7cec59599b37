"""Recomputes the results that are out of date."""

import FreeCAD

from ...errors import InputError
from ...language import tr
from . import QT_TRANSLATE_NOOP, Command


def run() -> None:
    from ...document.reading import Reading
    from ...document.subjects import stored_subjects
    from ..running import check_and_store

    doc = FreeCAD.ActiveDocument
    subjects = stored_subjects(doc)
    if not subjects:
        raise InputError(tr("Nothing in this document has been checked yet; select a member and press Check."))
    check_and_store(Reading(doc), subjects, tr("Check again"))


COMMAND = Command(
    "RCD_CheckAgain",
    150,
    "check_again",
    QT_TRANSLATE_NOOP("RCD_CheckAgain", "Check again"),
    QT_TRANSLATE_NOOP("RCD_CheckAgain", "Check the members whose results are out of date"),
    run,
)
