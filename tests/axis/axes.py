"""Axes in plain numbers, and as the cases that describe them."""

import math
import random

from tests.axis import plain
from tests.support import calculated

GEARBOX = {
    "designation": "G10",
    "size": 75,
    "ratio": 10,
    "nominal_torque": "80 Nm",
    "acceleration_torque": "110 Nm",
    "emergency_torque": "250 Nm",
    "nominal_speed": "3000 rpm",
    "max_speed": "7500 rpm",
    "radial_force": "4000 N",
    "axial_force": "3300 N",
    "tilting_moment": "236 Nm",
    "stiffness": "10 Nm/arcmin",
    "backlash": "4 arcmin",
    "efficiency": 0.95,
    "inertia": "0.5 kgcm²",
    "hub": "19 mm",
    "bearing": "SP+075",
}
MOTOR = {
    "designation": "M5",
    "standstill_torque": "5 Nm",
    "rated_torque": "4 Nm",
    "rated_speed": "5000 rpm",
    "peak_torque": "15 Nm",
    "corner_speed": "2000 rpm",
    "max_speed": "6000 rpm",
    "inertia": "2 kgcm²",
    "inertia_with_brake": "2 kgcm²",
    "brake_torque": "8 Nm",
    "shaft": "19 mm",
    "thermal_time_constant": "2 min",
}
BELT = {
    "method": "servo-axis",
    "mechanism": {"type": "belt", "diameter": "80 mm", "incline": "0 deg", "mass": "60 kg", "friction": 0.05},
    "moves": [{"distance": "1 m", "time": "1 s", "accelerate": "0.25 s", "pause": "3 s"}],
    "bearing": "separate",
    "gearbox": GEARBOX,
    "motor": MOTOR,
}
LIFT = BELT | {
    "mechanism": BELT["mechanism"] | {"incline": "90 deg"},
    "moves": [{"distance": distance, "time": "1.5 s", "pause": "3 s"} for distance in ("0.5 m", "-0.5 m")],
}
CONVEYOR = BELT | {"mechanism": BELT["mechanism"] | {"type": "conveyor", "friction": 0.3, "belt_mass": "15 kg"}}
HOIST = LIFT | {"mechanism": {"type": "hoist", "diameter": "160 mm", "mass": "60 kg", "efficiency": 0.9, "reeving": 2}}
CAR = BELT | {"mechanism": BELT["mechanism"] | {"type": "wheels", "friction": 0.02, "adhesion": 0.15}}
_KEYS_NOT_TAKEN = {"conveyor": ("counterweight",), "hoist": ("incline", "friction"), "wheels": ("counterweight",)}


def numbers(case):
    return {name: value.magnitude for name, value in calculated(case).values.items()}


def verdicts(case):
    return {name: check.verdict for name, check in calculated(case).checks.items()}


def random_axis(seed, kind=None):
    chance = random.Random(seed)

    def between(low, high):
        return float(f"{chance.uniform(low, high):.2e}")

    def perhaps(low, high):
        return chance.choice((0, between(low, high)))

    kind = kind or ("belt", "rack", "screw", "rotary")[seed % 4]
    axis = {
        "type": kind,
        "efficiency": between(0.35 if kind == "screw" else 0.8, 1),
        "brake": chance.choice(("parking", "pauses", "external")),
    }
    if kind == "rotary":
        axis |= {"shaft": chance.choice(("horizontal", "vertical")), "start": between(-170, 170), "drag": perhaps(1, 5)}
        axis |= {"arm_mass": between(1, 10), "arm_radius": between(0.1, 0.5), "payload_radius": between(0.1, 0.5)}
        axis |= {"inertia": between(0.05, 0.5), "disc_mass": between(2, 20)}
    else:
        axis |= {"mass": between(20, 150), "incline": chance.choice((0, 90, between(5, 85))), "drag": perhaps(10, 80)}
        axis |= {"friction": between(0, 0.2), "counterweight": perhaps(10, 120), "helix": between(0, 25)}
        axis |= {"radius": between(0.003, 0.008) if kind == "screw" else between(0.02, 0.05), "pretension": 3000}
        axis |= {"inertia": between(1e-4, 2e-3)}
    if kind == "conveyor":
        axis |= {"belt_mass": perhaps(5, 60), "counterweight": 0}
    elif kind == "hoist":
        axis |= {"incline": 90, "friction": 0, "reeving": 1 if axis["counterweight"] else chance.randint(1, 4)}
    elif kind == "wheels":
        axis |= {"incline": perhaps(1, 8), "counterweight": 0}
        axis |= {"adhesion": between(0.3, 0.9), "driven_share": between(0.5, 1)}
    if chance.random() < 0.3:
        axis["stage"] = between(0.8, 3), between(0.8, 1), perhaps(1e-4, 1e-2)
    ways = [between(0.3, 7) if kind == "rotary" else between(0.1, 0.9) for _ in range(chance.randint(1, 2))]
    axis["moves"] = []
    for way in *ways, -sum(ways):
        move = chance.choice(
            (
                {"time": between(1.5, 3), "accelerate": between(0.1, 0.7), "decelerate": between(0.1, 0.7)},
                {"time": between(1, 3), "law": chance.choice(list(plain.LAWS))},
                {"speed": between(0.4, 2), "acceleration": between(1, 9), "deceleration": between(1, 9)},
            )
        )
        load = (1, 20) if kind == "rotary" else (20, 400)
        move |= {"way": way, "payload": perhaps(1, 10), "process": perhaps(*load), "pause": perhaps(0.3, 9)}
        axis["moves"].append(move | ({"hold": perhaps(*load)} if move["pause"] else {}))
    return axis


def case_of(axis):
    """Selects both products. The numbers have exponents, so that none is ambiguous."""
    is_rotary = axis["type"] == "rotary"
    way, load = ("rad", "Nm") if is_rotary else ("m", "N")
    disc = {"shape": "given", "inertia": f"{axis['inertia']:e} kgm²"}
    mechanism = {"type": axis["type"], "efficiency": axis["efficiency"], "drag": f"{axis['drag']:e} {load}"}
    if is_rotary:
        arm = {"shape": "point", "mass": f"{axis['arm_mass']:e} kg", "radius": f"{axis['arm_radius']:e} m"}
        mechanism |= {"shaft": axis["shaft"], "start_angle": f"{axis['start']:e} deg"}
        mechanism |= {"payload_radius": f"{axis['payload_radius']:e} m"}
        mechanism["bodies"] = [disc | {"mass": f"{axis['disc_mass']:e} kg"}, arm]
    else:
        mechanism |= {name: f"{axis[name]:e} kg" for name in ("mass", "counterweight")}
        mechanism |= {"incline": f"{axis['incline']:e} deg", "friction": axis["friction"], "bodies": [disc]}
        mechanism |= {
            "belt": {"diameter": f"{2 * axis['radius']:e} m", "pretension": f"{axis['pretension']} N"},
            "rack": {"diameter": f"{2 * axis['radius']:e} m", "helix_angle": f"{axis['helix']:e} deg"},
            "screw": {"lead": f"{2 * math.pi * axis['radius']:.12e} m"},
        }.get(axis["type"], {"diameter": f"{2 * axis['radius']:e} m"})
        mechanism |= {name: axis[name] for name in ("reeving", "adhesion", "driven_share") if name in axis}
        if "belt_mass" in axis:
            mechanism["belt_mass"] = f"{axis['belt_mass']:e} kg"
        for name in _KEYS_NOT_TAKEN.get(axis["type"], ()):
            del mechanism[name]
    units = dict.fromkeys(("time", "accelerate", "decelerate", "pause"), "s") | {"payload": "kg", "way": way}
    units |= {
        "speed": f"{way}/s",
        "acceleration": f"{way}/s²",
        "deceleration": f"{way}/s²",
        "process": load,
        "hold": load,
    }
    keys = {"way": "angle", "process": "torque"} if is_rotary else {"way": "distance", "process": "force"}
    moves = [
        {
            keys.get(name, name): value if name == "law" else f"{value:.12e} {units[name]}"
            for name, value in move.items()
        }
        for move in axis["moves"]
    ]
    case = {
        "method": "servo-axis",
        "mechanism": mechanism,
        "moves": moves,
        "brake": axis["brake"],
        "bearing": "separate",
    }
    if "stage" in axis:
        ratio, efficiency, inertia = axis["stage"]
        case["stage"] = {"ratio": ratio, "efficiency": efficiency, "inertia": f"{inertia:e} kgm²"}
    return case


def write_trace(path, axis, every=5):
    """The axis's own cycle. A jump of the torque takes a microsecond."""
    rows, last = ["t [s];n [rad/s];T [Nm]"], -1
    for phase in plain.instants(axis):
        for one in phase[::every]:
            last = max(one["t"], last + 1e-6)
            rows.append(f"{last:.9e};{one['w']:.12e};{one['T']:.12e}")
    path.write_text("\n".join(rows))
    return {"file": str(path), "time": "t", "speed": "n", "torque": "T"}
