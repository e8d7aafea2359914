"""Import and marking in Canvas's Classic Quizzes, as its source has them. It reads only the exported file."""

import re
from decimal import Decimal
from zipfile import ZipFile

from lxml import etree

from exports.moodle_rules import as_text


class Item:
    def __init__(self, element, group, pictures):
        facts = {field[0].text: field[1].text for field in element.iter("{*}qtimetadatafield")}
        self.kind = facts["question_type"]
        assert self.kind in ("numerical_question", "multiple_choice_question")
        assert group.findtext(".//{*}selection_number") == "1"
        self.group = group.get("ident")
        self.marks = float(group.findtext(".//{*}points_per_item"))
        self.html = element.findtext("{*}presentation/{*}material/{*}mattext")
        self.notes = {e.get("ident"): e.findtext(".//{*}mattext") for e in element.iter("{*}itemfeedback")}
        self.conditions = list(element.iter("{*}respcondition"))
        self.choices = {}
        for label in element.iterfind(".//{*}render_choice/{*}response_label"):
            text = as_text(label.findtext(".//{*}mattext"))
            self.choices[text[1] if text.startswith("(") else text.replace(", ", ";")] = label.get("ident")
        whole = "".join(text.text for text in element.iter("{*}mattext"))
        self.pictures = [pictures[name] for name in re.findall('src="%24IMS-CC-FILEBASE%24/([^"]*)', whole)]

    def _is_right(self, response):
        if self.choices:
            scoring = (each for each in self.conditions if each.findtext("{*}setvar") == "100")
            return self.choices[response] == next(scoring).findtext(".//{*}varequal")
        # The student does as the question says.
        power = re.search(r"Multiply your answer by.*?10\^\{([0-9]+)\}", self.html)
        typed = Decimal(response).scaleb(int(power[1]) if power else 0)
        # Every range is imported as right, whatever score it sets, and its ends pass through floats.
        ranges = [[c.findtext(f".//{{*}}{end}") for end in ("vargte", "varlte")] for c in self.conditions]
        return any(
            Decimal(repr(float(low))) <= typed <= Decimal(repr(float(high))) for low, high in ranges if low
        )

    def score(self, response):
        return self.marks if response and self._is_right(response) else 0

    def feedback(self, response):
        if not response or self._is_right(response):
            return ""
        return self.notes.get(f"{self.choices[response]}_fb" if self.choices else "general_incorrect_fb", "")


class Question:
    """The items that print one code: one for each part."""

    def __init__(self, items):
        self.items = items
        self.html = items[-1].html
        self.solution = items[0].notes["general_fb"]
        self.marks = sum(item.marks for item in items)
        self.pictures = [picture for item in items for picture in item.pictures]

    def score(self, responses):
        return sum(item.score(response) for item, response in zip(self.items, responses, strict=True))

    def feedback(self, responses):
        return "".join(item.feedback(response) for item, response in zip(self.items, responses, strict=True))


def read(path):
    """Questions by their codes."""
    with ZipFile(path) as package:
        files = {}
        for resource in etree.fromstring(package.read("imsmanifest.xml")).iter("{*}resource"):
            name = resource.find("{*}file").get("href")
            files.setdefault(resource.get("type"), {})[name] = package.read(name)
    (quiz,) = map(etree.fromstring, files["imsqti_xmlv1p2"].values())
    idents = quiz.xpath("//*[local-name() = 'item' or local-name() = 'section']/@ident")
    assert len(idents) == len(set(idents))
    by_code = {}
    for element in quiz.iter("{*}item"):
        item = Item(element, element.getparent(), files.get("webcontent", {}))
        by_code.setdefault(as_text(item.html).split()[0], []).append(item)
    return {code: Question(items) for code, items in by_code.items()}
