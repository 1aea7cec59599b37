"""Finds the columns and beams of a document."""

from collections.abc import Callable, Iterable
from copy import copy
from functools import cache
from hashlib import sha256
from typing import Any
from weakref import WeakKeyDictionary

from ...language import tr
from ...recognition.bars import BarLookup
from ...recognition.description import Description
from ...recognition.measured import LeftOut
from ...recognition.mesh import Mesh
from ...recognition.screening import Solid, compare, examine
from ..memory import kept, latest
from .bar_index import BarIndex
from .hosts import Host, host_at, hosts_at
from .instances import Instance, instances_in
from .native_ifc import is_unexpanded_level
from .objects import groups_of, hosts_bars, ifc_type_of, is_ifc_container, material_of, names_of

Bars = Callable[[], BarLookup]
_digests: WeakKeyDictionary[Mesh, bytes] = WeakKeyDictionary()


def find_members(doc: Any) -> tuple[list[Host], list[LeftOut]]:
    """The members in the document's order, and the other solids, each with the reason why it is none."""
    return members_among(instances_in(doc.Objects), bars_on_demand(doc))


def bars_on_demand(doc: Any) -> Bars:
    return cache(lambda: BarIndex(doc))


def members_among(instances: Iterable[Instance], bars: Bars | None = None) -> tuple[list[Host], list[LeftOut]]:
    """Without `bars`, only those that name their host speak for a doubtful solid."""
    found = [one for instance in instances for one in _recalled(instance, bars)]
    pairs = [one for one in found if not isinstance(one, LeftOut)]
    solids = [solid for _, solid in pairs]
    if bars and pairs:  # a whole document, whose solids are mostly as they were
        verdicts = iter(
            latest(pairs[0][0].obj.Document, "compared", lambda: _compared(solids), [*map(_traits, solids)])
        )
    else:
        verdicts = iter(_compared(solids))
    outcomes = [one if isinstance(one, LeftOut) else next(verdicts) or one[0] for one in found]
    return [one for one in outcomes if isinstance(one, Host)], [one for one in outcomes if isinstance(one, LeftOut)]


def _compared(solids: list[Solid]) -> list[LeftOut | None]:
    judged = [copy(solid) for solid in solids]  # those that were given are kept as they are
    if judged:
        compare(judged)
    return [solid.left_out() for solid in judged]


def _traits(solid: Solid) -> tuple[Any, ...]:
    """All that `compare` goes by. A recompute, as of a Rebar's host, gives a new mesh of the same triangles."""
    body = solid.body and (_digest_of(solid.body.mesh), solid.body.matrix.tobytes(), solid.body.role)
    return solid.key, solid.label, solid.description, solid.hosts_bars, solid.objection, solid.fault, body


def _digest_of(mesh: Mesh) -> bytes:
    if mesh not in _digests:
        _digests[mesh] = sha256(mesh.corners.tobytes()).digest()
    return _digests[mesh]


def description_of(instance: Instance) -> Description:
    leaf = instance.leaf
    return Description(ifc_type_of(leaf), material_of(leaf), names_of(leaf), groups_of(instance.obj))


def _recalled(instance: Instance, bars: Bars | None) -> list[tuple[Host, Solid] | LeftOut]:
    """What depends on other objects, such as a doubt that their bars could settle, is not kept."""
    if is_unexpanded_level(instance.leaf):
        reason = tr("Its contents are not loaded. Expand it in the tree.")
        return [LeftOut(instance.key, instance.title("Label"), reason, unmeasurable=True)]
    known, what, needs_bars = kept(instance.obj), ("examined", instance.path, bars is None), False
    if what in known:
        return known[what]

    def asked_bars() -> BarLookup:
        nonlocal needs_bars
        assert bars is not None
        needs_bars = True
        return bars()

    found = _examined(instance, bars and asked_bars)
    if not needs_bars:
        known[what] = found
    return found


def _examined(instance: Instance, bars: Bars | None) -> list[tuple[Host, Solid] | LeftOut]:
    leaf, hosts = instance.leaf, hosts_at(instance)
    description = description_of(instance)
    is_ruled_out = description.reason_against() is not None
    if is_ruled_out and hosts:
        hosts = [host_at(instance)]  # one line for all its solids
    elif not hosts and not is_ruled_out and (description.is_typed or hosts_bars(leaf)) and instance.shape().isNull():
        reason = tr("It has no shape. Recompute it, or for a NativeIFC object set its Shape Mode to Shape.")
        return [LeftOut(instance.key, host_at(instance).label, reason, unmeasurable=True)]
    elif is_ifc_container(leaf) and getattr(leaf, "ShapeMode", "Shape") != "Shape":
        reason = tr("Its contents are not loaded. Expand it, or set its Shape Mode to Shape.")
        return [LeftOut(instance.key, instance.title("Label"), reason)]
    has_bars = bool(hosts) and hosts_bars(leaf)
    if hosts and not (is_ruled_out or description.is_typed or has_bars or instance.shape().Solids):
        return []
    return [(host, examine(Solid(host.key, host.label, description, has_bars), host.body, bars)) for host in hosts]
