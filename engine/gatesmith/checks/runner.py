"""Check files and folders. One bad file never hides the others."""

import os
from collections.abc import Collection, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from functools import partial
from multiprocessing import get_context
from pathlib import Path

from msgspec import Struct

from gatesmith.checks import choices, examples, fairness, solvability, typesetting, visibility
from gatesmith.checks.findings import Finding, Problem, finding_for
from gatesmith.checks.references import unknown_ids
from gatesmith.checks.survey import Survey, survey
from gatesmith.checks.sweep import Sweep
from gatesmith.errors import GatesmithError
from gatesmith.questions import topics
from gatesmith.questions.bank import Bank, shipped_folder, yaml_files
from gatesmith.questions.documents import parse_document, read_text
from gatesmith.questions.drawing import TooSlow
from gatesmith.questions.question import Question, load_question
from gatesmith.questions.reading.outline import is_blueprint

# Starting a worker costs about as much as checking this many files.
_FILES_WORTH_A_WORKER = 8
_MOST_WORKERS = 4
_RULES = (
    solvability.rows_never_drawn,
    solvability.several_roots,
    solvability.mistakes_accepted,
    solvability.zero_keys,
    choices.unsound_options,
    choices.impossible_keys,
    visibility.hidden_and_rounded,
    typesetting.untypesettable,
    fairness.unfair_rounding,
    fairness.loose_tolerance,
    fairness.fixed_guesses,
    fairness.few_variants,
)


class Target(Struct, frozen=True):
    """A question file, and the folder that its figures may lie in."""

    path: str
    bank: Path | None


class Report(Struct, frozen=True):
    question: str
    path: str
    findings: list[Finding]
    survey: Survey | None = None


def find_targets(names: Iterable[str], bank: Bank) -> tuple[list[Target], list[Report]]:
    """The files that these paths or ids name, and reports on faults between files."""
    targets: dict[Path, Target] = {}
    topic_files: dict[Path, None] = {}
    reports: list[Report] = []
    for name in names:
        path = Path(name)
        if not path.exists() and name not in bank:
            raise GatesmithError("There is no such file, folder or question.", path=name)
        if not path.exists():
            found = [Target(*bank.place(name))]
        elif path.is_dir():
            found = [Target(file, bank.folder_of(path) or path) for file in _question_files(path)]
            if not found:
                raise GatesmithError("This folder holds no question files.", path=name)
        else:
            found = [Target(name, bank.folder_of(path))]
        topic_files |= {Path(t.path): None for t in found if Path(t.path).name in topics.FILE_NAMES}
        found = [target for target in found if Path(target.path) not in topic_files]
        reports += _twins(found)
        targets |= {Path(target.path).resolve(): target for target in found}
    if topic_files:
        shipped = [Path(path) for name, path in yaml_files(shipped_folder()) if name in topics.FILE_NAMES]
        try:
            topics.read_topics([*shipped, *topic_files])
        except GatesmithError as error:
            reports.append(_report(error.path or "", [Problem.of(error)]))
    return list(targets.values()), reports


def _question_files(folder: Path) -> Iterator[str]:
    for _, path in yaml_files(folder):
        with suppress(GatesmithError):  # Checking the file will say why it cannot be read.
            source = read_text(Path(path))
            if "sections" in source and is_blueprint(parse_document(source, path)):
                continue
        yield path


def _twins(targets: list[Target]) -> Iterator[Report]:
    first: dict[str, str] = {}
    for target in targets:
        other = first.setdefault(Path(target.path).stem, target.path)
        if other != target.path:
            yield _report(
                target.path, [Problem("syntax", f"{other} has the same id.", "Rename one of them.", 1)]
            )


def check_all(
    targets: list[Target], with_survey: bool = False, others: Iterable[str] = ()
) -> Iterator[Report]:
    known = frozenset([*others, *(Path(target.path).stem for target in targets)])
    check = partial(check_file, with_survey=with_survey, others=known)
    workers = min(os.cpu_count() or 1, _MOST_WORKERS, len(targets) // _FILES_WORTH_A_WORKER)
    if workers < 2:
        yield from map(check, targets)
        return
    pool = ProcessPoolExecutor(workers, get_context("spawn"))
    try:
        yield from pool.map(check, targets)
    finally:
        pool.shutdown(cancel_futures=True)


def check_file(target: Target, with_survey: bool = False, others: Collection[str] = ()) -> Report:
    """`others` are the ids of further questions, which `apart_from` may name."""
    try:
        question = load_question(target.path, target.bank)
        return check_question(question, with_survey, unknown_ids(question, target.bank, others))
    except GatesmithError as error:
        return _report(target.path, [Problem.of(error)])
    except Exception as error:  # A fault of ours must not hide the other files' findings.
        message = f"Gatesmith itself failed on this file: {error!r}."
        return _report(target.path, [Problem("syntax", message, "Please report it, with the file.", 1)])


def check_question(question: Question, with_survey: bool = False, found: Iterable[Problem] = ()) -> Report:
    problems = [*found, *examples.wrong_examples(question)]
    measured = None
    try:
        # One plain draw comes first: it is bounded in time, so it refuses what would stall the sweep.
        question.variant(0)
    except GatesmithError as error:
        if isinstance(error, TooSlow) or Problem.of(error).code == "syntax":
            return _report(question.path, [*problems, Problem.of(error)])
    sweep = Sweep(question)
    blockers = [*solvability.unsatisfiable(sweep), *solvability.non_finite(sweep)]
    problems += [*blockers, *visibility.foreign_placeholders(sweep), *visibility.unused_names(sweep)]
    can_draw = sweep.allowed.any() and not any(problem.code == "unsatisfiable" for problem in blockers)
    for rule in _RULES if can_draw else ():
        try:
            problems += rule(sweep)
        except GatesmithError as error:
            if not any((problem.code, problem.line) == (error.code, error.line) for problem in problems):
                problems.append(Problem.of(error))
    problems = [problem for problem in problems if problem.code not in question.definition.waive]
    if with_survey:
        can_show = bool(can_draw) and not any(p.code in ("options", "syntax", "non-finite") for p in problems)
        measured = survey(sweep, can_show)
    return _report(question.path, problems, measured)


def _report(path: str, problems: list[Problem], measured: Survey | None = None) -> Report:
    question = Path(path).stem
    # Two rules can trip over one fault, each in a draw of its own.
    distinct = {(p.code, p.path, p.line, p.message): p for p in reversed(problems)}
    findings = [finding_for(problem, question, path) for problem in reversed(distinct.values())]
    return Report(question, path, sorted(findings, key=lambda f: (f.severity, f.line)), measured)
