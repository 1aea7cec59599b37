"""What the nonlinear analysis adds to the result of a part."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ....model.in_frame import Ending, Standing
from ..parts import PartResult
from .sections import CRACKED, YIELDED

Zone = tuple[str, float, float]  # a member, and two places along it in mm


@dataclass
class Outcome:
    """Of one combination. Its zones are those under the forces that the result gives."""

    ending: Ending | None = None  # of an ultimate combination
    path: list[tuple[float, float]] = field(default_factory=list)  # the movement in mm, and the load factor
    watched: tuple[float, float, float] | None = None  # the point whose movement that is
    sways: bool = True  # whether that movement is level; else it is vertical
    cracked: list[Zone] = field(default_factory=list)
    yielded: list[Zone] = field(default_factory=list)
    standings: dict[str, Standing] = field(default_factory=dict)  # of the columns that the frame vouches for

    def as_dict(self) -> dict[str, Any]:
        ending, found = self.ending, dict[str, Any]()
        if ending and ending.member:
            found["load_factor"] = ending.factor
            found["ending"] = {"governs": ending.governs, "member": ending.member, "x": ending.x}
            found["ending"] |= {"long_term": True} if ending.long_term else {}
            found["load_factor_with_creep"] = ending.with_creep
        points = [[round(movement, 4), round(factor, 6)] for movement, factor in self.path]
        found["path"] = {"at": self.watched, "along": "level" if self.sways else "Z", "points": points}
        for key, own in (("cracked", self.cracked), ("yielded", self.yielded)):
            found[key] = [{"member": name, "x": [start, end]} for name, start, end in own]
        return found


@dataclass
class NonlinearResult(PartResult):
    outcomes: list[Outcome] = field(default_factory=list)  # one for each combination
    elastic: Callable[[], PartResult] | None = None  # by the second-order analysis, found when it is first asked for
    analysed: dict[str, Hashable] = field(default_factory=dict)  # the `Member.make` that each member had


def outcome_of(parts: Sequence[PartResult], combination: int) -> Outcome | None:
    """That of the part which carries least, with the zones of all parts. None after an elastic analysis."""
    outcomes = [part.outcomes[combination] for part in parts if isinstance(part, NonlinearResult)]
    if not outcomes:
        return None
    worst = min(outcomes, key=lambda own: rank(own.ending) if own.ending else -abs(own.path[-1][0]))
    cracked, yielded = ([zone for own in outcomes for zone in getattr(own, key)] for key in ("cracked", "yielded"))
    return replace(worst, cracked=cracked, yielded=yielded)


def rank(ending: Ending) -> float:
    """An overload outranks a path that was lost, and that outranks every pass."""
    return 1 - 1e-12 if ending.factor is None else ending.factor


def zones(names: list[str], x: np.ndarray, condition: np.ndarray) -> tuple[list[Zone], list[Zone]]:
    """The cracked and the yielded lengths, from sections in order along their members."""
    same = np.array(names[1:]) == np.array(names[:-1])
    middles = ((x[1:] + x[:-1]) / 2).round(1)
    starts, ends = np.append(x[0], np.where(same, middles, x[1:])), np.append(np.where(same, middles, x[:-1]), x[-1])

    def runs(marked: np.ndarray) -> list[Zone]:
        joined = same & marked[1:] & marked[:-1]
        first, last = (
            np.flatnonzero(marked & ~beside) for beside in (np.append(False, joined), np.append(joined, False))
        )
        return [(names[a], float(starts[a]), float(ends[b])) for a, b in zip(first, last, strict=True)]

    return runs(condition >= CRACKED), runs(condition == YIELDED)
