"""A syntax error of PyYAML is turned into a problem that says how to mend the file."""

import re

import yaml

from ..errors import Problem, printable
from ..messages import Described, Message
from .tree import MAX_DEPTH

KEY_WITH_WIDE_COLON = re.compile(r"(?:^[ -]*|[{,] *)[A-Za-z_][\w.]*：")
_NEEDS_QUOTES = re.compile(
    r"""\w: +("[^"]*" *[^\s,}#\]]|'[^']*' *[^\s,}#\]']|\[[^\]]*\] *\w|[&*]\w*[^\w\s,}]|[&*] |[|>] *\w)"""
)


def syntax_problem(error: Exception, text: str, file: str) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError):
        return Problem(file, 1, None, Message("yaml.invalid", cause=_cause(str(error)), start="", advice=""))
    lines = text.split("\n")
    index = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    reported = str(error.problem)
    if "nesting depth" in reported:  # the parser looks ahead, and may meet its own limit before we do
        return Problem(file, index + 1, None, Message("yaml.too_deep", limit=MAX_DEPTH))
    if re.match(r" *\t", lines[index]):
        return Problem(file, index + 1, None, Message("yaml.tab"))
    begins = error.context_mark.line if error.context_mark else index
    for at in dict.fromkeys((max(index - 1, 0), min(begins, index), index)):
        if KEY_WITH_WIDE_COLON.search(lines[at]):
            return Problem(file, at + 1, None, Message("yaml.wide_colon"))
    if quotable := _NEEDS_QUOTES.search(lines[index]):
        sign = quotable[1][0]
        quotes = Message("yaml.in_single_quotes") if sign == '"' else Message("yaml.in_quotes")
        return Problem(file, index + 1, None, Message("yaml.special_start", sign=sign, quotes=quotes))
    start = ""
    if begins != index:
        construct = Described(str(error.context), Message("yaml.construct"))
        start = Message("yaml.start", construct=construct, line=begins + 1)
    message = Message("yaml.invalid", cause=_cause(reported), start=start, advice=_advice(reported, lines, index))
    return Problem(file, index + 1, None, message)


def _cause(reported: str) -> Described:
    """Give PyYAML's own text for English, and ours for the other languages.

    PyYAML has no codes for its errors, and its parsers in C and in Python word them differently.
    """
    usual = {
        "mapping values are not allowed": Message("yaml.cause.colon_out_of_place"),
        "sequence entries are not allowed": Message("yaml.cause.dash_out_of_place"),
        "cannot start any token": Message("yaml.cause.bad_first_character"),
        "expected ':'": Message("yaml.cause.no_colon"),
        "expected ',' or '}'": Message("yaml.cause.unclosed", bracket="}"),
        "expected ',' or ']'": Message("yaml.cause.unclosed", bracket="]"),
        "expected key|expected '-' indicator|expected <block end>": Message("yaml.cause.misaligned"),
        "expected <document start>|expected '<document start>'": Message("yaml.cause.misaligned"),
        "node content": Message("yaml.cause.no_value"),
        "unexpected end of stream|unexpected document": Message("yaml.cause.unclosed_quote"),
        "escape|hexa?decimal": Message("yaml.cause.backslash"),
        "tab character": Message("yaml.cause.tab"),
        "comment or (a )?line break|chomping": Message("yaml.cause.block_sign"),
        "alphabetic or numeric": Message("yaml.cause.bad_anchor"),
    }
    shown = printable(reported)
    known = (message for pattern, message in usual.items() if re.search(pattern, reported))
    return Described(shown, next(known, None) or Message("problems.foreign", text=shown))


def _advice(reported: str, lines: list[str], index: int) -> str:
    """Give the end of the message, which is empty if the line shows no usual slip."""
    if lines[index].startswith("```"):
        return Message("yaml.advice.backticks")
    if "cannot start any token" in reported:
        return Message("yaml.advice.quote_sign")
    if any(re.match(r"[ -]*\w+:\S", line) for line in lines[max(index - 1, 0) : index + 1]):
        return Message("yaml.advice.space_after_colon")
    return Message("yaml.advice.indentation") if "mapping values" in reported else ""
