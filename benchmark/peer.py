"""The example's rotary table in efficalc: our report's steps, four plots and MathJax, printed through Chromium."""

import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
from efficalc import PI, Calculation, Comparison, FigureFromMatplotlib, Heading, Input, Title, brackets, sqrt
from efficalc.report_builder import ReportBuilder
from matplotlib.figure import Figure


def plot(caption: str, x: np.ndarray, *panels: list[np.ndarray], logarithmic: bool = False) -> None:
    figure = Figure(figsize=(4.7, 1 + 0.8 * len(panels)))
    for axes, lines in zip(figure.subplots(len(panels), squeeze=False).flat, panels, strict=True):
        for line in lines:
            axes.plot(x, line)
        axes.set(xlabel="x", ylabel="y", yscale="log" if logarithmic else "linear")
        axes.grid()
    FigureFromMatplotlib(figure, caption)


def rotary_table() -> None:
    """The curves only have the size and the number of ours, and the table values are typed in."""
    Title("Rotary table")
    Heading("Inputs")
    stations, time, angle = Input("S", 8), Input("t", 0.3, "s"), Input(r"\alpha", 180, "deg")
    kind, table, diameter = Input("k", 1), Input("m_1", 15, "kg"), Input("D_1", 0.5, "m")
    count, part, radius = Input("z_2", 8), Input("m_2", 3, "kg"), Input("r_2", 0.2, "m")
    stiffness, rating, limit = Input("R", 42000, "Nm/rad"), Input("M_r", 248, "Nm"), Input("M_l", 264, "Nm")
    idling = Input("M_b", 11.1, "Nm")

    Heading("Rough sizing")
    disc = Calculation("I_1", table * diameter**2 / 8, "kgm^2", "Moment of inertia", "1")
    parts = Calculation("I_2", count * part * radius**2, "kgm^2", "Moment of inertia", "1")
    own = Calculation("I_i", 0, "kgm^2", "Inertia of the gearbox", "2")
    inertia = Calculation("I_t", own + disc + parts, "kgm^2", "Total moment of inertia", "3")
    rate = Calculation("N", angle / (6 * time), "1/min", "Index rate", "26")
    step = Calculation(r"\gamma", 2 * PI / stations, "rad", "Step angle", "31")
    sharpness = Calculation("C_a", 5.528, None, "Acceleration factor", "Table 3")
    swiftness = Calculation("C_v", 1.76, None, "Velocity factor", "Table 3")
    Calculation(r"\epsilon_{max}", sharpness * step / time**2, "rad/s^2", "Peak angular acceleration", "4")
    Calculation(r"\omega_{max}", swiftness * step / time, "rad/s", "Peak angular velocity", "5")
    seconds = np.linspace(0, 0.6, 400)
    wave = np.sin(2 * np.pi * seconds / 0.3) * (seconds < 0.3)
    plot("Motion", seconds, [wave.cumsum().cumsum()], [wave.cumsum()], [wave])
    torque = Calculation("M_i", 6.283 * sharpness * inertia / (stations * time**2), "Nm", "Inertia torque", "6")
    friction = Calculation("M_f", 0, "Nm", "Friction torque", "9")
    work = Calculation("M_W", 0, "Nm", "Working torque", "11")
    rough = Calculation("M_{t,0}", 1.5 * torque + friction + work, "Nm", "Peak torque, rough", "12")
    for_speed = Calculation("C_s", 1.23, None, "Speed factor", "Table 1")
    for_life = Calculation("C_l", 1.32, None, "Life factor", "Table 2")
    Calculation("M_{r,0}", for_speed * for_life * rough, "Nm", "Required rating, rough", "23")

    Heading("Sizing with stiffness")
    frequency = Calculation("f", 0.159 * sqrt(stiffness / inertia), "Hz", "Natural frequency", "27")
    ratio = Calculation("n", frequency * time, None, "Frequency ratio", "28")
    Comparison(ratio, ">=", 8, description="Frequency ratio")
    torsion = Calculation("C_t", 1 + 2.321 / ratio**0.8675, None, "Torsion factor")
    ratios = np.linspace(3, 24, 200)
    plot("Torsion factor", ratios, [1 + 2.321 / ratios**0.8675])
    peak = Calculation("M_t", torsion * torque + friction + work, "Nm", "Peak output torque", "12")
    plot("Output torque", seconds, [69 * wave, 69 * wave + 12 * np.sin(171 * seconds), np.full(400, 94.8)])
    required = Calculation("M_{r,req}", for_speed * for_life * peak, "Nm", "Required rating", "23")
    Comparison(required, "<=", rating, description="Torque for the required life")
    Comparison(peak, "<=", limit, description="Peak torque")
    Calculation("M_d", rating / (for_speed * for_life), "Nm", "Usable torque", "13")
    reached = Calculation("C_{l,max}", rating / (for_speed * peak), None, "Life factor reached", "23")
    Calculation("L_h", 40000 * brackets(reached / 1.62) ** (10 / 3), "h", "Life")
    rates = np.linspace(50, 150, 60)
    plot("Life", rates, [1e5 * (100 / rates) ** 8, np.full(60, 20000)], logarithmic=True)

    Heading("Sizing the drive")
    Calculation("Q", 100 * torsion * torque / peak, r"\%", "Share of inertia", "14")
    for_drive = Calculation("C_c", 0.987, None, "Drive torque factor", "Table 3")
    drive = Calculation("M_c", 400 * for_drive * peak / (stations * angle) + idling, "Nm", "Peak drive torque", "15")
    speed = Calculation("N_c", rate / kind, "1/min", "Drive speed")
    power = Calculation("P_{max}", drive * speed / 9550, "kW", "Peak power", "17")
    Calculation("P_{av}", power / 2, "kW", "Mean power", "18")
    smoothed = brackets(0.1 * torque + friction + work) * rate / (9595.5 * stations) + idling * speed / 9550
    Calculation("P_{av,S}", smoothed, "kW", "Mean power with a flywheel", "19")
    flywheel = 4 * inertia * brackets(360 * swiftness / (stations * angle)) ** 2
    Calculation("I_{c,min}", flywheel, "kgm^2", "Required flywheel", "20")


chromium, mathjax, target = sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])
page = target.with_suffix(".html")
html = ReportBuilder(rotary_table).get_html_as_str()
page.write_text(re.sub(r'src="https://[^"]*mathjax[^"]*"', f'src="{mathjax.as_uri()}"', html), encoding="utf-8")
flags = ["--headless", "--disable-background-networking", *["--no-sandbox"] * (os.getuid() == 0)]
# The budget makes Chromium wait until MathJax has finished. It is virtual time, so nothing waits idly.
printing = ["--virtual-time-budget=10000", f"--print-to-pdf={target}"]
subprocess.run([chromium, *flags, *printing, page.as_uri()], check=True, capture_output=True)
