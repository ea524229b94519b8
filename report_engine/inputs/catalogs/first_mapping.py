"""A file that cannot be read without a mapping gets a first one, for the user to correct."""

import json
from collections.abc import Iterator, Sequence

from ..errors import InputError
from ..model import Model, keys_of
from ..quantities.numbers import split_number
from ..spreadsheets import read_tables
from ..spreadsheets.rows import Table
from .column_matches import Matched
from .headings import Heading, heading_of, words_of
from .layout import Layout, lay_out
from .sources import Reading


def first_mapping(content: bytes, file: str, model: type[Model], reading: Reading, key: str = "catalog") -> str | None:
    """Write the mapping as YAML under the case's `key`. Give None if the file holds no table at all."""
    try:
        tables = [table for table in read_tables(content, file, reading.encoding) if not table.hidden]
        layout = likeliest([table for table in tables if table.name == reading.sheet] or tables, file)
    except InputError:
        return None
    if layout is None:
        return None
    lines = [f"{key}:", f"  - file: {_quoted(file)}"]
    if layout.table.separator is None and len(tables) > 1:
        lines.append(f"    sheet: {_quoted(layout.table.name)}")
    if reading.encoding:
        lines.append(f"    encoding: {reading.encoding}")
    lines.append("    columns:")
    lines += [f"      {line}" for line in _column_lines(layout, Matched(layout, file, model, ()), model)]
    lines.append(f"# The file's headings: {', '.join(map(_quoted, layout.header.own))}")
    return "\n".join(lines)


def _quoted(text: str) -> str:
    return json.dumps(" ".join(text.split()), ensure_ascii=False)


def likeliest(tables: Sequence[Table], file: str) -> Layout | None:
    """Lay out a table whose headings we do not know. Its header is taken to be the row with the most words."""
    most_words, header_at = 1, None
    for table in tables:
        try:
            rows = table.first(20)
        except InputError:
            continue  # not the file's separator
        for place, row in enumerate(rows):
            words = sum(not split_number(cell) for cell in row.own)
            if words > most_words:
                most_words, header_at = words, (table, place)
    return lay_out(*header_at, file) if header_at else None


def _column_lines(layout: Layout, matched: Matched, model: type[Model]) -> Iterator[str]:
    """Write a line for each of our columns. That of a column which was not recognised is a comment."""
    headings = [heading_of(cell, model) for cell in layout.header.cells]
    known: dict[str | None, tuple[int, Heading]] = {}
    for index, heading in enumerate(headings):
        if index not in matched.doubts:
            known.setdefault(heading.name, (index, heading))
    for name in keys_of(model):
        if name in known:
            yield f"{name}: {_entry(name, *known[name], matched)}"
        elif name == "designation":
            parts = [known[part][1] for part in ("size", "ratio") if part in known]
            parts = parts or [next(heading for heading in headings if heading.text)]
            pattern = "-".join("{" + part.text + "}" for part in parts)
            yield f"designation: {_quoted(pattern)}  # a guess"
        elif keys_of(model)[name].inner:
            continue  # a curve, which no cell can hold
        elif guess := _guess(name, matched):
            # A wrong rating would pass, so a guess takes effect only once it has been looked at.
            yield f"# {name}: {_entry(name, *guess, matched)}  # a guess"
        elif name not in ("basis", "source"):
            required = "  # required" if name in model.required_columns else ""
            yield f"# {name}: {_entry(name, -1, Heading('HEADING', ''), matched)}{required}"


def _guess(name: str, matched: Matched) -> tuple[int, Heading] | None:
    """Guess which unused column is ours. Besides a fitting unit, its heading needs the first word of our name."""
    for index, heading in matched.unused():
        if heading.name == name:
            return index, heading
        shares_word = words_of(name)[0] in words_of(heading.label) and name in matched.with_unit_of(index, heading)
        if shares_word or matched.resembled_by(heading) == name:
            return index, heading
    return None


def _entry(name: str, index: int, heading: Heading, matched: Matched) -> str:
    number = matched.number(name)
    if not number or not number.kind:
        return f"{{from: {_quoted(heading.text)}}}"
    unit = matched.unit_of(index, heading) if index >= 0 else ""
    return f"{{from: {_quoted(heading.text)}, unit: {_quoted(unit) if unit else 'UNIT'}}}"
