"""A mapping for the user to correct, for a file that cannot be read without one."""

import json
from collections.abc import Iterator, Sequence

from ..errors import InputError
from ..model import Model, keys_of
from ..quantities.numbers import split_number
from ..spreadsheets import read_tables
from ..spreadsheets.rows import Row, Table
from .column_matches import Matched
from .headings import Heading, heading_of, words_of
from .layout import Layout, lay_out
from .sources import Reading


def first_mapping(content: bytes, file: str, model: type[Model], reading: Reading, key: str = "catalog") -> str | None:
    """As YAML, under the case's `key`. None if the file holds no table at all."""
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
    lines += ["    columns:", *(f"      {line}" for line in _columns(layout, Matched(layout, file, model, ()), model))]
    lines.append(f"# The file's headings: {', '.join(map(_quoted, layout.header.own))}")
    return "\n".join(lines)


def _quoted(text: str) -> str:
    return json.dumps(" ".join(text.split()), ensure_ascii=False)


def likeliest(tables: Sequence[Table], file: str) -> Layout | None:
    """Its header is the row with the most words."""

    def words(row: Row) -> int:
        return sum(not split_number(cell) for cell in row.own)

    found = []
    for table in tables:
        try:
            found += [(words(row), table, place) for place, row in enumerate(table.first(20))]
        except InputError:
            continue  # not the file's separator
    best = max(found, key=lambda entry: entry[0], default=None)
    return lay_out(best[1], best[2], file) if best and best[0] > 1 else None


def _columns(layout: Layout, matched: Matched, model: type[Model]) -> Iterator[str]:
    headings = [heading_of(cell, model) for cell in layout.header.cells]
    known = {heading.name: (index, heading) for index, heading in reversed(list(enumerate(headings)))}
    for name in keys_of(model):
        if name in known:
            yield f"{name}: {_entry(name, *known[name], matched)}"
        elif name == "designation":
            parts = [known[part][1] for part in ("size", "ratio") if part in known] or [
                next(one for one in headings if one.text)
            ]
            yield f"designation: {_quoted('-'.join(f'{{{part.text}}}' for part in parts))}  # a guess"
        elif keys_of(model)[name].inner:
            continue  # a curve, which no cell can hold
        elif guess := _guess(name, matched):
            # A wrong rating would pass, so a guess takes effect only once it has been looked at.
            yield f"# {name}: {_entry(name, *guess, matched)}  # a guess"
        elif name not in ("basis", "source"):
            required = "  # required" if name in model.required_columns else ""
            yield f"# {name}: {_entry(name, -1, Heading('HEADING', ''), matched)}{required}"


def _guess(name: str, matched: Matched) -> tuple[int, Heading] | None:
    """A unit that fits is not enough; the heading must also have the word that tells this column from the others."""
    for index, heading in matched.unused():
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
