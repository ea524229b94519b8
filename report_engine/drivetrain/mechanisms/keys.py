"""A case writes every mechanism under the same key. Its `type` says which of the further keys it takes."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import create_model

from ...inputs.fields import Choice, key
from ...inputs.messages import KeyName, Message, Reason
from ...inputs.model import Fault, Fit, Model, needs, takes_no
from ..motion.moves import Move, of_other_motion
from . import MECHANISMS
from .base import Mechanism

_FIRST_KEYS = ("mass", "incline", "friction", "diameter", "lead", "efficiency", "drag", "counterweight")
"""The form and an archived case list these first, and the bodies last."""

*_OTHER_TYPES, _LAST_TYPE = MECHANISMS


class _Typed(Model, id="mechanism"):
    type: Annotated[str, Choice(*MECHANISMS)] = key(f"The type: {', '.join(_OTHER_TYPES)} or {_LAST_TYPE}.", "belt")

    @property
    def component(self) -> Mechanism:
        """Give the mechanism that these keys describe."""
        chosen = MECHANISMS[self.type]
        return chosen.model_construct(**{name: getattr(self, name, None) for name in chosen.model_fields})

    @classmethod
    def fit(cls, chosen: Mapping[str, str]) -> Fit:
        mechanism = MECHANISMS.get(chosen.get("type", ""))
        taken = ("type", *(mechanism or Mechanism).model_fields)
        refused = mechanism.unfit if mechanism else ()
        unfit = tuple(name for name in cls.model_fields if name not in taken or name in refused)
        return Fit(mechanism.needed, unfit, mechanism.is_rotary) if mechanism else Fit((), unfit)

    def faults(self) -> Iterator[Fault]:
        needed, unfit, is_rotary = self.fit({"type": self.type})
        reason, bodies = Reason("mechanism.of_type", type=self.type), getattr(self, "bodies", None)
        yield from needs(self, reason, *needed)
        yield from takes_no(self, reason, *unfit)
        if "bodies" in needed and bodies == []:
            yield ("bodies",), Message("mechanism.no_bodies", reason=reason.as_message())
        yield from of_other_motion(self, bool(is_rotary), "drag")
        yield from self.component.own_faults()
        for index, body in enumerate(bodies or ()):
            if body.ratio is not None:
                yield ("bodies", index, "ratio"), Message("mechanism.body_with_ratio")

    def faults_with(self, moves: Sequence[Move]) -> Iterator[Fault]:
        """Find what is wrong between the mechanism and its moves. The paths begin at the case."""
        mechanism = self.component
        wanted, other = ("angle", "distance") if mechanism.is_rotary else ("distance", "angle")
        wrong = [index for index, move in enumerate(moves) if getattr(move, other) is not None]
        for index in wrong:
            yield ("moves", index, other), Message("move.other_way", type=self.type, wanted=KeyName(wanted))
        if not wrong:
            yield from mechanism.faults_with(moves)
            yield from mechanism.faults_of_summed_travel(moves)


def _keys_of_all_types() -> dict[str, Any]:
    declared = {name: field for one in MECHANISMS.values() for name, field in one.model_fields.items()}
    further = [name for name in declared if name not in (*_FIRST_KEYS, "bodies")]
    return {name: (declared[name].annotation, copy(declared[name])) for name in (*_FIRST_KEYS, *further, "bodies")}


if TYPE_CHECKING:
    MechanismKeys = _Typed
else:
    MechanismKeys = create_model("Mechanism", __base__=_Typed, **_keys_of_all_types())


class MechanismMove(Move):
    @classmethod
    def fit(cls, chosen: Mapping[str, str]) -> Fit:
        """Offer a move's linear or its rotary keys, as the mechanism needs."""
        mechanism = MECHANISMS.get(chosen.get("type", ""))
        if not mechanism:
            return Fit()
        if mechanism.is_rotary:
            return Fit(("angle",), ("distance", "force"), is_rotary=True)
        return Fit(("distance",), ("angle", "torque"), is_rotary=False)
