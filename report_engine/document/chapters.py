"""The inputs, the calculation tables and the selection, as the templates see them."""

from collections.abc import Iterator, Sequence
from itertools import count, groupby
from typing import Any

from markupsafe import Markup

from ..sheet.equations import Reference
from ..sheet.expressions import Value
from ..sheet.records import Check, Figure, Grid, Input, Listing, Row, Step, Table
from ..sheet.sizing import Part
from ..sheet.text import say
from ..sheet.verdicts import Verdict
from .checks import check_view, what_to_ask
from .formulas import formula
from .notes import Notes
from .plots import Plotter
from .voice import Voice

View = dict[str, Any]


def input_unit(entry: Input) -> str:
    """U/min, tr/min and rev/min all print as 1/min, which needs no language."""
    return entry.unit.replace("rev/", "1/")


class Chapters:
    """Numbers steps and figures through the whole report."""

    def __init__(self, voice: Voice, notes: Notes, colour: str) -> None:
        self._voice, self._notes = voice, notes
        self._plotter = Plotter(voice, colour)
        self._steps, self._figures = count(1), count(1)
        self._step_of: dict[Value, int] = {}
        self.anchors: dict[int, str] = {}
        """For each check, by its identity: the step that gives its value, or else its own row."""

    def of(self, part: Part) -> Iterator[View]:
        def title(name: Markup) -> Markup:
            return self._voice("report.labelled", label=say(f"part.{part.method}"), text=name) if part.prefix else name

        yield {
            "kind": "inputs",
            "title": title(self._voice("heading.inputs")),
            "rows": list(self._inputs(part.sheet.inputs)),
        }
        for table in part.sheet.tables:
            rows = [self._row(row) for row in table.rows] + self._outcome(table)
            blocks = [list(block) for _, block in groupby(rows, lambda row: id(row) if row["kind"] == "grid" else 0)]
            yield {"kind": "table", "title": title(self._voice.phrase(table.title)), "blocks": blocks}
        yield {"kind": "selection", "title": title(self._voice("heading.selection")), **self._selection(part)}

    def _inputs(self, inputs: Sequence[Input]) -> Iterator[View]:
        voice = self._voice
        for (owner, _), group in groupby(inputs, lambda entry: (entry.owner, entry.item)):
            entries = list(group)
            if owner is not None:
                head = entries.pop(0) if entries[0].count else None
                shown = voice.phrase(head.shown) if head else ""
                yield {
                    "kind": "owner",
                    "name": voice.phrase(owner),
                    "count": head.count if head else "",
                    "shown": shown,
                }
            for entry in entries:
                yield {
                    "kind": "word" if entry.value is None else "number",
                    "name": voice.phrase(entry.label),
                    "owned": owner is not None,
                    "symbol": voice.symbol(entry.value.symbol, entry.value.item) if entry.value else "",
                    "shown": voice.phrase(entry.shown),
                    "unit": input_unit(entry),
                    "assumed": entry.assumed,
                }

    def _row(self, row: Row) -> View:
        voice = self._voice
        match row:
            case Step():
                return self._step(row)
            case Check():
                number = next(self._steps)
                self.anchors[id(row)] = f"step-{self._step_of.get(row.actual, number) if row.actual else number}"
                reference = self._reference(row.condition.reference)
                return {"kind": "check", "number": number, "reference": reference, **check_view(row, voice)}
            case Listing():
                values = [voice.equation(value, "≥" if row.at_least else "=") for value in row.values]
                values += [voice.symbol(symbol) + "\u00a0" + voice("row.missing") for symbol in row.missing]
                heading = row.heading and voice.phrase(row.heading)
                return {"kind": "listing", "name": voice.phrase(row.label), "heading": heading, "entries": values}
            case Grid():
                symbols = [column[0].symbol for column in row.columns]
                lines = zip(row.owners, zip(*row.columns, strict=True), strict=True)
                return {
                    "kind": "grid",
                    "name": voice.phrase(row.label),
                    "heads": [(voice.symbol(symbol, "j"), symbol.unit.label) for symbol in symbols],
                    "lines": [(voice.phrase(owner), list(map(voice.number, values))) for owner, values in lines],
                }
            case Figure():
                number, picture = next(self._figures), self._plotter.picture(row.chart())
                return {"kind": "figure", "number": number, "caption": voice.phrase(row.caption), **picture._asdict()}

    def _step(self, step: Step) -> View:
        voice, value = self._voice, step.value
        number = self._step_of[value] = next(self._steps)
        symbols, substituted = formula(voice, step) if step.equation else (voice.symbol(value.symbol, value.item), None)
        return {
            "kind": "step",
            "number": number,
            "name": voice.meaning(value.symbol),
            "owner": step.owner and voice.phrase(step.owner),
            "notes": self._notes.numbers(step.notes),
            "reference": self._reference(step.reference),
            "formula": symbols,
            "substituted": substituted,
            "origin": step.origin and voice.phrase(step.origin),
            "value": voice.value(value),
        }

    def _reference(self, reference: Reference | None) -> str:
        if reference is None:
            return ""
        return (
            self._voice("report.table_reference", number=reference.number)
            if reference.table
            else f"({reference.number})"
        )

    def _outcome(self, table: Table) -> list[View]:
        voice = self._voice
        checks = [row for row in table.rows if isinstance(row, Check)]
        sentences = []
        for verdict in Verdict.FAIL, Verdict.INCOMPLETE, Verdict.WARNING:
            if names := [voice.check_name(check) for check in checks if check.verdict is verdict]:
                sentences.append(voice(f"outcome.{verdict}", checks=Markup(", ").join(names)))
        if checks and not sentences:
            sentences.append(voice("outcome.pass"))
        sentences += map(voice.phrase, table.outcome)
        return [{"kind": "outcome", "text": Markup(" ").join(sentences)}] if sentences else []

    def _selection(self, part: Part) -> View:
        voice, verdict = self._voice, part.sheet.verdict
        outcome = (
            "named" if part.named else "empty" if part.unit is None else verdict.value if verdict.holds else "missed"
        )
        rejected = [
            {
                "name": voice.phrase(trial.unit.name),
                "verdict": trial.verdict.value,
                "missed": [check_view(check, voice) for check in trial.missed if check.verdict is trial.verdict],
            }
            for trial in part.rejected
        ]
        text = voice(f"selection.{outcome}", unit=part.unit.name if part.unit else "")
        return {"text": text, "ask": what_to_ask(part, voice), "rejected": rejected}
