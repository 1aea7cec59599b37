"""Each member's rows in the document's load sheets, found without measuring or even listing the other members."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

from ..errors import UncheckableError
from ..files.tables import Candidate, LoadTable, match_loads
from ..files.tables.grid import listed
from ..files.tables.matching import NameIndex
from ..language import tr
from . import stored
from .background import Progress, finished, followed
from .forces import candidate
from .forces.imports import import_refusals, import_sources, member_notes
from .forces.sheets import IMPORTED, joined_table, load_tables
from .geometry import Host, Measured
from .memory import latest

Rows = dict[str, list[dict[str, Any]]]


class Origin(NamedTuple):
    sheet: str  # its label
    source: str  # what it was imported from; empty if it was typed, or that is not known


def _digits(name: str) -> str:
    return re.sub(r"\D", "", unicodedata.normalize("NFKC", name))


def _look_up(
    objects: list[tuple[str, str]], names: list[str]
) -> tuple[dict[str, list[Candidate]], dict[str, list[str]], dict[str, list[str]]]:
    """The objects that each name fits; the names that are no object's, by their digits; and each object's names."""
    index = NameIndex([Candidate(*obj) for obj in objects])
    fitting = {name: index.find(name) for name in names}
    # No loose match alters the digits, so an array's copy looks at a few names, not at all.
    unclaimed: dict[str, list[str]] = {}
    by_object: dict[str, list[str]] = {}
    for name in names:
        if not index.exactly(name):
            unclaimed.setdefault(_digits(name), []).append(name)
        for found in fitting[name]:
            by_object.setdefault(found.name, []).append(name)
    return fitting, unclaimed, by_object


class SheetRows:
    """A name is looked up among all the document's objects, so a member's loads do not depend on what is selected.

    A bad cell raises InputError.
    """

    def __init__(self, doc: Any) -> None:
        self._doc, self._sheets = doc, finished(load_tables(doc))
        self.is_empty, self.refused = not self._sheets, import_refusals(doc)
        sheets, tables = ([pair[side] for pair in self._sheets] for side in (0, 1))
        self._table, self._imported_notes = joined_table(sheets, tables), member_notes(doc)
        self._rows: Rows = self._table.loads
        named = [(obj.Name, obj.Label) for obj in doc.Objects if not hasattr(obj, stored.MARK)] if self._rows else []
        given = named, list(self._rows)
        self._fitting, self._unclaimed, self._names = latest(doc, "names", lambda: _look_up(*given), given)

    @cached_property
    def _sources(self) -> dict[str, str]:
        return import_sources(self._doc)

    def of(self, host: Host) -> tuple[Rows, list[Candidate]]:
        """The rows that name the host, as they stand; and the other objects that those names fit as well."""
        names, rivals = self._naming(host)
        return {name: self._rows[name] for name in names if self._rows[name]}, rivals

    def notes(self, host: Host) -> list[str]:
        """The warnings that are about this member only; `report` has the others."""
        rows = self.of(host)[0]
        own = [warning for warning, name in self._table.concerns.items() if name in rows]
        return own + (self._imported_notes.get(host.key, []) if rows else [])

    def origins(self, host: Host) -> dict[str, Origin]:
        """Of each of the member's cases, by its name."""
        names, source = self._naming(host)[0], self._sources.get(host.key, "")
        return {
            load["name"]: Origin(sheet.Label, source if getattr(sheet, stored.MARK, None) == IMPORTED else "")
            for sheet, table in self._sheets
            for name in names
            for load in table.loads.get(name, ())
        }

    def _naming(self, host: Host) -> tuple[list[str], list[Candidate]]:
        if host.is_whole_object:
            names = self._names.get(host.obj.Name, [])
            rivals = {other for name in names for other in self._fitting[name] if other.name != host.obj.Name}
        else:
            own = NameIndex([candidate(host)])
            numbers = dict.fromkeys(map(_digits, (host.label, host.name, host.label + host.name)))
            names = [name for number in numbers for name in self._unclaimed.get(number, ()) if own.find(name)]
            rivals = set()
        return names, sorted(rivals)

    def loads(self, host: Host, measured: Measured) -> list[dict[str, Any]]:
        if host.key in self.refused:
            raise UncheckableError(self.refused[host.key])
        rows, rivals = self.of(host)
        if not rows:
            return []
        matched = match_loads(LoadTable(rows), [candidate(host, measured), *rivals])
        if host.key in matched.refused:
            raise UncheckableError(matched.refused[host.key])
        return matched.loads.get(host.key, [])

    def report(
        self, hosts: Sequence[Host], members: Sequence[Candidate], progress: Progress = lambda _: None
    ) -> list[str]:
        """Rows that go to none of these members, members with no rows, ambiguous names, and a doubtful sign."""
        claimed = {name: self._rows[name] for host in hosts for name in self._naming(host)[0]}
        said = {warning for warning, name in self._table.concerns.items() if claimed.get(name)}

        def matching() -> list[str]:
            return followed(lambda _: match_loads(LoadTable(claimed), members).warnings, progress)

        matched = latest(self._doc, "matched", matching, (list(claimed.items()), list(members)))
        warnings = matched + [warning for warning in self._table.warnings if warning not in said]
        if unmatched := [name for name, rows in self._rows.items() if rows and name not in claimed]:
            warnings.append(tr("Rows that match no member: {names}.", names=listed(unmatched)))
        return warnings
