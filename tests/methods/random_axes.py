"""Valid cases of the servo axis, from a dice."""

from tests.methods.amounts import Amount
from tests.methods.plain.common import catalog


def _linear(dice, kind):
    mechanism = {"mass": dice.amount(10, 300, "kg"), "friction": dice.uniform(0.01, 0.2)}
    mechanism |= {"incline": Amount(dice.choice([0, 30, 90, 90]), "deg")} | dice.some(drag=dice.amount(10, 200, "N"))
    if mechanism["incline"] and dice.random() < 0.3:
        mechanism["counterweight"] = Amount(mechanism["mass"] * dice.uniform(0.3, 1.3), "kg")
    if kind == "screw":
        return mechanism | {"lead": dice.amount(0.01, 0.04, "m"), "efficiency": dice.uniform(0.4, 0.95)}
    mechanism["diameter"] = dice.amount(0.04, 0.15, "m")
    return mechanism | ({"pretension": dice.amount(300, 4000, "N")} if kind == "belt" else {})


def _conveyor(dice):
    mechanism = {"incline": Amount(dice.choice([0, 15]), "deg"), "friction": dice.uniform(0.03, 0.4)}
    return mechanism | dice.some(belt_mass=dice.amount(5, 60, "kg"))


def _hoist(dice):
    rope = dice.choice([{}, {"reeving": dice.choice([2, 4])}, {"counterweight": dice.amount(10, 200, "kg")}])
    return {"efficiency": dice.uniform(0.8, 0.98)} | rope


def _wheels(dice):
    mechanism = {"incline": Amount(dice.choice([0, 0, 3]), "deg"), "friction": dice.uniform(0.005, 0.04)}
    return mechanism | {"adhesion": dice.uniform(0.15, 0.8)} | dice.some(driven_share=dice.uniform(0.3, 1))


_ON_OWN_SHAFT = {"conveyor": _conveyor, "hoist": _hoist, "wheels": _wheels}


def _mechanism(dice):
    kind = dice.choice(["belt", "belt", "rack", "screw", "rotary", *_ON_OWN_SHAFT])
    if kind in _ON_OWN_SHAFT:
        mechanism = {"type": kind, "mass": dice.amount(10, 300, "kg"), "diameter": dice.amount(0.06, 0.2, "m")}
        return mechanism | _ON_OWN_SHAFT[kind](dice) | dice.some(drag=dice.amount(10, 200, "N"))
    if kind != "rotary":
        turning = {"shape": "given", "inertia": dice.amount(1e-4, 2e-3, "kgm²")}
        return {"type": kind, "bodies": [turning]} | _linear(dice, kind)
    arm = {"shape": "point", "mass": dice.amount(1, 15, "kg"), "radius": dice.amount(0.1, 0.5, "m")}
    mechanism = {"type": kind, "shaft": dice.choice(["horizontal", "vertical"]), "bodies": [arm]}
    if mechanism["shaft"] == "horizontal":
        mechanism["start_angle"] = Amount(dice.uniform(-90, 90), "deg")
    return mechanism | {"payload_radius": arm["radius"]} | dice.some(drag=dice.amount(0.5, 5, "Nm"))


def _moves(dice, is_rotary):
    """There and back. The forces are resisting ones, which grow with the load."""
    key, way = ("angle", dice.amount(30, 300, "deg")) if is_rotary else ("distance", dice.amount(0.1, 0.8, "m"))
    process = {"torque": dice.amount(1, 20, "Nm")} if is_rotary else {"force": dice.amount(20, 900, "N")}
    return [
        {key: Amount(sign * way, way.kind), "time": dice.amount(0.6, 4, "s"), "pause": dice.amount(0.3, 9, "s")}
        | dice.some(payload=dice.amount(1, 20, "kg"), **process)
        for sign in (1, -1)
    ]


def axis(dice):
    mechanism = _mechanism(dice)
    gearboxes = [row for row in catalog("alpha-sp") if row["size"] <= 140 and row["ratio"] <= 28]
    case = {"mechanism": mechanism, "moves": _moves(dice, mechanism["type"] == "rotary"), "bearing": "separate"}
    case |= {"gearbox": dice.choice(gearboxes)["designation"], "motor": dice.name("servo-motors")}
    if dice.random() < 0.6:  # only these have a brake with all its ratings
        case["motor"] = dice.choice([row for row in catalog("servo-motors") if row.get("brake_energy")])["designation"]
    if mechanism["type"] in ("belt", "rack") and dice.random() < 0.5:
        case |= {"bearing": {"radial_offset": Amount(0.03, "m")}, "life": dice.amount(2e3, 3e4, "h")}
    return case | dice.some(brake=dice.choice(["parking", "pauses"]))
