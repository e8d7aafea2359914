"""The manual's examples run, and its links lead somewhere."""

import doctest
import json
import re
import shlex
from importlib.resources import files
from pathlib import Path

import jsonschema
import pytest
import yaml

from gatesmith.questions.model import WARNINGS
from gatesmith.questions.reading.file import KEYS
from gatesmith.questions.reading.parts import OPTION_KEYS, PART_KEYS
from gatesmith.questions.reading.steps import STEP_KEYS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SCHEMA = json.loads((files("gatesmith.templates") / "question.schema.json").read_text(encoding="utf-8"))


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def test_the_tutorial(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sections = {}
    commands = 0
    for info, body in re.findall(
        r"^```(.+?)\n(.*?)^```", page("writing-questions.md"), re.MULTILINE | re.DOTALL
    ):
        if info.startswith("yaml"):
            sections |= {section.partition(":")[0]: section for section in re.split(r"(?m)^(?=\w)", body)}
            Path("tank-outflow.yaml").write_text("".join(sections.values()), encoding="utf-8")
            continue
        for session in body.split("$ gatesmith ")[1:]:
            command, *lines = session.splitlines()
            output = cli(*shlex.split(command)).out
            assert [line for line in lines if line not in output] == [], output
            commands += 1
    assert commands == 6


def test_the_library_example():
    result = doctest.testfile(str(ROOT / "docs" / "commands.md"), module_relative=False, encoding="utf-8")
    assert (result.failed, result.attempted > 0) == (0, True)


def test_the_schema_and_the_reference_have_the_loaders_keys():
    shapes = {name: set(shape.get("properties", ())) for name, shape in SCHEMA["definitions"].items()}
    assert set(SCHEMA["properties"]) == set(KEYS)
    assert set(SCHEMA["properties"]["waive"]["properties"]) == set(WARNINGS)
    assert (shapes["step"], shapes["part"], shapes["option"]) == (
        set(STEP_KEYS),
        set(PART_KEYS),
        set(OPTION_KEYS),
    )
    reference = page("question-files.md")
    assert [
        key for key in (*KEYS, *STEP_KEYS, *OPTION_KEYS) if not re.search(rf"\b{key}[`:]", reference)
    ] == []


def test_the_schema_takes_the_bank_and_refuses_a_slip(bank):
    validator = jsonschema.Draft7Validator(SCHEMA)
    for question_id in bank:
        text = Path(bank.place(question_id)[0]).read_text(encoding="utf-8")
        validator.validate(yaml.load(text, yaml.CSafeLoader))
    assert not validator.is_valid({"let": {"V": {"iss": "1"}}})


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links(path):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [target for target in targets if not (path.parent / target).exists()] == []


def test_the_manual_imports_nothing_private():
    private = re.compile(r"(?:from|import) gatesmith\.\w")
    assert [path.name for path in PAGES if private.search(path.read_text(encoding="utf-8"))] == []
