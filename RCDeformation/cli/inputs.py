"""The members that a command's FILE, table and flags describe."""

import sys
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from ..codes import CODE_TITLES, design_code
from ..codes.conditions import Conditions
from ..errors import InputError
from ..files import fields
from ..files.job import load_job
from ..files.job_materials import read_concrete, read_steel
from ..files.job_national import NONE, from_words, read_national
from ..files.listing import Listing, ifc_listing, job_listing
from ..files.saving import require_writable
from ..language import tr
from ..model.member import Member, Unreadable
from ..report.escaping import printable
from .choosing import choose_members, require_members
from .load_table import add_table, open_table
from .progress import showing_progress


def read_listing(options: Namespace) -> Listing:
    """Warnings about the whole file go to standard error."""
    table = open_table(options)
    settings = load_job(options.frame) if options.frame else None
    with showing_progress(tr("Finding the members…")) as progress:
        listing = _listing(Path(options.file), progress, bool(options.frame))
    choose_members(listing, options)
    if options.frame:
        listing.frame = settings["frame"] if isinstance(settings, dict) and "frame" in settings else settings
    if options.code:
        listing.use_code(options.code)
    if options.national:
        _use_national(listing, options.national)
    for key, read in (("concrete", read_concrete), ("steel", read_steel)):
        if (name := getattr(options, key)) is not None:
            read(name, f"--{key}", design_code(listing.code), Conditions())
            listing.fill(key, name)
    if table is not None:
        add_table(listing, table)
    if listing.entries and listing.solids:
        with showing_progress(tr("Finding the frame…")) as progress:
            listing.place_solids(options.concrete, progress)
    require_members(listing, options.file)
    warn(listing.notes)
    return listing


def _use_national(listing: Listing, words: list[str]) -> None:
    """A fault in the flag refuses the command, also for a model, whose members' faults do not."""
    if len(given := [word for word in words if word.strip().lower() != NONE]) < len(words):
        listing.use_national(NONE)
    values = from_words(given, "--national")
    for name in dict.fromkeys(str(entry.data.get("code", listing.code)) for entry in listing.entries):
        read_national(values, "--national", design_code(fields.choice(name, "code", CODE_TITLES)))
    listing.use_national(values)


def read_members(listing: Listing) -> list[Member | Unreadable]:
    """A frame is analysed first."""
    shown = len(listing.notes)
    with showing_progress(tr("Analysing the frame…")) as progress:
        members = listing.members(progress)
    warn(listing.notes[shown:])
    return members


def warn(notes: list[str]) -> None:
    for note in notes:
        print(tr("warning: {note}", note=printable(note)), file=sys.stderr)


def _listing(path: Path, progress: Callable[[float], None], for_frame: bool) -> Listing:
    suffix = path.suffix.lower()
    if suffix == ".fcstd":
        from ..document.external import document_listing

        return document_listing(path, progress, for_frame)
    return ifc_listing(path, progress, for_frame) if suffix in (".ifc", ".ifczip") else job_listing(path)


def require_new_file(target: str, options: Namespace) -> None:
    """An output never replaces an input, and is known to be writable before the work."""
    require_writable(target)
    inputs = (getattr(options, name, None) for name in ("file", "loads", "mapping", "frame"))
    if Path(target).exists() and any(name and Path(name).exists() and Path(name).samefile(target) for name in inputs):
        raise InputError(tr("{path} is an input of this command; choose another name for the output", path=target))
