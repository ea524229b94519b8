"""A list or mapping in brackets keeps its commas, line breaks and comments when its items change."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from .scalars import Speller
from .source import LINE_END, Node

_COMMENT = r"#[^\r\n\x85\u2028\u2029]*"


class _Gap(NamedTuple):
    """A gap is what follows an item, without its comma."""

    beside: str
    """This is the comment on the item's line."""
    rest: str
    """The rest reaches to the next item or the closing bracket."""
    has_comma: bool


def _gap(text: str) -> _Gap:
    bare = re.sub(rf"({_COMMENT})|,", r"\1", text)
    beside = found[0] if (found := re.match(rf"[ \t]*{_COMMENT}", bare)) else ""
    return _Gap(beside, bare[len(beside) :], bare != text)


def between_brackets(
    stored: str, node: Node, places: Sequence[int | None], texts: Sequence[str], speller: Speller
) -> str:
    """Write the new items, `texts`, in brackets. `places` says where each stood, so that its comment stays with it."""
    opening, bracket = stored[node.start : node.items[0].start], stored[node.end - 1]
    after = [stored[item.end : following.start] for item, following in pairwise(node.items)]
    after.append(stored[node.items[-1].end : node.end - 1])
    if list(places) == list(range(len(node.items))):
        return opening + "".join(text + gap for text, gap in zip(texts, after, strict=True)) + bracket
    gaps, new_line = list(map(_gap, after)), speller.break_to(node.items[0].column)
    usual = new_line if LINE_END.search(after[0] if len(after) > 1 else opening) else " "
    leads = [gaps[place - 1].rest if place else usual for place in places]
    pieces = [opening]
    for number, (place, text) in enumerate(zip(places, texts, strict=True)):
        is_last = number == len(places) - 1
        beside = "" if place is None else gaps[place].beside
        following = gaps[-1].rest if is_last else leads[number + 1]
        pieces += [leads[0].lstrip() * (number == 0), text, "," * (not is_last or gaps[-1].has_comma), beside]
        pieces.append(new_line if beside and not LINE_END.search(following) else following)
    return "".join(pieces) + bracket
