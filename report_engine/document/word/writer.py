"""The writer adds paragraphs, tables and pictures to the end of a Word file."""

import io
from collections.abc import Iterable, Sequence

from docx.document import Document as WordFile
from docx.shared import Mm, Pt
from markupsafe import Markup

from ...sheet.verdicts import Verdict
from ..colours import VERDICT_SIGNS
from ..model.content import Document
from ..text.localizer import NBSP
from .marks import marked, plain
from .paragraphs import Cell, Xml, element, paragraph
from .pictures import Png
from .styles import TEXT_WIDTH, style_id

# These bits of Word's `tblLook` turn off banded rows and columns, and the first also gives the top row its look.
_LOOK_WITH_HEAD, _LOOK_WITHOUT_HEAD = "0620", "0600"


class Writer:
    """One writer fills one file. `say` gives the wording in the report's language."""

    def __init__(self, file: WordFile, document: Document) -> None:
        self.file = file
        self.say = document.localizer
        self.look = document.report.look
        self.accent = document.content.colours.accent
        self._end = file.element.body.sectPr
        self._pictures = 0

    def add(self, *contents: str | None, style: str = "Normal", on_new_page: bool = False) -> None:
        """Add a paragraph."""
        self._append(paragraph(*contents, style=style, on_new_page=on_new_page))

    def add_lead(self, text: Markup, stressed: Markup | None = None) -> None:
        """Add the paragraph that leads into a table, and stays on its page. `stressed` follows in bold."""
        self.add(text, " " + marked("b", stressed) if stressed else None, style="Report Lead")

    def _append(self, xml: str) -> None:
        self._end.addprevious(element(xml))

    def columns(self, *names: str) -> list[Markup]:
        """Give the headings of these columns."""
        return [self.say(f"column.{name}") for name in names]

    def verdict(self, verdict: Verdict) -> Markup:
        """Give a verdict's sign and word."""
        return self.sign(verdict) + self.say(f"verdict.{verdict}")

    def sign(self, verdict: Verdict) -> Markup:
        return marked(verdict, VERDICT_SIGNS[verdict] + NBSP)

    def picture(self, png: Png, description: str = "") -> Xml:
        """Store a picture in the file, and give what shows it in a paragraph."""
        inline = self.file.part.new_pic_inline(io.BytesIO(png.content), Pt(png.width))
        self._pictures += 1
        inline.docPr.attrib.update({"id": str(self._pictures), "name": f"Picture {self._pictures}"})
        inline.docPr.set("descr", plain(description))
        return Xml(f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>")

    def table(
        self,
        widths: Sequence[float | None],
        head: Sequence[Cell],
        rows: Iterable[Sequence[Cell]],
        style: str = "Report Table",
    ) -> None:
        """Add a table. Widths are in mm, and the columns without one share the rest. The head repeats on each page."""
        twips = _in_twips(widths)
        previous = self._end.getprevious()
        if previous is not None and previous.tag.endswith("}tbl"):
            self.add(style="Report Gap")  # or Word would join the two
        look = _LOOK_WITH_HEAD if head else _LOOK_WITHOUT_HEAD
        settings = (
            f'<w:tblStyle w:val="{style_id(style)}"/><w:tblW w:w="{sum(twips)}" w:type="dxa"/>'
            f'<w:tblLayout w:type="fixed"/><w:tblLook w:val="{look}"/>'
        )
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in twips)
        lines = [_row(head, twips, "<w:tblHeader/>")] if head else []
        lines += [_row(row, twips) for row in rows]
        self._append(f"<w:tbl><w:tblPr>{settings}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(lines)}</w:tbl>")


def _in_twips(widths: Sequence[float | None]) -> list[int]:
    rest = TEXT_WIDTH - sum(width for width in widths if width)
    share_of_rest = rest / max(widths.count(None), 1)
    return [Mm(width or share_of_rest).twips for width in widths]


def _row(cells: Sequence[Cell], twips: Sequence[int], settings: str = "") -> str:
    written = []
    column = 0
    for paragraphs, span in cells:
        size = f'<w:tcW w:w="{sum(twips[column : column + span])}" w:type="dxa"/>'
        if span > 1:
            size += f'<w:gridSpan w:val="{span}"/>'
        written.append(f"<w:tc><w:tcPr>{size}</w:tcPr>{''.join(paragraphs)}</w:tc>")
        column += span
    return f"<w:tr><w:trPr><w:cantSplit/>{settings}</w:trPr>{''.join(written)}</w:tr>"
