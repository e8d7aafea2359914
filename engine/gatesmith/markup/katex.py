"""KaTeX for pages that must work as one file, offline."""

import re
from base64 import b64encode
from functools import cache
from importlib.resources import files


@cache
def inline_assets() -> tuple[str, str]:
    """The content of a `<style>`, fonts included, and of a `<script>` that typesets every `.math`."""
    folder = files("gatesmith.templates") / "static" / "katex"

    def embedded(font: re.Match[str]) -> str:
        return f"url(data:font/woff2;base64,{b64encode((folder / 'fonts' / font[1]).read_bytes()).decode()})"

    style = re.sub(r"url\(fonts/([^)]+)\)", embedded, (folder / "katex.min.css").read_text(encoding="utf-8"))
    scripts = ((folder / name).read_text(encoding="utf-8") for name in ("katex.min.js", "typeset.js"))
    return style, "\n".join(scripts)
