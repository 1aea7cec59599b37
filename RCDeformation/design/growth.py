"""Which size or class must grow, and to what, for a cage to pass. Every answer is one that was designed."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..analysis.upright import upright
from ..checks import scope
from ..checks.defaults import Assumption
from ..checks.results import CheckResult
from ..errors import UncheckableError
from ..materials.concrete import Concrete
from ..model.member import Member, Segment
from ..section.geometry import Section
from .alike import Need, leader_of
from .asking import Search, together
from .contour import is_round
from .envelope import main_axis
from .lessons import OF_SECTIONS
from .line import Line, Span
from .request import Request
from .search import Designer
from .sizing import can_be_sized

STEP = 50.0  # mm
_MOST_ONE_WAY, _MOST_BOTH_WAYS = 2.5, 5.0  # times the size
_LIKE_LENGTH = 200.0  # mm
_STRONGEST = 50.0  # MPa; stronger concrete is no everyday remedy


class Growth(NamedTuple):
    """`what` is "depth" (along z), "width" (along y), "size" (both), "diameter" or "concrete"."""

    what: str
    now: float | str | tuple[float, float]
    needed: float | str | tuple[float, float]


def growths(
    line: Line, request: Request, assumptions: Sequence[Assumption], failure: CheckResult | None, with_class: bool
) -> Search[list[Growth]]:
    """Each of them is enough alone."""
    searches = [_size(line, request, assumptions, failure)]
    if with_class and line.member.concrete.name in line.member.code.materials.concrete_classes():
        searches.append(_concrete(line, request, assumptions, failure))
    return [found for found in (yield from together(searches)) if found]


def _size(
    line: Line, request: Request, assumptions: Sequence[Assumption], failure: CheckResult | None
) -> Search[Growth | None]:
    sizes = line.section.depths[::-1]
    for way in _ways(line, failure):
        leading = float(sizes[way > 0].min())
        most = leading * (_MOST_BOTH_WAYS if way.all() else _MOST_ONE_WAY)
        steps = [way * (size - leading) for size in np.arange((leading + 1) // STEP + 1, most // STEP + 1) * STEP]
        guess = int(_steps_to_mend(leading, failure)) if failure else 0

        def grown(number: int, steps: list[np.ndarray] = steps) -> Line:
            return line.with_members([_enlarged(span, steps[number]) for span in line.spans])

        if (first := (yield from _least(grown, len(steps), guess, request, assumptions, failure))) is not None:
            now, needed = (tuple(own.round(0).tolist()) for own in (sizes, sizes + steps[first]))
            if way.all() and not is_round(line.section):
                return Growth("size", now, needed)
            axis = int(way[1])
            return Growth("diameter" if way.all() else ("width", "depth")[axis], now[axis], needed[axis])
    return None


def _steps_to_mend(size: float, failure: CheckResult) -> float:
    """A guess, which only chooses the next size to try."""
    return size * (min(failure.utilisation or 1.3, 4) ** 0.6 - 1) / STEP


def _ways(line: Line, failure: CheckResult | None) -> list[np.ndarray]:
    """Along y and along z, the likeliest first."""
    both, axis = np.ones(2), main_axis(line)
    deeper = np.eye(2)[1 - axis]
    if is_round(line.section):
        return [both]
    if failure is None or failure.check in ("shear", "torsion"):
        return [1 - deeper, both]
    if line.member.kind == "beam":
        return [deeper, both]
    sizes = line.section.depths
    if sizes.max() < 1.1 * sizes.min():
        return [both]
    moments = np.abs([failure.values.get("My") or 0, failure.values.get("Mz") or 0]) + 1e-9
    return [np.eye(2)[1 - int((moments / sizes).argmax())], both]


def _concrete(
    line: Line, request: Request, assumptions: Sequence[Assumption], failure: CheckResult | None
) -> Search[Growth | None]:
    member = line.member
    rules, conditions = member.code.materials, member.options.conditions
    names = rules.concrete_classes()
    names = names[names.index(member.concrete.name) + 1 :]
    names = [name for name in names if rules.design_concrete({"class": name}, conditions).fck <= _STRONGEST]

    def grown(number: int) -> Line:
        return line.with_members([_stronger(span.member, names[number]) for span in line.spans])

    first = yield from _least(grown, len(names), len(names) - 1, request, assumptions, failure)
    return None if first is None else Growth("concrete", member.concrete.name, names[first])


def _least(
    grown: Callable[[int], Line],
    count: int,
    guess: int,
    request: Request,
    assumptions: Sequence[Assumption],
    failure: CheckResult | None,
) -> Search[int | None]:
    """The first step for which a cage passes. Sketches rule out those at which a column is too weak.

    A member begins at the step that a like one needs, if that fails a little worse.
    """
    request = replace(request, pattern="auto" if request.pattern == "bars" else request.pattern, segments=1)
    leaps: dict[int, int] = {}

    def holds(number: int, sketched: bool) -> Search[bool]:
        try:
            designer = Designer(grown(number), request)
        except UncheckableError:
            return False
        if sketched:
            is_enough = yield from designer.may_be_strong_enough(assumptions)
            if designer.failure and designer.failure.utilisation:
                leaps[number] = round(_steps_to_mend(float(designer.line.section.depths.min()), designer.failure))
            return is_enough
        if failure and failure.check == "linear_creep":
            designer.creep_stress = "sustained_stress"
        return (yield from designer.least_under_all(assumptions, any_cage=True)) is not None

    if not count:
        return None
    first = grown(0)
    need = Need((_make(first), count, failure and failure.check), (failure and failure.utilisation) or 1.0)
    leader = yield from leader_of(need)
    start: int | None = 0
    if leader.step is not None:
        start, guess = leader.step, 0
    elif leader is not need:
        guess = count - 1
    elif failure and failure.check in OF_SECTIONS and can_be_sized(first, request):
        start, guess = (yield from _first(lambda number: holds(number, True), count, guess, leaps)), 0
    if start is None:
        return None
    further = yield from _first(lambda number: holds(start + number, False), count - start, guess, {})
    need.step = None if further is None else start + further
    return need.step


def _make(line: Line) -> Hashable:
    """The same for lines that differ in their loads, and in little else."""
    member, lengths = line.member, tuple(round(span.length / _LIKE_LENGTH) for span in line.spans)
    return member.code, member.kind, member.concrete, member.steel, member.supports, line.section.polygon.wkb, lengths


def _first(
    holds: Callable[[int], Search[bool]], count: int, guess: int, leaps: Mapping[int, int]
) -> Search[int | None]:
    """The first step that holds: outward from the guess in strides that double, and then by halving.

    A step that fails by far may leave a longer stride in `leaps`.
    """
    low, high, stride, number = -1, count, 1, min(max(guess, 0), count - 1)
    while high - low > 1:
        if (yield from holds(number)):
            high = number
        else:
            low = number
        if high == count:
            number = min(low + max(stride, leaps.get(low, 0)), count - 1)
        else:
            number = (low + high) // 2 if low >= 0 or guess == count - 1 else max(high - stride, 0)
        stride *= 2
    return high if high < count else None


def wider_against_toppling(line: Line) -> list[Growth]:
    """The width that brings a beam within the method, if one does."""
    way, sizes = np.eye(2)[main_axis(line)], line.section.depths[::-1]
    width = float(sizes @ way)
    for size in np.arange((width + 1) // STEP + 1, _MOST_ONE_WAY * width // STEP + 1) * STEP:
        if not any(scope.cautions(upright(_enlarged(span, way * (size - width)))) for span in line.spans):
            return [Growth(("width", "depth")[int(way[1])], round(width), float(size))]
    return []


def _enlarged(span: Span, by: np.ndarray) -> Member:
    """A deeper section keeps its flanges, and a wider one its proportions."""
    segments = []
    for piece in span.pieces:
        low, high = piece.section.outline.min(axis=0), piece.section.outline.max(axis=0)
        rings = []
        for ring in (piece.section.outline, *piece.section.holes):
            shares = (ring - low) / (high - low)
            if not by[0]:
                shares = shares.round()
            rings.append(span.as_drawn(ring + (shares - 0.5) * by))
        segments.append(Segment(Section(rings[0], rings[1:]), piece.start, piece.end, span.member.segments[0].links))
    return replace(span.member, segments=tuple(segments), cage=None)


def _stronger(member: Member, name: str) -> Member:
    rules, given = member.code.materials, {"class": name, "diagram": member.concrete.diagram}

    def concrete(**conditions: Any) -> Concrete:
        return rules.design_concrete(given, replace(member.options.conditions, **conditions))

    lasting = member.long_term_materials and (concrete(long_term=True), member.long_term_materials[1])
    cast = member.cast_upright and (
        concrete(vertical_casting=True),
        lasting and (concrete(vertical_casting=True, long_term=True), lasting[1]),
    )
    return replace(member, concrete=concrete(), long_term_materials=lasting, cast_upright=cast)
