"""The program that a press runs. It takes jobs from its standard input until its owner has gone."""

import gc
import logging
import os
import pickle
import queue
import shutil
import sys
import threading
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import IO

from ...inputs.errors import InputError
from ...stoppages import origin_of
from . import parcels


def main(folder: str) -> None:
    jobs, answers = os.fdopen(0, "rb", buffering=0), os.fdopen(os.dup(1), "wb", buffering=0)
    os.dup2(2, 1)  # what a library prints must not get among the answers
    _keep_warnings(folder)
    inbox: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(jobs, inbox, folder), daemon=True).start()
    # Imports and page layout make many objects that all stay alive, so the usual collections only cost time.
    gc.set_threshold(500_000, 3, 3)
    _get_ready()
    gc.freeze()
    while True:
        parcels.send(answers, _answer(inbox))
        gc.collect()  # the laid-out pages are one large cycle


def _keep_warnings(folder: str) -> None:
    """WeasyPrint logs what it could not do, and carries on. The owner can read that from a file."""
    handler = logging.FileHandler(Path(folder, parcels.WARNINGS), encoding="utf-8", delay=True)
    handler.setLevel(logging.WARNING)
    logging.getLogger("weasyprint").addHandler(handler)


def _listen(pipe: IO[bytes], inbox: "queue.SimpleQueue[bytes]", folder: str) -> None:
    """Take each parcel at once, so that the owner never waits to send. End with the owner, even during a job."""
    try:
        while True:
            inbox.put(parcels.receive(pipe))
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        os._exit(0)


def _get_ready() -> None:
    from .font_sets import own_fonts

    with suppress(InputError):  # the first job will say it again
        own_fonts()


def _answer(inbox: "queue.SimpleQueue[bytes]") -> bytes:
    """Run the next job. The rest of its input follows in a second parcel, for which it waits only when it must."""
    job = inbox.get()
    rest = cache(lambda: pickle.loads(inbox.get()))
    try:
        return pickle.dumps(pickle.loads(job)(rest))
    except (InputError, MemoryError, OSError) as error:
        return pickle.dumps(error)
    except Exception as error:  # a library's own error cannot be unpickled without that library
        return pickle.dumps(RuntimeError(origin_of(error)))
    finally:
        rest()


if __name__ == "__main__":
    main(sys.argv[1])
