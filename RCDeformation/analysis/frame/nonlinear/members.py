"""What the analysis takes from the members: their sections, their strengths and their creep."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from typing import Any

import numpy as np

from ....model.forces import Forces
from ....model.frame import Combination
from ....model.in_frame import Doubts
from ....model.member import Load, Member
from ....section.batch import SectionBatch
from ...second_order.cases import CaseMaker
from ...second_order.sections import CreptSegment
from ..elements import Elements


class Deferred(Sequence[Load]):
    """A member's first-order loads, found when first read. Only creep, flanges and some rules for links need them."""

    def __init__(self, find: Callable[[], Sequence[Load]]) -> None:
        self._find = cache(find)

    def __len__(self) -> int:
        return len(self._find())

    def __iter__(self) -> Iterator[Load]:
        return iter(self._find())

    def __getitem__(self, place: Any) -> Any:
        return self._find()[place]


def segment_places(elements: Elements, members: Sequence[Member]) -> np.ndarray:
    """Where each segment of each member starts."""
    rows = [(n, s.start) for n, member in zip(elements.sticks, members, strict=True) for s in member.segments]
    sticks, starts = (np.array(column) for column in zip(*rows, strict=True))
    return elements.place(sticks, starts * elements.layout.lengths[sticks])


def segments(members: Sequence[Member], creep: Sequence[float]) -> list[CreptSegment]:
    pairs = zip(members, creep, strict=True)
    return [CreptSegment(member, n, own, 0) for member, own in pairs for n in range(len(member.segments))]


class Materials:
    """The members with one set of strengths, and φef of each from the first-order moments of their loads."""

    def __init__(self, members: Sequence[Member], is_long_term: bool = False) -> None:
        self.members, self.is_long_term = members, is_long_term
        self.plain = SectionBatch([model for member in members for model in member.models])
        """Their segments in order, without creep."""
        self._makers = [CaseMaker(member, 0, []) for member in members]

    @cached_property
    def _loads(self) -> list[Mapping[str, Load]]:
        return [{load.name: load for load in member.loads} for member in self.members]

    @cached_property
    def long_term(self) -> "Materials | None":
        """For a code that checks the sustained part again, with lower strengths."""
        twins = [member.long_term for member in self.members]
        if not any(twins):
            return None
        return Materials([twin or member for twin, member in zip(twins, self.members, strict=True)], True)

    def creep(self, combination: Combination) -> tuple[float, ...]:
        if combination.sustained is not None and not any(combination.sustained.values()):
            return self._creep_of_nothing
        return self._creep([own.get(combination.name) for own in self._loads])

    @cached_property
    def _creep_of_nothing(self) -> tuple[float, ...]:
        return self._creep([Load("", Forces(), sustained=Forces(), share=0.0)] * len(self.members))

    @cached_property
    def creep_without_sustained(self) -> tuple[float, ...]:
        """A member's own options may still ask for some."""
        return self._creep([Load("", Forces())] * len(self.members))

    def greatest_creep(self, combination: Combination) -> tuple[float, ...]:
        """With the worst use for each case that states none."""
        worst = self._creep([own.get(combination.name) for own in self._worst_loads])
        return tuple(map(max, worst, self.creep(combination)))

    @cached_property
    def _worst_loads(self) -> list[Mapping[str, Load]]:
        frames = (None if self.is_long_term else member.frame for member in self.members)
        return [frame.loads(Doubts(worst_uses=True)) if frame and frame.lacks_uses else {} for frame in frames]

    def _creep(self, loads: Sequence[Load | None]) -> tuple[float, ...]:
        """A frame that nothing loads gives its members no load, and has no creep."""
        return tuple(maker.creep(load) if load else 0.0 for maker, load in zip(self._makers, loads, strict=True))
