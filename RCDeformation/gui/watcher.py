"""Keeps the tree and the 3D view true: after any change to a document, its results are compared with the model."""

from collections.abc import Callable, Iterator
from time import monotonic
from typing import Any

import FreeCAD

from ..document import stored
from .libraries import missing_libraries
from .qt import QtCore
from .view_provider import MemberViewProvider, provider_of

_PAUSE_MS = 150
_SLICE_SECONDS = 0.05
_HARMLESS = frozenset(("Visibility", "Label2", "_GroupTouched", "_LinkTouched"))

# Each is called at once, with the document's name and whether it is being closed. It must not read the document.
listeners: list[Callable[[str, bool], None]] = []
# Each is called with the document, when all its stored members show their true state.
after_sweep: list[Callable[[Any], None]] = []


class _Watcher:
    def __init__(self) -> None:
        self.suspects: dict[str, set[str]] = {}  # by document: the stored members to look at first
        self.sweeps: dict[str, Iterator[None]] = {}
        self.timer = QtCore.QTimer()
        self.timer.setSingleShot(True)
        self.timer.timeout.connect(self.work)

    def slotCreatedObject(self, obj: Any) -> None:
        self.changed(obj.Document)

    def slotDeletedObject(self, obj: Any) -> None:
        self.slotChangedObject(obj, "Shape")

    def slotChangedObject(self, obj: Any, name: str) -> None:
        doc = obj.Document
        if name in _HARMLESS or doc is None:
            return
        suspects = self.changed(doc)
        if name in ("Shape", "Placement", "Inputs") and not doc.Restoring:
            host = getattr(obj, "Host", None)
            near = [obj, *obj.InList, *getattr(host, "InList", ())]
            suspects.update(other.Name for other in near if stored.is_stored_member(other))

    def slotUndoDocument(self, doc: Any) -> None:
        self.changed(doc)

    slotRedoDocument = slotUndoDocument

    def slotDeletedDocument(self, doc: Any) -> None:
        for listener in list(listeners):
            listener(doc.Name, True)
        self.suspects.pop(doc.Name, None)
        self.sweeps.pop(doc.Name, None)

    def changed(self, doc: Any) -> set[str]:
        # A link may show another document's solid, so a change in one concerns those that depend on it.
        for concerned in (doc, *getattr(doc, "InList", ())):
            self.sweeps.pop(concerned.Name, None)
            self.suspects.setdefault(concerned.Name, set())
            for listener in list(listeners):
                listener(concerned.Name, False)
        self.timer.start(_PAUSE_MS)
        return self.suspects[doc.Name]

    def work(self, seconds: float = _SLICE_SECONDS) -> None:
        """In slices, so that a large model stays responsive."""
        end, documents = monotonic() + seconds, FreeCAD.listDocuments()
        for name in list(self.suspects):
            doc = documents.get(name)
            if doc is not None and (doc.Restoring or doc.Recomputing):
                continue
            for _ in self.sweeps.setdefault(name, _sweep(doc, self.suspects[name])) if doc else ():
                if monotonic() > end:
                    self.timer.start(0)
                    return
            self.suspects.pop(name, None)
            self.sweeps.pop(name, None)
        if self.suspects:
            self.timer.start(_PAUSE_MS)


def _sweep(doc: Any, suspects: set[str]) -> Iterator[None]:
    members = sorted(stored.stored_members(doc), key=lambda obj: obj.Name not in suspects)
    providers: list[MemberViewProvider] = [provider_of(obj) for obj in members]
    if not members or missing_libraries():
        return
    from ..document.reading import Reading
    from ..document.subjects import subject_of

    reading = Reading(doc)
    for obj, provider in zip(members, providers, strict=True):
        try:
            is_current = reading.is_current(subject_of(obj))
        except Exception:  # a broken solid must not leave the members after it showing a pass
            is_current = False
        provider.show(is_current)
        yield
    for listener in list(after_sweep):
        listener(doc)


_watchers: list[_Watcher] = []


def start() -> None:
    if not _watchers:
        _watchers.append(_Watcher())
        FreeCAD.addDocumentObserver(_watchers[0])


def refresh(doc: Any) -> None:
    """Looks at the document again soon, as after a change of the settings."""
    for watcher in _watchers:
        watcher.changed(doc)


def settle() -> None:
    """Finishes now what would be done in the background, as before a screenshot."""
    for watcher in _watchers:
        watcher.work(float("inf"))
