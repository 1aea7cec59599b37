"""`rcdeformation tables`."""

import json
import sys
from argparse import Namespace
from dataclasses import fields
from typing import Any

from ..checks.results import PASS, RESULT_FORMAT
from ..design.tables.hand import Case, hand_check
from ..design.tables.scheme import Grids, Scheme
from ..design.tables.sheet import Tables, assumptions, write_csv, write_rows
from ..errors import InputError
from ..files.saving import require_writable
from ..language import tr
from ..report.design_sheet import verdict_line


def run(options: Namespace) -> int:
    scheme, grids = Scheme(**_given(options, Scheme)), Grids(**_given(options, Grids))
    if case := _given(options, Case):
        if options.output:
            raise InputError(tr("--output is for the tables; leave it out of a hand check"))
        return _hand_check(scheme, grids, Case.from_given(case), options.json)
    if options.json:
        raise InputError(tr("--json is for the hand check; the tables are CSV"))
    if options.output:
        require_writable(options.output)
    tables = Tables(scheme, grids).run()
    if options.output:
        write_csv(options.output, tables.rows())
        print(*tables.remarks(), sep="\n", flush=True)
    else:
        write_rows(sys.stdout, tables.rows(), "\n")
        sys.stdout.flush()
    return 1 if tables.unsolved else 0


def _given(options: Namespace, kind: Any) -> dict[str, Any]:
    return {field.name: value for field in fields(kind) if (value := getattr(options, field.name)) is not None}


def _hand_check(scheme: Scheme, grids: Grids, case: Case, as_json: bool) -> int:
    answer = hand_check(scheme, case, grids)
    if as_json:
        data = {"format": RESULT_FORMAT, **vars(answer), "assumptions": assumptions(scheme)}
        print(json.dumps(data, allow_nan=False), flush=True)
    else:
        print(verdict_line(answer), *answer.messages, "", *assumptions(scheme), sep="\n", flush=True)
    return 0 if answer.status == PASS else 1
