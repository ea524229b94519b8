"""A report's plots are drawn while its pages are laid out.

The layout needs only a plot's size. So the page holds an empty picture of that size, which names the plot by an
address. WeasyPrint asks for what is at that address when it paints the page.
"""

import re

from ..figures import svg
from ..figures.plot_sizes import WIDTH
from ..figures.plots import Plot
from ..keeping import Keep
from ..pdf.drawings import SCHEME
from ..text import fonts

_ADDRESS = re.compile(rf"{SCHEME}[0-9a-f]{{64}}")


class LatePlots:
    """These are the plots of one report. Each is drawn once at most, and not at all if `keep` has it."""

    def __init__(self, keep: Keep | None) -> None:
        self._keep = keep
        self._by_address: dict[str, Plot] = {}

    def drawn(self, drawing: str | Plot) -> str:
        if isinstance(drawing, str):
            return drawing
        plot = self._by_address.setdefault(SCHEME + drawing.key, drawing)
        return self._keep.text(plot.key, plot.svg) if self._keep else plot.svg()

    def stand_in(self, drawing: str | Plot) -> str:
        if isinstance(drawing, str) or drawing.height is None:
            return self.drawn(drawing)
        address = SCHEME + drawing.key
        self._by_address.setdefault(address, drawing)
        image = svg.element("image", href=address, width=WIDTH, height=drawing.height)
        return svg.picture(WIDTH, drawing.height, [image])

    def named_in(self, html: str) -> dict[str, str]:
        """Draw the plots whose stand-ins this HTML holds, and give each by its address."""
        named = _ADDRESS.findall("".join([html, *fonts.drawings_in(html)]))
        return {address: self.drawn(self._by_address[address]) for address in named if address in self._by_address}
