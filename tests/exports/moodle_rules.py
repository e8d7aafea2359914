"""Moodle's import and marking, as documented and seen on Moodle 4.3. It reads only the exported file."""

import re
from base64 import b64decode
from dataclasses import dataclass
from html import unescape

from lxml import etree

LISTED = (100, 90, 83.33333, 80, 75, 70, 66.66667, 60, 50, 40, 33.33333, 30, 25, 20, 16.66667, 14.28571, 12.5)
LISTED += (11.11111, 10, 5, 0)
BOX = re.compile(r"\{([0-9]*):([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
ALTERNATIVE = re.compile(r"(=|%-?[0-9]+%)?([^#]+)(?:#(.*))?", re.DOTALL)


def as_text(html):
    """What a report shows of some HTML."""
    described = re.sub(r'<img [^>]*alt="([^"]*)"[^>]*>', r"[\1]", html)
    return unescape(re.sub("<[^>]*>", "", described.replace("</p>", "\n"))).strip()


@dataclass
class Answer:
    text: str
    fraction: float
    feedback: str
    tolerance: float | None = None

    def matches(self, response):
        if self.tolerance is None:
            return self.labels == response
        value = float(self.text)
        slack = self.tolerance + 1e-14 * max(self.tolerance, abs(value), 1e-14)
        return value - slack <= float(response) <= value + slack

    @property
    def labels(self):
        text = as_text(self.text)
        return text[1] if text.startswith("(") else text.replace(", ", ";")


class Question:
    def __init__(self, element, category):
        self.category = category
        self.kind = element.get("type")
        self.name = element.findtext("name/text")
        self.html = element.findtext("questiontext/text")
        self.solution = element.findtext("generalfeedback/text")
        self.pictures = list(_pictures(element))
        if self.kind == "cloze":
            self.boxes = [
                (float(found[1]), _alternatives(found[2], found[3])) for found in BOX.finditer(self.html)
            ]
            self.html = BOX.sub("_____", self.html)
            assert "{#" not in self.html
            self.marks = sum(weight for weight, _ in self.boxes)
        else:
            assert self.kind == "numerical" or element.findtext("single") == "true"
            assert element.findtext("shuffleanswers") in (None, "false")
            self.marks = float(element.findtext("defaultgrade"))
            self.boxes = [(self.marks, list(map(_answer, element.findall("answer"))))]
        self.code = as_text(self.html).split()[0]

    def _matched(self, responses):
        for (weight, answers), response in zip(self.boxes, responses, strict=True):
            if response and (answer := next((each for each in answers if each.matches(response)), None)):
                yield weight, answer

    def score(self, responses):
        return sum(weight * answer.fraction for weight, answer in self._matched(responses))

    def feedback(self, responses):
        return "".join(answer.feedback for _, answer in self._matched(responses))

    def summary(self, responses):
        """The cell of the Responses report."""
        texts = [
            next((as_text(a.text) for a in answers if a.tolerance is None and a.matches(response)), response)
            for (_, answers), response in zip(self.boxes, responses, strict=True)
        ]
        if not any(responses):
            return "-"
        if self.kind != "cloze":
            return texts[0]
        return "; ".join(f"part {number}: {text}" for number, text in enumerate(texts, start=1))


def _answer(element):
    percent, tolerance = float(element.get("fraction")), element.findtext("tolerance")
    assert any(abs(abs(percent) - listed) < 0.001 for listed in LISTED), "this fails the whole import"
    return Answer(
        element.findtext("text"),
        percent / 100,
        element.findtext("feedback/text"),
        tolerance and float(tolerance),
    )


def _alternatives(kind, written):
    assert kind in ("NUMERICAL", "MULTICHOICE")
    answers = []
    for alternative in written.split("~"):
        share, text, feedback = ALTERNATIVE.fullmatch(alternative).groups("")
        fraction = 1 if share == "=" else float(share.strip("%") or 0) / 100
        feedback = unescape(feedback).replace("\\}", "}").replace("\\#", "#")
        text, _, tolerance = text.partition(":")
        answers.append(Answer(text, fraction, feedback, float(tolerance) if kind == "NUMERICAL" else None))
    return answers


def _pictures(question):
    """A picture shows only if its file is beside the text that uses it."""
    for text in question.iter("text"):
        files = {file.get("name"): b64decode(file.text) for file in text.getparent().findall("file")}
        for name in re.findall(r'@@PLUGINFILE@@/?([^"]*)', text.text or ""):
            yield files[name]


def read(path):
    """Questions by their codes."""
    questions, category = {}, None
    for element in etree.parse(path).getroot():
        if element.get("type") == "category":
            levels = re.split("(?<!/)/(?!/)", element.findtext("category/text"))
            category = tuple(level.replace("//", "/").strip() for level in levels)
        else:
            question = Question(element, category)
            assert questions.setdefault(question.code, question) is question
    return questions
