"""Tells when a frame has to be analysed again. Nothing is meshed or solved."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from ...recognition.body import role_of
from ..geometry import BarIndex, Host, signature
from ..geometry.hosts import hosts_at
from ..geometry.instances import Instance
from ..geometry.objects import BAR_ROLES, groups_of, ifc_type_of, material_of, names_of
from ..memory import recall
from ..model.dropped import dropped_keys
from ..model.member_list import instances_of
from .records import frame_objects


def model_signature(doc: Any, bars: BarIndex | None) -> Iterator[Any]:
    """Plain data that changes with any solid but a bar, with what tells its kind, and with any object of the frame."""
    yield sorted(dropped_keys(doc))
    for obj in frame_objects(doc):
        held = ([one.Name for one in getattr(obj, name, ()) if one] for name in ("Solids", "Group"))
        data = (getattr(obj, name, None) for name in ("FormatVersion", "Inputs", "SolidKeys"))
        yield obj.Name, obj.Label, *data, *held
    for obj in doc.Objects:
        try:
            for instance in instances_of(obj):
                if found := recall(obj, ("in the frame", instance.path), partial(_described, instance)):
                    words, hosts = found
                    yield *words, [(host.key, signature(host, bars)) for host in hosts]
        except Exception as error:  # the search meets the same fault, and reports it
            yield obj.Name, type(error).__name__


def _described(instance: Instance) -> tuple[tuple[str, ...], list[Host]] | None:
    """What tells its kind, and its solids. None if it can be no part of a frame."""
    leaf = instance.leaf
    if role_of(kind := ifc_type_of(leaf)) in BAR_ROLES:
        return None
    if not (hosts := hosts_at(instance)) and not instance.shape().isNull():
        return None
    return (instance.title("Label"), kind, material_of(leaf), names_of(leaf), groups_of(instance.obj)), hosts
