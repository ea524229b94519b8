"""A plot is the same whatever Matplotlib's settings are, and drawing it leaves the calling program as it was."""

import json
import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor, wait

import matplotlib.style
import pytest
from matplotlib import patheffects

from report_engine.document.figures.sweep_plot import sweep_plot
from report_engine.document.text.localizer import Localizer
from report_engine.study.exploring.sweep import sweep
from report_engine.study.loading.loader import load_file
from tests.document.plots import KINDS, svg_of
from tests.support import CASES, ROOT

ODD_CHOICES = {
    "axes.autolimit_mode": "round_numbers",
    "axes.axisbelow": False,
    "axes.grid.which": "both",
    "axes.prop_cycle": "cycler(color='rg', linestyle=[':', '--'], alpha=[0.2, 0.3])",
    "font.family": "No such font",
    "font.sans-serif": "No such font",
    "font.style": "italic",
    "font.weight": "bold",
    "grid.linestyle": ":",
    "legend.loc": "center",
    "lines.dash_capstyle": "round",
    "lines.linestyle": "-.",
    "lines.marker": "x",
    "lines.solid_capstyle": "round",
    "lines.solid_joinstyle": "bevel",
    "markers.fillstyle": "left",
    "path.effects": [patheffects.withStroke(linewidth=4, foreground="red")],
    "path.sketch": (3, 20, 2),
    "svg.fonttype": "none",
    "svg.hashsalt": "salt",
    "svg.id": "host",
    "xtick.alignment": "left",
    "xtick.direction": "in",
    "ytick.alignment": "top",
    "ytick.direction": "inout",
}


def odd_settings():
    """Give settings in which every switch is thrown, and every number and colour is another."""
    odd = matplotlib.RcParams()
    for name, usual in matplotlib.rcParamsDefault.items():
        if name.startswith(("_", "backend", "pdf.", "ps.")):
            continue
        if isinstance(usual, bool):
            odd[name] = not usual
        elif isinstance(usual, int | float):
            odd[name] = usual + 1 if isinstance(usual, int) else 0.7 * usual + 0.1
        elif name.endswith("color"):
            odd[name] = "#ff00ff80"
        elif name.endswith("size") and isinstance(usual, str):
            odd[name] = 31
        elif usual is None and name.endswith(("alpha", "linewidth")):
            odd[name] = 0.3
    odd.update(ODD_CHOICES)
    return odd


@pytest.fixture(scope="module")
def draw_all():
    swept = sweep(load_file(CASES / "worm-gearbox/mixer.yaml"), "load.torque=50..3000 Nm", 4)
    return lambda: [*map(svg_of, KINDS.values()), sweep_plot(swept, Localizer("en"))]


def test_a_hosts_settings_change_no_byte(draw_all):
    usual = draw_all()
    with matplotlib.rc_context(odd_settings()):
        assert draw_all() == usual
    with matplotlib.style.context("classic"):
        assert draw_all() == usual


def test_four_threads_draw_the_same_and_the_host_never_sees_other_settings(draw_all):
    usual, together = draw_all(), threading.Barrier(4)

    def draw():
        together.wait()
        return draw_all()

    with matplotlib.rc_context(odd := odd_settings()), ThreadPoolExecutor(4) as pool:
        drawings = [pool.submit(draw) for _ in range(4)]
        while wait(drawings, timeout=0.005).not_done:
            assert {name: matplotlib.rcParams[name] for name in odd} == dict(odd)
    assert [drawing.result() for drawing in drawings] == [usual] * 4


FIRST_PLOTS = """
import json, logging, os, sys
from concurrent.futures import ThreadPoolExecutor
from tests.document.plots import KINDS, svg_of

def state():
    logger = logging.getLogger("matplotlib")
    return dict(os.environ), sys.stdout, sys.stderr, logger.level, logger.handlers[:], logging.root.handlers[:]

assert "matplotlib" not in sys.modules
before = state()
with ThreadPoolExecutor(4) as pool:
    print(json.dumps(list(pool.map(svg_of, KINDS.values()))))
assert state() == before and "matplotlib.pyplot" not in sys.modules
"""


@pytest.mark.parametrize("home", ["new", "unwritable"])
def test_a_first_run_from_four_threads_is_silent_and_ignores_the_users_matplotlibrc(tmp_path, home):
    (tmp_path / "matplotlibrc").write_text("text.usetex: True\nlines.marker: x\nfont.size: 30\nno.such.key: 1\n")
    if home == "unwritable":
        (tmp_path / home).write_text("No folder can be made in a file, not even by root.")
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("MPL", "XDG_"))}
    environment |= {"HOME": str(tmp_path / home), "PYTHONPATH": str(ROOT), "SOURCE_DATE_EPOCH": "86400"}
    command = [sys.executable, "-c", FIRST_PLOTS]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout) == [svg_of(chart) for chart in KINDS.values()]
