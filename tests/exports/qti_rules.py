"""QTI 2.1 items, scored by pyslet."""

from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest
from lxml import etree
from pyslet.qtiv2.variables import ItemSessionState
from pyslet.qtiv2.xml import QTIDocument

SCHEMAS = Path(__file__).parents[3] / "shared" / "qti-schema"


def parse(xml):
    document = QTIDocument()
    document.read(src=BytesIO(xml))
    return document


class Question:
    def __init__(self, xml, files):
        self._item = parse(xml).root
        root = etree.fromstring(xml)
        self.html = etree.tostring(root.find("{*}itemBody"), encoding="unicode")
        self._notes = {
            (note.get("outcomeIdentifier"), note.get("identifier")): etree.tostring(note, encoding="unicode")
            for note in root.iter("{*}modalFeedback")
        }
        self._inputs = list(root.iter("{*}textEntryInteraction", "{*}choiceInteraction"))
        self.pictures = [files[image.get("src")] for image in root.iter("{*}img")]
        blank = self._sit([""] * len(self._inputs))
        self.marks = blank["MAXSCORE"].value
        self.solution = self._notes["SOLUTION", blank["SOLUTION"].value]

    def _sit(self, responses):
        state = ItemSessionState(self._item)
        state.begin_session()
        for element, response in zip(self._inputs, responses, strict=True):
            if not response:
                continue
            if choices := {"".join(each.itertext())[1]: each.get("identifier") for each in element}:
                chosen = [choices[label] for label in response.split(";")]
                response = chosen[0] if element.get("maxChoices") == "1" else chosen[::-1]
            else:
                # pyslet's own reading of 2.321E+2 is a float too high.
                response = float(response)
            state[element.get("responseIdentifier")].set_value(response)
        state.end_attempt()
        return state

    def score(self, responses):
        return self._sit(responses)["SCORE"].value

    def feedback(self, responses):
        state = self._sit(responses)
        shown = (key for key in self._notes if key[0] != "SOLUTION" and state[key[0]].value == key[1])
        return "".join(map(self._notes.get, shown))


def read(path):
    """Questions by their codes. An item sees only the files that the manifest lists for it."""
    questions = {}
    with ZipFile(path) as package:
        for resource in etree.fromstring(package.read("imsmanifest.xml")).iter("{*}resource"):
            files = {file.get("href"): package.read(file.get("href")) for file in resource.iter("{*}file")}
            if resource.get("type") == "imsqti_item_xmlv2p1":
                questions[resource.get("identifier")] = Question(files[resource.get("href")], files)
    return questions


def schema(name="qtiv2p1/imsqti_v2p1.xsd"):
    if not (SCHEMAS / name).is_file():
        pytest.skip("The QTI schemas are not beside this checkout.")
    return etree.XMLSchema(etree.parse(SCHEMAS / name))


def validate(path):
    items, manifest = schema(), schema("imscp_v1p1.xsd")
    with ZipFile(path) as package:
        for name in package.namelist():
            if name.endswith(".xml"):
                (manifest if name == "imsmanifest.xml" else items).assertValid(etree.XML(package.read(name)))
