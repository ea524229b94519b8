"""Makers' tables of gear units use one word for different torques, and rate both shafts."""

import re
from collections.abc import Sequence

from ....inputs.catalogs.headings import words_of
from ....inputs.catalogs.traps import flywheel_effect, names_input, names_output, with_factor_in_unit
from ....inputs.errors import quoted
from ....inputs.messages import Message
from ....inputs.table_rules import TableRules

_SURELY_RATED = re.compile(r"rated|nominal|nenn|bemessung|continu|mamax|[mtc]n2|[mtc]2n(?!m)")
"""This finds the letters of a heading that names the continuous rating. SEW's is `Ma max`."""
_SERVICE_FACTOR = re.compile(r"(?:.* )?f ?[bs]|s ?f?|kp?|c|.*(?:service factor|betriebsfaktor|facteur de service).*")
"""A table with such a column lists gearmotors. Its plain torque is the one that each motor gives."""


class GearUnitTables(TableRules):
    skips_incomplete_rows = True
    takes_unknown_symbols = False
    unneeded = (
        "output speed, abtriebsdrehzahl, vitesse de sortie, axial force, axial load, axialkraft, force axiale, "
        "charge axiale | n2 na FA FAa FA2 An2 FR1 FRe Rn1"
    )

    def tidied(self, heading: str) -> str:
        return with_factor_in_unit(heading)

    def doubt(self, name: str, heading: str, header: Sequence[str]) -> Message | None:
        is_of_output = name in ("rated_torque", "peak_torque", "radial_force")
        is_of_input = name in ("input_speed", "max_speed", "inertia")
        if (is_of_output and names_input(heading)) or (is_of_input and names_output(heading)):
            return Message("catalog.other_shaft", heading=quoted(heading))
        if name != "rated_torque" or _SURELY_RATED.search(letters := "".join(words_of(heading))):
            return None
        if "max" in letters:
            return Message("gear_unit.rated_or_peak", heading=quoted(heading))
        for other in header:
            if _SERVICE_FACTOR.fullmatch(" ".join(words_of(other))):
                return Message("gear_unit.torque_of_motor", heading=quoted(heading), factor=quoted(other))
        return None

    def fault(self, name: str, heading: str) -> Message | None:
        return flywheel_effect(name, heading)
