"""The quick run leaves out what it promises to, says so, and hides no failure."""

import shutil
import subprocess
import sys

from tests.quick import SLOW
from tests.support import ROOT

TRIAL = """
import subprocess, sys, threading
import pytest

def start():
    subprocess.run([sys.executable, "-c", "open('started', 'w').close()"])

@pytest.fixture(scope="module")
def started():
    start()

@pytest.fixture
def browser():
    raise AssertionError

def test_a_process(started): pass
def test_the_same_process(started): pass
def test_a_process_in_a_thread():
    thread = threading.Thread(target=start)
    thread.start()
    thread.join()
def test_a_pdf():
    import weasyprint
    weasyprint.HTML(string="<p>A").write_pdf("written.pdf")
def test_a_page(browser): pass
@pytest.mark.parametrize("seed", range(6))
def test_many_seeds(seed): assert seed in (0, 3)
def test_a_sound_sum(): assert 1 + 1 == 2
def test_a_wrong_sum(): assert 1 + 1 == 3
"""


def test_it_counts_what_it_leaves_out_and_fails_with_the_rest(tmp_path):
    tests = tmp_path / "tests"
    tests.mkdir()
    for name in "conftest.py", "quick.py":
        shutil.copy(ROOT / "tests" / name, tests)
    (tests / "__init__.py").touch()
    (tests / "slow.toml").write_text('["test_trial.py"]\ntest_many_seeds = 2\n')
    (tests / "test_trial.py").write_text(TRIAL)
    done = subprocess.run([sys.executable, "-m", "pytest", "--quick"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 1 and "1 failed, 3 passed, 9 skipped" in done.stdout, done.stdout + done.stderr
    for count in "Left out 9 tests", "4 are slow", "4 start a process or lay out a PDF", "1 need the browser":
        assert count in done.stdout
    assert not (tmp_path / "started").exists() and not (tmp_path / "written.pdf").exists()


def test_every_test_that_is_listed_as_slow_exists():
    sources = {file: (ROOT / "tests" / file).read_text("utf-8") for file in SLOW}
    assert [(file, test) for file in SLOW for test in SLOW[file] if f"def {test}(" not in sources[file]] == []
