"""Read one picture of a page."""

from collections.abc import Iterable

import cv2
import numpy as np
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.render.papers.sheet_code import parse_code
from gatesmith.render.papers.sheet_geometry import ROLL, Box
from gatesmith.scan.aligning import grid_for
from gatesmith.scan.image_files import DrawnTwoTone
from gatesmith.scan.ink import Surface
from gatesmith.scan.judging import read_fields
from gatesmith.scan.locating import (
    FULL_DETAIL,
    SCALE,
    Array,
    Located,
    is_blank,
    locate,
    pixels,
    pyramid,
    straighten,
)
from gatesmith.scan.readings import WHOLE, Problem, Scanned, ScannedPage, skipped
from gatesmith.scan.sheets import Sheets

# In pixels a millimetre: about 90 dpi.
_COARSEST = 3.5
_SMALLEST_SIDE = 50
_CROP_MARGIN = 2.0
_NOT_FLAT = "Much of this sheet is covered, bent or blurred. Scan it again, flat and with all four corners."
_NOT_FOUND = (
    "No answer sheet was found: its corner marks and QR code must be in view and in focus. "
    "If it is one, scan it again."
)


def read_page(images: Iterable[Array], page: ScannedPage, sheets: Sheets) -> Scanned:
    """`images` are grey, each finer than the last, and `page` says only where they came from."""
    try:
        levels, located = _find_sheet(images)
    except GatesmithError as error:
        return skipped(page, str(error))

    def refused(problem: Problem, message: str) -> Scanned:
        return Scanned(replace(page, problem=problem, message=message), {WHOLE: _jpeg(levels[-1])})

    if isinstance(located, str):
        return Scanned(replace(page, problem=located)) if located == "blank" else refused(located, _NOT_FOUND)
    code = parse_code(located.code)
    if code is None:
        return refused("foreign", "The QR code is not that of a Gatesmith answer sheet.")
    try:
        set_code, student = sheets.identify(code)
    except GatesmithError as error:
        return refused("foreign", str(error))
    pages = sheets.pages(set_code, code.revision)
    if not 1 <= code.page <= len(pages):
        return refused("foreign", f"This paper's sheet has no page {code.page}.")
    if located.scale < _COARSEST:
        return refused("unrecognised", "The picture is too coarse. Scan the page again, at 150 dpi or more.")
    fields = pages[code.page - 1]
    straight = straighten(levels, located)
    answers = read_fields(Surface(straight.darkness, grid_for(fields)), fields, printed_roll=bool(student))
    if answers is None:
        return refused("unrecognised", _NOT_FLAT)
    pictures = {
        field.label: _crop(straight.picture, field.area) for field in fields if answers[field.label].doubt
    }
    page = replace(
        page,
        set=set_code,
        revision=code.revision,
        number=code.page,
        count=len(pages),
        student=student,
        roll=answers.pop(ROLL),
        answers=answers,
        two_tone=_is_two_tone(levels[0]),
    )
    return Scanned(page, pictures | {WHOLE: _jpeg(straight.half)})


def _find_sheet(images: Iterable[Array]) -> tuple[list[Array], Located | Problem]:
    """In the first picture that has all the detail that is used, or else in the last."""
    for image in images:
        levels = pyramid(image)
        if min(levels[-1].shape) < _SMALLEST_SIDE:
            return levels, "unrecognised"
        located = locate(levels)
        if located is None and is_blank(levels):
            return levels, "blank"
        if located and located.scale >= FULL_DETAIL * SCALE:
            break
    return levels, located or "unrecognised"


def _is_two_tone(image: Array) -> bool:
    sample = image[::23, ::23]
    return isinstance(image, DrawnTwoTone) or bool(np.all((sample == 0) | (sample == 255)))


def _crop(picture: Array, area: Box) -> bytes:
    left, top = pixels(area.x - _CROP_MARGIN, area.y - _CROP_MARGIN).astype(int)
    right, bottom = pixels(area.x + area.width + _CROP_MARGIN, area.y + area.height + _CROP_MARGIN).astype(
        int
    )
    return _jpeg(picture[top:bottom, left:right], 90)


def _jpeg(image: Array, quality: int = 75) -> bytes:
    return cv2.imencode(".jpg", image, [cv2.IMWRITE_JPEG_QUALITY, quality])[1].tobytes()
