"""Ctrl-C that is never lost. In a fork hook or a finaliser, Python only prints it and carries on."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType


@contextmanager
def interrupt_postponed() -> Iterator[None]:
    """Ctrl-C takes effect at the end. A process that is forked meanwhile is not stopped by it."""
    if threading.current_thread() is not threading.main_thread():  # Ctrl-C reaches no other
        yield
        return
    pressed: list[int] = []
    before = signal.signal(signal.SIGINT, lambda number, frame: pressed.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)
        if pressed:
            signal.raise_signal(signal.SIGINT)


def repeat_dropped_interrupts() -> None:
    """Every import runs a finaliser, so these moments cannot be fenced in one by one."""
    report = sys.unraisablehook

    def on_dropped(dropped: "sys.UnraisableHookArgs") -> None:
        if dropped.exc_type is KeyboardInterrupt:
            sys.setprofile(_interrupt_next_call)  # a new signal would arrive here, and be dropped again
        else:
            report(dropped)

    sys.unraisablehook = on_dropped


def _interrupt_next_call(frame: FrameType, event: str, argument: object) -> None:
    if event == "call":
        sys.setprofile(None)
        raise KeyboardInterrupt
