"""Work spread over processes, of which any may be killed."""

import multiprocessing
import multiprocessing.connection
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import TypeVar

from ..cores import allowed_workers
from .interrupts import interrupt_postponed
from .own_process import quieten_libraries

Task = TypeVar("Task")
Done = TypeVar("Done")


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    quieten_libraries()

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            multiprocessing.connection.wait([parent.sentinel])
            os._exit(1)

    threading.Thread(target=end_with_parent, daemon=True).start()


@contextmanager
def _pool(workers: int) -> Iterator[ProcessPoolExecutor]:
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    pool = ProcessPoolExecutor(allowed_workers(workers), context, _start_worker)
    try:
        yield pool
    except BaseException:
        for process in multiprocessing.active_children():
            process.kill()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _submit(pool: ProcessPoolExecutor, work: Callable[[Task], Done], task: Task) -> Future[Done]:
    with interrupt_postponed():  # the pool starts its workers here
        return pool.submit(work, task)


def run_all(
    work: Callable[[Task], Done], tasks: Sequence[Task], workers: int, meanwhile: Callable[[], None]
) -> Iterator[tuple[int, Done | None]]:
    """Give each task's number and result as it ends.

    A killed worker's tasks get a second try, each alone. The result of one that is killed again is None.
    """
    left = set(range(len(tasks)))
    with _pool(min(workers, len(tasks))) as pool:
        try:
            futures = {_submit(pool, work, task): number for number, task in enumerate(tasks)}
            meanwhile()
            for future in as_completed(futures):
                number, done = futures.pop(future), future.result()
                left.remove(number)
                yield number, done
        except BrokenProcessPool:
            pass
    retries = sorted(left)
    for number in retries[:workers]:
        with _pool(1) as pool:
            try:
                yield number, _submit(pool, work, tasks[number]).result()
            except BrokenProcessPool:
                yield number, None
    if untouched := retries[workers:]:
        for place, result in run_all(work, [tasks[number] for number in untouched], workers, lambda: None):
            yield untouched[place], result
