"""The app's wording: that of the reports, with the labels and the help of every key."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from markupsafe import Markup, escape

from ..document.localizer import Localizer
from ..inputs.fields import Choice
from ..inputs.model import Model
from .shapes import Key

HERE = Path(__file__).resolve().parent


def names_of(model: type[Model]) -> Iterator[str]:
    """Of a model and those that it inherits from, as the wording and the sketches have them."""
    for base in model.__mro__:
        if issubclass(base, Model):
            yield f"{base.__module__.rpartition('.')[0].rpartition('.')[2]}.{base.__name__.lstrip('_')}"


class Words(Localizer):
    def __init__(self, language: str) -> None:
        super().__init__(language, HERE)

    def __contains__(self, key: str) -> bool:
        return key in self._wording

    def _of(self, group: str, key: Key) -> Markup | None:
        specific = (f"{group}.{model}.{key.name}" for model in names_of(key.model))
        # A company's key may be named like one of ours, and mean something else.
        names = [next(specific)] if key.hints.label else [*specific, f"{group}.{key.name}"]
        return next((self(name) for name in names if name in self), None)

    def label(self, key: Key) -> Markup:
        if key.hints.label:
            return self.phrase(key.hints.label)
        return self._of("key", key) or escape(key.name.replace("_", " "))

    def help(self, key: Key) -> Markup:
        """In English it is the model's own description, unless the wording has another."""
        if (found := self._of("help", key)) or key.hints.label:
            return found or Markup()
        return escape(key.model.model_fields[key.name].description or "")

    def otherwise(self, key: Key) -> Markup | None:
        """What it means to give keys in place of a single word."""
        return self._of("otherwise", key)

    def noun(self, key: Key) -> Markup:
        """For one entry of a list."""
        return self.label(key) if key.hints.label else self(f"entry.{key.name}")

    def choice(self, key: Key, reader: Choice, word: str) -> str:
        if reader.labels:
            return self.plain(reader.labels[word])
        return self.plain_of(name) if (name := f"choice.{key.name}.{word}") in self else word

    def for_scripts(self) -> dict[str, str]:
        return {key.removeprefix("script."): text for key, text in self._wording.items() if key.startswith("script.")}

    def plain_of(self, name: str) -> str:
        return str(self(name).striptags())


@cache
def words_in(language: str) -> Words:
    return Words(language)
