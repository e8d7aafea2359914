"""The paper form's contents. They stay text, as typed, and become a blueprint by way of its YAML."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, Literal

import yaml
from msgspec import Struct, field
from msgspec.structs import asdict

from gatesmith.errors import GatesmithError
from gatesmith.markup.escaping import strip_controls
from gatesmith.papers.blueprint import Blueprint, Request, parse_blueprint

MAX_SECTIONS = 12
# A row has up to seven fields, and Django takes a thousand.
MAX_ROWS = 120

RowType = Literal["topic", "named", "written"]
_ROW_TYPES: tuple[RowType, ...] = ("topic", "named", "written")
_KEYS = {
    "topic": ("count", "topic", "kind", "marks", "difficulty", "parts"),
    "named": ("id", "kind", "marks"),
    "written": ("written", "marks", "lines", "solution"),
}
_COVER = ("title", "subtitle", "institution", "duration", "page", "scheme")
_LINES = re.compile(r"\bline(s?) (\d+(?:, \d+)*)")


class Row(Struct):
    """The fields are a blueprint's keys. `type` says which of them the form shows."""

    type: RowType
    count: str = ""
    topic: str = ""
    kind: str = ""
    marks: str = ""
    difficulty: str = ""
    parts: str = ""
    id: str = ""
    written: str = ""
    lines: str = ""
    solution: str = ""


class PlanSection(Struct):
    title: str = ""
    code: str = ""
    shuffle: bool = True
    rows: list[Row] = []


class Plan(Struct):
    """`instructions` has one a line. With `own_only`, rows by topic draw on the owner's uploads alone."""

    title: str = ""
    subtitle: str = ""
    institution: str = ""
    duration: str = ""
    page: str = "a4"
    scheme: str = "gate"
    instructions: str = ""
    own_only: bool = False
    sections: list[PlanSection] = field(default_factory=lambda: [PlanSection(rows=[new_row("topic")])])

    @property
    def rows(self) -> list[Row]:
        return [row for section in self.sections for row in section.rows]


class Refusal(GatesmithError):
    """`row` counts from 1 through all the sections, and is None if the fault is in no row."""

    def __init__(self, message: str, hint: str, row: int | None) -> None:
        super().__init__(message, hint=hint)
        self.row = row


def new_row(row_type: RowType) -> Row:
    return Row(row_type, count="5") if row_type == "topic" else Row(row_type)


def plan_of_blueprint(blueprint: Blueprint) -> Plan:
    cover = blueprint.cover
    sections = [
        PlanSection(
            section.title,
            "" if section.code == f"S{number}" else section.code,
            section.shuffle,
            [_row_of(request) for request in blueprint.requests if request.section == section],
        )
        for number, section in enumerate(blueprint.sections, start=1)
    ]
    return Plan(
        *(cover.title, cover.subtitle, cover.institution, str(cover.minutes or ""), cover.page),
        scheme=blueprint.scheme.name,
        instructions="\n".join(cover.instructions),
        sections=sections,
    )


def _row_of(request: Request) -> Row:
    kind, marks = ", ".join(sorted(request.kinds)), str(request.marks or "")
    if written := request.written:
        lines = str(written.lines)
        return Row("written", marks=marks, written=written.text, lines=lines, solution=written.solution)
    if request.question:
        return Row("named", id=request.question, kind=kind, marks=marks)
    topics, levels = ", ".join(request.topics), ", ".join(request.difficulties)
    parts = {None: "", True: "yes", False: "no"}[request.parts]
    return Row("topic", str(request.count), topics, kind, marks, levels, parts)


def plan_of_questions(ids: Sequence[str]) -> Plan:
    if len(ids) > MAX_ROWS:
        raise GatesmithError(f"Tick at most {MAX_ROWS} questions.", hint="A row by topic can draw more.")
    return Plan(sections=[PlanSection(rows=[Row("named", id=name) for name in dict.fromkeys(ids)])])


def plan_of_form(form: Mapping[str, Any]) -> Plan:
    """Section 0's fields are `s0-title` and so on, and those of its first row `s0-r0-count`."""

    def text(name: str) -> str:
        return strip_controls(str(form.get(name, ""))).expandtabs(4).strip()

    plan = Plan(own_only="own_only" in form, sections=[])
    for name in (*_COVER, "instructions"):
        setattr(plan, name, text(name))
    while f"{(at := f's{len(plan.sections)}')}-title" in form:
        section = PlanSection(text(f"{at}-title"), text(f"{at}-code"), f"{at}-shuffle" in form, [])
        plan.sections.append(section)
        while row_type := _row_type(text(f"{(row := f'{at}-r{len(section.rows)}')}-type")):
            section.rows.append(Row(row_type, **{key: text(f"{row}-{key}") for key in _KEYS[row_type]}))
    return plan


def _row_type(word: str) -> RowType | None:
    return next((row_type for row_type in _ROW_TYPES if row_type == word), None)


def rearrange(plan: Plan, action: str) -> None:
    """One of the form's buttons: `section`, `topic 0`, `named 0`, `written 0`, `remove 0` or `remove 0 2`."""
    verb, *words = action.split() or [""]
    at = [int(word) for word in words if re.fullmatch("[0-9]{1,3}", word)]
    if verb != "remove" and (len(plan.rows) >= MAX_ROWS):
        raise GatesmithError(f"The form takes {MAX_ROWS} rows.", hint="A row by topic can draw many.")
    if verb == "section":
        if len(plan.sections) >= MAX_SECTIONS:
            raise GatesmithError(f"The form takes {MAX_SECTIONS} sections.")
        plan.sections.append(PlanSection(rows=[new_row("topic")]))
    elif not at or at[0] >= len(plan.sections):
        raise GatesmithError("There is no such section.")
    elif row_type := _row_type(verb):
        plan.sections[at[0]].rows.append(new_row(row_type))
    elif verb == "remove" and len(at) == 1:
        del plan.sections[at[0]]
    elif verb == "remove":
        del plan.sections[at[0]].rows[at[1] : at[1] + 1]


class PlanText:
    """A plan as the text of a blueprint, which remembers the row that each line came from."""

    def __init__(self, plan: Plan) -> None:
        self._lines: list[str] = []
        self._rows: dict[int, int] = {}
        cover: dict[str, object] = {name: getattr(plan, name) for name in _COVER}
        self._add(cover | {"instructions": [line for line in plan.instructions.split("\n") if line.strip()]})
        self._lines.append("sections:")
        number = 0
        for section in plan.sections:
            shuffle = "yes" if section.shuffle else "no"
            self._add([_filled({"title": section.title, "code": section.code, "shuffle": shuffle})], "  ")
            self._lines.append("    questions:")
            for row in section.rows:
                number, start = number + 1, len(self._lines)
                # The first key says what the row is, so it is written even when empty.
                self._add([{_KEYS[row.type][0]: ""} | _filled(asdict(row) | {"type": ""})], " " * 6)
                self._rows |= dict.fromkeys(range(start + 1, len(self._lines) + 1), number)
        self.text = "\n".join(self._lines) + "\n"
        self._plan = plan

    def _add(self, data: dict[str, object] | list[dict[str, object]], margin: str = "") -> None:
        data = _filled(data) if isinstance(data, dict) else data
        text = yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=10**6)
        self._lines += [margin + line for line in text.rstrip("\n").split("\n")]

    def blueprint(self) -> Blueprint:
        if not self._plan.title:
            raise GatesmithError("The paper needs a title.")
        if not self._plan.sections:
            raise GatesmithError("The paper has no section.", hint="Add one.")
        for number, section in enumerate(self._plan.sections, start=1):
            if not section.rows:
                raise GatesmithError(f"Section {number} is empty.", hint="Add a row to it, or remove it.")
        return parse_blueprint(self.text)

    def refusal(self, error: GatesmithError) -> Refusal:
        """The error with the form's rows in place of the blueprint's lines."""
        if error.path not in (None, "blueprint"):
            return Refusal(str(error), "", None)

        def as_rows(found: re.Match[str]) -> str:
            rows = [self._rows.get(int(line)) for line in found[2].split(", ")]
            return f"row{found[1]} {', '.join(map(str, rows))}" if all(rows) else found[0]

        row, message = self._rows.get(error.line or 0), _LINES.sub(as_rows, error.message)
        is_placed = row is None or f"row {row} " in message
        return Refusal(message if is_placed else f"Row {row}: {message}", error.hint, row)


def _filled(fields: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in fields.items() if value}
