"""The largest table that is read. Anything past a limit is refused as soon as that is known."""

from collections.abc import Callable

from gatesmith.errors import GatesmithError

MAX_BYTES = 128 * 2**20
MAX_UNZIPPED_BYTES = 512 * 2**20
MAX_ROWS = 1_000_000
MAX_COLUMNS = 2_000
MAX_CELLS = 10_000_000
MAX_SHEETS = 200
MAX_SYMBOLS = 500
# The header must be among this many filled rows at the top of a sheet.
HEADER_SEARCH_ROWS = 50


def too_large(what: str, line: int | None = None) -> GatesmithError:
    return GatesmithError(
        f"The table is too large: {what}.",
        hint="Delete stray cells far from the data, or split the file.",
        line=line,
        code="limit",
    )


def check_extent(row: int, columns: int) -> None:
    """Refuse a filled row that lies too far down or reaches too far right."""
    if row > MAX_ROWS:
        raise too_large(f"row {row:,} is in use, and the limit is {MAX_ROWS:,} rows", row)
    if columns > MAX_COLUMNS:
        raise too_large(f"row {row:,} reaches column {columns:,}, and the limit is {MAX_COLUMNS:,}", row)


def check_length(exceeds: Callable[[int], bool], columns: int) -> None:
    """Refuse a sheet that is plainly too long before its rows are read. Near the limit, they decide."""
    most = min(MAX_ROWS, MAX_CELLS // max(columns, 1))
    if exceeds(most + HEADER_SEARCH_ROWS):
        limit = f"{MAX_ROWS:,} rows" if most == MAX_ROWS else f"{MAX_CELLS:,} cells"
        raise too_large(f"it has over {most:,} rows of {columns:,} columns, and the limit is {limit}")


def check_cells(rows: int, columns: int) -> None:
    if rows * columns > MAX_CELLS:
        raise too_large(f"{rows:,} rows by {columns:,} columns is past the limit of {MAX_CELLS:,} cells")
