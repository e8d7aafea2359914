"""A question's figures: images, and SVG templates drawn from a variant's values."""

from collections.abc import Collection
from importlib.resources import files
from pathlib import Path

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.grading.parts import Figure
from gatesmith.questions.documents import Entry, read_bytes, read_text
from gatesmith.questions.printed import Lookup
from gatesmith.questions.templates import Template

MAX_BYTES = 2 * 1024 * 1024
_IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg")


class FigureTemplate:
    def __init__(self, entry: Entry, known: Collection[str], folder: Path, bank: Path) -> None:
        keys = entry.mapping(("file", "alt"), required=("file", "alt"))
        self.alt = Template(keys["alt"].text(), known, entry.path, keys["alt"].text_line)
        path = _find(keys["file"], folder, bank)
        if path.suffix.lower() in _IMAGE_SUFFIXES:
            from gatesmith.markup.svg import embed_image

            with keys["file"].blamed():
                source = embed_image(read_bytes(path, MAX_BYTES))
        else:
            source = read_text(path, MAX_BYTES)
        self.drawing = Template(source, known, str(path), 1, svg=True)

    def render(self, lookup: Lookup) -> Figure:
        from gatesmith.markup.svg import sanitise_svg

        try:
            svg = sanitise_svg(self.drawing.render(lookup).strip())
        except GatesmithError as error:
            raise error.locate(self.drawing.path, 1) from None
        return Figure(svg, " ".join(self.alt.render(lookup).split()))


def _find(entry: Entry, folder: Path, bank: Path) -> Path:
    name = entry.text().replace("\\", "/")
    if not name.lower().endswith((".svg", *_IMAGE_SUFFIXES)):
        raise entry.error(f"'{name}' is not an SVG, PNG or JPEG file.")
    shipped = Path(str(files("gatesmith.templates"))) / "figures"
    outside = entry.error(
        f"The figure '{name}' lies outside the question's bank.", "Put it beside the question."
    )
    # Refused before it is resolved: on Windows, resolving //host/share would reach the network.
    if name.startswith("/") or ":" in name:
        raise outside
    try:
        for base, root in ((folder, bank), (shipped, shipped)):
            path = (base / name).resolve()
            if not path.is_relative_to(root.resolve()):
                if base == folder:
                    raise outside
            elif path.is_file():
                return path
    except (OSError, RuntimeError) as error:
        raise entry.error(f"The figure cannot be read: {error}.") from None
    nearby = [path.name for base in (folder, shipped) for path in base.glob("*.*") if path.suffix != ".yaml"]
    raise entry.error(f"There is no figure '{name}' beside the question.", did_you_mean(name, nearby))
