"""On random cases, a reader who does what page one says gets what it promises."""

import math

import pytest

from report_engine.study.canonical import canonical_tree
from report_engine.study.reserves import reserves
from tests.methods.amounts import Amount, scaled, typed
from tests.methods.random_cases import MAKERS, random_case, with_units_named
from tests.methods.remedies import PLACES, sentences_in
from tests.support import calculated, changed, study_of

HOLDING = ("pass", "warning")
every_method = pytest.mark.parametrize("method", MAKERS)


def advice_on(study):
    """Each check's name, with a key and the figure to type there."""
    for part in study.sizing.parts:
        for check in part.sheet.checks:
            for sentence in sentences_in(check.remedy) if check.remedy else ():
                for name, key in PLACES.get(sentence.key, {}).items():
                    value = dict(sentence.arguments)[name]
                    figure = f"{value.number:.{6 if value.exact else 3}e} {value.symbol.unit.label}"
                    yield part.prefix + check.condition.id, part.prefix + key, figure


@every_method
def test_a_remedys_figure_meets_its_check_and_fails_no_other(method):
    followed = 0
    for seed in range(70):
        study = study_of(typed(with_units_named(random_case(method, seed))))
        case, before = canonical_tree(study), dict(study.sizing.checks())
        for name, key, figure in advice_on(study):
            after = calculated(changed(case, {key: figure})).checks
            # The two tables share one check, which may go on to the other.
            assert name not in after or after[name].verdict == "pass" or name == "table_range", (seed, name, figure)
            held = (other for other in after if other not in before or before[other].verdict.holds)
            assert [other for other in held if after[other].verdict not in HOLDING] == [], (seed, name, figure)
            followed += 1
    assert followed > 10


TIMES = {"index_time", "dwell_time", "duration", "accelerate", "constant", "decelerate", "pause"}
SPEEDS = {"index_rate", "speed", "speed_from", "speed_to", "power"}
FORCES = {"torque", "radial_force", "axial_force"}


def heavier(case, factor):
    for body in case.get("load", {}).get("bodies", []):
        if "material" in body:
            body["density"] = Amount({"steel": 7850, "aluminium": 2700}[body.pop("material")], "kg/m³")
    loads = {"mass", "density", "inertia", "force", "power", "holding_torque", "starting_torque"} | FORCES
    places = ("load", "follower", "segments", "cycle", "move")
    return case | {place: scaled(case[place], loads, factor) for place in places if place in case}


def faster(case, factor):
    gear = case if case["method"] == "worm-gearbox" else case.get("reducer", {})
    gear.setdefault("motor", {"speed": Amount(1400, "rpm")})
    case = scaled(scaled(case, TIMES, 1 / factor), SPEEDS, factor)
    return case | {place: scaled(case[place], FORCES, factor**2) for place in ("cycle", "move") if place in case}


@every_method
def test_a_case_changed_by_its_stated_reserve_still_holds(method):
    tried = 0
    for seed in range(1000):
        found = reserves(study_of(typed(with_units_named(random_case(method, seed)))))
        for reserve, change in zip(found, (heavier, faster), strict=False):
            percent = 100 * (reserve.factor - 1)
            stated = math.floor(percent) if percent >= 10 else math.floor(10 * percent) / 10
            for share in stated, stated / 2:
                case = change(with_units_named(random_case(method, seed)), 1 + share / 100)
                assert calculated(typed(case)).verdict in HOLDING, (seed, reserve.of, share)
        tried += bool(found)
        if tried == 12:
            break
    assert tried == 12
