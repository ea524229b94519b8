"""All typed input is a `Model`. Pydantic's errors about it are turned into messages that say what to do."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Annotated, Any, ClassVar, NamedTuple, Self, TypeVar, cast, get_origin
from weakref import WeakKeyDictionary

from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError, ValidationInfo, model_validator
from pydantic.fields import FieldInfo

from ..sheet.quantity import Quantity
from .errors import MOST_PROBLEMS, InputError, KeyPath, Problem, capped, message_of, nearest, quoted
from .fields import FreeText, Number, Reader, TakeResult, Unread, YesNo, reader_of
from .messages import Described, KeyName, Listed, Message, Quoted, Reason, either
from .table_rules import TableRules
from .yaml.tree import Null, problem_at

Fault = tuple[KeyPath, Message]


class Faults(ValueError):
    """These faults involve several keys. Each has its path below the model."""

    def __init__(self, faults: list[Fault]) -> None:
        self.faults = faults


class Fit(NamedTuple):
    """A fit is what a choice, such as a shape, means for the keys beside it.

    A form shows only the keys that fit.
    A model with such a choice has a class method `fit(chosen)`. `chosen` has its choices and those around it.
    """

    needed: tuple[str, ...] = ()
    unfit: tuple[str, ...] = ()
    is_rotary: bool | None = None
    """This decides for the keys that take a force or a torque, say."""


class _Objection:
    """An objection stands in for a value, so that Pydantic's error about it carries our message."""

    def __init__(self, message: Message) -> None:
        self.message = message


class _Key(NamedTuple):
    reader: Reader | None
    required: bool
    inner: "type[Model] | None"
    name: str
    field: FieldInfo

    @property
    def wanted(self) -> Message:
        """Say what the key takes. Its description is English, so the other languages name the kind of value."""
        description = (self.field.description or self.name).split(". ")[0].rstrip(".")
        described = Described(description[0].lower() + description[1:], self._kind_of_value())
        if isinstance(self._example, dict | list):
            return Message("wanted.described", what=described)
        return Message("wanted.such_as", what=described, example=Quoted(f"'{self._example}'"))

    @property
    def is_list(self) -> bool:
        return isinstance(self._example, list)

    @property
    def _example(self) -> Any:
        return (self.field.examples or [None])[0]

    def _kind_of_value(self) -> Message:
        if self.is_list:
            return Message("wanted.entries")
        if isinstance(self._example, dict) or self.reader is None:
            return Message("wanted.keys")
        return self.reader.wanted()


_IDS: WeakKeyDictionary[type, str] = WeakKeyDictionary()


def own_id(model: type) -> str | None:
    """Give the id that this very model has declared. Its bases may have others."""
    return _IDS.get(model)


def ids_of(model: type) -> list[str]:
    """List the ids of a model and of its bases, the nearest first."""
    return [_IDS[base] for base in model.__mro__ if base in _IDS]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
    required_columns: ClassVar[tuple[str, ...]] = ()
    """Without these keys, a catalogue's row cannot be matched to a case."""
    headings: ClassVar[Mapping[str, str]] = {}
    """Makers call the keys of a catalogue's row so. Names are divided by commas; their symbols follow a `|`.

    Symbols after a second `|` count only beside one of the names.
    """
    table_rules: ClassVar[TableRules] = TableRules()
    lower_than_assumed: ClassVar[Mapping[str, tuple[float, float]]] = {}
    """These keys of a catalogue's row are assumed where absent. Each has the range in which that is unsafe."""
    later_columns: ClassVar[tuple[str, ...]] = ()
    """A fault in these keys of a catalogue's row must not spoil a table, as where an earlier release ignored them."""
    keys_of_ours: ClassVar[Mapping[str, str]] = {}
    """Where a method's file has taken the name of one of our keys, ours has this name instead."""

    def __init_subclass__(cls, id: str | None = None, **settings: Any) -> None:
        """Note the `id` under which the form finds this model's labels, help and sketches."""
        super().__init_subclass__(**settings)
        if id:
            _IDS[cls] = id

    def faults(self) -> Iterator[Fault]:
        """Give what is wrong between keys that are each right by themselves."""
        return iter(())

    @model_validator(mode="before")
    @classmethod
    def _mark_keys(cls, found: Any, info: ValidationInfo) -> Any:
        if not isinstance(found, dict):
            return found
        keys, context = keys_of(cls), info.context or {}
        marked: dict[str, Any] = {}
        for name, content in found.items():
            if name not in keys:
                if context.get("faults", 0) <= MOST_PROBLEMS:
                    context["faults"] = context.get("faults", 0) + 1
                    marked[name] = _Objection(_unknown_key(name, keys))
            elif content is None and isinstance(keys[name].reader, Number | YesNo):
                # Read as absent, a forgotten value would silently drop a load or a check.
                marked[name] = _Objection(Message("key.no_value", wanted=keys[name].wanted))
            elif not _is_nothing(content, keys[name].reader):
                marked[name] = content
        for name, declared in keys.items():
            if declared.required and name not in marked:
                marked[name] = _Objection(Message("key.missing", wanted=declared.wanted))
        return marked

    @model_validator(mode="after")
    def _cross_check(self) -> Self:
        if (faults := list(self.faults())) and not has_stand_in(self):
            raise Faults(faults)
        return self


def _unknown_key(name: str, known: Collection[str]) -> Message:
    if match := nearest(name, known):
        return Message("key.misspelt", meant=KeyName(match))
    return Message("key.unknown", known=Listed(known))


def _is_nothing(content: Any, reader: Reader | None) -> bool:
    return content is None or (isinstance(content, Null) and type(reader) is not FreeText)


@lru_cache(maxsize=256)  # each edit of a method's file makes new models
def keys_of(model: type[Model]) -> dict[str, _Key]:
    keys = {}
    for name, field in model.model_fields.items():
        reader = next(filter(None, map(reader_of, field.metadata)), None) or reader_of(field.annotation)
        keys[name] = _Key(reader, field.is_required(), _model_in(field.annotation), name, field)
    return keys


M = TypeVar("M", bound=Model)


def validate(model: type[M], tree: Any, file: str, decimal: str | None, take_result: TakeResult | None = None) -> M:
    context = {"decimal": decimal, "take_result": take_result}
    try:
        return model.model_validate(tree, context=dict(context))
    except ValidationError as error:
        faults = list(faults_of(error))[: MOST_PROBLEMS + 1]
    if len(faults) <= MOST_PROBLEMS:
        faulty = {path[:length] for path, _ in faults for length in range(len(path) + 1)}
        faults += _hidden_faults(model, tree, (), faulty, context)
    raise InputError(capped((problem_at(file, tree, path, message) for path, message in faults), file))


def _hidden_faults(
    model: type[Model], node: Any, path: KeyPath, faulty: set[KeyPath], context: Mapping[str, Any]
) -> Iterator[Fault]:
    """Pydantic compares a model's keys only once each is valid. This compares the valid ones of a faulty model."""
    if path not in faulty:
        return
    if isinstance(node, list):
        for index, entry in enumerate(node):
            yield from _hidden_faults(model, entry, (*path, index), faulty, context)
    if not isinstance(node, dict):
        return
    keys, valid = keys_of(model), {}
    misspelt = {nearest(name, keys) for name in node if name not in keys}
    for name, declared in keys.items():
        if name in node and (*path, name) in faulty:
            if declared.inner:
                yield from _hidden_faults(declared.inner, node[name], (*path, name), faulty, context)
        elif not _is_nothing(node.get(name), declared.reader):
            valid[name] = _adapter(model, name).validate_python(node[name], context=dict(context))
        elif not declared.required and name not in misspelt:
            valid[name] = model.model_fields[name].get_default(call_default_factory=True)
    yield from (((*path, *below), message) for below, message in _faults_among(model, valid))


def _faults_among(model: type[Model], valid: Mapping[str, Any]) -> Iterator[Fault]:
    """Apply the model's rules between keys, as far as they get before they read a faulty key."""
    faulty = model.model_fields.keys() - valid.keys()
    partial = model.model_construct(**valid)
    for name in faulty:
        vars(partial).pop(name, None)  # or its default would stand in for it
    if has_stand_in(partial):
        return
    try:
        yield from partial.faults()
    except AttributeError as error:
        if error.name not in faulty:
            raise


@lru_cache(maxsize=256)
def _adapter(model: type[Model], name: str) -> TypeAdapter[Any]:
    field = model.model_fields[name]
    annotation: Any = Annotated[field.annotation, *field.metadata] if field.metadata else field.annotation
    return TypeAdapter(annotation)


def faults_of(error: ValidationError) -> Iterator[Fault]:
    for detail in error.errors(include_url=False):
        # The branches of a union are tagged `<…>`; they are no keys of the file.
        path = tuple(step for step in detail["loc"] if not str(step).startswith("<or"))
        found, cause = detail["input"], detail.get("ctx", {}).get("error")
        if isinstance(found, _Objection):
            yield path, found.message
        elif isinstance(cause, Faults):
            yield from (((*path, *below), message) for below, message in cause.faults)
        elif isinstance(cause, Unread):
            continue
        elif cause is not None:
            yield path, message_of(cause)
        elif isinstance(found, str) and "：" in found:
            yield path, Message("yaml.wide_colon")
        else:
            wanted = Message("wanted.dashed_list") if "list" in detail["type"] else Message("wanted.keys")
            shown = Message("found.nothing") if found is None else quoted(found)
            yield path, Message("value.wrong_shape", found=shown, wanted=wanted)


def quantities(model: Any, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Quantity]]:
    if isinstance(model, Quantity):
        yield path, model
    elif isinstance(model, Model):
        for name, content in vars(model).items():
            yield from quantities(content, (*path, name))
    elif isinstance(model, list):
        for index, content in enumerate(model):
            yield from quantities(content, (*path, index))


def has_stand_in(model: Model) -> bool:
    return any(quantity.is_stand_in for _, quantity in quantities(model))


def reader_at(model: type[Model], path: Iterable[str]) -> Reader | None:
    """Give the reader of a dotted key, whether or not a case has it."""
    inner: type[Model] | None = model
    reader = None
    for step in (step for step in path if not step.isdecimal()):
        if inner is None or step not in inner.model_fields:
            return None
        reader, inner = keys_of(inner)[step].reader, keys_of(inner)[step].inner
    return reader


def _model_in(annotation: Any) -> type[Model] | None:
    if get_origin(annotation) is dict:  # its keys are the user's, not the model's
        return None
    if isinstance(annotation, type) and issubclass(annotation, Model):
        return annotation
    return next(filter(None, map(_model_in, getattr(annotation, "__args__", ()))), None)


def doubts(model: Model, tree: Any, file: str) -> list[Problem]:
    """Give the warnings about values that look like a slipped unit."""
    doubted = ((path, quantity.doubt) for path, quantity in quantities(model) if quantity.doubt)
    # A quantity lies below the messages, so its doubt is typed as text.
    return [problem_at(file, tree, path, cast(Message, doubt)) for path, doubt in doubted]


# In the three rules below, a key that the model lacks is faulty itself and has its own message already.


def exactly_one(model: Model, *names: str) -> Iterator[Fault]:
    given = [name for name in names if getattr(model, name, None) is not None]
    if not given and all(hasattr(model, name) for name in names):
        yield (), Message("key.needs_one_of", keys=either(map(KeyName, names)))
    elif len(given) > 1:
        yield (given[-1],), Message("key.given_together", other=KeyName(given[0]))


def needs(model: Model, reason: Reason, *names: str) -> Iterator[Fault]:
    for name in names:
        if hasattr(model, name) and getattr(model, name) is None:
            yield (
                (name,),
                Message("key.needed_by", reason=reason.as_message(), wanted=keys_of(type(model))[name].wanted),
            )


def takes_no(model: Model, reason: Reason, *names: str) -> Iterator[Fault]:
    for name in names:
        if getattr(model, name, None) is not None:
            yield (name,), Message("key.no_meaning", reason=reason.as_message())
