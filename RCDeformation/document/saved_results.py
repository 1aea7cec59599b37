"""Results in a stored object, and the fingerprint that says whether they still hold."""

import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from types import SimpleNamespace
from typing import Any

from ..checks.results import CheckResult, MemberResult
from ..model.description import Description
from ..report.findings import worst_of_each
from . import stored
from .memory import kept
from .release import release


def fingerprint(*inputs: Any) -> str:
    text = json.dumps([release(), *inputs], sort_keys=True, default=repr)
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def summary_of(result: MemberResult, marker: Mapping[str, Any] | None) -> dict[str, Any]:
    return {"status": result.status, "utilisation": result.utilisation, "cautions": result.cautions, "marker": marker}


def write_result(
    obj: Any,
    result: MemberResult,
    marker: Mapping[str, Any] | None,
    made_from: str,
    sources: Sequence[Sequence[str]] = (),
) -> None:
    """Every check and load keeps its verdict; only the worst load of each check keeps its values."""
    detailed = {id(check) for check in (*worst_of_each(result.checks).values(), result.governing)}
    rows = [
        [
            c.check,
            c.load,
            c.status,
            c.utilisation,
            c.values if id(c) in detailed else {},
            c.messages,
            c.clause,
            c.advisory,
        ]
        for c in result.checks
    ]
    texts = {"messages": result.messages, "lacking": result.lacking, "cautions": result.cautions}
    described = {"description": result.description._asdict(), "national": result.national}
    obj.Result = stored.pack({"checks": rows, **texts, **described})
    obj.Summary = stored.pack(summary_of(result, marker) | {"sources": list(sources)})
    obj.Fingerprint = made_from


def read_result(obj: Any, name: str, made_from: str) -> MemberResult | None:
    """None unless the stored result was computed from exactly this."""
    result = _unpacked(obj, name) if made_from and obj.Fingerprint == made_from else None
    if result is not None:
        kept(obj)["is sound"] = True
    return result


def result_on_demand(obj: Any, name: str, made_from: str) -> Callable[[], Any] | None:
    """As `read_result`, but one that is known to be sound is unpacked only if it is asked for."""
    if made_from and obj.Fingerprint == made_from and "is sound" in kept(obj):
        return partial(_unpacked, SimpleNamespace(Result=obj.Result), name)
    result = read_result(obj, name, made_from)
    return None if result is None else lambda: result


def _unpacked(obj: Any, name: str) -> MemberResult | None:
    data = stored.unpack(obj, "Result")
    if data is None:
        return None
    try:
        checks = [CheckResult(*row) for row in data["checks"]]
        known = data["description"]
        description = Description(known["kind"], known["size"] and tuple(known["size"]), known["length"], known["bars"])
        texts = data["messages"], data["lacking"], data["cautions"]
        return MemberResult(name, checks, *texts, description, national=data.get("national"))
    except (KeyError, TypeError):
        return None
