"""Mark a response against a key that the caller supplies, as `grade` marks one against a key file."""

from msgspec.structs import replace

from gatesmith.errors import GatesmithError
from gatesmith.grading.grader import grade_part
from gatesmith.grading.parts import Option, Part
from gatesmith.grading.schemes import scheme_named
from gatesmith.grading.verdicts import Verdict
from gatesmith.quantities.units import parse_unit
from gatesmith.results.doubts import doubt_about
from gatesmith.results.key_spellings import check_kind, kind_of, parse_key, parse_marks
from gatesmith.results.scripts import Notation
from gatesmith.web.api.schemas import OwnKey

_LABELS = "ABCDEF"


def grade_against_key(request: OwnKey) -> Verdict:
    key = parse_key(request.key, decimal_comma=request.decimal_comma)
    kind = request.kind or kind_of(key)
    check_kind(key, kind)
    needed = max(["A", *key.labels, *(label for labels in key.alternatives for label in labels)])
    last = _LABELS[request.option_count - 1] if request.option_count else max("D", needed)
    if needed > last:
        raise GatesmithError(f"The key names option {needed}, but 'option_count' is {request.option_count}.")
    options = tuple(Option(label, label, "") for label in _LABELS if label <= last and kind != "nat")
    part = Part(kind, parse_marks(str(request.marks)), key, parse_unit(request.unit).text, options=options)
    scheme = scheme_named(request.scheme)
    notation = Notation(decimals="comma" if request.decimal_comma else "point")
    if isinstance(request.response, str) and (doubt := doubt_about(part, request.response, notation, False)):
        return replace(grade_part(part, "?", scheme), reason=doubt[0], feedback=doubt[1])
    return grade_part(part, request.response, scheme, request.decimal_comma)
