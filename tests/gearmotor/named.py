"""Drives with named products that several tests change. Every rating is invented."""

GEAR = {"designation": "G30", "ratio": 30, "rated_torque": "600 Nm", "efficiency": 0.95, "radial_force": "7000 N"}
# Its rated torque is 10 Nm, and its rated speed 150 rad/s.
MOTOR = {
    "designation": "M15",
    "rated_power": "1.5 kW",
    "rated_speed": "150 rad/s",
    "inertia": "70 kgcm²",
    "starting_torque_ratio": 2.4,
    "breakdown_torque_ratio": 3,
    "starting_current_ratio": 7,
}
CONVEYOR = {
    "method": "gearmotor",
    "supply": "mains",
    "mechanism": {"type": "conveyor", "diameter": "200 mm", "incline": "0 deg", "mass": "600 kg", "friction": 0.3},
    "running": {"speed": "0.5 m/s"},
    "hours_per_day": 8,
    "bearing": "separate",
    "gearbox": GEAR,
    "motor": MOTOR,
}
HOIST = {key: value for key, value in CONVEYOR.items() if key != "running"} | {
    "mechanism": {"type": "hoist", "diameter": "200 mm", "mass": "200 kg", "efficiency": 0.95},
    "moves": [{"distance": distance, "speed": "0.5 m/s", "pause": "30 s"} for distance in ("3 m", "-3 m")],
}
TROLLEY = HOIST | {
    "supply": "inverter",
    "mechanism": CONVEYOR["mechanism"] | {"type": "wheels", "mass": "2 t", "friction": 0.01, "adhesion": 0.15},
    "moves": [move | {"acceleration": "0.4 m/s²"} for move in HOIST["moves"]],
    "brake": "motor",
}
