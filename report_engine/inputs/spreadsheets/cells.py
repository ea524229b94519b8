"""A workbook's cell is read as what it shows, which is not always what it stores."""

import operator
import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from openpyxl.cell.read_only import ReadOnlyCell

from ..files import visible
from .rows import Dated, Exact, Labelled, Raised, Struck

_RAISED = str.maketrans("0123456789-−–+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺")
_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].?|General|[Ee][-+]|.', re.S | re.I)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?[0-9]+(?:\.[0-9]+)?)\]")
_RELATIONS = {
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}


class Cells:
    """The cells of one sheet share its styles, so each style is looked up once."""

    def __init__(self, sheet: Any) -> None:
        self._sheet = sheet
        self._style = cache(self._look_up_style)

    def _look_up_style(self, style_id: int) -> tuple[str, bool]:
        """Give the style's number format, and whether it strikes the text through."""
        cell: Any = ReadOnlyCell(self._sheet, 1, 1, None, style_id=style_id)
        try:
            return cell.number_format or "General", bool(cell.font.strike)
        except IndexError:  # some programs write no styles
            return "General", False

    def text(self, content: Any, style_id: int) -> str:
        """Give the text that a cell with this content and style shows."""
        if content is None:
            return ""
        number_format, struck = self._style(style_id)
        if isinstance(content, list):
            return _rich_text(content, struck)
        if isinstance(content, str | bool):
            text = visible(str(content)).strip()
        elif isinstance(content, int | float):
            text = _number(content, number_format)
        else:
            text = Dated(str(content).removesuffix(" 00:00:00"))
        return Struck(text) if struck else text


def _rich_text(runs: list[Any], struck: bool) -> str:
    """Join a cell's runs of text, without those that are struck through. A plain run has the cell's own style."""
    kept = [run for run in runs if not (struck if isinstance(run, str) else run.font.strike)]
    if not "".join(map(str, kept)).strip():
        return Struck("".join(map(str, runs)).strip())
    text, ends_raised = "", False
    for run in kept:
        piece = str(run)
        if piece.strip():
            ends_raised = not isinstance(run, str) and run.font.vertAlign == "superscript"
            piece = _as_raised(piece) if ends_raised else piece
        text += piece
    text = visible(text).strip()
    return Raised(text) if ends_raised else text


def _as_raised(piece: str) -> str:
    """Write raised digits as superscripts, and raised letters as a footnote's mark such as `a)`."""
    if re.fullmatch(r"[-−–+0-9]+", piece.strip()):
        return piece.translate(_RAISED)
    if piece.strip() in "®™":
        return piece
    return f" {piece.strip(' ()')})"


class _Section(NamedTuple):
    """A section is one of the parts that semicolons divide a number format into."""

    condition: tuple[str, float] | None
    shows_number: bool
    scale: float
    behind: str
    """This text is shown behind the number, or in its place."""

    def applies_to(self, number: float) -> bool:
        if self.condition is None:
            return True
        relation, bound = self.condition
        return bool(_RELATIONS[relation](number, bound))


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[_Section]:
    """Give the format's sections for numbers. A fourth one would be for text."""
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_section(tokens) for tokens in parts[:3]]


def _section(tokens: list[str]) -> _Section:
    digits = [at for at, token in enumerate(tokens) if token.lower() in ("0", "#", "?", "general", "@")]
    rest = tokens[digits[-1] + 1 :] if digits else tokens
    scale = 100.0 ** tokens.count("%")
    while digits and rest and rest[0] in (",", "."):
        if rest.pop(0) == ",":  # a comma behind the digits shows thousands
            scale /= 1000
    if digits and "/" in tokens[: digits[-1]] + rest[:1]:  # a fraction, perhaps with a fixed denominator
        rest = [token for token in rest if token not in "/123456789"]
    behind = "".join(map(_literal, rest)).strip()
    return _Section(_condition_in(tokens), bool(digits), scale, visible(behind))


def _condition_in(tokens: list[str]) -> tuple[str, float] | None:
    """Give the relation and the bound of a condition such as `[<100]`."""
    for token in tokens:
        if found := _CONDITION.fullmatch(token):
            return found[1], float(found[2])
    return None


def _literal(token: str) -> str:
    """Give the text that a token of a number format shows."""
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] in "[_*":  # a colour or a condition; a space; a filling
        return ""
    return token.strip('"') if token[0] == '"' else token[-1]


def _section_for(number: float, sections: list[_Section]) -> _Section:
    """Choose the section that shows a number. Without conditions, they are for positive, negative and zero."""
    if any(section.condition for section in sections):
        return next((section for section in sections if section.applies_to(number)), sections[-1])
    place = 0 if number > 0 else 1 if number < 0 else 2
    return sections[place if place < len(sections) else 0]


def _number(number: float, number_format: str) -> str:
    # Excel keeps 15 digits; those beyond are a formula's noise, and would make 8 stations no whole number.
    stored = f"{number:.15g}"
    if number_format == "General":
        return Exact(stored)
    section = _section_for(number, _sections(number_format))
    if not section.shows_number:
        return section.behind
    if not number and section.behind == "" and '"-"' in number_format:  # accountancy shows 0 as a dash
        return "-"
    if not section.behind:
        return Exact(f"{number * section.scale:.15g}")
    text = Labelled(f"{number * section.scale:.15g} {section.behind}")
    text.stored = stored
    return text
