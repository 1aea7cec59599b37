"""A document's members as load tables see them, and how the document's loads match them."""

from contextlib import suppress
from typing import Any

from ...errors import InputError
from ...files.tables import Candidate
from ...language import tr
from ..entry import measure_with
from ..forces import candidate
from ..forces.imports import import_notes
from ..geometry import Host, Measured
from ..memory import recall
from ..reading import Reading
from .member_list import MemberList, Progress

Outline = tuple[Host, Measured | None]


def outlines(member_list: MemberList, progress: Progress = lambda _: None) -> list[Outline]:
    """Each member's axes, kind and length, without its bars; None where it cannot be measured."""
    found = []
    for done, subject in enumerate(member_list.subjects.values()):
        progress(done / len(member_list.subjects))
        if subject.host is not None:
            measured = None
            with suppress(Exception):  # its own result says what is wrong
                measured = _outline(subject.host, subject.inputs)
            found.append((subject.host, measured))
    return found


def _outline(host: Host, inputs: dict[str, Any]) -> Measured:
    axes = repr([(name, inputs[name]) for name in ("axis", "flip", "roll") if name in inputs])
    return recall(host.obj, ("outline", host.key), lambda: measure_with(host, None, inputs), axes)


def candidates(members: list[Outline]) -> list[Candidate]:
    return [candidate(host, measured) for host, measured in members]


def load_notes(reading: Reading, member_list: MemberList, progress: Progress = lambda _: None) -> list[str]:
    try:
        sheets = reading.sheets
    except InputError as error:
        return [str(error)]
    members = [] if sheets.is_empty else outlines(member_list, progress)
    warnings = sheets.report([host for host, _ in members], candidates(members), lambda _: progress(1.0))
    return [tr("Load sheets: {warning}", warning=warning) for warning in warnings] + import_notes(reading.doc)
