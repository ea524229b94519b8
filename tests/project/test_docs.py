"""The manual's commands and examples work as printed."""

import re
import shlex
import shutil
import subprocess
import sys

import jsonschema
import pytest
import yaml

from report_engine.document.text.wording import load_wording
from report_engine.inputs.locations import Dependencies
from report_engine.inputs.settings import load_settings
from report_engine.methods import BUILT_IN
from report_engine.study.schema import case_schema
from tests.support import CASES, ROOT, calculated, run

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
# The first two never end and have their own tests; the third would change the user's shell.
NOT_RUN = ("app", "preview", "--install-completion")


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page.read_text("utf-8"))


def pages_with(pattern):
    pages = [page for page in PAGES if re.search(pattern, page.read_text("utf-8"), re.M)]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pytest.fixture
def clone(tmp_path):
    for folder in "cases", "catalogs":
        shutil.copytree(ROOT / folder, tmp_path / folder)
    return tmp_path


@pages_with(r"^report-engine ")
def test_commands(page, clone):
    for line in (line for block in blocks(page, "sh") for line in block.splitlines()):
        program, *arguments = shlex.split(line, comments=True) or [""]
        if program == "report-engine" and arguments[0] not in NOT_RUN:
            done = run(*arguments, cwd=clone)
            assert done.returncode == 0, f"{line}\n{done.stdout}{done.stderr}"


@pages_with(r"^method:")
def test_cases(page, clone):
    for block in blocks(page, "yaml"):
        if re.search(r"(?m)^method:", block):
            (clone / "case.yaml").write_text(block, "utf-8")
            assert calculated(clone / "case.yaml").checks
            jsonschema.validate(yaml.safe_load(block), case_schema())  # as an editor reads it


def test_the_methods_of_the_walk(tmp_path):
    *coupling, worm = blocks(ROOT / "docs/own-methods.md", "yaml")
    (tmp_path / "coupling.yaml").write_text("".join(coupling), "utf-8")
    (tmp_path / "worm.yaml").write_text(worm, "utf-8")
    assert run("method", "check", "coupling.yaml", "worm.yaml", cwd=tmp_path).returncode == 0
    (tmp_path / "coupling.yaml").write_text("".join(coupling).replace("(2*pi*n)", "(2*pi)"), "utf-8")
    [message] = blocks(ROOT / "docs/own-methods.md", "text")
    assert message.partition(": ")[2].strip() in run("method", "check", "coupling.yaml", cwd=tmp_path).stderr


@pages_with(r"^```python")
def test_programs(page, clone):
    for block in blocks(page, "python"):
        done = subprocess.run([sys.executable, "-c", block], cwd=clone, capture_output=True, text=True)
        assert (done.returncode, done.stderr) == (0, "") and "Problem(" not in done.stdout


def test_the_settings_and_the_wording(tmp_path):
    settings, wording = blocks(ROOT / "docs/branding.md", "yaml")
    (tmp_path / "templates/wording").mkdir(parents=True)
    (tmp_path / "templates/wording/own.yaml").write_text(wording, "utf-8")
    (tmp_path / "report-engine.yaml").write_text(settings, "utf-8")
    shutil.copy(CASES / "logo.svg", tmp_path)
    look = load_settings(tmp_path, BUILT_IN, Dependencies()).look
    assert load_wording("en", look.templates)["report.kind"] == "Drive check"


def test_the_ci_recipes_commands_in_a_new_project(tmp_path):
    github, gitlab = map(yaml.safe_load, blocks(ROOT / "docs/archive-and-ci.md", "yaml"))
    on_github = [step.get("run", "") for step in github["jobs"]["reports"]["steps"]]
    on_gitlab = gitlab["reports"]["script"] + gitlab["reports"]["after_script"]
    ours, theirs = ([line for line in lines if line.startswith("report-engine")] for lines in (on_github, on_gitlab))
    run("init", tmp_path)
    assert ours == theirs and [run(*line.split()[1:], cwd=tmp_path).returncode for line in ours] == [0, 0]
    assert (tmp_path / gitlab["reports"]["artifacts"]["reports"]["junit"]).is_file()


def test_the_ci_recipes_save_the_reports_when_a_design_fails():
    github, gitlab = map(yaml.safe_load, blocks(ROOT / "docs/archive-and-ci.md", "yaml"))
    actions = {step.get("uses", "").partition("@")[0]: step for step in github["jobs"]["reports"]["steps"]}
    restore, save = actions["actions/cache/restore"], actions["actions/cache/save"]
    assert (save["if"], save["with"]["path"]) == ("always()", restore["with"]["path"])
    assert gitlab["reports"]["cache"]["when"] == "always"


def test_links_lead_somewhere_and_the_readme_lists_every_page():
    links = {page: re.findall(r"\]\((?!https:)([^)#]+)", page.read_text("utf-8")) for page in PAGES}
    assert [link for page in PAGES for link in links[page] if not (page.parent / link).exists()] == []
    assert {ROOT / link for link in links[PAGES[0]]} >= set(PAGES[1:])
