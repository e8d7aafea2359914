"""Blueprints: what a paper is to hold, before any question is chosen."""

import re
from fractions import Fraction
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from gatesmith.errors import GatesmithError, did_you_mean
from gatesmith.grading.parts import Kind
from gatesmith.grading.schemes import GATE, Scheme
from gatesmith.papers.blueprint_values import read_markdown, read_minutes, read_picture, read_scheme
from gatesmith.papers.paper import Cover, Section, Written
from gatesmith.questions.bank import SUFFIXES, shipped_folder
from gatesmith.questions.documents import Entry, parse_document, read_text
from gatesmith.questions.reading.outline import DIFFICULTIES, read_marks

MAX_QUESTIONS = 300
MAX_LINES = 30
_LONGEST_TITLE = 200

_KEYS = (
    "format",
    "title",
    "subtitle",
    "institution",
    "logo",
    "duration",
    "page",
    "instructions",
    "scheme",
    "sections",
)
_SECTION_KEYS = ("title", "code", "instructions", "shuffle", "questions")
_BY_COUNT = ("count", "topic", "kind", "marks", "difficulty", "parts")
_BY_ID = ("id", "kind", "marks")
_WRITTEN = ("written", "marks", "solution", "figure", "lines")
_CODE = re.compile(r"[A-Z][A-Z0-9]{0,5}")


class Request(Struct, frozen=True):
    """One entry under a section's `questions`. An empty tuple, or None, allows anything.

    With `question` or `written`, `marks` says what it is worth; otherwise it narrows the choice.
    """

    section: Section
    line: int | None = None
    count: int = 1
    question: str = ""
    written: Written | None = None
    topics: tuple[str, ...] = ()
    kinds: tuple[Kind, ...] = ()
    marks: Fraction | None = None
    difficulties: tuple[str, ...] = ()
    parts: bool | None = None


class Blueprint(Struct, frozen=True):
    cover: Cover
    scheme: Scheme
    sections: tuple[Section, ...]
    requests: tuple[Request, ...]
    path: str = "blueprint"


def shipped_blueprints() -> dict[str, Path]:
    return {path.stem: path for path in sorted((shipped_folder() / "blueprints").glob("*.yaml"))}


def load_blueprint(name: str) -> Blueprint:
    """The blueprint in this file, or else the shipped one of this name."""
    path, shipped = Path(name), shipped_blueprints()
    if name in shipped and not path.is_file():
        path = shipped[name]
    elif not path.exists() and not name.lower().endswith(SUFFIXES):
        hint = f"{did_you_mean(name, shipped)} Give a YAML file, or one of {', '.join(shipped)}."
        raise GatesmithError(f"There is no blueprint '{name[:80]}'.", hint=hint.strip())
    return parse_blueprint(read_text(path), str(path), path.parent)


def parse_blueprint(text: str, path: str = "blueprint", folder: Path | None = None) -> Blueprint:
    """`path` names it in messages. Its logo and figures lie in `folder`; without one, no file is read."""
    keys = parse_document(text, path).mapping(_KEYS, required=("title", "sections"))
    if "format" in keys and keys["format"].text() != "1":
        raise keys["format"].error("Only blueprints of format 1 can be read.", "Upgrade Gatesmith.")
    instructions = keys["instructions"].items() if "instructions" in keys else []
    cover = Cover(
        title=_title(keys["title"]),
        institution=_title(keys.get("institution")),
        subtitle=_title(keys.get("subtitle")),
        minutes=read_minutes(keys["duration"]) if "duration" in keys else None,
        instructions=tuple(map(read_markdown, instructions)),
        logo=read_picture(keys["logo"], folder, "Logo") if "logo" in keys else None,
        page=keys["page"].one_of("a4", "letter") if "page" in keys else "a4",
    )
    sections: list[Section] = []
    requests: list[Request] = []
    for entry in keys["sections"].items():
        sections.append(_section(entry, sections))
        requests += (_request(wanted, sections[-1], folder) for wanted in _wanted(entry))
        if sum(request.count for request in requests) > MAX_QUESTIONS:
            raise entry.error(f"A paper may have at most {MAX_QUESTIONS} questions.")
    if not sections:
        raise keys["sections"].error("'sections' is empty.", "Start each section with '- title:'.")
    scheme = read_scheme(keys["scheme"]) if "scheme" in keys else GATE
    return Blueprint(cover, scheme, tuple(sections), tuple(requests), path)


def _title(entry: Entry | None) -> str:
    text = " ".join(entry.text().split()) if entry else ""
    if entry and len(text) > _LONGEST_TITLE:
        raise entry.error(f"'{entry.key}' is longer than {_LONGEST_TITLE} characters.")
    return text


def _section(entry: Entry, earlier: list[Section]) -> Section:
    keys = entry.mapping((*_SECTION_KEYS, *_BY_COUNT))
    code = keys["code"].text().upper() if "code" in keys else f"S{len(earlier) + 1}"
    if not _CODE.fullmatch(code):
        raise keys["code"].error("A section's code is a letter and up to five letters or digits, as 'GA'.")
    if any(section.code == code for section in earlier):
        raise keys.get("code", entry).error(f"Another section has the code '{code}'.", "Give each its own.")
    return Section(
        code,
        _title(keys.get("title")),
        read_markdown(keys["instructions"]) if "instructions" in keys else "",
        keys["shuffle"].boolean() if "shuffle" in keys else True,
    )


def _wanted(section: Entry) -> list[Entry]:
    """A section's `questions`, or the one request that it may hold directly."""
    keys = section.mapping()
    own = {key: entry for key, entry in keys.items() if key in _BY_COUNT}
    if "questions" not in keys and "count" in own:
        return [Entry(own, section.path, own["count"].line)]
    if "questions" not in keys or not keys["questions"].items():
        hint = "List them under 'questions', or give a 'count'."
        raise section.error("This section asks for no questions.", hint)
    for key, entry in own.items():
        raise entry.error(f"'{key}' cannot stand beside 'questions'.", "Move it into the entries below.")
    return keys["questions"].items()


def _request(entry: Entry, section: Section, folder: Path | None) -> Request:
    if not entry.is_mapping:
        return Request(section, entry.line, question=entry.text())
    present = entry.mapping()
    keys = entry.mapping(_WRITTEN if "written" in present else _BY_ID if "id" in present else _BY_COUNT)
    request = Request(
        section,
        entry.line,
        kinds=tuple(kind.one_of("mcq", "msq", "nat") for kind in _several(keys, "kind")),
        marks=read_marks(keys) if "marks" in keys else None,
    )
    if "written" in keys:
        if request.marks is None:
            raise entry.error("A written question needs 'marks'.")
        return replace(request, written=_written(keys, folder))
    if "id" in keys:
        return replace(request, question=keys["id"].text())
    if "count" not in keys:
        raise entry.error("This entry needs 'count', 'id' or 'written'.")
    return replace(
        request,
        count=keys["count"].integer(1, MAX_QUESTIONS),
        topics=tuple(topic.text() for topic in _several(keys, "topic")),
        difficulties=tuple(level.one_of(*DIFFICULTIES) for level in _several(keys, "difficulty")),
        parts=keys["parts"].boolean() if "parts" in keys else None,
    )


def _several(keys: dict[str, Entry], key: str) -> list[Entry]:
    """A list, or words with commas between them."""
    if key not in keys:
        return []
    words = [
        Entry(word, entry.path, entry.line, key)
        for entry in keys[key].items()
        for word in entry.text().split(",")
        if word.strip()
    ]
    if not words:
        raise keys[key].error(f"'{key}' is empty.", "Give it a value, or remove it.")
    return words


def _written(keys: dict[str, Entry], folder: Path | None) -> Written:
    return Written(
        read_markdown(keys["written"]),
        read_markdown(keys["solution"]) if "solution" in keys else "",
        read_picture(keys["figure"], folder, "Figure") if "figure" in keys else None,
        keys["lines"].integer(0, MAX_LINES) if "lines" in keys else 0,
    )
