"""The files of an upload, with any zip among them opened."""

import zlib
from collections.abc import Iterator, Mapping
from io import BytesIO
from pathlib import PurePosixPath
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from gatesmith.errors import GatesmithError
from gatesmith.questions.bank import SUFFIXES
from gatesmith.web.exams.banks import MAX_FILE_BYTES, check_file

MAX_UPLOAD_BYTES = 20 * 2**20
MAX_UPLOAD_FILES = 300

_WANTED = (*SUFFIXES, ".svg", ".png", ".jpg", ".jpeg")
_NOT_QUESTIONS = ("blueprints", "__MACOSX", "__pycache__", "node_modules")


def unpack(uploads: Mapping[str, bytes], notes: list[str]) -> dict[str, bytes]:
    """By their paths within a bank. What was passed over is appended to `notes`."""
    files: dict[str, bytes] = {}
    room = MAX_UPLOAD_BYTES
    for upload, data in uploads.items():
        is_zip = upload.lower().endswith(".zip")
        for name, content in _members(upload, data, notes) if is_zip else [(upload, data)]:
            check_file(name, len(content))
            if name.casefold() in map(str.casefold, files):
                raise GatesmithError(f"The upload holds '{name}' twice.", hint="Leave one out.")
            files[name] = content
            room -= len(content)
            if room < 0 or len(files) > MAX_UPLOAD_FILES:
                most = f"{MAX_UPLOAD_FILES} files and {MAX_UPLOAD_BYTES // 2**20} MB"
                raise GatesmithError(f"One upload holds at most {most}.", hint="Send them in batches.")
    if not files:
        raise GatesmithError("The upload holds no question or figure.", hint="Questions end in .yaml.")
    return files


def _members(upload: str, data: bytes, notes: list[str]) -> Iterator[tuple[str, bytes]]:
    others = []
    try:
        with ZipFile(BytesIO(data)) as archive:
            for member in archive.infolist():
                path = PurePosixPath(member.filename.replace("\\", "/"))
                is_hidden = any(part.startswith((".", "~")) and part != ".." for part in path.parts)
                if member.filename.endswith(("/", "\\")) or is_hidden or "__MACOSX" in path.parts:
                    continue
                if not path.name.lower().endswith(_WANTED) or set(path.parts) & set(_NOT_QUESTIONS):
                    others.append(str(path)[:80])
                    continue
                # The other methods cannot be told to stop unpacking at a given size.
                if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
                    raise NotImplementedError
                with archive.open(member) as file:
                    yield str(path), file.read(MAX_FILE_BYTES + 1)
    except (BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
        hint = "Zip the folder again, with the usual settings and no password."
        raise GatesmithError("The zip file cannot be opened.", hint=hint, path=upload) from None
    if others:
        some = ", ".join(others[:5]) + ", ..." * (len(others) > 5)
        notes.append(f"Passed over in {upload}, as neither question nor figure: {some}.")
