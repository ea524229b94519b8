"""A gearmotor is the pair of the lowest power that holds, on a gear unit that is no larger than it must be."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import groupby

from ...drivetrain.motors.induction.equations import INERTIA
from ...drivetrain.motors.induction.rope import TAUT_IN_START, TAUT_IN_STOP
from ...drivetrain.selection.candidates import Candidates, Choice
from ...drivetrain.selection.selector import Key, Selector
from ...sheet.equations import exceeds
from ...sheet.verdicts import Verdict
from .pairs import Pairs

MOST_POWER = 3
"""No motor is selected with more than so many times the power that is strong enough. It would only hide the starts."""
_MOST_TORQUE = 2
"""Gear units compete up to so many times the lowest rating that holds."""
_MOST_ALTERNATIVES = 5
_NOT_COUNTED = INERTIA.key, TAUT_IN_START.key, TAUT_IN_STOP.key


class Powers:
    """The motors are grouped by their power, as far as they may be selected."""

    def __init__(self, pairs: Pairs) -> None:
        self._pairs = pairs
        self._by_power = sorted(range(len(pairs.motors)), key=self.of)

    def of(self, motor: int) -> float:
        return self._pairs.motors[motor].rated_power

    @cached_property
    def weakest_strong_pair(self) -> Choice | None:
        for motor in self._by_power:
            if (gear := self._pairs.strong_enough_with(motor)) is not None:
                return motor, gear
        return None

    @cached_property
    def allowed(self) -> list[list[int]]:
        motors = self._by_power
        if len(motors) > 1 and self.weakest_strong_pair:
            most = MOST_POWER * self.of(self.weakest_strong_pair[0])
            motors = [motor for motor in motors if not exceeds(self.of(motor), most)]
        return [list(of_one_power) for _, of_one_power in groupby(motors, self.of)]


class _LowestPower:
    """This is the `Preference` among pairs. The lowest power that holds competes with the next one."""

    competing_sizes = 2

    def __init__(self, pairs: Pairs, powers: Powers, candidates: Candidates) -> None:
        self._pairs, self._powers, self._candidates = pairs, powers, candidates

    @property
    def sizes(self) -> Sequence[Sequence[int]]:
        return self._powers.allowed

    def smaller_first(self, choice: Choice) -> Key:
        motor, gear = choice
        distance = round(float(self._pairs.distance(motor, gear)), 9)
        return self._powers.of(motor), self._pairs.gears[gear].order, distance, motor, gear

    def best_possible_rank(self, choice: Choice) -> Key:
        motor, gear = choice
        return self._candidates.misses((motor,)).warnings[gear], *self.smaller_first(choice)

    def rank(self, choice: Choice) -> Key:
        """Count the warnings that are a reason for another pair. A larger one would only hide the others."""
        missed = (check for check in self._candidates.outcome(choice).missed if check.condition.key not in _NOT_COUNTED)
        return sum(check.verdict is Verdict.WARNING for check in missed), *self.smaller_first(choice)

    def nearest_miss(self, first: int) -> tuple[Key, Choice]:
        misses = self._candidates.misses((first,)).of_each()
        return min(
            ((*miss.distance, miss.warnings, *self.smaller_first((first, gear))), (first, gear))
            for gear, miss in misses.items()
        )


class PairSelector(Selector):
    """With `ignored`, it selects as if there were no check of that id."""

    def __init__(self, pairs: Pairs, powers: Powers, ignored: str | None = None) -> None:
        candidates = pairs.candidates(ignored)
        super().__init__(candidates, _LowestPower(pairs, powers, candidates))
        self._pairs, self._powers = pairs, powers

    def rating(self, choice: Choice) -> float:
        return self._pairs.gears[choice[1]].rated_torque

    @cached_property
    def _lowest_rated(self) -> Choice | None:
        if not self.smallest:
            return None
        return self.first_that_holds(self.competing(self.smallest.size), lambda choice: (self.rating(choice),))

    def is_contender(self, choice: Choice) -> bool:
        lowest = self._lowest_rated
        return lowest is not None and not exceeds(self.rating(choice), _MOST_TORQUE * self.rating(lowest))

    @cached_property
    def alternatives(self) -> list[Choice]:
        """List others that hold: the best with each further motor, and then with further gear units."""
        if self.count == 1 or not self.smallest:
            return []
        shown, motors = [self.taken], self.competing(self.smallest.size)
        for member in 0, 1:

            def is_new(choice: Choice, member: int = member) -> bool:
                return self.is_contender(choice) and all(choice[member] != other[member] for other in shown)

            while len(shown) <= _MOST_ALTERNATIVES and (found := self.best(motors, is_new)):
                shown.append(found)
        return shown[1:]

    def deciding(self) -> Iterator[Choice]:
        """List the pairs whose products a catalogue needs to give this selection again."""
        yield self.taken
        if self.count == 1:
            return
        yield from filter(None, (self._powers.weakest_strong_pair, self._lowest_rated))
        if self.smallest:
            yield self.smallest.choice
            for motor in self.competing(self.smallest.size):  # without the next power, a higher one would compete
                yield motor, int(self._pairs.fitting(motor)[0])
