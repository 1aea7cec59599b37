"""A message names an option by its key in a job. In the workbench, the user looks for its label."""

import re

from ..language import tr
from .escaping import escape

# In a message, a key stands between words. The search starts from a space, which keeps it quick in a long report.
_KEY = re.compile(r" ([a-z]+(?:_[a-z]+)+)(?=[ .,:;])")


def option_labels() -> dict[str, str]:
    """Of the options that messages name."""
    return {
        "vertical_casting": tr("Cast in lifts over 1.5 m"),
        "crack_limit_short": tr("Short-term crack limit, mm"),
        "held_by_slab": tr("Held by a slab"),
        "flange_steel": tr("Steel across the flange, mm²/m"),
        "anchored_ends": tr("Bars are anchored beyond the ends"),
        "support_width_start": tr("Support's width at the start, mm"),
        "support_width_end": tr("Support's width at the end, mm"),
        "self_weight": tr("Include the concrete's own weight"),
    }


def with_labels(text: str) -> str:
    return _replaced(text, _quoted_labels()) if "_" in text else text


def html_with_labels(html: str) -> str:
    """The key stays beside its label, because a report may come from a job as well as from the workbench."""
    if "_" not in html:
        return html
    return _replaced(html, {key: f"{escape(label)} ({key})" for key, label in _quoted_labels().items()})


def _quoted_labels() -> dict[str, str]:
    return {key: tr("“{label}”", label=label) for key, label in option_labels().items()}


def _replaced(text: str, names: dict[str, str]) -> str:
    return _KEY.sub(lambda found: f" {names.get(found[1], found[1])}", text)
