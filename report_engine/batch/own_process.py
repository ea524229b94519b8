"""The command and its workers may change what belongs to the whole process. The Python interface never does."""

import logging


def quieten_libraries() -> None:
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # a damaged file gets one message, ours
