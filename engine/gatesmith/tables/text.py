"""Files as bytes, and bytes as text in whichever encoding they were saved."""

import codecs
import io
import os
from pathlib import Path

from gatesmith.errors import GatesmithError
from gatesmith.tables.limits import MAX_BYTES, too_large

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CHUNK = 2**20
_STRAY_BYTES = "gatesmith-stray-bytes"


def read_bytes(path: str | os.PathLike[str], limit: int = MAX_BYTES) -> bytes:
    file = Path(path)
    try:
        if file.is_dir():
            raise GatesmithError("This is a folder.", hint="Name the file itself.", code="file")
        if file.stat().st_size <= limit:
            with file.open("rb") as stream:
                # A pipe has no size to check beforehand.
                data = stream.read(limit + 1)
            if len(data) <= limit:
                return data
    except OSError as error:
        hint = "Check its name, and close it in any program that has it open."
        raise GatesmithError(f"The file cannot be read: {error.strerror}.", hint=hint, code="file") from None
    raise too_large(f"the file is over the limit of {limit // 2**20} MB")


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """Read bytes that are not UTF-8 as Windows-1252, which also serves files pasted together from both."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_STRAY_BYTES, _as_windows)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) / 16, 8 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def open_text(data: bytes) -> io.TextIOWrapper:
    """The text as a stream, with every kind of line ending left as it is."""
    encoding = _encoding(data)
    errors = _STRAY_BYTES if encoding.startswith("utf-8") else "replace"
    return io.TextIOWrapper(io.BytesIO(data), encoding, errors, newline="")


def check_text(data: bytes) -> tuple[str, ...]:
    """Refuse what is not text. Returns a note if the encoding had to be assumed."""
    head = open_text(data).read(4096).rstrip("\0\x1a")
    if sum(c < " " and not c.isspace() for c in head) > max(3, len(head) / 20):
        hint = "Save it as CSV or XLSX."
        raise GatesmithError("The file is neither text nor a spreadsheet.", hint=hint, code="file")
    encoding = _encoding(data)
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        for start in range(0, len(data), _CHUNK):
            decoder.decode(data[start : start + _CHUNK], final=start + _CHUNK >= len(data))
    except UnicodeError:
        if not encoding.startswith("utf-8"):
            message = f"The file is not whole {encoding.upper()} text."
            raise GatesmithError(message, hint="Save it again as CSV UTF-8.", code="file") from None
        return ("The file is not UTF-8, so it was read as Windows-1252. Check names with accents.",)
    return ()
