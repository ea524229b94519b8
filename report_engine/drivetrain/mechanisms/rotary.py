"""A rotary mechanism is a table on a vertical shaft, or an arm or a drum on a horizontal one."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, ClassVar

import numpy as np

from ...inputs import fields
from ...inputs.fields import Choice, key
from ...inputs.messages import Message
from ...inputs.model import Fault
from ...sheet import units as u
from ...sheet.arrays import Array
from ...sheet.builder import SheetBuilder
from ...sheet.charts import Sketch
from ...sheet.equations import Equation, exceeds
from ...sheet.expressions import PI, Symbol, cos, sqrt, total
from ...sheet.text import Text, say
from .. import symbols as sym
from ..chains import work
from ..constants import MM_PER_M, SECONDS_PER_MINUTE, g
from ..loads import steps as body_steps
from ..loads.keys import Body
from ..motion.kinematics import T_H, T_P, m_P
from ..motion.moves import CLOSED, Move, SignedAngle, net_travel, whole_travel
from ..motion.travel import Run, Travel, write_travel
from ..symbols import each, i_s, ref, sigma, with_losses
from . import rotary_sketch
from .base import J_B, T_2G, T_L, Chain, F_ma, F_mr, Mechanism, ShaftForces, m_B, m_Pmax
from .stage import J_s

MOST_UNBALANCED_TURNS = 2000

T_D = Symbol("T_D", u.NM, "drag")
r_P = Symbol("r_P", u.M, "payload_radius")
phi_0 = Symbol("φ_0", u.DEGREE, "start_angle")
omega = Symbol("ω", u.RAD_PER_S, "angular_velocity")
eps = Symbol("ε", u.RAD_PER_S2, "angular_acceleration")
U_each = each("U", u.KGM, "unbalance")
U_B = Symbol("U_B", u.KGM, "bodies_unbalance")
U = Symbol("U", u.KGM, "unbalance")
T_G = Symbol("T_G", u.NM, "weight_torque")
T_0 = Symbol("T_L0", u.NM, "lossless_torque")

UNBALANCE_OF_BODY = Equation(U_each, body_steps.z * body_steps.m * (body_steps.r + body_steps.e), ref(6))
BODIES_UNBALANCE = Equation(U_B, total(U_each), ref(6))
INERTIA = Equation(sym.J_L, (J_B + m_Pmax * r_P**2) / i_s**2 + J_s, ref(9))
UNBALANCE = Equation(U, U_B + m_P * r_P, ref(6))
WEIGHT_TORQUE = Equation(T_G, U * g * cos(sym.phi), ref(6))
TORQUE = Equation(T_0, (J_B + m_P * r_P**2) * eps + T_G + sigma * (sym.k_R * T_D + T_P), ref(7))
HOLDING_TORQUE = Equation(T_0, T_G + sigma * T_H, ref(7))
SHAFT_TORQUE = Equation(T_L, with_losses(T_0, sym.eta_m), ref(7))
OUTPUT_ACCELERATION = Equation(sym.eps_2, i_s * eps, ref(8))
OUTPUT_SPEED = Equation(sym.n_2, SECONDS_PER_MINUTE * i_s * omega / (2 * PI), ref(8))
OUTPUT_WEIGHT = Equation(T_2G, T_G / i_s, ref(19))

_weight, _whirl = (m_B + m_P) * g, U * sqrt(omega**4 + eps**2)
ARM_RADIAL = Equation(F_mr, _weight + _whirl, ref(10))
TABLE_RADIAL = Equation(F_mr, _whirl, ref(10))
TABLE_AXIAL = Equation(F_ma, _weight, ref(10))
TABLE_LEVER = Equation(sym.y_2, MM_PER_M * (U_B + m_Pmax * r_P) / (m_B + m_Pmax), ref(10))


class Rotary(Mechanism):
    title: ClassVar[Text] = say("mechanism.rotary")
    needed: ClassVar[tuple[str, ...]] = ("shaft", "bodies")
    is_rotary: ClassVar[bool] = True
    usual_efficiency: ClassVar[float] = 1
    drag_symbol: ClassVar[Symbol] = T_D

    shaft: Annotated[str, Choice("vertical", "horizontal")] | None = key("How the shaft lies.", "vertical", None)
    payload_radius: fields.Distance | None = key("The radius that a payload moves on.", "400 mm", None)
    balanced: fields.Flag | None = key("Whether the off-centre bodies balance each other.", True, None)
    start_angle: SignedAngle | None = key(
        "Where the off-centre masses start. At 0 deg they stand level.", "-60 deg", None
    )

    @property
    def _is_level(self) -> bool:
        """Tell whether it turns in a level plane, so that no weight has a lever."""
        return self.shaft == "vertical"

    @property
    def may_have_weight(self) -> bool:
        return not self._is_level

    @property
    def _has_unbalanced_bodies(self) -> bool:
        return not self.balanced and any(map(_is_off_centre, self.bodies or ()))

    def _has_unbalance(self, moves: Sequence[Move]) -> bool:
        carries_off_centre = self.payload_radius and any(move.payload for move in moves)
        return bool(carries_off_centre or self._has_unbalanced_bodies)

    def list_inputs(self, sheet: SheetBuilder) -> None:
        for symbol in r_P, phi_0, U_B, T_G:
            sheet.put(symbol, 0)
        sheet.chosen("input.shaft", say(f"direction.{self.shaft}"))
        if any(map(_is_off_centre, self.bodies or ())):
            balance = say("balance.balanced" if self.balanced else "balance.one_side")
            sheet.chosen("input.balance", balance, assumed=self.balanced is None)
        sheet.given(r_P, self.payload_radius)
        sheet.given(phi_0, self.start_angle)
        super().list_inputs(sheet)

    def solve_constants(self, sheet: SheetBuilder) -> None:
        super().solve_constants(sheet)
        if not self._has_unbalanced_bodies:
            return
        for body in body_steps.entries(sheet, self.bodies or (), "body"):
            if _is_off_centre(body):
                sheet.put(body_steps.r, body.radius or 0)
                sheet.put(body_steps.e, body.offset or 0)
                work(sheet, [UNBALANCE_OF_BODY])
        sheet.solve(BODIES_UNBALANCE)

    def chain(self) -> Chain:
        return Chain(
            speed=omega,
            acceleration=eps,
            weight=[UNBALANCE] if self._is_level else [UNBALANCE, WEIGHT_TORQUE],
            load_in_motion=TORQUE,
            load_at_rest=HOLDING_TORQUE,
            shaft_torque=SHAFT_TORQUE,
            output_speed=OUTPUT_SPEED,
            output_acceleration=OUTPUT_ACCELERATION,
            output_weight=OUTPUT_WEIGHT,
            inertia=INERTIA,
        )

    def shaft_forces(self, moves: Sequence[Move]) -> ShaftForces:
        doubt = None if all(body.has_mass for body in self.bodies or ()) else say("reason.body_without_mass")
        if not self._is_level:
            return ShaftForces([ARM_RADIAL], doubt=doubt)
        return ShaftForces([TABLE_RADIAL], [TABLE_AXIAL], TABLE_LEVER if self._has_unbalance(moves) else None, doubt)

    def sketch(self, sheet: SheetBuilder, moves: Sequence[Move]) -> Sketch:
        bodies, radius = self.bodies or [], sheet.value(r_P)
        if self._is_level:
            return rotary_sketch.table(bodies, moves, radius)
        return rotary_sketch.arm(bodies, moves, radius, sheet.value(phi_0), self._has_unbalanced_bodies)

    def write_travel(self, sheet: SheetBuilder, runs: Sequence[Run]) -> Travel:
        has_unbalance = self._has_unbalance([run.move for run in runs])
        return write_travel(sheet, runs, float(np.radians(sheet[phi_0])), has_unbalance)

    def position(self, travel: Travel) -> tuple[Symbol, Array]:
        return sym.phi, np.degrees(travel.place)

    def columns(self) -> Mapping[Symbol, Symbol]:
        return {sym.eps_peak: eps}

    def contradiction(self, sheet: SheetBuilder) -> Text | None:
        """Name the body of a "balanced" mechanism that outweighs all the others, wherever those are placed."""
        if not self.balanced:
            return None
        weighed = sheet.fork()
        whole, largest, heaviest = 0.0, 0.0, None
        for number, body in enumerate(body_steps.entries(weighed, self.bodies or (), "body"), 1):
            if lever := (body.radius or 0) + (body.offset or 0):
                of_piece = weighed[body_steps.m] * lever
                whole += body.count * of_piece
                if of_piece > largest:
                    largest, heaviest = of_piece, body_steps.name_of(body.name, "body", number)
        return say("reason.one_sided", body=heaviest) if heaviest and exceeds(2 * largest, whole) else None

    def faults_with(self, moves: Sequence[Move]) -> Iterator[Fault]:
        if any(move.payload for move in moves) and self.payload_radius is None:
            yield ("mechanism", "payload_radius"), Message("rotary.payload_radius_missing")
        if not self._is_level and self._has_unbalance(moves) and self.start_angle is None:
            yield ("mechanism", "start_angle"), Message("rotary.start_angle_missing")

    def faults_of_summed_travel(self, moves: Sequence[Move]) -> Iterator[Fault]:
        if self._is_level or not self._has_unbalance(moves):
            return
        net, whole = net_travel(moves), whole_travel(moves)
        if abs(math.remainder(net, 360)) > min(CLOSED * whole, 0.5):
            yield ("moves",), Message("moves.no_whole_turns", net=net)
        if whole > 360 * MOST_UNBALANCED_TURNS:
            yield ("moves",), Message("moves.too_many_turns", most=MOST_UNBALANCED_TURNS)


def _is_off_centre(body: Body) -> bool:
    return bool(body.radius or body.offset)
