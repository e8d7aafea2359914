"""Physical dimensions: rational powers of the seven SI base quantities."""

from collections.abc import Iterable
from fractions import Fraction
from operator import add, sub

import msgspec

Exponent = int | Fraction

BASE_UNITS = ("kg", "m", "s", "A", "K", "mol", "cd")


class Dimension(msgspec.Struct, frozen=True):
    """One exponent for each of `BASE_UNITS`."""

    exponents: tuple[Exponent, ...]

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(map(add, self.exponents, other.exponents)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(map(sub, self.exponents, other.exponents)))

    def __pow__(self, power: Exponent) -> "Dimension":
        return Dimension(tuple(exponent * power if exponent else 0 for exponent in self.exponents))

    def describe(self) -> str:
        """Words for a message: "pressure (Pa)", "a pure number", or base units if it has no name."""
        if self == DIMENSIONLESS:
            return "a pure number"
        if self in NAMED:
            name, unit = NAMED[self]
            return f"{name} ({unit})"
        return self.si_text()

    def si_text(self) -> str:
        """The SI unit that a textbook would use, as an author would type it."""
        if self in NAMED:
            return NAMED[self][1]
        powers = list(zip(BASE_UNITS, self.exponents, strict=True))
        above = [_raised(symbol, power) for symbol, power in powers if power > 0]
        below = [_raised(symbol, -power) for symbol, power in powers if power < 0]
        return quotient(above, below, " ")


def quotient(above: Iterable[str], below: list[str], times: str) -> str:
    """Factors over factors, bracketed so that nobody can misread the slash."""
    top, bottom = times.join(above), times.join(below)
    if not below:
        return top
    return f"{top or 1}/({bottom})" if len(below) > 1 else f"{top or 1}/{bottom}"


def _raised(symbol: str, power: Exponent) -> str:
    if power == 1:
        return symbol
    return f"{symbol}^{power}" if power.denominator == 1 else f"{symbol}^({power})"


def _base(symbol: str) -> Dimension:
    return Dimension(tuple(int(symbol == base) for base in BASE_UNITS))


DIMENSIONLESS = Dimension((0,) * len(BASE_UNITS))
MASS, LENGTH, TIME, CURRENT, TEMPERATURE, AMOUNT, LUMINOSITY = map(_base, BASE_UNITS)
AREA = LENGTH**2
VOLUME = LENGTH**3
RATE = TIME**-1
VELOCITY = LENGTH / TIME
DISCHARGE = VOLUME / TIME
FORCE = MASS * VELOCITY / TIME
PRESSURE = FORCE / AREA
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME
CHARGE = CURRENT * TIME
VOLTAGE = POWER / CURRENT
RESISTANCE = VOLTAGE / CURRENT
MAGNETIC_FLUX = VOLTAGE * TIME

NAMED: dict[Dimension, tuple[str, str]] = {
    MASS: ("mass", "kg"),
    LENGTH: ("length", "m"),
    TIME: ("time", "s"),
    CURRENT: ("current", "A"),
    TEMPERATURE: ("temperature", "K"),
    AMOUNT: ("amount of substance", "mol"),
    LUMINOSITY: ("luminous intensity", "cd"),
    AREA: ("area", "m^2"),
    VOLUME: ("volume", "m^3"),
    LENGTH**4: ("second moment of area", "m^4"),
    RATE: ("rate or frequency", "1/s"),
    VELOCITY: ("velocity", "m/s"),
    VELOCITY / TIME: ("acceleration", "m/s^2"),
    DISCHARGE: ("discharge", "m^3/s"),
    AREA / TIME: ("kinematic viscosity or diffusivity", "m^2/s"),
    MASS / VOLUME: ("density", "kg/m^3"),
    VOLUME / MASS: ("specific volume", "m^3/kg"),
    MASS / TIME: ("mass flow rate", "kg/s"),
    MASS * VELOCITY: ("momentum", "kg m/s"),
    MASS * AREA: ("moment of inertia", "kg m^2"),
    FORCE: ("force", "N"),
    FORCE / LENGTH: ("force per length", "N/m"),
    FORCE * AREA: ("flexural rigidity", "N m^2"),
    PRESSURE: ("pressure", "Pa"),
    PRESSURE / LENGTH: ("pressure gradient or specific weight", "Pa/m"),
    PRESSURE**-1: ("compressibility", "1/Pa"),
    PRESSURE * TIME: ("dynamic viscosity", "Pa s"),
    ENERGY: ("energy or torque", "J"),
    ENERGY / MASS: ("energy per mass", "J/kg"),
    ENERGY / AMOUNT: ("molar energy", "J/mol"),
    ENERGY / TEMPERATURE: ("entropy or heat capacity", "J/K"),
    ENERGY / MASS / TEMPERATURE: ("specific heat", "J/(kg K)"),
    ENERGY / AMOUNT / TEMPERATURE: ("molar heat capacity", "J/(mol K)"),
    POWER: ("power", "W"),
    POWER / LENGTH: ("power per length", "W/m"),
    POWER / AREA: ("heat flux", "W/m^2"),
    POWER / VOLUME: ("power per volume", "W/m^3"),
    POWER / TEMPERATURE: ("thermal conductance", "W/K"),
    TEMPERATURE / POWER: ("thermal resistance", "K/W"),
    POWER / LENGTH / TEMPERATURE: ("thermal conductivity", "W/(m K)"),
    POWER / AREA / TEMPERATURE: ("heat transfer coefficient", "W/(m^2 K)"),
    AMOUNT / VOLUME: ("concentration", "mol/m^3"),
    AMOUNT / TIME: ("molar flow rate", "mol/s"),
    MASS / AMOUNT: ("molar mass", "kg/mol"),
    CHARGE: ("charge", "C"),
    VOLTAGE: ("voltage", "V"),
    VOLTAGE / LENGTH: ("electric field", "V/m"),
    RESISTANCE: ("resistance", "ohm"),
    RESISTANCE * LENGTH: ("resistivity", "ohm m"),
    RESISTANCE**-1: ("conductance", "S"),
    RESISTANCE**-1 / LENGTH: ("conductivity", "S/m"),
    CHARGE / VOLTAGE: ("capacitance", "F"),
    CHARGE / VOLTAGE / LENGTH: ("permittivity", "F/m"),
    MAGNETIC_FLUX: ("magnetic flux", "Wb"),
    MAGNETIC_FLUX / AREA: ("magnetic flux density", "T"),
    MAGNETIC_FLUX / CURRENT: ("inductance", "H"),
    MAGNETIC_FLUX / CURRENT / LENGTH: ("permeability", "H/m"),
}
