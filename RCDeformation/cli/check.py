"""`rcdeformation check`."""

import json
import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from math import ceil
from typing import Any, TypeVar

from ..checks.results import PASS, MemberResult
from ..checks.run import LOADS_AT_ONCE, Source, check_members, load_count, runs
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

_Result = TypeVar("_Result")
_LOADS_WORTH_A_PROCESS = 3000
_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


@dataclass
class _Portion:
    """Members to check together. Without a frame, the process that checks them also reads them."""

    content: Listing | Sequence[Member | Unreadable]
    sources: list[Source]

    def members(self) -> Sequence[Member | Unreadable]:
        if isinstance(self.content, Listing):
            self.content = self.content.members()
        return self.content


def run(options: Namespace) -> int:
    inputs, console = Inputs.among(options), Console()
    inputs.require_new_files(options.report)
    with without_collection():
        listing = read_listing(inputs, console)
        is_large = sum(entry.load_count for entry in listing.entries) >= 2 * _LOADS_WORTH_A_PROCESS
        is_read_later = is_large and listing.frame is None and not options.report
        members = [] if is_read_later else read_members(listing, console)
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
    work: Callable[[_Portion], list[_Result]], members: Sequence[Member | Unreadable], listing: Listing, processes: int
) -> Iterator[_Result]:
    """A portion at a time, so that JSON output needs no memory for the whole. `members` is empty if none is read yet.

    All are read before any is checked, so that a refusal comes at once, and alone.
    """
    counts = list(map(load_count, members)) or [entry.load_count for entry in listing.entries]
    loads, sources = sum(counts), sources_of(listing)
    processes = max(min(processes, loads // _LOADS_WORTH_A_PROCESS), 1)
    if listing.frame is not None and not copies_itself():  # its members hold the solved frame, which cannot be sent
        processes = 1
    count = processes * ceil(loads / processes / LOADS_AT_ONCE) or 1
    parts = [_Portion(members[run] or listing.part(run), sources[run]) for run in runs(counts, ceil(loads / count))]
    padding = [_Portion([], [])] * (-len(parts) % processes)  # so that a portion's two tasks go to one process
    tasks = [partial(_read, part) for part in parts + padding] + [partial(work, part) for part in parts]
    with showing_progress(tr("Checking the members…")) as progress:
        progress(0)
        for done, results in enumerate(shared_out(_carry_out, tasks, processes), 1 + len(parts) - len(tasks)):
            yield from results
            if 0 < done < len(parts):
                progress(done / len(parts))


def _carry_out(task: Callable[[], list[_Result]]) -> list[_Result]:
    return task()


def _read(portion: _Portion) -> list[Any]:
    portion.members()
    return []


def _results(portion: _Portion) -> list[MemberResult]:
    return check_members(portion.members(), portion.sources)


def _json_lines(portion: _Portion) -> list[tuple[str, bool]]:
    return list(map(_json_line, _results(portion)))


def _json_line(result: MemberResult) -> tuple[str, bool]:
    """And whether the member passes."""
    data = result.as_dict()
    return _encode(data), data["status"] == PASS


def _print_json(lines: Iterable[tuple[str, bool]], listing: Listing) -> bool:
    """Nothing is printed before the first result, as the job may still be refused."""
    opening, all_pass = _encode(results_head(listing))[:-1] + ', "members": [', True
    for line, passes in lines:
        sys.stdout.write(f"{opening or ','}\n{line}")
        opening, all_pass = "", all_pass and passes
    print(opening + "]}", flush=True)
    return all_pass


def _print_text(results: Sequence[MemberResult], listing: Listing) -> bool:
    for line in left_out_lines(listing):
        print(line)
    print(summary_text(results), flush=True)
    return all(result.status == PASS for result in results)
