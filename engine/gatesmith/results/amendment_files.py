"""The file of amendments, which lies beside a paper's record or a key file."""

import json
import os
from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.grading.records import from_json
from gatesmith.results.amendments import Amendment
from gatesmith.results.exams import is_paper

FORMAT = 1
FILE_NAME = "amendments.json"


class _Stored(Struct):
    paper: str
    amendments: list[Amendment]


def amendments_path(place: Path) -> Path:
    if is_paper(place):
        return (place if place.is_dir() else place.parent) / FILE_NAME
    return place.with_name(f"{place.name}.{FILE_NAME}")


def amendment_to_dict(amendment: Amendment) -> dict[str, Any]:
    data: dict[str, Any] = msgspec.to_builtins(amendment, enc_hook=str)
    return data


def amendments_document(paper_id: str, amendments: Sequence[Amendment]) -> bytes:
    document = {"format": FORMAT, "paper": paper_id, "amendments": list(map(amendment_to_dict, amendments))}
    return json.dumps(document, indent=1).encode() + b"\n"


def read_amendments(path: Path, paper_id: str) -> list[Amendment]:
    """There are none if there is no file. A damaged one is an error, for marks must not go without it."""
    if not path.exists():
        return []
    try:
        data = json.loads(path.read_bytes())
        if data["format"] != FORMAT:
            message = f"These amendments have format {data['format']!r:.20}, and only {FORMAT} can be read."
            raise GatesmithError(message, hint="Upgrade Gatesmith.")
        stored = from_json(data, _Stored, "list of amendments")
    except (ValueError, KeyError, TypeError, RecursionError):
        raise GatesmithError("The file is damaged.", hint="Restore it from a copy.", path=str(path)) from None
    except GatesmithError as error:
        raise error.locate(str(path), None) from None
    if stored.paper != paper_id:
        hint = "Move the file to that paper's folder, or delete it."
        raise GatesmithError("These amendments belong to another paper.", hint=hint, path=str(path))
    if [each.number for each in stored.amendments] != list(range(1, len(stored.amendments) + 1)):
        hint = "Restore the file from a copy, and withdraw an amendment with 'gatesmith regrade --undo'."
        raise GatesmithError("An amendment is missing or out of order.", hint=hint, path=str(path))
    return stored.amendments


def append_amendment(path: Path, paper_id: str, seen: Sequence[Amendment], new: Amendment) -> Amendment:
    """Number, date and store `new`, provided that the file still holds just the amendments `seen`."""
    new = replace(new, number=len(seen) + 1, made=datetime.now(UTC).isoformat(timespec="seconds"))
    # What could not be read back would make the whole file unreadable.
    from_json(amendment_to_dict(new), Amendment, "amendment")
    # Only one writer can create the draft, so it is the lock too.
    draft = path.with_name(f"{path.name}.writing")
    try:
        file = draft.open("xb")
    except FileExistsError:
        hint = "If no other 'gatesmith regrade' is running, delete this file."
        raise GatesmithError("Another amendment is being written.", hint=hint, path=str(draft)) from None
    try:
        with file:
            if len(read_amendments(path, paper_id)) != len(seen):
                message = "Another amendment was made meanwhile, so this one was not kept."
                raise GatesmithError(message, hint="Run the command again.", path=str(path))
            file.write(amendments_document(paper_id, [*seen, new]))
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except BaseException:
        draft.unlink(missing_ok=True)
        raise
    return new
