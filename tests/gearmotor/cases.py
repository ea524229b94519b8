"""The cases that describe drives in plain numbers, and what the product makes of them."""

from tests.support import calculated

UNITS = {
    name: unit
    for unit, names in {
        "kg": "mass counterweight belt_mass payload",
        "m": "diameter lead payload_radius",
        "s": "time accelerate decelerate pause ramp brake_delay",
        "deg": "incline start_angle",
        "Nm": "brake_torque rated_torque peak_torque",
        "kgm²": "inertia inertia_with_brake",
        "rpm": "rated_speed input_speed max_speed",
        "N": "radial_force",
        "W": "rated_power",
        "J": "brake_energy",
        "1/h": "no_load_starts",
        "°C": "ambient",
    }.items()
    for name in names.split()
}
MECHANISM_KEYS = (
    *("type", "mass", "incline", "friction", "diameter", "lead", "efficiency", "drag", "counterweight"),
    *("belt_mass", "reeving", "adhesion", "driven_share", "shaft", "payload_radius"),
)
CASE_KEYS = ("supply", "hours_per_day", "load_class", "ambient", "service_factor", "brake", "brake_torque", "cooling")
RESULT_UNITS = {"P_1": "W", "E_regen": "J", "E_brake": "J", "F_R": "N", "J_L": "kg * m**2"}


def written(keys, units=UNITS):
    """Give the keys with their units. The numbers have exponents, so that none is ambiguous."""
    return {name: f"{value:.14e} {units[name]}" if name in units else value for name, value in keys.items()}


def _only(keys, names):
    return {name: keys[name] for name in names if name in keys}


def _mechanism(drive):
    is_rotary = drive["type"] == "rotary"
    keys = _only(drive, MECHANISM_KEYS) | ({"start_angle": drive["start"]} if "start" in drive else {})
    mechanism = written(keys, UNITS | {"drag": "Nm" if is_rotary else "N"})
    if "inertia" in drive:
        mechanism["bodies"] = [written({"shape": "given", "inertia": drive["inertia"]})]
    if "arm_mass" in drive:
        arm = {"shape": "point", "mass": drive["arm_mass"], "radius": drive["arm_radius"]}
        mechanism["bodies"].append(written(arm, UNITS | {"radius": "m"}))
    return mechanism


def _motion(drive, move):
    is_rotary = drive["type"] == "rotary"
    way = "rad" if is_rotary else "m"
    units = {"way": way, "speed": f"{way}/s", "process": "Nm" if is_rotary else "N", "duty": "%"}
    units |= dict.fromkeys(("acceleration", "deceleration"), f"{way}/s²")
    names = {"way": "angle", "process": "torque"} if is_rotary else {"way": "distance", "process": "force"}
    keys = written(move | ({"duty": 100 * move["duty"]} if "duty" in move else {}), UNITS | units)
    return {names.get(name, name): value for name, value in keys.items()}


def case_of(drive, gear=None, motor=None):
    """Give the case of a drive. A product that is a list is a catalogue to select from."""
    case = {"method": "gearmotor", "mechanism": _mechanism(drive)} | written(_only(drive, CASE_KEYS))
    case["bearing"] = written(drive["bearing"]) if "bearing" in drive else "separate"
    if "running" in drive:
        case["running"] = _motion(drive, drive["running"])
    else:
        case["moves"] = [_motion(drive, move) for move in drive["moves"]]
    if "stage" in drive:
        case["stage"] = written(dict(zip(("ratio", "efficiency", "inertia"), drive["stage"], strict=True)))
    if "base_frequency" in drive:
        case["base_frequency"] = f"{drive['base_frequency']} Hz"
    if "speed_tolerance" in drive:
        case["speed_tolerance"] = f"{100 * drive['speed_tolerance']:g} %"
    for product, key, catalogue in (gear, "gearbox", "catalog"), (motor, "motor", "motor_catalog"):
        if isinstance(product, list):
            case[catalogue] = [written(one) for one in product]
        elif product:
            case[key] = written(product)
    return case


def numbers(result):
    """Give the results in the units of the plain calculation."""
    found = {}
    for name, value in result.values.items():
        unit = "m" if value.check("[length]") else RESULT_UNITS.get(name)
        found[name] = (value.to(unit) if unit else value).magnitude
    return found


def verdicts(result):
    return {name: check.verdict for name, check in result.checks.items()}


def result_of(drive, gear=None, motor=None):
    return calculated(case_of(drive, gear, motor))
