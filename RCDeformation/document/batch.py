"""Checks many members of a document: the one route of the panel, the commands and the command line."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial

from ..checks.results import MemberResult
from ..checks.run import LOADS_AT_ONCE, Source, check_members
from ..errors import InputError
from ..model.member import Member, Unreadable
from . import saved_results, stored
from .background import apart, finished, yielding
from .entry import known_entry
from .frame.records import mark_framed
from .geometry import Measured
from .marker import drawn_check, marker_of
from .reading import Reading
from .subjects import Subject


@dataclass
class Outcome:
    """A reused one was not measured, so it has no `member`; `Reading.member` gives it."""

    subject: Subject
    fingerprint: str
    found: MemberResult | Callable[[], MemberResult]  # a stored one is unpacked only if it is asked for
    measured: Measured | None = None
    member: Member | Unreadable | None = None
    sources: Sequence[Sequence[str]] = ()  # of its forces, as `Reading.sources` gives them

    @cached_property
    def result(self) -> MemberResult:
        return self.found() if callable(self.found) else self.found

    @property
    def reused(self) -> bool:
        return self.member is None


def check_read(read: Sequence[tuple[Subject, Measured | None, Member | Unreadable]]) -> list[MemberResult]:
    """The results of what `Reading.member` gave for each subject."""
    sources = []
    for subject, measured, member in read:
        entry = known_entry(subject.inputs, measured) if isinstance(member, Unreadable) else {}
        sources.append(Source(entry, measured.notes, measured.cautions) if measured else Source(entry))
    return check_members([member for _, _, member in read], sources)


class Batch:
    """Nothing is written to the document before `store`, so to cancel is to stop iterating.

    With `reuse`, a member whose stored result still holds is not recomputed. Such a result has `values` only for
    the worst load of each check.
    """

    def __init__(self, reading: Reading, subjects: Sequence[Subject], reuse: bool = True) -> None:
        self.reading, self.subjects, self.reuse = reading, list(subjects), reuse
        self._outcomes: dict[int, Outcome] = {}

    @property
    def outcomes(self) -> list[Outcome]:
        """Those finished so far, in the subjects' order."""
        return [self._outcomes[index] for index in sorted(self._outcomes)]

    def run(self) -> list[Outcome]:
        for _ in self.steps():
            pass
        return self.outcomes

    def analyse_frame(self, progress: Callable[[float], None]) -> None:
        """Before `steps`, which would do it without progress. Nothing is solved if every stored result still holds."""
        if frame := self.reading.frame:
            for _ in self.reading.gather_bars():
                progress(0.0)
            frame.assume(self.subjects)
            for subject in self.subjects:
                progress(0.0)
                if not (self.reuse and self.reading.is_current(subject)):
                    with suppress(InputError):  # each member reports it
                        finished(apart(frame.analysis(progress).prepare_members), lambda: progress(1.0))
                    return

    def steps(self, loads_at_once: int = LOADS_AT_ONCE) -> Iterator[float]:
        """Yields the share that is done, after each member that is read and each portion that is checked."""
        waiting: dict[int, tuple[str, Measured | None, Member | Unreadable]] = {}
        loads = 0
        for _ in self.reading.gather_bars():
            yield 0.0
        if self.reading.frame:
            self.reading.frame.assume(self.subjects)
        for index, subject in enumerate(self.subjects):
            made_from = self.reading.fingerprint(subject)
            reusable = self.reuse and subject.stored is not None
            saved = saved_results.result_on_demand(subject.stored, subject.label, made_from) if reusable else None
            if saved is not None:
                self._outcomes[index] = Outcome(subject, made_from, saved)
            else:
                measured, member = self.reading.member(subject)
                waiting[index] = made_from, measured, member
                loads += max(len(member.loads), 1) * len(member.segments) if isinstance(member, Member) else 1
            yield (share := (len(self._outcomes) + len(waiting) / 2) / len(self.subjects))
            if waiting and (loads >= loads_at_once or index + 1 == len(self.subjects)):
                portion = [(self.subjects[at], *read[1:]) for at, read in waiting.items()]
                results = yield from yielding(share, apart(partial(check_read, portion)))
                for (at, (made_from, measured, member)), result in zip(waiting.items(), results, strict=True):
                    sources = self.reading.sources(self.subjects[at])
                    self._outcomes[at] = Outcome(self.subjects[at], made_from, result, measured, member, sources)
                waiting, loads = {}, 0
                yield len(self._outcomes) / len(self.subjects)

    def store(self, progress: Callable[[float], None] = lambda _: None) -> None:
        """Writes inputs and results. Call it inside `stored.transaction`, to make one step of Undo."""
        added = []
        for done, outcome in enumerate(self.outcomes):
            subject = outcome.subject
            if outcome.member is None or subject.refusal or subject.host is None:
                continue
            progress(done / len(self.subjects))
            if subject.stored is None:
                subject.stored = stored.add_member(self.reading.doc, subject.label)
                subject.stored.Member = subject.host.obj
                added.append(subject.stored)
            subject.stored.MemberKey = subject.host.key
            stored.write_inputs(subject.stored, subject.inputs)
            measured, drawn = outcome.measured, drawn_check(outcome.result)
            marker = marker_of(measured, outcome.member, drawn) if measured else None
            saved_results.write_result(subject.stored, outcome.result, marker, outcome.fingerprint, outcome.sources)
            mark_framed([subject.stored] if self.reading.frame else [])
            subject.stored.purgeTouched()
        if added:
            stored.add_to_group(self.reading.doc, added)
