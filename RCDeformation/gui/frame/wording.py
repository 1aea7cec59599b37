"""The choices that several of the frame's dialogs offer."""

from collections.abc import Sequence
from typing import Any

from ...codes.rules.actions import ActionRules
from ...document.geometry import resolve_host
from ...files.tables.grid import listed
from ...language import tr


def terrain_titles(actions: ActionRules) -> dict[str, str]:
    first, *_, last = actions.terrains
    ends = {first: tr("{name}: the most open", name=first), last: tr("{name}: the most built up", name=last)}
    return {name: ends.get(name, name) for name in actions.terrains}


def solids_text(doc: Any, keys: Sequence[str]) -> str:
    hosts = (resolve_host(doc, key) for key in keys)
    return listed([host.label if host else tr("a deleted solid") for host in hosts])


def wall_titles() -> dict[str, str]:
    return {"": tr("not known: only loads"), "concrete": tr("concrete"), "masonry": tr("masonry")}
