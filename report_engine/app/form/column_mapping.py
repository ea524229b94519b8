"""The columns of a maker's table are matched to ours, and its rows are shown as they would be read."""

import contextlib
from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel

from ...framework.ratings import Ratings
from ...inputs.catalogs import Catalog, read_catalog
from ...inputs.catalogs.column_matches import Matched
from ...inputs.catalogs.first_mapping import likeliest
from ...inputs.catalogs.layout import Layout, find_layout
from ...inputs.catalogs.sources import Mapped, Reading
from ...inputs.encodings import known
from ...inputs.errors import InputError, Problem, collecting, refusal
from ...inputs.fields import Number
from ...inputs.messages import Message
from ...inputs.quantities.measures import as_text
from ...inputs.spreadsheets import read_tables
from ...inputs.spreadsheets.sheet_choice import to_search
from ...sheet.quantity import Quantity
from ...study.loading.supplies import contradictions, findings
from ..words import Words
from .fields import units_of
from .pasted_cells import columns_of
from .shapes import Key

_ROWS_SHOWN, _MOST_NOTES = 5, 12


class Matching(BaseModel):
    """A matching is what the user has said about one of our columns."""

    heading: str = ""
    unit: str = ""
    value: str = ""
    """This value holds for all rows. For the designation it may be a pattern, with headings in braces."""


class MakersTable:
    def __init__(
        self, content: bytes, file: str, model: type[Ratings], sheet: str, encoding: str | None, decimal: str | None
    ) -> None:
        self._content, self._file, self._model, self._decimal = content, file, model, decimal
        self._encoding = known(encoding) if encoding else None
        self._tables = read_tables(content, file, self._encoding)
        self.sheets = [table.name for table in self._tables if table.separator is None and not table.hidden]
        self.sheet = sheet if sheet in self.sheets else None
        self._first = self._layout(())
        self.sheet = self._first.table.name if len(self.sheets) > 1 else None

    def _reading(self, columns: tuple[Mapped, ...]) -> Reading:
        return Reading(self.sheet, self._encoding, columns)

    def _layout(self, columns: tuple[Mapped, ...]) -> Layout:
        with contextlib.suppress(InputError):  # reading the catalogue will say why
            return find_layout(self._tables, self._file, self._model, self._reading(columns))
        if layout := likeliest(to_search(self._tables, self._file, self.sheet), self._file):
            return layout
        raise refusal(self._file, Message("upload.no_table"))

    def _recognised(self, layout: Layout, columns: tuple[Mapped, ...]) -> dict[str, str]:
        matched = Matched(layout, self._file, self._model, columns)
        return {name: " ".join(heading.split()) for name, heading in matched.headings.items()}

    def mapped(self, said: Mapping[str, Matching]) -> tuple[Mapped, ...]:
        """Give the mapping that the user has made, without what is recognised anyway."""
        recognised, columns = self._recognised(self._first, ()), []
        for name in columns_of(self._model):
            one = said.get(name, Matching())
            heading, unit, value = one.heading.strip(), one.unit.strip(), one.value.strip()
            if value:
                is_pattern = name == "designation" and "{" in value
                columns.append(Mapped(name, value, "", None) if is_pattern else Mapped(name, None, unit, value))
            elif heading and (unit or heading != recognised.get(name)):
                columns.append(Mapped(name, heading, unit, None))
        return tuple(columns)

    def read(self, columns: tuple[Mapped, ...]) -> Catalog[Ratings]:
        catalog = read_catalog(self._content, self._file, self._model, self._decimal, self._reading(columns))
        if problems := contradictions(catalog):
            raise InputError(problems)
        return catalog

    def entry(self, columns: tuple[Mapped, ...], file: str, encoding: str) -> Any:
        """Give the table's entry as it stands under `catalog`."""
        entry = {"sheet": self.sheet, "encoding": encoding, "columns": {one.name: _written(one) for one in columns}}
        return {"file": file, **given} if (given := {key: text for key, text in entry.items() if text}) else file

    def view(self, said: Mapping[str, Matching], words: Words) -> dict[str, Any]:
        columns, problems, catalog = self.mapped(said), list[Problem](), None
        with collecting(problems):
            catalog = self.read(columns)
        layout = self._layout(columns)
        recognised, keys = self._recognised(layout, columns), columns_of(self._model)
        rows = [vars(row) for row in catalog.rows[:_ROWS_SHOWN]] if catalog else []
        read = [name for name in keys if catalog and any(name in row.model_fields_set for row in catalog.rows[:200])]
        notes = problems or (list(findings(catalog)) if catalog else [])
        labels = {name: words.label(key).striptags() for name, key in keys.items()}
        below_table = [one for one in notes if not problems or one.key not in keys][:_MOST_NOTES]
        return {
            "headings": [" ".join(cell.split()) for cell in layout.header.cells],
            "cells": [[row.cell(at) for at in range(len(layout.header.cells))] for row in layout.rows[:_ROWS_SHOWN]],
            "columns": [
                {
                    "name": name,
                    "label": words.label(key),
                    "help": words.help(key),
                    "is_needed": name in self._model.required_columns,
                    "units": units_of(key.shape.reader) or ["%"] * _takes_percent(key),
                    "said": said.get(name, Matching()),
                    "heading": recognised.get(name, ""),
                    "read": [_shown(row[name]) for row in rows] if name in read else [],
                    "problem": next((words.told(one.message, labels) for one in problems if one.key == name), None),
                }
                for name, key in keys.items()
            ],
            "count": len(catalog.rows) if catalog else None,
            "notes": [_with_labels(one, labels, words) for one in below_table],
            "further_notes": max(len(notes) - _MOST_NOTES, 0),
        }


def _with_labels(problem: Problem, labels: Mapping[str, str], words: Words) -> str:
    """Tell a problem with its place, naming our columns as the dialog does."""
    column = labels.get(problem.key or "", problem.key)
    return problem._replace(key=column).placed(words.told(problem.message, labels))


def _takes_percent(key: Key) -> bool:
    return isinstance(key.shape.reader, Number) and key.shape.reader.takes("%")


def _written(mapped: Mapped) -> Any:
    keys = {"from": mapped.heading, "value": mapped.value, "unit": mapped.unit}
    return {key: text for key, text in keys.items() if text} if mapped.unit or mapped.value else mapped.heading


def _shown(cell: Any) -> str:
    return as_text(cell) if isinstance(cell, Quantity) else str(cell or "–")
