"""YAML files read as text, lists and mappings that remember their lines.

Every scalar stays text until its key says what it is, because YAML's own guesses turn `No`, `010` and
`1:30` into surprises.
"""

import codecs
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import yaml

from gatesmith.errors import GatesmithError, did_you_mean

MAX_BYTES = 256 * 1024
MAX_DEPTH = 20
# Counted with every alias written out.
MAX_ENTRIES = 20_000
MAX_CHARACTERS = 1_000_000

_Word = TypeVar("_Word", bound=str)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029]")
_EATEN_BACKSLASH = re.compile(r"(?<!\\)(?:\\\\)*\\(?:t|n(?:u|eq?|abla|ot)\b|_)")
_BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_QUOTING_HINT = (
    "Put text that holds ': ', ' #' or a backslash, or starts with a bracket or a star, in 'single quotes' "
    "or in a block after '|'. Indent with spaces."
)
_BACKSLASH_HINT = (
    "In \"double quotes\" YAML turns \\t, \\f and \\n into control characters. Use 'single quotes'."
)


@dataclass(slots=True)
class Entry:
    """A value, the key that it stands under, and the line of that key."""

    value: "str | list[Entry] | dict[str, Entry]"
    path: str
    line: int
    key: str = ""
    # The line on which the text itself starts: the next one, for a block.
    text_line: int = 0
    in_braces: bool = False

    def error(self, message: str, hint: str = "", code: str = "syntax") -> GatesmithError:
        return GatesmithError(message, hint=hint, path=self.path, line=self.line, code=code)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Give this entry's place to an error raised inside."""
        try:
            yield
        except GatesmithError as error:
            raise error.locate(self.path, self.line) from None

    @property
    def _subject(self) -> str:
        return f"'{self.key}'" if self.key else "This"

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.value, dict)

    def text(self) -> str:
        if not isinstance(self.value, str):
            found = "a mapping" if self.is_mapping else "a list"
            raise self.error(f"{self._subject} should be text, but YAML reads it as {found}.", _QUOTING_HINT)
        if not self.value.strip():
            raise self.error(f"{self._subject} is empty.", "Give it a value, or remove it.")
        return self.value.strip()

    def items(self) -> "list[Entry]":
        """A list. One value alone is a list of one."""
        if isinstance(self.value, dict):
            raise self.error(f"{self._subject} should be a list.", "Start each item with '- '.")
        return self.value if isinstance(self.value, list) else [self] * bool(self.value)

    def mapping(
        self, allowed: Collection[str] | None = None, required: Collection[str] = ()
    ) -> "dict[str, Entry]":
        entries = {} if self.value == "" else self.value
        if not isinstance(entries, dict):
            raise self.error(
                f"{self._subject} should hold 'name: value' lines.",
                "Put a space after each colon, and no dash.",
            )
        for key, entry in entries.items():
            if self.in_braces and entry.value == "":
                raise entry.error(
                    f"'{key}' has no value.",
                    "Inside {...} YAML cuts text at each comma. Write one 'name: value' a line instead.",
                )
            if allowed is not None and key not in allowed:
                hint = did_you_mean(key, allowed) or f"The keys here are {', '.join(allowed)}."
                raise entry.error(f"'{key}' is not a known key.", hint, "unknown-key")
        for key in required:
            if key not in entries:
                raise self.error(f"{self._subject if self.key else 'The file'} needs '{key}'.")
        return entries

    def one_of(self, *words: _Word) -> _Word:
        written = self.text()
        for word in words:
            if word == written.lower():
                return word
        hint = f"{did_you_mean(written, words)} Choose from {', '.join(words)}.".strip()
        raise self.error(f"{self._subject} cannot be '{written[:40]}'.", hint)

    def as_boolean(self) -> bool | None:
        return _BOOLEANS.get(self.text().lower())

    def boolean(self) -> bool:
        value = self.as_boolean()
        if value is None:
            raise self.error(f"{self._subject} should be true or false, not '{self.text()[:40]}'.")
        return value

    def integer(self, least: int, most: int) -> int:
        text = self.text()
        if not re.fullmatch(r"-?[0-9]{1,18}", text) or not least <= int(text) <= most:
            raise self.error(
                f"{self._subject} should be a whole number from {least} to {most}, not '{text[:40]}'."
            )
        return int(text)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if not path.is_file():
            raise GatesmithError(
                "This is a folder, not a file." if path.is_dir() else "There is no such file."
            )
        with path.open("rb") as file:
            data = file.read(limit + 1)
        if len(data) > limit:
            raise GatesmithError(f"The file is larger than {limit // 1024} KB.")
    except (OSError, ValueError) as error:
        raise GatesmithError(f"The file cannot be read: {error}.", path=str(path)) from None
    except GatesmithError as error:
        raise error.locate(str(path), None) from None
    return data


def read_text(path: Path, limit: int = MAX_BYTES) -> str:
    return decode_text(read_bytes(path, limit))


def decode_text(data: bytes) -> str:
    """A text file in any encoding that Notepad offers, with its line ends made uniform."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = data.decode("utf-16", errors="replace")
    else:
        try:
            text = data.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = data.decode("cp1252", errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def parse_document(text: str, path: str) -> Entry:
    # Text pasted from a page or a word processor is often indented with no-break spaces.
    text = text.replace("\xa0", " ")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        message = f"The file holds the control character U+{ord(control[0]):04X}."
        raise GatesmithError(
            message, hint="Delete it, and save the file as UTF-8 text.", path=path, line=line
        )
    try:
        return _Builder(text, path).document()
    except yaml.MarkedYAMLError as error:
        # An unclosed quote or bracket is noticed at the end of the file, far from its cause.
        unclosed = "block" not in (error.context or "block")
        mark = error.context_mark if unclosed else error.problem_mark
        hint = (
            _BACKSLASH_HINT
            if "escape" in str(error.problem) or "hexdec" in str(error.problem)
            else _QUOTING_HINT
        )
        message = f"This is not valid YAML: {error.problem}."
        raise GatesmithError(message, hint=hint, path=path, line=mark.line + 1 if mark else 1) from None
    except yaml.YAMLError as error:
        raise GatesmithError(f"This is not valid YAML: {error}", path=path, line=1) from None


class _Builder:
    def __init__(self, text: str, path: str) -> None:
        self.text = text
        self.path = path
        self.events: Iterator[Any] = yaml.parse(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        self.anchors: dict[str, tuple[Entry, int, int]] = {}
        self.entries = self.characters = 0

    def document(self) -> Entry:
        roots = [
            self.entry(next(self.events), 0) for e in self.events if isinstance(e, yaml.DocumentStartEvent)
        ]
        roots = [root for root in roots if root.value]
        if not roots:
            raise GatesmithError("The file is empty.", path=self.path, line=1)
        if len(roots) > 1:
            raise roots[1].error("A second document starts here.", "Give each its own file.")
        return roots[0]

    def entry(self, event: Any, depth: int) -> Entry:
        line = event.start_mark.line + 1
        entry = Entry("", self.path, line, text_line=line)
        before = self.entries, self.characters
        self.entries += 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise entry.error(
                    f"YAML reads '*{event.anchor}' as an alias, and it has no anchor.", _QUOTING_HINT
                )
            original, entries, characters = self.anchors[event.anchor]
            entry.value, entry.text_line = original.value, original.text_line
            self.entries += entries
            self.characters += characters
        elif event.tag is not None:
            raise entry.error("YAML tags (text that starts with '!') are not allowed.", _QUOTING_HINT)
        elif isinstance(event, yaml.ScalarEvent):
            self.scalar(entry, event)
        elif depth >= MAX_DEPTH:
            raise entry.error(f"The file is nested more than {MAX_DEPTH} deep.")
        elif isinstance(event, yaml.SequenceStartEvent):
            entry.value = list(self.children(depth))
        else:
            entry.value, entry.in_braces = self.pairs(depth), bool(event.flow_style)
        if self.entries > MAX_ENTRIES or self.characters > MAX_CHARACTERS:
            raise entry.error(
                f"With its aliases written out, the file has over {MAX_ENTRIES} entries "
                f"or {MAX_CHARACTERS} characters."
            )
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = entry, self.entries - before[0], self.characters - before[1]
        return entry

    def scalar(self, entry: Entry, event: Any) -> None:
        entry.value = event.value
        entry.text_line += event.style in ("|", ">")
        self.characters += len(event.value)
        end = event.end_mark.index
        if not event.style and re.match(" #[0-9]", self.text[end : end + 3]):
            raise entry.error("YAML drops everything from ' #' on, as a comment.", _QUOTING_HINT)
        if event.style == '"':
            source = self.text[event.start_mark.index : end]
            if _CONTROL.search(event.value) or _EATEN_BACKSLASH.search(source):
                raise entry.error("A backslash here has become a control character.", _BACKSLASH_HINT)

    def children(self, depth: int) -> Iterator[Entry]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.entry(event, depth + 1)

    def pairs(self, depth: int) -> dict[str, Entry]:
        pairs: dict[str, Entry] = {}
        children = self.children(depth)
        for key, value in zip(children, children, strict=True):
            value.key, value.line = key.text(), key.line
            if value.key in pairs:
                first = pairs[value.key].line
                raise key.error(
                    f"'{value.key}' is already set on line {first}.", "Rename or remove one of them."
                )
            pairs[value.key] = value
        return pairs
