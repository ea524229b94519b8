"""Matching a table's columns to ours: by the user's mapping, else by their headings."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from ..errors import MOST_PROBLEMS, Problem, quoted, suggestion
from ..fields import Number
from ..model import Model, keys_of
from ..quantities.numbers import split_number
from ..spreadsheets.rows import Row
from ..yaml.tree import fold
from .columns import Column
from .headings import Heading, Match, heading_of, is_unit_in, words_of
from .layout import Layout
from .sources import Mapped

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


class Pattern(NamedTuple):
    """A designation that is put together from a row's cells."""

    text: str
    columns: dict[str, Column]

    def fill(self, row: Row) -> str:
        def cell(found: re.Match[str]) -> str:
            if (content := self.columns[found[1]].read(row)) is None:
                raise ValueError(f"needs the column {quoted(found[1])}, which is empty")
            return str(content)

        return _PLACEHOLDER.sub(cell, self.text)


class Matched:
    def __init__(self, layout: Layout, file: str, model: type[Model], mapping: Sequence[Mapped]) -> None:
        self._layout, self._file, self._model = layout, file, model
        self._headings = [heading_of(cell, model) for cell in layout.header.cells]
        self.columns: list[Column] = []
        """A name has several where the table gives it in several units."""
        self.constants: dict[str, str] = {}
        self.pattern: Pattern | None = None
        self.headings: dict[str, str] = {}
        """Of each of our columns that was found, though it may be faulty."""
        self.problems: list[Problem] = []
        self.mapped = {mapped.name for mapped in mapping}
        self._named: set[str] = set()
        self._used: set[int] = set()
        for mapped in mapping:
            self._follow(mapped)
        self._match_the_rest()
        for name in model.required_columns:
            if name not in self._named:
                self._complain(name, f"this column is missing; wanted {keys_of(model)[name].wanted}")

    def _complain(self, name: str, message: str) -> None:
        self.problems.append(Problem(self._file, self._layout.header.line, name, message))

    def number(self, name: str) -> Number | None:
        reader = keys_of(self._model)[name].reader
        return reader if isinstance(reader, Number) else None

    def _follow(self, mapped: Mapped) -> None:
        name, keys = mapped.name, keys_of(self._model)
        self._named.add(name)
        if name not in keys:
            self._complain(f"columns.{name}", f"is not one of {', '.join(keys)}{suggestion(name, keys)}")
        elif mapped.heading is None:
            self.constants[name] = f"{mapped.value} {mapped.unit}".strip()
        elif name == "designation" and (inner := _PLACEHOLDER.findall(mapped.heading)):
            found = {text: index for text in inner if (index := self._find(name, text)) is not None}
            if found.keys() == set(inner):
                columns = {text: Column(index, self._headings[index], name, None) for text, index in found.items()}
                self.pattern = Pattern(mapped.heading, columns)
        elif (index := self._find(name, mapped.heading)) is not None:
            self._used.add(index)
            self.headings[name] = self._headings[index].text
            self._add_mapped(index, mapped)

    def _find(self, name: str, text: str) -> int | None:
        """The whole heading, else the heading without its unit, else one line of it."""
        spellings = [
            ([fold(one.text)], [fold(one.label)], [fold(line) for line in one.text.split("\n")])
            for one in self._headings
        ]
        for way in range(3):
            found = [index for index, spelled in enumerate(spellings) if fold(text) in spelled[way]]
            if len(found) > 1:
                both = " and ".join(quoted(self._headings[index].text) for index in found[:2])
                self._complain(name, f"{quoted(text)} could be either of the columns {both}; rename one in the file")
            if found:
                return found[0] if len(found) == 1 else None
        hint = suggestion(text, (" ".join(one.text.split()) for one in self._headings))
        self._complain(name, f"is mapped to {quoted(text)}, which the file does not have{hint}")
        return None

    def _add_mapped(self, index: int, mapped: Mapped) -> None:
        heading, number = self._headings[index], self.number(mapped.name)
        if (
            number
            and number.kind
            and mapped.unit
            and is_unit_in(heading.unit, self._model)
            and number.takes(mapped.unit)
        ):
            # Next year's file may have changed its unit.
            sizes = {
                number.unbounded("1", None, unit) if number.takes(unit) else None
                for unit in (heading.unit, mapped.unit)
            }
            if len(sizes) > 1:
                self._complain(mapped.name, f"is mapped in {mapped.unit}, but its heading is {quoted(heading.text)}")
                return
        self._add(index, heading._replace(unit=mapped.unit or heading.unit, match=Match.MAPPED), mapped.name)

    def _add(self, index: int, heading: Heading, name: str) -> None:
        column = Column(index, heading, name, self.number(name))
        if fault := column.unit_fault(self._layout.rows[:MOST_PROBLEMS]):
            self._complain(name, fault)
        else:
            self.columns.append(column)

    def _match_the_rest(self) -> None:
        by_name: dict[str, list[tuple[int, Heading]]] = {}
        for index, heading in enumerate(self._headings):
            is_repeat = index in self._layout.header.spread
            if heading.name and heading.name not in self._named and index not in self._used and not is_repeat:
                by_name.setdefault(heading.name, []).append((index, heading))
        for name, found in by_name.items():
            surest = max(heading.match or 0 for _, heading in found)
            found = [(index, heading) for index, heading in found if heading.match == surest]
            number = self.number(name)
            if not number and surest != Match.OUR_NAME:
                found = found[:1]  # such as a type beside its description
            self._named.add(name)
            self._used.update(index for index, _ in found)
            if len(found) > 1 and not (number and number.kind and _are_twins([heading for _, heading in found])):
                self._complain(name, "heads two columns; keep one, or choose under 'columns'")
                continue
            self.headings[name] = found[0][1].text
            for index, heading in found:
                self._add(index, heading, name)

    def is_guessed(self, name: str) -> bool:
        """Whether the column has another heading than our name for it, and no mapping."""
        matches = [self._headings[index].match for index in self._used if self._headings[index].name == name]
        mapped = any(column.name == name and not column.is_guessed for column in self.columns)
        return bool(matches) and Match.OUR_NAME not in matches and not mapped

    def drop(self, names: set[str]) -> None:
        self.columns = [column for column in self.columns if column.name not in names]
        self.problems = [problem for problem in self.problems if problem.key not in names]

    def unused(self) -> list[tuple[int, Heading]]:
        used = self._used | {column.index for column in (self.pattern.columns.values() if self.pattern else ())}
        return [(index, one) for index, one in enumerate(self._headings) if one.text and index not in used]

    def absent(self) -> list[str]:
        return [name for name in keys_of(self._model) if name not in self._named]

    def adopt(self, column: Column) -> None:
        self.columns.append(column)
        self._named.add(column.name)
        self._used.add(column.index)

    def resembled_by(self, heading: Heading) -> str | None:
        """The absent column whose name is like this heading."""
        spelled = "_".join(words_of(heading.label))
        names = {"_".join(words_of(name)): name for name in self.absent()}
        within = [name for name in names if len(name) > 3 and name in spelled]
        alike = get_close_matches(spelled, names, n=1, cutoff=0.75) or within
        return names[alike[0]] if alike else None

    def with_unit_of(self, index: int, heading: Heading) -> list[str]:
        """The absent columns that could have this one's unit."""
        unit = self.unit_of(index, heading)
        return [name for name in self.absent() if unit and (number := self.number(name)) and number.takes(unit)]

    def unit_of(self, index: int, heading: Heading) -> str:
        """From the heading, or else from the first cell."""
        splits = (split_number(row.cell(index)) for row in self._layout.rows[:1])
        units = heading.unit, *(split[1] for split in splits if split)
        return next((unit for unit in units if is_unit_in(unit, self._model)), "")

    def ignored(self) -> Iterator[Problem]:
        """Extra columns are normal. One that could be an absent column is probably meant to be it."""
        for index, heading in self.unused():
            if name := self.resembled_by(heading):
                hint = f"did you mean '{name}'?"
            elif names := self.with_unit_of(index, heading):
                hint = f"its unit fits {' or '.join(map(repr, names[:3]))}, which the catalogue lacks."
            else:
                continue
            message = f"the column {quoted(heading.text)} is ignored; {hint} To read it, map it under 'columns'"
            yield Problem(self._file, self._layout.header.line, None, message)


def _are_twins(headings: Sequence[Heading]) -> bool:
    """One rating in several units."""
    return len({heading.unit for heading in headings}) == len(headings)
