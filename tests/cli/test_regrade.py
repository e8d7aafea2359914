import json
from fractions import Fraction

import pytest

from exports.exporting import Export
from exports.moodle_rules import as_text
from gatesmith.errors import GatesmithError
from gatesmith.papers.record import read_record
from gatesmith.results.amendment_files import append_amendment, read_amendments
from gatesmith.results.amendments import Amendment, Drop
from results.classes import PRODUCT, QUESTIONS, area, given, label, row, write_bank, write_paper, write_rows


class Desk:
    def __init__(self, cli, folder):
        self.cli, self.folder, self.paper = cli, folder, folder / "paper"
        self.sets = write_paper(self.paper)
        self.responses = folder / "responses.csv"

    def sit(self, **students):
        """Each set is sat by one student of each name, whose answers are a function of the set."""
        rows = [
            row(f"{name}-{code}", own, **make(own))
            for name, make in students.items()
            for code, own in self.sets.items()
        ]
        write_rows(self.responses, rows)

    def grade(self):
        done = self.cli("grade", self.paper, self.responses, "--json")
        assert done.code == 0, done.err
        return json.loads(done.out)

    def totals(self, name):
        return [Fraction(each["total"]) for each in self.grade()["students"] if each["roll"].startswith(name)]

    def run(self, *arguments, **more):
        return self.cli("regrade", self.paper, self.responses, *arguments, **more)

    def amend(self, *arguments):
        done = self.run(*arguments, "--reason", "As agreed", "--yes")
        assert done.code == 0, done.err
        return done


@pytest.fixture
def desk(cli, tmp_path):
    desk = Desk(cli, tmp_path)
    desk.sit(right=lambda own: {}, dyne=lambda own: {"unit": label(own, "item-3", "dyne")})
    return desk


WRONG_MCQ = 14 - 1 - Fraction(1, 3)


def test_an_option_is_accepted_by_id_in_every_set(desk):
    assert len({label(own, "item-3", "dyne") for own in desk.sets.values()}) > 1
    assert desk.totals("dyne") == [WRONG_MCQ] * 3
    shown = desk.amend("--item", "item-3", "--also", "dyne").out
    assert "dyne-B" in shown and "+1.33" in shown and "right-B" not in shown
    assert desk.totals("dyne") == desk.totals("right") == [14] * 3
    desk.amend("--item", "unit", "--key", "dyne")
    assert (desk.totals("dyne"), desk.totals("right")) == ([14] * 3, [WRONG_MCQ] * 3)


def test_a_label_amends_only_its_own_set(desk):
    desk.amend("--item", "item-3", "--set", "b", "--also", label(desk.sets["B"], "item-3", "dyne"))
    assert desk.totals("dyne") == [WRONG_MCQ, 14, WRONG_MCQ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--item item-3 --also B", "different option in each set"),
        ("--item Q3 --drop", "different question in each set"),
        ("--item item-3 --also dine", "has no option 'dine'"),
        ("--item item-1 --also 5:6", "Each set has its own numbers"),
        ("--item item-1 --also halfed", "Did you mean 'halved'"),
        ("--item item-4 --key real", "depends on each set's numbers"),
        ("--item item-3 --tolerance 3%", "has options"),
        ("--item item-1 --tolerance nan", "not a tolerance"),
        ("--item item-1 --times 0", "not a factor"),
        ("--item item-5 --tolerance 3%", "--part: face, whole"),
        ("--item item-6 --also 3", "is written"),
        ("--item item-3 --set A --drop", "every set"),
        ("--item item-3 --drop --marks-to-all", "cannot go together"),
        ("--item item-9 --drop", "no item 'item-9'"),
        ("--item item-3 --student nobody --marks 1", "No student 'nobody'"),
        ("--item item-3 --student dyne-A --marks 2", "from 0 to 1"),
        ("--item item-3 --student dyne-A --read-as Z", "cannot be read"),
        ("--item item-3 --student dyne-A --drop", "A ruling needs"),
        ("--undo 1", "No amendment 1"),
    ],
)
def test_refusals(desk, arguments, message):
    done = desk.run(*arguments.split(), "--reason", "x", "--yes")
    assert done.code == 2 and message in done.err
    assert not (desk.paper / "amendments.json").exists()


@pytest.mark.parametrize(
    ("arguments", "typed", "code", "is_kept"),
    [
        (["--reason", "x"], "y\n", 0, True),
        (["--reason", "x"], "\n", 0, False),
        (["--reason", "x"], "", 2, False),
        (["--dry-run", "--yes"], "", 0, False),
    ],
)
def test_it_shows_then_asks(desk, arguments, typed, code, is_kept):
    done = desk.run("--item", "item-3", "--marks-to-all", *arguments, typed=typed)
    assert "Marks change for 3 of 6 students: 3 up, 0 down." in done.out
    assert (done.code, (desk.paper / "amendments.json").exists()) == (code, is_kept)


def test_a_reason_is_needed(desk):
    assert "--reason" in desk.run("--item", "item-3", "--drop", "--yes").err


def test_undoing_adds_to_the_list(desk):
    before = desk.grade()["students"]
    desk.amend("--item", "item-3", "--drop")
    assert {(each["total"], each["out_of"]) for each in desk.grade()["students"]} == {("13", "13")}
    desk.amend("--undo", "1")
    assert desk.grade()["students"] == before
    listed = desk.cli("regrade", desk.paper, "--list").out
    assert "1. item-3: dropped [withdrawn by 2]" in listed and "As agreed" in listed


@pytest.mark.parametrize(
    ("change", "gainer"),
    [
        (["--tolerance", "4%"], "near"),
        (["--also", "halved"], "half"),
        (["--times", "1/2"], "half"),
        (["--times", "-1"], "minus"),
    ],
)
def test_ranges_follow_each_sets_own_numbers(desk, change, gainer):
    factors = {"right": 1, "near": 1.03, "far": 1.06, "half": 0.5, "minus": -1}
    desk.sit(
        **{name: lambda own, factor=factor: {"plot": area(own) * factor} for name, factor in factors.items()}
    )
    desk.amend("--item", "item-1", *change)
    for name in factors:
        assert desk.totals(name) == [14 if name in ("right", gainer) else 12] * 3


def test_a_range_for_one_set_and_a_tolerance_that_would_narrow(desk):
    desk.sit(five=lambda own: {"plot": 5})
    desk.amend("--item", "item-1", "--set", "C", "--also", "4.9 to 5.1")
    assert desk.totals("five") == [12, 12, 14]
    assert "changes nothing" in desk.amend("--item", "item-1", "--tolerance", "0.1%").out


def test_an_msq_option_may_go_either_way(desk):
    desk.sit(
        right=lambda own: {},
        fewer=lambda own: {
            "sizes": label(own, "item-4", "short" if given(own, "item-4", "x") < 5 else "long")
        },
        only=lambda own: {"sizes": label(own, "item-4", "real")},
    )
    desk.amend("--item", "item-4", "--either", "real")
    assert [desk.totals(name) for name in ("right", "fewer", "only")] == [[14] * 3, [14] * 3, [12] * 3]


@pytest.mark.parametrize("change", [["--also", "two-faces"], ["--marks-to-all"]])
def test_accepting_a_part_keeps_what_was_carried_from_it(desk, change):
    desk.sit(
        two=lambda own: {
            "face": 2 * given(own, "item-5", "s") ** 2,
            "whole": 12 * given(own, "item-5", "s") ** 2,
        }
    )
    assert desk.totals("two") == [13] * 3
    desk.amend("--item", "item-5", "--part", "a", *change)
    assert desk.totals("two") == [14] * 3


def test_a_ruling_holds_for_one_student_and_one_answer(desk):
    desk.sit(vague=lambda own: {"plot": "see back"})
    number = next(column.label for column in desk.sets["B"].columns if column.item == "item-1")
    desk.amend("--student", "vague-b", "--item", number, "--read-as", str(area(desk.sets["B"])))
    desk.amend("--student", "vague-C", "--item", "item-1", "--marks", "1/2")
    assert desk.totals("vague") == [12, 14, Fraction(25, 2)]
    desk.sit(vague=lambda own: {"plot": "1"})
    assert desk.totals("vague") == [12] * 3
    assert "that answer has changed since" in desk.grade()["notes"][0]


@pytest.mark.parametrize("name", QUESTIONS)
def test_recomputing_an_unchanged_question_changes_nothing(desk, name):
    assert "changes nothing" in desk.amend("--recompute", desk.folder / "bank" / f"{name}.yaml").out


def test_recomputing_uses_the_stored_values_and_needs_no_file_afterwards(desk):
    desk.sit(
        right=lambda own: {},
        triple=lambda own: {"plot": 3 * area(own)},
        near=lambda own: {"plot": 3.1 * area(own)},
    )
    desk.amend("--item", "item-1", "--tolerance", "4%")
    write_bank(
        desk.folder / "bank",
        plot=PRODUCT.replace("A: a * b\n", "A: 3 * a * b\n").replace("11 to 99", "200 to 300"),
    )
    desk.amend("--recompute", "plot", "--bank", desk.folder / "bank")
    (desk.folder / "bank" / "plot.yaml").unlink()
    assert [desk.totals(name) for name in ("right", "triple", "near")] == [[12] * 3, [14] * 3, [14] * 3]


def test_a_recomputed_mcq_finds_its_key_among_the_printed_options_or_gives_marks_to_all(desk):
    halves = {code: label(own, "item-2", "halved") for code, own in desk.sets.items()}
    assert any(halves.values()) and not all(halves.values())
    corrected = (
        QUESTIONS["plot-choice"].replace("a * b / 2", "a * b / 4").replace("A: a * b\n", "A: a * b / 2\n")
    )
    write_bank(desk.folder / "bank", **{"plot-choice": corrected})
    done = desk.amend("--recompute", desk.folder / "bank" / "plot-choice.yaml", "--json")
    assert {key["set"]: key["after"] for key in json.loads(done.out)["keys"]} == {
        code: half or "MTA" for code, half in halves.items()
    }
    assert "No printed option is right" in done.err
    assert desk.totals("right") == [WRONG_MCQ if half else 14 for half in halves.values()]


def test_recomputing_written_options(desk):
    write_bank(
        desk.folder / "bank",
        unit=QUESTIONS["unit"].replace(", correct: true", "").replace("dyne}", "dyne, correct: true}"),
    )
    desk.amend("--recompute", desk.folder / "bank" / "unit.yaml")
    assert (desk.totals("dyne"), desk.totals("right")) == ([14] * 3, [WRONG_MCQ] * 3)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("A in m^2", "A in cm^2", "asked for the answer in"),
        ("given:", "given:\n      c: 1 to 9 step 1", "new value, 'c'"),
    ],
)
def test_a_correction_cannot_change_what_was_asked(desk, old, new, message):
    write_bank(desk.folder / "bank", plot=PRODUCT.replace(old, new))
    assert message in desk.run("--recompute", desk.folder / "bank" / "plot.yaml", "--dry-run").err


def test_each_print_keeps_its_own_key_and_amendments(desk):
    old = desk.sets["A"]
    assert desk.cli("paper", desk.paper, "--redraw", "item-1").code == 0
    new = read_record(desk.paper).read_set("A")
    assert area(old) != area(new)
    write_rows(desk.responses, [row("old", old)])
    assert "do not say which print" in desk.cli("grade", desk.paper, desk.responses).err
    rows = [row("old", old) | {"revision": old.paper.revision_code}, row("new", new) | {"revision": "R2"}]
    rows += [
        row("half-old", old, plot=area(old) / 2) | {"revision": "1"},
        row("half-new", new, plot=area(new) / 2) | {"revision": "2"},
    ]
    write_rows(desk.responses, rows)
    assert desk.totals("") == [14, 14, 12, 12]
    assert (
        "which is not amended" in desk.amend("--item", "item-1", "--also", "halved", "--revision", "R1").err
    )
    assert desk.totals("") == [14, 14, 14, 12]


def test_a_key_file_is_amended_until_its_row_is_edited(cli, tmp_path):
    key, responses = tmp_path / "key.txt", tmp_path / "r.csv"
    key.write_text("1 B\n2 1.0 to 1.1\n", encoding="utf-8")
    responses.write_text("roll;Q1;Q2\n1;C;1,2\n2;B;one\n", encoding="utf-8")
    for change in (
        ["Q1", "--also", "C"],
        ["2", "--tolerance", "0.15"],
        ["Q2", "--student", "2", "--read-as", "1.050"],
    ):
        assert cli("regrade", key, responses, "--item", *change, "--reason", "x", "-y").code == 0
    assert [each["total"] for each in json.loads(cli("grade", key, responses, "--json").out)["students"]] == [
        "2",
        "2",
    ]
    key.write_text("1 D\n2 1.0 to 1.1\n", encoding="utf-8")
    done = cli("grade", key, responses, "--json")
    assert json.loads(done.out)["students"][0]["total"] == "2/3"
    assert "Amendment 1 (Q1: C counts too) does not apply" in done.err


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("]", "", "damaged"),
        ('"format": 1', '"format": 2', "Upgrade"),
        ('"paper": "', '"paper": "x', "another paper"),
        ('"number": 1', '"number": 2', "missing or out of order"),
        ('"drop"', '"halve"', "not a valid list"),
    ],
)
def test_marks_are_never_given_without_their_amendments(desk, old, new, message):
    desk.amend("--item", "item-3", "--drop")
    path = desk.paper / "amendments.json"
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    done = desk.cli("grade", desk.paper, desk.responses)
    assert done.code == 2 and message in done.err


def test_two_writers_never_lose_an_amendment(tmp_path):
    path = tmp_path / "amendments.json"
    first = append_amendment(path, "id", [], Amendment(Drop(), "item-1"))
    with pytest.raises(GatesmithError, match="meanwhile"):
        append_amendment(path, "id", [], Amendment(Drop(), "item-2"))
    assert read_amendments(path, "id") == [first]
    assert [each.name for each in tmp_path.iterdir()] == ["amendments.json"]


def test_an_item_alone_shows_the_ids_to_amend_by(desk):
    shown = desk.cli("regrade", desk.paper, "--item", "item-3").out
    assert f"({label(desk.sets['C'], 'item-3', 'dyne')}) dyne: The dyne" in shown.partition("Set C")[2]


def test_an_export_is_amended_though_students_drew_different_questions(cli, tmp_path):
    export = Export(tmp_path, "moodle", "pressure-drop", "parallel-pipe-split", "--variants", 2, "--seed", 3)
    rows = [
        {"ID number": roll, "Question 1": as_text(export.first(name).html), "Response 1": "no idea"}
        for roll, name in (("1", "pressure-drop"), ("2", "parallel-pipe-split"))
    ]
    sat = export.record, write_rows(tmp_path / "report.csv", rows)
    changes = (
        ["--item", "parallel-pipe-split", "--tolerance", "5%"],
        ["--item", "parallel-pipe-split", "--marks-to-all"],
        ["--item", "Q1", "--student", "1", "--marks", "1"],
    )
    for change in changes:
        done = cli("regrade", *sat, *change, "--reason", "x", "-y")
        assert "Kept as" in done.out, done.err
    assert [each["total"] for each in json.loads(cli("grade", *sat, "--json").out)["students"]] == ["1", "2"]
