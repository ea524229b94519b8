"""Values exactly on a limit or on a table's column, and just beyond."""

import pytest

from tests.methods.branches import CF2, CF2_UNIT, INDEXER, INDEXER_UNIT, ROLLER, SERVO, SERVO_UNIT, WORM, WORM_UNIT
from tests.support import calculated, changed

OWN_INDEXER = INDEXER | {"gearbox": INDEXER_UNIT}
OWN_CF2 = CF2 | {"gearbox": CF2_UNIT}
OWN_SERVO = SERVO | {"gearbox": SERVO_UNIT}
OWN_WORM = WORM | {"gearbox": WORM_UNIT}
BY_RATE = {"motion": {"stations": 4, "index_angle": "180 deg"}}
ESTIMATED = {"cycle": [{"duration": "1 s", "speed": "9 rpm", "torque": "9 Nm"}], "motor": None}


def outcome(case, changes, key, number, unit):
    return calculated(changed(case, changes | {key: f"{number:.12e} {unit}"}))


@pytest.mark.parametrize(
    ("case", "changes", "key", "limit", "unit", "check", "on", "beyond"),
    [
        (OWN_INDEXER, {}, "load.holding_torque", 264, "Nm", "holding", "pass", "fail"),
        (OWN_INDEXER, {}, "life", 40000, "h", "table_range", None, "warning"),
        (OWN_INDEXER, BY_RATE, "motion.index_rate", 750, "rpm", "table_range", None, "warning"),
        (OWN_CF2, {}, "load.holding_torque", 260, "Nm", "holding", "pass", "fail"),
        (OWN_CF2, BY_RATE, "motion.index_rate", 150, "rpm", "torque", "pass", "incomplete"),
        (OWN_SERVO, {"shock_factor": 1.1}, "cycle.0.torque", 100, "Nm", "acceleration_torque", "pass", "fail"),
        (OWN_SERVO, {}, "cycle.1.speed", 750, "rpm", "max_speed", "pass", "fail"),
        (OWN_SERVO, {}, "cycle.1.speed", 450, "rpm", "motor_speed", "pass", "fail"),
        (OWN_SERVO, {}, "emergency_torque", 250, "Nm", "emergency_torque", "pass", "fail"),
        (OWN_SERVO, {}, "cycle.1.radial_force", 4000, "N", "radial_force", "pass", "fail"),
        (OWN_SERVO, {}, "cycle.1.axial_force", 3350, "N", "axial_force", "pass", "fail"),
        (OWN_SERVO, {}, "cycle.1.axial_force", 360, "N", "bearing_life", "pass", "incomplete"),
        (OWN_SERVO, {}, "motor.shaft", 19, "mm", "hub", "pass", "warning"),
        (OWN_SERVO, {}, "ambient", 20, "°C", "ambient", None, "warning"),
        (OWN_SERVO, {}, "cycle.3.duration", 4, "s", "nominal_torque", "pass", None),
        (OWN_SERVO, {}, "load.bodies.0.inertia", 0.277, "kgm²", "inertia_ratio", "warning", "warning"),
        (OWN_SERVO, {"gearbox.efficiency": 1}, "motor.peak_torque", 11, "Nm", "motor_torque", "pass", "warning"),
        (OWN_SERVO, {"gearbox.efficiency": 1}, "motor.peak_torque", 25, "Nm", "motor_torque", "warning", "fail"),
        (OWN_WORM, {}, "load.torque", 160, "Nm", "torque", "pass", "fail"),
        (OWN_WORM, {}, "load.starting_torque", 400, "Nm", "starting_torque", "pass", "fail"),
        (OWN_WORM, {}, "service.ambient", 50, "°C", "temperature", None, "incomplete"),
        (OWN_WORM, {}, "motor.speed", 1470, "rpm", "input_speed", None, "incomplete"),
        (OWN_WORM, {"load.speed": "40 rpm"}, "motor.speed", 1260, "rpm", "speed", "pass", "warning"),
        (
            *(ROLLER, {"reducer": {"service": WORM["service"], "gearbox": WORM_UNIT}}),
            *("reducer.motor.speed", 1818, "rpm", "reducer.speed", "pass", "incomplete"),
        ),
    ],
)
def test_on_a_limit_and_just_beyond(case, changes, key, limit, unit, check, on, beyond):
    found = [outcome(case, changes, key, limit * factor, unit).checks.get(check) for factor in (1, 1 + 1e-9)]
    assert [held and held.verdict for held in found] == [on, beyond]


@pytest.mark.parametrize(
    ("case", "changes", "key", "unit", "name", "columns"),
    [
        (OWN_INDEXER, BY_RATE, "motion.index_rate", "rpm", "C_s", {5: 0.81, 25: 0.81, 50: 1, 75: 1.13, 100: 1.23}),
        (OWN_INDEXER, BY_RATE, "motion.index_rate", "rpm", "C_s", {150: 1.39, 200: 1.52, 300: 1.71, 500: 2, 750: 2.25}),
        (OWN_INDEXER, {}, "life", "h", "C_l", {1000: 0.81, 4000: 0.81, 8000: 1, 12000: 1.13, 16000: 1.23}),
        (OWN_INDEXER, {}, "life", "h", "C_l", {20000: 1.32, 30000: 1.49, 40000: 1.62, 80000: 1.62 * 2**0.3}),
        (OWN_CF2, BY_RATE, "motion.index_rate", "rpm", "M_u", {50: 165, 100: 140, 125: 130, 150: 120}),
        (OWN_CF2, BY_RATE | {"gearbox.static_torque": "150 Nm"}, "motion.index_rate", "rpm", "M_u", {50: 150}),
        (OWN_SERVO, ESTIMATED, "cycle.0.duration", "s", "f_s", {3.6: 1, 1.2: 1.5, 0.72: 1.8, 0.45: 2, 0.1: 2}),
        (OWN_WORM, {}, "service.hours_per_day", "h", "f_1", {2: 1, 2.01: 1.25, 8: 1.25, 8.01: 1.5, 16: 1.5, 17: 1.6}),
        (OWN_WORM, {}, "service.ambient", "°F", "f_2", {68: 1, 69: 1.3, 86: 1.3, 87: 1.5, 104: 1.5, 105: 1.9}),
        (OWN_WORM, {}, "service.starts_per_hour", "1/h", "f_3", {10: 1, 11: 1.1, 50: 1.1, 100: 1.2, 101: 1.3}),
        (OWN_WORM, {}, "service.duty", "%", "f_4", {20: 0.6, 21: 0.77, 40: 0.77, 60: 0.88, 80: 0.95, 81: 1}),
    ],
)
def test_on_a_tables_column(case, changes, key, unit, name, columns):
    found = {column: outcome(case, changes, key, column, unit).values[name].magnitude for column in columns}
    assert found == pytest.approx(columns, rel=1e-12)


@pytest.mark.parametrize(
    ("cycle", "verdict"), [(3.6, None), (3.599, "warning"), (0.45, "warning"), (0.449, "incomplete")]
)
def test_the_shock_factor_is_estimated_from_1000_to_8000_starts(cycle, verdict):
    check = outcome(OWN_SERVO, ESTIMATED, "cycle.0.duration", cycle, "s").checks.get("shock_factor")
    assert (check and check.verdict) == verdict


@pytest.mark.parametrize(("seconds", "continuous", "mean_speed"), [(1200, True, 90), (1199, False, 90 * 1199 / 4799)])
def test_from_20_minutes_in_motion_the_pause_no_longer_counts(seconds, continuous, mean_speed):
    cycle = {"cycle": [*ESTIMATED["cycle"], {"duration": "1 h"}]}
    result = outcome(OWN_SERVO, cycle, "cycle.0.duration", seconds, "s")
    assert ("nominal_speed" in result.checks) == continuous
    assert result.values["n_1m"].magnitude == pytest.approx(mean_speed)


def test_the_torsion_factor_steps_up_below_a_frequency_ratio_of_8():
    inertia = 15 * 0.25**2 / 2 + 0.02
    stiffness = inertia * (8 / (0.159 * 0.3)) ** 2
    on, below = (outcome(OWN_INDEXER, {}, "gearbox.stiffness", stiffness * k, "Nm/rad") for k in (1, 1 - 1e-9))
    assert (on.verdict, below.verdict) == ("pass", "warning")
    assert [on.values["C_t"].magnitude, below.values["C_t"].magnitude] == pytest.approx([1 + 2.321 / 8**0.8675, 1.5])
