"""What has been read from each object of a document, kept until that object, or one that it leans on, changes.

Nothing is kept until `start` is called, as the GUI does. Importing this loads nothing heavy.
"""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

import FreeCAD

from ..language import current_language
from . import stored

Value = TypeVar("Value")
Kept = dict[Hashable, Any]


class _Memory:
    def __init__(self, doc: Any) -> None:
        from .influence import Influence

        self.influence: Influence = Influence(doc)
        self.language = current_language()  # of the texts that are kept
        self.by_object: dict[str, Kept] = {}
        self.of_document: Kept = {}
        self.changed: set[str] = set()
        self.is_behind = False


_memories: dict[Any, _Memory] = {}  # by document
_observers: list["_Observer"] = []


def _memory_of(doc: Any) -> _Memory | None:
    if not _observers or doc is None:
        return None
    memory = _memories.get(doc)
    if memory is None or memory.language != current_language():
        memory = _memories[doc] = _Memory(doc)
    if memory.is_behind:
        del _memories[doc]  # a fault on the way must leave nothing behind
        for name in memory.influence.reached_by(memory.changed):
            memory.by_object.pop(name, None)
        _memories[doc], memory.changed, memory.is_behind = memory, set(), False
    return memory


def kept(obj: Any) -> Kept:
    """What is known of the object. Whatever is put in it must follow from that object, and never be altered."""
    memory = _memory_of(obj.Document)
    return memory.by_object.setdefault(obj.Name, {}) if memory else {}


def recall(obj: Any, what: Hashable, make: Callable[[], Value], given: Any = None) -> Value:
    """`make` is called again once the object has changed, or `given`, which is all else that it depends on."""
    return _recalled(kept(obj), what, make, given)


def latest(doc: Any, what: Hashable, make: Callable[[], Value], given: Any) -> Value:
    """For what depends on `given` alone."""
    memory = _memory_of(doc)
    return _recalled(memory.of_document if memory else {}, what, make, given)


def _recalled(known: Kept, what: Hashable, make: Callable[[], Value], given: Any) -> Value:
    if (last := known.get(what)) is None or last[0] != given:
        last = known[what] = given, make()
    return last[1]


def look_again(doc: Any) -> None:
    """For the changes of which FreeCAD tells nobody, such as an object's mark for a recompute."""
    if doc in _memories:
        _memories[doc].is_behind = True


def is_started() -> bool:
    return bool(_observers)


class _Observer:
    def slotChangedObject(self, obj: Any, name: str = "") -> None:
        doc = obj.Document
        _forget_dependants(doc)
        if (memory := _memories.get(doc)) is None:
            return
        if name and stored.is_stored_member(obj):  # no other object's reading depends on it
            memory.by_object.pop(obj.Name, None)
        else:
            memory.changed.add(obj.Name)
            memory.is_behind = True

    slotCreatedObject = slotDeletedObject = slotChangedObject

    def slotAppendDynamicProperty(self, owner: Any, _name: str) -> None:
        if isinstance(owner, FreeCAD.DocumentObject):
            self.slotChangedObject(owner)

    slotRemoveDynamicProperty = slotAppendDynamicProperty

    def slotRecomputedDocument(self, doc: Any) -> None:
        _forget_dependants(doc)
        look_again(doc)

    # These restore each property and object as an edit would, so the slots above have been told of them all.
    slotUndoDocument = slotRedoDocument = slotAbortTransaction = slotRecomputedDocument

    def slotFinishSaveDocument(self, doc: Any, _path: str) -> None:
        """The saved file tells whether a shape that is marked for a recompute is out of date."""
        _forget_dependants(doc)
        if memory := _memories.get(doc):
            memory.changed |= {obj.Name for obj in doc.Objects if "Touched" in obj.State}
            memory.is_behind = True

    def slotDeletedDocument(self, doc: Any) -> None:
        _forget_dependants(doc)
        _memories.pop(doc, None)

    slotCreatedDocument = slotDeletedDocument


def _forget_dependants(changed: Any) -> None:
    for doc in [doc for doc, memory in _memories.items() if doc is not changed and memory.influence.leans_outside]:
        del _memories[doc]


def start() -> None:
    if not _observers:
        _observers.append(_Observer())
        FreeCAD.addDocumentObserver(_observers[0])


def stop() -> None:
    while _observers:
        FreeCAD.removeDocumentObserver(_observers.pop())
    _memories.clear()
