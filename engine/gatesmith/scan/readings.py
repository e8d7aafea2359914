"""What was read from each scanned page, as plain data."""

from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

Doubt = Literal["", "faint", "stray", "crossed-out", "doubled", "gap", "malformed", "unfilled", "hidden"]
Problem = Literal["", "blank", "skipped", "unrecognised", "foreign"]

DOUBTS: dict[Doubt, str] = {
    "faint": "A mark is faint, or has been erased.",
    "stray": "There is ink that may or may not be meant as a mark.",
    "crossed-out": "A mark seems to be crossed out.",
    "doubled": "Two bubbles are marked where only one may be.",
    "gap": "A place is left empty between two that are marked.",
    "malformed": "The marks do not make a number.",
    "unfilled": "Something is written in a box, but its bubble is not filled.",
    "hidden": "Some bubbles cannot be seen: the page is covered, folded, cut off or blurred there.",
}
TWO_TONE = "Some pages are pure black and white, which can lose light pencil unseen. Scan in grey."
# The name, among a page's pictures, of the whole page.
WHOLE = "page"


class Reading(Struct, frozen=True, omit_defaults=True):
    """With a `doubt`, `text` is only a suggestion for whoever reviews it."""

    text: str = ""
    doubt: Doubt = ""


class ScannedPage(Struct, frozen=True, omit_defaults=True):
    """`id` comes from the file's contents, so it outlasts renaming. `position` is 0 in a file of one page.

    A page with a `problem` has only its `message`. Otherwise it is page `number` of its sheet's `count`,
    and `student` is the roll number that it was printed for, if any.
    """

    id: str
    file: str
    position: int = 0
    problem: Problem = ""
    message: str = ""
    set: str = ""
    revision: str = ""
    number: int = 0
    count: int = 0
    student: str = ""
    roll: Reading = Reading()
    answers: dict[str, Reading] = {}
    two_tone: bool = False

    @property
    def place(self) -> str:
        return f"{self.file}, page {self.position}" if self.position else self.file


class Scanned(Struct, frozen=True):
    """A page with its JPEG `pictures`: the `WHOLE`, and a crop under the label of each doubtful field."""

    page: ScannedPage
    pictures: dict[str, bytes] = {}


def skipped(page: ScannedPage, why: str) -> Scanned:
    return Scanned(replace(page, problem="skipped", message=why))
