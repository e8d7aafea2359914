"""A simulated student's marks on a rendered page."""

import cv2
import numpy as np

from gatesmith.render.papers import sheet_geometry as geometry
from scan import ranges

# A mark is drawn on a tile of its own, finer than any scan: pixels a millimetre, and half its side.
FINE, REACH = 20, 4.5
SIDE = int(2 * REACH * FINE)


def weighted(rng, weights):
    return str(rng.choice(list(weights), p=list(weights.values())))


def towards(angle, length=1.0):
    return np.stack([np.cos(angle) * length, np.sin(angle) * length], axis=-1)


class Page:
    """A grey image of a whole sheet of paper, with the frame in its middle."""

    def __init__(self, image, dpi):
        self.image = image.copy()
        self.scale = dpi / 25.4
        self.origin = (
            np.array(image.shape[::-1]) - self.scale * np.array([geometry.WIDTH, geometry.HEIGHT])
        ) / 2

    def pixel(self, x, y):
        return self.origin + self.scale * np.array([x, y])

    def stamp(self, x, y, darkness):
        side = round(2 * REACH * self.scale)
        left, top = np.round(self.pixel(x, y) - side / 2).astype(int)
        tile = cv2.resize(darkness, (side, side), interpolation=cv2.INTER_AREA)
        under = self.image[top : top + side, left : left + side]
        under[:] = under * (1 - np.clip(tile, 0, 1))


class Hand:
    def __init__(self, rng, instrument=None, style=None):
        self.rng = rng
        self.instrument = instrument or weighted(rng, ranges.INSTRUMENTS)
        self.style = style or weighted(rng, ranges.STYLES)
        self.keeps_to_style = 1 if style else ranges.KEEPS_TO_STYLE
        self.darkness = rng.uniform(*ranges.DARKNESS[self.instrument])
        self.width = rng.uniform(*ranges.STROKE_WIDTH[self.instrument])

    def mark(self, page, bubble):
        self._ink(page, bubble, self._shape(self._any_style()), self.darkness)

    def faint(self, page, bubble):
        self._ink(page, bubble, self._shape("filled"), self.rng.uniform(*ranges.FAINT_DARKNESS))

    def erased(self, page, bubble):
        smudge = cv2.GaussianBlur(self._shape("filled"), (0, 0), 0.3 * FINE)
        self._ink(page, bubble, smudge, self.rng.uniform(*ranges.ERASED_DARKNESS))

    def crossed_out(self, page, bubble):
        rng, tile = self.rng, self._shape(self._any_style())
        middle = rng.uniform(-0.3, 0.3, 2)
        for angle in np.radians([45, 135]) + rng.uniform(-0.25, 0.25, 2):
            ends = [middle + towards(angle, side * rng.uniform(*ranges.CROSS_REACH)) for side in (1, -1)]
            self._stroke(tile, ends)
        self._ink(page, bubble, tile, self.darkness)

    def write(self, page, box, symbol):
        tile = np.zeros((SIDE, SIDE), np.uint8)
        corner = (REACH + np.array([-1.1, 1.3]) + self.rng.uniform(-0.4, 0.4, 2)) * FINE
        cv2.putText(tile, symbol, corner.astype(int), cv2.FONT_HERSHEY_SIMPLEX, 2.4, 255, 2)
        self._ink(page, (box.x + box.width / 2, box.y + box.height / 2), tile, self.darkness)

    def _any_style(self):
        return self.style if self.rng.random() < self.keeps_to_style else weighted(self.rng, ranges.STYLES)

    def _shape(self, style):
        rng, tile = self.rng, np.zeros((SIDE, SIDE), np.uint8)
        offset = rng.uniform(*(ranges.OFF_CENTRE if style == "off-centre" else ranges.WOBBLE))
        middle = towards(rng.uniform(0, 2 * np.pi), offset)
        radius, turn = rng.uniform(*ranges.FILL_RADIUS), rng.uniform(0, 2 * np.pi)
        if style == "tick":
            foot = middle + np.array([-0.3, rng.uniform(0.5, 1.0)])
            start = foot + towards(np.radians(rng.uniform(-145, -120)), rng.uniform(1.0, 1.6))
            end = middle + towards(np.radians(rng.uniform(-60, -35)), rng.uniform(*ranges.TICK_REACH))
            self._stroke(tile, [start, foot, end])
        elif style == "scribbled":
            across = np.linspace(-0.9, 0.9, rng.integers(7, 13))
            along = (
                np.sqrt(1 - across**2) * (-1) ** np.arange(len(across)) * rng.uniform(0.85, 1.1, len(across))
            )
            self._stroke(
                tile, middle + (radius - 0.15) * (towards(turn, across) + towards(turn + np.pi / 2, along))
            )
        else:
            angles = np.linspace(0, 2 * np.pi, 16, endpoint=False)
            outline = towards(angles, radius * rng.uniform(0.92, 1.08, 16))
            if style == "partial":
                cut = radius * (2 * rng.uniform(*ranges.PARTIAL_SHARE) - 1)
                outline -= towards(turn, np.maximum(outline @ towards(turn) - cut, 0))
            cv2.fillPoly(tile, [self._fine(middle + outline)], 255)
        return tile

    def _stroke(self, tile, points):
        cv2.polylines(tile, [self._fine(points)], False, 255, round(self.width * FINE))

    def _fine(self, points):
        return np.round((np.array(points) + REACH) * FINE).astype(np.int32)

    def _ink(self, page, place, tile, darkness):
        grain = 1 + ranges.GRAIN[self.instrument] * self.rng.standard_normal((36, 36), np.float32)
        strength = np.float32(darkness * self.rng.uniform(*ranges.PRESSURE) / 255)
        page.stamp(place[0], place[1], tile * cv2.resize(grain * strength, (SIDE, SIDE)))
