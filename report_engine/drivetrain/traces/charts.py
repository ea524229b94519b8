"""A recording is plotted as it was understood."""

from itertools import pairwise

import numpy as np

from ...sheet.arrays import Array
from ...sheet.charts import Band, LineChart, Panel, RecordingChart, Series, level
from ...sheet.text import say
from .. import symbols as sym
from ..charts import series_over_time
from ..motion.timing_steps import TIME
from . import signals
from .recording import Recording

_FINEST = 2000
"""So many places can be told apart along a recording's plot."""


def as_understood(recording: Recording) -> RecordingChart:
    """Show the samples with the rests, the starts and the threshold that were found in them."""
    time, rests = recording.time, recording.rests
    speed, torque = (series_over_time(time, recording.channels[name], _FINEST // 2) for name in ("speed", "torque"))
    reach, legend = rests.threshold - abs(rests.offset), say("legend.rest_threshold")
    thresholds = [level(speed.x, rests.offset + side * reach, "limit", legend) for side in (1, -1)]
    starts = time[np.maximum(rests.starts - 1, 0)]
    starts = starts[np.unique(np.rint(starts * _FINEST / time[-1]), return_index=True)[1]].tolist()
    counted = say("legend.starts", count=str(len(rests.starts)))
    marks = [Series(starts, [rests.offset] * len(starts), "point", counted)] if starts else []
    bands = (
        Band(_spans(time, rests.is_still), "rest", say("legend.rest")),
        Band(_spans(time, rests.creeps), "creep", say("legend.creep")),
    )
    panels = Panel(sym.n_2, [speed, *thresholds, *marks]), Panel(sym.T_2, [torque])
    return RecordingChart(LineChart(TIME, panels), [band for band in bands if band.spans])


def _spans(time: Array, of_steps: Array) -> list[tuple[float, float]]:
    """Give the stretches in which it is true. Of more than a plot can show, give those at evenly spaced moments."""
    if len(signals.run_starts(of_steps)) > _FINEST:
        moments = np.linspace(0, time[-1], _FINEST + 1)
        time, of_steps = moments, of_steps[np.searchsorted(time, moments[:-1], "right") - 1]
    edges = np.append(signals.run_starts(of_steps), len(of_steps))
    return [(float(time[first]), float(time[end])) for first, end in pairwise(edges) if of_steps[first]]
