from itertools import accumulate
from math import atan, cos, degrees, pi, radians, sqrt

import numpy as np

from .common import G, Outcome, catalog, choose
from .laws import curves, peaks


def roller(case):
    rows = catalog("cam-rollers")
    by_diameter = sorted(rows, key=lambda row: row["diameter"])
    return choose(case.get("roller"), rows, by_diameter, lambda unit: _roller(case, unit))


def _sharpest(law, rise, run):
    _, slope, bend = curves(law)
    return 1 / (abs(bend) * rise / run**2 / (1 + (slope * rise / run) ** 2) ** 1.5).max()


def _roller(case, unit):
    r, n_cam, out = case["cam"]["mean_radius"], case["cam"]["speed"], Outcome(unit)
    follower, material, r_roller = case["follower"], case.get("material", {}), unit["diameter"] / 2
    m, spring, omega = follower["mass"], follower.get("spring", {"rate": 0, "preload": 0}), n_cam * pi / 30
    heights = [0, *accumulate(segment.get("stroke", 0) for segment in case["segments"])]
    rows, rho, rho_inner = [], np.inf, np.inf
    for index, segment in enumerate(case["segments"]):
        h, phi = abs(segment.get("stroke", 0)), radians(segment["angle"])
        C_v, C_a = peaks(segment["law"]) if h else (0, 0)
        speed = C_v * h * omega / phi
        lifting = m * C_a * h * (omega / phi) ** 2 + segment.get("force", 0) + m * G * follower.get("vertical", False)
        force = lifting + spring["rate"] * (spring["preload"] + max(heights[index : index + 2]) - min(heights))
        angle = atan(speed / (r * omega))
        spin = r / r_roller * n_cam + 60 * speed / (2 * pi * r_roller)
        rows.append((segment["angle"] / 360, spin, force / cos(angle), degrees(angle), force * speed, lifting))
        if h:
            rho = min(rho, _sharpest(segment["law"], h, r * phi))
            rho_inner = min(rho_inner, _sharpest(segment["law"], h, (r - unit["width"] / 2) * phi))
    q, n, F, alpha, P, lifting = np.array(rows).T
    stiffness = material.get("modulus", 210e9) / (pi * unit["width"] * (1 - material.get("poisson", 0.3) ** 2))
    v = out.values
    v.update(n_cam=n_cam, n_eq=q @ n, P_eq=((q * n) @ F ** (10 / 3) / (q @ n)) ** 0.3)
    v.update(L_10h=16666 / v["n_eq"] * (unit["dynamic_rating"] / v["P_eq"]) ** (10 / 3), rho_min=rho * 1000)
    v.update(F_max=F.max(), alpha_max=alpha.max(), n_max=n.max(), P_max=P.max(), M_drive=P.max() / omega)
    v["F_allowed"] = unit["static_rating"] / case.get("safety", 3)
    pressures = {"sigma_max": r} | ({"sigma_flank": rho - r_roller} if rho > r_roller else {})
    for name, radius in pressures.items():
        v[name] = sqrt(F.max() * stiffness * (1 / unit["diameter"] + 1 / (2 * radius))) / 1e6
    out.check("life", case["life"], v["L_10h"])
    out.check("static", F.max(), v["F_allowed"])
    out.check("pressure_angle", alpha.max(), 30, "warning" if alpha.max() <= 45 else "incomplete")
    v["rho_inner"] = rho_inner * 1000
    out.check("undercut", r_roller, rho_inner)
    out.check("roller_speed", n.max(), unit["max_speed"])
    if "allowed_pressure" in material:
        out.check("hertz", max(v[name] for name in pressures), material["allowed_pressure"] / 1e6)
    elif (pressure := max(v[name] for name in pressures)) > 1500:
        out.check("hertz", pressure, 1500, "incomplete")
    if "spring" in follower:
        out.check("lift_off", lifting.max(), spring["rate"] * spring["preload"])
    return out
