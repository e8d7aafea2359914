"""The one reader of responses, rosters and keys.

    table = read_table("responses.xlsx", need=[Field.ROLL])
    roll, questions = table.column(Field.ROLL), table.question_columns()
    for row in table.rows:
        row.number, row.cells[roll.at]

`table.Table` says what comes back, `headers` how titles are matched, and `limits` what is too large.
"""

import os
import re
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile

from gatesmith.errors import GatesmithError
from gatesmith.tables.cells import clean
from gatesmith.tables.formats import is_workbook, open_sheets
from gatesmith.tables.headers import Column, Field, describe_columns, header_strength
from gatesmith.tables.limits import HEADER_SEARCH_ROWS, check_cells, check_length
from gatesmith.tables.table import Row, Sheet, Table, listed, shortened
from gatesmith.tables.text import read_bytes

Need = Sequence[Field | tuple[Field, ...]]

_DAMAGED = (BadZipFile, ParseError, zlib.error, EOFError, LookupError, ValueError, NotImplementedError)
# Ruled lines, and the fences around a table that was copied from Markdown.
_RULE = re.compile(r"(?:```[a-z]*|:?-{3,}:?|={3,})?")
_FOOTER = re.compile(
    r"#\s|(?:(?:grand )?total|average|mean|count|(?:report )?(?:generated|exported|printed)|page \d+"
    r"|end of|notes?|source|signature)(?:$|[\s:])",
    re.IGNORECASE,
)


def read_table(path: str | os.PathLike[str], need: Need = (), *, sheet: str | None = None) -> Table:
    """Read CSV, TSV, XLSX, XLS, ODS, JSON, or a zip that holds a CSV file, whatever the file is called.

    The header is the row near the top that names the most fields and questions. It must name every field in
    `need`, where a tuple stands for any one of its fields; if no row does, the error's code is `no-header`.
    Of several sheets, the one with such a header is read. If two could be meant, `sheet` must name one.

    Only empty and ruled rows are passed over without a word: title rows are in `Table.titles`, and repeated
    headers and closing rows such as `Total` are in `Table.notes`. A table may have no rows.
    """
    try:
        return parse_table(read_bytes(path), os.fspath(path), need, sheet=sheet)
    except GatesmithError as error:
        raise error.locate(os.fspath(path), None) from None


def parse_table(data: bytes, name: str, need: Need = (), *, sheet: str | None = None) -> Table:
    """`read_table` for bytes that are already in hand, such as an upload. Messages call them `name`."""
    try:
        sheets = open_sheets(data)
        chosen, notes = _choose(sheets, need, sheet)
        return _Body(chosen, name, named=len(sheets) > 1, notes=notes).read()
    except GatesmithError as error:
        raise error.locate(name, None) from None
    except (*_DAMAGED, RecursionError) as error:
        if not is_workbook(data) and not isinstance(error, RecursionError):
            raise
        message = f"The file is damaged or incomplete ({shortened(str(error), 80)})."
        raise GatesmithError(message, hint="Download or save it again.", path=name, code="file") from None


class _CleanCells(dict[str, str]):
    """Cleans each distinct text once and shares the result, which saves both time and memory."""

    def __missing__(self, raw: str) -> str:
        if len(self) > 200_000:
            self.clear()
        text = self[raw] = clean(raw)
        return text


@dataclass
class _Headed:
    """A sheet whose header has been found."""

    sheet: Sheet
    titles: list[Row]
    header: Row
    columns: list[Column]
    body: Iterator[Row]
    has_rows: bool

    @property
    def has_answers(self) -> bool:
        return any(column.question or column.field is Field.RESPONSE for column in self.columns)

    @property
    def contents(self) -> set[Field | None]:
        """Two sheets with equal contents are rivals. All sheets of answers count as equal."""
        if self.has_answers:
            return {None}
        return {column.field for column in self.columns if column.field}


def _filled_rows(sheet: Sheet) -> Iterator[Row]:
    cleaned = _CleanCells().__getitem__
    for number, raw in sheet.rows:
        try:
            cells = tuple(map(cleaned, raw))
        except GatesmithError as error:
            raise error.locate(None, number) from None
        first = next(filter(None, cells), "")
        if first and not (first[0] in "`-=:" and all(map(_RULE.fullmatch, cells))):
            yield Row(number, cells)


def _alternatives(need: Need) -> list[tuple[Field, ...]]:
    return [wanted if isinstance(wanted, tuple) else (wanted,) for wanted in need]


def _find_header(sheet: Sheet, rows: Iterator[Row], top: list[Row], need: Need) -> _Headed | None:
    # Row 0 holds the names in JSON objects, which are the header however little they look like one.
    named = bool(top) and top[0].number == 0
    best, best_strength = None, (-1 if named else 0, 0.0)
    for position, row in enumerate(top[:1] if named else top):
        columns = describe_columns(row.cells)
        fields = {column.field for column in columns}
        strength = header_strength(columns)
        if strength <= best_strength or not all(
            fields.intersection(any_of) for any_of in _alternatives(need)
        ):
            continue
        # A second, fuller header further down must not turn the rows under the first into titles.
        if best and strength[0] < 2 * best_strength[0] and position > len(best.titles) + 1:
            known = {column.field for column in best.columns if column.field}
            if len(known) + sum(1 for column in best.columns if column.question) > 1 and known <= fields:
                continue
        below = top[position + 1 :]
        best = _Headed(sheet, top[:position], row, columns, chain(below, rows), bool(below))
        best_strength = strength
    return best


def _choose(sheets: list[Sheet], need: Need, wanted: str | None) -> tuple[_Headed, list[str]]:
    if wanted is not None:
        names = ", ".join(f"'{sheet.name}'" for sheet in sheets if sheet.name) or "none with a name"
        sheets = [sheet for sheet in sheets if sheet.name.casefold() == wanted.casefold()]
        if not sheets:
            raise GatesmithError(f"There is no sheet '{wanted}'.", hint=f"It has: {names}.", code="table")
    found, filled = [], []
    for sheet in sheets:
        rows = _filled_rows(sheet)
        if top := list(islice(rows, HEADER_SEARCH_ROWS)):
            filled.append((sheet.name, top[0]))
        if headed := _find_header(sheet, rows, top, need):
            found.append(headed)
    if not found:
        raise _no_header(need, filled[0][1] if filled else None)
    best = max(
        found, key=lambda headed: (headed.has_rows, headed.has_answers, header_strength(headed.columns))
    )
    rivals = [f"'{h.sheet.name}'" for h in found if h.has_rows and h.contents == best.contents]
    if len(rivals) > 1:
        raise GatesmithError(
            f"The sheets {' and '.join(rivals)} could each be the table that is meant.",
            hint="Put all the rows on one sheet, or save the one that you mean as a file of its own.",
            code="several-sheets",
        )
    others = ", ".join(f"'{name}'" for name, _ in filled if name != best.sheet.name)
    return best, [f"Sheet '{best.sheet.name}' was read, and not {others}."] if others else []


def _no_header(need: Need, first: Row | None) -> GatesmithError:
    if first is None:
        return GatesmithError("The file is empty.", hint="Check that it was saved.", code="no-header")
    example = [any_of[0].value for any_of in _alternatives(need)] or ["roll", "name", "Q1", "Q2"]
    return GatesmithError(
        f"No header row was found. The first row is '{shortened(', '.join(first.cells), 80)}'.",
        hint=f"Put a row above the data that names its columns: {', '.join(example)}.",
        line=first.number,
        code="no-header",
    )


def _trimmed(cells: tuple[str, ...]) -> tuple[str, ...]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]


class _Body:
    """Gathers the rows under a header into a rectangle."""

    def __init__(self, headed: _Headed, path: str, named: bool, notes: list[str]) -> None:
        sheet = headed.sheet
        self._headed = headed
        self._header = _trimmed(headed.header.cells)
        self._table = Table(
            path=path,
            sheet=sheet.name if named else "",
            columns=headed.columns[: len(self._header)],
            rows=[],
            titles=headed.titles,
            decimal_comma=sheet.delimiter == ";",
            notes=[*sheet.notes, *notes],
            row_word=sheet.row_word,
        )

    def read(self) -> Table:
        rows, width = self._table.rows, len(self._header)
        if exceeds := self._headed.sheet.exceeds:
            check_length(exceeds, width)
        full_width, delimited = len(self._headed.header.cells), bool(self._headed.sheet.delimiter)
        titles = {_trimmed(row.cells) for row in self._headed.titles}
        anchor = max(
            self._table.columns, key=lambda c: (bool(c.field), bool(c.question), bool(c.title))
        ).title
        anchors = {anchor, anchor.lower(), anchor.upper(), anchor.title()}
        repeated, short, long = [], [], []
        widest = width
        for row in self._headed.body:
            cells = row.cells
            maybe_header = not anchors.isdisjoint(cells)
            if (maybe_header and self._is_header(row)) or (titles and _trimmed(cells) in titles):
                repeated.append(row.number)
                continue
            if len(cells) < width:
                short.append(row.number)
                row = Row(row.number, cells + ("",) * (width - len(cells)))
            elif len(cells) > width:
                row = Row(row.number, cells[:width] + _trimmed(cells[width:]))
                widest = max(widest, len(row.cells))
                if delimited and len(cells) > full_width:
                    self._refuse_overflow(row)
                    long.append(row.number)
            rows.append(row)
            check_cells(len(rows), widest)
        if repeated:
            self._note(f"The header or title comes again in {listed(repeated)}, which was passed over.")
        # When every row ends in a separator, that is the file's habit and shifts nothing.
        if 0 < len(long) < len(rows):
            self._note(
                f"There are more separators in {listed(long)} than in the header. "
                "Check that no answer such as A,C lacks its quotation marks."
            )
        self._drop_footers()
        if delimited and (short := [number for number in short if rows and number <= rows[-1].number]):
            self._note(f"There are fewer cells in {listed(short)} than in the header: the last are blank.")
        self._widen(widest)
        self._note_full_titles()
        return self._table

    def _note(self, sentence: str) -> None:
        self._table.notes.append(sentence)

    def _is_header(self, row: Row) -> bool:
        cells = _trimmed(row.cells)
        if cells == self._header:
            return True
        columns = describe_columns(cells)
        if [c[3:] for c in columns] == [c[3:] for c in self._table.columns]:
            return True
        if sum(1 for c in columns if c.title and c.title in self._header) > max(1, len(self._header) / 2):
            hint = "Put the columns below it in the same order as those above, and delete it."
            raise self._table.error(row.number, None, "This is a second header, unlike the first.", hint)
        return False

    def _refuse_overflow(self, row: Row) -> None:
        if len(row.cells) > len(self._header):
            raise self._table.error(
                row.number,
                None,
                f"There are {len(row.cells)} cells under a header of {len(self._header)}.",
                f"Put quotation marks around any cell that holds {self._headed.sheet.delimiter!r}.",
            )

    def _drop_footers(self) -> None:
        rows = self._table.rows
        identities = [column for column in self._table.columns if column.field in (Field.ROLL, Field.EMAIL)]
        while len(rows) > 1 and _FOOTER.match(first := next(filter(None, rows[-1].cells))):
            # A student may be called Mean.
            if any(rows[-1].cells[column.at] not in ("", first) for column in identities):
                break
            place = self._table.place(rows.pop().number)
            self._note(f"'{shortened(first)}' in {place} was taken for a closing line and passed over.")

    def _widen(self, widest: int) -> None:
        """Cells to the right of the header get columns with no title, for the caller to report."""
        table, width = self._table, len(self._header)
        if widest > width:
            table.columns[width:] = describe_columns([""] * widest)[width:]
            for at, row in enumerate(table.rows):
                table.rows[at] = Row(row.number, row.cells + ("",) * (widest - len(row.cells)))

    def _note_full_titles(self) -> None:
        least = max(2, sum(map(bool, self._header)) / 2)
        if full := [row.number for row in self._table.titles if sum(map(bool, row.cells)) >= least]:
            self._note(f"What is in {listed(full)} lies above the header, so it was taken for a title.")
