"""The command starts here.

Exit codes 0 and 1 are verdicts, so no fault may end in either, not even a broken install.
"""

import contextlib
import os
import sys

from .stoppages import describe

_FAULT, _INTERRUPTED = 2, 130


def main() -> None:
    try:
        try:
            from .cli import run

            run()
        finally:
            if sys.stdout:
                sys.stdout.flush()
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except SystemExit as end:
        # Typer and Rich exit with 1 when the reader of a pipe has gone.
        if end.code == 1 and isinstance(end.__context__, OSError | EOFError):
            sys.exit(_FAULT)
        raise
    except Exception as error:
        with contextlib.suppress(OSError):
            print(describe(error, "the command"), file=sys.stderr, flush=True)
        if isinstance(error, OSError):  # Python would try once more to write what is left
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        sys.exit(_FAULT)
