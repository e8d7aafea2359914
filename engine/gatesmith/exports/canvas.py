"""A quiz for Canvas, in its dialect of QTI 1.2: a question group for each pool."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import IO
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from gatesmith.exports.archives import Archive
from gatesmith.exports.canvas_items import DECIMALS_KEPT, decimals_in, item, shift_of
from gatesmith.exports.content import Content
from gatesmith.exports.elements import as_xml, node, tags_of
from gatesmith.exports.forms import Form, number_text
from gatesmith.exports.pools import Pool
from gatesmith.papers.paper import Paper


def write(file: IO[bytes], paper: Paper, pools: Iterable[Pool]) -> None:
    quiz = f"quiz_{paper.id}"
    wrappers = [
        tags_of(node("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")),
        tags_of(node("assessment", ident=quiz, title=paper.cover.title)),
        tags_of(node("section", ident="root_section")),
    ]
    with ZipFile(file, "w") as zipped:
        archive = Archive(zipped)
        content = Content(
            lambda picture: f"%24IMS-CC-FILEBASE%24/{archive.add_picture(picture)}", ("$$", "$$")
        )
        with archive.long_xml(f"{quiz}/{quiz}.xml") as questions:
            questions.writelines(start for start, _ in wrappers)
            for pool in pools:
                questions.writelines(_groups(pool, quiz, content))
            questions.writelines(end for _, end in reversed(wrappers))
        archive.add_xml(f"{quiz}/assessment_meta.xml", as_xml(_settings(paper, quiz)))
        archive.add_xml("imsmanifest.xml", as_xml(_manifest(quiz, archive.pictures)))


def losses(form: Form) -> Iterator[str]:
    for field in form.fields:
        if field.miss:
            yield "Canvas has no negative marking: a wrong answer scores 0."
        if field.part.kind == "msq":
            yield "Check boxes would give part marks, so a multi-select is one choice among all combinations."
        if any(0 < choice.marks < field.marks for choice in field.choices):
            yield "A partly right multi-select scores 0."
        if field.part.kind == "nat":
            yield "Only a plain number can be typed, with no unit or fraction."
            if shift_of(field):
                yield f"Canvas may keep only {DECIMALS_KEPT} decimals, so small answers are scaled up."
            elif decimals_in(field) > DECIMALS_KEPT:
                yield f"Canvas may round the ends of a range to {DECIMALS_KEPT} decimals."
        if field.mistakes:
            yield "A wrong number is not diagnosed: its feedback lists all the known mistakes."
    if form.variant.parts:
        yield "Each part is a question with its own numbers: nothing is carried forward or linked."


def _groups(pool: Pool, quiz: str, content: Content) -> Iterator[bytes]:
    """A Canvas question takes one number, so there is a group for each part."""
    title = pool.item.title or pool.item.question
    groups: dict[tuple[str, Fraction], list[bytes]] = {}
    for form in pool.forms:
        for field in form.fields:
            written = as_xml(item(form, field, title, quiz, content))
            groups.setdefault((f"Q{pool.number}{field.letter}", field.marks), []).append(written)
    for (label, marks), items in groups.items():
        points = node("selection_extension", node("points_per_item", number_text(marks)))
        selection = node("selection_ordering", node("selection", node("selection_number", "1"), points))
        start, end = tags_of(node("section", selection, ident=f"{quiz}_{label}", title=f"{label} {title}"))
        yield from (start, *items, end)


def _settings(paper: Paper, quiz: str) -> Element:
    settings = {
        "title": paper.cover.title,
        "description": "",
        "shuffle_answers": "false",
        "scoring_policy": "keep_highest",
        "quiz_type": "assignment",
        "points_possible": number_text(paper.marks),
        "allowed_attempts": "1",
    } | ({"time_limit": str(paper.cover.minutes)} if paper.cover.minutes else {})
    children = (node(tag, value) for tag, value in settings.items())
    return node("quiz", children, identifier=quiz, xmlns="http://canvas.instructure.com/xsd/cccv1p0")


def _manifest(quiz: str, pictures: Iterable[str]) -> Element:
    def resource(identifier: str, kind: str, path: str) -> Element:
        return node("resource", node("file", href=path), identifier=identifier, type=kind, href=path)

    needs = node("file", href=f"{quiz}/{quiz}.xml"), node("dependency", identifierref=f"{quiz}_meta")
    settings = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
    return node(
        "manifest",
        node("metadata", node("schema", "IMS Content"), node("schemaversion", "1.1.3")),
        node("organizations"),
        node(
            "resources",
            node("resource", needs, identifier=quiz, type="imsqti_xmlv1p2"),
            resource(f"{quiz}_meta", settings, f"{quiz}/assessment_meta.xml"),
            (resource(f"{quiz}_image_{at}", "webcontent", path) for at, path in enumerate(pictures)),
        ),
        identifier=f"{quiz}_manifest",
        xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
    )
