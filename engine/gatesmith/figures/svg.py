"""Markup that is safe to print as it is."""

FONT = "Noto Sans, sans-serif"


class Svg(str):
    """SVG made by the kit. A template prints it as it is, and escapes every other string."""

    __slots__ = ()


def escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")


def opening(left: int, top: int, width: int, height: int) -> str:
    """The root tag and its white background."""
    size = f'width="{width}" height="{height}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{left} {top} {width} {height}" '
        f'font-family="{FONT}" font-size="16"><rect x="{left}" y="{top}" {size} fill="#fff"/>'
    )
