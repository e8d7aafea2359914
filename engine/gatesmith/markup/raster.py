"""Checking PNG and JPEG files, and reading their size."""

import struct
import zlib
from typing import NamedTuple

from gatesmith.errors import GatesmithError

MAX_IMAGE_BYTES = 2_000_000
MAX_PIXELS = 25_000_000

_PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_PNG_CHANNELS = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}
# The left, top, column step and row step of each pass of an interlaced PNG.
_ADAM7 = ((0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2))
_JPEG_FRAMES = (0xC0, 0xC1, 0xC2)  # baseline, extended and progressive: the kinds that browsers show
_JPEG_SCAN = 0xDA
_JPEG_METADATA = 0xE1
_EXIF_ORIENTATION = 0x0112


class Raster(NamedTuple):
    media_type: str
    data: bytes  # without Exif, which viewers treat differently and which may say where a photo was taken
    width: int
    height: int
    orientation: int  # Exif's code for how the stored picture must be turned, 1 to 8


def read_raster(data: bytes) -> Raster:
    if len(data) > MAX_IMAGE_BYTES:
        raise _refusal(f"The image is over the limit of {MAX_IMAGE_BYTES / 1e6:g} MB.", "Scale it down.")
    try:
        if data.startswith(_PNG_SIGNATURE):
            return _read_png(data)
        if data.startswith(b"\xff\xd8\xff"):
            return _read_jpeg(data)
    except (ValueError, LookupError, struct.error, zlib.error):
        raise _refusal("The image is damaged or cut short.", "Save it again as PNG or JPEG.") from None
    raise _refusal("The image is neither a PNG nor a JPEG.", "Save it as SVG, PNG or JPEG.")


def _refusal(message: str, hint: str) -> GatesmithError:
    return GatesmithError(message, hint=hint, code="figure")


def _check_size(width: int, height: int) -> None:
    if not width or not height:
        raise ValueError("no size")
    if width * height > MAX_PIXELS:
        message = f"The image is {width} × {height}, over the limit of {MAX_PIXELS // 10**6} million pixels."
        raise _refusal(message, "Scale it down.")


def _read_png(data: bytes) -> Raster:
    chunks: dict[bytes, bytearray] = {}
    kept = [_PNG_SIGNATURE]
    position = len(_PNG_SIGNATURE)
    while b"IEND" not in chunks:
        length, name = struct.unpack_from(">I4s", data, position)
        end = position + 8 + length
        if struct.unpack_from(">I", data, end)[0] != zlib.crc32(data[position + 4 : end]):
            raise ValueError("wrong checksum")
        chunks.setdefault(name, bytearray()).extend(data[position + 8 : end])
        if name != b"eXIf":
            kept.append(data[position : end + 4])
        position = end + 4
    width, height, depth, colour, interlaced = struct.unpack(">IIBBxxB", chunks[b"IHDR"])
    _check_size(width, height)
    if depth not in (1, 2, 4, 8, 16) or (colour == 3 and b"PLTE" not in chunks):
        raise ValueError("no colours")
    expected = 0
    for left, top, across, down in _ADAM7 if interlaced else [(0, 0, 1, 1)]:
        if columns := len(range(left, width, across)):
            expected += len(range(top, height, down)) * (
                1 + (columns * depth * _PNG_CHANNELS[colour] + 7) // 8
            )
    inflater, pending = zlib.decompressobj(), bytes(chunks[b"IDAT"])
    while expected > 0:
        if not (pixels := inflater.decompress(pending, 1 << 20)):
            raise ValueError("too few pixels")
        expected, pending = expected - len(pixels), inflater.unconsumed_tail
    return Raster("image/png", b"".join(kept), width, height, _orientation(bytes(chunks.get(b"eXIf", b""))))


def _read_jpeg(data: bytes) -> Raster:
    kept = [data[:2]]
    position, width, height, orientation = 2, 0, 0, 1
    while True:
        lead, marker, length = struct.unpack_from(">BBH", data, position)
        if lead != 0xFF or length < 2:
            raise ValueError("no marker")
        if marker == _JPEG_SCAN:
            break
        segment = data[position : position + (1 if marker == 0xFF else 2 + length)]  # 0xFF is padding
        if marker in _JPEG_FRAMES:
            height, width = struct.unpack_from(">HH", segment, 5)
        if marker != _JPEG_METADATA:
            kept.append(segment)
        elif segment[4:10] == b"Exif\0\0":
            orientation = _orientation(segment[10:])
        position += len(segment)
    _check_size(width, height)
    kept.append(data[position : data.rindex(b"\xff\xd9", position) + 2])
    return Raster("image/jpeg", b"".join(kept), width, height, orientation)


def _orientation(exif: bytes) -> int:
    order = "<" if exif.startswith(b"II") else ">"
    try:
        (start,) = struct.unpack_from(order + "I", exif, 4)
        for entry in range(struct.unpack_from(order + "H", exif, start)[0]):
            tag, value = struct.unpack_from(order + "H6xH", exif, start + 2 + 12 * entry)
            if tag == _EXIF_ORIENTATION and 1 <= value <= 8:
                return int(value)
    except struct.error:
        pass  # Viewers, too, show a picture with unreadable Exif as it is stored.
    return 1
