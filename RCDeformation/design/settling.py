"""Designs members in the order in which their cages depend on each other, and proves each as it is drawn."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from ..checks.results import MemberResult
from ..errors import UncheckableError
from ..model.member import Member
from .asking import Search, answered
from .drafts import Draft
from .entry import reinforced
from .fitting import fitted
from .line import Line, lines_of
from .making_room import make_room
from .meeting import Meeting
from .neighbours import Neighbours
from .places import Place
from .questions import verdicts_of
from .remarks import add_remarks
from .request import Request
from .result import NO_FIT, PROPOSED, Design, rank
from .surroundings import surroundings_of

Fit = Callable[[list[Draft]], list[Draft]]  # comes between the search and the proof
DesignLines = Callable[[Sequence[Line], Request, dict[int, Design], Fit], Iterator[float]]

_MOST_REDESIGNS = 3
_SEARCH = 0.8  # of a member's time; the rest is for fitting it to its neighbours


def design_in_place(
    members: Mapping[int, Member],
    places: Mapping[int, Place],
    chosen: Mapping[int, Member],
    request: Request,
    found: dict[int, Design],
    design_lines: DesignLines,
) -> Iterator[float]:
    """Puts a design for each of the `chosen` into `found`, and yields the share that is done.

    Columns come first, as the beams' bars must pass between theirs. Beams that meet are designed one after another.
    """
    neighbours = Neighbours(members, places, surroundings_of(members, places), found, set(chosen), request)
    site, every, done = _Site(neighbours, request, found, design_lines), list[Line](), 0.0
    for kind in ("column", "beam"):
        own = {number: member for number, member in chosen.items() if member.kind == kind}
        lines = list(lines_of(own, neighbours.around, request))
        for wave in neighbours.in_waves(lines):
            weight = _SEARCH * sum(len(line.spans) for line in wave)
            placed, fit = (wave, site.with_laps) if kind == "column" else (list(map(site.placed, wave)), list)
            for share in design_lines(placed, request, found, fit):
                yield (done + share * weight) / len(chosen)
            neighbours.waiting -= {number for line in wave for number in line.numbers}
            done += weight
            # If only its neighbours' bars leave a beam no cage, it is they that may give way, or be named.
            hindered = [line for line in placed if line.barred and found[line.numbers[0]].outcome == NO_FIT]
            alone = [replace(line, barred=frozenset()) for line in hindered]
            for _ in design_lines(alone, request, found, list) if alone else ():
                yield done / len(chosen)
        for steps, _ in enumerate(site.settle(lines)):
            yield (done + (1 - _SEARCH) * len(own) * steps / (steps + len(own))) / len(chosen)
        done, every = done + (1 - _SEARCH) * len(own), every + lines
    meeting = Meeting(neighbours, every)
    for _ in make_room(every, meeting, site.redesign, site.settle):
        yield done / len(chosen)
    for line in every:
        for number in line.numbers:
            meeting.fix_links(number)
        yield done / len(chosen)
    for line in every:
        add_remarks(line, neighbours, meeting.clashes)


@dataclass
class _Site:
    neighbours: Neighbours
    request: Request
    found: dict[int, Design]
    design_lines: DesignLines

    def placed(self, line: Line) -> Line:
        return self.neighbours.with_visitors(self.neighbours.among_others(line))

    def redesign(self, lines: Sequence[Line]) -> Iterator[float]:
        yield from self.design_lines(list(map(self.placed, lines)), self.request, self.found, list)
        self.neighbours.waiting -= {number for line in lines for number in line.numbers}

    def with_laps(self, drafts: list[Draft]) -> list[Draft]:
        """Columns are searched all at once, each as if it stood on its like. They are proved on what is there."""
        trials = {one: one.trial for one in drafts if one.trial and one.line.ends[0].known}
        for one, trial in trials.items():
            self.found[one.line.numbers[0]] = Design(one.line.member.name, PROPOSED, cage=trial.cages[0])
        self.neighbours.waiting -= {one.line.numbers[0] for one in drafts}
        for one in trials:
            self._fit(self.placed(one.line))
        changed = {}
        for one, trial in trials.items():
            line, design = self.placed(one.line), self.found[one.line.numbers[0]]
            self._fit(line, only_visitors=True)
            assert design.cage
            with suppress(UncheckableError):  # `settle` meets that again, and has it designed anew
                wholes, added = (reinforced(line.member, design.cage),), design.cage.mass - trial.mass
                one.designer.line, own = line, (one.own_mass or trial.mass) + added
                lapped = replace(trial, cages=(design.cage,), wholes=wholes)
                changed[one] = replace(one, trial=lapped, plain_mass=one.plain_mass + added, own_mass=own)
        return [changed.get(one, one) for one in drafts]

    def settle(self, lines: Sequence[Line]) -> Iterator[float | None]:
        """A cage that its neighbours' bars change is checked again. If it does worse, it is designed among them."""
        lines = [line for line in lines if line.ends[0].known]
        hoped = {number: rank(self.found[number].check) for line in lines for number in line.numbers}
        for left in reversed(range(_MOST_REDESIGNS + 1)):
            caged = [line for line in lines if self.found[line.numbers[0]].cage]
            for line in (line for line in caged if line.member.kind == "column"):
                self._fit(self.placed(line))
                yield None
            for line in caged:
                self._fit(self.neighbours.with_visitors(line), only_visitors=True)
                yield None
            yield from answered((self._prove(line, at) for line in caged for at in range(len(line.spans))), [])
            worse = [line for line in caged if any(rank(self.found[n].check) < hoped[n] for n in line.numbers)]
            if not worse or not left:
                return
            yield from self.redesign(worse)
            hoped |= {number: rank(self.found[number].check) for line in worse for number in line.numbers}

    def _fit(self, line: Line, only_visitors: bool = False) -> None:
        designs = [self.found[number] for number in line.numbers]
        cages = [design.cage for design in designs if design.cage]
        if only_visitors:
            cages = [replace(cage, visitors=own) for cage, own in zip(cages, line.visitors, strict=True)]
        for design, cage in zip(designs, cages if only_visitors else fitted(line, cages), strict=True):
            design.cage = cage

    def _prove(self, line: Line, at: int) -> Search[None]:
        design = self.found[line.numbers[at]]
        assert design.cage and design.member
        try:
            member = reinforced(line.spans[at].member, design.cage)
            if member.cage != design.member.cage or not design.check or not design.check.checks:
                (design.check,), design.member = (yield verdicts_of([member])), member
        except UncheckableError as error:
            design.check = MemberResult(design.name, messages=[str(error)])
