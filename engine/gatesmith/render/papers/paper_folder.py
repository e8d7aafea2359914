"""A paper's folder: the record, a blank sheet of responses, what students get, and the keys."""

import csv
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from itertools import count
from pathlib import Path
from typing import NamedTuple

from gatesmith.papers.file_names import file_stems
from gatesmith.papers.paper import Candidate
from gatesmith.papers.record import FILE_NAME, Header, Record, writing_record
from gatesmith.papers.sets import Dealer
from gatesmith.questions.bank import Bank
from gatesmith.render.papers.paper_tables import RESPONSE_HEADER, response_table
from gatesmith.render.papers.pile import write_pile
from gatesmith.render.papers.set_printer import HANDOUTS, Job, Task, print_sets
from gatesmith.render.papers.staging import staged
from gatesmith.render.typesetter import layout_folder
from gatesmith.tables.writing import write_csv

# So many lettered sets are made to differ from each other; later ones differ by chance.
_DISTINCT_SETS = 26
_COPIES_A_TASK = 10
# Starting a process takes about as long as printing this many questions.
_QUESTIONS_A_PROCESS = 200
# Each takes about 200 MB.
_MOST_PROCESSES = 2


class Outcome(NamedTuple):
    """`pages` are those of all.pdf, and `responses` is the name of the sheet to fill in."""

    pages: int
    responses: str
    warnings: list[str]


def has_own_sets(students: Sequence[Candidate], codes: Sequence[str]) -> bool:
    """Whether each student has a paper of their own, as against one of a few lettered sets."""
    return list(codes) == [student.roll for student in students] == [student.set for student in students]


def papers_to_print(students: Sequence[Candidate], codes: Sequence[str]) -> int:
    return len(codes) + (0 if has_own_sets(students, codes) else len(students))


def write_paper_folder(
    folder: Path,
    header: Header,
    bank: Bank,
    codes: Sequence[str],
    *,
    previous: Record | None = None,
    processes: int | None = None,
    progress: Callable[[], None] = lambda: None,
) -> Outcome:
    """Print the sets, or with `previous` their next revision. `progress` is called for each paper.

    `bank` must be `load_bank(*header.banks)`, which is what the workers load.
    """
    paper, students = header.paper, header.students
    if processes is None:
        questions = papers_to_print(students, codes) * len(paper.items)
        processes = min(os.cpu_count() or 1, _MOST_PROCESSES, questions // _QUESTIONS_A_PROCESS)
    own = has_own_sets(students, codes)
    stems = file_stems([student.roll for student in students] or codes)
    labels: set[str] = set()
    warnings: dict[str, None] = {}
    with staged(folder) as draft, layout_folder(header.layouts) as layouts:
        for name in ("keys", "print/students" if students and not own else "print"):
            (draft / name).mkdir(parents=True)
        tasks = _tasks(header, bank, codes, previous, stems)
        results = print_sets(Job(header, draft, layouts, previous), bank, tasks, processes)
        with writing_record(draft / FILE_NAME, header) as add, closing(results):
            for printed in results:
                if printed.packed:
                    add(printed.packed)
                labels.update(printed.labels)
                warnings.update(dict.fromkeys(printed.warnings))
                for _ in range(printed.papers):
                    progress()
        named = bool(students) and not own
        in_order = [stems[student.roll] for student in students] or codes
        pile = (draft / document.path(stem, named) for stem in in_order for document in HANDOUTS)
        pages = write_pile(draft / "print" / "all.pdf", pile)
        responses = _responses_name(folder)
        write_csv(draft / responses, response_table(paper, labels, students), guard_digits=True)
    return Outcome(pages, responses, list(warnings))


def _tasks(
    header: Header, bank: Bank, codes: Sequence[str], previous: Record | None, stems: dict[str, str]
) -> Iterator[Task]:
    own = has_own_sets(header.students, codes)
    dealer = Dealer(header.paper, bank, 0 if own or len(codes) == 1 else _DISTINCT_SETS)
    seated: dict[str, list[Candidate]] = {code: [] for code in codes}
    for student in header.students:
        seated[student.set].append(student)
    for code, students in seated.items():
        deal = dealer.redeal(previous.read_set(code)) if previous else dealer.deal(code)
        if own:
            yield Task(deal, stems[code], students[0])
            continue
        yield Task(deal, code)
        copies = tuple((stems[student.roll], student) for student in students)
        for start in range(0, len(copies), _COPIES_A_TASK):
            yield Task(deal, None, None, copies[start : start + _COPIES_A_TASK])


def _responses_name(folder: Path) -> str:
    """The first name that is free, or that holds a sheet in which no answer has been entered."""
    names = ("responses.csv" if number == 1 else f"responses-{number}.csv" for number in count(1))
    return next(name for name in names if not (folder / name).exists() or _is_unfilled(folder / name))


def _is_unfilled(path: Path) -> bool:
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            header, *rows = csv.reader(file)
    except (OSError, ValueError, csv.Error):
        return False
    return tuple(header[: len(RESPONSE_HEADER)]) == RESPONSE_HEADER and not any(
        cell for row in rows for cell in row[len(RESPONSE_HEADER) :]
    )
