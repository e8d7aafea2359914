"""A class that sat a paper, online or in print, as the inputs of `gatesmith grade`.

store_responses(printing, "answers.csv", content)
with PrintedClass(printing).opened() as (exam, responses, amendments): ...
"""

import gzip
import tempfile
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeVar

import msgspec
from django.db import IntegrityError, transaction
from django.utils import timezone
from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.grading.records import from_json
from gatesmith.markup.escaping import strip_controls
from gatesmith.papers.record import FILE_NAME
from gatesmith.results import exams as results
from gatesmith.results.amendment_files import amendment_to_dict
from gatesmith.results.amendments import Amendment
from gatesmith.results.findings import refusal
from gatesmith.results.responses import Given, Responses, read_responses
from gatesmith.results.scripts import AS_TYPED
from gatesmith.tables.reading import parse_table
from gatesmith.web.desk.models import Printing, ResponseFile
from gatesmith.web.desk.offload import offload
from gatesmith.web.desk.printing import read_file
from gatesmith.web.exams import marking
from gatesmith.web.exams.models import Exam

MAX_TABLE_BYTES = 10 * 2**20
MAX_STUDENTS = 20_000
# Marking so many answers takes less time than starting a process does.
_ANSWERS_MARKED_IN_PLACE = 1000
_MARKING_SECONDS = 600

_Result = TypeVar("_Result")


class Inputs(NamedTuple):
    exam: results.Exam
    responses: Responses
    amendments: list[Amendment]


class SatClass(ABC):
    """`kind` names its pages' routes."""

    kind: str

    def __init__(self, row: Exam | Printing) -> None:
        self.id, self.title, self.paper, self.owner = row.pk, row.title, row.paper, row.owner

    @abstractmethod
    def opened(self) -> AbstractContextManager[Inputs]: ...

    @abstractmethod
    def amendments(self) -> list[Amendment]: ...

    @abstractmethod
    def amend(self, new: Amendment, seen: int) -> Amendment:
        """Number, date and store it, if there are still just `seen` others."""

    @abstractmethod
    def size(self) -> int:
        """How many sets or scripts there are to go through."""

    @property
    def is_complete(self) -> bool:
        """Whether every set that will ever be sat is known."""
        return True

    def compute(self, work: Callable[[Inputs], _Result], *, heavy: bool = False) -> _Result:
        """`work` and its result must pickle, for a large class is marked in another process."""
        if heavy or self.size() * len(self.paper.items) > _ANSWERS_MARKED_IN_PLACE:
            return offload(partial(self._compute, work), "Marking the class", _MARKING_SECONDS)
        return self._compute(work)

    def _compute(self, work: Callable[[Inputs], _Result]) -> _Result:
        with self.opened() as inputs:
            return work(inputs)


class OnlineClass(SatClass):
    kind = "exam"

    def __init__(self, exam: Exam) -> None:
        super().__init__(exam)
        self.exam = exam

    @contextmanager
    def opened(self) -> Iterator[Inputs]:
        # The scripts come first, so that the set of each is among those read next.
        responses = Responses(marking.scripts_of(self.exam), AS_TYPED)
        yield Inputs(marking.class_exam(self.exam), responses, self.amendments())

    def amendments(self) -> list[Amendment]:
        return marking.amendments_of(self.exam)

    def amend(self, new: Amendment, seen: int) -> Amendment:
        return marking.amend(self.exam, new, seen)

    def size(self) -> int:
        return self.exam.attempts.count()

    @property
    def is_complete(self) -> bool:
        return self.exam.is_over


class PrintedClass(SatClass):
    kind = "printing"

    def __init__(self, printing: Printing) -> None:
        if printing.state != Printing.State.DONE:
            raise GatesmithError("This paper has not been printed.")
        super().__init__(printing)
        self.printing = printing

    @contextmanager
    def opened(self) -> Iterator[Inputs]:
        packed = self.printing.response_files.values_list("responses", flat=True).last()
        responses = msgspec.json.decode(gzip.decompress(packed), type=Responses) if packed else None
        with printed_exam(self.printing) as exam:
            yield Inputs(exam, responses or Responses([], AS_TYPED), self.amendments())

    def amendments(self) -> list[Amendment]:
        stored = self.printing.amendments.order_by("number").values_list("data", flat=True)
        return [from_json(data, Amendment, "amendment") for data in stored]

    def amend(self, new: Amendment, seen: int) -> Amendment:
        new = replace(new, number=seen + 1, made=timezone.now().isoformat(timespec="seconds"))
        try:
            with transaction.atomic():
                self.printing.amendments.create(number=new.number, data=amendment_to_dict(new))
        except IntegrityError:
            message = "Another amendment was made meanwhile, so this one was not kept."
            raise GatesmithError(message, hint="Try again.") from None
        return new

    def size(self) -> int:
        students = self.printing.response_files.values_list("students", flat=True).last()
        return max(len(self.printing.codes), students or 0)


@contextmanager
def printed_exam(printing: Printing) -> Iterator[results.Exam]:
    with tempfile.TemporaryDirectory() as scratch:
        with Path(scratch, FILE_NAME).open("wb") as record:
            record.writelines(read_file(printing, FILE_NAME))
        yield results.open_exam(scratch, None, [])


class Reading(Struct, frozen=True):
    """The options of `gatesmith grade` that say how to read a file."""

    given: Given = Given()
    sheet: str | None = None
    keep_going: bool = False


def store_responses(
    printing: Printing, name: str, content: bytes, reading: Reading | None = None
) -> ResponseFile:
    """Read a table in any form that `gatesmith grade` takes, and make it the one that the marks come from.

    If it is refused, the earlier file still counts.
    """
    name = " ".join(strip_controls(name).split())[-200:]
    if len(content) > MAX_TABLE_BYTES:
        raise GatesmithError(f"The file is larger than {MAX_TABLE_BYTES // 2**20} MB.", path=name)
    read = partial(_read, PrintedClass(printing), name, content, reading or Reading())
    students, packed = offload(read, "Reading the responses")
    return printing.response_files.create(name=name, students=students, content=content, responses=packed)


def _read(sat: PrintedClass, name: str, content: bytes, reading: Reading) -> tuple[int, bytes]:
    with printed_exam(sat.printing) as exam:
        responses = read_responses(parse_table(content, name, sheet=reading.sheet), exam, reading.given)
    if responses.problems and not (reading.keep_going and responses.scripts):
        advice = "Put them right" + ", or tick “Mark the others”" * bool(responses.scripts)
        raise refusal(name, [problem.message for problem in responses.problems], f"{advice}.")
    if not responses.scripts:
        raise GatesmithError(
            "No student in the file has an answer.", hint="Fill it in, and save it.", path=name
        )
    if len(responses.scripts) > MAX_STUDENTS:
        hint = "Download the paper's folder, and use 'gatesmith grade'."
        raise GatesmithError(f"The desk marks at most {MAX_STUDENTS:,} students.", hint=hint, path=name)
    return len(responses.scripts), gzip.compress(msgspec.json.encode(responses), compresslevel=5)
