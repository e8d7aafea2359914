import pytest
from django.test import override_settings
from msgspec.structs import replace

from gatesmith.papers.blueprint import load_blueprint, parse_blueprint, shipped_blueprints
from gatesmith.web.desk.models import StoredPaper
from gatesmith.web.desk.uploads import add_questions
from web import sample
from web.desk_sample import body, fields, printed, words

NEW = "/desk/paper/new/"


def meaning(blueprint):
    requests = [replace(each, line=None, kinds=tuple(sorted(each.kinds))) for each in blueprint.requests]
    return blueprint.cover, blueprint.scheme, blueprint.sections, requests


@pytest.mark.parametrize("name", list(shipped_blueprints()))
def test_a_shipped_blueprint_passes_through_the_form_unchanged(desk, name):
    response = desk.post(NEW, fields(desk.get(f"{NEW}?from={name}")))
    assert response.status_code == 302, words(response)
    downloaded = body(desk.get(response["Location"] + "blueprint/")).decode()
    assert meaning(parse_blueprint(downloaded)) == meaning(load_blueprint(name))


def test_ticked_questions_make_a_paper_in_their_order(desk, stored):
    form = fields(desk.get(f"{NEW}?q=private-number&q=private-choice")) | {"title": "Two", "s0-r1-marks": "3"}
    desk.post(NEW, form)
    items = StoredPaper.objects.get(title="Two").paper.items
    assert [(item.question, item.marks) for item in items] == [("private-number", 2), ("private-choice", 3)]


def test_the_paper_warns_of_two_ticked_questions_that_clash(desk):
    form = fields(desk.get(f"{NEW}?q=peak-power-fractions&q=max-power-efficiency")) | {"title": "Two"}
    assert "(item-2) should not share a paper" in words(desk.post(NEW, form, follow=True))


def test_a_shortage_names_its_section_and_row_and_nothing_typed_is_lost(desk, stored):
    form = fields(desk.get(f"{NEW}?from=midterm"))
    form |= {"title": '"><b>&amp;', "instructions": "Use $g = 9.81$.\nNo <phones>: # none", "own_only": "on"}
    form |= {"s1-r0-topic": "private-topic", "s1-r0-count": "7", "s1-r0-kind": "", "s1-r0-marks": ""}
    response = desk.post(NEW, form)
    assert (
        "Section 'Problems' is 4 short: row 4 asks for 7 questions without parts on private-topic, "
        "and the bank has 3."
    ) in words(response)
    assert "--bank" not in words(response)
    assert fields(response) == {name: text.strip() for name, text in form.items()}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"title": " "}, "The paper needs a title."),
        ({"duration": "soon"}, "Cannot read the duration 'soon'."),
        ({"s1-r1-count": "many"}, "Row 5: 'count'"),
        ({"s0-r2-count": ""}, "Row 3: 'count' is empty."),
        ({"s0-r1-marks": "-1"}, "Row 2: 'marks' must be above 0"),
        ({"s2-r0-marks": ""}, "Row 8: A written question needs 'marks'."),
        ({"s2-r0-written": "Show\n\nthat $\\frc{1}{2}$"}, "Row 8:"),
        ({"s0-code": "X", "s1-code": "X"}, "Another section has the code 'X'."),
        ({"s0-r0-count": "300"}, "at most 300 questions"),
    ],
)
def test_a_refusal_points_at_the_row(desk, change, message):
    response = desk.post(NEW, fields(desk.get(f"{NEW}?from=midterm")) | change)
    assert response.status_code == 400
    assert message in words(response)
    assert not StoredPaper.objects.exists()


def test_a_topic_that_has_gone_stays_in_the_form(desk):
    form = fields(desk.get(NEW)) | {"title": "Mine", "s0-r0-topic": "deleted-topic"}
    assert fields(desk.post(NEW, form)) == form


def test_rows_and_sections_come_and_go_around_what_was_typed(desk):
    form = fields(desk.get(NEW)) | {"title": "Mine", "s0-r0-count": "half typed"}
    for action in ("section", "written 1", "named 1", "remove 1 0"):
        form = fields(desk.post(NEW, form | {"action": action}))
    assert [form[f"{row}-type"] for row in ("s0-r0", "s1-r0", "s1-r1")] == ["topic", "written", "named"]
    assert (form["title"], form["s0-r0-count"]) == ("Mine", "half typed")
    assert "s1-title" not in fields(desk.post(NEW, form | {"action": "remove 0"}))
    for action in ("remove", "topic 9", "remove x", " "):
        assert fields(desk.post(NEW, form | {"action": action})) == form


def test_own_only_draws_no_public_question(desk, stored):
    desk.post(NEW, fields(desk.get(NEW)) | {"title": "Own", "own_only": "on", "s0-r0-count": "4"})
    items = StoredPaper.objects.get(title="Own").paper.items
    assert {f"{item.question}.yaml" for item in items} == set(sample.FILES)


@pytest.mark.both_databases
def test_editing_changes_a_fresh_paper_but_copies_one_that_was_printed(desk, stored):
    edit = f"/desk/paper/{stored.pk}/edit/"
    desk.post(edit, fields(desk.get(edit)) | {"title": "Renamed"})
    printed(StoredPaper.objects.get())
    desk.post(edit, fields(desk.get(edit)) | {"title": "Next year"})
    first, second = StoredPaper.objects.order_by("pk")
    assert (first.title, second.title) == ("Renamed", "Next year")
    assert first.paper.seed == stored.paper.seed != second.paper.seed


def test_choosing_again_draws_other_questions(desk):
    address = desk.post(NEW, fields(desk.get(f"{NEW}?from=quiz")))["Location"]
    before = StoredPaper.objects.get().paper.items
    desk.post(f"{address}again/")
    assert StoredPaper.objects.get().paper.items != before


def test_a_paper_whose_question_was_edited_must_be_chosen_again(desk, stored, instructor):
    edited = sample.FILES["private-number.yaml"].replace("7 s", "9 s")
    add_questions(instructor, {"private-number.yaml": edited.encode()})
    address = f"/desk/paper/{stored.pk}/"
    assert "'private-number' has been edited" in words(desk.post(f"{address}print/", {"sets": 1}))
    desk.post(f"{address}again/")
    assert desk.post(f"{address}print/", {"sets": 1}).status_code == 302


def test_a_question_of_the_servers_own_bank_is_checked_when_it_is_chosen(desk, tmp_path):
    (tmp_path / "campus").mkdir()
    wrong = (
        sample.FILES["private-number.yaml"]
        + "examples:\n  one:\n    given: {v: 200 m/s}\n    expect: {d: 1 m}\n"
    )
    (tmp_path / "campus" / "jet.yaml").write_text(wrong, encoding="utf-8")
    with override_settings(BANK_FOLDERS=(str(tmp_path / "campus"),)):
        response = desk.post(NEW, fields(desk.get(f"{NEW}?q=jet")) | {"title": "Test"})
    assert "'jet' has an error on line" in words(response)
