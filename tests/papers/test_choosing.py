from collections import Counter
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gatesmith.errors import GatesmithError
from gatesmith.papers.blueprint import load_blueprint
from gatesmith.papers.choosing import choose_paper, secret_seed
from gatesmith.papers.matching import Matching
from gatesmith.papers.sets import draw_set
from gatesmith.questions.topics import lineage
from papers.samples import BLUEPRINT, asking, paper_of


@given(st.lists(st.sets(st.sampled_from("abcdef")), min_size=1, max_size=6))
def test_matching_succeeds_exactly_when_halls_condition_holds(wants):
    groups = (group for size in range(1, len(wants) + 1) for group in combinations(wants, size))
    possible = all(len(set().union(*group)) >= len(group) for group in groups)
    matching = Matching([sorted(want) for want in wants])
    taken = [matching.add(index, lambda _, question: (ord(question),)) for index in range(len(wants))]
    assert all(taken) == possible
    assert sorted(matching.holder.values()) == [index for index, question in enumerate(taken) if question]
    assert all(question in wants[index] for question, index in matching.holder.items())


@pytest.mark.parametrize("seed", range(12))
def test_overlapping_requests_are_met_when_only_one_way_exists(small_bank, seed):
    text = asking("{count: 1, topic: adding, difficulty: hard}", "{count: 3, topic: adding, marks: 2}")
    items = paper_of(small_bank, text, seed).items
    assert items[0].question == "rod-s"
    assert {item.question for item in items[1:]} == {"rod-t", "rod-u", "rod-v"}


@pytest.mark.parametrize("seed", range(6))
def test_topics_are_spread(small_bank, seed):
    items = paper_of(small_bank, asking("{count: 3, marks: 1}"), seed).items
    assert {item.topic for item in items} == {"adding", "doubling", "words"}


def test_a_numeric_question_fills_an_mcq_place(small_bank):
    paper = paper_of(small_bank, asking("{count: 3, kind: mcq, marks: 2}"))
    assert [len(variant.options) for variant in draw_set(paper, small_bank, "A").variants.values()] == [4] * 3


def test_a_shortage_names_the_section_and_what_it_lacks(small_bank):
    with pytest.raises(GatesmithError) as raised:
        paper_of(
            small_bank,
            asking("rod-t", "{count: 4, topic: sums, kind: nat, marks: 2}", "{count: 2, kind: msq}"),
        )
    assert raised.value.message.splitlines() == [
        "Section 'Only' is 2 short: line 6 asks for 4 2-mark NAT questions on sums, and the bank has 3, "
        "less 1 needed for line 5.",
        "Section 'Only' is 1 short: line 7 asks for 2 MSQ questions, and the bank has 1.",
    ]


@pytest.mark.parametrize(
    ("request_", "words"),
    [
        ("rod-pp", "Did you mean 'rod-p'"),
        ("rod-q", "already asked on line 5"),
        ("{count: 1, topic: addin}", "Did you mean 'adding'"),
        ("{id: pick-one, kind: nat}", "cannot be asked as nat"),
        ("{id: chain, marks: 2}", "sum of its parts', 3"),
    ],
)
def test_requests_that_cannot_be_met(small_bank, request_, words):
    with pytest.raises(GatesmithError, match=words) as raised:
        paper_of(small_bank, asking("rod-q", request_))
    assert (raised.value.path, raised.value.line) == ("blueprint", 6)


def test_marks_given_with_an_id_are_those_that_grade(small_bank):
    paper = paper_of(small_bank, asking("{id: pick-one, marks: 3}"))
    variant = draw_set(paper, small_bank, "A").variants["item-1"]
    marks = {option.text: variant.grade(option.label).marks for option in variant.options}
    assert (paper.marks, marks["Good one"], marks["Bad two"]) == (3, 3, -1)


def test_the_id_follows_the_seed_and_the_content(small_bank):
    seed = secret_seed()
    assert len(seed) > 32
    assert seed != secret_seed()
    paper = paper_of(small_bank, seed=seed)
    assert paper == paper_of(small_bank, seed=seed)
    others = [paper_of(small_bank), paper_of(small_bank, BLUEPRINT.replace("pick-two, ", ""), seed)]
    assert paper.id not in {other.id for other in others}


@pytest.mark.parametrize("seed", range(3))
def test_gate_mock_is_the_official_pattern(bank, seed):
    paper = choose_paper(load_blueprint("gate-mock"), bank, seed)
    columns = draw_set(paper, bank, "A").columns
    assert [column.label for column in columns] == [f"Q{number}" for number in range(1, 66)]
    assert [column.marks for column in columns] == [1] * 5 + [2] * 5 + [1] * 25 + [2] * 30
    assert len({item.question for item in paper.items}) == 65
    assert {column.kind for column in columns} == {"mcq", "msq", "nat"}
    subjects = [lineage(paper.by_id[column.item].topic, bank.topics)[-1] for column in columns]
    assert subjects[:10] == ["general-aptitude"] * 10
    marks = Counter()
    for subject, column in zip(subjects, columns, strict=True):
        marks[subject] += column.marks
    assert marks == {"general-aptitude": 15, "engineering-mathematics": 13, "fluid-mechanics": 72}


@pytest.mark.parametrize(("name", "count"), [("quiz", 10), ("midterm", 20)])
def test_the_other_shipped_blueprints_can_be_met(bank, name, count):
    assert len(choose_paper(load_blueprint(name), bank, 1).items) == count
