"""Valid cases of the gearmotor, from a dice. Every rating is invented."""

import math

from tests.methods.amounts import Amount

_MOTOR_SPEED = 1440


def _mechanism(dice):
    kind = dice.choice(["conveyor", "conveyor", "hoist", "wheels"])
    mechanism = {"type": kind, "diameter": dice.amount(0.12, 0.3, "m")} | dice.some(drag=dice.amount(10, 200, "N"))
    if kind == "hoist":
        hoist = {"mass": dice.amount(50, 400, "kg"), "efficiency": dice.uniform(0.85, 0.98)}
        return mechanism | hoist | dice.some(reeving=2)
    if kind == "wheels":
        wheels = {"mass": dice.amount(300, 3000, "kg"), "friction": dice.uniform(0.005, 0.04)}
        return mechanism | wheels | {"incline": Amount(0, "deg"), "adhesion": dice.uniform(0.15, 0.6)}
    conveyor = {"mass": dice.amount(100, 900, "kg"), "friction": dice.uniform(0.1, 0.4)}
    conveyor |= {"incline": Amount(dice.choice([0, 0, 15]), "deg")}
    return mechanism | conveyor | dice.some(belt_mass=dice.amount(5, 60, "kg"))


def _motion(dice, speed, on_mains, is_hoist):
    """Give one way uphill, or there and back. On an inverter the moves go by time, so that all is faster with it."""
    if not is_hoist and dice.random() < 0.5:
        running = {"speed": Amount(speed, "m/s")} | dice.some(force=dice.amount(20, 400, "N"))
        if dice.random() < 0.6:
            running |= {"starts_per_hour": dice.choice([5, 60, 300]), "duty": dice.amount(0.4, 0.9, "share")}
        return {"running": running | ({} if on_mains else {"ramp": dice.amount(0.3, 2, "s")})}
    time = dice.amount(2, 20, "s")
    timing = {"speed": Amount(speed, "m/s")} if on_mains else {"time": Amount(1.5 * time, "s")}
    moves = [
        {"distance": Amount(sign * speed * time, "m"), "pause": dice.amount(1, 40, "s")}
        | timing
        | dice.some(payload=dice.amount(10, 100, "kg"))
        for sign in (1, -1)
    ]
    return {"moves": moves}


def _gear(dice, ratio):
    torque = dice.amount(150, 1500, "Nm")
    gear = {"designation": "Gear", "ratio": ratio, "rated_torque": torque, "input_speed": Amount(1500, "rpm")}
    gear |= dice.one(stages=3, efficiency=dice.uniform(0.6, 0.97)) | {"radial_force": dice.amount(3e3, 2e4, "N")}
    gear |= dice.some(peak_torque=Amount(torque * dice.uniform(1.3, 2), "Nm"), max_speed=dice.amount(1300, 4000, "rpm"))
    return gear | ({"min_frame": 80, "max_frame": 100} if dice.random() < 0.4 else {})


def _motor(dice):
    power = dice.amount(500, 5000, "W")
    motor = {"designation": "Motor", "rated_power": power, "rated_speed": Amount(_MOTOR_SPEED, "rpm")}
    motor |= {"inertia": Amount(power * dice.uniform(3e-6, 6e-6), "kgm²"), "frame": dice.choice([71, 90, 90, 100, 112])}
    motor |= {"starting_torque_ratio": dice.uniform(2, 2.8), "breakdown_torque_ratio": dice.uniform(2.8, 3.5)}
    return (motor | {"starting_current_ratio": dice.uniform(5, 8)}) | dice.some(
        no_load_starts=dice.randint(300, 9000),
        brake_torque=Amount(power / 150 * dice.uniform(0.8, 2.5), "Nm"),
        brake_energy=Amount(power * dice.uniform(0.1, 2), "J"),
    )


def gearmotor(dice):
    mechanism, ratio, on_mains = _mechanism(dice), dice.choice([20, 30, 40, 60]), dice.random() < 0.5
    way_per_turn = math.pi * mechanism["diameter"] / mechanism.get("reeving", 1)
    speed = _MOTOR_SPEED / 60 / ratio * way_per_turn * dice.uniform(0.93, 1.06)
    case = {"supply": "mains" if on_mains else "inverter", "mechanism": mechanism, "bearing": "separate"}
    case |= _motion(dice, speed, on_mains, mechanism["type"] == "hoist")
    case |= {"hours_per_day": dice.choice([2, 8, 16, 24]), "gearbox": _gear(dice, ratio), "motor": _motor(dice)}
    if dice.random() < 0.4:
        element = {"element": dice.choice(["sprocket", "toothed-belt"]), "diameter": dice.amount(0.1, 0.3, "m")}
        case |= {"stage": {"ratio": 1, "efficiency": 0.97}, "bearing": element}
        case["bearing"] |= dice.some(radial_force=dice.amount(100, 2000, "N"))
    return case | dice.some(brake="motor", cooling="forced", load_class="II", ambient=Amount(30, "°C"))
