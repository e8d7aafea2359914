import pytest

from gatesmith.errors import GatesmithError
from gatesmith.papers.file_names import file_stems
from gatesmith.papers.sets import Dealer, draw_deal, draw_set, seat, set_codes
from gatesmith.questions.bank import Bank
from gatesmith.tables.roster import Student
from papers.samples import asking, paper_of, write_bank


def dealt(paper, bank, codes):
    dealer = Dealer(paper, bank, distinct=len(codes))
    return [draw_deal(paper, bank, dealer.deal(code)) for code in codes]


def test_orders_differ_but_keep_to_section_and_marks(small_bank):
    sets = dealt(paper_of(small_bank), small_bank, "ABCD")
    assert len({paper_set.order for paper_set in sets}) == 4
    for paper_set in sets:
        placed = [(item.section, item.marks) for _, item, _ in paper_set.numbered()]
        assert placed == [
            ("WD", 1),
            ("WD", 1),
            ("WD", 2),
            ("SM", 1),
            ("SM", 1),
            ("SM", 2),
            ("SM", 3),
            ("SM", 5),
        ]
        assert [column.label for column in paper_set.columns][-4:] == ["Q6", "Q7a", "Q7b", "Q8"]
    assert len({paper_set.variants["item-1"].options for paper_set in sets}) == 4


def test_a_section_can_keep_its_order(small_bank):
    text = asking("rod-t", "rod-p", "rod-q").replace("title: Only", "shuffle: no")
    for paper_set in dealt(paper_of(small_bank, text), small_bank, "ABC"):
        assert [item.question for _, item, _ in paper_set.numbered()] == ["rod-t", "rod-p", "rod-q"]


@pytest.mark.parametrize("seed", range(5))
def test_sets_use_up_a_questions_few_answers_before_repeating(write_question, tmp_path, seed):
    write_question("given:\n  a: one of 1, 2, 3\nlet:\n  b: 2*a\ntext: Double << a >>.\nanswer: b\n", "few")
    bank = Bank([tmp_path])
    sets = dealt(paper_of(bank, asking("few"), seed), bank, "ABCD")
    keys = [paper_set.variants["item-1"].key.value for paper_set in sets]
    assert sorted(keys[:3]) == [2, 4, 6]
    assert keys[3] == keys[0]


def test_more_sets_leave_the_earlier_ones_alone(small_bank):
    paper = paper_of(small_bank)
    assert dealt(paper, small_bank, "ABCD")[:2] == dealt(paper, small_bank, "AB")
    assert draw_set(paper, small_bank, "A") == dealt(paper, small_bank, "AB")[0]


def test_a_question_edited_since_it_was_chosen_is_refused(tmp_path):
    paper = paper_of(write_bank(tmp_path), asking("rod-p"))
    path = tmp_path / "rod-p.yaml"
    path.write_text(path.read_text(encoding="utf-8").replace("b - a", "b - 2*a"), encoding="utf-8")
    with pytest.raises(GatesmithError, match="has been edited"):
        draw_set(paper, Bank([tmp_path]), "A")


def test_set_codes():
    assert set_codes(28)[-4:] == ["Y", "Z", "AA", "AB"]


def test_seating():
    students = [Student(str(row), "", code, row) for row, code in enumerate([None, None, "set b", None], 2)]
    assert [student.set for student in seat(students, "AB")] == ["A", "B", "B", "B"]
    assert [student.set for student in seat(students, [])] == ["2", "3", "4", "5"]
    with pytest.raises(GatesmithError, match="Row 4 asks for set 'set b'"):
        seat(students, "A")


def test_file_stems_are_safe_and_distinct():
    rolls = ["21/CS/7", "21-cs-7", "../..", "a\\b:c*", "007", "क७", "9" * 300]
    assert list(map(file_stems(rolls).get, rolls)) == [
        "21-CS-7-2",
        "21-cs-7",
        "x",
        "a-b-c",
        "007",
        "क७",
        "9" * 40,
    ]
