"""From pages in any order, and corrections, to a row for each student and the flags. It keeps nothing."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from gatesmith.papers.paper import Candidate
from gatesmith.render.papers.sheet_geometry import ROLL, Slot, roll_symbols
from gatesmith.results.scan_flags import FLAGGED
from gatesmith.scan.flags import Corrections, Flag, FlagKind
from gatesmith.scan.readings import DOUBTS, WHOLE, ScannedPage
from gatesmith.scan.sheets import Sheets
from gatesmith.tables.roster import comparable_roll

# Cells that the instructor typed, by comparable roll number and then by column.
Typed = Mapping[str, Mapping[str, str]]

# The QR code names the student too, so these doubts do not matter if the grid agrees with it.
_HARMLESS = ("", "faint", "hidden", "unfilled")
_KNOWN = "This page is counted for the roll number shown. Change it if that is wrong."


class Collated(NamedTuple):
    """Each of `rows` has a roll, name, set and revision, and answers by label.

    `piles` are the ids of each student's pages, by comparable roll number.
    """

    rows: list[dict[str, str]]
    flags: list[Flag]
    piles: dict[str, list[str]]

    @property
    def open_flags(self) -> list[Flag]:
        return [flag for flag in self.flags if not flag.settled]


def collate(
    sheets: Sheets, pages: Iterable[ScannedPage], corrections: Corrections, typed: Typed | None = None
) -> Collated:
    return _Collator(sheets, corrections, typed or {}).collate(pages)


class _Collator:
    def __init__(self, sheets: Sheets, corrections: Corrections, typed: Typed) -> None:
        self._sheets = sheets
        self._corrections = corrections
        self._typed = typed
        self._flags: dict[str, Flag] = {}
        self._roster = {comparable_roll(student.roll): student for student in sheets.students}
        self._by_symbols: dict[str, list[Candidate]] = defaultdict(list)
        for student in sheets.students:
            self._by_symbols[comparable_roll(roll_symbols(student.roll))].append(student)

    def collate(self, pages: Iterable[ScannedPage]) -> Collated:
        piles: dict[str, list[tuple[str, ScannedPage]]] = defaultdict(list)
        for page in sorted(pages, key=lambda page: (page.file, page.position, page.id)):
            if page.problem != "blank" and (roll := self._owner(page)):
                piles[comparable_roll(roll)].append((roll, page))
        rows = []
        for key in dict.fromkeys([*self._roster, *sorted(piles), *self._typed]):
            student, typed = self._roster.get(key), self._typed.get(key, {})
            row = {"roll": student.roll, "name": student.name} if student else {}
            if key in piles:
                row = {"roll": piles[key][0][0]} | row
                row |= self._script(row["roll"], [page for _, page in piles[key]], typed)
            elif student and not typed:
                self._flag(f"absent/{key}", "absent", _who(row), "No page of this student's sheet was found.")
                continue
            rows.append(row | dict(typed))
        flags = sorted(self._flags.values(), key=lambda flag: (flag.kind == "answer", flag.kind == "absent"))
        return Collated(rows, flags, {key: [page.id for _, page in pile] for key, pile in piles.items()})

    def _flag(self, key: str, kind: FlagKind, title: str, why: str, text: str = "") -> Flag:
        self._flags[key] = Flag(
            key, kind, title, why, key in self._corrections, self._corrections.get(key, text)
        )
        return self._flags[key]

    def _flag_page(self, page: ScannedPage, kind: FlagKind, why: str, text: str = "") -> Flag:
        flag = self._flag(f"page/{page.id}", kind, page.place, why, text)
        picture = "" if kind == "skipped" else ROLL if kind == "roll" and page.roll.doubt else WHOLE
        self._flags[flag.key] = flag._replace(page=page, picture=picture)
        return self._flags[flag.key]

    def _owner(self, page: ScannedPage) -> str | None:
        if page.problem:
            assert page.problem != "blank"
            self._flag_page(page, page.problem, page.message)
            return None
        roll, why = self._read_roll(page)
        if not why and f"page/{page.id}" not in self._corrections:
            return roll
        flag = self._flag_page(page, "roll", why or _KNOWN, roll)
        if not flag.settled or flag.text is None:
            return None
        if comparable_roll(flag.text) in self._roster:
            return flag.text
        matches = self._by_symbols.get(comparable_roll(flag.text), [])
        return matches[0].roll if len(matches) == 1 else flag.text

    def _read_roll(self, page: ScannedPage) -> tuple[str, str]:
        """The roll number, and why it cannot be trusted, if it cannot."""
        text, doubt = page.roll.text, page.roll.doubt
        if page.student:
            if text == roll_symbols(page.student) and doubt in _HARMLESS:
                return page.student, ""
            return (
                page.student,
                f"The sheet was printed for {page.student}, but its roll number has been marked on.",
            )
        if doubt:
            return text, f"The roll number cannot be read. {DOUBTS[doubt]}"
        if not text:
            return "", "The roll number is not filled in."
        matches = self._by_symbols.get(comparable_roll(text), [])
        if len(matches) == 1:
            return matches[0].roll, ""
        if matches:
            return text, f"The roll number could be any of {', '.join(each.roll for each in matches[:5])}."
        return text, f"The roll number {text} is not on the roster." if self._roster else ""

    def _script(self, roll: str, pages: list[ScannedPage], typed: Mapping[str, str]) -> dict[str, str]:
        first = pages[0]
        row = {"set": first.set, "revision": first.revision}
        slots = {slot.label: slot for slot in self._sheets.slots(first.set, first.revision)}
        if any((page.set, page.revision) != (first.set, first.revision) for page in pages):
            self._clash(roll, pages, f"{roll} is on pages of different sets or revisions")
            return row | dict.fromkeys(slots, FLAGGED)
        for number in range(1, first.count + 1):
            copies = [page for page in pages if page.number == number]
            if not copies:
                row |= self._missing(roll, first, number, typed)
                self._offer_to_move(roll, pages)
            elif len(copies) == 1:
                row |= {
                    label: self._answer(roll, copies[0], slots[label], typed) for label in copies[0].answers
                }
            else:
                self._clash(roll, copies, f"Page {number} of {roll} was found {len(copies)} times")
                for label, reading in copies[0].answers.items():
                    is_sure = not reading.doubt and all(page.answers[label] == reading for page in copies)
                    row[label] = reading.text if is_sure else FLAGGED
        return row

    def _offer_to_move(self, roll: str, pages: list[ScannedPage]) -> None:
        """A page is often missing only because its other side has a slip in its roll number."""
        for page in pages:
            if not page.student and f"page/{page.id}" not in self._flags:
                flag = self._flag_page(page, "roll", _KNOWN, roll)
                self._flags[flag.key] = flag._replace(settled=True)

    def _clash(self, roll: str, pages: list[ScannedPage], what: str) -> None:
        places = "; ".join(page.place for page in pages[:4])
        why = f"{what}: {places}. Leave one out, or give it another roll number."
        for page in pages:
            flag = self._flag_page(page, "repeated", why, roll)
            self._flags[flag.key] = flag._replace(settled=False)

    def _missing(
        self, roll: str, other: ScannedPage, number: int, typed: Mapping[str, str]
    ) -> dict[str, str]:
        labels = [field.label for field in self._sheets.pages(other.set, other.revision)[number - 1][1:]]
        if all(label in typed for label in labels):
            return {}
        why = f"Page {number} of {other.count} was not found. Scan it, or look for it among the other flags."
        flag = self._flag(
            f"missing/{comparable_roll(roll)}/{number}", "missing", f"{roll}, page {number}", why
        )
        return dict.fromkeys(labels, "" if flag.settled else FLAGGED)

    def _answer(self, roll: str, page: ScannedPage, slot: Slot, typed: Mapping[str, str]) -> str:
        reading = page.answers[slot.label]
        if not reading.doubt or slot.label in typed:
            return reading.text
        key = f"answer/{page.id}/{slot.label}"
        flag = self._flag(key, "answer", f"{roll}, {slot.label}", DOUBTS[reading.doubt], reading.text)
        self._flags[key] = flag._replace(page=page, picture=slot.label, slot=slot)
        return flag.text if flag.settled and flag.text is not None else FLAGGED


def _who(row: Mapping[str, str]) -> str:
    return f"{row['roll']} ({row['name']})" if row["name"] else row["roll"]
