"""Finds the texts that do not fit their place in an open widget. It runs inside FreeCAD."""

from RCDeformation.gui.frame.table_view import TableView
from RCDeformation.gui.model.table import MemberTable
from RCDeformation.gui.qt import QtCore, QtWidgets

_SLACK = 2  # pixels; a size hint has margins


def clipped(parent):
    """A line for each text that is cut short or out of sight sideways. Cells and typed values may be of any length."""
    widgets = [widget for widget in parent.findChildren(QtWidgets.QWidget) if _is_shown(widget)]
    found = {
        f"{kind.__name__}: {text}"
        for widget in widgets
        for kind, texts_of in _KINDS
        if isinstance(widget, kind)
        for text in texts_of(widget)
        if text
    }
    screen = QtWidgets.QApplication.primaryScreen().size()
    if parent.window().width() > screen.width() or parent.window().height() > screen.height():
        found.add(f"larger than the screen: {parent.window().windowTitle()}")
    return sorted(found)


def _is_shown(widget):
    """A folded tab widget keeps its page, with no height."""
    page = widget
    while page is not None and page.height():
        page = page.parentWidget()
    return widget.isVisible() and page is None


def _width(widget, text):
    return max(map(widget.fontMetrics().horizontalAdvance, text.split("\n")))


def _label(label):
    if label.wordWrap():
        lacks = max(
            label.heightForWidth(label.width()) - label.height(), label.minimumSizeHint().width() - label.width()
        )
    else:
        lacks = label.sizeHint().width() - label.width()
    return [label.text()] if lacks > _SLACK else []


def _button(button):
    return [button.text()] if button.sizeHint().width() - button.width() > 2 * _SLACK else []


def _choice(box):
    option = QtWidgets.QStyleOptionComboBox()
    option.initFrom(box)
    style = QtWidgets.QStyle
    room = box.style().subControlRect(style.CC_ComboBox, option, style.SC_ComboBoxEditField, box).width()
    room = max(room, box.view().minimumWidth())  # of a list that opens wider than its box
    return [text for text in map(box.itemText, range(box.count())) if _width(box, text) > room]


def _placeholder(field):
    is_cut = _width(field, field.placeholderText()) > field.width() - 3 * _SLACK
    return [field.placeholderText()] if is_cut and not field.text() else []


def _headings(header):
    if header.orientation() != QtCore.Qt.Horizontal:
        return []
    shown = (index for index in range(header.count()) if not header.isSectionHidden(index))
    titles = {index: str(header.model().headerData(index, QtCore.Qt.Horizontal) or "") for index in shown}
    return [title for index, title in titles.items() if _width(header, title) > header.sectionSize(index)]


def _tabs(bar):
    tabs = range(bar.count())
    is_squeezed = bar.sizeHint().width() > bar.width() + _SLACK
    return [" | ".join(map(bar.tabText, tabs))] if is_squeezed else []


def _sideways(area):
    hidden = area.horizontalScrollBar().maximum()
    return [f"{hidden} pixels are out of sight"] if hidden else []


_KINDS = (
    (QtWidgets.QLabel, _label),
    (QtWidgets.QAbstractButton, _button),
    (QtWidgets.QComboBox, _choice),
    (QtWidgets.QLineEdit, _placeholder),
    (QtWidgets.QHeaderView, _headings),
    (QtWidgets.QTabBar, _tabs),
    *((kind, _sideways) for kind in (QtWidgets.QScrollArea, MemberTable, TableView)),
)
