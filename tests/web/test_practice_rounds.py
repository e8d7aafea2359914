"""Practice through the server's routes, on the questions of `sample.py`, whose answers are plain to see."""

import csv
import json
import re
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from html import unescape

import pytest
from django.db import connection
from django.test import override_settings

from gatesmith.practice.history_file import HistoryFile
from gatesmith.web.exams import banks
from gatesmith.web.options import Options
from gatesmith.web.practice import histories, rounds
from gatesmith.web.practice.models import Round, Task
from practice.histories import answer
from web import sample


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "bank").mkdir()
    for name, text in sample.FILES.items():
        (folder / name).write_text(text, encoding="utf-8")
    with override_settings(BANK_FOLDERS=(str(folder),)):
        yield folder


@pytest.fixture
def client(folder, client_for, student):
    return client_for(student)


def start(client, **form):
    return client.post("/practice/start", form)["Location"]


def words(response):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", response.content.decode())).split())


def send(client, url, *responses, **form):
    form |= {f"part-{index}": response for index, response in enumerate(responses)}
    return words(client.post(url, form, follow=True))


def history(client):
    return [json.loads(line) for line in client.get("/practice/progress/history.jsonl").content.splitlines()]


@pytest.mark.both_databases
def test_only_the_first_graded_try_counts(client):
    url = start(client, question="private-number")
    shown = words(client.get(url))
    assert words(client.get(url)) == shown
    distance = sample.distance(shown)
    assert "Type an answer first" in send(client, url, "")
    assert "not a known unit" in send(client, url, "3 blah\0")
    assert "Wrong" not in send(client, url, distance + " " * 300 + "0")
    assert history(client) == []
    for _ in range(2):
        assert "the sign is not" in send(client, url, f"-{distance}")
    retried = send(client, url, f"{int(distance) / 1000} km")
    assert f"km = {distance} m." in retried
    assert "Correct" in retried and "Only your first try counts" in retried and "review tomorrow" in retried
    assert "Correct" in send(client, url, "1")
    [line] = history(client)
    assert (line["status"], line["mistakes"][0]["id"], line["source"]) == ("wrong", "wrong-sign", "browser")


@pytest.mark.both_databases
def test_of_answers_sent_at_once_the_page_and_the_history_count_the_same_one(client, client_for, student):
    url = start(client, question="private-number")

    def post(device, response):
        try:
            return device.post(url, {"part-0": response}).status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(post, [client_for(student) for _ in range(4)], "1234")) == {302}
    assert history(client) == [Task.objects.get().first_try.to_dict()]


def test_nothing_is_sent_before_it_is_earned(client):
    url = start(client, question="pressure-drop")
    task = Task.objects.get()
    variant = rounds.public_bank()["pressure-drop"].variant(123456789)
    Task.objects.update(variant_json=json.dumps(variant.to_dict()))
    key = f"{variant.key.value:.2f}"
    pages = [client.get(url), client.post(url, {"hint": 2}, follow=True)]
    assert not any("Hint 1" in words(page) for page in pages)
    for number in (1, 1, *range(2, 9)):
        pages.append(client.post(url, {"hint": number}, follow=True))
        assert words(pages[-1]).count("Hint ") == min(number, len(variant.hints))
    pages += [
        client.post(url, {"part-0": "0.001"}, follow=True),
        client.get(f"/practice/rounds/{task.round_id}"),
    ]
    for page in pages:
        assert not re.search(f"123456789|Worked solution|Accepted|{re.escape(key)}", page.content.decode())
    assert f"Answer: {key} kPa" in send(client, url, solution="")
    assert history(client)[0]["hints"] == len(variant.hints) > 1


def test_the_preview_of_a_reading_neither_marks_nor_counts(client):
    url = start(client, question="private-parts")
    preview = client.get(f"{url}/reading", {"part": 1, "text": "250000 cm2"}).json()
    assert preview == {"reading": "Will be read as 250000 cm² = 25 m²"}
    assert client.get(f"{url}/reading", {"part": "x", "text": "?"}).json() == {"reading": ""}
    assert history(client) == []


@pytest.mark.both_databases
def test_parts_wait_for_each_other_until_the_student_gives_up(client):
    url = start(client, question="private-parts")
    assert "Type an answer first" in send(client, url, "20", "")
    assert "Partly right 1 of 2 marks (a) Correct." in send(client, url, "20", "what?", solution="")
    assert history(client)[0]["responses"] == {"perimeter": "20", "area": ""}


def test_a_round_and_its_summary(client):
    url = start(client, question=["private-choice", "private-select", "private-number"])
    assert "Wrong −0.33 of 1 mark Five leaves a remainder." in send(client, url, "C")
    url = client.post(url, {"next": ""})["Location"]
    assert "Correct 2 of 2 marks" in send(client, url, ["A", "C"])
    last, repeated = (client.post(url, {"next": ""})["Location"] for _ in range(2))
    assert last == repeated
    assert f'href="{last}">Carry on' in client.get("/practice/").content.decode()
    summary = send(client, last, next="")
    assert "Right 1 of 2 Marks 1.67 of 3" in summary and "steady speed Skipped" in summary
    assert len(history(client)) == 2


def test_again_has_new_numbers_and_counts_by_itself(client):
    url = start(client, question="private-number")
    first = sample.distance(send(client, url, solution=""))
    again, repeated = (client.post(url, {"again": ""})["Location"] for _ in range(2))
    second = sample.distance(words(client.get(again)))
    assert (again, second != first) == (repeated, True)
    send(client, again, second)
    assert [line["status"] for line in history(client)] == ["blank", "correct"]


def test_the_review_brings_back_what_is_due_and_still_in_the_bank(client, student, folder):
    (folder / "broken.yaml").write_text("text: Unfinished\nanswer: x in m", encoding="utf-8")
    for name, days in {"gone": -9, "broken": -9, "private-parts": -2, "private-choice": -1}.items():
        histories.record(student, answer(name, days, start=datetime.now(UTC)))
    url = start(client, due="")
    assert Round.objects.get().questions == ["private-parts"]
    assert "review in 11 days" in send(client, url, "20", "25")
    assert "Nothing is due today" in send(client, "/practice/start", due="")


@pytest.mark.parametrize("minutes", [-720, 840])
def test_today_is_the_students_own(client, student, minutes):
    send(client, start(client, question="private-choice"), "B", offset=minutes)
    today = (datetime.now(UTC) + timedelta(minutes=minutes)).date()
    progress = histories.progress_of(student)
    assert (progress.today, progress.upcoming()) == (today, {today + timedelta(days=2): 1})


def test_topics_by_address(client):
    page = words(client.get("/practice/topics?topic=siphon&topic=private-topic"))
    assert "Altering a siphon" in page and "The primes" in page and "Formula sheet" in page
    start(client, topic="private-topic", count=6)
    questions = Round.objects.get().questions
    assert (len(questions), {f"{name}.yaml" for name in questions[:4]}) == (6, set(sample.FILES))
    mistyped = client.get("/practice/topics?topic=sifon")
    assert (mistyped.status_code, "Did you mean 'siphon'?" in words(mistyped)) == (400, True)


def test_uploads_and_paths_are_never_asked(client_for, instructor, write_question):
    banks.store_files(instructor, {name: text.encode() for name, text in sample.FILES.items()})
    client = client_for(instructor)
    assert "private-" not in client.get("/practice/").content.decode()
    assert client.post("/practice/start", {"topic": "private-topic"}).status_code == 400
    path = write_question(sample.FILES["private-choice.yaml"])
    assert start(client, question=["private-choice", str(path), "\0"]) == "/practice/"


def test_a_download_has_ones_own_answers_as_text(client, client_for, other_student, data_folder):
    url = start(client, question="private-number")
    assert b"<script>x" not in client.post(url, {"part-0": '"><script>x'}, follow=True).content
    send(client, url, "=5")
    [row] = csv.DictReader(
        client.get("/practice/progress/answers.csv").content.decode("utf-8-sig").splitlines()
    )
    assert (row["question"], row["response"], row["status"]) == ("private-number", "'=5", "wrong")
    assert history(client_for(other_student)) == []
    assert not HistoryFile(data_folder).path.exists()


def test_old_rounds_go_and_the_history_stays(client, monkeypatch):
    monkeypatch.setattr(rounds, "ROUNDS_KEPT", 2)
    for _ in range(3):
        send(client, start(client, question="private-choice"), "B")
    assert (Task.objects.count(), len(history(client))) == (2, 3)


def test_on_ones_own_computer_terminal_and_browser_share_a_history(folder, client_for, cli, data_folder):
    assert HistoryFile().path.parent == Options().folder
    own = ["--bank", folder, "--data", data_folder]
    cli("practice", "private-choice", *own, typed="C\n")
    client = client_for()
    send(client, start(client, question="private-choice"), "C")
    assert "The same wrong option 2 times" in words(client.get("/practice/progress"))
    assert "The same wrong option: 2 times" in cli("progress", *own).out


def test_a_history_that_cannot_be_saved_does_not_stop_the_marking(folder, client_for, data_folder):
    (data_folder / "history.jsonl.lock").mkdir()
    client = client_for()
    page = send(client, start(client, question="private-choice"), "B")
    assert "Cannot save your history" in page and "Correct" in page
