"""Every shape that a document shows, once, in its global place."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import FreeCAD
import Part

from .objects import consumer_of, is_app_link, is_folder, is_ours


@dataclass(frozen=True)
class Instance:
    """An object, or what lies at path below an App::Link: element numbers and the names of objects."""

    obj: Any
    path: tuple[str, ...] = ()

    @property
    def key(self) -> str:
        return "/".join((self.obj.Name, *self.path))

    @property
    def subname(self) -> str:
        return "".join(f"{step}." for step in self.path)

    @property
    def leaf(self) -> Any:
        return self.obj.getSubObject(self.subname, retType=1) if self.path else self.obj

    def title(self, attribute: str) -> str:
        """The Name or Label of each step, with elements numbered from 1."""
        steps = (
            str(int(step) + 1) if step.isdigit() else getattr(Instance(self.obj, self.path[: i + 1]).leaf, attribute)
            for i, step in enumerate(self.path)
        )
        return ".".join((getattr(self.obj, attribute), *steps))

    def shape(self) -> Any:
        """In global coordinates; null if there is none."""
        plain = not self.path and self.obj.isDerivedFrom("Part::Feature")
        shape = self.obj.Shape if plain else self._shown_shape()
        container = self.obj.getParentGeoFeatureGroup()
        if container is None or shape.isNull():
            return shape
        return at_placement(shape, container.getGlobalPlacement().multiply(shape.Placement))

    def _shown_shape(self) -> Any:
        """Until a recompute, Part.getShape gives what another document held before it was edited or closed."""
        original = self.leaf and self.leaf.getLinkedObject(True)
        if original and original.TypeId == "App::Link" and original.LinkedObject is None:
            return Part.Shape()
        if original and original.Document is not self.obj.Document and original.isDerivedFrom("Part::Feature"):
            shape = self.obj.getSubObject(self.subname)
            if isinstance(shape, Part.Shape):
                return shape
        return Part.getShape(self.obj, self.subname)

    def matrix(self) -> Any:
        """Places what it finally shows. Unlike a placement, it may mirror and scale."""
        # Not the matrix that Part.getShape gives, which leaves out the placements behind a LinkTransform.
        behind = self.leaf.getLinkedObject(True, FreeCAD.Matrix(), False)[1]
        matrix = self.obj.getSubObject(self.subname, retType=4).multiply(behind)
        container = self.obj.getParentGeoFeatureGroup()
        return matrix if container is None else container.getGlobalPlacement().toMatrix().multiply(matrix)


def at_placement(shape: Any, placement: Any = None) -> Any:
    """The same geometry, uncopied, at another placement; by default in its own coordinates."""
    moved = Part.Shape(shape)
    moved.Placement = placement or FreeCAD.Placement()
    return moved


def instances_in(objects: list[Any]) -> Iterator[Instance]:
    for obj in objects:
        if _shows_a_shape(obj):
            yield from expanded(Instance(obj))


def expanded(instance: Instance) -> Iterator[Instance]:
    """The instance itself, or the contents of an App::Link that is an array or shows an App::Part."""
    leaf = instance.leaf
    target = leaf.getLinkedObject(True)
    if is_app_link(leaf) and (count := _element_count(instance)):
        steps = [str(index) for index in range(count)]
    elif target.TypeId == "App::Part":
        steps = [child.Name for child in target.Group if child.TypeId == "App::Part" or _shows_a_shape(child)]
    else:
        yield instance
        return
    for step in dict.fromkeys(steps):  # a Group can hold an object twice
        yield from expanded(Instance(instance.obj, (*instance.path, step)))


def _element_count(instance: Instance) -> int:
    leaf = instance.leaf
    # An array that hides its elements stands for each of them itself.
    if instance.path and Instance(instance.obj, instance.path[:-1]).leaf is leaf:
        return 0
    return len(leaf.ElementList) if leaf.TypeId == "App::LinkGroup" else getattr(leaf, "ElementCount", 0)


def _shows_a_shape(obj: Any) -> bool:
    if is_app_link(obj):
        return not is_ours(obj) and consumer_of(obj) is None
    if not obj.isDerivedFrom("Part::Feature") or obj.TypeId == "PartDesign::SubShapeBinder":
        return False
    shape = obj.Shape
    if not hasattr(obj, "IfcClass") and (shape.isNull() or shape.ShapeType in ("Wire", "Edge", "Face", "Vertex")):
        return False
    return not is_ours(obj) and not is_folder(obj) and consumer_of(obj) is None
