"""Each curve of the indexer's plots comes from the same equations as the tables."""

from ...drivetrain.motion.laws import LAWS
from ...drivetrain.motion.oscillator import response
from ...drivetrain.motion.timing_steps import TIME, N_a, cycle_times, t
from ...framework.openings import OwnTable
from ...sheet.builder import SheetBuilder
from ...sheet.charts import LineChart, Panel, Series, level, operating_point, spaced
from ...sheet.expressions import Symbol
from ...sheet.text import say
from ...sheet.units import NM
from . import equations as eq
from . import factors
from .case import IndexerCase

_TORQUE = Symbol("M", NM, "output_torque")


def output_torque(sheet: SheetBuilder, law_name: str) -> LineChart:
    law, times, time = LAWS[law_name], cycle_times(sheet), sheet[t]
    steady = [(sheet[eq.M_f] + sheet[eq.M_W]) * (moment <= time) for moment in times]

    def torque(accelerations: list[float]) -> list[float]:
        return [sheet[eq.M_i] * share + rest for share, rest in zip(accelerations, steady, strict=True)]

    rigid = [law.at(moment / time).acceleration / law.peak_acceleration for moment in times]
    series = [Series(times, torque(rigid), "main", say("legend.rigid"))]
    if eq.n in sheet:
        oscillator = response(law, sheet[eq.n])
        elastic = [oscillator.at(moment / time) for moment in times]
        series.append(Series(times, torque(elastic), "second", say("legend.oscillator")))
    series.append(level(times, sheet[eq.M_t], "limit", say("legend.value", value=eq.M_t)))
    return LineChart(TIME, [Panel(_TORQUE, series)])


def torsion_factor(sheet: SheetBuilder, law: str, own: OwnTable | None) -> LineChart:
    ratio = sheet[eq.n]
    least = eq.LEAST_FREQUENCY_RATIO
    ratios = spaced(min(2, 0.8 * ratio), least - 1e-6, 40) + spaced(least, max(24, 1.2 * ratio), 40)
    trial, curve = sheet.fork(), {}
    for other in ratios:
        trial.put(eq.n, other)
        if factor := own.at(trial, law) if own else factors.estimate_torsion(trial, law):
            curve[other] = factor
    curve = curve or {ratio: sheet[eq.C_t]}
    series = [
        Series(list(curve), list(curve.values()), "main", own.source if own else say("legend.estimate")),
        Series((least, least), (1, max(curve.values())), "limit", say("legend.value", value=eq.n_min)),
        operating_point(ratio, sheet[eq.C_t]),
    ]
    return LineChart(eq.n, [Panel(eq.C_t, series, from_zero=False)])


def life(sheet: SheetBuilder, law: str, case: IndexerCase) -> LineChart:
    """Plot the life as the whole cycle runs faster or slower, with the same product and load."""
    paces, trial, lives = spaced(0.5, 1.5, 30), sheet.fork(), []
    for pace in paces:
        trial.put(t, sheet[t] / pace)
        trial.put(N_a, sheet[N_a] * pace)
        trial.solve(eq.INERTIA_TORQUE)
        if not case.torsion_factor and trial.solve_if_known(eq.FREQUENCY_RATIO):
            factors.torsion(trial, law, case.own_tables.get(eq.C_t.name))
        trial.solve(eq.PEAK_TORQUE)
        factors.speed_factor(trial)
        lives.append(factors.reached_life(trial))
    rates = [sheet[N_a] * pace for pace in paces]
    series = [
        Series(rates, lives, "main", say("legend.value", value=eq.L_h)),
        level(rates, sheet[eq.L], "limit", say("legend.value", value=eq.L)),
        operating_point(sheet[N_a], sheet[eq.L_h]),
    ]
    return LineChart(N_a, [Panel(eq.L_h, series, logarithmic=True)])
