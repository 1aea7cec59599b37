"""The lightest real bars that meet the detailing rules and carry the loads."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import islice

import numpy as np

from ..checks import detailing
from ..errors import UncheckableError
from ..member.model import Member, Stretch
from ..section.geometry import Section
from .amounts import Search
from .choices import Choice
from .pattern import Division

# No main bars can mend poor links or a thin cover. Those rules are met if they can be, and else left to the verdict.
_LINK_RULES = frozenset(("link_diameter", "link_spacing", "link_area", "shear_link_spacing"))
_TOLERATED = (frozenset(), _LINK_RULES, _LINK_RULES | {"link_cover"}, _LINK_RULES | {"link_cover", "cover"})
_AT_ONCE = 8


def real_member(division: Division, choice: Choice) -> Member:
    """Raises UncheckableError if the bars overlap or leave the concrete."""
    stretches: list[Stretch] = []
    before = None
    for piece, bars in zip(division.pieces, choice.bars, strict=True):
        content = piece.section, piece.links, bars.tobytes()
        if content == before:
            stretches[-1] = replace(stretches[-1], end=piece.end)
        else:
            stretches.append(replace(piece, section=Section(piece.section.outline, piece.section.holes, bars)))
        before = content
    return replace(division.member, stretches=tuple(stretches))


def propose(division: Division, choices: Sequence[Choice]) -> Search[tuple[Choice, Member] | None]:
    @cache
    def detailed(choice: Choice) -> tuple[Member | None, frozenset[str]]:
        try:
            member = real_member(division, choice)
        except UncheckableError:
            return None, frozenset()
        rules = detailing.run([member])[0].results[0].values["rules"]
        return member, frozenset(rule["rule"] for rule in rules if rule["ratio"] > 1)

    def permitted(tolerated: frozenset[str]) -> Iterator[tuple[Choice, Member]]:
        for choice in choices:
            member, broken = detailed(choice)
            if member and broken <= tolerated and choice not in too_weak:
                yield choice, member

    too_weak: set[Choice] = set()
    for tolerated in _TOLERATED:
        waiting = permitted(tolerated)
        while batch := list(islice(waiting, _AT_ONCE)):
            carried = (yield [member for _, member in batch]) <= 1
            if carried.any():
                return batch[int(np.argmax(carried))]
            too_weak.update(choice for choice, _ in batch)
    return None
