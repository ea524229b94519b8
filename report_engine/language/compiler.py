"""From the tree of a method's file to a `Method`."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..framework.case import Case, GearboxRatings
from ..framework.method import Method
from ..framework.openings import Openings
from ..inputs.errors import InputError, capped, quoted, suggestion
from ..inputs.model import Fault, validate
from ..inputs.yaml.tree import Block, fold, problem_at
from ..sheet.expressions import Symbol
from ..sheet.text import Text, say
from ..version import __version__
from .ambiguous import tons_in
from .assembly import extension, new_method
from .definition import FORMAT, Definition, own_text
from .keys import Declarer
from .names import FollowingError, Named, Names
from .program import AnyStep, CheckStep, Plot, Program, ValueStep, names_its_ratings, needs_of
from .released import released_names
from .replacements import own_tables
from .steps import StepCompiler, require_id

_MOST_KEY_FIGURES = 6


class Compiled(NamedTuple):
    method: Method
    definition: Definition
    program: Program
    tree: Block


def compile_method(
    tree: Any, file: str, bases: Mapping[str, Method], is_ours: bool = False, is_archived: bool = False
) -> Compiled:
    """Proves every formula. The examples are left to the caller, as they are cases."""
    version = str(tree.get("format", FORMAT)).strip() if isinstance(tree, dict) else ""
    if version.isdecimal() and len(version) < 10 and int(version) > FORMAT:
        message = f"found {quoted(version)}, but report-engine {__version__} reads format {FORMAT}; update it"
        raise InputError([problem_at(file, tree, ("format",), message)])
    definition, faults = validate(Definition, tree, file, None), list[Fault]()
    compiled = _compiled(definition, bases, faults, is_ours, takes_ton=is_archived or any(tons_in(tree)))
    if faults or not compiled:
        raise InputError(capped((problem_at(file, tree, path, message) for path, message in faults), file))
    return Compiled(compiled[0], definition, compiled[1], tree)


def _compiled(
    definition: Definition, bases: Mapping[str, Method], faults: list[Fault], is_ours: bool, takes_ton: bool
) -> tuple[Method, Program] | None:
    base = bases.get(fold(definition.extends)) if definition.extends else None
    if definition.extends and not (base and base.openings):
        names_of_bases = [name for name, method in bases.items() if method.openings]
        hint = suggestion(definition.extends, names_of_bases)
        faults.append(
            (("extends",), f"found {quoted(definition.extends)}; wanted one of {', '.join(names_of_bases)}{hint}")
        )
        return None
    if base and definition.ratings and not base.slots:
        faults.append((("ratings",), f"cannot be added, as {base.name} has no catalogue"))
    openings = base.openings if base and base.openings else Openings({}, {}, ())
    slot = base.slots[0] if base and base.slots else None
    title = definition.title or own_text(definition.defines)
    names = Names()
    declarer = Declarer(names, faults, definition, takes_ton)
    base_ratings = declarer.of_base(openings, slot.ratings if slot else None)
    inputs = declarer.keys(
        definition.inputs, ("inputs",), base.case if base else Case, ("part", "catalog") if definition.ratings else ()
    )
    ratings = declarer.keys(definition.ratings, ("ratings",), slot.ratings if slot else GearboxRatings)
    constants = declarer.constants(definition.constants)
    columns = [*base_ratings, *ratings.keys]
    rated = {column.named.symbol for column in columns if isinstance(column.named, Named)}
    compiler = StepCompiler(definition, names, rated, released_names(base and base.name, "checks"))
    steps = compiler.steps(faults)
    own_results = {entry.symbol for entry in definition.steps}
    taken = {name: symbol for name, symbol in openings.results.items() if name not in own_results}
    program = Program(
        inputs=inputs.keys,
        ratings=columns,
        constants=constants,
        taken=taken,
        steps=steps,
        names_ratings=names_its_ratings(steps, columns, taken.values()),
        title=title if base else say("own.calculation"),
        plots=_plots(definition, names, declarer, steps, faults),
        key_figures=_key_figures(definition, names, steps, faults),
        not_checked=_not_checked(definition, faults),
        notes=[
            *([] if is_ours else [_own_notice(definition)]),
            *(say("remark.own", text=text) for text in definition.notes),
        ],
        is_ours=is_ours,
        slips=compiler.slips,
    )
    tables = own_tables(definition, openings, faults)
    if faults:
        return None
    if base:
        return extension(definition, base, title, program, inputs.fields, ratings.fields, tables), program
    return new_method(definition, title, program, inputs.fields, ratings.fields), program


def _own_notice(definition: Definition) -> Text:
    notice = "notice.own_extension" if definition.extends else "notice.own_method"
    return say(notice, name=definition.defines, revision=definition.revision, base=fold(definition.extends or ""))


def _plots(
    definition: Definition, names: Names, declarer: Declarer, steps: Sequence[AnyStep], faults: list[Fault]
) -> list[Plot]:
    plots = []
    for place, entry in enumerate(definition.plots):
        y = _symbol(entry.y, names, _results(steps), "a step with one value", ("plots", place, "y"), faults)
        over = _symbol(
            entry.over, names, list(declarer.ranges), "an input with one number", ("plots", place, "over"), faults
        )
        if y and over:
            plots.append(Plot(y, over, *declarer.ranges[over]))
    return plots


def _results(steps: Sequence[AnyStep]) -> list[Symbol]:
    return [step.symbol for step in steps if isinstance(step, ValueStep) and not step.entries]


def _symbol(
    name: str, names: Names, allowed: Sequence[Symbol], wanted: str, path: tuple[str | int, ...], faults: list[Fault]
) -> Symbol | None:
    try:
        named = names.find(name, or_key=True)
        if isinstance(named, Named) and named.symbol in allowed:
            return named.symbol
        if not any(fault[0][0] == "steps" for fault in faults):
            faults.append((path, f"found {quoted(name)}; wanted the symbol of {wanted}"))
    except ValueError as error:
        faults.append((path, str(error)))
    except FollowingError:
        pass
    return None


def _key_figures(definition: Definition, names: Names, steps: Sequence[AnyStep], faults: list[Fault]) -> list[Symbol]:
    """Unless the file names them: what the checks compare, then the last steps."""
    results = _results(steps)
    if definition.key_figures is not None:
        named = (
            _symbol(name, names, results, "a step with one value", ("key_figures", place), faults)
            for place, name in enumerate(definition.key_figures)
        )
        return [symbol for symbol in named if symbol][:_MOST_KEY_FIGURES]
    compared = {need for step in steps if isinstance(step, CheckStep) for need in needs_of(step)}
    shown = sorted(results, key=lambda symbol: symbol in compared)[-_MOST_KEY_FIGURES:]
    return [symbol for symbol in results if symbol in shown]


def _not_checked(definition: Definition, faults: list[Fault]) -> dict[str, Text]:
    for name in definition.not_checked:
        try:
            require_id(name, ())
        except ValueError as error:
            faults.append((("not_checked", name), str(error)))
    return definition.not_checked
