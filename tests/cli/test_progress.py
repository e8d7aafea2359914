import csv
import json
import subprocess
import sys
from datetime import datetime

import pytest

from gatesmith.practice.history_file import HistoryFile
from practice.histories import answer

SQUARE = """
topic: own
given:
  a: 3 m
let:
  side:
    is: 2 * a
    why: Double it
  area:
    is: side^2
    why: Square it
text: A side is twice << a >>. Find the area.
answer: area in m^2
mistakes:
  not-doubled:
    side: a
    say: The side is twice as long.
"""


@pytest.fixture
def own(write_question):
    folder = write_question(SQUARE, "square").parent
    (folder / "topics.yaml").write_text(
        "own:\n  title: Squares\n  formulas: Area is side times side.\n", encoding="utf-8"
    )
    return ["--bank", folder]


@pytest.fixture
def history(data_folder):
    return HistoryFile(data_folder)


def earlier(question, days, status="wrong"):
    return answer(question, -days, status, start=datetime.now().astimezone())


def test_practice_feeds_progress(cli, own):
    practised = cli("practice", "square", "-n", 3, *own, typed="lots\n9\n9 m2\n36\n")
    assert "Next: 1 question tomorrow." in practised.out
    shown = cli("progress", *own).out
    assert "3 answers, 1 right." in shown
    assert "▒  50%  1/1 tried" in shown
    assert "Not doubled: 2 times, last made today\n  square\n    The side is twice as long." in shown
    data = json.loads(cli("progress", "--json", *own).out)
    assert (data["answers"], data["due"], data["mistakes"][0]["id"]) == (3, [], "not-doubled")


def test_hints_come_one_at_a_time_and_are_recorded(cli, own, history):
    out = cli("practice", "square", "-n", 2, *own, typed="f\nh\n?\nh\n36\n36\n").out
    asked = out.partition("Your answer (m^2): 36")[0].split("Your answer")
    assert "side times side" in asked[1]
    assert ["Double it" in asked[2], "Square it" in asked[2], "Square it" in asked[3]] == [True, False, True]
    assert "no more hints" in asked[4]
    assert "36" not in "".join(asked)
    assert [answer.hints for answer in history.read().answers] == [2, 0]


def test_the_same_seed_counts_once(cli, own, history):
    cli("practice", "square", "--seed", 1, *own, typed="9\n")
    assert "does not count" in cli("practice", "square", "--seed", 1, *own, typed="36\n").out
    assert [answer.status for answer in history.read().answers] == ["wrong"]


def test_due_brings_questions_back_and_passes_over_lost_and_broken_ones(cli, own, history, write_question):
    write_question("text: Unfinished\nanswer: x in m", "broken")
    for old in [earlier(name, 3) for name in ("gone", "broken", "square")] + [earlier("pressure-drop", 0)]:
        history.append(old)
    assert "Nothing is due" in cli("practice", "--due", "--topic", "siphon", *own).out
    reviewed = cli("practice", "--due", "-n", 4, *own, typed="36\n")
    assert "Question 1 of 1\nsquare" in reviewed.out
    assert "broken.yaml" in reviewed.err
    progress = cli("progress", "--json", *own)
    assert json.loads(progress.out)["due"] == ["broken"]
    assert "not in the bank: gone" in progress.err


def test_untried_questions_come_first_unless_there_is_a_seed(cli, bank, history):
    seeded = cli("practice", "--topic", "siphon", "--seed", 3).out
    untried, *tried = bank.outlines("siphon")
    for outline in tried:
        history.append(earlier(outline.id, 1))
    assert untried.title in cli("practice", "--topic", "siphon", "-n", 1).out
    assert cli("practice", "--topic", "siphon", "--seed", 3).out == seeded


def test_practice_goes_on_when_the_history_cannot_be_saved(cli, own, tmp_path):
    (tmp_path / "file").touch()
    finished = cli(
        "practice", "square", "-n", 2, "--data", tmp_path / "file" / "data", *own, typed="36\n36\n"
    )
    assert (finished.code, finished.err.count("Cannot save your history")) == (0, 1)
    assert "(2 right)" in finished.out


def test_a_torn_line_is_named(cli, history):
    history.append(earlier("pressure-drop", 1))
    history.path.write_bytes(history.path.read_bytes() + b'{"format": 1, "at')
    finished = cli("progress")
    assert "history.jsonl:2: Left out 1 line" in finished.err
    assert "1 question to review today" in finished.out


def test_answers_as_a_table(cli, own, tmp_path):
    cli("practice", "square", *own, typed="+9\n")
    cli("progress", "-o", tmp_path / "mine.csv")
    [row] = csv.DictReader((tmp_path / "mine.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (row["question"], row["response"], row["mistakes"]) == ("square", "'+9", "not-doubled")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["practice", "--due", "pressure-drop"], "Name none"),
        (["practice", "--due", "--topic", "sifon"], "Did you mean 'siphon'?"),
        (["progress", "-o", "mine.pdf"], ".csv"),
    ],
)
def test_bad_input(cli, arguments, words):
    finished = cli(*arguments)
    assert (finished.code, words in finished.err) == (2, True)


def test_the_terminal_does_without_django(history):
    at_exit = "atexit.register(lambda: print('django' in sys.modules))"
    code = f"import atexit, sys, gatesmith.cli as c; {at_exit}; c.main()"
    for arguments in (["practice", "pressure-drop"], ["progress"]):
        run = subprocess.run([sys.executable, "-c", code, *arguments], input=b"1\n", capture_output=True)
        assert run.stdout.split()[-1] == b"False"
    assert len(history.read().answers) == 1
