"""Templates get the document's records as plain dictionaries.

A company's template may treat a record as any dictionary: `row["name"]`, `row.get("owner")`, `"notes" in row`. So each
record becomes one here, with its fields' names as the keys. A named tuple stays one, so that a loop can unpack it.
"""

from dataclasses import is_dataclass

from ..formulas.markup import as_html
from ..formulas.typesetter import Worked
from ..model.checks import LinkedCheck
from ..model.rows import CheckRow, GridBlock, StepRow
from ..model.summary import Summary
from ..model.tables import TableChapter


def template_data(record: object) -> dict[str, object]:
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
        case Summary(train=None):
            fields["train"] = []
    return {name: _converted(value) for name, value in fields.items()}


def _converted(value: object) -> object:
    if isinstance(value, str | Worked):  # these hold no record, and are most of a document
        return value
    if is_dataclass(value):
        return template_data(value)
    if isinstance(value, list):
        return [_converted(entry) for entry in value]
    if isinstance(value, tuple) and hasattr(value, "_make"):
        return value._make(map(_converted, value))
    return value
