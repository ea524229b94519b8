"""The products that a case names or leaves to selection."""

from collections.abc import Mapping, Sequence
from typing import Any, Generic, NamedTuple

from ..inputs.yaml.tree import fold
from ..sheet.text import Text
from .case import R, Ratings


class Slot(NamedTuple):
    """A place in a case for one product. A method has no slot, one or several, each with a catalogue of its own."""

    kind: str
    """The name of its catalogue, in the settings and on the command line."""
    title: Text
    ratings: type[Ratings]
    """The catalogue's columns."""
    shipped: str | None = None
    """The file in `catalogs/`."""
    key: str = "gearbox"
    """The case's key for a designation or ratings."""
    catalog_key: str = "catalog"
    name: str = ""
    """Tells it from the method's other slots. The results have its designation as `NAME_selected`."""
    path: tuple[str, ...] = ()
    """The mapping in the case that has the two keys."""
    rows: Sequence[Ratings] | None = None
    """The catalogue that a method's file brings, in place of a shipped one."""
    borrows_from: str | None = None
    """Another `kind` whose catalogue in the settings serves where there is none for this one."""
    may_be_none: bool = False
    """Whether a case can do without it, by the word `none` in place of a designation."""

    def is_declined(self, named: Any) -> bool:
        return self.may_be_none and isinstance(named, str) and fold(named) == "none"

    def holder(self, case: Any) -> Any:
        """That mapping, in a case's model or tree. None if the case leaves it out."""
        for step in self.path:
            case = case.get(step) if isinstance(case, dict) else getattr(case, step, None)
        return case


class Supply(NamedTuple, Generic[R]):
    """The product that the case names, or else the ones to choose from."""

    named: R | None
    catalog: Sequence[R]


Supplies = Mapping[str, Supply[Any]]
"""By the slot's name."""
