"""Like members that fail alike share one search for a larger size or class."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from .asking import ALIKE, Question, Search

_WINDOW = 1.05  # of the utilisation, within which members would hardly get different advice


@dataclass(eq=False)
class Need:
    """Needs of one `kind` count the same steps. `step` is the first that was shown to be enough, if any is."""

    kind: Hashable
    utilisation: float
    step: int | None = None


def leader_of(need: Need) -> Search[Need]:
    """Itself, if it must search. Else the worst of its like, once that has searched."""
    leader: Need
    (leader,) = yield Question(_leaders, [need], ALIKE)
    if leader is not need:
        yield Question(list, (), ALIKE)  # all the questions of a search come before this one
    return leader


def _leaders(needs: Sequence[Need]) -> list[Need]:
    last: dict[Hashable, Need] = {}
    found = {}
    for need in sorted(needs, key=lambda one: -one.utilisation):
        if need.kind not in last or last[need.kind].utilisation > _WINDOW * need.utilisation:
            last[need.kind] = need
        found[need] = last[need.kind]
    return [found[need] for need in needs]
