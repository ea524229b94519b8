"""The rotary table in efficalc, printed through Chromium: fewer steps, and no plots or selection."""

import os
import re
import subprocess
import sys
from pathlib import Path

from efficalc import Calculation, Comparison, Heading, Input, Title, sqrt
from efficalc.report_builder import ReportBuilder


def rotary_table() -> None:
    Title("Rotary table")
    Heading("Inputs")
    stations, time, angle = Input("S", 8), Input("t", 0.3, "s"), Input(r"\alpha", 180, "deg")
    table, diameter = Input("m_1", 15, "kg"), Input("D", 0.5, "m")
    part, radius = Input("m_2", 3, "kg"), Input("r", 0.2, "m")
    stiffness, rating, limit = Input("R", 42000, "Nm/rad"), Input("M_r", 248, "Nm"), Input("M_l", 264, "Nm")
    Heading("Calculation")
    rate = Calculation("N", angle / (6 * time), "1/min")
    inertia = Calculation("I_t", table * diameter**2 / 8 + stations * part * radius**2, "kgm^2")
    torque = Calculation("M_i", 6.283 * 5.528 * inertia / (stations * time**2), "Nm")
    frequency = Calculation("f", 0.159 * sqrt(stiffness / inertia), "Hz")
    ratio = Calculation("n", frequency * time)
    peak = Calculation("M_t", (1 + 2.321 / ratio**0.8675) * torque, "Nm")
    Comparison(Calculation("M_{req}", 1.23 * 1.32 * peak, "Nm"), "<=", rating)
    Comparison(peak, "<=", limit)
    drive = Calculation("M_c", 400 * 0.987 * peak / (stations * angle) + 11.1, "Nm")
    Calculation("P", drive * rate / 9550, "kW")


chromium, target = sys.argv[1], Path(sys.argv[2])
page = target.with_suffix(".html")
# Its page loads the formula typesetter from the network. Leaving that out keeps the run offline, and flatters the peer.
html = ReportBuilder(rotary_table).get_html_as_str()
page.write_text(re.sub(r"<(script|link)\b[^>]*https?://[^>]*>(\s*</script>)?", "", html), encoding="utf-8")
flags = ["--headless", "--disable-background-networking", *["--no-sandbox"] * (os.getuid() == 0)]
subprocess.run([chromium, *flags, f"--print-to-pdf={target}", page.as_uri()], check=True, capture_output=True)
