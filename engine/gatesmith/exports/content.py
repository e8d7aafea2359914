"""What a student reads, as HTML that needs no style sheet."""

import re
from collections.abc import Callable
from xml.etree.ElementTree import Element, fromstring

from gatesmith.exports.elements import Child, node
from gatesmith.exports.forms import Choice, Field, Form
from gatesmith.exports.maths import as_mathml, for_mathjax
from gatesmith.exports.pictures import Picture, picture_of
from gatesmith.grading.parts import Figure, Option
from gatesmith.grading.verdicts import marks_text
from gatesmith.markup.html import to_html

# In prose these would open maths, or name a file of the LMS. Alone in an element, they match nothing.
_MATHS_OR_TRIGGER = re.compile(r'(<span class="math[^>]*>[^<]*</span>)|[\\$]|@(?=@)')
_CELL = "border: 1px solid #999; padding: 0.25em 0.6em; text-align: "


class Content:
    """`store` keeps a picture and gives its address.

    Maths is TeX, with these `delimiters` when displayed. Without any it is MathML, in QTI's strict XHTML.
    """

    def __init__(self, store: Callable[[Picture], str], delimiters: tuple[str, str] | None = None) -> None:
        self._store = store
        self._delimiters = delimiters

    def prose(self, markdown: str, label: str = "") -> list[Element]:
        html = to_html(markdown).replace("<br>", "<br/>")
        if self._delimiters:
            html = _MATHS_OR_TRIGGER.sub(lambda found: found[1] or f"<span>{found[0]}</span>", html)
        root = fromstring(f"<div>{html}</div>")
        for element in list(root.iter()):
            self._adapt(element)
        blocks = list(root)
        if label and blocks and blocks[0].tag == "p":
            blocks[0].text = f"{label} {blocks[0].text or ''}"
        elif label:
            blocks.insert(0, node("p", label))
        return blocks

    def _adapt(self, element: Element) -> None:
        role = element.attrib.pop("class", "")
        if role.startswith("math"):
            self._set_maths(element, display=role != "math")
        elif not self._delimiters and role.startswith("align-"):
            # QTI allows no style, and without these spaces a row of numbers runs together.
            element.set("align", role.removeprefix("align-"))
            element.text = f"\N{EN SPACE}{element.text or ''}"
            element.append(node("span", "\N{EN SPACE}"))
        elif not self._delimiters:
            _number_in_words(element)
        elif role.startswith("align-"):
            element.set("style", _CELL + role.removeprefix("align-"))
        elif element.tag == "table":
            element.set("style", "border-collapse: collapse; margin-bottom: 1em")

    def _set_maths(self, span: Element, display: bool) -> None:
        latex, span.text = span.text or "", None
        if self._delimiters:
            opening, closing = self._delimiters if display else (r"\(", r"\)")
            span.text = f"{opening}{for_mathjax(latex, display)}{closing}"
        else:
            span.append(as_mathml(latex, display))

    def figure(self, figure: Figure | None, share: float = 1) -> Element | None:
        if figure is None:
            return None
        picture = picture_of(figure.svg)
        width = str(max(1, round(picture.width * share)))
        image = node("img", src=self._store(picture), alt=" ".join(figure.alt.split()), width=width)
        if self._delimiters:
            image.set("style", "max-width: 100%; height: auto")
        return node("p", image)

    def stem(self, form: Form) -> Child:
        """The code comes first, so that it is in any report that quotes the question."""
        code = node("p", node("small", form.code))
        return code, self.prose(form.variant.text), self.figure(form.variant.figure)

    def part(self, field: Field) -> Child:
        if not field.letter:
            return None
        label = f"({field.letter}) [{marks_text(field.marks)}]"
        return self.prose(field.part.text, label), self.figure(field.part.figure)

    def option(self, option: Option) -> Child:
        """With its letter, which feedback and solutions name, and which a report of responses then shows."""
        return self.prose(option.text, f"({option.label})"), self.figure(option.figure, share=0.75)

    def choice(self, choice: Choice) -> Child:
        return self.option(choice.option) if choice.option else node("p", choice.text)

    def listed_options(self, field: Field) -> Child:
        """For a target whose own choices are only letters."""
        advice = "One or more options are right. Choose the answer that lists them all, and no other."
        options = [self.option(option) for option in field.part.options]
        return options, node("p", node("em", advice)) if field.part.kind == "msq" else None

    def solution(self, form: Form) -> Child:
        return self.prose(form.variant.solution), self.figure(form.variant.solution_figure)


def _number_in_words(element: Element) -> None:
    """QTI's lists can only count from one."""
    if start := element.attrib.pop("start", ""):
        element.tag = "div"
        for number, item in enumerate(element, start=int(start)):
            item.tag, item.text = "div", f"{number}. {item.text or ''}"
