"""`replaces`: a company's tables for the factors of a built-in method."""

from ..framework.openings import Openings, OwnTable
from ..inputs.errors import quoted
from ..inputs.model import Fault, Faults
from ..inputs.yaml.tree import fold
from .declared import PURE, declared
from .definition import Definition, Replacement
from .names import NamedChoice
from .tables import rows_of


def own_tables(definition: Definition, openings: Openings, faults: list[Fault]) -> dict[str, OwnTable]:
    tables, factors = {}, {fold(name): name for name in openings.tables}
    for typed, replacement in definition.replaces.items():
        if typed not in factors:
            known = f"wanted one of {', '.join(openings.tables)}" if factors else f"{definition.extends} has none"
            faults.append((("replaces", typed), f"is no table that can be replaced; {known}"))
            continue
        try:
            tables[factors[typed]] = _own_table(factors[typed], replacement, openings, definition.decimal)
        except Faults as error:
            faults += [(("replaces", typed, "lookup", *path), message) for path, message in error.faults]
    return tables


def _own_table(factor: str, replacement: Replacement, openings: Openings, decimal: str | None) -> OwnTable:
    replaceable, lookup = openings.tables[factor], replacement.lookup
    for key, name, known in ("over", lookup.over, replaceable.over), ("by", lookup.by, replaceable.by):
        if name and name not in known:
            wanted = f"wanted {' or '.join(known)}" if known else f"{factor} depends on no choice"
            raise Faults([((key,), f"found {quoted(name)}; {wanted}")])
    over = replaceable.over[lookup.over] if lookup.over else None
    by = NamedChoice(lookup.by, {word: word for word in replaceable.by[lookup.by]}) if lookup.by else None
    rows = rows_of(lookup, declared(over.unit.label) if over else None, by, PURE, decimal)
    lowest = min(cell for row in rows.values() for cell in row.y if cell is not None)
    if lowest < replaceable.least or lowest <= 0:
        bound = f"at least {replaceable.least:g}" if replaceable.least else "above 0"
        raise Faults([(("values",), f"has {lowest:g}, but {factor} is {bound}")])
    return OwnTable(over, rows, replacement.source)
