"""worm-gearbox, alone and as a cam's reducer."""

from math import inf

from .common import Outcome, at_most, catalog, choose
from .load import has_unlisted_mass

F_1 = {"I": [0.9, 1, 1.15, 1.25], "II": [1, 1.25, 1.5, 1.6], "III": [1.25, 1.5, 1.75, 1.9]}
MOTORS = [60, 90, 120, 180, 250, 370, 550, 750, 1100, 1500, 2200, 3000, 4000, 5500, 7500, 11e3, 15e3, 18.5e3, 22e3]
MOTORS += [1e3 * kilowatts for kilowatts in (30, 37, 45, 55, 75, 90, 110, 132, 160, 200, 250, 315)]


def column(x, limits, values):
    return next(value for limit, value in zip([*limits, inf], values, strict=True) if at_most(x, limit))


def worm(case, drives_cam=False):
    rows, n_1, wanted = catalog("dkm-worm"), case.get("motor", {}).get("speed", 1400), case["load"]["speed"]
    miss = {row["ratio"]: abs(n_1 / row["ratio"] / wanted - 1) for row in rows}
    miss = {i: off for i, off in miss.items() if not drives_cam or at_most(n_1 / i, 1.01 * wanted)}
    reach = max(case.get("speed_tolerance", 0.05), min(miss.values(), default=0))
    fitting = [row for row in rows if at_most(miss.get(row["ratio"], inf), reach)]
    fitting.sort(key=lambda row: (row["size"], miss[row["ratio"]]))
    return choose(case.get("gearbox"), rows, fitting, lambda unit: _worm(case, n_1, drives_cam, unit))


def _worm(case, n_1, drives_cam, unit):
    load, service, out = case["load"], case["service"], Outcome(unit)
    T, n_2 = load.get("torque") or 9.55 * load["power"] / load["speed"], n_1 / unit["ratio"]
    f_1 = column(service["hours_per_day"], [2, 8, 16], F_1[service["load_class"]])
    f_2 = column(service.get("ambient", 20), [20, 30, 40], [1, 1.3, 1.5, 1.9])
    f_3 = column(service.get("starts_per_hour", 10), [10, 50, 100], [1, 1.1, 1.2, 1.3])
    f_4 = column(service.get("duty", 1), [0.2, 0.4, 0.6, 0.8], [0.6, 0.77, 0.88, 0.95, 1])
    v = out.values
    v.update(f_1=f_1, f_2=f_2, f_3=f_3, f_4=f_4, T=T, T_req=T * max(1, f_1 * f_2 * f_3 * f_4), n_2=n_2)
    v["P_1"] = T * n_2 / (9.55 * unit["efficiency"])
    v["P_loss"] = v["P_1"] - T * n_2 / 9.55
    starting = 0 if drives_cam else load.get("starting_torque", 0) / 2 * n_2 / 9.55 / unit["efficiency"] ** 2
    if (needed := max(v["P_1"], starting)) <= MOTORS[-1]:
        v["P_motor"] = min(power for power in MOTORS if power >= needed)
    out.check("torque", v["T_req"], unit["rated_torque"])
    f_cam = column(case.get("cam_starts", 0), [10, 50, 100], [1, 1.1, 1.2, 1.3])
    if case.get("unsure") or not at_most(T * f_1 * f_2 * f_cam * f_4, unit["rated_torque"]):
        out.cannot_pass("torque")
    off = abs(n_2 / load["speed"] - 1)
    out.check(
        "speed", off, case.get("speed_tolerance", 0.05), "warning" if at_most(off, 0.25) else "fail", counts=False
    )
    if drives_cam and not at_most(n_2, 1.01 * load["speed"]) and out.checks["speed"] != "fail":
        out.checks["speed"] = "incomplete"
    if "starting_torque" in load:
        out.check("starting_torque", load["starting_torque"], 2 * unit["rated_torque"])
    if service.get("ambient", 20) > 50:
        out.checks["temperature"] = "incomplete"
    if not at_most(n_1, 1.05 * unit["input_speed"]):
        out.checks["input_speed"] = "incomplete"
    return out


def reducer(case, v):
    """`v` holds the cam's results."""
    if case["method"] == "cam-roller":
        load = {"torque": v["M_drive"], "speed": v["n_cam"]}
    elif case["method"] == "cf2":
        load = {"torque": v["M_a"] / 0.8, "speed": v["n_s"]}
    else:
        load = {"torque": v["M_c"], "speed": v["N_c"]}
    if "brake_torque" in case.get("drive", {}):
        load["starting_torque"] = case["drive"]["brake_torque"]
    stops = "N_a" in v and v["N_a"] < 0.99 * v.get("N", v.get("n_s"))
    service = ({"starts_per_hour": 60 * v["N_a"]} if stops else {}) | case["reducer"]["service"]
    of_cam = {"cam_starts": 60 * v["N_a"] if stops else 0, "unsure": has_unlisted_mass(case.get("load", {}))}
    return worm(case["reducer"] | of_cam | {"load": load, "service": service}, drives_cam=True)
