"""What goes into a check, and what comes out of it."""

from collections.abc import Collection, Sequence
from typing import Any

from ..checks.results import RESULT_FORMAT, MemberResult
from ..checks.run import Source
from ..files.listing import Listing
from ..model.member import Member, Unreadable
from .choosing import left_out_data
from .inputs import Inputs


def sources_of(listing: Listing) -> list[Source]:
    return [Source(entry.data, entry.notes, entry.cautions) for entry in listing.entries]


def results_head(listing: Listing) -> dict[str, Any]:
    """The JSON of a check or a design, without its members."""
    extras = {"messages": listing.notes, "left_out": left_out_data(listing)}
    return {"format": RESULT_FORMAT, **{key: value for key, value in extras.items() if value}}


def write_check_report(
    path: str,
    inputs: Inputs,
    listing: Listing,
    members: Sequence[Member | Unreadable],
    results: Sequence[MemberResult],
    detailed: Collection[str],
) -> None:
    from ..report.html import listing_parts, write_report

    write_report(path, members, results, title=inputs.title, chosen=detailed, **listing_parts(listing))
