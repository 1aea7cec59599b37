"""What the frame's dialogs share. A field's object name is the key of its value."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

import FreeCADGui

from ...codes import CODE_TITLES, design_code
from ...errors import InputError
from ...files import fields
from ...language import tr
from ...report.escaping import printable
from ..appearance import current_theme, plain_label
from ..panel.typed import number_from, numbers_from, text_of
from ..qt import QtWidgets


class Fields(QtWidgets.QGroupBox):
    """What is no number is passed on as text, for the core to refuse by name. `changed` is called at every choice."""

    def __init__(self, title: str, given: Mapping[str, Any], changed: Callable[[], None] = lambda: None) -> None:
        super().__init__(title)
        self._rows, self._given, self._changed = QtWidgets.QFormLayout(self), given, changed
        self._rows.setVerticalSpacing(4)
        self._readers: dict[str, Callable[[], Any]] = {}
        self.fields: dict[str, Any] = {}
        self._labels: dict[str, Any] = {}

    def _add(self, key: str, label: str, widget: Any, read: Callable[[], Any]) -> Any:
        widget.setObjectName(key)
        self._rows.addRow(*([label, widget] if label else [widget]))
        self.fields[key], self._readers[key] = widget, read
        self._labels[key] = self._rows.labelForField(widget) if label else None
        return widget

    def number(self, key: str, label: str, hint: str = "", read: Callable[[str], Any] = number_from) -> Any:
        edit = QtWidgets.QLineEdit(text_of(self._given.get(key)), placeholderText=hint, minimumWidth=150)
        return self._add(key, label, edit, lambda: read(edit.text()) if edit.text().strip() else None)

    def point(self, key: str, label: str) -> Any:
        return self.number(key, label, "X; Y; Z", numbers_from)

    def text(self, key: str, label: str, hint: str = "") -> Any:
        return self.number(key, label, hint, str.strip)

    def choice(self, key: str, label: str, titles: Mapping[str, str]) -> Any:
        box = QtWidgets.QComboBox()
        self._add(key, label, box, lambda: box.currentData() or None)
        self.offer(key, titles)
        box.activated[int].connect(lambda _: self._changed())
        return box

    def offer(self, key: str, titles: Mapping[str, str], usual: str = "") -> None:
        """The choice stays, if it is still on offer."""
        box = self.fields[key]
        wanted = [box.currentData(), self._given.get(key), usual]
        box.clear()
        for value, title in titles.items():
            box.addItem(printable(title), value)
        box.setCurrentIndex(next((box.findData(one) for one in wanted if isinstance(one, str) and one in titles), 0))

    def flag(self, key: str, label: str, usual: bool = False) -> Any:
        box = QtWidgets.QCheckBox(label, checked=bool(self._given.get(key, usual)))
        box.toggled.connect(lambda _: self._changed())
        return self._add(key, "", box, box.isChecked)

    def note(self, key: str, text: str = "") -> Any:
        return self._add(key, "", plain_label(text), lambda: None)

    def show_only(self, keys: Collection[str]) -> None:
        """A hidden row of a form would keep its spacing, so the rows are laid out anew."""
        while self._rows.count():
            self._rows.takeAt(0)
        while self._rows.rowCount():
            self._rows.removeRow(0)
        for key, widget in self.fields.items():
            row = [one for one in (self._labels[key], widget) if one is not None]
            for one in row:
                one.setVisible(key in keys)
            if key in keys:
                self._rows.addRow(*row)

    def value(self, key: str) -> Any:
        return self._readers[key]()

    def require_number(self, key: str, least: float, most: float) -> None:
        if key in self.values():
            fields.number(self.value(key), self._labels[key].text(), least, most)

    def values(self) -> dict[str, Any]:
        """Without those that are empty, hidden or disabled."""
        shown = (key for key, widget in self.fields.items() if widget.isEnabled() and widget.isVisibleTo(self))
        return {key: value for key in shown if (value := self.value(key)) is not None}


class MaterialFields(Fields):
    def __init__(self, given: Mapping[str, Any], changed: Callable[[], None]) -> None:
        super().__init__(tr("Code and materials"), given, self._follow)
        self._tell = changed
        self.choice("code", tr("Code"), CODE_TITLES)
        self.choice("concrete", tr("Concrete"), {})
        self.choice("steel", tr("Steel"), {})
        self.note("whose", tr("These apply to the slabs, and to members that have no materials yet."))
        self._follow_code()

    def _follow(self) -> None:
        self._follow_code()
        self._tell()

    def _follow_code(self) -> None:
        rules = design_code(self.value("code")).materials
        offers = zip(("concrete", "steel"), (rules.concrete_classes(), rules.steel_classes()), strict=True)
        for (key, classes), usual in zip(offers, rules.usual_classes, strict=True):
            self.offer(key, {name: name for name in classes}, usual)


class Dialog(QtWidgets.QDialog):
    """OK calls `apply`; an InputError from it is shown in the dialog, which stays open. `then` follows the closing."""

    def __init__(self, title: str, then: Callable[[], object] = lambda: None) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(title)
        self.setModal(True)
        self.body, self.problem, self._then = QtWidgets.QVBoxLayout(), plain_label(), then
        self.problem.setStyleSheet(f"color: {current_theme().failed}")
        self.problem.hide()
        self.buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.finished.connect(lambda _: self.deleteLater())
        layout = QtWidgets.QVBoxLayout(self)
        layout.addLayout(self.body, 1)
        layout.addWidget(self.problem)
        layout.addWidget(self.buttons)

    def apply(self) -> None:
        raise NotImplementedError

    def accept(self) -> None:
        self.buttons.setFocus()  # ends the editing of a cell
        try:
            self.apply()
        except InputError as error:
            self.problem.setText(printable(error))
            self.problem.show()
            return
        super().accept()
        self._then()
