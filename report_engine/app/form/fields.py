"""A key with a single value becomes one field of the form."""

import contextlib
from typing import Any

from markupsafe import Markup

from ...inputs.catalogs.sources import FileEntry
from ...inputs.errors import KeyPath
from ...inputs.fields import TABLES, Choice, Either, FreeText, Number, Reader, YesNo
from ...inputs.quantities.measures import as_text
from ...inputs.yaml.editing.scalars import Speller
from ...inputs.yaml.tree import Null
from ...sheet.quantity import Quantity
from ..words import Words
from .controls import Field
from .shapes import Key

_ONE_LINE = 1000
_UPLOADS: dict[tuple[str, ...], str] = {TABLES: "trace", (".pdf",): "predecessor"}


def text_of(content: Any) -> str:
    if isinstance(content, dict | list):
        return Speller("utf-8", "\n").inline(content)
    return (content or "").strip()


def units_of(reader: Reader | None) -> list[str]:
    if not isinstance(reader, Number) or not reader.kind or reader.implied_unit:
        return []
    return [*reader.kind.common, *(units_of(reader.rotary) if isinstance(reader, Either) else ())]


def options_of(key: Key, reader: Reader | None, words: Words) -> dict[str, str] | None:
    if isinstance(reader, Choice):
        return {word: words.choice(key, reader, word) for word in reader.choices}
    return {"true": words.plain_of("app.yes"), "false": words.plain_of("app.no")} if isinstance(reader, YesNo) else None


def field_for(key: Key, reader: Reader | None, path: KeyPath, content: Any, words: Words) -> Field:
    value = "" if isinstance(content, Null) and type(reader) is not FreeText else text_of(content)
    field = Field(path, words.label(key), words.help(key), is_filled=bool(value), value=value, files=key.hints.files)
    field.options, field.units = options_of(key, reader, words), units_of(reader)
    field.upload = _UPLOADS.get(key.hints.files) if key.model is not FileEntry else None
    field.is_number = isinstance(reader, Number)
    field.is_long = "\n" in value or (isinstance(reader, FreeText) and reader.longest > _ONE_LINE)
    field.is_read_only = field.can_be_removed = isinstance(content, dict | list)
    if reader and field.options is not None:
        with contextlib.suppress(ValueError):
            word = reader.read(value, {})
            field.value = str(word).lower() if isinstance(word, bool) else word
        field.action = "choose"
    field.placeholder = _placeholder(key, field, words)
    if isinstance(reader, Number) and key.hints.label:
        field.help = Markup(" ").join(filter(None, (field.help, _range_of(reader, words))))
    return field


def for_one_motion(field: Field, reader: Reader | None, is_rotary: bool | None) -> None:
    """A key of both linear and rotary motion offers the units of the one that is chosen. Its example is linear."""
    if isinstance(reader, Either) and is_rotary is not None:
        field.units = [unit for unit in field.units if (unit in units_of(reader.rotary)) == is_rotary]
        field.placeholder = "" if is_rotary else field.placeholder


def _placeholder(key: Key, field: Field, words: Words) -> str:
    """An example is shown only as such, as it could be taken for a value that counts."""
    if isinstance(key.default, Quantity):
        return words("app.assumed", value=_local(as_text(key.default), words)).unescape()
    if field.options and isinstance(key.default, str):
        return words("app.assumed", value=field.options.get(key.default, key.default)).unescape()
    if field.is_number and not key.hints.label:
        return words("app.example", value=_local(str(key.example), words)).unescape()
    return ""


def _local(number: str, words: Words) -> str:
    return number.replace(".", words.decimal_sign)


def _range_of(reader: Number, words: Words) -> Markup:
    """A method's file has no help, but its limits say something."""
    limits = {"app.at_least": reader.at_least, "app.at_most": reader.at_most}
    return Markup(" ").join(
        words(name, value=_local(as_text(limit), words))
        for name, limit in limits.items()
        if isinstance(limit, Quantity)
    )
