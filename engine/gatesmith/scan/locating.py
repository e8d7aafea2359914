"""Find a sheet in a picture by its corner marks, read its code, and straighten it."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, islice, product
from typing import Any, NamedTuple

import cv2
import numpy as np
import zxingcpp
from numpy.typing import NDArray

from gatesmith.render.papers.sheet_geometry import CODE_BOX, CORNER_SIDE, CORNERS, HEIGHT, WIDTH

Array = NDArray[Any]

# A straightened page: its pixels a millimetre, and the millimetres kept around the frame.
SCALE, MARGIN = 5, 4
SIZE = int((WIDTH + 2 * MARGIN) * SCALE), int((HEIGHT + 2 * MARGIN) * SCALE)
# A picture with this share of a view's pixels a millimetre is as good as a finer one.
FULL_DETAIL = 0.9

_CORNERS = np.array(CORNERS, np.float32)
_MARK_SHARE = CORNER_SIDE**2 / cv2.contourArea(_CORNERS)
_QR = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
_SEARCH_SIDE = 1000
_MOST_MARKS, _MOST_FRAMES = 9, 6
# A square's centre, and a circle just outside it.
_SURROUND = np.array([(0, 0), *((np.cos(turn), np.sin(turn)) for turn in np.arange(12) * np.pi / 6)]) * 0.9
_CODE_SCALE, _CODE_MARGIN = 7, 4
# Wider than any mark, so that closing over it leaves only the paper and its shadows.
_PAPER_KERNEL = np.ones((17, 17), np.uint8)


class Located(NamedTuple):
    """`transform` takes millimetres to the picture's pixels, of which there are `scale` to a millimetre."""

    code: str
    transform: Array
    scale: float


class Straight(NamedTuple):
    """`darkness` is 0 on paper whatever the light, and 255 where no light came back."""

    picture: Array
    half: Array
    darkness: Array


def halved(image: Array) -> Array:
    height, width = image.shape[0] // 2, image.shape[1] // 2
    return cv2.resize(image[: 2 * height, : 2 * width], (width, height), interpolation=cv2.INTER_AREA)


def pyramid(image: Array) -> list[Array]:
    levels = [image]
    while max(levels[-1].shape) > _SEARCH_SIDE and min(levels[-1].shape) > 1:
        levels.append(halved(levels[-1]))
    return levels


def pixels(x: Any, y: Any) -> Any:
    """Places in the frame, as columns and rows of a straightened page."""
    return (np.stack([x, y], axis=-1) + MARGIN) * SCALE


def locate(levels: list[Array]) -> Located | None:
    """The sheet whose code can be read where its corner marks say that it should be."""
    squares = cache(lambda level: _solid_squares(levels[level]))
    # Three marks, for a corner that is torn or stapled, are the last resort: they cannot show perspective.
    for count, level in product((4, 3), range(len(levels))[:-3:-1]):
        for frame in islice(_frames(squares(level), count), _MOST_FRAMES):
            corners = (frame + 0.5) * 2**level - 0.5
            scale = float(np.sqrt(cv2.contourArea(corners) * _MARK_SHARE)) / CORNER_SIDE
            # A sheet is taller than it is wide, so two of the four turns are far likelier.
            sides = np.linalg.norm(corners - np.roll(corners, -1, axis=0), axis=1)
            for turn in (0, 2, 1, 3) if sides[::2].sum() < sides[1::2].sum() else (1, 3, 0, 2):
                transform = cv2.getPerspectiveTransform(_CORNERS, np.roll(corners, -turn, axis=0))
                if code := _read_code(levels, Located("", transform, scale)):
                    return Located(code, transform, scale)
    return None


def _solid_squares(image: Array) -> list[tuple[float, float, float]]:
    """The area and centre of each, largest first."""
    reach = max(image.shape) // 28 * 2 + 1
    dark = cv2.compare(image, cv2.convertScaleAbs(cv2.blur(image, (reach, reach)), alpha=0.62), cv2.CMP_LT)
    solid = cv2.morphologyEx(dark, cv2.MORPH_OPEN, np.ones((4, 4), np.uint8), anchor=(1, 1))
    squares = []
    outlines = cv2.findContours(solid, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]
    for outline in sorted(outlines, key=cv2.contourArea, reverse=True)[: 5 * _MOST_MARKS]:
        area, (_, sides, _) = cv2.contourArea(outline), cv2.minAreaRect(outline)
        if area > max(12, 0.8 * sides[0] * sides[1]) and max(sides) < 1.8 * min(sides):
            moments = cv2.moments(outline)
            # Opening with a kernel of even size moves a shape by a pixel.
            x, y = moments["m10"] / area + 1, moments["m01"] / area + 1
            if _stands_alone(image, x, y, max(sides) + 1):
                squares.append(((area**0.5 + 1) ** 2, x, y))
            if len(squares) == _MOST_MARKS:
                break
    return squares


def _stands_alone(image: Array, x: float, y: float, side: float) -> bool:
    """A mark has paper all round it, which a patch of dark table beside the paper has not."""
    points = np.rint(np.array([x, y]) + side * _SURROUND).astype(int)
    columns, rows = np.clip(points, 0, np.array(image.shape[::-1]) - 1).T
    inside, *around = image[rows, columns].tolist()
    return bool(sorted(around)[2] > 1.3 * inside + 10)


def _frames(squares: list[tuple[float, float, float]], count: int) -> Iterator[Array]:
    """Likely sets of corners, clockwise, each from `count` of the squares."""
    marks = np.array(squares, np.float32).reshape(-1, 3)
    for chosen in sorted(combinations(range(len(marks)), count), key=max):
        areas, points = marks[list(chosen), 0], marks[list(chosen), 1:]
        if count == 3:
            opposite = np.linalg.norm(np.roll(points, 1, axis=0) - np.roll(points, 2, axis=0), axis=1)
            points = np.vstack([points, points.sum(axis=0) - 2 * points[opposite.argmax()]])
        across, down = (points - points.mean(axis=0)).T
        frame = points[np.arctan2(down, across).argsort()]
        expected = cv2.contourArea(frame) * _MARK_SHARE
        if cv2.isContourConvex(frame) and 0.45 * expected < areas.min() <= areas.max() < 2.2 * expected:
            yield frame


def _view(
    levels: list[Array], sheet: Located, left: float, top: float, scale: int, size: tuple[int, int]
) -> Array:
    """Part of the sheet, from the smallest picture that has the detail for it."""
    level = int(np.clip(np.log2(sheet.scale / (FULL_DETAIL * scale)), 0, len(levels) - 1))
    shrink = 0.5**level
    to_level = np.array([[shrink, 0, (shrink - 1) / 2], [0, shrink, (shrink - 1) / 2], [0, 0, 1]])
    to_sheet = np.array([[1 / scale, 0, left], [0, 1 / scale, top], [0, 0, 1]])
    transform = to_level @ sheet.transform @ to_sheet

    def warped(transform: Array, size: tuple[int, int]) -> Array:
        flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
        return cv2.warpPerspective(levels[level], transform, size, flags=flags, borderValue=(255,))

    if abs(transform[0, 0]) >= abs(transform[1, 0]):
        return warped(transform, size)
    # A sheet on its side is quicker to read along the picture's rows, and to turn afterwards.
    return cv2.transpose(warped(transform[:, [1, 0, 2]], size[::-1]))


def _read_code(levels: list[Array], sheet: Located) -> str:
    side = int((CODE_BOX.width + 2 * _CODE_MARGIN) * _CODE_SCALE)
    patch = _view(
        levels, sheet, CODE_BOX.x - _CODE_MARGIN, CODE_BOX.y - _CODE_MARGIN, _CODE_SCALE, (side, side)
    )
    for attempt in _enhanced(patch):
        for code in zxingcpp.read_barcodes(attempt, _QR, try_rotate=False, try_invert=False):
            # A code reads in a mirror and at any angle, but the bubbles do not.
            first, second = code.position.top_left, code.position.top_right
            if max(first.x, first.y, second.y) < side / 3 and second.x > side * 2 / 3:
                return str(code.text)
    return ""


def _enhanced(patch: Array) -> Iterator[Array]:
    yield patch
    middle = patch[patch.shape[0] // 4 : -patch.shape[0] // 4, patch.shape[1] // 4 : -patch.shape[1] // 4]
    # Nearly half of a code is dark. Anything else is not worth more effort.
    shades = np.sort(middle, axis=None, kind="stable")
    if shades[len(shades) // 4] < 0.75 * shades[len(shades) * 9 // 10]:
        even = cv2.divide(
            patch, cv2.morphologyEx(patch, cv2.MORPH_CLOSE, np.ones((41, 41), np.uint8)), scale=255
        )
        sharp = cv2.addWeighted(even, 2.2, cv2.GaussianBlur(even, (0, 0), 2.5), -1.2, 0)
        yield sharp
        for level in (150, 110, 190):
            yield cv2.threshold(cv2.GaussianBlur(sharp, (0, 0), 1), level, 255, cv2.THRESH_BINARY)[1]


def straighten(levels: list[Array], sheet: Located) -> Straight:
    picture = _view(levels, sheet, -MARGIN, -MARGIN, SCALE, SIZE)
    half = halved(picture)
    paper = cv2.resize(cv2.morphologyEx(half, cv2.MORPH_CLOSE, _PAPER_KERNEL), SIZE)
    return Straight(picture, half, cv2.bitwise_not(cv2.divide(picture, paper, scale=255)))


def is_blank(levels: list[Array]) -> bool:
    """Whether this is an empty side of paper, as a duplex feeder gives for a sheet of one page."""
    image = levels[-1]
    height, width = image.shape
    inside = image[height // 25 : height - height // 25, width // 25 : width - width // 25]
    paper = cv2.morphologyEx(inside, cv2.MORPH_CLOSE, _PAPER_KERNEL)
    inked = cv2.divide(inside, paper, scale=255) < 200
    return bool(np.median(inside) > 150 and inked.mean() < 0.001)
