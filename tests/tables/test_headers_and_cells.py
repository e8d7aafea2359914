import pytest

from gatesmith.tables.cells import clean, column_letter, damage
from gatesmith.tables.headers import Field, describe_columns

MEANINGS = {
    Field.ROLL: "roll|Roll No.|ROLL_NUMBER|rollNumber|Reg. No|Student ID|Enter your roll number (e.g. 21CS1)",
    Field.NAME: "Name|Student's Name|Name of the Student|Your name|studentName",
    Field.SET: "set|Paper Set|Set code",
    Field.REVISION: "Revision|Rev.",
    Field.QUESTION: "question|Q. No.|q_no|Question Number",
    Field.RESPONSE: "Response|Answer",
    Field.EMAIL: "E-mail|Email Address|Username",
    Field.BOOKKEEPING: "Total score|Q1. A pipe [Score]|Q1 [Feedback]|Grade/7.00|Right answer 1",
    "Q1": "Q1|q 1|Q.1|Q01|Question 1|Q. No. 1|1|Response 1|Q1. A pipe|Q1 A pipe|1. A pipe|Q1: 5 kg|Q1 (kPa)",
    "Q12a": "Q12a|Q12(a)|Q12 (A)|Q12.a|q12_a|12a|Q12a. A pipe|Q12 (a) Find",
    "GA 3": "GA 3|ga-3|GA3|GA Q3|GA Q.3",
    "CS-1 3": "CS-1 3|CS-1 Q3",
    None: "Father's name|Remarks|Q1.2|1.5|21CS001|Quiz 1|Quality|",
}


@pytest.mark.parametrize(
    ("title", "meaning"), [(t, meaning) for meaning, titles in MEANINGS.items() for t in titles.split("|")]
)
def test_titles(title, meaning):
    (column,) = describe_columns([title])
    assert (column.field or (column.question and str(column.question))) == meaning


def test_moodle_question_texts_are_not_answers():
    columns = describe_columns(["Question 1", "Response 1", "Right answer 1"])
    assert [column.title for column in columns if column.question] == ["Response 1"]


@pytest.mark.parametrize(
    ("texts", "kind"),
    [
        ("03-Oct|Oct-03|3-Oct-26|3/10/2026|03.10.2026|2026-10-03|2026-10-03 01:30:00|Oct 3, 2026", "date"),
        ("01:30|1:30:00|1:30 AM", "time"),
        ("#DIV/0!|#NAME?|#N/A|#####|Err:502", "error"),
        ("3/4|1:30|1-2|5.6|1.234.567|A-C|21MAR01|May|5 m|#1|", None),
    ],
)
def test_damage(texts, kind):
    assert {damage(text) for text in texts.split("|")} == {kind}


@pytest.mark.parametrize("name", ["'t Hooft", "श्रीकान्\u200dत", "O'Brien"])
def test_cleaning_leaves_names_alone(name):
    assert clean(name) == name


def test_column_letters():
    assert [column_letter(n) for n in (0, 25, 26, 701, 702, 16383)] == ["A", "Z", "AA", "ZZ", "AAA", "XFD"]
