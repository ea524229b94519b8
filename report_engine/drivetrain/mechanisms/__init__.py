"""A mechanism turns the travel of a load into the cycle of a shaft.

To add one, write its class in a file of this folder and list it here.
"""

from .base import Mechanism
from .belt import Belt
from .conveyor import Conveyor
from .hoist import Hoist
from .rack import Rack
from .rotary import Rotary
from .screw import Screw
from .wheels import Wheels

MECHANISMS: dict[str, type[Mechanism]] = {
    "belt": Belt,
    "rack": Rack,
    "screw": Screw,
    "rotary": Rotary,
    "conveyor": Conveyor,
    "hoist": Hoist,
    "wheels": Wheels,
}
"""A case names one of these as the `type` of its mechanism."""
