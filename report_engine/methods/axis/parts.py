"""The mechanism's inputs on the sheet, and the figures that no move changes."""

from collections.abc import Sequence

from ...drivetrain.constants import GRAVITY, g
from ...drivetrain.loads import steps as load_steps
from ...drivetrain.loads.keys import Load
from ...sheet import units as u
from ...sheet.builder import SheetBuilder
from ...sheet.equations import exceeds
from ...sheet.quantity import assumed
from ...sheet.text import Text, say
from ..servo import equations as gear
from . import equations as eq
from .mechanism import Mechanism, Move, Stage
from .working import work

_EFFICIENCIES = {"belt": 0.95, "rack": 0.95, "rotary": 1}
_PRESSURE_ANGLE = 20


def list_inputs(sheet: SheetBuilder, mechanism: Mechanism, stage: Stage | None) -> None:
    sheet.put(g, GRAVITY)
    for symbol in eq.m_c, eq.r_P, eq.phi_0, eq.J_s, eq.J_B, eq.U_B, eq.F_c, eq.F_mr, eq.F_ma:
        sheet.put(symbol, 0)
    sheet.put(gear.i_s, 1)
    sheet.put(eq.eta_s, 1)
    sheet.chosen("input.mechanism", say(f"mechanism.{mechanism.type}"))
    if mechanism.is_rotary:
        sheet.chosen("input.shaft", say(f"direction.{mechanism.shaft}"))
        if any(body.radius or body.offset for body in mechanism.bodies or ()):
            balance = say("balance.balanced" if mechanism.balanced else "balance.one_side")
            sheet.chosen("input.balance", balance, assumed=mechanism.balanced is None)
    for symbol, given in (
        (eq.m, mechanism.mass),
        (eq.m_c, mechanism.counterweight),
        (eq.incline, mechanism.incline),
        (eq.mu, mechanism.friction),
        (eq.d, mechanism.diameter),
        (gear.lead, mechanism.lead),
        (eq.F_V, mechanism.pretension),
        (eq.r_P, mechanism.payload_radius),
        (eq.phi_0, mechanism.start_angle),
    ):
        sheet.given(symbol, given)
    if mechanism.type == "rack":
        angles = mechanism.pressure_angle, mechanism.helix_angle
        for symbol, angle, default in zip((eq.alpha, eq.beta), angles, (_PRESSURE_ANGLE, 0), strict=True):
            sheet.given(symbol, assumed(default, u.DEGREE) if angle is None else angle)
    sheet.given(eq.eta_m, mechanism.efficiency or assumed(_EFFICIENCIES[mechanism.type], u.ONE))
    drag = eq.T_D if mechanism.is_rotary else eq.F_D
    sheet.given(drag, assumed(0, drag.unit) if mechanism.drag is None else mechanism.drag)
    if stage:
        sheet.given(gear.i_s, stage.ratio)
        sheet.given(eq.eta_s, stage.efficiency)
        sheet.given(eq.J_s, assumed(0, u.KGM2) if stage.inertia is None else stage.inertia)


def solve(sheet: SheetBuilder, mechanism: Mechanism, moves: Sequence[Move]) -> None:
    if not mechanism.is_rotary:
        sheet.solve(gear.SPINDLE_RADIUS if mechanism.lead else eq.PULLEY_RADIUS)
    weighed = load_steps.bodies(sheet, gear.LOAD, Load.model_construct(bodies=mechanism.bodies or []))
    sheet.put(eq.m_B, weighed.mass.number, exact=False)
    if mechanism.bodies:
        sheet.solve(eq.BODIES_INERTIA)
    else:
        sheet.note("assumption.no_turning_bodies")
    if mechanism.unbalanced_bodies:
        _unbalance(sheet, mechanism)
    sheet.put(eq.m_Pmax, max(move.payload or 0 for move in moves))
    work(sheet, [eq.ROTARY_INERTIA if mechanism.is_rotary else eq.LINEAR_INERTIA])


def _unbalance(sheet: SheetBuilder, mechanism: Mechanism) -> None:
    for body in load_steps.entries(sheet, mechanism.bodies or (), "body"):
        if body.radius or body.offset:
            sheet.put(load_steps.r, body.radius or 0)
            sheet.put(load_steps.e, body.offset or 0)
            work(sheet, [eq.UNBALANCE_OF_BODY])
    sheet.solve(eq.BODIES_UNBALANCE)


def one_sided(sheet: SheetBuilder, mechanism: Mechanism) -> Text | None:
    """Say which body of a mechanism that is called balanced outweighs all the others, wherever those are placed."""
    if not mechanism.balanced:
        return None
    weighed = sheet.fork()
    whole, largest, heaviest = 0.0, 0.0, None
    for number, body in enumerate(load_steps.entries(weighed, mechanism.bodies or (), "body"), 1):
        if lever := (body.radius or 0) + (body.offset or 0):
            of_piece = weighed[load_steps.m] * lever
            whole += body.count * of_piece
            if of_piece > largest:
                largest, heaviest = of_piece, load_steps.name_of(body.name, "body", number)
    return say("reason.one_sided", body=heaviest) if heaviest and exceeds(2 * largest, whole) else None
