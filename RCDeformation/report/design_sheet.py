"""A design as blocks: its cage, its areas and the verdict of every check; and its line in a list."""

from collections.abc import Sequence

from ..checks.results import FAIL, UNCHECKED, MemberResult
from ..design.bending import MarkedCage
from ..design.result import INSUFFICIENT, NO_FIT, NOT_DESIGNED, PROPOSED, Design, DesignedSegment
from ..design.tables.hand import Answer
from ..language import tr
from .blocks import Block, Table, Text, quantity
from .cages.chapter import cage_blocks
from .escaping import printable
from .findings import Titles, not_covered_text, worst_of_each
from .wording import caution_text, shown_status, status_text, utilisation_text


def design_sheet(design: Design, cage: MarkedCage | None, width: float) -> list[Block]:
    """`width` is that of the elevation, in pixels."""
    messages: list[Block] = [Text(message, warning=cage is None) for message in design.messages]
    unfinished = [Text(text, warning=True) for text in design.messages[: not design.is_finished]]
    areas: list[Block] = [segment_table(design)] if design.segments else []
    if cage is None or design.check is None:
        return messages + areas
    return [*unfinished, *cage_blocks(cage, width), *areas, *messages[len(unfinished) :], *_verdict(design.check)]


def status_of(design: Design) -> str:
    return shown_status(design.check.status, design.check.cautions) if design.check else UNCHECKED


def list_header() -> list[str]:
    return [tr("Member"), tr("Mark"), tr("Main bars"), tr("Links"), tr("kg/m³"), tr("Result")]


def list_cells(name: str, design: Design | None) -> list[str]:
    if design is None or design.cage is None or design.check is None:
        reason = f"{outcome_text(design)}. {' '.join(design.messages)}" if design else ""
        return [printable(name), "", "", "", "", printable(reason)]
    verdict = f"{status_text(status_of(design))}  {utilisation_text(design.check.utilisation)}"
    cage = design.cage
    if not design.is_finished and design.messages:
        verdict += f"  {printable(design.messages[0])}"
    return [printable(name), cage.mark, design.bars_text, design.links_text, f"{cage.mass_per_volume:.0f}", verdict]


def total_text(designs: Sequence[Design]) -> str:
    if not (cages := [design.cage for design in designs if design.cage]):
        return ""
    mass = sum(cage.mass for cage in cages)
    return tr(
        "Members with a cage: {count} of {total}. Marks: {marks}. Steel: {mass:.0f} kg, or {density:.0f} kg/m³.",
        count=len(cages),
        total=len(designs),
        marks=len({cage.mark for cage in cages}),
        mass=mass,
        density=1e9 * mass / sum(cage.volume for cage in cages),
    )


def _verdict(result: MemberResult) -> list[Block]:
    titles, worst = Titles(), worst_of_each(result.checks).values()
    rows = [
        [
            titles.of(check),
            check.load or "",
            utilisation_text(check.utilisation),
            tr("warning") if check.advisory and check.status == FAIL else status_text(check.status),
        ]
        for check in worst
    ]
    header = [tr("Check"), tr("Load"), tr("Utilisation"), tr("Verdict")]
    blocks: list[Block] = [Table(tr("All checks, with the proposed bars:"), rows, header)]
    blocks += [Text(caution_text(caution), warning=True) for caution in result.cautions]
    remarks = dict.fromkeys([*(message for check in worst for message in check.messages), *result.messages])
    lacking = [tr("Lacks input: {what}", what=what) for what in result.lacking if what not in result.cautions]
    return blocks + [Text(text) for text in (*remarks, *lacking, not_covered_text([result]))]


def outcome_text(design: Design) -> str:
    return {
        PROPOSED: tr("bars proposed") if design.is_finished else tr("bars proposed, but not finished"),
        INSUFFICIENT: tr("no permitted amount is enough"),
        NO_FIT: tr("no real bars fit"),
        NOT_DESIGNED: tr("not designed"),
    }[design.outcome]


def segment_table(design: Design) -> Table:
    header = [tr("x, mm"), tr("Required, mm²"), tr("Provided, mm²"), tr("Bars")]
    rows = [[_place(s), _required(s), quantity(s.provided, decimals=0), s.bars] for s in design.segments]
    return Table(tr("Main bars"), rows, header)


def _place(segment: DesignedSegment) -> str:
    return "–" if segment.end is None else f"{segment.start:.0f}–{segment.end:.0f}"


def _required(segment: DesignedSegment) -> str:
    faces = " + ".join(f"{area:.0f}" for area in segment.required_by_face.values())
    return f"{segment.required:.0f} ({faces})" if faces else f"{segment.required:.0f}"


def verdict_line(answer: Answer) -> str:
    if answer.utilisation is None:
        return tr("Hand check: {verdict}", verdict=status_text(answer.status))
    usage = utilisation_text(answer.utilisation)
    return tr("Hand check: {verdict}, utilisation {usage}", verdict=status_text(answer.status), usage=usage)
