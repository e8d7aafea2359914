"""What an answer sheet's QR code says: `GS1/<paper>/<revision>/<set>/<page>/<student>`.

It holds neither key nor seed. A roll number may be any text, so it goes in as a token of fixed length.
"""

import re
from typing import NamedTuple

from gatesmith.papers.paper import fingerprint

_TOKEN_LENGTH = 10
_LETTERED = re.compile(r"[A-Z]{1,3}")
_CODE = re.compile(r"GS([0-9]{1,3})/(\w+)/(R[0-9]{1,4}-\w+)/(\w+)/([0-9]{1,3})/(\w*)", re.ASCII)


class SheetCode(NamedTuple):
    """`set` and `student` are tokens; `student` is "" on a sheet that anyone may use."""

    version: int
    paper: str
    revision: str
    set: str
    page: int
    student: str

    def __str__(self) -> str:
        return "GS" + "/".join(map(str, self))


def token(name: str) -> str:
    return name if _LETTERED.fullmatch(name) else fingerprint(name, _TOKEN_LENGTH)


def parse_code(text: str) -> SheetCode | None:
    match = _CODE.fullmatch(text)
    return match and SheetCode(int(match[1]), match[2], match[3], match[4], int(match[5]), match[6])
