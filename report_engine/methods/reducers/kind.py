"""Each kind of reducer offers these things to a cam's method."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ...drivetrain.drive import Drive
from ...framework.case import Case
from ...framework.method import Growth, Sized
from ...framework.openings import Extendable
from ...framework.slots import Slot, Supplies
from ...inputs.model import Fault

NAME = "reducer"
PATH = (NAME,)
KINDS = ("worm-gearbox", "gearmotor")
"""A reducer's method is one of these, or extends one. The first counts where the case names none."""


@dataclass(frozen=True, eq=False)
class ReducerKind:
    keys: type[Extendable]
    """These keys stand under `reducer`."""
    alone: type[Case]
    """This is the case of its method without a cam."""
    shared: type[Extendable]
    """Both have these keys."""
    slots: Sequence[Slot]
    size: Callable[[Any, Drive, Supplies], Sized]
    """This gives the reducer as one part."""
    growth: Callable[[Any, Growth], Growth]
    """This takes the growth of the cam alone."""
    unfit_supplies: Callable[[Any, Supplies], Iterable[Fault]] = lambda keys, supplies: ()
