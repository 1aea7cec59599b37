"""One look at a document: its bars and its loads, read once for many members."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..checks.results import MemberResult
from ..errors import InputError
from ..files.job import read_entry
from ..language import tr
from ..model.member import Member, Unreadable
from . import memory, saved_results
from .background import yielding
from .entry import job_entry, measure_with
from .forces.sheets import load_tables
from .frame.records import LOAD, frame_objects, has_frame
from .geometry import BarIndex, Measured, signature
from .joints import joints_of
from .sheet_rows import SheetRows
from .subjects import Subject

if TYPE_CHECKING:
    from .frame.analysis import FrameReading

Loads = Sequence[Mapping[str, Any]]


class Reading:
    """Valid until the document changes; it never changes the document.

    A member is checked under its own loads, its rows in the load sheets, the frame's forces, and `extra_loads` by host
    key. The last are not in the document, so a result that is stored with extra loads shows as out of date.
    """

    def __init__(self, doc: Any, extra_loads: Mapping[str, Loads] | None = None) -> None:
        memory.look_again(doc)
        self.doc = doc
        self._extra_loads = extra_loads or {}
        self._last_measured: tuple[Any, Measured] | None = None

    @cached_property
    def bars(self) -> BarIndex:
        return BarIndex(self.doc)

    @cached_property
    def frame(self) -> "FrameReading | None":
        if not has_frame(self.doc):
            return None
        from .frame.analysis import FrameReading

        return FrameReading(self)

    @cached_property
    def _has_unloaded_frame(self) -> bool:
        return has_frame(self.doc) and not frame_objects(self.doc, LOAD)

    def gather_bars(self) -> Iterator[float]:
        """Fills `bars` in steps, for a caller that must stay responsive; and so the sheets and the frame's solids.

        Yields the share that is done.
        """
        if "bars" not in vars(self):
            bars = BarIndex(self.doc, at_once=False)
            try:
                yield from bars.gather(self.doc)
            except Exception:  # `bars` meets the same fault, and each member reports it
                return
            self.bars = bars
        if memory.is_started():  # else `sheets` would read them a second time
            with suppress(Exception):  # as above
                yield from yielding(1.0, load_tables(self.doc))
        yield from (1.0 for _ in (self.frame.gather() if self.frame else ()))

    @cached_property
    def _sheets_or_fault(self) -> SheetRows | str:
        try:
            return SheetRows(self.doc)
        except InputError as error:
            return str(error)

    @property
    def sheets(self) -> SheetRows:
        """A sheet that cannot be read may hold any member's loads, so it raises InputError for all."""
        if isinstance(self._sheets_or_fault, str):
            raise InputError(self._sheets_or_fault)
        return self._sheets_or_fault

    def fingerprint(self, subject: Subject) -> str:
        """Empty for what cannot be read, and that matches no stored result."""
        host = subject.host
        if subject.refusal or host is None:
            return ""
        try:
            geometry, rows, joints = signature(host, self.bars), self.sheets.of(host), joints_of(self, subject)
            frame = self.frame and self.frame.fingerprint
        except Exception:  # `member` meets the same fault, and reports it
            return ""
        # What is rare joins only where it is present, so that it puts no other result out of date.
        rare = filter(None, [self.sheets.refused.get(host.key), joints, frame])
        extra = self._extra_loads.get(host.key, [])
        parts = geometry, subject.inputs, rows, extra, *rare
        given = geometry, rows, repr([subject.inputs, *parts[3:]])  # as text, what its owner may alter
        return geometry and memory.recall(
            host.obj, ("fingerprint", host.key), lambda: saved_results.fingerprint(*parts), given
        )

    def is_current(self, subject: Subject) -> bool:
        saved = getattr(subject.stored, "Fingerprint", "")
        return bool(saved) and saved == self.fingerprint(subject)

    def saved_result(self, subject: Subject) -> MemberResult | None:
        """The stored result; None if there is none, or it is out of date."""
        if subject.stored is None or subject.refusal:
            return None
        return saved_results.read_result(subject.stored, subject.label, self.fingerprint(subject))

    def member(self, subject: Subject, with_frame: bool = True) -> tuple[Measured | None, Member | Unreadable]:
        """The frame is analysed if that has not been done yet; `frame.analysis` does it with progress."""
        frame = self.frame if with_frame else None
        # In a frame, a member has its solid's length.
        own = {key: value for key, value in subject.inputs.items() if key != "length"}
        measured, entry = self.entry(replace(subject, inputs=own) if frame else subject)
        if frame and measured and not measured.length:  # a lone section
            return self.member(subject, with_frame=False)
        if isinstance(entry, str):
            return measured, Unreadable(subject.label, entry)
        try:
            if frame and subject.host and measured:
                from .frame.forces import framed_member

                frame.assume([subject])
                return framed_member(frame.analysis(), subject.host.key, entry, measured)
            return measured, read_entry(entry)
        except Exception as error:
            return measured, Unreadable(subject.label, fault_text(error))

    def sources(self, subject: Subject) -> list[list[str]]:
        """Where its forces come from: pairs of `frame`, `import`, `sheet` or `typed`, and the source's name."""
        found = [["typed", ""]] if subject.inputs.get("loads") else []
        if subject.host is None:
            return found
        if not isinstance(self._sheets_or_fault, str):
            origins = dict.fromkeys(self.sheets.origins(subject.host).values())
            found[:0] = [["import", one.source] if one.source else ["sheet", one.sheet] for one in origins]
        return [["frame", ""], *found] if self.frame and self.frame.has_member(subject.host.key) else found

    def entry(self, subject: Subject) -> tuple[Measured | None, dict[str, Any] | str]:
        """A job's member, or why there is none. No fault escapes: OpenCASCADE raises many types on a bad solid."""
        if subject.refusal or subject.host is None:
            return None, subject.refusal or ""
        measured = None
        try:
            key = subject.host.key, [subject.inputs.get(name) for name in ("axis", "flip", "roll")]
            if self._last_measured is None or self._last_measured[0] != key:  # the panel asks at every keystroke
                self._last_measured = key, measure_with(subject.host, self.bars, subject.inputs)
            measured = self._last_measured[1]
            loads = self.sheets.loads(subject.host, measured)
            if notes := self.sheets.notes(subject.host):
                measured = replace(measured, notes=measured.notes + notes)
            if self._has_unloaded_frame and measured.length:
                caution = tr("The frame bears only its own weight; give it its loads with Building loads.")
                measured = replace(measured, cautions=[*measured.cautions, caution])
            extra = [*loads, *self._extra_loads.get(subject.host.key, ())]
            entry = job_entry(subject.label, subject.inputs, measured, extra)
            if joints := joints_of(self, subject):
                entry["joints"] = [*entry.get("joints", []), *joints]
            return measured, entry
        except Exception as error:
            return measured, fault_text(error)


def fault_text(error: Exception) -> str:
    if isinstance(error, InputError):
        return str(error)
    return tr("The member could not be read ({cause}); check its geometry.", cause=f"{type(error).__name__}: {error}")
