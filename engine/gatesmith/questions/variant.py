"""A Variant: one question with its numbers drawn. Every writer and every grader works from it alone."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, reduce
from operator import add
from typing import Any

from msgspec import Struct

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.grading.following import Follow, grade_parts
from gatesmith.grading.grader import Response, grade_part
from gatesmith.grading.keys import Key, exact
from gatesmith.grading.parts import Figure, Kind, Mistake, Option, Part
from gatesmith.grading.records import from_json, to_json
from gatesmith.grading.schemes import GATE, Scheme, scheme_named
from gatesmith.grading.verdicts import Verdict
from gatesmith.quantities.units import parse_unit
from gatesmith.questions.carrying import Formulas
from gatesmith.questions.chance import Seed

FORMAT = 1
_NO_PART = Part("nat", Fraction(0), Key())


class Extras(Struct, frozen=True):
    """What is costly to make and often not wanted, each as a function that makes it."""

    figure: Callable[[], Figure | None]
    solution: Callable[[], str]
    solution_figure: Callable[[], Figure | None]
    hints: Callable[[], tuple[str, ...]]


class _Stored(Struct):
    """The fields of `to_dict` that are not those of its one part."""

    question: str
    revision: str
    seed: Seed
    kind: Kind
    marks: Fraction
    text: str
    given: dict[str, str]
    values: dict[str, float]
    parts: dict[str, Part]
    figure: Figure | None
    solution: str
    solution_figure: Figure | None = None
    hints: tuple[str, ...] = ()
    title: str = ""
    topic: str = ""
    follow: Follow = "none"
    formulas: Formulas | None = None
    warnings: tuple[str, ...] = ()


class Variant(Struct, frozen=True, dict=True, eq=False):
    """`text` and `solution` are Markdown with LaTeX; `values` are floats in SI; the key is in `unit`.

    `answers` holds every part to be answered: `parts`, or for a plain question one part with the id "".
    """

    question: str
    revision: str
    seed: Seed
    kind: Kind
    marks: Fraction
    title: str
    topic: str
    text: str
    given: dict[str, str]
    values: dict[str, float]
    answers: dict[str, Part]
    follow: Follow
    formulas: Formulas | None
    warnings: tuple[str, ...]
    _extras: Extras

    @property
    def format(self) -> int:
        return FORMAT

    @property
    def parts(self) -> dict[str, Part]:
        return {} if "" in self.answers else self.answers

    @property
    def unit(self) -> str:
        return self.answers.get("", _NO_PART).unit

    @property
    def key(self) -> Key:
        return self.answers.get("", _NO_PART).key

    @property
    def options(self) -> tuple[Option, ...]:
        return self.answers.get("", _NO_PART).options

    @property
    def mistakes(self) -> tuple[Mistake, ...]:
        return self.answers.get("", _NO_PART).mistakes

    @cached_property
    def figure(self) -> Figure | None:
        return self._extras.figure()

    @cached_property
    def solution(self) -> str:
        return self._extras.solution()

    @cached_property
    def solution_figure(self) -> Figure | None:
        return self._extras.solution_figure()

    @cached_property
    def hints(self) -> tuple[str, ...]:
        """The solution's steps one at a time, as Markdown, each without its numbers."""
        return self._extras.hints()

    def grade(
        self,
        response: Response | Mapping[str, Response],
        scheme: Scheme | str = GATE,
        *,
        decimal_comma: bool = False,
    ) -> Verdict:
        """Mark a response; with parts, a mapping of part id to response, in which a missing part is blank."""
        if isinstance(scheme, str):
            scheme = scheme_named(scheme)
        if whole := self.answers.get(""):
            return grade_part(whole, response, scheme, decimal_comma)
        return grade_parts(
            self.answers, self._by_part(response), self.follow, self._rework, scheme, decimal_comma
        )

    def _by_part(self, response: Response | Mapping[str, Response]) -> Mapping[str, Response]:
        if response is None or (isinstance(response, str) and not response.strip()):
            return {}
        offer = f"The parts are {', '.join(self.answers)}."
        if not isinstance(response, Mapping):
            raise GatesmithError("This question has parts, so each response must name its part.", hint=offer)
        for part_id in response:
            if part_id not in self.answers:
                hint = did_you_mean(str(part_id), self.answers) or offer
                raise GatesmithError(f"There is no part '{str(part_id)[:80]}'.", hint=hint)
        return response

    def _rework(self, own_values: Mapping[str, Decimal], part_id: str) -> Decimal | None:
        target = self.answers[part_id]
        if self.formulas is None or target.step is None:
            return None
        own = {
            part.step: parse_unit(part.unit, part.label_units).to_si(own_values[name])
            for name, part in self.answers.items()
            if name in own_values and part.step
        }
        value = self.formulas.rework(self.values, own, target.step)
        expected = (
            None if value is None else exact(parse_unit(target.unit, target.label_units).from_si(value))
        )
        return expected if expected is not None and expected.is_finite() else None

    def to_dict(self, public: bool = False) -> dict[str, Any]:
        """As JSON data. With `public`, only what a student may see before answering."""
        whole = self.answers.get("", _NO_PART)
        if public:
            own = {"kind": self.kind, "marks": self.marks, "text": self.text, "figure": self.figure}
            parts = (
                {"parts": {name: _public(part) for name, part in self.parts.items()}} if self.parts else {}
            )
            return dict(to_json(_public(whole) | own | parts))
        own = {field: getattr(self, field) for field in _Stored.__struct_fields__}
        answer = {field: value for field, value in to_json(whole).items() if field not in own}
        return {"format": FORMAT, **to_json(own), **answer}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "Variant":
        """The inverse of `to_dict`. It grades, diagnoses and carries alike, with no bank."""
        version = data.get("format") if isinstance(data, Mapping) else None
        if version != FORMAT:
            hint = (
                "Upgrade Gatesmith."
                if isinstance(version, int)
                else "A public copy has no key to grade with."
            )
            raise GatesmithError(f"This is not a variant of format {FORMAT}.", hint=hint)
        stored = from_json(data, _Stored, "variant")
        answers = stored.parts or {"": from_json({**data, "text": "", "figure": None}, Part, "variant")}
        for part in answers.values():
            part.validate()
        if "" in stored.parts or stored.marks != reduce(add, (part.marks for part in answers.values())):
            raise GatesmithError("This variant's parts do not add up to it.")
        if stored.formulas:
            stored.formulas.validate()
        fields = {name: getattr(stored, name) for name in cls.__struct_fields__ if hasattr(stored, name)}
        extras = Extras(
            lambda: stored.figure,
            lambda: stored.solution,
            lambda: stored.solution_figure,
            lambda: stored.hints,
        )
        return cls(**fields, answers=answers, _extras=extras)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Variant) and self.to_dict() == other.to_dict()

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash((self.question, self.revision, self.seed))

    def __reduce__(self) -> tuple[Any, ...]:
        return Variant.from_dict, (self.to_dict(),)

    def __repr__(self) -> str:
        return f"<Variant {self.question} seed={self.seed!r} kind={self.kind}>"


def _public(part: Part) -> dict[str, object]:
    options = [
        {"label": option.label, "text": option.text} | ({"figure": option.figure} if option.figure else {})
        for option in part.options
    ]
    fields = ("kind", "marks", "text", "figure", "unit")
    return {field: getattr(part, field) for field in fields} | {"options": options}
