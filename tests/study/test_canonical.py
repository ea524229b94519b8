import pytest

from report_engine.study.canonical import canonical_case, data_files
from report_engine.study.evaluation import evaluate
from report_engine.study.loading.loader import load_standalone
from report_engine.study.results import result_of
from tests.methods.branches import BRANCHES
from tests.support import EXAMPLES, case_id, example, study_of

ROWS = [{"designation": f"W{size}", "size": size, "ratio": 30, "rated_torque": f"{size} Nm"} for size in range(1, 900)]
AWKWARD = {
    "long catalogue": example("worm-gearbox/mixer", {"catalog": ROWS}),
    "text that YAML would type": example(
        "cf2/rotary-table",
        {
            "report": {
                "title": "null",
                "number": "007",
                "notes": "a: b\n  # c\u00a0\n-\u00a0d:\u00a0e",
                "date": "Mai 2026",
            }
        },
    ),
    "ambiguous digits": example("cf2/rotary-table", {"decimal": "comma", "load.bodies.1.mass": "1,125 kg"}),
    "variants of every kind": example(
        "cam-indexer/table-with-motor",
        {
            "variants": [
                {"name": "cf2", "set": {"method": "cf2", "motion.law": None}},
                {"name": "fewer", "set": {"load.bodies.1": None, "reducer.gearbox": "DKM063-15"}},
                {"name": "same", "set": {}},
                {"name": "none", "set": {"motion.stations": 12}},
            ]
        },
    ),
}
CASES = {case_id(path): path for path in EXAMPLES} | BRANCHES | AWKWARD


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_the_embedded_case_stands_alone_and_gives_itself_again(case):
    study = study_of(case)
    again = evaluate(load_standalone(canonical_case(study), "case.yaml", data_files(study)))
    assert result_of(again, "") == result_of(study, "")
    assert canonical_case(again) == canonical_case(study)
