"""A member with nothing but main bars that run through. Its strength and stability cost little to find."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np

from ..analysis.second_order.capacity import analyse
from ..analysis.second_order.pieces import pieces
from ..checks.buckling import cracked_share
from ..checks.defaults import Assumption, unfavourable_trials
from ..checks.sway import sway_strut
from ..model.member import NO_LINKS, Member, Segment
from .asking import SKETCHES, Question
from .line import Span
from .pattern import with_ideal_bars
from .trial import ENOUGH, with_loads

_LIKE_STIFFNESS = 1.03
_FINENESS = 1

Subject = tuple[str, bool]  # a load, and whether the inputs that are left out are at their unfavourable ends


class Use(NamedTuple):
    """Under one load. `force` is on the dangerous section, with second order; NaN says that nothing was found."""

    load: str
    utilisation: float
    force: np.ndarray
    is_slender: bool


class Sketcher:
    """For a span of one section, under the loads that are named."""

    def __init__(self, span: Span, names: Collection[str], assumptions: Sequence[Assumption]) -> None:
        self._span, self._names, self._assumptions = span, names, assumptions
        self._variants: dict[float, list[Member]] = {}

    def members(self, bars: np.ndarray, subjects: Collection[Subject] | None = None) -> list[tuple[bool, Member]]:
        """For these subjects, or for all; and whether each is a variant."""
        whole, segments = self._span.member, (Segment(with_ideal_bars(self._span.pieces[0].section, bars)),)
        base = replace(whole, segments=segments, cage=None, ideal_bars=True)
        vars(base)["bending"] = whole.bending
        found = []
        for number, part in enumerate([base, *self._variants_of(base)]):
            names = self._names if subjects is None else {name for name, variant in subjects if variant == (number > 0)}
            if loads := tuple(load for load in part.loads if load.name in names and load.kind == "ultimate"):
                member = replace(part, segments=segments, loads=loads, enough=ENOUGH)
                vars(member).update(bending=whole.bending, effective_sections=base.effective_sections)
                found.append((number > 0, member))
        return found

    def _variants_of(self, base: Member) -> list[Member]:
        """The bars change only the sway of a frame, by their stiffness."""
        key = np.log(cracked_share(base)) // np.log(_LIKE_STIFFNESS) if base.frame and base.frame.sways else 0.0
        if key not in self._variants:
            held = replace(with_loads(base, self._names), segments=(replace(base.segments[0], links=NO_LINKS),))
            trials = unfavourable_trials(held, self._assumptions)
            self._variants[key] = [part for part, checks in trials if checks is None or "stability" in checks]
        return self._variants[key]


def uses_of(members: Sequence[Member]) -> Question:
    return Question(_with_sway, members, SKETCHES, 2000)


def _with_sway(members: Sequence[Member]) -> list[list[Use]]:
    return uses(members, _FINENESS, with_struts=True)


def uses(members: Sequence[Member], fineness: int, with_struts: bool = False) -> list[list[Use]]:
    """The worst for each ultimate load. The stations are fixed: the check would refine them at every narrow pass."""
    parts = [(number, piece.member) for number, member in enumerate(members) for piece in pieces(member)]
    struts = [(number, sway_strut(part, members[number].frame)) for number, part in parts if with_struts]
    parts += [(number, strut.under(strut.loads, ENOUGH)) for number, strut in struts if strut]
    parts += [(number, part.long_term) for number, part in parts if part.long_term]
    failure = analyse([part for _, part in parts], fineness).failure
    rows = zip((1 / failure.factor).tolist(), (failure.forces / failure.factor).T, failure.second_order, strict=True)
    found: list[dict[str, Use]] = [{} for _ in members]
    for number, part in parts:
        for load, row in zip(part.ultimate_loads, islice(rows, len(part.ultimate_loads)), strict=True):
            use = Use(load.name, *row)
            found[number][load.name] = max(found[number].get(load.name, use), use, key=severity)
    return [list(own.values()) for own in found]


def severity(use: Use) -> float:
    """An overload outranks a solver that did not converge, and that outranks every pass."""
    return 1 + 1e-9 if np.isnan(use.utilisation) else use.utilisation
