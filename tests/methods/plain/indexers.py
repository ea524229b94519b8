"""cam-indexer and cf2."""

from math import pi, sqrt

import numpy as np

from . import load as loads
from .common import Outcome, at_most, catalog, choose
from .laws import oscillator

SPEED_FACTOR = [25, 50, 75, 100, 150, 200, 300, 500, 750], [0.81, 1, 1.13, 1.23, 1.39, 1.52, 1.71, 2, 2.25]
LIFE_FACTOR = [4e3, 8e3, 12e3, 16e3, 20e3, 30e3, 40e3], [0.81, 1, 1.13, 1.23, 1.32, 1.49, 1.62]
TABLE_3 = {  # C_a, C_v, p, C_c at Q = 0, 25, 50, 75 and 100 %
    "MS": (5.528, 1.760, 2.321, [1.760, 1.404, 1.197, 1.071, 0.987]),
    "MSC20": (5.999, 1.528, 3.5, [1.527, 1.219, 1.039, 0.930, 0.857]),
    "MSC33": (6.616, 1.404, 4.9, [1.404, 1.120, 0.955, 0.855, 0.788]),
    "MSC50": (8.010, 1.275, 7, [1.275, 1.017, 0.867, 0.777, 0.716]),
}


def timing(motion, unit=None):
    """Angle, index time, running rate and actual rate."""
    angle, time, dwell, rate = (motion.get(key) for key in ("index_angle", "index_time", "dwell_time", "index_rate"))
    if time is None:
        time = angle / (6 * rate) if angle and rate else 60 / rate - dwell if rate else dwell * angle / (360 - angle)
    if rate is None:
        rate = angle / (6 * time) if dwell is None else 60 / (time + dwell)
    angle = angle or 6 * rate * time
    if unit:
        if unit["index_angle"] < angle:
            time *= unit["index_angle"] / angle
        angle = unit["index_angle"]
    return angle, time, angle / (6 * time), rate


def fitting(motion, rows):
    angle = timing(motion)[0]
    rows = [row for row in rows if row["stations"] == motion["stations"] and row["index_angle"] <= angle * 1.001]
    rows = [row for row in rows if motion.get("law") in (None, row.get("law"))]
    if "index_angle" in motion:
        rows = [row for row in rows if row["index_angle"] >= angle * 0.999]
    largest = {row["size"]: row["index_angle"] for row in sorted(rows, key=lambda row: row["index_angle"])}
    return sorted((row for row in rows if row["index_angle"] == largest[row["size"]]), key=lambda row: row["size"])


def factor(table, x):
    columns, values = table
    return values[-1] * (x / columns[-1]) ** 0.3 if x > columns[-1] else float(np.interp(x, columns, values))


def life_at(life_factor):
    lives, factors = LIFE_FACTOR
    within = min(max(life_factor, factors[0]), factors[-1])
    return float(np.interp(within, factors, lives)) * (life_factor / within) ** (10 / 3)


def indexer(case):
    rows = catalog("munzinger")
    return choose(case.get("gearbox"), rows, fitting(case["motion"], rows), lambda unit: _indexer(case, unit))


def _indexer(case, unit):
    housings = {(row["series"], row["size"]): row for row in catalog("munzinger-housings")}
    unit = housings.get((unit.get("series"), unit.get("size")), {}) | unit
    load, drive, out = case["load"], case.get("drive", {}), Outcome(unit)
    S, k = case["motion"]["stations"], case["motion"].get("cam_type", 1)
    alpha, t, N, N_a = timing(case["motion"], unit)
    C_a, C_v, p, drive_factors = TABLE_3[unit["law"]]
    I_t = loads.inertia(load) + unit.get("inertia", 0)
    M_i, M_f, M_W = 6.283 * C_a * I_t / (S * t**2), loads.friction(load), loads.work(load)
    C_s, C_l = factor(SPEED_FACTOR, N_a), factor(LIFE_FACTOR, case["life"])
    R = 1 / (1 / unit["stiffness"] + loads.compliance(load))
    f = 0.159 * sqrt(R / I_t)
    n = f * t
    C_t = 1 + p * n**-0.8675
    estimate = C_t if n >= 8 else max(C_t, 1.5, oscillator(unit["law"], n))
    C_t = case.get("torsion_factor") or estimate
    M_t, rough = C_t * M_i + M_f + M_W, 1.5 * M_i + M_f + M_W
    M_r, M_l, M_b = unit["dynamic_rating"], unit["torque_limit"], unit["friction_torque"]
    Q = 100 * C_t * M_i / M_t
    C_c = float(np.interp(Q, [0, 25, 50, 75, 100], drive_factors))
    M_c = 400 * k * C_c * M_t / (S * alpha) + M_b
    P_max = M_c * N / k / 9.55
    v = out.values
    v.update(alpha=alpha, t_index=t, N=N, N_a=N_a, N_c=N / k, I_t=I_t, M_i=M_i, M_f=M_f, M_W=M_W, C_s=C_s, C_l=C_l)
    v.update(accel_max=2 * pi * C_a / (S * t**2), omega_max=2 * pi * C_v / (S * t), R=R, f=f, n=n, C_t=C_t, M_t=M_t)
    v.update(M_t_rough=rough, M_r_rough=C_s * C_l * rough, M_r_req=C_s * C_l * M_t, M_d=M_r / (C_s * C_l))
    v.update(L_h=life_at(M_r / (C_s * M_t)), Q=Q, C_c=C_c, M_c=M_c, P_max=P_max, P_av=P_max / 2)
    v["P_av_flywheel"] = (0.1 * M_i + M_f + M_W) * N / (9.5955 * S) + M_b * N / k / 9.55
    v["I_c_min"] = 4 * I_t * (360 * k * C_v / (S * alpha)) ** 2
    if "flywheel" in drive:
        for name, M in (("M_c_max", M_l), ("M_c_max_life", v["M_d"])):
            v[name] = 2 * sqrt(drive["flywheel"] / I_t * M * max(0, M - M_t))
    out.check("life", v["M_r_req"], M_r)
    out.check("torque_limit", M_t, M_l)
    out.check("frequency_ratio", 8, n, "warning" if n >= 4 else "incomplete")
    if C_t < 0.8 * estimate:
        out.checks["torsion_factor"] = "warning"
    if N_a >= 0.99 * N and drive.get("flywheel", np.inf) < v["I_c_min"]:
        out.checks["flywheel"] = "warning"
    if not (at_most(N_a, 750) and at_most(case["life"], 40000)):
        out.checks["table_range"] = "warning"
    if "holding_torque" in load:
        out.check("holding", load["holding_torque"], M_l)
    if "brake_torque" in drive:
        out.check("brake", drive["brake_torque"], v.get("M_c_max"))
    if loads.has_unlisted_mass(load):
        out.cannot_pass("life", "torque_limit", "brake")
    return out


def cf2(case):
    rows = catalog("miksch-cf2")
    return choose(case.get("gearbox"), rows, fitting(case["motion"], rows), lambda unit: _cf2(case, unit))


def _cf2(case, unit):
    load, S, out = case["load"], case["motion"]["stations"], Outcome(unit)
    beta, t, n_s, N_a = timing(case["motion"], unit)
    J, M_R, M_w = loads.inertia(load), loads.friction(load), loads.work(load)
    M_i = J * 6.28 * 72 * pi * n_s**2 / (S * beta**2)
    M_a = (468 * M_i + 720 * (M_R + M_w)) / (S * beta)
    v = out.values
    v.update(n_s=n_s, N_a=N_a, beta=beta, t_index=t, J=J, M_i=M_i, M_R=M_R, M_w=M_w, M_T=M_i + M_R + M_w)
    v.update(omega_max=4 * pi / (S * t), accel_max=2 * pi * 6.28 / (S * t**2))
    v.update(K=468 / (S * beta), M_a=M_a, P=M_a * n_s / (9.55 * 0.8))
    speeds = [speed for speed in (25, 50, 100, 150, 200, 300) if f"torque_at_{speed}" in unit]
    if at_most(n_s, speeds[-1]):
        rating = float(np.interp(n_s, speeds, [unit[f"torque_at_{speed}"] for speed in speeds]))
        v["M_u"] = min(rating, unit["static_torque"])
    out.check("torque", v["M_T"], v.get("M_u"))
    if "holding_torque" in load:
        out.check("holding", load["holding_torque"], unit["static_torque"])
    if loads.has_unlisted_mass(load):
        out.cannot_pass("torque")
    if "shafts" in load:
        v["n"] = 0.159 * sqrt(1 / (loads.compliance(load) * J)) * t
        out.check("frequency_ratio", 8, v["n"], "incomplete")
    return out
