"""The form follows from the models, with words for all of it."""

import re

import pytest
import yaml

from report_engine.app.form.builder import FormMaker
from report_engine.app.form.controls import Field
from report_engine.app.form.pasted_cells import column_named, columns_of
from report_engine.app.form.shapes import keys_in
from report_engine.app.project.folder import Project
from report_engine.app.words import HERE, words_in
from report_engine.inputs.defaults import LANGUAGES
from report_engine.inputs.errors import InputError, dotted
from report_engine.inputs.fields import Choice
from report_engine.inputs.model import ids_of
from report_engine.inputs.yaml.editing import tree_in, trees
from report_engine.inputs.yaml.tree import leaves
from report_engine.methods import METHODS
from report_engine.methods.reducers.keys import GearmotorReducer
from report_engine.resources import beside_the_code
from tests.support import CASES, EXAMPLES, calculated, case_id, example

ENTRIES = [
    entry
    for file in (*(HERE / "wording").iterdir(), *beside_the_code("form.yaml"))
    for entry in yaml.load(file.read_text("utf-8"), yaml.BaseLoader).items()
]


def fields_of(tree):
    form = FormMaker(Project(CASES).origin(), words_in("en"), ()).case(trees.editable(tree))
    return {control.name: control for control, _ in form.walk() if isinstance(control, Field)}


def models_below(model):
    yield model
    for key in keys_in(model).values():
        for shape in filter(None, (key.shape, key.shape.entry, key.shape.named)):
            for inner in shape.models:
                yield from models_below(inner)


def all_models():
    tops = [*(method.case for method in METHODS.values()), GearmotorReducer]
    return {model for top in tops for model in models_below(top)}


@pytest.mark.parametrize("case", EXAMPLES, ids=case_id)
def test_every_value_of_a_case_has_its_field(case):
    tree = tree_in(case.read_bytes(), "", None)
    fields = fields_of(tree)
    for path, text in leaves(tree):
        field = fields[dotted(path)]
        assert field.value in field.options if field.options else field.value == text.strip()


@pytest.mark.parametrize(
    ("shape", "shown"),
    [
        ("cylinder", "diameter inner_diameter length mass density material offset"),
        ("block", "length width height mass density material offset"),
        ("point", "mass radius"),
        ("given", "inertia mass offset"),
    ],
)
def test_a_body_shows_the_keys_of_its_shape(shape, shown):
    fields = fields_of({"method": "cf2", "load": {"bodies": [{"shape": shape}]}})
    found = {name.rpartition(".")[2] for name in fields if name.startswith("load.bodies.0.")}
    assert found == {"name", "shape", "count", "ratio", *shown.split()}


@pytest.mark.parametrize("name", ["belt", "rack", "screw", "rotary"])
def test_a_mechanism_hides_only_keys_that_it_would_refuse(name):
    case = example(f"servo-axis/{name}")
    fields, model = fields_of(case), METHODS["servo-axis"].case
    mechanism, move = keys_in(model)["mechanism"].shape.models[0], keys_in(model)["moves"].shape.entry.models[0]
    keys = {
        f"{path}.{key.name}": key
        for path, one in (("mechanism", mechanism), ("moves.0", move))
        for key in keys_in(one).values()
    }
    hidden = {name: key for name, key in keys.items() if key.shape.reader and name not in fields}
    assert len(hidden) > 5
    for key, declared in hidden.items():
        with pytest.raises(InputError, match=r"has no meaning|is given together"):
            calculated(example(f"servo-axis/{name}", {key: str(declared.example)}))


@pytest.mark.parametrize(
    ("name", "section", "ramp"), [("conveyor", "running", "ramp"), ("hoist", "moves.0", "acceleration")]
)
def test_a_gearmotor_asks_for_its_supply_first_and_offers_ramps_only_on_an_inverter(name, section, ramp):
    case = example(f"gearmotor/{name}", {"moves.0.acceleration": None} if name == "hoist" else {})
    on_mains, on_inverter = (fields_of(case | {"supply": supply}) for supply in ("mains", "inverter"))
    assert f"{section}.{ramp}" in on_inverter.keys() - on_mains.keys()
    assert on_mains[f"{section}.speed"].is_needed
    assert list(on_mains).index("supply") < list(on_mains).index("mechanism.type")


def test_a_key_that_is_unknown_or_does_not_fit_stays_in_sight():
    fields = fields_of({"method": "cf2", "lfie": "1 h", "load": {"bodies": [{"shape": "point", "width": "1 m"}]}})
    assert fields["lfie"].can_be_removed and fields["load.bodies.0.width"].can_be_removed


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_key_has_a_label_and_help_and_every_choice_a_word(language):
    words = words_in(language)
    for model in all_models():
        for key in keys_in(model).values():
            if key.hints.label:
                assert language in dict(key.hints.label.arguments)
                continue
            for group in "key", "help":
                names = [*(f"{group}.{name}.{key.name}" for name in ids_of(model)), f"{group}.{key.name}"]
                assert any(name in words for name in names) or (group, language) == ("help", "en"), names[0]
            if isinstance(key.shape.reader, Choice):
                assert all(f"choice.{key.name}.{word}" in words for word in key.shape.reader.choices)


def test_the_wording_and_the_sketches_name_keys_that_exist():
    keys = {f"{name}.{key}" for model in all_models() for name in ids_of(model) for key in model.model_fields}
    specific = {key.partition(".")[2] for key, _ in ENTRIES if re.fullmatch(r"(key|help)\.[^.]+\.\w+", key)}
    assert len(specific) > 250 and specific - keys == set()
    for file in beside_the_code("sketches/*.svg"):
        model = file.name.partition(".")[0]
        assert {f"{model}.{key}" for key in re.findall(r'data-key="(\w+)"', file.read_text("utf-8"))} <= keys


def test_the_languages_have_the_same_slots_and_the_code_names_only_words_that_exist():
    wording = dict(ENTRIES)
    assert len(wording) == len(ENTRIES)
    for key, texts in ENTRIES:
        assert {"de", "fr"} <= texts.keys() and ("en" in texts or key.startswith(("help.", "message."))), key
        assert len({tuple(sorted(re.findall(r"\{\w+\}", text))) for text in texts.values()}) == 1, key
    source = "".join(file.read_text("utf-8") for kind in ("**/*.py", "*/*.html", "*/*.js") for file in HERE.glob(kind))
    named = set(re.findall(r"""["'](app\.[\w.]*\w)["']""", source)) | {"app.up", "app.down", "app.remove"}
    assert named == {key for key in wording if key.startswith("app.")}
    assert {f"script.{key}" for key in re.findall(r'say\("(\w+)"', source)} <= wording.keys()


def test_a_rotary_axis_offers_torques_for_its_friction():
    for name, unit in ("rotary", "Nm"), ("belt", "N"):
        assert {"N", "Nm"} & set(fields_of(example(f"servo-axis/{name}"))["mechanism.drag"].units) == {unit}


def test_no_heading_of_a_pasted_column_could_mean_two_keys():
    for model in all_models():
        for name, key in columns_of(model).items():
            assert {column_named(words_in(one).label(key).striptags(), model).key for one in LANGUAGES} == {name}


def test_a_servo_gearboxs_move_shows_only_in_a_file_that_has_one():
    def offers_move(case):
        return any(name.startswith("move.") for name in fields_of(case))

    assert offers_move(example("../tests/methods/moves/belt-axis"))
    assert not offers_move(example("servo-gearbox/belt-axis"))
