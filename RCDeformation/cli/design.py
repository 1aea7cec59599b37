"""`rcdeformation design`."""

import json
from argparse import Namespace
from collections.abc import Callable, Generator, Iterator, Sequence
from typing import Any

from ..design.request import Request
from ..design.result import Design
from ..language import tr
from ..report.console import summary_text
from ..report.design_sheet import outcome_text, segment_table
from ..report.escaping import printable
from ..steps.checking import results_head
from ..steps.choosing import left_out_lines
from ..steps.designing import design_file
from ..steps.inputs import Inputs
from .console import Console
from .processes import copies_itself, sparing_memory, usable_cores, without_collection

_USUAL_PROCESSES = 4


def run(options: Namespace) -> int:
    given = options.pattern, options.ratio, options.segments, options.cover, tuple(options.diameters)
    request = Request(*given, options.extra_steel)
    outputs = {"output": options.output, "report": options.report, "schedule": options.schedule}
    processes = options.processes or min(usable_cores(), _USUAL_PROCESSES)

    def others(
        work: Callable[[Any], bytes], parts: Sequence[Any], in_frame: bool
    ) -> Generator[bytes | None, None, None]:
        with without_collection():
            yield from sparing_memory(work, parts, 1 if in_frame and not copies_itself() else processes)

    listing, designs = design_file(Inputs.among(options), request, Console(), others=others, **outputs)
    if options.json:
        # One member at a time, so that the output needs no memory for the whole.
        print(json.dumps(results_head(listing))[:-1] + ', "members": [', end="")
        for count, design in enumerate(designs):
            print(",\n" if count else "\n", json.dumps(design.as_dict(), allow_nan=False), sep="", end="")
        print("]}", flush=True)
    else:
        lines = left_out_lines(listing)
        print("\n".join(map(printable, lines + [line for design in designs for line in _lines(design)])), flush=True)
        if checks := [design.check for design in designs if design.check]:
            print(tr("All checks, with the proposed bars:"), summary_text(checks), sep="\n\n", flush=True)
    return 0 if all(design.passes for design in designs) else 1


def _lines(design: Design) -> Iterator[str]:
    yield f"{design.name}: {outcome_text(design)}"
    if design.segments:
        table = segment_table(design)
        rows = [table.header, *table.rows]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        yield from ("  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    if cage := design.cage:
        yield "  " + tr(
            "Mark {mark}; links {links}; {mass:.0f} kg, {density:.0f} kg/m³.",
            mark=cage.mark,
            links=design.links_text,
            mass=cage.mass,
            density=cage.mass_per_volume,
        )
    yield from (f"  {message}" for message in design.messages)
    yield ""
