"""A report shows other pairs that would serve, and its PDF keeps the catalogue rows that give them again."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from ...drivetrain.selection.candidates import Choice
from ...drivetrain.selection.selector import Selector
from .preference import PairPreference, currency_of

MOST_ALTERNATIVES = 5


class Alternatives:
    """They are sought only when a report asks for them."""

    def __init__(self, selector: Selector, preference: PairPreference) -> None:
        self.selector, self.preference = selector, preference

    @cached_property
    def choices(self) -> list[Choice]:
        """List others that hold: the smallest, then the best of further gearboxes, then of further motors and sizes."""
        selector = self.selector
        if selector.count == 1 or not selector.smallest:
            return []
        shown = list(dict.fromkeys([selector.taken, selector.smallest.choice]))

        def add_best(gearboxes: Sequence[int], is_wanted: Callable[[Choice], bool]) -> None:
            while len(shown) <= MOST_ALTERNATIVES and (found := selector.best(gearboxes, is_wanted)):
                shown.append(found)

        competing = selector.competing(selector.smallest.size)
        larger_sizes = self.preference.sizes[selector.smallest.size + self.preference.competing_sizes :]
        add_best(competing, lambda choice: all(choice[0] != other[0] for other in shown))
        for gearboxes in competing, *larger_sizes:
            add_best(gearboxes, lambda choice: choice not in shown)
        return shown[1:]

    def deciding(self, member: int) -> list[Any]:
        """List a member's products that give the same selection and the same alternatives again."""
        selector, products = self.selector, self.selector.candidates.members[member].products
        places = {choice[member] for choice in (selector.taken, *self.choices)}
        if member == 0 and selector.count > 1 and selector.smallest:
            next_size = selector.smallest.size + 1
            if next_size < len(self.preference.sizes):  # without a row of it, a larger size would compete
                places.add(self.preference.sizes[next_size][0])
        # One row of each currency and one without a price make prices count, or not, as they did.
        first_of_currency = {currency_of(products[place]): place for place in reversed(range(len(products)))}
        places.update(first_of_currency.values())
        if len(places) == 1:  # with a rival it is still a selection
            places = set(range(min(len(products), 2)))
        return [products[place] for place in sorted(places) if products[place]]
