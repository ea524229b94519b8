"""Small cases and the ways in which these tests read them."""

import pytest

from report_engine.inputs.errors import InputError
from report_engine.study.loading.loader import load_file
from report_engine.study.options import Options

TABLE = """\
method: cam-indexer
report:
  title: Drehteller für Gehäuse
motion:
  stations: 8
  index_angle: 180°
  index_time: 0,3 s
load:
  bodies:
    - {shape: cylinder, mass: 15 kg, diameter: 500 mm}
life: 20000 h
"""
WORM = """\
method: worm-gearbox
load: {torque: 100 Nm, speed: 35 1/min}
service: {load_class: I, hours_per_day: 8}
"""


def loaded(folder, content, *settings):
    path = folder / "case.yaml"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return load_file(path, Options(settings=settings))


def problems(folder, content, *settings):
    with pytest.raises(InputError) as refused:
        loaded(folder, content, *settings)
    return refused.value.problems


def places(found):
    return [(problem.line, problem.key) for problem in found]
