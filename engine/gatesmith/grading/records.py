"""Records to and from JSON, in which exact numbers are strings."""

import re
from collections.abc import Mapping
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeVar

import msgspec

from gatesmith.errors import GatesmithError

_Record = TypeVar("_Record")
_FRACTION = re.compile(r"-?[0-9]{1,20}(/0*[1-9][0-9]{0,19}|\.[0-9]{1,20})?")


def to_json(value: object) -> Any:
    """Plain lists, dicts and scalars, ready for `json.dumps`."""
    if isinstance(value, Enum):
        return value.value
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, msgspec.Struct):
        return {field: to_json(getattr(value, field)) for field in value.__struct_fields__}
    if isinstance(value, tuple | list):
        return [to_json(item) for item in value]
    if isinstance(value, Mapping):
        return {key: to_json(item) for key, item in value.items()}
    return str(value)


def from_json(data: object, shape: type[_Record], what: str) -> _Record:
    try:
        # JSON can spell half of a surrogate pair, which no file or page could then hold.
        msgspec.json.encode(data, enc_hook=str)
        return msgspec.convert(data, shape, dec_hook=lambda _, text: parse_fraction(str(text)))
    except (msgspec.ValidationError, GatesmithError, UnicodeError, TypeError, RecursionError) as error:
        raise GatesmithError(f"This is not a valid {what}: {str(error).removesuffix('.')}.") from None


@lru_cache(maxsize=256)
def parse_fraction(text: str) -> Fraction:
    """`2`, `0.5` or `-2/3`."""
    if not _FRACTION.fullmatch(text):
        raise GatesmithError(f"'{text[:40]}' is not a number such as 2, 0.5 or 1/3.")
    return Fraction(text)
