"""Makers' tables of induction motors rate several supplies, and give torques as ratios or in Nm."""

import re
from collections.abc import Sequence

from ....inputs.catalogs.traps import flywheel_effect, names_input, names_output, with_factor_in_unit
from ....inputs.errors import quoted
from ....inputs.messages import Message
from ....inputs.table_rules import TableRules

_OUR_SUPPLY = re.compile(r"(?i),? ?\(?(?:\b(?:at|bei|à|sous) )?(?<![0-9/-])(?:50 ?Hz|400 ?V)\b\)?")
_OTHER_SUPPLY = re.compile(r"(?i)(?<![0-9])(?:(?!50)[0-9]{2,3} ?Hz|(?!400)[0-9]{3} ?V)\b")
_OVER_RATED = re.compile(r"(?i) ?/ ?(?=[MTCI]_?(?:N|r|rated|nom)\b)")
_AS_RATIO = re.compile(rf"{_OVER_RATED.pattern}|ratio|relati|verh|rapport|\bp\.?u\b")


class InductionMotorTables(TableRules):
    skips_incomplete_rows = True
    takes_unknown_symbols = False
    unneeded = (
        "rated torque, nominal torque, full load torque, torque, nennmoment, nenndrehmoment, bemessungsmoment, "
        "bemessungsdrehmoment, drehmoment, couple nominal, moment nominal, couple, output speed, abtriebsdrehzahl, "
        "vitesse de sortie | MN TN Cn Trated Mr n2 na"
    )

    def tidied(self, heading: str) -> str:
        as_quotient = _OVER_RATED.sub(":", heading)  # or `/MN` and `/IN` would be the units meganewton and inch
        return with_factor_in_unit(_OUR_SUPPLY.sub("", as_quotient).strip())

    def doubt(self, name: str, heading: str, header: Sequence[str]) -> Message | None:
        if name != "designation" and _OTHER_SUPPLY.search(heading):
            return Message("induction_motor.other_supply", heading=quoted(heading))
        if (name == "rated_speed" and names_output(heading)) or (name == "rated_power" and names_input(heading)):
            return Message("catalog.other_shaft", heading=quoted(heading))
        if name.endswith("_ratio") and not _AS_RATIO.search(heading):
            return Message("induction_motor.no_ratio", heading=quoted(heading))
        if name == "brake_torque" and re.match(r"M_?b\b", heading):  # Lenze's breakdown torque, Bonfiglioli's brake
            return Message("induction_motor.brake_or_breakdown", heading=quoted(heading))
        return None

    def fault(self, name: str, heading: str) -> Message | None:
        return flywheel_effect(name, heading)
