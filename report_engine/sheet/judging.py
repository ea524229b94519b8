"""The two sides of a condition give its verdict and its remedy."""

import math
from collections.abc import Mapping

from .equations import Condition
from .expressions import Symbol, Value
from .records import Check, Proposal
from .rounding import rounded_down, rounded_up
from .text import Phrase, Text, in_turn, say
from .units import PERCENT
from .verdicts import Verdict

_SHARE = Symbol("", PERCENT, "share")


def compared(
    condition: Condition,
    actual: Value,
    limit: Value,
    unsure: Text | None,
    proposal: Proposal | None,
    figures: Mapping[str, Phrase],
) -> Check:
    """Judge a condition. `unsure` says why the demand may be too low, and `figures` fill the remedy's slots."""
    check = Check(condition, Verdict.PASS, actual, limit)
    if condition.holds(actual.number, limit.number):
        return check._replace(verdict=Verdict.INCOMPLETE, remedy=unsure) if unsure else check
    verdict, lead = condition.otherwise, None
    if condition.bound and not condition.holds(actual.number, bound := condition.bound.at(limit.number)):
        verdict = condition.bound.verdict
        lead = say(f"bound.{condition.key}", bound=Value(condition.limit, bound, exact=True))
    if unsure:
        # The demand is too low by an unknown amount, so no figure would cure it.
        return check._replace(verdict=verdict, remedy=in_turn(say("reason.missed_even_so"), unsure))
    remedy = in_turn(lead, _remedy(check, actual, limit, figures))
    proposal = proposal and proposal._replace(instead=in_turn(lead, proposal.instead))
    return check._replace(verdict=verdict, remedy=remedy, proposal=proposal)


def _remedy(check: Check, actual: Value, limit: Value, figures: Mapping[str, Phrase]) -> Text:
    cut = rounded_up(Value(_SHARE, 100 - 100 / max(check.utilisation or math.inf, 1)))
    if check.condition.is_upper_limit:
        sides = {"actual": rounded_up(actual), "limit": rounded_down(limit)}
    else:
        sides = {"actual": rounded_down(actual), "limit": rounded_up(limit)}
    if check.condition.label:
        side = "own.above_limit" if check.condition.is_upper_limit else "own.below_limit"
        return check.condition.remedy or say(side, **sides)
    return say(f"remedy.{check.condition.key}", cut=cut, **figures, **sides)


def guarded(check: Check) -> Check:
    """Keep a negative demand from passing. It is below any positive limit, but its sign is a slip."""
    if check.verdict.holds and check.has_negative_demand:
        return check._replace(verdict=Verdict.INCOMPLETE, remedy=say("reason.negative_demand"), proposal=None)
    return check
