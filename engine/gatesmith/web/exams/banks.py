"""Banks whose files live in the database. They are written out to a cache folder that may be deleted."""

import os
import re
import shutil
import tempfile
import time
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from hashlib import sha256
from pathlib import Path

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from gatesmith.errors import GatesmithError
from gatesmith.papers.file_names import names_a_device
from gatesmith.papers.paper import Paper
from gatesmith.questions.bank import Bank, load_bank
from gatesmith.web.accounts.models import User
from gatesmith.web.exams.models import Exam, QuestionFile

MAX_FILE_BYTES = 2 * 2**20
MAX_FILES = 2000
_IDLE_SECONDS = 7 * 24 * 3600
_NAME = re.compile(r"(?:\w[\w ()+,-]{0,60}(?<! )/){0,4}\w[\w .()+,-]{0,90}\.(?i:ya?ml|svg|png|jpe?g)")


Files = Iterable[tuple[str, bytes | memoryview]]


def public_bank() -> Bank:
    """The shipped questions and those of `--bank`: all that practice and mocks may use."""
    return _bank(tuple(settings.BANK_FOLDERS))


def bank_of(owner: User) -> Bank:
    """The public bank and this instructor's uploads, which replace any question of the same id.

    The uploads are in its last folder, if there are any.
    """
    files = QuestionFile.objects.filter(owner=owner).order_by("name")
    if not (listing := list(files.values_list("name", "digest"))):
        return public_bank()
    folder = _cached(repr(listing), lambda: files.values_list("name", "content").iterator())
    return _bank((*settings.BANK_FOLDERS, folder))


def store_files(owner: User, files: Mapping[str, bytes]) -> None:
    """Add or replace uploads, all or none. It checks names and sizes, and not what the files say."""
    with transaction.atomic():
        spellings = {name.casefold(): name for name in owner.question_files.values_list("name", flat=True)}
        for name, content in files.items():
            check_file(name, len(content))
            fields = {
                "content": content,
                "digest": sha256(content).hexdigest(),
                "uploaded_at": timezone.now(),
            }
            # Windows and macOS take names that differ in case for one file.
            old_name = spellings.setdefault(name.casefold(), name)
            QuestionFile.objects.update_or_create(
                owner=owner, name=old_name, defaults=fields | {"name": name}
            )
            spellings[name.casefold()] = name
        if len(spellings) > MAX_FILES:
            raise GatesmithError(f"You may keep {MAX_FILES:,} files.", hint="Delete some first.")


def check_file(name: str, size: int) -> None:
    """Refuse a name that is not safe to write below a folder on every system, or a file that is too large."""
    if len(name.encode(errors="replace")) > 200 or not _NAME.fullmatch(name) or names_a_device(name):
        hint = "Use letters, digits and dashes, and end it in .yaml, .svg, .png or .jpg."
        raise GatesmithError(f"The file name {name[:80]!r} cannot be used.", hint=hint)
    if size > MAX_FILE_BYTES:
        raise GatesmithError(f"The file is larger than {MAX_FILE_BYTES // 2**20} MB.", path=name)


def files_of(paper: Paper, bank: Bank) -> dict[str, bytes]:
    """The files that a paper's questions need, with each question in a folder of its own."""
    files = {}
    for item in paper.items:
        if item.question:
            source, root = bank.place(item.question)
            files[f"{item.id}/{Path(source).relative_to(root).as_posix()}"] = Path(source).read_bytes()
            for figure in bank[item.question].definition.figures():
                if (path := Path(figure.drawing.path)).is_relative_to(root.resolve()):
                    files[f"{item.id}/{path.relative_to(root.resolve()).as_posix()}"] = path.read_bytes()
    return files


def exam_bank(exam: Exam) -> Bank:
    """An online exam's questions, as they were when it was made."""
    name = f"{exam.paper.id} {exam.created_at}"
    return _bank_alone(_cached(name, lambda: exam.files.values_list("name", "content").iterator()))


def drop_idle_folders() -> None:
    for folder in (settings.DATA_FOLDER / "cache").glob("*"):
        if folder.stat().st_mtime < time.time() - _IDLE_SECONDS:
            # Renamed first, so that nobody finds half a bank.
            shutil.rmtree(folder.rename(folder.with_suffix(".idle")))


@lru_cache(maxsize=8)
def _bank(folders: tuple[str | Path, ...]) -> Bank:
    return load_bank(*folders)


@lru_cache(maxsize=8)
def _bank_alone(folder: Path) -> Bank:
    return Bank([folder])


def _cached(identity: str, read_files: Callable[[], Files]) -> Path:
    cache: Path = settings.DATA_FOLDER / "cache"
    folder = cache / sha256(identity.encode()).hexdigest()[:24]
    if folder.is_dir():
        os.utime(folder)
        return folder
    cache.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = Path(tempfile.mkdtemp(dir=cache))
    try:
        for name, content in read_files():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).write_bytes(content)
        draft.rename(folder)
    except OSError:
        if not folder.is_dir():  # Otherwise another process was first.
            raise
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return folder
