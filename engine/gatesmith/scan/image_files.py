"""The pages of a PDF, JPEG, PNG or TIFF file, as grey pictures, one at a time."""

import io
import struct
import warnings
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import cache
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
# A JPEG decodes faster at a fraction of its size, so it keeps only so many pixels along it. The first
# is enough for a sheet that fills the picture, at 300 dpi or from a phone.
_SIDES = 1700, 3400
_DRAWN_SIDE = 2340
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


class DrawnTwoTone(np.ndarray[Any, Any]):
    """A page that was stored in black and white. Its greys are averaged dots, and may be light marks."""


def count_pages(path: Path) -> int:
    """Every failure here is a `GatesmithError`."""
    with _explained():
        if _is_pdf(path):
            with pypdfium2.PdfDocument(path) as document:
                count = len(document)
        else:
            with Image.open(path, formats=_FORMATS) as image:
                # The later frames of a phone's JPEG are previews and depth maps.
                count = _frames(image) if image.format == "TIFF" else 1
    if count > MAX_PAGES:
        raise GatesmithError(f"The file has more than {MAX_PAGES:,} pages.", hint="Split it.")
    return count


def pages_in(path: Path, indices: Iterable[int]) -> Iterator[Iterator[Array]]:
    """The pictures of each page: one, or for a large JPEG a fraction of its size and then more.

    If one page fails, others may not. Ask for a few at a time: a PDF keeps what it loads until it is closed.
    """
    with ExitStack() as stack:
        pdf = cache(lambda: stack.enter_context(pypdfium2.PdfDocument(path)) if _is_pdf(path) else None)

        def pictures(index: int) -> Iterator[Array]:
            for side in _SIDES:
                with _explained():
                    if (document := pdf()) is None:
                        image, is_reduced = _frame(path, index, side)
                    else:
                        with closing(document[index]) as page:
                            image, is_reduced = _pdf_page(page, side)
                yield image
                if not is_reduced:
                    return

        yield from map(pictures, indices)


def _is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return b"%PDF-" in file.read(1024)


def _frames(image: Image.Image) -> int:
    """A frame that cannot be reached counts as the last, so that it is reported and the rest read."""
    for index in range(1, MAX_PAGES + 1):
        try:
            image.seek(index)
        except EOFError:
            return index
        except (*_DAMAGE, Image.DecompressionBombError):
            return index + 1
    return MAX_PAGES + 1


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


def _frame(path: Path, index: int, side: int) -> tuple[Array, bool]:
    with Image.open(path, formats=_FORMATS) as image:
        image.seek(index)
        return _decoded(image, side)


def _decoded(image: Image.Image, side: int) -> tuple[Array, bool]:
    """The picture, and whether it is smaller than it was stored."""
    width, height = image.size
    _check_size(width, height)
    shrink = max(1, max(width, height) // side)
    image.draft("L", (max(1, width // shrink), max(1, height // shrink)))
    return _grey(image), image.size != (width, height)


def _grey(image: Image.Image) -> Array:
    if image.mode.startswith(("I", "F")):
        deep = np.asarray(image, np.float32)
        return np.asarray(np.clip(deep * (255 / max(float(deep.max()), 1e-6)), 0, 255).astype(np.uint8))
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return np.asarray(image if image.mode == "L" else image.convert("L"))


def _pdf_page(page: Any, side: int) -> tuple[Array, bool]:
    objects = list(page.get_objects())
    images = [each for each in objects if isinstance(each, pypdfium2.PdfImage)]
    for each in images:
        _check_size(*each.get_px_size())
    if jpeg := _only_jpeg(page, objects):
        with Image.open(jpeg, formats=("JPEG",)) as image:
            if image.mode != "CMYK":
                return _decoded(image, side)
    is_two_tone = bool(images) and all(each.get_metadata().bits_per_pixel == 1 for each in images)
    return _drawn(page).view(DrawnTwoTone if is_two_tone else np.ndarray), False


def _drawn(page: Any) -> Array:
    return np.array(page.render(_DRAWN_SIDE / max(*page.get_size(), 1), grayscale=True).to_numpy())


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
