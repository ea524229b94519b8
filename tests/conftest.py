import logging
import signal

import pytest
from hypothesis import HealthCheck, settings

from report_engine.document.pdf.press import take_warnings
from tests.quick import QuickRun

# A run that a shell starts in the background ignores Ctrl-C, and so would the commands that the tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.register_profile("quick", settings.get_profile("seeded"), max_examples=10)


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out PDFs, processes, the browser and slow tests")


def pytest_configure(config):
    quick = config.getoption("quick")
    settings.load_profile("quick" if quick else "seeded")
    if quick:
        config.pluginmanager.register(QuickRun())


@pytest.fixture(autouse=True)
def no_library_warnings(caplog, monkeypatch):
    """WeasyPrint logs what it could not do and carries on. This sees the presses of the test's own process too."""
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    yield
    records = [*caplog.get_records("setup"), *caplog.get_records("call")]
    logged = [record for record in records if record.name.startswith("weasyprint")]
    assert [record.getMessage() for record in logged if record.levelno >= logging.WARNING] == []
    assert take_warnings() == []
