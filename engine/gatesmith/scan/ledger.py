"""All that the instructor has decided: flags settled on a review page, and cells typed into the responses."""

from collections.abc import Iterable

from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.scan.collating import Collated
from gatesmith.scan.flags import Flag, checked
from gatesmith.scan.response_file import Rows, by_roll, edits, is_nearly, rows_in
from gatesmith.tables.table import Table


class Ledger(Struct):
    """`written` is the file of responses as it was left, against which `typed` cells are found.

    `piles` are the pages that each of its rows came from.
    """

    corrections: dict[str, str | None] = {}
    typed: Rows = {}
    written: Rows = {}
    piles: dict[str, list[str]] = {}

    def note_written(self, collated: Collated) -> None:
        self.written, self.piles = by_roll(collated.rows), collated.piles

    def correct(self, flags: Iterable[Flag], waiting: dict[str, str | None], refused: list[str]) -> bool:
        """Move the corrections that are for these flags out of `waiting`. Returns whether there were any."""
        matched = [flag for flag in flags if flag.key in waiting]
        for flag in matched:
            try:
                self.corrections[flag.key] = checked(flag, waiting.pop(flag.key))
            except GatesmithError as error:
                refused.append(str(error))
        return bool(matched)

    def keep_edits(self, table: Table) -> list[str]:
        """Take in what was typed into the file of responses, before it is written again. Returns remarks."""
        found = rows_in(table)
        remarks = self._follow_renamings(found, table.decimal_comma)
        changed = edits(self.written, found, table.decimal_comma)
        for key, cells in changed.items():
            self.typed[key] = self.typed.get(key, {}) | cells
            self.written[key] = self.written.get(key, {}) | cells
        if count := sum(len(cells) - 1 for cells in changed.values()):
            remarks.append(f"Kept {count:,} cell{'s' * (count != 1)} typed into {table.path}.")
        for key, row in self.written.items():
            if key not in found and key in self.piles:
                remarks.append(f"The row of {row['roll']} is gone from the file, and is written again.")
            elif key not in found:
                self.typed.pop(key, None)
        return remarks

    def _follow_renamings(self, found: Rows, decimal_comma: bool) -> list[str]:
        """A new row that is nearly one that has gone is that row with its roll number corrected."""
        remarks = []
        gone = [key for key in self.piles if key in self.written and key not in found]
        for key in [key for key in found if key not in self.written]:
            roll = found[key]["roll"]
            alike = [old for old in gone if is_nearly(self.written[old], found[key], decimal_comma)]
            if len(alike) == 1:
                gone.remove(old := alike[0])
                remarks.append(f"The pages of {self.written[old]['roll']} are now those of {roll}.")
                self.written[key] = self.written.pop(old) | {"roll": roll}
                self.corrections |= {f"page/{page}": roll for page in self.piles[old]}
                if old in self.typed:
                    self.typed[key] = self.typed.pop(old) | {"roll": roll}
        return remarks
