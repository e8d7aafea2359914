"""The pages of a PDF, JPEG, PNG or TIFF file, as grey pictures, one at a time."""

import io
import struct
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import numpy as np
import pypdfium2
from PIL import Image, UnidentifiedImageError

from gatesmith.errors import GatesmithError
from gatesmith.scan.locating import Array

MAX_PIXELS = 80_000_000
MAX_PAGES = 10_000


_FORMATS = ("JPEG", "PNG", "TIFF")
# A JPEG decodes faster at a fraction of its size, and this many pixels along it are enough.
_ENOUGH = 2400
_RENDERED_SIDE = 2340
_DAMAGE = (
    OSError,
    ValueError,
    SyntaxError,
    EOFError,
    TypeError,
    KeyError,
    IndexError,
    struct.error,
    MemoryError,
)
_TOO_LARGE = f"The picture has more than {MAX_PIXELS // 10**6} million pixels."
_SMALLER = "Scan it again at 200 or 300 dpi."


class ImageFile:
    """Use it in a `with`. Every failure is a `GatesmithError`; if one page fails, others may not."""

    def __init__(self, path: Path) -> None:
        with _explained():
            with path.open("rb") as file:
                is_pdf = b"%PDF-" in file.read(1024)
            self._source: Any = pypdfium2.PdfDocument(path) if is_pdf else Image.open(path, formats=_FORMATS)

    def __enter__(self) -> "ImageFile":
        return self

    def __exit__(self, *_: object) -> None:
        self._source.close()

    def count(self) -> int:
        if isinstance(self._source, pypdfium2.PdfDocument):
            count = len(self._source)
        else:
            # The later frames of a phone's JPEG are previews and depth maps.
            count = self._frames() if self._source.format == "TIFF" else 1
        if count > MAX_PAGES:
            raise GatesmithError(f"The file has more than {MAX_PAGES:,} pages.", hint="Split it.")
        return count

    def _frames(self) -> int:
        """A frame that cannot be reached counts as the last, so that it is reported and the rest read."""
        for index in range(1, MAX_PAGES + 1):
            try:
                with warnings.catch_warnings(action="ignore"):
                    self._source.seek(index)
            except EOFError:
                return index
            except (*_DAMAGE, Image.DecompressionBombError):
                return index + 1
        return MAX_PAGES + 1

    def page(self, index: int) -> Array:
        with _explained():
            if isinstance(self._source, pypdfium2.PdfDocument):
                page = self._source[index]
                try:
                    return _pdf_page(page)
                finally:
                    page.close()
            self._source.seek(index)
            return _grey(self._source)


@contextmanager
def _explained() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Image.DecompressionBombError:
        raise GatesmithError(_TOO_LARGE, hint=_SMALLER) from None
    except UnidentifiedImageError:
        hint = "Convert it, or scan it again. An iPhone saves JPEG with Camera > Formats > Most Compatible."
        raise GatesmithError(
            "This is not a PDF, JPEG, PNG or TIFF file, or it is damaged.", hint=hint
        ) from None
    except (pypdfium2.PdfiumError, *_DAMAGE) as error:
        if "password" in str(error):
            raise GatesmithError("The PDF needs a password.", hint="Save a copy without one.") from None
        cause = getattr(error, "strerror", None) or str(error)[:100].rstrip(".")
        raise GatesmithError(
            f"The file is damaged or cannot be read: {cause}.", hint="Scan it again."
        ) from None


def _check_size(width: int, height: int) -> None:
    if width * height > MAX_PIXELS:
        raise GatesmithError(_TOO_LARGE, hint=_SMALLER)


def _grey(image: Image.Image) -> Array:
    _check_size(*image.size)
    shrink = max(1, max(image.size) // _ENOUGH)
    image.draft("L", (max(1, image.width // shrink), max(1, image.height // shrink)))
    if image.mode.startswith(("I", "F")):
        deep = np.asarray(image, np.float32)
        return np.asarray(np.clip(deep * (255 / max(float(deep.max()), 1e-6)), 0, 255).astype(np.uint8))
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return np.asarray(image if image.mode == "L" else image.convert("L"))


def _pdf_page(page: Any) -> Array:
    objects = list(page.get_objects())
    for each in objects:
        if isinstance(each, pypdfium2.PdfImage):
            _check_size(*each.get_px_size())
    if jpeg := _only_jpeg(page, objects):
        with Image.open(jpeg, formats=("JPEG",)) as image:
            if image.mode != "CMYK":
                return _grey(image)
    scale = _RENDERED_SIDE / max(*page.get_size(), 1)
    return np.array(page.render(scale, grayscale=True).to_numpy())


def _only_jpeg(page: Any, objects: list[Any]) -> IO[bytes] | None:
    """A scanner's page is one JPEG, which is quicker and sharper to decode than to draw."""
    if (
        len(objects) != 1
        or not isinstance(objects[0], pypdfium2.PdfImage)
        or pypdfium2.raw.FPDFPage_GetAnnotCount(page)
    ):
        return None
    a, b, c, d, _, _ = objects[0].get_matrix().get()
    if a * d <= b * c or objects[0].get_filters(skip_simple=True) != ["DCTDecode"]:
        return None
    return io.BytesIO(objects[0].get_data(decode_simple=True))
