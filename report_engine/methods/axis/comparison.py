"""The selected pair stands in a table beside the others that would serve."""

from collections.abc import Sequence
from typing import Any

from ...drivetrain.gears.servo import equations as gear
from ...drivetrain.gears.servo.gearbox import STOP_BY_BRAKE
from ...drivetrain.motors.base import Motor
from ...drivetrain.selection.comparison import highest_use
from ...sheet.records import Sheet
from ...sheet.sizing import Alternative, Comparison
from ...sheet.text import Phrase, Text, in_turn, say
from .alternatives import Alternatives
from .preference import currency_of, price_of

_OF_GEARBOX = gear.ACCELERATION_TORQUE, gear.NOMINAL_TORQUE, gear.RADIAL, gear.AXIAL, gear.TILTING, STOP_BY_BRAKE


def comparison(alternatives: Alternatives, motor: Motor[Any]) -> Comparison:
    selector, preference = alternatives.selector, alternatives.preference
    candidates = selector.candidates
    if selector.count == 1:
        gearbox, only_motor = candidates.products(selector.taken)
        is_whole = only_motor and (gearbox or motor.gear.is_direct)
        return Comparison(say("pairs.named" if is_whole else "pairs.empty"), ())
    count = float(selector.count)
    if not candidates.sheet(selector.taken).verdict.holds:
        return Comparison(say("pairs.missed", count=count), ())
    order = say("pairs.by_price" if preference.by_price else "pairs.by_size")
    has_one_gearbox = len(candidates.members[0].products) == 1
    explained = say("pairs.motors" if has_one_gearbox else "pairs.selected", count=count, order=order)
    if any(map(preference.is_at_end_of_line, alternatives.choices)):
        explained = in_turn(explained, say("pairs.end_of_line"))
    shown = selector.taken, *alternatives.choices
    return Comparison(explained, [_row(candidates.products(one), candidates.sheet(one), motor) for one in shown])


def _row(products: Sequence[Any], sheet: Sheet, component: Motor[Any]) -> Alternative:
    gearbox, motor = products
    labels = gearbox and gearbox.label(), motor and component.label(motor)
    figures: dict[str, Phrase | None] = {
        "size": gearbox and gearbox.size and float(gearbox.size),
        "ratio": gearbox and float(gearbox.ratio),
        "speed": sheet.results["n_1max"],
        "gearbox_use": highest_use(sheet, *(condition.id for condition in _OF_GEARBOX)),
        "peak_use": highest_use(sheet, "motor_peak"),
        "heat_use": highest_use(sheet, "motor_heat"),
        "inertia_ratio": sheet.results.get("inertia_ratio"),
        "price": _price([product for product in products if product]),
    }
    headed = tuple((say(f"compared.{name}"), figure) for name, figure in figures.items())
    return Alternative(tuple(filter(None, labels)), sheet, headed)


def _price(products: Sequence[Any]) -> Text | None:
    """Give the sum of the prices, or each of them where they cannot be added."""
    currencies = set(map(currency_of, products))
    if currencies == {None}:
        return None
    if None in currencies or len(currencies - {""}) > 1:
        gearbox, motor = (_amount(price) if price else "?" for price in map(price_of, products))
        return say("price.parts", gearbox=gearbox, motor=motor)
    total = float(sum(map(price_of, products)))
    return say("price.amount", amount=total, currency=max(filter(None, currencies), default=""))


def _amount(price: Any) -> Text:
    return say("price.amount", amount=float(price), currency=price.given_unit)
