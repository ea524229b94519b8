"""The motor's brake must hold the weight and stop it, and that stop must not break what lies behind the motor."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from ....sheet.builder import SheetBuilder
from ....sheet.expressions import Value
from ....sheet.rounding import rounded_up
from ....sheet.text import Text, say
from ....sheet.verdicts import Verdict
from ... import symbols as sym
from ...cycle import Cycle
from ...rules import Below, Default, Finding, Rule
from .. import equations as common
from . import equations as eq
from .ratings import ServoMotorRatings


def _has_holding_torque(motor: ServoMotorRatings | None) -> bool:
    return bool(motor and motor.brake_torque)


def _has_dynamic_torque(motor: ServoMotorRatings | None) -> bool:
    return bool(motor and motor.brake_dynamic_torque)


def _has_only_holding_torque(motor: ServoMotorRatings | None) -> bool:
    return _has_holding_torque(motor) and not _has_dynamic_torque(motor)


def _has_any_torque(motor: ServoMotorRatings | None) -> bool:
    return _has_holding_torque(motor) or _has_dynamic_torque(motor)


_USUAL_DELAY = Default(common.t_B, common.BRAKE_DELAY, say("origin.usual_delay"), sym.ref(25))

_HOLDING = Rule(eq.BRAKE, [common.WEIGHT_AT_BRAKE, eq.ALLOWED_BRAKE_LOAD])
_STOPPING = (
    Rule(eq.BRAKE_STOP, [eq.NEEDED_TO_STOP], _has_dynamic_torque),
    Rule(eq.ESTIMATED_BRAKE_STOP, [eq.NEEDED_TO_STOP, eq.ESTIMATED_DYNAMIC_TORQUE], _has_only_holding_torque),
)
_ENERGY = Rule(
    eq.BRAKE_ENERGY,
    [common.INERTIA_AT_MOTOR, _USUAL_DELAY, eq.SPEED_AT_BRAKE, eq.BRAKING_ENERGY],
    _has_any_torque,
    provided=Below(common.T_1W, eq.T_Bd),  # otherwise the stop never ends, and its own check has said so
    listed="if_known",
)
_LEVEL_ENERGY = Rule(
    eq.LEVEL_BRAKE_ENERGY,
    [common.INERTIA_AT_MOTOR, eq.LEVEL_SPEED_AT_BRAKE, eq.LEVEL_BRAKING_ENERGY],
    _has_any_torque,
    listed="if_known",
)


class _Rules(NamedTuple):
    holding: Rule
    stopping: Sequence[Rule]
    energy: Rule
    behind: Sequence[Rule]
    """These are the gear's and the mechanism's."""

    @property
    def all(self) -> list[Rule]:
        return [self.holding, *self.stopping, self.energy, *self.behind]


class Brake:
    """A brake is checked against the cycle's weight, which may be one that a trace only suggests.

    `in_stop` has the rules that the gear and the mechanism set for a stop.
    """

    def __init__(self, cycle: Cycle, in_stop: Sequence[Rule]) -> None:
        self._cycle = cycle
        self._behind = [
            replace(
                rule, steps=[common.DRIVE_INERTIA, common.EMERGENCY_TORQUE, *rule.steps], is_for=_has_holding_torque
            )
            for rule in in_stop
        ]

    def rules(self) -> Sequence[Rule | Finding]:
        weight = self._cycle.weight_for_brake
        return self._without_weight() if weight is None else self._rules(weight).all

    def calculate(self, sheet: SheetBuilder, motor: ServoMotorRatings | None) -> None:
        """Write the checks. The weight is on the sheet, if it is known."""
        sheet.ratings(motor, brake_torque=common.T_B)
        weight = self._cycle.weight_for_brake
        if weight is None:
            for finding in self._without_weight():
                finding.check(sheet, motor)
        else:
            _write(sheet, self._rules(weight, self._certain_failures(sheet, motor)), motor)

    def _without_weight(self) -> list[Finding]:
        reason = say("reason.never_rests")
        return [Finding(rule.condition, Verdict.INCOMPLETE, reason, rule.is_for) for rule in (_HOLDING, *self._behind)]

    def _certain_rules(self, weight: float) -> _Rules:
        if weight:
            return _Rules(_HOLDING, _STOPPING, _ENERGY, self._behind)
        return _Rules(_HOLDING, (), _LEVEL_ENERGY, self._behind)

    def _rules(self, weight: float, certain_failures: Collection[str] = ()) -> _Rules:
        """Give the rules for a weight. If it is only suspected, no check fails unless its id is among the certain."""
        rules = self._certain_rules(weight)
        if not self._cycle.has_only_suspected_weight:
            return rules
        reason = say("reason.suspected_weight", torque=rounded_up(Value(sym.T_W, weight)))

        def unsure(rule: Rule) -> Rule:
            return rule if rule.condition.id in certain_failures else replace(rule, miss_is_unsure=reason)

        stopping, behind = list(map(unsure, rules.stopping)), list(map(unsure, rules.behind))
        return _Rules(unsure(rules.holding), stopping, unsure(rules.energy), behind)

    def _certain_failures(self, sheet: SheetBuilder, motor: ServoMotorRatings | None) -> set[str]:
        """Find the checks that fail even if a suspected weight is none."""
        if not self._cycle.has_only_suspected_weight:
            return set()
        trial, certain_weight = sheet.fork(), self._cycle.weight_torque or 0
        trial.put(sym.T_W, certain_weight)
        _write(trial, self._certain_rules(certain_weight), motor)
        return {check.condition.id for check in trial.checks if check.verdict is Verdict.FAIL}


def _write(sheet: SheetBuilder, rules: _Rules, motor: ServoMotorRatings | None) -> None:
    rules.holding.check(sheet, motor)
    if sheet.get(common.T_1W):
        sheet.require(sheet.evaluate(eq.LEAST_BRAKE))
    for rule in rules.stopping:
        if rule.applies(sheet, motor):
            if _has_dynamic_torque(motor):
                sheet.ratings(motor, brake_dynamic_torque=eq.T_Bd)
            rule.work(sheet)
            rule.judge(sheet, energy=_energy_of_weakest_brake(sheet, motor) if rule.is_missed(sheet) else "")
    _write_energy(sheet, rules.energy, motor)
    for rule in rules.behind:
        rule.check(sheet, motor)


def _write_energy(sheet: SheetBuilder, rule: Rule, motor: ServoMotorRatings | None) -> None:
    if not motor or not rule.applies(sheet, motor):
        return
    if motor.brake_delay and _USUAL_DELAY in rule.steps:
        sheet.ratings(motor, brake_delay=common.t_B)
    if motor.brake_energy:
        sheet.ratings(motor, brake_energy=common.E_B_max)
    rule.check(sheet, motor)


def _energy_of_weakest_brake(sheet: SheetBuilder, motor: ServoMotorRatings | None) -> Text:
    """Advise on the energy too, since a brake that is just strong enough slips for long."""
    trial = sheet.fork()
    trial.put(eq.T_Bd, trial[eq.T_1stop])
    _write_energy(trial, _ENERGY, motor)
    if energy := trial.known(common.E_B):
        return say("remedy.axis.then.brake_energy", energy=rounded_up(energy))
    return say("remedy.axis.ask_energy")
