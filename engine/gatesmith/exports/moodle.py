"""Moodle XML: a category for each question, which holds its variants."""

from base64 import b64encode
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import IO
from xml.etree.ElementTree import Element

from gatesmith.exports import cloze
from gatesmith.exports.content import Content
from gatesmith.exports.elements import DECLARATION, Child, as_html, as_xml, node
from gatesmith.exports.forms import Band, Choice, Field, Form, number_text
from gatesmith.exports.pictures import Picture
from gatesmith.exports.pools import Pool
from gatesmith.grading.verdicts import marks_text
from gatesmith.papers.paper import Paper
from gatesmith.tables.table import shortened

# One percentage that is not on Moodle's list fails the whole import.
_SHARES = sorted(
    {Fraction(above, below) for below in (3, 4, 5, 6, 10) for above in range(below + 1)}
    | {Fraction(1, below) for below in (7, 8, 9, 20)}
)
# Moodle adds at least 1e-28 to a tolerance.
_SMALLEST_KEY = Decimal("1e-19")


def write(file: IO[bytes], paper: Paper, pools: Iterable[Pool]) -> None:
    file.write(DECLARATION + b"<quiz>\n")
    digits = len(str(len(paper.items)))
    for number, item, forms in pools:
        title = _name(item.title or item.question)
        marks = marks_text(item.marks)
        # The id keeps a second export's variants out of the pools of the first.
        levels = f"{_name(paper.cover.title)} ({paper.id[:6]})", f"Q{number:0{digits}} {title} ({marks})"
        path = "/".join(["$course$/top", *map(_level, levels)])
        file.write(as_xml(node("question", node("category", node("text", path)), type="category")))
        for form in forms:
            file.write(as_xml(_question(form, f"{title} {form.code}")))
    file.write(b"</quiz>\n")


def losses(form: Form) -> Iterator[str]:
    yield "The file fills the question bank. Make the quiz yourself, with a random question from each pool."
    if form.marks != 1:
        yield "A random question is worth 1 mark until you set it: each category's name has the marks."
    for field in form.fields:
        shares = {choice.marks / field.marks for choice in field.choices}
        if field.part.kind == "nat":
            yield "A typed unit is ignored, not converted, and a fraction such as 3/4 is not worked out."
        if field.part.kind == "nat" and field.miss:
            yield "A wrong number costs nothing."
        if any(0 < abs(band.middle) < _SMALLEST_KEY for band in field.right):
            yield "Moodle widens every range a little, which matters for a key this small: rescale it."
        if field.part.kind == "msq":
            yield "Check boxes would give part marks, so a multi-select is one choice among all combinations."
        if any(share < 0 for share in shares):
            yield "A total below zero reaches the gradebook as 0."
        if field.letter and any((share * 100).denominator > 1 for share in shares):
            yield "In a question with parts, a penalty or part mark is rounded to a whole per cent."
        if not field.letter and any(_listed(share) != share for share in shares):
            yield "A penalty that Moodle does not offer is replaced by the nearest that it does."
    if form.variant.follow == "carry":
        yield "An error carried forward from an earlier part earns nothing."
    if form.variant.follow == "linked":
        yield "A linked part earns its marks even when an earlier part is wrong."


def _name(text: str) -> str:
    """Moodle would strip what looks like a tag, and it shows entities as their characters."""
    return shortened(text, 50).replace("<", "&lt;").replace(">", "&gt;")


def _level(name: str) -> str:
    """A slash is doubled, and kept apart from the one that separates levels."""
    return " " * name.startswith("/") + name.replace("/", "//")


def _listed(share: Fraction) -> Fraction:
    nearest = min(_SHARES, key=lambda listed: abs(listed - abs(share)))
    return nearest if share > 0 else -nearest


def _question(form: Form, name: str) -> Element:
    field = form.fields[0]
    answers: Child = None
    if form.variant.parts:
        kind, text = "cloze", _html("questiontext", lambda content: cloze.question_text(form, content))
    elif field.part.kind == "nat":
        kind, text = "numerical", _blocks("questiontext", lambda content: content.stem(form))
        answers = _numerical(field)
    else:
        kind, text = "multichoice", _blocks("questiontext", lambda content: _choice_stem(form, content))
        answers = _multichoice(field)
    return node(
        "question",
        node("name", node("text", name)),
        text,
        _blocks("generalfeedback", lambda content: content.solution(form)),
        node("defaultgrade", number_text(form.marks)),
        node("penalty", "0"),
        node("idnumber", form.code),
        answers,
        type=kind,
    )


def _choice_stem(form: Form, content: Content) -> Child:
    field = form.fields[0]
    return content.stem(form), content.listed_options(field) if field.part.kind == "msq" else None


def _numerical(field: Field) -> Child:
    """The first range that matches decides, so the key comes before the mistakes."""

    def answer(band: Band, percent: str) -> Element:
        middle, tolerance = number_text(band.middle), number_text(band.half_width)
        children = node("text", middle), node("tolerance", tolerance), _feedback(band.feedback)
        return node("answer", children, fraction=percent)

    return (
        [answer(band, "100") for band in field.right],
        [answer(band, "0") for band in field.mistakes],
        node("unitgradingtype", "0"),
        node("showunits", "3"),
    )


def _multichoice(field: Field) -> Child:
    def answer(choice: Choice) -> Element:
        element = _blocks("answer", lambda content: content.choice(choice))
        element.set("fraction", f"{float(100 * _listed(choice.marks / field.marks)):.7g}")
        element.append(_feedback(choice.feedback))
        return element

    settings = {"single": "true", "shuffleanswers": "false", "answernumbering": "none"}
    return [node(tag, value) for tag, value in settings.items()], map(answer, field.choices)


def _feedback(markdown: str) -> Element:
    return _blocks("feedback", lambda content: content.prose(markdown))


def _blocks(tag: str, make: Callable[[Content], Child]) -> Element:
    return _html(tag, lambda content: as_html(make(content)))


def _html(tag: str, make: Callable[[Content], str]) -> Element:
    """Each piece of text carries its own pictures."""
    pictures: dict[str, bytes] = {}

    def store(picture: Picture) -> str:
        pictures[picture.name] = picture.png
        return f"@@PLUGINFILE@@/{picture.name}"

    text = node("text", make(Content(store, (r"\[", r"\]"))))
    files = (
        node("file", b64encode(png).decode(), name=name, path="/", encoding="base64")
        for name, png in pictures.items()
    )
    return node(tag, text, files, format="html")
