"""Keeps the tree and the 3D view true: after any change to a document, its results are compared with the model."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from time import monotonic, process_time
from typing import Any

import FreeCAD

from ..document import background, memory, stored
from . import garbage
from .libraries import missing_libraries
from .qt import QtCore
from .view_provider import MemberViewProvider, provider_of

_PAUSE_MS = 150
_SLICE_SECONDS, _LONGEST_SLICE_SECONDS = 0.05, 0.1
MOST_AT_ONCE, _MOST_UNSURE_SECONDS = 60, 0.3  # beyond either, verdicts are withheld until they are confirmed
_HARMLESS = frozenset(("Visibility", "Label2", "_GroupTouched", "_LinkTouched"))

# Each is called at once, with the document's name and whether it is being closed. It must not read the document.
listeners: list[Callable[[str, bool], None]] = []
# Each is called with the document, when its verdicts are withheld because comparing them will take a while.
when_pending: list[Callable[[Any], None]] = []
# Each is called with the document, when all its stored members know their true state. It may be a generator, to work
# in steps; the next change ends it.
after_sweep: list[Callable[[Any], Iterator[None] | None]] = []
# Each is called with the document and a few subjects whose results have just been stored.
when_checked: list[Callable[[Any, list[Any]], None]] = []

_readings: dict[str, Any] = {}
_vouched: dict[str, Collection[str]] = {}


class _Watcher:
    def __init__(self) -> None:
        self.suspects: dict[str, None] = {}  # the documents to look at, in their order
        self.sweeps: dict[str, Iterator[bool | None]] = {}
        self.pauses, self.rested_since = 0, float("inf")
        self.timer = QtCore.QTimer()
        self.timer.setSingleShot(True)
        self.timer.timeout.connect(self.work)

    def slotCreatedObject(self, obj: Any) -> None:
        self.changed(obj.Document)

    def slotDeletedObject(self, obj: Any) -> None:
        self.slotChangedObject(obj, "Shape")

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name not in _HARMLESS and (doc := obj.Document) is not None:
            self.changed(doc)

    def slotUndoDocument(self, doc: Any) -> None:
        self.changed(doc)

    slotRedoDocument = slotRecomputedDocument = slotUndoDocument

    def slotDeletedDocument(self, doc: Any) -> None:
        for listener in list(listeners):
            listener(doc.Name, True)
        self.suspects.pop(doc.Name, None)
        self.forget(doc.Name)

    def forget(self, name: str) -> None:
        for by_document in (self.sweeps, _readings, _vouched):
            by_document.pop(name, None)

    def changed(self, doc: Any) -> None:
        # A link may show another document's solid, so a change in one concerns those that depend on it.
        for concerned in (doc, *getattr(doc, "InList", ())):
            self.forget(concerned.Name)
            self.suspects.setdefault(concerned.Name)
            for listener in list(listeners):
                listener(concerned.Name, False)
        self.timer.start(_PAUSE_MS)

    def work(self, to_the_end: bool = False) -> None:
        """In slices, so that a large model stays responsive. Where a repaint between them is slow, they grow."""
        garbage.put_off(is_busy)
        seconds = min(max(monotonic() - self.rested_since, _SLICE_SECONDS), _LONGEST_SLICE_SECONDS)
        end, documents, self.rested_since = monotonic() + seconds, FreeCAD.listDocuments(), float("inf")
        for name in list(self.suspects):
            doc = documents.get(name)
            if doc is not None and (doc.Restoring or doc.Recomputing or self.pauses):
                continue
            for wants_paint in self.sweeps.setdefault(name, _sweep(doc)) if doc else ():
                if not to_the_end and (wants_paint or monotonic() > end):
                    self.rested_since = monotonic()
                    self.timer.start(0)
                    return
            self.suspects.pop(name, None)
            self.sweeps.pop(name, None)
        if self.suspects:
            self.timer.start(_PAUSE_MS)


def _sweep(doc: Any) -> Iterator[bool | None]:
    """Yields True where what it has just shown must be painted before it goes on."""
    members = stored.stored_members(doc)
    providers: list[MemberViewProvider] = [provider_of(obj) for obj in members]
    if members and missing_libraries():
        return
    # Nothing is drawn until all are compared, as each repaint of a large model takes long.
    verdicts: list[bool] = []
    comparing, lapsed, spent, resumed = _compare(doc, members, verdicts), 0, 0.0, process_time()
    for is_new in comparing:
        if is_new:
            provider = providers[len(verdicts) - 1]
            lapsed += provider.is_pending or (provider.is_current and not verdicts[-1])
        spent += process_time() - resumed
        if lapsed > MOST_AT_ONCE or spent > _MOST_UNSURE_SECONDS:
            yield from _withhold(doc, providers)
            yield from (None for _ in comparing)
        yield None
        resumed = process_time()
    # The table need not wait for markers that are withheld or were out of date: a thousand take seconds to draw.
    later = []
    for provider, is_current in zip(providers, verdicts, strict=True):
        if is_current and (provider.is_pending or not provider.is_current):
            later.append(provider)
            provider.is_current = True
        else:
            provider.show(is_current)
        yield None
    for listener in list(after_sweep):
        yield from listener(doc) or ()
    for provider in later:
        provider.show(True)
        yield None


def _withhold(doc: Any, providers: list[MemberViewProvider]) -> Iterator[bool | None]:
    yield True  # so that it has a slice of its own
    for provider in providers:
        provider.set_pending(True)
    yield None
    for withhold in list(when_pending):
        withhold(doc)
    yield True


def _compare(doc: Any, members: list[Any], verdicts: list[bool]) -> Iterator[bool]:
    """Yields True after it has added a verdict."""
    vouched = _vouched.get(doc.Name, ())
    if any(obj.Name not in vouched for obj in members):
        yield from (False for _ in reading_of(doc).gather_bars())
    for obj in members:
        verdicts.append(obj.Name in vouched or _is_current(obj))
        yield True


def _is_current(obj: Any) -> bool:
    from ..document.subjects import subject_of

    try:
        return reading_of(obj.Document).is_current(subject_of(obj))
    except Exception:  # a broken solid must not leave the members after it showing a pass
        return False


def reading_of(doc: Any) -> Any:
    """A Reading that is shared until the document changes, as gathering a large model's bars takes seconds."""
    from ..document.reading import Reading

    if doc.Name not in _readings:
        _readings[doc.Name] = Reading(doc)
    return _readings[doc.Name]


def vouch_for(doc: Any, names: Collection[str]) -> None:
    """These stored members have just been checked, so the coming sweep need not compare them again."""
    _vouched[doc.Name] = names


_watchers: list[_Watcher] = []


def start() -> None:
    if not _watchers:
        memory.start()
        background.allow()
        _watchers.append(_Watcher())
        FreeCAD.addDocumentObserver(_watchers[0])


def refresh(doc: Any, at_once: bool = False) -> None:
    """Looks at the document again soon, as after a change of the settings; or at once, when no more will follow."""
    for watcher in _watchers:
        watcher.changed(doc)
        if at_once:
            watcher.timer.start(0)


def settle() -> None:
    """Finishes now what would be done in the background, as before a screenshot."""
    for watcher in _watchers:
        watcher.work(to_the_end=True)


def is_busy() -> bool:
    return any(watcher.suspects or watcher.pauses for watcher in _watchers)


def is_paused() -> bool:
    return any(watcher.pauses for watcher in _watchers)


@contextmanager
def paused() -> Iterator[None]:
    """For a long task that lets events through, and should not share its time."""
    for watcher in _watchers:
        watcher.pauses += 1
    try:
        yield
    finally:
        for watcher in _watchers:
            watcher.pauses -= 1
