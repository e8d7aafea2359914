"""Read one picture of a page."""

import cv2
import numpy as np
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.render.sheet_code import parse_code
from gatesmith.render.sheet_geometry import ROLL, Box
from gatesmith.scan.aligning import grid_for
from gatesmith.scan.ink import Surface
from gatesmith.scan.judging import read_fields
from gatesmith.scan.locating import Array, is_blank, locate, pixels, pyramid, straighten
from gatesmith.scan.readings import WHOLE, Problem, Scanned, ScannedPage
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


def read_page(image: Array, page: ScannedPage, sheets: Sheets) -> Scanned:
    """`image` is grey, and `page` says only where it came from."""
    levels = pyramid(image)

    def refused(problem: Problem, message: str) -> Scanned:
        return Scanned(replace(page, problem=problem, message=message), {WHOLE: _jpeg(levels[-1])})

    if min(levels[-1].shape) < _SMALLEST_SIDE:
        return refused("unrecognised", _NOT_FOUND)
    located = locate(levels)
    if located is None:
        return (
            Scanned(replace(page, problem="blank"))
            if is_blank(levels)
            else refused("unrecognised", _NOT_FOUND)
        )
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
    grid = grid_for(
        tuple(g for field in fields for g in field.groups), tuple(b for field in fields for b in field.boxes)
    )
    answers = read_fields(Surface(straight.darkness, grid), fields, printed_roll=bool(student))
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
        two_tone=_is_two_tone(image),
    )
    return Scanned(page, pictures | {WHOLE: _jpeg(straight.half)})


def _is_two_tone(image: Array) -> bool:
    sample = image[::23, ::23]
    return bool(np.all((sample == 0) | (sample == 255)))


def _crop(picture: Array, area: Box) -> bytes:
    left, top = pixels(area.x - _CROP_MARGIN, area.y - _CROP_MARGIN).astype(int)
    right, bottom = pixels(area.x + area.width + _CROP_MARGIN, area.y + area.height + _CROP_MARGIN).astype(
        int
    )
    return _jpeg(picture[top:bottom, left:right], 90)


def _jpeg(image: Array, quality: int = 75) -> bytes:
    return cv2.imencode(".jpg", image, [cv2.IMWRITE_JPEG_QUALITY, quality])[1].tobytes()
