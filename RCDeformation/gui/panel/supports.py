"""The assumed supports, which stay in sight whatever tab is open."""

from ...language import tr
from ..qt import QtWidgets
from .fields import ChoiceField
from .session import Session


class Supports(QtWidgets.QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        choices = [
            ("pinned-pinned", tr("pinned – pinned")),
            ("fixed-free", tr("fixed – free")),
            ("free-fixed", tr("free – fixed")),
            ("fixed-pinned", tr("fixed – pinned")),
            ("pinned-fixed", tr("pinned – fixed")),
            ("fixed-fixed", tr("fixed – fixed")),
            ("sway", tr("sway")),
        ]
        grid = QtWidgets.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(1)
        self._labels = {plane: QtWidgets.QLabel() for plane in ("My", "Mz")}
        for column, (plane, label) in enumerate(self._labels.items()):
            field = ChoiceField(session, ("supports", plane), [(None, tr("assumed pinned")), *choices])
            field.setToolTip(tr("The start of the member, then its end. A column starts at its foot."))
            grid.addWidget(label, 0, column)
            grid.addWidget(field, 1, column)
        session.updated.connect(self._show)

    def _show(self) -> None:
        session = self._session
        is_lone_section = session.measured is not None and session.measured.length is None
        self.setHidden(is_lone_section and session.value(("length",)) is None)
        for plane, label in self._labels.items():
            given = session.value(("effective_length", plane)) is not None
            text = tr("For {plane}: l₀ is given", plane=plane) if given else tr("Supports for {plane}", plane=plane)
            label.setText(f"{text} ≠" if session.differs(("supports", plane)) else text)
