"""Text with `<< placeholders >>`. Most is only names between plain text, and needs no Jinja."""

import re
from collections.abc import Callable, Collection

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.questions.printed import Lookup, note_shown

ATTRIBUTES = ("number", "unit", "signed", "fraction", "words")

_PIECE = re.compile(r"<<.*?>>|<%.*?%>|<#.*?#>|<[<%#]|`[^`\n<]*`|\\.|\$\$?", re.DOTALL)
_LONE_NAME = re.compile(r"<<\s*([A-Za-z][A-Za-z0-9_]*)\s*>>")
MUCH_LESS_HINT = r"Each << needs its >>. For 'much less than' write $\ll$."


class Template:
    """Markdown, or with `svg` a drawing, to be filled with a variant's values."""

    def __init__(
        self, source: str, known: Collection[str], path: str, line: int, *, svg: bool = False
    ) -> None:
        self.source = source
        self.path = path
        self.line = line
        self.is_drawing = svg
        self._slots: list[tuple[str, bool, str]] = []
        self._jinja: Callable[[Lookup], str] | None = None
        self._start = source
        # Each name that is used, and the line where it first is.
        self.names: dict[str, int] = {}
        tags = self._find_tags(svg)
        lone_names = [_LONE_NAME.fullmatch(tag[0]) for tag, _ in tags]
        if tags and (svg or not all(match and match[1] in known for match in lone_names)):
            from gatesmith.questions.sandbox import compile_template

            self._jinja, self.names = compile_template(self._marked(tags), known, path, line, svg=svg)
        elif tags:
            self._split(tags)

    def render(self, lookup: Lookup) -> str:
        if not self._slots:
            return self._jinja(lookup) if self._jinja else self._start
        pieces = [self._start]
        for name, in_maths, following in self._slots:
            value = lookup(name)
            pieces += (value.latex if in_maths else value.prose, following)
        return "".join(pieces)

    def note_names_shown(self, lookup: Lookup) -> None:
        """Report to `names_shown` the names that this prints, as against those it only computes with."""
        self.render(lookup)
        for name, _, _ in self._slots:
            note_shown(name)

    def _line_at(self, position: int) -> int:
        return self.line + self.source.count("\n", 0, position)

    def _find_tags(self, svg: bool) -> list[tuple[re.Match[str], bool]]:
        """Each of Jinja's tags, and whether it stands between dollar signs."""
        tags = []
        in_maths = False
        for piece in _PIECE.finditer(self.source):
            if piece[0] in ("<<", "<%", "<#"):
                message = f"'{piece[0]}' is never closed."
                raise GatesmithError(
                    message, hint=MUCH_LESS_HINT, path=self.path, line=self._line_at(piece.start())
                )
            if piece[0].startswith("<"):
                tags.append((piece, in_maths))
            elif piece[0].startswith("$") and not svg:
                in_maths = not in_maths
        return tags

    def _split(self, tags: list[tuple[re.Match[str], bool]]) -> None:
        self._start = self.source[: tags[0][0].start()]
        ends = [tag.start() for tag, _ in tags[1:]] + [len(self.source)]
        for (tag, in_maths), end in zip(tags, ends, strict=True):
            name = tag[0][2:-2].strip()
            self._slots.append((name, in_maths, self.source[tag.end() : end]))
            if name not in self.names:
                self.names[name] = self._line_at(tag.start())

    def _marked(self, tags: list[tuple[re.Match[str], bool]]) -> str:
        """The source with each placeholder in maths passed through the filter that writes LaTeX."""
        pieces: list[str] = []
        position = 0
        for tag, in_maths in tags:
            if in_maths and tag[0].startswith("<<"):
                pieces += (self.source[position : tag.start()], f"<< ({tag[0][2:-2]})|in_maths >>")
                position = tag.end()
        return "".join(pieces) + self.source[position:]


def unknown_placeholder(name: str, known: Collection[str], path: str, line: int) -> GatesmithError:
    hint = did_you_mean(name, known) or "Define it under 'given', 'pick' or 'let'."
    return GatesmithError(f"'{name}' is not defined.", hint=hint, path=path, line=line, code="unknown-name")
