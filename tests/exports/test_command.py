"""`gatesmith export`: pools, seeds, files and refusals."""

from collections import Counter
from pathlib import Path
from zipfile import ZipFile

import pytest
from lxml import etree
from pyslet.qtiv2 import tests as qti_tests

from exports import qti_rules
from exports.exporting import AWKWARD, Export
from gatesmith.cli.export_command import _chosen
from gatesmith.errors import GatesmithError
from gatesmith.questions.bank import Bank

FEW = """
    given:
      a: one of 1, 2, 3
    let:
      x: 2 * a
    text: Twice << a >> is ____.
    answer: x
"""


def test_a_seed_gives_the_same_bytes_and_none_gives_others(target, tmp_path):
    seeds = {"a": ["--seed", 5], "b": ["--seed", 5], "c": [], "d": []}
    a, b, c, d = (
        Export(tmp_path / name, target, "--blueprint", "quiz", "--variants", 2, *seeds[name])
        for name in seeds
    )
    assert (a.path.read_bytes(), a.record.read_bytes()) == (b.path.read_bytes(), b.record.read_bytes())
    assert c.variants.keys() != d.variants.keys()


def test_a_pool_has_no_variant_twice(target, tmp_path, write_question):
    export = Export(tmp_path, target, write_question(FEW), "pressure-drop", "--variants", 30, "--seed", 1)
    assert [pool["variants"] for pool in export.report["pools"]] == [3, 30]
    assert len({variant.text for variant in export.variants.values()}) == 33


def test_a_code_depends_on_neither_seed_nor_key(tmp_path, write_question):
    first = Export(tmp_path / "a", "moodle", write_question(FEW), "--seed", "one-secret")
    second = Export(
        tmp_path / "b", "moodle", write_question(FEW.replace("2 * a", "3 * a")), "--seed", "other"
    )
    assert first.questions.keys() == second.questions.keys()
    exported = first.path.read_text(encoding="utf-8")
    assert not any(
        str(seed) in exported for seed in ("one-secret", *(v.seed for v in first.variants.values()))
    )


def test_a_student_gets_one_variant_of_each_question(target, tmp_path):
    export = Export(tmp_path, target, "pressure-drop", "twin-mains-head-loss", "--variants", 3, "--seed", 1)
    if target == "qti21":
        with ZipFile(export.path) as package:
            test = qti_rules.parse(package.read("test.xml")).root
        drawn = [
            export.variants[name].question
            for name in qti_tests.TestForm(test).components
            if name in export.variants
        ]
        assert drawn == ["pressure-drop", "twin-mains-head-loss"]
        return
    pools = Counter(
        (export.variants[code].question, pool)
        for code, question in export.questions.items()
        for pool in ([question.category] if target == "moodle" else [item.group for item in question.items])
    )
    assert list(pools.values()) == [3] * (2 if target == "moodle" else 3)
    assert len({pool for _, pool in pools}) == len(pools)


def test_a_blueprint_gives_its_marks_and_time_and_says_what_is_left_out(tmp_path):
    blueprint = tmp_path / "test.yaml"
    blueprint.write_text(
        "title: Test & more\nduration: 45 min\nsections:\n- questions:\n"
        "  - {id: pressure-drop, marks: 5}\n  - {written: Derive it., marks: 4}\n",
        encoding="utf-8",
    )
    export = Export(tmp_path, "canvas", "--blueprint", blueprint, "--variants", 1)
    with ZipFile(export.path) as package:
        settings = etree.XML(package.read(next(n for n in package.namelist() if "meta" in n)))
    wanted = {"title": "Test & more", "points_possible": "5", "time_limit": "45"}
    assert {tag: settings.findtext(f"{{*}}{tag}") for tag in wanted} == wanted
    assert export.first("pressure-drop").marks == 5
    assert "Written questions are left out (item-2)" in export.report["not_kept"][0]["rule"]


def test_it_says_what_is_not_kept(cli, tmp_path, write_question):
    path = tmp_path / "quiz.zip"
    done = cli("export", "canvas", write_question(FEW), "pressure-drop", "--as", "mcq", "-o", path)
    assert (done.code, done.err) == (0, "")
    assert "What Canvas does not keep:\n  - Canvas has no negative marking" in done.out
    few = cli("export", "moodle", write_question(FEW), "-o", tmp_path / "few.txt")
    assert "Fewer than 20 distinct variants were found of sample (3)." in few.out
    assert "ends in .xml" in few.err


@pytest.mark.parametrize("name", ["quiz.xml", "quiz.xml.record.jsonl"])
def test_nothing_is_replaced_unasked(cli, tmp_path, name):
    (tmp_path / name).write_text("mine", encoding="utf-8")
    command = "export", "moodle", AWKWARD[0], "-o", tmp_path / "quiz.xml"
    assert "--force" in cli(*command).err
    assert {path.name: path.read_text(encoding="utf-8") for path in tmp_path.iterdir()} == {name: "mine"}
    assert cli(*command, "--force").code == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["quiz.xml", "quiz.xml.record.jsonl"]


def test_a_failed_run_leaves_the_earlier_export(cli, target, tmp_path, write_question):
    broken = write_question(FEW.replace("Twice", r"$\nosuchcommand$"), "broken")
    export = Export(tmp_path / "out", target, AWKWARD[0])
    before = {path: path.read_bytes() for path in export.path.parent.iterdir()}
    for path in (export.path, tmp_path / "out" / "new" / "quiz.zip"):
        done = cli("export", target, "pressure-drop", broken, "-o", path, "--force", "--variants", 2)
        assert done.code == 2 and "broken.yaml" in done.err and "nosuchcommand" in done.err
        assert {path: path.read_bytes() for path in export.path.parent.iterdir()} == before


def test_a_file_that_cannot_be_put_in_place_leaves_the_earlier_pair(cli, tmp_path, monkeypatch):
    export = Export(tmp_path, "moodle", AWKWARD[0])
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    rename = Path.rename

    def refuse_the_last(source, destination):
        if source.name == "export":
            raise PermissionError(13, "Permission denied")
        return rename(source, destination)

    monkeypatch.setattr(Path, "rename", refuse_the_last)
    assert "Permission denied" in cli("export", "moodle", AWKWARD[1], "-o", export.path, "--force").err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("moodel", "Did you mean 'moodle'?"),
        ("moodle presure-drop", "Did you mean 'pressure-drop'?"),
        ("moodle pressure-drop --blueprint quiz", "A blueprint chooses the questions"),
        ("moodle pressure-drop --variants 0", "--variants"),
        ("moodle pressure-drop --variants 1001", "--variants"),
        ("moodle pressure-drop --as msq", "--as nat or --as mcq"),
        ("moodle pressure-drop --scheme jee", "no marking scheme"),
        ("moodle --topic nothing-at-all", "no topic"),
    ],
)
def test_bad_input_is_refused(cli, tmp_path, arguments, message):
    done = cli("export", *arguments.split(), "-o", tmp_path / "quiz.xml")
    assert done.code == 2 and message in done.err
    assert not list(tmp_path.iterdir())


def test_a_folder_is_not_a_destination(cli, tmp_path):
    assert "This is not a file" in cli("export", "moodle", "pressure-drop", "-o", tmp_path, "--force").err


def test_the_whole_bank_leaves_out_blueprints_but_no_broken_question(tmp_path, write_question):
    write_question("text: Which?\noptions: {a: {text: A, correct: true}, b: {text: B}}", "choice")
    write_question("title: Test\nsections: [{questions: [choice]}]", "test")
    assert [question.id for question in _chosen(Bank([tmp_path]), [], [])] == ["choice"]
    write_question("text: [", "broken")
    with pytest.raises(GatesmithError, match="broken"):
        _chosen(Bank([tmp_path]), [], [])
