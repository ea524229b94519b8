"""The selector with three products, against trying every combination."""

import random
from itertools import product

import pytest

from report_engine.drivetrain.selection.candidates import Candidates, Member
from report_engine.drivetrain.selection.selector import Selector
from report_engine.sheet.builder import SheetBuilder
from report_engine.sheet.equations import Condition, ours
from report_engine.sheet.expressions import Symbol
from report_engine.sheet.units import NM

TORQUE, RATING = Symbol("T", NM, ""), Symbol("T_N", NM, "")
BEARS = Condition("bears", TORQUE, "≤", RATING, ours("X1"))


def stage(before, one):
    """A stage must bear its torque, and hands on a share of it."""
    sheet = before.fork()
    sheet.put(RATING, one["rating"])
    sheet.check(BEARS)
    sheet.put(TORQUE, sheet[TORQUE] * one["share"])
    return sheet


class Cheapest:
    competing_sizes = 1

    def __init__(self, candidates):
        self.candidates, self.sizes = candidates, [range(len(candidates.members[0].products))]

    def rank(self, choice):
        return (sum(one["price"] for one in self.candidates.products(choice)),)

    smaller_first = best_possible_rank = rank

    def nearest_miss(self, first):
        choices = product([first], *(range(len(member.products)) for member in self.candidates.members[1:]))
        return min(((self.candidates.outcome(choice).peak_utilisation,), choice) for choice in choices)


def selector_for(torque, catalogs):
    load = SheetBuilder()
    load.put(TORQUE, torque)
    members = [Member(catalog, stage) for catalog in catalogs[:-1]]
    members.append(Member(catalogs[-1], lambda before, one: stage(before, one).finish()))
    candidates = Candidates(members, load)
    return Selector(candidates, Cheapest(candidates))


def highest_use(torque, products):
    uses = []
    for one in products:
        uses.append(torque / one["rating"])
        torque *= one["share"]
    return max(uses)


def random_catalogs(seed):
    chance = random.Random(seed)
    return [
        [
            {"rating": chance.uniform(20, 150), "share": chance.uniform(0.4, 1), "price": chance.random()}
            for _ in range(8)
        ]
        for _ in range(3)
    ]


@pytest.mark.parametrize("seed", range(10))
def test_it_takes_the_cheapest_three_that_hold_and_spares_most_sheets(seed):
    catalogs = random_catalogs(seed)
    holding = [three for three in product(*catalogs) if highest_use(80, three) <= 1]
    selector = selector_for(80, catalogs)
    taken = selector.candidates.products(selector.taken)
    assert tuple(taken) == min(holding, key=lambda three: sum(one["price"] for one in three))
    assert len(selector.candidates.outcomes) < 8**3 / 5


def test_where_none_holds_it_takes_the_nearest_miss():
    catalogs = random_catalogs(0)
    selector = selector_for(900, catalogs)
    least = min(highest_use(900, three) for three in product(*catalogs))
    assert selector.smallest is None
    assert highest_use(900, selector.candidates.products(selector.taken)) == pytest.approx(least)
