"""What the checks give back, and the verdict that follows from it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from math import isfinite
from typing import Any

import numpy as np

from ..language import tr
from ..model.description import Description
from ..model.member import Member

RESULT_FORMAT = 1
PASS, FAIL, UNCHECKED = "pass", "fail", "unchecked"
UNANCHORED = 99.0  # the utilisation of anchorage where the bars carry nothing
_SAME_SHARE = 1e-4  # two utilisations that are closer than this read the same


@dataclass(slots=True)
class CheckResult:
    """One check under one load. `values` holds plain JSON data, with None and never NaN."""

    check: str
    load: str | None
    status: str
    utilisation: float | None
    values: dict[str, Any] = field(default_factory=dict)
    messages: list[str] = field(default_factory=list)
    clause: str = ""
    advisory: bool = False  # a research method: it warns, and does not decide the verdict

    def as_dict(self) -> dict[str, Any]:
        return {
            "check": self.check,
            "load": self.load,
            "status": self.status,
            "utilisation": self.utilisation,
            "values": self.values,
            "messages": self.messages,
            "clause": self.clause,
            "advisory": self.advisory,
        }


def judge(utilisation: float | None) -> str:
    """None or NaN, as from a solver that did not converge, is never a pass."""
    if utilisation is None or utilisation != utilisation:
        return UNCHECKED
    return PASS if utilisation <= 1 else FAIL


def plain(value: float | None) -> float | None:
    """A number fit for a result: a Python float, or None for NaN and infinity."""
    return float(value) if value is not None and isfinite(value) else None


def listed(array: np.ndarray) -> list[Any]:
    """As `plain`, for a whole array."""
    finite = np.isfinite(array)
    return (array if finite.all() else np.where(finite, array, None)).tolist()  # type: ignore[call-overload]


@dataclass
class Findings:
    """What one check found on one member."""

    results: list[CheckResult] = field(default_factory=list)
    messages: list[str] = field(default_factory=list)  # assumptions and warnings, shown with the member
    lacking: list[str] = field(default_factory=list)  # what was not checked for lack of optional input, and why
    cautions: list[str] = field(default_factory=list)  # known dangers that do not decide the verdict


@dataclass(frozen=True)
class Check:
    """`run` takes members that have bars and an ultimate load or a service one, and gives the findings of each."""

    name: str
    title: Callable[[], str]
    run: Callable[[Sequence[Member]], list[Findings]]


@dataclass
class MemberResult:
    name: str
    checks: list[CheckResult] = field(default_factory=list)
    messages: list[str] = field(default_factory=list)
    lacking: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    description: Description = field(default_factory=Description)
    code: str | None = None  # its name
    forces_from: str | None = None  # "given", "frame" or "frame and given"
    national: dict[str, Any] | None = None  # the annex and the values used, if its code has such

    @property
    def in_frame(self) -> bool:
        return "frame" in (self.forces_from or "")

    @property
    def status(self) -> str:
        """A known failure outranks what is unchecked; a pass needs the strength check, and every other to hold."""
        statuses = {check.status for check in self.checks if not check.advisory}
        if FAIL in statuses:
            return FAIL
        return PASS if statuses == {PASS} and any(check.check == "strength" for check in self.checks) else UNCHECKED

    @property
    def _worst(self) -> CheckResult | None:
        deciding = [c for c in self.checks if not c.advisory and (c.utilisation is not None or c.status == FAIL)]
        return max(deciding, key=lambda check: (check.status == FAIL, check.utilisation or 0), default=None)

    @property
    def governing(self) -> CheckResult | None:
        """The check that decides: failures first, then by utilisation."""
        worst = self._worst
        return worst and (self.repeated_by(worst) or worst)

    def repeated_by(self, check: CheckResult) -> CheckResult | None:
        """The strength result that a stability result adds nothing to."""
        if check.check != "stability" or check.utilisation is None:
            return None
        least, wanted = check.utilisation * (1 - _SAME_SHARE), ("strength", check.load, check.status)
        same = (c for c in self.checks if (c.check, c.load, c.status) == wanted and (c.utilisation or 0) >= least)
        return next(same, None)

    @property
    def utilisation(self) -> float | None:
        """None for an unchecked member, whose partial results must not read as a margin."""
        worst = self._worst
        return None if worst is None or self.status == UNCHECKED else worst.utilisation

    def as_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "status": self.status,
            "utilisation": self.utilisation,
            "kind": self.description.kind,
            "size": self.description.size and list(self.description.size),
            "length": self.description.length,
            "forces_from": self.forces_from,
            "national": self.national,
            "cautions": self.cautions,
            "messages": self.messages,
            "lacking": self.lacking,
            "not_covered": not_covered(self.in_frame),
            "checks": [check.as_dict() for check in self.checks],
        }


def not_covered(in_frame: bool = False) -> list[str]:
    """What no check looks at."""
    return [
        tr("warping torsion"),
        tr("links at laps, the radii of bends, and the anchorage of links and bundles"),
        tr("a bar in each corner, and the greatest spacing of main bars"),
        tr("fire"),
        tr("fatigue"),
        tr("seismic detailing"),
        tr("prestress"),
        tr("lateral-torsional buckling"),
        tr("slabs and foundations") if in_frame else tr("the stability of the frame as a whole"),
    ]


def results_as_dict(results: Sequence[MemberResult]) -> dict[str, Any]:
    return {"format": RESULT_FORMAT, "members": [result.as_dict() for result in results]}
