"""The named styles. Nothing else sets a font, a size or a colour, so a customer can restyle the whole copy."""

from collections.abc import Mapping
from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from ..colours import VERDICT_COLOURS
from ..figures.svg import GREY, INK, RED

TEXT_WIDTH = 175.0
"""In mm, on either paper."""
_LOCALES = {"de": "de-DE", "en": "en-GB", "fr": "fr-FR"}
_BUILT_IN = ("Normal", "Title", "Subtitle", "Heading 1", "Heading 2", "Heading 3", "Caption", "Header", "Footer")
_RIGHT, _CENTRE = WD_ALIGN_PARAGRAPH.RIGHT, WD_ALIGN_PARAGRAPH.CENTER


def _paragraph_styles(accent: str) -> dict[str, dict[str, Any]]:
    heading = {"bold": True, "colour": accent, "keep_with_next": True}
    return {
        "Title": {"size": 21, "bold": True, "colour": accent, "after": 8},
        "Subtitle": {"size": 10, "colour": GREY, "before": 10, "after": 0},
        "Heading 1": heading | {"size": 12.5, "before": 15, "after": 5, "level": 0},
        "Heading 2": heading | {"size": 11, "before": 12, "after": 4, "level": 1},
        "Heading 3": heading | {"size": 9.5, "before": 8, "after": 2, "level": 2},
        "Caption": {"size": 8.5},
        "Header": {"size": 7.5, "colour": GREY, "after": 0, "tab": True},
        "Footer": {"size": 7.5, "colour": GREY, "after": 0, "tab": True},
        "Report Company": {"size": 11.5, "after": 0},
        "Report Notice": {"before": 5, "after": 5},
        "Report Lead": {"keep_with_next": True},
        "Report Aside": {"size": 7.5, "colour": GREY, "before": 3},
        "Report Note": {"size": 8.5, "after": 2, "left_indent": Mm(6), "first_line_indent": Mm(-6)},
        "Report Picture": {"before": 8, "after": 4},
        "Report Legend": {"size": 8, "after": 0},
        "Report Gap": {"size": 4, "after": 0},
        "Report Headline": {"size": 15, "bold": True, "after": 0},
        "Report Key Figure": {"size": 11, "bold": True, "after": 0},
        "Report Cell": {"after": 0},
        "Report Cell Right": {"base": "Report Cell", "alignment": _RIGHT},
        "Report Cell Indented": {"base": "Report Cell", "left_indent": Mm(3.5)},
        "Report Group": {"base": "Report Cell", "bold": True, "keep_with_next": True},
        "Report Head": {"base": "Report Cell", "size": 8, **heading},
        "Report Head Right": {"base": "Report Head", "alignment": _RIGHT},
        "Report Reference": {"base": "Report Cell", "size": 8, "colour": GREY, "alignment": _CENTRE},
        "Report Formula": {"base": "Report Cell", "size": 10, "after": 1},
        "Report Value": {"base": "Report Cell Right", "bold": True},
    }


def _character_styles(accent: str) -> dict[str, dict[str, Any]]:
    return {
        "Report Strong": {"bold": True},
        "Report Label": {"bold": True, "colour": accent},
        "Report Small": {"size": 7.5, "colour": GREY},
        "Report Symbol": {"font": "Cambria", "italic": True},
        "Report Index": {"font": "Cambria"},
        "Report Alert": {"bold": True, "colour": RED},
        **{f"Report {name.title()}": {"colour": colour} for name, colour in VERDICT_COLOURS.items()},
    }


def style_id(name: str) -> str:
    return name.replace(" ", "")


def define_styles(file: Any, colours: Mapping[str, str], language: str) -> None:
    """In place of the library's own, which are some hundreds."""
    styles = file.styles
    for style in list(styles):
        if not style.element.default or style.type == WD_STYLE_TYPE.LIST:
            style.delete()
    defaults = styles.element.find(qn("w:docDefaults"))
    defaults.find(f".//{qn('w:lang')}").set(qn("w:val"), _LOCALES[language])
    defaults.find(f".//{qn('w:rFonts')}").attrib.clear()
    _set(styles["Normal"], font="Calibri", size=9, colour=INK, after=3, line_spacing=1.0)
    for name, settings in _paragraph_styles(colours["accent"]).items():
        style = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name in _BUILT_IN)
        style.base_style, style.quick_style = styles[settings.pop("base", "Normal")], name in _BUILT_IN
        _set(style, **settings)
    for name, settings in _character_styles(colours["accent"]).items():
        _set(styles.add_style(name, WD_STYLE_TYPE.CHARACTER), **settings)
    rule, grid = ("D3D8DE", "bottom", "insideH"), ("AAB2BB", "top", "left", "bottom", "right", "insideH", "insideV")
    styles.element.append(_table_style("Report Table", _borders("tbl", *rule), _head(colours)))
    styles.element.append(_table_style("Report Box", _borders("tbl", *grid)))
    styles.element.append(_table_style("Report Layout", ""))


def _set(style: Any, **settings: Any) -> None:
    for name, value in settings.items():
        match name:
            case "font":
                style.font.name = value
            case "size":
                style.font.size = Pt(value)
            case "colour":
                style.font.color.rgb = RGBColor.from_string(value[1:].upper())
            case "bold" | "italic":
                setattr(style.font, name, value)
            case "before" | "after":
                setattr(style.paragraph_format, f"space_{name}", Pt(value))
            case "tab":
                style.paragraph_format.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
            case "level":
                style.element.get_or_add_pPr().append(parse_xml(f'<w:outlineLvl {nsdecls("w")} w:val="{value}"/>'))
            case _:
                setattr(style.paragraph_format, name, value)


def _borders(of: str, colour: str, *sides: str, eighths: int = 4) -> str:
    lines = "".join(f'<w:{side} w:val="single" w:sz="{eighths}" w:space="0" w:color="{colour}"/>' for side in sides)
    return f"<w:{of}Borders>{lines}</w:{of}Borders>"


def _head(colours: Mapping[str, str]) -> str:
    line = _borders("tc", colours["brand"][1:], "bottom", eighths=8)
    shade = f'<w:shd w:val="clear" w:color="auto" w:fill="{colours["tint"][1:]}"/>'
    return f'<w:tblStylePr w:type="firstRow"><w:tcPr>{line}{shade}</w:tcPr></w:tblStylePr>'


def _table_style(name: str, borders: str, head: str = "") -> Any:
    padding = {"top": 35, "left": 85, "bottom": 35, "right": 85}
    margins = "".join(f'<w:{side} w:w="{twips}" w:type="dxa"/>' for side, twips in padding.items())
    return parse_xml(
        f'<w:style {nsdecls("w")} w:type="table" w:customStyle="1" w:styleId="{style_id(name)}">'
        f'<w:name w:val="{name}"/><w:basedOn w:val="TableNormal"/>'
        f"<w:tblPr>{borders}<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>{head}</w:style>"
    )
