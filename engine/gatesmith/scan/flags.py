"""What a person has to look at, and what they decide."""

import re
from collections.abc import Mapping
from typing import Literal, NamedTuple

from gatesmith.errors import GatesmithError
from gatesmith.grading.labels import read_labels
from gatesmith.render.papers.sheet_geometry import Slot
from gatesmith.scan.readings import ScannedPage
from gatesmith.tables.table import shortened

# By `Flag.key`: an answer or a roll number, or None to do without the page.
Corrections = Mapping[str, str | None]
FlagKind = Literal["answer", "roll", "repeated", "missing", "absent", "foreign", "unrecognised", "skipped"]

LONGEST_CORRECTION = 60

_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?")
_ASKS: dict[FlagKind, str] = {"answer": "Answer", "roll": "Roll number", "repeated": "Roll number"}
_WAIVERS: dict[FlagKind, str] = {
    "answer": "",
    "missing": "Count its answers as blank",
    "absent": "The student was absent",
}


class Flag(NamedTuple):
    """`text` is the correction once it is `settled`, and until then the reading that is in doubt.

    `picture` names one of the pictures of `page`. `slot` is the question, for an answer.
    """

    key: str
    kind: FlagKind
    title: str
    why: str
    settled: bool = False
    text: str | None = ""
    page: ScannedPage | None = None
    picture: str = ""
    slot: Slot | None = None

    @property
    def asks(self) -> str:
        """What may be typed to settle it, if anything."""
        return _ASKS.get(self.kind, "")

    @property
    def waiver(self) -> str:
        """What settling it with None means, if that is allowed."""
        return _WAIVERS.get(self.kind, "Leave this page out")


def checked(flag: Flag, text: str | None) -> str | None:
    """A correction as it is to be kept. One that could not be marked is refused."""

    def refusal(hint: str) -> GatesmithError:
        return GatesmithError(f"{flag.title}: '{shortened(text or '')}' cannot be used.", hint=hint)

    if text is None and flag.waiver:
        return None
    if text is None or not flag.asks:
        raise refusal("Choose one of the things that the review page offers.")
    text = " ".join(text.split())
    if len(text) > LONGEST_CORRECTION or not text.isprintable():
        raise refusal(f"Type at most {LONGEST_CORRECTION} plain characters.")
    if flag.slot is None:
        # An underscore in what was read stands for a place that could not be.
        if not text or text.startswith("?") or (flag.page and text == flag.page.roll.text and "_" in text):
            raise refusal("Type the roll number.")
    elif text and flag.slot.kind == "nat":
        if not _NUMBER.fullmatch(text):
            raise refusal("Type a number such as -12.5, or nothing for a blank.")
    elif text:
        if (labels := read_labels(text, flag.slot.options)) is None:
            raise refusal(f"Type letters from {flag.slot.options}, or nothing for a blank.")
        return ";".join(labels)
    return text
