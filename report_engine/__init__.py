"""This package sizes gearboxes and drives, and writes their reports."""

from typing import TYPE_CHECKING, Any

from .inputs.errors import InputError, Problem
from .version import __version__

if TYPE_CHECKING:
    from .api import Case, Check, Result, calculate, load, render

__all__ = ["Case", "Check", "InputError", "Problem", "Result", "__version__", "calculate", "load", "render"]


def __getattr__(name: str) -> Any:
    """The command must start without loading Pint, so the interface loads on first use."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from . import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
