"""The self-contained HTML report: a summary, the frame, the cages, then a chapter for each member."""

from collections.abc import Callable, Collection, Sequence
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .. import __version__
from ..checks.results import FAIL, MemberResult
from ..files.saving import replacing
from ..language import current_language, tr
from ..model.member import Member, Unreadable
from .escaping import escape
from .export import SummaryRow, summary_rows
from .html_folding import SCRIPT, SCRIPT_SOURCE, controls_html
from .html_member import ChapterWriter, Detail
from .html_style import STYLE
from .html_summary import heading, notes_html, summary_html
from .option_names import html_with_labels

if TYPE_CHECKING:
    from ..design.bending import MarkedCage
    from ..files.listing import Listing
    from .frame.chapter import FrameReport

# These bound the time and the size: a plot takes a hundred times as long as a drawing.
MOST_WITH_PLOTS = 8
MOST_WITH_SHEETS = 100  # a model with more members than this is large
LARGE_WITH_PLOTS = 3
LARGE_WITH_SHEETS = 40
MOST_CHAPTERS = 1500
MOST_LOADS_LISTED = 10_000


class _CancelledError(Exception):
    pass


def write_report(
    path: str | Path,
    members: Sequence[Member | Unreadable],
    results: Sequence[MemberResult],
    *,
    title: str,
    notes: Sequence[str] = (),
    left_out: Sequence[tuple[str, str]] = (),
    progress: Callable[[int, int], bool | None] | None = None,
    out_of_date: Collection[str] = (),
    detailed: int | None = None,
    frame: "FrameReport | None" = None,
    cages: "Sequence[MarkedCage]" = (),
    chosen: Collection[str] = (),
) -> bool:
    """Writes the report of the members and their results, which are in the same order. False if it was cancelled.

    `left_out` holds pairs of name and reason. `progress(done, total)` cancels by returning False, or by raising.
    The members named in `chosen` come before the worst in getting sheets, and the first `detailed` get plots.
    An existing file is replaced only by a complete report.
    """
    if [member.name for member in members] != [result.name for result in results]:
        raise ValueError("The members and the results do not match")
    rows = summary_rows(results, out_of_date)
    chosen, is_large = set(chosen), len(rows) > MOST_WITH_SHEETS
    details = _details(rows, results, detailed, chosen)
    loads = sum(len(member.loads) for member in members if isinstance(member, Member))
    writer = ChapterWriter(all_loads=loads <= MOST_LOADS_LISTED, folds=is_large, opened=chosen)

    def step(done: int) -> None:
        if progress and progress(done, len(members)) is False:
            raise _CancelledError

    try:
        with replacing(path) as file:

            def write(html: str) -> None:
                file.write(html_with_labels(html))

            step(0)
            file.write(_opening(title, members, is_large))
            if frame is not None:
                lead = escape(tr("The forces come from the analysis of the frame."))
                file.write(f'<p><a href="#frame">{lead}</a></p>')
            controls = controls_html(bool(cages)) if is_large else ""
            write(summary_html(rows, [detail > Detail.NONE for detail in details], controls))
            write(notes_html([*notes, *_omissions(details, results, bool(chosen))], left_out, results))
            if frame is not None:
                from .frame.chapter import frame_html

                write(frame_html(frame))
            if cages:
                from .cages.chapter import cages_html

                for part in cages_html(cages, folds=is_large):
                    write(part)
                    step(0)
            for number, (member, result, row, detail) in enumerate(
                zip(members, results, rows, details, strict=True), 1
            ):
                if detail > Detail.NONE:
                    write(writer.chapter(number, member, result, row, detail))
                step(number)
            file.write(writer.materials_chapter() + "</body></html>\n")
    except _CancelledError:
        return False
    return True


def listing_parts(listing: "Listing") -> dict[str, Any]:
    """What `write_report` takes from a listing, beside its members."""
    parts: dict[str, Any] = {"notes": listing.notes, "left_out": listing.left_out}
    if listing.frame_result is not None:
        from .frame.chapter import FrameReport

        parts["frame"] = FrameReport(listing.frame_result, listing.model_frame)
    return parts


def _details(
    rows: Sequence[SummaryRow], results: Sequence[MemberResult], detailed: int | None, chosen: set[str]
) -> list[Detail]:
    """The chosen first, then the failing, then the most utilised; an unchecked one with results counts as fully so."""

    def urgency(place: int) -> tuple[bool, bool, float]:
        row = rows[place]
        usage = float(bool(results[place].checks)) if row.utilisation is None else row.utilisation
        return row.name in chosen, row.status == FAIL, usage

    large = len(rows) > MOST_WITH_SHEETS
    plots, sheets = (LARGE_WITH_PLOTS, LARGE_WITH_SHEETS) if large else (MOST_WITH_PLOTS, MOST_WITH_SHEETS)
    plots = min(plots + len(chosen), MOST_WITH_PLOTS) if detailed is None else detailed
    sheets += min(len(chosen), MOST_WITH_SHEETS)
    details = [Detail.NONE] * len(rows)
    for rank, place in enumerate(sorted(range(len(rows)), key=urgency, reverse=True)[: max(MOST_CHAPTERS, plots)]):
        details[place] = Detail.FULL if rank < plots else Detail.SHEETS if rank < sheets else Detail.BRIEF
    return details


def _omissions(details: Sequence[Detail], results: Sequence[MemberResult], has_chosen: bool) -> list[str]:
    least = min((d for d, result in zip(details, results, strict=True) if result.checks or not d), default=Detail.FULL)
    given = {level: sum(detail >= level for detail in details) for level in Detail}
    texts = {
        Detail.FULL: tr("Members with plots: {count}, the failing and most utilised first.", count=given[Detail.FULL]),
        Detail.SHEETS: tr(
            "Members with the calculation of each check: {count}, chosen in the same way.", count=given[Detail.SHEETS]
        ),
        Detail.BRIEF: tr("Members with a chapter: {count}; the rest are in the summary.", count=given[Detail.BRIEF]),
    }
    omissions = [text for level, text in texts.items() if least < level]
    if omissions and has_chosen:
        omissions.append(tr("The members that you chose were given plots and calculations first."))
    return omissions


def _opening(title: str, members: Sequence[Member | Unreadable], has_script: bool) -> str:
    codes = dict.fromkeys(member.code.title for member in members if isinstance(member, Member))
    facts = [tr("Reinforced-concrete members, checked by the nonlinear deformation model"), *codes]
    facts += [f"RCDeformation {__version__}", f"{datetime.now():%Y-%m-%d %H:%M}"]
    policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
    policy, script = (
        (f"{policy}; script-src {SCRIPT_SOURCE}", f"<script>{SCRIPT}</script>") if has_script else (policy, "")
    )
    return (
        f'<!DOCTYPE html>\n<html lang="{current_language()}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">'
        f"<title>{escape(title)}</title><style>{STYLE}</style>{script}</head>\n"
        f'<body>{heading(1, title)}<p class="aside">{escape(" · ".join(facts))}</p>'
    )
