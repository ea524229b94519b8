"""The app tells every problem in its own language, wherever it shows one."""

import html
import json
import re
import shutil

import pytest
import yaml
from playwright.sync_api import expect

from report_engine.app.form.messages import UNFILLED
from report_engine.app.project.folder import Project
from report_engine.app.routes import editor
from report_engine.app.routes.views import Visit
from report_engine.app.words import HERE, words_in
from report_engine.inputs.messages import entries_in
from report_engine.resources import beside_the_code
from tests.app.running import draft_of, enter
from tests.support import CASES, example, write_case

TABLE = "cam-indexer/rotary-table"
MIXER = (CASES / "worm-gearbox/mixer.yaml").read_text("utf-8")


def text_in(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())


def notes_on(folder, case, language):
    """Give the list beside the form, as its heading and its lines."""
    write_case(folder / "case.yaml", case)
    sent = editor.Calculating.model_validate_json(json.dumps(draft_of(folder, "case.yaml")))
    notes = editor.calculate(Visit(Project(folder), "", words_in(language)), sent)["notes"]
    return list(map(text_in, re.findall(r"<(?:h2|li)>(.*)</", notes)))


@pytest.mark.parametrize(
    ("changes", "german"),
    [
        ({"life": "20000"}, "„20000“ hat keine Einheit. Möglich: s, ms, min, h"),
        ({"life": "3 kg"}, "Die Einheit in „3 kg“ passt hier nicht. Möglich: s, ms, min, h"),
        ({"life": "3 qq"}, "Die Einheit in „3 qq“ ist unbekannt. Möglich: s, ms, min, h"),
        ({"life": "lang"}, "„lang“ ist keine Zahl mit Einheit (s, ms, min, h)."),
        ({"life": "20.000 h"}, "„20.000“ ist mehrdeutig. Schreiben Sie 20000 oder 20."),
        ({"life": "-1 h"}, "„-1 h“ ist zu klein: mehr als 0."),
        ({"life": "3 h"}, "3 h ist ungewöhnlich klein. Stimmen Zahl und Einheit?"),
        ({"life": "3 Jahre"}, "„3 Jahre“ ist eine Kalenderzeit; geben Sie die Betriebsstunden in h an."),
        ({"motion.statoins": "8"}, "unbekannter Schlüssel; meinten Sie „Stationszahl“?"),
        ({"life": None}, "Bitte ausfüllen."),
        ({"motion.stations": "2.5"}, "„2.5“ ist keine ganze Zahl."),
        ({"load.bodies.0.diameter": None}, "Bitte ausfüllen."),
        ({"load.bodies": []}, "Bitte mindestens einen Eintrag anfügen."),
        ({"load.bodies.0.material": "steel"}, "Geht nicht zusammen mit „Masse“. Lassen Sie eines weg."),
        ({"gearbox": "<b>"}, "„<b>“ steht in keinem Katalog."),
    ],
)
def test_the_usual_problems_have_short_texts(tmp_path, changes, german):
    assert notes_on(tmp_path, example(TABLE, changes), "de")[1].partition(" – ")[2] == german


@pytest.mark.parametrize(
    ("case", "changes", "french"),
    [
        ("servo-axis/rack", {"moves.0.distance": "1 mm"}, "retour"),
        ("servo-axis/belt", {"mechanism.pretension": None}, "poulie"),
        ("servo-axis/rotary", {"mechanism.start_angle": None}, "excentrées"),
        ("cam-roller/slide", {"segments.0.stroke": "1 m"}, "courses"),
        ("cam-roller/slide", {"segments.0.angle": "1 deg"}, "somme des angles"),
        (TABLE, {"load.bodies.0.inner_diameter": "1 m"}, "diamètre de"),
    ],
)
def test_the_problems_of_a_mechanism_are_translated(tmp_path, case, changes, french):
    assert any(french in line.partition(" – ")[2] for line in notes_on(tmp_path, example(case, changes), "fr"))


def test_what_is_only_missing_is_no_error_yet(tmp_path):
    words = words_in("fr")
    assert notes_on(tmp_path, example(TABLE, {"life": None}), "fr")[0] == words.plain_of("app.still_missing")
    assert notes_on(tmp_path, example(TABLE, {"life": "3"}), "fr")[0] == words.plain_of("app.to_mend")


def test_a_key_inside_a_text_is_named_by_its_label(tmp_path):
    _, line = notes_on(tmp_path, example(TABLE, {"motion.index_time": None}), "de")
    assert "mindestens zwei davon angeben: „Schaltwinkel“, „Schaltzeit“" in line


def test_a_variants_problem_stands_at_the_variants_and_names_its_field(tmp_path):
    case = example("worm-gearbox/mixer", {"variants": [{"name": "Schwer", "set": {"load.torque": "5"}}]})
    _, line = notes_on(tmp_path, case, "de")
    assert re.match(r"Varianten – \w*[Mm]oment: „5“ hat keine Einheit.*Variante „Schwer“", line)


def test_the_short_texts_belong_to_messages_that_exist():
    keys = {key for file in beside_the_code("messages.yaml") for key in entries_in(file)}
    short = yaml.safe_load((HERE / "wording/messages.yaml").read_text("utf-8"))
    assert ({key for name in short for key in name.removeprefix("message.").split("/")} | UNFILLED) - keys == {"list"}


def test_every_message_about_a_missing_key_counts_as_unfilled():
    english = {key: texts["en"] for file in beside_the_code("messages.yaml") for key, texts in entries_in(file).items()}
    missing = {key for key, words in english.items() if re.match("is missing|needs (one|at least two) of", words)}
    # A method's own file has no form.
    assert {key for key in missing if not key.startswith("definition.")} == UNFILLED


def test_a_field_tells_a_rare_error_after_its_label(page, opened):
    opened(MIXER, "fr")
    enter(page, "load.torque", "> 5 Nm")
    expect(page.locator('[id="notes:load.torque"]')).to_contain_text(
        re.compile(r"^Couple de sortie\s: «.*bien plus grand")
    )


def test_the_banner_tells_an_error_of_syntax(app):
    (app.folder / "syntax.yaml").write_text("method: worm-gearbox\nload: {torque: 5 Nm\n")
    answer = app.ask("calculate", told_in="de", **app.draft("syntax.yaml"))
    assert answer["error"].startswith("syntax.yaml:3: ist kein gültiges YAML: es fehlt ein Komma")


def test_the_projects_list_tells_why_a_case_is_not_calculated(app):
    (app.folder / "listed.yaml").write_text(MIXER + "catalog: nowhere.csv\n", "utf-8")
    listing = text_in(app.request("GET", f"/?token={app.token}&lang=fr")[1].decode())
    assert "catalogue illisible : fichier ou dossier introuvable" in listing


def test_the_dialogs_and_uploads_tell_their_problems(app):
    shutil.copy(CASES / f"{TABLE}.yaml", app.folder / "dialogs.yaml")
    draft = app.draft("dialogs.yaml")

    def said(action, upload=None, **message):
        answer = app.ask(action, upload, told_in="de", **message)
        return answer.get("error") or text_in(answer["html"])

    assert "„2“ hat keine Einheit" in said("sweep", **draft, key="life", first="1", last="2")
    assert "Zeilen und 50 Spalten" in said("paste", **draft, path=["load", "bodies"], text="1\t" * 60)
    assert "„bunt“ ist keine Farbe" in said("company", b"", colour="bunt")
    assert re.match(r"a\.png: (ist|lässt|enthält) ", said("company", b"no picture", logo="a.png"))
    assert re.match(r"a\.pdf: (ist|lässt|enthält) ", said("archive", b"no PDF", name="a.pdf"))
    table = b"designation;ratio;rated_torque\nA;10;5 kg\n"
    assert "also eine Masse" in said("match-catalog", table, name="a.csv", kind="worm-gearbox")
    assert said("calculate", **draft | {"edits": [{"do": "add", "path": ["life"]}]}) == "life gibt es schon"


def test_a_request_without_the_token_is_refused_in_the_browsers_language(app):
    status, text = app.request("GET", "/", **{"Accept-Language": "it, fr-CH;q=0.9, en;q=0.8"})
    assert (status, text.decode().startswith("Ouvrez l’adresse")) == (403, True)
