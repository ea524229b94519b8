"""The forces are worked segment by segment, then the roller, and then the drive."""

from functools import partial

from ...drivetrain.constants import GRAVITY, g
from ...drivetrain.drive import Drive
from ...drivetrain.loads.steps import name_of
from ...drivetrain.motion.laws import LAWS
from ...framework.selection import Calculator
from ...sheet.builder import SheetBuilder
from ...sheet.equations import ours
from ...sheet.expressions import Symbol, Value
from ...sheet.records import Link, Proposal, Sheet
from ...sheet.rounding import rounded_up
from ...sheet.text import Phrase, say
from ...sheet.units import DEGREE
from . import charts, profile
from . import equations as eq
from .case import RollerCase, RollerRatings, Segment

Items = list[tuple[int, Phrase, bool]]
"""Each segment has its number and its name, and is worked in full if it moves."""


def calculator(case: RollerCase) -> Calculator[RollerRatings]:
    sheet = SheetBuilder()
    _list_inputs(sheet, case)
    segments = enumerate(case.segments, 1)
    items = [(number, name_of(segment.name, "segment", number), bool(segment.stroke)) for number, segment in segments]
    _forces(sheet, case, items)
    sheet.note("advice.cam_inching")
    sheet.leave_unchecked("stud", say("supplier.roller_force", force=rounded_up(sheet.value(eq.F_max))))
    sheet.leave_unchecked("guide_friction")
    return lambda product: _with_roller(sheet.fork(), case, product, items)


def _list_inputs(sheet: SheetBuilder, case: RollerCase) -> None:
    follower = case.follower
    sheet.given(eq.r_Ku, case.cam.mean_radius)
    sheet.given(eq.n_Ku, case.cam.speed)
    sheet.given(eq.m, follower.mass)
    direction = say("direction.vertical" if follower.vertical else "direction.horizontal")
    sheet.chosen("input.direction", direction, assumed=follower.vertical is None)
    if follower.spring:
        sheet.given(eq.c, follower.spring.rate)
        sheet.given(eq.s_0, follower.spring.preload)
    else:
        sheet.note("assumption.groove_cam")
    sheet.given(eq.L, case.life)
    sheet.given(eq.S, case.safety)
    sheet.given(eq.E, case.material.modulus)
    sheet.given(eq.mu, case.material.poisson)
    sheet.given(eq.sigma_allowed, case.material.allowed_pressure)


def _forces(sheet: SheetBuilder, case: RollerCase, items: Items) -> None:
    vertical, sprung = bool(case.follower.vertical), bool(case.follower.spring)
    sheet.put(g, GRAVITY)
    sheet.solve(eq.ANGULAR_VELOCITY)
    positions = profile.positions(case.segments)
    for index, (item, segment) in enumerate(zip(items, case.segments, strict=True)):
        with sheet.item(*item):
            sheet.put(eq.s_top, round(1000 * max(positions[index : index + 2]), 9), exact=False)
            _motion(sheet, segment)
            sheet.solve(eq.resulting_force(bool(segment.force), vertical, sprung))
            sheet.solve(eq.PRESSURE_ANGLE)
            sheet.solve(eq.ROLLER_FORCE)
    laws = (eq.C_v, eq.C_a) if len({segment.law for segment in case.segments if segment.stroke}) > 1 else ()
    columns = eq.DURATION.result, eq.q, *laws, eq.v, eq.a, eq.F_Res, eq.alpha, eq.F
    sheet.grid("grid.segments", [name for _, name, _ in items], *columns, governing=eq.F)
    sheet.figure("figure.cam_motion", partial(charts.motion, case))
    sheet.note("assumption.peaks_together")
    sheet.solve(eq.PEAK_FORCE)
    sheet.solve(eq.PEAK_ANGLE)
    sheet.put(eq.alpha_allowed, eq.STEEPEST)
    radius = rounded_up(sheet.evaluate(eq.LEAST_RADIUS))
    larger_cam = Proposal((("cam.mean_radius", radius),), say("instead.larger_cam"))
    sheet.check(eq.FLAT_ENOUGH, proposal=larger_cam, radius=radius)
    if sprung:
        sheet.solve(eq.SPRING_FORCE)
        lifting = sheet.solve(eq.lifting_force(any(segment.force for segment in case.segments), vertical))
        preload = rounded_up(Value(eq.s_0, lifting / sheet[eq.c]))
        more_preload = Proposal((("follower.spring.preload", preload),), say("instead.more_preload"))
        sheet.check(eq.LIFT_OFF, proposal=more_preload, preload=preload)
    sheet.figure("figure.roller_force", partial(charts.forces, sheet, case))
    sheet.close_table("table.cam_forces")


def _motion(sheet: SheetBuilder, segment: Segment) -> None:
    sheet.given(eq.phi, segment.angle)
    sheet.given(eq.h, segment.stroke)
    if segment.stroke and segment.law:
        sheet.chosen("input.law", say(f"law.{segment.law}"))
        sheet.put(eq.h, abs(segment.stroke))
        sheet.put(eq.C_v, LAWS[segment.law].peak_velocity, exact=False)
        sheet.put(eq.C_a, LAWS[segment.law].peak_acceleration, exact=False)
        sheet.solve(eq.DURATION)
        sheet.solve(eq.VELOCITY)
        sheet.solve(eq.ACCELERATION)
    else:
        sheet.put(eq.v, 0)
        sheet.put(eq.a, 0)
    sheet.put(eq.F_ext, 0)
    sheet.given(eq.F_ext, segment.force)
    sheet.solve(eq.TIME_SHARE)


def _with_roller(sheet: SheetBuilder, case: RollerCase, product: RollerRatings | None, items: Items) -> Sheet:
    sheet.set_product(product and product.label())
    sheet.ratings(product, diameter=eq.d_r, width=eq.width)
    sheet.ratings(product, dynamic_rating=eq.C_dyn, static_rating=eq.C_stat, max_speed=eq.n_limit)
    _life(sheet, items)
    sheet.check(eq.SLOW_ENOUGH)
    sheet.solve_if_known(eq.ALLOWED_FORCE)
    sheet.require(least := sheet.evaluate(eq.LEAST_STATIC_RATING))
    sheet.check(eq.STATIC, rating=rounded_up(least))
    _undercut(sheet, case)
    _pressure(sheet)
    sheet.close_table("table.roller")

    sheet.solve(eq.POWER)
    sheet.solve(eq.DRIVE_TORQUE)
    needs = {"torque": sheet.value(eq.M_drive), "speed": sheet.value(eq.n_Ku), "power": sheet.value(eq.P_max)}
    sheet.close_table("table.drive", say("outcome.drive", **needs))
    sheet.leave_unchecked("emergency_stop")
    cam = sheet.value(eq.n_Ku), sheet.value(eq.M_drive)
    train = (
        Link("motor", say("train.drive"), *cam),
        Link("cam", say("train.cam"), *cam, [eq.FLAT_ENOUGH.id, eq.LIFT_OFF.id]),
        Link("wheel", say("part.cam-roller"), sheet.known(eq.n_max), sheet.value(eq.F_max), None, is_product=True),
        Link("load", say("train.load"), _largest(sheet, eq.v), _largest(sheet, eq.F_Res)),
    )
    return sheet.finish(eq.F_max, eq.alpha_max, eq.L_10h, eq.sigma, eq.M_drive, eq.P_max, train=train)


def _largest(sheet: SheetBuilder, symbol: Symbol) -> Value:
    return max(sheet.values(symbol), key=lambda value: value.number)


def _life(sheet: SheetBuilder, items: Items) -> None:
    if not sheet.solve_if_known(eq.ROLLER_RADIUS):
        sheet.check(eq.LASTS)
        return
    for item in items:
        with sheet.item(*item):
            sheet.solve(eq.ROLLER_SPEED)
    sheet.grid("grid.segments", [name for _, name, _ in items], eq.q, eq.F, eq.n_Ro, governing=eq.n_Ro)
    sheet.solve(eq.PEAK_SPEED)
    sheet.solve(eq.EQUIVALENT_SPEED)
    sheet.solve(eq.EQUIVALENT_LOAD)
    sheet.solve_if_known(eq.LIFE)
    sheet.require(least := sheet.evaluate(eq.LEAST_DYNAMIC_RATING))
    sheet.check(eq.LASTS, rating=rounded_up(least))


def _undercut(sheet: SheetBuilder, case: RollerCase) -> None:
    """Check that the roller fits the curve. That is sharpest at the roller's inner edge, where the cam is smallest."""

    def least_radius(cam_radius: float) -> float:
        return 1000 * profile.least_curvature_radius(case.segments, cam_radius) if cam_radius > 0 else 0

    sheet.look_up(eq.rho_min, least_radius(sheet[eq.r_Ku]), say("origin.pitch_curve"), ours("R3"))
    if sheet.solve_if_known(eq.INNER_RADIUS):
        sheet.look_up(eq.rho_inner, least_radius(sheet[eq.r_inner]), say("origin.inner_curve"), ours("R5"))
        sheet.check(eq.UNDERCUT)
    else:
        sheet.check(eq.UNDERCUT_AT_MIDDLE, sheet.missing(eq.width))


def _pressure(sheet: SheetBuilder) -> None:
    sheet.solve(eq.CAM_DIAMETER)
    if sheet.solve_if_known(eq.PRESSURE) and not sheet.meets(eq.UNDERCUT_AT_MIDDLE):
        sheet.put(eq.sigma, sheet[eq.sigma_max], exact=False)
    elif eq.sigma_max in sheet:
        sheet.solve(eq.FLANK_DIAMETER)
        sheet.solve(eq.FLANK_PRESSURE)
        sheet.solve(eq.LARGER_PRESSURE)
    if eq.sigma_allowed in sheet:
        sheet.check(eq.HERTZ, None if eq.sigma in sheet else sheet.missing(eq.sigma_max))
    elif eq.sigma in sheet:
        sheet.leave_unchecked("hertz", say("supplier.pressure", pressure=rounded_up(sheet.value(eq.sigma))))
        sheet.put(eq.sigma_usual, eq.HIGHEST_USUAL_PRESSURE)
        sheet.check_if_missed(eq.HERTZ_USUAL)
    else:
        sheet.leave_unchecked("hertz")


def drive(case: RollerCase, sheet: Sheet) -> Drive:
    """Give what the cam asks of its reducer. All segments without a stroke count as one dwell."""
    speed = sheet.results["n_cam"]
    dwell = sum(segment.angle.to(DEGREE) for segment in case.segments if not segment.stroke)
    drive = Drive(sheet.results["M_drive"], speed, {"cam.speed": speed}, "cam.speed")
    return drive._replace(index_angle=360 - dwell, dwell_angle=dwell)
