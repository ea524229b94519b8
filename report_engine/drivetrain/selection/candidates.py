"""The candidates are all combinations of products for a drive train. Each is calculated when it is first asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from ...sheet.records import Check, Sheet
from ...sheet.verdicts import Verdict, worst

if TYPE_CHECKING:
    from .screen import Misses

Choice = tuple[int, ...]
"""A choice has the place of a product in each member's list. A shorter one stands for the first members alone."""

_SHEETS_KEPT = 32


class Calculated(Protocol):
    """A member hands this on to the next one. The last member hands on the `Sheet`."""

    @property
    def checks(self) -> Sequence[Check]: ...


class Member(NamedTuple):
    """A member of the drive train has one of these products. A single None stands for having none."""

    products: Sequence[Any]
    calculate: Callable[[Any, Any], Any]
    """This gets what the member before has handed on, and a product."""
    screen: Callable[[Any, Sequence[Check]], Misses] | None = None
    """This gets the same with its checks so far, and finds what each product is certain to miss."""


class Outcome(NamedTuple):
    """Selection keeps this of each sheet, since a large catalogue's sheets would not fit into memory."""

    verdict: Verdict
    missed: tuple[Check, ...]
    peak_utilisation: float | None


class Candidates:
    """`start` is what the first member gets. Its checks are the load's own, and count against no product."""

    def __init__(self, members: Sequence[Member], start: Calculated | None = None) -> None:
        self.members = members
        self._shared_checks = len(start.checks) if start else 0
        self._handed_on: dict[Choice, Any] = {(): start}
        self._misses: dict[Choice, Misses] = {}
        self._sheets: dict[Choice, Sheet] = {}
        self.outcomes: dict[Choice, Outcome] = {}
        """These are the choices that have been calculated so far."""

    def products(self, choice: Choice) -> list[Any]:
        return [member.products[place] for member, place in zip(self.members, choice, strict=False)]

    def handed_on(self, first: Choice) -> Any:
        """Give what the first members hand on with these products."""
        if first not in self._handed_on:
            self._handed_on[first] = self._calculate(first)
        return self._handed_on[first]

    def _calculate(self, choice: Choice) -> Any:
        member = self.members[len(choice) - 1]
        return member.calculate(self.handed_on(choice[:-1]), member.products[choice[-1]])

    def sheet(self, choice: Choice) -> Sheet:
        if choice not in self._sheets:
            if len(self._sheets) == _SHEETS_KEPT:
                del self._sheets[next(iter(self._sheets))]
            self._sheets[choice] = self._calculate(choice)
        return self._sheets[choice]

    def outcome(self, choice: Choice) -> Outcome:
        if choice not in self.outcomes:
            sheet = self.sheet(choice)
            checks = self._own_checks(sheet)
            missed = tuple(check for check in checks if check.verdict is not Verdict.PASS)
            self.outcomes[choice] = Outcome(worst(check.verdict for check in checks), missed, sheet.peak_utilisation)
        return self.outcomes[choice]

    def _own_checks(self, calculated: Calculated) -> Sequence[Check]:
        return calculated.checks[self._shared_checks :]

    def misses(self, first: Choice) -> Misses:
        """Give what each product of the next member is certain to miss. That member must have a screen."""
        if first not in self._misses:
            screen, handed_on = self.members[len(first)].screen, self.handed_on(first)
            assert screen
            self._misses[first] = screen(handed_on, self._own_checks(handed_on))
        return self._misses[first]

    def hopeful(self, first: Choice) -> Iterator[Choice]:
        """List the whole choices that begin with these products and may hold, without calculating their sheets."""
        if len(first) == len(self.members):
            yield first
        elif all(check.verdict.holds for check in self._own_checks(self.handed_on(first))):
            member = self.members[len(first)]
            for place in self.misses(first).hopeful() if member.screen else range(len(member.products)):
                yield from self.hopeful((*first, place))
