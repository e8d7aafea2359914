"""The Moody chart, with one point marked."""

import math
from functools import cache

from gatesmith.errors import GatesmithError
from gatesmith.figures import arguments as read
from gatesmith.figures.axes import GRID
from gatesmith.figures.drawing import BACK, BLACK, DASHED, Drawing, label_size
from gatesmith.figures.geometry import DOWN, LEFT, RIGHT, UP, UP_RIGHT, Point
from gatesmith.figures.lettering import SMALL
from gatesmith.figures.svg import Svg

_LEFT, _RIGHT, _HEIGHT = 48, 480, 330
_RE_LOW, _RE_HIGH, _F_LOW, _F_HIGH = 600, 1e8, 0.005, 0.11
_LAMINAR_LIMIT, _TURBULENT_LIMIT = 2300, 4000
_ROUGHNESSES = ("0.05", "0.02", "0.01", "0.005", "0.002", "0.001", "0.0005", "0.0002", "0.00005", "0.00001")
_F_TICKS = (0.006, 0.008, 0.01, 0.015, 0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1)


def colebrook(reynolds: float, roughness: float) -> float:
    """The Darcy factor, by Newton's method on 1/sqrt(f)."""
    inverse_root = 7.0
    for _ in range(4):
        inner = roughness / 3.7 + 2.51 * inverse_root / reynolds
        slope = 1 + 2 * 2.51 / (math.log(10) * reynolds * inner)
        inverse_root -= (inverse_root + 2 * math.log10(inner)) / slope
    return 1 / inverse_root**2


def _at(reynolds: float, factor: float) -> Point:
    across = math.log(reynolds / _RE_LOW) / math.log(_RE_HIGH / _RE_LOW)
    return _LEFT + (_RIGHT - _LEFT) * across, -_HEIGHT * math.log(factor / _F_LOW) / math.log(
        _F_HIGH / _F_LOW
    )


def _curve(roughness: float) -> list[Point]:
    numbers = (_TURBULENT_LIMIT * (_RE_HIGH / _TURBULENT_LIMIT) ** (i / 28) for i in range(29))
    return [_at(reynolds, colebrook(reynolds, roughness)) for reynolds in numbers]


@cache
def _blank_chart() -> Drawing:
    sheet = Drawing()
    start, end = _at(2000, 1)[0], _at(_TURBULENT_LIMIT, 1)[0]
    sheet.area([(start, 0), (end, 0), (end, -_HEIGHT), (start, -_HEIGHT)], "#eee")
    columns = [_at(m * 10.0**power, 1)[0] for power in range(3, 8) for m in (1, 2, 5)]
    grid = [[(x, 0.0), (x, -_HEIGHT)] for x in columns]
    for factor in _F_TICKS:
        y = _at(1, factor)[1]
        grid.append([(_LEFT, y), (_RIGHT, y)])
        sheet.write(f"{factor:g}", (_LEFT, y), LEFT, size=SMALL)
    sheet.strokes(grid, 0.6, GRID, BACK)
    for power in range(3, 9):
        sheet.write(f"10^{power}", (_at(10.0**power, 1)[0], 3), DOWN, size=15)
    sheet.line([(_LEFT, 0), (_RIGHT, 0), (_RIGHT, -_HEIGHT), (_LEFT, -_HEIGHT)], 1.2, closed=True)
    sheet.line([_at(reynolds, 64 / reynolds) for reynolds in (_RE_LOW, _LAMINAR_LIMIT)], 1.2)
    for name in (*_ROUGHNESSES, "0"):
        curve = _curve(float(name))
        sheet.line(curve, 1, stroke="#444", avoid=False)
        sheet.write("smooth" if name == "0" else name, curve[-1], RIGHT, size=SMALL)
    sheet.write("64/Re", (_LEFT + 23, _at(1, 0.025)[1] + 2), UP, gap=-10, size=SMALL)
    sheet.write("k/D", (_RIGHT, -_HEIGHT + 12), RIGHT, gap=8)
    sheet.write("Darcy friction factor f", (2, -_HEIGHT - 2), UP_RIGHT)
    sheet.write("Reynolds number Re", ((_LEFT + _RIGHT) / 2, 26), DOWN)
    return sheet


def moody(re: object = None, roughness: object = 0, *, f: object = None, label: object = None) -> Svg:
    sheet, name = _blank_chart().copy(), read.text(label, "label")
    relative = read.number(roughness, "roughness", 0, 0.08)
    if re is None:
        if f is not None or name:
            raise GatesmithError("A marked point needs 're'.", hint="Pass the Reynolds number first.")
        return sheet.scene()
    reynolds = read.number(re, "re", _RE_LOW, _RE_HIGH)
    laminar = reynolds <= _LAMINAR_LIMIT
    if f is not None:
        factor = read.number(f, "f", _F_LOW, _F_HIGH)
    else:
        factor = 64 / reynolds if laminar else colebrook(reynolds, relative)
    if not laminar:
        sheet.line(_curve(relative), 2.4, avoid=False)
    x, y = _at(reynolds, factor)
    sheet.line([(_LEFT, y), (x, y), (x, 0)], 1.1, dash=DASHED, avoid=False)
    rings = [(x, y)]
    if name:
        # Every part of the chart has lines to be read, so the label is a key above it.
        width, height = label_size(name, 250)
        rings.append((_RIGHT - width - 14, -_HEIGHT - 7 - height / 2))
        sheet.write(name, rings[1], RIGHT, gap=14, limit=250)
    for centre in rings:
        sheet.circle(centre, 6.5)
        sheet.circle(centre, 2.6, BLACK)
    return sheet.scene()
