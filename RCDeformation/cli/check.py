"""`rcdeformation check`."""

import json
import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator, Sequence
from math import ceil
from pathlib import Path
from typing import TypeVar

from ..checks.results import PASS, RESULT_FORMAT, MemberResult
from ..checks.run import LOADS_AT_ONCE, Source, check_members, load_count, portions
from ..files.listing import Listing
from ..language import tr
from ..model.member import Member, Unreadable
from ..report.console import summary_text
from .choosing import detailed_names, left_out_data, left_out_lines
from .inputs import read_listing, read_members, require_new_file
from .processes import copies_itself, shared_out, usable_cores, without_collection
from .progress import showing_progress

Portion = tuple[Sequence[Member | Unreadable], list[Source]]
_Result = TypeVar("_Result")
_LOADS_WORTH_A_PROCESS = 3000
_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


def run(options: Namespace) -> int:
    if options.report:
        require_new_file(options.report, options)
    with without_collection():
        listing = read_listing(options)
        members = read_members(listing)
    chosen = detailed_names(listing, options)
    processes = options.processes or usable_cores()
    if options.json and not options.report:
        return 0 if _print_json(_checked(_json_lines, members, listing, processes), listing) else 1
    results = list(_checked(_results, members, listing, processes))
    if options.report:
        from ..report.html import listing_parts, write_report

        title = Path(options.file).stem
        write_report(options.report, members, results, title=title, chosen=chosen, **listing_parts(listing))
    all_pass = _print_json(map(_json_line, results), listing) if options.json else _print_text(results, listing)
    return 0 if all_pass else 1


def _checked(
    work: Callable[[Portion], list[_Result]], members: Sequence[Member | Unreadable], listing: Listing, processes: int
) -> Iterator[_Result]:
    """A portion at a time, so that JSON output needs no memory for the whole."""
    loads = sum(map(load_count, members))
    processes = max(min(processes, loads // _LOADS_WORTH_A_PROCESS), 1)
    if listing.frame is not None and not copies_itself():  # its members hold the solved frame, which cannot be sent
        processes = 1
    count = processes * ceil(loads / processes / LOADS_AT_ONCE) or 1
    sources = (Source(entry.data, entry.notes, entry.cautions) for entry in listing.entries)
    parts = [(part, [next(sources) for _ in part]) for part in portions(members, ceil(loads / count))]
    with showing_progress(tr("Checking the members…")) as progress:
        progress(0)
        for done, results in enumerate(shared_out(work, parts, processes), 1):
            yield from results
            if done < len(parts):
                progress(done / len(parts))


def _results(portion: Portion) -> list[MemberResult]:
    return check_members(*portion)


def _json_lines(portion: Portion) -> list[tuple[str, bool]]:
    return list(map(_json_line, _results(portion)))


def _json_line(result: MemberResult) -> tuple[str, bool]:
    """And whether the member passes."""
    data = result.as_dict()
    return _encode(data), data["status"] == PASS


def _print_json(lines: Iterable[tuple[str, bool]], listing: Listing) -> bool:
    extras = {"messages": listing.notes, "left_out": left_out_data(listing)}
    head, all_pass = {"format": RESULT_FORMAT, **{key: value for key, value in extras.items() if value}}, True
    print(_encode(head)[:-1] + ', "members": [', end="", flush=True)
    for count, (line, passes) in enumerate(lines):
        sys.stdout.write((",\n" if count else "\n") + line)
        all_pass &= passes
    print("]}", flush=True)
    return all_pass


def _print_text(results: Sequence[MemberResult], listing: Listing) -> bool:
    for line in left_out_lines(listing):
        print(line)
    print(summary_text(results), flush=True)
    return all(result.status == PASS for result in results)
