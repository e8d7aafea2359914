import io
import json
import os
import subprocess
import sys

import pytest

from gatesmith.practice.sets import practice_set

CORE = ["pressure-drop", "dupuit-diameter", "parallel-pipe-split", "max-power-efficiency"]


def test_show(cli, bank):
    shown = cli("show", "pressure-drop", "--seed", 7)
    assert "viscosity 0.55 Pa·s" in shown.out
    assert "Δp = 32 μ V L/D²" in shown.out
    assert "Δp" not in cli("show", "pressure-drop", "--seed", 7, "--no-solution").out
    data = json.loads(
        cli("show", "pressure-drop", "--seed", 7, "--as", "mcq", "--set", "D=80 mm", "--json").out
    )
    assert data == bank["pressure-drop"].variant(7, {"D": "80 mm"}, "mcq").to_dict()


def test_a_warning_stays_out_of_the_json(cli):
    shown = cli("show", "dupuit-diameter", "--set", "D1=1 mm", "--json")
    assert json.loads(shown.out)["given"]["D1"] == "1 mm"
    assert "D1 > D2 > D3" in shown.err


def test_answer(cli):
    assert "Correct: 2 of 2 marks" in cli("answer", "pressure-drop", "--seed", 7, "--response", "6409 Pa").out
    wrong = cli("answer", "pressure-drop", "--seed", 7, "--response", "-6.41", "--json")
    assert (wrong.code, json.loads(wrong.out)["reason"]) == (0, "wrong-sign")
    parts = cli("answer", "max-power-efficiency", "--seed", 7, "--response", "efficiency=200/3", "--json")
    assert json.loads(parts.out)["marks"] == "1"
    assert "fresh variant" in cli("answer", "pressure-drop", "--response", "1").err


def test_list(cli):
    rows = json.loads(cli("list", "--topic", "laminar-pipe-flow", "--json").out)
    row = next(row for row in rows if row["id"] == "pressure-drop")
    assert (row["topic"], row["kinds"], row["marks"]) == ("hagen-poiseuille", ["nat", "mcq"], "2")
    assert "dupuit-diameter" not in {row["id"] for row in rows}
    tree = cli("list", "--topic", "hagen-poiseuille").out.splitlines()
    assert [len(line) - len(line.lstrip()) for line in tree[:4]] == [0, 2, 4, 6]


def test_new_writes_a_sound_question_and_never_overwrites(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert cli("new", "mine").code == 0
    assert cli("check", "mine.yaml", "--strict").code == 0
    assert "mine" in cli("list", "--bank", ".").out
    (tmp_path / "mine.yaml").write_text("edited", encoding="utf-8")
    assert cli("new", "mine").code == 2
    assert (tmp_path / "mine.yaml").read_text(encoding="utf-8") == "edited"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["show", "presure-drop"], "Did you mean 'pressure-drop'"),
        (["show", "missing.yaml"], "missing.yaml: There is no such file"),
        (["show", "pressure-drop", "--set", "D"], "--set D="),
        (["show", "flow-regime", "--as", "nat"], "as msq"),
        (["list", "--topic", "sifon"], "Did you mean 'siphon'"),
        (["list", "--bank", "nowhere"], "no such folder"),
        (["answer", "max-power-efficiency", "--seed", "1", "--response", "12"], "discharge="),
        (["practice", "--scheme", "jee"], "The schemes are"),
        (["new", "a b"], "cannot be"),
        (["check", "nowhere"], "no such file"),
    ],
)
def test_bad_input_gets_one_message(cli, arguments, words):
    finished = cli(*arguments)
    assert (finished.code, finished.out, finished.err.count("\n")) == (2, "", 1)
    assert words in finished.err


def test_practising_the_core_questions(cli, bank):
    drop, dupuit, _, power = practice_set(bank, CORE, [], None, 5)
    answers = [
        "about six",
        drop.key.value,
        dupuit.mistakes[0].value,
        "",
        *(p.key.value for p in power.parts.values()),
    ]
    finished = cli("practice", *CORE, "--seed", 5, typed="".join(f"{answer}\n" for answer in answers))
    assert finished.out.count("Try again.") == 1
    assert "the loss varies as 1/D⁵, not 1/D⁴" in finished.out
    assert finished.out.count("\nSolution\n") == 4
    assert "Score: 6 of 10 marks (2 right, 1 wrong, 1 skipped)." in finished.out
    assert "\\" not in finished.out


class Interrupted(io.StringIO):
    def readline(self, *_):
        return super().readline() or (_ for _ in ()).throw(KeyboardInterrupt)


@pytest.mark.parametrize("stream", [io.StringIO, Interrupted, lambda text: io.StringIO(text + "q\n1\n")])
def test_stopping_early_still_gives_the_score(cli, bank, stream):
    names = CORE[::-1]
    discharge = practice_set(bank, names, [], None, 5)[0].parts["discharge"].key.value
    finished = cli("practice", *names, "--seed", 5, typed=stream(f"{discharge}\n"))
    assert finished.code == 0
    assert "Score: 1 of 4 marks (1 partly right, 3 not reached)." in finished.out


def test_a_set_repeats_no_question_until_it_must(bank):
    pool = len(bank.outlines("siphon"))
    variants = practice_set(bank, [], ["siphon"], 2 * pool, 1)
    assert len({variant.question for variant in variants[:pool]}) == pool
    assert len({variant.seed for variant in variants}) == 2 * pool


def test_a_cold_show_stays_light_and_writes_utf8_anywhere():
    heavy = "{'sympy', 'numpy', 'rich', 'jinja2', 'typst', 'django'}"
    code = "import atexit, sys, gatesmith.cli as c\n"
    code += f"atexit.register(lambda: print({heavy} & set(sys.modules))); c.main()"
    command = [sys.executable, "-c", code, "show", "pressure-drop"]
    output = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}
    ).stdout.decode()
    assert "Δp" in output
    assert output.splitlines()[-1] == "set()"
