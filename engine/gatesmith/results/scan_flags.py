"""How `gatesmith scan` writes what it could not read, so that it is never marked as if it had been."""

from gatesmith.tables.headers import Field
from gatesmith.tables.table import Table

# In place of an answer. As the start of a roll number, it makes the row a reminder and not a student.
FLAGGED = "?flagged"


def set_flags_aside(table: Table) -> None:
    """Take the reminders out of the table's rows, and add a note if any flag remains."""
    answers = sum(row.cells.count(FLAGGED) for row in table.rows)
    rolls = table.columns_for(Field.ROLL)
    students = [row for row in table.rows if not (rolls and row.cells[rolls[0].at].startswith(FLAGGED))]
    pages, table.rows[:] = len(table.rows) - len(students), students
    counts = []
    if answers:
        counts.append(
            f"{answers:,} {'answer gets' if answers == 1 else 'answers get'} no marks and no penalty"
        )
    if pages:
        counts.append(f"{pages:,} {'page or sheet is' if pages == 1 else 'pages or sheets are'} in question")
    if counts:
        table.notes.append(
            f"Flags from scanning remain, so these marks are not final: {', and '.join(counts)}. "
            "Settle them on the scan's review page, and grade again."
        )
