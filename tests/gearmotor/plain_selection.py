"""The pair to select, found by trying every pair with none of the product's code."""

from tests.gearmotor.plain_checks import speed_verdict, verdicts, worst
from tests.gearmotor.plain_load import moves_of
from tests.gearmotor.plain_pair import Pair


def _speed_error(pair):
    return abs(pair.w_N / pair.w_wanted - 1) if pair.on_mains else abs(pair.w_max / pair.w_C - 1)


def _candidates(pairs):
    """Give those of one motor's pairs that meet the speed, or else those with the nearest ratio."""
    meeting = [pair for pair in pairs if speed_verdict(pair) == "pass"]
    return meeting or [pair for pair in pairs if pair.i == min(pairs, key=_speed_error).i]


def _power(pair):
    return pair.motor["rated_power"]


def selected(drive, gears, motors):
    """Give the designations of the gear unit and the motor, or two times None."""
    moves = moves_of(drive)
    tried = {
        pair: verdicts(pair)
        for motor in motors
        for pair in _candidates([Pair(drive, gear, motor, moves) for gear in gears])
    }
    strong_enough = [
        _power(pair)
        for pair, checks in tried.items()
        if "fail" not in (checks["motor_load"], checks["motor_start"], checks.get("motor_peak"))
    ]
    holding = [
        pair
        for pair, checks in tried.items()
        if worst(checks.values()) in ("pass", "warning") and _power(pair) <= 3 * min(strong_enough)
    ]
    if not holding:
        return None, None
    lowest = min(map(_power, holding))
    powers = sorted({motor["rated_power"] for motor in motors if motor["rated_power"] >= lowest})[:2]
    holding = [pair for pair in holding if _power(pair) in powers]
    weakest = min(pair.gear["rated_torque"] for pair in holding)

    def order(pair):
        counted = (verdict for name, verdict in tried[pair].items() if name not in ("inertia", "slack_rope"))
        warnings = sum(verdict == "warning" for verdict in counted)
        places = gears.index(pair.gear), motors.index(pair.motor)
        return warnings, _power(pair), pair.gear.get("size", 0), round(_speed_error(pair), 9), places

    best = min((pair for pair in holding if pair.gear["rated_torque"] <= 2 * weakest), key=order)
    return best.gear["designation"], best.motor["designation"]
