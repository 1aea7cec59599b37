"""What the report shows of one member."""

from ...checks.results import FAIL, MemberResult
from ...language import tr
from ...member.model import Member
from ..blocks import Block, Text
from .figures import axial_moment_diagram, moment_contour_diagram, moment_curvature_diagram, surface_diagram
from .hand_sheet import hand_blocks
from .loads import PlottedLoad, loaded_section


def member_blocks(member: Member, result: MemberResult) -> list[Block]:
    """The hand calculation and the diagrams for the governing strength load; nothing if there is none."""
    solved = [check for check in result.checks if check.check == "strength" and check.utilisation is not None]
    if not solved:
        return []
    worst = max(solved, key=lambda check: (check.status == FAIL, check.utilisation))
    stretch, long_term = worst.values["stretch"], bool(worst.values.get("long_term"))
    forces = worst.values["N"], worst.values["My"], worst.values["Mz"]
    load = PlottedLoad(worst.load or "", *forces, worst.status, worst.utilisation)
    section = loaded_section(member, result, stretch, long_term)

    blocks = hand_blocks(member.long_term if long_term and member.long_term else member, forces, stretch)
    if long_term:
        blocks.append(Text(tr("The diagrams are for the long-term strengths, with the loads' sustained parts.")))
    left_out = sum(check.check == "strength" for check in result.checks) - len(section.loads)
    if left_out:
        text = tr("Loads not plotted, as another section or other strengths govern them: {count}.", count=left_out)
        blocks.append(Text(text))
    return [
        *blocks,
        axial_moment_diagram(section, load.direction),
        moment_contour_diagram(section, load.N),
        surface_diagram(section),
        moment_curvature_diagram(section, load.N, load.direction),
    ]
