"""A plot shows its values where its axes say, and its labels can be read."""

import io
import random
import re
from itertools import pairwise

import numpy as np
import pytest
from PIL import Image

from report_engine.document.figures.plots import Plotter
from report_engine.document.figures.plotting.scales import round_scale, twin_scales
from report_engine.document.figures.svg import GREY, INK, RED
from report_engine.document.figures.sweep_plot import sweep_plot
from report_engine.document.text.localizer import Localizer
from report_engine.document.word.pictures import painted
from report_engine.sheet.charts import MOST_LAYERS, Layer, LineChart, Panel, RightAxis, Series, Stack, level
from report_engine.sheet.text import say
from report_engine.study.exploring.sweep import sweep
from report_engine.study.loading.loader import load_file
from tests.document.plots import COLOUR, KINDS, SPEED, TIME, TORQUE, Drawing, quantity, svg_of
from tests.support import CASES


def drawn(*series, **more):
    return Drawing(svg_of(LineChart(TIME, [Panel(TORQUE, series, **more)])))


def main_line(x, y):
    drawing = drawn(Series(x, y))
    [outline] = drawing.outlines(stroke=COLOUR)
    return drawing.values(outline)


def near(expected, within):
    return pytest.approx(np.array(expected, dtype=float), abs=within)


def in_grey(svg):
    """Give a function of two values: the lightness of a black-and-white print there, from 0 to 255."""
    drawing, pixels = Drawing(svg), Image.open(io.BytesIO(painted(svg).content)).convert("RGBA")
    paper = Image.alpha_composite(Image.new("RGBA", pixels.size, "white"), pixels).convert("L")
    across, up = (np.polyfit(*np.transpose(drawing.numbers(side))[::-1], 1) for side in ("bottom", "left"))
    zoom = paper.width / drawing.width
    return lambda x, y: paper.getpixel((round(zoom * np.polyval(across, x)), round(zoom * np.polyval(up, y))))


def test_a_line_lies_where_its_axes_say():
    assert main_line([0, 1, 3.7], [-12, 45, 8]) == near([(0, -12), (1, 45), (3.7, 8)], 0.02)


def test_decades_are_evenly_spaced():
    drawing = drawn(Series([0, 1], [10, 10**2.5]), logarithmic=True)
    places = {value: place for place, value in drawing.numbers("left")}
    assert list(places) == [10, 100, 1000]
    [outline] = drawing.outlines(stroke=COLOUR)
    assert outline[:, 1] == near([places[10], (places[100] + places[1000]) / 2], 0.02)


def test_bars_are_as_high_as_their_values():
    drawing = Drawing(svg_of(KINDS["bars"]))
    reading = np.polyfit(
        *np.transpose([(word.middle, float(word.text)) for word in drawing.words if word.colour == GREY]), 1
    )
    tops = [bar[:, 1].min() for bar in drawing.outlines(stroke=None)]
    assert np.polyval(reading, tops) == near([30, 70], 0.02)
    assert {"Load", "Rotor", "30", "70", "Size 2"} <= set(drawing.texts)


@pytest.mark.parametrize(
    ("values", "steps", "ticks"),
    [
        ((-0.3, 0.1 + 0.2), 6, [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]),
        ((0, 97), 4, [0, 25, 50, 75, 100]),
        ((1010, 1290), 3, [1000, 1100, 1200, 1300]),
        ((0, 3e-20), 3, [0, 1e-20, 2e-20, 3e-20]),
        ((0, 0), 2, [0, 0.5, 1]),
    ],
)
def test_ticks_are_round_and_just_cover_the_values(values, steps, ticks):
    assert round_scale(values, steps).ticks == ticks


def test_a_long_wave_is_simplified_by_less_than_can_be_seen():
    x = np.linspace(0, 8, 2000)
    thin = main_line(x.tolist(), (40 * np.sin(x)).tolist())
    assert len(thin) < 300
    assert np.interp(x, *thin.T) == near(40 * np.sin(x), 0.2)  # a unit is about a point high


def test_a_spike_of_one_sample_stays():
    thin = main_line(range(2000), [30 * (x == 777) for x in range(2000)])
    assert len(thin) < 10 and thin[thin[:, 1].argmax()] == near((777, 30), 0.2)


@pytest.mark.parametrize("back_to", [0, 40])
def test_a_line_that_turns_back_keeps_its_turn(back_to):
    x = [*range(100), *range(100, back_to - 1, -1)]
    thin = main_line(x, [5] * len(x))[:, 0]
    assert (thin[0], thin.max(), thin[-1]) == pytest.approx((0, 100, back_to), abs=0.02)


@pytest.mark.parametrize("kind", KINDS)
def test_any_number_of_plots_can_share_a_page(kind):
    svg = svg_of(KINDS[kind])
    assert set(re.findall(r"<(\w+)", svg)) == {"svg", "path", "text"}
    assert not re.search(r" (id|style|class|href)=|url\(", svg)
    families = {family for listed in re.findall(r'font-family="([^"]*)"', svg) for family in listed.split(", ")}
    assert families == {"Report Sans", "Report Math", "Report Fallback"}
    assert Drawing(svg).faults() == []


def test_numbers_have_the_languages_decimal_sign_and_symbols_their_subscripts():
    chart = LineChart(TIME, [Panel(TORQUE, [Series([0, 1], [0, 7])])])
    assert "0.2" in Drawing(svg_of(chart, "en")).texts
    german = Drawing(svg_of(chart, "de"))
    assert "0,2" in german.texts and "0.2" not in german.texts
    letter, index = german.words[german.texts.index("T") :][:2]
    assert index.text == "2" and index.size < letter.size and index.baseline > letter.baseline


@pytest.mark.parametrize("text", [r"$\frac{a$ b_c^2 \$", "<sub>x</sub> &amp;", "_hidden", "two\nlines"])
def test_a_users_text_is_neither_mathtext_nor_markup(text):
    named = quantity("x", text)
    panel = Panel(named, [level((0, 1), 1, "limit", tag=text)], stack=Stack([0, 1], [Layer([1, 1], text)]))
    texts = [found.strip() for found in Drawing(svg_of(LineChart(named, [panel]))).texts]
    assert texts.count(text.replace("\n", " ")) == 4


def test_labels_neither_touch_nor_leave_the_picture():
    chance = random.Random(1)
    for _ in range(20):
        size, start = 10 ** chance.uniform(-6, 9), chance.choice([0, -1, 1234.5])
        x = [start * size, (start + chance.uniform(1, 9)) * size]
        tags = [level(x, x[1], "other", tag="W" * chance.randint(1, 20)) for _ in range(chance.randint(0, 4))]
        right = chance.choice([None, RightAxis(SPEED, [Series(x, x[::-1], "second")], from_zero=False)])
        assert drawn(Series(x, x), *tags, from_zero=False, right=right).faults() == []


def test_a_title_or_a_tag_that_is_too_wide_is_cut_short():
    wordy = quantity("F", "A force whose description goes on and on " * 3)
    drawing = Drawing(svg_of(LineChart(wordy, [Panel(wordy, [level((0, 1), 1, "limit", tag="株" * 24)])])))
    assert drawing.texts.count("F") == 2 and "株" * 19 + "…" in drawing.texts
    assert drawing.faults() == []


def test_each_line_of_twin_axes_is_read_on_its_own_side():
    speed = Series([0, 1, 2], [0, 2900, -700], "second", say("legend.cycle"))
    chart = LineChart(TIME, [Panel(TORQUE, [Series([0, 2], [3, 11])], right=RightAxis(SPEED, [speed]))])
    picture = Plotter(Localizer("en"), COLOUR).picture(chart)
    drawing = Drawing(picture.svg)
    (torque, left_key), (speeds, right_key) = (
        sorted(drawing.outlines(stroke=colour), key=lambda line: -np.ptp(line[:, 0])) for colour in (COLOUR, INK)
    )
    assert drawing.values(torque) == near([(0, 3), (2, 11)], 0.01)
    assert drawing.values(speeds, "right") == near([(0, 0), (1, 2900), (2, -700)], 1)
    for key, title in (left_key, "Torque "), (right_key, "Speed "):
        word = drawing.words[drawing.texts.index(title)]
        assert 0 < word.left - key[:, 0].max() < 8 and abs(word.middle - key[0, 1]) < 1.5
    assert [entry.role for entry in picture.legend] == ["second"]


def test_twin_axes_share_their_grid_lines_and_their_zero():
    chance = random.Random(2)
    for _ in range(300):
        both = [[chance.choice([0, -1, 1]) * 10 ** chance.uniform(-2, 4) for _ in range(2)] for _ in range(2)]
        steps = chance.randint(3, 5)
        left, right = twin_scales(*both, steps)
        assert len(left.ticks) == len(right.ticks) <= steps + 2
        for values, scale in zip(both, (left, right), strict=True):
            assert scale.limits[0] <= min(values) and max(values) <= scale.limits[1]
        if all(min(values) <= 0 <= max(values) for values in both):
            assert left.ticks.index(0) == right.ticks.index(0)


def test_long_titles_of_twin_axes_give_way_to_their_symbols():
    long = quantity("P", "Power that all the axes together draw from the bus")
    drawing = Drawing(svg_of(LineChart(TIME, [Panel(long, [], right=RightAxis(long, [Series([0, 1], [0, 1])]))])))
    assert drawing.texts.count("P") == 2 and drawing.faults() == []


def test_layers_pile_up_from_zero_and_negative_ones_hang_below():
    stack = Stack([0, 4], [Layer([20, 20], "Belt"), Layer([30, -30], "Lift")])
    svg = svg_of(LineChart(TIME, [Panel(TORQUE, [], stack=stack)]))
    grey_at = in_grey(svg)
    belt, lift = grey_at(0.2, 10), grey_at(0.2, 30)
    assert belt < lift < 255
    # The lift's 30 − 15 t stands on the belt's 20 until t = 2, and then hangs from zero.
    expected = {(1.2, 30): lift, (1.2, 34): 255, (2.2, 22): 255, (2.2, 10): belt, (1.8, -3): 255}
    expected |= {(3.2, -16): lift, (3.2, -22): 255}
    assert {place: grey_at(*place) for place in expected} == expected
    numbers = [value for _, value in Drawing(svg).numbers("left")]
    assert min(numbers) <= -30 and max(numbers) >= 50


@pytest.mark.parametrize("colour", [COLOUR, "#ffdd00", "#000000"])
def test_layers_differ_in_grey_and_each_has_its_key(colour):
    names = [f"A rather long name of axis {number}" for number in range(MOST_LAYERS)]
    stack = Stack([0, 1], [Layer([10, 10], name) for name in names])
    svg = svg_of(LineChart(TIME, [Panel(TORQUE, [], stack=stack)]), colour=colour)
    grey_at = in_grey(svg)
    greys = [grey_at(0.5, 10 * number + 5) for number in range(MOST_LAYERS)]
    assert all(lighter - darker >= 18 for darker, lighter in pairwise(greys)) and greys[-1] <= 243
    drawing = Drawing(svg)
    shades = dict.fromkeys(path.get("fill") for path in drawing.paths if not path.get("stroke"))
    for name, shade in zip(names, shades, strict=True):
        (_, key), word = drawing.outlines(fill=shade), drawing.words[drawing.texts.index(name)]
        assert 0 < word.left - key[:, 0].max() < 8 and key[:, 1].min() < word.middle < key[:, 1].max()
    assert drawing.faults() == []


def test_more_layers_than_shades_are_refused():
    with pytest.raises(ValueError, match="told apart"):
        drawn(stack=Stack([0, 1], [Layer([1, 1], str(number)) for number in range(MOST_LAYERS + 1)]))


def test_a_sweeps_curves_end_at_the_top_and_its_verdict_is_flagged():
    swept = sweep(load_file(CASES / "worm-gearbox/mixer.yaml"), "load.torque=50..3000 Nm", 9)
    assert max(use for point in swept.points for use in point.utilisations.values() if use) > 3
    drawing = Drawing(sweep_plot(swept, Localizer("en")))
    curves = [drawing.values(line) for line in drawing.outlines(stroke="#0072b2") if line[0, 0] <= 440]
    assert max(curve[:, 1].max() for curve in curves) == pytest.approx(200, abs=1)
    poles = [drawing.values(line)[0, 0] for line in drawing.outlines(stroke=RED) if line[0, 0] == line[-1, 0]]
    assert poles and poles == pytest.approx([change.after.number for change in swept.verdict_changes], abs=0.5)
    assert drawing.faults() == []
