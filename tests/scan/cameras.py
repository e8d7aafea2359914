"""A page as a feeder, a photocopier or a phone would hand it over."""

from functools import cache

import cv2
import numpy as np

from scan import ranges
from scan.pens import towards

# Smooth fields are worked out on a grid this much coarser than the picture.
COARSE = 8


def degrade(rng, image, dpi, source, back=None):
    """The bytes of a JPEG. `back` is the other side of the sheet."""
    scale = dpi / 25.4
    if back is not None:
        share = rng.uniform(*ranges.SHOW_THROUGH)
        image = cv2.multiply(
            image, cv2.convertScaleAbs(cv2.flip(back, 1), None, share, 255 * (1 - share)), scale=1 / 255
        )
    image = _placed(rng, _soiled(rng, image.copy(), scale, source), scale, source)
    image = cv2.GaussianBlur(image, (0, 0), rng.uniform(*ranges.BLUR[source]) * scale)
    black, paper = rng.uniform(*ranges.BLACK_LEVEL), rng.uniform(*ranges.PAPER_LEVEL[source])
    tones = black + (paper - black) * np.linspace(0, 1, 256) ** rng.uniform(*ranges.GAMMA[source])
    image = cv2.LUT(image, np.clip(tones, 0, 255).astype(np.uint8))
    if source == "phone":
        image = cv2.multiply(image, _light(rng, image.shape, scale), scale=1 / 255)
    top, left = rng.integers(0, 200, 2)
    noise = _noise()[top : top + image.shape[0], left : left + image.shape[1]]
    image = cv2.addWeighted(
        image, 1, noise, rng.uniform(*ranges.NOISE_LEVELS[source]) / 30, 0, dtype=cv2.CV_8U
    )
    image = np.rot90(image, rng.choice(ranges.QUARTER_TURNS))
    return cv2.imencode(".jpg", image, [cv2.IMWRITE_JPEG_QUALITY, int(rng.integers(*ranges.JPEG_QUALITY))])[
        1
    ].tobytes()


@cache
def _noise():
    tile = np.clip(np.random.default_rng(0).normal(0, 30, (1100, 1100)), -127, 127).round().astype(np.int8)
    return np.tile(tile, (5, 5))


def _soiled(rng, image, scale, source):
    height, width = image.shape
    for _ in range(rng.integers(*ranges.SPECKS[source], endpoint=True)):
        centre = int(rng.integers(width * 16)), int(rng.integers(height * 16))
        radius = round(rng.uniform(*ranges.SPECK_RADIUS) * scale * 16)
        cv2.circle(image, centre, radius, int(rng.integers(0, 140)), -1, cv2.LINE_AA, 4)
    for _ in range(rng.integers(*ranges.STREAKS[source], endpoint=True)):
        left = rng.integers(width)
        strip = image[:, left : left + max(1, round(rng.uniform(*ranges.STREAK_WIDTH) * scale))]
        strip[:] = strip * (1 - rng.uniform(*ranges.STREAK_DARKNESS))
    return image


def _placed(rng, image, scale, source):
    size = np.array(image.shape[::-1], float)
    shrink = rng.uniform(*ranges.SHRINK) if rng.random() < ranges.SHRUNK else 1
    corners = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * size / 2
    angle = np.radians(rng.uniform(-1, 1) * ranges.ROTATION_DEGREES[source])
    moved = corners + rng.uniform(-1, 1, (4, 2)) * ranges.PERSPECTIVE[source] * size[0]
    moved = moved @ np.array([towards(angle), towards(angle + np.pi / 2)])
    # A phone has the whole paper in view. A feeder's picture is the size of the paper, however askew it went.
    canvas = (2 * np.abs(moved).max(axis=0) * 1.04 if source == "phone" else size).astype(int)
    to_paper = cv2.getPerspectiveTransform(np.float32(moved + canvas / 2), np.float32(corners))
    across, down = (np.arange(-(-side // COARSE)) * COARSE + (COARSE - 1) / 2 for side in canvas)
    grid = cv2.perspectiveTransform(np.float32(np.dstack(np.meshgrid(across, down))), to_paper)
    on_paper = (np.abs(grid) <= size / 2).all(axis=2)
    bend = rng.uniform(*ranges.WARP[source]) * scale
    for axis in (0, 1):
        wave = towards(rng.uniform(0, 2 * np.pi), 2 * np.pi / (rng.uniform(250, 600) * scale))
        grid[..., axis] += bend * np.sin(grid @ wave + rng.uniform(0, 2 * np.pi))
    places = cv2.resize(np.float32(grid / shrink + size / 2), None, fx=COARSE, fy=COARSE)
    placed = cv2.remap(image, places, None, cv2.INTER_LINEAR, borderValue=255)
    if source == "phone":
        table = cv2.resize(
            np.where(on_paper, 255, rng.uniform(*ranges.TABLE_LEVEL)).astype(np.uint8), placed.shape[::-1]
        )
        placed = cv2.min(placed, table)
    return placed


def _light(rng, shape, scale):
    down, across = (np.linspace(-0.5, 0.5, side // COARSE) * side / scale for side in shape)
    places = np.dstack(np.meshgrid(across, down))
    slope = places @ towards(rng.uniform(0, 2 * np.pi))
    light = 1 - rng.uniform(*ranges.LIGHT_FALL) * (slope - slope.min()) / np.ptp(slope)
    if rng.random() < ranges.SHADOWED:
        beyond = places @ towards(rng.uniform(0, 2 * np.pi)) - rng.uniform(-80, 80)
        light *= 1 - rng.uniform(*ranges.SHADOW_DEPTH) * np.clip(
            beyond / rng.uniform(*ranges.SHADOW_EDGE), 0, 1
        )
    return cv2.resize(np.uint8(light * 255), shape[::-1])
