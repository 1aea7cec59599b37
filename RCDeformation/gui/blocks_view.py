"""Lays out the blocks of any check's sheet (report/blocks.py)."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ..errors import InputError
from ..language import tr
from ..report.blocks import Block, Drawing, Plot, Table, Text
from ..report.escaping import escape
from ..report.html_blocks import block_html
from ..report.option_names import with_labels
from ..report.plotting import render
from ..report.theme import Theme
from .qt import QtCore, QtGui, QtSvg, QtWidgets

_LEAST_DPI = 78
_CELL_MARGINS = 8


def svg_image(svg: str, width: int, height: int, pixel_ratio: float) -> Any:
    """Shrunk to fit, never enlarged."""
    renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(svg.encode()))
    size = renderer.defaultSize()
    scale = min(1.0, max(width, 50) / max(size.width(), 1), max(height, 50) / max(size.height(), 1))
    image = QtGui.QImage(size * (scale * pixel_ratio), QtGui.QImage.Format_ARGB32_Premultiplied)
    image.fill(0)
    painter = QtGui.QPainter(image)
    renderer.render(painter)
    painter.end()
    image.setDevicePixelRatio(pixel_ratio)
    return image


class BlocksView(QtWidgets.QTextBrowser):
    """Nothing is computed or plotted while it is hidden."""

    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self._theme, self._is_stale = theme, False
        self._source: Callable[[], Sequence[Block]] = list
        self.setOpenLinks(False)
        self.setWordWrapMode(QtGui.QTextOption.WordWrap)  # a number must never be broken in two
        self.setVerticalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOn)
        self.setStyleSheet(f"QTextBrowser {{ background: {theme.background}; color: {theme.text}; border: none }}")
        self._timer = QtCore.QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.lay_out)
        self.horizontalScrollBar().rangeChanged.connect(self._allow_scrolling)

    def _allow_scrolling(self, _: int, overflow: int) -> None:
        """Qt's rounding makes some tables a pixel too wide, which the margin takes."""
        is_needed = overflow > self.document().documentMargin()
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAsNeeded if is_needed else QtCore.Qt.ScrollBarAlwaysOff)

    def show_blocks(self, source: Callable[[], Sequence[Block]]) -> None:
        self._source, self._is_stale = source, True
        self._timer.start(0)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._timer.start(0)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._is_stale = True
            is_due = self._timer.isActive() and not self._timer.interval()
            if not is_due:  # new blocks must not wait behind the old ones
                self._timer.start(150)

    def lay_out(self) -> None:
        if not (self._is_stale and self.isVisible()):
            return
        self._is_stale, position = False, self.verticalScrollBar().value()
        try:
            blocks = self._source()
        except Exception as error:  # a fault in a sheet must not take the panel with it
            blocks = [fault_text(error)]
        self.clear()
        self.setHtml(with_labels("".join(self._html(number, block) for number, block in enumerate(blocks))))
        self.verticalScrollBar().setValue(position)

    def _html(self, number: int, block: Block) -> str:
        if isinstance(block, Table) and not self._fits(block):
            return _stacked_html(block, self._theme, is_listed=not self._fits(block, first_column=1))
        if not isinstance(block, Drawing | Plot):
            return block_html(block, self._theme)
        try:
            image = self._image(block)
        except Exception as error:
            return block_html(fault_text(error), self._theme)
        self.document().addResource(QtGui.QTextDocument.ImageResource, QtCore.QUrl(f"picture{number}"), image)
        width = round(image.width() / self.devicePixelRatioF())
        caption = block_html(Text(block.caption), self._theme) if block.caption else ""
        return f'{caption}<p><img src="picture{number}" width="{width}"></p>'

    def _fits(self, table: Table, first_column: int = 0) -> bool:
        """Whether the longest words of its columns fit side by side."""
        columns = list(zip(*filter(None, [table.header, *table.rows]), strict=False))[first_column:]
        metrics, bold = self.fontMetrics(), 1.1
        widths = [max(map(metrics.horizontalAdvance, " ".join(column).split(" "))) for column in columns]
        return len(columns) < 3 or sum(bold * width + _CELL_MARGINS for width in widths) < self.viewport().width() - 10

    def _image(self, block: Drawing | Plot) -> Any:
        width, ratio = max(self.viewport().width() - 10, 100), self.devicePixelRatioF()
        if isinstance(block, Drawing):
            return svg_image(block.svg(self._theme), width, 10_000, ratio)
        if width / block.inches[0] < _LEAST_DPI:  # laid out anew, as shrinking would leave its words unreadable
            block = replace(block, inches=(max(width / _LEAST_DPI, 3.4), block.inches[1]))
        return QtGui.QImage.fromData(render(block, "png", self._theme, ratio * min(width / block.inches[0], 110)))


def _stacked_html(table: Table, theme: Theme, is_listed: bool) -> str:
    """Each row's first cell gets a line of its own. Listed, so does every other cell, beside its column's title."""
    titles, lines = list(table.header[1:]), []
    if titles and not is_listed:
        lines.append("<tr>" + "".join(f'<th align="left">{escape(title)}</th>' for title in titles) + "</tr>")
    for first, *rest in table.rows:
        name = f"{table.header[0]} {first}" if titles and first.isdigit() else first
        span = 2 if is_listed else len(rest)
        lines.append(f'<tr bgcolor="{theme.concrete}"><td colspan="{span}">{escape(name)}</td></tr>')
        pairs = [pair for pair in zip(titles or [""] * len(rest), rest, strict=False) if pair[1]]
        for cells in pairs if is_listed else [rest]:
            lines.append("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in cells) + "</tr>")
    return f'<h4>{escape(table.title)}</h4><table width="100%" cellspacing="0" cellpadding="2">{"".join(lines)}</table>'


def open_window(parent: Any, title: str, theme: Theme, source: Callable[[], Sequence[Block]]) -> None:
    """The blocks at a readable width. It is modal, so it cannot go out of date."""
    window, view = QtWidgets.QDialog(parent), BlocksView(theme)
    window.setWindowTitle(title)
    window.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    QtWidgets.QVBoxLayout(window).addWidget(view)
    view.show_blocks(source)
    window.resize(780, 760)
    window.open()


def fault_text(error: Exception) -> Text:
    if isinstance(error, InputError):
        return Text(str(error), warning=True)
    cause = f"{type(error).__name__}: {error}"
    return Text(tr("This could not be shown ({cause}); please report this fault.", cause=cause), warning=True)
