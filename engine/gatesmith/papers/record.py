"""`record.json`: every variant of a printed paper, enough to grade it without the bank.

    record = read_record(folder)
    revision = record.paper.revision_named(row["revision"])     # refuses another paper's answers
    paper_set = record.read_set(row["set"], revision)           # as that revision printed it
    for column in paper_set.columns: ...                        # Q12a -> item id, part id, kind, marks
    paper_set.variants[column.item].grade(response, record.paper.scheme)

The file is one JSON document, `{format, paper, students, banks, fonts, layouts, sets, figures}`. Each set and
figure has a line of its own, so that one set is read without the others: hold only those that you need.
A set is `{code, order, columns, variants, earlier}`, where `variants` are `Variant.to_dict()` by item id, and
`earlier` are those that a revision replaced, by `<item id>@<since>`. A figure's `svg` is the name under which
`figures` holds the drawing, once however often it is used.
"""

import os
import shutil
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from hashlib import blake2b
from pathlib import Path
from typing import IO, Any

import msgspec
from msgspec import Struct

from gatesmith.errors import GatesmithError
from gatesmith.grading.records import from_json, to_json
from gatesmith.papers.paper import Candidate, Item, Paper, PaperSet
from gatesmith.questions.variant import Variant

FORMAT = 1
FILE_NAME = "record.json"

_SETS, _FIGURES, _END = b'"sets":[', b'],"figures":{', b"}}"
_SET_START, _SET_CODE_END = b'{"code":', b',"order":['
_DIGEST_LENGTH = 32
_LAST_REVISION = 9999
_RESTORE = "Restore it from a copy, or run 'gatesmith paper' again with the same files and seed."

# Where a value's JSON is: its offset and length in the file, or the bytes themselves.
_Place = tuple[int, int] | bytes


class Header(Struct, frozen=True):
    """The instructor's own `banks` and `fonts` (folders) and `layouts` let a revision print alike."""

    paper: Paper
    students: tuple[Candidate, ...] = ()
    banks: tuple[str, ...] = ()
    fonts: tuple[str, ...] = ()
    layouts: dict[str, str] = {}


class PackedSet(Struct, frozen=True):
    """A set ready to be written, and cheap to pass between processes."""

    line: bytes
    figures: dict[str, str]


class _StoredSet(Struct):
    code: str
    order: tuple[str, ...]
    variants: dict[str, dict[str, Any]]
    earlier: dict[str, dict[str, Any]] = {}


def version_name(item: Item) -> str:
    return f"{item.id}@{item.since}"


def pack_set(paper_set: PaperSet, earlier: Mapping[str, Variant] | None = None) -> PackedSet:
    """`earlier` holds the set's variant of each of `paper.earlier`, by `version_name`."""
    figures: dict[str, str] = {}

    def stored(variant: Variant) -> dict[str, Any]:
        data = variant.to_dict()
        for figure in _figures_in(data):
            digest = blake2b(figure["svg"].encode(), digest_size=_DIGEST_LENGTH // 2).hexdigest()
            figures[digest], figure["svg"] = figure["svg"], digest
        return data

    fields = {
        "code": paper_set.code,
        "order": paper_set.order,
        "columns": to_json(paper_set.columns),
        "variants": {item_id: stored(variant) for item_id, variant in paper_set.variants.items()},
        "earlier": {name: stored(variant) for name, variant in (earlier or {}).items()},
    }
    return PackedSet(msgspec.json.encode(fields), figures)


def _figures_in(variant: dict[str, Any]) -> list[dict[str, str]]:
    parts = [variant, *variant["parts"].values()]
    holders = [*parts, *(option for part in parts for option in part["options"])]
    return [
        figure for figure in (variant["solution_figure"], *(holder["figure"] for holder in holders)) if figure
    ]


@contextmanager
def writing_record(path: Path, header: Header) -> Iterator[Callable[[PackedSet], None]]:
    """Yields a function to call with each set in turn."""
    seen: set[str] = set()
    with path.open("wb") as file, tempfile.TemporaryFile(dir=path.parent) as figures:
        file.write(msgspec.json.encode({"format": FORMAT, **to_json(header)})[:-1] + b",\n" + _SETS)
        start = file.tell()

        def add(packed: PackedSet) -> None:
            file.write((b"\n" if file.tell() == start else b",\n") + packed.line)
            for digest, svg in packed.figures.items():
                if digest not in seen:
                    figures.write((b",\n" if seen else b"\n") + msgspec.json.encode({digest: svg})[1:-1])
                    seen.add(digest)

        yield add
        file.write(b"\n" + _FIGURES)
        figures.seek(0)
        shutil.copyfileobj(figures, file)
        file.write(b"\n" + _END + b"\n")


def write_record(path: Path, header: Header, sets: Iterable[PaperSet]) -> None:
    with writing_record(path, header) as add:
        for paper_set in sets:
            add(pack_set(paper_set))


def read_record(place: str | os.PathLike[str]) -> "Record":
    """Open a paper's folder, or its `record.json`."""
    path = Path(place) / FILE_NAME if Path(place).is_dir() else Path(place)
    if not path.is_file():
        hint = "Give the folder that 'gatesmith paper' wrote."
        raise GatesmithError("There is no paper's record here.", hint=hint, path=str(path))
    return Record(path)


class Record:
    """An index of a record file. It keeps no file open, and can be pickled."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._sets: dict[str, _Place] = {}
        self._figures: dict[str, _Place] = {}
        with self._reading(), path.open("rb") as file:
            self._stamp = _stamp(file)
            fields = self._index_lines(file) or self._index_document(file)
            if fields["format"] != FORMAT:
                message = f"This record has format {fields['format']!r:.20}, and only {FORMAT} can be read."
                raise GatesmithError(message, hint="Upgrade Gatesmith.")
            self.header = from_json(fields, Header, "record")
            _check_paper(self.header.paper)
        self.paper = self.header.paper
        self.students = self.header.students
        self.codes = tuple(self._sets)

    def read_set(self, code: str, revision: int | None = None) -> PaperSet:
        """One set, as the latest revision printed it, or an earlier one."""
        paper = self.paper if revision is None else self.paper.at(revision)
        with self._reading(), self._open() as file:
            stored = self._stored(file, code)
            variants = {
                item.id: self._variant(
                    file,
                    stored.variants[item.id]
                    if item.since == self.paper.by_id[item.id].since
                    else stored.earlier[version_name(item)],
                )
                for item in paper.items
                if not item.written
            }
            for item_id, variant in variants.items():
                worth = sum(paper.scheme.worth(part.marks) for part in variant.answers.values())
                if worth != paper.by_id[item_id].marks:
                    raise ValueError(f"in set {code}, the marks of {item_id} are not the paper's")
        return PaperSet(paper, code, stored.order, variants)

    def sets(self, revision: int | None = None) -> Iterator[PaperSet]:
        return (self.read_set(code, revision) for code in self.codes)

    def replaced_variants(self, code: str) -> dict[str, Variant]:
        """What `pack_set` was given as `earlier`."""
        with self._reading(), self._open() as file:
            return {
                name: self._variant(file, data) for name, data in self._stored(file, code).earlier.items()
            }

    def _index_lines(self, file: IO[bytes]) -> dict[str, Any] | None:
        """The header, or None if the lines are not laid out as they were written."""
        first = file.readline().rstrip()
        if not first.startswith(b'{"format":') or file.readline().rstrip() != _SETS:
            return None
        offset, in_figures = file.tell(), False
        for line in file:
            text = line.rstrip(b",\r\n")
            if text == _END and in_figures:
                return msgspec.json.decode(first[:-1] + b"}", type=dict[str, Any])
            if text == _FIGURES:
                in_figures = True
            elif in_figures:
                skip = _DIGEST_LENGTH + len('"":')
                self._figures[text[1 : 1 + _DIGEST_LENGTH].decode()] = offset + skip, len(text) - skip
            elif text.startswith(_SET_START) and (end := text.find(_SET_CODE_END)) > 0:
                self._sets[msgspec.json.decode(text[len(_SET_START) : end], type=str)] = offset, len(text)
            else:
                return None
            offset += len(line)
        return None

    def _index_document(self, file: IO[bytes]) -> dict[str, Any]:
        """For a file that an editor has laid out anew, which has to be held whole."""
        file.seek(0)
        fields = msgspec.json.decode(file.read().removeprefix(b"\xef\xbb\xbf"), type=dict[str, Any])
        if fields["format"] == FORMAT:
            self._sets = {entry["code"]: msgspec.json.encode(entry) for entry in fields.pop("sets")}
            self._figures = {name: msgspec.json.encode(svg) for name, svg in fields.pop("figures").items()}
        return fields

    @contextmanager
    def _open(self) -> Iterator[IO[bytes]]:
        with self.path.open("rb") as file:
            if _stamp(file) != self._stamp:
                raise GatesmithError("The record changed while it was being read.", hint="Try again.")
            yield file

    def _stored(self, file: IO[bytes], code: str) -> _StoredSet:
        if code not in self._sets:
            some = ", ".join(self.codes[:8]) + ", ..." * (len(self.codes) > 8)
            raise GatesmithError(f"The paper has no set '{code[:40]}'.", hint=f"Its sets are {some}.")
        stored = msgspec.json.decode(_fetch(file, self._sets[code]), type=_StoredSet)
        if stored.code != code or sorted(stored.order) != sorted(self.paper.by_id):
            raise ValueError(f"set {code} does not hold the paper's items")
        return stored

    def _variant(self, file: IO[bytes], data: dict[str, Any]) -> Variant:
        for figure in _figures_in(data):
            figure["svg"] = msgspec.json.decode(_fetch(file, self._figures[figure["svg"]]), type=str)
        return Variant.from_dict(data)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except GatesmithError as error:
            raise error.locate(str(self.path), None) from None
        except OSError as error:
            raise GatesmithError(f"The file cannot be read: {error.strerror}.", path=str(self.path)) from None
        except (
            msgspec.MsgspecError,
            ValueError,
            KeyError,
            TypeError,
            AttributeError,
            RecursionError,
        ) as error:
            cause = f"{error} is missing" if isinstance(error, KeyError) else str(error)
            message = f"This is not a paper's record, or it is damaged: {cause[:200]}."
            raise GatesmithError(message, hint=_RESTORE, path=str(self.path)) from None


def _check_paper(paper: Paper) -> None:
    scheme, versions = paper.scheme, (*paper.items, *paper.earlier)
    if not paper.items or len(paper.by_id) < len(paper.items) or any(item.marks <= 0 for item in versions):
        raise ValueError("its items are missing, repeated or worth nothing")
    if not all(0 <= share <= 1 for share in (scheme.mcq_penalty, scheme.msq_penalty, scheme.nat_penalty)):
        raise ValueError("a penalty is not a share of the marks")
    printed_first = {item.id for item in versions if item.since == 1}
    revisions = {item.since for item in versions}
    in_order = min(revisions) >= 1 and max(revisions) <= paper.revision <= _LAST_REVISION
    if not in_order or printed_first != {item.id for item in versions}:
        raise ValueError("its revisions do not follow one another")


def _stamp(file: IO[bytes]) -> tuple[int, int]:
    status = os.fstat(file.fileno())
    return status.st_size, status.st_mtime_ns


def _fetch(file: IO[bytes], place: _Place) -> bytes:
    if isinstance(place, bytes):
        return place
    file.seek(place[0])
    return file.read(place[1])
