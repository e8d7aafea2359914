"""What Gatesmith wrote itself, and a disk or an editor has changed since."""

import json
from collections.abc import Iterator
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from fractions import Fraction

from fuzz.mutators import mutate_json, mutate_json_line
from fuzz.oracles import check_own_key, check_sitting, check_variant, right_answer, scripts_for, wrong_answer
from fuzz.samples import bank, paper_sets, variants
from fuzz.target import Target, saved, unless_refused
from gatesmith.grading.keys import Tolerance
from gatesmith.papers.paper import Candidate, Item
from gatesmith.papers.record import Header, read_record, write_record
from gatesmith.practice.events import answer_to
from gatesmith.practice.history_file import FILE_NAME, HistoryFile, as_lines
from gatesmith.practice.progress import Progress
from gatesmith.questions.variant import Variant
from gatesmith.render.practice.progress_report import progress_data, progress_text
from gatesmith.results import amendments as changes
from gatesmith.results.amendment_files import amendments_document, read_amendments
from gatesmith.results.exams import Exam, open_exam
from gatesmith.results.recomputing import recompute


def check_stored_variant(data: bytes) -> bool:
    try:
        document = json.loads(data)
    except (ValueError, RecursionError):
        return False
    variant = unless_refused(Variant.from_dict, document)
    if variant is None:
        return False
    check_own_key(variant)
    check_variant(variant)
    return True


def _variants() -> list[bytes]:
    without_figures = {"figure": None, "solution_figure": None}
    return [json.dumps(variant.to_dict() | without_figures).encode() for variant in variants()]


def check_record(data: bytes) -> bool:
    exam = unless_refused(open_exam, saved("record.json", data), None, [])
    if exam is None:
        return False
    unless_refused(exam.paper.revision_named, "R9")
    unless_refused(exam.read_set, "A", 1)
    sets = [own for code in exam.codes if (own := unless_refused(exam.read_set, code, exam.paper.revision))]
    check_sitting(exam, sets)
    return bool(sets)


def _records() -> Iterator[bytes]:
    path, [first, _] = saved("record.json", b""), paper_sets()
    write_record(path, Header(first.paper, (Candidate("007", "Asha Rao", "A"),)), [first])
    assert read_record(path).codes == ("A",)
    yield from (path.read_bytes(), json.dumps(json.loads(path.read_bytes())).encode())


def check_amendments(data: bytes) -> bool:
    [own, _] = paper_sets()
    paper = own.paper
    amendments = unless_refused(read_amendments, saved("amendments.json", data), paper.id)
    if amendments is None:
        return False
    copy = saved("amendments.json", amendments_document(paper.id, amendments))
    assert read_amendments(copy, paper.id) == amendments, "amendments change when written and read"
    # Whether an amendment suits the paper is known only once it is applied.
    exam = Exam(paper, [own.code], lambda code, revision: own)
    return unless_refused(check_sitting, exam, [own], amendments) is not None


def _amendments() -> Iterator[bytes]:
    [own, _] = paper_sets()
    nat, mcq, msq, carried, linked, written = own.paper.items
    script = scripts_for(own)[1]
    [given] = [text for c, text in zip(own.columns, script.answers, strict=True) if c.item == nat.id]
    made: list[tuple[Item, changes.Change]] = [
        (nat, changes.Accept(times=Decimal(2), only=True)),
        (nat, changes.Accept(ranges=((Decimal(1), Decimal(2)),))),
        (nat, changes.Accept(mistake=own.variants[nat.id].mistakes[0].id)),
        (nat, changes.Ruling(script.roll, given, read_as="5.6")),
        (nat, changes.Ruling(script.roll, given, marks=Fraction(1, 2))),
        (mcq, changes.Accept(options=(own.variants[mcq.id].options[0].id,))),
        (msq, changes.EitherWay(own.variants[msq.id].options[0].id)),
        (carried, changes.Widen(Tolerance(Decimal("0.05"), relative=True))),
        (carried, recompute(bank()[carried.question], {own.code: own.variants[carried.id]}, [])),
        (linked, changes.Drop()),
        (written, changes.MarksToAll()),
    ]
    for item, change in made:
        first = changes.Amendment(change, item.id, changes.version_of(item), number=1)
        yield amendments_document(own.paper.id, [first])
    yield amendments_document(own.paper.id, [first, changes.Amendment(changes.Undo(1), number=2)])


def check_history(data: bytes) -> bool:
    history = HistoryFile(saved(FILE_NAME, data).parent)
    answers, unreadable = history.read()
    assert len(answers) + len(unreadable) == sum(1 for line in data.splitlines() if line.strip())
    progress = Progress(answers, bank(), date(2026, 3, 1))
    progress_text(progress, 80).encode()
    json.dumps(progress_data(progress), allow_nan=False)
    saved(FILE_NAME, as_lines(answers))
    assert as_lines(history.read().answers) == as_lines(answers), "a history changes when written and read"
    return bool(answers)


def _histories() -> Iterator[bytes]:
    for name in ("pressure-drop", "pump-operating-point"):
        answers = []
        for day, answer in enumerate((wrong_answer, wrong_answer, right_answer, right_answer)):
            variant = bank()[name].variant(day)
            typed = {part_id: answer(part) for part_id, part in variant.answers.items()}
            at = datetime(2026, 2, 1, tzinfo=UTC) + timedelta(days=3 * day)
            verdict = variant.grade(typed.get("", typed))
            answers.append(answer_to(variant, typed, verdict, hints=day % 2, at=at, source="terminal"))
        yield as_lines(answers)


VARIANTS = Target(check_stored_variant, _variants, ("grading/*.py",), mutate_json, 20_000)
RECORDS = Target(check_record, _records, ("papers/record.py", "papers/paper.py"), mutate_json_line, 100_000)
AMENDMENTS = Target(check_amendments, _amendments, ("results/amendments.py",), mutate_json, 20_000)
HISTORY = Target(check_history, _histories, ("practice/events.py",), mutate_json_line, 8000)
