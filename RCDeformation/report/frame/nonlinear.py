"""What a nonlinear analysis adds to the frame's pictures and report."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...analysis.frame.nonlinear.outcome import NonlinearResult, Outcome, Zone, rank
from ...analysis.frame.results import FrameResult
from ...language import tr
from ...model.in_frame import Ending
from ..blocks import Plot, Table, Text, quantity
from ..theme import Theme
from .picture import FAINT, INK, LOADED, NEGATIVE, POSITIVE, Picture, Tag, figure, segments
from .responses import force_limits
from .scope import Scope
from .sticks import bare_frame

_MOST_PLOTTED = 4
_ASIDE = 0.01  # mm
_LABELLED = 0.1  # of the greatest moment


def is_nonlinear(result: FrameResult) -> bool:
    return any(isinstance(part, NonlinearResult) for part in result.parts)


def ultimate_outcomes(result: FrameResult) -> list[tuple[int, Outcome, Ending]]:
    """With the combinations' numbers, the least load factor first."""
    outcomes = enumerate(map(result.outcome, range(len(result.combinations))))
    return sorted(((n, own, own.ending) for n, own in outcomes if own and own.ending), key=lambda row: rank(row[2]))


def ending_text(ending: Ending) -> str:
    if not ending.member:
        return tr("did not converge") if ending.factor is None else "–"
    causes = {
        "stability": tr("the frame becomes unstable"),
        "concrete": tr("the concrete reaches its strain limit"),
        "steel": tr("a bar reaches its strain limit"),
        "extremum": tr("a section passes the peak of its resistance"),
    }
    text = tr("{cause}: {name}, at {x:.0f} mm", cause=causes[ending.governs], name=ending.member, x=ending.x)
    return tr("{ending}, under the sustained part alone", ending=text) if ending.long_term else text


def least_load_factor(result: FrameResult) -> list[Text]:
    lines = []
    for number, _, ending in [row for row in ultimate_outcomes(result) if row[2].member][:1]:
        text = tr(
            "The least load factor is {factor:.2f}, under {name}; {ending}.",
            factor=ending.factor,
            name=result.combinations[number].name,
            ending=ending_text(ending),
        )
        lines.append(Text(text, rank(ending) < 1))
    return lines


def load_factor_table(result: FrameResult) -> Table:
    rows = [
        (result.combinations[n].name, quantity(ending.factor if ending.member else None, "", 3), ending_text(ending))
        for n, _, ending in ultimate_outcomes(result)
    ]
    return Table("", rows, (tr("Combination"), tr("Load factor"), tr("Cause of failure")))


def path_plot(result: FrameResult) -> Plot:
    return Plot(tr("Load against sway, for the combinations with the least load factors"), partial(_draw_paths, result))


def _draw_paths(result: FrameResult, canvas: Any, theme: Theme) -> None:
    axes = canvas.subplots()
    for number, outcome, ending in ultimate_outcomes(result)[:_MOST_PLOTTED]:
        movements, factors = np.transpose(outcome.path)
        name = result.combinations[number].name
        label = name if outcome.sways else tr("{name}: vertical deflection", name=name)
        (line,) = axes.plot(movements, factors, label=f" {label}")  # a legend hides what starts with _
        if ending.member:
            axes.plot(movements[factors.argmax()], factors.max(), "o", color=line.get_color())
    axes.axhline(1, color=theme.text, linewidth=0.8, linestyle="--")
    axes.set(xlabel=tr("Sway of the point that moves most, mm"), ylabel=tr("Load factor"), ylim=(0, None))
    axes.legend(loc="lower right")


def cracked_places(scope: Scope) -> Picture:
    caption = tr("Under {name}, cracked lengths are orange and yielded ones red.", name=scope.title)
    picture = bare_frame(scope, caption, FAINT)
    outcomes = [own for number in scope.combinations if (own := scope.result.outcome(number))]
    picture.add(_lines(scope, [zone for own in outcomes for zone in own.cracked]), NEGATIVE, 5)
    yielded = _lines(scope, [zone for own in outcomes for zone in own.yielded])
    picture.add(yielded, LOADED, 9)
    picture.add(yielded.mean(axis=1, keepdims=True), LOADED, 14)
    for ending in sorted((own.ending for own in outcomes if own.ending and own.ending.member), key=rank)[:1]:
        stick = scope.layout.number[ending.member]
        if scope.shown[stick]:
            at = scope.layout.point_on(np.array(stick), np.array(ending.x))
            picture.add(at[None, None], INK, 8)
            text = tr("fails here at {factor:.2f}", factor=ending.factor)
            picture.tags.append(Tag(at + np.array([0, 0, 1.5 * scope.unit]), text))
    return picture


def _lines(scope: Scope, zones: list[Zone]) -> np.ndarray:
    sticks = np.array([scope.layout.number[name] for name, *_ in zones], int)
    x = np.reshape([zone[1:] for zone in zones], (-1, 2))
    return scope.layout.point_on(sticks[:, None], x)[scope.shown[sticks]]


def beside_elastic(scope: Scope, force: str) -> Picture:
    """The moments of both analyses, over the cracked and yielded lengths."""
    picture = cracked_places(scope)
    picture.tags = []
    picture.caption += " " + tr(
        "{force} in kN·m is blue. The grey line and the figures in brackets are elastic, in second order.",
        force=force,
    )
    parts = [part.elastic() for part in scope.result.parts if isinstance(part, NonlinearResult) and part.elastic]
    stick, x, real = force_limits(scope, force)
    own, places, elastic = force_limits(replace(scope, result=replace(scope.result, parts=parts)), force)
    if not len(stick):
        return picture
    greatest = max(np.abs(real).max(), np.abs(elastic).max(initial=0), 1.0)

    def heads(sticks: np.ndarray, at: np.ndarray, values: np.ndarray) -> np.ndarray:
        way = scope.layout.axes[sticks, 2 if force == "My" else 1]
        return scope.layout.point_on(sticks, at) - values[:, :1] * way * scope.reach / greatest

    points = heads(stick, x, real)
    for sticks, line, colour in ((own, heads(own, places, elastic), FAINT), (stick, points, POSITIVE)):
        joined = np.flatnonzero(sticks[1:] == sticks[:-1])
        picture.add(segments(line[joined], line[joined + 1]), colour, 2)
    for n in sorted(_extremes(stick, real[:, 0], _LABELLED * greatest), key=lambda n: -abs(real[n, 0])):
        rows = own == stick[n]  # none beyond the elastic frame's buckling
        # At a jump, the elastic moment is read on the same side.
        side = _ASIDE * (int(n > 0 and x[n - 1] == x[n]) - int(n + 1 < len(x) and x[n + 1] == x[n]))
        before = figure(float(np.interp(x[n] + side, places[rows], elastic[rows, 0]))) if rows.any() else "–"
        picture.tags.append(Tag(points[n], f"{figure(real[n, 0])} ({before})", POSITIVE))
    return picture


def _extremes(stick: np.ndarray, values: np.ndarray, least: float) -> Iterator[int]:
    for rows in np.split(np.arange(len(stick)), np.flatnonzero(np.diff(stick)) + 1):
        yield from (n for n in {rows[values[rows].argmin()], rows[values[rows].argmax()]} if abs(values[n]) > least)
