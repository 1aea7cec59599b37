"""What a command says of its work, on standard error."""

import sys
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager

from ..files.tables.cases import Case, case_lines
from ..language import tr
from ..report.escaping import printable
from ..steps.inputs import Listener, Progress
from .progress import showing_progress


class Console(Listener):
    def stage(self, title: str) -> AbstractContextManager[Progress]:
        return showing_progress(title)

    def warn(self, notes: Iterable[str]) -> None:
        self.explain(tr("warning: {note}", note=note) for note in notes)

    def explain(self, lines: Iterable[str]) -> None:
        for line in lines:
            print(printable(line), file=sys.stderr)

    def cases_read(self, cases: Sequence[Case]) -> None:
        self.explain(case_lines(cases))
        if any(case.guessed or None in case.shares for case in cases):
            self.explain([tr("To change a case, give --kind CASE=KIND or --sustained CASE=SHARE.")])
