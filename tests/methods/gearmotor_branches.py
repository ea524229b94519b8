"""These cases between them take every branch of the gearmotor."""

from tests.gearmotor.named import CONVEYOR, GEAR, HOIST, TROLLEY
from tests.gearmotor.unsafe import BALANCED, FAST_HOIST, FAST_HOIST_ON_INVERTER, LOWERED, TOOTHED_BELT
from tests.support import changed

WORM = {"designation": "W30", "ratio": 30, "rated_torque": "600 Nm", "efficiency": 0.7}
SELECTED = changed(CONVEYOR, {"gearbox": None, "motor": None})
OFTEN = {"running.starts_per_hour": 900, "running.duty": "60 %"}
ON_INVERTER = changed(CONVEYOR, {"supply": "inverter", "running.ramp": "2 s"})
CHAIN = {"stage": {"ratio": 1, "efficiency": 0.98}, "bearing": {"element": "sprocket", "diameter": "100 mm"}}
ARM = {
    "type": "rotary",
    "shaft": "horizontal",
    "start_angle": "0 deg",
    "bodies": [{"shape": "point", "mass": "20 kg", "radius": "0.4 m"}],
}


def _flywheel(inertia):
    return {"mechanism.bodies": [{"shape": "given", "inertia": inertia}]}


BRANCHES = {
    "gearmotor-selected": SELECTED,
    "gearmotor-selected-on-inverter": changed(ON_INVERTER, {"gearbox": None, "motor": None, "cooling": "forced"}),
    "gearmotor-nearest-miss": changed(SELECTED, {"mechanism.mass": "90 t"}),
    "gearmotor-size-by-radial-force": changed(
        SELECTED,
        CHAIN
        | {
            "catalog": [
                GEAR,
                GEAR | {"designation": "G30 large", "rated_torque": "2000 Nm", "radial_force": "20 kN"},
            ],
            "bearing.diameter": "60 mm",
        },
    ),
    "gearmotor-gear-all-missed": changed(
        CONVEYOR,
        CHAIN
        | _flywheel("80 kgm²")
        | {
            "gearbox": GEAR | {"rated_torque": "100 Nm", "max_speed": "1000 rpm", "min_frame": 63, "max_frame": 80},
            "motor.frame": 90,
            "running.speed": "0.55 m/s",
            "service_factor": 1,
            "hours_per_day": 24,
            "ambient": "45 °C",
            "brake_torque": "20 Nm",
        },
    ),
    "gearmotor-far-off-and-slow-to-start": changed(
        CONVEYOR,
        _flywheel("500 kgm²")
        | {
            "gearbox": GEAR | {"input_speed": "900 rpm", "min_frame": 100, "max_frame": 132, "inertia": "1 kgcm²"},
            "motor.frame": 90,
            "running.speed": "0.3 m/s",
            "bearing": {"radial_force": "5 kN", "position": "end"},
        },
    ),
    "gearmotor-starts-for-long": changed(CONVEYOR, _flywheel("2000 kgm²") | {"bearing": {"radial_force": "100 N"}}),
    "gearmotor-overloaded": changed(
        CONVEYOR, {"mechanism.mass": "1100 kg", "gearbox.efficiency": None, "gearbox.stages": 2}
    ),
    "gearmotor-never-runs-up": changed(CONVEYOR, {"mechanism.mass": "3 t", "motor.no_load_starts": "5000 1/h"}),
    "gearmotor-estimated-starts": changed(CONVEYOR, OFTEN),
    "gearmotor-rated-starts": changed(CONVEYOR, OFTEN | {"motor.no_load_starts": "1000 1/h"}),
    "gearmotor-unknown-starts": changed(CONVEYOR, {"motor.starting_current_ratio": None}),
    "gearmotor-downhill": changed(
        CONVEYOR,
        {"mechanism.incline": "30 deg", "mechanism.mass": "300 kg", "running.speed": "-0.5 m/s", "brake": "none"},
    ),
    "gearmotor-held-by-friction": changed(CONVEYOR, {"mechanism.incline": "3 deg", "brake": "none"}),
    "gearmotor-weak-brake": changed(
        HOIST, {"motor.brake_torque": "10 Nm", "motor.brake_energy": "50 J", "moves.0.pause": "0.2 s"}
    ),
    "gearmotor-hoist-without-brake": changed(HOIST, {"brake": "none"}),
    "gearmotor-external-brake": changed(
        HOIST, {"brake": "external", "mechanism.counterweight": "250 kg", "moves.0.payload": "100 kg"}
    ),
    "gearmotor-worm-hoist": changed(HOIST, {"gearbox": WORM, "mechanism.mass": "120 kg"}),
    "gearmotor-worm-jams": changed(CONVEYOR, _flywheel("80 kgm²") | {"gearbox": WORM | {"efficiency": 0.4}}),
    "gearmotor-held-back-by-losses": LOWERED,
    "gearmotor-rope-slack-at-start": FAST_HOIST,
    "gearmotor-rope-slack-in-stop": FAST_HOIST_ON_INVERTER,
    "gearmotor-balanced": BALANCED,
    "gearmotor-belt-jumps-at-start": TOOTHED_BELT,
    "gearmotor-arm": changed(
        HOIST,
        {
            "mechanism": ARM,
            "moves": [{"angle": angle, "speed": "48 rpm", "pause": "5 s"} for angle in ("180 deg", "-180 deg")],
        },
    ),
    "gearmotor-wheels-on-mains": changed(HOIST, {"mechanism": TROLLEY["mechanism"], "brake_torque": "20 Nm"}),
    "gearmotor-trolley-at-87-hz": changed(TROLLEY, {"base_frequency": "87 Hz", "gearbox.ratio": 15}),
    "gearmotor-inverter-all-missed": changed(
        ON_INVERTER, {"mechanism.mass": "2 t", "running.ramp": "0.2 s", "running.speed": "0.6 m/s"}
    ),
}
