"""Ctrl-C ends a build quietly, also at the moments when Python would print it and carry on."""

import subprocess
import sys

import pytest

COMMAND = """
import os, signal, sys, weakref
from report_engine.launch import main

def ctrl_c():
    os.killpg(0, signal.SIGINT)

def in_a_finaliser(event, arguments):
    if event == "import" and arguments[0] == "report_engine.batch.workers":
        weakref.finalize(set(), ctrl_c)

{moment}
main()
"""
MOMENTS = {
    "before a fork": "os.register_at_fork(before=ctrl_c)",
    "after a fork": "os.register_at_fork(after_in_parent=ctrl_c)",
    "as a worker starts": "os.register_at_fork(after_in_child=ctrl_c)",
    "in a finaliser": "sys.addaudithook(in_a_finaliser)",
}


@pytest.mark.skipif(sys.platform != "linux", reason="workers are forked only on Linux")
@pytest.mark.parametrize("moment", MOMENTS.values(), ids=MOMENTS)
def test_ctrl_c_is_never_lost(project, moment):
    project.build(formats="html")
    before = project.reports()
    arguments = [sys.executable, "-c", COMMAND.format(moment=moment), "build", "cases", "--lang", "fr"]
    done = subprocess.run(arguments, cwd=project.folder, capture_output=True, text=True, start_new_session=True)
    assert (done.returncode, done.stderr.strip()) == (130, "")
    assert project.reports() == before and all("veraltet" in row for row in project.index())
