"""The sortable, filterable table of members."""

from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import Any

from ...language import tr
from ...report.export import SummaryRow
from ..qt import QtCore, QtGui, QtWidgets
from .rows import (
    BARS,
    CHECK,
    FORCES,
    KIND,
    LENGTH,
    LOAD,
    MATERIALS,
    NAME,
    REASONS,
    SIZE,
    UTILISATION,
    VERDICT,
    Filter,
    Rows,
)

_WIDEST, _PADDING = 200, 12  # pixels
_TIGHT_TEXT = 76  # what is left of a column where the reasons are short of room
_LONG_HEADING = 62  # a shorter one is never abbreviated
_LEAST_REASONS, _AMPLE_REASONS = 170, 420
_IF_ROOM = CHECK, SIZE, BARS, LOAD, FORCES, KIND, LENGTH, MATERIALS  # the most needed first
_MOST_MEASURED = 2**14  # texts whose size is remembered
_MOST_LINES = 3  # of a row's reasons; the rest is in the tip, and beside the table


@lru_cache
def _metrics(description: str) -> Any:
    font = QtGui.QFont()
    font.fromString(description)
    return QtGui.QFontMetrics(font)


@lru_cache(_MOST_MEASURED)
def _extra_height(font: str, text: str, width: int) -> int:
    """Of the lines after the first."""
    metrics = _metrics(font)
    lines = _MOST_LINES
    if len(text) * metrics.averageCharWidth() < (_MOST_LINES + 1) * width:  # a longer one surely fills them all
        height = metrics.boundingRect(QtCore.QRect(0, 0, width, 0), int(QtCore.Qt.TextWordWrap), text).height()
        lines = min(max(round(height / metrics.lineSpacing()), 1), _MOST_LINES)
    return (lines - 1) * metrics.lineSpacing()


class MemberTable(QtWidgets.QTableView):
    """`chosen` is emitted when the user changes the selection, and not when the table does.

    The columns that find no room are hidden as `crowded_out`, and `refitted` tells of a change in them.
    """

    chosen, refitted = QtCore.Signal(), QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self.rows, self._is_arranging, self._filter = Rows(), False, Filter()
        self._text_widths: dict[int, int] = {}  # of the columns that are not empty
        self._tight_check = _TIGHT_TEXT
        self.crowded_out: list[int] = []
        self._keeps_heights = False
        self._advance = lru_cache(_MOST_MEASURED)(self.fontMetrics().horizontalAdvance)
        self._outer_width = 0  # with the drawing beside it
        self.setModel(self.rows)
        self.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.setHorizontalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOn)  # or wrapping and the bar would chase each other
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        # With the table's selection, each repaint of a title would ask every row whether it is selected.
        header.setSelectionModel(QtCore.QItemSelectionModel(self.rows, header))
        header.setDefaultAlignment(QtCore.Qt.AlignLeft)
        header.setTextElideMode(QtCore.Qt.ElideRight)
        header.setSortIndicatorShown(True)
        header.setSortIndicator(VERDICT, QtCore.Qt.DescendingOrder)
        header.sortIndicatorChanged.connect(lambda *_: self._arrange())
        header.sectionResized.connect(
            lambda column, *_: self._wrap_reasons() if column == REASONS and not self._keeps_heights else None
        )
        header.setStretchLastSection(True)

    def selectionChanged(self, selected: Any, deselected: Any) -> None:
        super().selectionChanged(selected, deselected)
        if not self._is_arranging:
            self.chosen.emit()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        # The drawing comes with a selection. Rows that changed their height then would move from under the pointer.
        before, self._outer_width = self._outer_width, (self.parentWidget() or self).width()
        self._keeps_heights = before == self._outer_width and self.selectionModel().hasSelection()
        self._share_width()
        self._keeps_heights = False

    def fill(self, rows: Mapping[str, SummaryRow], inputs: Mapping[str, tuple[str, str]]) -> None:
        self.rows.fill(rows, inputs)
        self._arrange()
        self._text_widths = {}
        for column in range(len(self.rows.titles)):
            texts = {cells[column] for cells in self.rows.cells.values()} - {""}
            if texts or column in (NAME, VERDICT):
                # The reasons take the room that is left, so they need not be measured.
                self._text_widths[column] = max(map(self._advance, () if column == REASONS else texts), default=0)
        checks = {row.check.partition(",")[0] for row in rows.values()}  # without a joint's name
        self._tight_check = max([_TIGHT_TEXT, *map(self._advance, " ".join(checks).split())])  # no word is cut
        self._text_widths[VERDICT] += self.style().pixelMetric(QtWidgets.QStyle.PM_SmallIconSize) + _PADDING
        self._share_width()

    def _share_width(self) -> None:
        widths, before = self._fitting_widths(), self.crowded_out
        for column in range(len(self.rows.titles)):
            self.setColumnHidden(column, column not in widths)
        for column, width in widths.items():
            self.setColumnWidth(column, width)
        self.crowded_out = [column for column in self._text_widths if column not in widths]
        if self.crowded_out != before:
            self.refitted.emit()

    def crowded_out_text(self, key: str) -> str:
        """What a member's row has no room for."""
        cells = self.rows.cells[key]
        return "; ".join(f"{self.rows.titles[column]}: {cells[column]}" for column in self.crowded_out if cells[column])

    def _fitting_widths(self) -> dict[int, int]:
        """The reasons get what the other columns leave. Those are first narrowed, and then left out."""
        whole, has_reasons = self.viewport().width(), REASONS in self._text_widths
        for is_tight in (False, True):
            self.rows.abbreviations = self._abbreviations() if is_tight else {}
            widths = {column: self._width_of(column, is_tight) for column in self._text_widths if column != REASONS}
            if whole - sum(widths.values()) < has_reasons * _AMPLE_REASONS:
                widths.pop(MATERIALS, None)
            if whole - sum(widths.values()) >= has_reasons * 1.2 * _LEAST_REASONS:
                break
        optional = {column: widths.pop(column) for column in _IF_ROOM if column in widths}
        for column, width in optional.items():
            if whole - sum(widths.values()) - width >= has_reasons * _LEAST_REASONS:
                widths[column] = width
        return widths | ({REASONS: max(whole - sum(widths.values()), _TIGHT_TEXT)} if has_reasons else {})

    def _abbreviations(self) -> dict[int, str]:
        short = {UTILISATION: tr("Util."), LOAD: tr("Ld.")}
        return {at: text for at, text in short.items() if self._advance(self.rows.headings[at]) > _LONG_HEADING}

    def _width_of(self, column: int, is_tight: bool) -> int:
        heading = self._advance(self.rows.headerData(column, QtCore.Qt.Horizontal))
        if column == VERDICT:  # it has the sorting arrow at first
            return max(self._text_widths[column], self.horizontalHeader().sectionSizeHint(column) + 4) + _PADDING
        tight = self._tight_check if column == CHECK else _TIGHT_TEXT
        widest = tight if is_tight and VERDICT < column < REASONS else _WIDEST
        return max(min(self._text_widths[column], widest), heading) + _PADDING

    def _wrap_reasons(self) -> None:
        header, font, width = (
            self.verticalHeader(),
            self.font().toString(),
            max(self.columnWidth(REASONS) - _PADDING, 1),
        )
        least = header.defaultSectionSize()
        for number, key in enumerate(self.rows.keys):
            row, text = self.rows.rows[key], self.rows.cells[key][REASONS]
            height = least + (_extra_height(font, text, width) if row.reasons or row.cautions else 0)
            if header.sectionSize(number) != height:
                header.resizeSection(number, height)

    def set_filter(self, wanted: Filter) -> None:
        before, self._filter = self.selected_keys(), wanted
        self._arrange()
        if set(before) != set(self.selected_keys()):
            self.chosen.emit()

    def _arrange(self) -> None:
        selected, header, position = self.selected_keys(), self.horizontalHeader(), self.verticalScrollBar().value()
        descending = header.sortIndicatorOrder() == QtCore.Qt.DescendingOrder
        self._is_arranging = True
        self.rows.beginResetModel()
        self.rows.arrange(self._filter, header.sortIndicatorSection(), descending)
        self.rows.endResetModel()
        self._wrap_reasons()
        self.select_keys(set(selected))
        self.verticalScrollBar().setValue(position)

    def selected_keys(self) -> list[str]:
        spans = self.selectionModel().selection()
        numbers = {number for span in spans for number in range(span.top(), span.bottom() + 1)}
        return [self.rows.keys[number] for number in sorted(numbers)]

    def select_keys(self, keys: Collection[str]) -> None:
        selection, last = QtCore.QItemSelection(), len(self.rows.titles) - 1
        for number, key in enumerate(self.rows.keys):
            if key in keys:
                selection.select(self.rows.index(number, 0), self.rows.index(number, last))
        self._is_arranging = True
        self.selectionModel().select(selection, QtCore.QItemSelectionModel.ClearAndSelect)
        self._is_arranging = False
