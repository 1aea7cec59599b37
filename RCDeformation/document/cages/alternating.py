"""Designs the members of a document whose frame is nonlinear. Nothing here changes the document."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...design.alternating import Analysed, Members, settle
from ...design.request import Request
from ...design.result import Design
from ...errors import InputError
from ..batch import check_read
from ..frame.analysis import FrameReading
from ..reading import Reading
from .applying import subject_with_cage, with_cages
from .designing import Part, Progress, design_parts

_ANALYSIS = 0.6  # of the time that an analysis and its checks take
_MEMBERS_AT_ONCE = 10


def reading_for_design(doc: Any) -> Reading:
    """A nonlinear frame has no forces before it has bars, so the first design takes the elastic ones."""
    reading = Reading(doc)
    if reading.frame and reading.frame.is_nonlinear:
        reading.frame = FrameReading(reading, trial="second-order")
    return reading


def designed_parts(
    reading: Reading, parts: Sequence[Part], request: Request, progress: Progress
) -> tuple[list[Part], list[str]]:
    """As `design_parts`, in turn with the analysis if the frame is nonlinear. Also the notes on that."""
    if not (reading.frame and reading.frame.is_nonlinear):
        return design_parts(reading, parts, request, progress), []
    designed = analysed = list(parts)

    def design(members: Members, shown: Progress) -> list[Design]:
        nonlocal designed
        each = iter(members)
        loaded = [replace(part, member=next(each)) if part.wanted else part for part in parts]
        designed = design_parts(reading, loaded, request, shown)
        return [part.design for part in designed if part.design]

    def analyse(_: Sequence[Design], shown: Progress) -> Analysed:
        nonlocal analysed
        analysed = designed
        return _with_their_cages(reading, designed, shown)

    _, note = settle([part.member for part in parts if part.wanted], design, analyse, progress)
    return analysed, [note]


def _with_their_cages(reading: Reading, parts: Sequence[Part], progress: Progress) -> Analysed:
    """The frame and its wanted members, as they will be built and read back."""
    future = with_cages(reading, parts)
    frame = future.frame = FrameReading(future, trial="nonlinear")
    subjects = [subject_with_cage(part) if part.cage else part.subject for part in parts if part.wanted]
    frame.assume(subjects)
    with suppress(InputError):  # each member reports it
        frame.analysis(lambda share: progress(_ANALYSIS * share))
    members, checks = [], []
    for start in range(0, len(subjects), _MEMBERS_AT_ONCE):
        progress(_ANALYSIS + (1 - _ANALYSIS) * start / len(subjects))
        read = [(subject, *future.member(subject)) for subject in subjects[start : start + _MEMBERS_AT_ONCE]]
        members += [member for *_, member in read]
        checks += check_read(read)
    return Analysed(members, checks, frame.known.result if frame.known else None)
