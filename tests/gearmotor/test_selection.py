"""The pair that is selected, against trying every pair."""

import pytest

from report_engine.study.canonical import canonical_case
from report_engine.study.evaluation import evaluate
from report_engine.study.loading.loader import load_standalone
from tests.gearmotor import plain_selection
from tests.gearmotor.cases import case_of, result_of, verdicts
from tests.gearmotor.drives import random_catalogues, random_drive
from tests.support import study_of


@pytest.mark.parametrize("seed", range(20))
def test_it_is_the_one_that_trying_all_gives(seed):
    drive, gears, motors = random_catalogues(seed)
    result = result_of(drive, gears, motors)
    assert (result.selected, result.motor_selected) == plain_selection.selected(drive, gears, motors)
    if result.selected:
        products = {one["designation"]: one for one in gears + motors}
        named = result_of(drive, products[result.selected], products[result.motor_selected])
        assert verdicts(named) == verdicts(result)


@pytest.mark.parametrize("seed", range(0, 84, 7))
def test_the_archived_case_selects_the_same(seed):
    study = study_of(case_of(*random_catalogues(seed)) if seed % 3 else case_of(random_drive(seed)))
    again = evaluate(load_standalone(canonical_case(study), "case.yaml"))
    assert again.sizing.selected() == study.sizing.selected()
    assert canonical_case(again) == canonical_case(study)
