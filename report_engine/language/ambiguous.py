"""Units that have several sizes in the world, of which Pint would silently take the American one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..inputs.errors import quoted
from ..inputs.fields import Number
from ..inputs.model import Fault
from ..inputs.quantities.numbers import DecimalSign, split_number
from ..inputs.yaml.tree import leaves
from ..sheet.quantity import Quantity

_TON = re.compile(r"(?<![^\W\d])(?:k|kilo|M|mega)?tons?(?![^\W\d])")
_TON_ADVICE = "could be 907, 1000 or 1016 kg; write t, short_ton or long_ton"
_US_OR_IMPERIAL = re.compile(r"(?<![^\W\d])(?:gal|gallons?|pt|pints?|qt|quarts?|cwt|ton_force|force_ton)(?![^\W\d])")
_WITH_VALUES = ("inputs", "ratings", "constants", "catalog", "steps", "replaces", "examples")
_PROSE = ("label", "name", "remedy", "table", "source", "designation", "report")


@dataclass(frozen=True)
class OwnNumber(Number):
    """A number of a method's file, as a case or a catalogue gives it."""

    takes_ton: bool = False
    """True for an archive and for a file that has the word itself, since both must read as they always did."""

    def quantity(
        self, text: str, decimal: DecimalSign | None, default_unit: str = "", certain: bool = False
    ) -> Quantity:
        quantity = super().quantity(text, decimal, default_unit, certain)
        if is_in_tons(quantity) and not self.takes_ton:
            raise ValueError(f"found {quoted(quantity.as_given)}, but a ton {_TON_ADVICE}")
        if _US_OR_IMPERIAL.search(quantity.given_unit) and quantity.given_unit != quantity.unit.label:
            quantity.doubt = f"{quantity.as_given} is read as the US unit, not the imperial one; check the unit"
        return quantity


def is_in_tons(quantity: Quantity) -> bool:
    return bool(_TON.search(quantity.given_unit))


def tons_in(tree: Any) -> Iterator[Fault]:
    """Find each unit and each value of a method's file that has the word `ton`."""
    for path, text in leaves(tree):
        if path[0] not in _WITH_VALUES or not _TON.search(str(text)) or any(step in _PROSE for step in path[2:]):
            continue
        if path[-1] == "unit" or split_number(str(text)):
            yield path, f"found {quoted(text)}, but a ton {_TON_ADVICE}"
