"""The folder beside a file of responses that keeps its pages, pictures and corrections between runs."""

import re
from pathlib import Path

import msgspec
from msgspec import Struct, field

from gatesmith.errors import GatesmithError
from gatesmith.scan.ledger import Ledger
from gatesmith.scan.readings import Scanned, ScannedPage
from gatesmith.tables.headers import Field
from gatesmith.tables.reading import read_table

FORMAT = 1
_LARGEST_CORRECTIONS = 20_000_000
_PICTURE = re.compile(r"[0-9a-fx]+-[0-9]+-\w+\.jpg")


class State(Struct):
    paper: str
    format: int = FORMAT
    pages: dict[str, ScannedPage] = {}
    ledger: Ledger = field(default_factory=Ledger)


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
        """Returns remarks. A file of answers that this folder knows nothing of is refused."""
        if not self.responses.exists() or not self.responses.stat().st_size:
            return []
        try:
            remarks = self.state.ledger.keep_edits(read_table(self.responses, need=[Field.ROLL]))
        except GatesmithError as error:
            error.hint += " What is typed in this file is kept, so mend it, or delete it to start it anew."
            raise
        if self.state.ledger.typed and not self._file.exists():
            message = "The file already holds answers, which did not come from a scan."
            raise GatesmithError(message, hint="Give -o another name.", path=str(self.responses))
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

    def save(self) -> None:
        self.path.mkdir(parents=True, exist_ok=True)
        draft = self._file.with_suffix(".draft")
        draft.write_bytes(msgspec.json.encode(self.state))
        draft.replace(self._file)
