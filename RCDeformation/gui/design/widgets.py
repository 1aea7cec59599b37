"""Small parts that both dialogs use. A widget's object name is the key of its value."""

from collections.abc import Callable, Mapping
from typing import Any

from ...errors import InputError
from ..appearance import tell
from ..panel.typed import number_from, numbers_from
from ..qt import QtWidgets


class Form(QtWidgets.QGroupBox):
    """`changed` is called at every edit. What is no number is passed on as text, for the core to refuse by name."""

    def __init__(self, title: str, changed: Callable[[], None]) -> None:
        super().__init__(title)
        self._rows, self._changed = QtWidgets.QFormLayout(self), changed
        self._readers: dict[str, Callable[[], Any]] = {}

    def _add(self, key: str, label: str, widget: Any, read: Callable[[], Any]) -> Any:
        widget.setObjectName(key)
        self._rows.addRow(label, widget)
        self._readers[key] = read
        return widget

    def number(self, key: str, label: str, hint: str = "") -> Any:
        return self._typed(key, label, hint, number_from)

    def numbers(self, key: str, label: str, hint: str = "") -> Any:
        return self._typed(key, label, hint, lambda text: _listed(numbers_from(text)))

    def _typed(self, key: str, label: str, hint: str, read: Callable[[str], Any]) -> Any:
        edit = QtWidgets.QLineEdit()
        edit.setPlaceholderText(hint)
        edit.textChanged.connect(lambda _: self._changed())
        return self._add(
            key, label, edit, lambda: read(edit.text()) if edit.text().strip() and edit.isEnabled() else None
        )

    def choice(self, key: str, label: str, titles: Mapping[str, str]) -> Any:
        box = QtWidgets.QComboBox()
        fill(box, titles)
        box.currentIndexChanged.connect(lambda _: self._changed())
        return self._add(key, label, box, lambda: box.currentData() or None)

    def values(self) -> dict[str, Any]:
        """Without those that are empty or disabled."""
        return {key: value for key, read in self._readers.items() if (value := read()) is not None}


def _listed(value: Any) -> tuple[Any, ...]:
    return tuple(value) if isinstance(value, list) else (value,)


def fill(box: Any, titles: Mapping[str, str], chosen: str = "") -> None:
    box.clear()
    for value, title in titles.items():
        box.addItem(title, value)
    box.setCurrentIndex(max(box.findData(chosen), 0))


def button(key: str, text: str, action: Callable[[], object], parent: Any) -> Any:
    """An InputError from the action is shown to the user."""

    def pressed(*_: object) -> None:
        try:
            action()
        except InputError as error:
            tell(str(error))

    made = QtWidgets.QPushButton(text, parent)
    made.setObjectName(key)
    made.setAutoDefault(False)
    made.clicked.connect(pressed)
    return made
