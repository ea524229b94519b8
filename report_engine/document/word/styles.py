"""Only these named styles set a font, a size or a colour, so that a customer can restyle the whole copy."""

from collections.abc import Sequence
from typing import NamedTuple

from docx.document import Document as WordFile
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Mm, Pt, RGBColor
from docx.styles.style import CharacterStyle, ParagraphStyle

from ..colours import VERDICT_COLOURS, Palette
from ..figures.svg import GREY, INK, RED

TEXT_WIDTH = 175.0
"""The text is so many mm wide, on either paper."""
_LOCALES = {"de": "de-DE", "en": "en-GB", "fr": "fr-FR"}
_BUILT_IN = ("Normal", "Title", "Subtitle", "Heading 1", "Heading 2", "Heading 3", "Caption", "Header", "Footer")
_RIGHT, _CENTRE = WD_ALIGN_PARAGRAPH.RIGHT, WD_ALIGN_PARAGRAPH.CENTER


class _Style(NamedTuple):
    """A style takes from its base whatever is None here. Sizes and spaces are in points, and indents in mm."""

    base: str = "Normal"
    font: str | None = None
    size: float | None = None
    colour: str | None = None
    bold: bool | None = None
    italic: bool | None = None
    before: float | None = None
    after: float | None = None
    line_spacing: float | None = None
    indent: float | None = None
    first_line_indent: float | None = None
    alignment: WD_ALIGN_PARAGRAPH | None = None
    keep_with_next: bool | None = None
    has_tab_at_right: bool = False
    outline_level: int | None = None


_NORMAL = _Style(font="Calibri", size=9, colour=INK, after=3, line_spacing=1.0)


def _paragraph_styles(accent: str) -> dict[str, _Style]:
    heading = _Style(bold=True, colour=accent, keep_with_next=True)
    margin = _Style(size=7.5, colour=GREY, after=0, has_tab_at_right=True)
    return {
        "Title": _Style(size=21, bold=True, colour=accent, after=8),
        "Subtitle": _Style(size=10, colour=GREY, before=10, after=0),
        "Heading 1": heading._replace(size=12.5, before=15, after=5, outline_level=0),
        "Heading 2": heading._replace(size=11, before=12, after=4, outline_level=1),
        "Heading 3": heading._replace(size=9.5, before=8, after=2, outline_level=2),
        "Caption": _Style(size=8.5),
        "Header": margin,
        "Footer": margin,
        "Report Company": _Style(size=11.5, after=0),
        "Report Notice": _Style(before=5, after=5),
        "Report Lead": _Style(keep_with_next=True),
        "Report Aside": _Style(size=7.5, colour=GREY, before=3),
        "Report Note": _Style(size=8.5, after=2, indent=6, first_line_indent=-6),
        "Report Picture": _Style(before=8, after=4),
        "Report Legend": _Style(size=8, after=0),
        "Report Gap": _Style(size=4, after=0),
        "Report Headline": _Style(size=15, bold=True, after=0),
        "Report Key Figure": _Style(size=11, bold=True, after=0),
        "Report Cell": _Style(after=0),
        "Report Cell Right": _Style(base="Report Cell", alignment=_RIGHT),
        "Report Cell Indented": _Style(base="Report Cell", indent=3.5),
        "Report Group": _Style(base="Report Cell", bold=True, keep_with_next=True),
        "Report Head": heading._replace(base="Report Cell", size=8),
        "Report Head Right": _Style(base="Report Head", alignment=_RIGHT),
        "Report Reference": _Style(base="Report Cell", size=8, colour=GREY, alignment=_CENTRE),
        "Report Formula": _Style(base="Report Cell", size=10, after=1),
        "Report Value": _Style(base="Report Cell Right", bold=True),
    }


def _character_styles(accent: str) -> dict[str, _Style]:
    return {
        "Report Strong": _Style(bold=True),
        "Report Label": _Style(bold=True, colour=accent),
        "Report Small": _Style(size=7.5, colour=GREY),
        "Report Symbol": _Style(font="Cambria", italic=True),
        "Report Index": _Style(font="Cambria"),
        "Report Alert": _Style(bold=True, colour=RED),
        **{f"Report {name.title()}": _Style(colour=colour) for name, colour in VERDICT_COLOURS.items()},
    }


def style_id(name: str) -> str:
    """Give the id by which the text refers to a style."""
    return name.replace(" ", "")


def define_styles(file: WordFile, colours: Palette, language: str) -> None:
    """Put our styles in place of the library's own, which are some hundreds."""
    styles = file.styles
    for style in list(styles):
        if not style.element.default or style.type == WD_STYLE_TYPE.LIST:
            style.delete()
    defaults = styles.element.find(qn("w:docDefaults"))
    defaults.find(f".//{qn('w:lang')}").set(qn("w:val"), _LOCALES[language])
    defaults.find(f".//{qn('w:rFonts')}").attrib.clear()
    _set_paragraph(styles["Normal"], _NORMAL)
    for name, wanted in _paragraph_styles(colours.accent).items():
        style = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name in _BUILT_IN)
        style.style_id = style_id(name)  # python-docx would give the header's and the footer's in lower case
        style.base_style = styles[wanted.base]
        style.quick_style = name in _BUILT_IN
        _set_paragraph(style, wanted)
    for name, wanted in _character_styles(colours.accent).items():
        _set_font(styles.add_style(name, WD_STYLE_TYPE.CHARACTER), wanted)
    rules = _borders("tblBorders", "D3D8DE", ["bottom", "insideH"])
    grid = _borders("tblBorders", "AAB2BB", ["top", "left", "bottom", "right", "insideH", "insideV"])
    styles.element.append(_table_style("Report Table", rules, _head_row(colours)))
    styles.element.append(_table_style("Report Box", grid))
    styles.element.append(_table_style("Report Layout"))


def _set_font(style: CharacterStyle, wanted: _Style) -> None:
    font = style.font
    if wanted.font:
        font.name = wanted.font
    if wanted.size:
        font.size = Pt(wanted.size)
    if wanted.colour:
        font.color.rgb = RGBColor.from_string(wanted.colour.removeprefix("#").upper())
    if wanted.bold:
        font.bold = True
    if wanted.italic:
        font.italic = True


def _set_paragraph(style: ParagraphStyle, wanted: _Style) -> None:
    _set_font(style, wanted)
    layout = style.paragraph_format
    if wanted.before is not None:
        layout.space_before = Pt(wanted.before)
    if wanted.after is not None:
        layout.space_after = Pt(wanted.after)
    if wanted.line_spacing is not None:
        layout.line_spacing = wanted.line_spacing
    if wanted.indent is not None:
        layout.left_indent = Mm(wanted.indent)
    if wanted.first_line_indent is not None:
        layout.first_line_indent = Mm(wanted.first_line_indent)
    if wanted.alignment is not None:
        layout.alignment = wanted.alignment
    if wanted.keep_with_next:
        layout.keep_with_next = True
    if wanted.has_tab_at_right:
        layout.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    if wanted.outline_level is not None:
        level = parse_xml(f'<w:outlineLvl {nsdecls("w")} w:val="{wanted.outline_level}"/>')
        style.element.get_or_add_pPr().append(level)


def _borders(tag: str, colour: str, sides: Sequence[str], eighths_of_a_point: int = 4) -> str:
    line = f'w:val="single" w:sz="{eighths_of_a_point}" w:space="0" w:color="{colour}"'
    lines = "".join(f"<w:{side} {line}/>" for side in sides)
    return f"<w:{tag}>{lines}</w:{tag}>"


def _head_row(colours: Palette) -> str:
    line = _borders("tcBorders", colours.brand.removeprefix("#"), ["bottom"], eighths_of_a_point=8)
    shade = f'<w:shd w:val="clear" w:color="auto" w:fill="{colours.tint.removeprefix("#")}"/>'
    return f'<w:tblStylePr w:type="firstRow"><w:tcPr>{line}{shade}</w:tcPr></w:tblStylePr>'


def _table_style(name: str, borders: str = "", head_row: str = "") -> BaseOxmlElement:
    padding = {"top": 35, "left": 85, "bottom": 35, "right": 85}
    margins = "".join(f'<w:{side} w:w="{twips}" w:type="dxa"/>' for side, twips in padding.items())
    return parse_xml(
        f'<w:style {nsdecls("w")} w:type="table" w:customStyle="1" w:styleId="{style_id(name)}">'
        f'<w:name w:val="{name}"/><w:basedOn w:val="TableNormal"/>'
        f"<w:tblPr>{borders}<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>{head_row}</w:style>"
    )
