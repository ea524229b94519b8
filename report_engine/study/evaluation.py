"""A loaded case, calculated."""

from typing import NamedTuple

from ..inputs.errors import refusal
from ..methods.train import Train, size
from ..sheet.sizing import Sizing
from .loading import Loaded
from .remedies import with_true_remedies


class Study(NamedTuple):
    loaded: Loaded
    train: Train
    variants: tuple[tuple[str, "Study"], ...]

    @property
    def sizing(self) -> Sizing:
        return self.train.sizing


def evaluate(loaded: Loaded) -> Study:
    try:
        train = size(loaded.method, loaded.case, loaded.supplies)
        train = train._replace(sizing=with_true_remedies(train.sizing, loaded))
    except ArithmeticError as error:
        raise refusal(loaded.origin.file, f"cannot be calculated: {error}; check the sizes of the inputs", 1) from None
    return Study(loaded, train, tuple((name, evaluate(variant)) for name, variant in loaded.variants))
