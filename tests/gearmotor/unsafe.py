"""These drives look sound in steady running, but a start, a stop or a lowered load undoes them."""

from tests.gearmotor.named import CONVEYOR, HOIST, TROLLEY
from tests.support import changed

LOWERED = changed(
    CONVEYOR,
    {
        "mechanism": CONVEYOR["mechanism"] | {"incline": "30 deg", "mass": "1200 kg", "friction": 0, "efficiency": 0.7},
        "running.speed": "-0.5 m/s",
        "gearbox.rated_torque": "2000 Nm",
    },
)
FAST_HOIST = changed(HOIST, {"mechanism.mass": "50 kg"})
FAST_HOIST_ON_INVERTER = changed(
    FAST_HOIST,
    {
        "supply": "inverter",
        "moves": [move | {"acceleration": "0.5 m/s²"} for move in HOIST["moves"]],
        "brake_torque": "30 Nm",
    },
)
BALANCED = changed(HOIST, {"mechanism.mass": "400 kg", "mechanism.counterweight": "400 kg", "brake_torque": "0.05 Nm"})
TOOTHED_BELT = changed(
    HOIST,
    {
        "mechanism": {
            "type": "belt",
            "diameter": "200 mm",
            "incline": "0 deg",
            "mass": "100 kg",
            "friction": 0.05,
            "efficiency": 1,
            "pretension": "500 N",
        }
    },
)
ROLLING_DOWN = changed(
    CONVEYOR,
    {
        "mechanism": TROLLEY["mechanism"] | {"incline": "4.5 deg", "friction": 0.02},
        "running.speed": "-0.5 m/s",
    },
)
