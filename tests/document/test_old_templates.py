"""A company has copied all templates of format 1, with their wording."""

import io
import shutil
from pathlib import Path

import pypdf
import pytest

import report_engine
from tests.methods.branches import BRANCHES
from tests.support import CASES, EXAMPLES, ROOT, calculated, case_id, example, run, write_case


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = tmp_path_factory.mktemp("old") / "cases"
    shutil.copytree(CASES, folder)
    shutil.unpack_archive(ROOT / "tests/archive/format-1-templates.zip", folder / ".own")
    with (folder / "report-engine.yaml").open("a", encoding="utf-8") as settings:
        settings.write("\ntemplates: .own\n")
    return folder


def is_whole(case):
    result = calculated(case)
    page = report_engine.render(result, "html").decode()
    return (
        f'class="verdict {result.verdict}"' in page
        and 'class="not-checked"' not in page.partition("<h2")[0]
        and page.count('id="step-') > 2
    )


@pytest.mark.parametrize("case", EXAMPLES, ids=case_id)
def test_every_example_has_its_report(project, case):
    assert is_whole(project / case.relative_to(CASES))


@pytest.mark.parametrize("name", [name for name, case in BRANCHES.items() if not isinstance(case, Path)][::4])
def test_other_branches_have_theirs(project, name):
    result = calculated(write_case(project / "branch.yaml", BRANCHES[name]))
    assert f'class="verdict {result.verdict}"' in report_engine.render(result, "html").decode()


def test_a_revision_is_printed_and_listed_and_has_its_word_copy(project):
    write_case(project / "new/a.yaml", example("cam-indexer/rotary-table"))
    assert run("build", "new/a.yaml", "-o", "sent", cwd=project).returncode == 0
    write_case(project / "new/a.yaml", example("cam-indexer/rotary-table", {"report.supersedes": "../sent/a.pdf"}))
    assert run("build", "new", "--format", "pdf,docx", cwd=project).returncode == 0
    pages = pypdf.PdfReader(io.BytesIO((project / "output/a.pdf").read_bytes())).pages
    assert "Änderungen" in pages[1].extract_text() and "94,76" in pages[1].extract_text()
    assert "a.docx" in (project / "output/index.html").read_text("utf-8")
