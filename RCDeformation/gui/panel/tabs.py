"""The results above the inputs, with the supports between them."""

from ...language import tr
from ..discovery import discover
from ..qt import QtWidgets
from .load_columns import shortened
from .session import Session
from .supports import Supports

_RESULTS_HEIGHT, _INPUTS_HEIGHT = 240, 160  # the least
# The usual tabs are so wide that the last ones would be out of sight.
_NARROW_TABS = "QTabBar::tab { padding: 4px 5px; margin-left: 0; margin-right: 1px; min-width: 0 }"


class Tabs(QtWidgets.QWidget):
    """A tall tab of results folds the inputs down to their titles; a click on one of those opens them again."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.results, self.inputs = QtWidgets.QTabWidget(), QtWidgets.QTabWidget()
        self._spare, self.is_folded = 0, False
        found = {package: discover(f"{__package__}.{package}", "TAB") for package in ("results", "inputs")}
        for widget, tabs in zip((self.results, self.inputs), found.values(), strict=True):
            widget.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
            widget.tabBar().setStyleSheet(_NARROW_TABS)
            for tab in tabs:
                widget.addTab(tab.make(session), tab.title())
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (self.results, Supports(session), self.inputs):
            layout.addWidget(widget)
        self.results.currentChanged.connect(lambda index: self._fold(found["results"][index].is_tall))
        self.inputs.currentChanged.connect(lambda _: self._fold(False))
        self.inputs.tabBarClicked.connect(self._clicked)
        self._fold(False)

    def titles_width(self) -> int:
        return max(tabs.tabBar().sizeHint().width() for tabs in (self.results, self.inputs))

    def abbreviate(self) -> None:
        """The longest title, for a dock that cannot be widened."""
        for index in range(self.inputs.count()):
            if self.inputs.tabText(index) == tr("Loads"):
                self.inputs.setTabText(index, shortened(tr("Loads"), tr("Ld.")))

    def grow(self, pixels: int) -> None:
        self._spare += pixels
        self._fold(self.is_folded)

    def _clicked(self, index: int) -> None:
        self._fold(index == self.inputs.currentIndex() and not self.is_folded)

    def _fold(self, is_folded: bool) -> None:
        self.is_folded = is_folded
        lower = self.inputs.tabBar().sizeHint().height() if is_folded else _INPUTS_HEIGHT + self._spare * 2 // 5
        self.inputs.setFixedHeight(lower)
        self.results.setFixedHeight(_RESULTS_HEIGHT + _INPUTS_HEIGHT + self._spare - lower)
