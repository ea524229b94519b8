"""A machine is several calculations with one verdict. It has no sheet of its own: each of its parts is a case."""

import re
from collections.abc import Iterator
from typing import Any

from ...framework.case import Case
from ...framework.method import Method, Sized
from ...inputs.fields import key
from ...inputs.messages import Message
from ...inputs.model import Fault
from ...sheet.records import Omission
from ...sheet.sizing import Sizing

_NAME = re.compile(r"[^\W\d_][\w -]{0,39}")


class MachineCase(Case, id="machine"):
    parts: dict[str, Any] = key(
        "The parts by name, each a case file or a case. A value '=PART.RESULT' takes an earlier part's result.",
        {"table": "table.yaml"},
    )

    def faults(self) -> Iterator[Fault]:
        if not self.parts:
            yield ("parts",), Message("machine.no_parts")
        for name in self.parts:
            if not _NAME.fullmatch(name):
                yield ("parts", name), Message("machine.invalid_name")


METHOD = Method(
    name="machine",
    case=MachineCase,
    size=lambda case, supplies: Sized(Sizing((), omissions=(Omission("connections"),))),
)
