"""Published figures, a separate calculation, and what physics demands."""

import math

import pytest

from tests.axis import plain
from tests.axis.axes import BELT, GEARBOX, LIFT, MOTOR, case_of, numbers, random_axis, verdicts, write_trace
from tests.support import calculated, changed

NAMED = {"gearbox": GEARBOX, "motor": MOTOR}
DIRECT = {"method": "servo-axis", "bearing": "separate", "gearbox": "none"}


def test_weihong_wise_manual():
    """The manual prints a peak of 0.231 Nm and an RMS torque of 0.067 Nm. Ours are 0.243 Nm and 0.068 Nm.

    The manual applies the screw's efficiency to the guide's friction alone. We also apply it to the force that
    accelerates the mass, since that force passes through the same nut.
    """
    screw = {"shape": "cylinder", "diameter": "20 mm", "length": "0.5 m", "density": "7900 kg/m³"}
    mechanism = {"type": "screw", "lead": "20 mm", "efficiency": 0.9, "incline": "0 deg", "mass": "10 kg"}
    case = DIRECT | {
        "mechanism": mechanism | {"friction": 0.1, "bodies": [screw, {"shape": "given", "inertia": "0.1 kgcm²"}]},
        "moves": [{"distance": "0.3 m", "time": "1 s", "accelerate": "0.1 s", "pause": "1 s"}],
        "motor": {"inertia": "0.14 kgcm²"},
    }
    published, half_a_digit = (0.231, 0.067), 0.0005
    ours = numbers(case)
    assert ours["J_L"] == pytest.approx(1.73e-4, abs=0.005e-4)
    assert ours["inertia_ratio"] == pytest.approx(12.3, abs=0.1)  # 1.73/0.14 is 12.36, which it prints as 12.3

    # With the loss on the friction alone, both torques agree in every printed digit.
    as_the_manual = numbers(changed(case, {"mechanism.efficiency": 1, "mechanism.friction": 0.1 / 0.9}))
    assert (as_the_manual["T_1max"], as_the_manual["T_rms"]) == pytest.approx(published, abs=half_a_digit)

    # The peaks differ by the nut's loss on m a: 10 kg × 3.33 m/s² × 20 mm/2π × (1/0.9 − 1) = 0.0118 Nm.
    assert ours["T_1max"] - published[0] == pytest.approx(0.0118, abs=half_a_digit)
    # By hand, with that loss: 0.2427 Nm for 0.1 s, 0.0347 Nm for 0.8 s and −0.1567 Nm for 0.1 s, in a cycle of 2 s.
    assert ours["T_rms"] == pytest.approx(0.0682, abs=0.00005)


def test_yaskawa_sigma_v_md():
    screw = {"shape": "cylinder", "diameter": "20 mm", "length": "1 m", "density": "7870 kg/m³"}
    found = numbers(
        DIRECT
        | {
            "mechanism": {
                "type": "screw",
                "lead": "10 mm",
                "efficiency": 0.9,
                "incline": "0 deg",
                "mass": "250 kg",
                "friction": 0.2,
                "bodies": [screw],
            },
            "stage": {"ratio": 2, "efficiency": 1, "inertia": "0.40 kgcm²"},
            "moves": [
                {"distance": "100 m", "speed": "15 m/min", "acceleration": "0.0010 m/s²"}
            ],  # next to no acceleration
            "motor": {"inertia": "0.26 kgcm²"},
        }
    )
    assert (found["n_1max"], found["T_1max"], found["J_L"]) == pytest.approx((3000, 0.43, 2.29e-4), rel=0.012)


def test_siemens_masterdrives_compendium():
    """179.2 Nm accelerate the load and 27.47 Nm are friction; the gearbox's own 0.914 Nm are an inertia."""
    found = numbers(
        BELT
        | {
            "mechanism": {"type": "rotary", "shaft": "vertical", "efficiency": 0.9, "drag": "27.47 Nm"}
            | {"bodies": [{"shape": "given", "inertia": f"{179.2 / 91.4:.6f} kgm²"}]},
            "moves": [{"angle": "50 rad", "speed": "20 rad/s", "acceleration": "91.4 rad/s²"}],
            "gearbox": GEARBOX | {"inertia": f"{0.914 / 914:e} kgm²"},
            "motor": {"inertia": "0.0065 kgm²"},
        }
    )
    assert found["T_1max"] == pytest.approx(31.03, rel=3e-4)


def test_siemens_s210_braking_energy():
    def returned(speed):
        return numbers(
            DIRECT
            | {
                "mechanism": {
                    "type": "rotary",
                    "shaft": "vertical",
                    "bodies": [{"shape": "given", "inertia": "4 kgcm²"}],
                },
                "moves": [{"angle": "100 rev", "speed": speed, "acceleration": "30000 rpm/s"}],
                "motor": {"inertia": "0.75 kgcm²"},
            }
        )["E_regen"]

    assert returned("3000 rpm") - returned("600 rpm") == pytest.approx(22.5, rel=1e-3)


@pytest.mark.parametrize("seed", range(40))
def test_a_separate_calculation_agrees(seed):
    axis = random_axis(seed)
    loaded = {} if "stage" in axis else {"bearing": {"radial_offset": "20 mm"}, "life": "20000 h"}
    found = numbers(changed(case_of(axis) | NAMED | loaded, {"gearbox.no_load_torque": "0.3 Nm"}))
    expected = plain.results(axis, 10, 0.95, 2.5e-4, 120, no_load=0.3)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-3, abs=1e-9)


@pytest.mark.parametrize("law", [None, "MS", "MSC33", "modified-trapezoid", "harmonic"])
def test_without_losses_all_energy_comes_back(law):
    """On the level that is the kinetic energy at the top speed; from a slow lift, the potential energy."""
    lossless = {"mechanism.friction": 0, "mechanism.efficiency": 1, "gearbox.efficiency": 1}
    level = changed(BELT, lossless | ({"moves.0.law": law, "moves.0.accelerate": None} if law else {}))
    found = numbers(level)
    inertia = 60 * 0.04**2 / 100 + 2.5e-4
    assert found["E_regen"] == pytest.approx(inertia * (found["n_1max"] * math.pi / 30) ** 2 / 2, rel=1e-3)
    lift = changed(LIFT, lossless | ({"moves.0.law": law, "moves.1.law": law} if law else {}))
    assert numbers(lift)["E_regen"] == pytest.approx(60 * 9.81 * 0.5, rel=1e-3)


def test_what_comes_back_is_the_potential_energy_less_the_losses():
    found = numbers(changed(LIFT, {"mechanism.efficiency": 0.8, "mechanism.drag": "50 N"}))
    assert found["E_regen"] == pytest.approx((60 * 9.81 - 50) * 0.5 * (2 - 1 / 0.8) * (2 - 1 / 0.95), rel=1e-6)


@pytest.mark.parametrize("seed", range(16))
def test_a_move_and_its_own_trace_agree(tmp_path, seed):
    axis = random_axis(seed) | {"pretension": 1e5}  # a trace has no belt to limit its torque
    for move in axis["moves"]:  # a trace cannot tell a held load from a weight
        move.pop("hold", None)
        move["pause"] = move["pause"] or 1.5
    moved = numbers(case_of(axis) | NAMED)
    trace = write_trace(tmp_path / "run.csv", axis) | {"inertia": f"{moved['J_L']:e} kgm²", "trust_sign": "true"}
    trace["rest"] = f"{moved['n_2max'] / 1e6:e} rpm"
    traced = numbers({"method": "servo-axis", "trace": trace, "bearing": "separate", "brake": axis["brake"]} | NAMED)
    names = "T_2max", "T_2m", "n_2max", "n_2m", "ED", "Z", "T_1max", "T_rms", "T_th", "E_regen", "T_limit"
    assert {name: traced[name] for name in names} == pytest.approx(
        {name: moved[name] for name in names}, rel=4e-3, abs=0.02
    )


@pytest.mark.parametrize("seed", range(24))
def test_more_mass_never_turns_a_failed_check_into_a_pass(seed):
    """Only a counterweight can make a heavier load the easier one."""
    axis, failed = random_axis(seed) | {"counterweight": 0}, set()
    mass = "arm_mass" if axis["type"] == "rotary" else "mass"
    loaded = {} if "stage" in axis else {"bearing": {"radial_offset": "20 mm"}, "life": "20000 h"}
    for factor in 1, 2, 5, 12, 40, 200:
        found = verdicts(case_of(axis | {mass: axis[mass] * factor}) | NAMED | loaded)
        assert not [name for name in failed if found[name] in ("pass", "warning")]
        failed |= {name for name, verdict in found.items() if verdict == "fail"}
    assert failed or axis["type"] == "screw"


def test_a_short_move_becomes_a_triangle():
    found = numbers(changed(BELT, {"moves.0": {"distance": "0.1 m", "speed": "5 m/s", "acceleration": "10 m/s²"}}))
    assert (found["t_cycle"], found["n_2max"]) == pytest.approx((0.2, 1 / 0.04 * 30 / math.pi))


def test_the_peak_of_a_law_falls_on_an_instant():
    case = changed(
        BELT, {"moves.0": {"distance": "1 m", "time": "1 s", "law": "polynomial-345"}, "mechanism.friction": 0}
    )
    assert numbers(case)["F_max"] == pytest.approx(60 * 10 / math.sqrt(3), rel=1e-12)


def test_pint_quantities_of_either_kind_are_read():
    import pint

    move = {"angle": "90 deg", "speed": pint.Quantity(30, "rpm"), "acceleration": pint.Quantity(20, "rad/s**2")}
    table = {
        "type": "rotary",
        "shaft": "vertical",
        "drag": pint.Quantity(2, "N*m"),
        "bodies": [{"shape": "given", "inertia": "1 kgm²"}],
    }
    result = calculated(BELT | {"mechanism": table, "moves": [move]})
    assert result.values["T_2max"].magnitude == pytest.approx(22)
