"""The plot of a sweep is written as one SVG file, which carries its fonts."""

from ...sheet.sweeps import Sweep
from ..text import fonts
from ..text.localizer import Localizer
from . import svg
from .plot_library import load_matplotlib
from .sweep_chart import sweep_chart


def sweep_plot(sweep: Sweep, localizer: Localizer) -> str:
    load_matplotlib()
    from .plotting.sweep import draw_sweep

    picture = draw_sweep(sweep_chart(sweep, localizer), localizer)
    return picture.replace("</svg>", svg.element("style", fonts.embedded_rules(set(picture))) + "</svg>")
