"""`rcdeformation analyse`."""

import json
import sys
from argparse import Namespace
from typing import Any

from ..analysis.frame.results import FrameResult
from ..report.escaping import printable
from ..report.frame_text import frame_lines
from ..report.model_frame_text import model_lines
from ..steps.analysing import analyse_file, model_part
from ..steps.inputs import Inputs
from .console import Console


def run(options: Namespace) -> int:
    listing, result = analyse_file(Inputs.among(options), Console())
    model = listing.model_frame
    if options.json:
        print_faults(result)
        _print_json(result, model_part(listing))
    else:
        print("\n".join(map(printable, [*(model_lines(model) if model else ()), *frame_lines(result)])), flush=True)
    return 1 if result.faults else 0


def print_faults(result: FrameResult) -> None:
    for fault in result.faults:
        print("rcdeformation:", printable(fault.message), file=sys.stderr)


def _print_json(result: FrameResult, extras: dict[str, Any]) -> None:
    encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode
    sys.stdout.write(encode(result.head() | extras)[:-1] + ', "combinations": [')
    for count, data in enumerate(result.each_combination()):
        sys.stdout.write((",\n" if count else "\n") + encode(data))
    print("]}", flush=True)
