"""The load table: --loads, --mapping, and the flags that add to the mapping."""

from dataclasses import replace
from typing import Any

from ..errors import InputError
from ..files.listing import Listing
from ..files.tables import Mapping, TableFile, load_mapping
from ..files.tables.cases import matcher, parse_share
from ..files.tables.mapping import case_choice
from ..language import tr
from .inputs import Inputs, Listener


def open_table(inputs: Inputs) -> TableFile | None:
    if not inputs.loads:
        for flag in ("mapping", "encoding", "kind", "sustained"):
            if getattr(inputs, flag):
                raise InputError(tr("--{flag} says how to read a table; give the table with --loads", flag=flag))
        return None
    mapping = load_mapping(inputs.mapping) if inputs.mapping else Mapping()
    mapping = replace(mapping, encoding=inputs.encoding or mapping.encoding)
    return TableFile(inputs.loads, replace(mapping, cases=_cases(mapping, inputs)))


def add_table(listing: Listing, file: TableFile, listener: Listener) -> None:
    table = file.loads_for(listing.candidates() + listing.other_candidates())
    listing.add_loads(table)
    listener.cases_read(table.cases)


def _cases(mapping: Mapping, inputs: Inputs) -> dict[str, dict[str, Any]]:
    """A flag outranks the mapping, and a later flag an earlier one."""
    cases = dict(mapping.cases)
    for key in ("kind", "sustained"):
        for given in getattr(inputs, key):
            (pattern, _, text), place = given.rpartition("="), f"--{key} {given}"
            try:
                if not pattern.strip():
                    raise InputError(tr("write the case, an equals sign and the value"))
                value = text if key == "kind" else parse_share(text)
            except InputError as error:
                raise InputError(f"{place}: {error}") from None
            choice, pattern = case_choice({key: value}, place), pattern.strip()
            is_named = matcher([pattern])
            for earlier in filter(is_named, cases):
                cases[earlier] = cases[earlier] | choice
            cases[pattern] = cases.pop(pattern, {}) | choice
    return cases
