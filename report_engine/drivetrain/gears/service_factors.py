"""Marbaise's "Auswahl der Getriebe" gives these factors, by the hours a day, the ambient and the starts an hour."""

from typing import Annotated

from ...inputs.fields import Choice, Number
from ...inputs.quantities import kinds
from ...sheet.equations import Reference
from ...sheet.lookup import Steps
from ...sheet.quantity import Quantity

FACTOR_TABLES = Reference("marbaise", "W2")
LOAD_FACTORS = {
    "I": Steps((2, 8, 16), (0.9, 1, 1.15, 1.25)),
    "II": Steps((2, 8, 16), (1, 1.25, 1.5, 1.6)),
    "III": Steps((2, 8, 16), (1.25, 1.5, 1.75, 1.9)),
}
TEMPERATURE_FACTORS = Steps((20, 30, 40, 50), (1, 1.3, 1.5, 1.9, 1.9))
START_FACTORS = Steps((10, 50, 100), (1, 1.1, 1.2, 1.3))

LoadClass = Annotated[str, Choice("I", "II", "III", also={"1": "I", "2": "II", "3": "III"})]
HoursPerDay = Annotated[Quantity, Number(kinds.TIME, at_most=86400, implied_unit="h", per_day=True)]
SpeedTolerance = Annotated[Quantity, Number(kinds.PERCENTAGE, at_least=0, at_most=100)]
