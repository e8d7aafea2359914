"""The folder beside a file of responses that keeps its pages, pictures and corrections between runs."""

import re
from collections.abc import Iterable
from pathlib import Path

import msgspec
from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.scan.flags import Flag, checked
from gatesmith.scan.readings import Scanned, ScannedPage
from gatesmith.scan.response_file import Rows, edits, is_nearly, rows_in
from gatesmith.tables.headers import Field
from gatesmith.tables.reading import read_table

FORMAT = 1
_LARGEST_CORRECTIONS = 20_000_000
_PICTURE = re.compile(r"[0-9a-fx]+-[0-9]+-\w+\.jpg")


class State(Struct):
    """`written` is the file of responses as it was left, against which `typed` cells are found.

    `piles` are the pages that each of its rows came from.
    """

    paper: str
    format: int = FORMAT
    pages: dict[str, ScannedPage] = {}
    corrections: dict[str, str | None] = {}
    typed: Rows = {}
    written: Rows | None = None
    piles: dict[str, list[str]] = {}


class _Saved(Struct):
    """What the review page saves."""

    paper: str
    corrections: dict[str, str | None]


def picture_name(page: ScannedPage, name: str) -> str:
    return f"pictures/{page.id}-{name}.jpg"


class ScanFolder:
    def __init__(self, responses: Path, paper: str) -> None:
        self.responses = responses
        self.path = responses.with_name(f"{responses.stem}-scan")
        self.review = self.path / "review.html"
        self._file = self.path / "scan.json"
        self.state = self._load() if self._file.exists() else State(paper)
        if self.state.paper != paper:
            message = "These scans are of another paper."
            raise GatesmithError(message, hint="Give -o another name.", path=str(self.path))

    def _load(self) -> State:
        try:
            state = msgspec.json.decode(self._file.read_bytes(), type=State)
        except msgspec.MsgspecError as error:
            hint = "Restore it from a copy, or give -o another name and scan again."
            raise GatesmithError(f"The file is damaged: {error}.", hint=hint, path=str(self._file)) from None
        if state.format != FORMAT:
            raise GatesmithError(
                "A later release wrote this.", hint="Upgrade Gatesmith.", path=str(self._file)
            )
        return state

    def keep_edits(self) -> list[str]:
        """Take in what was typed into the file of responses, before it is written again. Returns remarks."""
        if not self.responses.exists():
            return []
        try:
            table = read_table(self.responses, need=[Field.ROLL])
            found = rows_in(table)
        except GatesmithError as error:
            error.hint += (
                " What is typed in this file is kept, so mend it, or delete it to have it written anew."
            )
            raise
        remarks = self._follow_renamings(found, table.decimal_comma)
        changed = edits(self.state.written or {}, found, table.decimal_comma)
        if changed and self.state.written is None:
            message = "The file already holds answers, which did not come from a scan."
            raise GatesmithError(message, hint="Give -o another name.", path=str(self.responses))
        for key, cells in changed.items():
            self.state.typed[key] = self.state.typed.get(key, {}) | cells
        count = sum(len(cells) - 1 for cells in changed.values())
        if count:
            remarks.append(f"Kept {count:,} cell{'s' * (count != 1)} typed into {self.responses}.")
        for key, row in (self.state.written or {}).items():
            if key not in found and key in self.state.piles:
                remarks.append(f"The row of {row['roll']} is gone from the file, and is written again.")
            elif key not in found:
                self.state.typed.pop(key, None)
        return remarks

    def _follow_renamings(self, found: Rows, decimal_comma: bool) -> list[str]:
        """A new row that is nearly one that has gone is that row with its roll number corrected."""
        written, remarks = self.state.written or {}, []
        gone = [key for key in self.state.piles if key in written and key not in found]
        for key in [key for key in found if key not in written]:
            roll = found[key]["roll"]
            alike = [old for old in gone if is_nearly(written[old], found[key], decimal_comma)]
            if len(alike) == 1:
                gone.remove(old := alike[0])
                remarks.append(f"The pages of {written[old]['roll']} are now those of {roll}.")
                written[key] = written.pop(old) | {"roll": roll}
                self.state.corrections |= {f"page/{page}": roll for page in self.state.piles[old]}
                if old in self.state.typed:
                    self.state.typed[key] = self.state.typed.pop(old) | {"roll": roll}
        return remarks

    def add(self, scanned: Scanned) -> None:
        for name, picture in scanned.pictures.items():
            (self.path / "pictures").mkdir(parents=True, exist_ok=True)
            (self.path / picture_name(scanned.page, name)).write_bytes(picture)
        self.state.pages[scanned.page.id] = scanned.page

    def forget_pages(self) -> None:
        self.state.pages.clear()
        for path in self.path.glob("pictures/*.jpg"):
            if _PICTURE.fullmatch(path.name):
                path.unlink()

    def read_corrections(self, path: Path) -> dict[str, str | None]:
        hint = "Give the file that 'Save corrections' on the review page wrote."
        with path.open("rb") as file:
            data = file.read(_LARGEST_CORRECTIONS).removeprefix(b"\xef\xbb\xbf")
        try:
            saved = msgspec.json.decode(data, type=_Saved)
        except (msgspec.MsgspecError, UnicodeError, RecursionError):
            raise GatesmithError("This is not a file of corrections.", hint=hint, path=str(path)) from None
        if saved.paper != self.state.paper:
            raise GatesmithError("These corrections are for another paper.", hint=hint, path=str(path))
        return saved.corrections

    def correct(self, flags: Iterable[Flag], waiting: dict[str, str | None], refused: list[str]) -> bool:
        """Move the corrections that are for these flags out of `waiting`. Returns whether there were any."""
        matched = [flag for flag in flags if flag.key in waiting]
        for flag in matched:
            try:
                self.state.corrections[flag.key] = checked(flag, waiting.pop(flag.key))
            except GatesmithError as error:
                refused.append(str(error))
        return bool(matched)

    def save(self) -> None:
        self.path.mkdir(parents=True, exist_ok=True)
        draft = self._file.with_suffix(".draft")
        draft.write_bytes(msgspec.json.encode(self.state))
        draft.replace(self._file)
