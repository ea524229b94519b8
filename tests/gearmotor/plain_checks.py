"""The verdict of each check of a pair, with none of the product's code."""

import math

from tests.gearmotor import plain_load as load

RANK = ("pass", "warning", "incomplete", "fail")


def within(actual, limit):
    return actual <= limit * (1 + 1e-9)


def judged(actual, limit, otherwise="fail"):
    return "pass" if within(actual, limit) else otherwise


def worst(listed):
    return max(listed, key=RANK.index)


def speed_verdict(pair):
    if not pair.on_mains:
        return judged(0.6 * pair.w_N, pair.w_max, "warning")
    off = abs(pair.w_N / pair.w_wanted - 1)
    return judged(off, pair.drive.get("speed_tolerance", 0.05), "fail" if off > 0.25 else "warning")


def _gear(pair, found):
    gear, drive = pair.gear, pair.drive
    rated, input_speed = gear["rated_torque"], gear.get("input_speed", 1400)
    usable = rated * min(1, 1.07 * input_speed / found["n_1max"])
    peak = gear.get("peak_torque", rated * (2 if pair.is_worm else 1.5))
    yield "torque", judged(found["f_B"] * found["T_2"], usable)
    yield "gear_peak", judged(found["T_2max"], peak if pair.on_mains else usable)
    yield "speed", speed_verdict(pair)
    if "max_speed" in gear:
        yield "input_speed", judged(found["n_1max"], gear["max_speed"])
    else:
        yield "input_speed", judged(found["n_1max"], 1.3 * input_speed, "incomplete")
    if pair.is_worm and pair.backward_inertia() <= 0:
        yield "emergency_torque", "fail"
    elif pair.brake == "motor":
        yield "emergency_torque", judged(found["T_2stop"], peak)
    elif pair.eta_G < 0.5:
        yield "emergency_torque", "pass"
    if pair.on_mains:
        yield "gear_protection", judged(pair.T_N * pair.i * pair.eta_G, rated, "warning")
    if pair.on_mains and not within(found["f_a"], 10):
        yield "inertia", "warning"
    if not within(0.7 * pair.estimated_factor(), found["f_B"]):
        yield "service_factor", "warning"
    if "frame" in pair.motor and "min_frame" in gear and "max_frame" in gear:
        yield "frame", "pass" if gear["min_frame"] <= pair.motor["frame"] <= gear["max_frame"] else "fail"
    if "bearing" in drive:
        yield "radial_force", _radial_force(pair, found)


def _radial_force(pair, found):
    drive = pair.drive
    if "radial_force" not in pair.gear:
        return "incomplete"
    allowed = pair.gear["radial_force"] / (2 if drive["bearing"].get("position") == "end" else 1)
    is_too_low = "stage" not in drive and "diameter" in drive and found["F_R"] < 2 * found["T_2"] / drive["diameter"]
    return worst([judged(found["F_R"], allowed), "incomplete" if is_too_low else "pass"])


def _motor_load(pair, move):
    if not within(max(pair.steady_load(move), pair.overhauling_load(move)), 1.4 * pair.T_N):
        return "fail"
    is_strict = not pair.on_mains and (pair.drive["type"] == "hoist" or move["lasts"] > 60)
    return judged(pair.steady_load(move), pair.T_N, "fail" if is_strict else "warning")


def _on_inverter(pair, found):
    yield "motor_start", judged(pair.breakaway(), pair.available(0))
    hardest = max(
        abs(pair.motor_torque(move, place, acceleration)) / pair.available(speed)
        for move, place, speed, acceleration in pair.instants()
    )
    yield "motor_peak", judged(hardest, 1)
    yield "motor_heat", judged(found["T_th"], pair.T_N)


def _heat_on_mains(pair, found):
    if "no_load_starts" in pair.motor:
        return judged(found.get("T_th", math.inf), pair.T_N)
    if "starting_current_ratio" in pair.motor and within(found.get("T_th", math.inf), pair.T_N):
        return "pass"
    return "incomplete" if within(pair.thermal_torque(with_starts=False), pair.T_N) else "fail"


def _time_to_rest(pair, move):
    if pair.brake == "motor":
        return pair.delay + pair.stop()["t_B"] if pair.stop() else math.inf
    # The move coasts with its own mass, and an unbalance is where it brakes least.
    T_L = min(load.sense_of(move) * pair.motor_torque(move, place) for place in move["places"])
    inertia = pair.J_drive + load.output_inertia(pair.drive, move) / pair.i**2
    return inertia * pair.w_N / T_L if T_L > 0 else math.inf


def _on_mains(pair, found):
    motor = pair.motor
    weakest = min(pair.k_A, motor.get("pull_up_torque_ratio", 0.7 * pair.k_A))
    yield "motor_start", judged(pair.breakaway(), 0.81 * weakest * pair.T_N)
    longest = found.get("t_start", math.inf)
    yield "start_time", judged(longest, 3, "incomplete" if longest > 10 else "warning")
    yield "motor_heat", _heat_on_mains(pair, found)
    if "no_load_starts" in motor:
        an_hour = sum(map(pair.equivalent_starts, pair.cycle)) * 3600 / pair.t_cycle
        yield "starts", judged(an_hour, motor["no_load_starts"]) if "t_start" in found else "incomplete"
    for move, following in zip(pair.cycle, pair.cycle[1:] + pair.cycle[:1], strict=True):
        reverses = move["way"] * following["way"] < 0
        if move["lasts"] < pair.start(move)["t_A"] or (reverses and move.get("pause", 0) < _time_to_rest(pair, move)):
            yield "move_time", "incomplete"


def _brake(pair, found):
    drive = pair.drive
    if pair.brake == "motor" and pair.T_W:
        yield "brake", judged(2 * pair.T_W / pair.i, pair.T_B)
    if pair.brake == "none" and (pair.T_W or drive["type"] == "hoist"):
        runs_away = any(
            abs(load.weight(drive, move, place)) > load.friction(drive, move) / 2
            for move in pair.moves
            for place in move["places"]
        )
        yield "brake", "fail" if runs_away or drive["type"] == "hoist" else "warning"
    if pair.brake == "motor" and "brake_energy" in pair.motor and "E_brake" in found:
        yield "brake_energy", judged(found["E_brake"], pair.motor["brake_energy"])


def _wheel_slip(pair):
    def slips(move, place, acceleration):
        return abs(load.force(pair.drive, move, place, acceleration, move["share"])) > load.grip(pair.drive, move)

    rolls_off = any(abs(load.weight(pair.drive, move)) > load.grip(pair.drive, move) for move in pair.moves)
    if rolls_off or any(slips(move, 0, 0) for move in pair.moves):
        return "fail"
    return "warning" if any(slips(*instant) for instant in pair.hardest_instants()) else "pass"


def _rope_goes_slack(pair):
    is_hoist, has_counterweight = pair.drive["type"] == "hoist", bool(pair.drive.get("counterweight"))
    starts = [pair.start(move)["acceleration"] for move in pair.moves if pair.on_mains]
    if any((is_hoist and -start >= load.G) or (has_counterweight and start >= load.G) for start in starts):
        return True
    braking = (pair.T_B + pair.T_W / pair.i) / pair.J_0 / pair.turns
    return is_hoist and pair.brake == "motor" and braking >= load.G


def verdicts(pair):
    """Give the verdict of each check that is listed."""
    found = pair.results()
    supply = _on_mains if pair.on_mains else _on_inverter
    listed = dict([*_gear(pair, found), *supply(pair, found), *_brake(pair, found)])
    listed["motor_load"] = worst(_motor_load(pair, move) for move in pair.moves)
    if pair.drive["type"] == "wheels":
        listed["wheel_slip"] = _wheel_slip(pair)
    if _rope_goes_slack(pair):
        listed["slack_rope"] = "warning"
    if pair.drive.get("ambient", 20) > 40:
        listed["ambient"] = "incomplete"
    return listed
