"""A table as the reader hands it over, and the sheets that it is made from."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from gatesmith.errors import GatesmithError
from gatesmith.tables.headers import Column, Field, QuestionRef, match_field

RawRow = tuple[int, list[str]]


class Sheet(NamedTuple):
    """Numbered rows of uncleaned text, read lazily. Only delimited text has a `delimiter`.

    `exceeds` tells whether more than so many rows are filled, far sooner than reading them would.
    """

    name: str
    rows: Iterator[RawRow]
    delimiter: str = ""
    notes: tuple[str, ...] = ()
    row_word: str = "row"
    exceeds: Callable[[int], bool] | None = None


class Row(NamedTuple):
    """`number` is the row in a spreadsheet, the line in a text file, or the item (from 1) in JSON."""

    number: int
    cells: tuple[str, ...]


@dataclass(frozen=True)
class Table:
    """Every row has one cell for each of `columns`: `row.cells[column.at]`. An empty cell is "".

    Cells are cleaned text. A spreadsheet's number has no float dust and no `.0`; it keeps a percent format
    (`12.5%`) and a zero-padding format (`007`). Pass a cell to `cells.damage_message` before you use it, to
    catch dates, times and errors.

    `decimal_comma` says that the file is separated by semicolons, so that `5,6` means 5.6; the cells are left
    as they are, and such a file may hold `5.6` too. `titles` are the rows above the header. `notes` are
    sentences about whatever was skipped or assumed: show them to the user.
    """

    path: str
    sheet: str
    columns: list[Column]
    rows: list[Row]
    titles: list[Row]
    decimal_comma: bool
    notes: list[str]
    row_word: str = "row"

    def columns_for(self, field: Field) -> list[Column]:
        """The columns with the best claim to a field: `Roll No.` beats `Reg. No.`, which beats `ID`."""
        claims = [(match_field(column.title), column) for column in self.columns if column.field is field]
        best = min((claim for claim, _ in claims if claim), default=None)
        return [column for claim, column in claims if claim == best]

    def column(self, field: Field) -> Column | None:
        """The column for a field, if there is one. Two with an equal claim are an error."""
        found = self.columns_for(field)
        if len(found) > 1:
            raise self._twice(found[0], found[1], f"the {field}")
        return found[0] if found else None

    def question_columns(self) -> dict[QuestionRef, Column]:
        """The columns that name a question, from left to right. Two for one question are an error."""
        found: dict[QuestionRef, Column] = {}
        for column in self.columns:
            if column.question and found.setdefault(column.question, column) is not column:
                raise self._twice(found[column.question], column, str(column.question))
        return found

    def place(self, row: int, column: Column | None = None) -> str:
        """Such as `sheet 'Quiz', row 7, column D (Q1)`, for messages."""
        parts = [f"sheet '{self.sheet}'"] if self.sheet else []
        parts.append(f"{self.row_word} {row}")
        if column and self.row_word == "item":
            parts.append(f"'{shortened(column.title)}'")
        elif column:
            title = f" ({shortened(column.title)})" if column.title else ""
            parts.append(f"column {column.letter}{title}")
        return ", ".join(parts)

    def error(self, row: int, column: Column | None, message: str, hint: str = "") -> GatesmithError:
        """An error to raise, which names this file, the row and the column."""
        line = None if self.row_word == "item" else row
        message = f"In {self.place(row, column)}: {message}"
        return GatesmithError(message, hint=hint, path=self.path, line=line, code="table")

    def _twice(self, first: Column, second: Column, what: str) -> GatesmithError:
        return GatesmithError(
            f"Columns {first.letter} ({shortened(first.title)}) and {second.letter} "
            f"({shortened(second.title)}) both hold {what}.",
            hint="Delete or rename one of them.",
            path=self.path,
            code="table",
        )


def shortened(text: str, length: int = 40) -> str:
    """Users' text on one line, short enough to quote in a message."""
    line = " ".join(text[: 4 * length].split())
    return line if len(line) <= length else line[: length - 1] + "…"


def listed(numbers: Sequence[int]) -> str:
    """`row 4`, `rows 4, 9`, or the first few and a count."""
    more = f" and {len(numbers) - 8:,} more" if len(numbers) > 8 else ""
    return f"row{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers[:8]))}{more}"
