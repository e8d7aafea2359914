"""The values in a blueprint that take some reading: durations, schemes, Markdown and pictures."""

import re
from fractions import Fraction
from pathlib import Path

from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.grading.parts import Figure
from gatesmith.grading.records import parse_fraction
from gatesmith.grading.schemes import GATE, Scheme, scheme_named
from gatesmith.questions.documents import Entry, read_bytes, read_text
from gatesmith.questions.figures import MAX_BYTES
from gatesmith.questions.reading.outline import MAX_MARKS

_LONGEST_MINUTES = 7 * 24 * 60
_DURATION = re.compile(
    r"(?:(?P<hours>[0-9]{1,3}(?:\.[0-9]{1,2})?) ?(?:hours?|hrs?|h)\.?(?:,| and)? ?)?"
    r"(?:(?P<minutes>[0-9]{1,5}) ?(?:minutes?|mins?|m)?\.?)?"
)
_PENALTIES = ("mcq_penalty", "msq_penalty", "nat_penalty")
_SWITCHES = ("partial_msq", "marks_to_all_includes_blank")


def read_minutes(entry: Entry) -> int:
    match = _DURATION.fullmatch(" ".join(entry.text().lower().split()))
    minutes = Fraction(match["hours"] or 0) * 60 + int(match["minutes"] or 0) if match else Fraction(0)
    if minutes.denominator > 1 or not 0 < minutes <= _LONGEST_MINUTES:
        hint = "Write it as '90 min', '3 hours' or '1 h 30 min'."
        raise entry.error(f"Cannot read the duration '{entry.text()[:40]}'.", hint)
    return int(minutes)


def read_scheme(entry: Entry) -> Scheme:
    """A scheme's name, or the fields in which it differs from the one named by `base` (by default GATE's)."""
    if not entry.is_mapping:
        with entry.blamed():
            return scheme_named(entry.text().lower())
    keys = entry.mapping(("base", *_PENALTIES, "marks_each", *_SWITCHES))
    base = read_scheme(keys["base"]) if "base" in keys else GATE
    changes: dict[str, object] = {key: keys[key].boolean() for key in _SWITCHES if key in keys}
    for key in (*_PENALTIES, "marks_each"):
        if key not in keys:
            continue
        with keys[key].blamed():
            changes[key] = value = parse_fraction(keys[key].text())
        if key in _PENALTIES and not 0 <= value <= 1:
            hint = "It is the share of a question's marks that a wrong answer costs, such as 1/3."
            raise keys[key].error(f"'{key}' must be from 0 to 1.", hint)
        if key == "marks_each" and not 0 < value <= MAX_MARKS:
            raise keys[key].error(f"'{key}' must be above 0 and at most {MAX_MARKS}.")
    return replace(base, name="custom", **changes) if changes else base


def read_markdown(entry: Entry) -> str:
    """Text whose maths is known to typeset."""
    text = entry.text()
    if "$" in text:
        from gatesmith.markup.markdown import maths_in
        from gatesmith.markup.mathml import latex_to_mathml

        with entry.blamed():
            for latex, display in maths_in(text):
                latex_to_mathml(latex, display)
    return text


def read_picture(entry: Entry, folder: Path | None, alt: str) -> Figure:
    """An SVG, PNG or JPEG in or below `folder`: its name, or `file` and `alt`."""
    from gatesmith.markup.svg import embed_image, sanitise_svg

    if entry.is_mapping:
        keys = entry.mapping(("file", "alt"), required=("file",))
        entry, alt = keys["file"], keys["alt"].text() if "alt" in keys else alt
    name = entry.text().replace("\\", "/")
    if folder is None:
        raise entry.error("A blueprint that is not a file cannot name a picture.", "Remove this line.")
    if not name.lower().endswith((".svg", ".png", ".jpg", ".jpeg")):
        raise entry.error(f"'{name[:80]}' is not an SVG, PNG or JPEG file.")
    path = folder / name
    # Refused before it is resolved: on Windows, resolving //host/share would reach the network.
    if name.startswith("/") or ":" in name or not path.resolve().is_relative_to(folder.resolve()):
        raise entry.error(
            f"'{name[:80]}' lies outside the blueprint's folder.", "Put it beside the blueprint."
        )
    try:
        if name.lower().endswith(".svg"):
            return Figure(sanitise_svg(read_text(path, MAX_BYTES)), alt)
        return Figure(embed_image(read_bytes(path, MAX_BYTES)), alt)
    except GatesmithError as error:
        raise entry.error(f"'{name[:80]}' cannot be used. {error.message}", error.hint) from None
