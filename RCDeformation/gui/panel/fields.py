"""Fields that are each bound to one key of the inputs. Only the user's own action writes to it."""

from collections.abc import Callable, Sequence
from typing import Any

from ...document.edits import Path
from ..qt import QtCore, QtWidgets
from .session import Session
from .typed import number_from, text_of

Choices = Sequence[tuple[Any, str]]


class ComboBox(QtWidgets.QComboBox):
    """It shrinks with the dock, and scrolling the panel past it does not change it."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        self.setSizePolicy(QtWidgets.QSizePolicy.Expanding, QtWidgets.QSizePolicy.Fixed)
        self.setFocusPolicy(QtCore.Qt.StrongFocus)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


class LineEdit(QtWidgets.QLineEdit):
    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter):  # it would press OK
            self.focusNextChild()
        else:
            super().keyPressEvent(event)


class NumberField(LineEdit):
    """Left empty, the key is absent and the placeholder says what holds."""

    def __init__(self, session: Session, path: Path, placeholder: str = "") -> None:
        super().__init__()
        self._session, self.path = session, path
        self.setObjectName(".".join(path))
        self.setPlaceholderText(placeholder)
        self.setMinimumWidth(40)
        self.textEdited.connect(self._write)
        self.textChanged.connect(self._slant)
        self._slant("")
        session.reloaded.connect(self.reload)

    def _write(self, text: str) -> None:
        self._session.set_value(self.path, number_from(text))

    def _slant(self, text: str) -> None:
        """A style sheet may give the placeholder the colour of a typed value."""
        font = self.font()
        font.setItalic(not text)
        self.setFont(font)

    def reload(self) -> None:
        self.setText(text_of(self._session.value(self.path)))


class ChoiceField(ComboBox):
    """The choice None is the absent key. Choices that depend on other inputs are given as a function."""

    def __init__(self, session: Session, path: Path, choices: Choices | Callable[[], Choices]) -> None:
        super().__init__()
        self._session, self.path, self._choices = session, path, choices
        self.values: list[Any] = []
        self.setObjectName(".".join(path))
        self.activated[int].connect(self._write)
        session.reloaded.connect(self.reload)

    def _write(self, index: int) -> None:
        self._session.set_value(self.path, self.values[index])

    def reload(self) -> None:
        choices, value = (
            list(self._choices() if callable(self._choices) else self._choices),
            self._session.value(self.path),
        )
        if all(value != known for known, _ in choices):
            choices.append((value, text_of(value)))
        self.values = [known for known, _ in choices]
        self.clear()
        self.addItems([text for _, text in choices])
        self.setCurrentIndex(self.values.index(value))


class ClassField(ChoiceField):
    """A material's class: chosen, or typed in any spelling."""

    def __init__(self, session: Session, path: Path, classes: Callable[[], Sequence[str]]) -> None:
        super().__init__(session, path, lambda: [(name, name) for name in classes()])
        self.setEditable(True)
        self.setCompleter(None)
        self.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
        self.lineEdit().textEdited.connect(self._write_text)

    def _write_text(self, text: str) -> None:
        self._session.set_value(self.path, text.strip() or None)


class Form(QtWidgets.QWidget):
    """Labelled rows. A label gains ≠ where the selected members differ."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self._grid = QtWidgets.QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        self._grid.setColumnStretch(0, 4)  # a label can wrap, and a field cannot
        self._grid.setColumnStretch(1, 5)
        self._labels: list[tuple[Any, str, list[Path]]] = []
        session.updated.connect(self._mark_differences)

    def row(self, text: str, *widgets: Any, tip: str = "") -> None:
        label, line, row = QtWidgets.QLabel(text), QtWidgets.QHBoxLayout(), self._grid.rowCount()
        label.setWordWrap(True)
        for widget in widgets:
            widget.setToolTip(tip or widget.toolTip())
            line.addWidget(widget, 1)
        self._grid.addWidget(label, row, 0)
        self._grid.addLayout(line, row, 1)
        self._labels.append((label, text, [widget.path for widget in widgets if hasattr(widget, "path")]))

    def wide(self, widget: Any) -> None:
        self._grid.addWidget(widget, self._grid.rowCount(), 0, 1, 2)

    def number(self, text: str, path: Path, placeholder: str = "", tip: str = "") -> NumberField:
        field = NumberField(self.session, path, placeholder)
        self.row(text, field, tip=tip)
        return field

    def choice(self, text: str, path: Path, choices: Choices | Callable[[], Choices], tip: str = "") -> ChoiceField:
        field = ChoiceField(self.session, path, choices)
        self.row(text, field, tip=tip)
        return field

    def folded(self, title: str) -> "Form":
        """A part that is closed until it is wanted, or holds a value."""
        inner, button = Form(self.session), QtWidgets.QToolButton()
        button.setText(title)
        button.setCheckable(True)
        button.setAutoRaise(True)
        button.setArrowType(QtCore.Qt.RightArrow)
        button.setToolButtonStyle(QtCore.Qt.ToolButtonTextBesideIcon)

        def unfold(is_open: bool) -> None:
            inner.setVisible(is_open)
            button.setArrowType(QtCore.Qt.DownArrow if is_open else QtCore.Qt.RightArrow)

        self.wide(button)
        self.wide(inner)
        inner.hide()
        button.toggled.connect(unfold)
        self.session.reloaded.connect(lambda: button.setChecked(inner.has_values()))
        return inner

    def has_values(self) -> bool:
        return any(self.session.value(path) is not None for _, _, paths in self._labels for path in paths)

    def _mark_differences(self) -> None:
        if len(self.session.subjects) > 1:
            for label, text, paths in self._labels:
                label.setText(f"{text} ≠" if any(map(self.session.differs, paths)) else text)

    def scrolling(self) -> Any:
        """This form, as a tab's widget."""
        self._grid.setContentsMargins(6, 6, 6, 6)
        self._grid.setRowStretch(self._grid.rowCount(), 1)
        area = QtWidgets.QScrollArea()
        area.setFrameShape(QtWidgets.QFrame.NoFrame)
        area.setWidgetResizable(True)
        area.setWidget(self)
        return area
