"""Names, commands, flags and JSON shapes that were released. `tests/web/test_released.py` has the routes."""

import json

import pytest

import gatesmith
from released import surface

OWN = "--bank bank --seed 1"
DOCUMENTS = {
    "list": ["list"],
    "show": ["show pressure-drop --seed 7 --as mcq", f"show carried {OWN}"],
    "answer": [
        "answer pressure-drop --seed 7 --response 25.6",
        f"answer carried {OWN} --response perimeter=10",
    ],
    "check": ["check bank"],
    "paper": [f"paper blueprint.yaml -o again {OWN}"],
    "scan": ["scan paper -o scanned.csv"],
    "grade": ["grade paper paper/responses.csv"],
    "regrade": ["regrade paper --list", "regrade paper --item item-1 --drop --dry-run"],
    "export": [f"export canvas private-choice carried -o quiz.zip --variants 1 {OWN}"],
    "progress": ["progress --data data --bank bank"],
}


def test_the_library_is_kept():
    surface.assert_kept("library", surface.library_facts())


def test_commands_and_flags_are_kept():
    surface.assert_kept("commands", surface.command_facts())


def test_names_are_kept():
    surface.assert_kept("names", surface.name_facts())


def test_json_keeps_its_shapes(cli, stored):
    facts = []
    for name, commands in DOCUMENTS.items():
        for command in commands:
            done = cli(*command.split(), "--json")
            assert done.code in (0, 1), done.err
            facts += surface.shape_facts(name, json.loads(done.out))
    surface.assert_kept("json", facts)


def test_records_have_their_fields_as_attributes(bank):
    question = bank["pressure-drop"]
    variant = question.variant(seed=7, kind="mcq")
    with pytest.raises(gatesmith.GatesmithError) as refusal:
        question.variant(kind="msq")
    promised = [
        (question, "id title topic difficulty kinds marks path revision"),
        (variant, "format question revision seed kind marks title topic text solution hints figure"),
        (variant, "solution_figure given values unit key options mistakes parts warnings"),
        (variant.key, "value ranges labels"),
        (variant.options[0], "id label text why figure"),
        (variant.mistakes[0], "id value say"),
        (variant.grade("A"), "status reason marks max_marks read_as mistake feedback parts"),
        (refusal.value, "path line message hint"),
    ]
    assert [name for holder, names in promised for name in names.split() if not hasattr(holder, name)] == []


def test_a_lost_or_unrecorded_fact_fails(tmp_path, monkeypatch):
    monkeypatch.setattr(surface, "RECORDS", tmp_path)
    monkeypatch.delenv("GATESMITH_RECORD_SURFACE", raising=False)
    (tmp_path / "f.txt").write_text("\n".join(surface.call_facts("f", lambda a, b=1: 0)), encoding="utf-8")
    for changed in (lambda a: 0, lambda a, b: 0, lambda a, b=2: 0, lambda a, c=1, b=1: 0):
        with pytest.raises(AssertionError, match="breaks"):
            surface.assert_kept("f", surface.call_facts("f", changed))
    with pytest.raises(AssertionError, match="New"):
        surface.assert_kept("f", surface.call_facts("f", lambda a, b=1, c=2: 0))
