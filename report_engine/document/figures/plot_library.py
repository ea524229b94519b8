"""The import of Matplotlib is slow, and so waits for the first plot."""

import logging
import os
import threading
from functools import cache
from importlib import import_module

_FOLDER_VARIABLE = "MPLCONFIGDIR"
_PLOTS = ("bars", "lines", "sweep")
_importing = threading.Lock()


@cache
def load_matplotlib() -> None:
    """Import Matplotlib and the modules that draw with it. Any thread may call this, also ahead of the first plot.

    While it is imported, Matplotlib logs remarks on its font cache and on the user's matplotlibrc, and no plot uses
    either. They reach a program's own log handlers, but not standard error. If the home folder is read-only,
    Matplotlib also names a temporary folder in the environment, which is taken back here.
    """
    with _importing:
        logger, silence = logging.getLogger("matplotlib"), logging.NullHandler()
        folder = os.environ.get(_FOLDER_VARIABLE)
        logger.addHandler(silence)
        try:
            for name in _PLOTS:
                import_module(f".plotting.{name}", __package__)
        finally:
            logger.removeHandler(silence)
            if folder is None:
                os.environ.pop(_FOLDER_VARIABLE, None)
            else:
                os.environ[_FOLDER_VARIABLE] = folder
