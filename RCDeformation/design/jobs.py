"""The design of a whole file, and the job that holds the designed steel."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files.job import FORMAT
from ..files.listing import Entry, Listing
from ..files.saving import replacing
from ..language import tr
from ..model.member import Member, Unreadable
from .alternating import alternate, is_nonlinear
from .entry import job_entry
from .places import Place, job_place
from .portions import Others, no_others
from .request import Request
from .result import Design
from .run import design_steps


def design_listing(
    listing: Listing,
    members: Sequence[Member | Unreadable],
    request: Request,
    progress: Callable[[float], None] = lambda _: None,
    others: Others = no_others,
) -> list[Design]:
    """`members` are those of its entries. They are not used if its frame is nonlinear: their forces need their bars."""

    def designer(loaded: Sequence[Member | Unreadable], shown: Callable[[float], None]) -> list[Design]:
        found: list[Design] = []
        places = [_place(entry, member) for entry, member in zip(listing.entries, loaded, strict=True)]
        for share in design_steps(loaded, request, found, places, others=others):
            shown(share)
        return found

    designs = alternate(listing, designer, progress) if is_nonlinear(listing) else designer(members, progress)
    for entry, one in zip(listing.entries, designs, strict=True):
        one.messages += entry.notes  # what was assumed in reading the model
        if entry.cautions and one.is_finished:
            one.messages.insert(0, " ".join([tr("This is not a finished design."), *entry.cautions]))
        if one.check:
            one.check.cautions += entry.cautions
    return designs


def _place(entry: Entry, member: Member | Unreadable) -> Place | None:
    if isinstance(member, Unreadable):
        return None
    return Place(*entry.place) if entry.place else job_place(entry.data, member)


def designed_job(listing: Listing, designs: Sequence[Design]) -> dict[str, Any]:
    """A member that has no cage stands as it was given, so that a check of the job does not pass it over."""
    members = []
    for entry, one in zip(listing.entries, designs, strict=True):
        data = entry.data | {"name": entry.name}
        if one.member and one.cage:
            data = job_entry(data, one.member, one.cage)
        elif entry.refusal:  # its loads, or its shape, could not be read whole
            data = {key: value for key, value in data.items() if key != "loads"}
        if cautions := list(dict.fromkeys(filter(None, [entry.refusal, *entry.cautions]))):
            data["cautions"] = cautions  # what was doubtful in a model cannot be found again from the job
        members += [data] if "section" in data or "stretches" in data else []
    frame = {} if listing.frame is None else {"frame": listing.frame}
    return {"format": FORMAT, "code": listing.code, "members": members, **frame}


def require_job_name(path: str | Path) -> None:
    """Before the long work, so that a slip in the name costs neither that work nor a model."""
    if Path(path).suffix.lower() != ".json" or Path(path).is_dir():
        raise InputError(tr("{path}: the designed job needs a file whose name ends in .json", path=path))
    if not Path(path).absolute().parent.is_dir():
        raise InputError(tr("{path}: there is no such folder; create it, or choose another place", path=path))


def save_job(path: str | Path, job: dict[str, Any]) -> None:
    """One member a line."""
    members = ",\n".join(json.dumps(member, ensure_ascii=False) for member in job["members"])
    head = json.dumps({key: value for key, value in job.items() if key != "members"}, ensure_ascii=False)
    with replacing(path) as file:
        file.write(f'{head[:-1]}, "members": [\n{members}\n]}}\n')
