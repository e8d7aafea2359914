"""An instructor's own questions. A file is checked before the server itself ever loads it."""

import os
import tempfile
from collections.abc import Collection, Mapping
from functools import partial
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from django.conf import settings
from django.db import transaction
from msgspec.structs import replace

from gatesmith.checks.findings import Finding
from gatesmith.errors import GatesmithError
from gatesmith.grading.records import to_json
from gatesmith.questions import topics
from gatesmith.questions.bank import SUFFIXES, load_bank, yaml_files
from gatesmith.questions.documents import decode_text
from gatesmith.questions.question import load_question
from gatesmith.web.accounts.models import User
from gatesmith.web.desk.archives import unpack
from gatesmith.web.desk.models import CheckedQuestion
from gatesmith.web.desk.offload import offload
from gatesmith.web.exams.banks import MAX_FILES, store_files

_MOST_HELD = 300


class Receipt(NamedTuple):
    """The ids of the questions that entered the bank, and of those held back for their errors."""

    added: list[str]
    held: list[str]
    other_files: list[str]
    notes: list[str]


def question_id(name: str) -> str | None:
    """None for a figure or a topics file."""
    path = PurePosixPath(name)
    return path.stem if path.suffix.lower() in SUFFIXES and path.name not in topics.FILE_NAMES else None


def has_errors(findings: Collection[Finding]) -> bool:
    return any(finding.severity == "error" for finding in findings)


def add_questions(owner: User, uploads: Mapping[str, bytes]) -> Receipt:
    """Questions, figures, a topics file, or zips of them. An earlier version stays until one passes."""
    return offload(partial(_add, owner, dict(uploads)), "Checking the questions")


def _add(owner: User, uploads: dict[str, bytes]) -> Receipt:
    notes: list[str] = []
    stored = {name: bytes(data) for name, data in owner.question_files.values_list("name", "content")}
    checks = owner.checked_questions.exclude(held=None).values_list("name", "held")
    waiting = {name: bytes(data) for name, data in checks if data is not None}
    new = _placed(unpack(uploads, notes), [*stored, *waiting])
    if len(stored | new) > MAX_FILES:
        raise GatesmithError(f"You may keep {MAX_FILES:,} files.", hint="Delete some first.")
    questions = {name: content for name, content in new.items() if question_id(name)}
    others = {name: content for name, content in new.items() if name not in questions}
    ids = _distinct_ids(questions)
    # A question that was held back for want of a figure gets another try when the figure comes.
    questions |= {
        name: content
        for name, content in waiting.items()
        if _folded_id(name) not in ids and _names_any(content, others)
    }
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch).resolve()
        _write(folder, stored | others)
        _check_topics(folder)
        users = [name for name in stored if question_id(name) and _names_any(stored[name], others)]
        spoilt = {name: findings for name in users if has_errors(findings := _check(folder, name))}
        _write(folder, questions)
        found = {name: _check(folder, name) for name in questions}
    passed = {name: content for name, content in questions.items() if not has_errors(found[name])}
    replaced = set(map(_folded_id, passed))
    for name, findings in spoilt.items():
        if _folded_id(name) not in replaced:
            raise GatesmithError(
                f"Nothing was added, for {name} would stop working. {findings[0].message}",
                hint="Give the new figure another name, or upload a question that suits it too.",
            )
    with transaction.atomic():
        owner.question_files.filter(name__in=[n for n in stored if _folded_id(n) in replaced]).delete()
        store_files(owner, others | passed)
        _record(owner, found, {name: questions[name] for name in questions if name not in passed})
    return Receipt(
        [PurePosixPath(name).stem for name in passed],
        [PurePosixPath(name).stem for name in questions if name not in passed],
        list(others),
        notes,
    )


def _placed(files: dict[str, bytes], known: list[str]) -> dict[str, bytes]:
    """A browser sends no folders, so a loose file takes the place of the one stored file of its name."""
    places: dict[str, set[str]] = {}
    for name in known:
        for key in (name, PurePosixPath(name).name):
            places.setdefault(key.casefold(), set()).add(name)
    placed = {}
    for name, content in files.items():
        namesakes = places.get(name.casefold(), set())
        if len(namesakes) == 1 and not (namesakes & files.keys()):
            name = str(PurePosixPath(*namesakes).with_name(PurePosixPath(name).name))
        placed[name] = content
    return placed


def _folded_id(name: str) -> str:
    return (question_id(name) or "").casefold()


def _distinct_ids(names: Collection[str]) -> Collection[str]:
    first: dict[str, str] = {}
    for name in names:
        if (other := first.setdefault(_folded_id(name), name)) != name:
            raise GatesmithError(f"{other} and {name} have the same id.", hint="Rename one of them.")
    return first


def _names_any(question: bytes, files: Collection[str]) -> bool:
    text = decode_text(question).casefold()
    return any(PurePosixPath(name).name.casefold() in text for name in files)


def _write(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def _check_topics(folder: Path) -> None:
    folders = [*load_bank(*settings.BANK_FOLDERS).folders, folder]
    paths = [Path(path) for each in folders for name, path in yaml_files(each) if name in topics.FILE_NAMES]
    try:
        topics.read_topics(paths)
    except GatesmithError as error:
        error.path = _within(folder, error.path or "")
        raise


def _check(folder: Path, name: str) -> list[Finding]:
    from gatesmith.checks.runner import Target, check_file

    return [
        replace(finding, path=_within(folder, finding.path), message=_within(folder, finding.message))
        for finding in check_file(Target(str(folder / name), folder)).findings
    ]


def _within(folder: Path, text: str) -> str:
    # PostgreSQL cannot hold a zero, which a message may quote from the file.
    return text.replace(f"{folder}{os.sep}", "").replace("\0", "")


def _record(owner: User, found: Mapping[str, list[Finding]], held: Mapping[str, bytes]) -> None:
    ids = set(map(_folded_id, found))
    earlier = owner.checked_questions.values_list("question", flat=True)
    owner.checked_questions.filter(question__in=[name for name in earlier if name.casefold() in ids]).delete()
    CheckedQuestion.objects.bulk_create(
        CheckedQuestion(
            owner=owner,
            question=PurePosixPath(name).stem,
            name=name,
            findings=to_json(findings),
            held=held.get(name),
        )
        for name, findings in found.items()
    )
    if owner.checked_questions.exclude(held=None).count() > _MOST_HELD:
        message = f"At most {_MOST_HELD} questions with errors are kept, so nothing was added."
        raise GatesmithError(message, hint="Mend or delete some first.")


def remove_file(owner: User, name: str) -> None:
    """Exams and printed papers keep their own copies. A file that the others need is refused."""
    files = owner.question_files
    if question := question_id(name):
        with transaction.atomic():
            names = [each for each in files.values_list("name", flat=True) if question_id(each) == question]
            files.filter(name__in=names).delete()
            owner.checked_questions.filter(question=question).delete()
    else:
        offload(partial(_remove_if_unneeded, owner, name), "Checking the questions")


def _remove_if_unneeded(owner: User, name: str) -> None:
    rest = {n: bytes(data) for n, data in owner.question_files.values_list("name", "content") if n != name}
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch).resolve()
        _write(folder, rest)
        try:
            _check_topics(folder)
            for other, content in rest.items():
                if question_id(other) and _names_any(content, [name]):
                    load_question(folder / other, folder)
        except GatesmithError as error:
            user = _within(folder, error.path or "")
            raise GatesmithError(f"{user} needs {name}.", hint="Change or delete that first.") from None
    owner.question_files.filter(name=name).delete()
