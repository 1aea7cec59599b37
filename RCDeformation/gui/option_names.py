"""A message names an option by its key in a job. In the workbench, the user looks for its label."""

import re

from ..language import tr

_KEY = re.compile(r"\b[a-z]+(?:_[a-z]+)+\b")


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
    }


def with_labels(text: str) -> str:
    if "_" not in text:
        return text
    quoted = {key: tr("“{label}”", label=label) for key, label in option_labels().items()}
    return _KEY.sub(lambda found: quoted.get(found[0], found[0]), text)
