"""Charts of every kind, and a reader of their SVG that finds values by the numbers on the axes."""

import math
import re
from typing import NamedTuple
from xml.etree import ElementTree

import numpy as np

from report_engine.document.figures.plots import Plotter
from report_engine.document.figures.svg import GREY
from report_engine.document.text import fonts
from report_engine.document.text.localizer import Localizer
from report_engine.sheet import units as u
from report_engine.sheet.charts import (
    Band,
    BarChart,
    Layer,
    LineChart,
    Panel,
    RecordingChart,
    RightAxis,
    Series,
    Stack,
    level,
)
from report_engine.sheet.expressions import Symbol
from report_engine.sheet.text import say

COLOUR = "#1f4e79"


def quantity(name, meaning, unit=u.ONE):
    return Symbol(name, unit, "", label=(("en", meaning),))


TIME, TORQUE, SPEED = quantity("t", "Time"), quantity("T_2", "Torque"), quantity("n", "Speed")
_X = [step / 100 for step in range(301)]
_WAVE = [40 * math.sin(3 * x) for x in _X]
_PANELS = [
    Panel(TORQUE, [Series(_X, _WAVE), level(_X, 45, "limit", tag="Limit"), Series([1], [5], "point")]),
    Panel(SPEED, [Series([0, 3], [20, 3e5], "other"), Series([2, 2], [50, 50], "phase")], logarithmic=True),
]
_STACK = Stack(_X, [Layer(_WAVE, "Lift"), Layer([10] * len(_X), "Belt")])
_STARTS = [Series(_X[::step], [0] * len(_X[::step]), "point") for step in (100, 5)]
KINDS = {
    "lines": LineChart(TIME, _PANELS),
    "bars": BarChart(TORQUE, [("Load", 30), ("Rotor", 70)], [level((0, 1), 60, "limit", tag="Size 2")]),
    "recording": RecordingChart(
        LineChart(TIME, [Panel(SPEED, [Series(_X, _WAVE), level(_X, 2, "limit"), starts]) for starts in _STARTS]),
        [Band([(step / 10, step / 10 + 0.05) for step in range(30)], "rest", say("legend.rest"))],
    ),
    "twin and stack": LineChart(
        TIME, [Panel(TORQUE, [level(_X, 55, "limit")], stack=_STACK, right=RightAxis(SPEED, [Series(_X, _X)]))]
    ),
}


def svg_of(chart, language="en", colour=COLOUR):
    return Plotter(Localizer(language), colour).picture(chart).svg


class Word(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float
    colour: str

    @property
    def middle(self):
        return self.baseline - 0.33 * self.size


class Drawing:
    def __init__(self, svg):
        root = ElementTree.fromstring(svg)
        self.width, self.height = map(float, root.get("viewBox").split()[2:])
        self.paths = root.findall("{*}path")
        self.words = [_word(text) for text in root.findall("{*}text")]
        self.texts = [word.text for word in self.words]

    def outlines(self, **style):
        """Give the corners of every line or shape with these attributes."""
        chosen = [path for path in self.paths if all(path.get(name) == value for name, value in style.items())]
        pieces = [piece for path in chosen for piece in path.get("d").split("M")[1:]]
        return [np.array(re.findall(r"-?[\d.]+", piece), dtype=float).reshape(-1, 2) for piece in pieces]

    def numbers(self, side):
        """Give the place and the value of each number on one side of a plot that has one panel."""
        grey = [word for word in self.words if word.colour == GREY and re.fullmatch(r"−?[\d.\u202f]+", word.text)]
        lowest = max(word.baseline for word in grey)
        if side == "bottom":
            found = [((word.left + word.right) / 2, word) for word in grey if word.baseline == lowest]
        else:
            upright = [word for word in grey if word.baseline < lowest]
            found = [(word.middle, word) for word in upright if (word.left < self.width / 2) == (side == "left")]
        return [(place, float(word.text.replace("−", "-").replace("\u202f", ""))) for place, word in found]

    def values(self, outline, side="left"):
        """Read corners off the axes, as a reader would."""
        across, up = (np.polyfit(*np.transpose(self.numbers(name)), 1) for name in ("bottom", side))
        return np.transpose([np.polyval(across, outline[:, 0]), np.polyval(up, outline[:, 1])])

    def faults(self):
        """Give the texts that leave the picture or touch another."""
        words = [word for word in self.words if word.text.strip()]
        outside = [
            word.text
            for word in words
            if word.left < 0 or word.right > self.width or not 0.7 * word.size < word.baseline < self.height - 1
        ]
        touching = [
            (word.text, other.text)
            for index, word in enumerate(words)
            for other in words[:index]
            if min(word.right, other.right) - max(word.left, other.left) > 0.05
            and abs(word.middle - other.middle) < 0.42 * (word.size + other.size)
        ]
        return outside + touching


def _word(element):
    left, size = float(element.get("x")), float(element.get("font-size"))
    is_math = element.get("font-family").startswith(fonts.MATH.family)
    face = fonts.MATH_ITALIC if element.get("font-style") else fonts.MATH if is_math else fonts.SANS
    text = element.text.replace("\u00a0", " ")
    return Word(text, left, left + size * fonts.width(text, face), float(element.get("y")), size, element.get("fill"))
