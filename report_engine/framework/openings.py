"""A built-in method lets a method's file add steps to it, and replace some of its tables."""

from collections.abc import Collection, Mapping
from types import ModuleType
from typing import Any, ClassVar, NamedTuple, Protocol

from ..inputs.model import Model
from ..sheet.builder import SheetBuilder
from ..sheet.equations import Condition, Reference
from ..sheet.expressions import Symbol
from ..sheet.lookup import Columns
from ..sheet.records import Sheet
from ..sheet.text import Text, say
from ..sheet.verdicts import Verdict

LEAST_SHARE_OF_ESTIMATE = 0.8
"""A factor that the case gives from a maker's chart gets a warning below this share of our estimate. We chose it."""


class Replaceable(NamedTuple):
    """A company may have a table of its own for such a factor."""

    over: Mapping[str, Symbol]
    """Its columns may be values of these symbols, each under its name."""
    by: Mapping[str, Collection[str]] = {}
    """This choice, with these words, may pick its row."""
    least: float = 0


class Openings(NamedTuple):
    """A method's openings are all that a file's steps and tables can refer to."""

    results: Mapping[str, Symbol]
    ratings: Mapping[str, Symbol]
    """Each symbol stands under its column. A column that is not here prints under its own name."""
    check_ids: Collection[str]
    tables: Mapping[str, Replaceable] = {}


def openings_in(
    *modules: ModuleType, ratings: Mapping[str, Symbol], tables: Mapping[str, Replaceable] | None = None
) -> Openings:
    """Give the openings with the results and checks that these modules define."""
    defined = [held for module in modules for held in vars(module).values()]
    results = {held.result: held for held in defined if isinstance(held, Symbol) and held.result}
    return Openings(results, ratings, {held.id for held in defined if isinstance(held, Condition)}, tables or {})


class OwnTable(NamedTuple):
    """This is a company's table in place of one of ours."""

    over: Symbol | None
    rows: Mapping[str | None, Columns]
    """Each row stands under its choice. A table without a choice has its one row under None."""
    source: Text

    def row(self, choice: str | None) -> Columns | None:
        return self.rows.get(None) or self.rows.get(choice)

    def at(self, sheet: SheetBuilder, choice: str | None) -> float | None:
        row = self.row(choice)
        return row.at(sheet[self.over] if self.over else 0) if row else None

    def look_up(self, sheet: SheetBuilder, factor: Symbol, choice: str | None = None) -> None:
        """Write the factor's row. Where the table has no value, its largest stands in, and all that follows is in
        doubt.
        """
        reference, row = Reference("", "", title=self.source), self.row(choice)
        at = sheet.value(self.over) if self.over else None
        if row and (number := self.at(sheet, choice)) is not None:
            reading = row.origin(at) if at else say("own.tabulated")
            sheet.look_up(factor, number, say("own.from_table", reading=reading, source=self.source), reference)
            return
        largest = max(number for one in self.rows.values() for number in one.y if number is not None)
        sheet.look_up(factor, largest, say("own.stand_in"), reference)
        sheet.doubt(factor, say("own.beyond_table", symbol=factor, at=at if at and row else choice or ""))

    def compare_given(self, sheet: SheetBuilder, plausible: Condition, choice: str | None = None) -> None:
        """A factor that the case gives still counts, with a warning if it is far below the table's."""
        if (not self.over or self.over in sheet) and (number := self.at(sheet, choice)) is not None:
            sheet.put(plausible.limit, LEAST_SHARE_OF_ESTIMATE * number, exact=False)
            if not sheet.meets(plausible):
                sheet.record_verdict(
                    plausible, Verdict.WARNING, say("own.below_table", value=number, source=self.source)
                )


class Additions(Protocol):
    def appended_to(self, sheet: Sheet, case: Any, product: Any) -> Sheet: ...


class Extendable(Model):
    """One sheet is calculated from these keys. A method's file makes a subclass that has its tables and steps."""

    own_tables: ClassVar[Mapping[str, OwnTable]] = {}
    additions: ClassVar[Additions | None] = None

    def extended(self, sheet: Sheet, product: Any) -> Sheet:
        return self.additions.appended_to(sheet, self, product) if self.additions else sheet
