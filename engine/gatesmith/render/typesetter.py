"""Typst, shut in a folder that holds only the layouts, with only the fonts that it is given."""

import re
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.markup.escaping import typst_string
from gatesmith.questions.documents import read_text

_LAYOUT_NAME = re.compile(r"\w[\w-]*\.typ")
# The only namespace that Typst downloads from.
_PACKAGE = re.compile(r"@preview\b")
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")
# Typst keeps a document's work, some 50 MB for a full paper, until it has set this many others.
_CACHE_LIFE = 10
_PLACE = re.compile(r"(\w[\w-]*\.typ):([0-9]+):[0-9]+")


class Markup(NamedTuple):
    """Typst source that is to go in as it is. Any plain `str` goes in as text."""

    source: str


def typst_value(value: object) -> str:
    """Plain data as a Typst expression. An underscore in a key becomes a hyphen."""
    match value:
        case str():
            return typst_string(value)
        case Markup():
            return f"[{value.source}]"
        case None:
            return "none"
        case bool():
            return "true" if value else "false"
        case int() | float():
            return repr(value)
        case dict():
            pairs = (f"{key.replace('_', '-')}:{typst_value(item)}" for key, item in value.items())
            return f"({','.join(pairs) or ':'})"
        case list() | tuple():
            return f"({''.join(f'{typst_value(item)},' for item in value)})"
    raise TypeError(f"Typst has no value for {value!r}")


def document_source(layout: str, data: Mapping[str, object]) -> str:
    """A document that hands `data` to the function `main` of a layout."""
    return f'#import "{layout}.typ": main\n#main({typst_value(dict(data))})\n'


def shipped_layouts() -> dict[str, str]:
    folder = Path(str(files("gatesmith.templates"))) / "typst"
    return {path.name: path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.typ"))}


def read_layouts(folder: Path) -> dict[str, str]:
    """An instructor's own `.typ` files. Each replaces the shipped one of its name, or can be imported."""
    if not folder.is_dir():
        raise GatesmithError("There is no such folder.", path=str(folder))
    paths = [path for path in sorted(folder.glob("*.typ")) if _LAYOUT_NAME.fullmatch(path.name)]
    shipped = shipped_layouts()
    if not any(path.name in shipped for path in paths):
        near = did_you_mean(paths[0].name, shipped) if paths else ""
        hint = f"{near} Start from those that 'gatesmith paper --copy-layouts DIR' writes."
        raise GatesmithError("The folder holds no layout.", hint=hint.strip(), path=str(folder))
    return {path.name: read_text(path) for path in paths}


@contextmanager
def layout_folder(own: Mapping[str, str] | None = None) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="gatesmith-") as folder:
        for name, source in (shipped_layouts() | dict(own or {})).items():
            if not _LAYOUT_NAME.fullmatch(name):
                raise GatesmithError(f"'{name[:80]}' cannot be the name of a layout.")
            if package := _PACKAGE.search(source):
                raise GatesmithError(
                    "A layout cannot use a Typst package, which would have to be downloaded.",
                    hint="Copy what it needs into a .typ file beside it.",
                    path=name,
                    line=source.count("\n", 0, package.start()) + 1,
                )
            (Path(folder) / name).write_text(source, encoding="utf-8")
        yield Path(folder)


class Typesetter:
    """Keep one for many documents, so that fonts are loaded once."""

    def __init__(self, layouts: Path, font_folders: Sequence[str] = ()) -> None:
        import typst

        folders = [str(files("gatesmith.templates") / "fonts"), *font_folders]
        self._compiler = typst.Compiler(
            root=layouts,
            font_paths=typst.Fonts(include_system_fonts=False, font_paths=folders),
            ignore_system_fonts=True,
            package_path=layouts,
            package_cache_path=layouts,
        )
        self._printable: dict[str, bool] = {}

    def pdf(self, source: str, *, remember: bool = False) -> bytes:
        """The same source gives the same bytes. `remember` speeds up a next document that is nearly alike."""
        from typst import TypstError

        try:
            document = self._compiler.compile(source.encode(), format="pdf", timestamp=0, pdf_tags=False)
        except TypstError as error:
            place = next((p for p in _PLACE.finditer(error.diagnostic) if not p[1].startswith("__")), None)
            raise GatesmithError(
                f"Typst cannot set the document: {error.message}.",
                hint=" ".join(f"{hint[:1].upper()}{hint[1:]}." for hint in error.hints),
                path=place[1] if place else None,
                line=int(place[2]) if place else None,
                code="typst",
            ) from None
        for _ in range(0 if remember else _CACHE_LIFE):
            self._compiler.compile(b"", format="svg")
        assert isinstance(document, bytes)
        return document

    def missing_glyphs(self, text: str) -> list[str]:
        """The characters that no font has. Typst prints them as empty boxes, and says nothing."""
        characters = sorted(set(_BEYOND_ASCII.findall(text)))
        self._probe([character for character in characters if character not in self._printable])
        return [character for character in characters if not self._printable[character]]

    def _probe(self, characters: list[str]) -> None:
        """PDF/A forbids a missing glyph, so asking for it makes Typst tell."""
        from typst import TypstError

        if not characters:
            return
        source = "\n\n".join(f"#{typst_string(character)}" for character in characters)
        try:
            self._compiler.compile(source.encode(), format="pdf", pdf_standards="a-2b", timestamp=0)
        except TypstError:
            if len(characters) == 1:
                self._printable[characters[0]] = False
            else:
                self._probe(characters[::2])
                self._probe(characters[1::2])
        else:
            self._printable.update(dict.fromkeys(characters, True))
