"""The table of responses that `gatesmith grade` takes, and what the instructor has since typed into it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from gatesmith.render.papers.paper_tables import RESPONSE_HEADER
from gatesmith.results.scan_flags import FLAGGED
from gatesmith.scan.collating import Collated
from gatesmith.scan.sheets import Sheets
from gatesmith.tables.headers import Field
from gatesmith.tables.roster import comparable_roll, roll_problem
from gatesmith.tables.table import Table

Rows = dict[str, dict[str, str]]

_LABEL = re.compile(r"Q([0-9]+)([a-z]?)")
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,10})(?:\.[0-9]{1,12})?")


def response_rows(sheets: Sheets, collated: Collated) -> Iterator[Sequence[str | Decimal]]:
    """Written questions get an empty column for their marks. An open flag that is no answer's gets a row."""
    printed = (column.label for column in sheets.read_set(sheets.codes[0], sheets.paper.revision).columns)
    titles = dict.fromkeys([*RESPONSE_HEADER, *printed, *(title for row in collated.rows for title in row)])
    header = sorted(titles, key=_column_order)
    yield header
    for row in collated.rows:
        yield [_cell(title, row.get(title, "")) for title in header]
    reminders = (flag for flag in collated.open_flags if flag.kind != "answer")
    for number, flag in enumerate(reminders, start=1):
        yield [f"{FLAGGED} {number}", f"{flag.title}: {flag.why}", *[""] * (len(header) - 2)]


def _column_order(title: str) -> tuple[int, int, str]:
    if label := _LABEL.fullmatch(title):
        return 1, int(label[1]), label[2]
    return 0 if title in RESPONSE_HEADER else 2, 0, ""


def _cell(title: str, text: str) -> str | Decimal:
    """As a number, a negative answer needs no guard against being taken for a formula."""
    return Decimal(text) if _LABEL.fullmatch(title) and _PLAIN_NUMBER.fullmatch(text) else text


def by_roll(rows: Sequence[Mapping[str, str]]) -> Rows:
    return {comparable_roll(row["roll"]): dict(row) for row in rows}


def rows_in(table: Table) -> Rows:
    roll = table.column(Field.ROLL)
    assert roll is not None
    titles = [
        "roll" if column is roll else str(column.question or column.title or column.letter)
        for column in table.columns
    ]
    rows: Rows = {}
    for row in table.rows:
        own = row.cells[roll.at]
        if own.startswith(FLAGGED):
            continue
        if problem := roll_problem(own):
            raise table.error(row.number, roll, problem)
        if comparable_roll(own) in rows:
            raise table.error(
                row.number, roll, "This roll number is in an earlier row too.", "Keep one of them."
            )
        rows[comparable_roll(own)] = dict(zip(titles, row.cells, strict=True))
    return rows


def edits(written: Rows, found: Rows, decimal_comma: bool) -> Rows:
    """The cells that differ by more than a spreadsheet's way of saving them."""
    changed: Rows = {}
    for key, row in found.items():
        before = written.get(key, {})
        own = {}
        for title, text in row.items():
            if decimal_comma and _LABEL.fullmatch(title) and _PLAIN_NUMBER.fullmatch(text.replace(",", ".")):
                text = text.replace(",", ".")
            # A flag in the file may only mean that it was saved from a copy older than the correction.
            if text == FLAGGED or (title == "roll" and before):
                continue
            if not _is_same(text, before.get(title, "")):
                own[title] = text
        # A row with nothing but who it is for is what `gatesmith paper` leaves to be filled in.
        if own and (before or own.keys() - set(RESPONSE_HEADER)):
            changed[key] = {"roll": before.get("roll", row["roll"])} | own
    return changed


def is_nearly(written: dict[str, str], found: dict[str, str], decimal_comma: bool) -> bool:
    """Whether three in four of the answers that were read are still there."""
    changed = edits({"": written}, {"": found}, decimal_comma).get("", {})
    read = [title for title, text in written.items() if _LABEL.fullmatch(title) and text not in ("", FLAGGED)]
    return 4 * sum(title in changed for title in read) < len(read)


def _is_same(first: str, second: str) -> bool:
    if _PLAIN_NUMBER.fullmatch(first) and _PLAIN_NUMBER.fullmatch(second):
        return Decimal(first) == Decimal(second)
    return first.split() == second.split()
