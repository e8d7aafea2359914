"""One variant as a QTI 2.1 item, with its marking as response processing."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple
from xml.etree.ElementTree import Element

from gatesmith.exports.content import Content
from gatesmith.exports.elements import Child, node
from gatesmith.exports.forms import Band, Field, Form, number_text
from gatesmith.grading.verdicts import NO_MARKS

NAMESPACE = "http://www.imsglobal.org/xsd/imsqti_v2p1"


class _Case(NamedTuple):
    test: Element
    marks: Fraction
    feedback: str = ""


def assessment_item(form: Form, title: str, content: Content) -> Element:
    rules: list[Child] = []
    feedback: list[Child] = []
    for at, field in enumerate(form.fields):
        cases = list(_cases(field))
        rules.append(_marking(field, cases))
        if form.variant.follow == "linked" and at:
            rules.append(_link(field, form.fields[:at]))
        feedback += (
            _feedback(
                _named("FEEDBACK", field), f"case-{number}", content.prose(case.feedback, _label(field))
            )
            for number, case in enumerate(cases)
            if case.feedback
        )
    parts = form.fields if form.variant.parts else ()
    return node(
        "assessmentItem",
        map(_response_declaration, form.fields),
        outcome("SCORE", "float", "0"),
        outcome("MAXSCORE", "float", number_text(form.marks)),
        (outcome(_named("SCORE", field), "float", "0") for field in parts),
        (outcome(_named("FEEDBACK", field), "identifier") for field in form.fields),
        outcome("SOLUTION", "identifier"),
        node("itemBody", content.stem(form), (_interaction(field, content) for field in form.fields)),
        node(
            "responseProcessing",
            rules,
            _set("SCORE", node("sum", (_variable("SCORE", field) for field in parts))) if parts else None,
            _set("SOLUTION", _identifier("shown")),
        ),
        feedback,
        _feedback("SOLUTION", "shown", content.solution(form)),
        xmlns=NAMESPACE,
        identifier=form.code,
        title=title,
        adaptive="false",
        timeDependent="false",
    )


def outcome(name: str, kind: str, default: str = "") -> Element:
    value = node("defaultValue", node("value", default)) if default else None
    return node("outcomeDeclaration", value, identifier=name, cardinality="single", baseType=kind)


def _response_declaration(field: Field) -> Element:
    kind, key = field.part.kind, field.part.key
    values = [_named(label, field) for label in key.labels] or [
        number_text(field.right[0].middle if key.value is None else key.value)
    ]
    return node(
        "responseDeclaration",
        node("correctResponse", (node("value", value) for value in values)),
        identifier=_named("RESPONSE", field),
        cardinality="multiple" if kind == "msq" else "single",
        baseType="float" if kind == "nat" else "identifier",
    )


def _interaction(field: Field, content: Content) -> Child:
    name = _named("RESPONSE", field)
    if field.part.kind == "nat":
        box = node("textEntryInteraction", responseIdentifier=name, expectedLength="15")
        return content.part(field), node("p", "Answer: ", box)
    choices = (
        node("simpleChoice", content.option(each), identifier=_named(each.label, field))
        for each in field.part.options
    )
    # 0 is any number: the number of right options would give it away.
    most = "0" if field.part.kind == "msq" else "1"
    return content.part(field), node(
        "choiceInteraction", choices, responseIdentifier=name, shuffle="false", maxChoices=most
    )


def _cases(field: Field) -> Iterator[_Case]:
    """The first that holds decides. Without the first, a blank would be given the penalty."""
    response = _variable("RESPONSE", field)

    def within(band: Band) -> Element:
        return node("and", node("gte", response, _float(band.low)), node("lte", response, _float(band.high)))

    yield _Case(node("isNull", response), NO_MARKS)
    yield from (_Case(within(band), field.marks) for band in field.right)
    yield from (_Case(within(band), field.miss, band.feedback) for band in field.mistakes)
    for choice in sorted(field.choices, key=lambda choice: -choice.marks):
        if choice.labels == field.part.key.labels:
            chosen = node("correct", identifier=_named("RESPONSE", field))
        elif field.part.kind == "msq":
            chosen = node("multiple", (_identifier(_named(label, field)) for label in choice.labels))
        else:
            chosen = _identifier(_named(choice.labels[0], field))
        yield _Case(node("match", response, chosen), choice.marks, choice.feedback)


def _marking(field: Field, cases: list[_Case]) -> Element:
    score, feedback = _named("SCORE", field), _named("FEEDBACK", field)
    branches = (
        node(
            "responseElseIf" if number else "responseIf",
            case.test,
            _set(score, _float(case.marks)),
            _set(feedback, _identifier(f"case-{number}")) if case.feedback else None,
        )
        for number, case in enumerate(cases)
    )
    return node("responseCondition", branches, node("responseElse", _set(score, _float(field.miss))))


def _link(field: Field, earlier: Sequence[Field]) -> Element:
    missed = node("or", (node("lt", _variable("SCORE", each), _float(each.marks)) for each in earlier))
    return node(
        "responseCondition", node("responseIf", missed, _set(_named("SCORE", field), _float(NO_MARKS)))
    )


def _feedback(variable: str, value: str, blocks: Child) -> Element:
    return node("modalFeedback", blocks, outcomeIdentifier=variable, identifier=value, showHide="show")


def _label(field: Field) -> str:
    return f"({field.letter})" if field.letter else ""


def _named(name: str, field: Field) -> str:
    """Variables and choices share one set of names over the whole item."""
    return f"{name}_{field.letter}" if field.letter else name


def _variable(variable: str, field: Field) -> Element:
    return node("variable", identifier=_named(variable, field))


def _set(variable: str, value: Element) -> Element:
    return node("setOutcomeValue", value, identifier=variable)


def _float(number: Decimal | Fraction) -> Element:
    return node("baseValue", number_text(number), baseType="float")


def _identifier(name: str) -> Element:
    return node("baseValue", name, baseType="identifier")
