"""The panel's state: the inputs being edited, and the live result of the member that is shown."""

from collections.abc import Generator, Sequence
from functools import partial
from typing import Any

from ...checks.results import CheckResult, MemberResult
from ...checks.strength import CHECK as STRENGTH
from ...document import edits, stored
from ...document.background import apart
from ...document.batch import check_read
from ...document.geometry import Measured, resolve_host
from ...document.reading import Reading
from ...document.sheet_rows import Origin
from ...document.subjects import Subject, subject_of
from ...errors import InputError
from ...language import tr
from ...model.forces import FORCES
from ...model.member import Load, Member, Unreadable
from ...report.frame.picture import range_text
from .. import watcher
from ..appearance import current_theme
from ..qt import QtCore

_PAUSE_MS = 350
FROM_FRAME = Origin("", "")


class Session(QtCore.QObject):
    """The document is not written to. `result` is None from any change until every check has run again."""

    reloaded = QtCore.Signal()  # another member is shown: the fields must be filled again
    updated = QtCore.Signal()  # `member`, `strength` or `result` changed
    marker_wanted = QtCore.Signal(object)  # a tab's own marker (document/marker.py) for the 3D view; None gives it up

    def __init__(self, doc: Any, subjects: Sequence[Subject]) -> None:
        super().__init__()
        self.doc, self.subjects, self.reading, self.theme = doc, list(subjects), Reading(doc), current_theme()
        self.subject = self.subjects[0]
        self.measured: Measured | None = None
        self.member: Member | Unreadable = Unreadable(self.subject.label, "")
        self.sheet_loads: list[tuple[dict[str, Any], Origin]] = []  # those of the frame and the load sheets
        self.strength: list[CheckResult] = []
        self.result: MemberResult | None = None
        self.was_out_of_date = self.chose_materials = False
        self._stored_names = [subject.stored and subject.stored.Name for subject in self.subjects]
        self._model_changed = False
        self._soon, self._after_pause = self._timer(self._check_strength), self._timer(self._check_all)
        self._checking: Generator[None, None, list[MemberResult]] | None = None

    def _timer(self, action: Any) -> Any:
        timer = QtCore.QTimer(self)
        timer.setSingleShot(True)
        # A long task lets timers through, and may be storing these very members.
        timer.timeout.connect(lambda: timer.start(_PAUSE_MS) if watcher.is_paused() else action())
        return timer

    @property
    def everyone(self) -> list[edits.Inputs]:
        """The inputs of all members. After changing them, call `edited`."""
        return [subject.inputs for subject in self.subjects]

    def value(self, path: edits.Path) -> Any:
        return edits.value_at(self.subject.inputs, path)

    def differs(self, path: edits.Path) -> bool:
        shown = self.value(path)
        return any(edits.value_at(inputs, path) != shown for inputs in self.everyone)

    def set_value(self, path: edits.Path, value: Any) -> None:
        self.chose_materials |= path[0] in ("concrete", "steel")
        for inputs in self.everyone:
            edits.set_value(inputs, path, value)
        self.edited()

    def edited(self) -> None:
        self.result = self._checking = None
        self._after_pause.stop()
        self._soon.start(0)

    def model_changed(self) -> None:
        self._model_changed = True
        self.edited()

    def show_member(self, index: int) -> None:
        self.subject, self.result = self.subjects[index], None
        self._check_strength()
        self.was_out_of_date = self._is_out_of_date()
        self.reloaded.emit()
        self.updated.emit()

    def _is_out_of_date(self) -> bool:
        return self.subject.stored is not None and not self.reading.is_current(subject_of(self.subject.stored))

    def settle(self) -> None:
        """Runs now what is waiting for a pause."""
        if self._soon.isActive():
            self._check_strength()
        while self._after_pause.isActive():
            self._check_all()

    def stop(self) -> None:
        self._soon.stop()
        self._after_pause.stop()

    def follow_model(self) -> None:
        """Finds the objects again, as the user may have moved or deleted them with the panel open."""
        if not self._model_changed:
            return
        self._model_changed, self.reading = False, Reading(self.doc)
        for subject, name in zip(self.subjects, self._stored_names, strict=True):
            obj = name and self.doc.getObject(name)
            subject.stored = obj if obj and stored.is_stored_member(obj) else None
            assert subject.host is not None
            host = resolve_host(self.doc, subject.host.key)
            subject.refusal = None if host else tr("{label} is no longer in the model.", label=subject.label)
            if host:
                subject.host, subject.label = host, host.label
        self.was_out_of_date = self._is_out_of_date()

    def _check_strength(self) -> None:
        self._soon.stop()
        if self.doc.Recomputing:
            self._soon.start(50)
            return
        self.follow_model()
        self._checking = None
        self.measured, self.member = self.reading.member(self.subject)
        self.sheet_loads, self.strength = self._read_sheet_loads(), _strength_of(self.member)
        self.sheet_loads[:0] = [(_summary_of(load), FROM_FRAME) for load in self.frame_loads()]
        self._after_pause.start(_PAUSE_MS)
        self.updated.emit()

    def _read_sheet_loads(self) -> list[tuple[dict[str, Any], Origin]]:
        host = self.subject.host
        if host is None or self.measured is None:
            return []
        try:
            loads, origins = self.reading.sheets.loads(host, self.measured), self.reading.sheets.origins(host)
        except InputError:  # the verdict says why
            return []
        return [(load, origins[load["name"]]) for load in loads]

    def frame_loads(self) -> Sequence[Load]:
        """They come before those that were typed, and those of the sheets."""
        if not isinstance(self.member, Member) or self.member.frame is None:
            return ()
        others = len(edits.named_loads(self.subject.inputs)) + sum(one != FROM_FRAME for _, one in self.sheet_loads)
        return self.member.loads[: len(self.member.loads) - others]

    def _check_all(self) -> None:
        """One step of waiting for it. An edit meanwhile drops it."""
        self._after_pause.stop()
        self._checking = self._checking or apart(partial(check_read, [(self.subject, self.measured, self.member)]))
        try:
            next(self._checking)
            self._after_pause.start(0)
        except StopIteration as end:
            self.result, self._checking = end.value[0], None
            self.updated.emit()


def _summary_of(load: Load) -> dict[str, Any]:
    """The least and the greatest value of each diagram."""
    diagrams = {force.name: getattr(load.forces, force.name) for force in FORCES if force.form == "diagram"}
    ranges = {key: range_text(min(one.values), max(one.values)) for key, one in diagrams.items() if one}
    return {"name": load.name, "kind": load.kind, "sustained": tr("by the code"), **ranges}


def _strength_of(member: Member | Unreadable) -> list[CheckResult]:
    """For the drawing only. What stops it also stops the full run, which says why."""
    if isinstance(member, Unreadable) or not all(len(segment.section.bars) for segment in member.segments):
        return []
    try:
        return STRENGTH.run([member])[0].results
    except Exception:
        return []
