"""An export's record: every variant by its code, enough to mark it without the bank.

It is JSON Lines. After `{export, target, paper}` come `{code, item, variant}` and `{figure, svg}`, and last
`{variants}`, their count. A variant is `Variant.to_dict()`, with each `svg` replaced by a figure's name.
"""

from collections.abc import Collection, Iterator
from hashlib import blake2b
from pathlib import Path
from typing import IO, Any, NamedTuple

import msgspec

from gatesmith.errors import GatesmithError
from gatesmith.exports.forms import Form
from gatesmith.grading.records import from_json, to_json
from gatesmith.papers.paper import Paper
from gatesmith.questions.variant import Variant

FORMAT = 1
SUFFIX = ".record.jsonl"

_START = b'{"export":'
_BOM = b"\xef\xbb\xbf"


class Entry(NamedTuple):
    item: str
    variant: Variant


class RecordWriter:
    def __init__(self, file: IO[bytes], target: str, paper: Paper) -> None:
        self._file = file
        self._figures: set[str] = set()
        self._count = 0
        self._write(export=FORMAT, target=target, paper=to_json(paper))

    def add(self, item_id: str, form: Form) -> None:
        variant, drawings = form.variant.to_dict(), {}
        for figure in _figures_in(variant):
            name = blake2b(figure["svg"].encode(), digest_size=16).hexdigest()
            drawings[name], figure["svg"] = figure["svg"], name
        for name, svg in drawings.items():
            if name not in self._figures:
                self._figures.add(name)
                self._write(figure=name, svg=svg)
        self._write(code=form.code, item=item_id, variant=variant)
        self._count += 1

    def finish(self) -> None:
        self._write(variants=self._count)

    def _write(self, **fields: object) -> None:
        self._file.write(msgspec.json.encode(fields) + b"\n")


def record_path(export: Path) -> Path:
    return export.with_name(export.name + SUFFIX)


def find_record(place: Path) -> Path | None:
    """The export's record that this is, or that lies beside this exported file."""
    for path in (place, record_path(place)) if place.is_file() else ():
        if path.is_file():
            with path.open("rb") as file:
                if file.read(len(_BOM + _START)).removeprefix(_BOM).startswith(_START):
                    return path
    return None


def read_record(path: Path, codes: Collection[str]) -> tuple[Paper, dict[str, Entry]]:
    """The paper, and those of these variants that the record has."""
    try:
        with path.open("rb") as file:
            return _read(file, codes)
    except GatesmithError as error:
        raise error.locate(str(path), None) from None
    except (msgspec.MsgspecError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        hint = "Restore it from a copy, or export again with the same files and seed."
        raise GatesmithError("The record is damaged or cut short.", hint=hint, path=str(path)) from None


def _read(file: IO[bytes], codes: Collection[str]) -> tuple[Paper, dict[str, Entry]]:
    header = msgspec.json.decode(file.readline().removeprefix(_BOM))
    if header["export"] != FORMAT:
        raise GatesmithError(
            f"Only export records of format {FORMAT} can be read.", hint="Upgrade Gatesmith."
        )
    paper = from_json(header["paper"], Paper, "record")
    drawings: dict[str, str] = {}
    entries: dict[str, Entry] = {}
    count = 0
    for line in map(msgspec.json.decode, filter(bytes.strip, file)):
        if line.get("variants") == count:
            return paper, entries
        if "figure" in line:
            drawings[line["figure"]] = line["svg"]
            continue
        count += 1
        if line["code"] in codes:
            for figure in _figures_in(line["variant"]):
                figure["svg"] = drawings[figure["svg"]]
            entries[line["code"]] = Entry(paper.by_id[line["item"]].id, Variant.from_dict(line["variant"]))
    raise ValueError("no last line")


def _figures_in(variant: dict[str, Any]) -> Iterator[dict[str, str]]:
    parts = [variant, *variant["parts"].values()]
    holders = [*parts, *(option for part in parts for option in part["options"])]
    return filter(None, [variant["solution_figure"], *(holder["figure"] for holder in holders)])
