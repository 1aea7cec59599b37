"""The command line."""

import argparse
import json
import sys
from collections.abc import Sequence

from .checks.results import PASS, results_as_dict
from .checks.run import check_members
from .errors import InputError
from .files.job import load_job, read_job


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="rcdeformation")
    check = parser.add_subparsers(required=True).add_parser("check")
    check.add_argument("file")
    check.add_argument("--json", action="store_true")
    try:
        results = check_members(read_job(load_job(parser.parse_args(arguments).file)))
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    print(json.dumps(results_as_dict(results), allow_nan=False))
    return int(any(result.status != PASS for result in results))
