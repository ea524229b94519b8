"""The chapter of inputs."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from markupsafe import Markup

from ...sheet.records import Input
from ..figures.svg import text_width
from ..text import numbers
from ..text.localizer import Localizer, with_unit

View = dict[str, Any]
Item = list[Input]

_ROOM, _WIDEST_CELL = 392, 66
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
        if listed := _tables(items, len(own), localizer):
            lists += listed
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


def _column(entry: Input) -> object:
    return entry.label, entry.value and entry.value.symbol


def _cell(entry: Input | None, localizer: Localizer) -> Markup:
    return input_with_unit(entry, localizer) + ("*" if entry.assumed else "") if entry else Markup("–")


def _widths(items: Sequence[Item], localizer: Localizer) -> dict[object, float]:
    """In points. A heading may break between its words, and a long cell may take two lines."""
    widths: dict[object, float] = {}
    for entry in (entry for item in items for entry in item):
        head = max(map(text_width, localizer.phrase(entry.label).split(" ")))
        needed = max(1.13 * head, min(1.2 * text_width(_cell(entry, localizer)), _WIDEST_CELL)) + 6
        widths[_column(entry)] = max(needed, widths.get(_column(entry), 0))
    return widths


def _tables(items: Sequence[Item], rows: int, localizer: Localizer) -> list[View]:
    """One, or if that would be too wide, one for each kind of item. None where a row for each input is better."""
    if rows - len(items) < _LEAST_ROWS_SAVED or any(entry.source for item in items for entry in item):
        return []
    widths = _widths(items, localizer)

    def fit(columns: set[object]) -> bool:
        return math.fsum(widths[name] for name in columns) <= _ROOM

    kinds: list[tuple[set[object], list[Item]]] = []
    for item in items:
        own = set(map(_column, item))
        if not fit(own):
            return []
        if not any(fit(columns | own) for columns, _ in kinds):
            kinds.append((set(), []))
        columns, listed = next(kind for kind in kinds if fit(kind[0] | own))
        columns.update(own)
        listed.append(item)
    return [_side_by_side(listed, widths, localizer) for _, listed in kinds] if len(items) >= 2 * len(kinds) else []


def _side_by_side(items: Sequence[Item], widths: Mapping[object, float], localizer: Localizer) -> View:
    heads: dict[object, Input] = {}
    for item in sorted(items, key=len, reverse=True):
        heads |= {_column(entry): entry for entry in item if _column(entry) not in heads}
    by_column = ({_column(entry): entry for entry in item} for item in items)
    return {
        "kind": "items",
        "heads": [
            (localizer.phrase(entry.label), localizer.symbol(entry.value.symbol, "j") if entry.value else "")
            for entry in heads.values()
        ],
        "shares": [widths[name] / sum(widths[other] for other in heads) for name in heads],
        "lines": [
            (item[0].item, localizer.phrase(item[0].owner or ""), [_cell(own.get(name), localizer) for name in heads])
            for item, own in zip(items, by_column, strict=True)
        ],
        "has_assumed": any(entry.assumed for item in items for entry in item),
    }
