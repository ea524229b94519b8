import json

import jsonschema
import pytest
import yaml

from report_engine.resources import beside_the_code
from report_engine.study.schema import case_schema
from tests.support import EXAMPLES, ROOT, case_id, example

SCHEMA = case_schema()
STARTERS = [*beside_the_code("starter.yaml"), ROOT / "templates/starters/own.yaml"]


def test_it_is_a_valid_schema():
    assert jsonschema.validators.validator_for(SCHEMA).check_schema(json.loads(json.dumps(SCHEMA))) is None


@pytest.mark.parametrize("case", EXAMPLES + STARTERS, ids=case_id)
def test_every_shipped_case_validates(case):
    assert list(jsonschema.Draft7Validator(SCHEMA).iter_errors(yaml.safe_load(case.read_text("utf-8")))) == []


@pytest.mark.parametrize(
    "change", [{"lief": "1 h"}, {"life": None}, {"life": 20000}, {"motion.law": "XY"}, {"method": "belt"}]
)
def test_an_editor_marks_mistakes(change):
    assert not jsonschema.Draft7Validator(SCHEMA).is_valid(example("cam-indexer/rotary-table", change))


def test_every_key_has_a_description_and_an_example_that_fits_it():
    keys = [key for model in SCHEMA["definitions"].values() for key in model["properties"].values()]
    assert len(keys) > 200
    for key in keys:
        assert key["description"]
        jsonschema.Draft7Validator(key | {"definitions": SCHEMA["definitions"]}).validate(key["examples"][0])
