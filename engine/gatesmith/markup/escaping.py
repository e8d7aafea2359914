"""Making users' text literal and harmless."""

import re

_MARKUP = re.compile(r"[\\`*_$|]|^[-+~]")
_LIST_NUMBER = re.compile(r"^(\d+)([.)])(?= |$)")
_ESCAPE_SEQUENCE = re.compile(
    r"(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]"
    r"|(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\x00-\x1f\x80-\x9f]*(?:\x07|\x1b\\|\x9c)"
    r"|\x1b[ -/]*[0-~]"
)
_LINE_END = re.compile("\r\n?|[\x0b\x0c\x85\u2028\u2029]")
_TYPST_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t"})
# Direction overrides reorder what is read. The joiners stay, for Indian scripts need them.
_CONTROL = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffc\ufffe\uffff]"
)


def strip_controls(text: str) -> str:
    """The text without escape sequences or control characters, other than tabs and Unix line ends."""
    if text.replace("\n", "").isprintable() and "\ufffc" not in text:
        return text
    return _CONTROL.sub("", _LINE_END.sub("\n", _ESCAPE_SEQUENCE.sub("", text)))


def escape_markdown(text: str) -> str:
    """Markdown that prints as `text`, on one line, in a paragraph, list item or table cell."""
    line = " ".join(strip_controls(text).split())
    return _LIST_NUMBER.sub(r"\1\\\2", _MARKUP.sub(r"\\\g<0>", line))


def typst_string(text: str) -> str:
    """A quoted Typst string that holds the text."""
    return '"' + strip_controls(text).translate(_TYPST_ESCAPES) + '"'
