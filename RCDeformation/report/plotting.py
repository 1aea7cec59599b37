"""Plots to SVG and PNG, through matplotlib, without touching its global state or its backend."""

from io import BytesIO

from ..errors import InputError
from ..language import tr
from .blocks import Plot
from .theme import LIGHT, Theme


def render(plot: Plot, kind: str = "svg", theme: Theme = LIGHT, dpi: float = 100) -> bytes:
    try:
        from matplotlib import cycler, rc_context
        from matplotlib.figure import Figure
    except ImportError:
        raise InputError(tr("Plots need matplotlib: install it with 'pip install matplotlib'.")) from None

    inks = ("text.color", "axes.labelcolor", "axes.edgecolor", "xtick.color", "ytick.color")
    papers = ("figure.facecolor", "axes.facecolor", "savefig.facecolor", "legend.facecolor")
    style = {
        **dict.fromkeys(inks, theme.text),
        **dict.fromkeys(papers, theme.background),
        **dict.fromkeys(("grid.color", "legend.edgecolor"), theme.grid),
        "axes.grid": True,
        "axes.axisbelow": True,
        "axes.prop_cycle": cycler(color=[theme.compression, theme.tension, theme.accent, theme.unchecked]),
        "font.size": 9,
        "text.parse_math": False,  # a load may be named $1
        "text.usetex": False,
        "svg.fonttype": "none",
        "svg.hashsalt": "RCDeformation",
    }
    with rc_context(style):  # type: ignore[arg-type]
        figure = Figure(figsize=plot.inches, constrained_layout=True)
        plot.draw(figure, theme)
        picture = BytesIO()
        figure.savefig(picture, format=kind, dpi=dpi, metadata={"Date": None} if kind == "svg" else None)
    return picture.getvalue()
