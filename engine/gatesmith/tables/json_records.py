"""JSON as a table: a list of objects or of lists, read one item at a time."""

import json
from collections.abc import Iterator
from typing import Any

import msgspec

from gatesmith.errors import GatesmithError
from gatesmith.tables.cells import number_text
from gatesmith.tables.headers import Field, match_field, match_question
from gatesmith.tables.limits import MAX_ROWS, check_cells, check_extent, too_large
from gatesmith.tables.table import RawRow, Sheet, shortened
from gatesmith.tables.text import check_text, open_text

_SHAPE = 'Write a list of objects, such as [{"roll": "007", "answers": {"Q1": "B"}}].'


class _Object(list[tuple[str, Any]]):
    """An object's members as pairs, since a dict would hide a repeated name."""


_DECODER = json.JSONDecoder(
    object_pairs_hook=_Object,
    parse_int=str,
    parse_float=lambda text: number_text(float(text)),
)


def json_sheet(data: bytes) -> Sheet:
    notes = check_text(data)
    if notes or b"\0" in data[:8] or data[0] > 127:
        data = open_text(data).read().encode()
    try:
        items = _items(data)
    except (msgspec.DecodeError, RecursionError) as error:
        cause, _, byte = str(error).partition(" (byte ")
        line = data.count(b"\n", 0, int(byte[:-1])) + 1 if byte[:-1].isdigit() else None
        message = f"The JSON cannot be read ({cause})."
        raise GatesmithError(message, hint=_SHAPE, line=line, code="table") from None
    if len(items) > MAX_ROWS:
        raise too_large(f"it has {len(items):,} items, and the limit is {MAX_ROWS:,}")
    lists = bool(items) and _opening(items[0]) == b"["
    rows = _list_rows(items) if lists else _object_rows(items)
    return Sheet("", rows, "", notes, "item", lambda most: len(items) > most)


def _opening(item: Any) -> bytes:
    return bytes(memoryview(item)[:1])


def _items(data: bytes) -> list[Any]:
    """The undecoded items of a list, of a list wrapped in an object, of one object, or of JSON Lines."""
    try:
        top = msgspec.json.decode(data, type=list[msgspec.Raw] | dict[str, msgspec.Raw])
    except msgspec.DecodeError as error:
        if "trailing characters" not in str(error):
            raise
        return msgspec.json.Decoder(msgspec.Raw).decode_lines(data)
    if isinstance(top, list):
        return top
    lists = [value for value in top.values() if _opening(value) == b"["]
    fields = {meaning[0] for name in top if (meaning := match_field(name))}
    if len(lists) == 1 and not fields & {Field.ROLL, Field.EMAIL}:
        inner = msgspec.json.decode(lists[0], type=list[msgspec.Raw])
        if inner and _opening(inner[0]) in (b"[", b"{"):
            return inner
    if top and not fields and all(_opening(value) == b"{" for value in top.values()):
        return [b'{"roll":%b,"answers":%b}' % (msgspec.json.encode(k), bytes(v)) for k, v in top.items()]
    return [data]


def _decode(item: Any, number: int, shape: type) -> Any:
    value = _DECODER.decode(str(item, "utf-8"))
    if type(value) is not shape:
        raise _fault(number, "is not a list" if shape is list else "is not an object")
    return value


def _fault(number: int, cause: str) -> GatesmithError:
    return GatesmithError(f"Item {number} {cause}.", hint=_SHAPE, code="table")


def _text(value: Any, number: int) -> str:
    if isinstance(value, str):
        return value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if type(value) is list and all(isinstance(choice, str) for choice in value):
        return ";".join(value)
    raise _fault(number, "holds a nested value where an answer should be")


def _list_rows(items: list[Any]) -> Iterator[RawRow]:
    for number, item in enumerate(items, 1):
        cells = [_text(value, number) for value in _decode(item, number, list)]
        check_extent(number, len(cells))
        yield number, cells


def _members(pairs: _Object, number: int, prefix: str = "", depth: int = 0) -> Iterator[tuple[str, str]]:
    for name, value in pairs:
        if type(value) is str:
            yield prefix + name, value
        elif type(value) is _Object and depth < 3:
            # {"Q12": {"a": 1}} names a part; any other wrapper, such as "answers", adds nothing.
            inner = f"{name} " if match_question(name) else ""
            yield from _members(value, number, inner, depth + 1)
        elif type(value) is list and name.casefold() in ("answers", "responses"):
            yield from (_listed_answer(answer, at, number) for at, answer in enumerate(value, 1))
        else:
            yield prefix + name, _text(value, number)


def _listed_answer(answer: Any, position: int, number: int) -> tuple[str, str]:
    if type(answer) is not _Object:
        return f"Q{position}", _text(answer, number)
    named = {meaning[0]: value for name, value in answer if (meaning := match_field(name))}
    if not {Field.QUESTION, Field.RESPONSE} <= named.keys():
        raise _fault(number, "lists an answer that lacks 'question' or 'response'")
    return _text(named[Field.QUESTION], number), _text(named[Field.RESPONSE], number)


def _record(item: Any, number: int) -> dict[str, str]:
    members = list(_members(_decode(item, number, _Object), number))
    record = dict(members)
    if len(record) < len(members):
        seen: set[str] = set()
        for name, _ in members:
            if name in seen:
                raise _fault(number, f"gives '{shortened(name)}' twice")
            seen.add(name)
    return record


def _object_rows(items: list[Any]) -> Iterator[RawRow]:
    # Decoding twice is the price of knowing the header without holding every object in memory.
    names: dict[str, str] = {}
    for number, item in enumerate(items, 1):
        names.update(_record(item, number))
        check_extent(number, len(names))
        check_cells(len(items), len(names))
    yield 0, list(names)
    for number, item in enumerate(items, 1):
        record = _record(item, number)
        yield number, [record.get(name, "") for name in names]
