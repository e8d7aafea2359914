import pytest

from gatesmith.errors import GatesmithError
from gatesmith.tables.roster import Student, comparable_roll, read_roster


@pytest.fixture
def roster(tmp_path):
    def read(text):
        path = tmp_path / "roster.csv"
        path.write_text(text, encoding="utf-8")
        return read_roster(path)

    return read


def test_students_keep_their_zeros_sets_and_rows(roster):
    assert roster("Class list\n\nS.No,Roll No.,Name,Set\n1,007,அருண்,B\n2,21cs2,Ravi,\n") == [
        Student("007", "அருண்", "B", 4),
        Student("21cs2", "Ravi", None, 5),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Last name,First name,ID number\nRao,Asha,1\n",
        "Name,Surname,Roll\nAsha,Rao,1\n",
        "Student,ID,SIS User ID\nPoints Possible,,\nAsha Rao,99,1\n",
    ],
)
def test_names_and_rolls_as_other_systems_give_them(roster, text):
    assert [student[:2] for student in roster(text)] == [("1", "Asha Rao")]


def test_rolls_alone(roster):
    assert [student.roll for student in roster("roll\n01\n02\n")] == ["01", "02"]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("007,Asha\n8,Ravi\n7,Uma", r"row 4, column A \(roll\): Roll number '7' is also in row 2 \(as '007'"),
        (",Asha", "row 2.*missing"),
        ("2.1E+11,Asha", "row 2.*digits are lost"),
        ("03-Oct,Asha", "row 2.*is a date"),
        ("", "no students"),
    ],
)
def test_refusals(roster, rows, message):
    with pytest.raises(GatesmithError, match=message):
        roster("roll,name\n" + rows)


def test_comparable_rolls():
    groups = [["007", "7", "7.0", "००७"], ["21CS007", "21 cs 007"], ["21CS7"], ["70"], ["7.5"], ["0", "00"]]
    forms = [{comparable_roll(roll) for roll in group} for group in groups]
    assert [len(form) for form in forms] == [1] * 6
    assert len(set.union(*forms)) == 6
