"""`rcdeformation check`."""

import gc
import json
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ..checks.results import PASS, RESULT_FORMAT, MemberResult
from ..checks.run import Source, check_members, portions
from ..files.listing import Listing
from ..language import tr
from ..model.member import Member, Unreadable
from ..report.console import summary_text
from .choosing import detailed_names, left_out_data, left_out_lines
from .inputs import read_listing, read_members, require_new_file
from .progress import showing_progress


def run(options: Namespace) -> int:
    if options.report:
        require_new_file(options.report, options)
    with _without_collection():
        listing = read_listing(options)
        members = read_members(listing)
    chosen = detailed_names(listing, options)
    results: Iterable[MemberResult] = _results(members, listing)
    if options.report:
        from ..report.html import listing_parts, write_report

        results, title = list(results), Path(options.file).stem
        write_report(options.report, members, results, title=title, chosen=chosen, **listing_parts(listing))
    all_pass = _print_json(results, listing) if options.json else _print_text(list(results), listing)
    return 0 if all_pass else 1


@contextmanager
def _without_collection() -> Iterator[None]:
    """A large job makes millions of objects and no cycles; searching them for some would double its time."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def _results(members: Sequence[Member | Unreadable], listing: Listing) -> Iterator[MemberResult]:
    """A portion at a time, so that JSON output needs no memory for the whole."""
    sources = (Source(entry.data, entry.notes, entry.cautions) for entry in listing.entries)
    done = 0
    with showing_progress(tr("Checking the members…")) as progress:
        for portion in portions(members):
            progress(done / len(members))
            with _without_collection():
                results = check_members(portion, [next(sources) for _ in portion])
            done += len(portion)
            yield from results


def _print_json(results: Iterable[MemberResult], listing: Listing) -> bool:
    extras = {"messages": listing.notes, "left_out": left_out_data(listing)}
    head = {"format": RESULT_FORMAT, **{key: value for key, value in extras.items() if value}}
    encode, all_pass = json.JSONEncoder(allow_nan=False, check_circular=False).encode, True
    sys.stdout.write(encode(head)[:-1] + ', "members": [')
    for count, result in enumerate(results):
        data = result.as_dict()
        sys.stdout.write((",\n" if count else "\n") + encode(data))
        all_pass &= data["status"] == PASS
    print("]}", flush=True)
    return all_pass


def _print_text(results: Sequence[MemberResult], listing: Listing) -> bool:
    for line in left_out_lines(listing):
        print(line)
    print(summary_text(results), flush=True)
    return all(result.status == PASS for result in results)
