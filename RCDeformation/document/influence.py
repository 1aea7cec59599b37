"""Which objects may read differently after some have changed.

A change reaches all that refer to the object, however remotely. From those it reaches what they are made of or
hosted by, as an ingredient is no member and a host of bars is one; and the contents of a folder that was moved or
renamed. From these it again reaches all that refer to them.
"""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from . import stored
from .geometry.objects import is_app_link, is_folder


class _Node(NamedTuple):
    """One object. All sets hold names."""

    refers_to: frozenset[str] = frozenset()
    parts: frozenset[str] = frozenset()  # of those, all but its contents and the original that it copies
    contents: frozenset[str] = frozenset()
    as_folder: Any = None  # what its contents take from it
    is_shaped: bool = False  # it has, shows or holds shapes
    is_flat: bool = False  # a sketch or a wire, which many members may share
    leans_outside: bool = False


_ABSENT = _Node()


def _node_of(obj: Any) -> _Node:
    doc, referred = obj.Document, obj.OutList
    names = frozenset(other.Name for other in referred if other.Document is doc and not stored.is_stored_member(other))
    contents, as_folder = frozenset[str](), None
    if is_folder(obj):
        contents = names & {other.Name for other in obj.Group}
        as_folder = obj.Label, obj.Placement.toMatrix().A if hasattr(obj, "Placement") else None
    original = getattr(obj, "LinkedObject" if is_app_link(obj) else "CloneOf", None)
    return _Node(
        names,
        names - contents - {getattr(original, "Name", "")},
        contents,
        as_folder,
        as_folder is not None or is_app_link(obj) or obj.isDerivedFrom("Part::Feature"),
        obj.isDerivedFrom("Part::Part2DObject"),
        any(other.Document is not doc for other in referred),
    )


def _condition_of(obj: Any) -> tuple[list[str], int]:
    """What can change without a word from FreeCAD."""
    shape = obj.Shape if obj.isDerivedFrom("Part::Feature") else None
    return obj.State, 0 if shape is None or shape.isNull() else shape.hashCode()


class Influence:
    def __init__(self, doc: Any) -> None:
        self._doc = doc
        self._nodes: dict[str, _Node] = {}
        self._conditions: dict[str, Any] = {}
        self.leans_outside = False  # on another document
        self.reached_by(set())

    def reached_by(self, changed: set[str]) -> set[str]:
        """Since the last call. Objects that have come or gone, or whose condition has changed, are found here."""
        objects = {obj.Name: obj for obj in self._doc.Objects if not stored.is_stored_member(obj)}
        conditions = {name: _condition_of(obj) for name, obj in objects.items()}
        changed = changed | (self._conditions.keys() - conditions.keys())
        changed |= {name for name, condition in conditions.items() if condition != self._conditions.get(name)}
        self._conditions = conditions
        if not changed:
            return changed
        before = self._nodes
        after = self._nodes = {
            name: _node_of(obj) if name in changed else before[name] for name, obj in objects.items()
        }
        self.leans_outside = any(node.leans_outside for node in after.values())
        return _reached(changed, before, after) if before else changed


def _reached(changed: set[str], before: dict[str, _Node], after: dict[str, _Node]) -> set[str]:
    users: dict[str, list[str]] = {}
    for name, node in (*after.items(), *((name, before[name]) for name in changed & before.keys())):
        for other in node.refers_to:
            users.setdefault(other, []).append(name)

    def shaped(names: Iterable[str]) -> list[str]:
        return [name for name in names if after.get(name, _ABSENT).is_shaped]

    above = _closure(changed, lambda name: users.get(name, ()))
    entered: set[str] = set()
    for name in above:
        old, new = before.get(name, _ABSENT), after.get(name, _ABSENT)
        if old.is_shaped or new.is_shaped:
            entered |= old.parts | new.parts
            entered |= old.contents ^ new.contents if old.as_folder == new.as_folder else old.contents | new.contents
    below = _closure(shaped(entered), lambda name: shaped(after[name].parts | after[name].contents))
    solids = [name for name in below if not after[name].is_flat]
    return above | below | _closure(solids, lambda name: users.get(name, ()))


def _closure(names: Iterable[str], neighbours: Callable[[str], Iterable[str]]) -> set[str]:
    waiting = list(found := set(names))
    while waiting:
        new = set(neighbours(waiting.pop())) - found
        found |= new
        waiting += new
    return found
