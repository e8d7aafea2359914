from datetime import UTC

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gatesmith.practice.choosing import by_need
from gatesmith.practice.events import answer_to, counted
from gatesmith.practice.progress import Mastery, Progress
from gatesmith.practice.schedule import memories
from gatesmith.questions.bank import Bank
from practice.histories import START, answer, day


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bank")
    topics = "all: {title: All}\nleft: {title: Left, parent: all}\nright: {title: Right, parent: all}\n"
    (folder / "topics.yaml").write_text(topics + "empty: {title: Empty}\n", encoding="utf-8")
    for name, topic in zip("abcd", ["left"] * 3 + ["right"], strict=True):
        (folder / f"{name}.yaml").write_text(f"topic: {topic}\n", encoding="utf-8")
    return Bank([folder])


def mastered(question):
    return [answer(question, 0), answer(question, 2)]


# FSRS-6 starts at a stability of 0.212, 1.2931 or 2.3065 days, and at 90 % recall that is the interval.
# Good again after 2 days: R = 0.9095, D = 2.118,
# S = 2.3065 (1 + e^1.8722 (11 - D) 2.3065^-0.1666 (e^(0.796 (1 - R)) - 1)) = 10.96.
@pytest.mark.parametrize(
    ("history", "due"),
    [
        ([answer()], 2),
        ([answer(hints=1)], 1),
        ([answer(status="wrong")], 1),
        ([answer(status="partial")], 1),
        ([answer(status="blank")], 1),
        (mastered("pressure-drop"), 13),
    ],
)
def test_intervals(history, due):
    assert memories(history)["pressure-drop"].due == day(due)


def test_a_hint_shortens_a_later_interval_and_a_miss_more_so():
    tries = [answer(days=2), answer(days=2, hints=2), answer(days=2, status="wrong")]
    unaided, hinted, missed = (memories([answer(), last])["pressure-drop"].due for last in tries)
    assert unaided > hinted > missed


def test_days_are_the_students_own():
    after_midnight = answer(start=START.replace(hour=0, minute=30))
    assert after_midnight.at.astimezone(UTC).date() == day(-1)
    assert memories([after_midnight])["pressure-drop"].due == day(2)


def test_only_the_first_graded_try_of_a_variant_counts():
    tries = [answer(days=n / 10, status=s, seed="7") for n, s in enumerate(["invalid", "wrong", "correct"])]
    assert counted(reversed(tries)) == [tries[1]]


@pytest.mark.parametrize(
    ("history", "today", "level"),
    [
        ([], 0, "new"),
        ([answer("a", n / 100) for n in range(30)], 0, "learning"),
        (mastered("a"), 2, "mastered"),
        (mastered("a"), 60, "learning"),
        ([*mastered("a"), answer("a", 13, hints=1)], 13, "learning"),
        ([*mastered("a"), answer("a", 13, "wrong")], 13, "missed"),
    ],
)
def test_levels(small, history, today, level):
    assert Progress(history, small, day(today)).level("a") == level


def test_mastery_adds_up_the_tree(small):
    [everything] = Progress([*mastered("a"), answer("b"), answer("d", 0, "wrong")], small, day(2)).topics
    assert (everything.mastery, everything.mastery.percent) == (Mastery(1, 1, 1, 1), 37)
    assert [(topic.title, topic.mastery.percent) for topic in everything.branches] == [
        ("Left", 50),
        ("Right", 0),
    ]


def test_the_queue_puts_the_shakiest_first_and_skips_what_has_left_the_bank(small):
    history = [answer("a"), answer("d", 0, "wrong"), answer("gone", 0, "wrong"), *mastered("b")]
    assert Progress(history, small, day(0)).due() == []
    progress = Progress(history, small, day(2))
    assert (progress.due(), progress.due(["left"]), progress.absent) == (["d", "a"], ["a"], ["gone"])
    assert progress.upcoming() == {day(13): 1}
    assert by_need(progress, [], 1) == ["c", "d", "a", "b"]


def test_a_mistake_is_followed_across_questions_until_they_are_mastered(small):
    history = [answer(name, -9, "wrong", mistake="radius-for-diameter") for name in "aab"]
    history += [answer(name, -9, "wrong", mistake="option:x") for name in "cd"]
    history += [answer("c", -9, "wrong", mistake="once")]
    [mistake] = Progress(history, small, day(0)).mistakes
    assert (mistake.name, mistake.times, mistake.last) == ("Radius for diameter", 3, day(-9))
    assert [instance.say for instance in mistake.instances] == ["Said of a.", "Said of b."]
    history += [answer("a", n) for n in (0, 10, 40)]
    assert Progress(history, small, day(40)).mistakes
    history += [answer("b", n) for n in (0, 10, 40)]
    assert not Progress(history, small, day(40)).mistakes


@pytest.mark.parametrize(("today", "streak"), [(4, 3), (5, 3), (6, 0)])
def test_streak(small, today, streak):
    assert Progress([answer("a", n) for n in (0, 2, 3, 4, 4)], small, day(today)).streak == streak


def test_a_wrong_option_is_known_by_its_id_whatever_its_letter(load):
    question = load("""
        text: Which?
        options:
          yes: {text: This, correct: true}
          no: {text: That, why: Not so.}
    """)
    letters = set()
    for variant in map(question.variant, range(8)):
        [letter] = (option.label for option in variant.options if option.id == "no")
        letters.add(letter)
        [fault] = answer_to(
            variant, {"": letter}, variant.grade(letter), hints=0, at=START, source="browser"
        ).mistakes
        assert (fault.id, fault.say) == ("option:no", "You chose: That\n\nNot so.")
    assert letters == {"A", "B"}


TRIES = st.tuples(st.sampled_from("abcd"), st.sampled_from(["correct", "wrong", "blank"]), st.integers(0, 2))


@given(st.dictionaries(st.integers(0, 4000), TRIES, max_size=30), st.randoms())
def test_order_and_copies_of_lines_change_nothing(small, tries, random):
    history = [answer(name, n / 10, status, hints=hints) for n, (name, status, hints) in tries.items()]
    merged = random.sample(history * 2, 2 * len(history))
    one, other = (Progress(answers, small, day(401)) for answers in (history, merged))
    assert (one.memories, one.due(), one.topics) == (other.memories, other.due(), other.topics)
    assert all(1 <= (memory.due - memory.last.day).days <= 180 for memory in one.memories.values())


def test_names_in_a_mistake_keep_their_capitals(bank):
    history = [answer(status="wrong", mistake="fanning-as-darcy") for _ in range(2)]
    assert Progress(history, bank, day(0)).mistakes[0].name == "Fanning as Darcy"
