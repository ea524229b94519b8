"""These steps refer the load's inertia, friction, work and stiffness to the gearbox output."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple, TypeVar

from ...sheet import units as u
from ...sheet.builder import SheetBuilder
from ...sheet.equations import Equation, Reference, exceeds, ours
from ...sheet.expressions import PI, Expr, Symbol, Value, total
from ...sheet.quantity import Quantity
from ...sheet.text import Phrase, Text, say
from ..constants import GRAVITY, MM_PER_M, g
from .keys import DENSITIES, SHEAR_MODULI, Body, Entry, Load


def _each(name: str, unit: u.Unit, meaning: str) -> Symbol:
    """Make a symbol that has one value for each entry of a list."""
    return Symbol(name, unit, meaning, per_item=True)


m, rho, z = _each("m", u.KG, "mass"), _each("ρ", u.KG_PER_M3, "density"), _each("z", u.ONE, "count")
D, d, r = _each("D", u.M, "diameter"), _each("d", u.M, "bore"), _each("r", u.M, "radius")
L, B, H = _each("L", u.M, "length"), _each("B", u.M, "width"), _each("H", u.M, "height")
e, i = _each("e", u.M, "offset"), _each("i", u.ONE, "own_ratio")
mu, F_N = _each("μ", u.ONE, "friction_coefficient"), _each("F_N", u.NEWTON, "normal_force")
F_W, M_given = _each("F_W", u.NEWTON, "work_force"), _each("M", u.NM, "work_torque")
G, R_given = _each("G", u.MPA, "shear_modulus"), _each("R_0", u.NM_PER_RAD, "shaft_stiffness")
D_shaft, d_shaft, L_shaft = _each("D", u.MM, "diameter"), _each("d", u.MM, "bore"), _each("L", u.MM, "length")
R_shaft = _each("R", u.NM_PER_RAD, "shaft_stiffness")

_WHOLE_MASS = Symbol("m", u.KG, "mass")

# Ours. It leaves room for a friction mass that was rounded up to be safe.
_MOST_FRICTION_MASS = 1.5
_LEAST_STEPS_SAVED = 3

E = TypeVar("E", bound=Entry)


@dataclass(frozen=True)
class LoadNotation:
    """A notation holds the symbols and equation numbers that one source uses for the load."""

    inertia: str
    friction: Symbol
    work: Symbol
    body: Reference = ours("L2")
    friction_reference: Reference = ours("L3")
    work_reference: Reference = ours("L4")
    shaft: Reference = ours("L5")

    @property
    def body_inertia(self) -> Symbol:
        return _cached_each(self.inertia, u.KGM2, "inertia")

    @property
    def own_inertia(self) -> Symbol:
        return _cached_each(f"{self.inertia}_S", u.KGM2, "own_inertia")


_cached_each = cache(_each)


def entries(sheet: SheetBuilder, listed: Sequence[E], kind: str) -> Iterator[E]:
    """Go through a list with each entry as the sheet's current item."""
    for number, entry in enumerate(listed, 1):
        with sheet.item(number, name_of(entry.name, kind, number)):
            yield entry


def name_of(name: str | None, kind: str, number: int) -> Phrase:
    """Give an entry's own name, or else its kind and number, such as "Body 2"."""
    return name or say(f"item.{kind}", number=str(number))


def _list_radius(sheet: SheetBuilder, radius: Quantity | None, default: float) -> None:
    if radius is None:
        sheet.put(r, default, exact=False)
    sheet.given(r, radius)


def _list_ratio(sheet: SheetBuilder, entry: Entry) -> bool:
    """List an entry's own ratio, and tell whether it has one."""
    sheet.given(i, entry.ratio)
    return entry.ratio is not None


@cache
def _mass(is_block: bool, hollow: bool) -> Equation:
    """Give the equation for a body's mass from its density."""
    if is_block:
        return Equation(m, rho * L * B * H, ours("L1"))
    return Equation(m, rho * L * (PI * (D**2 - d**2 if hollow else D**2) / 4), ours("L1"))


@cache
def _inertia(notation: LoadNotation, shape: str, hollow: bool, offset: bool, many: bool, geared: bool) -> Equation:
    """Give the equation for the inertia that all pieces of a body have at the gearbox output."""
    squares = D**2 + d**2 if hollow else D**2
    inertia: Expr = {
        "cylinder": m * squares / 8,
        "rod": m * (L**2 / 12 + squares / 16),
        "thin rod": m * L**2 / 12,
        "block": m * (L**2 + B**2) / 12,
        "point": m * (r + e) ** 2 if offset else m * r**2,
        "given": notation.own_inertia,
    }[shape]
    if offset and shape != "point":
        inertia = inertia + m * e**2
    if geared:
        factor = z / i**2 if many else 1 / i**2
        inertia = factor * inertia
    elif many:
        inertia = z * inertia
    note = "assumption.point_at_offset" if offset and shape == "point" else None
    return Equation(notation.body_inertia, inertia, notation.body, note)


class Weighed(NamedTuple):
    """This is the mass of all bodies together."""

    mass: Value
    is_whole: bool
    """This is false if a body gives only its inertia."""


def bodies(sheet: SheetBuilder, notation: LoadNotation, load: Load, default_radius: float = 0) -> Weighed:
    """List the bodies, write the inertia of each, and give their whole mass.

    A point mass without a radius moves on `default_radius`, in metres.
    """
    masses = []
    for body in entries(sheet, load.bodies, "body"):
        _list_body(sheet, notation, body, default_radius)
        hollow = bool(body.inner_diameter)
        if body.mass is None and body.shape != "given":
            sheet.solve(_mass(body.shape == "block", hollow))
        shape = "thin rod" if body.shape == "rod" and body.diameter is None else body.shape
        geared = _list_ratio(sheet, body)
        sheet.solve(_inertia(notation, shape, hollow, bool(body.offset), body.is_counted, geared))
        if body.has_mass:
            masses.append(sheet[z] * sheet[m])
    if sheet.steps_saved_by_grid(m, notation.body_inertia, governing=notation.body_inertia) >= _LEAST_STEPS_SAVED:
        names = [name_of(body.name, "body", number) for number, body in enumerate(load.bodies, 1)]
        weighed = (m,) if any(body.density or body.material for body in load.bodies) else ()
        sheet.grid("grid.bodies", names, *weighed, notation.body_inertia, governing=notation.body_inertia)
    return Weighed(Value(_WHOLE_MASS, sum(masses)), is_whole=len(masses) == len(load.bodies))


def mass_only_under_friction(load: Load, weighed: Weighed) -> Text | None:
    """Name a friction mass that is far above the bodies' mass.

    What slides is also accelerated, so such a mass is a body that was left out.
    """
    for number, entry in enumerate(load.friction, 1):
        if weighed.is_whole and entry.mass and exceeds(entry.mass, _MOST_FRICTION_MASS * weighed.mass.number):
            name, mass = name_of(entry.name, "friction", number), Value(_WHOLE_MASS, entry.mass)
            return say("reason.mass_only_under_friction", name=name, mass=mass, bodies=weighed.mass)
    return None


def _list_body(sheet: SheetBuilder, notation: LoadNotation, body: Body, default_radius: float) -> None:
    sheet.chosen("input.shape", say(f"shape.{body.shape}"), count=int(body.count))
    sheet.put(z, body.count)
    sheet.given(m, body.mass)
    sheet.given(rho, body.density)
    if body.material:
        sheet.chosen("input.material", say(f"material.{body.material}"))
        sheet.given(rho, Quantity.of(DENSITIES[body.material], u.KG_PER_M3))
    sizes = body.diameter, body.inner_diameter, body.length, body.width, body.height, body.inertia, body.offset
    for symbol, size in zip((D, d, L, B, H, notation.own_inertia, e), sizes, strict=True):
        sheet.given(symbol, size)
    if body.shape == "point":
        _list_radius(sheet, body.radius, default_radius)


def _part_of(whole: Symbol) -> Symbol:
    return _cached_each(whole.name, whole.unit, whole.meaning)


@cache
def _torque(whole: Symbol, reference: Reference, factors: tuple[Symbol, ...], geared: bool, alone: bool) -> Equation:
    """Give the equation for one entry's torque. An entry that is `alone` gives the whole torque at once."""
    torque: Expr = factors[0]
    for factor in factors[1:]:
        torque *= factor
    return Equation(whole if alone else _part_of(whole), torque / i if geared else torque, reference)


@cache
def _sum(whole: Symbol, reference: Reference) -> Equation:
    return Equation(whole, total(_part_of(whole)), reference)


def _add_up(sheet: SheetBuilder, whole: Symbol, reference: Reference, parts: int) -> None:
    """Write the sum of the entries' torques. A single entry has written it already."""
    if parts == 0:
        sheet.skip(_sum(whole, reference))
    elif parts > 1:
        sheet.solve(_sum(whole, reference))


def friction(sheet: SheetBuilder, notation: LoadNotation, load: Load, default_radius: float = 0) -> None:
    """Write the friction torque at the gearbox output.

    An entry without a radius acts at `default_radius`, in metres.
    """
    whole, reference = notation.friction, notation.friction_reference
    sheet.put(g, GRAVITY)
    for entry in entries(sheet, load.friction, "friction"):
        sheet.given(mu, entry.coefficient)
        sheet.given(m, entry.mass)
        sheet.given(F_N, entry.force)
        _list_radius(sheet, entry.radius, default_radius)
        factors = (mu, F_N, r) if entry.mass is None else (mu, m, g, r)
        geared = _list_ratio(sheet, entry)
        sheet.solve(_torque(whole, reference, factors, geared, alone=len(load.friction) == 1))
    _add_up(sheet, whole, reference, len(load.friction))


def work(sheet: SheetBuilder, notation: LoadNotation, load: Load, default_radius: float = 0) -> None:
    """Write the torque of the work at the gearbox output.

    A force without a radius acts at `default_radius`, in metres.
    """
    whole, reference = notation.work, notation.work_reference
    for entry in entries(sheet, load.work, "work"):
        sheet.given(M_given, entry.torque)
        sheet.given(F_W, entry.force)
        if entry.torque is None:
            _list_radius(sheet, entry.radius, default_radius)
        factors = (F_W, r) if entry.torque is None else (M_given,)
        geared = _list_ratio(sheet, entry)
        sheet.solve(_torque(whole, reference, factors, geared, alone=len(load.work) == 1))
    _add_up(sheet, whole, reference, len(load.work))


@cache
def _stiffness(reference: Reference, given: bool, hollow: bool, geared: bool) -> Equation:
    if given:
        return Equation(R_shaft, R_given / i**2 if geared else R_given, reference)
    section = D_shaft**4 - d_shaft**4 if hollow else D_shaft**4
    divisor = 32 * MM_PER_M * L_shaft
    return Equation(R_shaft, G * PI * section / (divisor * i**2 if geared else divisor), reference)


def shafts(sheet: SheetBuilder, notation: LoadNotation, load: Load) -> None:
    """List the shafts, and write the torsional stiffness that each has at the gearbox output."""
    for shaft in entries(sheet, load.shafts, "shaft"):
        sheet.given(R_given, shaft.stiffness)
        if shaft.material:
            sheet.chosen("input.material", say(f"material.{shaft.material}"))
            sheet.given(G, Quantity.of(SHEAR_MODULI[shaft.material], u.MPA))
        for symbol, size in (D_shaft, shaft.diameter), (d_shaft, shaft.inner_diameter), (L_shaft, shaft.length):
            sheet.given(symbol, size)
        given, hollow = shaft.stiffness is not None, bool(shaft.inner_diameter)
        geared = _list_ratio(sheet, shaft)
        sheet.solve(_stiffness(notation.shaft, given, hollow, geared))
