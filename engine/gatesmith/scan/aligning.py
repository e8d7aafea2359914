"""Where a page's bubbles really are. Paper curls and feeders slip, so the corner marks are only a start."""

from functools import lru_cache

import cv2
import numpy as np

from gatesmith.render.papers.sheet_geometry import RADIUS, Box, SheetPage
from gatesmith.scan.locating import SCALE, SIZE, Array, pixels

# In pixels. The search stops short of half the pitch, where a neighbour would match as well.
_SEARCH, _RING_REACH = 9, 11
_TILE, _SMOOTHING = 31.6 * SCALE, 18.0 * SCALE
_SAMPLES = 12
_LEAST_MATCH = 0.35
# In pixels: how far from an option's bubble ink is looked for. Further out there is print.
HALO_REACH = 17


def distances(reach: int) -> Array:
    """From the middle of a square patch, in millimetres."""
    steps = np.arange(-reach, reach + 1, dtype=np.float32) / SCALE
    return np.asarray(np.hypot(*np.meshgrid(steps, steps)))


_RING = np.exp(-0.5 * ((distances(_RING_REACH) - RADIUS) / 0.22) ** 2).astype(np.float32)


def patches(image: Array, centres: Array, reach: int) -> Array:
    """The square of bytes round each centre."""
    side, (height, width) = 2 * reach + 1, image.shape
    # As one item, a patch's row is copied twice as fast as through `sliding_window_view`.
    rows = np.ndarray((height - side + 1, width - side + 1, side), f"V{side}", image, 0, (width, 1, width))
    left, top = np.clip(np.rint(centres).astype(int) - reach, 0, (width - side, height - side)).T
    return np.asarray(rows[top, left].view(np.uint8).reshape(len(left), side, side))


class Grid:
    """All the bubbles and boxes of one kind of page, as arrays."""

    def __init__(self, fields: SheetPage) -> None:
        bubbles = (bubble for field in fields for group in field.groups for bubble in group)
        boxes = tuple(box for field in fields for box in field.boxes)
        across, down, symbols = zip(*bubbles, strict=True)
        self.centres: Array = pixels(across, down)
        names, self.symbols = np.unique(symbols, return_inverse=True)
        self.members: Array = self.symbols == np.arange(len(names))[:, None]
        self.is_lettered: Array = np.char.isalnum(names)
        self.box_centres: Array = pixels(
            [b.x + b.width / 2 for b in boxes], [b.y + b.height / 2 for b in boxes]
        )
        self.box_neighbours = np.linalg.norm(self.box_centres[:, None] - self.centres, axis=2).argmin(axis=1)
        self.samples = self._samples()
        self.anchors = self.centres[self.samples].mean(axis=1)
        self.smoothing = _local_planes(self.anchors, self.centres)
        self.clear = self._clear(boxes)
        kinds = [field.kind for field in fields for group in field.groups for _ in group]
        self.options: Array = np.flatnonzero(np.isin(kinds, ("mcq", "msq")))
        self.halos = self._halos(np.array(symbols)[self.options] == "A")

    def _samples(self) -> Array:
        """For each tile of the page, some bubbles spread over it."""
        tiles = np.unique((self.centres - pixels(0, 0)) // _TILE, axis=0, return_inverse=True)[1].ravel()
        members = (np.flatnonzero(tiles == tile) for tile in range(tiles.max() + 1))
        return np.array([own[np.linspace(0, len(own) - 1, _SAMPLES).astype(int)] for own in members])

    def _clear(self, boxes: tuple[Box, ...]) -> Array:
        """255 between the bubbles, where nothing is printed and nobody should write."""
        clear = np.full(SIZE[::-1], 255, np.uint8)
        for x, y in np.rint(self.centres).astype(int).tolist():
            cv2.circle(clear, (x, y), int((RADIUS + 0.3) * SCALE), (0,), -1)
        for x, y, width, height in boxes:
            first, last = pixels([x - 0.4, x + width + 0.4], [y - 0.4, y + height + 0.4]).astype(int).tolist()
            cv2.rectangle(clear, first, last, (0,), -1)
        return clear

    def _halos(self, is_first: Array) -> Array:
        """For each option's bubble, the bare paper round it. The question's number is left of the first."""
        clear = cv2.erode(self.clear, np.ones((3, 3), np.uint8))
        halos = (patches(clear, self.centres[self.options], HALO_REACH) > 0) & (
            distances(HALO_REACH) <= HALO_REACH / SCALE
        )
        halos[is_first, :, : HALO_REACH - int(2.4 * SCALE)] = False
        return np.asarray(halos)

    def shifts(self, darkness: Array) -> Array:
        """How far each bubble lies from its place, in pixels."""
        seen = patches(darkness, self.centres[self.samples.ravel()], _RING_REACH + _SEARCH)
        side = seen.shape[1]
        # A filled bubble must not outweigh the rings around it.
        capped = cv2.threshold(seen.reshape(len(seen), -1), 110, 0, cv2.THRESH_TRUNC)[1]
        tiles = capped.reshape(len(self.samples), _SAMPLES, side, side).sum(axis=1, dtype=np.uint16)
        matches = cv2.matchTemplate(tiles.reshape(-1, side).astype(np.float32), _RING, cv2.TM_CCOEFF_NORMED)
        peaks = np.array(
            [_peak(matches[at * side : at * side + 2 * _SEARCH + 1]) for at in range(len(tiles))]
        )
        shifts, found = peaks[:, :2], peaks[:, 2] > max(_LEAST_MATCH, 0.7 * np.median(peaks[:, 2]))
        if found.any() and not found.all():
            shifts[~found] = _local_planes(self.anchors[found], self.anchors[~found]) @ shifts[found]
        return np.asarray(self.smoothing @ shifts)


grid_for = lru_cache(maxsize=8)(Grid)


def _peak(match: Array) -> tuple[float, float, float]:
    _, best, _, (x, y) = cv2.minMaxLoc(match)
    if not (0 < x < 2 * _SEARCH and 0 < y < 2 * _SEARCH):
        return x - _SEARCH, y - _SEARCH, best

    def between(before: float, after: float) -> float:
        return (after - before) / (2 * (2 * best - before - after) + 1e-6)

    across, down = between(match[y, x - 1], match[y, x + 1]), between(match[y - 1, x], match[y + 1, x])
    return x - _SEARCH + across, y - _SEARCH + down, best


def _local_planes(known: Array, wanted: Array) -> Array:
    """Weights that carry values from `known` places to `wanted` ones, by a plane through those near each."""
    offsets = (known - wanted[:, None]) / _SMOOTHING
    weights = np.exp(-0.5 * (offsets**2).sum(axis=2)) + 1e-9
    weights /= weights.sum(axis=1, keepdims=True)
    terms = np.dstack([np.ones_like(weights), offsets])
    weighted = (terms * weights[..., None]).transpose(0, 2, 1)
    return np.asarray(np.linalg.solve(weighted @ terms + np.diag([0, 0.02, 0.02]), weighted)[:, 0])
