"""One variant, or one part of it, as a Canvas question."""

from decimal import Decimal
from xml.etree.ElementTree import Element

from gatesmith.exports.content import Content
from gatesmith.exports.elements import Child, as_html, node
from gatesmith.exports.forms import EXACT, Field, Form, number_text

DECIMALS_KEPT = 4

_RESPONSE = "response1"
_SOLUTION, _WRONG = "general_fb", "general_incorrect_fb"


def decimals_in(field: Field) -> int:
    ends = (EXACT.normalize(end) for band in field.right for end in (band.low, band.high))
    return max(-int(end.as_tuple().exponent) for end in ends)


def shift_of(field: Field) -> int:
    """The power of ten, a multiple of three, by which a student is to multiply a small answer."""
    needed = field.part.decimals
    if needed is None:
        # The last figure of a range's end is finer than the answer need be, unless the answer is exact.
        needed = decimals_in(field) - all(band.half_width for band in field.right)
    return 3 * -((DECIMALS_KEPT - needed) // 3) if needed > DECIMALS_KEPT else 0


def item(form: Form, field: Field, title: str, quiz: str, content: Content) -> Element:
    ident = f"{quiz}_{form.code}{field.letter}"
    is_numeric = field.part.kind == "nat"
    facts = {
        "question_type": "numerical_question" if is_numeric else "multiple_choice_question",
        "points_possible": number_text(field.marks),
    }
    entries = (
        node("qtimetadatafield", node("fieldlabel", k), node("fieldentry", v)) for k, v in facts.items()
    )
    response, conditions, feedback = (
        _numeric(field, content) if is_numeric else _choice(field, ident, content)
    )
    score = node("decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    return node(
        "item",
        node("itemmetadata", node("qtimetadata", entries)),
        node("presentation", _material(_stem(form, field, content)), response),
        node("resprocessing", node("outcomes", score), _shows(node("other"), _SOLUTION), conditions),
        _feedback(_SOLUTION, content.solution(form)),
        feedback,
        ident=ident,
        title=f"{title} {form.code}{field.letter}",
    )


def _stem(form: Form, field: Field, content: Content) -> Child:
    blocks = [content.stem(form)]
    if field.letter:
        # A part may lean on what an earlier one says.
        blocks += [content.part(each) for each in form.fields if each.letter <= field.letter]
        advice = f"Answer only part ({field.letter}), with the numbers given here."
        blocks.append(node("p", node("strong", advice)))
    if field.part.kind == "msq":
        blocks.append(content.listed_options(field))
    if field.part.kind == "nat" and (shift := shift_of(field)):
        example = number_text(Decimal(25).scaleb(-shift - 1))
        advice = (
            f"**Multiply your answer by** $10^{{{shift}}}$ **before you enter it:** for {example}, enter 2.5."
        )
        blocks.append(content.prose(advice))
    return blocks


def _numeric(field: Field, content: Content) -> tuple[Child, Child, Child]:
    """Canvas takes every range in the file as right, whatever it scores. So a mistake must not be one."""
    shift = shift_of(field)

    def end(tag: str, value: Decimal) -> Element:
        return node(tag, number_text(EXACT.scaleb(value, shift)), respident=_RESPONSE)

    box = node("render_fib", node("response_label", ident="answer1"), fibtype="Decimal")
    response = node("response_str", box, ident=_RESPONSE, rcardinality="Single")
    conditions = [_earns((end("vargte", band.low), end("varlte", band.high))) for band in field.right]
    if not field.mistakes:
        return response, conditions, None
    mistakes = [
        content.prose(band.feedback, f"If you got about {number_text(Decimal(f'{band.middle:.4g}'))}:")
        for band in field.mistakes
    ]
    return response, (conditions, _shows(node("other"), _WRONG)), _feedback(_WRONG, mistakes)


def _choice(field: Field, ident: str, content: Content) -> tuple[Child, Child, Child]:
    labels, shown, earning, feedback = [], [], [], []
    for choice in field.choices:
        name = f"{ident}_{''.join(choice.labels)}"
        labels.append(node("response_label", _material(content.choice(choice)), ident=name))
        chosen = node("varequal", name, respident=_RESPONSE)
        if choice.marks == field.marks:
            earning.append(_earns(chosen))
        if choice.feedback:
            shown.append(_shows(chosen, f"{name}_fb"))
            feedback.append(_feedback(f"{name}_fb", content.prose(choice.feedback)))
    response = node("response_lid", node("render_choice", labels), ident=_RESPONSE, rcardinality="Single")
    return response, (shown, earning), feedback


def _earns(test: Child) -> Element:
    score = node("setvar", "100", action="Set", varname="SCORE")
    return node("respcondition", node("conditionvar", test), score, **{"continue": "No"})


def _shows(test: Child, feedback: str) -> Element:
    link = node("displayfeedback", feedbacktype="Response", linkrefid=feedback)
    return node("respcondition", node("conditionvar", test), link, **{"continue": "Yes"})


def _feedback(ident: str, blocks: Child) -> Element:
    return node("itemfeedback", node("flow_mat", _material(blocks)), ident=ident)


def _material(blocks: Child) -> Element:
    return node("material", node("mattext", as_html(node("div", blocks)), texttype="text/html"))
