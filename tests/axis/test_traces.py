"""Reading a trace, refusing a faulty one, and archiving it."""

import math
import random

import openpyxl
import pytest

import report_engine
from report_engine.study.exploring.reserves import reserves
from tests.axis.axes import numbers, verdicts
from tests.axis.branches import TRACED
from tests.support import changed, run, study_of, write_case

# Up to 1200 1/min in 0.2 s and down again, with 0.01 kgm² and a weight of 5 Nm.
ROWS = [
    (step, speed, round(5 + (0 if step >= 400 else 6.283 if step < 200 else -6.283), 3))
    for step in range(0, 2001, 2)
    for speed in [max(0, 1200 - abs(step - 200) * 6)]
]
HEAD = "t [ms]", "n [1/min]", "T [Nm]"


def text(rows=ROWS, separator=",", head=HEAD, number=str):
    return "\n".join(separator.join(cells) for cells in (head, *(map(number, row) for row in rows))) + "\n"


def german(number):
    return f"{number:,}".translate(str.maketrans(",.", ".,"))


def traced(tmp_path, content, **keys):
    path = tmp_path / "run.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return changed(
        TRACED, {f"trace.{name}": value for name, value in ({"file": str(path), "inertia": "0.01 kgm²"} | keys).items()}
    )


def scope(torque_every=1, torque_until=2000, unit="Nm (Torque)"):
    """As TwinCAT Scope exports two channels with their own times."""
    torques = [(time, torque) for time, _, torque in ROWS[::torque_every] if time <= torque_until]
    lines = ["Name\tproject", "File\tC:\\scope\\run.csv", "Starttime of export\t1329597\tMontag, 2. Mai 2022", "", ""]
    lines += ["Name\tn\tName\tT", "Data-Type\tREAL64\tData-Type\tREAL64", "SampleTime[ms]\t2\tSampleTime[ms]\t2"]
    lines += [f"Unit\t(None)\tUnit\t{unit}", "Unit Offset\t0\tUnit Offset\t0", ""]
    for place, (time, speed, _) in enumerate(ROWS):
        cells = time, speed, *(torques[place] if place < len(torques) else ("", ""))
        lines.append("\t".join(str(cell).replace(".", ",") for cell in cells))
    return "\r\n".join([*lines, "", "EOF", ""])


SCOPE = {"time": None, "speed": {"from": "n", "unit": "rpm"}}
FORMS = {
    "plain": (text(), {}),
    "german": (text(separator=";", number=german).encode("cp1252"), {}),
    "decimal comma": (text(separator="\t", number=lambda number: str(number).replace(".", ",")).encode("utf-16"), {}),
    "quoted": (text(number=lambda number: f'"{str(number).replace(".", ",")}"'), {}),
    "title and units row": ("Run 7\n\nt,n,T\n" + text(head=("ms", "1/min", "Nm")), {}),
    "units in the case": (
        text(head="tnT"),
        {
            name: {"from": heading, "unit": unit}
            for name, heading, unit in zip(("time", "speed", "torque"), "tnT", ("ms", "rpm", "Nm"), strict=True)
        },
    ),
    "other units": (
        text(
            [(time / 1000 + 50, speed * 6, torque * 100) for time, speed, torque in ROWS],
            head=("t/s", "n (deg/s)", "T in Ncm"),
        ),
        {},
    ),
    "reversed": (
        text([(time, speed, -torque) for time, speed, torque in ROWS]),
        {"torque": {"from": "T", "reversed": "true"}},
    ),
    "scope": (scope(), SCOPE),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same(tmp_path, form):
    case = traced(tmp_path, FORMS[form][0], **FORMS[form][1]) | (
        {"decimal": "comma"} if form in ("german", "decimal comma", "quoted") else {}
    )
    found = numbers(case)
    assert (found["t_cycle"], found["n_2max"], found["T_2max"], found["Z"]) == pytest.approx((2, 1200, 11.283, 1800))
    assert found["T_1max"] == pytest.approx(11.283 / 9.5 + 2.5e-4 * 10 * 200 * math.pi)
    assert found["ED"] == pytest.approx(19.8)


def test_a_workbook_and_channels_at_their_own_times(tmp_path):
    book = openpyxl.Workbook()
    for row in HEAD, *ROWS:
        book.active.append(row)
    book.save(tmp_path / "run.xlsx")
    assert numbers(traced(tmp_path, "", file=str(tmp_path / "run.xlsx"))) == numbers(traced(tmp_path, text()))
    assert numbers(traced(tmp_path, scope(torque_every=3), **SCOPE))["T_2max"] == 11.283


def with_row(place, row):
    return [*ROWS[:place], row, *ROWS[place + 1 :]]


FAULTS = {
    "time stands": (text(with_row(500, (998, 0, 5))), {}, 502, "rise"),
    "empty cell": (text(with_row(700, (1400, 0, ""))), {}, 702, "is empty"),
    "not a number": (text(with_row(700, (1400, "nan", 5))), {}, 702, "found 'nan'"),
    "two decimal signs": (text([(0, 0, 0.5), *with_row(700, (1400, 0, "5,25"))[1:]], ";"), {}, 702, "decimal"),
    "unquoted decimal comma": (text(with_row(700, (1400, 0, "5,25"))), {}, 702, "more cells"),
    "ambiguous": (text(separator=";"), {}, 2, "ambiguous"),
    "open cycle": (text(ROWS[:150]), {}, 151, "ends as it begins"),
    "reversed sign": (
        text([(time, speed, -torque) for time, speed, torque in ROWS]),
        {},
        None,
        "against the acceleration",
    ),
    "no unit": (text(head="tnT"), {}, 1, "has no unit"),
    "two units": (text(), {"time": {"from": "t", "unit": "s"}}, 1, "in s and in ms"),
    "wrong unit": (text(head=("t [ms]", "n [mm/s]", "T [Nm]")), {}, 1, "linear speed"),
    "no column": (text(), {"torque": "M"}, 1, "has no column 'M'"),
    "no times": (text(), {"time": None}, 1, "column of times"),
    "at rest": (text(ROWS[300:]), {}, None, "at rest throughout"),
    "short channel": (scope(torque_until=1000), SCOPE, 512, "same span"),
    "scope in percent": (scope(unit="% (Percent)"), SCOPE, 6, "percentage"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_faulty_trace_is_refused_at_its_row(tmp_path, fault):
    content, keys, line, words = FAULTS[fault]
    with pytest.raises(report_engine.InputError) as refusal:
        numbers(traced(tmp_path, content, **keys))
    [problem] = refusal.value.problems
    assert problem.file.endswith("run.csv") and problem.line == line and words in problem.message, problem


def test_the_foot_of_a_ramp_is_no_weight(tmp_path):
    level = traced(tmp_path, text([(time, speed, round(torque - 5, 3)) for time, speed, torque in ROWS]))
    assert "brake" not in verdicts(level | {"brake": "none"})
    lifting = report_engine.calculate(report_engine.load(traced(tmp_path, text())))
    assert lifting.checks["brake"].actual.magnitude == pytest.approx(0.5)


def test_smoothing_calms_the_speed_and_leaves_the_torque(tmp_path):
    chance = random.Random(1)
    noisy = text([(time, round(speed + chance.uniform(-5, 5), 2), torque) for time, speed, torque in ROWS])
    raw, calm = (numbers(traced(tmp_path, noisy, **keys)) for keys in ({}, {"smooth": "40 ms"}))
    assert calm["T_1max"] == pytest.approx(2.758, rel=0.03) and raw["T_1max"] > 1.2 * calm["T_1max"]
    assert calm["T_2max"] == raw["T_2max"]
    assert [verdicts(traced(tmp_path, noisy, smooth=width))["smooth"] for width in ("40 ms", "80 ms")] == [
        "pass",
        "warning",
    ]


def test_the_reserves_scale_the_trace():
    load, speed = reserves(study_of(changed(TRACED, {"gearbox.acceleration_torque": "20 Nm", "shock_factor": 1})))
    assert (load.factor, speed.factor**2) == pytest.approx((20 / 15.47, 20 / 15.47), rel=1e-3)


def test_the_pdf_carries_the_trace(tmp_path):
    case = traced(tmp_path, scope(), **SCOPE) | {
        "variants": [{"name": "B", "set": {"trace.smooth": "9 ms"}}],
    }
    write_case(tmp_path / "case.yaml", changed(case, {"trace.file": "run.csv"}))
    run("build", "case.yaml", "--format", "pdf", cwd=tmp_path)
    (tmp_path / "run.csv").write_text(scope().replace("11,283", "12,283"))
    assert "trace.file" in run("diff", "output/case.pdf", "case.yaml", cwd=tmp_path).stdout
    (tmp_path / "run.csv").unlink()
    for arguments in ["verify"], ["extract", "-o", "back"], ["diff", "back/case.yaml"]:
        done = run(*arguments, "output/case.pdf", cwd=tmp_path)
        assert done.returncode == 0, done.stdout + done.stderr
    run("build", "back/case.yaml", "--format", "pdf", "-o", "again", cwd=tmp_path)
    assert (tmp_path / "again/case.pdf").read_bytes() == (tmp_path / "output/case.pdf").read_bytes()
