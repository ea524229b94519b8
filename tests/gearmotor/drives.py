"""Random drives and products in plain numbers. Every rating is invented, and no maker's."""

import random

from tests.gearmotor import plain_load as load
from tests.gearmotor.plain_pair import ELEMENTS, RPM

MECHANISMS = ("belt", "rack", "screw", "table", "arm", "conveyor", "hoist", "reeved hoist", "balanced hoist", "wheels")


class Chance(random.Random):
    def between(self, low, high):
        return float(f"{self.uniform(low, high):.3e}")

    def some(self, share, **keys):
        """Give each of the keys with that probability."""
        return {name: value for name, value in keys.items() if self.random() < share}


def _mechanism(chance, kind):
    between = chance.between
    if kind in ("table", "arm"):
        rotary = {"type": "rotary", "shaft": "vertical", "inertia": between(1, 30), "drag": between(5, 80)}
        rotary |= {"efficiency": between(0.85, 1), "payload_radius": between(0.1, 0.5)}
        arm = {"arm_mass": between(5, 40), "arm_radius": between(0.1, 0.6), "start": between(-170, 170)}
        return rotary | (arm | {"shaft": "horizontal"} if kind == "arm" else {})
    linear = {"mass": between(80, 900), "efficiency": between(0.85, 0.98), "diameter": between(0.1, 0.3)}
    linear |= chance.some(0.4, drag=between(20, 300), inertia=between(0.01, 0.3))
    guided = linear | {"type": kind, "incline": chance.choice((0, between(3, 30))), "friction": between(0.02, 0.4)}
    if kind == "screw":
        del guided["diameter"]
        screw = {"lead": between(0.005, 0.04), "efficiency": between(0.35, 0.9), "inertia": between(1e-3, 5e-3)}
        return guided | screw | chance.some(0.4, incline=90)
    if kind == "wheels":
        wheels = {"incline": chance.choice((0, between(0.5, 6))), "friction": between(0.005, 0.04)}
        return guided | wheels | {"adhesion": between(0.1, 0.5)} | chance.some(0.5, driven_share=between(0.3, 1))
    if kind == "conveyor":
        return guided | chance.some(0.7, belt_mass=between(10, 100))
    if kind in ("belt", "rack"):
        return guided | chance.some(0.3, incline=90, counterweight=between(20, 300))
    hoist = linear | {"type": "hoist"}
    if kind == "reeved hoist":
        return hoist | {"reeving": chance.choice((2, 4))}
    return hoist | ({"counterweight": round(hoist["mass"] * between(0.6, 1.5))} if kind == "balanced hoist" else {})


def _carried(chance, drive):
    is_rotary = drive["type"] == "rotary"
    payload = chance.between(2, 30) if is_rotary else chance.between(20, 500)
    return chance.some(0.5, payload=payload) | chance.some(0.2, process=chance.between(5, 30 if is_rotary else 400))


def _moves(chance, drive, speed):
    between = chance.between
    longest = 3 if drive["type"] == "rotary" else chance.choice((4, 20, 20, 200))
    ways = [speed * between(0.8, longest) for _ in range(chance.randint(1, 2))]
    moves = []
    for way in *ways, -sum(ways):
        timing, time = {"speed": speed}, abs(way) / speed
        if drive["supply"] == "inverter":
            timing = chance.choice(
                (
                    {"speed": speed, "acceleration": speed / between(0.3, 3), "deceleration": speed / between(0.3, 3)},
                    {"time": 1.3 * time, "accelerate": between(0.1, 0.5) * time, "decelerate": 0.25 * time},
                    {"time": 2 * time, "law": "cycloid"},
                )
            )
        pause = chance.choice((between(0.1, 2), between(2, 30), between(2, 30), between(100, 700)))
        moves.append({"way": way, "pause": pause} | timing | _carried(chance, drive))
    return moves


def _running(chance, drive, speed):
    running = {"speed": speed * chance.choice((1, 1, -1))} | _carried(chance, drive)
    if chance.random() < 0.7:
        running |= {"starts_per_hour": chance.choice((2, 4, 8, 30, 80, 240)), "duty": chance.between(0.3, 0.95)}
    return running | ({"ramp": chance.between(0.3, 2)} if drive["supply"] == "inverter" else {})


def random_drive(seed):
    """Give a drive. Twenty seeds in a row have each mechanism on both supplies."""
    chance = Chance(seed)
    between, kind = chance.between, MECHANISMS[seed % 10]
    drive = _mechanism(chance, kind) | {"supply": ("mains", "inverter")[seed // 10 % 2]}
    drive |= chance.some(0.3, stage=(between(0.8, 3), between(0.85, 1), chance.choice((0, between(0.001, 0.05)))))
    speed = between(20, 110) * RPM * load.radius_of(drive) / load.stage_of(drive)[0]
    if drive["type"] == "hoist" or kind == "arm" or chance.random() < 0.55:
        drive["moves"] = _moves(chance, drive, speed)
    else:
        drive["running"] = _running(chance, drive, speed)
    drive["hours_per_day"] = chance.choice((1, 8, 12, 16, 24))
    drive |= chance.some(0.2, load_class=chance.choice(("II", "III")), ambient=chance.choice((25, 30, 40, 45)))
    drive |= chance.some(0.2, cooling="forced", service_factor=between(1, 2))
    drive |= chance.some(0.5, brake=chance.choice(("motor", "motor", "motor", "external", "none")))
    drive |= chance.some(0.3, **{"base_frequency": 87} if drive["supply"] == "inverter" else {"speed_tolerance": 0.1})
    if chance.random() < 0.4:
        element = {"element": chance.choice(list(ELEMENTS)), "diameter": between(0.1, 0.3)}
        element |= chance.some(0.3, factor=between(1, 2), radial_force=between(100, 2000))
        drive["bearing"] = element if "stage" in drive else {"radial_force": between(500, 9000)}
        drive["bearing"] |= chance.some(0.3, position="end")
    return drive


def demand(drive):
    """Give the output's highest speed in rad/s, and a torque that roughly suits the load."""
    cycle, empty = load.moves_of(drive)
    instants = [(move, *one) for move in cycle + empty for _, listed in move["phases"] for one in listed]
    speed = max(abs(speed) for _, _, speed, _ in instants) * load.stage_of(drive)[0] / load.radius_of(drive)
    torque = max(abs(load.output_torque(drive, move, place, rate, 1)) for move, place, _, rate in instants)
    return speed, max(torque, 0.5 * speed * load.output_inertia(drive, cycle[0]))


def random_motor(chance, power):
    between = chance.between
    motor = {"rated_power": float(f"{power:.3e}"), "rated_speed": chance.randint(1380, 1470)}
    motor |= {"inertia": between(2, 5) * 1e-3 * (power / 1000) ** 1.2}
    motor |= {"starting_torque_ratio": between(1.8, 3), "breakdown_torque_ratio": between(1.8, 3.6)}
    motor |= chance.some(0.9, starting_current_ratio=between(4, 8), frame=chance.choice((71, 80, 90, 90, 100, 112)))
    motor |= chance.some(0.3, no_load_starts=chance.randint(300, 9000), pull_up_torque_ratio=between(1.2, 2.2))
    motor |= chance.some(0.3, inertia_with_brake=1.2 * motor["inertia"], brake_torque=power / 150 * between(0.7, 2.5))
    return motor | chance.some(0.3, brake_energy=power * between(0.2, 3), brake_delay=between(0.02, 0.2))


def random_gear(chance, ratio, torque):
    between = chance.between
    gear = {"ratio": float(f"{ratio:.3e}"), "rated_torque": float(f"{torque:.3e}")}
    gear |= chance.choice(
        (
            {"stages": chance.choice((2, 3))},
            {"efficiency": between(0.91, 0.98)},
            {"efficiency": between(0.4, 0.88)},
            {"efficiency": between(0.8, 0.94), "kind": "worm"},
            {"stages": 2},
        )
    )
    gear |= chance.some(0.3, peak_torque=torque * between(1.3, 2.5), max_speed=chance.choice((1400, 3000, 4500)))
    gear |= chance.some(0.3, inertia=between(1e-5, 3e-4), input_speed=chance.choice((900, 1500, 2800)))
    gear |= chance.some(0.85, radial_force=chance.randint(3000, 25000))
    return gear | ({"min_frame": chance.choice((63, 80)), "max_frame": 100} if chance.random() < 0.4 else {})


def _ratio_for(drive, speed):
    return 1430 * RPM * (1.74 if "base_frequency" in drive else 1) / speed


def random_pair(seed):
    """Give a drive with a gear unit and a motor near their limits, so that each check goes both ways."""
    chance, drive = Chance(f"pair {seed}"), random_drive(seed)
    speed, torque = demand(drive)
    off = chance.choice((chance.between(0.96, 1.04), chance.between(0.5, 1.5)))
    gear = random_gear(chance, _ratio_for(drive, speed) * off, torque * chance.between(0.9, 4))
    motor = random_motor(chance, speed * torque * chance.between(0.6, 3))
    if drive.get("brake") == "motor" and chance.random() < 0.4:
        drive["brake_torque"] = torque / gear["ratio"] * chance.between(0.5, 3)
    return drive, gear | {"designation": "Invented gear"}, motor | {"designation": "Invented motor"}


def random_catalogues(seed):
    """Give a drive with gear units of four sizes and motors of six powers to select from."""
    chance, drive = Chance(f"catalogues {seed}"), random_drive(seed)
    speed, torque = demand(drive)
    offs = chance.choice(((0.7, 0.96, 1, 1.03), (0.7, 0.96, 1, 1.03), (0.55, 0.86, 1.17)))
    gears = [
        random_gear(chance, _ratio_for(drive, speed) * off, torque * 1.7**size * chance.between(0.9, 1.1))
        | {"designation": f"Invented {size}-{off}", "size": size}
        for size in (1, 2, 3, 4)
        for off in offs
    ]
    motors = [
        random_motor(chance, speed * torque * times) | {"designation": f"Invented motor {place}"}
        for place, times in enumerate((0.6, 0.9, 1.3, 1.3, 1.9, 2.8, 4.5))
    ]
    chance.shuffle(gears)
    return drive, gears, motors
