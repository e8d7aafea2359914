"""The Typst source of a bubble sheet, and whether its grids can hold a set's keys."""

import re
from decimal import Decimal

from gatesmith.grading.keys import Key, round_half_up
from gatesmith.papers.paper import PaperSet
from gatesmith.render.papers import sheet_geometry as geometry
from gatesmith.render.papers.paper_documents import Copy, Data, front_matter
from gatesmith.render.papers.sheet_code import SheetCode, token
from gatesmith.render.papers.sheet_geometry import NUMBER_LENGTH, Field, roll_symbols, sheet_pages, slots_of
from gatesmith.render.typesetter import document_source

_DARK_RUN = re.compile(b"\x01+")


def sheet_source(copy: Copy) -> str:
    paper, student = copy.paper_set.paper, copy.student
    pages = []
    for number, fields in enumerate(sheet_pages(slots_of(copy.paper_set)), start=1):
        who = token(student.roll) if student else ""
        code = SheetCode(
            geometry.VERSION, paper.id, paper.revision_code, token(copy.paper_set.code), number, who
        )
        pages.append({"code": _qr(str(code)), "fields": list(map(_field, fields))})
    sheet = {
        "size": (geometry.WIDTH, geometry.HEIGHT),
        "corners": geometry.CORNERS,
        "corner_side": geometry.CORNER_SIDE,
        "radius": geometry.RADIUS,
        "code_box": tuple(geometry.CODE_BOX),
        "roll": roll_symbols(student.roll) if student else "",
        "pages": pages,
    }
    return document_source("sheet", front_matter(copy) | {"sheet": sheet})


def _qr(text: str) -> Data:
    """The dark modules, as runs of (column, row, length)."""
    import segno

    rows = segno.make_qr(text, error="m").matrix
    runs = [(m.start(), y, len(m[0])) for y, row in enumerate(rows) for m in _DARK_RUN.finditer(bytes(row))]
    return {"modules": len(rows), "runs": runs}


def _field(field: Field) -> Data:
    """Places count from the field's own corner, so that Typst sets each kind of grid only once."""
    left, top, _, _ = field.area

    def place(x: float, y: float) -> tuple[float, float]:
        return round(x - left, 2), round(y - top, 2)

    groups = [
        {
            "start": place(group[0].x, group[0].y),
            "step": (round(group[1].x - group[0].x, 2), round(group[1].y - group[0].y, 2))
            if len(group) > 1
            else (0, 0),
            "symbols": "".join(bubble.symbol for bubble in group),
        }
        for group in field.groups
    ]
    boxes = [(*place(box.x, box.y), box.width, box.height) for box in field.boxes]
    at = round(left, 2), round(top, 2)
    return {"label": field.label, "kind": field.kind, "at": at, "groups": groups, "boxes": boxes}


def as_bubbled(value: Decimal) -> str | None:
    """The value with as many decimals as the grid has room for, or None if it is too large for it."""
    for decimals in reversed(range(NUMBER_LENGTH)):
        text = f"{round_half_up(value, decimals).copy_abs():f}"
        text = text.removeprefix("0") if "." in text else text
        if len(text) <= NUMBER_LENGTH:
            return "-" * (value < 0) + text
    return None


def _fits(key: Key) -> bool:
    """Whether a student with the right value, who rounds it to fit, is inside the range."""
    if key.marks_to_all or key.value is None:
        return True
    text = as_bubbled(key.value)
    return text is not None and key.covers(Decimal(text))


def grid_warnings(paper_set: PaperSet) -> list[str]:
    """A sentence for each question with a key that cannot be bubbled. It is the same for every set."""
    return [
        f"In at least one set, the answer to '{item.question}' ({item.id}) cannot be bubbled within its "
        f"range: the answer sheet holds {NUMBER_LENGTH} characters and a sign. If you use the sheets, ask "
        f"for it in another unit, or replace it with --swap {item.id}."
        for _, item, variant in paper_set.numbered()
        if variant and not all(_fits(part.key) for part in variant.answers.values() if part.kind == "nat")
    ]
