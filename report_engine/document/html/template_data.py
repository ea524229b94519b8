"""Templates get the document's records as plain dictionaries.

A company's template may treat a record as any dictionary: `row["name"]`, `row.get("owner")`, `"notes" in row`. So each
record becomes one here, with its fields' names as the keys. A named tuple stays one, so that a loop can unpack it.
"""

from collections.abc import Callable
from dataclasses import is_dataclass
from typing import TypeAlias

from ..figures.plots import Plot, svg_of
from ..formulas.markup import as_html
from ..formulas.typesetter import Worked
from ..model.checks import LinkedCheck
from ..model.rows import CheckRow, FigureRow, GridBlock, StepRow
from ..model.summary import Summary
from ..model.tables import TableChapter

Drawer: TypeAlias = Callable[[str | Plot], str]
"""A drawer gives the SVG of a figure's drawing."""


def template_data(record: object, draw: Drawer = svg_of) -> dict[str, object]:
    """Give a record and all the records in it as dictionaries, in the shape that every copied template expects."""
    fields = dict(vars(record))
    match record:
        case TableChapter():
            fields["blocks"] = [[block] if isinstance(block, GridBlock) else block for block in record.blocks]
        case CheckRow() | LinkedCheck():
            fields |= vars(fields.pop("check"))
        case StepRow(worked=worked):
            fields["formula"] = as_html(worked.symbols)
            fields["substituted"] = as_html(worked.numbers) if worked.numbers else None
            fields["on_one_line"] = worked.fits_one_line
        case FigureRow():
            fields["svg"] = draw(fields.pop("drawing"))
        case Summary(train=None):
            fields["train"] = []
    return {name: _converted(value, draw) for name, value in fields.items()}


def _converted(value: object, draw: Drawer) -> object:
    if isinstance(value, str | Worked):  # these hold no record, and are most of a document
        return value
    if is_dataclass(value):
        return template_data(value, draw)
    if isinstance(value, list):
        return [_converted(entry, draw) for entry in value]
    if isinstance(value, tuple) and hasattr(value, "_make"):
        return value._make(_converted(entry, draw) for entry in value)
    return value
