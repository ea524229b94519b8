"""A table's columns are matched to ours by the user's mapping, or else by their headings."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from ..errors import MOST_PROBLEMS, Problem, quoted, suggestion
from ..fields import Number
from ..messages import KeyName, Message, either
from ..model import Model, keys_of
from ..quantities.numbers import split_number
from ..spreadsheets.rows import Row
from ..yaml.tree import fold
from .columns import Column
from .headings import Heading, Match, heading_of, is_unit_in, is_unneeded, words_of
from .layout import Layout
from .sources import PLACEHOLDER, Mapped


class Pattern(NamedTuple):
    """A pattern puts a designation together from a row's cells."""

    text: str
    columns: dict[str, Column]

    def fill(self, row: Row) -> str:
        def cell(found: re.Match[str]) -> str:
            if (content := self.columns[found[1]].read(row)) is None:
                raise ValueError(Message("catalog.pattern_needs_column", heading=quoted(found[1])))
            return str(content)

        return PLACEHOLDER.sub(cell, self.text)


class Matched:
    """These are the columns of one table as they match ours, with the faults of its header."""

    def __init__(self, layout: Layout, file: str, model: type[Model], mapping: Sequence[Mapped]) -> None:
        self._layout, self._file, self._model = layout, file, model
        self._headings = [heading_of(cell, model) for cell in layout.header.cells]
        self.columns: list[Column] = []
        """One name has several columns where the table gives it in several units."""
        self.constants: dict[str, str] = {}
        self.pattern: Pattern | None = None
        self.headings: dict[str, str] = {}
        """Each of our columns that was found has its heading here, even a faulty one."""
        self.problems: list[Problem] = []
        self.mapped = {mapped.name for mapped in mapping}
        self.doubts: dict[int, Message] = {}
        """The columns at these indexes only sound like ours, for this reason."""
        self._named: set[str] = set()
        self._used: set[int] = set()
        for mapped in mapping:
            self._follow(mapped)
        self._match_the_rest()
        for name in model.required_columns:
            if name not in self._named:
                self._complain(name, self._why_missing(name))

    def _why_missing(self, name: str) -> Message:
        doubts = (doubt for index, doubt in self.doubts.items() if self._headings[index].name == name)
        return next(doubts, None) or Message("catalog.column_missing", wanted=keys_of(self._model)[name].wanted)

    def _complain(self, name: str, message: Message) -> None:
        self.problems.append(Problem(self._file, self._layout.header.line, name, message))

    def number(self, name: str) -> Number | None:
        """Give the reader of one of our columns, or None for a column of text."""
        reader = keys_of(self._model)[name].reader
        return reader if isinstance(reader, Number) else None

    def _follow(self, mapped: Mapped) -> None:
        """Take one entry of the user's mapping: a value for all rows, a pattern or a heading."""
        name, keys = mapped.name, keys_of(self._model)
        self._named.add(name)
        if name not in keys:
            message = Message("catalog.not_our_column", names=", ".join(keys), hint=suggestion(name, keys))
            self._complain(f"columns.{name}", message)
        elif mapped.heading is None:
            self.constants[name] = f"{mapped.value} {mapped.unit}".strip()
        elif name == "designation" and PLACEHOLDER.search(mapped.heading):
            self._add_pattern(name, mapped.heading)
        elif (index := self._find(name, mapped.heading)) is not None:
            self._used.add(index)
            self.headings[name] = self._headings[index].text
            self._add_mapped(index, mapped)

    def _add_pattern(self, name: str, pattern: str) -> None:
        placeholders = PLACEHOLDER.findall(pattern)
        columns = {}
        for text in placeholders:
            if (index := self._find(name, text)) is not None:
                columns[text] = Column(index, self._headings[index], name, None)
        if columns.keys() == set(placeholders):
            self.pattern = Pattern(pattern, columns)

    def _find(self, name: str, text: str) -> int | None:
        """Find the column that the mapping names, or complain. Whole headings count first, then labels, then lines."""
        wholes = [[heading.text] for heading in self._headings]
        labels = [[heading.label] for heading in self._headings]
        lines = [heading.text.split("\n") for heading in self._headings]
        for spellings in wholes, labels, lines:
            found = [index for index, spelled in enumerate(spellings) if fold(text) in map(fold, spelled)]
            if len(found) == 1:
                return found[0]
            if found:
                one, other = (quoted(self._headings[index].text) for index in found[:2])
                self._complain(name, Message("catalog.ambiguous_heading", heading=quoted(text), one=one, other=other))
                return None
        hint = suggestion(text, (" ".join(heading.text.split()) for heading in self._headings))
        self._complain(name, Message("catalog.no_such_heading", heading=quoted(text), hint=hint))
        return None

    def _add_mapped(self, index: int, mapped: Mapped) -> None:
        heading = self._headings[index]
        if self._has_other_unit(heading, mapped):
            message = Message("catalog.mapped_in_other_unit", unit=mapped.unit, heading=quoted(heading.text))
            self._complain(mapped.name, message)
        else:
            self._add(index, heading._replace(unit=mapped.unit or heading.unit, match=Match.MAPPED), mapped.name)

    def _has_other_unit(self, heading: Heading, mapped: Mapped) -> bool:
        """Tell whether the heading contradicts the mapping's unit, as next year's edition of the file may do."""
        number = self.number(mapped.name)
        if not (number and number.kind and mapped.unit and number.takes(mapped.unit)):
            return False
        if not is_unit_in(heading.unit, self._model):
            return False
        if not number.takes(heading.unit):
            return True
        return number.unbounded("1", None, heading.unit) != number.unbounded("1", None, mapped.unit)

    def _add(self, index: int, heading: Heading, name: str) -> None:
        column = Column(index, heading, name, self.number(name))
        fault = self._model.table_rules.fault(name, heading.text)
        if fault := fault or column.unit_fault(self._layout.rows[:MOST_PROBLEMS]):
            self._complain(name, fault)
        else:
            self.columns.append(column)

    def _match_the_rest(self) -> None:
        """Match by their headings the columns that the mapping does not name."""
        by_name: dict[str, list[tuple[int, Heading]]] = {}
        for index, heading in enumerate(self._headings):
            is_repeat = index in self._layout.header.spread
            if not heading.name or heading.name in self._named or index in self._used or is_repeat:
                continue
            if doubt := self._doubt(heading.name, heading):
                self.doubts[index] = doubt
            else:
                by_name.setdefault(heading.name, []).append((index, heading))
        for name, found in by_name.items():
            surest = max(heading.match or 0 for _, heading in found)
            found = [(index, heading) for index, heading in found if heading.match == surest]
            number = self.number(name)
            if not number and surest != Match.OUR_NAME:
                found = found[:1]  # such as a type beside its description
            self._named.add(name)
            self._used.update(index for index, _ in found)
            units = {heading.unit for _, heading in found}
            is_in_several_units = number and number.kind and len(units) == len(found)
            if len(found) > 1 and not is_in_several_units:
                self._complain(name, Message("catalog.two_columns"))
                continue
            self.headings[name] = found[0][1].text
            for index, heading in found:
                self._add(index, heading, name)

    def _doubt(self, name: str, heading: Heading) -> Message | None:
        rules = self._model.table_rules
        return rules.fault(name, heading.text) or rules.doubt(name, heading.text, self._layout.header.cells)

    def is_guessed(self, name: str) -> bool:
        """Tell whether the column has another heading than our name for it, and no mapping."""
        matches = [self._headings[index].match for index in self._used if self._headings[index].name == name]
        mapped = any(column.name == name and not column.is_guessed for column in self.columns)
        return bool(matches) and Match.OUR_NAME not in matches and not mapped

    def drop(self, names: set[str]) -> None:
        """Forget these columns and their faults."""
        self.columns = [column for column in self.columns if column.name not in names]
        self.problems = [problem for problem in self.problems if problem.key not in names]

    def unused(self) -> list[tuple[int, Heading]]:
        """Give the table's headings that nothing reads, each with its index."""
        used = set(self._used)
        if self.pattern:
            used.update(column.index for column in self.pattern.columns.values())
        return [(index, heading) for index, heading in enumerate(self._headings) if heading.text and index not in used]

    def absent(self) -> list[str]:
        """Name our columns that the table lacks."""
        return [name for name in keys_of(self._model) if name not in self._named]

    def adopt(self, column: Column) -> None:
        """Read an unused column as one of ours, whatever its heading says."""
        self.columns.append(column)
        self._named.add(column.name)
        self._used.add(column.index)

    def resembled_by(self, heading: Heading) -> str | None:
        """Name the absent column whose name is like this heading."""
        spelled = "_".join(words_of(heading.label))
        names = {"_".join(words_of(name)): name for name in self.absent()}
        within = [name for name in names if len(name) > 3 and name in spelled]
        alike = get_close_matches(spelled, names, n=1, cutoff=0.75) or within
        return names[alike[0]] if alike else None

    def with_unit_of(self, index: int, heading: Heading) -> list[str]:
        """Name the absent columns that could have this column's unit."""
        unit = self.unit_of(index, heading)
        return [name for name in self.absent() if unit and (number := self.number(name)) and number.takes(unit)]

    def unit_of(self, index: int, heading: Heading) -> str:
        """Give a column's unit from its heading, or else from its first cell."""
        units = [heading.unit]
        if self._layout.rows and (split := split_number(self._layout.rows[0].cell(index))):
            units.append(split[1])
        return next((unit for unit in units if is_unit_in(unit, self._model)), "")

    def ignored(self) -> Iterator[Problem]:
        """Warn of each unused column that could be an absent one. Other extra columns are normal."""
        for index, heading in self.unused():
            text = quoted(heading.text)
            if index in self.doubts and heading.name not in self._named:
                if heading.name in self._model.required_columns:
                    continue  # it is an error already
                message = Message("catalog.column_dropped", cause=self.doubts[index])
            elif is_unneeded(heading, self._model):
                continue
            elif name := self.resembled_by(heading):
                message = Message("catalog.ignored_but_alike", heading=text, meant=KeyName(name))
            elif names := self.with_unit_of(index, heading):
                message = Message("catalog.ignored_but_unit_fits", heading=text, names=either(map(KeyName, names[:3])))
            else:
                continue
            yield Problem(self._file, self._layout.header.line, None, message)
