"""One member's chapter of the report."""

from collections.abc import Collection, Sequence
from enum import IntEnum
from functools import partial

from ..checks.results import FAIL, PASS, CheckResult, MemberResult
from ..language import tr
from ..model.member import Member, Unreadable
from .blocks import Block, Drawing, Text
from .diagrams import member_blocks
from .escaping import escape
from .export import SummaryRow
from .findings import Titles, not_covered_text, severity, topic, worst_of_each
from .html_blocks import block_html
from .html_figures import BlockWriter, fault_html
from .html_folding import folded
from .html_summary import grid_html, heading, list_html, verdict_html
from .input_tables import load_table, member_table, section_blocks
from .material_tables import marks_text, material_tables
from .national_table import national_tables
from .section_drawing import section_svg
from .sheets import sheet_for
from .sheets.stability import failure_model
from .wording import MARKS, OUT_OF_DATE, utilisation_text


class Detail(IntEnum):
    NONE = 0  # only its row in the summary
    BRIEF = 1  # inputs, the section at failure and the utilisations
    SHEETS = 2  # and each check's sheet, without its plots
    FULL = 3


class ChapterWriter:
    """One for each report. A brief chapter lists only the governing loads, unless `all_loads` is set.

    With `folds`, all but a chapter's verdict, reasons and remarks is folded, unless its member is named in `opened`.
    """

    def __init__(self, all_loads: bool, folds: bool = False, opened: Collection[str] = ()) -> None:
        self._all_loads, self._folds, self._opened = all_loads, folds, opened
        self._blocks, self._titles = BlockWriter(), Titles()
        self._material_sets: dict[str, int] = {}  # the tables that brief chapters refer to, with their numbers

    def chapter(
        self, number: int, member: Member | Unreadable, result: MemberResult, row: SummaryRow, detail: Detail
    ) -> str:
        head, parts = _headline(row), []
        kind = "member short"
        if row.status != OUT_OF_DATE:
            head += _remarks(result, row)
            if isinstance(member, Member):
                kind = "member" if result.checks and detail > Detail.BRIEF else kind
                try:
                    parts += self._body(member, result, detail)
                except Exception as error:
                    parts.append(fault_html(error))
        parts.append(_aside(not_covered_text([result])))
        body = "".join(parts)
        if self._folds:
            body = folded(tr("Inputs and checks"), body, row.name in self._opened)
        return f'<section class="{kind}" id="m{number}">{head}{body}</section>\n'

    def materials_chapter(self) -> str:
        """It comes last. Standing apart, it is printed with whichever chapters refer to it."""
        sets = "".join(
            f'<div id="v{number}">{heading(3, tr("Set {number}", number=number))}{html}</div>'
            for html, number in self._material_sets.items()
        )
        return sets and f"<section>{heading(2, tr('Material values'))}{sets}{_aside(marks_text())}</section>"

    def _body(self, member: Member, result: MemberResult, detail: Detail) -> list[str]:
        worst = list(worst_of_each(result.checks).values())
        loads, brief = member.loads, detail == Detail.BRIEF
        if brief and worst and not self._all_loads:
            governing = {check.load for check in worst}
            loads = tuple(load for load in loads if load.name in governing)
        at_failure = _at_failure(member, worst) if brief else []
        inputs: list[list[Block]] = [[member_table(member)], *section_blocks(member, drawn=not at_failure)]
        inputs[-1] += at_failure
        parts = [self._check_table(worst), heading(3, tr("Inputs")), self._blocks.cards(inputs)]
        parts.append(self._materials(member, brief))
        if loads:
            parts.append(block_html(load_table(member, loads)))
        parts.append(self._load_utilisations([load.name for load in loads], result.checks))
        if len(loads) < len(member.loads):
            parts.append(_aside(tr("Of {count} loads, only the governing ones are listed.", count=len(member.loads))))
        if not brief:
            parts += [self._sheet(member, check, plots=detail == Detail.FULL) for check in worst]
        if worst and detail == Detail.FULL:
            parts.append(self._diagrams(member, result))
        elif worst:
            parts.append(_aside(_omission_text(detail)))
        return parts

    def _check_table(self, worst: Sequence[CheckResult]) -> str:
        header = tr("Check"), tr("Clause"), tr("Governing load"), tr("Utilisation"), tr("Verdict")
        rows = [
            [
                *map(escape, (self._title(check), check.clause, check.load or "")),
                utilisation_text(check.utilisation),
                _check_verdict(check),
            ]
            for check in worst
        ]
        return grid_html(header, rows, "checks") if rows else ""

    def _title(self, check: CheckResult) -> str:
        title = self._titles.of(check)
        return tr("{check} (research method)", check=title) if check.advisory else title

    def _materials(self, member: Member, brief: bool) -> str:
        tables = material_tables(member) + national_tables(member)
        html = self._blocks.cards([table] for table in tables)
        if not brief:
            return html + _aside(marks_text())
        number = self._material_sets.setdefault(html, len(self._material_sets) + 1)
        names = escape("; ".join(table.title for table in tables))
        text = escape(tr("Their values are in set {number}, at the end of the report.", number=number))
        return f'<p>{names}. <a href="#v{number}">{text}</a></p>'

    def _load_utilisations(self, loads: Sequence[str], checks: Sequence[CheckResult]) -> str:
        found: dict[str, dict[str, CheckResult]] = {}
        listed = set(loads)
        for check in sorted((check for check in checks if check.load in listed), key=severity):
            found.setdefault(str(check.load), {})[topic(check)] = check
        columns = {topic(check): check for check in checks if check.load in listed}
        rows = [
            [escape(load), *(_usage_cell(found[load].get(name)) for name in columns)] for load in loads if load in found
        ]
        if len(rows) < 2:  # the table of checks has said it all
            return ""
        header = [tr("Load"), *map(self._title, columns.values())]
        return heading(4, tr("Utilisation under each load")) + grid_html(header, rows)

    def _sheet(self, member: Member, check: CheckResult, plots: bool) -> str:
        facts = [escape(check.clause), _load_html(check.load), _utilisation_html(check.utilisation)]
        facts.append(_check_verdict(check))
        parts = [
            heading(3, f"{member.name}: {self._title(check)}"),
            f'<p class="lead">{" · ".join(filter(None, facts))}</p>',
        ]
        if check.advisory:
            parts.append(_aside(tr("A research method, not a rule of the code: it does not decide the verdict.")))
        return "".join(parts) + self._blocks.guarded(partial(sheet_for, member, check), plots)

    def _diagrams(self, member: Member, result: MemberResult) -> str:
        html = self._blocks.guarded(partial(member_blocks, member, result))
        return html and heading(3, f"{member.name}: {tr('Diagrams and hand calculation')}") + html


def _headline(row: SummaryRow) -> str:
    facts = verdict_html(row.shown), _utilisation_html(row.utilisation), escape(row.check), _load_html(row.load)
    reasons = "".join(block_html(Text(reason, warning=True)) for reason in row.warnings)
    return f'{heading(2, row.name)}<p class="counts">{" · ".join(filter(None, facts))}</p>{reasons}'


def _utilisation_html(utilisation: float | None) -> str:
    return "" if utilisation is None else escape(tr("utilisation {usage}", usage=utilisation_text(utilisation)))


def _load_html(name: str | None) -> str:
    return escape(tr("load {name}", name=name)) if name else ""


def _remarks(result: MemberResult, row: SummaryRow) -> str:
    assumptions = [text for text in dict.fromkeys(result.messages) if text not in (*row.reasons, *row.cautions)]
    lists = (tr("Not checked for lack of input"), row.other_lacking), (tr("Assumptions and warnings"), assumptions)
    return "".join(heading(4, title) + list_html(items) for title, items in lists if items)


def _at_failure(member: Member, worst: Sequence[CheckResult]) -> list[Block]:
    return [
        Drawing(
            tr("The governing section at failure, load {name}", name=check.load),
            partial(section_svg, failure_model(member, check), check.values["plane"], code=member.code),
        )
        for check in worst
        if check.check == "strength" and check.values.get("plane")
    ]


def _check_verdict(check: CheckResult) -> str:
    return verdict_html(check.status, tr("warning") if check.advisory and check.status == FAIL else "")


def _usage_cell(check: CheckResult | None) -> str:
    if check is None:
        return ""
    text = utilisation_text(check.utilisation)
    return text if check.status == PASS else f'<span class="{check.status}">{text}\u00a0{MARKS[check.status]}</span>'


def _omission_text(detail: Detail) -> str:
    if detail == Detail.SHEETS:
        return tr("Plots are left out for this member; choose it for the report to get them.")
    return tr("The checks' sheets and plots are left out for this member; choose it for the report to get them.")


def _aside(text: str) -> str:
    return f'<p class="aside">{escape(text)}</p>'
