"""How verdicts and utilisations read, the same in the report, the tables and the console."""

from collections.abc import Sequence

from ..checks.results import FAIL, PASS, UNCHECKED
from ..language import tr

OUT_OF_DATE = "out_of_date"
CAUTION = "caution"  # how a pass with cautions is shown; never a result's status
CAUTION_COLOUR = "#f5d327"  # it takes dark text
MARKS = {PASS: "✓", CAUTION: "!", FAIL: "✗", UNCHECKED: "?", OUT_OF_DATE: "↻"}  # so that colour is never the only sign


def shown_status(status: str, cautions: Sequence[str]) -> str:
    return CAUTION if status == PASS and cautions else status


def caution_text(caution: str) -> str:
    return tr("Caution: {what}", what=caution)


def status_text(status: str) -> str:
    if status == CAUTION:
        return tr("pass with caution")
    known = {PASS: tr("pass"), FAIL: tr("fail"), UNCHECKED: tr("unchecked"), OUT_OF_DATE: tr("out of date")}
    return known.get(status, status)


def shown_utilisation(utilisation: float, decimals: int = 3) -> float:
    """Rounded, but a failure never rounds down to 1."""
    return max(round(utilisation, decimals), round(1 + 0.1**decimals, decimals) if utilisation > 1 else 0.0)


def utilisation_text(utilisation: float | None, decimals: int = 3) -> str:
    if utilisation is None:
        return "–"
    return f"{shown_utilisation(utilisation, decimals):.{decimals}f}" if utilisation < 1e6 else f"{utilisation:.2e}"
