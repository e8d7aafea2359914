"""The units that Gatesmith knows, as data. docs/units.md lists them."""

from enum import Enum

import msgspec

from gatesmith.quantities import dimensions as d


class Kind(Enum):
    """What a unit measures, where its dimension does not say enough to convert it safely."""

    RADIAN = "radian"
    TURN = "turn"  # any other angle
    CYCLE = "cycle"
    SHARE = "share"
    LEVEL = "level"
    DIFFERENCE = "difference"


class Row(msgspec.Struct, frozen=True):
    symbols: str  # case matters; the first is the one printed
    names: str  # case does not matter, and a final "s" may be added
    size: str  # in SI: numbers and "pi", multiplied or divided from left to right
    dimension: d.Dimension
    prefixes: str = ""  # only those in use, so that "mK" is metre kelvin and "Mm" a mistyped "mm"
    kind: Kind | None = None
    zero: str = "0"  # where a temperature scale starts, in kelvin


PI = "3.14159265358979323846264338327950288419716939937511"

# symbol: name, power of ten
PREFIXES = {
    "f": ("femto", -15),
    "p": ("pico", -12),
    "n": ("nano", -9),
    "µ": ("micro", -6),
    "m": ("milli", -3),
    "c": ("centi", -2),
    "d": ("deci", -1),
    "h": ("hecto", 2),
    "k": ("kilo", 3),
    "M": ("mega", 6),
    "G": ("giga", 9),
    "T": ("tera", 12),
}

ROWS = (
    Row("m", "metre meter mtr", "1", d.LENGTH, "pnµmcdk"),
    Row("Å", "angstrom", "1e-10", d.LENGTH),
    Row("in", "inch inches", "0.0254", d.LENGTH),
    Row("ft", "foot feet", "0.3048", d.LENGTH),
    Row("yd", "yard", "0.9144", d.LENGTH),
    Row("mi", "mile", "1609.344", d.LENGTH),
    Row("ha", "hectare", "1e4", d.AREA),
    Row("acre", "acre", "4046.8564224", d.AREA),
    Row("L l", "litre liter lit ltr", "1e-3", d.VOLUME, "µmkM"),
    Row("cc", "", "1e-6", d.VOLUME),
    Row("g", "gram gramme gm", "1e-3", d.MASS, "nµmkM"),
    Row("t", "tonne ton", "1000", d.MASS),
    Row("quintal", "quintal", "100", d.MASS),
    Row("lb lbm", "pound", "0.45359237", d.MASS),
    Row("s sec", "second sec", "1", d.TIME, "fpnµm"),
    Row("min", "minute min", "60", d.TIME),
    Row("h hr", "hour hr", "3600", d.TIME),
    Row("day d", "day", "86400", d.TIME),
    Row("week", "week", "7*86400", d.TIME),
    Row("month", "month", "365*86400/12", d.TIME),
    Row("year yr", "year yr annum", "365*86400", d.TIME),
    Row("rad", "radian rad", "1", d.DIMENSIONLESS, "µmk", Kind.RADIAN),
    Row("deg °", "degree deg", "pi/180", d.DIMENSIONLESS, kind=Kind.TURN),
    Row("arcmin", "arcminute", "pi/10800", d.DIMENSIONLESS, kind=Kind.TURN),
    Row("arcsec", "arcsecond", "pi/648000", d.DIMENSIONLESS, kind=Kind.TURN),
    Row("rev", "revolution rev rotation", "2*pi", d.DIMENSIONLESS, kind=Kind.TURN),
    Row("rpm", "", "2*pi/60", d.RATE, kind=Kind.TURN),
    Row("rps", "", "2*pi", d.RATE, kind=Kind.TURN),
    Row("cycle", "cycle", "1", d.DIMENSIONLESS, kind=Kind.CYCLE),
    Row("Hz", "hertz", "1", d.RATE, "mkMGT", Kind.CYCLE),
    Row("%", "percent percentage pct", "1/100", d.DIMENSIONLESS, kind=Kind.SHARE),
    Row("ppm", "", "1e-6", d.DIMENSIONLESS, kind=Kind.SHARE),
    Row("ppb", "", "1e-9", d.DIMENSIONLESS, kind=Kind.SHARE),
    Row("microstrain", "microstrain", "1e-6", d.DIMENSIONLESS, kind=Kind.SHARE),
    Row("pu", "", "1", d.DIMENSIONLESS, kind=Kind.SHARE),
    Row("dB", "decibel", "1", d.DIMENSIONLESS, kind=Kind.LEVEL),
    Row("mph", "", "1609.344/3600", d.VELOCITY),
    Row("knot", "knot", "1852/3600", d.VELOCITY),
    Row("MLD", "", "1000/86400", d.DISCHARGE),
    Row("N", "newton", "1", d.FORCE, "pnµmkMG"),
    Row("kgf", "", "9.81", d.FORCE),
    Row("gf", "", "9.81e-3", d.FORCE),
    Row("tf", "", "9810", d.FORCE),
    Row("dyn", "dyne", "1e-5", d.FORCE),
    Row("lbf", "", "0.45359237*9.80665", d.FORCE),
    Row("Pa", "pascal", "1", d.PRESSURE, "µmhkMG"),
    Row("bar", "bar", "1e5", d.PRESSURE, "mk"),
    Row("atm", "atmosphere", "101325", d.PRESSURE),
    Row("torr", "torr", "101325/760", d.PRESSURE),
    Row("psi", "", "0.45359237*9.80665/0.0254/0.0254", d.PRESSURE),
    Row("ksi", "", "453.59237*9.80665/0.0254/0.0254", d.PRESSURE),
    Row("mH2O", "", "9810", d.PRESSURE, "mc"),
    Row("mHg", "", "13595.1*9.80665", d.PRESSURE, "mc"),
    Row("P", "poise", "0.1", d.PRESSURE * d.TIME, "c"),
    Row("St", "stokes stoke", "1e-4", d.AREA / d.TIME, "c"),
    Row("J", "joule", "1", d.ENERGY, "pnµmkMG"),
    Row("Wh", "", "3600", d.ENERGY, "mkMG"),
    Row("cal", "calorie", "4.1868", d.ENERGY, "k"),
    Row("eV", "electronvolt", "1.602176634e-19", d.ENERGY, "mkMG"),
    Row("erg", "erg", "1e-7", d.ENERGY),
    Row("Btu BTU", "", "1055.05585262", d.ENERGY),
    Row("W", "watt", "1", d.POWER, "pnµmkMG"),
    Row("hp", "horsepower", "550*0.3048*0.45359237*9.80665", d.POWER),
    Row("TR", "", "12000*1055.05585262/3600", d.POWER),
    Row("VA", "", "1", d.POWER, "kM"),
    Row("VAr var VAR", "", "1", d.POWER, "kM"),
    Row("K", "kelvin", "1", d.TEMPERATURE),
    Row("°C degC", "celsius centigrade", "1", d.TEMPERATURE, zero="273.15"),
    Row("°F degF", "fahrenheit", "5/9", d.TEMPERATURE, zero="459.67*5/9"),
    Row("delta_K", "", "1", d.TEMPERATURE, kind=Kind.DIFFERENCE),
    Row("delta_degC", "", "1", d.TEMPERATURE, kind=Kind.DIFFERENCE),
    Row("delta_degF", "", "5/9", d.TEMPERATURE, kind=Kind.DIFFERENCE),
    Row("mol", "mole mol", "1", d.AMOUNT, "nµmk"),
    Row("molar", "molar", "1000", d.AMOUNT / d.VOLUME, "m"),
    Row("A", "ampere amp", "1", d.CURRENT, "pnµmkM"),
    Row("C", "coulomb", "1", d.CHARGE, "pnµmk"),
    Row("Ah", "", "3600", d.CHARGE, "m"),
    Row("V", "volt", "1", d.VOLTAGE, "nµmkM"),
    Row("Ω", "ohm", "1", d.RESISTANCE, "µmkMG"),
    Row("S", "siemens mho", "1", d.RESISTANCE**-1, "nµmkM"),
    Row("F", "farad", "1", d.CHARGE / d.VOLTAGE, "fpnµm"),
    Row("H", "henry henries", "1", d.MAGNETIC_FLUX / d.CURRENT, "pnµm"),
    Row("Wb", "weber", "1", d.MAGNETIC_FLUX, "µm"),
    Row("T", "tesla", "1", d.MAGNETIC_FLUX / d.AREA, "nµm"),
    Row("gauss", "gauss", "1e-4", d.MAGNETIC_FLUX / d.AREA),
    Row("cd", "candela", "1", d.LUMINOSITY),
    Row("lm", "lumen", "1", d.LUMINOSITY),
    Row("lx", "lux", "1", d.LUMINOSITY / d.AREA),
)

# Symbols that are typed one way and printed another.
PRINTED = {
    "mH2O": "m of water",
    "cmH2O": "cm of water",
    "mmH2O": "mm of water",
    "mHg": "m of mercury",
    "delta_K": "K",
    "delta_degC": "°C",
    "delta_degF": "°F",
}

# Words, in any case and with or without a final "s", that stand for symbols and their powers.
SHORTHANDS: dict[str, tuple[tuple[str, int], ...]] = {
    "micron": (("µm", 1),),
    "km": (("km", 1),),
    "cm": (("cm", 1),),
    "kg": (("kg", 1),),
    "lb": (("lb", 1),),
    "sqm": (("m", 2),),
    "sqcm": (("cm", 2),),
    "sqmm": (("mm", 2),),
    "sqkm": (("km", 2),),
    "sqft": (("ft", 2),),
    "cum": (("m", 3),),
    "mps": (("m", 1), ("s", -1)),
    "kmph": (("km", 1), ("h", -1)),
    "kph": (("km", 1), ("h", -1)),
    "cumec": (("m", 3), ("s", -1)),
    "cusec": (("ft", 3), ("s", -1)),
    "lps": (("L", 1), ("s", -1)),
    "lpm": (("L", 1), ("min", -1)),
    "lph": (("L", 1), ("h", -1)),
    "lpd": (("L", 1), ("day", -1)),
    "ksc": (("kgf", 1), ("cm", -2)),
    "kilohm": (("kΩ", 1),),
    "megohm": (("MΩ", 1),),
    "gmol": (("mol", 1),),
    "kgmol": (("kmol", 1),),
    "kgmole": (("kmol", 1),),
}

# What else a student may mean by a word, in any case. The dimension asked decides.
LOOSE = {
    "c": ("°C",),
    "oc": ("°C",),
    "f": ("°F",),
    "°": ("°C",),
    "deg": ("°C",),
    "degree": ("°C",),
    "degrees": ("°C",),
    "mt": ("m", "t"),
    "mts": ("m",),
    "lt": ("L",),
    "lts": ("L",),
    "cps": ("Hz", "cP"),
    "at": ("A",),
    "r": ("rev",),
    "pc": ("%",),
    "m": ("molar",),
    "mm": ("mmolar",),
    "ton": ("tf", "TR"),
    "tons": ("tf", "TR"),
}

# Symbols that people run together, as in "kNm" and "kJ/kgK".
JOINABLE = "N kN MN kgf m mm cm km L s sec h hr kg g mg K °C C Pa mPa kPa J kJ W kW MW V A Ω mol kmol rad"

# Units among which a student may slip. A unit takes the first family that holds it, or else the first of
# its dimension.
FAMILIES = (
    ("", "%"),
    ("rad", "deg"),
    ("rad/s", "rpm", "rev/s"),
    ("Hz", "kHz", "MHz", "GHz"),
    ("1/s", "1/min", "1/h", "1/day"),
    ("m", "mm", "cm", "km", "µm", "nm"),
    ("m^2", "mm^2", "cm^2", "ha", "km^2"),
    ("m^3", "L", "cm^3", "mm^3"),
    ("m^4", "mm^4", "cm^4"),
    ("kg", "g", "t", "mg"),
    ("s", "min", "h", "day", "ms", "µs", "ns", "year"),
    ("K", "degC"),
    ("m/s", "km/h", "cm/s", "mm/s", "m/min"),
    ("m/s^2", "cm/s^2", "mm/s^2"),
    ("m^3/s", "L/s", "L/min", "m^3/min", "m^3/h", "cm^3/s", "m^3/day"),
    ("kg/s", "kg/min", "kg/h", "g/s", "t/h"),
    ("kg/m^3", "g/cm^3", "mg/L"),
    ("N", "kN", "MN", "mN", "kgf"),
    ("N/m", "kN/m", "MN/m", "mN/m"),
    ("Pa", "kPa", "MPa", "GPa", "bar", "N/cm^2", "kgf/cm^2", "m of water", "mmHg"),
    ("Pa/m", "kPa/m", "MPa/m"),
    ("N/m^3", "kN/m^3"),
    ("Pa s", "P", "mPa s"),
    ("m^2/s", "St", "cSt"),
    ("J", "kJ", "MJ", "mJ", "kWh", "kcal"),
    ("N m", "kN m", "N mm"),
    ("W", "kW", "MW", "mW", "hp"),
    ("VA", "kVA", "MVA"),
    ("VAr", "kVAr", "MVAr"),
    ("J/kg", "kJ/kg", "MJ/kg"),
    ("J/K", "kJ/K"),
    ("J/(kg K)", "kJ/(kg K)"),
    ("J/mol", "kJ/mol"),
    ("W/m", "kW/m"),
    ("W/m^2", "kW/m^2", "MW/m^2"),
    ("W/(m K)", "kW/(m K)"),
    ("W/(m^2 K)", "kW/(m^2 K)"),
    ("mol", "kmol", "mmol"),
    ("mol/s", "kmol/s", "kmol/h"),
    ("mol/m^3", "mol/L"),
    ("kg/mol", "g/mol"),
    ("A", "mA", "µA", "kA"),
    ("V", "mV", "kV", "µV"),
    ("V/m", "kV/m", "kV/cm"),
    ("ohm", "kohm", "Mohm", "mohm"),
    ("S", "mS", "µS"),
    ("C", "mC", "µC", "nC"),
    ("F", "mF", "µF", "nF", "pF"),
    ("H", "mH", "µH"),
    ("Wb", "mWb", "µWb"),
    ("T", "mT", "µT"),
)
