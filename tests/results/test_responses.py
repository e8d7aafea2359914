import json
from fractions import Fraction

import pytest

from gatesmith.errors import GatesmithError
from gatesmith.grading.keys import Key
from gatesmith.grading.parts import Option, Part
from gatesmith.results.exams import open_exam
from gatesmith.results.marking import mark_class
from gatesmith.results.option_texts import labels_for
from gatesmith.results.responses import Given, read_responses
from gatesmith.tables.reading import parse_table, read_table
from gatesmith.tables.writing import write_xlsx
from results.classes import answers, label, row, write_paper, write_rows

KEY = """Q. No.,Type,Section,Key,Marks
1,MCQ,GA,B,1
2,MSQ,GA,A;C,2
1,NAT,CS,1.24 to 1.26,2
2,NAT,CS,66 to 67,1
3,MCQ,CS,D,2
"""
HEADER = "roll,name,Q1,Q2,Q3,Q4,Q5\n"
CLEAN = HEADER + '007,Zoë,B,"A,C",1.25,66.5,A\n8,Ravi,C,A,,66.5,D\n'
TOTALS = {"007": Fraction(6) - Fraction(2, 3), "8": Fraction(3) - Fraction(1, 3)}


@pytest.fixture
def exam(tmp_path):
    (tmp_path / "key.csv").write_text(KEY, encoding="utf-8")
    return open_exam(tmp_path / "key.csv", None, [])


def read(exam, content, **given):
    data = content if isinstance(content, bytes) else content.encode()
    return read_responses(parse_table(data, "responses"), exam, Given(**given))


def marks(exam, responses):
    return {each.script.roll: each for each in mark_class(exam, responses.scripts, (), responses.notation)}


def totals(exam, content, **given):
    responses = read(exam, content, **given)
    assert not responses.problems
    return {roll: each.total for roll, each in marks(exam, responses).items()}


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        "Quiz 1\nMarch\n\n" + CLEAN.replace("\n8", "\n,,,,,,\n\n8"),
        'Roll No.;Name;q 1;Q.2;Question 3;4;Q5\n007;Zoë;(B);"A;C";1,250;66,5;a\n8;Ravi;c;a;-;66,5;d\n',
        "roll;Q1;Q2;Q3;Q4;Q5\n007;b;ac;1.250;66.5;a\n8;c;a;NA;66.5;d\n",
        "roll\tGA 1\tGA 2\tCS 1\tCS 2\tCS 3\n007\tB\tA and C\t1,25\t66,5\tA\n8\tC\tA\t\t66,5\tD\n",
        "roll,Q5,Q4,Q3,Q2,Q1\n007,A,66.5,1.25,CA,B\n8,D,66.5,,A,C\n",
        "roll,question,response\n007,1,B\n8,Q1,C\n007,Q2,AC\n007,CS 1,1.25\n007,4,66.5\n007,5,A\n"
        "8,2,A\n8,4,66.5\n8,5,D\n",
        "roll,section,question,response\n007,GA,1,B\n007,GA,2,AC\n007,CS,1,1.25\n007,CS,2,66.5\n007,CS,3,A\n"
        "8,GA,1,C\n8,GA,2,A\n8,CS,2,66.5\n8,CS,3,D\n",
        json.dumps(
            [
                {"roll": "007", "answers": {"Q1": "B", "Q2": ["A", "C"], "Q3": 1.25, "Q4": 66.5, "Q5": "A"}},
                {"roll": "8", "answers": {"Q1": "C", "Q2": ["A"], "Q4": 66.5, "Q5": "D"}},
            ]
        ),
        "Timestamp,Roll number,1. Pick,1. Pick [Score],2. Tick,3. Find,4. Find,5. Pick\n"
        't,007,(B) two,1 / 1,"(A) one, or so;(C) three",1.25,66.5,A. one\n'
        "t,8,(C) x,0,(A) one,,66.5,D) four\n",
    ],
    ids=range(13),
)
def test_files_as_people_save_them(exam, content):
    assert totals(exam, content) == TOTALS


def test_a_workbook(exam, tmp_path):
    rows = [
        HEADER.strip().split(","),
        ["007", "", "B", "A;C", 1.25, 66.5, "A"],
        [8, "", "C", "A", None, 66.5, "D"],
    ]
    write_xlsx(tmp_path / "r.xlsx", {"Sheet": rows})
    assert totals(exam, (tmp_path / "r.xlsx").read_bytes()) == TOTALS


@pytest.mark.parametrize(
    "content", ["Q1,Q3\nB,1.25\n", "Q. No.,Answer\n1,B\n3,1.25\n", "No.,Answer\n1,B\n3,1.25\n"]
)
def test_one_candidate_needs_no_roll_number(exam, content):
    assert totals(exam, content) == {"candidate": 3}


def test_every_problem_is_named_and_holds_back_only_its_student(exam):
    body = "1,,B,,03-Apr,,\n2,,B,,,,\n02,,C,,,,\n,Asha,B,,,,\n2.1E+11,,B,,,,\n6,,B,,,#REF!,\n7,,B,,,,\n"
    responses = read(exam, HEADER + body)
    assert [script.roll for script in responses.scripts] == ["7"]
    found = [(problem.row, problem.column) for problem in responses.problems]
    assert found == [(2, "E"), (4, "A"), (5, "A"), (6, "A"), (7, "F")]
    for problem, cause in zip(
        responses.problems, ["date", "also in row 3", "missing", "shortened", "#REF!"], strict=True
    ):
        assert cause in problem.message


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("roll,Q1,Q6\n1,B,C\n", r"row 2, column C \(Q6\): The key has no question 'Q6'"),
        ("roll,Q1,Qu two\n1,B,C\n", r"column C \(Qu two\): This column matches no question"),
        ("roll,Q1,q.1\n1,B,C\n", "both hold Q1"),
        ("code,Q1\n1,B\n2,C\n", "No column says who"),
        ("roll,question,typed\n1,1,B\n1,2,A\n", "no column holds the answers"),
        ("roll,name\n1,Asha\n", "No answers were found"),
    ],
)
def test_a_doubtful_column_stops_everything(exam, content, message):
    with pytest.raises(GatesmithError, match=message):
        read(exam, content)


def test_columns_can_be_named(exam):
    content = "code,Q1,Qu two,Q9\n1,B,AC,x\n2,B,,\n"
    assert totals(exam, content, columns={"code": "roll", "C": "Q2", "q9": "ignore"}) == {"1": 3, "2": 1}


def test_spare_and_missing_columns_are_mentioned(exam):
    assert (
        "Column H (Phone) matches no question" in read(exam, HEADER[:-1] + ",Phone\n1,,B,,,,,98\n").notes[0]
    )
    assert "No column holds Q2, Q3, Q4, Q5" in read(exam, "roll,Q1\n1,B\n").notes[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("roll,question,response\n1,1,B\n1,Q1,C\n", "row 2 too"),
        (
            "roll,question,response\n1,1,B\n1,9,C\n",
            "row 3, column C (response): The key has no question 'Q9'",
        ),
        ("roll,name,question,response\n1,Asha,1,B\n1,Ravi,2,C\n", "It is 'Asha' in row 2"),
        ("roll,Q3,CS 1\n1,1.25,2\n", "are both Q3"),
        ("roll,set,Q1\n1,A,B\n2,B,B\n", "more than one set"),
    ],
)
def test_answers_that_clash(exam, content, cause):
    responses = read(exam, content)
    assert not responses.scripts
    assert cause in responses.problems[0].message


def test_numbers_that_could_run_on_or_restart_are_refused(exam):
    with pytest.raises(GatesmithError, match="start again in each section"):
        read(exam, "section,question,response\nCS,3,D\n")
    assert totals(exam, "section,question,response\nCS,3,1.25\nCS,5,D\n") == {"candidate": 4}


@pytest.mark.parametrize(
    "cells", ["AB,AB,AB,AB,AB", "absent,,,,", "Abs.,-,-,-,-", "NA,NA,NA,NA,NA", ",,ab,,"]
)
def test_absence_is_never_marked_as_answers(exam, cells):
    responses = read(exam, f"{HEADER}1,Asha,{cells}\n")
    assert ([each.roll for each in responses.absent], responses.scripts) == (["1"], [])


@pytest.mark.parametrize("cells", ["AB,,,,", "A,A,A,A,A"])
def test_what_could_be_absence_or_answers_is_asked_about(exam, cells):
    assert "may mean absent" in read(exam, f"{HEADER}1,Asha,{cells}\n").problems[0].message


def test_the_same_letters_among_answers_are_answers(exam):
    assert totals(exam, f"{HEADER}1,,AB,AB,1.25,,\n2,,A,A,,,A\n3,,,,,,\n") == {
        "1": Fraction(5, 3),
        "2": -1,
        "3": 0,
    }


@pytest.mark.parametrize(
    ("content", "given", "reason"),
    [
        ("roll;Q3\n1;1,250\n", {}, "in-range"),
        ("roll;Q3;Q4\n1;1,250;66.5\n", {}, "ambiguous-number"),
        ("roll;Q3;Q4\n1;1,250;66.5\n", {"decimals": "comma"}, "in-range"),
        ("roll;Q3;Q4\n1;1.250;66,5\n", {}, "ambiguous-number"),
        ('roll,Q3\n1,"1,250"\n', {}, "ambiguous-number"),
        ('roll,Q3\n1,"7,250"\n', {}, "outside-range"),
        ("roll,Q3\n1,1.25 kPa\n", {}, "unit-not-in-key"),
        ("roll,Q3\n1,125%\n", {}, "unit-not-in-key"),
    ],
)
def test_a_number_is_never_marked_by_a_guess(exam, content, given, reason):
    assert marks(exam, read(exam, content, **given))["1"].verdicts[2].reason == reason


def test_a_key_that_names_its_units_set_and_revision(tmp_path):
    key = "Q. No.,Key,Marks,Unit,Set,Revision\n1,5.5 to 5.7,1,kPa,A,R2-K7XQ\n2,66 to 67,1,%,A,R2-K7XQ\n"
    (tmp_path / "key.csv").write_text(key, encoding="utf-8")
    exam = open_exam(tmp_path / "key.csv", None, [])
    rows = "1,a,R2,5600 Pa,66.5%\n2,A,R1,5.6,\n3,B,R2,5.6,\n4,A,R2-AAAA,5.6,\n5,A,,560%,6650%\n6,,,700%,\n"
    responses = read(exam, "roll,set,revision,Q1,Q2\n" + rows)
    assert [(problem.roll, problem.column) for problem in responses.problems] == [
        ("2", "C"),
        ("3", "B"),
        ("4", "C"),
    ]
    assert {roll: [v.reason for v in each.verdicts] for roll, each in marks(exam, responses).items()} == {
        "1": ["in-range", "in-range"],
        "5": ["percent-format", "percent-format"],
        "6": ["wrong-dimension", "blank"],
    }


def read_paper(folder, rows, **given):
    exam = open_exam(folder / "paper", None, [])
    return exam, read_responses(read_table(write_rows(folder / "r.csv", rows)), exam, Given(**given))


def test_a_roster_gives_sets_names_zeros_and_absentees(tmp_path):
    sets = write_paper(tmp_path / "paper", rolls=["001", "002", "003", "004"])
    rows = [{"roll": "1", **answers(sets["A"])}, {"roll": "2", **answers(sets["B"])}, {"roll": "3"}]
    exam, responses = read_paper(tmp_path, [*rows, {"roll": "9", **answers(sets["A"])}])
    assert [(m.script.roll, m.script.name, m.total) for m in marks(exam, responses).values()] == [
        ("001", "Student 001", 14),
        ("002", "Student 002", 14),
    ]
    assert [(each.roll, each.why) for each in responses.absent] == [
        ("003", "no answers in row 4"),
        ("004", "not in the file"),
    ]
    assert "not on the roster" in responses.problems[0].message


def test_a_set_is_needed_only_where_there_are_several(tmp_path):
    sets = write_paper(tmp_path / "paper")
    rows = [
        row("1", sets["B"]) | {"set": "Set b"},
        row("2", sets["A"]) | {"set": "E"},
        row("3", sets["C"]) | {"set": ""},
    ]
    exam, responses = read_paper(tmp_path, rows)
    assert marks(exam, responses)["1"].total == 14
    assert "row 3, column B (set): The paper has no set 'E'" in responses.problems[0].message
    assert "No set is given" in responses.problems[1].message
    assert marks(*read_paper(tmp_path, rows, set="C"))["3"].total == 14
    only = write_paper(tmp_path / "paper", codes="A")["A"]
    assert marks(*read_paper(tmp_path, [{"roll": "1", **answers(only)}]))["1"].total == 14


def test_a_set_that_differs_from_the_roster_is_mentioned(tmp_path):
    sets = write_paper(tmp_path / "paper", rolls=["1"])
    exam, responses = read_paper(tmp_path, [row("1", sets["B"])])
    assert marks(exam, responses)["1"].total == 14
    assert "was dealt set A, but is marked against set B" in responses.notes[0]


def test_written_marks(tmp_path):
    paper_set = write_paper(tmp_path / "paper")["A"]
    entered = ["3.5", "2,5", "", "5.5", "-1", "3/5", "good", "1.5E+00"]
    exam, responses = read_paper(
        tmp_path, [row(str(n), paper_set, sketch=text) for n, text in enumerate(entered)]
    )
    assert [each.total for each in marks(exam, responses).values()] == [12.5, 11.5, 9, 10.5]
    assert [problem.row for problem in responses.problems] == [5, 6, 7, 8]
    assert "5.5 is more than the question carries" in responses.problems[0].message
    assert "no marks entered in row 4" in responses.notes[-1]


def test_a_form_with_options_text_and_e_mail_addresses(tmp_path):
    paper_set = write_paper(tmp_path / "paper", codes="A", rolls=["1", "2"])["A"]
    texts = {
        item: {o.label: o.text for o in paper_set.variants[item].options} for item in ("item-2", "item-4")
    }
    right = {c.item: answers(paper_set)[c.label] for c in paper_set.columns}
    rows = []
    for roll, joiner, unit in (("1", ";", "The newton, N"), ("2", ", ", "the joule")):
        sizes = joiner.join(texts["item-4"][each] for each in right["item-4"].split(";"))
        own = answers(paper_set, choice=texts["item-2"][right["item-2"]], unit=unit, sizes=sizes)
        number = next(column.label for column in paper_set.columns if column.item == "item-3")
        own["Which of these is a unit of force? "] = own.pop(number)
        rows.append({"Timestamp": "2026/09/04 7:51:43 PM GMT+5:30", "Username": f"{roll}@example.org", **own})
    exam, responses = read_paper(tmp_path, rows)
    assert {roll: each.total for roll, each in marks(exam, responses).items()} == {
        "1": 14,
        "2": Fraction(38, 3),
    }
    assert label(paper_set, "item-3", "joule") in responses.scripts[1].answers


@pytest.mark.parametrize(
    ("cells", "from_form", "expected"),
    [
        (["B", "Neither"], True, {"B": "A", "Neither": "C"}),
        (["B"], True, {"B": None}),
        (["B", "D"], True, {}),
        (["B", "Neither"], False, {"Neither": "C"}),
        (["10³", "103", "10^3"], False, {"10³": "D", "10^3": "D"}),
    ],
)
def test_an_option_whose_text_is_a_label(cells, from_form, expected):
    options = tuple(
        Option(text, each, text) for each, text in zip("ABCD", ["B", "A", "Neither", "$10^3$"], strict=True)
    )
    assert (
        labels_for(Part("mcq", Fraction(1), Key(labels=("A",)), options=options), cells, from_form)
        == expected
    )
