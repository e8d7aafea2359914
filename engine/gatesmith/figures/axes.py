"""Linear scales with round ticks, and the frame of a chart."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from gatesmith.figures.drawing import BACK, WIDTH, Drawing, label_size
from gatesmith.figures.geometry import DOWN, LEFT, UP, Point
from gatesmith.figures.lettering import SMALL

GRID = "#ccc"
TICK_SIZE = 14
HEIGHT = 250


class Scale(NamedTuple):
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


def linear_scale(low: float, high: float, *, widen: bool = True, most: int = 7) -> Scale:
    """A scale over the values, with ticks at 1, 2 or 5 times a power of ten. It may widen to end on ticks."""
    if high - low <= max(abs(low), abs(high), 1e-15) * 1e-5:
        pad = abs(low) / 2 if abs(low) > 1e-15 else 1
        low, high = low - pad, high + pad
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(m * power for m in (1, 2, 5, 10, 20) if (high - low) / (m * power) <= most + 1e-9)
    if widen:
        low, high = step * math.floor(low / step + 1e-9), step * math.ceil(high / step - 1e-9)
    values = [step * i for i in range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)]
    return Scale(low, high, [(value, _tick_text(value)) for value in values])


def _tick_text(value: float) -> str:
    digits, _, exponent = f"{value:.8g}".partition("e")
    return digits.replace("-", "−") + (f"×10^{{{int(exponent)}}}" if exponent else "")


class Frame:
    """The plotting area: draws the axes, and maps values to the page."""

    def __init__(self, sheet: Drawing, x: Scale, y: Scale, right: float = WIDTH - 30) -> None:
        self.sheet, self.x, self.y, self.right = sheet, x, y, right
        self.left = 14 + max([20, *(label_size(text, size=TICK_SIZE)[0] for _, text in y.ticks)])

    def at(self, x: float, y: float) -> Point:
        return self.left + (self.right - self.left) * self.x.share(x), -HEIGHT * self.y.share(y)

    def draw(self, x_label: str, y_label: str, *, grid: bool = True, upright_grid: bool = True) -> None:
        sheet = self.sheet
        across = [(self.at(value, 0)[0], text) for value, text in self.x.ticks]
        upward = [(self.at(0, value)[1], text) for value, text in self.y.ticks]
        if grid:
            lines = [[(self.left, y), (self.right, y)] for y, _ in upward]
            lines += [[(x, 0), (x, -HEIGHT)] for x, _ in across if upright_grid]
            sheet.strokes(lines, 0.7, GRID, layer=BACK)
        sheet.line([(self.left, -HEIGHT - 6), (self.left, 0), (self.right + 6, 0)], 1.2)
        sheet.strokes(
            [[(x, 0), (x, 4)] for x, _ in across] + [[(self.left - 4, y), (self.left, y)] for y, _ in upward]
        )
        for y, text in upward:
            sheet.write(text, (self.left, y), LEFT, gap=8, size=TICK_SIZE)
        room = across[1][0] - across[0][0] - 8 if len(across) > 1 else 200
        size = TICK_SIZE if all(label_size(text, size=TICK_SIZE)[0] <= room for _, text in across) else SMALL
        for x, text in across:
            sheet.label(text, (x, 0), DOWN, gap=9, size=size, limit=room)
        depth = max([0, *(label_size(text, room, size)[1] for _, text in across)])
        sheet.label(x_label, ((self.left + self.right) / 2, depth + 9), DOWN, limit=420, leader=False)
        sheet.label(y_label, (self.left, -HEIGHT - 8), UP, limit=320, leader=False)
