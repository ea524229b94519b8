import shutil

import pytest

from tests.support import CASES, run


@pytest.fixture(scope="session")
def archived(tmp_path_factory):
    """A report that rests on settings, an override and the user's catalogue, none of which is at hand any more."""
    folder = tmp_path_factory.mktemp("archive")
    shutil.copytree(CASES, folder / "cases")
    done = run("build", folder / "cases/worm-gearbox/conveyor.yaml", "--set", "load.power=0,6 kW", "-o", folder)
    assert done.returncode == 0
    shutil.rmtree(folder / "cases")
    return folder / "conveyor.pdf"
