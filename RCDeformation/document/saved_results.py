"""Results in a stored object, and the fingerprint that says whether they still hold."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from typing import Any

from .. import __version__
from ..checks.results import CheckResult, MemberResult
from ..report import findings
from . import stored

# How cautions begin in results saved without the key `cautions`. Those texts are fixed, so these never change.
_CAUTION_OPENINGS = (
    *("Anchorage is NOT checked", "Анкерування НЕ перевіряється", "Анкеровка НЕ проверяется"),
    "Shear is not verified",
    "Міцність на дію поперечної сили не підтверджено",
    "Прочность на действие поперечной силы не подтверждена",
)


def fingerprint(*inputs: Any) -> str:
    text = json.dumps([__version__, *inputs], sort_keys=True, default=repr)
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def worst_of_each(checks: Sequence[CheckResult]) -> dict[str, CheckResult]:
    """By the check's name alone, with all of a member's joints together, as the panel lists them."""
    names = dict.fromkeys(check.check for check in checks)
    return {name: max((c for c in checks if c.check == name), key=findings.severity) for name in names}


def summary_of(result: MemberResult, marker: Mapping[str, Any] | None) -> dict[str, Any]:
    return {"status": result.status, "utilisation": result.utilisation, "cautions": result.cautions, "marker": marker}


def write_result(obj: Any, result: MemberResult, marker: Mapping[str, Any] | None, made_from: str) -> None:
    """Every check and load keeps its verdict; only the worst load of each check keeps its values."""
    detailed = {id(check) for check in (*findings.worst_of_each(result.checks).values(), result.governing)}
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
    obj.Result = stored.pack({"checks": rows, **texts})
    obj.Summary = stored.pack(summary_of(result, marker))
    obj.Fingerprint = made_from


def read_result(obj: Any, name: str, made_from: str) -> MemberResult | None:
    """None unless the stored result was computed from exactly this."""
    data = stored.unpack(obj, "Result") if made_from and obj.Fingerprint == made_from else None
    if data is None:
        return None
    try:
        checks = [CheckResult(*row) for row in data["checks"]]
        return MemberResult(name, checks, data["messages"], data["lacking"], cautions_in(data))
    except (KeyError, TypeError):
        return None


def cautions_in(data: Mapping[str, Any]) -> list[str]:
    """Of a stored `Result`. One that was saved without the key has them among its other texts."""
    if "cautions" in data:
        return data["cautions"]
    return [text for text in (*data["lacking"], *data["messages"]) if str(text).startswith(_CAUTION_OPENINGS)]
