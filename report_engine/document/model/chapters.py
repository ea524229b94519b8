"""The inputs, the calculation tables and the selection, as data for the writers."""

from collections.abc import Iterator, Sequence
from itertools import count, groupby
from typing import Any

from markupsafe import Markup

from ...sheet.equations import Reference
from ...sheet.expressions import Value
from ...sheet.records import Check, Figure, Grid, Step, Table, TableRow, ValueList
from ...sheet.sizing import Part, Pick, Sizing
from ...sheet.verdicts import Verdict
from ..figures.plots import Plotter
from ..formulas.typesetter import comparison, worked
from ..text.localizer import NBSP, Localizer
from .alternatives import alternatives
from .checks import check_view, what_to_ask
from .copies import Copy, folded
from .inputs import inputs_view
from .notes import Notes

View = dict[str, Any]


class Chapters:
    """Numbers steps and figures through the whole report."""

    def __init__(self, localizer: Localizer, notes: Notes, colour: str) -> None:
        self._localizer, self._notes = localizer, notes
        self._plotter = Plotter(localizer, colour)
        self._steps, self._figures = count(1), count(1)
        self._step_of: dict[Value, int] = {}
        self.anchors: dict[int, str] = {}
        """For each check, by its identity: the step that gives its value, or else its own row."""

    def of(self, sizing: Sizing) -> list[View]:
        self._step_of.clear()
        return [chapter for part in sizing.parts for chapter in self._of_part(part)]

    def _of_part(self, part: Part) -> Iterator[View]:
        def title(name: Markup) -> Markup:
            return self._localizer("report.labelled", label=part.title, text=name) if part.prefix else name

        if part.sheet.inputs:
            heading = title(self._localizer("heading.inputs"))
            yield {"kind": "inputs", "title": heading, **inputs_view(part.sheet.inputs, self._localizer)}
        for table in part.sheet.tables:
            rows = [self._row(*row) for row in folded(table.rows)] + self._outcome(table)
            blocks = [list(block) for _, block in groupby(rows, lambda row: id(row) if row["kind"] == "grid" else 0)]
            yield {"kind": "table", "title": title(self._localizer.phrase(table.title)), "blocks": blocks}
        if part.comparison:
            heading = title(self._localizer("heading.selection"))
            yield {"kind": "alternatives", "title": heading, **alternatives(part, part.comparison(), self._localizer)}
            return
        for pick in part.picks:
            heading = self._localizer("heading.selection")
            if len(part.picks) > 1:
                heading = self._localizer("owned", what=heading, owner=pick.title)
            yield {"kind": "selection", "title": title(heading), **self._selection(pick, part)}

    def _row(self, row: TableRow, also: Sequence[Value], using: Sequence[Copy]) -> View:
        localizer = self._localizer
        match row:
            case Step():
                return self._step(row, also, using)
            case Check():
                number = next(self._steps)
                self.anchors[id(row)] = f"step-{self._step_of.get(row.actual, number) if row.actual else number}"
                reference = self._reference(row.condition.reference)
                return (
                    {"kind": "check", "number": number, "reference": reference}
                    | check_view(row, localizer)
                    | {"origin": self._using(using)}
                )
            case ValueList():
                values = [localizer.equation(value, "≥" if row.at_least else "=") for value in row.values]
                values += [localizer.symbol(symbol) + "\u00a0" + localizer("row.missing") for symbol in row.missing]
                heading = row.heading and localizer.phrase(row.heading)
                return {"kind": "listing", "name": localizer.phrase(row.label), "heading": heading, "entries": values}
            case Grid():
                symbols = [column[0].symbol for column in row.columns]
                cells = [{value.item: localizer.number(value) for value in column} for column in row.columns]
                return {
                    "kind": "grid",
                    "name": localizer.phrase(row.label),
                    "heads": [(localizer.symbol(symbol, "j"), symbol.unit.label) for symbol in symbols],
                    "lines": [
                        (localizer.phrase(owner), [column.get(item, Markup("–")) for column in cells])
                        for item, owner in enumerate(row.owners, 1)
                    ],
                }
            case Figure():
                number, picture = next(self._figures), self._plotter.picture(row.chart())
                return {
                    "kind": "figure",
                    "number": number,
                    "caption": localizer.phrase(row.caption),
                    **picture._asdict(),
                }

    def _step(self, step: Step, also: Sequence[Value], using: Sequence[Copy]) -> View:
        localizer, value = self._localizer, step.value
        number = next(self._steps)
        self._step_of |= dict.fromkeys((value, *also, *(copy.value for copy in using)), number)
        return {
            "kind": "step",
            "number": number,
            "name": localizer.meaning(value.symbol),
            "owner": step.owner and localizer.phrase(step.owner),
            "notes": self._notes.numbers(step.notes),
            "reference": self._reference(step.reference),
            "worked": worked(localizer, step, also),
            "origin": Markup("; ").join(filter(None, (self._origin(step), self._using(using)))) or None,
            "value": localizer.value(value),
        }

    def _using(self, copies: Sequence[Copy]) -> Markup | None:
        said = (
            Markup(f"{NBSP}={NBSP}").join(self._localizer.symbol(one.symbol, one.item) for one in copy)
            for copy in copies
        )
        return self._localizer("origin.using", copies=Markup(", ").join(said)) if copies else None

    def _origin(self, step: Step) -> Markup | None:
        if step.when:
            return self._localizer("own.when", condition=comparison(self._localizer, *step.when))
        return self._localizer.phrase(step.origin) if step.origin else None

    def _reference(self, reference: Reference | None) -> str:
        if reference is None or not reference.number:
            return ""
        return (
            self._localizer("report.table_reference", number=reference.number)
            if reference.table
            else f"({reference.number})"
        )

    def _outcome(self, table: Table) -> list[View]:
        localizer = self._localizer
        checks = [row for row in table.rows if isinstance(row, Check)]
        sentences = []
        for verdict in Verdict.FAIL, Verdict.INCOMPLETE, Verdict.WARNING:
            if names := [localizer.check_name(check) for check in checks if check.verdict is verdict]:
                sentences.append(localizer(f"outcome.{verdict}", checks=Markup(", ").join(names)))
        if checks and not sentences:
            sentences.append(localizer("outcome.pass"))
        sentences += map(localizer.phrase, table.outcome)
        return [{"kind": "outcome", "text": Markup(" ").join(sentences)}] if sentences else []

    def _selection(self, pick: Pick, part: Part) -> View:
        localizer, verdict = self._localizer, part.sheet.verdict
        outcome = (
            "named" if pick.named else "empty" if pick.product is None else verdict.value if verdict.holds else "missed"
        )
        rejected = [
            {
                "name": localizer.phrase(trial.product.name),
                "verdict": trial.verdict.value,
                "missed": [check_view(check, localizer) for check in trial.missed if check.verdict is trial.verdict],
            }
            for trial in pick.rejected
        ]
        text = localizer(f"selection.{outcome}", unit=pick.product.name if pick.product else "")
        return {"text": text, "ask": what_to_ask(part, localizer), "rejected": rejected}
