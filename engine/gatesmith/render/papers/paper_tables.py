"""A paper's tables: each set's answer key, and the sheet on which responses are entered."""

from collections.abc import Iterable, Iterator

from gatesmith.papers.paper import Candidate, Paper, PaperSet
from gatesmith.render.marking_rules import exact_marks

_KEY_HEADER = ("Q. No.", "Question Type", "Section", "Key/Range", "Marks", "Unit", "Item", "Question ID")
RESPONSE_HEADER = ("roll", "name", "set", "revision")


def key_rows(paper_set: PaperSet) -> list[dict[str, str]]:
    """GATE's own five columns, then what an instructor needs to find a question again."""
    rows = []
    for column in paper_set.columns:
        item = paper_set.paper.by_id[column.item]
        part = None if item.written else paper_set.variants[item.id].answers[column.part]
        cells = (
            column.label.removeprefix("Q"),
            column.kind.upper() if part else "Written",
            item.section,
            str(part.key) if part else "",
            exact_marks(column.marks),
            part.unit if part and part.kind == "nat" else "",
            item.id,
            item.question,
        )
        rows.append(dict(zip(_KEY_HEADER, cells, strict=True)))
    return rows


def key_table(paper_set: PaperSet) -> Iterator[list[str]]:
    yield [*_KEY_HEADER, "Set", "Revision"]
    for row in key_rows(paper_set):
        yield [*row.values(), paper_set.code, paper_set.paper.revision_code]


def response_table(paper: Paper, labels: Iterable[str], students: Iterable[Candidate]) -> Iterator[list[str]]:
    """A row for each student, with a blank under each of the labels that any set has."""
    columns = sorted(set(labels), key=lambda label: (int("".join(filter(str.isdigit, label))), label))
    yield [*RESPONSE_HEADER, *columns]
    for student in students:
        yield [student.roll, student.name, student.set, paper.revision_code, *[""] * len(columns)]
