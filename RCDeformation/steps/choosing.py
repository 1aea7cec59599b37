"""Which solids are checked: --confirm-doubtful, --confirm and --drop, and what is said of the rest."""

from collections.abc import Sequence
from typing import Any

from ..errors import InputError
from ..files.listing import Entry, Listing, SetAside
from ..files.tables.cases import matcher
from ..files.tables.grid import listed
from ..language import tr
from ..report.escaping import printable
from .inputs import Inputs, Listener


def choose_members(listing: Listing, inputs: Inputs) -> None:
    doubtful = [item.entry for item in listing.set_aside if item.doubtful]
    confirmed = _named(inputs.confirm, doubtful, tr("no doubtful solid has this name"), "--confirm")
    listing.take({entry.name for entry in doubtful} if inputs.confirm_doubtful else confirmed)
    everything = listing.entries + [item.entry for item in listing.set_aside]
    listing.drop(_named(inputs.drop, everything, tr("nothing has this name"), "--drop"))


def detailed_names(listing: Listing, detail: Sequence[str], report: str | None) -> set[str]:
    if detail and not report:
        raise InputError(tr("--detail needs --report."))
    return _named(detail, listing.entries, tr("nothing has this name"), "--detail")


def _named(patterns: Sequence[str], entries: list[Entry], complaint: str, flag: str) -> set[str]:
    names: set[str] = set()
    for pattern in patterns:
        fits = matcher([pattern])
        found = {one.name for one in entries if any(map(fits, filter(None, (one.name, one.label, one.internal_name))))}
        if not found:
            raise InputError(f"{flag} {pattern}: {complaint}")
        names |= found
    return names


def require_members(listing: Listing, path: str, listener: Listener) -> None:
    """Also warns of the doubtful solids that remain."""
    if doubtful := [item.entry.name for item in listing.set_aside if item.doubtful]:
        text = tr(
            "Doubtful solids are not checked: {names}. Give --confirm-doubtful to check them all, or --confirm NAME.",
            names=listed(doubtful),
        )
        listing.notes.append(text)
    if listing.entries or (listing.written_by_hand and not listing.set_aside):
        return
    listener.explain(left_out_lines(listing))
    refusal = tr("{path}: no column or beam was found in it.", path=path)
    raise InputError(f"{refusal} {text}" if doubtful else refusal)


def left_out_lines(listing: Listing) -> list[str]:
    """The doubtful ones come last, where they are seen."""
    return [printable(_line(item)) for item in sorted(listing.set_aside, key=lambda item: item.doubtful)]


def _line(item: SetAside) -> str:
    if item.doubtful:
        return tr("Doubtful, not checked: {name}. {reason}", name=item.entry.name, reason=item.reason)
    return tr("Left out: {name}. {reason}", name=item.entry.name, reason=item.reason)


def left_out_data(listing: Listing) -> list[dict[str, Any]]:
    return [{"name": item.entry.name, "reason": item.reason, "doubtful": item.doubtful} for item in listing.set_aside]
