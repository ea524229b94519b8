"""`=PART.RESULT`: a part of a machine takes an earlier part's result, and with it all doubt about that result."""

from collections import Counter
from collections.abc import Collection, Mapping

from ...inputs.errors import dotted, quoted, suggestion
from ...inputs.fields import Number
from ...inputs.model import quantities
from ...inputs.quantities.kinds import TEMPERATURE
from ...inputs.quantities.numbers import unambiguous
from ...inputs.yaml.tree import fold
from ...sheet.expressions import Value
from ...sheet.quantity import Quantity
from ...sheet.records import Input, Sheet
from ...sheet.sizing import Part, Sizing, Skipped
from ...sheet.text import Text, say
from ...sheet.units import ONE, convert
from ...sheet.verdicts import Verdict
from ..records import Handover, Loaded, Study

_MAY_BE_ABSENT = "A result is also absent where a key or a rating that it needs is not given"


class Taker:
    """Reads the references of one part. Afterwards `handover` says how far they can be trusted."""

    def __init__(self, name: str, names: Collection[str], earlier: Mapping[str, Study | None]) -> None:
        """An earlier part is None if it has errors."""
        self._name, self._names, self._earlier = name, names, earlier
        self.handover = Handover()

    def __call__(self, reference: str, reader: Number) -> Quantity:
        found = f"found {quoted('=' + reference)}"
        part, _, result = (text.strip() for text in reference.partition("."))
        part = fold(part)
        if not result:
            raise ValueError(f"{found}; wanted =PART.RESULT, such as '=table.M_c'")
        if part not in self._earlier:
            raise ValueError(f"{found}, but {self._why_not(part)}")
        if (study := self._earlier[part]) is None:
            return self._stand_in(reader, f"{part}.{result}", say("handover.see", part=part))
        while (inner := fold(result.partition(".")[0])) in study.loaded.members:
            study, part, result = study.loaded.members[inner], f"{part}.{inner}", result.partition(".")[2]
        if not result:
            raise ValueError(f"{found}, which is a part; wanted one of its results, as in '={part}.RESULT'")
        source, results = f"{part}.{result}", dict(study.sizing.results())
        cause = _cause_of_doubt(study.sizing, part, result)
        if result not in results:
            if cause:  # without its product a part has fewer results
                return self._stand_in(reader, source, say("handover.missing", source=source, cause=cause))
            hint = suggestion(result, results) or f"; it has {', '.join(results)}."
            raise ValueError(f"{found}, but {quoted(part)} has no result {quoted(result)}{hint} {_MAY_BE_ABSENT}")
        if cause and not self.handover.doubt:
            self.handover = self.handover._replace(doubt=say("handover.doubted", source=source, cause=cause))
        self.handover = self.handover._replace(takes_any=True)
        quantity = _read(results[result], reader, found)
        quantity.source = source
        return quantity

    def _why_not(self, part: str) -> str:
        if part == self._name:
            return f"{quoted(part)} cannot take its own result"
        if part in self._names:
            return f"the part {quoted(part)} comes later; put it before {quoted(self._name)}"
        return f"there is no part {quoted(part)}{suggestion(part, self._earlier)}"

    def _stand_in(self, reader: Number, source: str, reason: Text) -> Quantity:
        """So that the rest of the case can be read."""
        self.handover = Handover(True, reason, is_whole=False)
        quantity = Quantity.of(1, reader.kind.unit if reader.kind else ONE)
        quantity.source, quantity.is_stand_in = source, True
        return quantity


def _read(value: Value, reader: Number, found: str) -> Quantity:
    """As if it had been typed, so that the key's own bounds and warnings apply."""
    number, unit = value.number, value.symbol.unit.label
    unit = "Hz" if unit == "1/s" else unit  # which no key can take for rad/s
    is_alike = reader.kind is not None and reader.kind.unit.dimension == value.symbol.unit.dimension
    if reader.kind and is_alike and not reader.takes(unit):  # a unit that only Pint knows
        number, unit = convert(number, value.symbol.unit, reader.kind.unit), reader.kind.unit.label
    # A result in K is a difference, which a temperature's key would read as a level.
    if not (reader.takes(unit) if unit else reader.kind is None) or (reader.kind is TEMPERATURE and not is_alike):
        wanted = reader.kind.name if reader.kind and reader.implied_unit else reader.wanted()
        raise ValueError(f"{found}, which is {f'in {unit}' if unit else 'a pure number'}; wanted {wanted}")
    text = f"{unambiguous(number)} {unit}".rstrip()
    try:
        return reader.quantity(text, None)
    except ValueError as error:
        raise ValueError(f"{found}, which is {str(error).removeprefix('found ')}") from None


def _cause_of_doubt(sizing: Sizing, name: str, result: str) -> Text | None:
    for part in sizing.parts:
        doubt = part.sheet.doubt_of_load
        if result.startswith(part.prefix):
            doubt = doubt or part.sheet.doubts.get(result.removeprefix(part.prefix))
        if doubt:
            # A doubt that was handed over has been told there, and would grow with each part of a chain.
            is_handed_over = doubt.key.startswith("handover.")
            return say("handover.see", part=name) if is_handed_over else say("report.labelled", label=name, text=doubt)
    if None in sizing.selected().values():
        return say("handover.no_product", part=name)
    if any(check.verdict is Verdict.INCOMPLETE for _, check in sizing.checks()):
        return say("handover.see", part=name)
    return None


def with_handover(sizing: Sizing, loaded: Loaded) -> Sizing:
    """With every value that was taken among the inputs, and nothing passed if one of them is in doubt."""
    if not loaded.handover.takes_any:
        return sizing
    listed = Counter(entry.source for part in sizing.parts for entry in part.sheet.inputs)
    unlisted = []
    for path, quantity in quantities(loaded.case):
        listed[quantity.source] -= 1
        if quantity.source and listed[quantity.source] < 0:
            label = say("handover.key", key=dotted(path))
            unlisted.append(Input(label, quantity.given, quantity.given_unit, source=quantity.source))
    first, *others = sizing.parts
    parts = [first._replace(sheet=first.sheet._replace(inputs=(*first.sheet.inputs, *unlisted))), *others]
    doubt = loaded.handover.doubt
    return sizing._replace(parts=tuple(part.in_doubt(doubt) if doubt else part for part in parts))


def not_calculated(loaded: Loaded) -> Sizing:
    reason = loaded.handover.doubt
    assert reason
    notice = say("notice.not_calculated", reason=reason)
    sheet = Sheet((), (), (), {}, (), (), (notice,), doubt_of_load=reason)
    skipped = tuple(Skipped(slot.name, notice) for slot in loaded.slots())
    return Sizing((Part(loaded.method.name, loaded.method.title, sheet),), skipped)
