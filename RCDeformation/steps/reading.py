"""The members that a file, a load table and the flags describe."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..codes import CODE_TITLES, design_code
from ..codes.conditions import Conditions
from ..files import fields
from ..files.job import load_job
from ..files.job_materials import read_concrete, read_steel
from ..files.job_national import NONE, from_words, read_national
from ..files.listing import Listing, ifc_listing, job_listing, listing_of
from ..language import tr
from ..model.member import Member, Unreadable
from .choosing import choose_members, require_members
from .inputs import Inputs, Listener, Progress
from .load_table import add_table, open_table


def read_listing(inputs: Inputs, listener: Listener) -> Listing:
    table = open_table(inputs)
    settings = load_job(inputs.frame) if isinstance(inputs.frame, str) else inputs.frame
    with listener.stage(tr("Finding the members…")) as progress:
        listing = _listing(inputs.file, progress, inputs.frame is not None)
    choose_members(listing, inputs)
    if inputs.frame is not None:
        listing.frame = settings["frame"] if isinstance(settings, dict) and "frame" in settings else settings
    if inputs.code:
        listing.use_code(inputs.code)
    if inputs.national:
        _use_national(listing, inputs.national)
    for key, read in (("concrete", read_concrete), ("steel", read_steel)):
        if (name := getattr(inputs, key)) is not None:
            read(name, f"--{key}", design_code(listing.code), Conditions())
            listing.fill(key, name)
    if table is not None:
        add_table(listing, table, listener)
    if listing.entries and listing.solids:
        with listener.stage(tr("Finding the frame…")) as progress:
            listing.place_solids(inputs.concrete, progress)
    require_members(listing, inputs.name, listener)
    listener.warn(listing.notes)
    return listing


def _use_national(listing: Listing, words: Sequence[str]) -> None:
    """A fault in the flag refuses the command, also for a model, whose members' faults do not."""
    if len(given := [word for word in words if word.strip().lower() != NONE]) < len(words):
        listing.use_national(NONE)
    values = from_words(given, "--national")
    for name in dict.fromkeys(str(entry.data.get("code", listing.code)) for entry in listing.entries):
        read_national(values, "--national", design_code(fields.choice(name, "code", CODE_TITLES)))
    listing.use_national(values)


def read_members(listing: Listing, listener: Listener) -> list[Member | Unreadable]:
    """A frame is analysed first."""
    shown = len(listing.notes)
    with listener.stage(tr("Analysing the frame…")) as progress:
        members = listing.members(progress)
    listener.warn(listing.notes[shown:])
    return members


def _listing(file: Any, progress: Progress, for_frame: bool) -> Listing:
    if not isinstance(file, str):
        return listing_of(file)
    path = Path(file)
    suffix = path.suffix.lower()
    if suffix == ".fcstd":
        from ..document.external import document_listing

        return document_listing(path, progress, for_frame)
    return ifc_listing(path, progress, for_frame) if suffix in (".ifc", ".ifczip") else job_listing(path)
