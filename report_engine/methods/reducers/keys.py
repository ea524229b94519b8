"""A gearmotor has these keys as a cam's reducer."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from ...drivetrain.gears.industrial.shaft import ShaftLoad
from ...inputs import fields
from ...inputs.fields import Number, key
from ...inputs.messages import Reason
from ...inputs.model import Fault, Fit, needs, takes_no
from ...inputs.quantities import kinds
from ...sheet.quantity import Quantity
from ..gearmotor.case import Gearmotor, SeparateOrLoaded

_Starts = Annotated[Quantity, Number(kinds.SPEED, implied_unit="1/h", usual=(1e-4, 200), bound="")]


class GearmotorReducer(Gearmotor, id="gearmotor_reducer"):
    method: fields.Words = key("The method: gearmotor, or one of your own that extends it.", "gearmotor")
    ramp: fields.Duration | None = key(
        "The time that an inverter takes to start the cam, and to stop it.", "0.2 s", None
    )
    inertia: fields.OwnInertia | None = key(
        "The inertia on the cam's input shaft, without the gearmotor.", "0.05 kgm²", None
    )
    starts_per_hour: _Starts | None = key(
        "The starts an hour of a cam that keeps running. Absent: 10.", 30, None, rare=True
    )
    bearing: SeparateOrLoaded | None = key("What loads the output shaft. Absent: nothing.", "separate", None, rare=True)

    @classmethod
    def fit(cls, chosen: Mapping[str, str]) -> Fit:
        """Offer a ramp only on an inverter. A worm gear's conditions of service have no place here."""
        return Fit(("ramp",), ("service",)) if chosen.get("supply") == "inverter" else Fit((), ("service", "ramp"))

    @property
    def counted_class(self) -> str:
        """A cam's torque swings in every index, which is never a uniform load."""
        return "III" if self.load_class == "III" else "II"

    @property
    def shaft_load(self) -> ShaftLoad | None:
        return self.bearing if isinstance(self.bearing, ShaftLoad) else None

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.on_mains:
            yield from takes_no(self, Reason("gearmotor.on_mains"), "ramp")
        else:
            yield from needs(self, Reason("gearmotor.on_inverter"), "ramp")
