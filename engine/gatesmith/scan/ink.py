"""Measure the ink in and around each bubble. Darkness runs from 0 on paper to 1 in the corner marks."""

from itertools import accumulate
from typing import NamedTuple

import cv2
import numpy as np

from gatesmith.render.papers.sheet_geometry import CORNERS, RADIUS
from gatesmith.scan.aligning import HALO_REACH, Grid, distances, patches
from gatesmith.scan.locating import SCALE, Array, pixels

_REACH = 11
_DISTANCES = distances(_REACH).ravel()
_INSIDE = np.flatnonzero(_DISTANCES <= RADIUS - 0.42)
_PLACES = (np.stack(np.divmod(_INSIDE, 2 * _REACH + 1), axis=1) - _REACH) / SCALE
_ON_RING = np.abs(_DISTANCES - RADIUS) < 0.15
_OFF_RING = np.abs(np.abs(_DISTANCES - RADIUS) - 0.5) < 0.1
_AROUND = np.abs(_DISTANCES - RADIUS - 0.55) < 0.25
_MASKS = np.stack([_DISTANCES <= RADIUS - 0.42, _ON_RING, _OFF_RING, _AROUND], axis=1).astype(np.float32)
_MASKS /= _MASKS.sum(axis=0)

_ANGLES = 48
_RAYS = np.stack([f(np.arange(_ANGLES) * 2 * np.pi / _ANGLES) for f in (np.cos, np.sin)], axis=1)
_STEP = 0.2
# Across and down, for each step outward and then each angle.
_RAY_POINTS = (
    (_RAYS.T[:, None] * np.arange(2.1, 3.4, _STEP)[:, None] * SCALE).reshape(2, -1).astype(np.float32)
)
_FACING = (np.arange(_ANGLES) + _ANGLES // 2 + np.arange(-3, 4)[:, None]) % _ANGLES
# With less than this, a bubble is not looked at more closely.
_TRACE = 0.015
_EMPTY_SPREAD = 0.06
_TINT = -0.06, 0.02
_PALEST_BLACK = 150.0
_HEAVIEST_LETTER = 0.12
_ENOUGH_EMPTY = 4
# Beside a bubble: the darkness that is ink and no streak, and the millimetres that a mark's own tail reaches.
_INK_BESIDE, _TAIL = 0.33, 4.0


class Ink(NamedTuple):
    """Of every bubble: how well its printed `ring` shows, and the ink `around` it. Of those that are `inked`:
    the `mean`, lower `quartile`, `median` and `peak` inside, less what is printed there, and the `spread` of
    that ink in millimetres. Of every box: its `writing`.
    """

    ring: Array
    around: Array
    inked: Array
    mean: Array
    quartile: Array
    median: Array
    peak: Array
    spread: Array
    writing: Array


class Surface:
    """A straightened page, with its bubbles found."""

    def __init__(self, darkness: Array, grid: Grid) -> None:
        self.darkness = darkness
        self.grid = grid
        self.shifts = grid.shifts(darkness)
        self.centres = grid.centres + self.shifts
        marks = patches(darkness, pixels(*zip(*CORNERS, strict=True)), 3)
        self.black = max(float(marks.mean(axis=(1, 2)).max()), _PALEST_BLACK)

    def measure(self) -> Ink:
        seen = patches(self.darkness, self.centres, _REACH).reshape(len(self.centres), -1)
        # A few at a time stay in the processor's cache.
        sums = [seen[at : at + 128].astype(np.float32) @ _MASKS for at in range(0, len(seen), 128)]
        inside, on_ring, off_ring, around = np.concatenate(sums).T / self.black
        insides = seen.take(_INSIDE, axis=1).astype(np.float32) / self.black
        printed = self._printed(inside, insides)
        mean = inside - printed.mean(axis=1)[self.grid.symbols]
        # Noise makes paper seem darker in a shadow, and so a little lighter than usual outside it.
        tint = self.grid.smoothing @ np.clip(np.sort(mean[self.grid.samples], axis=1)[:, 4], *_TINT)
        mean -= tint
        inked = np.flatnonzero(mean > _TRACE)
        under = printed[self.grid.symbols[inked]] + tint[inked, None]
        added = (insides[inked] - under) / np.maximum(1 - under, 0.5)
        own = np.sort(added, axis=1)
        peak = own[:, -24:-4].mean(axis=1)
        boxes = patches(self.darkness, self.grid.box_centres + self.shifts[self.grid.box_neighbours], 7)
        writing = np.sort(boxes.reshape(len(boxes), -1).astype(np.float32))[:, -20:].mean(axis=1) / self.black
        return Ink(
            on_ring - off_ring,
            around - np.median(around),
            inked,
            mean[inked],
            own[:, len(_INSIDE) // 4],
            own[:, len(_INSIDE) // 2],
            peak,
            _spread(added > peak[:, None] / 2),
            writing,
        )

    def _printed(self, means: Array, insides: Array) -> Array:
        """How each symbol came out on this page, from its empty bubbles, which are nearly all of them."""
        usual = np.median(means)
        # A W holds more ink than most. The roll number's grid always leaves one of each letter empty.
        lightest = np.where(self.grid.members, means, 1).min(axis=1)
        level = np.clip(lightest, usual, usual + _HEAVIEST_LETTER * self.grid.is_lettered)
        empty = (self.grid.members & (means < level[:, None] + _EMPTY_SPREAD)).astype(np.float32)
        counts = empty.sum(axis=1)
        printed = empty @ insides / np.maximum(counts, 1)[:, None]
        known = counts >= _ENOUGH_EMPTY
        if known.any():
            printed[~known] = printed[known][printed[known].mean(axis=1).argmin()]
        return np.asarray(printed)

    def ink_beside(self, marks: Array) -> Array:
        """The square millimetres of ink round each of the grid's `options`, other than that of `marks`."""
        centres = self.centres[self.grid.options]
        inked = (
            patches(self.darkness, centres, HALO_REACH) > int(_INK_BESIDE * self.black)
        ) & self.grid.halos
        inked[np.isin(self.grid.options, marks)] = False
        owner, place = np.divmod(np.flatnonzero(inked), (2 * HALO_REACH + 1) ** 2)
        down, across = np.divmod(place, 2 * HALO_REACH + 1)
        points = (centres[owner] - HALO_REACH) @ (1, 1j) + across + 1j * down
        near = self.centres[np.intersect1d(marks, self.grid.options)] @ (1, 1j)
        is_loose = (np.abs(points[:, None] - near) > _TAIL * SCALE).all(axis=1)
        return np.bincount(owner[is_loose], minlength=len(centres)) / SCALE**2

    def strokes_through(self, marks: Array, darkness: Array) -> Array:
        """For each mark, how many millimetres of ink run on out of it on two opposite sides."""
        if not len(marks):
            return np.zeros(0)

        def along_rays(image: Array, centres: Array) -> Array:
            across, down = centres[marks].T.astype(np.float32)[:, :, None] + _RAY_POINTS[:, None]
            return cv2.remap(image, across, down, cv2.INTER_LINEAR).reshape(len(marks), -1, _ANGLES)

        full = (self.black * darkness[:, None, None]).astype(np.float32)
        strength = np.clip((along_rays(self.darkness, self.centres) / full - 0.2) / 0.5, 0, 1)
        # A stroke need not point at the centre.
        strength = np.maximum(strength, np.roll(strength, 1, axis=2))
        strength[:, 1:] *= along_rays(self.grid.clear, self.grid.centres)[:, 1:] > 127
        reach = np.sum(list(accumulate(strength.swapaxes(0, 1), np.minimum)), axis=0) * _STEP
        places = self.centres[marks] @ (1, 1j)
        apart = np.abs(places - places[:, None])
        for own, other in zip(*np.nonzero((apart > 0) & (apart < 5.3 * SCALE)), strict=True):
            gap = self.centres[marks[other]] - self.centres[marks[own]]
            reach[own, _RAYS @ gap > 0.88 * apart[own, other]] = 0
        return np.asarray(np.minimum(reach, reach[:, _FACING].max(axis=1)).max(axis=1))


def _spread(dark: Array) -> Array:
    """The root mean square distance of dark pixels from their own middle."""
    weights = dark / np.maximum(dark.sum(axis=1, keepdims=True), 1)
    variance = weights @ (_PLACES**2).sum(axis=1) - ((weights @ _PLACES) ** 2).sum(axis=1)
    return np.asarray(np.sqrt(np.maximum(variance, 0)))
