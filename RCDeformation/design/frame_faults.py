"""What a frame's analysis has decided already. Design takes those results as given, so no bars or size mend them."""

from ..checks.results import FAIL, CheckResult
from ..checks.run import check_title, run_trials
from ..language import tr
from ..model.member import Member
from .questions import is_broken

OF_THE_FRAME = frozenset({"buckling", "drift", "load_factor"})


def frame_fault(member: Member) -> str:
    """Why no cage of this member can pass, and what to do; empty if its frame holds."""
    (results,) = run_trials([(member, OF_THE_FRAME)]) if member.frame else ([],)
    worst = max(filter(_is_decided, results), key=lambda r: (r.status == FAIL, r.utilisation or 0), default=None)
    if worst is None:
        return ""
    if worst.status != FAIL:
        return " ".join(worst.messages)
    text = tr(
        "{check} under {load}: the utilisation is {usage:.2f}. This is a result of the whole frame, so no bars are "
        "proposed.",
        check=check_title(worst.check),
        load=worst.load,
        usage=max(worst.utilisation or 0, 1.01),
    )
    return f"{text} {frame_advice()}"


def frame_advice() -> str:
    return tr(
        "Stiffen the frame with larger columns and beams, or with walls. If it is stiffer than its model, mend the "
        "model's supports and joints. Then design it again."
    )


def _is_decided(result: CheckResult) -> bool:
    """A buckling factor that is only doubted is not: more bars may answer the doubt."""
    is_doubted = result.check == "buckling" and result.status != FAIL and result.utilisation is not None
    return is_broken(result) and result.load is not None and not is_doubted
