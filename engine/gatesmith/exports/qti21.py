"""A QTI 2.1 package: an item for each variant, and a test that selects one from each pool."""

from collections.abc import Iterable, Iterator
from typing import IO
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from gatesmith.exports.archives import Archive
from gatesmith.exports.content import Content
from gatesmith.exports.elements import Child, as_xml, node, tags_of
from gatesmith.exports.forms import Form, number_text
from gatesmith.exports.pictures import Picture
from gatesmith.exports.pools import Pool
from gatesmith.exports.qti21_items import NAMESPACE, assessment_item, outcome
from gatesmith.papers.paper import Paper

_TEST = "test.xml"


def write(file: IO[bytes], paper: Paper, pools: Iterable[Pool]) -> None:
    about = node("metadata", node("schema", "QTIv2.1 Package"), node("schemaversion", "1.0.0"))
    root = node("manifest", about, node("organizations"), identifier=f"manifest-{paper.id}")
    root.set("xmlns", "http://www.imsglobal.org/xsd/imscp_v1p1")
    start, end = tags_of(root)
    with ZipFile(file, "w") as zipped, (archive := Archive(zipped)).long_xml("imsmanifest.xml") as manifest:
        manifest.write(start + b"<resources>\n")
        codes: dict[str, list[str]] = {}
        for _, item, forms in pools:
            for form in forms:
                manifest.write(as_xml(_add_item(archive, form, item.title or item.question)))
                codes.setdefault(item.id, []).append(form.code)
        archive.add_xml(_TEST, as_xml(_test(paper, codes)))
        needs = (node("dependency", identifierref=code) for own in codes.values() for code in own)
        files = node("file", href=_TEST)
        test = node("resource", files, needs, identifier="test", type="imsqti_test_xmlv2p1", href=_TEST)
        manifest.write(as_xml(test) + b"</resources>\n" + end)


def losses(form: Form) -> Iterator[str]:
    yield "The marking is in each item's response processing, which some importers replace with their own."
    if any(field.part.kind == "nat" for field in form.fields):
        yield "Only a plain number can be typed, with no unit or fraction."
    if any(field.miss for field in form.fields):
        yield "Whether a total below zero reaches the gradebook depends on the LMS."
    if form.variant.follow == "carry":
        yield "An error carried forward from an earlier part earns nothing."


def _add_item(archive: Archive, form: Form, title: str) -> Element:
    """Its entry in the manifest. Items lie at the top, since not every importer follows `..` to a picture."""
    name = f"{form.code}.xml"
    paths = {name: None}

    def store(picture: Picture) -> str:
        path = archive.add_picture(picture)
        paths[path] = None
        return path

    archive.add_xml(name, as_xml(assessment_item(form, title, Content(store))))
    files = (node("file", href=path) for path in paths)
    return node("resource", files, identifier=form.code, type="imsqti_item_xmlv2p1", href=name)


def _test(paper: Paper, codes: dict[str, list[str]]) -> Element:
    def pool(item_id: str, title: str) -> Element:
        items = (node("assessmentItemRef", identifier=code, href=f"{code}.xml") for code in codes[item_id])
        return _section(item_id, title, False, node("selection", select="1"), items)

    sections = (
        _section(f"section-{section.code}", section.title or paper.cover.title, True, pools)
        for section in paper.sections
        if (pools := [pool(i.id, i.title or i.question) for i in paper.items if i.section == section.code])
    )
    minutes = paper.cover.minutes
    total = node("sum", node("testVariables", variableIdentifier="SCORE"))
    return node(
        "assessmentTest",
        outcome("SCORE", "float", "0"),
        outcome("MAXSCORE", "float", number_text(paper.marks)),
        node("timeLimits", maxTime=str(60 * minutes)) if minutes else None,
        # Answers are submitted together, so that no solution shows while the test is being sat.
        node(
            "testPart", sections, identifier="part", navigationMode="nonlinear", submissionMode="simultaneous"
        ),
        node("outcomeProcessing", node("setOutcomeValue", total, identifier="SCORE")),
        xmlns=NAMESPACE,
        identifier=f"test-{paper.id}",
        title=paper.cover.title,
    )


def _section(identifier: str, title: str, visible: bool, *children: Child) -> Element:
    return node(
        "assessmentSection", children, identifier=identifier, title=title, visible=str(visible).lower()
    )
