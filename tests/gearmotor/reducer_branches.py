"""These cases take every branch of a gearmotor that turns a cam."""

from tests.support import changed, example

# Its ratings are invented.
GEAR = {"designation": "G30", "ratio": "30", "rated_torque": "150 Nm", "efficiency": "0.95"}
INDEXER = example("cam-indexer/stop-start-gearmotor", {"reducer.gearbox": GEAR})
ON_INVERTER = changed(INDEXER, {"reducer.supply": "inverter", "reducer.ramp": "0.2 s"})
ON_MAINS = {"method": "gearmotor", "supply": "mains", "hours_per_day": 8}

BRANCHES = {
    "reducer-too-fast": changed(
        INDEXER, {"reducer.gearbox.ratio": 29, "reducer.load_class": "I", "reducer.starts_per_hour": 5}
    ),
    "reducer-too-slow": changed(INDEXER, {"reducer.gearbox.ratio": 35, "reducer.motor.brake_delay": None}),
    "reducer-all-missed": changed(
        ON_INVERTER,
        {
            "reducer.ramp": "3 s",
            "reducer.inertia": None,
            "reducer.brake_torque": "20 Nm",
            "drive": {"flywheel": "0.5 kgm²", "brake_torque": "50 Nm"},
        },
    ),
    "reducer-no-dwell": changed(
        INDEXER,
        {
            "motion.index_angle": "360 deg",
            "motion.index_time": "1.2 s",
            "gearbox": {
                "stations": 8,
                "index_angle": "360 deg",
                "stiffness": "42000 Nm/rad",
                "friction_torque": "9 Nm",
            },
        },
    ),
    "reducer-no-brake": changed(INDEXER, {"reducer.brake": "none", "reducer.inertia": None}),
    "reducer-external-brake": changed(
        INDEXER, {"reducer.brake": "external", "drive": {"flywheel": "1 kgm²", "brake_torque": "50 Nm"}}
    ),
    "reducer-of-roller": example("cam-roller/slide", {"reducer": ON_MAINS}),
}
