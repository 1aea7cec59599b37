"""`rcdeformation check`."""

import json
import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator, Sequence
from math import ceil
from typing import TypeVar

from ..checks.results import PASS, MemberResult
from ..checks.run import LOADS_AT_ONCE, Source, check_members, load_count, portions
from ..files.listing import Listing
from ..language import tr
from ..model.member import Member, Unreadable
from ..report.console import summary_text
from ..steps.checking import results_head, sources_of, write_check_report
from ..steps.choosing import detailed_names, left_out_lines
from ..steps.inputs import Inputs
from ..steps.reading import read_listing, read_members
from .console import Console
from .processes import copies_itself, shared_out, usable_cores, without_collection
from .progress import showing_progress

Portion = tuple[Sequence[Member | Unreadable], list[Source]]
_Result = TypeVar("_Result")
_LOADS_WORTH_A_PROCESS = 3000
_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


def run(options: Namespace) -> int:
    inputs, console = Inputs.among(options), Console()
    inputs.require_new_files(options.report)
    with without_collection():
        listing = read_listing(inputs, console)
        members = read_members(listing, console)
    chosen = detailed_names(listing, options.detail, options.report)
    processes = options.processes or usable_cores()
    if options.json and not options.report:
        return 0 if _print_json(_checked(_json_lines, members, listing, processes), listing) else 1
    results = list(_checked(_results, members, listing, processes))
    if options.report:
        write_check_report(options.report, inputs, listing, members, results, chosen)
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
    sources = iter(sources_of(listing))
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
    head, all_pass = results_head(listing), True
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
