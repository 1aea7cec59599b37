"""The cages that were built in a document, as they are now, for the drawings and the schedule."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from ...design.bending import BarRow, MarkedCage
from ...model.member import Member
from ...recognition.bars import BarSet
from ..batch import Outcome
from ..entry import is_laid_out
from ..reading import Reading
from .rebars import MEMBER, ROLE, cage_mark, designed_rebars


def built_cages(reading: Reading, outcomes: Iterable[Outcome]) -> list[MarkedCage]:
    """A member that is checked with other bars or links too is left out, as its drawings would mislead."""
    rebars = {rebar.Name: rebar for rebar in designed_rebars(reading.doc)}
    sets = {bars.name: bars for bars in reading.bars.sets if bars.name in rebars and bars.diameter}
    owned: dict[str, list[BarSet]] = defaultdict(list)
    for name, bars in sets.items():
        owned[bars.host or getattr(rebars[name], MEMBER)].append(bars)
    found = []
    for outcome in outcomes:
        host, inputs, measured, member = outcome.subject.host, outcome.subject.inputs, outcome.measured, outcome.member
        if not (host and owned[host.key] and measured and isinstance(member, Member)):
            continue
        if not set(measured.bar_names) <= sets.keys() or is_laid_out(inputs) or _has_typed_links(inputs):
            continue
        own = {bars.name for bars in owned[host.key]}
        borrowed = ({run.source.name for run in measured.runs + measured.starters} & sets.keys()) - own
        rows = []
        for name in (*sorted(own), *sorted(borrowed)):
            lines, rebar = measured.frame.to_local(sets[name].paths).round(2), rebars[name]
            step = tuple(((lines[-1, 0] - lines[0, 0]) / max(len(lines) - 1, 1)).tolist())
            mark = rebar.Mark if name in own else ""
            rows.append(
                BarRow(getattr(rebar, ROLE), sets[name].diameter, lines[0], len(lines), step, name in own, mark)
            )
        found.append(MarkedCage(cage_mark(rebars[min(own)]), replace(member, length=measured.length), tuple(rows)))
    return found


def _has_typed_links(inputs: Mapping[str, Any]) -> bool:
    links = inputs.get("links", {})
    return not isinstance(links, dict) or bool(links.keys() - {"steel"})
