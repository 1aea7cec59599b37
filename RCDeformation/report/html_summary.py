"""The report's first pages: the verdicts, and the notes on the run."""

from collections.abc import Iterable, Sequence

from ..checks.results import MemberResult
from ..language import tr
from .blocks import Table
from .escaping import escape
from .export import SummaryRow, summary_header
from .findings import counts_text, not_covered_text
from .html_blocks import block_html
from .html_folding import box_html
from .wording import CAUTION, CAUTION_COLOUR, MARKS, description_texts, status_text, utilisation_text


def summary_html(rows: Sequence[SummaryRow], linked: Sequence[bool], controls: str = "") -> str:
    """What lacked input is mostly the same for many members, so the table refers to it by number.

    `controls` are those of a report whose chapters are folded.
    """
    texts = dict.fromkeys(text for row in rows for text in row.other_lacking)
    lacking = {text: number for number, text in enumerate(texts, 1)}
    member, *verdict = summary_header()[:5]
    header = [member, tr("Kind, size, length, bars"), *verdict, tr("Lacks input")]
    lines = []
    for number, (row, has_chapter) in enumerate(zip(rows, linked, strict=True), 1):
        name = f'<a href="#m{number}">{escape(row.name)}</a>' if has_chapter else escape(row.name)
        box = box_html(f"m{number}", row.name) if has_chapter and controls else ""
        cells = [box + name, _description_html(row), verdict_html(row.shown), utilisation_text(row.utilisation)]
        numbers = sorted({lacking[text] for text in row.other_lacking})
        cells += [escape(row.check), escape(row.load), ", ".join(map(str, numbers))]
        # The reasons run under the row: in a column of their own they would be twenty lines deep.
        reasons = "<br>".join(map(escape, row.warnings))
        below = reasons and f'<tr class="reasons"><td></td><td colspan="{len(header) - 1}">{reasons}</td></tr>'
        lines.append(f"<tbody><tr><td>{'</td><td>'.join(cells)}</td></tr>{below}</tbody>")
    parts = [
        heading(2, tr("Summary")),
        f'<p class="counts">{escape(counts_text([row.shown for row in rows]))}</p>{controls}',
        f'<table class="grid summary">{_head_html(header)}{"".join(lines)}</table>',
    ]
    if lacking:
        parts += [heading(3, tr("Not checked for lack of input")), list_html(lacking, "ol")]
    return "".join(parts)


def _description_html(row: SummaryRow) -> str:
    kind, size, length, bars = description_texts(row.description)
    lines = (", ".join(filter(None, parts)) for parts in ((kind, size), (length and f"l = {length}", bars)))
    return "<br>".join(map(escape, filter(None, lines)))


def notes_html(notes: Sequence[str], left_out: Sequence[tuple[str, str]], results: Sequence[MemberResult]) -> str:
    parts = [heading(3, tr("Notes on this run")), list_html(notes)] if notes else []
    if left_out:
        parts += [heading(3, tr("Objects left out")), block_html(Table("", left_out, (tr("Object"), tr("Reason"))))]
    reading = [
        tr("A member passes only if every check that applies was run, converged and holds."),
        tr("Utilisation is the demand divided by the capacity; above 1 the check fails."),
        tr("Compression is positive. Positive My compresses the +z side, and positive Mz the +y side."),
        tr("Moments are about the centroid of the gross concrete. Lengths are in mm."),
        tr("The codes' values come from public transcriptions, not from the official texts; † marks unconfirmed ones."),
        not_covered_text(results),
    ]
    return "".join([*parts, heading(3, tr("How to read this report")), list_html(reading)])


def verdict_html(status: str, text: str = "") -> str:
    style = f' style="background: {CAUTION_COLOUR}; font-weight: bold"' if status == CAUTION else ""
    return f'<span class="{status}"{style}>{MARKS[status]}\u00a0{escape(text or status_text(status))}</span>'


def heading(level: int, text: str) -> str:
    return f"<h{level}>{escape(text)}</h{level}>"


def list_html(items: Iterable[str], tag: str = "ul") -> str:
    return f"<{tag}>{''.join(f'<li>{escape(item)}</li>' for item in items)}</{tag}>"


def grid_html(header: Sequence[str], rows: Iterable[Sequence[str]], kind: str = "") -> str:
    """The header is text; the cells are HTML already."""
    body = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in rows)
    return f'<table class="grid {kind}">{_head_html(header)}{body}</table>'


def _head_html(header: Sequence[str]) -> str:
    return f"<thead><tr>{''.join(f'<th>{escape(name)}</th>' for name in header)}</tr></thead>"
