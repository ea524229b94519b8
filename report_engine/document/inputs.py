"""The chapter of inputs."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from markupsafe import Markup

from ..sheet.records import Input
from . import numbers
from .localizer import Localizer, with_unit
from .svg import text_width

View = dict[str, Any]
Item = list[Input]

_MOST_COLUMNS = 8
_LEAST_ROWS_SAVED = 6


def input_unit(entry: Input) -> str:
    """U/min, tr/min and rev/min all print as 1/min, which needs no language."""
    return entry.unit.replace("rev/", "1/")


def input_text(entry: Input, localizer: Localizer) -> Markup:
    """Another part's result has the digits that its own table shows."""
    if entry.source and isinstance(entry.shown, float):
        return localizer.numeral(numbers.rounded(entry.shown))
    return localizer.phrase(entry.shown)


def input_with_unit(entry: Input, localizer: Localizer) -> Markup:
    shown = with_unit(input_text(entry, localizer), input_unit(entry))
    return f"{entry.count} × " + shown if entry.count else shown


def _name(entry: Input, localizer: Localizer) -> Markup:
    name = localizer.phrase(entry.label)
    if not entry.source:
        return name
    return name + Markup(' <span class="assumed">{}</span>').format(localizer("handover.from", source=entry.source))


def inputs_view(inputs: Sequence[Input], localizer: Localizer) -> View:
    """`rows` has every input on a row of its own. `blocks` has the same, but a long list with a line for each item."""
    rows: list[View] = []
    blocks: list[View] = []
    lists: list[View] = []
    single: list[View] = []
    for items in _lists(inputs):
        own = [row for item in items for row in _rows(item, localizer)]
        rows += own
        if listed := len(own) - len(items) >= _LEAST_ROWS_SAVED and _side_by_side(items, localizer):
            lists.append(listed)
        elif items[0][0].owner is None:
            single += own
        else:
            blocks += own
    return {"rows": rows, "blocks": [{"kind": "rows", "rows": single + blocks}] * bool(single or blocks) + lists}


def _lists(inputs: Sequence[Input]) -> Iterator[list[Item]]:
    """A list ends where the items' numbers begin again."""
    listed: list[Item] = []
    for (_, number), entries in groupby(inputs, lambda entry: (entry.owner, entry.item)):
        if listed and (number is None or number <= (listed[-1][0].item or number)):
            yield listed
            listed = []
        listed.append(list(entries))
    if listed:
        yield listed


def _rows(item: Item, localizer: Localizer) -> Iterator[View]:
    owner, head = item[0].owner, item[0] if item[0].count else None
    if owner is not None:
        shown = localizer.phrase(head.shown) if head else ""
        yield {"kind": "owner", "name": localizer.phrase(owner), "count": head.count if head else "", "shown": shown}
    for entry in item[1:] if head else item:
        yield {
            "kind": "word" if entry.value is None else "number",
            "name": _name(entry, localizer),
            "owned": owner is not None,
            "symbol": localizer.symbol(entry.value.symbol, entry.value.item) if entry.value else "",
            "shown": input_text(entry, localizer),
            "unit": input_unit(entry),
            "assumed": entry.assumed,
        }


def _side_by_side(items: Sequence[Item], localizer: Localizer) -> View | None:
    def column(entry: Input) -> object:
        return entry.label, entry.value and entry.value.symbol

    entries = [entry for item in items for entry in item]
    heads: dict[object, Input] = {}
    for item in sorted(items, key=len, reverse=True):
        heads |= {column(entry): entry for entry in item if column(entry) not in heads}
    if len(items) < 2 or len(heads) > _MOST_COLUMNS or any(entry.source for entry in entries):
        return None

    def cell(entry: Input | None) -> Markup:
        if entry is None:
            return Markup("–")
        return input_with_unit(entry, localizer) + ("*" if entry.assumed else "")

    names = [localizer.phrase(entry.label) for entry in heads.values()]
    symbols = [localizer.symbol(entry.value.symbol, "j") if entry.value else "" for entry in heads.values()]
    by_column = ({column(entry): entry for entry in item} for item in items)
    cells = [[cell(own.get(name)) for name in heads] for own in by_column]
    widths = [
        max(text_width(text) for text in (*name.split(), *listed)) + 8
        for name, listed in zip(names, zip(*cells, strict=True), strict=True)
    ]
    return {
        "kind": "items",
        "heads": list(zip(names, symbols, strict=True)),
        "shares": [width / sum(widths) for width in widths],
        "lines": [
            (item[0].item, localizer.phrase(item[0].owner or ""), line) for item, line in zip(items, cells, strict=True)
        ],
        "has_assumed": any(entry.assumed for entry in entries),
    }
