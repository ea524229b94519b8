"""A source is a catalogue's file as a case or the settings name it, with the mapping of its columns."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import Discriminator, Tag, create_model

from ..fields import TABLES, Encoding, Name, Words, key
from ..locations import named_file
from ..model import Fault, Model, exactly_one

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
"""In a designation's pattern, a heading in braces stands for that column's cell."""


class _ColumnKeys(Model, id="column"):
    unit: Name | None = key("The unit of the column's numbers.", "Nm", None)
    value: Words | None = key("One value for all rows, in place of a heading.", "1400 1/min", None)

    def faults(self) -> Iterator[Fault]:
        return exactly_one(self, "from", "value")


_FROM: dict[str, Any] = {"from": (Words | None, key("The heading in the file.", "M2", None))}  # a keyword of Python
ColumnEntry = create_model("ColumnEntry", __base__=_ColumnKeys, __cls_kwargs__={"id": "column_entry"}, **_FROM)

_HeadingOrEntry = Annotated[
    Annotated[Words, Tag("<or heading>")] | Annotated[ColumnEntry, Tag("<or entry>")],  # type: ignore[valid-type]
    Discriminator(lambda found: "<or entry>" if isinstance(found, dict) else "<or heading>"),
]


class FileEntry(Model, id="catalog_file"):
    file: Name = key("A CSV or XLSX file.", "ratings.xlsx", files=TABLES)
    sheet: Words | None = key("The workbook's sheet.", "1400 rpm", None, rare=True)
    encoding: Encoding | None = key("The code page of a CSV file that is not Unicode.", "windows-1250", None, rare=True)
    columns: dict[str, _HeadingOrEntry] = key(
        "For each of our columns, its heading in the file.",
        {"rated_torque": {"from": "M2", "unit": "Nm"}},
        {},
        rare=True,
    )


def names_a_file(found: Any) -> bool:
    """Tell whether a mapping under `catalog` is a file's entry, and not a row of ratings."""
    return isinstance(found, dict) and not found.keys().isdisjoint(FileEntry.model_fields)


class Mapped(NamedTuple):
    """An entry of the user's mapping says where one of our columns is to be found."""

    name: str
    heading: str | None
    """For `designation` it may be a pattern, with headings in braces."""
    unit: str
    value: str | None


class Reading(NamedTuple):
    """A reading is all that the user says about how to read a file."""

    sheet: str | None = None
    encoding: str | None = None
    columns: tuple[Mapped, ...] = ()


class Source(NamedTuple):
    path: Path
    reading: Reading


def source_of(entry: str | FileEntry, folder: Path, encoding: str | None) -> Source:
    if isinstance(entry, str):
        return Source(named_file(folder, entry), Reading(encoding=encoding))
    columns = tuple(_mapped(name, where) for name, where in entry.columns.items())
    return Source(named_file(folder, entry.file), Reading(entry.sheet, entry.encoding or encoding, columns))


def _mapped(name: str, where: Any) -> Mapped:
    if isinstance(where, str):
        return Mapped(name, where, "", None)
    return Mapped(name, getattr(where, "from"), where.unit or "", where.value)
