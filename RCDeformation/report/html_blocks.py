"""Text and tables as escaped HTML that is simple enough for Qt's rich text too."""

from collections.abc import Sequence

from .blocks import Table, Text
from .escaping import escape
from .theme import LIGHT, Theme


def block_html(block: Text | Table, theme: Theme = LIGHT) -> str:
    return _text_html(block, theme) if isinstance(block, Text) else _table_html(block, theme)


def _text_html(block: Text, theme: Theme) -> str:
    if block.warning:
        return f'<p class="warning" style="color:{theme.failed}"><b>!</b> {escape(block.text)}</p>'
    return f"<p>{escape(block.text)}</p>"


def _table_html(table: Table, theme: Theme) -> str:
    title = f"<h4>{escape(table.title)}</h4>" if table.title else ""
    head = f'<thead><tr bgcolor="{theme.concrete}">{_cells(table.header, "th")}</tr></thead>' if table.header else ""
    rows = "".join(f"<tr>{_cells(row, 'td')}</tr>" for row in table.rows)
    kind = "grid" if table.header else "pairs"
    return f'{title}<table class="{kind}" cellspacing="0" cellpadding="3">{head}{rows}</table>'


def _cells(row: Sequence[str], tag: str) -> str:
    opening = '<th align="left">' if tag == "th" else "<td>"
    return "".join(f"{opening}{escape(cell)}</{tag}>" for cell in row)
