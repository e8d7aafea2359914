"""Text with `<< placeholders >>`. Most is only names between plain text, and needs no Jinja."""

import re
from collections.abc import Callable, Collection
from typing import Literal

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.markup.latex_vocabulary import TAKE_A_DELIMITER, TAKE_ARGUMENTS, TAKE_TWO_ARGUMENTS
from gatesmith.questions.printed import Lookup, Phrase, Printable, note_shown

# A "term" follows a plus, an "operand" another operator, and a "factor" stands against something else.
Place = Literal["prose", "maths", "base", "term", "operand", "factor", "argument"]
ATTRIBUTES = ("number", "unit", "signed", "fraction", "words")

_PIECE = re.compile(r"<<.*?>>|<%.*?%>|<#.*?#>|<[<%#]|`[^`\n<]*`|\\.|\$\$?", re.DOTALL)
_LONE_NAME = re.compile(r"<<\s*([A-Za-z][A-Za-z0-9_]*)\s*>>")
_RAISED = re.compile(r"\s*(!|\^(?!\{?\\circ))")
_AFTER_OPERATOR = re.compile(r"([-+/]|\\times|\\cdot|\\div|\\pm|\\mp)\s*$")
_GAP = r"(?:\s|\\[ ,;:!]|<%[^%]*%>)*"
_APART = r"[$=<>,;:|&]|\\\\|\\(?:[lg]eq?|neq?|approx|equiv|propto|to|in|ll|gg|q?quad|mid|[lr]vert)(?![a-z])"
_OPEN_BEFORE = re.compile(rf"(?:(?<!>)(?:{_APART})|[(\[{{+]|\\text\{{[^{{}}]*\}}){_GAP}$")
_CLOSING = r"[-+.)\]}]|\\(?:right|text|end|pm|\})|<<[^>]*\.signed"
_OPEN_AFTER = re.compile(rf"{_GAP}(?:(?!<<)(?:{_APART})|{_CLOSING})")
_BRACKETED = re.compile(r"\([^()]*\)")
_INNER_GROUP = re.compile(r"\{[^{}]*\}|<<.*?>>")
# A sign or command, and at most one argument, with each group in braces already made one letter.
_AWAITING = re.compile(r"(?:(?<!\\)[_^]|\\([A-Za-z]++)\s*(?:\[[^]]*\])?\s*(\w|\\[A-Za-z]++)?)\s*$")
_SYMBOL = re.compile(r"[0-9.]+|(?:[A-Za-z]|\\[A-Za-z]+)(?:_?\{[^{}]*\})?")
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
        self._slots: list[tuple[str, Place, str]] = []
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
        for name, place, following in self._slots:
            value = lookup(name)
            pieces += (value.prose if place == "prose" else in_maths(value, place), following)
        return "".join(pieces)

    def note_names_shown(self, lookup: Lookup) -> None:
        """Report to `names_shown` the names that this prints, as against those it only computes with."""
        self.render(lookup)
        for name, _, _ in self._slots:
            note_shown(name)

    def _line_at(self, position: int) -> int:
        return self.line + self.source.count("\n", 0, position)

    def _find_tags(self, svg: bool) -> list[tuple[re.Match[str], Place]]:
        """Each of Jinja's tags, and where it stands."""
        tags: list[tuple[re.Match[str], Place]] = []
        is_maths = False
        for piece in _PIECE.finditer(self.source):
            if piece[0] in ("<<", "<%", "<#"):
                message = f"'{piece[0]}' is never closed."
                raise GatesmithError(
                    message, hint=MUCH_LESS_HINT, path=self.path, line=self._line_at(piece.start())
                )
            if piece[0].startswith("<"):
                tags.append((piece, self._place_in_maths(piece) if is_maths else "prose"))
            elif piece[0].startswith("$") and not svg:
                is_maths = not is_maths
        return tags

    def _place_in_maths(self, tag: re.Match[str]) -> Place:
        if _awaits_argument(self.source[max(tag.start() - 200, 0) : tag.start()]):
            return "argument"
        if _RAISED.match(self.source, tag.end()):
            return "base"
        before = self.source[max(tag.start() - 200, 0) : tag.start()]
        is_free = _OPEN_BEFORE.search(before) and _OPEN_AFTER.match(self.source, tag.end())
        if _AFTER_OPERATOR.search(before):
            return "term" if is_free else "operand"
        return "maths" if is_free else "factor"

    def _split(self, tags: list[tuple[re.Match[str], Place]]) -> None:
        self._start = self.source[: tags[0][0].start()]
        ends = [tag.start() for tag, _ in tags[1:]] + [len(self.source)]
        for (tag, place), end in zip(tags, ends, strict=True):
            name = tag[0][2:-2].strip()
            self._slots.append((name, place, self.source[tag.end() : end]))
            if name not in self.names:
                self.names[name] = self._line_at(tag.start())

    def _marked(self, tags: list[tuple[re.Match[str], Place]]) -> str:
        """The source with each placeholder in maths passed through the filter that writes LaTeX."""
        pieces: list[str] = []
        position = 0
        for tag, place in tags:
            if place != "prose" and tag[0].startswith("<<"):
                pieces += (self.source[position : tag.start()], f"<< ({tag[0][2:-2]})|in_maths('{place}') >>")
                position = tag.end()
        return "".join(pieces) + self.source[position:]


def _ungrouped(latex: str) -> str:
    while (simpler := _INNER_GROUP.sub(" g", latex)) != latex:
        latex = simpler
    return latex


def _awaits_argument(before: str) -> bool:
    latex = _ungrouped(before)
    for found in filter(
        None, (_AWAITING.match(latex, sign.start()) for sign in re.finditer(r"[\\_^]", latex))
    ):
        command, first_argument = found.groups()
        if not command or command in (
            TAKE_TWO_ARGUMENTS if first_argument else TAKE_ARGUMENTS - TAKE_A_DELIMITER
        ):
            return True
    return False


def placed(latex: str, place: Place) -> str:
    """A value in brackets or braces where it needs them: the square of -3 is not -3^2, nor is 10^12 10¹²."""
    if place == "argument":
        return f"{{{latex}}}"
    if place == "base":
        return latex if _SYMBOL.fullmatch(latex) else rf"\left({latex}\right)"
    if place in ("operand", "factor") and _is_sum(latex):
        return rf"\left({latex}\right)"
    return f"({latex})" if place in ("term", "operand") and latex.startswith("-") else latex


def _is_sum(latex: str) -> bool:
    outer = _ungrouped(latex)
    while (simpler := _BRACKETED.sub("g", outer)) != outer:
        outer = simpler
    return "+" in outer or "-" in outer[1:]


def in_maths(value: Printable, place: Place) -> str:
    is_wording = isinstance(value, Phrase) and not value.is_value
    return value.latex if is_wording and place != "argument" else placed(value.latex, place)


def unknown_placeholder(name: str, known: Collection[str], path: str, line: int) -> GatesmithError:
    hint = did_you_mean(name, known) or "Define it under 'given', 'pick' or 'let'."
    return GatesmithError(f"'{name}' is not defined.", hint=hint, path=path, line=line, code="unknown-name")
