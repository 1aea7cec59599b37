"""The options of docs/reference/job-file.md."""

from typing import Any

from ....language import tr
from ....model.member import EXPOSURES, Options
from ....report.option_names import option_labels
from .. import Tab
from ..fields import Choices, Form
from ..session import Session


def _with_default(default: str, choices: Choices) -> Choices:
    """A default that is also among the choices says that it is the default."""
    is_repeated = any(text == default for _, text in choices)
    return [(None, tr("{value} (default)", value=default) if is_repeated else default), *choices]


def make(session: Session) -> Any:
    form, usual, by_code = Form(session), Options(), tr("by the code")
    yes, no, labels = tr("yes"), tr("no"), option_labels()

    def flag(part: Form, text: str, key: str, default: str) -> None:
        part.choice(text, ("options", key), _with_default(default, [(True, yes), (False, no)]))

    def number(part: Form, text: str, key: str) -> None:
        default = getattr(usual, key, getattr(usual.conditions, key, None))
        part.number(text, ("options", key), by_code if default is None else f"{default:g}")

    part = form.folded(tr("Strength and stability"))
    flag(part, tr("Imperfections"), "imperfections", yes)
    flag(part, tr("Statically determinate"), "determinate", tr("if a cantilever"))
    flag(part, tr("Tension stiffening"), "tension_stiffening", by_code)
    flag(part, tr("Bars displace concrete"), "bars_displace_concrete", no)
    stated = [(None, tr("not given")), (True, yes), (False, no)]
    part.choice(labels["vertical_casting"], ("options", "vertical_casting"), stated)
    number(part, tr("Factor αcc on fcd"), "alpha_cc")

    part = form.folded(tr("Creep"))
    tip = tr(
        "Creep acts on the sustained part of a load. A load with no share is tried as short-term and as sustained."
    )
    part.number(tr("Creep coefficient φ"), ("options", "creep_coefficient"), by_code, tip)
    number(part, tr("Humidity, %"), "humidity")
    number(part, tr("Age at loading, days"), "loading_age")

    part = form.folded(tr("Cracks and deflection"))
    exposures = [(name, tr("watertight") if name == "watertight" else name) for name in EXPOSURES]
    part.choice(tr("Exposure"), ("options", "exposure"), _with_default(usual.exposure, exposures))
    number(part, tr("Crack limit, mm"), "crack_limit")
    number(part, labels["crack_limit_short"], "crack_limit_short")
    number(part, tr("Deflection limit: span divided by"), "deflection_ratio")
    number(part, tr("Shrinkage strain εcs"), "shrinkage_strain")

    part = form.folded(tr("Detailing"))
    number(part, tr("Least cover, mm"), "cover")
    number(part, tr("Deviation of the cover, mm"), "cover_deviation")
    number(part, tr("Largest aggregate, mm"), "aggregate")
    flag(part, tr("Strip of a slab"), "slab", tr("by its shape"))
    flag(part, labels["held_by_slab"], "held_by_slab", no)
    tip = tr("The top and bottom bars that cross from the web into a flange, for each metre of the member")
    part.number(labels["flange_steel"], ("options", "flange_steel"), tr("not known"), tip)

    part = form.folded(tr("Anchorage"))
    bonds = [("good", tr("good")), ("poor", tr("poor"))]
    part.choice(tr("Bond conditions"), ("options", "bond"), _with_default(tr("by each bar's height"), bonds))
    flag(part, labels["anchored_ends"], "anchored_ends", tr("yes, with a caution"))
    for key in ("support_width_start", "support_width_end"):
        part.number(labels[key], ("options", key), tr("not known"))

    part = form.folded(tr("Working conditions"))
    flag(part, tr("All loads are long-term"), "long_term", no)
    editions = [(year, year) for year in ("2018", "2012")]
    part.choice(tr("Edition"), ("options", "edition"), _with_default(usual.conditions.edition, editions))
    return form.scrolling()


TAB = Tab(50, lambda: tr("Options"), make)
