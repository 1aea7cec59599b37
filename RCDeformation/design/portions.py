"""Many searches, a portion at a time. Other processes may take some of the portions, which changes no result."""

import copyreg
import pickle
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from io import BytesIO
from math import ceil
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from ..checks.defaults import Assumption
from ..checks.run import ALL_ASSUMPTIONS
from ..errors import UncheckableError
from ..language import tr
from ..model.member import Member
from .asking import Search, answered

Item = TypeVar("Item")
Found = TypeVar("Found")
# Gives, in order, what other processes make of each part; and None for a part that they leave to this one.
# Its last argument says that the parts hold a solved frame, which cannot be sent.
Others = Callable[[Callable[[Any], bytes], Sequence[Any], bool], Generator[bytes | None, None, None]]

_MEMBERS_AT_ONCE, _LEAST_LOADS = 128, 50  # a member with more loads counts for more
_LOADS_WORTH_HALVING = 1500
_USUAL_ROUNDS = 4


class Fault(NamedTuple):
    """An unforeseen one costs an item its result, and not the rest."""

    reason: str


def no_others(work: Callable[[Any], bytes], parts: Sequence[Any], in_frame: bool) -> Generator[None, None, None]:
    yield from (None for _ in parts)


class Stage(Generic[Item, Found]):
    """One search for each item. Both functions must be fit to be sent to another process."""

    def __init__(
        self,
        search: Callable[[Item], Search[Found]],
        members: Callable[[Item], Sequence[Member]],
        at_once: int = _MEMBERS_AT_ONCE,
    ) -> None:
        self._search, self._members, self._at_once = search, members, at_once

    def run(
        self, items: Sequence[Item], others: Others, share: tuple[float, float]
    ) -> Generator[float, None, list[Found | Fault]]:
        """Yields the progress, from the first of `share` to the second."""
        portions, found = self._portions(items), list[Found | Fault]()
        in_frame = any(member.frame for item in items for member in self._members(item))
        with closing(others(self._packed, portions, in_frame)) as answers:
            for number, (portion, packed) in enumerate(zip(portions, answers, strict=True)):
                if packed is not None:
                    reader = _Reader(BytesIO(packed))
                    reader.common = self._common(portion)
                    found += reader.load()
                for rounds in self._rounds(portion, found) if packed is None else (0,):
                    done = number + rounds / (rounds + _USUAL_ROUNDS / 2)
                    yield share[0] + (share[1] - share[0]) * done / len(portions)
        return found

    def _portions(self, items: Sequence[Item]) -> list[list[Item]]:
        """The same for any number of processes, as a solver's last digits depend on what is solved together."""
        loads = [[len(member.loads) for member in self._members(item)] for item in items]
        if not loads:
            return []
        ends = np.cumsum([np.maximum(own, _LEAST_LOADS).sum() for own in loads])
        count = ceil(ends[-1] / (self._at_once * _LEAST_LOADS))
        count += count % 2 * (count > 1 or sum(map(sum, loads)) >= _LOADS_WORTH_HALVING)
        numbers = (ends - 1) * count // ends[-1]
        return [[items[row] for row in np.flatnonzero(numbers == number)] for number in np.unique(numbers)]

    def _rounds(self, portion: Sequence[Item], found: list[Found | Fault]) -> Iterator[int]:
        return answered(map(self._guarded, portion), found)

    def _guarded(self, item: Item) -> Search[Found | Fault]:
        try:
            return (yield from self._search(item))
        except UncheckableError as error:
            return Fault(str(error))
        except Exception as error:
            cause = f"{type(error).__name__}: {error}"
            return Fault(tr("The design could not be run ({cause}); please report this fault.", cause=cause))

    def _packed(self, portion: Sequence[Item]) -> bytes:
        found, packed = list[Found | Fault](), BytesIO()
        common = {id(thing): number for number, thing in enumerate(self._common(portion))}
        for _ in self._rounds(portion, found):
            pass
        writer = _Writer(packed, pickle.HIGHEST_PROTOCOL)
        writer.common = common
        writer.dump(found)
        return packed.getvalue()

    def _common(self, portion: Sequence[Item]) -> list[object]:
        """What both processes have is not sent back: a frame cannot be, and loads would fill the memory twice."""
        members = (member for item in portion for member in self._members(item))
        return [x for m in members for x in (m, m.code, m.concrete, m.steel, m.frame, *m.loads) if x is not None]


class _Writer(pickle.Pickler):
    common: dict[int, int]

    def persistent_id(self, thing: object) -> int | None:
        return self.common.get(id(thing))


class _Reader(pickle.Unpickler):
    common: list[object]

    def persistent_load(self, number: int) -> object:
        return self.common[number]


def _assumption(number: int) -> Assumption:
    return ALL_ASSUMPTIONS[number]


# A draft names assumptions, whose functions cannot be sent.
copyreg.pickle(Assumption, lambda one: (_assumption, (ALL_ASSUMPTIONS.index(one),)))
