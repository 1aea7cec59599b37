"""The verdict at the top of the panel."""

from textwrap import shorten

from ...checks.results import FAIL, UNCHECKED, MemberResult
from ...language import tr
from ...report.escaping import escape
from ...report.findings import Titles
from ...report.option_names import with_labels
from ...report.wording import MARKS, caution_text, shown_status, status_text, utilisation_text
from .. import settings
from ..appearance import plain_label
from ..qt import QtCore, QtWidgets
from .session import Session

_LONGEST_REASON, _SHORTEST_START = 150, 50  # letters


class Verdict(QtWidgets.QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setObjectName("verdict")
        self.headline, self.reason = plain_label(), plain_label()
        self.headline.setStyleSheet("font-size: 15px; font-weight: bold")
        self.reason.setAlignment(QtCore.Qt.AlignTop)
        self.reason.setMinimumHeight(2 * self.reason.fontMetrics().lineSpacing())  # so that the fields do not jump
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(8, 4, 8, 4)
        layout.setSpacing(1)
        layout.addWidget(self.headline)
        layout.addWidget(self.reason)
        session.updated.connect(self._show)

    def _show(self) -> None:
        session, result = self._session, self._session.result
        status = shown_status(result.status, result.cautions) if result else UNCHECKED
        self.setStyleSheet(
            f"#verdict {{ background: {settings.colour(status)}; border: none; border-radius: 4px }}"
            f"QLabel {{ color: {settings.ink(status)}; background: transparent }}"
        )
        lines = list(map(with_labels, _reasons(result))) if result else _so_far(session)
        if session.was_out_of_date:
            lines.append(tr("The saved result is out of date; press OK to save the new result."))
        headline = _headline(result) if result else tr("Checking…")
        self.headline.setText(f"{session.subject.label}: {headline}" if len(session.subjects) > 1 else headline)
        self.reason.setText("\n".join(map(_shortened, lines)))
        self.reason.setToolTip("".join(f"<p>{escape(line)}</p>" for line in lines))


def _headline(result: MemberResult) -> str:
    status = shown_status(result.status, result.cautions)
    text = f"{MARKS[status]} {status_text(status).capitalize()}"
    if result.utilisation is None:
        return text
    return tr("{verdict}, utilisation {value}", verdict=text, value=utilisation_text(result.utilisation))


def _so_far(session: Session) -> list[str]:
    worst = MemberResult("", session.strength).governing
    return [tr("Strength alone: {value}", value=utilisation_text(worst.utilisation))] if worst else []


def _reasons(result: MemberResult) -> list[str]:
    lines, governing = [], result.governing
    if result.status == UNCHECKED:
        lines += result.messages[:1]
    elif governing is not None:
        title = Titles().as_cause(governing)
        if governing.load:
            lines.append(tr("{check} governs, under {load}.", check=title, load=governing.load))
        else:
            lines.append(tr("{check} governs.", check=title))
        lines += governing.messages[:1] if result.status == FAIL else []
    lines += map(caution_text, result.cautions)
    if result.lacking and result.status != UNCHECKED:
        lines.append(tr("Not checked for lack of input: {count}; see Notes.", count=len(result.lacking)))
    return lines


def _shortened(line: str) -> str:
    """The last sentence stays, as it usually says what to do."""
    if len(line) <= _LONGEST_REASON:
        return line
    *start, last = line.split(". ")
    if not start or len(last) > _LONGEST_REASON - _SHORTEST_START:
        return shorten(line, _LONGEST_REASON, placeholder=" …")
    return shorten(f"{start[0]}. …", _LONGEST_REASON - len(last), placeholder=" …") + f" {last}"
