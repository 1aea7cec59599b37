"""The members of a job, an IFC file or a FreeCAD document, before materials and loads from outside are added."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..codes import DEFAULT_CODE
from ..errors import InputError, UncheckableError
from ..language import tr
from ..model.frame import Frame
from ..model.member import Member, Unreadable
from ..recognition.frame.result import ModelFrame, ModelSolid
from ..recognition.measured import dropped_reason
from .ifc import IfcMember, read_contents
from .job import load_job, member_entries, read_tolerating
from .job_member import read_cautions
from .job_national import laid_over
from .job_places import length_of
from .tables import Candidate, LoadTable, match_loads
from .tables.other_solids import named_among

if TYPE_CHECKING:
    from ..analysis.frame.results import FrameResult


@dataclass
class Entry:
    """`name` is unique and heads the result; a load table may also use `label` or `internal_name`."""

    name: str
    data: dict[str, Any]  # a job's member
    label: str = ""
    internal_name: str = ""
    notes: list[str] = field(default_factory=list)
    refusal: str = ""  # why it cannot be checked
    cautions: list[str] = field(default_factory=list)
    place: Any = None  # in a model: its origin, and its axes as rows

    @property
    def load_count(self) -> int:
        """A measure of the work, before the member is read."""
        loads, stretches = (len(x) if isinstance(x, list) else 1 for x in map(self.data.get, ("loads", "stretches")))
        return loads * stretches or 1

    def candidate(self) -> Candidate:
        kind, length = self.data.get("kind"), self.data.get("length")
        with suppress(InputError):
            length = length or length_of(self.data, self.name)
        usable = isinstance(length, int | float) and length > 0
        return Candidate(self.internal_name or self.name, self.label, kind, length if usable else None, self.name)


@dataclass
class SetAside:
    """A solid that is no member. `entry` is what it becomes if a load table names it, or the user confirms it."""

    entry: Entry
    reason: str
    doubtful: bool = False
    dropped: bool = False


@dataclass
class Listing:
    entries: list[Entry]
    code: str = DEFAULT_CODE
    notes: list[str] = field(default_factory=list)
    set_aside: list[SetAside] = field(default_factory=list)
    written_by_hand: bool = False  # then a malformed member refuses the whole file
    frame: Any = None  # a job's frame, as it was given
    solids: list[ModelSolid] = field(default_factory=list)  # of a model that is read for its frame
    model_frame: ModelFrame | None = None  # what became of them
    frame_result: "FrameResult | None" = None  # once the frame has been analysed

    @property
    def left_out(self) -> list[tuple[str, str]]:
        """Names and reasons."""
        return [(item.entry.name, item.reason) for item in self.set_aside]

    def part(self, entries: slice) -> "Listing":
        """Some of the members of a listing without a frame."""
        return Listing(self.entries[entries], self.code, written_by_hand=self.written_by_hand)

    def take(self, names: Collection[str]) -> None:
        self.entries += [item.entry for item in self.set_aside if item.entry.name in names]
        self.set_aside = [item for item in self.set_aside if item.entry.name not in names]

    def drop(self, names: Collection[str]) -> None:
        self.take(names)
        self.set_aside += [SetAside(one, dropped_reason(), dropped=True) for one in self.entries if one.name in names]
        self.entries = [entry for entry in self.entries if entry.name not in names]

    def candidates(self) -> list[Candidate]:
        return [entry.candidate() for entry in self.entries]

    def other_candidates(self) -> list[Candidate]:
        return [item.entry.candidate() for item in self.set_aside if not item.dropped]

    def use_code(self, code: str) -> None:
        self.code = code
        for entry in self._all_entries():
            entry.data.pop("code", None)

    def use_national(self, given: Any) -> None:
        for entry in self._all_entries():
            entry.data["national"] = laid_over(entry.data.get("national", {}), given)

    def fill(self, key: str, value: str) -> None:
        for entry in self._all_entries():
            entry.data.setdefault(key, value)

    def _all_entries(self) -> list[Entry]:
        return self.entries + [item.entry for item in self.set_aside]

    def add_loads(self, table: LoadTable) -> None:
        self.take({other.key for other in named_among(table, self.candidates(), self.other_candidates())})
        matched = match_loads(table, self.candidates())
        self.notes += matched.general_warnings()
        for entry in self.entries:
            entry.refusal = entry.refusal or matched.refused.get(entry.name, "")
            entry.notes += matched.notes_of(entry.name)
            own, added = entry.data.get("loads", []), matched.loads.get(entry.name)
            if added and isinstance(own, list):
                entry.data["loads"] = with_table_loads(own, added)

    def place_solids(self, concrete: str | None = None, progress: Callable[[float], None] = lambda _: None) -> None:
        """Turns a model's settings into a job's frame, and gives the members their places in it."""
        if self.frame is None or not self.solids:
            return
        from .model_frame import frame_from_solids

        entries = {entry.name: entry for entry in self._all_entries()}
        taken, dropped = {one.name for one in self.entries}, {one.entry.name for one in self.set_aside if one.dropped}
        for solid in self.solids:
            solid.is_member |= solid.name in taken and bool(solid.axis)
            solid.dropped = solid.name in dropped
        members = {name: entry.data for name, entry in entries.items()}
        model = self.model_frame = frame_from_solids(self.solids, members, self.frame, concrete, progress)
        self.frame = model.frame
        self.notes += [warning.message for warning in model.warnings] + model.notes
        if model.frame["unusable"]:
            self.notes.append(
                tr('To set the use of a solid, give "as" for it under "members" in the frame\'s settings.')
            )
        for name, data in model.members.items():
            entries[name].data, entries[name].cautions = data, [*entries[name].cautions, *model.cautions(name)]
        for use in model.account:
            if use.name in taken and use.name not in model.members and use.reason:
                entries[use.name].notes = [*entries[use.name].notes, use.reason]
        in_frame = {use.name for use in model.account if use.use in ("slab", "wall", "load", "footing")}
        for item in self.set_aside:
            item.doubtful &= item.entry.name not in in_frame

    def read_frame(self) -> Frame | None:
        """A member that is set aside still stands in the frame, if it has a place there."""
        if self.frame is None:
            return None
        from .job_frame import read_frame

        members = {entry.name: entry.data for entry in self._all_entries()}
        return read_frame(self.frame, members, self.code, UncheckableError if self.written_by_hand else InputError)

    def members(self, progress: Callable[[float], None] | None = None) -> list[Member | Unreadable]:
        """A frame is analysed first, and gives them its forces. Its faults and remarks join the notes."""
        if self.frame is None:
            return [self.read(entry, entry.data) for entry in self.entries]
        from .frame_members import listed_members

        return listed_members(self, progress)

    def read(self, entry: Entry, data: Mapping[str, Any]) -> Member | Unreadable:
        """One member from `data` alone, without a frame's forces."""
        if entry.refusal:
            return Unreadable(entry.name, entry.refusal)
        tolerated = UncheckableError if self.written_by_hand else InputError
        return _with_flags(read_tolerating(dict(data), entry.name, self.code, tolerated), entry)


def _with_flags(member: Member | Unreadable, entry: Entry) -> Member | Unreadable:
    """A listing serves the command line, where the remedy for a missing material is a flag."""
    general = (tr("No concrete is given; choose its class."), tr("No steel is given; choose its class."))
    if not isinstance(member, Unreadable) or member.reason not in general:
        return member
    remedies = {
        "concrete": tr("No concrete is given; name its class with --concrete."),
        "steel": tr("No steel is given; name its class with --steel."),
    }
    return replace(member, reason=" ".join(text for key, text in remedies.items() if key not in entry.data))


def with_table_loads(own: list[Any], added: list[dict[str, Any]]) -> list[Any]:
    """Both are checked. Where a name clashes, the table's case keeps it."""
    taken = {load["name"] for load in added}
    loads = []
    for count, load in enumerate(own, 1):
        name = str(load.get("name", f"L{count}")) if isinstance(load, dict) else None
        loads.append({**load, "name": f"{name} (own)"} if name in taken else load)
    return loads + added


def job_listing(path: Path) -> Listing:
    return listing_of(load_job(path))


def listing_of(job: Any) -> Listing:
    code, members = member_entries(job)
    entries = [Entry(name, dict(data), cautions=read_cautions(data, name)) for name, data in members.items()]
    return Listing(entries, code, written_by_hand=True, frame=job.get("frame"))


def ifc_listing(path: Path, progress: Callable[[float], None] = lambda _: None, for_frame: bool = False) -> Listing:
    contents = read_contents(path, progress, for_frame)
    listing = Listing([_ifc_entry(member) for member in contents.members], solids=contents.solids)
    for item in contents.left_out:
        would_be = contents.doubtful.get(item.key, (item if item.is_unchecked_member else item.named_by_loads()).reason)
        if isinstance(would_be, IfcMember):
            entry = _ifc_entry(would_be)
        else:
            entry = Entry(item.label, {}, *contents.names[item.key], refusal=would_be)
        if item.is_unchecked_member:
            listing.entries.append(entry)
        else:
            listing.set_aside.append(SetAside(entry, item.reason, item.doubtful))
    return listing


def _ifc_entry(member: IfcMember) -> Entry:
    measured = member.measured
    entry = Entry(member.name, measured.job_member(), member.label, member.global_id, measured.notes)
    return replace(entry, cautions=measured.cautions, place=(measured.frame.origin, measured.frame.axes.tolist()))
