"""Cases that between them take every branch of the method."""

from pathlib import Path

from tests.axis.axes import BELT, CAR, CONVEYOR, GEARBOX, HOIST, LIFT, MOTOR
from tests.support import changed

HERE = Path(__file__).parent
CURVE = [{"speed": "0 rpm", "torque": "9 Nm"}, {"speed": "4000 rpm", "torque": "1 Nm"}]
ON_GEARBOX = {"bearing": {"radial_offset": "20 mm"}, "life": "20000 h"}
ARM = {"shape": "rod", "mass": "5 kg", "length": "400 mm", "offset": "200 mm"}
TRACED = {
    "method": "servo-axis",
    "trace": {"file": str(HERE / "ramps.csv"), "time": "t", "speed": "n", "torque": "T", "inertia": "0.1 kgm²"},
    "bearing": "separate",
    "brake": "parking",
    "gearbox": GEARBOX,
    "motor": MOTOR,
}

BRANCHES = {
    "axis-selected": changed(
        LIFT, {"gearbox": None, "motor": None, "life": "20000 h", "brake": "external", "motor_series": "AM8000"}
    ),
    "axis-slack-belt": changed(BELT, {"mechanism.pretension": "100 N", "gearbox": None, "motor": None}) | ON_GEARBOX,
    "axis-hard-stop": changed(LIFT, {"motor.brake_torque": "40 Nm"}),
    "axis-no-unit": changed(BELT, {"gearbox": None, "ratio": 11}),
    "axis-no-ratings": LIFT | {"motor": {"inertia": "2 kgcm²"}},
    "axis-too-fast": changed(BELT, {"moves.0.distance": "2 m", "mechanism.mass": "10 kg"}),
    "axis-above-line": changed(BELT, {"moves.0.distance": "1.5 m", "mechanism.mass": "150 kg"}),
    "axis-above-curve": changed(
        BELT, {"motor.peak_curve": CURVE, "motor.continuous_curve": CURVE, "mechanism.mass": "150 kg"}
    ),
    "axis-overloaded": changed(
        LIFT,
        {
            "mechanism.mass": "500 kg",
            "moves.1": None,
            "moves.0.time": "70 s",
            "motor.thermal_time_constant": None,
            "gearbox.emergency_torque": "120 Nm",
        },
    ),
    "axis-little-margin": changed(
        LIFT, {"mechanism.mass": "100 kg", "brake": "none", "moves.0.pause": "30 s", "gearbox.hub": "14 mm"}
    ),
    "axis-slope": LIFT
    | ON_GEARBOX
    | {
        "mechanism": {
            "type": "rack",
            "diameter": "60 mm",
            "incline": "30 deg",
            "mass": "60 kg",
            "friction": 0.1,
            "counterweight": "20 kg",
        }
    },
    "axis-screw": LIFT
    | ON_GEARBOX
    | {
        "mechanism": {
            "type": "screw",
            "lead": "40 mm",
            "efficiency": 0.4,
            "incline": "10 deg",
            "mass": "60 kg",
            "friction": 0.1,
            "bodies": [ARM],
        }
    },
    "axis-table": BELT
    | ON_GEARBOX
    | {
        "mechanism": {
            "type": "rotary",
            "shaft": "vertical",
            "payload_radius": "300 mm",
            "bodies": [ARM, {"shape": "given", "inertia": "1 kgm²"}],
        },
        "moves": [{"angle": "90 deg", "time": "1 s", "law": "MS", "payload": "2 kg", "pause": "3 s", "hold": "5 Nm"}],
    },
    "axis-crank": BELT
    | ON_GEARBOX
    | {
        "mechanism": {"type": "rotary", "shaft": "horizontal", "start_angle": "90 deg", "bodies": [ARM]},
        "moves": [{"angle": "3 rev", "speed": "60 rpm", "acceleration": "20 rad/s²", "pause": "3 s"}],
        "gearbox": "none",
        "ambient": "50 °C",
    },
    "axis-weak-brake": changed(LIFT, {"motor.brake_dynamic_torque": "2.5 Nm", "motor.brake_energy": "20 J"}),
    "axis-weak-brake-unknown-rotor": changed(
        LIFT, {"motor.brake_dynamic_torque": "2.5 Nm", "motor.inertia": None, "motor.inertia_with_brake": None}
    ),
    "axis-unrated-brake": changed(LIFT, {"motor.brake_torque": "5 Nm", "gearbox.no_load_torque": "0.4 Nm"}),
    "axis-level-stop": changed(
        BELT,
        {"brake": "parking", "motor.brake_energy": "20 J", "mechanism.pretension": "400 N"},
    )
    | ON_GEARBOX,
    "axis-slack-in-stop": changed(LIFT, {"mechanism.pretension": "1000 N"}),
    "axis-slack-rope": changed(
        LIFT,
        {"mechanism.counterweight": "50 kg", "moves.0": {"distance": "0.5 m", "time": "0.4 s", "payload": "5 kg"}},
    ),
    "axis-conveyor": changed(CONVEYOR, {"mechanism.incline": "10 deg", "moves.0.payload": "10 kg"}),
    "axis-falling-hook": changed(HOIST, {"moves.1": {"distance": "-0.5 m", "time": "0.4 s"}}),
    "axis-balanced-hoist": changed(HOIST, {"mechanism.reeving": None, "mechanism.counterweight": "50 kg"}),
    "axis-slips-in-ramp": CAR,
    "axis-slips-uphill": changed(CAR, {"mechanism.incline": "5 deg", "mechanism.driven_share": 0.25}),
    "axis-stalled": changed(BELT, {"moves.0": {"distance": "1 mm", "time": "30 s", "force": "1500 N"}}),
    "axis-one-sided": changed(
        BELT,
        {
            "mechanism": {
                "type": "rotary",
                "shaft": "vertical",
                "balanced": "true",
                "bodies": [{"shape": "point", "mass": "5 kg", "radius": "0.1 m", "offset": "0.1 m"}],
            },
            "moves": [{"angle": "90 deg", "time": "1 s", "pause": "3 s"}],
        },
    ),
    "axis-traced": changed(TRACED, {"trace.smooth": "0.2 s", "trace.trust_sign": "true", "trace.inertia": "0.01 kgm²"}),
    "axis-smoothed": changed(TRACED, {"trace.smooth": "0.12 s"}),
    "axis-never-rests": changed(
        TRACED, {"trace.speed": "n_running", "trace.radial_force": "F", "motor.brake_torque": "0.5 Nm"}
    )
    | ON_GEARBOX,
    "axis-brief-trace": changed(TRACED, {"trace.start": "0.5 s", "trace.end": "0.6 s", "trace.at_motor.ratio": 2}),
    "axis-given-weight": changed(TRACED, {"trace.weight": "2 Nm"}),
    "axis-noisy": changed(TRACED, {"trace.file": str(HERE / "disturbed.csv")}),
    "axis-creeping": changed(TRACED, {"trace.file": str(HERE / "disturbed.csv"), "trace.speed": "n_creeping"}),
}
