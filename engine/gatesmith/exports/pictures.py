"""Figures as PNG files, which every LMS shows alike. An SVG would depend on its filters and on fonts."""

import re
from functools import cache, lru_cache
from hashlib import blake2b
from importlib.resources import files
from typing import TYPE_CHECKING, NamedTuple

from gatesmith.errors import GatesmithError
from gatesmith.markup.escaping import typst_string

if TYPE_CHECKING:
    import typst

_VIEW_BOX = re.compile(r'viewBox="([^"]*)"')
_LONGEST_SIDE = 800
# Two pixels of the file to one of the page keep lines sharp on a phone.
_PIXELS_PER_INCH = 2 * 72


class Picture(NamedTuple):
    """`name` comes from the drawing alone, so it says nothing of which option is right."""

    name: str
    png: bytes
    width: int


@lru_cache(maxsize=32)
def picture_of(svg: str) -> Picture:
    from typst import TypstError

    box = _VIEW_BOX.search(svg)
    assert box, "A sanitised drawing has a viewBox."
    width, height = map(float, box[1].replace(",", " ").split()[2:])
    shown = max(1, round(width * min(1, _LONGEST_SIDE / max(width, height))))
    source = (
        "#set page(width: auto, height: auto, margin: 0pt, fill: white)\n"
        f'#image(bytes({typst_string(svg)}), format: "svg", width: {shown}pt)'
    )
    try:
        png = _compiler().compile(source.encode(), format="png", ppi=_PIXELS_PER_INCH)
    except TypstError as error:
        raise GatesmithError(f"A figure cannot be drawn: {error.message}.", code="figure") from None
    assert isinstance(png, bytes)
    return Picture(f"{blake2b(svg.encode(), digest_size=10).hexdigest()}.png", png, shown)


@cache
def _compiler() -> "typst.Compiler":
    import typst

    fonts = str(files("gatesmith.templates") / "fonts")
    bundled = typst.Fonts(include_system_fonts=False, font_paths=[fonts])
    return typst.Compiler(root=fonts, font_paths=bundled, ignore_system_fonts=True)
