"""Files and self-contained pages as responses."""

import re
import shutil
import tempfile
from base64 import b64encode
from collections.abc import Callable
from hashlib import sha256
from pathlib import Path

from django.http import FileResponse, HttpResponse

from gatesmith.markup.katex import inline_assets
from gatesmith.papers.file_names import file_stems

_STYLE = re.compile(r"<style>(.*?)</style>", re.DOTALL)
_WIDTH = re.compile(r' style="width: ([0-9.]+)%"')


def download(title: str, name: str, write: Callable[[Path], object]) -> FileResponse:
    """`write` is given a path to fill. The file is saved under the paper's title and `name`."""
    with tempfile.TemporaryDirectory() as scratch:
        write(Path(scratch, "file"))
        # The response closes it, which deletes it.
        copy = tempfile.TemporaryFile()  # noqa: SIM115
        with Path(scratch, "file").open("rb") as file:
            shutil.copyfileobj(file, copy)
    copy.seek(0)
    response = FileResponse(copy, as_attachment=True, filename=f"{file_stems([title])[title]}-{name}")
    response.block_size = 2**18
    return response


def standalone(page: str) -> HttpResponse:
    """A page of `gatesmith grade`, under a policy that admits only its head's styles and KaTeX."""
    head, end, body = page.partition("</head>")
    widths = "".join(
        f'[data-width="{width}"]{{width:{width}%}}' for width in sorted(set(_WIDTH.findall(body)))
    )
    head += f"<style>{widths}</style>"
    response = HttpResponse(head + end + _WIDTH.sub(r' data-width="\1"', body))
    response["Content-Security-Policy"] = (
        f"default-src 'none'; style-src {' '.join(map(_hash, _STYLE.findall(head)))}; "
        f"script-src {_hash(inline_assets()[1])}; img-src data:; font-src data:; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    )
    return response


def _hash(source: str) -> str:
    return f"'sha256-{b64encode(sha256(source.encode()).digest()).decode()}'"
